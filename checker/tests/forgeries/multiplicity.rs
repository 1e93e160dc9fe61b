//! R11.

use crate::forge::DROP;

forgeries! {
    a_cusp_is_nonsingular: "cusp" {"lines/0/boxes/0/singular": DROP}
        => R11 "no derivative of order 1";
    an_isolated_point_is_nonsingular: "isolated-point" {"lines/0/boxes/0/singular": DROP}
        => R11 "no derivative of order 1";
    a_triple_point_is_double: "triple-point"
        {"lines/0/boxes/0/singular/multiplicity": 2, "lines/0/boxes/0/singular/derivatives": [1]}
        => R11 "no derivative of order 2";

    a_singular_point_has_multiplicity_1: "cusp" {"lines/0/boxes/0/singular/multiplicity": 1}
        => R11 "from 2 to m";
    a_cusp_is_triple: "cusp"
        {"lines/0/boxes/0/singular/multiplicity": 3, "lines/0/boxes/0/singular/derivatives/-": null}
        => R11 "from 2 to m";
    a_simple_root_is_singular: "roy" {"lines/1/boxes/0/singular": {"multiplicity": 2, "ratios": []}}
        => R11 "from 2 to m";
    a_node_with_a_vertical_tangent_is_triple: "two-parabolas"
        {"lines/0/boxes/0/singular/multiplicity": 3} => R11 "nothing shows";
    a_vertical_flex_is_singular: "cubic"
        {"lines/1/boxes/0/singular": {"multiplicity": 2, "ratios": []}} => R11 "nothing shows";
    a_fold_is_singular: "roy" {"lines/2/boxes/0/singular": {"multiplicity": 2, "ratios": []}}
        => R11 "nothing shows";
    /// Here e > k, but the excess belongs to the other multiple root.
    a_fold_above_a_cusp_is_singular: "cusp-and-fold"
        {"lines/0/boxes/1/singular": {"multiplicity": 2, "ratios": []}} => R11 "nothing shows";
    a_cusp_below_a_fold_is_nonsingular: "cusp-and-fold" {"lines/0/boxes/0/singular": DROP}
        => R11 "no derivative of order 1";
    a_derivative_has_no_witness: "triple-point" {"lines/0/boxes/0/singular/derivatives/1": DROP}
        => R11 "number of `derivatives`";
    six_half_branches_make_a_quadruple_point: "vertical-triple-point"
        {"lines/0/boxes/0/singular/multiplicity": 4} => R11 "nothing shows";
}

//! L1 and L2.

use crate::forge::{DROP, part};

forgeries! {
    a_curve_is_not_decomposed: "three-lines" {"plane/curves/2": DROP} => L1 "number of curves";
    a_factor_is_constant: "tangent-line" {
        "reduction/-": [[["2"]], 1],
        "plane": part("three-lines", "/proof/arrangement/plane")
    } => L1 "degree 0 in y";
    a_factor_is_a_vertical_line: "tangent-line"
        {"/polynomial": "x*y", "reduction/1/0": [["0", "1"]]} => L1 "degree 0 in y";
    a_factor_has_an_asymptote: "tangent-line"
        {"/polynomial": "y*(x*y - 1)", "reduction/1/0": [["-1"], ["0", "1"]]}
        => L1 "leading coefficient";
    a_factor_is_a_square: "tangent-line"
        {"/polynomial": "y^2*(y - x^2)", "reduction/0/0": [[], [], ["1"]]} => R2 "not the true one";
    an_own_point_has_coordinates: "point-below-line"
        {"plane/curves/0/lines/0/boxes/0/singular/zeros": [null]} => L1 "`ratios` or `zeros`";
    a_curve_is_its_own_partner: "tangent-circles" {"plane/curves/1/subresultants/0/with/curve": 1}
        => R9 "no such partner";
    a_later_curve_is_a_partner: "point-below-line"
        {"plane/curves/0/subresultants/0/with": {"curve": 1}} => R9 "no such partner";
    a_lone_curve_has_another_as_its_partner: "cusp" {"subresultants/0/with": {"curve": 0}}
        => R9 "no such partner";

    a_pair_is_left_out: "three-lines" {"plane/pairs/2": DROP} => L2 "number of pairs";
    a_pair_has_the_resultant_of_another: "parallel-lines"
        {"plane/pairs/0": part("parallel-lines", "/proof/arrangement/plane/pairs/1")}
        => R2 "not the true one";
    a_factor_is_listed_twice: "tangent-line" {"/polynomial": "y^2", "reduction/1/0": [[], ["1"]]}
        => R5 "no resultant";
    two_curves_share_a_component: "conjugate-lines" {
        "basis/-": [["-4"], [], ["2"]],
        "plane/curves/-": part("conjugate-lines", "/proof/set/plane/curves/0"),
        "plane/curves/1/projection/constant": "-40",
        "plane/pairs/-": {"constant": "1", "factors": [], "roots": []}
    } => R5 "no resultant";
    a_tangency_has_no_line: "tangent-line" {"plane/pairs/0/roots": []} => R4 "rows";
    a_tangency_has_the_order_of_a_crossing: "tangent-line" {"plane/pairs/0/factors/0/exponent": 1}
        => R2 "not the true one";
    one_root_has_two_intervals: "three-lines" {"plane/pairs/1/roots/0/interval/1": "1p-40"}
        => L2 "not stated alike";
    /// The lines x = -1 and x = 1 would be one.
    two_roots_have_one_interval: "parallel-lines" {
        "plane/pairs/0/roots/0/interval": ["-2", "2"], "plane/pairs/1/roots/0/interval": ["-2", "2"],
        "plane/pairs/2/roots/0/interval": ["-2", "2"]
    } => L2 "not stated alike";
    two_intervals_touch: "parallel-lines"
        {"plane/pairs/1/roots/0/interval/1": "0", "plane/pairs/2/roots/0/interval/0": "0"}
        => L2 "not stated alike";
    a_line_is_missing: "circle-and-chord" {"plane/lines/3": DROP} => L2 "number of lines";
    a_line_is_invented: "circle-and-chord" {"plane/lines/-": {}} => L2 "number of lines";
}

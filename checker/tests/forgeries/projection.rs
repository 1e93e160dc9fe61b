//! R5.

use serde_json::{Value, json};

use crate::forge::{DROP, assert_breaks, edit, edited};

forgeries! {
    a_double_curve_has_the_resultant_zero: "double-circle"
        {"reduction": DROP, "projection": {"constant": "0", "factors": [], "roots": []}}
        => R5 "constant is zero";
    a_constant_has_critical_lines: "circle" {"/polynomial": "1"} => R5 "degree 0";
    a_factor_has_the_exponent_0: "circle" {"projection/factors/0/exponent": 0}
        => R5 "exponent is 0";
    a_factor_is_constant: "circle" {"projection/factors/0/polynomial": ["1"]} => R5 "constant";
    a_final_zero_raises_the_degree: "circle" {"projection/factors/0/polynomial/-": "0"}
        => R5 "final zero";

    /// It would give a node the coordinate 1 + 2^-40.
    a_divisor_has_a_nearby_root: "two-parabolas"
        {"projection/factors/0/divisors/0": ["-10000000001", "10000000000"]} => R5 "not divide";
    a_divisor_divides_only_over_the_rationals: "two-parabolas"
        {"projection/factors/0/divisors/0": ["-2", "2"]} => R5 "not divide";
    a_divisor_is_constant: "two-parabolas" {"projection/factors/0/divisors/0": ["1"]}
        => R5 "constant";
    a_root_takes_the_divisor_of_another: "double-conic" {"projection/roots/1/divisor": 0}
        => R5 "not opposite";
    a_root_has_no_such_divisor: "circle" {"projection/roots/0/divisor": 0} => R5 "no such divisor";
    a_root_has_no_such_factor: "circle" {"projection/roots/0/factor": 1} => R5 "no such factor";

    a_node_takes_the_order_of_a_fold: "roy" {"projection/roots/1/factor": 0} => R5 "not opposite";
    an_interval_misses_its_root: "circle" {"projection/roots/1/interval": ["2", "3"]}
        => R5 "not opposite";
    an_interval_ends_at_its_root: "circle" {"projection/roots/1/interval/0": "1"}
        => R5 "not opposite";
    an_interval_is_reversed: "circle" {"projection/roots/1/interval": ["2", "0"]}
        => R5 "do not ascend";
    one_root_is_listed_for_two: "double-conic"
        {"projection/roots/0": {"factor": 0, "interval": ["1p-2", "2"]}} => R5 "overlap";
    two_intervals_touch: "double-conic"
        {"projection/roots/0/interval/1": "0", "projection/roots/1/interval/0": "0"}
        => R5 "overlap";

    a_root_is_dropped: "quartic" {"projection/roots/1": DROP} => R5 "count is 2, not 1";
    one_interval_holds_three_roots: "two-ovals" {
        "projection/roots/3": DROP, "projection/roots/2": DROP,
        "projection/roots/1/interval/1": "3",
        "projection/factors/0/count/sturm": ["+-+-+", "+-+-+", "--+-+", "-+--+", "+++++", "+++++"]
    } => R5 "count is 4, not 2";
    an_oval_hides_in_one_leaf: "two-ovals" {
        "projection/roots/3": DROP, "projection/roots/2": DROP,
        "projection/factors/0/count": one_leaf_a_side("0")
    } => R5 "count is 4, not 2";
    an_isolated_point_has_no_line: "isolated-point"
        {"projection/roots": [], "projection/factors/1/count/sturm": ["-+", "++"]}
        => R5 "count is 1, not 0";
    /// x^2 changes sign nowhere.
    an_isolated_point_hides_in_a_square: "isolated-point" {
        "projection/roots": [],
        "projection/factors/1":
            {"polynomial": ["0", "0", "1"], "exponent": 1, "count": one_leaf_a_side("1")}
    } => R5 "count is 2, not 0";
}

fn one_leaf_a_side(centre: &str) -> Value {
    let side = json!({"unit": -8, "tree": [null]});
    json!({"descartes": {"centre": centre, "scale": 0, "below": side, "above": side}})
}

/// The cusp as a nonsingular curve with a fold, and R = -4 * x * x * x.
fn cusp_as_a_fold(roots: &[usize]) -> Value {
    let factor = |i| {
        let rows = if roots.contains(&i) { &["-+", "-+", "++", "++"][..] } else { &["-+", "++"] };
        json!({"polynomial": ["0", "1"], "exponent": 1, "count": {"sturm": rows}})
    };
    let root = |i| json!({"factor": i, "interval": ["-1p-6", "1p-6"]});
    let fold = json!({
        "projection/factors": ([0, 1, 2].map(factor)),
        "projection/roots": Vec::from_iter(roots.iter().map(root)),
        "lines/0/fibre": DROP, "lines/0/boxes/0/disc": DROP, "lines/0/boxes/0/singular": DROP,
        "thom": DROP
    });
    let claim = json!({
        "/result/nonsingular": true, "/result/singular": [], "/result/graph/vertices/0": DROP,
        "/result/graph/vertices/1/edges": [0], "/result/graph/edges/1": DROP,
        "/result/graph/edges/0/vertices": [1, 0],
        "/result/graph/regions/0/boundary": {"edges": [0], "vertices": [0, 1]},
        "/result/graph/regions/1/boundary": {"edges": [0], "vertices": [0, 1]},
        "/result/located": DROP, "/result/thom": DROP
    });
    edit(edited("cusp", fold), claim)
}

#[test]
fn a_cube_split_into_three_factors_fakes_a_fold() {
    assert_breaks(&cusp_as_a_fold(&[0]), "R5", "count is 1, not 0");
    assert_breaks(&cusp_as_a_fold(&[0, 1, 2]), "R5", "overlap");
}

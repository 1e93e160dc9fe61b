//! S5 to S7.

use serde_json::json;

use crate::forge::{BASES, DROP, assert_breaks, edited};

forgeries! {
    a_column_is_beside_its_branch: "umbrella" {"ends/0/y": ["-4", "-2"]} => S5 "not opposite";
    a_column_omits_a_segment: "umbrella" {"ends/0/discs": []} => S5 "number of discs";
    a_column_omits_a_sheet: "cone" {"vertices/0/left/0/discs/1": DROP} => S5 "number of discs";
    two_discs_hold_the_same_sheet: "cone" {"vertices/0/left/0/discs/1/centre": "-1p-4"}
        => S5 "overlap";
    a_disc_of_a_column_is_empty: "umbrella" {"ends/0/discs/0/centre": "1"} => S5 "no root";
    one_disc_holds_two_sheets: "cone"
        {"vertices/0/left/0/discs": [{"centre": "0", "radius": "1"}, {"centre": "2", "radius": "1"}]}
        => S5 "no member 0";

    a_vertex_is_not_lifted: "cone" {"vertices": []} => S6 "number of vertices";

    the_degree_of_the_gcd_is_too_low: "torus" {"vertices/0/zeros": []} => S6 "has no sign";
    the_degree_of_the_gcd_is_too_high: "cone" {"vertices/0/zeros": [null]} => R9 "no such partner";
    a_zero_witness_is_for_another_partner: "torus" {"vertices/0/zeros/0": 1}
        => R9 "another partner";
    a_principal_coefficient_does_not_vanish: "cone"
        {"chains/2/principal/-": [["-2"]], "vertices/0/zeros": [null]} => R9 "does not vanish";
    the_gcd_is_not_stated: "cone" {"chains/2/members": []} => S6 "no member 1";

    a_wall_is_missing: "cone" {"vertices/0/walls/1": DROP} => S6 "number of walls";
    the_walls_descend: "cone" {"vertices/0/walls": ["2", "-2"]} => S6 "do not ascend";
    a_point_is_counted_twice: "double-sphere-and-point" {"vertices/0/points/2/disc/centre": "-1"}
        => S6 "between its walls";
    an_isolated_point_is_invented: "cone"
        {"vertices/0/walls/-": "8", "vertices/0/points/-": {"disc": {"centre": "4", "radius": "1"}}}
        => S6 "no root";
    an_isolated_point_is_omitted: "double-sphere-and-point"
        {"vertices/0/walls/1": DROP, "vertices/0/points/1": DROP} => S6 "count is 4, not 2";
    three_points_are_merged: "double-sphere-and-point" {
        "vertices/0/walls": ["-8", "8"],
        "vertices/0/points": [{"disc": {"centre": "0", "radius": "4"}}]
    } => S6 "gcd does not give m - 1";

    the_rectangle_leaves_the_span: "cone" {"vertices/0/x/1": "1p-1"} => S6 "`x`";
    the_rectangle_is_left_of_the_vertex: "cone" {"vertices/0/x/1": "-1p-5"} => S6 "`x`";
    the_rectangle_leaves_the_box: "cone" {"vertices/0/y/0": "-3"} => S6 "`y` is not between";
    the_rectangle_is_above_the_vertex: "cone" {"vertices/0/y/0": "1p-5"} => S6 "`y` is not between";
    a_branch_leaves_the_rectangle: "umbrella" {"vertices/0/y/1": "1p-5"} => S6 "g has no sign";
    a_sheet_crosses_a_wall: "cone" {"vertices/0/walls/1": "1p-5"} => S6 "wall 1: f has no sign";

    a_branch_has_no_column: "umbrella" {"vertices/0/right/1": DROP} => S6 "number of right columns";
    an_isolated_vertex_has_no_column: "cone" {"vertices/0/left": []} => S6 "number of left columns";
    an_isolated_vertex_has_a_right_column: "cone"
        {"vertices/0/right/-": {"y": ["0", "1"], "discs": []}}
        => S6 "number of right columns";
    a_column_is_outside_the_rectangle: "cone" {
        "vertices/0/left/0/y": ["1p-1", "101p-9"],
        "vertices/0/left/0/discs":
            [{"centre": "-1p-1", "radius": "1p-3"}, {"centre": "1p-1", "radius": "1p-3"}]
    } => S6 "not in `y`";
    two_columns_hold_the_same_branch: "umbrella" {"vertices/0/left/1/y": ["-1p-43", "1p-43"]}
        => S6 "not above the one before";
    two_columns_touch: "umbrella" {
        "vertices/0/left/0/y/1": "1p-5", "vertices/0/left/0/discs/0/radius": "1p-1",
        "vertices/0/left/1/y/0": "1p-5", "vertices/0/left/1/discs/0/radius": "1p-1"
    } => S6 "not above the one before";
    a_disc_of_a_column_crosses_a_wall: "cone"
        {"vertices/0/left/0/discs/0": {"centre": "-2", "radius": "2"}} => S6 "neighbouring walls";

    a_simple_root_is_singular: "double-sphere-and-point"
        {"vertices/0/points/0/gradient": [{"coefficients": []}, {"coefficients": []}]}
        => S7 "simple root";
    the_apex_is_smooth: "cone" {"vertices/0/points/0/gradient": DROP}
        => S7 "no derivative has a sign";
    a_coefficient_has_no_witness: "cone" {"vertices/0/points/0/gradient/0/coefficients": []}
        => S7 "number of `coefficients`";
    a_coefficient_does_not_vanish_on_the_line: "cone"
        {"vertices/0/points/0/gradient/1/coefficients/0": null} => R9 "does not vanish";
    one_derivative_vouches_for_both: "cone" {"vertices/0/points/0/gradient/0/coefficients/0": 0}
        => R9 "another partner";
    the_gcd_with_a_derivative_is_not_stated: "sheared-node" {"chains/0/members": []}
        => S7 "no member 1";
    the_resultant_does_not_vanish: "swallowtail-projection"
        {"vertices/0/points/1/gradient": [{"gcd": [2, 3]}, {"gcd": [null]}]} => R9 "derivative 0";
}

#[test]
fn one_disc_holds_all_segments() {
    let base = "swallowtail-projection";
    let count = BASES[base]["proof"]["surface"]["ends"][0]["discs"].as_array().unwrap().len();
    let disc = |i| json!({"centre": format!("{i}p21"), "radius": "1p20"});
    let forgery = edited(base, json!({"ends/0/discs": Vec::from_iter((0..count).map(disc))}));
    assert_breaks(&forgery, "S5", "gcd does not give m - 1");
}

/// S_0 is a true member. It has a sign at a smooth point, and none at a singular one.
#[test]
fn the_gcd_with_a_derivative_is_constant() {
    let forgery = |base: &str, point: usize| {
        let resultant = &BASES[base]["proof"]["surface"]["chains"][0]["principal"][0];
        let gradient = json!([{"gcd": []}, {"gcd": []}]);
        let edits = json!({"chains/0/members/-": [resultant], format!("vertices/0/points/{point}/gradient"): gradient});
        edited(base, edits)
    };
    assert_breaks(&forgery("swallowtail-projection", 1), "S7", "no root of the gcd");
    assert_breaks(&forgery("sheared-node", 0), "S7", "has no sign");
}

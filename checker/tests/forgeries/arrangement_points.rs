//! L4, L5 and L6.

use serde_json::json;

use crate::forge::{DROP, assert_breaks, edit, edited, part};

forgeries! {
    a_tangency_is_no_meeting: "tangent-line" {"plane/lines/0": {}} => L4 "do not account";
    a_tangency_of_ovals_is_no_meeting: "tangent-circles" {"plane/lines/2/common": DROP}
        => L4 "do not account";
    /// The branches do change places, but that leaves room for two more common points.
    a_tangency_is_a_crossing: "inflectional-tangent" {"plane/lines/0/common": DROP}
        => L4 "do not account";
    a_tangency_and_a_crossing_are_one_block: "tangent-and-secant" {"plane/lines/0/common": DROP}
        => L4 "not reversed";

    two_folds_on_a_line_are_one: "two-folds" {"plane/lines/0": {}} => L5 "more than one resultant";
    a_zero_on_a_line_is_no_meeting: "set-rays" {"plane/lines/0": {}}
        => L5 "more than one resultant";
    an_isolated_point_is_not_placed: "point-below-line" {"plane/lines/0": {}}
        => L5 "nothing places";

    the_curves_of_the_discs_descend: "tangent-line" {
        "plane/lines/0/discs/0/0": 1, "plane/lines/0/discs/1/0": 0
    } => L6 "do not ascend";
    one_curve_has_discs_twice: "tangent-line" {"plane/lines/0/discs/1/0": 0} => L6 "do not ascend";
    a_critical_curve_has_more_discs: "point-below-line" {"plane/lines/0/discs/0": [0, []]}
        => L6 "critical here";
    a_curve_that_is_not_involved_has_discs: "parallel-lines" {"plane/lines/0/discs/0": [1, []]}
        => L6 "not involved";
    there_is_no_curve_for_the_discs: "tangent-line" {"plane/lines/0/discs/1/0": 2}
        => L6 "not involved";
    the_point_of_tangency_has_no_disc: "tangent-circles" {"plane/lines/2/discs/0/1/1": DROP}
        => L6 "number of discs";
    a_radius_is_negative: "tangent-line" {"plane/lines/0/discs/0/1/0/radius": "-1"}
        => L6 "not positive";
    a_tangent_is_moved_away: "tangent-line"
        {"plane/lines/0/discs/0/1/0/centre": "-1", "plane/lines/0/common": []}
        => L6 "number of roots is 0";
    a_line_is_moved_below_a_point: "point-below-line" {"plane/lines/0/discs/0/1/0/centre": "-1"}
        => L6 "number of roots is 0";
    a_disc_holds_two_points: "tangent-circles" {"plane/lines/2/discs/0/1/0/radius": "10"}
        => L6 "number of roots is 2";
    one_point_has_both_discs: "tangent-circles"
        {"plane/lines/2/discs/0/1/1/centre": "-1", "plane/lines/2/common": []}
        => L6 "overlap or do not ascend";
    an_involved_curve_has_no_discs: "tangent-line"
        {"plane/lines/0/discs/1": DROP, "plane/lines/0/common": []} => L6 "curves with discs";
    a_fold_has_no_disc: "circle-and-chord" {"plane/lines/3/common": []} => L6 "has no disc";
    a_disc_joins_two_points_of_a_curve: "circle-and-chord" {"plane/lines/1": {
        "discs": [
            [0, [{"centre": "-1", "radius": "1p-4"}, {"centre": "1", "radius": "1p-4"}]],
            [1, [{"centre": "1", "radius": "4"}]]
        ],
        "common": [null, null]
    }} => L6 "do not part";
    a_meeting_has_no_witness: "tangent-line" {"plane/lines/0/common": []} => L6 "too short";
    a_zero_on_a_line_has_no_witness: "set-rays" {"plane/lines/0/common": []} => L6 "too short";
    a_witness_has_no_meeting: "point-below-line" {"plane/lines/0/common": [null]} => L6 "too long";
    a_wide_disc_puts_a_point_on_a_line: "point-below-line"
        {"plane/lines/0/discs/0/1/0/radius": "2", "plane/lines/0/common": [null]}
        => R9 "does not vanish on the whole line";
    the_witness_is_for_another_partner: "touching-discs" {"plane/lines/1/common": [0]}
        => R9 "another partner";
}

/// The pair has the resultant x^2 + 1 in both cases, and only the levels and a disc tell them apart.
#[test]
fn a_point_above_a_line_is_not_below_it() {
    let own = |pointer: &str| part("point-above-line", &format!("/proof/arrangement/{pointer}"));
    let mut forgery = edited("point-below-line", json!({"/result/located": DROP}));
    for (pointer, value, rule, reason) in [
        ("/polynomial", part("point-above-line", "/polynomial"), "L7", "does not multiply"),
        ("reduction", own("reduction"), "L3", "no opposite signs"),
        ("plane/strips", own("plane/strips"), "L6", "number of roots is 0"),
        ("plane/lines", own("plane/lines"), "R18", "`graph.regions`"),
    ] {
        forgery = edit(forgery, json!({pointer: value}));
        assert_breaks(&forgery, rule, reason);
    }
}

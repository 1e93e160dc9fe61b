//! A3 and A4. They have few witnesses, so most forgeries keep the result of a similar formula.

use serde_json::json;

use crate::forge::{DROP, check, edited};

forgeries! {
    a_point_without_branches_is_dropped: "half-plane-and-point"
        {"/result/betti/0": 1, "/result/components/1": DROP} => A6 "`components` is 1, not 2";
    a_point_without_branches_is_not_singular: "half-plane-and-point"
        {"plane/curves/0/lines/0/boxes/0/singular": DROP} => R11 "no derivative of order 1";
    a_point_is_put_above_a_line: "set-point-below" {"/polynomial": "x^2 + y^2 = 0 and y > 1"}
        => A6 "`components` is 1, not 0";
    /// Both pairs have the same resultant.
    a_line_is_moved_past_a_point: "half-plane-and-point" {
        "/polynomial": "(x^2 + y^2)*(y + 1) >= 0", "/result/polynomials/0": "(x^2 + y^2)*(y + 1)",
        "basis/1/0/0": "1"
    } => L3 "no opposite signs";
    a_zero_on_a_line_is_overlooked: "set-rays"
        {"/result/betti/0": 1, "/result/components/1": DROP, "heights/1": DROP}
        => A6 "`components` is 1, not 2";
    a_zero_on_a_line_cuts_it: "set-rays" {"/polynomial": "y = 0 and x^2 + y^2 >= 0"}
        => A6 "`components` is 2, not 1";
    a_puncture_is_no_hole: "set-puncture" {"/result/betti/1": 0, "/result/components/0/betti/1": 0}
        => A6 "`betti`";
    open_discs_are_joined: "touching-discs"
        {"/result/betti/0": 1, "/result/components/1": DROP, "/result/located/1": 0}
        => A6 "`components` is 1, not 2";
    an_open_and_a_closed_disc_are_apart: "touching-discs"
        {"/polynomial": "x^2 + y^2 + 2*x < 0 or x^2 + y^2 - 2*x <= 0"}
        => A6 "`components` is 2, not 1";
    closed_discs_are_apart: "touching-discs"
        {"/polynomial": "x^2 + y^2 + 2*x <= 0 or x^2 + y^2 - 2*x <= 0"}
        => A6 "`components` is 2, not 1";
    the_zero_of_an_even_power_is_overlooked: "set-powers"
        {"/result/betti/0": 1, "/result/components/1": DROP} => A6 "`components` is 1, not 2";
    an_even_power_is_negative: "set-powers" {"/result/components/0/signs/0": -1}
        => A6 "stated `components`";
    a_negative_constant_is_lost: "set-powers"
        {"/polynomial": "3*y^3 - 3*y^2 > 0", "/result/polynomials/0": "3*y^3 - 3*y^2"}
        => A6 "`components` is 2, not 1";
    a_constant_is_negative: "set-plane"
        {"/polynomial": "-1 > 0 and 0 = 0", "/result/polynomials/0": "-1"}
        => A6 "`components` is 1, not 0";
}

/// The complement of the closed discs has one hole. That of the open discs has two.
#[test]
fn holes_that_touch_are_one_if_their_common_point_is_outside() {
    for (formula, true_holes) in
        [("> 0 and x^2 + y^2 - 2*x > 0", 1), (">= 0 and x^2 + y^2 - 2*x >= 0", 2)]
    {
        for holes in [1, 2] {
            let edits = json!({
                "/polynomial": format!("x^2 + y^2 + 2*x {formula}"), "/result/betti": [1, holes],
                "/result/components/1": DROP
            });
            let reason =
                check(&edited("touching-discs", edits).to_string()).unwrap_err().to_string();
            let field = if holes == true_holes { "`bounded`" } else { "`betti`" };
            assert!(reason.contains(field), "{formula}: {reason}");
        }
    }
}

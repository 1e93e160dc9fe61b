//! F5 to F8: false real factors, and false zero sets.

use harnack_check::Rejection;
use serde_json::json;

use crate::forge::{DROP, check, edited, first_factor, part};

forgeries! {
    a_pair_field_does_not_divide: "norm-form"
        {"0/pair_fields/0": first_factor("norm-form")["field"]}
        => F5 "does not divide";
    the_mix_is_another: "four-complex-lines" {"0/mix": 2} => F5 "does not divide";
    a_pair_has_no_field: "norm-form" {"0/real/1/pair/field": 1} => F5 "no such field";
    a_pair_is_not_reduced: "sum-of-squares" {"0/real/0/pair/polynomial/1/1": ["1", "1"]}
        => F5 "too high a degree";
    a_pair_has_another_leading_monomial: "norm-form" {"0/real/1/pair/polynomial/0": DROP}
        => F5 "leading monomial";
    a_pair_lacks_a_term: "norm-form" {"0/real/1/pair/polynomial/5": DROP} => F5 "not proportional";
    a_pair_has_another_term: "sum-of-squares" {"0/real/0/pair/polynomial/-": [[0, 0, 0], ["1"]]}
        => F5 "not proportional";
    a_pair_has_a_false_coefficient: "norm-form" {"0/real/1/pair/polynomial/4/1": ["2"]}
        => F5 "not proportional";
    /// Without `mix`, both conjugate pairs have the sum 0. Then B is 0 there, and fits any terms.
    two_pairs_have_one_sum: "four-complex-lines" {
        "0/mix": 0,
        "0/pair_fields": first_factor("sum-of-squares")["pair_fields"],
        "0/real/0": first_factor("sum-of-squares")["real"][0]
    } => F5 "lead of B is zero";
    /// x^2 - 2y^2 is the product for a pair of real roots.
    two_real_lines_are_irreducible: "sum-of-squares" {
        "/polynomial": "x^2 - 2*y^2",
        "0/polynomial/1/1": ["-2"],
        "0/field": first_factor("conjugate-parabolas")["field"],
        "0/real/0/pair/polynomial/1/1": ["-2"],
        "0/real/0/decimals/2": "-c8"
    } => F5 "opposite signs";

    a_real_factor_is_omitted: "conjugate-parabolas" {"0/real/1": DROP} => F6 "number of roots";
    a_pair_is_omitted: "four-complex-lines" {"0/real/1": DROP} => F6 "number of roots";
    a_pair_comes_first: "norm-form"
        {"0/real/0": DROP, "0/real/-": first_factor("norm-form")["real"][0]}
        => F6 "comes before";
    a_root_is_named_twice: "conjugate-parabolas"
        {"0/real/1": first_factor("conjugate-parabolas")["real"][0]} => F6 "do not ascend";
    a_pair_is_named_twice: "four-complex-lines"
        {"0/real/1": first_factor("four-complex-lines")["real"][0]} => F6 "do not ascend";
    an_interval_is_empty: "norm-form" {"0/real/0/fine": ["1", "1"]} => F6 "ends of an interval";
    the_interval_is_that_of_the_conjugate: "conjugate-parabolas" {"0/real/0/interval": ["1", "2"]}
        => F6 "not in `interval`";
    the_interval_holds_two_roots: "conjugate-parabolas" {"0/real/0/interval": ["-2", "2"]}
        => F6 "derivative has no sign";
    there_is_no_root: "conjugate-parabolas" {"0/real/1/fine": ["1", "5p-2"]} => F6 "not opposite";
    the_root_is_an_end: "sum-of-squares" {"0/real/0/fine/0": "0"} => F6 "not opposite";
    /// The lead is t - 1 times the true one.
    the_lead_has_no_sign: "four-complex-lines" {
        "0/real/0/pair/polynomial": [[[2, 0, 0], ["-1", "1"]], [[0, 2, 0], ["-1", "2"]]],
        "0/real/0/interval": ["0", "1"],
        "0/real/0/fine": ["0", "1"]
    } => F6 "lead has no sign";
    a_decimal_is_omitted: "norm-form" {"0/real/0/decimals/3": DROP} => F6 "number of `decimals`";
    the_decimal_of_a_root_is_false: "norm-form" {"0/real/0/decimals/0": "7f"}
        => F6 "root is not within";
    a_coefficient_is_too_high: "norm-form" {"0/real/0/decimals/3": "a0"} => F6 "term 2";
    a_coefficient_is_one_unit_too_low: "two-real-points" {"0/real/0/decimals/2": "4a"}
        => F6 "term 1";
    a_coefficient_is_not_divided_by_the_lead: "two-real-points" {"0/real/0/decimals/1": "190"}
        => F6 "term 0";

    /// Times 2t - 1, the coefficient of y^2 is 5t - 2, which has no sign on so rough a ball.
    no_derivative_has_a_sign: "four-complex-lines" {
        "/proof/factorization/digits": 0,
        "0/real/0/pair/polynomial": [[[2, 0, 0], ["-1", "2"]], [[0, 2, 0], ["-2", "5"]]],
        "0/real/0/fine": ["3p-3", "dp-5"],
        "0/real/0/decimals": ["0", "1", "0"],
        "0/real/1/decimals": ["3", "1", "3"]
    } => F7 "no derivative has a sign";
    /// On this ball x + ty may vanish at (3, 2).
    a_line_passes_through_a_point_near_it: "point-near-line"
        {"factors/factors/0/real/0/fine": ["-3p-1", "-1"]} => F7 "sum of the orders is 3, not 2";

    a_bracket_has_one_sign: "conjugate-parabolas" {"0/real/0/bracket/0/0": "-4c26p-14"}
        => F8 "not opposite";
    /// A zero is no change of sign.
    an_isolated_point_is_a_curve: "sum-of-squares"
        {"0/real/0/bracket": [["0", "0", "0"], ["1p-10", "0", "0"]]} => F8 "not opposite";
    a_bracket_leaves_the_plane: "conjugate-parabolas" {"0/real/0/bracket/1/2": "1"}
        => F8 "third coordinate";
    a_bracket_is_wide: "conjugate-parabolas" {"0/real/0/bracket/0/0": "0"} => F8 "within one unit";
    a_bracket_is_wide_on_the_other_side: "conjugate-parabolas"
        {"0/real/0/bracket/0/0": "-2", "0/real/0/bracket/1/0": "0"} => F8 "within one unit";
    a_curve_has_no_witness: "conjugate-parabolas" {"0/real/0/bracket": DROP} => F8 "no `zeros`";
    a_point_has_no_witness: "sum-of-squares" {"0/zeros": DROP} => F8 "no `zeros`";
    a_circle_is_empty: "circle-and-empty" {"0/real/0/bracket": DROP}
        => F8 "signs at the samples differ";
    a_plane_is_a_line: "norm-form" {"0/real/0/bracket": DROP} => F8 "signs at the samples differ";
    a_surface_stands_for_a_curve: "sum-of-squares"
        {"0/zeros": first_factor("point-in-space")["zeros"]}
        => F8 "another number of variables";
    a_curve_stands_for_a_surface: "point-in-space"
        {"0/zeros": first_factor("sum-of-squares")["zeros"]}
        => F8 "another number of variables";
    the_surface_has_a_reduction: "point-in-space"
        {"0/zeros/surface/proof/reduction": [[[[["1"]]], 1]]}
        => F8 "has a reduction";
    the_surface_has_a_false_result: "point-in-space" {"0/zeros/surface/result/euler": 0}
        => S9 "`euler`";
    the_frame_is_not_affine: "sum-of-squares" {"0/zeros/curve/frame/2/0": 1} => R1 "not affine";

    a_point_is_hidden_by_the_witness_of_an_empty_curve: "sum-of-squares"
        {"0/zeros": part("three-factors", "/proof/factorization/factors/1/zeros")}
        => R2 "not the true one";
    a_point_is_hidden_by_omitting_its_root: "sum-of-squares" {
        "0/zeros/curve/plane/projection/roots": [],
        "0/zeros/curve/plane/projection/factors/0/count": {"sturm": ["-+", "++"]}
    } => R5 "count";
    a_point_is_hidden_as_nonsingular: "sum-of-squares"
        {"0/zeros/curve/plane/lines/0/boxes/0/singular": DROP} => R11 "no derivative of order 1";
    a_point_in_space_is_hidden: "point-in-space" {
        "0/zeros/surface/proof/vertices/0/points": [],
        "0/zeros/surface/proof/vertices/0/walls": ["1"]
    } => S6 "count";
    a_point_is_not_stated: "two-real-points" {"/result/factors/0/real/0/points/1": DROP}
        => F8 "number of `points`";
    a_point_is_stated_for_an_empty_set: "circle-and-empty"
        {"/result/factors/0/real/1/points/-": ["0.00", "0.00"]} => F8 "number of `points`";
    a_point_is_stated_twice: "two-real-points"
        {"/result/factors/0/real/0/points/1": ["-0.71", "-0.71"]}
        => F8 "within one unit";
    a_point_is_that_of_the_frame: "two-real-points" {"/result/factors/0/real/0/points/1/0": "0.00"}
        => F8 "within one unit";
    a_point_is_off_the_line: "norm-form" {"/result/factors/0/real/1/points/0/2": "-5.06"}
        => F8 "within one unit";
    a_point_lacks_a_coordinate: "point-in-space" {"/result/factors/0/real/0/points/0/2": DROP}
        => F8 "number of coordinates";
    a_point_has_fewer_places: "point-in-space" {"/result/factors/0/real/0/points/0/2": "0.0"}
        => F8 "`digits` places";
    a_real_factor_is_not_stated: "norm-form" {"/result/factors/0/real/1": DROP}
        => F8 "number of stated real factors";
}

/// The terms of a pair may be any multiple in the field, here by t - 1.
#[test]
fn a_pair_may_have_an_irrational_lead() {
    let pair = json!([[[2, 0, 0], ["-1", "1"]], [[0, 2, 0], ["-1", "2"]]]);
    let text = "((a - 1)*x^2 + (2*a - 1)*y^2)/(a - 1)";
    let edits =
        json!({"0/real/0/pair/polynomial": pair, "/result/factors/0/real/0/polynomial": text});
    assert_eq!(check(&edited("four-complex-lines", edits).to_string()), Ok(()));
}

#[test]
fn pairs_in_a_large_field_are_declined() {
    // The 29th cyclotomic polynomial is irreducible modulo 2, and its form is the norm of x - ty.
    let ones = vec!["1"; 29];
    let terms = Vec::from_iter((0..29).map(|j| json!([[28 - j, j, 0], ["1"]])));
    let texts = Vec::from_iter((0..29).map(|j| format!("x^{}*y^{j}", 28 - j)));
    let forgery = edited(
        "sum-of-squares",
        json!({
            "/polynomial": texts.join(" + "),
            "0/polynomial": terms,
            "0/field": {"polynomial": ones, "prime": 2, "power": 1, "factors": [ones], "at": "0"},
            "0/absolute/1/1": ["0", "-1"],
            "0/scale": "-1",
            "0/real": vec![&first_factor("sum-of-squares")["real"][0]; 14]
        }),
    );
    let verdict = check(&forgery.to_string());
    assert!(
        matches!(&verdict, Err(Rejection::Declined(why)) if why.contains("with a pair")),
        "{verdict:?}"
    );
}

//! N1 to N3: the field, the values of radicals, and radicals that cancel.

use harnack_check::Rejection;
use serde_json::json;

use crate::forge::{BASES, check, edited};

forgeries! {
    the_first_version_has_no_radicals: "radical-circle" {"/version": 1} => R18 "version";
    a_result_of_another_kind: "radical-circle" {"/result": BASES["radical-sphere"]["result"]} => R18 "different kinds";
    a_repeated_variable: "radical-circle" {"/variables/1": "x"} => R1 "repeated";
    radicals_in_a_proof_without_them: "circle" {"/polynomial": "x^2 + y^2 - sqrt(1)"} => R1 "`sqrt` is not a variable";

    a_field_that_is_not_monic: "radical-circle" {"/proof/radicals/field/polynomial/2": "2"} => F2 "not monic";
    /// With t^2 - 4, the number a - 2 would be zero and would not look it.
    a_reducible_field: "radical-circle" {
        "/proof/radicals/field/polynomial/0": "-4", "/proof/radicals/field/factors/0/0": "21"
    } => F2 "kernel is 2";
    an_interval_without_a_root: "radical-circle" {"/proof/radicals/interval": ["0", "1"]} => N1 "not opposite";
    an_interval_with_both_roots: "radical-circle" {"/proof/radicals/interval": ["-2", "2"]} => N1 "not opposite";
    a_reversed_interval: "radical-circle" {"/proof/radicals/interval": ["2", "1"]} => N1 "do not ascend";

    a_zero_denominator: "radical-circle" {"/proof/radicals/values/0/1": "0"} => N2 "not positive";
    /// The numerator alone would have the right sign.
    a_negative_denominator: "radical-circle" {"/proof/radicals/values/0/1": "-1"} => N2 "not positive";
    a_value_with_a_final_zero: "radical-circle" {"/proof/radicals/values/0/0/-": "0"} => N2 "final zero";
    the_negative_root: "radical-circle" {"/proof/radicals/values/0/0/1": "-1"} => N2 "no value is a root";
    the_conjugate_generator: "radical-circle" {"/proof/radicals/interval": ["-2", "-1"]} => N2 "no value is a root";
    the_root_of_another_number: "radical-circle" {"/polynomial": "x^2 + y^2 - sqrt(3)"} => N2 "no value is a root";
    another_index: "radical-circle" {"/polynomial": "x^2 + y^2 - 2^(1/3)"} => N2 "no value is a root";
    the_root_of_a_variable: "radical-circle" {"/polynomial": "sqrt(2*x^2) + y"} => N2 "no value is a root";
    an_odd_root_of_a_negative_number: "radical-circle" {
        "/polynomial": "x^2 + y^2 + (-2*sqrt(2))^(1/3)", "/proof/radicals/values/-": [["0", "-1"], "1"]
    } => N2 "no value is a root";
    a_hidden_zero_as_divisor: "radical-circle" {
        "/polynomial": "x + y/(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))", "/proof/radicals/values/-": [["1", "1"], "1"]
    } => N2 "divisor is zero";
    a_variable_as_divisor: "radical-circle" {"/polynomial": "sqrt(2)/x + y"} => N2 "not constant";
    a_negative_power_of_zero: "radical-circle" {"/polynomial": "x + 0^(-1)"} => N2 "divisor is zero";
    a_missing_inverse: "radical-circle" {"/polynomial": "x^2 + y^2 - 2/sqrt(2)"} => N2 "no value is the inverse";
    an_irrational_exponent: "radical-circle" {"/polynomial": "x + 2^(sqrt(2))"} => N2 "not a rational number";
    a_variable_as_exponent: "radical-circle" {"/polynomial": "x + 2^(y)"} => N2 "not a rational number";
    pi_by_itself: "radical-circle" {"/polynomial": "x + pi"} => N2 "`pi` is not a variable";
    an_unknown_function: "radical-circle" {"/polynomial": "x + tan(pi/4)"} => N2 "`tan` is not a function";
    an_angle_without_pi: "radical-circle" {"/polynomial": "x + cos(1)"} => N2 "not a multiple of pi";
    an_angle_with_a_square: "radical-circle" {"/polynomial": "x + cos(pi^2)"} => N2 "not a multiple of pi";
    pi_as_a_variable_too: "radical-circle" {"/variables/1": "pi", "/polynomial": "x + cos(pi)"} => N2 "called pi";
    /// That is cos(3 pi / 5), a root of the same polynomial.
    the_conjugate_cosine: "golden-line" {"/proof/radicals/values/0/0": ["1", "-1"]} => N2 "no value is a cosine";
    another_rank: "radical-circle" {"/polynomial": "x^2 + y^2 - CRootOf(x^2 - 2, 0)"} => N2 "no value is a cosine or a root";
    a_huge_rank: "radical-circle" {
        "/polynomial": "x + CRootOf(x^2 - 2, 99999999999999999999999)"
    } => N2 "no value is a cosine or a root";
    /// The value has one root below it, but is none.
    a_value_beside_the_root: "radical-circle" {"/polynomial": "x + CRootOf(x^2 - 1, 1)"} => N2 "no value is a cosine or a root";
    a_multiple_root: "radical-circle" {"/polynomial": "x + CRootOf((x^2 - 2)^2, 1)"} => N2 "not squarefree";
    a_root_of_a_constant: "radical-circle" {"/polynomial": "x + CRootOf(0, 0)"} => N2 "is constant";

    radicals_that_do_not_cancel: "cancelling-radicals" {"/polynomial": "y^2 - 2*x^2 - 1 + sqrt(2)"} => N3 "another one";
    a_multiple_of_the_text: "cancelling-radicals" {"/polynomial": "sqrt(2)^2*(y^2 - 2*x^2 - 1)"} => N3 "another one";
    a_false_rational_proof: "cancelling-radicals" {"/result/components": 1} => R18 "`components`";
    radicals_within_radicals: "cancelling-radicals" {"proof": BASES["radical-circle"]["proof"]} => R18 "holds another";
}

fn circle_with(radical: &str) -> Result<(), Rejection> {
    let half = json!([["0", "1"], "2"]);
    let edits =
        json!({"/polynomial": format!("x^2 + y^2 = {radical}"), "/proof/radicals/values/-": half});
    check(&edited("radical-circle", edits).to_string())
}

#[test]
fn each_spelling_has_its_value() {
    let spellings = "2^(1/2)|2^(0.5)|2^(3/2)/2|2*2^(-1/2)|4^(2/8)|2/sqrt(2)|sqrt (1 + 1)|2*cos(pi/4)|2*cos(-9*pi/4)|\
        2*sin(3/4*pi)|-sqrt(2)*cos(pi)|sqrt(2)*cos(0)|CRootOf(t^3/2 - t, 2)|--2^(1/2)*0^0*1.*.5*2";
    for spelling in spellings.split('|') {
        assert_eq!(circle_with(spelling), Ok(()), "{spelling}");
        assert!(circle_with(&format!("-({spelling})")).is_err(), "{spelling}");
    }
}

#[test]
fn bad_syntax_is_unreadable() {
    let texts = "sqrt(2|sqrt()|2^-1|2^(1/2)^2|2^1.5|2 sqrt(2)|sqrt(2) = 0|sqrt(2 = 0)|cos(pi = 0)|CRootOf(x^2 - 2)|\
        CRootOf(x^2 - 2, -1)|sqrt(2, 2)|é|1.2.3";
    for text in texts.split('|') {
        assert!(matches!(circle_with(text), Err(Rejection::Unreadable(_))), "{text}");
    }
}

/// N3 compares the two readers, so it passes only if they agree.
#[test]
fn plain_syntax_is_read_alike_with_and_without_radicals() {
    for text in ["-x^2/-0.5 + 0^0 = y*y", "(y - x)*(y + x) - x^2/1./2/.5 - -(-1)^3"] {
        let edits = json!({"/polynomial": text, "polynomial": text, "/result/components": 7});
        let verdict = check(&edited("cancelling-radicals", edits).to_string());
        assert!(
            matches!(verdict, Err(Rejection::Rule { rule, .. }) if rule.starts_with('R')),
            "{text}"
        );
    }
}

/// The polynomial t^3 - 3t + 1 has its roots near -1.88, 0.35 and 1.53.
#[test]
fn of_several_roots_the_generator_is_the_one_that_halving_finds() {
    let with = |interval, rank| {
        let text = format!("y^2 - 2*x^2 - 1 + 0*CRootOf(t^3 - 3*t + 1, {rank})");
        let field = json!({"polynomial": ["1", "-3", "0", "1"], "prime": 2, "power": 1, "factors": [["1", "1", "0", "1"]], "at": "0"});
        let edits = json!({"/polynomial": text, "/proof/radicals/field": field, "/proof/radicals/interval": interval});
        check(&edited("cancelling-radicals", edits).to_string()).is_ok()
    };
    assert_eq!([0, 1, 2].map(|rank| with(["-2", "2"], rank)), [true, false, false]);
    assert_eq!([0, 1, 2].map(|rank| with(["-2", "4"], rank)), [false, false, true]);
}

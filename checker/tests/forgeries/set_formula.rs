//! A1, and the version that a set needs.

use harnack_check::Rejection;
use serde_json::json;

use crate::forge::{DROP, check, edited, part};

forgeries! {
    a_set_is_labelled_version_1: "annulus" {"/version": 1} => R18 "version";
    a_set_has_the_proof_of_a_curve: "annulus" {"/proof": part("circle", "/proof")}
        => R18 "different kinds";
    the_set_is_in_space: "annulus" {"/variables/-": "z"} => A1 "number of variables";
    the_set_is_on_a_line: "conjugate-lines" {"/variables": ["y"]} => A1 "number of variables";
    a_variable_is_a_word: "conjugate-lines" {"/variables/0": "not"} => A1 "is called";
    a_variable_is_repeated: "conjugate-lines" {"/variables/0": "y"} => R1 "repeated";
    a_word_touches_a_name: "conjugate-lines" {"/polynomial": "noty^2 != 2"} => R1 "`noty`";

    or_is_taken_to_bind_tighter: "conjugate-lines"
        {"/polynomial": "y^2 < 2 or y^2 = 2 and y^2 = 2"} => A6 "`components` is 2, not 1";
    not_is_taken_to_reach_past_or: "conjugate-lines"
        {"/polynomial": "not y^2 < 2 or y^2 > 2"} => A5 "too many";
    the_zero_of_a_denominator_is_filled_in: "punctured-line" {
        "/result/betti/0": 1, "/result/components/1": DROP,
        "/result/components/0/closed": true, "/result/located/0": 0, "heights/1": DROP
    } => A6 "`components` is 1, not 2";
    /// The complement of `!= 0` also has the zeros of the denominator.
    not_is_moved_into_a_quotient: "punctured-line"
        {"/polynomial": "not (-x^2 + x*y - y + 1)/(x - 1) != 0"} => A6 "`components` is 2, not 1";
    a_negative_constant_divisor_is_dropped: "set-powers"
        {"/polynomial": "(-3*y^3 + 3*y^2)/(-1) > 0"} => A6 "not that of the formula";
}

#[test]
fn other_spellings_are_read() {
    for text in [
        "((y)^2 = (2))",
        "not not y^2=2",
        "not(y^2<2)and\nnot(y^2>2)",
        "y^2 = 2 or y^2 < 2 and y^2 > 2",
        "(2*y^2 - 4)/(x - x + 2) = 0",
    ] {
        let variant = edited("conjugate-lines", json!({"/polynomial": text}));
        assert_eq!(check(&variant.to_string()), Ok(()), "{text}");
    }
}

#[test]
fn bad_syntax_is_unreadable() {
    let texts = "|y|()|not|y = 2 or|and y = 2|y == 2|y => 2|y < = 2|y <> 2|y ! 2|0 < y < 2|y = 2 = 2|\
                 (y = 2|y = 2)|)y = 2(|((y = 2) or (y = 2)|(y = 2) = 0|y = 2or y = 2|y ≤ 2|é or é|\
                 1/y > 0|(1)/(y) > 1|0 < (1)/(y)|(1)/(y)^2 > 0|(1)/(y)/(y) > 0|(1)/(0) > 0|\
                 (1)/(y - y) > 0|(y = 1)/(y) > 0|(1)/(y = 1) > 0|((1)/(y))/(y) > 0";
    for text in texts.split('|') {
        let verdict = check(&edited("conjugate-lines", json!({"/polynomial": text})).to_string());
        assert!(matches!(verdict, Err(Rejection::Unreadable(_))), "{text}: {verdict:?}");
    }
}

//! F1 and F2: the product, and reducible polynomials passed off as irreducible over Q.

use harnack_check::Rejection;
use serde_json::{Value, json};

use crate::forge::{DROP, assert_breaks, check, edited, first_factor};

forgeries! {
    there_is_one_variable: "sum-of-squares" {"/variables": ["x"], "/polynomial": "x^2"}
        => F1 "two or three variables";
    the_polynomial_is_zero: "sum-of-squares" {"/polynomial": "0", "0": DROP} => F1 "is zero";
    a_factor_has_no_term: "sum-of-squares" {"0/polynomial": []} => F1 "no term";
    terms_ascend: "sum-of-squares" {"0/polynomial": [[[0, 2, 0], ["1"]], [[2, 0, 0], ["1"]]]}
        => F1 "do not descend";
    a_monomial_is_repeated: "sum-of-squares" {"0/polynomial/1/0": [2, 0, 0]} => F1 "do not descend";
    powers_overflow: "sum-of-squares" {"0/polynomial/1/0": [u64::MAX, 2, 0]} => F1 "do not descend";
    a_term_has_a_third_variable: "sum-of-squares" {"0/polynomial/1/0": [0, 1, 1]}
        => F1 "third variable";
    a_coefficient_is_empty: "sum-of-squares" {"0/polynomial/1/1": []} => F1 "coefficient is zero";
    a_coefficient_is_written_as_zero: "sum-of-squares" {"0/polynomial/1/1": ["0"]}
        => F1 "final zero";
    a_coefficient_is_irrational: "sum-of-squares" {"0/polynomial/1/1": ["1", "1"]}
        => F1 "too high a degree";
    a_factor_is_constant: "three-factors" {"0/polynomial/0/0": [0, 0, 0]} => F1 "constant";
    a_lead_is_negative: "three-factors" {"0/polynomial/0/1": ["-1"]} => F1 "negative";
    a_factor_is_not_primitive: "three-factors" {"0/polynomial/0/1": ["3"]} => F1 "common divisor";
    a_factor_has_the_exponent_0: "three-factors"
        {"-": first_factor("sum-of-squares"), "3/exponent": 0}
        => F1 "exponent is 0";
    a_square_is_two_factors: "sum-of-squares"
        {"/polynomial": "(x^2 + y^2)^2", "-": first_factor("sum-of-squares")} => F1 "are equal";
    a_factor_is_omitted: "three-factors" {"0": DROP} => F1 "degree of the product";
    an_exponent_is_huge: "three-factors" {"0/exponent": u32::MAX} => F1 "degree of the product";
    exponents_are_swapped: "three-factors" {"0/exponent": 3, "1/exponent": 1}
        => F1 "do not multiply";
    the_polynomial_has_another_term: "sum-of-squares" {"/polynomial": "x^2 + y^2 + x"}
        => F1 "do not multiply";
    the_polynomial_has_another_sign: "sum-of-squares" {"/polynomial": "x^2 - y^2"}
        => F1 "do not multiply";

    a_field_is_constant: "sum-of-squares" {"0/field/polynomial": ["1"]} => F2 "constant";
    a_field_is_not_monic: "sum-of-squares" {"0/field/polynomial/2": "2"} => F2 "not monic";
    the_prime_is_1: "sum-of-squares" {"0/field/prime": 1} => F2 "not a prime";
    the_prime_is_a_square: "sum-of-squares" {"0/field/prime": 49} => F2 "not a prime";
    the_prime_is_too_large: "sum-of-squares" {"0/field/prime": (1 << 24) + 43} => F2 "not a prime";
    the_power_is_0: "sum-of-squares" {"0/field/power": 0} => F2 "power is 0";
    a_modular_factor_is_constant: "sum-of-squares" {"0/field/factors/-": ["1"]} => F2 "constant";
    a_modular_factor_is_not_monic: "sum-of-squares" {"0/field/factors/0/2": "2c"} => F2 "not monic";
    a_modular_factor_is_omitted: "four-complex-lines" {"0/field/factors/1": DROP}
        => F2 "degree of the product";
    the_factors_are_not_lifted_so_far: "four-complex-lines" {"0/field/power": 50}
        => F2 "do not multiply";
    the_value_exceeds_the_modulus: "four-complex-lines" {"0/field/power": 20} => F2 "small value";
    a_pair_field_has_no_proof: "norm-form" {"0/pair_fields/0/prime": 31} => F2 "pair field 0";
}

/// x^4 + 4y^4 is (x^2 + 2xy + 2y^2)(x^2 - 2xy + 2y^2), and the norm of x + ty for t^4 + 4.
fn germain(prime: u32, power: u32, factors: Value, at: &str) -> Value {
    let polynomial = ["4", "0", "0", "0", "1"];
    let field = json!({
        "polynomial": polynomial, "prime": prime, "power": power, "factors": factors, "at": at
    });
    let f = json!([[[4, 0, 0], ["1"]], [[0, 4, 0], ["4"]]]);
    edited(
        "four-complex-lines",
        json!({"/polynomial": "x^4 + 4*y^4", "0/polynomial": f, "0/field": field}),
    )
}

#[test]
fn a_reducible_field_is_its_own_modular_factor() {
    let whole = || json!([["4", "0", "0", "0", "1"]]);
    assert_breaks(&germain(3, 1, whole(), "0"), "F2", "kernel is 2, not 1");
    // Modulo 2 it is t^4, and the kernel has dimension 1.
    assert_breaks(&germain(2, 1, whole(), "0"), "F2", "not squarefree");
}

#[test]
fn a_reducible_field_has_its_true_factors() {
    for at in ["0", "1", "-1", "64"] {
        let factors = json!([["2", "2", "1"], ["2", "-2", "1"]]);
        assert_breaks(&germain(3, 40, factors, at), "F2", "small value");
    }
}

/// Modulo 5^6 the roots are ±1 ± i with i = 1068. Only products of two factors have small values.
#[test]
fn the_true_factors_are_products_of_modular_ones() {
    let [a, b, c, d] = ["42d", "-42b", "42b", "-42d"].map(|c| json!([c, "1"]));
    for factors in [json!([a, b, c, d]), json!([a, c, b, d]), json!([c, a, b, d])] {
        assert_breaks(&germain(5, 6, factors, "0"), "F2", "small value");
    }
    // Merged the wrong way, they would pass step 4.
    let merged = json!([["-858", "0", "1"], ["858", "0", "1"]]);
    assert_breaks(&germain(5, 6, merged, "0"), "F2", "kernel is 4, not 2");
}

/// For t^2 - 1 the value of t + 1 at 1 is not 0, and that of t - 1 at 0 is negative.
#[test]
fn a_difference_of_squares_is_irreducible() {
    let forgery = |factors: [[&str; 2]; 2], at: &str| {
        let field = json!({
            "polynomial": ["-1", "0", "1"], "prime": 3, "power": 9, "factors": factors, "at": at
        });
        edited(
            "sum-of-squares",
            json!({"/polynomial": "y^2 - x^2", "0/polynomial/1/1": ["-1"], "0/field": field}),
        )
    };
    assert_breaks(&forgery([["1", "1"], ["-1", "1"]], "1"), "F2", "zero at `at`");
    assert_breaks(&forgery([["1", "1"], ["-1", "1"]], "0"), "F2", "small value");
    assert_breaks(&forgery([["-1", "1"], ["1", "1"]], "0"), "F2", "small value");
}

#[test]
fn what_is_past_a_limit_is_declined() {
    let power = |d: usize| json!([[[d, 0, 0], ["1"]], [[0, d, 0], ["1"]]]);
    let cases = [
        (json!({"/polynomial": "x^257 + y^257", "0/polynomial": power(257)}), "degree of a factor"),
        (json!({"0/field/factors": vec![["0", "1"]; 27]}), "factors modulo a prime"),
        (
            json!({"/version": 2, "0/field/sums": true, "0/field/factors": vec![["0", "1"]; 41]}),
            "would exceed 40",
        ),
        (json!({"0/field/power": u32::MAX}), "memory"),
        (json!({"/proof/factorization/digits": u32::MAX}), "number of digits"),
        (json!({"0/real/0/fine/0": "-1p-2000000000"}), "memory"),
    ];
    for (edits, part) in cases {
        let verdict = check(&edited("sum-of-squares", edits).to_string());
        assert!(
            matches!(&verdict, Err(Rejection::Declined(why)) if why.contains(part)),
            "{verdict:?}"
        );
    }
}

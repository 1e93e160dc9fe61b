//! R2.

use num_bigint::BigInt;
use serde_json::json;

use crate::forge::{DROP, assert_breaks, edited};

forgeries! {
    the_resultant_omits_the_factor_of_an_oval: "two-ovals"
        {"projection/factors/0/polynomial": ["-1", "0", "1"]} => R2 "s(0,0) is not the true one";
    the_resultant_omits_the_factor_of_an_isolated_point: "isolated-point"
        {"projection/factors/1": DROP, "projection/roots": []} => R2 "s(0,0) is not the true one";
    /// The stated R has degree 2, and is right at the first three points.
    the_resultant_is_right_at_the_first_points: "circle"
        {"/polynomial": "x^2 + y^2 - 1 + (x^2 - 1)*(x - 3)"} => R2 "not the true one";
    /// It adds (x^2 - 1)(x^2 - 9), and two points are enough for the true R.
    a_term_beyond_the_degree_bound_vanishes_at_the_points: "circle"
        {"projection/factors/0/polynomial": ["8", "0", "-9", "0", "1"]} => R2 "too high a degree";
    /// The true R is even. The stated 4(x^2 - 1) + 4(x - 1)(x - 3) agrees with it at 1 and 3.
    an_odd_term_vanishes_at_the_points_for_even_ones: "circle"
        {"projection/factors/0/polynomial": ["2", "-4", "2"]} => R2 "not the true one";
    a_cusp_has_a_lower_order: "cusp" {"projection/factors/0/polynomial": ["1", "1"]}
        => R2 "another order at 0";
    the_resultant_has_the_wrong_sign: "circle" {"projection/constant": "-4"}
        => R2 "not the true one";
    a_cusp_has_the_exponent_of_a_fold: "cusp" {"projection/factors/0/exponent": 1}
        => R2 "not the true one";
    an_exponent_is_huge: "cusp" {"projection/factors/0/exponent": u32::MAX}
        => R2 "too high a degree";
    the_gcd_has_another_root: "irrational-nodes" {"subresultants/0/member/0": ["-6"]}
        => R2 "s(1,0) is not the true one";
    a_principal_coefficient_is_said_to_vanish: "roy"
        {"subresultants/1/principal": [[], []], "subresultants/1/member": [["-1"], ["-2"], ["3"]]}
        => R2 "s(1,1) is not the true one";
    an_axis_has_a_false_resultant: "irrational-nodes"
        {"axes/0/projection/factors/0/polynomial": ["-3", "1"]} => R2 "axis 0";
}

/// The products of the first 1, 2, ..., 40 primes of the reference checker.
fn products_of_primes() -> impl Iterator<Item = BigInt> {
    let candidates = (1..1u64 << 28).rev().map(|k| BigInt::from(k << 32 | 1));
    let primes = candidates.filter(|p| BigInt::from(3).modpow(&(p >> 1), p) == p - 1);
    primes.take(40).scan(BigInt::from(1), |product, p| {
        *product *= p;
        Some(product.clone())
    })
}

#[test]
fn an_empty_curve_is_a_circle_modulo_the_first_primes() {
    for product in products_of_primes() {
        let edits = json!({"/polynomial": format!("x^2 + y^2 - 1 + {product}")});
        assert_breaks(&edited("circle", edits), "R2", "not the true one");
    }
}

#[test]
fn the_stated_resultant_is_right_modulo_the_first_primes() {
    for product in products_of_primes() {
        let edits = json!({"projection/factors/0/polynomial/0": format!("{:x}", product - 1)});
        assert_breaks(&edited("circle", edits), "R2", "not the true one");
    }
}

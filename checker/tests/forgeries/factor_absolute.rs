//! F3 and F4: norms, and reducible polynomials passed off as irreducible over C.

use serde_json::{Value, json};

use crate::forge::{assert_breaks, edited, first_factor};

forgeries! {
    a_coefficient_is_not_reduced: "sum-of-squares" {"0/absolute/1/1": ["1", "1", "1"]}
        => F3 "too high a degree";
    the_degrees_do_not_fit: "sum-of-squares" {"0/absolute/0/0": [2, 0, 0]}
        => F3 "degree of the norm";
    a_rational_absolute_factor_is_another: "three-factors" {"2/absolute/1/1": ["1"]}
        => F3 "is another";
    the_norm_is_zero: "sum-of-squares" {"0/norm": "0"} => F3 "`norm` is zero";
    the_norm_has_the_other_sign: "norm-form" {"0/norm": "-1"} => F3 "resultant";
    an_absolute_factor_is_false: "conjugate-parabolas" {"0/absolute/2/1": ["0", "-1"]}
        => F3 "resultant";
    an_absolute_factor_is_free_of_the_generator: "sum-of-squares" {"0/absolute/1/1": ["1"]}
        => F3 "resultant";
    /// The difference is y(y - 1), which two substitutions would miss.
    the_norm_is_right_on_two_lines: "sum-of-squares" {
        "/polynomial": "x^2 + 2*y^2 - y",
        "0/polynomial": [[[2, 0, 0], ["1"]], [[0, 2, 0], ["2"]], [[0, 1, 0], ["-1"]]]
    } => F3 "resultant";
    /// The difference is z - 1, where the absolute factor is homogeneous and the other is not.
    the_norm_is_right_on_one_plane: "norm-form" {
        "/polynomial": "x^3 - 6*x*y*z + 2*y^3 + 4*z^3 + z - 1",
        "0/polynomial": [
            [[3, 0, 0], ["1"]], [[1, 1, 1], ["-6"]], [[0, 3, 0], ["2"]], [[0, 0, 3], ["4"]],
            [[0, 0, 1], ["1"]], [[0, 0, 0], ["-1"]]
        ]
    } => F3 "resultant";
    there_are_too_many_weights: "sum-of-squares" {"0/weights/-": "0"} => F3 "more weights";
    the_scale_is_zero: "sum-of-squares" {"0/scale": "0"} => F3 "`scale` is zero";
    the_scale_is_false: "two-real-points" {"0/scale": "1"} => F3 "weights do not give";
    /// The norm of t(x + y) is (x + y)^2, whose two conjugate factors are proportional.
    a_square_is_irreducible: "sum-of-squares" {
        "/polynomial": "(x + y)^2",
        "0/polynomial": [[[2, 0, 0], ["1"]], [[1, 1, 0], ["2"]], [[0, 2, 0], ["1"]]],
        "0/absolute/0/1": ["0", "1"]
    } => F3 "weights do not give";

    the_prime_is_composite: "conjugate-parabolas" {"0/reduction/prime": 142} => F4 "not a prime";
    the_root_is_none: "conjugate-parabolas" {"0/reduction/root": 13} => F4 "no root";
    the_line_is_a_point: "conjugate-parabolas" {"0/reduction/direction": [71, 0, 1]}
        => F4 "degree on the line";
    the_line_is_a_tangent: "conjugate-parabolas"
        {"0/reduction/base": [0, 70, 0], "0/reduction/direction": [1, 0, 0]} => F4 "reducible";
    the_point_is_off_the_curve: "conjugate-parabolas" {"0/reduction/point/0": 17} => F4 "no zero";
    the_point_is_the_cusp: "three-factors" {"2/reduction/point": [0, 0, 0]} => F4 "singular";
}

/// States that the polynomial with these terms is absolutely irreducible.
fn whole(
    polynomial: &str,
    terms: &Value,
    prime: u32,
    [base, direction, point]: [[u32; 3]; 3],
) -> Value {
    let reduction =
        json!({"prime": prime, "root": 0, "base": base, "direction": direction, "point": point});
    let rationals = &first_factor("three-factors")["field"];
    edited(
        "sum-of-squares",
        json!({
            "/polynomial": polynomial, "0/polynomial": terms, "0/absolute": terms,
            "0/field": rationals, "0/reduction": reduction
        }),
    )
}

#[test]
fn a_product_is_irreducible_on_a_line_that_lowers_its_degree() {
    let forgery = whole("x*y", &json!([[[1, 1, 0], ["1"]]]), 7, [[0, 1, 0], [1, 0, 0], [0, 1, 0]]);
    assert_breaks(&forgery, "F4", "degree on the line is 1, not 2");
}

/// Modulo 3 the second factor is 1, and the first is a smooth conic.
#[test]
fn a_product_is_irreducible_modulo_a_prime_that_lowers_its_degree() {
    let terms =
        json!([[[3, 0, 0], ["3"]], [[2, 0, 0], ["1"]], [[1, 1, 0], ["3"]], [[0, 1, 0], ["1"]]]);
    let forgery = whole("(x^2 + y)*(3*x + 1)", &terms, 3, [[0, 1, 0], [1, 0, 0], [0, 0, 0]]);
    assert_breaks(&forgery, "F4", "degree on the line is 2, not 3");
}

/// Every line and every point, modulo 2, 3 and 5.
#[test]
fn no_reduction_shows_a_sum_or_difference_of_squares_to_be_absolutely_irreducible() {
    for (polynomial, sign) in [("x^2 + y^2", "1"), ("y^2 - x^2", "-1")] {
        let terms = json!([[[2, 0, 0], ["1"]], [[0, 2, 0], [sign]]]);
        for p in [2, 3, 5] {
            let points = || (0..p * p).map(move |i| [i % p, i / p, 0]);
            for (base, direction) in points().flat_map(|a| points().map(move |b| (a, b))) {
                let tried =
                    points().filter(|point| p < 5 || *point == [1, 2, 0] || *point == [1, 1, 0]);
                for point in tried {
                    assert_breaks(
                        &whole(polynomial, &terms, p, [base, direction, point]),
                        "F4",
                        "",
                    );
                }
            }
        }
    }
}

/// It is irreducible modulo 3 on y = 1, but its one point is singular.
#[test]
fn a_sum_of_squares_is_absolutely_irreducible() {
    let terms = &first_factor("sum-of-squares")["polynomial"];
    let forgery = |point| whole("x^2 + y^2", terms, 3, [[0, 1, 0], [1, 0, 0], point]);
    assert_breaks(&forgery([0, 0, 0]), "F4", "singular");
    assert_breaks(&forgery([3, 6, 1]), "F4", "singular");
    assert_breaks(&forgery([1, 1, 0]), "F4", "no zero");
}

/// x^4 + y^4 is the norm of x^2 + txy + y^2 for t^2 - 2, which is irreducible modulo 7 with t = 3.
#[test]
fn the_real_factors_are_the_complex_ones() {
    let forgery = edited(
        "conjugate-parabolas",
        json!({
            "/polynomial": "x^4 + y^4",
            "0/polynomial": [[[4, 0, 0], ["1"]], [[0, 4, 0], ["1"]]],
            "0/absolute": [[[2, 0, 0], ["1"]], [[1, 1, 0], ["0", "1"]], [[0, 2, 0], ["1"]]],
            "0/reduction": {
                "prime": 7, "root": 3, "base": [0, 1, 0], "direction": [1, 0, 0], "point": [0, 0, 0]
            }
        }),
    );
    assert_breaks(&forgery, "F4", "singular");
}

//! N10: the factors of a polynomial over the field, and the fields of a result that only it gives.

use crate::forge::{BASES, DROP};

forgeries! {
    /// It has the same norm.
    the_conjugate_text: "radical-factors" {
        "/polynomial": "(x + sqrt(2)*y)^2*(x^2 - sqrt(2)*y^2)"
    } => N10 "is not the derived one";
    /// Only the choice of a real factor differs.
    one_conjugate_factor: "radical-factors" {
        "/polynomial": "(x + sqrt(2)*y)^2*(x^2 + sqrt(2)*y^2)"
    } => N10 "`factors`";
    a_rational_polynomial: "radical-factors" {"/polynomial": "(x^2 - sqrt(2)^2*y^2)*(x^2 + y^2)"} => N10 "or rational";
    the_zero_polynomial: "radical-factors" {"/polynomial": "0"} => N10 "is zero";
    no_norm: "radical-factors" {"/result/norm": DROP} => N10 "no `norm`";
    a_norm_with_a_denominator: "radical-factors" {"/result/norm": "x/2"} => N10 "not integral";
    /// The stride is 9, so x^9 and y are packed alike.
    a_norm_that_is_packed_alike: "radical-factors" {
        "/result/norm": "(x^2 - 2*x^18)^2*(x^4 - 2*y^4)"
    } => N10 "too high a degree";
    another_norm: "radical-factors" {"/result/norm": "(x^2 - 2*y^2)^2*(x^4 - 3*y^4)"} => R2 "s(0,0)";
    a_line_without_a_direction: "radical-factors" {"line/1": [0, 0, 0]} => N10 "polynomial has no leading sign";
    /// The conjugate x^2 - sqrt(2) y^2 is too near to zero there for the ball of its root.
    a_direction_along_a_factor: "radical-factors" {"line/1": [1619692117, 1361993295, 0]} => N10 "it has no leading sign";
    /// All factors vanish at the origin.
    a_line_through_a_common_point: "radical-factors" {"line": [[0, 0, 0], [1, 0, 0]]} => N10 "degree of the product";
    another_exponent: "radical-factors" {"/result/factors/0/real/0/multiplicity": 3} => N10 "`factors`";
    rational_factors: "radical-factors" {"/result/rational": [[4, 1]]} => N10 "`rational`";
    a_norm_of_the_norm: "radical-factors" {"result/norm": "x"} => F9 "`norm`";

    a_norm_in_version_1: "three-factors" {"/result/norm": "x"} => F9 "`norm`";
    an_exponent_in_version_1: "three-factors" {"/result/factors/0/real/0/multiplicity": 1} => F9 "`factors`";
    a_norm_in_labels: "labelled-lines" {"/result/factors/factorization/norm": "x"} => F9 "`norm`";
    an_exponent_in_labels: "labelled-lines" {
        "/result/factors/factorization/factors/0/real/0/multiplicity": 1
    } => F9 "`factors`";
    a_norm_where_radicals_cancel: "cancelling-radicals" {
        "/polynomial": BASES["three-factors"]["polynomial"], "/variables": BASES["three-factors"]["variables"],
        "polynomial": BASES["three-factors"]["polynomial"], "proof": BASES["three-factors"]["proof"],
        "/result": BASES["three-factors"]["result"], "/result/norm": "x"
    } => F9 "`norm`";
}

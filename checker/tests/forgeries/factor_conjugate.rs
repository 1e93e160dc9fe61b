//! What version 2 adds to factors: sums in F2, binomials in F3, and F11 to F13.

use serde_json::{Value, json};

use crate::forge::{DROP, assert_breaks, edited, first_factor};

fn conjugate(base: &str, position: usize) -> Value {
    first_factor(base)["conjugates"][position].clone()
}

forgeries! {
    sums_are_labelled_version_1: "logarithmic-sums" {"/version": 1} => R18 "version";
    a_binomial_is_labelled_version_1: "sum-of-squares" {"0/norm": DROP} => R18 "version";
    conjugates_are_labelled_version_1: "crossing-lines" {"/version": 1} => R18 "version";
    a_cone_is_labelled_version_1: "motzkin-cone" {"/version": 1} => R18 "version";
    even_powers_are_labelled_version_1: "even-powers" {"/version": 1} => R18 "version";

    sums_are_taken_near_a_root: "logarithmic-sums" {"0/field/at": "2"} => F2 "near a root";
    sums_are_taken_at_a_negative_point: "logarithmic-sums" {"0/field/at": "-ff"}
        => F2 "near a root";
    the_sum_exceeds_the_modulus: "logarithmic-sums" {"0/field/power": 20} => F2 "small sum";

    three_terms_are_a_binomial: "crossing-lines" {"0/norm": DROP} => F3 "two terms";
    a_binomial_has_other_weights: "roots-of-two" {"0/weights/0": "1"} => F3 "two terms";
    a_binomial_has_another_scale: "roots-of-two" {"0/scale": "-1"} => F3 "do not multiply";
    a_binomial_has_another_monomial: "roots-of-two" {"0/absolute/1/0": [0, 1, 0]}
        => F3 "do not multiply";
    a_binomial_has_another_coefficient: "roots-of-two" {"0/absolute/1/1": ["0", "2"]}
        => F3 "do not give the generator";

    a_conjugate_is_omitted: "roots-of-two" {"0/conjugates/3": DROP} => F6 "number of roots";
    a_conjugate_lacks_its_pair: "crossing-lines" {"0/real/3": DROP} => F6 "only some";
    a_conjugate_is_named_twice: "roots-of-two" {"0/conjugates/5": conjugate("roots-of-two", 0)}
        => F11 "rectangles meet";
    a_rectangle_holds_two_roots: "roots-of-two" {"0/conjugates/0/rectangle": [["-2", "0"], ["1p-3", "1"]]}
        => F11 "rectangles meet";
    a_rectangle_touches_the_axis: "roots-of-two" {"0/conjugates/0/rectangle/1/0": "0"}
        => F11 "above the real axis";
    a_rectangle_misses_its_root: "roots-of-two" {"0/conjugates/0/rectangle/0/1": "-1"}
        => F11 "not in `rectangle`";
    a_disc_has_a_negative_radius: "roots-of-two" {"0/conjugates/0/radius": "-1p-52"}
        => F11 "not in `rectangle`";
    a_disc_is_beside_its_root: "roots-of-two" {"0/conjugates/0/centre/0": "-feeda6p-24"}
        => F11 "no root";
    a_disc_is_too_small: "roots-of-two" {"0/conjugates/0/radius": "1p-80"} => F11 "no root";
    two_pairs_swap_their_roots: "crossing-lines" {
        "0/conjugates/0": conjugate("crossing-lines", 1),
        "0/conjugates/1": conjugate("crossing-lines", 0)
    } => F11 "do not ascend";
    a_decimal_of_a_product_is_omitted: "roots-of-two" {"0/conjugates/0/decimals/4": DROP}
        => F11 "number of `decimals`";
    the_imaginary_part_is_false: "roots-of-two" {"0/conjugates/0/decimals/1": "1b"}
        => F11 "root is not within";
    a_coefficient_of_a_product_is_too_high: "roots-of-two" {"0/conjugates/0/decimals/4": "6b"}
        => F11 "term 2";
    a_coefficient_of_a_product_is_too_low: "roots-of-two" {"0/conjugates/0/decimals/3": "-c9"}
        => F11 "term 1";

    parallel_lines_cross: "roots-of-two"
        {"0/conjugates/0/crossing": conjugate("crossing-lines", 0)["crossing"]}
        => F12 "leave the cube";
    a_crossing_is_elsewhere_in_x: "crossing-lines" {"0/conjugates/0/crossing/point/0": "3p-49"}
        => F12 "leave the cube";
    a_crossing_is_elsewhere_in_y: "crossing-lines"
        {"0/conjugates/0/crossing/point/1": "2000000000003p-49"} => F12 "leave the cube";
    a_crossing_leaves_the_plane: "crossing-lines" {"0/conjugates/0/crossing/fixed": 0}
        => F12 "leave the cube";
    a_crossing_fixes_nothing: "crossing-lines" {"0/conjugates/0/crossing/fixed": 3}
        => F12 "no such coordinate";
    a_crossing_has_a_negative_radius: "crossing-lines" {"0/conjugates/0/crossing/radius": "-1"}
        => F12 "not positive";
    a_crossing_is_wide: "crossing-lines" {"0/conjugates/0/crossing/radius": "1"}
        => F8 "within one unit";
    crossing_lines_have_no_real_point: "crossing-lines" {"0/conjugates/0/crossing": DROP}
        => F8 "no `zeros`";

    a_negative_term_is_a_square: "motzkin-cone" {"0/zeros": "even-powers"} => F13 "negative";
    two_factors_share_even_powers: "four-complex-lines" {"/version": 2, "0/zeros": "even-powers"}
        => F13 "number of real factors";
    an_axis_of_zeros_is_hidden: "even-powers" {"/result/factors/0/real/0/points": []}
        => F8 "number of `points`";
    a_cone_is_not_homogeneous: "even-powers" {"0/zeros": first_factor("motzkin-cone")["zeros"]}
        => R1 "not homogeneous";
    a_cone_is_in_the_plane: "sum-of-squares"
        {"/version": 2, "0/zeros": first_factor("motzkin-cone")["zeros"]}
        => F8 "another number of variables";
    /// In this frame the singular points [1 : 1 : 1] and [1 : -1 : 1] are at infinity.
    a_cone_hides_its_zeros_at_infinity: "motzkin-cone"
        {"0/zeros/cone/frame": [[0, 2, 1], [1, 0, 0], [0, 2, 0]]} => F13 "points at infinity";
    a_cone_has_no_prime: "motzkin-cone" {"0/zeros/cone/prime": 9} => F13 "not a prime";
}

/// The two conics meet in two real points.
#[test]
fn one_crossing_is_all_that_two_conics_have() {
    let conjugates = json!([{
        "rectangle": [["-8", "8"], ["1p-3", "8"]],
        "centre": ["0", "1bb6p-12"],
        "radius": "1p-4",
        "crossing": {"point": ["b5p-8", "b5p-8", "0"], "radius": "1p-9", "fixed": 2}
    }]);
    let forgery = edited("two-real-points", json!({"/version": 2, "0/conjugates": conjugates}));
    assert_breaks(&forgery, "F12", "not linear");
}

#[test]
fn the_sums_of_a_true_divisor_are_small() {
    let field = json!({
        "polynomial": ["-1", "0", "1"], "prime": 3, "power": 40,
        "factors": [["1", "1"], ["-1", "1"]], "at": "9", "sums": true
    });
    let edits = json!({
        "/version": 2, "/polynomial": "y^2 - x^2", "0/polynomial/1/1": ["-1"], "0/field": field
    });
    assert_breaks(&edited("sum-of-squares", edits), "F2", "small sum");
}

//! A6.

use crate::forge::{DROP, part};

forgeries! {
    a_polynomial_is_missing: "annulus" {"/result/polynomials/1": DROP}
        => A6 "number of `polynomials`";
    a_polynomial_is_negated: "annulus" {"/result/polynomials/0": "x^2 + y^2 - 1"}
        => A6 "not that of";
    a_polynomial_is_scaled: "conjugate-lines" {"/result/polynomials/0": "y^2/2 - 1"}
        => A6 "not that of";
    a_polynomial_is_an_equation: "conjugate-lines" {"/result/polynomials/0": "y^2 = 2"}
        => A6 "not that of";
    the_dimension_is_lower: "half-plane-and-point" {"/result/dimension": 0} => A6 "`dimension`";
    a_component_is_not_counted: "touching-discs" {"/result/betti/0": 1} => A6 "`betti`";
    a_hole_is_not_counted: "annulus" {"/result/betti/1": 0} => A6 "`betti`";
    there_is_a_third_betti_number: "annulus" {"/result/betti/-": 0} => A6 "`betti`";
    one_bounded_component_bounds_the_set: "half-plane-and-point" {"/result/bounded": true}
        => A6 "`bounded`";
    the_set_is_empty: "annulus" {"/result/components": []} => A6 "`components` is 0, not 1";
    a_component_is_repeated: "annulus" {"/result/components/-": part("annulus", "/result/components/0")}
        => A6 "`components` is 2, not 1";
    a_line_is_a_region: "set-rays" {"/result/components/1/dimension": 2}
        => A6 "stated `components`";
    a_disc_has_a_hole: "touching-discs" {"/result/components/1/betti/1": 1}
        => A6 "stated `components`";
    a_ray_is_bounded: "set-rays" {"/result/components/0/bounded": true} => A6 "stated `components`";
    a_ray_has_its_end: "set-rays" {"/result/components/0/closed": true} => A6 "stated `components`";
    a_line_is_open: "conjugate-lines" {"/result/components/0/open": true}
        => A6 "stated `components`";
    the_annulus_is_open: "annulus" {"/result/components/0/open": true} => A6 "stated `components`";
    the_annulus_is_closed: "annulus" {"/result/components/0/closed": true}
        => A6 "stated `components`";
    the_plane_is_not_closed: "set-plane" {"/result/components/0/closed": false}
        => A6 "stated `components`";
    the_sample_is_in_the_hole: "annulus"
        {"/result/components/0/sample/0": {"decimal": "0.00", "value": "0"}}
        => A6 "stated `components`";
    a_decimal_is_rounded_down: "set-powers" {"/result/components/1/sample/1/decimal": "0.12"}
        => A6 "stated `components`";
    a_sign_is_wrong: "set-point-below" {"/result/components/0/signs/1": 1}
        => A6 "stated `components`";
    /// Otherwise a short result could ask for a sign for each component and each polynomial.
    the_signs_are_left_out: "annulus" {"/result/components/0/signs": []} => A6 "number of `signs`";
    a_defining_polynomial_is_wrong: "conjugate-lines" {"/result/defining_polynomials/0": "y^2 - 3"}
        => A6 "`defining_polynomials`";
    a_point_is_moved_to_the_open_border: "annulus" {"/result/locate/1/1": "1"} => A6 "`located`";
    a_point_is_not_in_lowest_terms: "annulus" {"/result/locate/1/1": "4/2"} => A6 "`locate`";
    a_point_is_in_space: "annulus" {"/result/locate/1/-": "1"} => R16 "number of coordinates";
    a_point_has_no_answer: "annulus" {"/result/located/1": DROP} => A6 "`located`";
    an_answer_has_no_point: "annulus" {"/result/locate": DROP} => A6 "`locate";
    a_point_is_in_the_other_disc: "touching-discs" {"/result/located/1": 0} => A6 "`located`";
    the_point_between_the_discs_is_inside: "touching-discs" {"/result/located/0": 0}
        => A6 "`located`";
    the_zero_of_a_denominator_is_inside: "punctured-line" {"/result/located/0": 0}
        => A6 "`located`";
}

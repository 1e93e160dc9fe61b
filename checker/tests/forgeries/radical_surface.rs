//! N7 to N9: a surface over the field.

use serde_json::json;

use crate::forge::{DROP, part};

fn own(base: &str, pointer: &str) -> serde_json::Value {
    part(base, &format!("/proof/radicals/geometry/surface/{pointer}"))
}

forgeries! {
    the_conjugate_text: "radical-sphere" {"/polynomial": "x^2 + y^2 + z^2 + sqrt(2)"} => N7 "does not multiply";
    /// Every identity holds for the empty conjugate too. Only the balls tell them apart.
    the_conjugate_generator: "radical-sphere" {
        "/polynomial": "x^2 + y^2 + z^2 + sqrt(2)", "/proof/radicals/values/0/0/1": "-1",
        "/proof/radicals/interval": ["-2d413ccdp-29", "-2d413cccfp-33"]
    } => N8 "does not hold just the generator";
    /// The norm vanishes on the circle, and the discriminant of the conjugate does not.
    the_conjugate_with_its_own_disc: "radical-sphere" {
        "/polynomial": "x^2 + y^2 + z^2 + sqrt(2)", "/proof/radicals/values/0/0/1": "-1",
        "/proof/radicals/interval": ["-2d413ccdp-29", "-2d413cccfp-33"], "edges/0/tests/0/disc/centre": "-2d413ccdp-29"
    } => N8 "no root of the gcd";

    two_variables: "radical-sphere" {"/variables/2": DROP} => N7 "number of variables";
    the_zero_polynomial: "radical-sphere" {"/polynomial": "sqrt(2)^2 - 2"} => N7 "is zero";
    a_constant_factor: "radical-sphere" {"reduction/-": [[[[["1"]]]], 1]} => N7 "it is constant";
    /// It would add a plane to the surface.
    a_factor_to_the_power_zero: "radical-sphere" {"reduction/-": [[[[], [["1"]]]], 0]} => N7 "exponent is 0";
    a_huge_power: "radical-sphere" {"reduction/0/1": u32::MAX} => N7 "too high a degree";
    a_surface_without_z: "radical-sphere" {"/polynomial": "x", "reduction/0/0": [[[["0", "1"]]]]} => N7 "it has no z";
    a_leading_coefficient_with_x: "radical-sphere" {
        "/polynomial": "z + sqrt(2)*x*z", "reduction/0/0": [[[], [["1"]]], [[], [["0", "1"]]]]
    } => N7 "leading coefficient";
    /// The generator is y^7, and y^6 is itself.
    another_stride: "radical-sphere" {"chains/2/principal/0/3": DROP} => R2 "s(0,0)";
    the_constant_zero: "radical-sphere" {"constant": "0"} => N7 "constant is zero";
    a_curve_that_is_zero: "radical-sphere" {"curves/-": [[], 1]} => N7 "it is zero";
    a_curve_to_the_power_zero: "radical-sphere" {"curves/-": [[[], ["1"]], 0]} => N7 "exponent is 0";
    another_norm: "radical-sphere" {"constant": "11"} => R2 "norm 0";
    a_missing_curve: "radical-tube" {"curves/1": DROP} => R2 "norm 0";
    a_missing_edge: "radical-sphere" {"edges": []} => N7 "number of `edges`";
    a_missing_vertex: "radical-cone" {"vertices": []} => S6 "number of vertices";
    /// Both conjugates of the discriminant vanish there.
    a_smooth_vertex: "radical-cone" {"vertices/0/0/smooth": 0} => N8 "gcd is linear";
    a_smooth_vertex_without_a_test: "radical-cone" {"vertices/0/0/smooth": 0, "vertices/0/1": []} => N8 "gcd is linear";

    the_norm_of_nothing: "radical-sphere" {"norms/0/0": {"principal": [2, 1]}} => N8 "no such polynomial";
    the_norm_of_a_derivative: "radical-sphere" {"norms/0/0": {"dx": 1}} => N8 "no such polynomial";
    a_norm_twice: "radical-sphere" {"norms/-": own("radical-sphere", "norms/0")} => N8 "stated twice";
    /// Nothing else ties the curves to the surface.
    no_norm_of_the_discriminant: "radical-sphere" {"norms": []} => N8 "discriminant has no norm";
    no_such_test: "radical-sphere" {"edges/0/zeros/0": 1} => N8 "no such test";
    a_null_test: "radical-cone" {"vertices/0/0/zeros/0": null} => N8 "no such test";
    a_test_without_a_norm: "radical-cone" {"norms/0": DROP} => N8 "polynomial has no norm";
    a_disc_with_both_roots: "radical-sphere" {"edges/0/tests/0/disc": {"centre": "0", "radius": "4"}} => N8 "just the generator";
    a_disc_with_the_conjugate: "radical-sphere" {"edges/0/tests/0/disc/centre": "-2d413ccdp-29"} => N8 "just the generator";
    no_such_partner: "radical-sphere" {"edges/0/tests/0/vanishing/gcd": [null]} => N8 "no such partner";
    too_few_coefficients: "radical-cone" {"vertices/0/1/0/vanishing/coefficients": [null]} => N8 "number of `coefficients`";
    /// Edge 0 belongs to the conjugate.
    a_double_root_over_the_conjugate: "radical-ridge" {
        "edges/0/zeros": [0], "edges/0/tests": own("radical-ridge", "edges/1/tests")
    } => N8 "no root of the gcd";

    coefficients_that_do_not_vanish: "radical-sphere" {
        "edges/0/tests/0/vanishing": {"coefficients": [null, null]}
    } => N9 "does not divide that of the partner";
    a_double_root_left_out: "radical-ridge" {"edges/1/zeros": []} => N9 "has no sign";
    a_span_without_the_height: "radical-sphere" {"edges/0/span/1": "-3p-1"} => N9 "span is not between";
    a_span_beyond_a_level: "radical-sphere" {"edges/0/span/1": "1p-1"} => N9 "span is not between";
    a_height_of_another_polynomial: "radical-sphere" {"edges/0/height/polynomial/0": "-3"} => N9 "not that of the branch";
    a_height_beside_the_root: "radical-sphere" {"edges/0/height/interval": ["-2", "-3p-1"]} => N9 "not that of the branch";
    /// The ball of the span is a little wider than the span, and so reaches the other curve.
    a_span_on_which_a_curve_has_no_sign: "radical-tube" {
        "plane/strips/0/levels/1": "-1p-99", "edges/0/span/1": "-1p-99"
    } => N9 "another curve has no sign";
    a_missing_sheet: "radical-sphere" {"edges/0/sides/1/discs/0": DROP} => N9 "the count is 2, not 1";
    a_missing_first_sheet: "radical-cone" {"first/discs/0": DROP} => N9 "the count is 2, not 1";
    a_sheet_twice: "radical-cone" {"first/discs/1": own("radical-cone", "first/discs/0")} => N9 "overlap";
    a_disc_without_a_sheet: "radical-cone" {"first/discs/0/centre": "0"} => N9 "number of roots is 0";
    a_missing_segment: "radical-sphere" {"edges/0/points": [], "edges/0/walls": ["2"]} => S6 "the count";
    a_wall_that_a_sheet_crosses: "radical-sphere" {"edges/0/walls/1": "1p-2"} => S6 "f has no sign on it";
    /// Two sheets end on this segment, as on one that is not singular.
    a_ridge_without_its_witness: "radical-ridge" {"edges/1/points/0/1": null} => S7 "no derivative has a sign";
    a_simple_root_as_singular: "radical-ridge" {"edges/0/points/0/1": json!({"gcd": []})} => S7 "simple root";
    /// Without its witness, the link of the apex still shows it to be singular.
    an_apex_that_is_not_singular: "radical-cone" {
        "vertices/0/0/points/0/gradient": DROP, "/result/points/0/singular": false
    } => S9 "`points`";
    a_nonsingular_ridge: "radical-ridge" {"/result/nonsingular": true} => S9 "`nonsingular`";
}

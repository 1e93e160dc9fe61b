//! R1.

use crate::forge::DROP;

forgeries! {
    /// Once z = 1 this is y - x^3, and every other witness of the line y = 0 fits it.
    a_cusp_hides_at_infinity: "line" {"/polynomial": "y*z^2 - x^3"} => R1 "[0:1:0]";
    the_line_at_infinity_is_lost: "double-conic"
        {"/polynomial": "z*(x^2 + y^2 - z^2)", "reduction": DROP, "/result/graph/regions/0/sign": 1}
        => R1 "[0:1:0]";
    the_line_at_infinity_is_lost_in_the_reduction: "double-conic"
        {"/polynomial": "-z*(x^2 + y^2 - z^2)^2"} => R1 "[0:1:0]";
    /// Over x = 0 the fibre is y, as for the line, but one branch has an asymptote at x = 1.
    a_branch_escapes_along_an_asymptote: "line" {
        "/polynomial": "y - x*y", "/variables/2": DROP, "/result/kind": "affine-curve",
        "infinity": DROP
    } => R1 "leading coefficient";
    a_vertical_line_is_lost: "circle" {"/polynomial": "(x - 5)*(x^2 + y^2 - 1)"}
        => R1 "leading coefficient";

    the_frame_collapses_the_plane: "circle" {"frame/1": [1, 0, 0]} => R1 "singular";
    an_affine_frame_moves_infinity: "circle" {"frame/2": [1, 0, 1]} => R1 "not affine";
    an_affine_frame_reflects: "circle" {"frame/0/0": -1} => R1 "orientation";
    a_surface_passes_for_a_curve: "circle" {"/variables/-": "z", "/polynomial": "x^2 + y^2 - z"}
        => R1 "number of variables";
    an_affine_curve_passes_for_projective: "circle" {"/result/kind": "projective-curve"}
        => R1 "number of variables";
    the_form_is_not_homogeneous: "line" {"/polynomial": "y + 1"} => R1 "not homogeneous";
    the_whole_plane_is_a_curve: "circle" {"/polynomial": "x - x"} => R1 "is zero";
    a_variable_is_named_twice: "circle" {"/variables/1": "x"} => R1 "repeated";
    a_variable_is_named_like_a_number: "circle" {"/variables/1": "1"} => R1 "name";
    a_parameter_is_not_declared: "circle" {"/polynomial": "x^2 + y^2 - r"} => R1 "not a variable";

    the_reduction_drops_a_component: "double-circle"
        {"/polynomial": "(x^2 + y^2 - 1)^2 * (y - 5)"} => R1 "does not multiply";
    the_reduction_is_of_another_curve: "double-circle" {"/polynomial": "(x^2 + y^2 + 1)^2"}
        => R1 "does not multiply";
    the_exponent_0_adds_a_component: "double-circle" {"reduction/-": [[["-5"], ["1"]], 0]}
        => R1 "exponent is 0";
    a_factor_is_zero: "double-circle" {"reduction/-": [[], 1]} => R1 "zero";
    an_exponent_is_huge: "double-circle" {"reduction/0/1": u32::MAX} => R1 "too high a degree";
}

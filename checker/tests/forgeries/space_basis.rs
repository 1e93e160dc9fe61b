//! B1.

use crate::forge::{DROP, part};

forgeries! {
    version_1_has_no_sets_in_space: "hollow-ball" {"/version": 1} => R18 "version";
    space_has_two_variables: "space-whole" {"/variables/2": DROP} => A1 "number of variables";
    the_frame_is_singular: "space-whole" {"frame/0/0": 0} => B1 "singular";
    the_frame_is_another: "hollow-ball" {"frame/0/2": 1} => A2 "do not multiply";
    a_surface_is_zero: "space-whole" {"surfaces/-": []} => B1 "it has no z";
    a_surface_is_a_cylinder: "space-whole" {"surfaces/-": [[[], ["1"]]]} => B1 "it has no z";
    a_surface_has_an_asymptote: "space-whole" {"surfaces/-": [[["1"]], [["0", "1"]]]}
        => B1 "not constant";
    a_final_zero_feigns_a_degree: "hollow-ball" {"surfaces/0/-": []} => B1 "final zero";
    a_curve_has_a_final_zero: "hollow-ball" {"curves/0/-": []} => B1 "final zero";
    a_curve_is_taken_for_a_surface: "space-wall" {"powers": [[[0, 1]], [[1, 1]]]}
        => A2 "do not multiply";

    /// With no cell on the spheres, the ball would be lost.
    a_solid_is_taken_to_lie_on_a_surface: "hollow-ball" {"lift/surfaces/lifted": 1} => B1 "may hold";
    nothing_is_lifted: "space-punctured-plane" {"lift/surfaces/lifted": 0} => B1 "may hold";
    the_equation_is_one_alternative: "space-punctured-plane"
        {"/polynomial": "z = 0 or z < x^2 + y^2"} => B1 "may hold";
    the_equation_is_denied: "space-punctured-plane"
        {"/polynomial": "not (z = 0 and z < x^2 + y^2)"} => B1 "may hold";
    the_equation_is_of_the_other_surface: "space-punctured-plane"
        {"/polynomial": "z > 0 and z = x^2 + y^2"} => B1 "may hold";
    a_cylinder_is_not_lifted: "space-wall" {"lift/surfaces/lifted": 0} => B1 "may hold";
    a_curve_leaves_its_first_surface: "viviani"
        {"/polynomial": "x^2 + y^2 + z^2 <= 4 and x^2 + y^2 = 2*x"} => B1 "may hold";
    a_curve_leaves_its_second_surface: "viviani"
        {"/polynomial": "x^2 + y^2 + z^2 = 4 and x^2 + y^2 <= 2*x"} => B1 "may hold";
    a_union_is_lifted_as_a_curve: "space-touching-balls"
        {"lift": part("viviani", "/proof/space/lift")} => B1 "may hold";
}

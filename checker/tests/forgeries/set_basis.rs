//! A2.

use crate::forge::{DROP, part};

forgeries! {
    the_frame_is_projective: "annulus" {"frame/2/0": 1} => A2 "not affine";
    the_frame_is_scaled: "annulus" {"frame/2/2": 2} => A2 "not affine";
    the_frame_is_a_mirror: "annulus" {"frame/0/0": -1} => A2 "orientation";
    the_frame_is_singular: "set-plane" {"frame/0/0": 0} => A2 "orientation";
    the_frame_is_moved: "annulus" {"frame/0/2": 1} => A2 "do not multiply";
    an_element_is_zero: "conjugate-lines" {"basis/0": []} => A2 "it is constant";
    an_element_has_no_curve: "annulus" {"basis/-": [[], ["1"]]} => L1 "number of curves";
    an_unused_element_is_zero: "set-plane"
        {"basis/-": [], "plane": part("conjugate-lines", "/proof/set/plane")} => L1 "degree 0 in y";
    an_element_is_a_vertical_line: "set-plane"
        {"basis/-": [["0", "1"]], "plane": part("conjugate-lines", "/proof/set/plane")}
        => L1 "degree 0 in y";
    a_final_zero_feigns_a_degree: "annulus" {"basis/-": [["0", "1"], []]} => A2 "final zero";
    a_coefficient_has_a_final_zero: "annulus" {"basis/0/2/-": "0"} => A2 "final zero";
    an_element_has_an_asymptote: "set-plane"
        {"basis/-": [["-1"], ["0", "1"]], "plane": part("conjugate-lines", "/proof/set/plane")}
        => L1 "leading coefficient";
    a_polynomial_has_no_powers: "annulus" {"powers/1": DROP} => A2 "length of `powers`";
    there_are_powers_of_nothing: "annulus" {"powers/-": []} => A2 "length of `powers`";
    an_element_is_missing: "annulus" {"basis/1": DROP} => A2 "no such element";
    an_exponent_is_0: "annulus" {"powers/0/-": [1, 0]} => A2 "exponent is 0";
    an_exponent_is_huge: "annulus" {"powers/0/0/1": u32::MAX} => A2 "too high a degree";
    zero_has_a_factor: "set-plane" {"basis/-": [[], ["1"]], "powers/1/-": [0, 1]}
        => A2 "too high a degree";
    a_polynomial_is_taken_for_a_constant: "annulus" {"powers/0": []} => A2 "do not multiply";
    two_elements_are_exchanged: "annulus" {"powers": [[[1, 1]], [[0, 1]]]} => A2 "do not multiply";
    an_even_power_is_taken_for_odd: "set-powers" {"powers/0/1/1": 1} => A2 "do not multiply";
    the_square_is_on_the_other_element: "set-powers" {"powers/0": [[0, 2], [1, 1]]}
        => A2 "do not multiply";
    a_factor_without_branches_is_dropped: "half-plane-and-point" {"powers/0/1": DROP}
        => A2 "do not multiply";
    the_plane_is_that_of_an_empty_basis: "conjugate-lines"
        {"plane": part("set-plane", "/proof/set/plane")} => L1 "number of curves";
    an_empty_basis_has_a_branch: "set-plane"
        {"plane/strips/0/levels/-": "1", "plane/strips/0/curves/-": 0} => L3 "number of branches";
    an_empty_basis_has_a_critical_line: "set-plane" {"plane/lines/-": {}} => L2 "number of lines";
}

//! B2 to B4.

use serde_json::json;

use crate::forge::{DROP, assert_breaks, edited, part};

forgeries! {
    a_surface_too_many_is_lifted: "space-punctured-plane" {"lift/surfaces/lifted": 3}
        => B2 "more surfaces";
    a_pair_has_no_resultant: "hollow-ball" {"lift/surfaces/resultants/2": DROP}
        => B2 "number of `resultants`";
    a_pair_has_no_chain: "hollow-ball" {"lift/surfaces/chains/6": DROP} => B2 "number of `chains`";
    a_resultant_is_zero: "hollow-ball" {"lift/surfaces/resultants/2/constant": "0"}
        => B2 "constant is zero";
    /// B4 looks for a factor by bisection.
    a_curve_is_repeated: "hollow-ball" {"lift/surfaces/resultants/0/powers": [[0, 1], [0, 1]]}
        => B2 "do not ascend";
    a_factor_is_no_curve: "hollow-ball" {"lift/surfaces/resultants/2/powers/-": [2, 1]}
        => B2 "no such curve";
    a_factor_is_zero: "hollow-ball" {"curves/-": [], "lift/surfaces/resultants/2/powers/-": [2, 1]}
        => B2 "no such curve";
    /// The resultant would seem to vanish on that curve.
    an_exponent_is_0: "hemisphere" {"lift/surfaces/resultants/0/powers/-": [1, 0]}
        => B2 "exponent is 0";
    two_surfaces_are_said_not_to_meet: "under-a-paraboloid"
        {"lift/surfaces/resultants/2/powers": []} => R2 "chain 6";
    a_silhouette_is_left_out: "hemisphere" {"lift/surfaces/resultants/0/powers": []}
        => R2 "chain 2";
    a_member_of_a_pair_is_false: "space-touching-balls"
        {"lift/surfaces/chains/6/members/0/0/0/0": "5"} => R2 "chain 6";
    a_surface_is_repeated: "space-punctured-plane" {
        "surfaces/-": [[], [["2"]]], "lift/surfaces/resultants/-": {"constant": "1", "powers": []},
        "lift/surfaces/chains/-": {"principal": [], "members": []}
    } => B2 "pair has no resultant";
    a_curve_is_not_in_the_plane: "hemisphere" {"curves/-": [["5"], ["1"]]} => L1 "number of curves";

    a_strip_has_no_entry: "hemisphere" {"lift/surfaces/sections/4": DROP}
        => B3 "number of sections";
    no_section_is_given: "under-a-paraboloid" {"lift/surfaces/sections/0": null}
        => S4 "region meets no section";
    an_edge_is_not_cut: "hemisphere" {"lift/surfaces/sections/4": null} => S4 "edge meets no section";
    a_section_is_that_of_another_strip: "hemisphere"
        {"lift/surfaces/sections/2": part("hemisphere", "/proof/space/lift/surfaces/sections/4")}
        => R2 "section 2";
    a_section_lacks_the_surface_that_is_not_lifted: "space-punctured-plane"
        {"lift/surfaces/sections/0": part("space-wall", "/proof/space/lift/surfaces/sections/0")}
        => L1 "section 0: the number of curves";

    a_vertex_is_not_lifted: "hemisphere" {"lift/surfaces/vertices/1": DROP}
        => S6 "number of vertices";
    a_surface_has_no_fibre: "under-a-paraboloid" {"lift/surfaces/vertices/0/fibres/1": DROP}
        => B4 "number of `fibres`";
    a_double_root_is_called_regular: "hemisphere"
        {"lift/surfaces/vertices/0/fibres/0": {"regular": []}} => B4 "not `critical` just where";
    simple_roots_are_called_critical: "under-a-paraboloid" {
        "lift/surfaces/vertices/0/fibres/0":
            part("hemisphere", "/proof/space/lift/surfaces/vertices/0/fibres/0")
    } => B4 "not `critical` just where";
    /// The vertex is there only because another curve crosses the silhouette.
    a_fold_is_said_to_have_a_gcd_of_degree_2: "hemisphere"
        {"lift/surfaces/vertices/0/fibres/0/critical/smooth": 0} => B4 "`smooth` is for";
    a_regular_fibre_lacks_a_point: "space-touching-balls"
        {"lift/surfaces/vertices/0/fibres/0/regular/0": DROP} => S5 "number of discs";
    a_regular_disc_is_empty: "space-touching-balls"
        {"lift/surfaces/vertices/0/fibres/0/regular/0/centre": "-2"} => S5 "no root";

    a_common_point_is_on_no_lifted_surface: "space-punctured-plane" {
        "lift/surfaces/vertices/0/common/0/surface": 1, "lift/surfaces/vertices/0/common/0/other": 0
    } => B4 "no such point";
    a_common_point_does_not_exist: "under-a-paraboloid"
        {"lift/surfaces/vertices/0/common/0/point": 1} => B4 "no such point";
    a_surface_meets_itself: "under-a-paraboloid" {"lift/surfaces/vertices/0/common/0/other": 1}
        => B4 "no such other";
    a_surface_meets_a_curve: "under-a-paraboloid" {"lift/surfaces/vertices/0/common/0/other": 2}
        => B4 "no such other";
    the_poles_are_said_to_be_common: "space-touching-balls"
        {"lift/surfaces/vertices/0/common/0/point": 1} => B4 "no root of the gcd";
    the_fibres_are_said_to_be_equal: "space-touching-balls"
        {"lift/surfaces/vertices/0/common/0/vanishing": {"coefficients": [null, null]}}
        => R9 "whole line";
    a_coefficient_is_passed_over: "space-touching-balls"
        {"lift/surfaces/vertices/0/common/0/vanishing": {"coefficients": []}}
        => B4 "number of `coefficients`";
    /// The balls would be two components.
    a_point_of_contact_is_two_points: "space-touching-balls"
        {"lift/surfaces/vertices/0/common": []} => B4 "not shown to be equal";
    /// The poles of one sphere would be one point.
    two_discs_of_a_surface_touch: "space-touching-balls" {
        "lift/surfaces/vertices/0/fibres/0/regular":
            [{"centre": "-1", "radius": "1"}, {"centre": "1", "radius": "1"}]
    } => B4 "number of its surfaces";
    /// The plane would have no puncture.
    a_zero_of_the_other_surface_is_hidden: "space-punctured-plane"
        {"lift/surfaces/vertices/0/common": []} => B4 "has no sign";
}

/// A witness `gcd` starts at s_1, so s_0 has to be known to vanish.
#[test]
fn surfaces_that_are_apart_have_no_common_point() {
    let common = json!([{"surface": 0, "point": 0, "other": 1, "vanishing": {"gcd": []}}]);
    let forgery = edited("space-cone-in-ball", json!({"lift/surfaces/vertices/0/common": common}));
    assert_breaks(&forgery, "B4", "resultant of the pair does not vanish");
}

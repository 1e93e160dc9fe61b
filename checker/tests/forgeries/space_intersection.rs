//! B5.

use crate::forge::DROP;

forgeries! {
    there_is_a_third_surface: "viviani" {"surfaces/-": [[], [["1"]]]} => B5 "number of surfaces";
    the_constant_is_zero: "viviani" {"lift/intersection/constant": "0"} => B5 "resultant is zero";
    a_curve_is_zero: "viviani" {"curves/-": []} => B5 "resultant is zero";
    /// A segment would be put over it.
    a_curve_is_no_factor: "viviani" {"curves/-": [["5"], ["1"]]} => R2 "s(0,0)";
    the_surfaces_are_one: "viviani" {
        "/polynomial": "z = 0 and 2*z = 0", "/result/polynomials": ["z", "2*z"],
        "frame": [[1, 0, 0], [0, 1, 0], [0, 0, 1]], "surfaces": [[[], [["1"]]], [[], [["1"]]]]
    } => B5 "pair has no resultant";
    /// Only half of the line x = y lies under the curve.
    the_resultant_is_a_square: "viviani" {
        "/polynomial": "z^2 = x and z^2 = y", "/result/polynomials": ["z^2 - x", "z^2 - y"],
        "frame": [[1, 0, 0], [0, 1, 0], [0, 0, 1]], "curves": [[["0", "-1"], ["1"]]],
        "surfaces": [[[["0", "-1"]], [], [["1"]]], [[[], ["-1"]], [], [["1"]]]],
        "lift/intersection/chain/members": []
    } => R2 "s(0,0)";
    the_linear_member_is_missing: "viviani" {"lift/intersection/chain/members": []}
        => B5 "no member 1";
    a_vertex_is_not_lifted: "viviani" {"lift/intersection/vertices": []} => S6 "number of vertices";
    a_member_does_not_exist: "viviani" {"lift/intersection/vertices/0/0": 3} => B5 "no member 3";
    /// The two points over the node would be one.
    the_member_vanishes_over_the_vertex: "nodal-projection" {"lift/intersection/vertices/0/0": 1}
        => B5 "leading coefficient";
    a_point_over_a_node_is_left_out: "nodal-projection" {
        "lift/intersection/vertices/0/1/points/1": DROP, "lift/intersection/vertices/0/1/walls/2": DROP
    } => S6 "the count";
    /// The sphere has a second point over the vertex, which is not on the cylinder.
    a_root_of_one_surface_is_taken_for_a_point: "viviani" {
        "lift/intersection/vertices/0/0": 2,
        "lift/intersection/vertices/0/1/walls": ["-1p5", "0", "1p5"],
        "lift/intersection/vertices/0/1/points":
            [{"disc": {"centre": "-2", "radius": "1p-2"}}, {"disc": {"centre": "2", "radius": "1p-2"}}]
    } => B5 "no segment ends";
    a_segment_ends_at_the_other_point: "nodal-projection"
        {"lift/intersection/vertices/0/1/left/0/discs/0/centre": "-1deeea117p-33"} => S5 "no root";
}

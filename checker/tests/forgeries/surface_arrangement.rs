//! What version 2 adds to surfaces: an arrangement in S3 and S6, `smooth`, and S10.

use serde_json::json;

use crate::forge::{DROP, assert_breaks, edited, part};

forgeries! {
    an_arrangement_in_version_1: "cone-and-plane" {"/version": 1} => R18 "version";
    smooth_in_version_1: "smooth-over-a-cusp" {"/version": 1} => R18 "version";
    there_is_no_plane: "three-planes" {"arrangement": DROP} => S3 "exactly one";
    a_crossing_has_no_disc: "three-planes" {"arrangement/lines/0": {}} => S6 "no disc";
    the_rectangle_misses_the_root: "three-planes" {"vertices/0/x": ["1p-6", "1p-5"]}
        => S6 "does not isolate";
    the_rectangle_holds_another_root: "cone-and-plane" {"vertices/0/x": ["-2", "1p-6"]}
        => S6 "does not isolate";
    the_rectangle_misses_the_point: "three-planes" {"vertices/0/y": ["1p-3", "1p-2"]}
        => S6 "does not contain";
    /// The parabola has no part in the isolated point, and yet must stay away from it.
    another_curve_enters_the_rectangle: "cone-and-plane" {"vertices/0/y": ["-3", "3"]}
        => S6 "another point";
    a_branch_leaves_through_the_top: "three-planes" {"vertices/0/y": ["-1p-2", "1p-6"]}
        => S6 "no sign at an end";

    smooth_names_z: "smooth-over-a-cusp" {"vertices/0/smooth": 2} => S6 "no stated resultant";
    smooth_names_an_empty_chain: "smooth-over-a-cusp" {"vertices/0/smooth": 0}
        => S6 "no stated resultant";
    /// The resultant with the derivative in x vanishes at the cusp.
    smooth_names_a_resultant_that_vanishes: "smooth-over-a-cusp"
        {"vertices/0/smooth": 0, "chains/0/principal": [[[], ["-1"], [], ["-1"]]]}
        => S6 "`smooth` has no sign";
    without_smooth_the_gcd_is_too_low: "smooth-over-a-cusp" {"vertices/0/smooth": DROP}
        => S6 "has no sign";

    an_enclosure_is_missing: "three-planes" {"enclosures/6": DROP} => S10 "number of";
    a_height_is_missing: "three-planes" {"enclosures/1/z/1": DROP} => S10 "length of `z`";
    a_vertex_has_no_x: "three-planes" {"enclosures/0/x": DROP} => S10 "only those";
    an_end_has_an_x: "three-planes" {"enclosures/1/x": ["0", "1"]} => S10 "only those";
    x_is_beside_the_root: "three-planes" {"enclosures/0/x": ["1p-300", "1p-299"]}
        => S10 "does not isolate";
    y_is_beside_the_point: "three-planes" {"enclosures/0/y": ["1p-180", "1p-179"]}
        => S10 "y: the signs at the ends";
    z_is_beside_the_point: "three-planes" {"enclosures/0/z/0": ["1p-150", "1p-149"]}
        => S10 "z 0: the signs at the ends";
    an_enclosure_holds_two_points: "three-planes" {"enclosures/1/z/0": ["-2", "2"]}
        => S10 "next derivative has no sign";
    a_wide_enclosure_gives_no_digits: "three-planes" {"enclosures/0/z/0": ["-1p-20", "1p-20"]}
        => S8 "point 0";
}

#[test]
fn a_plane_stands_beside_the_arrangement() {
    let forgery = edited("three-planes", json!({"plane": part("cone", "/proof/surface/plane")}));
    assert_breaks(&forgery, "S3", "exactly one");
}

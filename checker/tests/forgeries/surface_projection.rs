//! S1 to S4.

use harnack_check::Rejection;
use serde_json::{Value, json};

use crate::forge::{BASES, DROP, assert_breaks, check, edit, edited};

forgeries! {
    a_curve_passes_for_a_surface: "sphere" {"/variables/2": DROP, "/polynomial": "x^2 + y^2 - 1"}
        => S1 "number of variables";
    all_space_is_a_surface: "sphere" {"/polynomial": "z - z"} => S1 "is zero";
    the_frame_collapses_space: "sphere" {"frame/2": [1, 1, 0]} => S1 "singular";
    a_sheet_escapes_along_an_asymptote: "sphere" {"/polynomial": "x*z - 1"}
        => S1 "leading coefficient";
    a_cylinder_has_degree_0: "sphere" {"/polynomial": "x^2 + y^2 - 1"} => S1 "leading coefficient";
    the_reduction_drops_a_point: "double-sphere-and-point" {"reduction/0": DROP}
        => S1 "does not multiply";
    the_exponent_0_adds_a_plane: "double-sphere-and-point" {"reduction/-": [[[], [["1"]]], 0]}
        => S1 "exponent is 0";
    a_factor_is_zero: "double-sphere-and-point" {"reduction/-": [[], 1]} => S1 "it is zero";
    a_factor_has_a_final_zero: "double-sphere-and-point" {"reduction/0/0/-": []} => S1 "final zero";
    an_exponent_is_huge: "double-sphere-and-point" {"reduction/0/1": u32::MAX}
        => S1 "too high a degree";

    a_member_is_false: "sphere" {"chains/2/members/0/0": [["1"]]} => R2 "s(1,0) is not the true";
    a_principal_coefficient_is_false: "sheared-node" {"chains/0/principal/0": []}
        => R2 "s(0,0) is not the true";
    a_chain_is_for_another_variable: "sphere" {"chains/1/members/-": [[["0", "0", "4"]]]}
        => R2 "chain 1";
    /// The error (y - 1)(y - 3) vanishes on all lines of the grid but the last.
    the_discriminant_is_true_on_two_lines: "sphere"
        {"discriminant/0/0": [["2", "0", "1"], ["-4"], ["2"]]} => R2 "s(0,0) is not the true one";
    /// The error (y - 1)(y - 3)(y - 9) vanishes on all of them.
    the_discriminant_is_true_on_three_lines: "sphere"
        {"discriminant/0/0": [["-1c", "0", "1"], ["27"], ["-c"], ["1"]]} => R2 "too high a degree";
    an_index_exceeds_the_degree: "sphere" {"chains/0/members/-": [[], []]} => S2 "index";
    a_zero_derivative_has_a_chain: "sphere" {"/polynomial": "y^2 + z^2", "chains/0/principal/-": []}
        => S2 "index";
    a_member_is_empty: "sphere" {"chains/2/members/-": []} => S2 "no coefficient";
    a_coefficient_has_a_final_zero: "sphere" {"chains/2/members/0/1/-": []} => S2 "final zero";

    a_square_has_the_constant_zero: "sphere" {"/polynomial": "z^2", "constant": "0"}
        => S3 "constant is zero";
    a_square_has_the_factor_zero: "sphere" {"/polynomial": "z^2", "discriminant/0/0": []}
        => S3 "it is zero";
    the_exponent_0_adds_a_line: "sphere" {"discriminant/-": [[[], ["1"]], 0]} => S3 "exponent is 0";
    the_discriminant_lacks_a_factor: "umbrella" {"discriminant/1": DROP} => R2 "s(0,0)";
    the_projection_curve_is_vertical: "sphere"
        {"/polynomial": "z^2 + x", "discriminant/0/0": [["0", "1"]]} => S3 "leading coefficient";
    the_plane_is_of_another_curve: "sphere"
        {"/polynomial": "x^2 + y^2 + z^2 - 2", "discriminant/0/0/0/0": "-2"} => R2 "plane";
    a_vertex_has_coordinates: "cone" {"plane/lines/0/boxes/0/singular/zeros": [null]}
        => S3 "`ratios` or `zeros`";
    a_vertex_is_hidden: "cone" {"plane/lines/0/boxes/0/singular": DROP} => R11 "plane";
    a_partner_is_not_stated: "cone" {"plane/subresultants/0/with": {"principal": [1, 0]}}
        => R9 "no such partner";
    a_partner_is_of_a_fourth_variable: "cone"
        {"plane/subresultants/0/with": {"coefficient": [3, 0]}}
        => R9 "no such partner";
    a_section_has_a_partner_of_the_plane: "umbrella"
        {"sections/0/subresultants/0/with": {"coefficient": [2, 1]}} => R9 "no such partner";
    a_curve_has_a_principal_partner: "cusp" {"subresultants/0/with": {"principal": [2, 1]}}
        => R9 "no such partner";
    a_curve_has_a_coefficient_partner: "cusp" {"subresultants/0/with": {"coefficient": [0, 0]}}
        => R9 "no such partner";

    a_section_is_left_out: "sphere" {"sections/2": DROP} => S4 "number of sections";
    the_first_strip_has_no_section: "cone" {"sections/0": null} => S4 "section 0: it is needed";
    an_edge_has_no_section: "sphere" {"sections/1": null} => S4 "section 1: it is needed";
    a_section_is_at_another_x: "sphere" {"plane/strips/0/x": "-3"} => R2 "section 0";
    a_section_hides_the_handle_of_the_umbrella: "umbrella"
        {"sections/0/lines/0/walls/1": DROP, "sections/0/lines/0/boxes/0": DROP}
        => R10 "section 0";
    a_singular_segment_is_smooth: "umbrella" {"sections/1/lines/1/boxes/0/singular": DROP}
        => R11 "section 1";
    a_section_has_coordinates: "umbrella" {"sections/0/lines/0/boxes/0/singular/zeros": [null]}
        => S4 "`ratios` or `zeros`";
}

/// The sphere's certificate, with another polynomial and the result of the empty set.
fn empty(polynomial: &str) -> Value {
    let result = json!({
        "kind": "surface", "betti": [0, 0, 0], "euler": 0, "nonsingular": true,
        "components": [], "points": [], "segments": [], "patches": []
    });
    edited("sphere", json!({"/polynomial": polynomial, "/result": result}))
}

#[test]
fn only_a_constant_is_empty_without_witnesses() {
    assert_eq!(check(&empty("-3").to_string()), Ok(()));
    assert_breaks(&edited("sphere", json!({"/polynomial": "-3"})), "S9", "`betti`");
}

/// Nothing is critical, and a box about the origin misses the surface.
#[test]
fn a_distant_paraboloid_is_empty() {
    let nothing = |constant: &str, count: Value| {
        json!({
            "projection": {"constant": constant, "factors": [], "roots": []},
            "strips": [{"x": "0", "fibre": {"levels": ["0"], "count": {"sturm": count}}}],
            "lines": []
        })
    };
    let no_curve = json!({
        "constant": "28", "discriminant": [], "plane": nothing("1", json!(["+", "+", "+"])),
        "sections": [nothing("28", json!(["+--", "+0-", "++-"]))]
    });
    let no_curve = edit(empty("z^2 + x^2 + 10 - y"), no_curve);
    assert_breaks(&no_curve, "R2", "chain 2: the stated s(0,0)");

    let no_branch = json!({
        "constant": "4", "discriminant": [[[["a", "0", "1"], ["-1"]], 1]],
        "plane": nothing("-1", json!(["+-", "+-", "--"]))
    });
    let no_branch = edit(no_curve, no_branch);
    assert_breaks(&no_branch, "R6", "plane: strip 0: the count is 1, not 0");

    let no_line = edit(
        no_branch,
        json!({"plane/strips/0/fibre": {
            "levels": ["0", "10"], "count": {"sturm": ["+-", "+-", "--", "--"]}
        }}),
    );
    assert_breaks(&no_line, "R2", "section 0");
}

/// The factor y is a power that is taken out, and the identity holds.
#[test]
fn a_factor_may_vanish_at_a_value_of_y() {
    let edits = json!({
        "/polynomial": "z^2 + y*(x^2 + 1)",
        "discriminant": [[[[], ["1"]], 1], [[["1", "0", "1"]], 1]]
    });
    assert_breaks(&edited("sphere", edits), "S3", "leading coefficient");
}

#[test]
fn the_result_and_the_proof_are_of_different_kinds() {
    for [result, proof] in [["line", "sphere"], ["sphere", "line"]] {
        let forgery = edited(result, json!({"/proof": BASES[proof]["proof"]}));
        assert_breaks(&forgery, "R18", "different kinds");
    }
}

#[test]
fn what_is_huge_is_declined() {
    for edits in [
        json!({"/polynomial": "(x + y + z + 1)^999"}),
        json!({"discriminant/-": [[["2"]], u32::MAX]}),
        json!({"vertices/0/walls/1": "1p2147483647"}),
        json!({"digits": u32::MAX}),
    ] {
        let verdict = check(&edited("cone", edits.clone()).to_string());
        assert!(matches!(verdict, Err(Rejection::Declined(_))), "{edits}: {verdict:?}");
    }
}

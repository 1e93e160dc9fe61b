//! R10.

use serde_json::{Value, json};

use crate::forge::{DROP, assert_breaks, edit, edited};

forgeries! {
    a_box_has_no_disc: "cusp" {"lines/0/boxes/0/disc": DROP} => R10 "no disc";
    a_disc_has_a_negative_radius: "cusp" {"lines/0/boxes/0/disc/radius": "-1"} => R10 "radius";
    a_box_borrows_the_point_of_another: "isolated-point"
        {"lines/0/boxes/0/disc/centre": "1"} => R10 "between the walls";
    an_empty_box_invents_an_isolated_point: "cusp" {
        "lines/0/walls/-": "8",
        "lines/0/boxes/-":
            {"left": [], "right": [], "thom": "+", "disc": {"centre": "4", "radius": "1p-2"}}
    } => R10 "no root";
    a_double_root_is_coded_as_simple: "cusp" {"lines/0/boxes/0/thom": "+"} => R10 "`thom`";
    a_code_has_the_wrong_sign: "cusp" {"lines/0/boxes/0/thom": "0-"} => R10 "`thom`";

    an_isolated_point_is_in_no_box: "isolated-point"
        {"lines/0/walls/0": DROP, "lines/0/boxes/0": DROP} => R10 "count is 3, not 1";
    an_isolated_point_hides_in_a_null_box: "isolated-point"
        {"lines/0/walls/1": DROP, "lines/0/boxes/0": DROP} => R10 "count is 3, not 1";
    a_flex_hides_in_a_null_box: "cusp-at-infinity" {"lines/0/boxes/0": null}
        => R10 "count is 3, not 1";
    a_cusp_hides_in_a_null_box: "cusp-at-infinity" {"lines/1/boxes/0": null}
        => R10 "count is 3, not 1";

    /// It counts distinct roots, so it cannot show that one is simple.
    sturm_habicht_vouches_for_a_null_box: "cubic" {"lines/1/boxes/0": null} => R10 "null";
    a_sturm_habicht_sign_is_false: "cubic" {"lines/1/fibre/count/sturm-habicht/signs": "--0+"}
        => R10 "`signs`";
    the_sturm_habicht_sequence_is_cut_short: "roy"
        {"lines/1/fibre/count": {"sturm-habicht": {"subresultants": 1, "signs": "+++0"}}}
        => R10 "last member";
    the_sturm_habicht_sequence_is_from_another_line: "roy"
        {"lines/1/fibre/count": {"sturm-habicht": {"subresultants": 0, "signs": "++00"}}}
        => R10 "`modulo` does not vanish";
}

/// (x^2 + y^2)(y - 1) with the one box [-1/2, 1/2] x [-2, 2]. Its walls are sound, but it gives
/// the isolated point the branches of the line.
fn one_box(disc: Value, thom: &str) -> Value {
    let edits = json!({
        "lines/0/span": ["-1p-1", "1p-1"], "lines/0/walls": ["-2", "2"], "lines/0/boxes/1": DROP,
        "lines/0/boxes/0/disc": disc, "lines/0/boxes/0/thom": thom
    });
    edited("isolated-point", edits)
}

#[test]
fn an_isolated_point_takes_the_branches_of_a_line() {
    let around_the_point = one_box(json!({"centre": "0", "radius": "1p-4"}), "0-");
    assert_breaks(&around_the_point, "R10", "count is 3, not 2");
    let around_both = one_box(json!({"centre": "0", "radius": "2"}), "00+");
    assert_breaks(&around_both, "R10", "gcd does not give m - 1");

    let sturm_habicht = json!({
        "subresultants/-": {
            "with": {"dy": 1}, "modulo": ["0", "1"],
            "principal": [[], ["-2"]], "member": [[], ["-2"], ["3"]]
        },
        "lines/0/fibre/count": {"sturm-habicht": {"subresultants": 1, "signs": "+++0"}}
    });
    assert_breaks(&edit(around_the_point, sturm_habicht), "R10", "count is 2, not 1");
}

//! B6 and B8.

use serde_json::json;

use crate::forge::{BASES, DROP, assert_breaks, check, edited};

forgeries! {
    a_cavity_is_filled: "hollow-ball" {"/result/betti/2": 0, "/result/components/0/betti/2": 0}
        => A6 "`betti`";
    a_puncture_is_filled: "under-a-paraboloid"
        {"/result/betti/1": 0, "/result/components/0/betti/1": 0} => A6 "`betti`";
    a_betti_number_is_left_out: "hemisphere" {"/result/betti/2": DROP} => A6 "`betti`";
    a_half_open_shell_is_closed: "hollow-ball" {"/result/components/0/closed": true}
        => A6 "`components`";
    a_wall_is_bounded: "space-wall" {"/result/bounded": true} => A6 "`bounded`";
    open_balls_are_joined_where_they_touch: "space-touching-balls"
        {"/polynomial": "x^2 + y^2 + z^2 < 1 or x^2 + y^2 + (z - 2)^2 < 1"}
        => A6 "number of `components`";
    a_curve_has_no_graph: "viviani" {"/result/graph": DROP} => A6 "`graph";
    a_surface_has_a_graph: "hemisphere" {"/result/graph": {"vertices": [], "edges": []}}
        => A6 "`graph";
    a_set_in_the_plane_has_a_graph: "conjugate-lines" {"/result/graph": {"vertices": [], "edges": []}}
        => A6 "`graph";
    a_loop_is_a_circle: "viviani" {"/result/graph/edges/0/closed": true} => A6 "`graph.edges`";
    a_branch_point_loses_a_branch: "viviani" {"/result/graph/vertices/0/half_branches": 3}
        => A6 "`graph.vertices`";
    a_point_has_two_coordinates: "hollow-ball" {"/result/locate/0/2": DROP}
        => B8 "number of coordinates";
    the_cavity_is_in_the_set: "hollow-ball" {"/result/located/0": 0} => A6 "`located`";
    a_point_of_one_surface_is_on_the_curve: "viviani" {"/result/locate/0/0": "-2"} => A6 "`located`";
}

#[test]
fn the_examples_have_their_known_betti_numbers() {
    let known = [
        ("hollow-ball", [1, 0, 1]),
        ("under-a-paraboloid", [1, 1, 0]),
        ("viviani", [1, 2, 0]),
        ("nodal-projection", [1, 0, 0]),
        ("space-cone-in-ball", [1, 0, 0]),
        ("space-punctured-plane", [1, 1, 0]),
        ("space-touching-balls", [1, 0, 0]),
        ("space-touching-spheres", [1, 0, 0]),
    ];
    for (name, betti) in known {
        assert_eq!(BASES[name]["result"]["betti"], json!(betti), "{name}");
    }
}

/// The cells are the same for each formula in the same polynomials.
#[test]
fn the_point_of_contact_fills_the_loop_round_it() {
    let closure = |loops: usize| {
        let edits = json!({
            "/polynomial": "z*(z - x^2 - y^2) <= 0", "/result/located/0": 0,
            "/result/components/0/open": false, "/result/components/0/closed": true,
            "/result/betti/1": loops, "/result/components/0/betti/1": loops
        });
        edited("under-a-paraboloid", edits)
    };
    assert_eq!(check(&closure(0).to_string()), Ok(()));
    assert_breaks(&closure(1), "A6", "`betti`");
}

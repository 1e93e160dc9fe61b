//! M1 and M2.

use serde_json::json;

use crate::forge::{DROP, assert_breaks, edit, edited};

/// "triple-points" has a D6 and then an E6.
const D6: &str = "/result/graph/vertices/0/point";

forgeries! {
    a_milnor_number_is_too_small: "triple-points" {"/result/graph/vertices/1/point/milnor": 5}
        => R18 "`graph.vertices`";
    a_cube_is_named_d: "triple-points" {"/result/graph/vertices/1/point/name": "D6"}
        => R18 "`graph.vertices`";
    a_simple_point_has_no_name: "triple-points" {"/result/graph/vertices/1/point/name": null}
        => R18 "`graph.vertices`";
    a_class_has_no_proof: "cusp"
        {"/result/graph/vertices/0/point/milnor": 2, "/result/graph/vertices/0/point/name": "A2"}
        => R18 "`graph.vertices`";
    an_arrangement_states_a_class: "three-lines" {"/result/graph/vertices/0/point/milnor": 1}
        => R18 "`graph.vertices`";
    a_proof_has_no_classes: "cusp" {"/version": 2, "classification": {"cubes": []}}
        => R18 "`graph.vertices`";
    version_1_has_no_classes: "triple-points" {"/version": 1} => R18 "version";

    /// e - k = 3 would make the node a tacnode, but two of the three lie at (0, i) and (0, -i).
    complex_nodes_are_counted_for_the_real_one: "complex-nodes" {
        "/version": 2, "classification": {"cubes": []},
        "/result/graph/vertices/0/point/milnor": 3, "/result/graph/vertices/0/point/name": "A3"
    } => M1 "not alone";
    a_cusp_on_the_line_of_a_node_is_called_a_node: "cusp-over-node"
        {"/version": 2, "classification": {"cubes": []}} => M1 "do not add up";

    the_hessian_is_a_partner_only_for_cubes: "triple-points" {"classification/cubes": []}
        => R9 "no such partner";
    a_cube_has_no_witness: "cube" {"/version": 2, "classification": {"cubes": []}}
        => M2 "no zero witness";
    a_witness_is_left_over: "triple-points" {"classification/cubes/-": null} => M2 "more witnesses";
    a_witness_is_for_another_partner: "triple-points" {"classification/cubes/0": 1}
        => R9 "another partner";
    the_hessian_is_said_to_vanish_on_the_line: "triple-points" {"classification/cubes/0": null}
        => R9 "whole line";
}

#[test]
fn a_point_with_two_tangents_is_no_cube_whatever_its_witness() {
    let named = edited("triple-points", json!({format!("{D6}/name"): "E6"}));
    assert_breaks(&named, "R18", "`graph.vertices`");
    let witness = named["proof"]["curve"]["classification"]["cubes"][0].clone();
    assert_breaks(&edit(named, json!({"classification/cubes/-": witness})), "M2", "more witnesses");
}

#[test]
fn a_class_cannot_be_left_out() {
    let bare = json!({format!("{D6}/name"): DROP, format!("{D6}/milnor"): DROP});
    assert_breaks(&edited("triple-points", bare), "R18", "`graph.vertices`");
}

//! S8 and S9: the ends, and sound witnesses under a false statement.

use serde_json::json;

use crate::forge::{BASES, DROP, assert_breaks, edited};

forgeries! {
    an_end_has_no_column: "umbrella" {"ends/3": DROP} => S8 "number of ends";
    a_point_is_omitted: "umbrella" {"/result/points/4": DROP} => S8 "number of `points`";
    a_point_is_added: "sphere" {"/result/points/-": BASES["cone"]["result"]["points"][0]}
        => S8 "number of `points`";
    a_coordinate_is_one_unit_too_high: "cone" {"/result/points/0/coordinates/2": "0.01"}
        => S8 "within one unit";
    a_coordinate_is_one_unit_too_low: "cone" {"/result/points/0/coordinates/0": "-0.01"}
        => S8 "within one unit";
    coordinates_are_those_of_the_frame: "umbrella"
        {"/result/points/1/coordinates": ["1.00", "-1.00", "0.00"]} => S8 "within one unit";
    the_digits_exceed_the_ball: "cone"
        {"digits": 4, "/result/points/0/coordinates": ["0.0000", "0.0000", "0.0000"]}
        => S8 "within one unit";
    the_decimal_point_is_moved: "umbrella" {"/result/points/3/coordinates/1": "80.0"}
        => S8 "`digits` places";
    a_coordinate_is_a_fraction: "umbrella" {"/result/points/3/coordinates/1": "8.00/3"}
        => S8 "`digits` places";
    a_coordinate_is_minus_zero: "cone" {"/result/points/0/coordinates/0": "-0.00"}
        => S8 "`digits` places";
    a_coordinate_is_no_number: "cone" {"/result/points/0/coordinates/0": ""} => S8 "not a decimal";

    a_torus_has_the_homology_of_a_sphere: "torus" {"/result/betti": [1, 0, 1]} => S9 "`betti`";
    the_euler_characteristic_is_false: "torus" {"/result/euler": 2} => S9 "`euler`";
    a_cone_is_nonsingular: "cone" {"/result/nonsingular": true} => S9 "`nonsingular`";

    a_component_is_omitted: "double-sphere-and-point" {"/result/components/1": DROP}
        => S9 "`components`";
    a_component_has_other_betti_numbers: "torus" {"/result/components/0/betti/2": 0}
        => S9 "`components`";
    a_component_has_another_characteristic: "torus" {"/result/components/0/euler": 2}
        => S9 "`components`";
    an_isolated_point_has_dimension_2: "double-sphere-and-point"
        {"/result/components/1/dimension": 2} => S9 "`components`";
    a_cone_is_bounded: "cone" {"/result/components/0/bounded": true} => S9 "`components`";
    an_isolated_point_is_a_smooth_component: "double-sphere-and-point"
        {"/result/components/1/nonsingular": true} => S9 "`components`";
    a_torus_has_genus_0: "torus" {"/result/components/0/genus": 0} => S9 "`components`";
    a_cone_has_a_genus: "cone" {"/result/components/0/genus": 0} => S9 "`components`";
    a_sphere_has_an_end: "sphere" {"/result/components/0/ends": 1} => S9 "`components`";

    the_pinch_point_is_smooth: "umbrella" {"/result/points/0/singular": false} => S9 "`points`";
    a_pole_is_singular: "double-sphere-and-point" {"/result/points/0/singular": true}
        => S9 "`points`";
    an_end_is_not_cut: "umbrella" {"/result/points/1/cut": false} => S9 "`points`";
    an_isolated_point_is_on_the_sphere: "double-sphere-and-point" {"/result/points/1/component": 0}
        => S9 "`points`";

    a_segment_runs_backwards: "umbrella" {"/result/segments/0/points": [0, 4]} => S9 "`segments`";
    a_loop_is_closed: "sheared-node" {"/result/segments/1/points": null} => S9 "`segments`";
    the_handle_is_smooth: "umbrella" {"/result/segments/0/singular": false} => S9 "`segments`";
    the_equator_is_cut: "sphere" {"/result/segments/0/cut": true} => S9 "`segments`";
    a_segment_is_in_another_component: "double-sphere-and-point" {"/result/segments/0/component": 1}
        => S9 "`segments`";

    a_hemisphere_is_omitted: "sphere" {"/result/patches/1": DROP} => S9 "`patches`";
    a_patch_ends_on_another_segment: "cone" {"/result/patches/0/boundary/0/0/segment": 1}
        => S9 "`patches`";
    a_boundary_is_clockwise: "sphere" {"/result/patches/0/boundary/0/0/forward": false}
        => S9 "`patches`";
    a_patch_ends_at_the_isolated_point: "double-sphere-and-point"
        {"/result/patches/0/punctures/0": 1}
        => S9 "`patches`";
    a_patch_is_in_another_component: "double-sphere-and-point" {"/result/patches/0/component": 1}
        => S9 "`patches`";
}

#[test]
fn an_end_has_the_column_of_another_branch() {
    let other = &BASES["umbrella"]["proof"]["surface"]["ends"][1];
    assert_breaks(&edited("umbrella", json!({"ends/0": other})), "S8", "not beyond");
}

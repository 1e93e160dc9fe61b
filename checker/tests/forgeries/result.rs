//! R14, R16 and R18: sound witnesses under a false statement.

use crate::forge::DROP;

forgeries! {
    the_plane_has_other_cells: "circle" {"euler/plane": [2, 5, 4]} => R14 "`plane`";
    the_sides_of_an_oval_are_swapped: "line-and-conic"
        {"euler/ovals/0": {"inside": [1, 3, 2], "outside": [1, 2, 2]}} => R14 "`ovals`";
    an_inside_is_another_disc: "quartic" {"euler/ovals/1/inside": [0, 0, 1]} => R14 "`ovals`";
    an_oval_is_not_counted: "quartic" {"euler/ovals/1": DROP} => R14 "`ovals`";
    the_one_sided_component_is_an_oval: "line"
        {"euler/ovals": [{"inside": [0, 0, 1], "outside": [1, 2, 1]}]} => R14 "`ovals`";

    a_located_point_lacks_a_coordinate: "double-conic" {"/result/located/0/point/2": DROP}
        => R16 "number of coordinates";
    the_zero_vector_is_located: "double-conic" {"/result/located/0/point/0": "0"} => R16 "zero";
    a_denominator_is_zero: "circle" {"/result/located/0/point/0": "1/0"} => R16 "fraction";
    a_negative_denominator_mirrors_a_point: "cusp" {"/result/located/3/point/0": "1/-100"}
        => R16 "fraction";

    a_cusp_is_nonsingular: "cusp" {"/result/nonsingular": true} => R18 "`nonsingular`";
    nested_ovals_lie_apart: "quartic" {"/result/type": "<2>"} => R18 "`type`";
    the_one_sided_component_is_omitted: "cubic" {"/result/type": "<1>"} => R18 "`type`";
    a_singular_curve_has_a_viro_type: "cusp-at-infinity" {"/result/type": "<J>"} => R18 "`type`";
    an_isolated_point_is_an_oval: "isolated-point" {"/result/type": "[1;1<1>]"} => R18 "`type`";
    the_type_is_withheld: "circle" {"/result/type": null} => R18 "`type`";
    a_hyperbola_is_connected: "hyperbola" {"/result/components": 1} => R18 "`components`";
    a_projective_line_separates: "line" {"/result/regions": 2} => R18 "`regions`";
    a_hyperbola_has_two_ends: "hyperbola" {"/result/ends": 2} => R18 "`ends`";
    a_projective_curve_has_ends: "line" {"/result/ends": 0} => R18 "`ends`";
    a_cusp_is_a_node: "cusp" {"/result/singular": [4]} => R18 "`singular`";

    a_rotation_is_clockwise: "roy" {"/result/graph/vertices/0/edges": [0, 3, 2, 1]}
        => R18 "`graph.vertices`";
    a_multiplicity_is_false: "triple-point" {"/result/graph/vertices/0/point/multiplicity": 2}
        => R18 "`graph.vertices`";
    half_branches_are_false: "cusp" {"/result/graph/vertices/0/point/half_branches": 0}
        => R18 "`graph.vertices`";
    a_value_is_false: "cusp" {"/result/graph/vertices/0/point/coordinates/0/value": "1/1000"}
        => R18 "`graph.vertices`";
    a_last_digit_is_false: "irrational-nodes"
        {"/result/graph/vertices/1/point/coordinates/0/decimal": "1.415"} => R18 "`graph.vertices`";
    an_interval_is_that_of_the_conjugate: "irrational-nodes"
        {"/result/graph/vertices/1/point/coordinates/0/interval": ["-4", "0"]}
        => R18 "`graph.vertices`";
    an_edge_runs_backwards: "cusp" {"/result/graph/edges/0/vertices": [1, 0]}
        => R18 "`graph.edges`";
    the_sides_of_an_edge_are_swapped: "circle" {"/result/graph/edges/0/regions": [0, 1]}
        => R18 "`graph.edges`";
    an_isolated_point_touches_no_region: "isolated-point"
        {"/result/graph/regions/0/boundary/vertices/0": DROP} => R18 "`graph.regions`";
    the_outside_is_bounded: "circle" {"/result/graph/regions/0/bounded": true}
        => R18 "`graph.regions`";
    a_sample_is_in_another_region: "circle" {"/result/graph/regions/0/sample": ["0", "0"]}
        => R18 "`graph.regions`";
    a_sign_is_that_of_the_reduced_polynomial: "double-circle" {"/result/graph/regions/1/sign": -1}
        => R18 "`graph.regions`";
    a_defining_polynomial_is_false: "irrational-nodes" {"/result/defining_polynomials/0": "x^2 - 3"}
        => R18 "`defining_polynomials`";

    a_point_outside_is_inside: "circle" {"/result/located/2/place/region": 1} => R18 "`located`";
    a_point_near_the_curve_is_on_it: "circle" {"/result/located/1/point/1": "800000001/1000000000"}
        => R18 "`located`";
    a_point_beside_an_isolated_point_is_it: "isolated-point"
        {"/result/located/0/point/0": "1/1000000000000"} => R18 "`located`";

    the_codes_are_in_another_frame: "roy" {"/result/thom/frame/0/1": 1} => R18 "`thom.frame`";
    the_code_of_a_root_is_false: "roy" {"/result/thom/fibres/1/root": "-+"} => R18 "`thom.fibres`";
    the_code_of_a_point_is_false: "roy" {"/result/thom/fibres/1/points/0": "++"} => R18 "`thom.fibres`";
    the_code_of_a_half_branch_is_false: "roy" {"/result/thom/fibres/1/left/0/code": "+0"}
        => R18 "`thom.fibres`";
    a_half_branch_is_glued_to_another_point: "roy" {"/result/thom/fibres/1/left/1/point": 0}
        => R18 "`thom.fibres`";
}

//! L7, and the version that an arrangement needs.

use crate::forge::{DROP, part};

forgeries! {
    an_arrangement_is_labelled_version_1: "circle-and-chord" {"/version": 1} => R18 "version";
    a_set_has_the_proof_of_a_curve: "set-rays" {"/proof": part("tangent-line", "/proof")}
        => R18 "different kinds";

    there_are_no_factors: "tangent-line" {"reduction": []} => L7 "does not multiply";
    a_factor_without_branches_is_dropped: "point-below-line" {"reduction/0": DROP}
        => L7 "does not multiply";
    an_even_power_is_taken_for_odd: "circle-and-chord" {"reduction/1/1": 1}
        => L7 "does not multiply";
    a_factor_is_zero: "tangent-line" {"reduction/0/0": []} => L7 "final zero";
    a_curve_is_added_with_exponent_0: "tangent-line" {"reduction/-": [[["1"], ["1"]], 0]}
        => L7 "exponent is 0";
    an_exponent_is_huge: "tangent-line" {"reduction/0/1": u32::MAX} => L7 "too high a degree";

    the_line_at_infinity_is_not_examined: "parallel-lines" {"infinity": DROP} => R13 "`infinity`";
    an_affine_curve_has_points_at_infinity: "three-lines"
        {"infinity": part("parallel-lines", "/proof/arrangement/infinity")} => R13 "`infinity`";
    a_point_at_infinity_is_dropped: "parallel-lines"
        {"infinity/levels/3": DROP, "infinity/count/sturm/4": DROP} => R6 "count is 3, not 2";
    the_cells_are_miscounted: "three-lines" {"euler/plane": [2, 9, 8]} => R14 "`plane`";

    a_crossing_has_no_coordinates: "circle-and-chord" {"points/1": DROP} => L7 "number of `points`";
    a_fold_has_coordinates: "circle-and-chord" {"points/-": {"ratios": []}}
        => L7 "number of `points`";
    a_crossing_has_no_disc: "three-lines" {"plane/lines/0": {}} => R12 "has no disc";
    the_disc_is_not_of_the_last_curve: "three-lines" {"plane/lines/0/discs/0/0": 1}
        => R12 "has no disc";
    a_crossing_has_the_x_of_another: "circle-and-chord"
        {"points/0": part("circle-and-chord", "/proof/arrangement/points/1")} => R12 "its own line";
    the_interval_of_x_holds_a_fold: "circle-and-chord" {"points/0/ratios/0/interval/0": "-4"}
        => R12 "does not isolate";
    the_axis_is_of_another_pair: "parallel-lines" {"points/0/ratios/1/axis": 1}
        => R12 "other curves";
    the_axis_is_of_the_first_pair: "three-lines" {"axes/0/curves": [0, 1]} => R12 "other curves";
    the_axis_of_a_crossing_is_of_one_curve: "tangent-line" {"axes/0/curves": DROP}
        => R12 "other curves";
    the_axis_of_an_own_point_is_of_a_pair: "point-below-line" {"axes/0/curves": [0, 1]}
        => R12 "other curves";
    the_axis_of_a_lone_curve_is_of_another: "triangle" {"axes/0/curves": [1, 1]}
        => R12 "other curves";
    the_projection_is_of_another_pair: "parallel-lines"
        {"axes/2/projection": part("parallel-lines", "/proof/arrangement/axes/0/projection")}
        => R2 "not the true one";
    a_point_at_infinity_has_no_witness: "parallel-lines" {"points/1/zeros": DROP}
        => R12 "number of `zeros`";

    a_double_line_changes_the_sign: "circle-and-chord" {"/result/graph/regions/1/sign": -1}
        => R18 "`graph.regions`";
    a_triple_point_is_a_node: "three-lines" {"/result/graph/vertices/0/point/multiplicity": 2}
        => R18 "`graph.vertices`";
    a_point_has_the_result_of_its_mirror_image: "point-below-line"
        {"/result": part("point-above-line", "/result")} => R18 "`graph.regions`";
    a_point_is_located_across_a_line: "point-below-line" {"/result/located/1/point/1": "3/2"}
        => R18 "`located`";
    there_are_thom_codes: "three-lines" {"/result/thom": part("roy", "/result/thom")} => R18 "thom";
}

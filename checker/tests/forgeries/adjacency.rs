//! R7 and R8.

use crate::forge::DROP;

forgeries! {
    a_line_is_missing: "circle" {"lines/1": DROP} => R7 "number of lines";
    the_span_misses_the_root: "circle" {"lines/0/span": ["-1p-1", "1p-1"]} => R7 "span";
    the_span_reaches_the_next_root: "circle" {"lines/0/span/1": "1"} => R7 "span";
    the_span_is_reversed: "circle" {"lines/0/span": ["0", "-2"]} => R7 "do not ascend";
    a_box_has_no_upper_wall: "circle" {"lines/0/walls/1": DROP} => R7 "number of walls";
    the_walls_descend: "circle" {"lines/0/walls": ["1", "-1"]} => R7 "walls do not ascend";
    a_branch_crosses_a_wall: "circle" {"lines/0/walls/1": "1p-6"} => R7 "wall 1: f has no sign";
    /// f is positive at both ends of the wall, and zero in the middle.
    a_wall_runs_through_an_isolated_point: "isolated-point" {"lines/0/walls/1": "0"}
        => R7 "wall 1: f has no sign";
    an_isolated_point_passes_for_a_branch: "isolated-point" {"lines/0/boxes/0": null}
        => R7 "same sign";
    a_fold_passes_for_a_branch: "circle" {"lines/0/boxes/0": null} => R7 "same sign";
    a_level_borrows_a_branch_from_the_next_box: "isolated-point" {"lines/0/boxes/0/left": ["2"]}
        => R7 "between the walls";
    levels_cross_a_branch_twice: "roy" {"lines/0/boxes/0/right": ["1p-6", "0"]}
        => R7 "do not ascend";
    a_level_is_on_the_curve: "cusp" {"lines/0/boxes/0/right": ["1"]} => R7 "on the curve";
    a_cusp_loses_its_branches: "cusp" {"lines/0/boxes/0/right": []}
        => R7 "right numbers is 0, not 2";
    a_node_loses_its_left_branches: "irrational-nodes" {"lines/0/boxes/0/left": []}
        => R7 "left numbers is 0, not 2";
    a_branch_is_in_no_box: "quartic" {"lines/0/walls/3": DROP, "lines/0/boxes/2": DROP}
        => R7 "left numbers is 3, not 4";

    a_cusp_passes_for_a_fold: "cusp"
        {"lines/0/fibre": DROP, "lines/0/boxes/0/disc": DROP, "lines/0/boxes/0/singular": DROP}
        => R8 "order of the root is 3";
    an_isolated_point_is_left_off_its_line: "isolated-point"
        {"lines/0/fibre": DROP, "lines/0/walls/0": DROP, "lines/0/boxes/0": DROP}
        => R8 "order of the root is 2";
    an_empty_box_beside_a_fold_holds_a_point: "circle"
        {"lines/0/walls/-": "2", "lines/0/boxes/-": {"left": [], "right": [], "thom": "0+"}}
        => R8 "not null is 2";
    a_fold_and_a_branch_make_one_point: "quartic"
        {"lines/0/walls/1": DROP, "lines/0/boxes/1": DROP, "lines/0/boxes/0/left/-": "-1"}
        => R8 "not 2 and 0";
    a_fold_is_singular: "circle" {"lines/0/boxes/0/singular": {"multiplicity": 2, "ratios": []}}
        => R8 "`singular`";
    a_fold_has_a_disc: "circle" {"lines/0/boxes/0/disc": {"centre": "0", "radius": "1p-2"}}
        => R8 "`disc`";
    a_fold_bends_the_other_way: "circle" {"lines/0/boxes/0/thom": "0-"} => R8 "`thom`";
}

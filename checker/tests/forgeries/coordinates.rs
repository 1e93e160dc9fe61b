//! R12.

use crate::forge::DROP;

forgeries! {
    an_affine_point_is_at_infinity: "cusp" {"lines/0/boxes/0/singular/ratios/1": DROP}
        => R12 "no such chart";
    a_point_has_three_ratios: "cusp"
        {"lines/0/boxes/0/singular/ratios/-": {"root": 0, "interval": ["-1", "1"]}}
        => R12 "no such chart";
    a_point_at_infinity_is_finite: "cusp-at-infinity" {
        "lines/1/boxes/0/singular/ratios/-": {"axis": 0, "root": 0, "interval": ["-8", "1"]},
        "lines/1/boxes/0/singular/zeros": []
    } => R12 "chart has no sign";
    a_zero_coordinate_has_no_witness: "cusp-at-infinity" {"lines/1/boxes/0/singular/zeros": []}
        => R12 "number of `zeros`";
    a_coordinate_is_said_to_be_zero: "triangle" {"lines/0/boxes/1/singular/zeros/0": null}
        => R9 "coordinate 1";

    the_axis_is_for_the_other_coordinate: "irrational-nodes"
        {"lines/0/boxes/0/singular/ratios/0/axis": 0} => R12 "another ratio";
    the_axis_is_for_another_chart: "cusp-at-infinity" {"axes/0/chart": 2} => R12 "another ratio";
    there_is_no_axis: "cusp" {"axes": DROP} => R12 "no such axis";
    y_is_read_from_the_projection_to_x: "irrational-nodes"
        {"lines/0/boxes/0/singular/ratios/1": {"root": 0, "interval": ["-4", "0"]}}
        => R12 "no axis";
    x_is_read_from_a_frame_that_moves_it: "cusp-at-infinity"
        {"lines/1/boxes/0/singular/ratios/0": {"root": 1, "interval": ["-1p-1", "1p-1"]}}
        => R12 "no axis";
    x_is_that_of_another_line: "irrational-nodes"
        {"lines/0/boxes/0/singular/ratios/0": {"root": 1, "interval": ["0", "4"]}}
        => R12 "own line";
    y_is_another_root_of_the_axis: "irrational-nodes"
        {"lines/0/boxes/0/singular/ratios/1": {"axis": 0, "root": 0, "interval": ["-1", "1"]}}
        => R12 "ball of the point";
    y_is_another_root_in_a_wide_interval: "irrational-nodes"
        {"lines/0/boxes/0/singular/ratios/1": {"axis": 0, "root": 0, "interval": ["-1", "3"]}}
        => R12 "does not isolate";
    the_interval_is_that_of_another_root: "irrational-nodes"
        {"lines/0/boxes/0/singular/ratios/1/root": 0} => R12 "does not isolate";
    the_interval_holds_both_conjugates: "irrational-nodes"
        {"lines/0/boxes/0/singular/ratios/0/interval": ["-4", "4"]} => R12 "does not isolate";
    there_are_more_digits_than_are_known: "irrational-nodes" {"digits": 30}
        => R12 "round differently";
}

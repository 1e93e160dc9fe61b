//! L3.

use crate::forge::{DROP, part};

forgeries! {
    the_last_strip_is_missing: "circle-and-chord" {"plane/strips/4": DROP} => L3 "number of strips";
    the_only_strip_is_missing: "set-plane" {"plane/strips": []} => L3 "number of strips";
    a_strip_is_sampled_beyond_its_left_line: "three-lines"
        {"plane/strips/1": part("three-lines", "/proof/arrangement/plane/strips/0")}
        => L3 "not between";
    a_strip_is_sampled_beyond_its_right_line: "three-lines"
        {"plane/strips/0": part("three-lines", "/proof/arrangement/plane/strips/1")}
        => L3 "not between";
    x_is_the_upper_end_of_an_interval: "three-lines" {"plane/strips/1/x": "1p-41"}
        => L3 "not between";
    x_is_the_lower_end_of_an_interval: "three-lines" {"plane/strips/0/x": "-1p-41"}
        => L3 "not between";
    there_is_no_level: "set-plane" {"plane/strips/0/levels": []} => L3 "number of levels";
    a_level_is_left_over: "tangent-line" {"plane/strips/0/levels/-": "8"} => L3 "number of levels";
    the_order_is_read_downwards: "tangent-line"
        {"plane/strips/1/levels": ["4", "1p-1", "-1"], "plane/strips/1/curves": [1, 0]}
        => L3 "do not ascend";
    a_branch_is_left_out: "tangent-line"
        {"plane/strips/0/levels/2": DROP, "plane/strips/0/curves/1": DROP}
        => L3 "number of branches";
    a_curve_that_is_not_involved_is_listed: "circle-and-chord"
        {"plane/strips/4/levels/-": "4", "plane/strips/4/curves/-": 1} => L3 "number of branches";
    /// Nothing else says on which side of the line the circle begins.
    a_new_oval_is_not_placed: "circle-and-chord"
        {"plane/strips/1/levels/3": DROP, "plane/strips/1/curves/2": DROP}
        => L3 "number of branches";
    there_is_no_such_curve: "tangent-line" {"plane/strips/0/curves/1": 2}
        => L3 "number of its branches";
    a_branch_is_given_to_another_curve: "circle-and-chord" {"plane/strips/1/curves/1": 1}
        => L3 "number of its branches";
    a_tangency_is_a_change_of_places: "tangent-line" {"plane/strips/1/curves": [1, 0]}
        => L3 "no opposite signs";
    a_crossing_is_no_change_of_places: "three-lines" {"plane/strips/1/curves": [1, 0, 2]}
        => L3 "no opposite signs";
    a_level_is_on_a_curve: "tangent-line" {"plane/strips/0/levels/1": "1"}
        => L3 "no opposite signs";
}

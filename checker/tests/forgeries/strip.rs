//! R6, and the line at infinity of R13.

use crate::forge::DROP;

forgeries! {
    the_last_strip_is_missing: "circle" {"strips/2": DROP} => R6 "number of strips";
    the_only_strip_is_missing: "hyperbola" {"strips": []} => R6 "number of strips";
    a_strip_is_sampled_beside_its_oval: "circle" {
        "strips/1/x": "4",
        "strips/1/fibre": {"levels": ["0"], "count": {"sturm": ["+--", "+0-", "++-"]}}
    } => R6 "not between";
    a_strip_is_sampled_on_a_critical_line: "circle" {"strips/0/x": "-1"} => R6 "not between";
    a_strip_is_sampled_at_the_end_of_an_interval: "circle" {"strips/0/x": "-101p-8"}
        => R6 "not between";
    there_is_no_level: "circle" {"strips/0/fibre/levels": []} => R6 "no level";
    one_branch_is_crossed_twice: "circle" {"strips/1/fibre/levels": ["2", "0", "2"]}
        => R6 "do not ascend";
    a_level_invents_a_branch: "circle" {"strips/0/fibre/levels/-": "1"} => R6 "do not alternate";
    a_level_is_on_the_curve: "circle" {"strips/1/fibre/levels/1": "1"} => R6 "do not alternate";
    the_levels_pass_over_an_oval: "circle"
        {"strips/1/fibre": {"levels": ["2"], "count": {"sturm": ["+-+", "+++", "+++"]}}}
        => R6 "count is 2, not 0";

    the_line_at_infinity_is_not_examined: "quartic" {"infinity": DROP} => R13 "`infinity`";
    an_affine_curve_has_points_at_infinity: "circle"
        {"infinity": {"levels": ["0"], "count": {"sturm": ["+--", "+0-", "++-"]}}}
        => R13 "`infinity`";
    a_point_at_infinity_is_dropped: "line-and-conic"
        {"infinity/levels/3": DROP, "infinity/count/sturm/4": DROP} => R6 "count is 3, not 2";
    /// Two lines that meet at [1:0:0] look disjoint, and have no critical line.
    a_node_hides_at_infinity: "line" {
        "/polynomial": "y^2 - z^2", "projection/constant": "-4",
        "strips/0/fibre":
            {"levels": ["-2", "0", "2"], "count": {"sturm": ["+-+", "+-+", "-0+", "+++", "+++"]}},
        "infinity": {"levels": ["1"], "count": {"sturm": ["+-", "++", "++"]}}
    } => R4 "does not end in a constant";
    an_isolated_point_hides_at_infinity: "line" {
        "/polynomial": "y^2 + z^2", "projection/constant": "4",
        "strips/0/fibre": {"levels": ["0"], "count": {"sturm": ["+--", "+0-", "++-"]}},
        "infinity/levels": ["1"],
        "infinity/count": {"descartes": {
            "centre": "1", "scale": 0,
            "below": {"unit": -8, "tree": [null]}, "above": {"unit": -8, "tree": [null]}
        }}
    } => R6 "count is 2, not 0";
    x_is_an_end_of_the_interval_of_a_root: "cusp" {"strips/1/x": "1p-6"} => R6 "not between";
}

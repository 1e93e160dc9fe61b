//! R3 and R4.

use crate::forge::DROP;

forgeries! {
    a_part_of_the_line_has_no_leaf: "double-conic"
        {"projection/factors/0/count/descartes/above/tree/2": DROP} => R3 "ends before its tree";
    a_half_line_has_no_tree: "double-conic"
        {"projection/factors/0/count/descartes/below/tree": []} => R3 "ends before its tree";
    a_leaf_follows_the_tree: "double-conic"
        {"projection/factors/0/count/descartes/above/tree/-": null} => R3 "after its tree";
    a_split_is_at_the_start: "double-conic"
        {"projection/factors/0/count/descartes/above/tree/0/0": "0"} => R3 "ratio";
    a_split_is_at_the_end: "double-conic"
        {"projection/factors/0/count/descartes/above/tree/0/0": "1"} => R3 "ratio";
    a_split_is_outside: "double-conic"
        {"projection/factors/0/count/descartes/above/tree/0/0": "-1p-1"} => R3 "ratio";
    a_root_hides_at_the_centre: "double-conic"
        {"projection/factors/0/count/descartes/centre": "1"} => R3 "no sign";
    a_root_hides_between_two_leaves: "double-conic"
        {"projection/factors/0/count/descartes/scale": 0} => R3 "no sign";
    rounding_at_the_root_erases_the_signs: "double-conic"
        {"projection/factors/0/count/descartes/below/unit": 8} => R3 "no sign";
    rounding_at_a_split_erases_the_signs: "double-conic"
        {"projection/factors/0/count/descartes/above/tree/0/1": 8} => R3 "no sign";

    the_row_at_infinity_hides_two_roots: "circle"
        {"projection/roots": [], "projection/factors/0/count/sturm": ["+-+", "+-+"]} => R4 "row 1";
    the_row_at_minus_infinity_hides_two_roots: "circle"
        {"projection/roots": [], "projection/factors/0/count/sturm": ["+++", "+++"]} => R4 "row 0";
    a_row_at_a_point_is_false: "circle" {"strips/1/fibre/count/sturm/2": "--+"} => R4 "row 2";
    the_sequence_is_cut_short: "circle" {"strips/0/fibre/count/sturm": ["+-", "+0", "++"]}
        => R4 "not the signs";
    a_row_is_missing: "circle" {"strips/1/fibre/count/sturm/4": DROP} => R4 "number of rows";
    /// Sturm's theorem counts the root of x^3 once, which would make the cusp a fold.
    a_triple_root_counts_as_simple: "cusp" {
        "projection/factors/0/polynomial": ["0", "0", "0", "1"], "projection/factors/0/exponent": 1
    } => R4 "does not end in a constant";
}

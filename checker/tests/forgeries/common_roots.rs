//! R9.

use crate::forge::DROP;

forgeries! {
    the_curve_is_its_own_partner: "cusp" {"subresultants/0/with": {"dx": 0}}
        => R9 "no such partner";
    there_is_a_fourth_coordinate: "cusp" {"subresultants/0/with": {"coordinate": 3}}
        => R9 "no such partner";
    the_partner_is_zero: "cusp" {"subresultants/0/with": {"dy": 3}} => R9 "partner is zero";
    the_partner_is_zero_modulo_q: "isolated-point" {"subresultants/0/with": {"dx": 1}}
        => R9 "partner is zero";
    the_member_is_above_the_partner: "cusp" {"subresultants/0/member/-": ["1"]}
        => R9 "no such member";
    the_member_is_empty: "cusp" {"subresultants/0/member": []} => R9 "no such member";
    a_principal_coefficient_is_withheld: "roy" {"subresultants/0/principal/1": DROP}
        => R9 "number of principal coefficients";
    a_negative_modulus_flips_signs: "cubic" {"subresultants/0/modulo": ["0", "-1"]}
        => R9 "negative leading coefficient";
    the_modulus_is_constant: "cubic" {"subresultants/0/modulo": ["1"]} => R9 "constant";

    /// S_1 = (6x + 2x^4) y - 8x^3 is the gcd over x = 1. Over x = 0 it is zero, and so would
    /// seem to have any root.
    the_leading_coefficient_of_the_gcd_vanishes: "two-parabolas" {"lines/0/fibre/gcd": 1}
        => R9 "leading coefficient of the member";
    the_gcd_is_from_another_line: "roy" {"lines/1/fibre/gcd": 2} => R9 "does not vanish";
    /// The entry is true, but s_1 is not zero over the node.
    the_gcd_has_too_high_a_degree: "roy" {
        "subresultants/1/principal": [[], ["-8"]], "subresultants/1/member": [["-1"], ["-2"], ["3"]]
    } => R9 "does not vanish";
    the_gcd_is_with_another_partner: "triple-point" {"lines/0/fibre/gcd": 1}
        => R9 "another partner";
    the_gcd_is_no_entry: "cusp" {"lines/0/fibre/gcd": 1} => R9 "no such entry";

    a_zero_witness_is_for_another_derivative: "triple-point"
        {"lines/0/boxes/0/singular/derivatives": [1, 1]} => R9 "another partner";
    a_null_witness_is_for_a_partner_that_is_not_zero: "triple-point"
        {"lines/0/boxes/0/singular/derivatives/0": null} => R9 "whole line";
    /// Over x = 0, f_x = y has the node as a simple root, and a triple point needs a double one.
    a_zero_has_too_low_an_order: "two-parabolas" {
        "subresultants/-":
            {"with": {"dx": 1}, "modulo": ["0", "1"], "principal": [[]], "member": [[], ["1"]]},
        "lines/0/boxes/0/singular/multiplicity": 3,
        "lines/0/boxes/0/singular/derivatives": [2, null]
    } => R9 "too few roots";
}

//! R17.

use crate::forge::DROP;

forgeries! {
    codes_have_no_proof: "roy" {"thom": DROP} => R17 "only one";
    a_proof_has_no_codes: "roy" {"/result/thom": DROP} => R17 "only one";
    a_line_has_no_witness: "roy" {"thom/lines/2": DROP} => R17 "number of lines";
    a_fibre_is_not_stated: "roy" {"/result/thom/fibres/2": DROP} => R17 "number of fibres";
    a_point_is_not_stated: "roy" {"/result/thom/fibres/1/points/1": DROP} => R17 "number of points";
    a_point_has_a_null_box: "roy" {"lines/1/boxes/0": null} => R17 "null";
    a_line_is_only_a_fold: "roy"
        {"lines/2/fibre": DROP, "lines/2/boxes/0/disc": DROP, "lines/2/boxes/1": null}
        => R17 "fold";

    /// Q'' = 6x is zero at the middle root, but without a divisor nothing proves it.
    a_zero_of_a_root_code_is_guessed: "three-folds" {
        "projection/factors": [{"polynomial": ["0", "-2", "0", "1"], "exponent": 1, "count":
            {"sturm": ["-+-+", "-+-+", "++-+", "+--+", "--++", "-+++", "++++", "++++"]}}],
        "projection/roots/1/factor": 0,
        "subresultants/0/modulo": DROP, "subresultants/0/principal": [], "lines/1/fibre/gcd": 0
    } => R17 "neither has a sign nor vanishes";

    the_discriminant_is_not_the_one_that_was_coded: "roy"
        {"/result/thom/discriminant": "-x^3 + x"} => R18 "thom";
    the_codes_are_those_of_the_negated_polynomial: "cusp"
        {"/polynomial": "x^3 - y^2", "reduction": [[[["0", "0", "0", "-1"], [], ["1"]], 1]],
         "/result/graph/regions/0/sign": -1, "/result/graph/regions/1/sign": 1}
        => R17 "changes the sign";

    a_sign_of_a_point_is_said_to_be_zero: "roy" {"/result/thom/fibres/1/points/0": "+0"}
        => R17 "no witness";
    a_false_zero_has_a_null_witness: "roy"
        {"/result/thom/fibres/1/points/0": "+0", "thom/lines/1/zeros/0": [null]} => R9 "whole line";
    a_zero_of_a_point_is_given_a_sign: "thom-zeros"
        {"/result/thom/fibres/1/points/1": "00-+", "thom/lines/1/zeros/1": []} => R17 "no sign";
    a_witness_is_left_over: "roy" {"thom/lines/1/zeros/0": [null]} => R17 "more witnesses";
    a_point_has_no_list_of_zeros: "roy" {"thom/lines/1/zeros/1": DROP} => R17 "`zeros`";

    a_generic_gcd_is_missing: "roy" {"thom/generic": []} => R17 "`generic`";
    a_generic_gcd_is_for_another_derivative: "roy" {"thom/generic": [0]} => R9 "another partner";
    a_generic_gcd_holds_on_one_line_only: "roy"
        {"subresultants/3/modulo": ["0", "1"], "subresultants/3/member": [["-80"]]}
        => R17 "`modulo`";
    a_generic_gcd_has_too_high_a_degree: "roy" {
        "subresultants/3/principal": [["-80", "-60", "c0", "a0"]],
        "subresultants/3/member": [["-c", "-c"], ["24"]]
    } => R17 "`principal`";
    /// f_yy changes sign on a branch at x = 4/5, so the codes at x0 are not those beside the root.
    the_span_passes_a_change_of_code: "roy" {"lines/2/span/0": "33p-6", "lines/2/walls/1": "5p-2"}
        => R17 "no sign on the span";

    a_half_branch_has_no_disc: "roy" {"thom/lines/0/right/2": DROP} => R17 "number of discs";
    one_half_branch_is_coded_twice: "cusp" {"thom/lines/0/right/1/centre": "-1"}
        => R17 "not above";
    a_disc_holds_no_half_branch: "cusp" {"thom/lines/0/right/1/centre": "4"} => R17 "give 1";
    a_wide_disc_makes_a_sign_zero: "roy" {"thom/lines/0/left/0/radius": "1p-5"}
        => R17 "not shown to vanish";
    a_wide_disc_makes_the_first_sign_zero: "cusp" {"thom/lines/0/right/0/radius": "1"}
        => R17 "not shown to vanish";
}

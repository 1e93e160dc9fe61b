//! F9 and F10: sound witnesses under a false statement.

use serde_json::json;

use crate::forge::{DROP, check, edited, part};

forgeries! {
    a_rational_multiplicity_is_false: "three-factors" {"/result/rational/1/1": 1}
        => F9 "`rational`";
    a_list_is_not_sorted: "three-factors" {"/result/rational": [[2, 2], [1, 1], [3, 1]]}
        => F9 "`rational`";
    it_is_irreducible_over_c: "sum-of-squares" {"/result/complex": [[2, 1]]} => F9 "`complex`";
    conjugates_are_listed_once: "sum-of-squares" {"/result/complex/1": DROP} => F9 "`complex`";
    it_is_irreducible_over_r: "conjugate-parabolas" {"/result/real": [[4, 1, 1]]} => F9 "`real`";
    a_listed_dimension_is_false: "sum-of-squares" {"/result/real/0/2": -1} => F9 "`real`";
    the_constant_lacks_its_denominator: "three-factors" {"/result/constant": "3"}
        => F9 "`constant`";
    the_constant_is_not_in_lowest_terms: "three-factors" {"/result/constant": "6/4"}
        => F9 "`constant`";
    the_polynomial_is_negated: "sum-of-squares" {"/polynomial": "-x^2 - y^2"} => F9 "`constant`";
    the_generator_is_another: "sum-of-squares" {"/result/generator": "t"} => F9 "`generator`";
    the_generator_is_a_variable: "sum-of-squares" {"/variables/0": "a", "/polynomial": "a^2 + y^2"}
        => F9 "`generator`";
    a_factor_is_not_stated: "three-factors" {"/result/factors/2": DROP} => F9 "number of stated";
    a_text_is_false: "three-factors" {"/result/factors/2/polynomial": "x^3 + y^2"}
        => F9 "`factors`";
    a_multiplicity_is_false: "three-factors" {"/result/factors/1/multiplicity": 1}
        => F9 "`factors`";
    an_absolute_factor_is_rational: "sum-of-squares" {"/result/factors/0/absolute/field": null}
        => F9 "`factors`";
    an_absolute_factor_lacks_its_lead: "two-real-points"
        {"/result/factors/0/absolute/polynomial": "2*x*y + a*x - a*y - 1"} => F9 "`factors`";
    a_pair_has_the_absolute_field: "norm-form"
        {"/result/factors/0/real/1/field/polynomial": "a^3 - 2"}
        => F9 "`factors`";
    an_interval_is_that_of_the_conjugate: "conjugate-parabolas"
        {"/result/factors/0/real/0/field/interval": ["1", "3/2"]} => F9 "`factors`";
    the_decimal_of_a_root_is_false: "norm-form" {"/result/factors/0/real/0/field/decimal": "1.27"}
        => F9 "`factors`";
    a_real_factor_is_false: "norm-form" {"/result/factors/0/real/0/polynomial": "x + a*y + a*z"}
        => F9 "`factors`";
    its_decimals_are_false: "norm-form" {"/result/factors/0/real/0/decimal": "x + 1.26*y - 1.59*z"}
        => F9 "`factors`";
    a_line_has_dimension_0: "norm-form" {"/result/factors/0/real/1/dimension": 0} => F9 "`factors`";
    the_proof_is_of_a_curve: "sum-of-squares" {"/proof": part("circle", "/proof")}
        => R18 "different kinds";

    labels_have_no_proof: "labelled-lines" {"factors": DROP} => F10 "only one of";
    labels_are_withheld: "labelled-lines" {"/result/factors": DROP} => F10 "only one of";
    the_factors_are_of_another_curve: "labelled-lines"
        {"factors": part("conjugate-parabolas", "/proof/factorization")} => F1 "do not multiply";
    the_factorization_of_a_curve_is_false: "labelled-lines"
        {"/result/factors/factorization/real/2/2": 1} => F9 "`real`";
    a_sample_is_too_near_an_edge: "point-near-line" {
        "strips/1/fibre/levels/1": "bp-3",
        "strips/1/fibre/count/sturm/2": "+---+",
        "factors/factors/0/real/0/fine": ["-3p-1", "-1"]
    } => F10 "no sign at a sample";
    an_edge_is_on_the_conjugate: "labelled-lines" {"/result/factors/edges/0": 1} => R18 "`factors.edges`";
    an_edge_has_no_label: "labelled-lines" {"/result/factors/edges/3": DROP} => R18 "`factors.edges`";
    a_node_is_on_one_factor: "labelled-lines" {"/result/factors/points/0": [0]} => R18 "`factors.points`";
    an_isolated_point_is_on_a_line: "labelled-lines" {"/result/factors/points/1": [0, 2]}
        => R18 "`factors.points`";
    a_point_at_infinity_is_not_on_that_line: "labelled-triangle" {"/result/factors/points/0": [1]}
        => R18 "`factors.points`";
}

#[test]
fn a_constant_has_no_factor() {
    let edits = json!({
        "/polynomial": "-14/4", "0": DROP, "/result/constant": "-7/2", "/result/factors": [],
        "/result/rational": [], "/result/complex": [], "/result/real": []
    });
    assert_eq!(check(&edited("sum-of-squares", edits).to_string()), Ok(()));
}

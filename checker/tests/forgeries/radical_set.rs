//! N6, and N3 for formulas.

use serde_json::{Value, json};

use crate::forge::{BASES, DROP, assert_breaks, check, edit, edited};

forgeries! {
    the_conjugate_text: "radical-wedge" {
        "/polynomial": "y >= -sqrt(2)*x and y > 0", "/result/polynomials/0": "y + sqrt(2)*x"
    } => N4 "polynomial 0: the pieces do not multiply";
    the_conjugate_piece: "radical-wedge" {"proof/powers/0/0/0": 1} => N4 "polynomial 0: the pieces do not multiply";
    /// Every witness is right for the mirror image, and the result is that of the wedge.
    the_result_of_the_conjugate: "radical-wedge" {
        "/polynomial": "y >= -sqrt(2)*x and y > 0", "/result/polynomials/0": "y + sqrt(2)*x", "proof/powers/0/0/0": 1
    } => A6 "`components`";
    the_conjugate_in_the_result: "radical-wedge" {"/result/polynomials/0": "y + sqrt(2)*x"} => A6 "not that of the formula";
    a_negative_factor: "radical-wedge" {
        "/polynomial": "y >= sqrt(2)*x and (1 - sqrt(2))*y > 0", "/result/polynomials/1": "(1 - sqrt(2))*y"
    } => A6 "is not the derived one";
    a_polynomial_without_powers: "radical-wedge" {"proof/powers/1": DROP} => N4 "length of `powers`";
    powers_of_zero: "radical-wedge" {
        "/polynomial": "y >= sqrt(2)*x and sqrt(2)^2 > 2", "/result/polynomials/1": "0"
    } => N4 "too high a degree";
    three_variables: "radical-wedge" {"/variables/-": "z"} => A1 "number of variables";
    the_apex_inside: "radical-wedge" {"/result/located/0": 0} => A6 "`located`";
}

/// The certificate for y^2 = 2, under a formula with radicals.
fn cancelling(formula: &str) -> Value {
    let base = &BASES["conjugate-lines"];
    let inner = json!({"polynomial": base["polynomial"], "proof": base["proof"]});
    let edits = json!({"/polynomial": formula, "/result": base["result"]});
    edit(edited("cancelling-radicals", json!({"/proof/radicals/geometry/rational": inner})), edits)
}

#[test]
fn radicals_that_cancel_leave_the_same_formula() {
    assert_eq!(check(&cancelling("(y - sqrt(2))*(y + sqrt(2)) = 0").to_string()), Ok(()));
    for other in ["(y - sqrt(2))*(y + sqrt(2)) <= 0", "(y - sqrt(2))^2 = 0", "not y^2 = sqrt(2)^2"]
    {
        assert_breaks(&cancelling(other), "N3", "another one");
    }
}

//! N4 and N5: the pieces of a rational arrangement, and the curve that some of them make.

use serde_json::json;

use crate::forge::{BASES, DROP, check, edited};

forgeries! {
    the_conjugate_text: "radical-circle" {"/polynomial": "x^2 + y^2 + sqrt(2)"} => N4 "do not multiply";
    the_conjugate_piece: "radical-circle" {"powers/0/0": 1} => N4 "do not multiply";
    /// The text is x^2 + y^2 + a now, and the piece is still x^2 + y^2 - a.
    the_conjugate_field: "radical-circle" {
        "/proof/radicals/interval": ["-2", "-1"], "/proof/radicals/values/0/0/1": "-1"
    } => N4 "do not multiply";
    /// Every witness is right for this empty curve, and the result is that of its conjugate.
    the_result_of_the_conjugate: "radical-circle" {
        "/polynomial": "x^2 + y^2 + sqrt(2)", "powers/0/0": 1, "proof/euler/plane": [0, 2, 3]
    } => R18 "`type`";
    the_mirror_image: "radical-lines" {"/polynomial": "y*(y + sqrt(2)*x)", "powers/0/0": 1} => R18 "`graph";

    a_curve_without_its_list: "radical-lines" {"pieces/1": DROP} => N4 "length of `pieces`";
    a_missing_piece: "radical-circle" {"pieces/0/1": DROP} => N4 "curve 0: the pieces do not multiply";
    a_piece_too_many: "radical-circle" {"pieces/0/-": [[["0", "1"]]]} => N4 "curve 0: the product has too high a degree";
    a_constant_piece: "radical-circle" {"pieces/0/-": [[], [["1"]]]} => N4 "a piece is constant";
    /// It is (a^2 - 2) x.
    a_piece_that_is_zero_in_the_field: "radical-circle" {"pieces/0/-": [[["0", "-2"]], [], [["0", "1"]]]} => N4 "a piece is constant";
    a_part_with_a_final_zero: "radical-circle" {"pieces/0/0/1/-": []} => N4 "final zero";
    no_such_piece: "radical-circle" {"powers/0/0": 2} => N4 "no such piece";
    /// It would add the piece to the curve, and not to the product.
    the_exponent_zero: "radical-lines" {"powers/-": [1, 0]} => N4 "exponent is 0";
    a_huge_exponent: "radical-circle" {"powers/0/1": u32::MAX} => N4 "too high a degree";
    a_missing_power: "radical-lines" {"powers/1": DROP} => N4 "do not multiply";
    /// The piece is (a - 1) times the true one, and a - 1 has no sign on the interval.
    orders_without_a_sign: "radical-point" {
        "/proof/radicals/interval": ["1p-2", "2"], "pieces/0/0": [[["0", "0", "2"], [], ["-2"]], [["0", "0", "-1"], [], ["2"]]]
    } => N4 "orders of the pieces do not add up";
    a_singular_frame: "radical-circle" {"proof/frame/0": [0, 1, 0]} => N4 "frame is singular";

    three_variables: "radical-circle" {"/variables/-": "z"} => N5 "number of variables";
    the_zero_polynomial: "radical-circle" {"/polynomial": "sqrt(2)^2 - 2"} => N5 "is zero";
    a_proof_of_factors: "radical-circle" {"proof/factors": BASES["three-factors"]["proof"]["factorization"]} => N5 "`factors`";
    stated_factors: "radical-circle" {"/result/factors": BASES["labelled-lines"]["result"]["factors"]} => R18 "`factors`";
    a_curve_with_a_final_zero: "radical-circle" {"proof/reduction/0/0/-": []} => N5 "final zero";
    a_form_that_is_none: "radical-conic" {"/polynomial": "x^2 + y^2 - sqrt(2)*z"} => N5 "not homogeneous";
    the_pole_on_the_curve: "radical-conic" {"/polynomial": "x^2 + y*z - sqrt(2)*z^2"} => N5 "[0:1:0]";
    the_pole_on_the_arrangement: "radical-conic" {"proof/reduction/0/0/0/-": "1"} => N5 "[0:1:0]";
    a_frame_that_is_not_affine: "radical-circle" {"proof/frame/2/0": 1} => N5 "not affine";
    a_mirrored_frame: "radical-circle" {"proof/frame/0/0": -1} => N5 "orientation";
    a_missing_point: "radical-lines" {"proof/points": []} => N5 "number of `points`";
    the_multiplicity_in_the_norm: "radical-lines" {"/result/graph/vertices/0/point/multiplicity": 3} => R18 "`graph.vertices`";
    the_opposite_sign: "radical-circle" {"/polynomial": "(1 - sqrt(2))*(x^2 + y^2 - sqrt(2))"} => R18 "`graph.regions`";
    a_point_in_another_place: "radical-lines" {"/result/located/0/place": {"edge": 0}} => R18 "`located`";
}

#[test]
fn the_other_root_may_be_the_generator() {
    let edits = json!({"/proof/radicals/interval": ["-2", "-1"], "/proof/radicals/values/0/0/1": "-1", "powers/0/0": 1});
    assert_eq!(check(&edited("radical-circle", edits).to_string()), Ok(()));
}

//! A5.

use serde_json::json;

use crate::forge::{DROP, check, edited, part};

forgeries! {
    a_height_is_missing: "conjugate-lines" {"heights/1": DROP} => A5 "too few";
    a_region_has_a_height: "annulus" {"heights": part("conjugate-lines", "/proof/set/heights")}
        => A5 "too many";
    a_height_is_a_root_of_zero: "conjugate-lines" {"heights/0/polynomial": []} => A5 "constant";
    a_height_has_a_final_zero: "conjugate-lines" {"heights/0/polynomial/-": "0"} => A5 "final zero";
    the_interval_is_reversed: "set-rays" {"heights/0/interval": ["1", "-1"]} => A5 "do not ascend";
    a_height_is_taken_for_rational: "conjugate-lines"
        {"heights/1": {"polynomial": ["-7", "5"], "interval": ["1", "2"]}} => A5 "does not divide";
    the_conjugate_root_is_the_height: "conjugate-lines"
        {"heights/0": part("conjugate-lines", "/proof/set/heights/1")} => A5 "not between";
    the_lower_root_is_the_height: "conjugate-lines"
        {"heights/1": part("conjugate-lines", "/proof/set/heights/0")} => A5 "not between";
    the_interval_misses_the_root: "conjugate-lines" {"heights/1/interval": ["2", "3"]}
        => A5 "not opposite";
    the_height_is_that_of_another_element: "punctured-line" {"heights/0/polynomial": ["1", "1"]}
        => A5 "does not divide";
    the_interval_is_too_wide_to_round: "conjugate-lines" {"heights/1/interval": ["1", "2"]}
        => R12 "round differently";

    the_conjugate_root_is_the_sample: "conjugate-lines"
        {"/result/components/0/sample": part("conjugate-lines", "/result/components/1/sample")}
        => A6 "stated `components`";
    the_interval_of_a_sample_holds_both_roots: "conjugate-lines"
        {"/result/components/0/sample/1/interval/1": "8"} => A6 "stated `components`";
    the_conjugate_point_is_the_sample: "two-solutions"
        {"/result/components/0/sample": part("two-solutions", "/result/components/1/sample")}
        => A6 "stated `components`";
    a_point_has_the_ratios_of_its_conjugate: "two-solutions"
        {"points/0": part("two-solutions", "/proof/set/points/1")} => R12 "its own line";
    a_point_is_missing: "two-solutions" {"points/1": DROP} => A5 "too few `points`";
    a_puncture_has_coordinates: "set-puncture" {"points": [{"ratios": []}]}
        => A5 "too many `points`";
    a_point_has_no_ratios: "set-point-below" {"points/0/ratios": []} => R12 "no such chart";
    a_point_has_no_axis: "set-point-below" {"axes": DROP} => R12 "no such axis";
    a_sample_stays_in_the_frame: "punctured-line" {"/result/components/0/sample": [
        {"decimal": "0.00", "value": "0"}, {"decimal": "1.00", "value": "1"}
    ]} => A6 "stated `components`";
}

/// The frame stretches and shifts, and reverses y. The heights are -√2 and √2.
#[test]
fn a_height_is_carried_through_any_frame() {
    let sample = |x, [x0, x1]: [&str; 2], y, [y0, y1]: [&str; 2]| {
        json!([
            {"decimal": x, "polynomial": 0, "interval": [x0, x1]},
            {"decimal": y, "polynomial": 1, "interval": [y0, y1]}
        ])
    };
    let edits = json!({
        "/polynomial": "(y - 3)^2 = 8", "/result/polynomials/0": "y^2 - 6*y + 1",
        "frame": [[-1, 3, 5], [0, -2, 3], [0, 0, 1]],
        "/result/components/0/sample": sample("0.76", ["-19", "5"], "5.83", ["3", "19"]),
        "/result/components/1/sample": sample("9.24", ["5", "29"], "0.17", ["-13", "3"]),
        "/result/defining_polynomials": ["x^2 - 10*x + 7", "y^2 - 6*y + 1"]
    });
    assert_eq!(check(&edited("conjugate-lines", edits).to_string()), Ok(()));
}

//! B7.

use crate::forge::{DROP, part};

forgeries! {
    a_component_has_no_sample: "hollow-ball" {"samples": []} => B7 "too few `samples`";
    a_branch_point_has_no_sample: "viviani" {"samples/1": DROP} => B7 "branch point 0: there are too few";
    a_sample_is_left_over: "hollow-ball" {"samples/-": {}} => B7 "too many `samples`";

    a_branch_has_no_interval: "viviani" {"samples/0/y": DROP} => B7 "no `y`";
    the_interval_is_beside_the_branch: "viviani" {"samples/0/y": ["-3p-2", "-1p-1"]}
        => B7 "does not hold the branch";
    the_interval_is_that_of_the_next_branch: "viviani" {"samples/0/y": ["3p-2", "1"]}
        => B7 "does not hold the branch";
    the_interval_passes_the_lower_level: "viviani" {"samples/0/y/0": "-1p20"}
        => B7 "does not hold the branch";

    a_sheet_has_no_discs: "hemisphere" {"samples/0/discs": []} => B7 "too few `discs`";
    the_upper_sheet_has_no_discs: "under-a-paraboloid" {"samples/0/discs/1": DROP}
        => B7 "too few `discs`";
    a_sheet_is_passed_over: "hemisphere" {"samples/0/discs/0/0": DROP} => S5 "number of discs";
    the_discs_are_of_the_other_surface: "under-a-paraboloid"
        {"samples/0/discs/0/0/centre": "1"} => S5 "no root";
    a_solid_has_no_height: "under-a-paraboloid" {"samples/0/z": DROP} => B7 "no `z`";
    the_height_is_on_the_floor: "under-a-paraboloid" {"samples/0/z": "0"} => B7 "not between";
    the_height_is_on_the_ceiling: "under-a-paraboloid" {"samples/0/z": "1"} => B7 "not between";

    a_coordinate_has_no_root: "viviani" {"samples/0/roots/1": DROP} => B7 "too few `roots`";
    an_exact_coordinate_has_a_root: "under-a-paraboloid"
        {"samples/0/roots": part("viviani", "/proof/space/samples/0/roots")} => B7 "too many `roots`";
    the_root_is_the_conjugate_above: "hemisphere"
        {"samples/0/roots/0/root": 1, "samples/0/roots/0/interval": ["0", "2"]} => B7 "leave the interval";
    the_root_is_the_conjugate_below: "nodal-projection"
        {"samples/0/roots/1/root": 0, "samples/0/roots/1/interval": ["-2", "0"]} => B7 "leave the interval";
    the_interval_holds_both_conjugates: "hemisphere" {"samples/0/roots/0/interval/1": "2"}
        => B7 "does not isolate";
    the_root_is_not_in_the_interval: "hemisphere" {"samples/0/roots/0/root": 1}
        => B7 "does not isolate";
    an_eliminant_does_not_exist: "hemisphere" {"eliminants": []} => B7 "no such eliminant";
    an_eliminant_serves_two_systems: "viviani" {"samples/1/roots/2/eliminant": 3}
        => B7 "other equations";
    an_eliminant_is_false: "hemisphere" {"eliminants/0/projection/factors/0/polynomial/0": "-2"}
        => R2 "eliminant 0";
    y_is_not_eliminated: "viviani" {"eliminants/2/resultant": DROP} => B7 "no `resultant`";
    the_first_resultant_is_false: "viviani" {"eliminants/3/resultant/0/2": "5"} => R2 "eliminant 3";
    the_first_resultant_has_a_final_zero: "viviani" {"eliminants/3/resultant/-": []}
        => B7 "final zero";
}

//! `certificates/schema.json` admits the valid certificates, and no malformed one.

use std::sync::LazyLock;

use jsonschema::Validator;
use serde_json::{Value, json};

use crate::forge::{BASES, DROP, edited, nodes};

static SCHEMA: LazyLock<Validator> = LazyLock::new(|| {
    let schema: Value = include_str!("../../../certificates/schema.json").parse().unwrap();
    jsonschema::draft202012::new(&schema).unwrap()
});

#[test]
fn valid_certificates_conform() {
    for (name, base) in &*BASES {
        SCHEMA.validate(base).unwrap_or_else(|error| panic!("{name}: {error}"));
    }
}

#[test]
fn no_object_takes_an_unknown_key_and_no_value_is_unconstrained() {
    for (name, base) in &*BASES {
        for (pointer, node) in nodes(base) {
            let edits = match node {
                Value::Object(_) => json!({format!("{pointer}/smooth"): true}),
                _ => json!({&pointer: 0.5}),
            };
            assert!(!SCHEMA.is_valid(&edited(name, edits)), "{name}: {pointer}");
        }
    }
}

#[test]
fn malformed_certificates_do_not_conform() {
    let edits = json!({
        "/version": 99,
        "/variables/1": "x",
        "/variables/-": "z",
        "/polynomial": "x²",
        "/proof": {},
        "/result/kind": "projective-curve",
        "/result/ends": DROP,
        "/result/type": null,
        "/result/components": -1,
        "/result/graph/regions/0/bounded": DROP,
        "/result/graph/regions/0/sign": 0,
        "/result/graph/regions/0/sample/0": "0.5",
        "/result/graph/regions/0/sample/1": "3/1",
        "/result/graph/vertices/0/point/coordinates/0/polynomial": 0,
        "/result/graph/vertices/0/point/coordinates/0/decimal": ".5",
        "/result/located/0/place/edge": 0,
        "frame/2": DROP,
        "frame/0/0": 1u64 << 31,
        "infinity": {"levels": ["0"], "count": {"sturm": ["+", "+", "+"]}},
        "projection/constant": "-4p0",
        "projection/factors/0/exponent": 0,
        "projection/factors/0/polynomial/0": "0x0",
        "projection/factors/0/polynomial/1": "A",
        "projection/factors/0/count/sturm/0": "-1",
        "projection/roots/0/interval/-": "1",
        "strips/0/x": "1p",
        "strips/1/x": "01",
        "lines/0/boxes/0/thom": "+0",
        "lines/0/boxes/0/disc": ["0", "1"],
        "subresultants/0/with": {"dy": 0},
        "subresultants/-": {"with": {"principal": [2, 1]}, "principal": [], "member": [[]]},
        "subresultants/0": {"with": {"curve": 0}, "principal": [], "member": [[]]},
        "axes/0/curves": [0, 0],
        "euler": DROP
    });
    for (pointer, value) in edits.as_object().unwrap() {
        assert!(!SCHEMA.is_valid(&edited("cusp", json!({pointer: value}))), "{pointer}");
    }
}

#[test]
fn malformed_arrangements_do_not_conform() {
    let edits = json!({
        "/version": 1,
        "/proof/curve": BASES["circle"]["proof"]["curve"],
        "reduction": DROP,
        "infinity": BASES["parallel-lines"]["proof"]["arrangement"]["infinity"],
        "plane/curves/1/subresultants/0/with": {"principal": [2, 1]},
        "plane/curves/1/subresultants/0/with/curve": -1,
        "plane/strips": [],
        "plane/strips/0/levels": [],
        "plane/strips/0/curves": DROP,
        "plane/lines/2/discs/0/1": DROP,
        "plane/lines/2/common": null,
        "points/0/ratios": DROP,
        "axes/0/curves/-": 2
    });
    for (pointer, value) in edits.as_object().unwrap() {
        let malformed = edited("tangent-circles", json!({pointer: value}));
        assert!(!SCHEMA.is_valid(&malformed), "{pointer}");
    }
    assert!(!SCHEMA.is_valid(&edited("parallel-lines", json!({"infinity": DROP}))));
}

#[test]
fn malformed_surfaces_do_not_conform() {
    let edits = json!({
        "/variables/2": DROP,
        "/proof": BASES["circle"]["proof"],
        "/result": BASES["line"]["result"],
        "/result/betti/2": DROP,
        "/result/components/0/dimension": 3,
        "/result/components/0/genus": DROP,
        "/result/points/0/coordinates/0": "1/2",
        "/result/segments/0/points": [0],
        "/result/patches/0/boundary/0": [],
        "discriminant/0/0": [],
        "discriminant/0/1": 0,
        "chains/2": DROP,
        "chains/2/members/0": [],
        "plane": null,
        "plane/subresultants/0/with": {"coefficient": [3, 0]},
        "plane/subresultants/-": {"with": {"curve": 0}, "principal": [], "member": [[]]},
        "vertices/0/walls": [],
        "vertices/0/points/0/gradient/1": DROP,
        "vertices/0/points/0/gradient/0/gcd": [],
        "ends": DROP
    });
    for (pointer, value) in edits.as_object().unwrap() {
        assert!(!SCHEMA.is_valid(&edited("cone", json!({pointer: value}))), "{pointer}");
    }
}

#[test]
fn malformed_factorizations_do_not_conform() {
    let edits = json!({
        "/variables": ["x"],
        "/proof": BASES["circle"]["proof"],
        "/result/kind": DROP,
        "/result/rational/0/1": 0,
        "/result/complex/0/-": 1,
        "/result/real/0/2": 3,
        "/result/generator": "x",
        "/result/factors/0/absolute/field": DROP,
        "/result/factors/0/real": [],
        "/result/factors/0/real/0/field/interval/0": "1.25",
        "/result/factors/0/real/0/points/0/0": "1/2",
        "0/polynomial": [],
        "0/polynomial/0/0": [3, 0],
        "0/absolute/0/1": [],
        "0/exponent": 0,
        "0/field/polynomial": ["1"],
        "0/reduction/base/0": -1,
        "0/real/0/bracket/1": DROP,
        "0/real/1/pair/field": DROP,
        "0/zeros": {},
        "0/zeros/surface/result/kind": "surface",
        "0/zeros/surface/proof/reduction": [[[[["1"]]], 1]]
    });
    for (pointer, value) in edits.as_object().unwrap() {
        assert!(!SCHEMA.is_valid(&edited("norm-form", json!({pointer: value}))), "{pointer}");
    }
    let kind = json!({"/result/factors/factorization/kind": "factorization"});
    assert!(!SCHEMA.is_valid(&edited("labelled-lines", kind)));
    assert!(!SCHEMA.is_valid(&edited("cone", json!({"/result/kind": DROP}))));
}

#[test]
fn malformed_sets_do_not_conform() {
    let edits = json!({
        "/version": 1,
        "/variables/-": "z",
        "/variables/0": "or",
        "/polynomial": "x - y",
        "/proof": BASES["circle"]["proof"],
        "/result/dimension": 3,
        "/result/betti/-": 0,
        "/result/polynomials": [],
        "/result/components/0/dimension": -1,
        "/result/components/0/open": DROP,
        "/result/components/0/sample/1": DROP,
        "/result/components/0/signs/0": 2,
        "/result/locate/0/-": "1",
        "/result/located/0": -1,
        "basis/0": [["1"]],
        "powers/0/0/1": 0,
        "plane/pairs": DROP,
        "points": [{}],
        "heights/0/polynomial": ["1"],
        "digits": DROP
    });
    for (pointer, value) in edits.as_object().unwrap() {
        assert!(!SCHEMA.is_valid(&edited("punctured-line", json!({pointer: value}))), "{pointer}");
    }
    assert!(!SCHEMA.is_valid(&edited("circle", json!({"/polynomial": "x^2 + y^2 < 1"}))));
    assert!(SCHEMA.is_valid(&edited("circle", json!({"/version": 2}))));
}

#[test]
fn malformed_sets_in_space_do_not_conform() {
    let of_surfaces = json!({
        "/version": 1,
        "/variables/2": DROP,
        "/proof": BASES["annulus"]["proof"],
        "/result/dimension": 4,
        "/result/betti/2": DROP,
        "/result/components/0/betti/2": DROP,
        "/result/components/0/sample/2": DROP,
        "/result/locate/0/2": DROP,
        "surfaces/0": [[["1"]]],
        "curves/0": [["1"]],
        "lift": {},
        "lift/intersection": BASES["viviani"]["proof"]["space"]["lift"]["intersection"],
        "lift/surfaces/lifted": -1,
        "lift/surfaces/resultants/2/powers/0/1": 0,
        "lift/surfaces/vertices/0/fibres/0": {},
        "lift/surfaces/vertices/0/common/0/other": DROP,
        "samples/0/z": null,
        "eliminants": DROP
    });
    let of_a_curve = json!({
        "/result/graph/vertices/0/half_branches": 2,
        "/result/graph/edges/0/vertices/-": 0,
        "/result/graph/edges/0/closed": DROP,
        "lift/intersection/vertices/0/1": DROP,
        "samples/0/roots/0/interval": DROP,
        "eliminants/0/projection": DROP
    });
    let of_the_plane = json!({"/result/graph": {"vertices": [], "edges": []}});
    for (base, edits) in
        [("under-a-paraboloid", of_surfaces), ("viviani", of_a_curve), ("annulus", of_the_plane)]
    {
        for (pointer, value) in edits.as_object().unwrap() {
            assert!(!SCHEMA.is_valid(&edited(base, json!({pointer: value}))), "{pointer}");
        }
    }
}

#[test]
fn malformed_radicals_do_not_conform() {
    let of_a_curve = json!({
        "/version": 1,
        "/result": BASES["radical-wedge"]["result"],
        "/proof/radicals/interval": DROP,
        "/proof/radicals/values/0/1": "0",
        "/proof/radicals/geometry": BASES["radical-sphere"]["proof"]["radicals"]["geometry"],
        "pieces/0": [],
        "powers/0/1": 0,
        "proof/infinity": BASES["parallel-lines"]["proof"]["arrangement"]["infinity"],
        "proof/factors": BASES["three-factors"]["proof"]["factorization"]
    });
    let of_a_surface = json!({
        "reduction": [], "norms/0/0": {"dx": 1}, "first/count": DROP, "vertices/0/0/smooth": 2, "vertices/0/1/0/disc": DROP
    });
    let of_factors = json!({
        "/result/norm": DROP, "/result/factors/0/real/0/multiplicity": DROP, "result/norm": "x", "line/1": DROP
    });
    for (base, edits) in [
        ("radical-circle", of_a_curve),
        ("radical-conic", json!({"proof/infinity": DROP})),
        ("radical-cone", of_a_surface),
        ("radical-factors", of_factors),
        (
            "cancelling-radicals",
            json!({"proof": BASES["radical-circle"]["proof"], "polynomial": DROP}),
        ),
        ("cancelling-radicals", json!({"proof": BASES["sphere"]["proof"]})),
        ("three-factors", json!({"/result/norm": "x", "/result/factors/0/real/0/multiplicity": 1})),
        ("labelled-lines", json!({"/result/factors/factorization/norm": "x"})),
    ] {
        for (pointer, value) in edits.as_object().unwrap() {
            assert!(!SCHEMA.is_valid(&edited(base, json!({pointer: value}))), "{base}: {pointer}");
        }
    }
}

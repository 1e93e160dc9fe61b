//! The worked examples of Arnon and McCallum, of Roy, and of Cheng, Gao and Li.

use harnack::Witness;
use harnack::claim::{Curve, HalfBranch};
use serde_json::{Value, json};

use crate::support::{certify, curve, curve_with};

pub const QUARTIC: &str = "y^4 - 2*x*y^3 - x^2*y^2 + y^2*z^2 + 2*x^3*y + x^2*z^2 - z^4";

fn proof(text: &str, witness: Witness) -> Value {
    let certificate: Value =
        certify(text, |options| options.witness = witness).to_json().parse().unwrap();
    certificate["proof"].as_object().unwrap().values().next().unwrap().clone()
}

#[test]
fn the_quartic_of_arnon_and_mccallum_has_their_cells_and_euler_counts() {
    assert_eq!(curve(QUARTIC).r#type.unwrap(), "<1<1>>");
    let proof = proof(QUARTIC, Witness::Auto);
    assert_eq!(proof["frame"], json!([[1, 0, 0], [0, 1, 0], [0, 0, 1]]));
    let inner = json!({"inside": [0, 1, 2], "outside": [7, 18, 11]});
    let outer = json!({"inside": [5, 14, 10], "outside": [0, 3, 3]});
    assert_eq!(proof["euler"], json!({"plane": [11, 23, 13], "ovals": [inner, outer]}));
}

#[test]
fn its_certificate_has_the_five_kinds_of_witness() {
    let proof = proof(QUARTIC, Witness::Auto);
    for witness in [
        "/projection/roots/1/interval",
        "/strips/0/fibre/count/sturm/0",
        "/lines/0/boxes/0/thom",
        "/lines/0/walls/3",
        "/euler/ovals/1",
    ] {
        assert!(proof.pointer(witness).is_some(), "{witness}");
    }
}

#[test]
fn sturm_tables_can_prove_every_count() {
    for text in [QUARTIC, "(y^2 - x^5)*(x^2 + y^6 - 3)", "x^6 + y^6 - x*y*z^4"] {
        assert!(proof(text, Witness::Auto).to_string().contains("descartes"));
        assert!(!proof(text, Witness::Sturm).to_string().contains("descartes"));
    }
}

#[test]
fn roys_example_has_her_codes_and_gluing() {
    let thom =
        curve_with("(y^2 + x^2 - 1)*(y - x - 1)", |options| options.thom = true).thom.unwrap();
    assert_eq!(thom.discriminant, "x^3 - x");
    let side = |branches: &[HalfBranch]| {
        branches
            .iter()
            .map(|branch| format!("{}:{}", branch.code, branch.point))
            .collect::<Vec<_>>()
            .join(" ")
    };
    let fibres = thom.fibres.iter();
    let found: Vec<_> = fibres
        .map(|f| [f.root.clone(), f.points.join(" "), side(&f.left), side(&f.right)])
        .collect();
    let expected = [
        ["+-", "00", "+-:0", "+-:0 -+:0 ++:0"],
        ["-0", "+- 0+", "+-:0 -+:1 ++:1", "+-:0 -+:1 ++:1"],
        ["++", "0- ++", "+-:0 --:0 ++:1", "++:1"],
    ];
    assert_eq!(found, expected);
}

/// The decimals and the half-branches of each singular point, sorted.
fn singular_points(curve: &Curve) -> Vec<(String, usize)> {
    let points = curve.graph.vertices.iter().flat_map(|vertex| &vertex.point);
    let mut points: Vec<_> = points
        .map(|p| {
            (format!("{} {}", p.coordinates[0].decimal, p.coordinates[1].decimal), p.half_branches)
        })
        .collect();
    points.sort();
    points
}

const G3: &str = "(2*y^2 - 8*y - 2*x^2 + x^3 + 8)";
const G4: &str = "(2*y^2 + 8*y - 2*x^2 + x^3 + 8)";

#[test]
fn example_2_of_cheng_gao_and_li_has_one_node_three_arcs_and_three_cells() {
    let curve = curve_with(G3, |options| options.digits = 0);
    assert_eq!(singular_points(&curve), [("0 2".into(), 4)]);
    assert_eq!((curve.graph.edges.len(), curve.regions, curve.ends), (3, 3, Some(2)));
}

#[test]
fn example_3_has_five_singular_points_sixteen_arcs_and_twelve_cells() {
    let curve = curve_with(&format!("x*(x - 2)*{G3}*{G4}"), |options| options.digits = 3);
    let expected = [
        ("-1.510 0.000", 4),
        ("0.000 -2.000", 6),
        ("0.000 2.000", 6),
        ("2.000 -2.000", 4),
        ("2.000 2.000", 4),
    ];
    assert_eq!(singular_points(&curve), expected.map(|(point, branches)| (point.into(), branches)));
    assert_eq!((curve.graph.edges.len(), curve.regions, curve.ends), (16, 12, Some(8)));
    assert_eq!(curve.graph.regions.iter().filter(|region| region.bounded == Some(true)).count(), 4);
}

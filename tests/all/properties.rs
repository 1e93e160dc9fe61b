//! Laws that every answer obeys, on seeded random curves.

use harnack::Witness;
use harnack::claim::{Curve, Place};

use crate::support::{Random, curve, curve_with, projective, substituted};

pub fn invariants(curve: &Curve) -> impl PartialEq + std::fmt::Debug + use<> {
    let points = curve.graph.vertices.iter().flat_map(|vertex| &vertex.point);
    let mut points: Vec<_> =
        points.map(|point| (point.half_branches, point.multiplicity)).collect();
    points.sort_unstable();
    (curve.r#type.clone(), curve.components, curve.regions, curve.ends, points)
}

#[test]
fn a_projective_type_survives_changes_and_repeated_factors_and_obeys_harnack() {
    let mut random = Random::new(1);
    let mut types = std::collections::BTreeSet::new();
    for round in 0..120 {
        // A small perturbation of a product has many ovals.
        let degrees = [2, 1 + round % 2, 1 + round % 3];
        let degree: i64 = degrees.iter().sum();
        let product = degrees.map(|degree| random.form(degree, 5, 1)).join("*");
        let text = format!("(1000*{product} + {})", random.form(degree, 9, 2));
        let found = curve(&text);
        let moved = substituted(&text, &random.linear_change(3));
        assert_eq!(invariants(&curve(&moved)), invariants(&found), "{text}");
        assert_eq!(invariants(&curve(&format!("-3*{text}^2"))), invariants(&found), "{text}");
        if let Some(r#type) = found.r#type {
            assert!(found.components as i64 <= (degree - 1) * (degree - 2) / 2 + 1);
            assert_eq!(r#type.contains('J'), degree % 2 == 1);
            types.insert(r#type);
        }
    }
    assert!(types.len() >= 8, "{types:?}");
}

#[test]
fn an_affine_type_survives_affine_changes_and_reflections() {
    let mut random = Random::new(2);
    for _ in 0..150 {
        let text = random.degenerate();
        let found = curve(&text);
        for change in [random.affine_change(2), vec!["y".into(), "x".into()]] {
            assert_eq!(
                invariants(&curve(&substituted(&text, &change))),
                invariants(&found),
                "{text}"
            );
        }
    }
}

#[test]
fn singular_projective_curves_keep_their_invariants_too() {
    let mut random = Random::new(3);
    for _ in 0..40 {
        let certificate =
            crate::support::certify(&random.degenerate(), |options| options.projective = true);
        let moved = substituted(&certificate.polynomial, &random.linear_change(3));
        assert_eq!(
            invariants(&projective(&moved)),
            invariants(&projective(&certificate.polynomial))
        );
    }
}

#[test]
fn the_graph_has_even_degrees_and_obeys_eulers_formula() {
    let mut random = Random::new(4);
    for _ in 0..300 {
        let text = random.degenerate();
        let found = curve(&text);
        let (graph, ends) = (harnack::embedded_graph(&found), found.ends.unwrap());
        assert_eq!(petgraph::algo::connected_components(&graph), found.components);
        assert!(ends % 2 == 0 && found.singular.iter().all(|degree| degree % 2 == 0), "{text}");

        // On the sphere, where the ends are one vertex: V - E + F = 1 + components.
        let mut sphere = graph.map(|_, _| (), |_, _| ());
        let infinity = sphere.add_node(());
        for end in
            graph.node_indices().filter(|&node| graph[node].is_some_and(|v| v.point.is_none()))
        {
            sphere.add_edge(end, infinity, ());
        }
        let components = petgraph::algo::connected_components(&sphere);
        assert_eq!(
            sphere.node_count() + found.regions,
            sphere.edge_count() + 1 + components,
            "{text}"
        );
    }
}

#[test]
fn each_sample_is_located_in_its_own_region() {
    let mut random = Random::new(5);
    for round in 0..60 {
        let (text, is_projective) = (random.degenerate(), round % 2 == 1);
        let regions = curve_with(&text, |options| options.projective = is_projective).graph.regions;
        let found = curve_with(&text, |options| {
            options.projective = is_projective;
            options.locate = regions.iter().map(|region| region.sample.join(",")).collect();
        });
        let places: Vec<Place> = found.located.iter().map(|location| location.place).collect();
        assert_eq!(places, (0..regions.len()).map(Place::Region).collect::<Vec<_>>(), "{text}");
    }
}

#[test]
fn thom_codes_and_sturm_tables_give_the_same_curve() {
    let mut random = Random::new(6);
    for _ in 0..80 {
        let text = random.degenerate();
        let other =
            curve_with(&text, |options| (options.thom, options.witness) = (true, Witness::Sturm));
        assert_eq!(invariants(&other), invariants(&curve(&text)), "{text}");
    }
}

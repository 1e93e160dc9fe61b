//! Surfaces: known ones, and properties that tie them to curves and to changes of coordinates.

use std::collections::BTreeMap;

use harnack::claim::surface::Surface;
use harnack::{Claim, Options};

use crate::support::{Random, assert_replays, curve, run, substituted};

const TORUS: &str = "(x^2 + y^2 + z^2 + 3)^2 - 16*(x^2 + y^2)";

/// Verified, and with the boundary of each boundary shown to be zero.
#[track_caller]
fn surface(text: &str) -> Surface {
    let certificate =
        harnack::surface(&text.parse().expect(text), &Options::default()).expect(text);
    assert_replays(&certificate);
    let Claim::Surface(surface) = certificate.result else { unreachable!() };
    for walk in surface.patches.iter().flat_map(|patch| &patch.boundary) {
        let mut boundary = BTreeMap::new();
        for step in walk {
            let Some([start, stop]) = surface.segments[step.segment].points else { continue };
            let sign = if step.forward { 1 } else { -1 };
            *boundary.entry(stop).or_insert(0) += sign;
            *boundary.entry(start).or_insert(0) -= sign;
        }
        assert!(boundary.values().all(|&count| count == 0), "{text}");
    }
    surface
}

/// What no change of coordinates alters.
fn invariants(surface: &Surface) -> Vec<String> {
    let mut list: Vec<String> = surface.components.iter().map(|c| format!("{c:?}")).collect();
    list.sort();
    list
}

const KNOWN: [(&str, [usize; 3], bool); 12] = [
    ("x^2 + y^2 + z^2 + 1", [0, 0, 0], true),
    ("x^2 + y^2 + z^2", [1, 0, 0], false),
    ("x^2 + y^2 - z^2", [1, 0, 0], false),
    ("x^2 + y^2 - z^2 - 1", [1, 1, 0], true),
    ("x^2 + y^2 - z^2 + 1", [2, 0, 0], true),
    ("x*y*z - 1", [4, 0, 0], true),
    ("x^2 - y^2*z", [1, 0, 0], false),
    ("x*y*z*(x + y + z - 1)", [1, 0, 1], false),
    ("(x^2 + y^2 - 1)^2 + z^2", [1, 1, 0], false),
    ("(x^2 + y^2 + z^2 - 2)*((x - 1)^2 + y^2 + z^2 - 2)", [1, 0, 3], false),
    ("(x^2 + y^2 + z^2 - 2)^2", [1, 0, 1], true),
    (TORUS, [1, 2, 1], true),
];

#[test]
fn known_surfaces_keep_their_shape_in_any_coordinates() {
    let mut random = Random::new(21);
    for (text, betti, nonsingular) in KNOWN {
        let plain = surface(text);
        assert_eq!((plain.betti, plain.nonsingular), (betti, nonsingular), "{text}");
        for _ in 0..2 {
            let moved = substituted(text, &random.affine_change(3));
            assert_eq!(invariants(&surface(&moved)), invariants(&plain), "{moved}");
        }
    }
}

#[test]
fn random_cubics_keep_their_shape_in_any_coordinates() {
    let mut random = Random::new(22);
    for _ in 0..15 {
        let text = format!(
            "{} + {} + {}",
            random.form(3, 2, 3),
            random.form(2, 2, 3),
            random.between(-1, 1)
        );
        let moved = substituted(&text, &random.affine_change(3));
        assert_eq!(invariants(&surface(&moved)), invariants(&surface(&text)), "{moved}");
    }
}

#[test]
fn genus_and_ends_are_found() {
    for (text, genus, ends) in [
        (TORUS, 1, 0),
        ("x^4 + y^4 + z^4 - 5*(x^2 + y^2 + z^2) + 11.8", 5, 0),
        ("x^2 + y^2 - z^2 - 1", 0, 2),
    ] {
        let [component] = &surface(text).components[..] else { panic!("{text}") };
        assert_eq!((component.genus, component.ends), (Some(genus), Some(ends)), "{text}");
        assert_eq!(component.bounded, ends == 0);
    }
}

#[test]
fn a_cylinder_has_the_homology_of_its_curve() {
    let mut random = Random::new(23);
    for _ in 0..25 {
        let text = random.degenerate();
        let (plane, cylinder) = (curve(&text), surface(&text));
        let bounded = plane.graph.regions.iter().filter(|region| region.bounded == Some(true));
        assert_eq!(cylinder.betti, [plane.components, bounded.count(), 0], "{text}");
        assert_eq!(cylinder.nonsingular, plane.nonsingular, "{text}");
    }
}

/// Over a nonsingular curve each positive region is doubled along its boundary.
#[test]
fn a_double_plane_follows_the_signs_of_the_regions() {
    let mut random = Random::new(24);
    for degree in [2, 3, 4, 4].repeat(6) {
        let text = random.form(degree, 30, 1).replace('z', "1");
        let (plane, double) = (curve(&text), surface(&format!("z^2 - {text}")));
        assert!(plane.nonsingular && double.nonsingular, "{text}");
        let shape = |region: &harnack::claim::Region| {
            let edges = &region.boundary.edges;
            let ovals = edges.iter().filter(|&&e| plane.graph.edges[e].vertices.is_none()).count();
            match region.bounded {
                Some(true) => (ovals - 1, 0),
                // The whole outside has two ends; otherwise each line bounds one.
                _ if edges.len() == ovals => (ovals.saturating_sub(1), 1 + usize::from(ovals > 0)),
                _ => (ovals, edges.len() - ovals),
            }
        };
        let positive = plane.graph.regions.iter().filter(|region| region.sign > 0);
        let copies = if plane.components == 0 { 2 } else { 1 };
        let mut expected: Vec<_> =
            positive.flat_map(|region| vec![shape(region); copies]).collect();
        let mut found: Vec<_> =
            double.components.iter().filter_map(|c| c.genus.zip(c.ends)).collect();
        expected.sort();
        found.sort();
        assert_eq!(found, expected, "{text}");
    }
}

#[test]
fn points_are_in_the_coordinates_of_the_user() {
    let cone = surface("(x - 1)*(y + 2) - (z - 0.5)*(x - 1) + (y + 2)*(z - 0.5)");
    let apex = cone.points.iter().find(|point| point.singular).unwrap();
    assert_eq!(apex.coordinates, ["1.0000000000", "-2.0000000000", "0.5000000000"]);
}

#[test]
fn a_person_reads_the_shape() {
    let spheres = "(x^2 + y^2 + z^2 - 1)*(x^2 + y^2 + z^2 - 4)";
    for (text, words) in [(TORUS, "a torus"), (spheres, "2 spheres")] {
        let output = run(&["surface", text]).stdout;
        assert!(output.contains(words) && output.contains("Verified"), "{output}");
    }
}

//! Sets in space: published counts, and laws that every answer obeys.

use harnack::claim::set::Set;
use harnack::{Claim, Options};

use crate::sets;
use crate::support::{Random, assert_replays, substituted};

fn in_space() -> Options {
    let mut options = Options::default();
    options.variables = Some(["x", "y", "z"].map(String::from).into());
    options
}

#[track_caller]
fn set_with(text: &str, locate: &[String]) -> Set {
    let mut options = in_space();
    options.locate = locate.to_vec();
    let certificate = harnack::set(&text.parse().expect(text), &options).expect(text);
    assert_replays(&certificate);
    let Claim::Set(set) = certificate.result else { unreachable!() };
    set
}

#[track_caller]
fn set(text: &str) -> Set {
    set_with(text, &[])
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort();
    items
}

/// All that a homeomorphism keeps of each component.
fn shape(set: &Set) -> Vec<(i8, Vec<usize>, [bool; 3])> {
    let components = set.components.iter();
    sorted(components.map(|it| (it.dimension, it.betti.clone(), [it.bounded, it.open, it.closed])))
}

/// The half-branches at each vertex, and the numbers of circles and of arcs.
fn graph(set: &Set) -> Option<(Vec<usize>, [usize; 2])> {
    let graph = set.graph.as_ref()?;
    let edges =
        [true, false].map(|closed| graph.edges.iter().filter(|it| it.closed == closed).count());
    Some((sorted(graph.vertices.iter().map(|it| it.half_branches)), edges))
}

impl Random {
    /// These touch each other, cross at singular points, and hold vertical lines.
    fn special_surface(&mut self) -> String {
        let shapes = [
            "x",
            "z",
            "x + y - z",
            "x^2 + y^2 + z^2 - 1",
            "x^2 + y^2 + z^2 - 4",
            "x^2 + y^2 - 1",
            "x^2 + y^2 - z^2",
            "y^2 + z^2",
            "x*z - y",
            "x^2 - y^2*z",
            "z - x^2 - y^2",
            "x*y",
        ];
        let shape = shapes[self.between(0, shapes.len() as i64 - 1) as usize];
        let moved = ["x", "y", "z"].map(|name| format!("{name} + {}", self.between(0, 3) / 3));
        format!("({})", substituted(shape, &moved))
    }

    fn space_formula(&mut self) -> String {
        let [a, b] = [(); 2].map(|()| {
            let comparison = ["<", "<=", "=", "=", "!=", ">=", ">"][self.between(0, 6) as usize];
            format!("{} {comparison} 0", self.special_surface())
        });
        format!("(({a}) {} ({b}))", ["&", "&", "|"][self.between(0, 2) as usize])
    }
}

#[test]
fn published_counts_hold() {
    let cubic = "2xyz - x^2 - y^2 - z^2 + 1 != 0";
    assert_eq!(set(cubic).betti[0], 6);
    assert_eq!(set(&format!("{cubic}, x^2 != 1, y^2 != 1, z^2 != 1")).betti[0], 43);
    assert_eq!(set("x^4+y^4+z^4 = 1, x^2+y^2+z^2 = 1.21").betti, [6, 6, 0]);
    assert_eq!(set("(x^2+y^2)^3 = 4x^2y^2(z^2+1), x^2+y^2+z^2 = 1").betti, [1, 11, 0]);
}

#[test]
fn the_answer_survives_affine_changes() {
    let mut random = Random::new(190);
    for _ in 0..40 {
        let text = random.space_formula();
        let [given, moved] = [set(&text), set(&substituted(&text, &random.affine_change(3)))];
        assert_eq!((shape(&moved), graph(&moved)), (shape(&given), graph(&given)), "{text}");
    }
}

#[test]
fn a_cylinder_agrees_with_its_base() {
    let mut random = Random::new(191);
    for _ in 0..20 {
        let text = random.formula();
        let raised =
            shape(&sets::set(&text)).into_iter().map(|(dimension, betti, [_, open, closed])| {
                (dimension + 1, [betti, vec![0]].concat(), [false, open, closed])
            });
        let expected = sorted(raised);
        assert_eq!(shape(&set(&text)), expected, "{text}");
        assert_eq!(shape(&set(&substituted(&text, &random.affine_change(3)))), expected, "{text}");
    }
}

#[test]
fn an_equation_agrees_with_the_surface() {
    let mut random = Random::new(192);
    for round in 0..30 {
        let [f, g] = [(); 2].map(|()| random.special_surface());
        let f = match round % 3 {
            0 => format!("{f}*{g}"),
            1 => format!("{f}*{g} + {}", random.between(-1, 1)),
            _ => format!("{} + {g}", random.form(3, 2, 4)),
        };
        let certificate = harnack::surface(&f.parse().unwrap(), &in_space()).unwrap();
        let Claim::Surface(surface) = certificate.result else { unreachable!() };
        let expected = surface.components.iter().map(|it| (it.betti.to_vec(), it.bounded));
        let found = set(&f).components.into_iter().map(|it| (it.betti, it.bounded));
        assert_eq!(sorted(found), sorted(expected), "{f}");
    }
}

#[test]
fn a_bounded_set_and_its_complement_obey_alexander_duality() {
    let mut random = Random::new(193);
    for _ in 0..40 {
        let text = format!("{} & (x^2 + y^2 + z^2 <= 4)", random.space_formula());
        let [b0, b1, b2] = set(&text).betti[..] else { unreachable!() };
        assert_eq!(set(&format!("~({text})")).betti, [b2 + 1, b1, b0], "{text}");
    }
}

#[test]
fn a_point_is_located_where_the_formula_holds_and_a_sample_in_its_component() {
    let mut random = Random::new(194);
    for _ in 0..40 {
        let text = random.space_formula();
        let points = [(); 8].map(|()| [(); 3].map(|()| random.between(-2, 1).to_string()));
        let found = set_with(&text, &points.each_ref().map(|point| point.join(",")));
        for (point, component) in points.iter().zip(&found.located) {
            let holds = sets::set(&substituted(&text, point)).dimension == 2;
            assert_eq!(component.is_some(), holds, "{text} at {point:?}");
        }
        let (mut samples, mut expected) = (Vec::new(), Vec::new());
        for (index, component) in found.components.iter().enumerate() {
            let rational: Option<Vec<_>> =
                component.sample.iter().map(|c| c.value.clone()).collect();
            assert!(rational.is_some() || component.dimension < 3, "{text}");
            expected.extend(rational.as_ref().map(|_| Some(index)));
            samples.extend(rational.map(|it| it.join(",")));
        }
        assert_eq!(set_with(&text, &samples).located, expected, "{text}");
    }
}

#[test]
fn known_curves_have_their_graphs() {
    for (text, vertices, edges) in [
        ("x^2 + y^2 + z^2 = 9, z^2 = 1", vec![], [2, 0]),
        ("x^2 + y^2 = 4, x^2 + z^2 = 4", vec![4, 4], [0, 4]),
        ("x*y = 0, y*z = 0, z*x = 0", vec![6], [0, 6]),
        ("y = x^2, z = x^3, 0 <= x < 2", vec![1], [0, 1]),
        ("y^2 = x^3, z = x", vec![], [0, 1]),
        ("x^2 + y^2 = 1, z = 0, x != 1", vec![], [0, 1]),
        ("z = 0, y*(x^2 + y^2 - 2) = 0, y >= 0", vec![3, 3], [0, 4]),
    ] {
        assert_eq!(graph(&set(text)), Some((vertices, edges)), "{text}");
    }
    assert_eq!(set("z = 0").graph, None);
}

#[test]
fn a_graph_has_the_euler_characteristic_of_its_curve() {
    let (mut random, mut graphs) = (Random::new(195), 0);
    for _ in 0..40 {
        let [f, g, h] = [(); 3].map(|()| random.special_surface());
        let text = format!("{f} = 0, {g} = 0, {h} >= 0");
        let found = set(&text);
        assert_eq!(found.graph.is_some(), found.dimension == 1, "{text}");
        let Some(graph) = &found.graph else { continue };
        graphs += 1;
        for (index, component) in
            found.components.iter().enumerate().filter(|it| it.1.dimension == 1)
        {
            let vertices = graph.vertices.iter().filter(|it| it.component == index).count();
            let edges = Vec::from_iter(graph.edges.iter().filter(|it| it.component == index));
            // An arc with an open end retracts, and a circle lacks the vertex of a loop.
            let loops = edges.iter().filter(|it| it.closed || it.vertices.len() == 2).count();
            assert_eq!(component.betti[1] + vertices.max(1), loops + 1, "{text}");
        }
        for (index, vertex) in graph.vertices.iter().enumerate() {
            let ends = graph.edges.iter().flat_map(|it| &it.vertices).filter(|&&end| end == index);
            assert_eq!(ends.count(), vertex.half_branches, "{text}");
        }
    }
    assert!(graphs >= 10, "{graphs}");
}

//! Curves whose answers are known by construction.

use harnack::claim::Place;
use harnack::{Error, Options, Watch};

use crate::support::{curve, curve_with, projective, run};

#[test]
fn projective_curves_in_special_position() {
    for (text, expected) in [
        ("5", "<0>"),
        ("z*(2*x^2 + y^2 + z^2)", "<J>"),
        ("z*(x^2 + 3*y^2 - 2*z^2)", "<J u 1>"),
        ("y - 3*x^2", "<1>"),
        ("x*y - 7", "<1>"),
        ("y^5 - x", "null"),
        ("x^8 + y^8 - 1", "<1>"),
        ("x^3*y + y^3*z + z^3*x", "<1>"),
        ("(x^2 + y^2 - 1)^3*(x^2 + y^2 - 5)^2", "<1<1>>"),
        ("(x^2 + (y - 2)^2 - 1)*(x^2 + (y + 2)^2 - 1)*(x^2 + y^2 - 16)", "<1<2>>"),
    ] {
        assert_eq!(projective(text).r#type.as_deref().unwrap_or("null"), expected, "{text}");
    }
}

#[test]
fn affine_types() {
    for (text, expected) in [
        ("-2/3", "<0>"),
        ("x^2 + y^2", "<1p>"),
        ("x - 3", "[1;1]"),
        ("y^3 - x^4", "[1;1]"),
        ("x*y", "[1 2;1 3;2 4;3 4]"),
        ("y^2 - x^2 + x^4", "<1[1 2;1;2]>"),
        ("(x^2 + y^2)*(x^2 + y^2 - 1)*((x - 5)^2 + y^2 - 1)", "<1 u 1<1p>>"),
    ] {
        assert_eq!(curve(text).r#type.unwrap(), expected, "{text}");
    }
}

#[test]
fn the_type_knows_that_a_reflection_acts_on_all_components_at_once() {
    // A rose with three petals, which hold no point, a point and an oval, has a handedness.
    let rose =
        "((x^2 + y^2)^2 - 8*x^3 + 24*x*y^2)*((x + 2)^2 + (y - 4)^2)*((x + 2)^2 + (y + 4)^2 - 1/4)";
    let (shifted, mirrored) = (rose.replace('x', "(x + 20)"), rose.replace('y', "(-y)"));
    let r#type = |a: &str, b: &str| curve(&format!("{a}*{b}")).r#type.unwrap();
    let both_mirrored = r#type(&shifted.replace('y', "(-y)"), &mirrored);
    assert_eq!(r#type(&shifted, rose), both_mirrored);
    assert_ne!(r#type(&shifted, &mirrored), both_mirrored);
}

#[test]
fn coordinates_are_exact_where_they_are_rational() {
    let curve = curve_with("(3*x - 1)*(y^2 - 2)*(y - 3*x)", |options| options.digits = 30);
    let points: Vec<_> = curve.graph.vertices.iter().flat_map(|vertex| &vertex.point).collect();
    let rational = points.iter().find(|p| p.coordinates.iter().all(|c| c.value.is_some())).unwrap();
    let values: Vec<_> = rational.coordinates.iter().flat_map(|c| c.value.as_deref()).collect();
    assert_eq!(values, ["1/3", "1"]);
    let heights: Vec<_> =
        points.iter().map(|point| point.coordinates[1].decimal.as_str()).collect();
    assert_eq!(heights.iter().filter(|&&y| y == "1.414213562373095048801688724210").count(), 2);
    assert!(curve.defining_polynomials.iter().all(|p| p.contains("^")));
}

#[test]
fn multiplicities_that_the_branches_do_not_show() {
    for (text, expected) in [
        ("y^2 - x^3", vec![(2, 2)]),
        ("x^2 - y^7", vec![(2, 2)]),
        ("x^6 + y^8", vec![(0, 6)]),
        ("(x^2 - 2)^3 - (y^2 - 3)^4*(y + 9)", vec![(2, 3); 4]),
        ("x*(x^2 + y^2)*(x^2 + 2*y^2) + y^6", vec![(2, 5)]),
    ] {
        let vertices = curve(text).graph.vertices.into_iter().flat_map(|vertex| vertex.point);
        assert_eq!(
            vertices.map(|p| (p.half_branches, p.multiplicity)).collect::<Vec<_>>(),
            expected,
            "{text}"
        );
    }
}

#[test]
fn projective_singular_points_are_given_in_their_last_chart() {
    let curve = curve("z*(x^2 - 2*y^2)*y");
    let points = curve.graph.vertices.iter().flat_map(|vertex| &vertex.point);
    let short = |decimal: &str| decimal[..decimal.len() - 8].to_owned();
    let mut points: Vec<Vec<_>> =
        points.map(|p| p.coordinates.iter().map(|c| short(&c.decimal)).collect()).collect();
    points.sort();
    let expected = [
        ["-1.41", "1.00", "0.00"],
        ["0.00", "0.00", "1.00"],
        ["1.00", "0.00", "0.00"],
        ["1.41", "1.00", "0.00"],
    ];
    assert_eq!(points, expected);
}

#[test]
fn located_points_fall_on_vertices_edges_and_regions() {
    let points = ["0,0", "-1,0", "3,6", "-1/2,0", "-0.9,0.01", "0,1", "-1,-5", "1,0"];
    let curve =
        curve_with("y^2 - x^2*(x + 1)", |options| options.locate = points.map(String::from).into());
    let places: Vec<Place> = curve.located.iter().map(|location| location.place).collect();
    let [Place::Vertex(0), Place::Edge(on_loop), Place::Edge(on_arm), ..] = places[..] else {
        panic!("{places:?}");
    };
    assert_eq!(curve.graph.edges[on_loop].vertices, Some([0, 0]));
    assert_ne!(on_loop, on_arm);
    assert_eq!((places[3], places[5]), (places[4], places[6]));
    assert!(places[3] != places[5] && places[5] != places[7] && places[7] != places[3]);
}

#[test]
fn a_derivative_may_share_a_factor_with_the_curve() {
    let thom = curve_with("y*(y^2 - x^2)", |options| options.thom = true).thom.unwrap();
    let codes: Vec<_> = thom.fibres[0].right.iter().map(|branch| branch.code.as_str()).collect();
    assert_eq!((codes, &thom.fibres[0].points), (vec!["+-", "-0", "++"], &vec!["00".to_owned()]));
}

/// Each of these has a fibre on which refinement alone never separates the choices that it makes.
#[test]
fn coincidences_at_short_numbers() {
    for (text, components, singular) in [
        // The only two branches meet at height 0, far from x = 0.
        ("y^2 - x^3 + 2*x^2 + 400*x + 2800", 2, vec![]),
        // Another branch passes through a short level right over a fold.
        ("(x - y^2)*(y - 1 - x)*(y + 1/2 - x)*(y - 2 + 3*x)", 1, vec![4; 6]),
        // Long coefficients over the root 0.
        ("x^2 + y^2*(10^40*y - 1)^2", 2, vec![0, 0]),
        ("10^40*(y^2 - x^3) - x^2", 1, vec![4]),
        ("x^3 + y^3", 1, vec![2]),
    ] {
        let curve = curve(text);
        assert_eq!((curve.components, curve.singular), (components, singular), "{text}");
    }
}

#[test]
fn features_at_extreme_scales() {
    assert_eq!(curve("(x^2 - 2)^2 + y^2 - 1/10^1000").r#type.unwrap(), "<2>");
    assert_eq!(curve("(x^2 - 2)^2 + y^2 + 1/10^1000").r#type.unwrap(), "<0>");
    assert_eq!(curve("(x^2 + y^2 - 1)*(x^2 + y^2 - 1 - 1/10^300)").r#type.unwrap(), "<1<1>>");
    assert_eq!(curve("((x - 10^200)^2 + y^2 - 1)*(x^2 + y^2 - 1/10^200)").r#type.unwrap(), "<2>");
}

#[test]
fn generated_curves_have_their_known_answers() {
    for file in ["patchworks", "degenerate"] {
        let run = run(&[
            "batch",
            "curve",
            &format!("{}/tests/data/{file}.jsonl", env!("CARGO_MANIFEST_DIR")),
        ]);
        assert_eq!(run.code, 0, "{}", run.stderr);
        assert!(run.json().len() >= 20);
    }
}

#[test]
fn a_cancelled_watch_stops_the_solver() {
    let mut options = Options::default();
    options.watch = Watch::default();
    options.watch.cancel();
    assert_eq!(harnack::curve(&"x^2 + y^2 - 1".parse().unwrap(), &options), Err(Error::Stopped));
}

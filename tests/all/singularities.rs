//! Milnor numbers, and the names of simple singular points.

use harnack::{Options, Witness};

use crate::support::{Random, certify, curve, curve_with, run};

/// The name of each point, or its Milnor number if it has none, sorted.
fn classes(text: &str, set: impl FnOnce(&mut Options)) -> String {
    let curve = curve_with(text, |options| {
        options.classify = true;
        set(options);
    });
    let points = curve.graph.vertices.into_iter().flat_map(|vertex| vertex.point);
    let mut names =
        Vec::from_iter(points.map(|it| it.name.unwrap_or(it.milnor.unwrap().to_string())));
    names.sort();
    names.join(" ")
}

/// Each has one real singular point.
const GERMS: [(&str, &str); 12] = [
    ("U^2 + 3*V^2", "A1"),
    ("U^2 - 2*V^3", "A2"),
    ("U^2 - 5*V^4", "A3"),
    ("U^3 + 2*V^3", "D4"),
    ("U^2*V + 3*V^4", "D5"),
    ("U^2*V - 2*V^5", "D6"),
    ("U^2*V + V^7", "D8"),
    ("U^3 + 2*V^4", "E6"),
    ("U^3 + 3*U*V^3", "E7"),
    ("U^3 - 2*V^5", "E8"),
    ("U^3 + 2*V^6", "10"),
    ("U^4 - 3*V^4", "9"),
];

#[test]
fn a_normal_form_keeps_its_name_in_other_coordinates() {
    let mut random = Random::new(18);
    for (form, name) in GERMS {
        let [a, b] = [0; 2].map(|_| random.between(-3, 3));
        let (line, bent) = (format!("(x + ({a})*y + 1/3)"), format!("(y + ({b})*x^2 - 2)"));
        for (u, v) in [("x", "y"), ("y", "x"), (&line, "(y - 1)"), (&bent, "(x + 1)")] {
            let text = form.replace('U', u).replace('V', v);
            assert_eq!(classes(&text, |_| {}), name, "{text}");
        }
    }
}

#[test]
fn other_multiple_roots_on_the_line_of_a_point_do_not_count_for_it() {
    for (text, names) in [
        ("y^2*(y^2 + 1)^2 - x^2", "A1"),
        ("y^2*(y^2 + 1)^2 - x^3", "A2"),
        ("y^2*(y - 1)^3 - x^2", "A1 A2"),
        ("y^4*(y^2 - 2)^3 - x^3", "D4 D4 E6"),
        ("x^3 - (y^2 - 2)^4*(y - 3)^2", "A2 E6 E6"),
        ("(x^3 - x)*(y^3 - y)", "A1 A1 A1 A1 A1 A1 A1 A1 A1"),
    ] {
        assert_eq!(classes(text, |_| {}), names, "{text}");
    }
}

#[test]
fn irrational_triple_points_are_told_apart() {
    assert_eq!(classes("(y - x^2)^3 - (x^2 - 3)^5", |_| {}), "E8 E8");
    assert_eq!(classes("(x^2 - 3)*((y - x)^2 - (x^2 - 3)^5)", |_| {}), "D7 D7");
}

#[test]
fn repeated_factors_do_not_count() {
    assert_eq!(classes("(y - x^2)^3*(y + x^2)^2", |_| {}), "A3");
    assert_eq!(classes("(x^2 + y^2 - 1)^2", |_| {}), "");
}

#[test]
fn points_at_infinity_are_classified() {
    assert_eq!(classes("y - x^4", |options| options.projective = true), "E6");
    assert_eq!(classes("y^2 - x^5", |options| options.projective = true), "A4 E8");
    assert_eq!(classes("x^2*y^2 + y^2*z^2 + z^2*x^2 - 2*x*y*z*(x + y + z)", |_| {}), "A2 A2 A2");
}

#[test]
fn the_other_options_give_the_same_classes() {
    let all = |options: &mut Options| {
        (options.thom, options.factors, options.witness) = (true, true, Witness::Sturm);
    };
    assert_eq!(classes("y^2*(y - 1)^3 - x^2", all), "A1 A2");
    assert_eq!(classes("(y - x)*((y - x)^2 - x^3)", all), "E7");
}

#[test]
fn without_the_flag_nothing_is_stated_and_the_version_stays() {
    let point = curve("y^2 - x^3").graph.vertices[0].point.clone().unwrap();
    assert_eq!((point.milnor, point.name), (None, None));
    let version = |classify| certify("y^2 - x^3", |options| options.classify = classify).version;
    assert_eq!([version(false), version(true)], [1, 2]);
    let point = |flags: &[&str]| {
        let json = run(&[&["curve", "x^4 - y^4", "--json"], flags].concat()).json();
        json[0]["graph"]["vertices"][0]["point"].to_string()
    };
    assert!(point(&[]).ends_with(r#""multiplicity":4}"#));
    assert!(point(&["--classify"]).ends_with(r#""milnor":9,"name":null}"#));
}

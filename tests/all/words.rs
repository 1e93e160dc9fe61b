//! What the text says about curves and surfaces.

use crate::support::run;

#[track_caller]
fn assert_says(arguments: &[&str], parts: &[&str]) -> String {
    let done = run(arguments);
    assert_eq!(done.code, 0, "{}", done.stderr);
    parts.iter().for_each(|part| assert!(done.stdout.contains(part), "{part}: {}", done.stdout));
    done.stdout
}

/// The coordinates on the line of each component.
fn points(text: &str) -> Vec<Vec<f64>> {
    let lines = text.lines().filter(|line| line.starts_with("Component"));
    let inner = lines.map(|line| line.split(['(', ')', '[', ']']).nth(1).expect(line));
    inner.map(|it| it.split([',', ':']).map(|c| c.trim().parse().unwrap()).collect()).collect()
}

#[test]
fn singular_points_are_named() {
    for (curve, words) in [
        ("y^2 - x^2 - x^3", ": node; 4 half-branches, multiplicity 2, Milnor number 1"),
        ("y^2 + x^2 - x^3", ": isolated point; multiplicity 2"),
        ("y^2 - x^3", ": cusp;"),
        ("y^2 - x^4", ": tacnode (A3);"),
        ("y^2 + x^4", ": isolated point (A3);"),
        ("y^3 - x^4", ": triple point (E6);"),
        ("x^4 - y^4", ": ordinary 4-fold point (not simple);"),
    ] {
        assert_says(&["curve", curve, "--classify"], &["1 real singular point", words]);
    }
}

#[test]
fn an_affine_type_is_put_into_words() {
    for (curve, words) in [
        ("y^2 - x^3 + x", "Type [1;1<1>]: an unbounded arc, with an oval on one side\n"),
        ("y*(x^2 + (y - 2)^2 - 1)*(x^2 + (y + 2)^2 - 1)", "one side, and an oval on the other"),
        ("y*(x^2 + (y - 2)^2 - 1)*(x^2 + (y - 5)^2 - 1)", "with two ovals on one side\n"),
        ("y^2 - x^3", ": an unbounded arc\n"),
        ("(x^2 + y^2)*(x^2 + y^2 - 1)", ": an oval (round an isolated point)\n"),
        ("y^2 - x^2 - x^3", ": a graph with one branch point, one loop and two ends\n"),
    ] {
        assert_says(&["curve", curve], &[words]);
    }
}

#[test]
fn each_component_of_a_curve_has_a_point_of_its_own() {
    let circles = "(x^2 + y^2 - 1)*(x^2 + y^2 - 4)*(x^2 + y^2 - 9)";
    for flags in [&[][..], &["--thom"], &["--projective"]] {
        let text = assert_says(&[&["curve", circles], flags].concat(), &["each inside the next"]);
        let square = |p: &Vec<f64>| (p[0] * p[0] + p[1] * p[1]) / p.get(2).map_or(1.0, |z| z * z);
        let mut squares = Vec::from_iter(points(&text).iter().map(|p| (1e6 * square(p)).round()));
        squares.sort_by(f64::total_cmp);
        assert_eq!(squares, [1e6, 4e6, 9e6], "{text}");
    }
    // This one is sheared.
    let branches = points(&assert_says(&["curve", "x*y - 1"], &["two unbounded arcs"]));
    assert!(branches.iter().all(|p| (p[0] * p[1] - 1.0).abs() < 1e-6));
    assert!(branches[0][0] * branches[1][0] < 0.0);
}

#[test]
fn repeated_factors_are_given_in_the_users_coordinates() {
    for (job, polynomial, words) in [
        ("curve", "(x*y - 1)^2*(x - 9)", "repeated factor (x*y - 1)^2."),
        ("curve", "x*y^3*(x + y - z)", "repeated factor y^3."),
        ("surface", "(x*y + z - 1)^2*(x - 2)", "repeated factor (x*y + z - 1)^2."),
        ("surface", "(x^2 + y^2 + z^2 - 1)*(z - 5)^3", "repeated factor (z - 5)^3."),
        ("surface", "(x*y*z - 1)^2", "repeated factor (x*y*z - 1)^2."),
        ("surface", "(x^2 + y^2 + z^2 - 1)*(x^2 + y^2 + (z - 5)^2 - 4)^2", "z^2 - 10*z + 21)^2."),
    ] {
        assert_says(&[job, polynomial], &[words]);
    }
    assert!(!run(&["curve", "4*x*y"]).stdout.contains("repeated"));
}

#[test]
fn nested_spheres_are_told_from_separate_ones() {
    let sphere = |x: i32, square: i32| format!("((x - {x})^2 + y^2 + z^2 - {square})");
    for (spheres, words) in [
        (&[(0, 1), (0, 4)][..], "homeomorphic to 2 spheres, one inside the other."),
        (&[(0, 1), (5, 4)], "homeomorphic to 2 spheres, neither inside the other."),
        (&[(0, 1), (0, 4), (9, 9)], "homeomorphic to 3 spheres, nested 2 deep."),
    ] {
        let product =
            Vec::from_iter(spheres.iter().map(|&(x, square)| sphere(x, square))).join("*");
        let text = assert_says(&["surface", &product], &[words]);
        for &(x, square) in spheres {
            let value = |p: &Vec<f64>| (p[0] - f64::from(x)).powi(2) + p[1] * p[1] + p[2] * p[2];
            let is_on = |p: &Vec<f64>| (value(p) - f64::from(square)).abs() < 1e-6;
            assert!(points(&text).iter().any(is_on), "{text}");
        }
    }
}

#[test]
fn a_singular_surface_has_its_betti_numbers_once_and_its_nodes_are_not_isolated_points() {
    let text = assert_says(&["surface", "x^2 + y^2 + z^2 + 2xyz - 1"], &["4 real singular points"]);
    assert!(text.matches("Betti").count() == 1 && !text.contains("isolated"), "{text}");
    assert_says(&["surface", "z^2 - x^2 - y^2 - 1"], &["It is homeomorphic to 2 planes."]);
}

#[test]
fn the_singular_points_of_a_surface_are_counted_and_not_stored() {
    let folder = tempfile::tempdir().unwrap();
    let file = crate::support::path(&folder, "surface.json");
    for (surface, number) in [("z", "0"), ("z^2 - (x^2 - 1)^2 - y^2", "2"), ("x^2 - y^2z", "null")]
    {
        let solved = run(&["surface", surface, "--json", "--certificate", &file]).json();
        for report in [solved, run(&["check", &file, "--json"]).json()] {
            assert_eq!(report[0].get("singular_points").unwrap().to_string(), number);
        }
        assert!(!std::fs::read_to_string(&file).unwrap().contains("singular_points"));
    }
}

//! Sets in space through the commands: words, batches, proofs, pictures and meshes.

use std::f64::consts::PI;
use std::fs;

use crate::support::{binary, finish, path, run};

const VIVIANI: &str = "x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1";

/// The length of the lines of an OBJ file, the volume within its triangles, and its number of points.
fn measures(formula: &str) -> (f64, f64, usize) {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "set.obj");
    let run = run(&["set", formula, "--vars", "x,y,z", "--mesh", &file, "--resolution", "24"]);
    assert_eq!(run.code, 0, "{}", run.stderr);
    let text = fs::read_to_string(file).unwrap();
    let rows = |letter: &str| -> Vec<Vec<f64>> {
        let own = text.lines().filter_map(|line| line.strip_prefix(letter));
        own.map(|line| line.split(' ').map(|word| word.parse().unwrap()).collect()).collect()
    };
    let vertices = rows("v ");
    let at = |number: f64| &vertices[number as usize - 1];
    let chord = |ends: &[f64]| {
        (0..3).map(|k| (at(ends[0])[k] - at(ends[1])[k]).powi(2)).sum::<f64>().sqrt()
    };
    let cone = |face: &Vec<f64>| {
        let [a, b, c] = [0, 1, 2].map(|k| at(face[k]));
        (0..3)
            .map(|k| a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]))
            .sum::<f64>()
            / 6.0
    };
    let length = rows("l ").iter().flat_map(|line| line.windows(2)).map(chord).sum();
    (length, rows("f ").iter().map(cone).sum(), rows("p ").len())
}

#[test]
fn a_mesh_has_the_length_and_the_volume_of_its_set() {
    for (formula, length, volume, points) in [
        ("1 <= x^2 + y^2 + z^2 < 4", 0.0, 28.0 / 3.0 * PI, 0),
        ("x > 0, y > 0, z > 0, x + y + z < 60", 0.0, 36_000.0, 0),
        ("x^2 + y^2 + z^2 = 25, z^2 = 9", 16.0 * PI, 0.0, 0),
        ("x^2 + y^2 + z^2 = 9, x^2 + z^2 = 9", 6.0 * PI, 0.0, 0),
        ("(x^2 + y^2 - 1)^2 + z^2 = 0", 2.0 * PI, 0.0, 0),
        ("x^2 + y^2 + z^2 = 1, x*y*z = 0", 6.0 * PI, 0.0, 0),
        ("x^2 + y^2 + z^2 <= 1 or (x = 0, y = 0, 0 < z < 3)", 2.0, 4.0 / 3.0 * PI, 0),
        ("x^2 = 2, y^2 = 3, z = x*y", 0.0, 0.0, 4),
    ] {
        let found = measures(formula);
        let is_near = |a: f64, b: f64| (a - b).abs() <= 0.03 * b;
        assert!(is_near(found.0, length) && is_near(found.1, volume), "{formula}: {found:?}");
        assert_eq!(found.2, points, "{formula}");
    }
}

#[test]
fn the_text_says_it_plainly() {
    for (formula, words) in [
        ("1 < x^2 + y^2 + z^2 < 4", "It is a bounded open solid with no loops and one cavity."),
        ("x^2 + y^2 = 1 + z^2", "It is an unbounded surface with one loop and no cavities."),
        ("x*y*z > 0", "4 components, no loops and no cavities; dimension 3"),
        ("x^2 = 1, y = x, z = 2", "2 solutions\nSolution 0: (-1, -1, 2)\nSolution 1: (1, 1, 2)\n"),
        (VIVIANI, "Vertex 0 at (2, 0, 0): a branch point with 4 half-branches\n"),
        (VIVIANI, "two arcs from vertex 0 back to it"),
    ] {
        let run = run(&["set", formula]);
        assert!(run.code == 0 && run.stdout.contains(words), "{}{}", run.stdout, run.stderr);
    }
    let located = run(&["set", VIVIANI, "--locate", "0,0,-2"]).stdout;
    assert!(
        located.contains("in real space (x, y, z)")
            && located.contains("(0, 0, -2) lies in component 0")
    );
}

#[test]
fn a_flag_of_the_other_dimension_is_refused_and_nothing_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let [png, svg, obj] = ["a.png", "a.svg", "a.obj"].map(|name| path(&folder, name));
    for (arguments, words) in [
        (&["x < y", "--mesh", &obj][..], "--mesh is for sets in space"),
        (&["x < y", "--plot", &png, "--ball", "2"], "--ball is for sets in space"),
        (&["x < y*z", "--plot", &png, "--cells"], "--cells is for sets in the plane"),
        (&["x < y*z", "--plot", &svg], "must end in .png or .html"),
        (&["x < y*z", "--plot", &png, "--digits", "2"], "--digits 6"),
        (&["x < y*z", "--locate", "1,2"], "needs the coordinates x,y,z"),
    ] {
        let run = run(&[&["set"], arguments].concat());
        assert!(run.code == 2 && run.stderr.contains(words), "{}", run.stderr);
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn every_kind_of_set_is_drawn_and_explained() {
    let folder = tempfile::tempdir().unwrap();
    let [file, png, page] = ["set.json", "set.png", "set.html"].map(|name| path(&folder, name));
    for (formula, note, rule) in [
        (VIVIANI, "", "(B8)"),
        ("x^2 + y^2 + z^2 = 4, z = x*y", "", "(B5)"),
        ("x*y*z < 0", "", "(B3)"),
        ("x != 0 or y != 0", "missing from a solid", "(B6)"),
        ("0 < 1", "no boundary", "(B7)"),
        ("z^2 < 0", "empty", "no point satisfies it (B6)"),
    ] {
        let files = ["--certificate", &file, "--plot", &png, "--plot", &page];
        let small = ["--size", "100", "--resolution", "8"];
        let drawn = run(&[&["set", formula, "--vars", "x,y,z"][..], &files, &small].concat());
        assert!(drawn.code == 0 && drawn.stderr.contains(note), "{formula}: {}", drawn.stderr);
        assert_eq!(drawn.stderr.is_empty(), note.is_empty(), "{formula}: {}", drawn.stderr);
        assert!(fs::read(&png).unwrap().starts_with(b"\x89PNG"));
        assert!(!fs::read_to_string(&page).unwrap().contains(formula) || !formula.contains('<'));
        let proof = run(&["explain", &file]);
        assert!(proof.stdout.contains(rule), "{formula}: {}{}", proof.stdout, proof.stderr);
    }
}

#[test]
fn a_batch_compares_three_betti_numbers_and_the_graph() {
    for (number, code) in [(4, 0), (3, 1)] {
        for layout in [
            r#"{"formula": "x*y = 0, z = 0", "graph": {"vertices": [{"half_branches": N}]}, "locate": [[0, 1, 0]], "located": [0]}"#,
            "formula;betti\nx*y*z > 0;N 0 0",
        ] {
            let input = layout.replace('N', &number.to_string());
            let run = finish(&mut binary(&["batch", "set", "-", "--strict"]), input.as_bytes());
            assert_eq!(run.code, code, "{}{}", run.stdout, run.stderr);
        }
    }
}

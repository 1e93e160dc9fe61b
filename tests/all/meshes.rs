//! Meshes, read back from their OBJ.

use std::collections::BTreeSet;
use std::fs;

use petgraph::unionfind::UnionFind;
use serde_json::Value;

use crate::support::{Random, path, run, substituted};

struct Obj {
    vertices: Vec<Vec<f64>>,
    faces: Vec<Vec<usize>>,
    lines: Vec<Vec<usize>>,
    result: Value,
}

fn mesh(text: &str, resolution: &str) -> Obj {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "surface.obj");
    let run = run(&["surface", text, "--json", "--mesh", &file, "--resolution", resolution]);
    assert_eq!(run.code, 0, "{text}: {}", run.stderr);
    let obj = fs::read_to_string(file).unwrap();
    let rows = |letter: &str| -> Vec<Vec<f64>> {
        let rows = obj.lines().filter_map(|line| line.strip_prefix(letter));
        rows.map(|row| row.split(' ').map(|number| number.parse().unwrap()).collect()).collect()
    };
    let indices = |letter: &str| {
        rows(letter).iter().map(|row| row.iter().map(|&k| k as usize - 1).collect()).collect()
    };
    Obj {
        vertices: rows("v "),
        faces: indices("f "),
        lines: indices("l "),
        result: run.json().remove(0),
    }
}

#[test]
fn a_mesh_has_the_certified_components_and_characteristic() {
    let mut random = Random::new(61);
    for text in [
        "x^2 + y^2 + z^2 + 1",
        "x^2 + y^2 + z^2",
        "x^2 + y^2 - z^2",
        "x*y*z - 1",
        "x^2 - y^2*z",
        "x^2*y^2 + y^2*z^2 + z^2*x^2 - x*y*z",
        "x*y*z*(x + y + z - 1)",
        "((x^2 + y^2 - 1)^2 + z^2)*(z - 1)",
        "(x^2 + y^2 + z^2 + 3)^2 - 16*(x^2 + y^2)",
    ] {
        for text in [text.into(), substituted(text, &random.affine_change(3))] {
            let obj = mesh(&text, "2");
            let sides = obj.faces.iter().flat_map(|f| [[f[0], f[1]], [f[1], f[2]], [f[2], f[0]]]);
            let chords =
                obj.lines.iter().flat_map(|line| line.windows(2)).map(|pair| [pair[0], pair[1]]);
            let edges: BTreeSet<_> =
                sides.chain(chords).map(|[a, b]| [a.min(b), a.max(b)]).collect();
            let (count, mut joined) = (obj.vertices.len(), UnionFind::new(obj.vertices.len()));
            edges.iter().for_each(|&[a, b]| _ = joined.union(a, b));
            assert_eq!(
                obj.result["betti"][0],
                (0..count).filter(|&v| joined.find(v) == v).count(),
                "{text}"
            );
            assert_eq!(
                obj.result["euler"],
                (count + obj.faces.len()) as i64 - edges.len() as i64,
                "{text}"
            );
        }
    }
}

#[test]
fn a_sphere_is_round_and_faces_outward() {
    let obj = mesh("4 - (x - 1)^2 - y^2 - z^2", "48");
    assert!(obj.vertices.iter().all(|v| ((v[0] - 1.0).hypot(v[1]).hypot(v[2]) - 2.0).abs() < 1e-4));
    let cone = |face: &Vec<usize>| {
        let [a, b, c] = [0, 1, 2].map(|k| &obj.vertices[face[k]]);
        (0..3)
            .map(|k| {
                a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]) / 6.0
            })
            .sum::<f64>()
    };
    let volume: f64 = obj.faces.iter().map(cone).sum();
    assert!((volume / (32.0 / 3.0 * std::f64::consts::PI) - 1.0).abs() < 0.01, "{volume}");
}

#[test]
fn many_cells_share_a_budget_that_grows_with_the_resolution() {
    let planes = "(x + 2y + 3z - 1)(3x - y + 2z + 2)(2x + 5y - z - 3)(x - 4y + 5z + 7)";
    let [least, some, more] = ["1", "12", "24"].map(|n| mesh(planes, n).vertices.len());
    assert!(least < some && some < more && more < least + 30 * 24 * 24, "{least} {some} {more}");
}

#[test]
fn the_handle_of_the_umbrella_is_kept_on_its_axis() {
    let obj = mesh("x^2 - y^2*z", "8");
    let axis: Vec<&Vec<f64>> = obj.lines.iter().flatten().map(|&v| &obj.vertices[v]).collect();
    assert!(axis.iter().all(|v| v[0].hypot(v[1]) < 1e-4));
    assert!(axis.iter().any(|v| v[2] < -0.1) && axis.iter().any(|v| v[2] > 0.1));
}

#[test]
fn the_page_needs_no_other_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "page.html");
    assert_eq!(
        run(&["surface", "x^2 + y^2 + z^2 = 1", "--plot", &file, "--resolution", "4"]).code,
        0
    );
    let page = fs::read_to_string(file).unwrap();
    assert!(page.contains("a sphere") && page.contains("\"triangles\":["));
    assert!(!page.contains("src=") && !page.contains("http"));
}

//! Meshes, read back from their OBJ, and pages.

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
    mesh_with(text, &["--resolution", resolution])
}

fn mesh_with(text: &str, flags: &[&str]) -> Obj {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "surface.obj");
    let run = run(&[&["surface", text, "--json", "--mesh", &file], flags].concat());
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

impl Obj {
    fn sides(&self) -> BTreeSet<[usize; 2]> {
        self.faces.iter().flat_map(|f| [[f[0], f[1]], [f[1], f[2]], [f[2], f[0]]]).collect()
    }

    /// A vertex for each side that only one triangle has.
    fn rim(&self) -> Vec<&[f64]> {
        let sides = self.sides();
        let alone = sides.iter().filter(|&&[a, b]| !sides.contains(&[b, a]));
        alone.map(|&[a, _]| self.vertices[a].as_slice()).collect()
    }
}

fn distance(a: &[f64], b: &[f64]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2])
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
    assert!(page.contains("a sphere") && page.contains("\"triangles\":"));
    assert!(!page.contains("src=") && !page.contains("http"));
}

#[test]
fn a_page_with_many_sheets_stays_small() {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "page.html");
    let shells = Vec::from_iter((20..30).map(|n| format!("(x^2 + y^2 + z^2 - {n})"))).join("*");
    assert_eq!(run(&["surface", &shells, "--plot", &file]).code, 0);
    assert!((700_000..1_500_000).contains(&fs::metadata(file).unwrap().len()));
}

#[test]
fn a_ball_leaves_a_clean_rim_and_even_triangles() {
    let obj = mesh_with("x^2 + y^2 - z^2 - 1", &["--ball", "0,0,0.5,3", "--resolution", "30"]);
    assert!(
        obj.vertices.iter().all(|v| (v[0] * v[0] + v[1] * v[1] - v[2] * v[2] - 1.0).abs() < 1e-6)
    );
    let rim = obj.rim();
    assert!(
        rim.len() > 50 && rim.iter().all(|v| (distance(v, &[0.0, 0.0, 0.5]) - 3.0).abs() < 1e-6)
    );
    let mut lengths =
        obj.sides().into_iter().map(|[a, b]| distance(&obj.vertices[a], &obj.vertices[b]));
    // A step is 0.2.
    assert!(lengths.all(|length| (0.04..0.4).contains(&length)));
}

#[test]
fn a_box_keeps_a_sheet_that_lies_in_its_face() {
    let obj = mesh_with("z", &["--box", "-1,2,0,1,0,5"]);
    let area = |face: &Vec<usize>| {
        let [a, b, c] = [0, 1, 2].map(|k| &obj.vertices[face[k]]);
        ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).abs() / 2.0
    };
    assert!((obj.faces.iter().map(area).sum::<f64>() - 3.0).abs() < 1e-6);
}

#[test]
fn the_automatic_ball_holds_the_topology_of_a_smooth_surface() {
    for text in [
        "(x - 40)^2 + 2(y + 7)^2 - (z - 900)^2 - 3",
        "x^2 - y^2 - z^2 - 1/10^8",
        "(x + y)*y*z - 5",
        "x^2 + y^2 + z^2 + 2x*y*z - 3",
        "z^2 + (x^2 + y^2 - 1)*(x^2 + y^2 - 2)*(9 - x^2 - y^2)",
    ] {
        let obj = mesh_with(text, &["--ball", "auto", "--resolution", "24"]);
        assert_eq!(obj.sides().len(), 3 * obj.faces.len(), "{text} is not oriented");
        let edges = (obj.sides().len() + obj.rim().len()) / 2;
        let euler = (obj.vertices.len() + obj.faces.len()) as i64 - edges as i64;
        assert_eq!(obj.result["euler"], euler, "{text}");
    }
}

#[test]
fn the_automatic_ball_is_about_the_nodes_wherever_they_are() {
    // Its four nodes are at the distance sqrt(3) from (10^6, 0, -2).
    let cubic =
        substituted("x^2 + y^2 + z^2 + 2*x*y*z - 1", &["x - 10^6", "y", "z + 2"].map(String::from));
    let obj = mesh_with(&cubic, &["--ball", "auto", "--resolution", "16"]);
    let rim = obj.rim();
    assert!(
        rim.len() > 20 && rim.iter().all(|v| (2.5..4.0).contains(&distance(v, &[1e6, 0.0, -2.0])))
    );
}

#[test]
fn singular_curves_reach_the_rim_of_a_large_ball() {
    let obj = mesh_with("(y - x^2)^2 + (z - x)^2", &["--ball", "50"]);
    let [line] = obj.lines.as_slice() else { panic!("{} lines", obj.lines.len()) };
    let points = Vec::from_iter(line.iter().map(|&v| &obj.vertices[v]));
    assert!(points.iter().all(|v| (v[1] - v[0] * v[0]).hypot(v[2] - v[0]) < 0.05));
    for end in [points[0], points[points.len() - 1]] {
        assert!((distance(end, &[0.0; 3]) - 50.0).abs() < 1e-6);
    }
}

//! Pictures of curves, read back from their SVG.

use std::fs;

use petgraph::unionfind::UnionFind;
use serde_json::Value;

use crate::support::{Random, path, run};

type Point = [f64; 2];

const TROTT: &str = "144(x^4 + y^4) - 225(x^2 + y^2) + 350x^2y^2 + 81";

struct Picture {
    svg: String,
    result: Value,
}

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap()
}

impl Picture {
    #[track_caller]
    fn new(text: &str, flags: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let file = path(&folder, "curve.svg");
        let run = run(&[&["curve", text, "--json", "--plot", &file], flags].concat());
        assert_eq!(run.code, 0, "{text}: {}", run.stderr);
        Self { svg: fs::read_to_string(file).unwrap(), result: run.json().remove(0) }
    }

    fn elements(&self, class: &str) -> impl Iterator<Item = &str> {
        let mark = format!("class=\"{class}\"");
        self.svg.lines().filter(move |line| line.contains(&mark))
    }

    fn paths(&self, class: &str) -> Vec<Vec<Point>> {
        let point = |pair: &str| {
            pair.split_once(',').map(|(x, y)| [x, y].map(|c| c.parse().unwrap())).unwrap()
        };
        let parts =
            self.elements(class).flat_map(|element| attribute(element, "d").split('M').skip(1));
        parts.map(|part| part.trim_end_matches('Z').split(' ').map(point).collect()).collect()
    }

    fn dots(&self, class: &str) -> Vec<Point> {
        self.elements(class)
            .map(|element| ["cx", "cy"].map(|name| attribute(element, name).parse().unwrap()))
            .collect()
    }

    /// The centre of the border.
    fn centre(&self) -> Point {
        let border = self.paths("infinity").into_iter().chain(self.paths("border")).next().unwrap();
        [0, 1].map(|k| {
            border[1..].iter().map(|point| point[k]).sum::<f64>() / (border.len() - 1) as f64
        })
    }

    /// Paths are joined where their ends meet, or are opposite on the circle at infinity.
    fn components(&self) -> usize {
        let (paths, centre) = (self.paths("edge"), self.centre());
        let radius =
            self.paths("infinity").first().map_or(f64::MAX, |circle| distance(circle[0], centre));
        let ends: Vec<(usize, Point)> =
            paths.iter().enumerate().flat_map(|(i, p)| [(i, p[0]), (i, p[p.len() - 1])]).collect();
        let mut joined = UnionFind::new(paths.len());
        for ((i, a), (j, b)) in ends.iter().flat_map(|a| ends.iter().map(move |b| (*a, *b))) {
            let opposite = [0, 1].map(|k| 2.0 * centre[k] - b[k]);
            if distance(a, b) < 0.05
                || distance(a, centre) > radius - 0.1 && distance(a, opposite) < 0.1
            {
                joined.union(i, j);
            }
        }
        (0..paths.len()).filter(|&i| joined.find(i) == i).count() + self.dots("isolated").len()
    }

    fn crossings(&self) -> Vec<Point> {
        let paths = self.paths("edge");
        let chords: Vec<&[Point]> = paths.iter().flat_map(|path| path.windows(2)).collect();
        let side = |s: &[Point], p: Point| {
            (s[1][0] - s[0][0]) * (p[1] - s[0][1]) - (s[1][1] - s[0][1]) * (p[0] - s[0][0])
        };
        let parts = |s: &[Point], t: &[Point]| side(s, t[0]) * side(s, t[1]) < -1e-9;
        let crosses =
            |i: usize| chords[..i].iter().any(|t| parts(chords[i], t) && parts(t, chords[i]));
        (0..chords.len()).filter(|&i| crosses(i)).map(|i| chords[i][0]).collect()
    }

    fn is_shaded(&self, [x, y]: Point) -> bool {
        let loops = self.paths("positive");
        let sides =
            loops.iter().flat_map(|points| points.iter().zip(points.iter().cycle().skip(1)));
        let above = |(a, b): &(&Point, &Point)| {
            (a[0] > x) != (b[0] > x) && y < a[1] + (x - a[0]) / (b[0] - a[0]) * (b[1] - a[1])
        };
        sides.filter(above).count() % 2 == 1
    }

    #[track_caller]
    fn assert_faithful(&self) {
        let (text, singular) = (&self.result["polynomial"], self.dots("singular"));
        assert_eq!(self.result["components"], self.components(), "{text}");
        let dots = singular.len() + self.dots("isolated").len();
        assert_eq!(dots, self.result["singular"].as_array().unwrap().len(), "{text}");
        for crossing in self.crossings() {
            assert!(
                singular.iter().any(|&point| distance(point, crossing) < 3.0),
                "{text}: {crossing:?}"
            );
        }
    }
}

#[test]
fn pictures_to_scale_have_the_certified_topology() {
    for text in [
        TROTT,
        "y^4 - 2xy^3 - x^2y^2 + y^2z^2 + 2x^3y + x^2z^2 - z^4",
        "y^2z - x^3 + xz^2",
        "y^2z - x^3 - x^2z",
        "(x^2 + y^2)^2 - 7(x^2 - y^2)",
        "(y^2 - x^2(x + 1))(x^2 + (y - 1)^2)(xy - 1)",
        "y^2 - x^3",
        "(x^2 + y^2)^3 - 4x^2y^2",
        "y - x^3 + 300x",
        "(x - 10^6)^2 + y^2 - 1",
        "x^2 + y^2",
        "x^2 + y^2 + 1",
        "x",
    ] {
        let picture = Picture::new(text, &[]);
        assert!(!picture.svg.contains("Schematic"), "{text}");
        picture.assert_faithful();
    }
}

#[test]
fn schematics_have_the_certified_topology() {
    let mut random = Random::new(51);
    for round in 0..40 {
        let flags = ["--schematic", "--shade", "--projective", "--cells"];
        let text =
            if round % 5 == 0 { random.form(4 + round % 3, 9, 1) } else { random.degenerate() };
        Picture::new(&text, &flags[..2 + round as usize % 3]).assert_faithful();
    }
}

#[test]
fn degenerate_curves_are_drawn_with_finite_numbers() {
    let mut random = Random::new(52);
    for round in 0..30 {
        let flags = ["--to-scale", "--shade", "--cells", "--projective"];
        let picture = Picture::new(&random.degenerate(), &flags[..3 + round % 2]);
        let singular = picture.result["singular"].as_array().unwrap().len();
        assert_eq!(picture.dots("singular").len() + picture.dots("isolated").len(), singular);
        assert!(
            picture.paths("edge").iter().flatten().flatten().all(|c| (0.0..1000.0).contains(c))
        );
    }
}

#[test]
fn patchworks_are_schematic_and_say_so() {
    let lines = include_str!("../data/patchworks.jsonl").lines().rev().step_by(3).take(4);
    for case in lines.map(|line| line.parse::<Value>().unwrap()) {
        let picture = Picture::new(case["poly"].as_str().unwrap(), &[]);
        assert!(picture.svg.contains("Schematic"), "{}", case["id"]);
        picture.assert_faithful();
    }
}

#[test]
fn arcs_lie_where_the_curve_does() {
    // The window is 480 pixels wide, so a unit has 120. The second curve has the root 0 over x = 0.
    for (text, centre) in [("x^2 + y^2 = 1", [0.0, 0.0]), ("x^2 + (y - 1)^2 = 1", [0.0, -120.0])] {
        let picture = Picture::new(text, &["--window", "-2,2,-2,2.0"]);
        let centre = [0, 1].map(|k| picture.centre()[k] + centre[k]);
        for chord in picture.paths("edge").iter().flat_map(|path| path.windows(2)) {
            let middle = [0, 1].map(|k| (chord[0][k] + chord[1][k]) / 2.0);
            assert!((distance(middle, centre) - 120.0).abs() < 0.1, "{text}: {chord:?}");
        }
    }
}

#[test]
fn shading_follows_the_sign_also_across_a_repeated_factor() {
    let picture =
        Picture::new("(x^2 + y^2 - 1)(y - 2x)^2(1.5 - x)", &["--shade", "--window", "-2,2,-2,2"]);
    let [u, v] = picture.centre();
    for (i, j) in (-5..=5).flat_map(|i| (-5..=5).map(move |j| (i, j))) {
        let [x, y] = [i, j].map(|k| 0.37 * f64::from(k) + 0.01);
        let is_positive = (x * x + y * y - 1.0) * (1.5 - x) > 0.0;
        assert_eq!(picture.is_shaded([u + 120.0 * x, v - 120.0 * y]), is_positive, "{x} {y}");
    }
}

#[test]
fn paths_hold_only_the_points_that_show() {
    let points = |picture: &Picture| picture.paths("edge").iter().map(Vec::len).sum::<usize>();
    // Tangents of a parabola, of which no three meet. Each is cut into 12 edges.
    let lines: String = (1..=12).map(|k| format!("(y - {}x + {})", 2 * k, k * k)).collect();
    let straight = Picture::new(&lines, &["--to-scale"]);
    straight.assert_faithful();
    assert_eq!(points(&straight), 2 * 144);
    assert!(points(&Picture::new(&lines, &["--schematic"])) < 30 * 144);
    assert!(points(&Picture::new("x^50 + y^50 - 1", &[])) < 200);
}

#[test]
fn a_factor_runs_on_past_the_critical_lines_of_the_others() {
    // The cubic has an upright inflection, and the last circle meets nothing.
    let text = "(x - y^3)(x^2 + y^2 - 4)((x - 1)^2 + y^2 - 4)(y + 4)(x^2 + (y - 4)^2 - 1)";
    for flags in [&["--to-scale"][..], &["--to-scale", "--projective"]] {
        Picture::new(text, flags).assert_faithful();
    }
}

#[test]
fn a_tiny_oval_gets_a_marker() {
    let picture = Picture::new("y^2 = (x - 30)((x + 10)^2 - 10^-6)", &[]);
    assert_eq!(picture.dots("tiny").len(), 1);
}

#[test]
fn the_ending_chooses_the_format() {
    let folder = tempfile::tempdir().unwrap();
    let [png, tikz, other] = ["a.PNG", "a.tex", "a.gif"].map(|name| path(&folder, name));
    assert_eq!(run(&["curve", "x_1^2 + y^2 = 1", "--plot", &png, "--plot", &tikz]).code, 0);
    assert!(fs::read(png).unwrap().starts_with(b"\x89PNG"));
    assert!(fs::read_to_string(&tikz).unwrap().contains(r"{x\_1}"));
    for flags in [
        &["--plot", &other][..],
        &["--plot", &tikz, "--no-check"],
        &["--plot", &tikz, "--window", "1,0,0,1"],
    ] {
        assert_eq!(run(&[&["curve", TROTT], flags].concat()).code, 2, "{flags:?}");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

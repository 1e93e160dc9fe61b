//! Pictures of curves and sets, read back from their SVG.

use std::collections::BTreeSet;
use std::fs;

use harnack::front::figure::{self, Panel, Style};
use harnack::{Certificate, Options, Reader};
use petgraph::unionfind::UnionFind;
use serde_json::Value;

use crate::support::{Random, path, run};

type Point = [f64; 2];

const TROTT: &str = "144(x^4 + y^4) - 225(x^2 + y^2) + 350x^2y^2 + 81";

pub struct Picture {
    pub svg: String,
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
    pub fn new(text: &str, flags: &[&str]) -> Self {
        Self::of("curve", text, flags)
    }

    #[track_caller]
    pub fn of(command: &str, text: &str, flags: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let file = path(&folder, "curve.svg");
        let run = run(&[&[command, text, "--json", "--plot", &file], flags].concat());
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

    /// Each group of this class as a picture of its own.
    fn groups(&self, class: &str) -> Vec<Self> {
        let mark = format!("<g class=\"{class}\">");
        let own = |rest: &str| rest.split("</g>").next().unwrap().replace("inset-", "");
        self.svg
            .split(&mark)
            .skip(1)
            .map(|rest| Self { svg: own(rest), result: Value::Null })
            .collect()
    }

    /// Each line of text without its markup, and its place.
    fn texts(&self) -> Vec<(String, Point)> {
        let plain =
            |line: &str| line.split('<').filter_map(|it| Some(it.split_once('>')?.1)).collect();
        let place = |line: &str| ["x", "y"].map(|name| attribute(line, name).parse().unwrap());
        let lines = self.svg.lines().filter(|line| line.starts_with("<text"));
        lines.map(|line| (plain(line), place(line))).collect()
    }

    fn label(&self, text: &str) -> Option<Point> {
        self.texts().into_iter().find(|(own, _)| own == text).map(|(_, at)| at)
    }

    fn colours(&self) -> BTreeSet<&str> {
        self.elements("edge").map(|element| attribute(element, "stroke")).collect()
    }

    /// The width and the height of a path.
    fn extent(path: &[Point]) -> [f64; 2] {
        let widest = |k: usize| {
            path.iter().flat_map(|a| path.iter().map(move |b| a[k] - b[k])).fold(0.0, f64::max)
        };
        [0, 1].map(widest)
    }

    /// The centre of the border.
    pub fn centre(&self) -> Point {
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

    pub fn is_shaded(&self, [x, y]: Point) -> bool {
        let loops = self.paths("positive");
        let sides =
            loops.iter().flat_map(|points| points.iter().zip(points.iter().cycle().skip(1)));
        let above = |(a, b): &(&Point, &Point)| {
            (a[0] > x) != (b[0] > x) && y < a[1] + (x - a[0]) / (b[0] - a[0]) * (b[1] - a[1])
        };
        sides.filter(above).count() % 2 == 1
    }

    #[track_caller]
    pub fn assert_faithful(&self) {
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
            picture.paths("edge").iter().flatten().flatten().all(|c| (0.0..1200.0).contains(c))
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
fn a_tiny_oval_gets_an_inset_or_else_a_ring() {
    let text = "y^2 = (x - 30)((x + 10)^2 - 10^-6)";
    let (picture, bare) = (Picture::new(text, &[]), Picture::new(text, &["--insets", "0"]));
    assert_eq!([picture.groups("inset").len(), picture.dots("tiny").len()], [1, 0]);
    assert_eq!([bare.groups("inset").len(), bare.dots("tiny").len()], [0, 1]);
    assert!(bare.svg.contains("too small to see"));
}

#[test]
fn insets_open_small_loops_and_thin_ovals() {
    for (text, count) in [
        ("(y^2 - x^2(x + 1/500))(x^2 + y^2 - 16)", 1),
        ("10^8(x^2 - 9)^2 + y^2 = 1", 2),
        ("(x^2 + y^2 - z^2)(10^6(y - x/3)^2 + 10^6z^2 - x^2)", 1),
    ] {
        let picture = Picture::new(text, &[]);
        let insets = picture.groups("inset");
        assert_eq!([insets.len(), picture.paths("lens").len()], [count; 2], "{text}");
        for inset in insets {
            let closed = inset.paths("edge").into_iter().find(|it| it[0] == it[it.len() - 1]);
            assert!(Picture::extent(&closed.unwrap()).iter().all(|&side| side > 60.0), "{text}");
        }
    }
    let picture = Picture::new("(x^2 + y^2 - 100)((x - 3)^2 + (y + 2)^2 - 10^-8)", &[]);
    assert!(picture.label("x = 3.00000 ± 0.00017").is_some(), "{:?}", picture.texts());
    assert!(picture.label("y = −2.00000 ± 0.00017").is_some());
}

#[test]
fn insets_part_arcs_that_seem_to_touch() {
    for text in [
        "(x^2 + y^2)^2 - 2(x^2 - y^2) + 10^-8",
        "(x^2 + y^2 - 1)(x^2 + y^2 - 1.0001)",
        "(x^2 + y^2 - 1)(3x + 4y - 5.0001)",
    ] {
        let insets = Picture::new(text, &[]).groups("inset");
        assert_eq!(insets.len(), 1, "{text}");
        let paths = insets[0].paths("edge");
        let edges = Vec::from_iter(insets[0].elements("edge").map(|it| attribute(it, "data-edge")));
        let points = |edge: &'static str| {
            paths
                .iter()
                .zip(&edges)
                .filter(move |(_, own)| **own == edge)
                .flat_map(|(path, _)| path)
        };
        let gaps = points("0").flat_map(|a| points("1").map(move |b| distance(*a, *b)));
        assert!(gaps.reduce(f64::min).unwrap() > 7.0, "{text}");
    }
}

#[test]
fn a_sharp_turn_is_magnified_and_a_true_cusp_or_tangency_is_not() {
    assert_eq!(Picture::new("y^2z = x^3 + 10^-9z^3", &[]).groups("inset").len(), 1);
    for text in ["y^2z = x^3", "y^2 = x^4 - x^6", "y(xy - 1)", TROTT] {
        let picture = Picture::new(text, &[]);
        assert!(picture.groups("inset").is_empty() && picture.dots("tiny").is_empty(), "{text}");
    }
}

#[test]
fn a_window_has_room_for_asymptotes() {
    for (text, slopes) in [("xy = 3", &[0.0, 90.0][..]), ("x^3 + y^3 = 6xy", &[45.0])] {
        let picture = Picture::new(text, &[]);
        let outer = |point: &Point| distance(*point, picture.centre()) > 200.0;
        let paths = picture.paths("edge");
        let ends =
            paths.iter().flat_map(|it| [[it[0], it[1]], [it[it.len() - 1], it[it.len() - 2]]]);
        let ends = Vec::from_iter(ends.filter(|[end, _]| outer(end)));
        assert_eq!(ends.len(), 2 * slopes.len());
        for [a, b] in ends {
            let angle = (a[1] - b[1]).abs().atan2((a[0] - b[0]).abs()).to_degrees();
            assert!(slopes.iter().any(|slope| (angle - slope).abs() < 5.0), "{text}: {angle}");
        }
    }
}

#[test]
fn colours_follow_components_or_factors() {
    let count = |text: &str, flags: &[&str]| Picture::new(text, flags).colours().len();
    // Two ovals that both cross the line at infinity.
    assert_eq!(count("(x^2 - y^2 - z^2)(x^2 - y^2/4 - z^2/4) + z^4/99 + y^4/99", &[]), 2);
    let text = "(xy - 1)(x - y)((y + 5)^2 + (x - 9)^2 - 1)";
    assert_eq!(count(text, &[]), 3);
    assert_eq!(count(text, &["--colour-by", "component"]), 2);
    assert_eq!(count(text, &["--colour-by", "none"]), 1);
    assert_eq!(count(text, &["--colour-by", "factor", "--thom"]), 3);
    let picture = Picture::new("xy = 1", &["--colours", "Black, #1a2"]);
    assert_eq!(picture.colours(), ["#000000", "#11aa22"].into());
}

#[test]
fn labels_have_the_numbers_of_the_result() {
    let text = "(x^2 + y^2 - 2)(x - y)(xy + 1/2)";
    let window = ["--window", "-2,2,-2,2"];
    let picture = Picture::new(text, &[&window[..], &["--labels", "all"]].concat());
    let (graph, [u, v]) = (&picture.result["graph"], picture.centre());
    let point =
        |name: String| picture.label(&name).map(|[x, y]| [(x - u) / 120.0, (v - y + 4.2) / 120.0]);
    for k in 0..picture.result["singular"].as_array().unwrap().len() {
        let own = &graph["vertices"][k]["point"]["coordinates"];
        let own = [0, 1].map(|j| own[j]["decimal"].as_str().unwrap().parse().unwrap());
        assert!(distance(point(format!("p{k}")).unwrap(), own) < 0.2, "{k}");
    }
    for k in 0..picture.result["regions"].as_u64().unwrap() {
        let [x, y] = point(format!("R{k}")).unwrap();
        let asked =
            Picture::new(text, &[&window[..], &["--locate", &format!("{x:.3},{y:.3}")]].concat());
        assert_eq!(asked.result["located"][0]["place"]["region"], k);
        assert_eq!(asked.dots("located").len(), 1);
        assert!(asked.label(&format!("R{k}")).is_some() && asked.label("a0").is_none());
    }
    assert!(Picture::new(text, &["--locate", "1/4,1/4"]).svg.contains(" is arc "));
    assert!(Picture::new(text, &["--labels", "none"]).label("p0").is_none());
}

#[test]
fn the_components_of_a_set_have_their_own_colours_and_numbers() {
    let formula = "x^2 + y^2 != 1 and y < 3/2 and x != 0";
    let picture = Picture::of("set", formula, &["--window", "-2,2,-2,2"]);
    assert_eq!(picture.elements("positive").count(), 4);
    let [u, v] = picture.centre();
    for k in 0..4 {
        let [x, y] = picture.label(&format!("C{k}")).unwrap();
        let point = format!("{:.3},{:.3}", (x - u) / 120.0, (v - y) / 120.0);
        assert_eq!(Picture::of("set", formula, &["--locate", &point]).result["located"][0], k);
    }
    // A line that plays no part does not stretch the window.
    let disc = Picture::of("set", "x^2 + y^2 <= 1 and x < 900", &[]);
    assert!(Picture::extent(&disc.paths("edge")[0])[0] > 400.0);
}

#[test]
fn flags_set_the_size_the_axes_and_the_caption() {
    for flags in [&["--size", "200"][..], &["--size", "200", "--schematic"]] {
        assert_eq!(Picture::extent(&Picture::new(TROTT, flags).paths("border")[0]), [200.0; 2]);
    }
    let bare = Picture::new(TROTT, &["--axes", "none", "--caption", ""]);
    assert!(bare.texts().is_empty() && bare.paths("border").is_empty());
    let cross = Picture::new("x^2 + y^2 = 1", &["--axes", "cross"]);
    assert!(
        cross.paths("border").iter().all(|path| path.len() < 4) && cross.label("0.5").is_some()
    );
    let captioned = Picture::new(TROTT, &["--schematic", "--shade", "--caption", "<b> & c"]);
    let lines = Vec::from_iter(captioned.texts().into_iter().map(|(text, _)| text));
    assert_eq!(lines, ["&lt;b&gt; &amp; c", "Schematic: the same topology, not to scale"]);
}

#[test]
fn bad_values_are_refused_with_their_cause() {
    let folder = tempfile::tempdir().unwrap();
    for (flag, value, cause) in [
        ("--size", "-3", "from 100 to 4000"),
        ("--insets", "27", "from 0 to 26"),
        ("--axes", "polar", "frame, cross, none"),
        ("--colours", "blue,#12345", "`#12345` is no colour"),
        ("--colours", "", "is no colour"),
        ("--caption", "a\u{7}", "U+0007"),
    ] {
        let run = run(&["curve", "x", "--plot", &path(&folder, "a.svg"), flag, value]);
        assert!(run.code == 2 && run.stderr.contains(cause), "{flag}: {}", run.stderr);
        let why = Style::default().set(&flag[2..], value).unwrap_err();
        assert!(why.contains(cause), "{why}");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

fn certificate(text: &str) -> Certificate {
    harnack::curve(&Reader::default().read(text).unwrap(), &Options::default()).unwrap()
}

#[test]
fn tikz_has_maths_for_labels_and_text_for_captions() {
    let style = Style { caption: Some(r"\input{x} 5% $é$ ∞".into()), ..Style::default() };
    let tikz = figure::plot(&certificate("x_1^2 = beta^2(beta + 1)"), &style).unwrap().tikz();
    let caption = r"{\textbackslash{}input\{x\} 5\% \$é\$ \ensuremath{\infty }}";
    for part in ["{$x_{1}$}", r"{$\beta $}", "{$p_{0}$}", "{$-1", caption] {
        assert!(tikz.contains(part), "{part} in {tikz}");
    }
}

#[test]
fn many_lines_stay_to_scale_in_a_small_file() {
    let lines: String =
        (1..=20).map(|k| format!("({k}x + {}y - {})", k * k % 23, k * k * k % 29)).collect();
    let tikz = figure::plot(&certificate(&lines), &Style::default()).unwrap().tikz();
    assert!(tikz.len() < 60_000 && !tikz.contains("Schematic"), "{}", tikz.len());
    assert!(tikz.contains("too small to see"));
}

#[test]
fn a_pdf_holds_its_caption_as_text_in_an_embedded_font() {
    let style = Style { caption: Some("é)(".into()), ..Style::default() };
    let pdf = figure::plot(&certificate(TROTT), &style).unwrap().pdf();
    let text = String::from_utf8_lossy(&pdf);
    assert!(text.starts_with("%PDF-1.4") && pdf.len() < 30_000, "{}", pdf.len());
    for part in ["/FontFile2", "/ToUnicode", "> <00E9>", "> <0029>"] {
        assert!(text.contains(part), "{part}");
    }
}

fn strip(curves: &[Result<Certificate, String>]) -> Picture {
    let panel = |k: usize| Panel {
        curve: curves[k].as_ref().map_err(String::clone),
        value: format!("t = -{k}"),
        caption: format!("member {k}"),
        is_break: k % 2 == 1,
    };
    let panels = Vec::from_iter((0..curves.len()).map(panel));
    let scene = figure::strip(&panels, "t", &Style::default()).unwrap();
    Picture { svg: scene.svg(), result: Value::Null }
}

#[test]
fn a_strip_has_its_panels_in_order_over_the_marks_of_the_breaks() {
    let cubics = ["- 1/4", "", "+ 1/20"].map(|c| Ok(certificate(&format!("y^2 = x^3 + x^2 {c}"))));
    let picture = strip(&[&cubics[..], &[Err("the whole plane".into())]].concat());
    let (panels, breaks) = (picture.groups("panel"), picture.dots("break"));
    assert_eq!(Vec::from_iter(panels[..3].iter().map(Picture::components)), [1, 1, 1]);
    assert_eq!(Vec::from_iter(panels.iter().map(|it| it.dots("singular").len())), [0, 1, 0, 0]);
    assert!(panels[3].label("the whole plane").is_some() && breaks.len() == 2);
    assert!(panels[0].centre()[0] + 124.0 < panels[1].centre()[0]);
    for at in
        [panels[1].centre(), picture.label("t = −1").unwrap(), picture.label("member 1").unwrap()]
    {
        assert!((at[0] - breaks[0][0]).abs() < 0.1);
    }
}

#[test]
fn panels_share_a_scale_if_they_can_and_long_strips_have_rows() {
    let circles = |radii: &[u32]| {
        strip(&Vec::from_iter(radii.iter().map(|r| Ok(certificate(&format!("x^2 + y^2 = {r}^2"))))))
    };
    let widths = |picture: &Picture| {
        Vec::from_iter(picture.paths("edge").iter().map(|it| Picture::extent(it)[0]))
    };
    let (near, far) = (circles(&[1, 2]), circles(&[1, 2, 3, 4, 5, 6, 99]));
    assert!(
        (2.0 * widths(&near)[0] - widths(&near)[1]).abs() < 0.5 && !near.svg.contains("own scale")
    );
    assert!(widths(&far).iter().all(|&width| width > 100.0) && far.svg.contains("own scale"));
    assert!(far.groups("panel")[6].centre()[1] > far.groups("panel")[0].centre()[1] + 124.0);
    let hidden = strip(&[Ok(certificate("(x^2 + y^2 - 1)(x^2 + y^2 - 1.001)"))]);
    assert!(hidden.label("(schematic)").is_some() && hidden.components() == 2);
    assert!(strip(&[]).groups("panel").is_empty());
}

#[test]
fn the_ending_chooses_the_format() {
    let folder = tempfile::tempdir().unwrap();
    let [png, tikz, other] = ["a.PNG", "a.tex", "a.gif"].map(|name| path(&folder, name));
    assert_eq!(run(&["curve", "x_1^2 + y^2 = 1", "--plot", &png, "--plot", &tikz]).code, 0);
    assert!(fs::read(png).unwrap().starts_with(b"\x89PNG"));
    assert!(fs::read_to_string(&tikz).unwrap().contains("{$x_{1}$}"));
    for flags in [
        &["--plot", &other][..],
        &["--plot", &tikz, "--no-check"],
        &["--plot", &tikz, "--window", "1,0,0,1"],
    ] {
        assert_eq!(run(&[&["curve", TROTT], flags].concat()).code, 2, "{flags:?}");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

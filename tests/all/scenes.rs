//! Shaded pictures, read back from their pixels.

use harnack::front::space::{self, Cut, Equation, Scene, Sheet};
use tiny_skia::Pixmap;

use crate::support::{Run, path, run};

fn plot(text: &str, flags: &[&str]) -> (Run, Option<Pixmap>) {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "surface.png");
    let run = run(&[&["surface", text, "--plot", &file, "--size", "128"], flags].concat());
    (run, Pixmap::load_png(file).ok())
}

fn picture(text: &str, flags: &[&str]) -> Pixmap {
    let (run, picture) = plot(text, flags);
    assert_eq!((run.code, run.stderr.as_str()), (0, ""), "{text}");
    picture.unwrap()
}

/// The fraction of the pixels whose red, green and blue pass the test.
fn share(picture: &Pixmap, test: fn([i32; 3]) -> bool) -> f64 {
    let colours = picture.pixels().iter().map(|p| [p.red(), p.green(), p.blue()].map(i32::from));
    colours.filter(|&colour| test(colour)).count() as f64 / picture.pixels().len() as f64
}

fn is_used(colour: [i32; 3]) -> bool {
    colour != [255; 3]
}

fn is_back([red, _, blue]: [i32; 3]) -> bool {
    blue > red + 30
}

fn is_ink([red, green, blue]: [i32; 3]) -> bool {
    red > green + 10 && blue >= green
}

#[test]
fn a_sphere_fills_the_picture_at_any_place_size_and_power() {
    for text in [
        "x^2 + y^2 + z^2 - 1",
        "(1 - x^2 - y^2 - z^2)^2",
        "(x - 10^9)^2 + (y + 10^8/3)^2 + z^2 - 1/100",
        "x^2 + y^2 + z^2 - 10^-30",
        "x^2 + y^2 + z^2 - 10^40",
    ] {
        let picture = picture(text, &[]);
        assert!((0.62..0.74).contains(&share(&picture, is_used)), "{text}");
        assert_eq!(share(&picture, is_back), 0.0, "{text}");
    }
}

#[test]
fn the_view_decides_which_side_is_seen() {
    let [above, below] =
        ["0,0,1", "0,0,-1"].map(|view| picture("z - x^2 - y^2", &["--view", view]));
    assert!(share(&above, is_back) > 0.4 && share(&below, is_back) == 0.0);
}

#[test]
fn a_sheet_without_features_is_found_and_not_seen_edge_on() {
    for text in ["16x + 7y", "x + y + z - 1", "z", "z - x^2 - y^2 - 5000"] {
        assert!(share(&picture(text, &[]), is_used) > 0.2, "{text}");
    }
}

#[test]
fn curves_and_points_without_a_sheet_are_drawn() {
    for text in ["x^2 - y^2*z", "x^2 + y^2", "(x^2 + y^2 + z^2)*((x - 3)^2 + y^2 + z^2 - 1)"] {
        assert!(share(&picture(text, &[]), is_ink) > 0.0, "{text}");
    }
    assert_eq!(share(&picture("x^2 + y^2 + z^4 - z^2", &[]), is_ink), 0.0);
}

#[test]
fn a_note_says_what_is_not_seen() {
    let apart = "(x^2 + y^2 + z^2 - 1)*((x - 9)^2 + y^2 + z^2 - 1)";
    let cases: [(&str, &[&str], &str); 7] = [
        (
            "x^2 + y^2 + z^2 + 2x*y*z - 1",
            &["--box", "0,2,-2,2,-2,2"],
            "leaves out 2 singular points",
        ),
        (apart, &["--ball", "2"], "part of 1 bounded component"),
        ("x^2 + y^2 - z^2 - 1", &["--ball", "1,0,0,0.5"], "may hide part of the topology"),
        ("z - 5", &["--ball", "1"], "seems to miss the surface"),
        (&apart.replace('9', "9000"), &[], "2 components are too small to see"),
        ("(x^2 + y^2 - 4)^2 + z^2 - 10^-16", &[], "too thin to see"),
        ("x^2 + y^2 + z^2 + 1", &[], "the surface is empty"),
    ];
    for (text, flags, note) in cases {
        let (run, picture) = plot(text, flags);
        assert!(picture.is_some() && run.stderr.contains(note), "{text}: {}", run.stderr);
    }
    picture("x^2 + y^2 - z^2 - 1", &["--ball", "1.5"]);
}

#[test]
fn a_bad_cut_or_view_is_refused_with_its_cause() {
    let cases: [(&[&str], &str); 9] = [
        (&["--ball", "-1"], "must be positive"),
        (&["--ball", "1,2"], "X,Y,Z,R"),
        (&["--ball", "nan"], "X,Y,Z,R"),
        (&["--ball", "1e300"], "1e36"),
        (&["--ball", "1e20,0,0,1"], "too small"),
        (&["--box", "0,1,1,0,0,1"], "less than its upper bound"),
        (&["--box", "0,1,0,1,0,1", "--ball", "1"], "cannot be used with"),
        (&["--view", "0,0,0"], "must not be 0,0,0"),
        (&["--view", "up"], "X,Y,Z"),
    ];
    for (flags, cause) in cases {
        let (run, picture) = plot("x*y - z", flags);
        assert!(run.code == 2 && picture.is_none() && run.stderr.contains(cause), "{}", run.stderr);
    }
    assert!(run(&["surface", "x*y - z", "--ball", "1"]).stderr.contains("--plot"));
}

#[test]
fn only_a_surface_has_a_picture_in_space() {
    let polynomial = "x^2 + y^2 - 1".parse().unwrap();
    let [cylinder, circle] = [harnack::surface, harnack::curve]
        .map(|solve| solve(&polynomial, &Default::default()).unwrap());
    assert!(share(&space::picture(&cylinder, 40).unwrap(), is_used) > 0.2);
    assert!(space::picture(&circle, 40).is_err());
}

fn sphere(square: f64) -> Equation {
    Equation::from_floats([([2, 0, 0], 1.0), ([0, 2, 0], 1.0), ([0, 0, 2], 1.0), ([0; 3], -square)])
}

#[test]
fn a_filter_opens_a_sheet_and_a_faint_one_hides_nothing() {
    let (cut, above) = (Cut::ball([0.0, 0.0, 0.5], 3.0).unwrap(), "0,0,1".parse().unwrap());
    let seen = |faint: bool| {
        let bowl =
            Sheet { filter: Some(Box::new(|[_, _, z]| z < 0.0)), ..Sheet::solid(sphere(2.0), 0) };
        let sheets = vec![bowl, Sheet { faint, ..Sheet::solid(sphere(3.0), 0) }];
        let scene = Scene { cut, sheets, curves: Vec::new(), dots: Vec::new() };
        share(&scene.picture(&above, 64), is_back)
    };
    assert!(seen(true) > 0.15 && seen(false) == 0.0, "{}", seen(true));
}

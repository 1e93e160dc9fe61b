//! Irrational coefficients: the laws of the answers, and each command on them.

use std::fs;

use harnack::claim::Place;
use harnack::{Certificate, Claim, Options};

use crate::plots::Picture;
use crate::properties::invariants;
use crate::support::{
    Random, assert_replays, binary, curve, curve_with, finish, path, projective, run, substituted,
};

/// Rotations by 30 and by 45 degrees, and a scaling by sqrt(2). The shifts keep symmetric input irrational.
fn motions() -> [[String; 3]; 3] {
    [
        ["sqrt(3)/2*x - y/2 + 1", "x/2 + sqrt(3)/2*y", "z"],
        ["(x - y)/sqrt(2)", "(x + y)/sqrt(2) + 1", "z"],
        ["sqrt(2)*x + 1", "sqrt(2)*y", "sqrt(2)*z"],
    ]
    .map(|images| images.map(String::from))
}

#[track_caller]
fn verified(certificate: Result<Certificate, harnack::Error>) -> Claim {
    let certificate = certificate.unwrap();
    assert_replays(&certificate);
    certificate.result
}

#[track_caller]
fn output(arguments: &[&str]) -> String {
    let run = run(arguments);
    assert_eq!(run.code, 0, "{arguments:?}: {}", run.stderr);
    run.stdout
}

#[test]
fn a_curve_survives_rotations_and_a_scaling() {
    let mut random = Random::new(201);
    for round in 0..18 {
        let text = random.degenerate();
        let moved = substituted(&text, &motions()[round % 3]);
        assert_eq!(invariants(&curve(&moved)), invariants(&curve(&text)), "{moved}");
        if round < 9 {
            assert_eq!(invariants(&projective(&moved)), invariants(&projective(&text)), "{moved}");
        }
    }
}

#[test]
fn a_set_survives_them() {
    let shape = |text: &str| {
        let Claim::Set(set) = verified(harnack::set(&text.parse().unwrap(), &Options::default()))
        else {
            unreachable!()
        };
        let parts = set
            .components
            .into_iter()
            .map(|it| (it.dimension, it.betti, it.bounded, it.open, it.closed));
        let mut parts = Vec::from_iter(parts);
        parts.sort();
        parts
    };
    let mut random = Random::new(202);
    for round in 0..12 {
        let [f, g] = [2, 1 + round % 2].map(|degree| random.form(degree, 3, 1).replace('z', "1"));
        let text = match round % 4 {
            0 => format!("{f} > 0 and {g} <= 0"),
            1 => format!("{f}*{g} != 0"),
            2 => format!("{f}^2 + {g}^2 <= 0 or y^2 = x^3"),
            _ => format!("{f}/{g} >= 0"),
        };
        let moved = substituted(&text, &motions()[round as usize % 3]);
        assert_eq!(shape(&moved), shape(&text), "{moved}");
    }
}

#[test]
fn a_surface_survives_them() {
    let shape = |text: &str| {
        let Claim::Surface(it) =
            verified(harnack::surface(&text.parse().unwrap(), &Options::default()))
        else {
            unreachable!()
        };
        (it.betti, it.singular_points())
    };
    for text in [
        "x^2 + y^2 + z^2 + 2*x*y*z - 1",
        "x^2 - y^2*z",
        "(x^2 + 2*y^2 + z^2 - 4)*(x - z)^2",
        "x^2 + 2*y^2 + z^4",
    ] {
        for motion in motions() {
            // The turn is about the x-axis, so that it moves the direction of projection.
            let turned =
                substituted(&substituted(text, &motion), &["y", "z", "x"].map(String::from));
            assert_eq!(shape(&turned), shape(text), "{turned}");
        }
    }
}

#[test]
fn factors_survive_them() {
    let shape = |text: &str| {
        let Claim::Factorization(it) =
            verified(harnack::factor(&text.parse().unwrap(), &Options::default()))
        else {
            unreachable!()
        };
        (it.complex, it.real)
    };
    for text in ["(x^2 - 3*y^2)*(y - x^2)^2", "x^2 + 2*y^2", "(x^2 + 1)*(x*y - z)", "y^2 - x^3"] {
        for motion in motions() {
            let moved = substituted(text, &motion);
            assert_eq!(shape(&moved), shape(text), "{moved}");
        }
    }
}

#[test]
fn conjugates_differ_and_points_are_placed_without_them() {
    let types = ["-", "+"].map(|sign| format!("x^2 + y^2 - 1 {sign} sqrt(3)"));
    assert_eq!(types.each_ref().map(|text| curve(text).components), [1, 0]);
    assert_eq!(run(&["compare", &types[0], &types[1]]).code, 1);
    assert!(output(&["compare", &types[0], "x^2 + y^2 - 1"]).contains("Same type"));

    // The conjugate circle has the squared radius 1.58, and this one 4.41.
    let points = ["0,0", "0,2", "0,3", "0,-3"].map(String::from);
    let ring = curve_with("x^2 + y^2 - 3 - sqrt(2)", |options| options.locate = points.into());
    let places = Vec::from_iter(ring.located.iter().map(|it| &it.place));
    assert!(places[0] == places[1] && places[1] != places[2] && places[2] == places[3]);
    // A rational point of the curve is on its conjugate too, and is no crossing.
    let line = curve_with("y - sqrt(2)*x", |options| options.locate = vec!["0,0".into()]);
    assert_eq!(line.located[0].place, Place::Edge(0));
}

#[test]
fn the_text_gives_points_of_the_polynomial_and_not_of_its_conjugate() {
    let circle = output(&["curve", "(x^2 + y^2 - 3 + sqrt(2))^2"]);
    assert!(circle.contains("a repeated factor"), "{circle}");
    let square = |text: &str| -> f64 {
        let point = text.split("about (").nth(1).unwrap().split(')').next().unwrap();
        point.split(", ").map(|c| c.parse::<f64>().unwrap().powi(2)).sum()
    };
    assert!((square(&circle) - 3.0 + 2f64.sqrt()).abs() < 1e-8, "{circle}");
    let sphere = output(&["surface", "x^2 + y^2 + z^2 - 3 + sqrt(2)"]);
    assert!((square(&sphere) - 3.0 + 2f64.sqrt()).abs() < 1e-8, "{sphere}");
    let nest = output(&["surface", "(x^2 + y^2 + z^2 - sqrt(2))*(x^2 + y^2 + z^2 - 3 - sqrt(2))"]);
    assert!(nest.contains("2 spheres, one inside the other"), "{nest}");
    assert!(
        output(&["curve", "y - sqrt(2)*x^2", "--projective"]).contains("made homogeneous by z")
    );
}

#[test]
fn radicals_that_cancel_change_only_the_first_line() {
    let folder = tempfile::tempdir().unwrap();
    let [svg, png, obj] = ["a.svg", "a.png", "a.obj"].map(|name| path(&folder, name));
    let cases: [(&str, &str, &[&str]); 5] = [
        (
            "curve",
            "x^2 + R*y^2 - 1",
            &["--thom", "--classify", "--factors", "--shade", "--plot", &svg],
        ),
        ("set", "x^2 + R*y^2 < 1", &["--plot", &svg]),
        ("set", "x^2 + R*y^2 + z^2 < 1", &["--size", "100", "--plot", &png]),
        ("surface", "x^2 + R*y^2 + z^2 - 1", &["--resolution", "4", "--mesh", &obj]),
        ("factor", "x^2 - R*y^2", &[]),
    ];
    for (command, text, flags) in cases {
        let [first, second] = ["2", "sqrt(2)*sqrt(8)/2"].map(|value| {
            let printed = output(&[&[command, &text.replace('R', value)], flags].concat());
            let file = flags.last().map(|file| fs::read(file).unwrap());
            (printed.split_once('\n').unwrap().1.to_owned(), file)
        });
        assert!(first == second, "{text}: {} {}", first.0, second.0);
    }
    output(&["curve", "(x - sqrt(2))*(x + sqrt(2)) + y^2", "--coq", &path(&folder, "coq")]);
    let theorem = fs::read_to_string(path(&folder, "coq/curve.v")).unwrap();
    assert!(theorem.contains("Its radicals cancel") && theorem.contains("x ^ 2 + y ^ 2 - 2"));
}

const RESULTS: [(&str, &str, &str); 7] = [
    ("curve", "y^2 - x^3 + sqrt(2)*x", "(N5"),
    ("set", "x^2 + y^2 < sqrt(2) and x > 0", "(N6"),
    ("surface", "x^2 + y^2 - sqrt(2)*z^2", "(N9"),
    ("factor", "x^2 - sqrt(2)*y^2", "(N10"),
    ("curve", "(x - sqrt(2))*(x + sqrt(2)) + y^2", "(N3"),
    ("set", "(x - sqrt(2))*(x + sqrt(2)) + y^2 < z", "(N3"),
    ("surface", "(x - sqrt(2))*(x + sqrt(2)) + y^2 - z", "(N3"),
];

#[test]
fn a_written_proof_shows_the_radicals_and_cites_their_rules() {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "a.json");
    for (command, text, rule) in RESULTS {
        output(&[command, text, "--certificate", &file]);
        let written = output(&["explain", &file]);
        let (theorem, proof) = written.split_once("Proof: the radicals").unwrap();
        assert!(theorem.contains("sqrt(2)") && proof.contains(rule), "{written}");
        assert!(proof.contains("the only root") && proof.contains(" in [0, 4] "), "{proof}");
    }
    output(&["curve", "y^2 - 2^(1/3)*x^3 + sqrt(2)*x", "--certificate", &file]);
    let latex = output(&["explain", &file, "--format", "latex"]);
    assert!(
        ["2^{1/3}", r"\sqrt{2}", "tikzpicture"].iter().all(|part| latex.contains(part)),
        "{latex}"
    );
}

#[test]
fn check_pins_the_text_and_not_its_conjugate() {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "a.json");
    for (command, text, _) in &RESULTS[..4] {
        output(&[command, text, "--certificate", &file]);
        let flag = if *command == "set" { "--formula" } else { "--polynomial" };
        let code = |root| run(&["check", &file, flag, &text.replace("sqrt(2)", root)]).code;
        assert_eq!(["√2", "(-sqrt(2))"].map(code), [0, 1], "{text}");
    }
}

#[test]
fn a_batch_compares_polynomials_by_their_values() {
    for (claimed, code) in [("x^2 + y^2 - 2/sqrt(2)", 0), ("x^2 + y^2 + sqrt(2)", 1)] {
        let row = format!(
            r#"{{"poly": "x^2 + y^2 - sqrt(2)", "expect": {{"type": "<1>", "polynomial": "{claimed}"}}}}"#
        );
        let run = finish(&mut binary(&["batch", "curve", "-"]), row.as_bytes());
        assert_eq!(run.code, code, "{}", run.stderr);
    }
}

#[test]
fn what_needs_rational_coefficients_is_declined() {
    let folder = tempfile::tempdir().unwrap();
    let (text, [coq, obj]) =
        ("x^2 + y^2 - sqrt(2)", ["coq", "a.obj"].map(|name| path(&folder, name)));
    let cases: [&[&str]; 6] = [
        &["curve", text, "--thom"],
        &["curve", text, "--classify"],
        &["curve", text, "--factors"],
        &["curve", text, "--coq", &coq],
        &["set", "x^2 + y^2 + z^2 < sqrt(2)"],
        &["surface", text, "--mesh", &obj],
    ];
    for arguments in cases {
        let run = run(arguments);
        assert!(
            run.code == 3 && run.stderr.contains("rational coefficients"),
            "{arguments:?}: {}",
            run.stderr
        );
    }
}

#[test]
fn a_picture_has_the_certified_topology_and_no_conjugate() {
    let mut random = Random::new(203);
    for round in 0..9 {
        let text = substituted(&random.degenerate(), &motions()[round % 3]);
        Picture::new(&text, &["--schematic", "--shade", "--projective"][..2 + round % 2])
            .assert_faithful();
    }
    for text in [
        "(y^2 - x^2*(x + sqrt(2)))*(x - sqrt(2)*y - 1)",
        "x^2 + (y - sqrt(3))^2",
        "y^2*z - x^3 + sqrt(2)*x*z^2",
    ] {
        let picture = Picture::new(text, &["--labels", "all"]);
        assert!(!picture.svg.contains("Schematic"), "{text}");
        picture.assert_faithful();
    }

    let picture = Picture::new(
        "(x^2 + y^2 - sqrt(2))*(y - sqrt(2)*x)^2*(1 - sqrt(2)*x)",
        &["--shade", "--window", "-2,2,-2,2"],
    );
    let ([u, v], root) = (picture.centre(), 2f64.sqrt());
    for (i, j) in (-5..=5).flat_map(|i| (-5..=5).map(move |j| (i, j))) {
        let [x, y] = [i, j].map(|k| 0.37 * f64::from(k) + 0.01);
        let is_positive = (x * x + y * y - root) * (1.0 - root * x) > 0.0;
        assert_eq!(picture.is_shaded([u + 120.0 * x, v - 120.0 * y]), is_positive, "{x} {y}");
    }
}

#[test]
fn a_set_is_drawn_with_the_same_marks_after_a_motion() {
    let text = "x^2 + 2*y^2 <= 4 and y > x or x^2 + (y + 3)^2 <= 0";
    let marks = |text: &str| {
        let svg = Picture::of("set", text, &["--axes", "none"]).svg;
        ["<circle", "data-edge"].map(|mark| svg.matches(mark).count())
    };
    for motion in motions() {
        assert_eq!(marks(&substituted(text, &motion)), marks(text), "{motion:?}");
    }
}

#[test]
fn a_cut_mesh_lies_on_the_surface_and_has_its_bare_curve() {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "a.obj");
    let mesh = |text| {
        output(&["surface", text, "--ball", "auto", "--resolution", "8", "--mesh", &file]);
        fs::read_to_string(&file).unwrap()
    };
    let sphere = mesh("x^2 + y^2 + z^2 - 3 + sqrt(2)");
    let square =
        |line: &str| line.split(' ').map(|c| c.parse::<f64>().unwrap().powi(2)).sum::<f64>();
    let squares =
        Vec::from_iter(sphere.lines().filter_map(|line| line.strip_prefix("v ")).map(square));
    assert!(squares.len() > 50 && squares.iter().all(|it| (it - 3.0 + 2f64.sqrt()).abs() < 1e-2));
    assert!(mesh("(x - sqrt(2))^2 - y^2*z").lines().any(|line| line.starts_with("l ")));
}

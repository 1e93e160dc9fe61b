//! The command line: output, exit codes and files.

use std::fs;

use crate::papers::QUARTIC;
use crate::support::{Random, binary, finish, path, run};

#[test]
fn the_first_example_prints_its_type_and_writes_a_certificate_that_verifies() {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "quartic.json");
    let solved = run(&["curve", QUARTIC, "--certificate", &file]);
    assert_eq!((solved.code, solved.stderr.as_str()), (0, ""));
    insta::assert_snapshot!(solved.stdout, @r"
    Curve 2*x^3*y - x^2*y^2 + x^2*z^2 - 2*x*y^3 + y^4 + y^2*z^2 - z^4 = 0 in the real projective plane [x : y : z]
    It has no real singular point.
    Type <1<1>>: two ovals, one inside the other
    2 components, 3 regions
    Component 0: an oval, through about [-8 : -15.8947304406 : 1]
    Component 1: an oval, through about [-8 : 0.0612958947 : 1]
    Verified: the checker replayed the proof.
    ");
    assert_eq!(run(&["check", &file, "--polynomial", QUARTIC, "--expect", "⟨1⟨1⟩⟩"]).code, 0);
    assert_eq!(run(&["check", &file, "--expect", "<2>"]).code, 1);
    let mut result = run(&["curve", QUARTIC, "--json"]).json();
    result[0]["file"] = file.as_str().into();
    assert_eq!(run(&["check", &file, "--json"]).json(), result);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_singular_curve_is_an_answer() {
    let solved = run(&[
        "curve",
        "-y^2 + (x^2 - 2)^2",
        "--digits",
        "4",
        "--locate",
        "0,0",
        "--locate",
        "-1,1",
    ]);
    assert_eq!(solved.code, 0);
    insta::assert_snapshot!(solved.stdout);
}

#[test]
fn exit_codes() {
    for (arguments, code, message) in [
        (&["curve", "x^2 + y^2 - 1", "--expect", "<1>"][..], 0, ""),
        (&["curve", "x^2 + y^2 - 1", "--expect", "<1 u J>"], 1, "expected <J u 1>"),
        (&["curve", "x*y*z", "--expect", "<1>"], 1, "singular"),
        (&["curve", "x^2 + y^2 - z"], 2, "the term -z has degree 1"),
        (&["curve", "x + y", "--vars", "x,t"], 2, "y is not among"),
        (&["curve", "x + y", "--locate", "1"], 2, "coordinates x,y"),
        (&["curve", "--jsno"], 2, "unknown flag"),
        (&["curve", "-f", "no such file"], 2, "cannot read"),
        (&["curve", "x", "--certificate", "no such folder/c.json"], 2, "cannot write"),
        (&["curve", "x^1001"], 3, "limit"),
        (&["compare", "y - x^3", "-x"], 0, ""),
        (&["compare", "x*y - 1", "x^2 + y^2 - 1"], 1, ""),
        (&["compare", "x*y - 1", "x^2 + y^2 - 1", "--projective"], 0, ""),
        (&["compare", "x*y - 1", "x*y - z^2"], 2, "--projective"),
        (&["compare", "x*y*z", "x*y - z^2"], 3, "singular"),
    ] {
        let run = run(arguments);
        assert!(
            run.code == code && run.stderr.contains(message),
            "{arguments:?}: {} {}",
            run.code,
            run.stderr
        );
    }
}

#[test]
fn an_unchecked_answer_says_so() {
    let json =
        finish(&mut binary(&["curve", "-", "--no-check", "--json", "--vars", "v,u"]), b"u - v^2\n");
    assert_eq!(
        (&json.json()[0]["verified"], &json.json()[0]["variables"][0]),
        (&false.into(), &"v".into())
    );
    assert!(json.stderr.contains("NOT VERIFIED"));
    assert!(run(&["curve", "x", "--no-check"]).stdout.contains("NOT VERIFIED"));
}

#[test]
fn a_certificate_has_the_same_bytes_on_every_path_and_with_any_threads() {
    let mut random = Random::new(8);
    let [a, b] = [8, 7].map(|degree| random.form(degree, 999, 1).replace('z', "1"));
    let (folder, text) = (tempfile::tempdir().unwrap(), format!("{a}*{b}"));
    let bytes = |(threads, simd): (&str, &str)| {
        let file = path(&folder, "c.json");
        let mut command = binary(&["curve", &text, "--threads", threads, "--certificate", &file]);
        assert_eq!(finish(command.env("HARNACK_SIMD", simd), b"").code, 0);
        fs::read(file).unwrap()
    };
    let [first, rest @ ..] = [("1", "portable"), ("2", "avx2"), ("5", "avx512")].map(bytes);
    assert!(rest.iter().all(|other| *other == first));
}

/// It would take hours.
fn hopeless() -> String {
    Random::new(9).form(200, 999, 9)
}

#[test]
fn a_time_out_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let arguments = ["curve", "-", "--timeout", "0.2", "--certificate", &path(&folder, "c.json")];
    let run = finish(&mut binary(&arguments), hopeless().as_bytes());
    assert_eq!((run.code, run.stdout.as_str()), (3, ""));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

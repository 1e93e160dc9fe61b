//! The command on two small certificates, written from the specification alone, and on examples.

use std::io::Write;
use std::process::{Command, Stdio};

const CUSP: &str = include_str!("data/cusp.json");
const CONIC: &str = include_str!("data/double-conic.json");
const TORUS: &str = include_str!("../../certificates/examples/torus.json");
const FACTORS: &str = include_str!("../../certificates/examples/three-factors.json");

/// The exit code and the standard output, with `input` as the first certificate.
fn run(input: &str, arguments: &[&str]) -> (i32, String) {
    let mut child = Command::new(env!("CARGO_BIN_EXE_harnack-check"))
        .arg("-")
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    // After wrong usage nothing is read.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn the_output_states_what_was_verified() {
    let (_, text) = run(CUSP, &[]);
    assert!(text.contains("y^2 - x^3") && text.ends_with("-: verified\n"), "{text}");
    let (_, json) = run(CUSP, &["--json"]);
    assert!(json.starts_with("{\"kind\":\"affine-curve\","), "{json}");
    assert!(json.ends_with("\"polynomial\":\"y^2 - x^3\",\"verified\":true}\n"), "{json}");
}

#[test]
fn exit_codes() {
    let wrong = CONIC.replace("<1>", "<2>");
    let newer = CONIC.replace("\"version\": 1", "\"version\": 2");
    let cases: [(&str, &[&str], i32); 13] = [
        (CONIC, &["--expect", "⟨1⟩", "--polynomial", "-(x^2 + y^2 - 1)^2/3", "--projective"], 0),
        (CONIC, &["--polynomial", "(x^2 + y^2 - 1)^2"], 1),
        (CUSP, &["--polynomial", "x^3 = y^2", "--projective"], 1),
        (CUSP, &["--polynomial", "x^3 = y^2"], 0),
        (CUSP, &["--polynomial", "x^3 + y^2"], 1),
        (CUSP, &["--polynomial", "x^3 - t^2"], 1),
        (CONIC, &["--expect", "2"], 1),
        (&wrong, &[], 1),
        (CONIC, &["--expect", "<1"], 2),
        (CUSP, &["--polynomial", "x^"], 2),
        ("", &[], 2),
        (&wrong, &["no such file"], 2),
        (&newer, &["no such file"], 3),
    ];
    for (input, arguments, code) in cases {
        assert_eq!(run(input, arguments).0, code, "{arguments:?}");
    }
}

#[test]
fn a_surface_has_betti_numbers_and_no_type() {
    let (_, text) = run(TORUS, &[]);
    assert!(
        text.ends_with("nonsingular true\nbetti       [1, 2, 1]\neuler       0\n-: verified\n"),
        "{text}"
    );
    let own = "(x^2 + y^2 + z^2 + 3)^2 = 16*(x^2 + y^2)";
    assert_eq!(run(TORUS, &["--polynomial", own]).0, 0);
    assert_eq!(run(TORUS, &["--polynomial", own, "--projective"]).0, 1);
    assert_eq!(run(TORUS, &["--polynomial", "x^2 + y^2 + z^2 - 1"]).0, 1);
    assert_eq!(run(TORUS, &["--expect", "<1>"]).0, 1);
}

#[test]
fn a_factorization_has_three_lists_and_no_type() {
    let (_, text) = run(FACTORS, &[]);
    let lists = "rational    [[1, 1], [2, 2], [3, 1]]\n\
                 complex     [[1, 1], [2, 2], [3, 1]]\n\
                 real        [[1, 1, 1], [2, 2, -1], [3, 1, 1]]\n-: verified\n";
    assert!(text.ends_with(lists), "{text}");
    assert_eq!(run(FACTORS, &["--polynomial", "x*(x^2 + y^2 + 1)^2*(y^2 - x^3)"]).0, 0);
    assert_eq!(run(FACTORS, &["--polynomial", "x*(x^2 + y^2 + 1)*(y^2 - x^3)"]).0, 1);
    assert_eq!(run(FACTORS, &["--expect", "<1>"]).0, 1);
}

#[test]
fn what_is_out_of_proportion_is_checked_on_request() {
    let long = CUSP.replace("y^2 - x^3", "y^2 - x^3 + 0*3^2000000");
    assert_eq!([run(&long, &[]).0, run(&long, &["--unbounded"]).0], [3, 0]);
    assert_eq!(run(&long.replace("[1;1]", "<0>"), &["--unbounded"]).0, 1);
    // The two texts have 31 bytes, and a power of 3 is taken for 2 bits a factor.
    let most = ((1 << 20) + 256 * 31) / 2;
    let demand = |power| run(CUSP, &["--polynomial", &format!("y^2 - x^3 + 0*3^{power}")]).0;
    assert_eq!([most, most + 1].map(demand), [0, 3]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error_and_a_closed_pipe_is_none() {
    let code = |output: Stdio| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_harnack-check"));
        command.arg("tests/data/cusp.json").stdout(output).output().unwrap().status.code()
    };
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let closed = std::io::pipe().unwrap().1;
    assert_eq!([code(full.into()), code(closed.into())], [Some(2), Some(0)]);
}

#[test]
fn saved_copies_and_folders_are_read() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    std::fs::create_dir_all(folder.join("inner.json")).unwrap();
    let name = [folder.to_str().unwrap(), "--json"];
    assert_eq!(run(CUSP, &name).0, 2, "an audit of nothing fails");
    let text = format!("# A cusp\r\n  // with a comment\r{CUSP}");
    for mark in ["", "\u{feff}"] {
        let units = Vec::from_iter(mark.encode_utf16().chain(text.encode_utf16()));
        let copies = [
            ("utf8.JSON", Vec::from(format!("{mark}{text}"))),
            ("inner.json/le.json", units.iter().flat_map(|unit| unit.to_le_bytes()).collect()),
            ("inner.json/be.json", units.iter().flat_map(|unit| unit.to_be_bytes()).collect()),
            ("notes.txt", b"no certificate".into()),
        ];
        copies.iter().for_each(|(name, bytes)| std::fs::write(folder.join(name), bytes).unwrap());
        let (code, output) = run(CUSP, &name);
        assert_eq!((code, output.lines().count()), (0, 4));
    }
}

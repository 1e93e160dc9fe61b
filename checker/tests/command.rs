//! The command on two small certificates, written from the specification alone, and on examples.

use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

const CUSP: &str = include_str!("data/cusp.json");
const CONIC: &str = include_str!("data/double-conic.json");
const LINE: &str = include_str!("data/line.json");
const CYLINDER: &str = include_str!("data/cylinder.json");
const SQUARES: &str = include_str!("data/sum-of-squares.json");
const CIRCLE: &str = include_str!("../../certificates/examples/circle.json");
const CONE: &str = include_str!("../../certificates/examples/cone.json");
const TORUS: &str = include_str!("../../certificates/examples/torus.json");
const FACTORS: &str = include_str!("../../certificates/examples/three-factors.json");
const ANNULUS: &str = include_str!("../../certificates/examples/annulus.json");

struct Done {
    code: i32,
    stdout: String,
    stderr: String,
}

fn start(arguments: &[&str]) -> Child {
    Command::new(env!("CARGO_BIN_EXE_harnack-check"))
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// A command that hangs fails its test. The output has to fit in the pipes.
fn finish(mut child: Child) -> Done {
    let start = Instant::now();
    while child.try_wait().unwrap().is_none() {
        if start.elapsed() > Duration::from_secs(60) {
            child.kill().unwrap();
        }
        std::thread::sleep(Duration::from_millis(2));
    }
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
    Done { code: output.status.code().expect("it hung"), stdout, stderr }
}

/// With `input` as the first certificate.
fn check(input: &str, arguments: &[&str]) -> Done {
    let mut child = start(&[&["-"], arguments].concat());
    // After wrong usage nothing is read.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    finish(child)
}

/// The exit code and the standard output of [`check`].
fn run(input: &str, arguments: &[&str]) -> (i32, String) {
    let done = check(input, arguments);
    (done.code, done.stdout)
}

fn words(flags: &str) -> Vec<&str> {
    flags.split_whitespace().collect()
}

/// The cusp, with its first coordinate called y and its second x.
fn swapped() -> String {
    CUSP.replace(r#"["x", "y"]"#, r#"["y", "x"]"#).replace("y^2 - x^3", "x^2 - y^3")
}

#[test]
fn the_output_states_what_was_verified() {
    let (_, text) = run(CUSP, &[]);
    assert!(text.contains("y^2 - x^3") && text.ends_with("-: verified\n"), "{text}");
    let (_, json) = run(CUSP, &["--json"]);
    assert!(json.starts_with("{\"kind\":\"affine-curve\","), "{json}");
    let end = "\"polynomial\":\"y^2 - x^3\",\"verified\":true,\"file\":\"-\"}\n";
    assert!(json.ends_with(end), "{json}");
}

#[test]
fn exit_codes() {
    let wrong = CONIC.replace("<1>", "<2>");
    let newer = CONIC.replace("\"version\": 1", "\"version\": 99");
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
fn a_set_is_pinned_by_its_formula() {
    let own = "1 < x^2 + y^2 and x^2 + y^2 <= 4";
    let (_, text) = run(ANNULUS, &[]);
    assert!(text.starts_with(&format!("formula     {own}\n")), "{text}");
    assert!(text.ends_with("betti       [1, 1]\n-: verified\n"), "{text}");
    let long = format!("{own} + 0*3^2000000");
    for (formula, code) in [
        (own, 0),
        ("(-x*x < y^2 - 1)and(y^2 + x^2 - 4 <= 0)", 0),
        (&own.replace("<=", "<"), 1),
        (&own.replace("and", "or"), 1),
        (&own.replace("and", "and not"), 1),
        (&own.replace('4', "9"), 1),
        (&own.replace('y', "t"), 1),
        ("1 < x^2 + y^2 and -x^2 - y^2 <= -4", 1),
        ("1 < x^2 + y^2", 1),
        ("x^2 + y^2", 2),
        ("", 2),
        (&long, 3),
    ] {
        let (found, text) = run(ANNULUS, &["--formula", formula]);
        assert_eq!((found, text.contains("verified")), (code, code == 0), "{formula}");
    }
    assert_eq!(run(ANNULUS, &["--formula", &long, "--unbounded"]).0, 0);
    assert_eq!(run(ANNULUS, &["--formula", own, "--vars", "y,x"]).0, 1);
    assert_eq!(run(ANNULUS, &["--formula", own, "--polynomial", "x"]).0, 2);
    assert_eq!(run(ANNULUS, &["--polynomial", "x^2 + y^2 - 4"]).0, 1);
    assert_eq!(run(ANNULUS, &["--expect", "<1<1>>"]).0, 1);
    assert_eq!(run(CIRCLE, &["--formula", "x^2 + y^2 - 1 = 0"]).0, 1);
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
    assert_eq!(run(&long, &["--unbounded", "--polynomial", "y^2 - x^3"]).0, 0);
    let refusal = check(CUSP, &["--polynomial", "x^1001"]).stderr;
    assert!(refusal.contains("the given polynomial"), "{refusal}");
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

#[test]
fn the_kind_is_pinned_in_any_of_its_spellings() {
    let kinds = [
        (CUSP, "affine-curve affine Affine curve"),
        (LINE, "projective-curve projective curve"),
        (CYLINDER, "surface"),
        (SQUARES, "factorization factorisation factor factors"),
    ];
    for (input, own) in kinds {
        for kind in kinds.iter().flat_map(|(_, names)| words(names)) {
            let done = check(input, &["--kind", kind]);
            let is_own = words(own).contains(&kind);
            assert_eq!(
                (done.code, done.stdout.is_empty()),
                (i32::from(!is_own), !is_own),
                "{kind}"
            );
            assert_eq!(done.stderr.starts_with("-: mismatch: the kind is "), !is_own, "{kind}");
        }
    }
}

#[test]
fn the_variables_are_pinned_with_their_order() {
    let swapped = swapped();
    for (input, flags, code) in [
        (CUSP, "--vars x,y", 0),
        (CUSP, "--vars y,x", 1),
        (CUSP, "--vars x,y,z", 1),
        (&swapped, "--polynomial x^2-y^3 --vars x,y", 1),
        (&swapped, "--polynomial x^2-y^3 --vars y,x", 0),
        (LINE, "--polynomial y --vars x,y", 1),
        (LINE, "--polynomial y --vars x,y --projective", 0),
        (LINE, "--polynomial y --vars y,x --projective", 1),
        (LINE, "--polynomial y --vars x,y,w --projective", 1),
        (CYLINDER, "--polynomial y^2+z^2-1 --vars y,z", 1),
    ] {
        let done = check(input, &words(flags));
        assert_eq!(done.code, code, "{flags}");
        assert_eq!(done.stderr.contains("mismatch: the variables are "), code == 1, "{flags}");
    }
    assert_eq!(run(CUSP, &["--vars", "x, y"]).0, 0);
}

#[test]
fn a_note_says_what_the_flags_leave_open() {
    let swapped = swapped();
    for (input, flags, notes) in [
        (LINE, "", ""),
        (CUSP, "--polynomial y^2-x^3", ""),
        (TORUS, "--polynomial (x^2+y^2+z^2+3)^2=16*(x^2+y^2)", ""),
        (CONIC, "--polynomial -(x^2+y^2-z^2)^2 --expect 1", ""),
        (LINE, "--polynomial y", "--kind --vars"),
        (LINE, "--polynomial y --kind curve", "--kind --vars"),
        (LINE, "--polynomial y --kind projective", ""),
        (LINE, "--polynomial y --projective", ""),
        (LINE, "--polynomial y --vars x,y,z", ""),
        (CYLINDER, "--polynomial y^2+z^2-1", "--kind --vars"),
        (CYLINDER, "--polynomial 1-y^2-z^2 --kind surface", ""),
        (CONE, "--polynomial x^2+y^2-z^2", "--kind"),
        (CONE, "--polynomial x^2+y^2-z^2 --vars x,y,z", "--kind"),
        (&swapped, "--polynomial x^2-y^3", "--vars"),
        (&swapped, "--polynomial x^2-y^3 --kind affine", "--vars"),
        (&swapped, "--polynomial x^2-y^3 --vars y,x", ""),
        (SQUARES, "--polynomial x^2+y^2", "--kind"),
        (SQUARES, "--polynomial (2*x^2+2*y^2)/2 --kind factor", ""),
        (SQUARES, "--polynomial (x^2+y^2)/2 --kind factor", "`constant`"),
        (CUSP, "--polynomial 2*y^2-2*x^3", ""),
        (CUSP, "--polynomial x^3-y^2", "signs"),
        (CIRCLE, "--expect 1", "--kind"),
        (CONIC, "--expect 1 --kind curve", "--kind"),
        (CONIC, "--expect 1 --kind projective", ""),
        (CIRCLE, "--expect 1 --vars x,y", ""),
        (LINE, "--expect J", ""),
        (CUSP, "--expect [1;1]", ""),
    ] {
        let Done { code, stderr, .. } = check(input, &words(flags));
        assert_eq!((code, stderr.lines().count()), (0, words(notes).len()), "{flags}: {stderr}");
        for (line, word) in stderr.lines().zip(words(notes)) {
            assert!(line.starts_with("-: note: ") && line.contains(word), "{flags}: {line}");
        }
    }
}

#[test]
fn a_faulty_flag_is_named_before_any_certificate_is_read() {
    for (flags, named) in [
        ("--polynomial x^", "--polynomial"),
        ("--polynomial t+2x", "--polynomial"),
        ("--polynomial x-x", "--polynomial"),
        ("--polynomial x+y+z+w", "--polynomial"),
        ("--polynomial x+z --vars x,y", "`z` is not in --vars"),
        ("--vars xy", "--vars"),
        ("--vars x,x", "--vars"),
        ("--vars x,", "--vars"),
        ("--vars w,x,y,z", "--vars"),
        ("--kind cruve", "--kind"),
        ("--kind surface --polynomial x --projective", "--kind"),
        ("--timeout 0", "--timeout"),
        ("--timeout NaN", "--timeout"),
    ] {
        // The input stays open, so a command that reads it hangs.
        let Done { code, stderr, .. } = finish(start(&[&["-"], &words(flags)[..]].concat()));
        assert!(code == 2 && stderr.starts_with("error: invalid "), "{flags}: {stderr}");
        assert!(stderr.contains(named), "{flags}: {stderr}");
    }
}

#[test]
fn json_does_not_say_verified_of_an_unexpected_type() {
    let (code, line) = run(CONIC, &["--json", "--expect", "2"]);
    let line: Value = line.parse().unwrap();
    assert_eq!((code, &line["verified"], &line["type"]), (1, &false.into(), &"<1>".into()));
    assert_eq!(line["error"], "mismatch: the type is <1>, not <2>");
}

#[test]
fn several_files_end_with_the_counts_of_the_verdicts() {
    let folder = tempfile::tempdir().unwrap();
    let wrong = CUSP.replace("[1;1]", "<0>");
    let newer = CUSP.replace("\"version\": 1", "\"version\": 99");
    for (i, text) in [CUSP, &wrong, LINE, TORUS, SQUARES, "", "", &newer].iter().enumerate() {
        std::fs::write(folder.path().join(format!("{i}.json")), text).unwrap();
    }
    let done = check(CUSP, &[folder.path().to_str().unwrap(), "--kind", "affine", "--json"]);
    let counts = "\n9 files: 2 verified, 1 rejected, 3 mismatched, 2 unreadable, 1 declined\n";
    assert!(done.code == 3 && done.stderr.ends_with(counts), "{}", done.stderr);
    assert_eq!(files(&done), ["-", folder.path().join("0.json").to_str().unwrap()]);
}

fn files(done: &Done) -> Vec<String> {
    let file = |line: &str| line.parse::<Value>().unwrap()["file"].as_str().unwrap().into();
    done.stdout.lines().map(file).collect()
}

#[test]
#[cfg(unix)]
fn foreign_text_cannot_rewrite_a_verdict() {
    let hidden = "\r\n\u{1b}[2K\u{7f}\u{9b}\u{202e}\u{2028}\u{200b}\u{e0041}";
    let folder = tempfile::tempdir().unwrap();
    let path = |name| format!("{}/{name}{hidden}.json", folder.path().display());
    let field = format!("{{{}: 0}}", Value::from(hidden));
    std::fs::write(path("good"), CUSP).unwrap();
    std::fs::write(path("bad"), field).unwrap();
    let (good, bad) = (&path("good"), &path("bad"));
    let cases: [&[&str]; 8] = [
        &[good, bad],
        &[good, "--json"],
        &[good, "--polynomial", "x^3 - y^2"],
        &[good, "--json", "--expect", &format!("[{hidden}")],
        &[good, "--expect", hidden],
        &[good, "--expect", "\u{202e}"],
        &[good, "--kind", hidden],
        &[&format!("--{hidden}.json")],
    ];
    for arguments in cases {
        let done = finish(start(arguments));
        let all = done.stdout + &done.stderr;
        assert!(all.chars().all(|c| matches!(c, ' '..='~' | '\n')), "{all:?}");
        assert!(all.contains("202e"), "{all}");
    }
    let text = finish(start(&[good])).stdout;
    assert!(text.lines().last().unwrap().contains(r"/good\r\n\u{1b}[2K"), "{text}");
    assert_eq!(files(&finish(start(&[good, "--json"]))), [good.as_str()]);
}

#[test]
#[cfg(unix)]
fn links_are_followed_once_and_what_cannot_be_read_is_reported() {
    let scratch = tempfile::tempdir().unwrap();
    let path = |name: &str| format!("{}/{name}", scratch.path().display());
    let link = |name, target| std::os::unix::fs::symlink(path(target), path(name)).unwrap();
    for folder in ["audit/own", "outside"] {
        std::fs::create_dir_all(path(folder)).unwrap();
        std::fs::write(path(&format!("{folder}/cusp.json")), CUSP).unwrap();
    }
    link("audit/linked", "outside");
    link("audit/alias", "audit/own");
    link("outside/back", "audit");
    let audit = || finish(start(&[&path("audit"), "--json"]));
    let both = [path("audit/linked/cusp.json"), path("audit/own/cusp.json")];
    assert_eq!((audit().code, files(&audit())), (0, both.to_vec()));

    link("audit/gone", "nothing");
    link("audit/loop.json", "audit/loop.json");
    let pipes = ["audit/pipe.json", "audit/pipe.log"].map(path);
    assert!(Command::new("mkfifo").args(pipes).status().unwrap().success());
    let done = audit();
    assert_eq!((done.code, files(&done)), (2, both.to_vec()));
    let ends = ["gone: unreadable: the link", "loop.json: unreadable", "regular", "3 unreadable"];
    assert_eq!(done.stderr.lines().count(), ends.len(), "{}", done.stderr);
    assert!(done.stderr.lines().zip(ends).all(|(line, end)| line.contains(end)), "{}", done.stderr);
}

#[test]
fn a_dash_is_the_standard_input_beside_a_folder_of_that_name() {
    let scratch = tempfile::tempdir().unwrap();
    std::fs::create_dir(scratch.path().join("-")).unwrap();
    std::fs::write(scratch.path().join("-/cusp.json"), CUSP).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_harnack-check"));
    let output = command.arg("-").current_dir(&scratch).stdin(Stdio::null()).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
}

#[test]
fn each_certificate_has_its_own_time() {
    let slow = "y^2 - x^3 + 0*(x + y + 1)^1000";
    let flags = ["--unbounded", "--timeout", "2", "tests/data/cusp.json"];
    let computing = check(&CUSP.replace("y^2 - x^3", slow), &flags);
    let reading = finish(start(&[&["-"], &flags[..]].concat()));
    for done in [computing, reading] {
        assert!(done.stderr.starts_with("-: declined: the time-out"), "{}", done.stderr);
        assert!(done.code == 3 && done.stdout.ends_with("cusp.json: verified\n"));
    }
    let comparing = check(CUSP, &["--unbounded", "--timeout", "0.1", "--polynomial", slow]);
    assert_eq!([comparing.code, run(CUSP, &["--timeout", "inf"]).0], [3, 0]);
}

const RADICAL_CIRCLE: &str = include_str!("../../certificates/examples/radical-circle.json");
const RADICAL_CONIC: &str = include_str!("../../certificates/examples/radical-conic.json");
const CANCELLING: &str = include_str!("../../certificates/examples/cancelling-radicals.json");
const WEDGE: &str = include_str!("../../certificates/examples/radical-wedge.json");

#[test]
fn a_polynomial_with_radicals_is_pinned() {
    for (input, flags, code, remark) in [
        (RADICAL_CIRCLE, "x^2+y^2=sqrt(2)", 0, ""),
        (RADICAL_CIRCLE, "2^(1/2)*(x^2+y^2)-2 --vars x,y", 0, ""),
        (RADICAL_CIRCLE, "x^2+y^2-CRootOf(t^2-2,1)", 0, ""),
        (RADICAL_CIRCLE, "(1-sqrt(2))*(x^2+y^2-sqrt(2))", 0, "negative multiple"),
        (RADICAL_CIRCLE, "x^2+y^2+sqrt(2)", 1, "another polynomial"),
        (RADICAL_CIRCLE, "x^2+y^2-1.41421356", 1, "another polynomial"),
        (RADICAL_CIRCLE, "sqrt(2)^2-2", 1, "another polynomial"),
        (RADICAL_CIRCLE, "x^2+y^2-sqrt(3)", 1, "do not suffice"),
        (CIRCLE, "x^2+y^2-2^(1/2)", 1, "do not suffice"),
        (CANCELLING, "y^2-2*x^2-1", 0, ""),
        (CANCELLING, "y^2-(sqrt(2)*x)^2-1", 0, ""),
        (RADICAL_CONIC, "x^2+y^2-sqrt(2)*z^2", 0, ""),
        (RADICAL_CONIC, "x^2+y^2-sqrt(2) --projective", 0, ""),
        (RADICAL_CONIC, "x^2+y^2-sqrt(2)", 1, "another polynomial"),
    ] {
        let done = check(input, &[&["--polynomial"], &words(flags)[..]].concat());
        assert_eq!(
            (done.code, done.stderr.is_empty()),
            (code, remark.is_empty()),
            "{flags}: {}",
            done.stderr
        );
        assert!(done.stderr.contains(remark), "{flags}: {}", done.stderr);
    }
}

#[test]
fn swapped_variables_get_a_note_with_radicals_too() {
    let swapped = RADICAL_CIRCLE.replace(r#"["x","y"]"#, r#"["y","x"]"#);
    let done = check(&swapped, &["--polynomial", "x^2 + y^2 - sqrt(2)"]);
    assert!(
        done.code == 0 && done.stderr.contains("where the polynomial has x,y;"),
        "{}",
        done.stderr
    );
}

#[test]
fn a_formula_with_radicals_is_pinned() {
    for (formula, code) in [
        ("y - x*2^(1/2) >= 0 and (y > 0)", 0),
        ("y >= -sqrt(2)*x and y > 0", 1),
        ("y > sqrt(2)*x and y > 0", 1),
        ("y >= sqrt(3)*x and y > 0", 1),
        ("y >= sqrt(2 and y > 0", 2),
    ] {
        assert_eq!(run(WEDGE, &["--formula", formula]).0, code, "{formula}");
    }
}

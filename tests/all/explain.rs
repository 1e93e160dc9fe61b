//! Written proofs.

use std::fs;

use sha2::{Digest, Sha256};

use crate::support::{Random, Run, path, run};

const QUARTIC: &str = "y^4 - 2xy^3 - x^2y^2 + y^2z^2 + 2x^3y + x^2z^2 - z^4";

/// The run, and the certificate's bytes.
fn explain(solve: &[&str], flags: &[&str]) -> (Run, Vec<u8>) {
    let folder = tempfile::tempdir().unwrap();
    let file = path(&folder, "it's 100%.json");
    assert_eq!(run(&[solve, &["--certificate", &file]].concat()).code, 0);
    let run = run(&[&["explain", &file], flags].concat());
    assert_eq!(run.code, 0, "{solve:?}: {}", run.stderr);
    (run, fs::read(file).unwrap())
}

#[test]
fn the_proof_has_every_kind_of_witness_and_the_digest() {
    let (run, bytes) = explain(&["curve", QUARTIC, "--thom"], &[]);
    let digest: String = Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect();
    for part in [
        "<1<1>>",
        "Sturm sequences",
        "Thom codes",
        "(2,0)",
        "11 points, 23 arcs and 13 faces",
        &digest,
        r"harnack-check 'it'\''s 100%.json'",
    ] {
        assert!(run.stdout.contains(part), "{part}: {}", run.stdout);
    }
}

#[test]
fn long_tables_are_abridged_unless_all_is_asked_for() {
    let text = Random::new(71).form(12, 999, 1);
    let is_abridged = |flags: &[&str]| explain(&["curve", &text], flags).0.stdout.contains("...");
    assert_eq!([is_abridged(&[]), is_abridged(&["--full"])], [true, false]);
}

#[test]
fn every_kind_of_certificate_is_explained_in_every_format() {
    for (solve, claim) in [
        (&["curve", "y^2 - x^3", "--factors"][..], "1 real singular point"),
        (&["curve", "3"], "no connected components"),
        (&["surface", "x^2 - y^2z"], "Betti numbers 1, 0, 0"),
        (&["surface", "x^2 + y^2 + z^2 + 1"], "Betti numbers 0, 0, 0"),
        (&["surface", "z"], "1 connected component"),
        (&["factor", "(x^3 - 2y^3)(x^2 + y^2 + 1)"], "1 real root and 1 conjugate pair"),
    ] {
        for format in ["text", "markdown", "latex"] {
            let output = explain(solve, &["--format", format]).0.stdout;
            assert!(output.contains(claim), "{output}");
        }
    }
}

#[test]
fn rational_roots_are_exact_and_intervals_are_short() {
    let text = explain(&["curve", "y^3 - (3x - 1)^4*(x^2 - 2)^4", "--digits", "60"], &[]).0.stdout;
    let roots = Vec::from_iter(
        text.lines().skip_while(|line| !line.contains("interval  ")).skip(1).take(3),
    );
    assert!(roots[1].ends_with(" 1/3") && roots[2].ends_with("about 1.414214"), "{text}");
    assert!(roots.iter().all(|line| line.len() < 50), "{text}");
}

#[test]
fn the_theorem_is_whole_and_defines_its_words() {
    let lines = Vec::from_iter((1..=9).map(|k| format!("(y - {k}*x - {})", k * k))).join("*");
    let (run, bytes) = explain(&["curve", &lines, "--classify"], &[]);
    let theorem = run.stdout.split("Proof").next().unwrap();
    let certificate: serde_json::Value = serde_json::from_slice(&bytes).unwrap();
    assert!(theorem.contains(certificate["polynomial"].as_str().unwrap()));
    assert!(theorem.matches("A_1").count() == 36 && !theorem.contains("..."), "{theorem}");
    for part in ["Its Milnor number is", "Square brackets hold", "version 2", "[Tei] Teissier"] {
        assert!(run.stdout.contains(part), "{part}");
    }
    let cone = explain(&["surface", "(x - 1)^2 + y^2 - z^2", "--digits", "1"], &[]).0.stdout;
    assert!(cone.split("Proof").next().unwrap().contains("(1.0, 0.0, 0.0)"), "{cone}");
}

#[cfg(unix)]
#[test]
fn the_suggested_command_accepts_this_certificate_and_no_other() {
    let long = "(x + 2y - 3)^4 - 5x^2 - y/7";
    for (job, texts) in [("curve", [long, "x - y"]), ("set", ["x^2 < y and x != 0", "x < y"])] {
        let text = explain(&[job, texts[0]], &[]).0.stdout;
        let command = text.split("harnack-check").nth(1).unwrap().split("\n\n").next().unwrap();
        let codes = texts.map(|subject| {
            let folder = tempfile::tempdir().unwrap();
            run(&[job, subject, "--certificate", &path(&folder, "it's 100%.json")]);
            let mut shell = std::process::Command::new("sh");
            shell.args(["-c", &format!("\"$0\" check {command}"), env!("CARGO_BIN_EXE_harnack")]);
            shell.current_dir(&folder).output().unwrap().status.code()
        });
        assert_eq!(codes, [Some(0), Some(1)], "{command}");
    }
}

#[test]
fn a_forged_certificate_gets_no_proof() {
    let folder = tempfile::tempdir().unwrap();
    let [file, output] = ["forged.json", "proof.md"].map(|name| path(&folder, name));
    let honest = String::from_utf8(explain(&["curve", QUARTIC], &[]).1).unwrap();
    fs::write(&file, honest.replace("<1<1>>", "<2>")).unwrap();
    let run = run(&["explain", &file, "--output", &output]);
    assert!(
        run.code == 1 && run.stderr.contains("R18") && !fs::exists(output).unwrap(),
        "{}",
        run.stderr
    );
}

/// The solver's reader takes `-- ` for a comment, `x_` for x and `GF` for a finite field.
#[test]
fn the_theorem_is_about_the_polynomial_as_the_checker_reads_it() {
    let circle = crate::support::certify("x^2 + y^2 - 1", |_| {});
    for (text, name, shown) in [
        ("x^2 + y^2 + 1\n-- -2 + (x - x)^2000", "y", "x^2 + y^2 - 1"),
        ("x^2 + x_^2 - 1", "x_", "x^2 + x_^2 - 1"),
        ("x^2 + GF^2 - 1", "GF", "x^2 + GF^2 - 1"),
    ] {
        let mut certificate = circle.clone();
        (certificate.polynomial, certificate.variables[1]) = (text.into(), name.into());
        let explain = |format| {
            let mut command = crate::support::binary(&["explain", "-", "--format", format]);
            crate::support::finish(&mut command, certificate.to_json().as_bytes())
        };
        assert!(explain("text").stdout.contains(shown), "{text}");
        assert_eq!(explain("markdown").code, 0);
    }
}

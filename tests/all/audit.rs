//! Batches that run unattended: reports, shards, resuming, and output that fails.

use std::fs;
use std::io::Read;

use serde_json::Value;
use tempfile::TempDir;

use crate::support::{Random, binary, finish, path, run};

fn quartics(count: usize) -> (TempDir, String) {
    let (folder, mut random) = (tempfile::tempdir().unwrap(), Random::new(41));
    let input = path(&folder, "quartics.txt");
    let lines: Vec<String> = (0..count).map(|_| random.form(4, 99, 1)).collect();
    fs::write(&input, lines.join("\n")).unwrap();
    (folder, input)
}

fn ids(output: &str) -> Vec<usize> {
    let id = |line: &str| line.parse::<Value>().unwrap()["id"].as_str().unwrap().parse().unwrap();
    output.lines().map(id).collect()
}

#[test]
fn a_killed_run_resumes_with_no_line_lost_or_doubled() {
    let (folder, input) = quartics(600);
    let output = path(&folder, "out.jsonl");
    let arguments = ["batch", "curve", &input, "--output", &output, "--resume"];
    let length = || fs::metadata(&output).map_or(0, |file| file.len());
    for _ in 0..3 {
        let (before, mut child) = (length(), binary(&arguments).spawn().unwrap());
        while length() < before + 20_000 && child.try_wait().unwrap().is_none() {
            std::thread::yield_now();
        }
        child.kill().unwrap();
        child.wait().unwrap();
    }
    // A crash of the machine can also tear a line.
    let torn = length() - 10;
    fs::File::options().write(true).open(&output).unwrap().set_len(torn).unwrap();

    let last = run(&arguments);
    assert!(last.code == 0 && last.stderr.contains("600 ok"), "{}", last.stderr);
    assert_eq!(ids(&fs::read_to_string(&output).unwrap()), Vec::from_iter(1..=600));
}

#[test]
fn resuming_keeps_earlier_mismatches_and_refuses_another_input() {
    let folder = tempfile::tempdir().unwrap();
    let arguments = ["batch", "curve", "-", "--output", &path(&folder, "out.jsonl"), "--resume"];
    let wrong = br#"{"poly": "x*y - 1", "expect": {"components": 1}}"#;
    let code = |input: &[u8]| finish(&mut binary(&arguments), input).code;
    assert_eq!([code(wrong), code(wrong), code(b"x*y - 2")], [1, 1, 2]);
}

#[test]
fn shards_share_out_the_lines() {
    let (_folder, input) = quartics(7);
    let shard = |part: &str| ids(&run(&["batch", "curve", &input, "--shard", part]).stdout);
    assert_eq!(["1/3", "2/3", "3/3"].map(shard), [vec![1, 4, 7], vec![2, 5], vec![3, 6]]);
    assert_eq!(run(&["batch", "curve", &input, "--shard", "0/3"]).code, 2);
}

#[test]
fn the_junit_report_keeps_text_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let report = path(&folder, "report.xml");
    let lines = br#"{"id": "<a&\"b\u0001>", "poly": "x^2 + y^2 - 1", "expect": {"type": "<2>"}}
                    x +
                    y"#;
    assert_eq!(finish(&mut binary(&["batch", "curve", "-", "--junit", &report]), lines).code, 2);
    let xml = fs::read_to_string(report).unwrap();
    for part in [
        r#"tests="3" failures="1" errors="1""#,
        "name=\"&#60;a&#38;&#34;b\u{fffd}&#62;\"",
        "claimed &#34;&#60;2&#62;&#34;, proved &#34;&#60;1&#62;&#34;",
    ] {
        assert!(xml.contains(part), "{xml}");
    }
}

#[test]
fn a_closed_pipe_is_a_clean_error() {
    let (_folder, input) = quartics(600);
    let mut child = binary(&["batch", "curve", &input]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8(output.stderr).unwrap().contains("cannot write"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_a_clean_error() {
    let (_folder, input) = quartics(3);
    let run = run(&["batch", "curve", &input, "--output", "/dev/full"]);
    assert!(run.code == 2 && run.stderr.contains("No space"), "{}", run.stderr);
}

#[test]
fn an_audit_of_nothing_does_not_pass() {
    assert_eq!(finish(&mut binary(&["batch", "curve", "-"]), b"# none yet\n").code, 2);
}

#[test]
fn the_documented_audit_passes() {
    let claims = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/recipes/claims.csv");
    let folder = tempfile::tempdir().unwrap();
    let (proofs, report) = (path(&folder, "proofs"), path(&folder, "report.xml"));
    let audit = run(&[
        "batch",
        "curve",
        claims,
        "--strict",
        "--timeout",
        "60",
        "--junit",
        &report,
        "--certificates",
        &proofs,
    ]);
    assert_eq!((audit.code, audit.json().len()), (0, 4), "{}", audit.stderr);
    assert_eq!(run(&["check", &proofs]).code, 0);
}

#[test]
fn the_manual_and_the_completions_know_the_flags() {
    for arguments in [&["man"][..], &["completions", "bash"], &["completions", "fish"]] {
        let output = run(arguments).stdout;
        assert!(output.contains("surface") && output.contains("junit"), "{arguments:?}");
    }
}

#[test]
fn no_color_wins_over_forced_colour() {
    let has_colour = |no_color: &str| {
        let mut command = binary(&["--help"]);
        command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color);
        finish(&mut command, b"").stdout.contains('\x1b')
    };
    assert_eq!([has_colour(""), has_colour("1")], [true, false]);
}

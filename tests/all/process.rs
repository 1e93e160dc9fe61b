//! The command among files, signals and limits of the system: no file and no work is lost.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};

use tempfile::TempDir;

use crate::support::{Random, Run, finish, path};

/// A line of shell, run in the folder.
fn shell(folder: &TempDir, line: &str) -> Command {
    let mut command = Command::new("sh");
    command.arg("-c").arg(line.replace("harnack", "\"$0\"")).arg(env!("CARGO_BIN_EXE_harnack"));
    command.current_dir(folder).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn run(folder: &TempDir, line: &str) -> Run {
    finish(&mut shell(folder, line), b"")
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(path(folder, name)).unwrap()
}

#[test]
fn no_output_replaces_the_input_or_another_output() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(path(&folder, "1.json"), "x*y - 1\n").unwrap();
    assert_eq!(run(&folder, "ln 1.json hard && ln -s 1.json soft.svg").code, 0);
    for line in [
        "curve -f 1.json --certificate ./1.json",
        "curve - --certificate 1.json < 1.json",
        "curve -f 1.json --plot soft.svg",
        "curve x --certificate a.svg --plot ./a.svg",
        "batch curve 1.json --junit 1.json",
        "batch curve 1.json --output hard",
        "batch curve - --output 1.json < 1.json",
        "batch curve 1.json --certificates .",
        "batch curve 1.json >> 1.json",
        "batch curve /dev/null --output 1.json",
        "batch curve hard --output out --junit out",
        "explain 1.json --output hard",
    ] {
        let run = run(&folder, &format!("harnack {line}"));
        let is_named =
            ["overwrite", "into the input", "no polynomial"].map(|it| run.stderr.contains(it));
        assert!(run.code == 2 && is_named.contains(&true), "{line}: {}", run.stderr);
        assert_eq!(read(&folder, "1.json"), "x*y - 1\n", "{line}");
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}

#[test]
fn a_file_that_the_shell_holds_open_is_written_in_place() {
    let folder = tempfile::tempdir().unwrap();
    for (line, parts) in [
        ("curve x --certificate /dev/stdout >> log", ["earlier\n{\"format\"", "\nVerified"]),
        ("curve x --certificate /dev/stdout > log", ["{\"format\"", "\nVerified"]),
        ("curve x --certificate /dev/fd/3 3>> log", ["earlier\n{\"format\"", "}\n"]),
        ("batch curve - --output /dev/stdout >> log", ["earlier\n{\"id\"", "}\n"]),
    ] {
        assert_eq!(run(&folder, &format!("echo earlier > log; echo x | harnack {line}")).code, 0);
        let log = read(&folder, "log");
        assert!(log.starts_with(parts[0]) && log.contains(parts[1]), "{line}: {log}");
    }
}

#[test]
fn a_replaced_file_keeps_its_mode_and_its_links() {
    let folder = tempfile::tempdir().unwrap();
    symlink("c.json", path(&folder, "link")).unwrap();
    for mode in [0o600, 0o664] {
        assert_eq!(run(&folder, "harnack curve x --certificate link").code, 0);
        fs::set_permissions(path(&folder, "c.json"), PermissionsExt::from_mode(mode)).unwrap();
        assert_eq!(run(&folder, "harnack curve x+5 --certificate link").code, 0);
        assert!(read(&folder, "c.json").contains("x + 5"));
        assert_eq!(
            fs::metadata(path(&folder, "c.json")).unwrap().permissions().mode() & 0o777,
            mode
        );
    }
}

/// A run that would take hours, once it has begun to write its certificate.
fn busy(folder: &TempDir, prelude: &str) -> Child {
    let line = format!(
        "{prelude} exec harnack curve '{}' --certificate c",
        Random::new(9).form(200, 999, 9)
    );
    let mut child = shell(folder, &line).spawn().unwrap();
    while fs::read_dir(folder).unwrap().count() == 0 {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::yield_now();
    }
    child
}

#[test]
fn a_signal_ends_the_process_itself_and_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    // The ignored signals are the first to arrive, and have no effect.
    for (prelude, signals) in [("", "TERM"), ("trap '' HUP INT;", "HUP INT TERM")] {
        let mut child = busy(&folder, prelude);
        let kill = format!("for signal in {signals}; do kill -$signal {}; done", child.id());
        assert_eq!(run(&folder, &kill).code, 0);
        assert_eq!(child.wait().unwrap().signal(), Some(15));
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_case_that_needs_too_much_memory_is_declined_and_the_batch_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(path(&folder, "in"), "x\nx^900+y^900+z^900+x*y*z-1\nx^2+y^2+z^2-1\n").unwrap();
    for flags in ["--threads 1", "--threads 16", "--threads 16 --resume"] {
        let run = run(
            &folder,
            &format!("ulimit -v 2000000; harnack batch surface in --output out {flags}"),
        );
        let is_right = run.stderr.contains("2 ok") && run.stderr.contains("(--max-memory)");
        assert!(run.code == 3 && is_right, "{flags}: {}", run.stderr);
    }
    let alone = run(&folder, "harnack surface x^900+y^900+z^900+x*y*z-1 --max-memory 100M");
    assert!(alone.code == 3 && alone.stderr.contains("the limit is 100 MiB"), "{}", alone.stderr);
}

#[test]
fn the_name_of_a_file_in_place_of_a_polynomial_gets_a_note() {
    let folder = tempfile::tempdir().unwrap();
    let run = run(&folder, "echo x > trott-quartic; harnack curve trott-quartic");
    assert!(run.stderr.contains("use -f"), "{}", run.stderr);
}

#[test]
fn explain_takes_a_time_out() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(run(&folder, "harnack curve x --certificate c").code, 0);
    let code = |seconds| run(&folder, &format!("harnack explain c --timeout {seconds}")).code;
    assert_eq!([code("1e-9"), code("999")], [3, 0]);
}

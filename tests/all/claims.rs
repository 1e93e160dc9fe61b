//! An audit passes only if each claim in its file was compared, and is true.

use std::fs;

use crate::support::{Run, binary, finish, path};

const CIRCLE: &str = "x^2+y^2-1";

fn batch(arguments: &[&str], input: &str) -> Run {
    let input = input.replace("CIRCLE", CIRCLE);
    finish(&mut binary(&[&["batch"], arguments, &["-"]].concat()), input.as_bytes())
}

#[track_caller]
fn assert_audit(arguments: &[&str], input: &str, code: i32, words: &str) {
    let run = batch(arguments, input);
    assert!(run.code == code && run.stderr.contains(words), "{input}: {} {}", run.code, run.stderr);
}

#[test]
fn what_is_plainly_a_claim_is_compared() {
    for layout in [
        r#"{"poly": "CIRCLE", "type": "<N>"}"#,
        r#"{"polynomial": "CIRCLE", "Components": N}"#,
        r#"{"poly": "CIRCLE", "expected": {"type": "<N>"}}"#,
        r#"{"poly": "CIRCLE", "expected_components": N.0}"#,
        r#"{"poly": "CIRCLE", "polynomial": "y^2 + x^2 = N"}"#,
        "poly,expect.type\nCIRCLE,<N>",
        "poly,expect\nCIRCLE,\"{\"\"components\"\": N}\"",
        "id,poly,components\n#1,CIRCLE,N",
        "# poly, components\nCIRCLE, \"N\"",
        "# the polynomial, poly, and its claim\nid,poly,components\na,CIRCLE,N",
        "poly,note,components\n# a lone,\"quote\nCIRCLE,\"two\nlines\",N",
    ] {
        let with = |n| layout.replace('N', n);
        assert_audit(
            &["curve"],
            &with("1"),
            0,
            "1 ok, 0 mismatch, 0 error, 0 declined, 0 internal; 1 claim ",
        );
        assert_audit(&["curve"], &with("7"), 1, "0 ok, 1 mismatch, 0 error");
    }
}

#[test]
fn near_misses_are_refused() {
    for name in "compnents component tpye non-singular n_components number_of_regions \
                 components.1 expcet claims expected_ovals singular_points betti_numbers"
        .split(' ')
    {
        assert_audit(&["curve"], &format!("poly,{name}\nCIRCLE,7"), 2, "looks like");
        assert_audit(&["curve"], &format!(r#"{{"poly": "x", "{name}": 7}}"#), 2, "looks like");
    }
}

#[test]
fn other_names_are_listed_and_refused_only_under_strict() {
    for name in ["name", "note", "time", "comments", "source", "degree", "singular_seconds"] {
        let object = format!(r#"{{"poly": "x", "{name}": 7, "regions": 2}}"#);
        for input in [format!("poly,{name},regions\nx,7,2"), object] {
            assert_audit(&["curve"], &input, 0, &format!("\"{name}\" is no result field"));
            assert_audit(&["curve", "--strict"], &input, 2, "--strict refuses");
        }
    }
}

#[test]
fn strict_wants_a_claim_for_each_case() {
    for input in ["CIRCLE", "poly,type\nCIRCLE,<1>\ny,", r#"{"poly": "x", "expect": {}}"#] {
        assert_audit(&["curve", "--strict"], input, 2, "claims nothing");
    }
    assert_audit(
        &["curve", "--strict"],
        ",poly,type,regions\n0,CIRCLE,<1>,2",
        0,
        "2 claims compared",
    );
}

#[test]
fn repeats_are_refused() {
    for input in [
        "poly,components,Components\nCIRCLE,7,1",
        "poly,polynomial\nx,y",
        r#"{"poly": "x*y", "poly": "x"}"#,
        r#"{"poly": "x", "regions": 7, "REGIONS": 2}"#,
        r#"{"poly": "x", "regions": 7, "expect": {"regions": 2}}"#,
        r#"{"poly": "x", "expect": {"regions": 7, "regions": 2}}"#,
        r#"{"poly": "x", "expect": {"regions": 7}, "expected": {"ends": 2}}"#,
        r#"{"poly": "CIRCLE", "graph": {"vertices": [1], "vertices": []}}"#,
    ] {
        assert_audit(&["curve"], input, 2, "twice");
    }
}

#[test]
fn no_number_is_rounded_into_a_true_claim() {
    for cell in ["1,000", "1.000"] {
        assert_audit(&["curve"], &format!("poly;components\nCIRCLE;{cell}"), 2, "thousands");
    }
    for number in ["1.00000000000000000001", "0.99999999999999999999"] {
        assert_audit(&["curve"], &format!("poly,components\nCIRCLE,{number}"), 1, number);
        assert_audit(&["curve"], &format!(r#"{{"poly": "x", "components": {number}}}"#), 1, number);
    }
    assert_audit(&["curve"], r#"{"poly": "CIRCLE", "ends": 1e-400}"#, 1, "ends");
    assert_audit(
        &["curve"],
        r#"{"poly": "CIRCLE", "components": 1.000, "regions": 2e0}"#,
        0,
        "2 claims",
    );
}

#[test]
fn a_comment_is_no_case_and_no_row_is_swallowed() {
    for header in ["id,poly", "poly,id"] {
        let input = format!("{header}\n# checked on Monday, twice\nx,x\n");
        assert_audit(&["curve"], &input, 0, "1 ok");
    }
    assert_audit(&["curve"], "poly,regions,note\nx,2,\"so\ny,7,\n", 2, "never closed");
    assert_audit(&["curve"], "poly,regions,note\nx,2,\"so\ny,7,\"and so\"\n", 2, "closing quote");
    assert_audit(&["curve"], "x*y\t7\n", 2, "needs a header");
    assert_audit(&["curve"], "x,7\npoly,regions\nx,2\n", 0, "line 1 stands above the header");
}

#[test]
fn a_number_claims_how_many_components_a_surface_has() {
    assert_audit(&["surface"], "poly,components\nx^2+y^2+z^2-1,1", 0, "1 claim");
    assert_audit(&["surface"], "poly,components\nx^2+y^2+z^2-1,2", 1, "claimed 2, proved 1");
    assert_audit(&["surface"], r#"{"poly": "z", "betti": 3}"#, 1, "betti");
    for (genus, code) in [(0, 0), (1, 1)] {
        let line = format!(r#"{{"poly": "z", "components": [{{"genus": {genus}}}]}}"#);
        assert_audit(&["surface"], &line, code, "1 claim");
    }
}

#[test]
fn a_result_is_a_true_claim_of_itself() {
    for job in ["curve", "surface", "factor"] {
        let result = batch(&[job], "(y^2 - 2*x^2)*(y - 1/2)").json()[0]["result"].to_string();
        assert_audit(&[job, "--strict"], &result, 0, "1 ok");
    }
}

#[test]
fn a_line_may_state_its_variables_and_its_plane() {
    let lines = r#"{"poly": "y - x^2", "variables": ["y", "x"]}
                   {"poly": "y - x^2", "projective": true}"#;
    let output = batch(&["curve"], lines).json();
    assert_eq!(output[0]["result"]["variables"].to_string(), r#"["y","x"]"#);
    assert_eq!(output[1]["result"]["kind"], "projective-curve");
    let output = batch(&["curve", "--vars", "a,b"], "a2b+ab2-1").json();
    assert_eq!(output[0]["result"]["polynomial"], "a^2*b + a*b^2 - 1");
}

#[test]
fn an_id_comes_back_as_it_was_written() {
    for id in ["123456789012345678901234567890", "1.10", "\"007\""] {
        let output = batch(&["curve"], &format!(r#"{{"id": {id}, "poly": "x"}}"#)).stdout;
        assert!(output.starts_with(&format!("{{\"id\":{id},")), "{output}");
    }
}

#[test]
fn resuming_keeps_only_what_this_input_and_these_flags_give() {
    let folder = tempfile::tempdir().unwrap();
    let (output, table) = (path(&folder, "o.jsonl"), "poly,components\nCIRCLE,1\n");
    let resume = |flags: &[&str], input: &str| {
        let before = fs::read(&output).unwrap();
        let run = batch(&[flags, &["--output", &output, "--resume"]].concat(), input);
        assert_eq!(fs::read(&output).unwrap(), before);
        run
    };
    assert_eq!(batch(&["curve", "--output", &output], table).code, 0);
    assert!(
        resume(&["curve", "--timeout", "99", "--threads", "1"], table).stderr.contains("1 claim")
    );
    for input in
        ["poly,components\nCIRCLE,7", "poly,components\nx^2-y+x*y,1", "poly,components\nx+,1"]
    {
        assert_eq!(resume(&["curve"], input).code, 2, "{input}");
    }
    for flags in [
        &["surface"][..],
        &["curve", "--projective"],
        &["curve", "--thom"],
        &["curve", "--no-check"],
    ] {
        assert_eq!(resume(flags, table).code, 2, "{flags:?}");
    }

    let proofs = path(&folder, "proofs");
    assert_eq!(resume(&["curve", "--certificates", &proofs], table).code, 0);
    assert_eq!(fs::read_dir(proofs).unwrap().count(), 1);

    assert_eq!(batch(&["curve", "--no-check", "--output", &output], table).code, 0);
    assert_eq!(resume(&["curve"], table).code, 2);
    let unchecked = fs::read_to_string(&output).unwrap();
    for edited in [unchecked.replace("\"regions\":2", "\"regions\":3"), "my notes".into()] {
        fs::write(&output, edited).unwrap();
        assert_eq!(resume(&["curve", "--no-check"], table).code, 2);
    }
    // The first release wrote no digest.
    fs::write(&output, unchecked.replace("digest", "other")).unwrap();
    assert_eq!(resume(&["curve", "--no-check"], table).code, 0);
}

#[test]
fn the_junit_report_shows_each_case_and_what_was_not_verified() {
    let folder = tempfile::tempdir().unwrap();
    let report = path(&folder, "report.xml");
    batch(&["curve", "--no-check", "--junit", &report], "id,poly,regions\na,x,2\na,x,7\n");
    let xml = fs::read_to_string(report).unwrap();
    for part in [
        "skipped=\"1\"",
        "<skipped message=\"NOT VERIFIED",
        "name=\"a (case 2)\"",
        ">regions: claimed 7, found 2</failure>",
    ] {
        assert!(xml.contains(part), "{xml}");
    }
}

#[test]
fn the_text_of_a_file_cannot_write_to_the_terminal() {
    let run =
        batch(&["curve"], r#"{"id": "a\u202e\u009b", "poly": "x", "expect": {"\u001b[2K": 1}}"#);
    assert!(
        run.code == 1 && run.stderr.chars().all(|c| matches!(c, '\n' | ' '..='~')),
        "{}",
        run.stderr
    );
}

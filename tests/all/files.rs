//! Files as editors and spreadsheets save them.

use std::fs;

use serde_json::{Value, json};

use crate::support::{binary, finish, path, run};

/// Only for texts whose characters Windows-1252 shares with Latin-1.
fn savings(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
    };
    vec![
        text.into(),
        format!("\u{feff}{text}").into(),
        text.replace('\n', "\r\n").into(),
        format!("\n# checked\n\n{text}\n\n").into(),
        text.chars().map(|c| c as u8).collect(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
    ]
}

#[test]
fn a_polynomial_reads_the_same_however_it_is_saved() {
    for bytes in savings("x² + y²\n  - 4\n") {
        let run = finish(&mut binary(&["curve", "-", "--json"]), &bytes);
        assert_eq!(run.code, 0, "{}", run.stderr);
        assert_eq!(run.json()[0]["polynomial"], "x^2 + y^2 - 4");
        let is_guessed = str::from_utf8(&bytes).is_err() && !bytes.contains(&0);
        assert_eq!(run.stderr.contains("Windows-1252"), is_guessed);
    }
}

#[test]
fn every_layout_of_a_batch_gives_the_same_answers() {
    let first = r#"{"id": "café", "poly": "x² + y² - 1", "expect": {"type": "<1>"}}"#;
    let second = r#"{"ID": "b", "Poly": "x*y", "Expect": {"singular": [4], "regions": 3}}"#;
    for text in [
        format!("{first}\n{second}\n"),
        format!("[\n  {first},\n  {}\n]\n", second.replace(", ", ",\n")),
        "id,poly,type,singular,regions\ncafé,x² + y² - 1,<1>,,\nb,\"x*y\",,[4],3\n".into(),
        "My claims;;\nID;Poly;Type;Singular;Regions\ncafé;x² + y² - 1;<1>\n;;\nb;x*y;;4;3,0\n"
            .into(),
        "regions\tsingular\tpolynomial\tid\n2\t[]\tx² + y² - 1\tcafé\n3\t4\tx*y\tb\n".into(),
    ] {
        for bytes in savings(&text) {
            let run = finish(&mut binary(&["batch", "curve", "-"]), &bytes);
            let brief = |line: &Value| json!([line["id"], line["status"], line["message"]]);
            let expected =
                json!([["café", "ok", null], ["b", "mismatch", "regions: claimed 3, proved 4"]]);
            assert_eq!(run.json().iter().map(brief).collect::<Value>(), expected, "{bytes:?}");
            assert_eq!(run.code, 1);
        }
    }
}

#[test]
fn a_folder_of_certificates_verifies_after_editors_saved_them() {
    let folder = tempfile::tempdir().unwrap();
    let original = path(&folder, "original.json");
    assert_eq!(run(&["curve", "y^2 - x^3", "--certificate", &original]).code, 0);
    let text = fs::read_to_string(original).unwrap();
    let copies = savings(&text);
    fs::create_dir(folder.path().join("inner")).unwrap();
    for (k, bytes) in copies.iter().enumerate() {
        fs::write(path(&folder, &format!("inner/{k}.json")), bytes).unwrap();
    }
    let check = || run(&["check", folder.path().to_str().unwrap(), "--json"]);
    assert_eq!((check().code, check().json().len()), (0, copies.len() + 1));

    fs::write(path(&folder, "inner/forged.json"), text.replace("-x^3", "x^3")).unwrap();
    assert_eq!(check().code, 1);
}

#[test]
fn a_folder_without_certificates_does_not_pass() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(run(&["check", folder.path().to_str().unwrap()]).code, 2);
}

#[test]
fn a_whole_number_may_be_claimed_as_a_float_or_a_text() {
    for (claim, code) in [("[4.0]", 0), ("[\"4\"]", 0), ("[4.5]", 1), ("[4, 4]", 1)] {
        let line = format!(r#"{{"poly": "x*y", "expect": {{"singular": {claim}}}}}"#);
        assert_eq!(
            finish(&mut binary(&["batch", "curve", "-"]), line.as_bytes()).code,
            code,
            "{claim}"
        );
    }
}

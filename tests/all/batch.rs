//! `harnack batch`.

use std::fs;

use crate::support::{Random, binary, finish, path, run};

#[test]
fn each_line_gets_its_own_status_in_order() {
    let lines = [
        r#"{"id": "a", "poly": "x^2 + y^2 - 1", "expect": {"type": "⟨1⟩", "regions": 2}, "note": 1}"#,
        r#"{"id": 7, "poly": "x*y", "expect": {"ends": 2, "singular": [4]}}"#,
        "",
        "x +",
        r#"{"poly": "x""#,
        &Random::new(9).form(200, 999, 9),
        "y - x^2",
    ];
    let run = finish(
        &mut binary(&["batch", "curve", "-", "--timeout", "2"]),
        lines.join("\n").as_bytes(),
    );
    let output = run.json();
    let summary: Vec<_> = output
        .iter()
        .map(|line| format!("{} {}", line["id"], line["status"]).replace('"', ""))
        .collect();
    assert_eq!(summary, ["a ok", "7 mismatch", "4 error", "5 error", "6 declined", "7 ok"]);
    assert_eq!(output[1]["message"], "ends: claimed 2, proved 4");
    assert_eq!(output[0]["result"]["verified"], true);
    assert!(output[0]["seconds"]["solve"].is_f64() && output[0]["seconds"]["check"].is_f64());
    assert_eq!(run.code, 3);
}

#[test]
fn certificates_stay_in_their_folder_and_apart() {
    let folder = tempfile::tempdir().unwrap();
    let ids = ["plain", "../out", "..", "", "same", "SAME", "a/b", "a_b"];
    let lines = ids.map(|id| format!("{{\"id\": \"{id}\", \"poly\": \"x - y\"}}\n")).concat();
    let (inner, output) = (path(&folder, "inner"), path(&folder, "out.jsonl"));
    let arguments = ["batch", "curve", "-", "--certificates", &inner, "--output", &output];
    assert_eq!(finish(&mut binary(&arguments), lines.as_bytes()).code, 0);
    assert_eq!(
        [folder.path().to_str().unwrap(), &inner].map(|f| fs::read_dir(f).unwrap().count()),
        [2, ids.len()]
    );
    assert_eq!(fs::read_to_string(output).unwrap().lines().count(), ids.len());
    assert_eq!(run(&["check", &format!("{inner}/plain.json")]).code, 0);
}

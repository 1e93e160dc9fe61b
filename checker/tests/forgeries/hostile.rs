//! Small certificates that ask for huge work, given to the command under caps on memory, stack and
//! processor time.

#![cfg(target_os = "linux")]

use std::collections::BTreeSet;
use std::process::Command;

use serde_json::{Value, json};

use crate::forge::{BASES, edited, field_of, nodes};

/// The verdicts on the certificates, none of which may end the process.
fn under_caps(certificates: &[String]) -> Vec<String> {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    for (i, text) in certificates.iter().enumerate() {
        std::fs::write(folder.join(format!("{i:05}.json")), text).unwrap();
    }
    let capped = "ulimit -v 1000000 && ulimit -s 1024 && ulimit -t 600 && exec \"$0\" \"$1\" 2>&1";
    let mut command = Command::new("sh");
    command.args(["-c", capped, env!("CARGO_BIN_EXE_harnack-check")]).arg(folder);
    let output = command.env("RAYON_NUM_THREADS", "2").output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    let verdicts = Vec::from_iter(
        text.lines().filter_map(|line| Some(line.split_once(".json: ")?.1.to_owned())),
    );
    assert!(
        matches!(output.status.code(), Some(0..=3)),
        "{}: {:?}",
        output.status,
        text.lines().last()
    );
    assert_eq!(verdicts.len(), certificates.len());
    verdicts
}

#[test]
fn each_number_of_the_format_may_be_huge() {
    let (mut seen, mut certificates) = (BTreeSet::new(), Vec::new());
    for (name, base) in &*BASES {
        for (pointer, value) in nodes(base).into_iter().filter(|node| node.0.starts_with("/proof"))
        {
            let huge = |size: i64| match value {
                Value::Number(_) => Some(json!(size)),
                Value::String(text) if text.contains('p') => Some(json!(format!("3p{size}"))),
                _ => None,
            };
            if huge(0).is_some() && seen.insert(field_of(&pointer)) {
                let sizes = [90_000, 1 << 22, (1 << 26) - 9, i32::MAX.into()];
                let values = sizes.into_iter().flat_map(|size| [size, -size]).filter_map(huge);
                certificates
                    .extend(values.map(|new| edited(name, json!({&pointer: new})).to_string()));
            }
        }
    }
    assert!(seen.len() > 100, "{}", seen.len());
    let verdicts = under_caps(&certificates);
    assert!(!verdicts.iter().any(|verdict| verdict.contains("needs time")), "it was not at once");
}

#[test]
fn huge_polynomials_are_declined() {
    let texts = [
        "x^1000000 + y",
        "x^99999999999999999999999999",
        "2^4000000*x + y",
        "((9^999)^999)^999*x + y",
        "3^400000/5^300000*x + y",
        "(x + y + 1)^1000",
        "(x + 3^500*y + 1)^999",
        "(2^99999*x + y)^999",
        &format!("{}x{}", "(".repeat(5000), ")".repeat(5000)),
        &["2^500000*(x + y + 1)^29"; 80].join(" + "),
        &format!("{}x{}", "2^500000*(x + y + 1)^25*(".repeat(80), ")".repeat(80)),
    ];
    let with = |base| texts.map(|text| edited(base, json!({"/polynomial": text})).to_string());
    let certificates = ["circle", "sphere", "sum-of-squares"].map(with).concat();
    for (verdict, text) in under_caps(&certificates).iter().zip(texts.iter().cycle()) {
        assert!(verdict.starts_with("declined"), "{text:.40}: {verdict}");
    }
}

#[test]
fn a_high_degree_gets_a_verdict_in_any_frame() {
    let mut certificates = Vec::new();
    for (base, text) in [("circle", "x^1000 + y^1000 - 1"), ("sphere", "x^999*y + y^999 + z^1000")]
    {
        for frame in [
            json!([[1, 0, 0], [0, 1, 0], [0, 0, 1]]),
            json!([[i32::MAX, 1, 5], [1, i32::MAX, 7], [0, 0, 1]]),
        ] {
            certificates
                .push(edited(base, json!({"/polynomial": text, "frame": frame})).to_string());
        }
    }
    assert!(!under_caps(&certificates).contains(&"verified".into()));
}

#[test]
fn deep_nesting_does_not_use_the_stack() {
    let deep = format!("{}{}", "[".repeat(100_000), "]".repeat(100_000));
    let at = |pointer: &str| {
        edited("circle", json!({pointer: "here"})).to_string().replace("\"here\"", &deep)
    };
    let splits = vec![json!(["1p-1", -20]); 20_000];
    let tree = json!({"projection/factors/0/count": {"descartes": {
        "centre": "0", "scale": 0, "below": {"unit": -20, "tree": splits}, "above": {"unit": -20, "tree": []}
    }}});
    let verdicts =
        under_caps(&[at("/result/graph"), at("/other"), edited("circle", tree).to_string()]);
    assert!(
        verdicts[0].starts_with("unreadable") && verdicts[1].starts_with("unreadable"),
        "{verdicts:?}"
    );
    assert!(verdicts[2].contains("ends before its tree"), "{verdicts:?}");
}

#[test]
fn a_long_name_is_not_copied_into_each_term() {
    let named = edited("sum-of-squares", json!({"/variables/1": "y".repeat(101)}));
    assert!(under_caps(&[named.to_string()])[0].contains("length of a name"));
}

fn with_formula(text: &str) -> String {
    edited("conjugate-lines", json!({"/polynomial": text})).to_string()
}

#[test]
fn the_deepest_formula_fits_on_the_stack() {
    let inmost = format!("{}y{}^2 = 2", "(".repeat(200), ")".repeat(200));
    let nested = |before: &str, count, after: &str| {
        with_formula(&format!("{}{inmost}{}", before.repeat(count), after.repeat(count)))
    };
    for (before, count, after) in
        [("(", 800, ")"), ("not ", 800, ""), ("y^2=2 or y^2=2 and (", 266, ")")]
    {
        // One file at a time, so that it is read on the main thread.
        assert_eq!(under_caps(&[nested(before, count, after)]), ["verified"], "{before}");
        for count in [count + 1, 5000] {
            let verdict = &under_caps(&[nested(before, count, after)])[0];
            assert!(verdict.contains("depth of the formula"), "{before}: {verdict}");
        }
    }
}

#[test]
fn many_relations_and_elements_get_a_verdict() {
    let distinct = Vec::from_iter((0..5000).map(|k| format!("y > {k}"))).join(" or ");
    let certificates = [
        with_formula(&["y^2 = 2"; 5000].join(" or ")),
        with_formula(&distinct),
        with_formula(&["(2^99999*x + y)^999 > 0"; 100].join(" and ")),
        with_formula("(1)/(x^99999999999999999999) > 0"),
        edited("set-plane", json!({"basis": vec![json!([[], ["1"]]); 5000]})).to_string(),
        edited("conjugate-lines", json!({"powers/0": vec![[0, u32::MAX]; 5000]})).to_string(),
    ];
    let expected =
        ["verified", "rejected by A6", "declined", "declined", "rejected by L1", "rejected by A2"];
    for (verdict, start) in under_caps(&certificates).iter().zip(expected) {
        assert!(verdict.starts_with(start), "{verdict}");
    }
}

#[test]
fn many_surfaces_and_huge_positions_get_a_verdict() {
    let (planes, ball) = (vec![json!([[], [["1"]]]); 5000], "hollow-ball");
    let certificates = [
        edited("space-whole", json!({"surfaces": planes, "lift/surfaces/lifted": 5000})),
        edited("space-whole", json!({"curves": vec![json!([[], ["1"]]); 5000]})),
        edited("space-punctured-plane", json!({"lift/surfaces/lifted": u64::MAX})),
        edited(ball, json!({"lift/surfaces/resultants/0/powers/0/1": u32::MAX})),
        edited("viviani", json!({"lift/intersection/vertices/0/0": u64::MAX})),
        edited(ball, json!({"samples/0/z": "1p2000000000"})),
    ];
    let expected = ["by B2", "by L1", "by B2", "by R2", "by B5", "declined"];
    for (verdict, part) in under_caps(&certificates.map(|it| it.to_string())).iter().zip(expected) {
        assert!(verdict.contains(part), "{verdict}");
    }
}

#[test]
fn huge_radicals_are_declined() {
    let nested = |start: &str| format!("{}2{}", start.repeat(5000), ")".repeat(5000));
    let texts = [
        "0^99999999999999999999999",
        "(-1)^(99999999999999999999998)",
        "2^(1/99999999999999999999999)",
        "(1 + sqrt(2))^1000000",
        "(x + sqrt(2)*y + 1)^1000",
        "cos(pi/513)",
        "cos(pi/511)",
        "CRootOf((x + 3^500)^999 + x, 0)",
        &nested("sqrt("),
        &nested("2^("),
        &format!("cos({})", nested("(")),
    ];
    let with = |text| edited("radical-circle", json!({"/polynomial": text})).to_string();
    for (verdict, text) in under_caps(&texts.map(with)).iter().zip(texts) {
        assert!(verdict.starts_with("declined"), "{text:.40}: {verdict}");
    }
}

#[test]
fn the_deepest_formula_with_radicals_fits_on_the_stack() {
    let within = |count, text: &str| format!("{}{text}{}", "(".repeat(count), ")".repeat(count));
    let one = within(199, &format!("cos({})", within(200, "0")));
    let formula = format!("y >= sqrt(2)*x and {}", within(799, &format!("{one}*y > 0")));
    let deep = edited("radical-wedge", json!({"/polynomial": formula}));
    assert_eq!(under_caps(&[deep.to_string()]), ["verified"]);
}

/// Each of the 64 parts alone fits the allowance once y is packed into x.
#[test]
fn the_packed_parts_of_a_norm_add_up() {
    let binomial = |constant| [vec![constant], vec!["0"; 63], vec!["1"]].concat();
    let field = json!({"polynomial": binomial("-2"), "prime": 5, "power": 1, "factors": [binomial("3")], "at": "0"});
    let edits = json!({
        "/polynomial": "(1 + 2^(1/64))^63*y^125", "/proof/radicals/field": field, "/proof/radicals/interval": ["1", "2"],
        "/proof/radicals/values": [[["0", "1"], "1"]]
    });
    let verdict = &under_caps(&[edited("radical-factors", edits).to_string()])[0];
    assert!(verdict.contains("needs memory"), "{verdict}");
}

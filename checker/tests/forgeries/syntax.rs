//! Texts that could mean one thing to the checker and another to a reader.

use harnack_check::Rejection;
use serde_json::{Value, json};

use crate::forge::{BASES, check, edited, nodes};

#[track_caller]
fn assert_unreadable(text: &str, part: &str) {
    match check(text) {
        Err(Rejection::Unreadable(reason)) if reason.contains(part) => {}
        verdict => panic!("expected `{part}`, but the verdict is {verdict:?} on {text}"),
    }
}

/// The text of a base, with an object replaced by `text`.
fn spliced(base: &Value, pointer: &str, text: &str) -> String {
    let mut whole = base.clone();
    *whole.pointer_mut(pointer).unwrap() = "(here)".into();
    whole.to_string().replace("\"(here)\"", text)
}

#[test]
fn no_object_takes_an_unknown_or_a_repeated_key() {
    for base in ["roy", "cusp", "double-conic", "sheared-node"].map(|name| &BASES[name]) {
        for (pointer, node) in nodes(base) {
            let text = node.to_string();
            let Some(rest) = text.strip_prefix('{') else { continue };
            let known = node.as_object().unwrap().iter().map(|(k, v)| format!("\"{k}\":{v}"));
            for field in known.chain(["\"smooth\":true".into()]) {
                assert_unreadable(&spliced(base, &pointer, &format!("{{{field},{rest}")), "");
            }
        }
    }
}

#[test]
fn a_second_type_is_for_readers_that_take_the_last() {
    let text = BASES["circle"].to_string().replace(r#""<1>""#, r#""<1>","t\u0079pe":"<2>""#);
    assert_unreadable(&text, "duplicate field `type`");
}

#[test]
fn a_second_certificate_follows_the_first() {
    assert_unreadable(&format!("{}{}", BASES["circle"], BASES["quartic"]), "trailing");
}

#[test]
fn a_number_is_not_plain_hexadecimal() {
    for number in ["", "-", "+4", "--4", "0x4", "4_", " 4", "A", "4.0", "4p0"] {
        let forgery = edited("circle", json!({"projection/constant": number}));
        assert_unreadable(&forgery.to_string(), "hexadecimal");
    }
}

#[test]
fn the_polynomial_has_two_readings() {
    let texts = ["x^2^1 + y^2 - 1", "x x + y^2 - 1", "x^2 + y^2 = 1 = 0", "x^2 + y^2 - x/x"];
    for text in texts {
        assert_unreadable(&edited("circle", json!({"/polynomial": text})).to_string(), "expected");
    }
}

#[test]
fn the_format_is_another() {
    for edits in [json!({"/format": "harnack"}), json!({"/version": 0})] {
        assert_unreadable(&edited("circle", edits).to_string(), "format");
    }
}

#[test]
fn a_newer_version_or_a_huge_number_is_declined() {
    for edits in [
        json!({"/version": 99}),
        json!({"/version": 99, "/proof": {"surface": {}}}),
        json!({"/polynomial": "x^2 + y^99999999999999999999"}),
        json!({"strips/2/x": "1p2147483647"}),
        json!({"digits": u32::MAX}),
    ] {
        let verdict = check(&edited("circle", edits.clone()).to_string());
        assert!(matches!(verdict, Err(Rejection::Declined(_))), "{edits}: {verdict:?}");
    }
}

#[test]
fn a_list_stands_for_an_object() {
    for (pointer, node) in nodes(&BASES["circle"]).into_iter().filter(|node| node.1.is_object()) {
        let values = Value::from_iter(node.as_object().unwrap().values().cloned());
        assert_unreadable(&spliced(&BASES["circle"], &pointer, &values.to_string()), "");
    }
}

#[test]
fn a_key_writes_a_verdict_on_the_terminal() {
    let forgery = edited("circle", json!({"/\nforged.json: verified\u{1b}[8m": 0}));
    assert_unreadable(&forgery.to_string(), r"\nforged.json: verified\u{1b}[8m");
}

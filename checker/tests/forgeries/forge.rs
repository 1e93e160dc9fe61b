//! Valid certificates, and edits of them.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use harnack_check::{Certificate, Rejection, verify};
use serde_json::Value;

/// As the value of an edit, removes the key or the list element.
pub const DROP: &str = "(drop)";

/// The published examples and the files in `tests/data`, by name.
pub static BASES: LazyLock<BTreeMap<String, Value>> = LazyLock::new(|| {
    let folders = ["../certificates/examples", "tests/data"];
    let entries = folders.map(|name| Path::new(env!("CARGO_MANIFEST_DIR")).join(name).read_dir());
    let paths = entries.into_iter().flat_map(Result::unwrap).map(|entry| entry.unwrap().path());
    let named = paths.filter_map(|path| {
        let name = path.file_name()?.to_str()?.strip_suffix(".json")?.to_owned();
        Some((name, fs::read_to_string(path).unwrap().parse().unwrap()))
    });
    named.collect()
});

/// One test for each `name: "base" {edits} => RULE "part of the reason";`. See [`edited`].
macro_rules! forgeries {
    ($($(#[$doc:meta])* $name:ident: $base:literal $edits:tt => $rule:ident $reason:literal;)+) => {
        $(
            $(#[$doc])*
            #[test]
            fn $name() {
                let forgery = crate::forge::edited($base, serde_json::json!($edits));
                crate::forge::assert_breaks(&forgery, stringify!($rule), $reason);
            }
        )+
    };
}

/// A base certificate after some edits.
pub fn edited(base: &str, edits: Value) -> Value {
    edit(BASES[base].clone(), edits)
}

/// Applies an object of JSON pointers and new values, in order. A pointer without its first `/`
/// starts at `/proof/curve`, `/proof/arrangement`, `/proof/surface`, `/proof/set`, `/proof/space`,
/// `/proof/factorization/factors` or the kind under `/proof/radicals/geometry`, and a last step `-` appends to a list.
pub fn edit(mut certificate: Value, edits: Value) -> Value {
    let geometry = certificate["proof"]["radicals"]["geometry"].as_object();
    let radical =
        geometry.map(|it| format!("/proof/radicals/geometry/{}/", it.keys().next().unwrap()));
    let proof = match certificate["result"]["kind"].as_str() {
        _ if certificate["proof"].get("space").is_some() => "/proof/space/",
        Some("set") => "/proof/set/",
        Some("surface") => "/proof/surface/",
        Some("factorization") => "/proof/factorization/factors/",
        _ if certificate["proof"].get("arrangement").is_some() => "/proof/arrangement/",
        _ => "/proof/curve/",
    };
    for (pointer, value) in edits.as_object().unwrap() {
        let start = if pointer.starts_with('/') { "" } else { radical.as_deref().unwrap_or(proof) };
        let pointer = format!("{start}{pointer}");
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        match (certificate.pointer_mut(parent), value == DROP) {
            (Some(Value::Object(map)), true) => drop(map.shift_remove(key).expect(&pointer)),
            (Some(Value::Object(map)), false) => drop(map.insert(key.into(), value.clone())),
            (Some(Value::Array(list)), true) => drop(list.remove(key.parse().unwrap())),
            (Some(Value::Array(list)), false) if key == "-" => list.push(value.clone()),
            (Some(Value::Array(list)), false) => {
                list[key.parse::<usize>().unwrap()] = value.clone()
            }
            _ => panic!("there is no list or object at {parent}"),
        }
    }
    certificate
}

pub fn check(text: &str) -> Result<(), Rejection> {
    verify(&Certificate::from_json(text)?)
}

#[track_caller]
pub fn assert_breaks(forgery: &Value, expected: &str, part: &str) {
    match check(&forgery.to_string()) {
        Err(Rejection::Rule { rule, reason }) if rule == expected && reason.contains(part) => {}
        verdict => panic!("expected {expected} `{part}`, but the verdict is {verdict:?}"),
    }
}

/// The part of a base certificate at a pointer.
pub fn part(base: &str, pointer: &str) -> Value {
    BASES[base].pointer(pointer).expect(pointer).clone()
}

/// The witnesses for the first rational factor of a base certificate.
pub fn first_factor(base: &str) -> Value {
    part(base, "/proof/factorization/factors/0")
}

/// Every value in a document, with its pointer.
pub fn nodes(document: &Value) -> Vec<(String, &Value)> {
    let mut found = vec![(String::new(), document)];
    let mut next = 0;
    while let Some((pointer, value)) = found.get(next).cloned() {
        let elements = value.as_array().into_iter().flatten().enumerate();
        found.extend(elements.map(|(i, child)| (format!("{pointer}/{i}"), child)));
        let fields = value.as_object().into_iter().flatten();
        found.extend(fields.map(|(key, child)| (format!("{pointer}/{key}"), child)));
        next += 1;
    }
    found
}

/// A pointer without its positions, which names a field of the format.
pub fn field_of(pointer: &str) -> String {
    pointer.chars().filter(|c| !c.is_ascii_digit()).collect()
}

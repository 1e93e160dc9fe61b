//! The published certificates of version 1, which must verify in every release.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::support::run;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/certificates/examples");

/// Each checksum with the contents of its file.
fn listed() -> Vec<(&'static str, String)> {
    let lines = include_str!("../../certificates/examples/SHA256SUMS").lines();
    let read = |name| std::fs::read_to_string(Path::new(FOLDER).join(name)).unwrap();
    lines.map(|line| line.split_once("  ").unwrap()).map(|(sum, name)| (sum, read(name))).collect()
}

#[test]
fn none_has_changed_and_all_verify() {
    for (sum, text) in listed() {
        let found: String =
            Sha256::digest(&text).iter().map(|byte| format!("{byte:02x}")).collect();
        assert_eq!(found, sum, "add a new example, and leave the old ones as they are");
    }
    let done = run(&["check", FOLDER, "--json"]);
    assert_eq!((done.code, done.json().len()), (0, listed().len()), "{}", done.stderr);
}

/// The keys of all objects in the document, or only of those that are the value of `under`.
fn keys(value: &Value, under: Option<&str>, found: &mut BTreeSet<String>) {
    let own = under.map_or(value, |key| &value[key]);
    found.extend(own.as_object().into_iter().flat_map(|object| object.keys().cloned()));
    let fields = value.as_object().into_iter().flat_map(|object| object.values());
    fields
        .chain(value.as_array().into_iter().flatten())
        .for_each(|child| keys(child, under, found));
}

#[test]
fn they_use_every_field_of_the_schema() {
    let (mut defined, mut used) = (BTreeSet::new(), BTreeSet::new());
    let schema = include_str!("../../certificates/schema.json").parse().unwrap();
    keys(&schema, Some("properties"), &mut defined);
    listed().iter().for_each(|(_, text)| keys(&text.parse().unwrap(), None, &mut used));
    assert_eq!(Vec::from_iter(defined.symmetric_difference(&used)), [""; 0]);
}

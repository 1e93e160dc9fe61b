//! `harnack census`.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::support::{binary, finish, path, run};

fn table(flags: &str) -> Value {
    let arguments: Vec<_> = ["census", "--json"].into_iter().chain(flags.split(' ')).collect();
    let done = run(&arguments);
    assert_eq!(done.code, 0, "{}", done.stderr);
    done.json().remove(0)
}

fn counts(table: &Value) -> BTreeMap<String, u64> {
    let rows = table["types"].as_array().unwrap().iter();
    rows.map(|row| (row["type"].as_str().unwrap().into(), row["count"].as_u64().unwrap())).collect()
}

#[test]
fn any_split_and_any_threads_give_the_same_table() {
    let whole = table("--degree 4 --seed 7 --samples 120 --threads 1");
    assert_eq!(whole, table("--degree 4 --seed 7 --samples 120 --threads 3"));
    let mut parts = counts(&table("--degree 4 --seed 7 --samples 47"));
    for (r#type, count) in counts(&table("--degree 4 --seed 7 --samples 73 --start 47")) {
        *parts.entry(r#type).or_default() += count;
    }
    assert_eq!(parts, counts(&whole));
    assert_ne!(whole["types"], table("--degree 4 --seed 8 --samples 120")["types"]);
}

/// Published tables name their seed, so the samples must never change.
#[test]
fn samples_are_fixed_for_ever() {
    let list = |flags: &[&str]| {
        run(&[
            &["census", "--list", "--degree", "2", "--seed", "1", "--samples", "1", "--start", "3"],
            flags,
        ]
        .concat())
        .stdout
    };
    assert_eq!(
        list(&[]),
        "-2816707950*x^2 + 123974630*x*y - 13416247925*x*z + 815826382*y^2 + 3902576634*y*z + 761258457*z^2\n"
    );
    assert_eq!(list(&["--bound", "100"]), "14*x^2 + 16*x*y - 41*x*z - 50*y^2 - 74*y*z - 10*z^2\n");
}

#[test]
fn the_table_is_that_of_solving_each_sample_and_counts_the_singular_ones() {
    let flags = "--degree 3 --bound 1 --seed 2 --samples 200";
    let arguments: Vec<_> = ["census", "--list"].into_iter().chain(flags.split(' ')).collect();
    let samples = run(&arguments).stdout;
    let solved = finish(&mut binary(&["batch", "curve", "--projective", "-"]), samples.as_bytes());
    let types: Vec<String> = (solved.json().iter())
        .map(|line| line["result"]["type"].as_str().unwrap_or("singular").into())
        .collect();
    let found = table(flags);
    assert_eq!(counts(&found).values().sum::<u64>(), 200);
    assert!(counts(&found)["singular"] > 0);
    for row in found["types"].as_array().unwrap() {
        let is_of_type = |r#type: &&String| row["type"] == **r#type;
        assert_eq!(row["count"], types.iter().filter(is_of_type).count());
        let first = types.iter().position(|r#type| is_of_type(&r#type)).unwrap();
        assert_eq!(row["sample"], first);
        assert_eq!(row["polynomial"], samples.lines().nth(first).unwrap());
    }
}

#[test]
fn the_zero_form_is_drawn_again() {
    assert_eq!(counts(&table("--degree 1 --bound 1 --samples 300")), [("<J>".into(), 300)].into());
}

#[test]
fn a_small_perturbation_smooths_the_nodes_and_keeps_the_ovals() {
    let types = |flags| counts(&table(flags)).into_keys().collect::<Vec<_>>();
    assert_eq!(types("--perturb y^2-x^2*(x+1) --epsilon 1e-4 --samples 40"), ["<J u 1>", "<J>"]);
    assert_eq!(types("--perturb (u^2+v^2-1)*(u^2+v^2-4) --samples 40"), ["<1<1>>"]);
}

#[test]
fn each_example_has_a_certificate_and_the_csv_reads_back_as_a_batch() {
    let folder = tempfile::tempdir().unwrap();
    let (examples, csv) = (path(&folder, "examples"), path(&folder, "table.csv"));
    let flags =
        ["--degree", "4", "--samples", "100", "--certificates", &examples, "--output", &csv];
    assert_eq!(run(&[&["census"], &flags[..]].concat()).code, 0);
    let text = std::fs::read_to_string(&csv).unwrap();
    assert!(text.contains(",(-") && !text.contains(",-"), "{text}");
    for line in text.lines().skip(1) {
        let [r#type, .., sample, polynomial] = line.split(',').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let file = format!("{examples}/sample-{sample}.json");
        assert_eq!(run(&["check", &file, "--expect", r#type, "--polynomial", polynomial]).code, 0);
    }
    assert_eq!(run(&["batch", "curve", &csv]).code, 0);
}

#[test]
fn an_unchecked_census_says_so() {
    assert_eq!(table("--degree 2 --samples 5 --no-check")["verified"], false);
    assert!(run(&["census", "--degree", "2", "--no-check"]).stdout.contains("NOT VERIFIED"));
}

#[test]
fn wrong_requests_name_their_cause() {
    for (flags, code, cause) in [
        ("--degree 0", 2, "degree of 1 or more"),
        ("--degree 2 --samples 0", 2, "at least one sample"),
        ("--degree 2 --start 18446744073709551615", 2, "below 2^64"),
        ("--degree 2 --bound 0", 2, "at least 1"),
        ("--degree 2 --epsilon 0.1", 2, "needs a curve"),
        ("--degree 2 --distribution kostlan --bound 3", 2, "only with the uniform"),
        ("--degree 3 --perturb x*y", 2, "has degree 2, not 3"),
        ("--perturb x*y --epsilon -1", 2, "positive rational"),
        ("--perturb x*y+z", 2, "homogeneous"),
        ("--degree 5000", 3, "the limit is 1000"),
        ("--degree 6 --samples 1000000000000 --timeout 0.1", 3, "time-out"),
    ] {
        let done = run(&["census"].into_iter().chain(flags.split(' ')).collect::<Vec<_>>());
        assert!(done.code == code && done.stderr.contains(cause), "{flags}: {}", done.stderr);
    }
}

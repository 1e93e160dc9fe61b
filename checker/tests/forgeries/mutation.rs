//! Seeded changes to valid certificates: of one field, or by a part of another certificate.
//! `HARNACK_MUTANTS` sets their number.

use std::collections::BTreeMap;
use std::panic::catch_unwind;
use std::sync::LazyLock;

use harnack_check::Rejection;
use rayon::prelude::*;
use serde_json::{Value, json};

use crate::forge::{BASES, check, field_of, nodes};
use crate::random::Random;
use crate::truth::assert_follows;

/// The fields of a result that depend on the polynomial alone, and on no witness.
const INVARIANTS: &str =
    "nonsingular type components regions ends singular betti euler rational complex real constant";
/// Likewise for a set, whose `components` also hold samples.
const SET_INVARIANTS: [&str; 4] = ["`dimension`", "`betti`", "`bounded`", "number of `components`"];

/// For each field of the format, the values that the bases have in it.
static PARTS: LazyLock<BTreeMap<String, Vec<&Value>>> = LazyLock::new(|| {
    let mut parts = BTreeMap::<_, Vec<_>>::new();
    for base in BASES.values() {
        for (pointer, value) in nodes(base) {
            parts.entry(field_of(&pointer)).or_default().push(value);
        }
    }
    parts
});

fn pick<T: Clone>(random: &mut Random, items: &[T]) -> T {
    items[random.below(items.len())].clone()
}

fn changed_text(random: &mut Random, old: &str) -> String {
    let mantissa = old.split('p').next().unwrap();
    match random.below(5) {
        0 => old.strip_prefix('-').map_or(format!("-{old}"), Into::into),
        1 => format!("{mantissa}p{}", random.between(-40, 7)),
        2 => pick(random, &["", "0", "1", "-1", "1p-999", "1p999", "0p-2147483648"]).into(),
        _ => {
            let (mut text, at) = (old.to_owned(), random.below(old.len() + 1));
            let end = old.len().min(at + random.below(2));
            text.replace_range(at..end, pick(random, &["", "0", "1", "2", "7", "f", "+", "-"]));
            text
        }
    }
}

fn changed(random: &mut Random, old: &Value) -> Value {
    match old {
        Value::Null => pick(random, &[json!(0), json!(1), json!(["1p-1", -20]), json!([0, 0])]),
        Value::Bool(old) => json!(!old),
        Value::String(old) => json!(changed_text(random, old)),
        Value::Number(old) => match (old.as_i64().unwrap(), random.below(4)) {
            (_, 0) => pick(random, &[json!(i32::MIN), json!(i32::MAX), json!(u64::MAX)]),
            (old, 1) => pick(random, &[json!(0), json!(-old), json!(2 * old), Value::Null]),
            (old, _) => json!(old + pick(random, &[-2, -1, 1, 2])),
        },
        Value::Array(old) if old.is_empty() => json!([pick(random, &[json!("0"), Value::Null])]),
        Value::Array(old) => {
            let (mut list, i) = (old.clone(), random.below(old.len()));
            match random.below(4) {
                0 => drop(list.remove(i)),
                1 => list.insert(i, old[i].clone()),
                2 => list[i] = Value::Null,
                _ => list.swap(i, random.below(old.len())),
            }
            list.into()
        }
        Value::Object(old) if old.is_empty() => json!({"common": []}),
        Value::Object(old) => {
            let mut map = old.clone();
            map.shift_remove(pick(random, &Vec::from_iter(old.keys())));
            map.into()
        }
    }
}

/// Even seeds change a field, and odd ones splice. The result is whether the mutant was accepted.
fn try_mutant(seed: u64) -> bool {
    let random = &mut Random(seed);
    let (name, base) = pick(random, &Vec::from_iter(&*BASES));
    let all = nodes(base);
    let (pointer, new) = loop {
        let (pointer, old) = pick(random, &all[1..]);
        let new = match seed % 2 {
            0 => changed(random, old),
            _ => pick(random, &PARTS[&field_of(&pointer)]).clone(),
        };
        if new != *old {
            break (pointer, new);
        }
    };
    let story = format!("mutant {seed} of {name}, with {new} at {pointer}");
    let mut mutant = base.clone();
    *mutant.pointer_mut(&pointer).unwrap() = new;
    let text = mutant.to_string();
    // The witness for a zero set in space holds a result of its own.
    let witness = pointer.starts_with("/proof") && !pointer.contains("/result");
    let verdict = catch_unwind(|| check(&text)).expect(&story);
    match &verdict {
        Ok(()) => assert_follows(&mutant, base, &story),
        // The witnesses passed every rule, so they must have proved the true invariants.
        Err(Rejection::Rule { rule: "R18" | "S9" | "F9" | "N10", reason }) if witness => {
            let wrong = INVARIANTS.split(' ').any(|field| reason.contains(&format!("`{field}`")));
            assert!(!wrong, "{story}: {reason}");
        }
        Err(Rejection::Rule { rule: "A6", reason }) if witness => {
            assert!(!SET_INVARIANTS.iter().any(|it| reason.contains(it)), "{story}: {reason}");
        }
        Err(_) => {}
    }
    verdict.is_ok()
}

#[test]
fn no_mutant_panics_or_proves_something_else() {
    let count = std::env::var("HARNACK_MUTANTS").map_or(10_000, |count| count.parse().unwrap());
    let accepted = (0..count).into_par_iter().filter(|&seed| try_mutant(seed)).count();
    println!("{accepted} of {count} mutants were accepted, and what they state is true");
    // Witnesses have some slack, so a run in which none passes has tested only the reader.
    assert!(accepted as u64 > count / 100);
}

/// Each number, text and truth value of each result is changed by a little.
#[test]
fn every_field_of_a_result_is_derived() {
    BASES.par_iter().for_each(|(name, base)| {
        let mut seen = std::collections::BTreeSet::new();
        for (pointer, old) in nodes(base).into_iter().filter(|node| node.0.starts_with("/result/"))
        {
            let new = match old {
                Value::Bool(old) => json!(!old),
                Value::Number(old) => json!(old.as_i64().unwrap() + 1),
                Value::String(_) if pointer.starts_with("/result/locate") => continue,
                Value::String(old) => json!(
                    old.strip_prefix('-').map_or(format!("7{old}"), |size| format!("-7{size}"))
                ),
                _ => continue,
            };
            if seen.insert(field_of(&pointer)) {
                let mut forgery = base.clone();
                *forgery.pointer_mut(&pointer).unwrap() = new;
                assert!(check(&forgery.to_string()).is_err(), "{name}: {pointer}");
            }
        }
    });
}

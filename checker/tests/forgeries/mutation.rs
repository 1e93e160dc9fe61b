//! Seeded changes to valid certificates, one at a time. `HARNACK_MUTANTS` sets their number.

use std::panic::catch_unwind;

use harnack_check::Rejection;
use rayon::prelude::*;
use serde_json::{Value, json};

use crate::forge::{BASES, check, nodes};

/// The fields of a result that depend on the polynomial alone, and on no witness.
const INVARIANTS: &str =
    "nonsingular type components regions ends singular betti euler rational complex real constant";

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ z >> 31) % bound as u64) as usize
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    fn text(&mut self, old: &str) -> String {
        let mantissa = old.split('p').next().unwrap();
        match self.below(5) {
            0 => old.strip_prefix('-').map_or(format!("-{old}"), Into::into),
            1 => format!("{mantissa}p{}", self.below(48) as i32 - 40),
            2 => self.pick(&["", "0", "1", "-1", "1p-999", "1p999", "0p-2147483648"]).into(),
            _ => {
                let (mut text, at) = (old.to_owned(), self.below(old.len() + 1));
                let end = old.len().min(at + self.below(2));
                text.replace_range(at..end, self.pick(&["", "0", "1", "2", "7", "f", "+", "-"]));
                text
            }
        }
    }

    fn changed(&mut self, old: &Value) -> Value {
        match old {
            Value::Null => self.pick(&[json!(0), json!(1), json!(["1p-1", -20]), json!([0, 0])]),
            Value::Bool(old) => json!(!old),
            Value::String(old) => json!(self.text(old)),
            Value::Number(old) => match (old.as_i64().unwrap(), self.below(4)) {
                (_, 0) => self.pick(&[json!(i32::MIN), json!(i32::MAX), json!(u64::MAX)]),
                (old, 1) => self.pick(&[json!(0), json!(-old), json!(2 * old), Value::Null]),
                (old, _) => json!(old + self.pick(&[-2, -1, 1, 2])),
            },
            Value::Array(old) if old.is_empty() => json!([self.pick(&[json!("0"), Value::Null])]),
            Value::Array(old) => {
                let (mut list, i) = (old.clone(), self.below(old.len()));
                match self.below(4) {
                    0 => drop(list.remove(i)),
                    1 => list.insert(i, old[i].clone()),
                    2 => list[i] = Value::Null,
                    _ => list.swap(i, self.below(old.len())),
                }
                list.into()
            }
            Value::Object(old) => {
                let mut map = old.clone();
                map.shift_remove(self.pick(&Vec::from_iter(old.keys())));
                map.into()
            }
        }
    }
}

/// What a certificate states. A `null` field counts as absent. `located` is left out, as a changed
/// point often has the same place, and so are the coordinates on a surface or a real factor,
/// which S8 and F8 let round either way.
fn statement(certificate: &Value) -> Vec<(String, &Value)> {
    let rounded = |path: &str| {
        path.starts_with("/result/points") && path.contains("coordinates")
            || path.contains("/real/") && path.contains("/points/")
    };
    let loose = |path: &str| path.starts_with("/result/located") || rounded(path);
    let stated = |path: &str| path.starts_with("/result") && !loose(path);
    let leaf = |value: &Value| !(value.is_array() || value.is_object() || value.is_null());
    let leaves = nodes(certificate).into_iter();
    leaves.filter(|(pointer, value)| stated(pointer) && leaf(value)).collect()
}

fn try_mutant(seed: u64) {
    let mut random = Random(seed);
    let (name, base) = random.pick(&Vec::from_iter(&*BASES));
    let (pointer, old) = random.pick(&nodes(base));
    let new = random.changed(old);
    let story = format!("mutant {seed} of {name}, with {new} at {pointer}");
    let mut mutant = base.clone();
    *mutant.pointer_mut(&pointer).unwrap() = new;
    let text = mutant.to_string();
    // The witness for a zero set in space holds a result of its own.
    let witness = pointer.starts_with("/proof") && !pointer.contains("/result");
    match catch_unwind(|| check(&text)).expect(&story) {
        Ok(()) => {
            assert_eq!(statement(&mutant), statement(base), "{story}");
            assert!(same_polynomial(base, &mutant), "{story}");
        }
        // The witnesses passed every rule, so they must have proved the true invariants.
        Err(Rejection::Rule { rule: "R18" | "S9" | "F9", reason }) if witness => {
            let wrong = INVARIANTS.split(' ').any(|field| reason.contains(&format!("`{field}`")));
            assert!(!wrong, "{story}: {reason}");
        }
        Err(_) => {}
    }
}

/// Whether the two polynomials, with their variables matched by position, have the difference
/// zero, which R1, S1 or F1 tells.
fn same_polynomial(base: &Value, mutant: &Value) -> bool {
    let [a, b] = [base, mutant].map(|certificate| certificate["polynomial"].as_str().unwrap());
    let names = mutant["variables"].as_array().unwrap();
    let position = |c: char| names.iter().position(|name| *name == c.to_string());
    let b: String = b.chars().map(|c| position(c).map_or(c, |i| ['x', 'y', 'z'][i])).collect();
    let mut difference = base.clone();
    difference["polynomial"] = format!("({a}) - ({b})").into();
    a == b || check(&difference.to_string()).is_err_and(|why| why.to_string().contains("is zero"))
}

#[test]
fn no_mutant_panics_or_proves_something_else() {
    let count = std::env::var("HARNACK_MUTANTS").map_or(9000, |count| count.parse().unwrap());
    (0..count).into_par_iter().for_each(try_mutant);
}

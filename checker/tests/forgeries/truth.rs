//! Whether an accepted variant of a valid certificate still says only what is true.

use num_bigint::BigInt;
use serde_json::{Value, json};

use crate::forge::{BASES, check, nodes};

/// The variant states what the base does, but for its choice of points and of rounding.
#[track_caller]
pub fn assert_follows(variant: &Value, base: &Value, story: &str) {
    if base["result"]["kind"] == "set" {
        return crate::set_truth::assert_follows(variant, base, story);
    }
    assert!(same_polynomial(base, variant), "{story}");
    let [stated, known] = [variant, base].map(statement);
    assert_eq!(stated.len(), known.len(), "{story}");
    for ((pointer, stated), (own, known)) in stated.into_iter().zip(known) {
        // S8 and F8 let a coordinate be rounded either way.
        let is_rounded = pointer.contains("/points/") && !pointer.contains("/thom/");
        let close = is_rounded && stated.is_string() && are_neighbours(stated, known);
        assert!(pointer == own && (stated == known || close), "{story}: {pointer}");
    }
    for location in variant["result"]["located"].as_array().into_iter().flatten() {
        assert!(has_the_sign_of_its_place(base, location), "{story}");
    }
}

/// The leaves of the result, without `located`. A `null` field counts as absent.
fn statement(certificate: &Value) -> Vec<(String, &Value)> {
    let stated = |path: &str| path.starts_with("/result") && !path.starts_with("/result/located");
    let leaf = |value: &Value| !(value.is_array() || value.is_object() || value.is_null());
    nodes(certificate)
        .into_iter()
        .filter(|(pointer, value)| stated(pointer) && leaf(value))
        .collect()
}

fn are_neighbours(a: &Value, b: &Value) -> bool {
    let [a, b] = [a, b].map(|decimal| decimal.as_str().unwrap());
    let places = |decimal: &str| decimal.split_once('.').map_or(0, |(_, part)| part.len());
    let units = |decimal: &str| decimal.replace('.', "").parse::<BigInt>().unwrap();
    places(a) == places(b) && (units(a) - units(b)).bits() <= 1
}

/// The reason for which the base is rejected if it is given this polynomial.
fn reason_with(base: &Value, polynomial: String) -> String {
    // N3 does not say whether a polynomial is zero, and this base has the same radical.
    let cancels = base.pointer("/proof/radicals/geometry/rational").is_some();
    let mut other = if cancels { &BASES["radical-circle"] } else { base }.clone();
    other["polynomial"] = polynomial.into();
    check(&other.to_string()).map_or_else(|why| why.to_string(), |()| String::new())
}

/// Whether the two polynomials, with their variables matched by position, have the difference or
/// the sum zero, which R1, S1 or F1 tells. The sign matters only where the result shows it.
fn same_polynomial(base: &Value, variant: &Value) -> bool {
    let [a, b] = [base, variant].map(|certificate| certificate["polynomial"].as_str().unwrap());
    let names = variant["variables"].as_array().unwrap();
    let position = |c: char| names.iter().position(|name| *name == c.to_string());
    let b: String = b.chars().map(|c| position(c).map_or(c, |i| ['x', 'y', 'z'][i])).collect();
    let is_zero = |sign| reason_with(base, format!("({a}) {sign} ({b})")).contains("is zero");
    a == b || is_zero('-') || (base["result"]["kind"] == "surface" && is_zero('+'))
}

fn has_the_sign_of_its_place(base: &Value, location: &Value) -> bool {
    let [above, below] =
        crate::set_truth::at(&base["polynomial"], &base["variables"], &location["point"]);
    let sign = (above * below).cmp(&BigInt::ZERO) as i8;
    match location["place"]["region"].as_u64() {
        // An odd form has both signs in a region of the projective plane.
        Some(_) if base["result"]["kind"] == "projective-curve" => sign != 0,
        Some(i) => base["result"]["graph"]["regions"][i as usize]["sign"] == json!(sign),
        None => sign == 0,
    }
}

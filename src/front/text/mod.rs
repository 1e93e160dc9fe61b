//! Results, for a person to read.

mod components;
mod curve;
mod factors;
mod repeated;
mod set;
mod shape;
mod singular;
mod surface;

use super::Comparison;
use crate::draw::count;
use crate::draw::numbers::homogeniser;
use crate::{Certificate, Claim};

pub const NOT_VERIFIED: &str = "NOT VERIFIED: the checker did not run (--no-check).";
/// Longer polynomials are left to `--json`.
const LONGEST: usize = 400;
/// More components than this, or singular points of a surface, are left to `--json`.
const LISTED: usize = 20;

fn verdict(verified: bool) -> &'static str {
    if verified { "Verified: the checker replayed the proof." } else { NOT_VERIFIED }
}

pub(super) fn abridged(polynomial: &str) -> String {
    match polynomial.get(..LONGEST / 4).filter(|_| polynomial.len() > LONGEST) {
        Some(start) => format!("{start}... ({} characters)", polynomial.len()),
        None => polynomial.into(),
    }
}

pub fn result(certificate: &Certificate, verified: bool) -> String {
    let (polynomial, names) = (abridged(&certificate.polynomial), &certificate.variables);
    let form = homogeniser(certificate).map(|z| format!(", made homogeneous by {z},"));
    let (form, certificate) = (form.unwrap_or_default(), &*certificate.without_radicals());
    let mut lines = match &certificate.result {
        Claim::ProjectiveCurve(claim) | Claim::AffineCurve(claim) => {
            let plane = if claim.ends.is_some() { "plane" } else { "projective plane" };
            let mut lines =
                vec![format!("Curve {polynomial} = 0{form} in the real {plane} {}", point(names))];
            lines.extend(curve::describe(certificate, claim));
            lines.extend(
                claim.factors.iter().flat_map(|labels| factors::labels(labels, names.len() == 3)),
            );
            lines
        }
        Claim::Factorization(claim) => [format!("Polynomial {polynomial}")]
            .into_iter()
            .chain(factors::describe(claim))
            .collect(),
        Claim::Surface(claim) => {
            let head = format!("Surface {polynomial} = 0 in real space ({})", names.join(", "));
            [head].into_iter().chain(surface::describe(certificate, claim)).collect()
        }
        Claim::Set(claim) => {
            let space = if names.len() == 2 { "the real plane" } else { "real space" };
            let head = format!("Set {polynomial} in {space} ({})", names.join(", "));
            [head].into_iter().chain(set::describe(claim, names)).collect()
        }
        _ => unreachable!("the solver makes no other claim"),
    };
    lines.splice(1..1, repeated::describe(certificate));
    lines.push(verdict(verified).into());
    lines.join("\n") + "\n"
}

pub fn comparison(comparison: &Comparison, verified: bool) -> String {
    let Comparison { curves, types } = comparison;
    let [first, second] = [0, 1]
        .map(|k| format!("{} = 0 has the type {}", abridged(&curves[k].polynomial), types[k]));
    let answer = match comparison.is_same() {
        true => "Same type: a homeomorphism of the plane takes one curve to the other.",
        false => "Different types: no homeomorphism of the plane takes one curve to the other.",
    };
    format!("{first}\n{second}\n{answer}\n{}\n", verdict(verified))
}

fn point(coordinates: &[String]) -> String {
    match coordinates.len() {
        2 => format!("({})", coordinates.join(", ")),
        _ => format!("[{}]", coordinates.join(" : ")),
    }
}

fn spelled(n: usize, one: &str, many: &str) -> String {
    const WORDS: [&str; 10] =
        ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    WORDS
        .get(n)
        .map_or(count(n, one, many), |word| format!("{word} {}", if n == 1 { one } else { many }))
}

fn singular_points(n: usize) -> String {
    match n {
        0 => "It has no real singular point.".into(),
        _ => format!("It has {}.", count(n, "real singular point", "real singular points")),
    }
}

/// The line that ends a list of this length, if it was cut short.
fn rest(length: usize) -> Option<String> {
    (length > LISTED).then(|| format!("and {} more, which --json lists", length - LISTED))
}

/// `a, b and c`
fn joined(items: &[String]) -> String {
    match items {
        [start @ .., last] if !start.is_empty() => format!("{} and {last}", start.join(", ")),
        _ => items.concat(),
    }
}

/// Each item once, with the number of its copies.
fn tally<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<(T, usize)> {
    let mut kinds: Vec<(T, usize)> = Vec::new();
    for item in items {
        match kinds.iter_mut().find(|(known, _)| *known == item) {
            Some((_, copies)) => *copies += 1,
            None => kinds.push((item, 1)),
        }
    }
    kinds
}

/// A clause on how so many ovals or closed surfaces lie, whose longest nest has this depth.
fn nesting(number: usize, depth: usize) -> String {
    match (number, depth) {
        (1, _) => String::new(),
        (2, 1) => ", neither inside the other".into(),
        (_, 1) => ", none inside another".into(),
        (2, _) => ", one inside the other".into(),
        _ if depth == number => ", each inside the next".into(),
        _ => format!(", nested {depth} deep"),
    }
}

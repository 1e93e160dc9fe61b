//! Results, for a person to read.

mod curve;
mod factors;
mod set;
mod surface;

use super::Comparison;
use crate::draw::count;
use crate::{Certificate, Claim};

pub const NOT_VERIFIED: &str = "NOT VERIFIED: the checker did not run (--no-check).";
/// Longer polynomials are left to `--json`.
const LONGEST: usize = 400;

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
    let mut lines = match &certificate.result {
        Claim::ProjectiveCurve(claim) | Claim::AffineCurve(claim) => {
            let plane = if claim.ends.is_some() { "plane" } else { "projective plane" };
            let mut lines =
                vec![format!("Curve {polynomial} = 0 in the real {plane} {}", point(names))];
            lines.extend(curve::describe(claim, names));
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
            [head].into_iter().chain(surface::describe(claim)).collect()
        }
        Claim::Set(claim) => {
            let head = format!("Set {polynomial} in the real plane {}", point(names));
            [head].into_iter().chain(set::describe(claim, names)).collect()
        }
        _ => unreachable!("the solver makes no other claim"),
    };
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

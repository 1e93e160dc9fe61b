//! The repeated factors that R1, S1, N5 or N7 has verified.

use std::cmp::Reverse;

use harnack_check::certificate::proof::{self, Proof};
use harnack_check::certificate::radical_proof::Geometry;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{Abs, Pow};

use super::abridged;
use crate::algebra::{Frame, Poly2, Poly3, Powers, content, sign};
use crate::draw::numbers::{inverse, poly2};
use crate::input::write_terms;
use crate::{Certificate, Claim};

type Terms = Vec<(Powers, Integer)>;

/// `None` if the polynomial is squarefree.
pub fn describe(certificate: &Certificate) -> Option<String> {
    let projective = matches!(certificate.result, Claim::ProjectiveCurve(_));
    // A factor is not constant just when it holds the last variable.
    let in_plane = |frame: &Frame, reduction: &[(proof::Poly2, u32)]| {
        let repeated = reduction.iter().filter(|(f, e)| *e > 1 && f.len() > 1);
        repeated.map(|(f, e)| (from_plane(&poly2(f), frame, projective), *e)).collect()
    };
    let powers: Vec<_> = match &certificate.proof {
        Proof::Curve(proof) => in_plane(&proof.frame, &proof.reduction),
        Proof::Arrangement(proof) => in_plane(&proof.frame, &proof.reduction),
        Proof::Surface(proof) => {
            let repeated = proof.reduction.iter().filter(|(f, e)| *e > 1 && f.len() > 1);
            repeated
                .map(|(f, e)| (from_space(&f.iter().map(poly2).collect(), &proof.frame), *e))
                .collect()
        }
        // A factor over a field has no text in the user's radicals.
        Proof::Radicals(proof) => {
            let greatest = match &proof.geometry {
                Geometry::Curve { powers, .. } => powers.iter().map(|it| it.1).max(),
                Geometry::Surface(proof) => proof.reduction.iter().map(|it| it.1).max(),
                _ => None,
            };
            Vec::from_iter(greatest.filter(|&e| e > 1).map(|e| (None, e)))
        }
        _ => Vec::new(),
    };
    let power = |(terms, e): (Option<Terms>, u32)| {
        let text = abridged(&written(terms?, &certificate.variables));
        Some(if certificate.variables.contains(&text) {
            format!("{text}^{e}")
        } else {
            format!("({text})^{e}")
        })
    };
    let subject = match powers.into_iter().map(power).collect::<Option<Vec<_>>>().as_deref() {
        Some([]) => return None,
        Some([only]) => format!("the repeated factor {only}"),
        Some(several) => format!("the repeated factors {}", several.join(", ")),
        None => "a repeated factor".into(),
    };
    Some(format!("The polynomial has {subject}. What follows is about its squarefree part."))
}

/// In the user's coordinates, up to a constant.
fn from_plane(f: &Poly2, frame: &Frame, projective: bool) -> Option<Terms> {
    let degree = f.total_degree();
    let third = |i, j| if projective { degree - i - j } else { 0 };
    let f = f.transformed(degree, &inverse(frame)?);
    Some(f.terms().map(|([i, j], c)| ([i, j, third(i, j)], c.clone())).collect())
}

/// Likewise. The adjugate is the inverse times the determinant, so the lower terms need powers of that.
fn from_space(f: &Poly3, frame: &Frame) -> Option<Terms> {
    let (adjugate, degree) = (inverse(frame)?, f.total_degree());
    let determinant: i64 = (0..3).map(|k| i64::from(frame[0][k]) * i64::from(adjugate[k][0])).sum();
    let scale = |powers: Powers| {
        Integer::from(determinant).pow((degree - powers.iter().sum::<usize>()) as u64)
    };
    Some(f.transformed(&adjugate).terms().map(|(powers, c)| (powers, c * scale(powers))).collect())
}

/// Primitive, with the highest terms first and a positive one in front.
fn written(mut terms: Terms, names: &[String]) -> String {
    terms.sort_by_key(|(powers, _)| Reverse((powers.iter().sum::<usize>(), *powers)));
    let common = content(terms.iter().map(|(_, c)| c)).abs() * Integer::from(sign(&terms[0].1));
    write_terms(names, terms.into_iter().map(|(powers, c)| (powers, c / &common)))
}

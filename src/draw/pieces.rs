//! N4: a curve over a field, as some pieces of rational curves.

use harnack_check::certificate::arrangement_proof::ArrangementProof;
use harnack_check::certificate::radical_proof::Piece;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::{Integer, Rational};

use super::mesh::determinant;
use super::numbers::poly2;
use crate::algebra::{Frame, Poly2, Sign};
use crate::curve::frame::adjugate;
use crate::field::poly::FieldCurve;
use crate::field::{Field, trimmed};
use crate::radicals::pieces::Pieces;
use crate::real::Dyadic;

/// As a certificate states them.
pub fn stated(field: Field, pieces: &[Vec<Piece>], proof: &ArrangementProof) -> Pieces {
    let curve = |piece: &Piece| FieldCurve::from_parts(&Vec::from_iter(piece.iter().map(poly2)));
    let all =
        pieces.iter().enumerate().flat_map(|(j, own)| own.iter().map(move |it| (j, curve(it))));
    let curves = proof.reduction.iter().map(|(g, _)| poly2(g)).collect();
    Pieces { field, curves, all: all.collect(), products: Vec::new() }
}

/// The user's polynomial, up to a positive constant.
pub struct Product {
    field: Field,
    frame: Frame,
    constant: Sign,
    /// The parts of the pieces with an odd exponent.
    factors: Vec<Vec<Poly2>>,
}

impl Product {
    /// It has this sign at this point of the user's plane.
    pub fn new(
        pieces: &Pieces,
        powers: &[(usize, u32)],
        frame: Frame,
        (point, sign): ([Dyadic; 3], Sign),
    ) -> Self {
        let odd = powers.iter().filter(|(_, exponent)| exponent % 2 == 1);
        let factors = odd.map(|&(piece, _)| pieces.all[piece].1.parts()).collect();
        let monic = Self { field: pieces.field.clone(), frame, constant: 1, factors };
        Self { constant: sign * monic.sign_at(&point), ..monic }
    }

    /// At the user's homogeneous coordinates of a point off the curve.
    pub fn sign_at(&self, point: &[Dyadic; 3]) -> Sign {
        let way = i64::from(determinant(&self.frame).signum());
        let moved = adjugate(&self.frame).map(|row| {
            let term = |k: usize| &Dyadic::from(way * i64::from(row[k])) * &point[k];
            &(&term(0) + &term(1)) + &term(2)
        });
        let unit = moved.iter().map(Dyadic::exponent).min().unwrap_or(0);
        let moved = moved.map(|c| c.mantissa() << (c.exponent() - unit));
        let sign = |parts: &Vec<Poly2>| {
            let degree = parts.iter().map(Poly2::total_degree).max().unwrap_or(0);
            let value = |part: &Poly2| {
                let term = |([i, j], c): ([usize; 2], &Integer)| {
                    let powers = moved.iter().zip([i, j, degree - i - j]);
                    powers.fold(c.clone(), |c, (base, e)| c * base.pow(e as u64))
                };
                Rational::from(part.terms().map(term).sum::<Integer>())
            };
            self.field.clone().sign(&trimmed(parts.iter().map(value).collect()))
        };
        self.constant * self.factors.iter().map(sign).product::<Sign>()
    }
}

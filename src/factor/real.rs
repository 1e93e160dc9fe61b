//! F6: a factor over the real numbers, and its decimals.

use std::sync::Arc;

use harnack_check::certificate::factor_proof::{Conjugate, Crossing, Pair, RealProof};
use harnack_check::certificate::factorization::{self as claim, RealField};
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::rounding_modes::RoundingMode::Floor;
use malachite::{Integer, Rational};

use super::absolute::AbsoluteFactor;
use super::conjugate;
use super::disc::Disc;
use super::generator::Generator;
use super::text::Names;
use crate::algebra::{FieldPoly, Poly};
use crate::curve::witness;
use crate::real::ball::{self, Coefficient};
use crate::real::decimal::{decimal, rounded};
use crate::real::isolation::isolate;
use crate::real::{Dyadic, Root};

/// The polynomial at the root, times its conjugate if the root is not real.
pub struct RealFactor {
    pub polynomial: FieldPoly,
    pub root: Generator,
    /// The position of its field, if it is a pair over a real one.
    pub pair: Option<usize>,
    /// One of the two roots of such a pair, if F12 needs them.
    pub disc: Option<Disc>,
    pub bracket: Option<[[Dyadic; 3]; 2]>,
    pub crossing: Option<Crossing>,
    /// The dimension and the points, once they are known.
    pub zeros: Option<(i8, Vec<Vec<String>>)>,
}

pub fn absolute_factors(absolute: &AbsoluteFactor) -> Vec<RealFactor> {
    let roots = isolate(&Arc::new(absolute.field.clone())).1.into_iter();
    roots.map(|root| RealFactor::new(absolute.factor.clone(), root.clone(), &root, None)).collect()
}

impl RealFactor {
    /// `outer` is the same root, with a wider interval.
    pub fn new(polynomial: FieldPoly, mut root: Root, outer: &Root, pair: Option<usize>) -> Self {
        let slope = root.polynomial().derivative();
        let outer = [outer.lo().clone(), outer.hi().clone()];
        let (interval, _) = root.widest(&outer, |t| ball::enclose(&slope, t).strict_sign());
        while ball::enclose(polynomial.lead(), &root.ball()).accuracy() < 30 {
            root.sharpen();
        }
        Self { pair, ..Self::at(polynomial, Generator::Real(root, interval)) }
    }

    pub fn at(polynomial: FieldPoly, root: Generator) -> Self {
        Self {
            polynomial,
            root,
            pair: None,
            disc: None,
            bracket: None,
            crossing: None,
            zeros: None,
        }
    }

    pub fn degree(&self) -> usize {
        self.polynomial.degree() * self.root.count()
    }

    /// The claim, and its entries in `real` and in `conjugates`.
    pub fn finish(
        self,
        names: &Names,
    ) -> (claim::RealFactor, Option<RealProof>, Option<Conjugate>) {
        let Self { polynomial: h, root, pair, disc, bracket, crossing, zeros } = self;
        let (dimension, points) = zeros.expect("each zero set is found");
        let unit = Rational::from(10).pow(u64::from(names.digits));
        let texts = |decimals: &[Integer]| -> Vec<String> {
            decimals.iter().map(|k| decimal(&(Rational::from(k) / &unit), names.digits)).collect()
        };
        let (mut root, interval) = match root {
            Generator::Real(root, interval) => (root, interval),
            Generator::Complex(mut disc) => {
                let (monomials, decimals) = conjugate::decimals(&h, &mut disc, names.digits);
                let texts = texts(&decimals);
                let (root, polynomial) = conjugate::claim(&h, &disc, &texts, names);
                let (root, decimal) = (Some(root), names.decimal(monomials, &texts[2..]));
                let claim = claim::RealFactor {
                    field: None,
                    root,
                    polynomial,
                    decimal,
                    dimension,
                    points,
                    multiplicity: None,
                };
                return (claim, None, Some(disc.witness(&decimals, crossing)));
            }
        };
        let mut decimals =
            vec![quotient(&mut root, &Poly::small(&[0, 1]), &Poly::small(&[1]), names.digits)];
        decimals.extend(h.iter().map(|(_, c)| quotient(&mut root, c, h.lead(), names.digits)));
        let texts = texts(&decimals);
        let field = names.field(root.polynomial()).map(|polynomial| RealField {
            polynomial,
            interval: interval.each_ref().map(Dyadic::to_string),
            decimal: texts[0].clone(),
        });
        let claim = claim::RealFactor {
            field,
            root: None,
            polynomial: names.monic(&h),
            decimal: names.decimal(h.iter().map(|(powers, _)| *powers), &texts[1..]),
            dimension,
            points,
            multiplicity: None,
        };
        let proof = RealProof {
            pair: pair.map(|field| Pair { field, polynomial: super::stated(&h) }),
            interval: witness::interval(&interval[0], &interval[1]),
            fine: witness::interval(root.lo(), root.hi()),
            decimals: decimals.iter().map(witness::int).collect(),
            bracket: bracket
                .map(|points| points.map(|point| point.each_ref().map(witness::dyadic))),
        };
        (claim, Some(proof), disc.map(|disc| disc.witness(&[], crossing)))
    }
}

/// A quotient in units of the last place, once the ball shows it to be less than one of them off.
fn quotient(root: &mut Root, c: &Poly, lead: &Poly, digits: u32) -> Integer {
    let unit = Integer::from(10).pow(digits.into());
    root.refine_to(-i64::from(digits) * 10 / 3 - 8);
    loop {
        let t = root.ball();
        let [above, below] = [c, lead].map(|p| {
            ball::evaluate(p, &t, t.precision().max(c.height() + 4 * i64::from(digits)))
                .view()
                .midpoint()
        });
        let nearest =
            rounded(&above.divided(&below, -4 * i64::from(digits) - 8, Floor).rational(), digits);
        let scaled = c.scaled(&unit);
        let side = |step: i32| {
            ball::enclose(&(&scaled - &lead.scaled(&(&nearest + Integer::from(step)))), &t)
                .strict_sign()
        };
        if side(-1).zip(side(1)).is_some_and(|(a, b)| a != b) {
            return nearest;
        }
        root.sharpen();
    }
}

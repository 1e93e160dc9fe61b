//! F6: a factor whose coefficients lie in a real number field, on balls and in decimals.

use std::sync::Arc;

use harnack_check::certificate::factor_proof::{Pair, RealProof};
use harnack_check::certificate::factorization::{self as claim, RealField};
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::rounding_modes::RoundingMode::Floor;
use malachite::{Integer, Rational};

use super::absolute::AbsoluteFactor;
use super::text::Names;
use crate::algebra::{FieldPoly, Poly};
use crate::curve::witness;
use crate::real::ball::{self, Coefficient};
use crate::real::decimal::{decimal, rounded};
use crate::real::isolation::isolate;
use crate::real::{Ball, Dyadic, Root};

pub struct RealFactor {
    pub polynomial: FieldPoly,
    /// The value of the generator.
    pub root: Root,
    /// A wide interval with no other root of its polynomial.
    interval: [Dyadic; 2],
    /// The position of its field, if it is a pair.
    pub pair: Option<usize>,
    pub bracket: Option<[[Dyadic; 3]; 2]>,
    pub dimension: i8,
    pub points: Vec<Vec<String>>,
}

/// The coefficients of a polynomial at one value of the generator, by powers of z, y and x.
pub struct Numeric {
    rows: Vec<Vec<Vec<Ball>>>,
    precision: i64,
}

impl Numeric {
    pub fn new(f: &FieldPoly, generator: &Root) -> Self {
        let (t, mut rows) = (generator.ball(), Vec::<Vec<Vec<Ball>>>::new());
        fn slot<T: Default>(list: &mut Vec<T>, position: usize) -> &mut T {
            list.resize_with(list.len().max(position + 1), T::default);
            &mut list[position]
        }
        for &([i, j, k], ref c) in f.iter() {
            *slot(slot(slot(&mut rows, k), j), i) = ball::enclose(c, &t);
        }
        Self { rows, precision: t.precision() }
    }

    pub fn at(&self, [x, y, z]: &[Ball; 3]) -> Ball {
        let precision = [x, y, z].map(Ball::precision).into_iter().fold(self.precision, i64::max);
        let plane = |rows: &Vec<Vec<Ball>>| {
            let values: Vec<Ball> =
                rows.iter().map(|row| ball::evaluate(row, x, precision)).collect();
            ball::evaluate(&values, y, precision)
        };
        ball::evaluate(&self.rows.iter().map(plane).collect::<Vec<_>>(), z, precision)
    }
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
        Self { polynomial, root, interval, pair, bracket: None, dimension: -1, points: Vec::new() }
    }

    /// A quotient in units of the last place, once the ball shows it to be less than one of them off.
    fn decimal(&mut self, c: &Poly, lead: &Poly, digits: u32) -> Integer {
        let unit = Integer::from(10).pow(digits.into());
        self.root.refine_to(-i64::from(digits) * 10 / 3 - 8);
        loop {
            let t = self.root.ball();
            let [above, below] = [c, lead].map(|p| {
                ball::evaluate(p, &t, t.precision().max(c.height() + 4 * i64::from(digits)))
                    .view()
                    .midpoint()
            });
            let nearest = rounded(
                &above.divided(&below, -4 * i64::from(digits) - 8, Floor).rational(),
                digits,
            );
            let scaled = c.scaled(&unit);
            let side = |step: i32| {
                ball::enclose(&(&scaled - &lead.scaled(&(&nearest + Integer::from(step)))), &t)
                    .strict_sign()
            };
            if side(-1).zip(side(1)).is_some_and(|(a, b)| a != b) {
                return nearest;
            }
            self.root.sharpen();
        }
    }

    pub fn finish(mut self, names: &Names) -> (claim::RealFactor, RealProof) {
        let polynomial = self.polynomial.clone();
        let mut decimals =
            vec![self.decimal(&Poly::small(&[0, 1]), &Poly::small(&[1]), names.digits)];
        decimals.extend(
            polynomial.iter().map(|(_, c)| self.decimal(c, polynomial.lead(), names.digits)),
        );
        let unit = Rational::from(10).pow(u64::from(names.digits));
        let texts: Vec<String> =
            decimals.iter().map(|k| decimal(&(Rational::from(k) / &unit), names.digits)).collect();
        let field = names.field(self.root.polynomial()).map(|polynomial| RealField {
            polynomial,
            interval: self.interval.each_ref().map(Dyadic::to_string),
            decimal: texts[0].clone(),
        });
        let claim = claim::RealFactor {
            field,
            polynomial: names.monic(&polynomial),
            decimal: names.decimal(&polynomial, &texts[1..]),
            dimension: self.dimension,
            points: self.points,
        };
        let proof = RealProof {
            pair: self.pair.map(|field| Pair { field, polynomial: super::stated(&polynomial) }),
            interval: witness::interval(&self.interval[0], &self.interval[1]),
            fine: witness::interval(self.root.lo(), self.root.hi()),
            decimals: decimals.iter().map(witness::int).collect(),
            bracket: self
                .bracket
                .map(|points| points.map(|point| point.each_ref().map(witness::dyadic))),
        };
        (claim, proof)
    }
}

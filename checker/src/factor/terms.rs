//! Polynomials in the variables over Z[t], and their signs on balls.

use std::collections::BTreeMap;

use num_bigint::{BigInt, Sign};

use super::complex::Complex;
use super::real::Root;
use crate::algebra::ball::{Ball, horner};
use crate::algebra::dyadic::Interval;
use crate::algebra::poly::{self, Poly, add_product};
use crate::algebra::poly3;
use crate::algebra::sparse::{self, Powers, Sparse};
use crate::certificate::factor_proof;
use crate::rejection::{Result, Rule};
use crate::surface::space::Bounds;
use crate::work::{Work, limit};

/// The greatest total degree of a rational factor.
const FACTOR_DEGREE: usize = 256;

/// Powers with non-zero coefficients, descending by total degree and then lexicographically.
pub type Terms = Vec<(Powers, Poly)>;

pub fn total(powers: &Powers) -> usize {
    powers.iter().copied().fold(0, usize::saturating_add)
}

/// At least one term, with coefficients of a degree below `s`.
pub fn read(stated: &factor_proof::Terms, variables: usize, s: usize, rule: Rule) -> Result<Terms> {
    let (leading, _) = rule.expect(stated.first(), "there is no term")?;
    limit("the degree of a factor", total(leading), FACTOR_DEGREE)?;
    let keys = stated.iter().map(|(powers, _)| (total(powers), powers));
    rule.require(keys.is_sorted_by(|a, b| a > b), "the terms do not descend")?;
    let term = |(powers, c): &(Powers, Vec<_>)| {
        rule.require(variables == 3 || powers[2] == 0, "a term has a third variable")?;
        rule.require(!c.is_empty(), "a coefficient is zero")?;
        rule.require(c.len() <= s, "a coefficient has too high a degree")?;
        Ok((*powers, poly::read(c, rule)?))
    };
    stated.iter().map(term).collect()
}

/// The total degree.
pub fn degree(terms: &Terms) -> usize {
    terms.first().map_or(0, |(powers, _)| total(powers))
}

/// The coefficient of t^k.
pub fn layer(terms: &Terms, k: usize) -> Sparse {
    let part = terms.iter().filter_map(|(powers, c)| Some((*powers, c.get(k)?.clone())));
    sparse::merged(part)
}

/// The derivative in a direction. It may have no term.
pub fn derivative(terms: &Terms, direction: [i32; 3], work: Work) -> Result<Terms> {
    let mut sums = BTreeMap::<_, Poly>::new();
    for (powers, c) in terms {
        for i in (0..3).filter(|&i| powers[i] > 0) {
            let mut lower = *powers;
            lower[i] -= 1;
            let factor = BigInt::from(direction[i]) * powers[i];
            let sum = sums.entry((total(&lower), lower)).or_default();
            *sum = add_product(std::mem::take(sum), &[factor], c, work)?;
        }
    }
    let present = sums.into_iter().rev().filter(|(_, c)| !c.is_empty());
    Ok(present.map(|((_, powers), c)| (powers, c)).collect())
}

/// Terms with t on a ball: the coefficient of x^i y^j z^k is at `[k][j][i]`. If t is not real, the
/// imaginary parts follow the real ones.
pub struct OnBall(Vec<Vec<Vec<Vec<Ball>>>>);

impl OnBall {
    pub fn new(terms: &Terms, t: &Root, work: Work) -> Result<Self> {
        let mut parts = vec![Vec::new(); t.count()];
        for (powers, c) in terms {
            let values = match t {
                Root::Real { ball, .. } => vec![horner(c, ball, work)?],
                Root::Complex(disc) => disc.ball.horner(c, work).map(|it| vec![it.re, it.im])?,
            };
            for (part, value) in parts.iter_mut().zip(values) {
                work.keep(1, value.size())?;
                part.push((*powers, value));
            }
        }
        parts.into_iter().map(|part| sparse::dense(part, work)).collect::<Result<_>>().map(Self)
    }

    /// On the ball of a point.
    pub fn value(&self, point: &Bounds, work: Work) -> Result<Complex> {
        let [x, y, z] = point.clone().map(|[lo, hi]| Ball::around(&Interval { lo, hi }));
        let base = [x, y];
        let part = |k: usize| match self.0.get(k) {
            Some(part) => horner(&poly3::over(part, &base, work)?, &z, work),
            None => Ok(Ball::default()),
        };
        Ok(Complex { re: part(0)?, im: part(1)? })
    }

    /// The sign there, if there is one. If t is not real, it is that of the absolute value.
    pub fn sign(&self, point: &Bounds, work: Work) -> Result<Option<Sign>> {
        let Complex { re, im } = self.value(point, work)?;
        Ok(if self.0.len() == 1 { re.sign() } else { re.sign().or(im.sign()).map(|_| Sign::Plus) })
    }
}

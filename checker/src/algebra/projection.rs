//! R5. The real roots of a discriminant, and signs at them.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use num_bigint::Sign;
use num_traits::Zero;

use super::ball::{Ball, horner};
use super::dyadic::{Dyadic, Interval, ascend};
use super::identity::{Statement, subresultant_identity};
use super::poly::{self, Poly};
use super::{poly2, sturm};
use crate::certificate::proof;
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, each, share};

const R5: Rule = Rule("R5");

/// A real root of the resultant, the only one in its interval.
#[derive(Clone)]
pub struct Root {
    pub interval: Interval,
    pub ball: Ball,
    /// The order to which the resultant vanishes.
    pub order: usize,
    /// The defining polynomial, of which this is a simple root.
    pub polynomial: Arc<Poly>,
    /// Its sign at the lower end of the interval.
    pub sign_below: Sign,
    /// The position of its factor.
    factor: usize,
}

struct Factor {
    polynomial: Arc<Poly>,
    exponent: u32,
    divisors: Vec<Arc<Poly>>,
}

/// R5. All real roots of the resultant of `a` and its derivative in y, ascending.
pub fn projection(a: &[Poly], witness: &proof::Projection, work: Work) -> Result<Vec<Root>> {
    R5.require(a.len() > 1, "the polynomial has degree 0 in y")?;
    resultant_roots(a, &poly2::derivative(a, 0, 1, work)?, witness, work)
}

/// R5 for a pair. All real roots of a resultant that vanishes wherever both polynomials do.
pub fn intersections(
    a: &[Poly],
    b: &[Poly],
    witness: &proof::Projection,
    work: Work,
) -> Result<Vec<Root>> {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut lower = b.to_vec();
    if let Some((top_a, top_b)) = a.last().zip(b.last()).filter(|_| a.len() == b.len()) {
        let negated: Poly = top_b.iter().map(|c| -c).collect();
        let row = |(p, q): (&Poly, &Poly)| {
            poly::add_product(poly::product(top_a, q, work)?, &negated, p, work)
        };
        lower = poly2::trimmed(a.iter().zip(b).map(row).collect::<Result<_>>()?);
    }
    R5.require(!lower.is_empty(), "the pair has no resultant")?;
    resultant_roots(a, &lower, witness, work)
}

/// `b` is not zero, and has a lower degree in y than `a`.
fn resultant_roots(
    a: &[Poly],
    b: &[Poly],
    witness: &proof::Projection,
    work: Work,
) -> Result<Vec<Root>> {
    R5.require(!witness.constant.0.is_zero(), "the constant is zero")?;
    let factors = each("factor", &witness.factors, |_, stated| factor(stated, work))?;
    let constant = vec![witness.constant.0.clone()];
    let powers = factors.iter().map(|f| (&*f.polynomial, f.exponent));
    let powers = powers.chain([(&constant, 1)]).collect();
    let resultant = Statement { j: 0, i: 0, factors: powers };
    subresultant_identity(a, b, &[resultant], work)?;

    let size = |f: &Factor| f.polynomial.len() * poly::bits(&*f.polynomial);
    let large = factors.iter().map(size).sum::<usize>() > 1 << 17;
    let roots = share(large, &witness.roots, |i, stated| {
        root(&factors, stated, work).map_err(at("root", i))
    })?;
    let ordered = ascend(roots.iter().flat_map(|root| root.interval.ends()));
    R5.require(ordered, "the intervals overlap or do not ascend")?;
    each("factor", &witness.factors, |i, stated| {
        let own = roots.iter().filter(|root| root.factor == i);
        let ends: Vec<_> = own.flat_map(|root| root.interval.ends()).collect();
        let count = sturm::count(&factors[i].polynomial, &ends, &stated.count, work)?;
        R5.equal("the count", count, ends.len() / 2)
    })?;
    Ok(roots)
}

fn factor(stated: &proof::Factor, work: Work) -> Result<Factor> {
    R5.require(stated.exponent > 0, "the exponent is 0")?;
    let polynomial = poly::read_nonconstant(&stated.polynomial, R5)?;
    let divisors = each("divisor", &stated.divisors, |_, divisor| {
        let divisor = poly::read_nonconstant(divisor, R5)?;
        let divides = poly::divides(&divisor, &polynomial, work)?;
        R5.expect(divides.then(|| divisor.into()), "it does not divide")
    })?;
    Ok(Factor { polynomial: polynomial.into(), exponent: stated.exponent, divisors })
}

fn root(factors: &[Factor], stated: &proof::Root, work: Work) -> Result<Root> {
    let factor = R5.expect(factors.get(stated.factor), "there is no such factor")?;
    let polynomial = match stated.divisor {
        Some(i) => R5.expect(factor.divisors.get(i), "there is no such divisor")?,
        None => &factor.polynomial,
    };
    let interval = Interval::read(&stated.interval, R5, work)?;
    let sign_below = poly::sign_at(polynomial, &interval.lo, work)?;
    let opposite = sign_below * poly::sign_at(polynomial, &interval.hi, work)? == Sign::Minus;
    R5.require(opposite, "the signs at the ends are not opposite")?;
    Ok(Root {
        ball: Ball::around(&interval),
        interval,
        order: factor.exponent as usize,
        polynomial: polynomial.clone(),
        sign_below,
        factor: stated.factor,
    })
}

/// Whether `[lo, hi]` lies strictly between the intervals of the roots `before` and `after`.
pub fn between(before: &[Root], [lo, hi]: [&Dyadic; 2], after: &[Root]) -> bool {
    before.last().is_none_or(|root| root.interval.hi < *lo)
        && after.first().is_none_or(|root| *hi < root.interval.lo)
}

/// The root at a position, if `around` contains its interval and is disjoint from the others.
pub fn isolated<'a>(roots: &'a [Root], position: usize, around: &Interval) -> Option<&'a Root> {
    let root = roots.get(position)?;
    let contains = around.lo <= root.interval.lo && root.interval.hi <= around.hi;
    let alone = between(&roots[..position], around.ends(), &roots[position + 1..]);
    (contains && alone).then_some(root)
}

/// A polynomial to be tested at roots. Many roots share a defining
/// polynomial, so it remembers the divisions.
pub struct Dividend {
    pub polynomial: Poly,
    divisible: Mutex<BTreeMap<Arc<Poly>, bool>>,
}

impl Dividend {
    pub fn new(polynomial: Poly) -> Self {
        let divisible = Mutex::default();
        Self { polynomial, divisible }
    }

    pub fn vanishes_at(&self, root: &Root, work: Work) -> Result<bool> {
        let mut known = self.divisible.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&answer) = known.get(&root.polynomial) {
            return Ok(answer);
        }
        let answer = poly::divides(&root.polynomial, &self.polynomial, work)?;
        known.insert(root.polynomial.clone(), answer);
        Ok(answer)
    }

    /// The sign at a root, which the given rule needs.
    pub fn sign_at(&self, root: &Root, rule: Rule, work: Work) -> Result<Sign> {
        if let Some(sign) = horner(&self.polynomial, &root.ball, work)?.sign() {
            return Ok(sign);
        }
        let zero = self.vanishes_at(root, work)?.then_some(Sign::NoSign);
        rule.expect(zero, "a polynomial neither has a sign nor vanishes at the root")
    }
}

//! F6. The factors over the real numbers.

use num_bigint::{BigInt, Sign};

use super::absolute::Absolute;
use super::conjugate::{self, Disc};
use super::pair::Pairs;
use super::terms::{OnBall, Terms};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::decimal::Decimals;
use crate::algebra::dyadic::{Interval, ascend};
use crate::algebra::poly::{self, Poly, add_product, crosses, degree};
use crate::algebra::sparse::Powers;
use crate::certificate::factor_proof::{RationalProof, RealProof};
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const F6: Rule = Rule("F6");

/// An irreducible factor over the real numbers: `h` at a root of `field`, times its conjugate if
/// that root is not real.
pub struct Real {
    pub field: Poly,
    pub root: Root,
    pub h: Terms,
    /// `h` on the ball of the root.
    pub on_ball: OnBall,
    /// Those of the real factor, descending.
    pub monomials: Vec<Powers>,
    /// The decimals of the parts of the root, and then of each coefficient divided by the lead.
    pub units: Vec<BigInt>,
}

pub enum Root {
    /// The only one in `interval`, with the ball of `fine`.
    Real {
        interval: Interval,
        ball: Ball,
    },
    Complex(Box<Disc>),
}

impl Root {
    /// With its conjugate.
    pub fn count(&self) -> usize {
        if matches!(self, Self::Real { .. }) { 1 } else { 2 }
    }
}

/// F5, F6 and F11. All real factors of a rational one, each once, and the roots of the last ones.
pub fn factors(
    absolute: &Absolute,
    variables: usize,
    stated: &RationalProof,
    decimals: &Decimals,
    work: Work,
) -> Result<(Vec<Real>, Vec<Disc>)> {
    let kinds = stated.real.iter().map(|real| real.pair.is_some());
    F6.require(kinds.clone().is_sorted(), "an entry with a pair comes before one without")?;
    let (all, single) = (stated.real.len(), kinds.filter(|paired| !paired).count());
    let count = if stated.conjugates.is_empty() { all - single } else { stated.conjugates.len() };
    F6.equal("the number of roots", single + 2 * count, degree(&absolute.phi))?;
    F6.require(all == single || all == single + count, "only some conjugates have a pair")?;
    let pairs = (single < all).then(|| Pairs::new(absolute, stated, work)).transpose()?;
    let checked = each("real factor", &stated.real, |_, stated| {
        let (field, h) = match stated.pair.as_ref().zip(pairs.as_ref()) {
            Some((pair, pairs)) => pairs.read(pair, variables, work)?,
            None => (absolute.phi.clone(), absolute.a.clone()),
        };
        let (real, fine) = Real::check(field, h, stated, decimals, work)?;
        let pairs = pairs.as_ref().filter(|_| stated.pair.is_some());
        pairs.map(|pairs| pairs.conjugate(&Ball::around(&fine), work)).transpose()?;
        Ok((real, fine))
    })?;
    let (mut reals, fine): (Vec<_>, Vec<_>) = checked.into_iter().unzip();
    for kind in [&fine[..single], &fine[single..]] {
        let apart = ascend(kind.iter().flat_map(Interval::ends));
        F6.require(apart, "the `fine` intervals do not ascend")?;
    }
    let discs = conjugate::discs(&absolute.phi, &stated.conjugates, work)?;
    match pairs {
        Some(_) => conjugate::in_order(&discs, stated.mix, work)?,
        None => reals.extend(each("conjugate", &discs, |i, disc| {
            disc.factor(absolute, &stated.conjugates[i], decimals, work)
        })?),
    }
    Ok((reals, discs))
}

impl Real {
    /// With its interval `fine`.
    fn check(
        field: Poly,
        h: Terms,
        stated: &RealProof,
        decimals: &Decimals,
        work: Work,
    ) -> Result<(Self, Interval)> {
        let (interval, fine) =
            (Interval::read(&stated.interval, F6, work)?, Interval::read(&stated.fine, F6, work)?);
        F6.require(
            interval.lo <= fine.lo && fine.hi <= interval.hi,
            "`fine` is not in `interval`",
        )?;
        F6.require(
            crosses(&field, &fine, work)?,
            "the signs at the ends of `fine` are not opposite",
        )?;
        let slope = horner(&poly::derivative(&field), &Ball::around(&interval), work)?;
        F6.expect(slope.sign(), "the derivative has no sign on `interval`")?;
        let (root, lead) = (Ball::around(&fine), &h[0].1);
        F6.expect(horner(lead, &root, work)?.sign(), "the lead has no sign")?;

        F6.equal("the number of `decimals`", stated.decimals.len(), 1 + h.len())?;
        let units: Vec<_> = stated.decimals.iter().map(|units| units.0.clone()).collect();
        F6.require(decimals.reach(&units[0], fine.ends()), "the root is not within reach")?;
        each("term", h.iter().zip(&units[1..]), |_, ((_, c), units)| {
            let scaled = poly::product(std::slice::from_ref(&decimals.scale), c, work)?;
            let less = |units: BigInt| add_product(scaled.clone(), &[-units], lead, work);
            let sign =
                |units| Ok(horner(&less(units)?, &root, work)?.sign().unwrap_or(Sign::NoSign));
            let close = less(units.clone())?.is_empty()
                || sign(units - 1)? * sign(units + 1)? == Sign::Minus;
            F6.require(close, "the coefficient is not within reach")
        })?;
        let root = Root::Real { interval, ball: root };
        let (on_ball, monomials) = (OnBall::new(&h, &root, work)?, h.iter().map(|t| t.0).collect());
        Ok((Self { field, root, h, on_ball, monomials, units }, fine))
    }
}

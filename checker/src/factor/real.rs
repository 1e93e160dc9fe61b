//! F6. The factors over the real numbers.

use num_bigint::{BigInt, Sign};

use super::absolute::Absolute;
use super::pair::Pairs;
use super::terms::{OnBall, Terms};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::decimal::Decimals;
use crate::algebra::dyadic::{Interval, ascend};
use crate::algebra::poly::{self, Poly, add_product, crosses, degree};
use crate::certificate::factor_proof::{RationalProof, RealProof};
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const F6: Rule = Rule("F6");

/// An irreducible factor over the real numbers: `h` at the only root of `field` in `interval`.
pub struct Real {
    pub field: Poly,
    pub interval: Interval,
    fine: Interval,
    /// The ball of `fine`.
    pub root: Ball,
    pub h: Terms,
    /// `h` on that ball.
    pub on_ball: OnBall,
    /// The decimals of the root, and then of each coefficient divided by the lead.
    pub units: Vec<BigInt>,
}

/// F5 and F6. All real factors of a rational one, each once.
pub fn factors(
    absolute: &Absolute,
    variables: usize,
    stated: &RationalProof,
    decimals: &Decimals,
    work: Work,
) -> Result<Vec<Real>> {
    let kinds = stated.real.iter().map(|real| real.pair.is_some());
    F6.require(kinds.clone().is_sorted(), "an entry with a pair comes before one without")?;
    let (all, single) = (stated.real.len(), kinds.filter(|paired| !paired).count());
    F6.equal("the number of roots", single + 2 * (all - single), degree(&absolute.phi))?;
    let pairs = (single < all).then(|| Pairs::new(absolute, stated, work)).transpose()?;
    let reals = each("real factor", &stated.real, |_, stated| {
        let Some((pair, pairs)) = stated.pair.as_ref().zip(pairs.as_ref()) else {
            return Real::check(absolute.phi.clone(), absolute.a.clone(), stated, decimals, work);
        };
        let (psi, h) = pairs.read(pair, variables, work)?;
        let real = Real::check(psi, h, stated, decimals, work)?;
        pairs.conjugate(&real.root, work).map(|()| real)
    })?;
    for kind in [&reals[..single], &reals[single..]] {
        let apart = ascend(kind.iter().flat_map(|real| real.fine.ends()));
        F6.require(apart, "the `fine` intervals do not ascend")?;
    }
    Ok(reals)
}

impl Real {
    fn check(
        field: Poly,
        h: Terms,
        stated: &RealProof,
        decimals: &Decimals,
        work: Work,
    ) -> Result<Self> {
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
        let on_ball = OnBall::new(&h, &root, work)?;
        Ok(Self { field, interval, fine, root, h, on_ball, units })
    }
}

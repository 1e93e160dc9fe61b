//! F11. Roots that are not real, and the real factors that they and their conjugates give.

use std::collections::BTreeMap;

use num_bigint::BigInt;

use super::absolute::Absolute;
use super::complex::{Complex, exceeds, integer, products, times};
use super::real::{Real, Root};
use super::terms::{OnBall, total};
use crate::algebra::ball::{Ball, Coefficient};
use crate::algebra::decimal::Decimals;
use crate::algebra::dyadic::{Dyadic, Interval, ascend};
use crate::algebra::poly::{self, Poly, degree};
use crate::certificate::factor_proof::Conjugate;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const F11: Rule = Rule("F11");

/// A root of the field's polynomial above the real axis. Each pair is a real and an imaginary part.
#[derive(Clone)]
pub struct Disc {
    /// It holds no other root.
    pub rectangle: [Interval; 2],
    /// The square round the disc.
    square: [Interval; 2],
    pub ball: Complex,
}

/// Steps 1 and 2. The roots are distinct.
pub fn discs(phi: &Poly, stated: &[Conjugate], work: Work) -> Result<Vec<Disc>> {
    let discs = each("conjugate", stated, |_, stated| Disc::check(phi, stated, work))?;
    each("conjugate", &discs, |i, disc| {
        let apart = |other: &Disc| {
            disc.rectangle.iter().zip(&other.rectangle).any(|(a, b)| a.hi < b.lo || b.hi < a.lo)
        };
        let ends = disc.rectangle.iter().flat_map(Interval::ends);
        work.pay(4 * discs.len(), ends.map(Dyadic::size).sum(), 0)?;
        F11.require(discs[..i].iter().all(apart), "two rectangles meet")
    })?;
    Ok(discs)
}

/// Step 3. The roots are in the order of the pairs of F5.
pub fn in_order(discs: &[Disc], mix: i32, work: Work) -> Result<()> {
    let ends = each("conjugate", discs, |_, Disc { ball: u, .. }| {
        let beta = products([&integer(2), &u.re], [&integer(mix), &u.dot(u, work)?], work)?;
        Ok([&beta.mid - &beta.radius(), &beta.mid + &beta.radius()])
    })?;
    F11.require(ascend(ends.iter().flatten()), "the balls of β do not ascend")
}

impl Disc {
    fn check(phi: &Poly, stated: &Conjugate, work: Work) -> Result<Self> {
        let (centre, r) =
            (Dyadic::read_all(&stated.centre, work)?, Dyadic::read(&stated.radius, work)?);
        let [real, imaginary] = stated.rectangle.each_ref().map(|it| Interval::read(it, F11, work));
        let rectangle = [real?, imaginary?];
        F11.require(rectangle[1].lo > Dyadic::default(), "it is not above the real axis")?;
        let square = [0, 1].map(|k| Interval { lo: &centre[k] - &r, hi: &centre[k] + &r });
        let inside = |(a, b): (&Interval, &Interval)| ascend([&b.lo, &a.lo, &a.hi, &b.hi]);
        F11.require(square.iter().zip(&rectangle).all(inside), "the disc is not in `rectangle`")?;

        let around = |radius: &Dyadic| {
            let [re, im] = [0, 1].map(|k| Ball::new(centre[k].clone(), radius));
            Complex { re, im }
        };
        // Exact values would be s times as long as the centre.
        let r2 = times(&Ball::exact(r.clone()), &Ball::exact(r.clone()), work)?;
        let norm = |p: &Poly| around(&r2.mid).horner(p, work).and_then(|v| v.dot(&v, work));
        let (value, slope) = (norm(phi)?, norm(&poly::derivative(phi))?);
        let near = exceeds([&r2, &slope], [&integer(degree(phi).pow(2)), &value], work)?;
        F11.require(near, "the disc may hold no root")?;
        Ok(Self { rectangle, square, ball: around(&r) })
    }

    /// Step 4. The absolute factor at this root, times its conjugate.
    pub fn factor(
        &self,
        Absolute { phi, a }: &Absolute,
        stated: &Conjugate,
        decimals: &Decimals,
        work: Work,
    ) -> Result<Real> {
        let mut size = 0;
        let values = each("term", a, |i, (_, c)| {
            let value = self.ball.horner(c, work)?;
            size = value.re.size().max(value.im.size()).max(size);
            work.hold(2 * (i + 1), size).map(|()| value)
        })?;
        let mut product = BTreeMap::<_, Ball>::new();
        for ((p, _), first) in a.iter().zip(&values) {
            work.hold(product.len() + a.len(), 2 * size)?;
            for ((q, _), second) in a.iter().zip(&values) {
                let powers = [0, 1, 2].map(|k| p[k] + q[k]);
                first
                    .dot(second, work)?
                    .add_to(product.entry((total(&powers), powers)).or_default());
            }
        }
        F11.equal("the number of `decimals`", stated.decimals.len(), 2 + product.len())?;
        let units: Vec<BigInt> = stated.decimals.iter().map(|units| units.0.clone()).collect();
        let close = (0..2).all(|k| decimals.reach(&units[k], self.square[k].ends()));
        F11.require(close, "the root is not within reach")?;
        let (lead, scale) = (values[0].dot(&values[0], work)?, integer(decimals.scale.clone()));
        each("term", product.values().rev().zip(&units[2..]), |_, (c, units)| {
            let close = exceeds([&scale, c], [&integer(units - 1), &lead], work)?
                && exceeds([&integer(units + 1), &lead], [&scale, c], work)?;
            F11.require(close, "the coefficient is not within reach")
        })?;
        let root = Root::Complex(Box::new(self.clone()));
        Ok(Real {
            field: phi.clone(),
            h: a.clone(),
            on_ball: OnBall::new(a, &root, work)?,
            root,
            monomials: product.keys().rev().map(|(_, powers)| *powers).collect(),
            units,
        })
    }
}

//! R9. Common roots of f and a partner, over a root of the resultant.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use num_bigint::Sign;

use super::Curve;
use super::frame::Frame;
use crate::algebra::ball::Ball;
use crate::algebra::identity::{Statement, subresultant_identity};
use crate::algebra::pellet::Disc;
use crate::algebra::poly::{self, Poly};
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::projection::{Dividend, Root};
use crate::certificate::proof::{self, Partner, Zero};
use crate::rejection::{Result, Rule, at};
use crate::work::Work;

const R9: Rule = Rule("R9");

/// An entry of `subresultants` that has passed R2.
pub struct Entry {
    with: Partner,
    pub modulo: Option<Dividend>,
    /// s_0, ..., s_k. Where s_0 is the resultant, zero stands for it: both vanish at every root.
    pub principal: Vec<Dividend>,
    /// The k + 1 coefficients of S_k.
    pub member: Vec<Poly>,
}

/// The partners that other layers add, each with its remainder modulo f once that has been asked for.
#[derive(Clone, Default)]
pub struct Partners(HashMap<Partner, (Arc<Poly2>, OnceLock<Result<Poly2>>)>);

impl Partners {
    pub fn add(&mut self, name: Partner, polynomial: impl Into<Arc<Poly2>>) {
        self.0.insert(name, (polynomial.into(), OnceLock::new()));
    }

    fn get(&self, frame: &Frame, with: Partner, work: Work) -> Result<Poly2> {
        match with {
            Partner::Dx(i @ 1..) => poly2::derivative(&frame.f, i, 0, work),
            Partner::Dy(i @ 1..) => poly2::derivative(&frame.f, 0, i, work),
            Partner::Coordinate(i @ 0..3) => {
                poly2::pseudo_remainder(&poly2::linear(frame.matrix[i]), &frame.f, work)
            }
            _ => {
                let (h, remainder) = R9.expect(self.0.get(&with), "there is no such partner")?;
                remainder.get_or_init(|| poly2::pseudo_remainder(h, &frame.f, work)).clone()
            }
        }
    }
}

/// At a root of `q`, this is a positive multiple of `f`.
fn reduced(f: &[Poly], q: &Poly, work: Work) -> Result<Poly2> {
    let power = (poly2::degree_in_x(f) + 1).saturating_sub(poly::degree(q));
    work.hold(f.len() * poly::degree(q), power * poly::bits(q))?;
    let rows = f.iter().map(|c| poly::pseudo_remainder(c, q, power, work));
    Ok(poly2::trimmed(rows.collect::<Result<_>>()?))
}

impl Entry {
    /// R9. The stated polynomials are subresultant coefficients of f and the partner.
    pub fn check(
        frame: &Frame,
        partners: &Partners,
        stated: &proof::Subresultants,
        work: Work,
    ) -> Result<Self> {
        let (mut a, mut b) = (frame.f.clone(), partners.get(frame, stated.with, work)?);
        let modulo = stated.modulo.as_ref().map(|q| poly::read_nonconstant(q, R9)).transpose()?;
        if let Some(q) = &modulo {
            let positive = poly::leading_sign(q) == Sign::Plus;
            R9.require(positive, "`modulo` has a negative leading coefficient")?;
            (a, b) = (reduced(&a, q, work)?, reduced(&b, q, work)?);
        }
        let lower = (1..a.len()).contains(&b.len());
        R9.require(lower, "the partner is zero, or not of a lower degree than f")?;
        let read = |list: &[proof::Poly]| -> Result<Vec<Poly>> {
            list.iter().map(|p| poly::read(p, R9)).collect()
        };
        let (mut principal, member) = (read(&stated.principal)?, read(&stated.member)?);
        R9.require((1..=b.len()).contains(&member.len()), "there is no such member")?;
        let k = member.len() - 1;
        let known = usize::from(stated.with == Partner::Dy(1) && modulo.is_none());
        principal.splice(0..0, vec![Poly::new(); known]);
        R9.equal("the number of principal coefficients", principal.len(), k)?;

        let places = (0..k).map(|j| (j, j)).chain((0..=k).map(|i| (k, i)));
        let listed = places.zip(principal.iter().chain(&member)).skip(known);
        let statements = listed.map(|((j, i), p)| Statement { j, i, factors: vec![(p, 1)] });
        subresultant_identity(&a, &b, &Vec::from_iter(statements), work)?;
        principal.push(member[k].clone());
        Ok(Self {
            with: stated.with,
            modulo: modulo.map(Dividend::new),
            principal: principal.into_iter().map(Dividend::new).collect(),
            member,
        })
    }

    /// R9. The greatest common divisor of f and the partner over the root, with its exact degree.
    pub fn gcd_at(&self, root: &Root, work: Work) -> Result<Vec<Ball>> {
        let k = poly::degree(&self.member);
        for dividend in self.modulo.iter().chain(&self.principal[..k]) {
            let vanishes = dividend.vanishes_at(root, work)?;
            R9.require(vanishes, "`modulo` or a principal coefficient does not vanish")?;
        }
        let gcd = poly2::over(&self.member, &root.ball, work)?;
        R9.expect(gcd[k].sign(), "the leading coefficient of the member has no sign")?;
        Ok(gcd)
    }
}

impl Curve<'_> {
    pub fn entry(&self, position: usize, with: Partner) -> Result<&Entry> {
        let entry = self.entries.get(position).filter(|entry| entry.with == with);
        let entry = R9.expect(entry, "there is no such entry, or it has another partner");
        entry.map_err(at("subresultants", position))
    }

    /// R9. The partner vanishes to this order, which is at least 1, at the one distinct root of f in the disc.
    pub fn zero_witness(
        &self,
        (root, disc): (&Root, &Disc),
        with: Partner,
        order: usize,
        witness: Zero,
    ) -> Result<()> {
        let Some(position) = witness else {
            for coefficient in self.partners.get(&self.frame, with, self.work)? {
                let vanishes = poly::divides(&root.polynomial, &coefficient, self.work)?;
                R9.require(vanishes, "the partner does not vanish on the whole line")?;
            }
            return Ok(());
        };
        let gcd = self.entry(position, with)?.gcd_at(root, self.work)?;
        let enough = disc.roots(&gcd, self.work)? >= order;
        R9.require(enough, "Pellet's test shows too few roots of the member")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reduction_pays_for_the_growth_of_its_numbers() {
        let f = crate::testing::poly2("y^3 + x^9");
        let q = vec![1.into(), num_bigint::BigInt::from(1) << 1100];
        assert_eq!(Work::cost(|work| reduced(&f, &q, work).map(drop)), Ok([67_669, 0]));
    }
}

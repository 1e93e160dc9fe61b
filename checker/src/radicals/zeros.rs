//! N8. A polynomial over the field vanishes at a point if, as a polynomial in the generator, it has the
//! generator as a common root with the field's own polynomial there.

use std::collections::HashMap;

use num_bigint::BigInt;
use num_traits::One;

use super::field::Field;
use crate::algebra::ball::Ball;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::pellet::Disc;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::poly3::Poly3;
use crate::algebra::sparse;
use crate::certificate::proof::{Partner, Zero};
use crate::certificate::radical_proof::Test;
use crate::certificate::surface_proof::{self, Vanishing};
use crate::curve::common::Partners;
use crate::rejection::{Result, Rule};
use crate::surface::chain::{Chain, Foot};
use crate::work::each;

const N8: Rule = Rule("N8");
const DISCRIMINANT: Partner = Partner::Principal(2, 0);

/// For some polynomials of the surface's chains, their own chains with the field's polynomial.
pub struct Norms<'a> {
    chains: HashMap<Partner, Chain>,
    field: &'a Field<'a>,
}

impl<'a> Norms<'a> {
    /// The norm of the discriminant is the product of the `powers`.
    pub fn check(
        of_surface: &[Chain],
        powers: &[(Poly2, u32)],
        stated: &[(Partner, surface_proof::Chain)],
        field: &'a Field<'a>,
    ) -> Result<Self> {
        let (mut chains, work) = (HashMap::new(), field.work);
        let phi: Poly3 = field.phi.iter().map(|c| poly2::trimmed(vec![vec![c.clone()]])).collect();
        each("norm", stated, |_, &(partner, ref stated)| {
            let named = of_surface
                .iter()
                .find_map(|chain| chain.named(partner).zip(chain.packing.as_ref()));
            let (packed, packing) = N8.expect(named, "there is no such polynomial")?;
            let parts =
                packed.chunks(packing.stride).map(|part| sparse::from_dense(&[part.to_vec()]));
            let parts = field.reduced(parts.collect(), BigInt::one())?.parts.into_iter();
            let h = parts.map(|part| sparse::planar(part, work)).collect::<Result<_>>()?;
            let number = match partner {
                Partner::Principal(v, j) => 3 + 2 * (3 * j + v),
                Partner::Coefficient(v, j) => 4 + 2 * (3 * j + v),
                _ => unreachable!("a chain has named it"),
            };
            let chain = Chain::check(
                number,
                &phi,
                h,
                stated,
                (partner == DISCRIMINANT).then_some(powers),
                work,
            )?;
            N8.require(chains.insert(partner, chain).is_none(), "it is stated twice")
        })?;
        N8.require(chains.contains_key(&DISCRIMINANT), "the discriminant has no norm")?;
        Ok(Self { chains, field })
    }

    /// For the zero witnesses of the plane, which has a copy for each of the curves.
    pub fn partners<T>(&self, curves: &[T]) -> Result<Partners> {
        let count: usize = self.chains.values().map(|it| it.h.len() + it.principal.len()).sum();
        self.field.work.keep(curves.len() * count, 0)?;
        let mut partners = Partners::default();
        self.chains.values().for_each(|chain| chain.introduce(&mut partners));
        Ok(partners)
    }

    /// The rational polynomial that a partner names.
    pub fn named(&self, partner: Partner) -> Result<&Poly2> {
        self.field.work.spend(self.chains.len() as u64)?;
        N8.expect(
            self.chains.values().find_map(|chain| chain.named(partner)),
            "there is no such partner",
        )
    }
}

/// A point of one of the curves, at which a zero witness is the position of a test.
pub struct Over<'a> {
    /// The same point, for rational polynomials.
    pub foot: &'a dyn Foot,
    pub norms: &'a Norms<'a>,
    pub tests: &'a [Test],
}

impl Over<'_> {
    /// The first test shows that the discriminant vanishes here, and none of its conjugates does. So it
    /// is singular wherever the curves of its norm are.
    pub fn has_one_conjugate(&self) -> Result<()> {
        let is_linear =
            self.tests.first().is_some_and(|test| test.vanishing == Vanishing::Gcd(Vec::new()));
        N8.require(is_linear, "`smooth` needs a first test whose gcd is linear")?;
        self.vanishes(DISCRIMINANT, Some(0))
    }
}

impl Foot for Over<'_> {
    fn ball(&self) -> [Ball; 2] {
        self.foot.ball()
    }

    fn vanishes(&self, partner: Partner, witness: Zero) -> Result<()> {
        let Field { phi, interval, work, .. } = self.norms.field;
        let test = N8.expect(
            witness.and_then(|position| self.tests.get(position)),
            "there is no such test",
        )?;
        let chain = N8.expect(self.norms.chains.get(&partner), "the polynomial has no norm")?;
        let disc = Disc::read(&test.disc, N8, *work)?;
        let (phi, [lo, hi]) = (
            Vec::from_iter(phi.iter().map(|c| Ball::exact(Dyadic::new(c.clone(), 0)))),
            disc.ends(),
        );
        let is_alone = lo <= interval.lo && interval.hi <= hi && disc.roots(&phi, *work)? == 1;
        N8.require(is_alone, "the disc does not hold just the generator")?;
        chain.shares_root(self.foot, &disc, &test.vanishing, N8, *work)
    }
}

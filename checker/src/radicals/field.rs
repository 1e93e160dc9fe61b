//! N1. A real number field, and polynomials over it.

use std::sync::{Mutex, PoisonError};

use num_bigint::{BigInt, Sign};
use num_traits::{One, Zero};

use crate::algebra::ball::{Ball, horner};
use crate::algebra::decimal::gcd;
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::poly::{self, Poly, bits, degree};
use crate::algebra::sparse::{self, Powers, Sparse};
use crate::certificate::radical_proof::RadicalProof;
use crate::factor::field::{irreducible, monic};
use crate::parse::Quotient;
use crate::rejection::{Result, Rule};
use crate::work::{Work, limit};

const N1: Rule = Rule("N1");
/// Twice what the solver builds.
const DEGREE: usize = 64;

/// The coefficients of 1, a, a^2, ... below the degree of the field, without a final zero, over a
/// positive denominator in lowest terms. So equal polynomials are equal as data.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Algebraic {
    pub parts: Vec<Sparse>,
    pub below: BigInt,
}

impl From<Quotient> for Algebraic {
    fn from(Quotient(terms, below): Quotient) -> Self {
        Self { parts: Vec::from_iter(Some(terms).filter(|terms| !terms.is_empty())), below }
    }
}

impl Algebraic {
    pub fn integer(n: impl Into<BigInt>) -> Self {
        Quotient(sparse::constant(n), BigInt::one()).into()
    }

    /// The powers of the variables that occur.
    pub fn support(&self) -> impl Iterator<Item = Powers> + Clone {
        self.parts.iter().flatten().map(|term| term.0)
    }

    pub fn degree(&self) -> usize {
        self.parts.iter().map(sparse::total_degree).max().unwrap_or(0)
    }

    /// Its numerator, if it has no radical.
    pub fn rational(&self) -> Option<&[(Powers, BigInt)]> {
        (self.parts.len() < 2).then(|| self.parts.first().map_or(&[][..], |terms| terms))
    }

    pub fn negated(mut self) -> Self {
        self.parts.iter_mut().flatten().for_each(|(_, c)| *c = -&*c);
        self
    }

    /// Made homogeneous by powers of z, if it is free of z.
    pub fn homogenised(mut self) -> Self {
        let degree = self.degree();
        if self.support().all(|powers| powers[2] == 0) {
            self.parts.iter_mut().flatten().for_each(|([i, j, k], _)| *k = degree - *i - *j);
        }
        self
    }

    /// The numerator's coefficient of a monomial, as a polynomial in the generator.
    pub fn coefficient(&self, powers: Powers) -> Poly {
        let own = |part: &Sparse| {
            part.binary_search_by_key(&powers, |term| term.0).map(|k| part[k].1.clone())
        };
        let mut coefficient = self.parts.iter().map(|part| own(part).unwrap_or_default()).collect();
        poly::trim(&mut coefficient);
        coefficient
    }
}

pub struct Field<'a> {
    pub phi: Poly,
    /// The stated interval of the generator.
    pub interval: Interval,
    pub ball: Ball,
    /// That interval, halved as often as a sign has needed it.
    narrowed: Mutex<Interval>,
    pub work: Work<'a>,
}

impl<'a> Field<'a> {
    /// N1. The generator is a real root of an irreducible polynomial.
    pub fn new(proof: &RadicalProof, work: Work<'a>) -> Result<Self> {
        let (phi, interval) =
            (monic(&proof.field.polynomial)?, Interval::read(&proof.interval, N1, work)?);
        limit("the degree of the field", degree(&phi), DEGREE)?;
        irreducible(&phi, &proof.field, work)?;
        N1.require(
            poly::crosses(&phi, &interval, work)?,
            "the signs at the ends are not opposite",
        )?;
        Ok(Self {
            phi,
            ball: Ball::around(&interval),
            narrowed: Mutex::new(interval.clone()),
            interval,
            work,
        })
    }

    /// The polynomial with these coefficients of the powers of the generator, over a positive denominator.
    pub fn reduced(&self, mut parts: Vec<Sparse>, below: BigInt) -> Result<Algebraic> {
        let (s, work) = (degree(&self.phi), self.work);
        while parts.len() > s {
            let (top, shift) = (parts.pop().unwrap_or_default(), parts.len() - s);
            for (part, c) in parts[shift..].iter_mut().zip(&self.phi).filter(|(_, c)| !c.is_zero())
            {
                add(part, sparse::product(&top, &sparse::constant(-c), work)?, work)?;
            }
        }
        while parts.pop_if(|part| part.is_empty()).is_some() {}
        let mut common = below.clone();
        for (_, c) in parts.iter().flatten() {
            common = if common.is_one() { break } else { gcd(&common, c, work)? };
        }
        parts.iter_mut().flatten().for_each(|(_, c)| *c /= &common);
        work.keep(
            parts.iter().map(Vec::len).sum(),
            parts.iter().map(sparse::length).max().unwrap_or(0),
        )?;
        Ok(Algebraic { parts, below: below / common })
    }

    /// A polynomial in the generator, over a positive denominator.
    pub fn element(&self, above: Poly, below: BigInt) -> Result<Algebraic> {
        self.reduced(above.into_iter().map(sparse::constant).collect(), below)
    }

    pub fn sum(&self, terms: &[Algebraic]) -> Result<Algebraic> {
        let (mut common, mut parts) = (BigInt::one(), Vec::new());
        for term in terms.iter().filter(|term| !term.below.is_one()) {
            self.work.pay(4, bits([&common]), bits([&term.below]))?;
            common *= &term.below / gcd(&common, &term.below, self.work)?;
        }
        for term in terms {
            parts.resize(parts.len().max(term.parts.len()), Sparse::new());
            let scale = sparse::constant(&common / &term.below);
            for (sum, part) in parts.iter_mut().zip(&term.parts) {
                sum.extend(sparse::product(part, &scale, self.work)?);
            }
        }
        self.reduced(parts.into_iter().map(sparse::merged).collect(), common)
    }

    pub fn product(&self, a: &Algebraic, b: &Algebraic) -> Result<Algebraic> {
        let mut parts = vec![Sparse::new(); (a.parts.len() + b.parts.len()).saturating_sub(1)];
        for (i, p) in a.parts.iter().enumerate().filter(|(_, p)| !p.is_empty()) {
            for (sum, q) in parts[i..].iter_mut().zip(&b.parts) {
                add(sum, sparse::product(p, q, self.work)?, self.work)?;
            }
        }
        self.work.pay(1, bits([&a.below]), bits([&b.below]))?;
        self.reduced(parts, &a.below * &b.below)
    }

    pub fn power(&self, base: &Algebraic, exponent: usize) -> Result<Algebraic> {
        // As in plain syntax, so that no power of 0 runs on without the allowance.
        self.work.hold(1, exponent)?;
        (0..exponent).try_fold(Algebraic::integer(1), |so_far, _| self.product(&so_far, base))
    }

    /// The sign of c, if a = c b and neither is zero.
    pub fn ratio(&self, a: &Algebraic, b: &Algebraic) -> Result<Option<Sign>> {
        let Some(top) = a.support().max().filter(|top| Some(*top) == b.support().max()) else {
            return Ok(None);
        };
        let [p, q] = [a, b].map(|f| f.coefficient(top));
        let sign = self.sign(&p)? * self.sign(&q)?;
        let (p, q) = (self.element(p, a.below.clone())?, self.element(q, b.below.clone())?);
        Ok((self.product(a, &q)? == self.product(b, &p)?).then_some(sign))
    }

    /// That of a polynomial in the generator, of a lower degree than the field. Only 0 vanishes there,
    /// so the halving ends.
    pub fn sign(&self, p: &[BigInt]) -> Result<Sign> {
        let mut interval = self.narrowed.lock().unwrap_or_else(PoisonError::into_inner);
        while !p.iter().all(Zero::is_zero) {
            if let Some(sign) = horner(p, &Ball::around(&interval), self.work)?.sign() {
                return Ok(sign);
            }
            let twice = &interval.lo + &interval.hi;
            let middle = Dyadic::new(twice.mantissa, twice.exponent - 1);
            let [below, here] =
                [&interval.lo, &middle].map(|at| poly::sign_at(&self.phi, at, self.work));
            *(if below? == here? { &mut interval.lo } else { &mut interval.hi }) = middle;
        }
        Ok(Sign::NoSign)
    }
}

fn add(sum: &mut Sparse, terms: Sparse, work: Work) -> Result<()> {
    work.pay(sum.len() + terms.len(), sparse::length(sum), 0)?;
    *sum = sparse::merged(std::mem::take(sum).into_iter().chain(terms));
    Ok(())
}

//! N2. Which of the stated values a radical, a reciprocal or a root of a polynomial is.

use std::cell::RefCell;
use std::collections::BTreeMap;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

use super::field::{Algebraic, Field};
use crate::algebra::poly::{self, Poly};
use crate::algebra::{sign_changes, sturm};
use crate::certificate::radical_proof::RadicalProof;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each, limit};

pub const N2: Rule = Rule("N2");
/// Sturm sequences grow fast, and this is enough for each cosine and sine of a degree up to 32.
const DENOMINATOR: usize = 512;

pub struct Numbers<'a> {
    pub field: Field<'a>,
    values: Vec<Algebraic>,
    /// The roots of polynomials that have been found, by their ranks.
    roots: RefCell<BTreeMap<(Poly, usize), Algebraic>>,
}

impl<'a> Numbers<'a> {
    pub fn new(proof: &RadicalProof, work: Work<'a>) -> Result<Self> {
        let field = Field::new(proof, work)?;
        let values = each("value", &proof.values, |_, (above, below)| {
            N2.require(below.0.is_positive(), "the denominator is not positive")?;
            field.element(poly::read(above, N2)?, below.0.clone())
        })?;
        Ok(Self { field, values, roots: RefCell::default() })
    }

    fn sign(&self, constant: &Algebraic) -> Result<Sign> {
        self.field.sign(&constant.coefficient([0; 3]))
    }

    /// The first value that passes a test, which only one number can pass.
    fn value(&self, what: &str, test: impl Fn(&Algebraic) -> Result<bool>) -> Result<Algebraic> {
        for value in &self.values {
            if test(value)? {
                return Ok(value.clone());
            }
        }
        Err(N2.broken(format!("no value is {what}")))
    }

    pub fn inverse(&self, u: &Algebraic) -> Result<Algebraic> {
        N2.require(u.degree() == 0 && !u.parts.is_empty(), "a divisor is zero, or not constant")?;
        match u.rational() {
            Some([(_, c)]) => self.field.element(vec![&u.below * c.signum()], c.abs()),
            _ => self.value("the inverse of a divisor", |r| {
                Ok(self.field.product(r, u)? == Algebraic::integer(1))
            }),
        }
    }

    /// The one that is not negative. So u is not negative either.
    pub fn root(&self, u: &Algebraic, index: usize) -> Result<Algebraic> {
        self.value("a root that the text has", |r| {
            Ok(self.field.power(r, index)? == *u && self.sign(r)? != Sign::Minus)
        })
    }

    /// The real root of a squarefree polynomial that has so many below it.
    pub fn root_of(&self, p: Poly, rank: usize) -> Result<Algebraic> {
        let key = (p, rank);
        if let Some(known) = self.roots.borrow().get(&key) {
            return Ok(known.clone());
        }
        let sequence = sturm::sequence(&key.0, self.field.work)?;
        N2.require(
            sequence.last().is_some_and(|last| last.len() == 1),
            "a polynomial of `CRootOf` is not squarefree",
        )?;
        let far_below = sign_changes(&sturm::signs_at_minus_infinity(&sequence));
        let root = self.value("a cosine or a root of a polynomial that the text has", |r| {
            let step = |sum: Algebraic, c: &BigInt| {
                self.field.sum(&[self.field.product(&sum, r)?, Algebraic::integer(c.clone())])
            };
            let sign = |q: &Poly| self.sign(&q.iter().rev().try_fold(Algebraic::integer(0), step)?);
            if sign(&key.0)? != Sign::NoSign {
                return Ok(false);
            }
            let signs = sequence.iter().map(sign).collect::<Result<Vec<_>>>()?;
            Ok(Some(far_below - sign_changes(&signs)) == rank.checked_add(1))
        })?;
        Ok(self.roots.borrow_mut().entry(key).or_insert(root).clone())
    }

    /// Of pi p / q, for q > 0. Chebyshev's U of degree q - 1 has the simple roots cos(pi k / q), for 0 < k < q.
    pub fn cosine(&self, p: &BigInt, q: &BigInt) -> Result<Algebraic> {
        let (work, denominator) = (self.field.work, q.to_usize().unwrap_or(usize::MAX));
        limit("the denominator of an angle", denominator, DENOMINATOR)?;
        let turn = p.mod_floor(&(2 * q)).to_usize().expect("it is below 2 q");
        let k = turn.min(2 * denominator - turn);
        if k.is_multiple_of(denominator) {
            return Ok(Algebraic::integer(if k == 0 { 1 } else { -1 }));
        }
        let (mut before, mut u) = (Poly::new(), vec![BigInt::one()]);
        for _ in 1..denominator {
            let negated = before.iter().map(|c| -c).collect();
            let next = poly::add_product(negated, &[0.into(), 2.into()], &u, work)?;
            before = std::mem::replace(&mut u, next);
        }
        self.root_of(u, denominator - 1 - k)
    }
}

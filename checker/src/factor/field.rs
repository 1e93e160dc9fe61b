//! F2. A monic polynomial is irreducible over the rational numbers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Pow, Signed, Zero};

use super::prime::Prime;
use crate::algebra::ball::{Ball, horner};
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly::{self, Poly, bits, degree};
use crate::certificate::factor_proof::Field;
use crate::certificate::number::Int;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each, limit};

const F2: Rule = Rule("F2");
/// The most factors modulo the prime.
const FACTORS: usize = 26;

pub fn monic(stated: &[Int]) -> Result<Poly> {
    let p = poly::read_nonconstant(stated, F2)?;
    F2.require(p[degree(&p)].is_one(), "a polynomial is not monic")?;
    Ok(p)
}

/// F2. The monic `phi`, whose degree the caller has bounded, is irreducible.
pub fn irreducible(phi: &Poly, stated: &Field, work: Work) -> Result<()> {
    let (s, r) = (degree(phi), stated.factors.len());
    if s == 1 {
        return Ok(());
    }
    let p = Prime::read(stated.prime, F2)?;
    F2.require(stated.power > 0, "the power is 0")?;
    limit("the number of factors modulo a prime", r, FACTORS)?;
    let length = (stated.power as usize).saturating_mul(1 + p.0.ilog2() as usize);
    work.pay(1, length, length)?;
    let q = BigInt::from(p.0).pow(stated.power);

    let modulo_q = |a: Poly| {
        work.pay(3 * a.len(), bits(&a).saturating_sub(bits([&q])), length)?;
        Ok(Vec::from_iter(a.iter().map(|c| c.mod_floor(&q))))
    };
    let factors = each("modular factor", &stated.factors, |_, g| monic(g).and_then(modulo_q))?;
    F2.equal("the degree of the product", factors.iter().map(|g| degree(g)).sum(), s)?;
    let times = |so_far: Poly, g: &Poly| poly::product(&so_far, g, work).and_then(modulo_q);
    let product = factors.iter().try_fold(vec![BigInt::one()], times)?;
    F2.require(product == modulo_q(phi.clone())?, "the factors do not multiply to the polynomial")?;

    let count = p.distinct_factors(&p.residues(phi), work)?;
    let count = F2.expect(count, "the polynomial is not squarefree modulo the prime")?;
    F2.equal("the dimension of the kernel", count, r)?;
    if r == 1 {
        return Ok(());
    }
    let at = Ball::exact(Dyadic::new(stated.at.0.clone(), 0));
    let value = |g: &Poly| horner(g, &at, work).map(|value| value.mid.floor(0));
    let size = value(phi)?.abs();
    F2.require(!size.is_zero(), "the polynomial is zero at `at`")?;
    let values = modulo_q(factors[..r - 1].iter().map(value).collect::<Result<_>>()?)?;
    no_divisor(&BigInt::one(), &values, &q, [&size, &(&q - &size)], work)
}

/// Step 4. Modulo q, the product times any non-empty set of the values is strictly within bounds.
fn no_divisor(
    product: &BigInt,
    values: &[BigInt],
    q: &BigInt,
    [lo, hi]: [&BigInt; 2],
    work: Work,
) -> Result<()> {
    for (i, value) in values.iter().enumerate() {
        work.pay(3, bits([q]), bits([q]))?;
        let product = product * value % q;
        F2.require(*lo < product && product < *hi, "a set of factors has a small value at `at`")?;
        no_divisor(&product, &values[i + 1..], q, [lo, hi], work)?;
    }
    Ok(())
}

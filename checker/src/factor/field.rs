//! F2. A monic polynomial is irreducible over the rational numbers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Pow, Signed, Zero};

use super::prime::Prime;
use crate::algebra::poly::{self, Poly, add_product, bits, degree};
use crate::certificate::factor_proof::Field;
use crate::certificate::number::Int;
use crate::rejection::{Result, Rule};
use crate::work::{BITS, Stop, each, limit};

const F2: Rule = Rule("F2");
/// The most factors modulo the prime.
const FACTORS: u64 = 26;

pub fn monic(stated: &[Int]) -> Result<Poly> {
    let p = poly::read_nonconstant(stated, F2)?;
    F2.require(p[degree(&p)].is_one(), "a polynomial is not monic")?;
    Ok(p)
}

/// F2. The monic `phi`, whose degree the caller has bounded, is irreducible.
pub fn irreducible(phi: &Poly, stated: &Field, stop: Stop) -> Result<()> {
    let (s, r) = (degree(phi), stated.factors.len());
    if s == 1 {
        return Ok(());
    }
    let p = Prime::read(stated.prime, F2)?;
    F2.require(stated.power > 0, "the power is 0")?;
    limit("the number of factors modulo a prime", &[r], FACTORS)?;
    limit("the bits of a modulus", &[stated.power as usize, p.0.ilog2() as usize], 1 << 22)?;
    let q = BigInt::from(p.0).pow(stated.power);
    let words = 1 + bits([&q]) / 64;
    limit("the work of a number field", &[(1 << r) + s * s, words, words], 1 << 42)?;

    let modulo_q = |a: &Poly| -> Result<Poly> {
        a.iter().map(|c| stop.poll().map(|()| c.mod_floor(&q))).collect()
    };
    let factors = each("modular factor", &stated.factors, |_, g| modulo_q(&monic(g)?))?;
    F2.equal("the degree of the product", factors.iter().map(|g| degree(g)).sum(), s)?;
    let product = factors.iter().try_fold(vec![BigInt::one()], |so_far, g| {
        let mut product = Poly::new();
        add_product(&mut product, &so_far, g);
        modulo_q(&product)
    })?;
    F2.require(product == modulo_q(phi)?, "the factors do not multiply to the polynomial")?;

    let count = p.distinct_factors(&p.residues(phi), stop)?;
    let count = F2.expect(count, "the polynomial is not squarefree modulo the prime")?;
    F2.equal("the dimension of the kernel", count, r)?;
    if r == 1 {
        return Ok(());
    }
    limit("the bits of a power", &[s, bits([&stated.at.0])], BITS)?;
    let value = |g: &Poly| {
        let step = |higher, c| stop.poll().map(|()| higher * &stated.at.0 + c);
        g.iter().rev().try_fold(BigInt::ZERO, step)
    };
    let size = value(phi)?.abs();
    F2.require(!size.is_zero(), "the polynomial is zero at `at`")?;
    let values = modulo_q(&factors[..r - 1].iter().map(value).collect::<Result<_>>()?)?;
    no_divisor(&BigInt::one(), &values, &q, [&size, &(&q - &size)], stop)
}

/// Step 4. Modulo q, the product times any non-empty set of the values is strictly within bounds.
fn no_divisor(
    product: &BigInt,
    values: &[BigInt],
    q: &BigInt,
    [lo, hi]: [&BigInt; 2],
    stop: Stop,
) -> Result<()> {
    for (i, value) in values.iter().enumerate() {
        stop.poll()?;
        let product = product * value % q;
        F2.require(*lo < product && product < *hi, "a set of factors has a small value at `at`")?;
        no_divisor(&product, &values[i + 1..], q, [lo, hi], stop)?;
    }
    Ok(())
}

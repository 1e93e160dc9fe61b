//! F2. A monic polynomial is irreducible over the rational numbers.

use num_bigint::{BigInt, Sign};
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
/// The most factors modulo the prime, for products and for sums.
const FACTORS: [usize; 2] = [26, 40];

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
    limit("the number of factors modulo a prime", r, FACTORS[usize::from(stated.sums)])?;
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
    let values = |factors: &[Poly]| modulo_q(factors.iter().map(value).collect::<Result<_>>()?);
    if !stated.sums {
        let values = values(&factors[..r - 1])?;
        return no_divisor(&BigInt::one(), &values, &q, [&size, &(&q - &size)], work);
    }

    let reach = Ball::exact(Dyadic::new(&stated.at.0 - 1, 0));
    let cauchy = Vec::from_iter(phi[..s].iter().map(|c| -c.abs()).chain([BigInt::one()]));
    let far =
        stated.at.0.is_positive() && horner(&cauchy, &reach, work)?.sign() == Some(Sign::Plus);
    F2.require(far, "`at` may be near a root")?;
    let slopes = values(&Vec::from_iter(factors.iter().map(|g| poly::derivative(g))))?;
    let values = values(&factors)?;
    work.pay(3 * r * r, length, length)?;
    let fraction = |n: BigInt| u128::try_from((n << 128) / &q).unwrap_or(u128::MAX);
    let term = |i: usize| {
        let others = values[..i].iter().chain(&values[i + 1..]);
        fraction(others.fold(slopes[i].clone(), |product, value| product * value % &q))
    };
    let margin = fraction(size * s).saturating_add(r as u128);
    no_small_sum(&Vec::from_iter((0..r - 1).map(term)), margin, work)
}

/// Step 4 with `sums`. Modulo 2^128, only the empty set of the terms has a sum within the margin of
/// zero. The sums of one half are sorted, and those of the other are looked up.
fn no_small_sum(terms: &[u128], margin: u128, work: Work) -> Result<()> {
    work.spend(256 << terms.len().div_ceil(2))?;
    let sums = |half: &[u128]| {
        half.iter().fold(vec![0u128], |sums, term| {
            sums.iter().flat_map(|sum| [*sum, sum.wrapping_add(*term)]).collect()
        })
    };
    let (first, second) = terms.split_at(terms.len() / 2);
    let mut sorted = sums(second);
    sorted.sort_unstable();
    let small = |sum: u128| {
        let least = sum.wrapping_add(margin).wrapping_neg();
        let (below, above) = sorted.split_at(sorted.partition_point(|other| *other < least));
        let is_small = |other: &&u128| other.wrapping_sub(least) <= margin.saturating_mul(2);
        above.iter().chain(below).take(2).filter(is_small).count()
    };
    let count: usize = sums(first).into_iter().map(small).sum();
    F2.require(count == 1, "a set of factors has a small sum at `at`")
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Random;

    #[test]
    fn the_two_halves_find_what_a_search_of_all_sets_finds() {
        let mut random = Random(3);
        for round in 0..3000 {
            let terms = Vec::from_iter((0..1 + round % 7).map(|_| random.between(-512, 511)));
            let margin = random.between(0, 12);
            let sum = |set: usize| -> i64 {
                terms.iter().enumerate().map(|(i, term)| term * (set >> i & 1) as i64).sum()
            };
            let small =
                (1..1 << terms.len()).any(|set| (sum(set) + margin).rem_euclid(1024) <= 2 * margin);
            let scaled = Vec::from_iter(terms.iter().map(|&term| (term as u128) << 118));
            let verdict = no_small_sum(&scaled, (margin as u128) << 118, Work::unbounded());
            assert_eq!(verdict.is_err(), small, "{terms:?} {margin}");
        }
    }
}

//! Polynomials in one variable over the integers.

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{Pow, Signed, Zero};

use super::ball::{Ball, horner};
use super::dyadic::{Dyadic, Interval};
use crate::certificate::number::Int;
use crate::rejection::{Result, Rule};
use crate::work::Work;

/// Coefficients from the constant term up, without a final zero.
pub type Poly = Vec<BigInt>;

pub fn read(stated: &[Int], rule: Rule) -> Result<Poly> {
    let trimmed = stated.last().is_none_or(|last| !last.0.is_zero());
    rule.require(trimmed, "a polynomial has a final zero")?;
    Ok(stated.iter().map(|c| c.0.clone()).collect())
}

pub fn read_nonconstant(stated: &[Int], rule: Rule) -> Result<Poly> {
    rule.require(stated.len() > 1, "a polynomial is constant")?;
    read(stated, rule)
}

pub fn trim(p: &mut Poly) {
    while p.pop_if(|last| last.is_zero()).is_some() {}
}

/// The degree, taken to be 0 for the zero polynomial.
pub fn degree<C>(p: &[C]) -> usize {
    p.len().saturating_sub(1)
}

/// The length of the longest coefficient.
pub fn bits<'a>(coefficients: impl IntoIterator<Item = &'a BigInt>) -> usize {
    let lengths = coefficients.into_iter().map(BigInt::bits);
    lengths.max().unwrap_or(0) as usize
}

/// The sum of the absolute values of the coefficients.
pub fn norm(p: &[BigInt]) -> BigInt {
    p.iter().map(BigInt::magnitude).sum::<BigUint>().into()
}

pub fn leading_sign(p: &[BigInt]) -> Sign {
    p.last().map_or(Sign::NoSign, BigInt::sign)
}

pub fn derivative(p: &[BigInt]) -> Poly {
    p.iter().enumerate().skip(1).map(|(i, c)| c * i).collect()
}

/// The polynomial `sum + a * b`.
pub fn add_product(mut sum: Poly, a: &[BigInt], b: &[BigInt], work: Work) -> Result<Poly> {
    sum.resize(sum.len().max(degree(a) + b.len()), BigInt::ZERO);
    let length = bits(b);
    work.hold(sum.len(), bits(a) + length)?;
    for (i, factor) in a.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
        work.pay(b.len(), bits([factor]), length)?;
        for (total, c) in sum[i..].iter_mut().zip(b) {
            *total += factor * c;
        }
    }
    trim(&mut sum);
    Ok(sum)
}

pub fn product(a: &[BigInt], b: &[BigInt], work: Work) -> Result<Poly> {
    add_product(Poly::new(), a, b, work)
}

/// Long division, for as long as the terms of the quotient are integers of at most `most` bits.
fn reduce(mut a: Poly, b: &[BigInt], most: usize, work: Work) -> Result<Poly> {
    let length = bits(b);
    while let (Some(top), Some((leading, lower))) = (a.last(), b.split_last())
        && a.len() >= b.len()
    {
        work.pay(b.len(), bits([top]).saturating_sub(bits([leading])), length)?;
        let (quotient, rest) = top.div_rem(leading);
        if !rest.is_zero() || quotient.bits() as usize > most {
            break;
        }
        a.pop();
        for (target, c) in a.iter_mut().rev().zip(lower.iter().rev()) {
            *target -= &quotient * c;
        }
        trim(&mut a);
    }
    Ok(a)
}

/// Whether `p` divides `q` in `Z[x]`.
pub fn divides(p: &[BigInt], q: &[BigInt], work: Work) -> Result<bool> {
    // By Mignotte's bound no factor of q has longer coefficients.
    let most = bits(q) + 2 * q.len();
    Ok(reduce(q.to_vec(), p, most, work)?.is_empty())
}

/// The remainder of `|lc(b)|^power * a` modulo `b`, where `power > deg a - deg b`.
pub fn pseudo_remainder(a: &[BigInt], b: &[BigInt], power: usize, work: Work) -> Result<Poly> {
    let length = power * bits(b.last());
    work.pay(2, length / 2, length / 2)?;
    let scale = b[degree(b)].abs().pow(power);
    reduce(product(&[scale], a, work)?, b, usize::MAX, work)
}

/// The exact sign of `p(x)`.
pub fn sign_at(p: &[BigInt], x: &Dyadic, work: Work) -> Result<Sign> {
    // The exact value is deg p times as long as x, so a narrow ball is worth trying first.
    let mut guard = 256 + x.size();
    while 8 * guard < p.len().saturating_mul(x.size()) {
        let narrow = Ball::new(x.clone(), &Dyadic::new(1, x.exponent - guard as i64));
        match horner(p, &narrow, work)?.sign() {
            Some(sign) => return Ok(sign),
            None => guard *= 4,
        }
    }
    Ok(horner(p, &Ball::exact(x.clone()), work)?.mid.mantissa.sign())
}

/// Whether `p` has opposite non-zero signs at the ends.
pub fn crosses(p: &[BigInt], Interval { lo, hi }: &Interval, work: Work) -> Result<bool> {
    Ok(sign_at(p, lo, work)? * sign_at(p, hi, work)? == Sign::Minus)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, poly, product};

    #[test]
    fn divisibility_is_over_the_integers() {
        let divides =
            |p: &[i64], q: &[i64]| divides(&poly(p), &poly(q), Work::unbounded()).unwrap();
        assert!(divides(&[-1, 1], &[-1, 0, 0, 1]));
        assert!(divides(&[-1, 1], &[]));
        assert!(!divides(&[-2, 2], &[-1, 0, 0, 1]));
        assert!(!divides(&[1, 1], &[-1, 0, 0, 1]));
        assert!(!divides(&[0, 0, 1], &[0, 1]));
        assert!(!divides(&[0, 2], &[0, 3]));
    }

    #[test]
    fn division_stops_at_a_long_quotient() {
        let rest = |most| reduce(poly(&[0, 4]), &poly(&[0, 1]), most, Work::unbounded()).unwrap();
        assert_eq!([1, 2, 3].map(|most| rest(most).is_empty()), [false, false, true]);
    }

    #[test]
    fn signs_at_and_beside_a_long_root_are_exact() {
        let mut random = Random(2);
        let root = random.integer(900);
        let mut p = vec![-&root, BigInt::from(1) << 900];
        for _ in 0..20 {
            p = product(&p, &poly(&[random.between(1, 9), 0, 1]));
        }
        for (step, sign) in [(-1, Sign::Minus), (0, Sign::NoSign), (1, Sign::Plus)] {
            assert_eq!(sign_at(&p, &Dyadic::new(&root + step, -900), Work::unbounded()), Ok(sign));
        }
        let at_root = |work: Work| sign_at(&p, &Dyadic::new(root, -900), work).map(drop);
        assert_eq!(Work::cost(at_root), Ok([141_324, 0]));
    }
}

//! Dyadic numbers: integers times powers of two.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Shl, Sub};

use malachite::base::num::arithmetic::traits::{DivRound, ShlRound};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::base::rounding_modes::RoundingMode::{self, Ceiling, Floor};
use malachite::{Integer, Rational};

use crate::algebra::{Sign, bits, sign, word};

/// The mantissa is odd, or it and the exponent are zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dyadic {
    mantissa: Integer,
    exponent: i64,
}

impl Dyadic {
    pub const ZERO: Self = Self { mantissa: Integer::ZERO, exponent: 0 };
    pub const ONE: Self = Self::power_of_two(0);

    pub fn new(mantissa: Integer, exponent: i64) -> Self {
        match mantissa.trailing_zeros() {
            None => Self::ZERO,
            Some(0) => Self { mantissa, exponent },
            Some(zeros) => Self { mantissa: mantissa >> zeros, exponent: exponent + zeros as i64 },
        }
    }

    pub const fn power_of_two(exponent: i64) -> Self {
        Self { mantissa: Integer::ONE, exponent }
    }

    pub fn mantissa(&self) -> &Integer {
        &self.mantissa
    }

    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    pub fn sign(&self) -> Sign {
        sign(&self.mantissa)
    }

    pub fn abs(&self) -> Self {
        if self.sign() < 0 { -self.clone() } else { self.clone() }
    }

    /// The least k with |self| < 2^k; meaningless for zero.
    pub fn magnitude(&self) -> i64 {
        self.exponent + bits(&self.mantissa)
    }

    /// In units of 2^unit.
    pub fn in_units(&self, unit: i64, mode: RoundingMode) -> Integer {
        (&self.mantissa).shl_round(self.exponent - unit, mode).0
    }

    /// To a multiple of 2^unit.
    pub fn rounded(&self, unit: i64, mode: RoundingMode) -> Self {
        if unit <= self.exponent {
            self.clone()
        } else {
            Self::new(self.in_units(unit, mode), unit)
        }
    }

    /// The quotient, rounded to a multiple of 2^unit.
    pub fn divided(&self, divisor: &Self, unit: i64, mode: RoundingMode) -> Self {
        let shift = self.exponent - divisor.exponent - unit;
        let numerator = &self.mantissa << shift.max(0);
        Self::new(numerator.div_round(&divisor.mantissa << (-shift).max(0), mode).0, unit)
    }

    /// The number with the shortest mantissa in [lo, hi], where lo < hi.
    pub fn simplest(lo: &Self, hi: &Self) -> Self {
        if lo.sign() * hi.sign() <= 0 {
            return Self::ZERO;
        }
        if hi.sign() < 0 {
            return -Self::simplest(&-hi.clone(), &-lo.clone());
        }
        let unit = (hi - lo).magnitude() - 1;
        let (below, top) = (lo.in_units(unit, Ceiling) - Integer::ONE, hi.in_units(unit, Floor));
        let common = bits(&(below ^ &top)) - 1;
        Self::new(top >> common, unit + common)
    }

    /// A short number in the middle half of [lo, hi].
    pub fn well_inside(lo: &Self, hi: &Self) -> Self {
        let quarter = (hi - lo) << -2;
        Self::simplest(&(lo + &quarter), &(hi - &quarter))
    }

    /// The numerator and the denominator.
    pub fn fraction(&self) -> (Integer, Integer) {
        (&self.mantissa << self.exponent.max(0), Integer::ONE << (-self.exponent).max(0))
    }

    pub fn rational(&self) -> Rational {
        Rational::from(&self.mantissa) << self.exponent
    }

    /// Both mantissas at the lesser exponent, if they then fit into words.
    fn aligned_words(&self, other: &Self) -> Option<(i128, i128, i64)> {
        let exponent = self.exponent.min(other.exponent);
        let aligned = |x: &Self| {
            let shift = Some(x.exponent - exponent).filter(|&shift| shift < 62)?;
            Some(i128::from(word(&x.mantissa)?) << shift)
        };
        Some((aligned(self)?, aligned(other)?, exponent))
    }

    fn from_word(mantissa: i128, exponent: i64) -> Self {
        if mantissa == 0 {
            return Self::ZERO;
        }
        let zeros = mantissa.trailing_zeros();
        let odd = mantissa >> zeros;
        let mantissa = i64::try_from(odd).map_or_else(|_| odd.into(), Integer::from);
        Self { mantissa, exponent: exponent + i64::from(zeros) }
    }

    fn aligned(&self, other: &Self) -> (Integer, Integer, i64) {
        let exponent = self.exponent.min(other.exponent);
        let [a, b] = [self, other].map(|x| &x.mantissa << (x.exponent - exponent));
        (a, b, exponent)
    }
}

impl fmt::Display for Dyadic {
    /// As a fraction in lowest terms.
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.fraction() {
            (numerator, Integer::ONE) => write!(out, "{numerator}"),
            (numerator, denominator) => write!(out, "{numerator}/{denominator}"),
        }
    }
}

impl From<i64> for Dyadic {
    fn from(n: i64) -> Self {
        Self::from_word(n.into(), 0)
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;

    fn add(self, other: Self) -> Dyadic {
        if let Some((a, b, exponent)) = self.aligned_words(other) {
            return Dyadic::from_word(a + b, exponent);
        }
        let (a, b, exponent) = self.aligned(other);
        Dyadic::new(a + b, exponent)
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;

    fn sub(self, other: Self) -> Dyadic {
        if let Some((a, b, exponent)) = self.aligned_words(other) {
            return Dyadic::from_word(a - b, exponent);
        }
        let (a, b, exponent) = self.aligned(other);
        Dyadic::new(a - b, exponent)
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;

    fn mul(self, other: Self) -> Dyadic {
        let exponent = self.exponent + other.exponent;
        match word(&self.mantissa).zip(word(&other.mantissa)) {
            Some((a, b)) => Dyadic::from_word(i128::from(a) * i128::from(b), exponent),
            None => Dyadic::new(&self.mantissa * &other.mantissa, exponent),
        }
    }
}

impl Neg for Dyadic {
    type Output = Self;

    fn neg(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }
}

impl Shl<i64> for Dyadic {
    type Output = Self;

    fn shl(self, shift: i64) -> Self {
        if self.sign() == 0 { self } else { Self { exponent: self.exponent + shift, ..self } }
    }
}

impl Ord for Dyadic {
    fn cmp(&self, other: &Self) -> Ordering {
        if let Some((a, b, _)) = self.aligned_words(other) {
            return a.cmp(&b);
        }
        let size = |x: &Self| (x.sign(), x.magnitude() * i64::from(x.sign()));
        size(self).cmp(&size(other)).then_with(|| (self - other).sign().cmp(&0))
    }
}

impl PartialOrd for Dyadic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn arithmetic_and_order_are_those_of_the_rationals() {
        let mut random = Random::new(9);
        for round in 0..2000 {
            let mut number = || {
                let bits = random.between(1, [8, 64, 130][round % 3]) as u64;
                Dyadic::new(random.integer(bits), random.between(-70, 70))
            };
            let (a, b) = (number(), number());
            let (p, q) = (a.rational(), b.rational());
            assert_eq!((&a + &b).rational(), &p + &q);
            assert_eq!((&a - &b).rational(), &p - &q);
            assert_eq!((&a * &b).rational(), &p * &q);
            assert_eq!(a.cmp(&b), p.cmp(&q));
            if a < b {
                let simplest = Dyadic::simplest(&a, &b);
                assert!(a <= simplest && simplest <= b);
                let step = Dyadic::power_of_two(simplest.exponent());
                assert!(simplest.sign() == 0 || (&simplest - &step < a && &simplest + &step > b));
            }
        }
    }
}

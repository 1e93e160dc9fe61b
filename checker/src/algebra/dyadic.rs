//! Dyadic numbers, and closed intervals between them.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::certificate::{number, proof};
use crate::rejection::{Result, Rule};
use crate::work::Work;

/// The number `mantissa * 2^exponent`.
#[derive(Clone, Debug, Default)]
pub struct Dyadic {
    pub mantissa: BigInt,
    pub exponent: i64,
}

impl Dyadic {
    pub fn new(mantissa: impl Into<BigInt>, exponent: i64) -> Self {
        let mantissa = mantissa.into();
        Self { mantissa, exponent }
    }

    pub fn read(stated: &number::Dyadic, work: Work) -> Result<Self> {
        let number = Self::new(stated.mantissa.0.clone(), stated.exponent.into());
        // This pays for the few sums and comparisons that the rules make with it.
        work.pay(8, number.size(), 0).map(|()| number)
    }

    pub fn read_all(stated: &[number::Dyadic], work: Work) -> Result<Vec<Self>> {
        stated.iter().map(|number| Self::read(number, work)).collect()
    }

    /// The absolute value is below 2 to this power.
    pub fn top(&self) -> i64 {
        self.mantissa.bits() as i64 + self.exponent
    }

    /// The bits of the longer of numerator and denominator.
    pub fn size(&self) -> usize {
        (self.top().max(0) - self.exponent.min(0)) as usize
    }

    pub fn abs(&self) -> Self {
        Self::new(self.mantissa.abs(), self.exponent)
    }

    /// The greatest integer at most `self / 2^unit`.
    pub fn floor(&self, unit: i64) -> BigInt {
        shifted(&self.mantissa, self.exponent - unit)
    }

    /// Adds `mantissa * 2^exponent`.
    pub fn add_scaled(&mut self, mantissa: &BigInt, exponent: i64) {
        if mantissa.is_zero() {
            return;
        }
        if self.mantissa.is_zero() {
            self.exponent = exponent;
        } else if self.exponent > exponent {
            self.mantissa <<= self.exponent - exponent;
            self.exponent = exponent;
        }
        match exponent - self.exponent {
            0 => self.mantissa += mantissa,
            gap => self.mantissa += mantissa << gap,
        }
    }
}

/// The greatest integer at most `number * 2^places`.
pub fn shifted(number: &BigInt, places: i64) -> BigInt {
    match places {
        0.. => number << places,
        _ => number >> -places,
    }
}

/// Whether the numbers ascend strictly.
pub fn ascend<'a>(numbers: impl IntoIterator<Item = &'a Dyadic>) -> bool {
    numbers.into_iter().is_sorted_by(|a, b| a < b)
}

impl Add for &Dyadic {
    type Output = Dyadic;

    fn add(self, other: Self) -> Dyadic {
        let mut sum = self.clone();
        sum.add_scaled(&other.mantissa, other.exponent);
        sum
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;

    fn sub(self, other: Self) -> Dyadic {
        let mut difference = Dyadic::new(-&other.mantissa, other.exponent);
        difference.add_scaled(&self.mantissa, self.exponent);
        difference
    }
}

impl Mul<&BigInt> for &Dyadic {
    type Output = Dyadic;

    fn mul(self, factor: &BigInt) -> Dyadic {
        Dyadic::new(&self.mantissa * factor, self.exponent)
    }
}

impl PartialEq for Dyadic {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Dyadic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match self.exponent - other.exponent {
            gap @ 0.. => (&self.mantissa << gap).partial_cmp(&other.mantissa),
            gap => self.mantissa.partial_cmp(&(&other.mantissa << -gap)),
        }
    }
}

/// A closed interval with `lo < hi`.
#[derive(Clone, Debug)]
pub struct Interval {
    pub lo: Dyadic,
    pub hi: Dyadic,
}

impl Interval {
    pub fn read([lo, hi]: &proof::Interval, rule: Rule, work: Work) -> Result<Self> {
        let (lo, hi) = (Dyadic::read(lo, work)?, Dyadic::read(hi, work)?);
        rule.require(lo < hi, "the ends of an interval do not ascend")?;
        Ok(Self { lo, hi })
    }

    pub fn ends(&self) -> [&Dyadic; 2] {
        [&self.lo, &self.hi]
    }
}

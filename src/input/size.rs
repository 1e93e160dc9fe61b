//! Bounds on what an expression expands to, found without expanding it.

use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};

use super::{Fault, Reader};
use crate::algebra::Powers;

/// Floats saturate where integers would overflow, and a limit need not be exact.
#[derive(Clone, Copy, Default)]
pub struct Size {
    degree: f64,
    /// The logarithms of the sum of the coefficients' numerators, and of their largest denominator.
    bits: [f64; 2],
    terms: f64,
}

impl Size {
    pub const VARIABLE: Self = Self { degree: 1.0, bits: [0.0; 2], terms: 1.0 };
    pub const ONE: Self = Self { degree: 0.0, ..Self::VARIABLE };

    pub fn of(number: &Rational) -> Self {
        let logarithm = |n: &Natural| {
            u64::try_from(n).map_or(n.significant_bits() as f64, |n| (n.max(1) as f64).log2())
        };
        Self {
            bits: [number.numerator_ref(), number.denominator_ref()].map(logarithm),
            ..Self::ONE
        }
    }

    pub fn of_terms(terms: &[(Powers, Rational)]) -> Self {
        terms.iter().fold(Self::default(), |sum, (powers, c)| {
            sum.plus(Self { degree: powers.iter().sum::<usize>() as f64, ..Self::of(c) })
        })
    }

    pub fn plus(self, other: Self) -> Self {
        let (high, low) = (self.bits[0].max(other.bits[0]), self.bits[0].min(other.bits[0]));
        let bits = [high + (1.0 + (low - high).exp2()).log2(), self.bits[1].max(other.bits[1])];
        Self { degree: self.degree.max(other.degree), bits, terms: self.terms + other.terms }
    }

    pub fn times(self, other: Self) -> Self {
        let bits = [0, 1].map(|k| self.bits[k] + other.bits[k]);
        Self { degree: self.degree + other.degree, bits, terms: self.terms * other.terms }
    }

    pub fn inverse(self) -> Self {
        Self { bits: [self.bits[1], self.bits[0]], ..self }
    }

    pub fn power(self, exponent: &Natural) -> Self {
        let n = u64::try_from(exponent).unwrap_or(u64::MAX) as f64;
        // The monomials of degree n in the terms. Beyond a few terms, the degree bounds them better.
        let choices =
            (1..self.terms.min(64.0) as u32).map(|k| (n + f64::from(k)) / f64::from(k)).product();
        Self { degree: self.degree * n, bits: self.bits.map(|bits| bits * n), terms: choices }
    }

    /// In this many variables.
    pub fn within(mut self, variables: usize, at: usize, reader: &Reader) -> Result<Self, Fault> {
        if self.degree > reader.max_degree as f64 {
            return Err(Fault::limit(
                at,
                format!(
                    "the degree is too large: the limit is {} (--max-degree)",
                    reader.max_degree
                ),
            ));
        }
        reader.check_bits(at, self.bits[0].max(self.bits[1]))?;
        self.terms =
            self.terms.min((1..=variables).map(|k| (self.degree + k as f64) / k as f64).product());
        reader.check_expansion(at, self.bytes())?;
        Ok(self)
    }

    pub fn bytes(self) -> f64 {
        self.terms * (self.bits[0] + self.bits[1] + 64.0) / 8.0
    }
}

impl Reader {
    pub(super) fn check_expansion(&self, at: usize, bytes: f64) -> Result<(), Fault> {
        if bytes <= self.max_bytes as f64 {
            return Ok(());
        }
        let limit = self.max_bytes;
        Err(Fault::limit(
            at,
            format!("the expansion is too large: the limit is {limit} bytes (--max-bytes)"),
        ))
    }

    pub(super) fn check_nesting(&self, at: usize, depth: usize) -> Result<(), Fault> {
        if depth <= self.max_nesting {
            return Ok(());
        }
        let limit = self.max_nesting;
        Err(Fault::limit(
            at,
            format!("the nesting is too deep: the limit is {limit} (--max-nesting)"),
        ))
    }

    pub(super) fn check_bits(&self, at: usize, bits: f64) -> Result<(), Fault> {
        match bits > self.max_bits as f64 {
            true => Err(Fault::limit(
                at,
                format!(
                    "a coefficient is too large: the limit is {} bits (--max-bits)",
                    self.max_bits
                ),
            )),
            false => Ok(()),
        }
    }
}

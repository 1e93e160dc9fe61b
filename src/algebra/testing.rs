//! Seeded random polynomials for unit tests.

use malachite::Integer;

pub use super::seeded::Random;
use super::{Poly, Poly2};

impl Random {
    /// Not zero, and of at most `bits` bits.
    pub fn integer(&mut self, bits: u64) -> Integer {
        let mut n = Integer::from(0);
        for _ in 0..bits.div_ceil(32) {
            n = (n << 32u64) + Integer::from(self.between(0, u32::MAX.into()));
        }
        let n = (n >> (bits.div_ceil(32) * 32 - bits)).max(1.into());
        if self.between(0, 1) == 0 { -n } else { n }
    }

    pub fn poly(&mut self, degree: usize, bits: u64) -> Poly {
        (0..=degree).map(|_| self.integer(bits)).collect()
    }

    /// Dense, of this total degree.
    pub fn poly2(&mut self, degree: usize, bits: u64) -> Poly2 {
        (0..=degree).map(|j| self.poly(degree - j, bits)).collect()
    }
}

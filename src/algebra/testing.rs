//! Seeded random polynomials for unit tests.

use malachite::Integer;
use quickcheck::{Arbitrary, Gen};

use super::{Poly, Poly2};

pub struct Random(Gen);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Gen::from_size_and_seed(100, seed))
    }

    /// Both ends included.
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        low + (u64::arbitrary(&mut self.0) % (high - low + 1) as u64) as i64
    }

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

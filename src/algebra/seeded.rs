//! Seeded numbers, for the unit tests and for those in `tests`.

use quickcheck::{Arbitrary, Gen};

pub struct Random(Gen);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Gen::from_size_and_seed(100, seed))
    }

    /// Both ends included.
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        low + (u64::arbitrary(&mut self.0) % (high - low + 1) as u64) as i64
    }
}

//! The primes of the multi-modular algorithms.

use std::ops::Range;
use std::sync::RwLock;

use malachite::base::num::arithmetic::traits::{ModInverse, ModPow};
use malachite::base::num::factorization::traits::IsPrime;

use super::lanes::LANES;
use crate::watch;

/// Every prime exceeds 2^(BITS - 0.01) and is below 2^BITS.
const BITS: i64 = 48;

/// A prime p = 1 modulo `LANES`. Residues are `f64`s that hold integers exactly.
#[derive(Clone, Copy, Debug)]
pub struct Prime {
    pub p: u64,
    pub float: f64,
    pub reciprocal: f64,
    /// A root of unity of order `LANES`.
    pub omega: f64,
}

impl Prime {
    fn new(p: u64) -> Self {
        let order = LANES as u64;
        let roots = (2..).map(|base: u64| base.mod_pow((p - 1) / order, p));
        let omega = roots.into_iter().find(|root| root.mod_pow(order / 2, p) != 1);
        let omega = omega.expect("half of all residues serve") as f64;
        Self { p, float: p as f64, reciprocal: 1.0 / p as f64, omega }
    }

    /// The primes from position `start` in a fixed descending list.
    pub fn range(start: usize, count: usize) -> Vec<Self> {
        static KNOWN: RwLock<Vec<Prime>> = RwLock::new(Vec::new());
        Self::range_with(&KNOWN, start..start + count)
    }

    /// It never waits for the cache, since after a fork the thread that holds it may be gone.
    fn range_with(cache: &RwLock<Vec<Self>>, wanted: Range<usize>) -> Vec<Self> {
        let mut primes = match cache.try_read() {
            Ok(known) if known.len() >= wanted.end => return known[wanted].to_vec(),
            Ok(known) => known.clone(),
            Err(_) => Vec::new(),
        };
        let mut candidate = primes.last().map_or((1 << BITS) + 1, |prime| prime.p);
        while primes.len() < wanted.end {
            candidate -= LANES as u64;
            if candidate.is_prime() {
                watch::poll();
                primes.push(Self::new(candidate));
            }
        }
        let found = primes[wanted].to_vec();
        if let Ok(mut known) = cache.try_write()
            && known.len() < primes.len()
        {
            *known = primes;
        }
        found
    }

    /// The odd primes from `start` up, for factoring. They have no `omega`.
    pub fn small_ones(start: u64) -> impl Iterator<Item = Self> {
        let prime = |p: u64| Self { p, float: p as f64, reciprocal: 1.0 / p as f64, omega: 0.0 };
        (start.max(3)..).filter(u64::is_prime).map(prime)
    }

    /// How many primes have a product above 2^bits.
    pub fn needed(bits: i64) -> usize {
        (bits * 100 / (BITS * 100 - 1) + 1) as usize
    }

    /// The representative in [0, p).
    pub fn canonical(&self, a: f64) -> u64 {
        let (a, p) = (a as i64, self.p as i64);
        // Without a branch on the sign, which could not be predicted.
        let near = (a + (p & (a >> 63))) as u64;
        if near < self.p { near } else { a.rem_euclid(p) as u64 }
    }

    /// `None` for zero.
    pub fn inverse(&self, a: f64) -> Option<f64> {
        let a = Some(self.canonical(a)).filter(|&a| a != 0)?;
        a.mod_inverse(self.p).map(|inverse| inverse as f64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cache_that_stays_locked_changes_nothing() {
        let cache = RwLock::default();
        let list = |wanted| Vec::from_iter(Prime::range_with(&cache, wanted).iter().map(|p| p.p));
        let expected = Vec::from_iter(Prime::range(2, 7).iter().map(|prime| prime.p));
        assert_eq!(list(2..5), expected[..3]);
        let reading = cache.read();
        assert_eq!(list(2..9), expected);
        drop(reading);
        let _writing = cache.write();
        assert_eq!(list(2..9), expected);
    }
}

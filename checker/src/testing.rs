//! Seeded numbers and naive arithmetic for the unit tests.

use std::collections::HashMap;

use num_bigint::BigInt;

use crate::algebra::ball::Ball;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly::{Poly, add_product};
use crate::algebra::poly2::{Poly2, trimmed};
use crate::certificate::number;
use crate::parse;
use crate::work::Stop;

/// The generator SplitMix64.
pub struct Random(pub u64);

impl Random {
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.word() as usize % bound
    }

    pub fn between(&mut self, least: i64, most: i64) -> i64 {
        least + self.below((most - least + 1) as usize) as i64
    }

    /// An integer of either sign, with at most this many bits.
    pub fn integer(&mut self, bits: usize) -> BigInt {
        let long = (0..=bits / 64).fold(BigInt::ZERO, |high, _| (high << 64) + self.word());
        (long >> (64 - bits % 64)) * [-1, 1][self.below(2)]
    }
}

pub fn dyadic(text: &str) -> number::Dyadic {
    text.to_owned().try_into().unwrap()
}

pub fn poly(coefficients: &[i64]) -> Poly {
    coefficients.iter().map(|&c| c.into()).collect()
}

pub fn poly2(text: &str) -> Poly2 {
    let terms = parse::polynomial(text, &["x".into(), "y".into()], Stop::NEVER).unwrap();
    let size = parse::total_degree(&terms) + 1;
    let mut f = vec![vec![BigInt::ZERO; size]; size];
    terms.into_iter().for_each(|([i, j, _], c)| f[j][i] = c);
    trimmed(f)
}

pub fn product(a: &[BigInt], b: &[BigInt]) -> Poly {
    let mut product = Vec::new();
    add_product(&mut product, a, b);
    product
}

pub fn with_roots(roots: &[i64]) -> Poly {
    roots.iter().fold(poly(&[1]), |p, root| product(&p, &poly(&[-root, 1])))
}

pub fn balls(p: &[BigInt]) -> Vec<Ball> {
    p.iter().map(|c| Ball::exact(Dyadic::new(c.clone(), 0))).collect()
}

/// s(j,i) by its definition, expanding the determinant row by row.
pub fn sylvester(a: &[Poly], b: &[Poly], j: usize, i: usize) -> Poly {
    let (n, d) = (a.len() - 1, b.len() - 1);
    let rows = (0..d - j).rev().map(|s| (a, s)).chain((0..n - j).rev().map(|s| (b, s)));
    let columns: Vec<_> = (j + 1..n + d - j).rev().chain([i]).collect();
    let mut minors = HashMap::from([(0u32, poly(&[1]))]);
    for (f, s) in rows {
        for (used, minor) in std::mem::take(&mut minors) {
            for (k, t) in columns.iter().enumerate().filter(|(k, _)| used >> k & 1 == 0) {
                if let Some(entry) = t.checked_sub(s).and_then(|power| f.get(power)) {
                    let sign = poly(&[(-1i64).pow((used >> k).count_ones())]);
                    let sum = minors.entry(used | 1 << k).or_default();
                    add_product(sum, &product(entry, &sign), &minor);
                }
            }
        }
    }
    minors.into_values().next().unwrap_or_default()
}

//! Seeded numbers and naive arithmetic for the unit tests.

use std::collections::HashMap;

use num_bigint::BigInt;

pub use random::Random;

use crate::algebra::ball::Ball;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly::{Poly, add_product};
use crate::algebra::poly2::Poly2;
use crate::algebra::sparse::{Sparse, planar};
use crate::certificate::number;
use crate::parse;
use crate::work::Work;

#[path = "../tests/forgeries/random.rs"]
mod random;

impl Random {
    /// An integer of either sign, with at most this many bits.
    pub fn integer(&mut self, bits: usize) -> BigInt {
        let long = (0..=bits / 64).fold(BigInt::ZERO, |high, _| (high << 64) + self.word());
        (long >> (64 - bits % 64)) * [-1, 1][self.below(2)]
    }

    /// A polynomial of this degree in y with up to four terms, often on a coarse lattice.
    pub fn fewnomial(&mut self, degree: usize) -> Poly2 {
        let (step, slant) = (1 + self.below(4), self.below(3));
        let mut text = String::from("0");
        for term in 0..=self.below(4) {
            let k = if term == 0 { degree } else { self.below(degree + 1) };
            let e = step * self.below(3) + slant * k % step;
            text += &format!(" + {}*x^{e}*y^{k}", [1, 2, -9][self.below(3)]);
        }
        poly2(&text)
    }
}

pub fn dyadic(text: &str) -> number::Dyadic {
    text.to_owned().try_into().unwrap()
}

pub fn poly(coefficients: &[i64]) -> Poly {
    coefficients.iter().map(|&c| c.into()).collect()
}

pub fn sparse(text: &str) -> Sparse {
    parse::polynomial(text, &["x", "y", "z"].map(String::from), Work::unbounded()).unwrap().0
}

pub fn poly2(text: &str) -> Poly2 {
    planar(sparse(text), Work::unbounded()).unwrap()
}

pub fn plus_product(sum: Poly, a: &[BigInt], b: &[BigInt]) -> Poly {
    add_product(sum, a, b, Work::unbounded()).unwrap()
}

pub fn product(a: &[BigInt], b: &[BigInt]) -> Poly {
    plus_product(Poly::new(), a, b)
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
                    *sum = plus_product(std::mem::take(sum), &product(entry, &sign), &minor);
                }
            }
        }
    }
    minors.into_values().next().unwrap_or_default()
}

//! R2. The points at which an identity is compared.

use num_bigint::BigInt;
use num_integer::gcd;
use num_traits::Zero;

use super::newton::Progression;
use super::poly::{self, Poly};
use crate::rejection::Result;
use crate::work::{Work, limit};

/// A polynomial in the variables that a subresultant keeps: x, or x and y.
pub trait Coefficient: Sync {
    /// The weights of x and y in the degrees that are bounded.
    const GRADINGS: &[[usize; 2]];

    /// The coefficients of 1, y, y^2, ...
    fn rows(&self) -> &[Poly];

    fn exponents(&self, [in_x, in_y]: [usize; 2]) -> Option<Progression> {
        Progression::of(self.rows().iter().enumerate().flat_map(|(k, row)| {
            (0..row.len()).filter(|&e| !row[e].is_zero()).map(move |e| in_x * e + in_y * k)
        }))
    }

    fn norm(&self) -> BigInt {
        self.rows().iter().map(|row| poly::norm(row)).sum()
    }
}

impl Coefficient for Poly {
    const GRADINGS: &[[usize; 2]] = &[[1, 0]];

    fn rows(&self) -> &[Poly] {
        std::slice::from_ref(self)
    }
}

impl Coefficient for Vec<Poly> {
    const GRADINGS: &[[usize; 2]] = &[[1, 0], [0, 1], [1, 1]];

    fn rows(&self) -> &[Poly] {
        self
    }
}

/// The line y = 3^v has `lengths[v]` points. Their x is 1, -1, 3, -3, 9, ..., without the negative
/// ones if the step is even, so that the values of x^step differ.
pub struct Grid {
    pub step: usize,
    pub lengths: Vec<usize>,
}

impl Grid {
    /// A polynomial with one of these supports that vanishes on the grid is zero. A support has a
    /// progression for each grading.
    pub fn new(supports: &[Vec<Progression>], work: Work) -> Result<Self> {
        let common =
            |i: usize| supports.iter().filter_map(|s| s.get(i)).fold(0, |g, p| gcd(g, p.step));
        let [step, step_y] = [0, 1].map(|i| common(i).max(1));
        let mut lengths = Vec::new();
        for support in supports {
            let (x, total) = (support[0], support[support.len() - 1].high);
            let (low_y, high_y) = support.get(1).map_or((0, 0), |y| (y.low, y.high));
            limit("the degree of a subresultant", x.high.max(high_y), i32::MAX as usize)?;
            let lines = (high_y - low_y) / step_y + 1;
            work.hold(lines, 0)?;
            lengths.resize(lengths.len().max(lines), 0);
            for (v, length) in lengths[..lines].iter_mut().enumerate() {
                let high = x.high.min(total.saturating_sub(low_y + v * step_y));
                *length = (high.saturating_sub(x.low) / step + 1).max(*length);
            }
        }
        Ok(Self { step, lengths })
    }
}

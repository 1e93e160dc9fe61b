//! Polynomials in one variable modulo a prime, with vector lanes along the coefficients.

use super::lanes::{Field, Kernel};
use crate::watch;

/// Coefficients from the constant term up, without a final zero.
pub type ResiduePoly = Vec<f64>;
/// Monic factors with their exponents.
pub type Factors = Vec<(ResiduePoly, u32)>;

#[inline(always)]
fn trim(field: impl Field, a: &mut ResiduePoly) {
    while let Some(top) = a.last_mut() {
        *top = field.reduce(*top);
        if *top != 0.0 {
            break;
        }
        a.pop();
    }
}

#[inline(always)]
fn monic(field: impl Field, mut a: ResiduePoly) -> ResiduePoly {
    if let Some(inverse) = a.last().and_then(|&top| field.prime().inverse(top)) {
        for c in &mut a {
            *c = field.mul(*c, inverse);
        }
    }
    a
}

#[inline(always)]
fn derivative(field: impl Field, a: &[f64]) -> ResiduePoly {
    let mut derivative = a.get(1..).unwrap_or_default().to_vec();
    for (i, c) in derivative.iter_mut().enumerate() {
        *c = field.mul(*c, (i + 1) as f64);
    }
    derivative
}

/// The monic gcd, by Euclid's algorithm without divisions.
#[inline(always)]
fn gcd(field: impl Field, mut a: ResiduePoly, mut b: ResiduePoly) -> ResiduePoly {
    trim(field, &mut a);
    trim(field, &mut b);
    while let Some((&leading, lower)) = b.split_last() {
        if a.len() > 200 {
            watch::poll();
        }
        if lower.is_empty() {
            return vec![1.0];
        }
        if a.len() > b.len() + 8 {
            divide(field, &mut a, &monic(field, b.clone()));
        }
        while a.len() >= b.len() {
            let top = field.reduce(a.pop().unwrap_or(0.0));
            let shift = a.len() - lower.len();
            let (low, high) = a.split_at_mut(shift);
            for c in low {
                *c = field.mul(*c, leading);
            }
            for (c, &term) in high.iter_mut().zip(lower) {
                *c = field.mul(*c, leading) - field.mul(term, top);
            }
        }
        trim(field, &mut a);
        std::mem::swap(&mut a, &mut b);
    }
    monic(field, a)
}

/// Returns the quotient by a monic divisor, and leaves the remainder.
#[inline(always)]
fn divide(field: impl Field, a: &mut ResiduePoly, divisor: &[f64]) -> ResiduePoly {
    let d = divisor.len() - 1;
    for top in (d..a.len()).rev() {
        let q = field.reduce(a[top]);
        a[top] = q;
        for (c, &term) in a[top - d..top].iter_mut().zip(divisor) {
            *c = field.reduce(*c - field.mul(term, q));
        }
    }
    a.split_off(d.min(a.len()))
}

/// Splits the first polynomial into its gcd with the second, and the rest.
pub struct Split(pub ResiduePoly, pub ResiduePoly);

impl Kernel for Split {
    /// The degree of the gcd, and the two factors.
    type Output = (usize, Factors);

    #[inline(always)]
    fn run(self, field: impl Field) -> Self::Output {
        let common = gcd(field, self.0.clone(), self.1);
        let rest = divide(field, &mut monic(field, self.0), &common);
        (common.len() - 1, vec![(common, 1), (rest, 1)])
    }
}

/// Yun's squarefree decomposition. The degree is below the prime.
pub struct Yun(pub ResiduePoly);

impl Kernel for Yun {
    /// The degree of gcd(p, p'), and the factors.
    type Output = (usize, Factors);

    #[inline(always)]
    fn run(self, field: impl Field) -> Self::Output {
        let mut rest = monic(field, self.0);
        let mut slope = derivative(field, &rest);
        let (mut factors, mut repeated) = (Vec::new(), 0);
        for exponent in 0.. {
            let common = gcd(field, rest.clone(), slope.clone());
            if common.len() > 1 {
                rest = divide(field, &mut rest, &common);
                slope = divide(field, &mut slope, &common);
            }
            match exponent {
                0 if common.len() == 1 => return (0, vec![(rest, 1)]),
                0 => repeated = common.len() - 1,
                _ if common.len() > 1 => factors.push((common, exponent)),
                _ => {}
            }
            if rest.len() == 1 {
                break;
            }
            slope.resize(rest.len() - 1, 0.0);
            for (c, term) in slope.iter_mut().zip(derivative(field, &rest)) {
                *c = field.reduce(*c - term);
            }
        }
        (repeated, factors)
    }
}

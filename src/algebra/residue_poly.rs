//! Polynomials in one variable modulo a prime, with vector lanes along the coefficients.

use super::lanes::{Field, Kernel};
use crate::watch;

/// Coefficients from the constant term up, without a final zero.
pub type ResiduePoly = Vec<f64>;
/// Factors with their exponents. Each has the leading coefficient of the whole, so that it is the
/// image of a polynomial over the integers.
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

/// target[i] = rule(target[i], first[i], second[i]). The compiler's own loop would leave dozens of
/// entries to scalar code; here the last block overlaps the one before it.
#[inline(always)]
pub fn update(
    target: &mut [f64],
    first: &[f64],
    second: &[f64],
    rule: impl Fn(f64, f64, f64) -> f64,
) {
    const BLOCK: usize = 8;
    let (first, second) = (&first[..target.len()], &second[..target.len()]);
    let (Some(t), Some(f), Some(s)) =
        (target.last_chunk::<BLOCK>(), first.last_chunk::<BLOCK>(), second.last_chunk::<BLOCK>())
    else {
        for i in 0..target.len() {
            target[i] = rule(target[i], first[i], second[i]);
        }
        return;
    };
    let mut last = [0.0; BLOCK];
    for i in 0..BLOCK {
        last[i] = rule(t[i], f[i], s[i]);
    }
    let sources = first.as_chunks::<BLOCK>().0.iter().zip(second.as_chunks::<BLOCK>().0);
    for (t, (f, s)) in target.as_chunks_mut::<BLOCK>().0.iter_mut().zip(sources) {
        // This keeps the vectors along the block.
        let (t, f, s) = (std::hint::black_box(t), *f, *s);
        for i in 0..BLOCK {
            t[i] = rule(t[i], f[i], s[i]);
        }
    }
    let start = target.len() - BLOCK;
    target[start..].copy_from_slice(&last);
}

#[inline(always)]
fn scaled(field: impl Field, mut a: ResiduePoly, factor: f64) -> ResiduePoly {
    for c in &mut a {
        *c = field.mul(*c, factor);
    }
    a
}

#[inline(always)]
fn monic(field: impl Field, a: ResiduePoly) -> ResiduePoly {
    let inverse = a.last().and_then(|&top| field.prime().inverse(top));
    scaled(field, a, inverse.unwrap_or(1.0))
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
pub fn gcd(field: impl Field, mut a: ResiduePoly, mut b: ResiduePoly) -> ResiduePoly {
    trim(field, &mut a);
    trim(field, &mut b);
    while let Some((&leading, lower)) = b.split_last() {
        if a.len() > 200 {
            watch::poll();
        }
        if lower.is_empty() {
            return vec![1.0];
        }
        let d = lower.len();
        if a.len() == d + 2 {
            // The usual step, with both eliminations in one pass.
            let top = field.reduce(a[d + 1]);
            let (square, high) = (field.mul(leading, leading), field.mul(top, leading));
            let low = field.reduce(field.mul(a[d], leading) - field.mul(lower[d - 1], top));
            a.truncate(d);
            a[0] = field.mul(a[0], square) - field.mul(b[0], low);
            update(
                &mut a[1..],
                &b[1..],
                &b,
                #[inline(always)]
                |a, b, below| field.mul(a, square) - field.mul(b, low) - field.mul(below, high),
            );
        } else if a.len() > d {
            divide(field, &mut a, &monic(field, b.clone()));
        }
        trim(field, &mut a);
        std::mem::swap(&mut a, &mut b);
    }
    monic(field, a)
}

/// Returns the quotient by a monic divisor, and leaves the remainder.
#[inline(always)]
pub fn divide(field: impl Field, a: &mut ResiduePoly, divisor: &[f64]) -> ResiduePoly {
    let d = divisor.len() - 1;
    for top in (d..a.len()).rev() {
        let q = field.reduce(a[top]);
        a[top] = q;
        update(
            &mut a[top - d..top],
            divisor,
            divisor,
            #[inline(always)]
            |c, term, _| field.reduce(c - field.mul(term, q)),
        );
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
        let (mut whole, leading) = (self.0.clone(), self.0[self.0.len() - 1]);
        let common = gcd(field, self.0, self.1);
        let rest = divide(field, &mut whole, &common);
        (common.len() - 1, vec![(scaled(field, common, leading), 1), (rest, 1)])
    }
}

/// Yun's squarefree decomposition. The degree is below the prime.
pub struct Yun(pub ResiduePoly);

impl Kernel for Yun {
    /// The degree of gcd(p, p'), and the factors.
    type Output = (usize, Factors);

    #[inline(always)]
    fn run(self, field: impl Field) -> Self::Output {
        let (leading, mut rest) = (self.0[self.0.len() - 1], self.0);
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
                _ if common.len() > 1 => factors.push((scaled(field, common, leading), exponent)),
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

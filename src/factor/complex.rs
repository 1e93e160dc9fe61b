//! Complex numbers as pairs of balls. The operations are those of the checker, so that a test that
//! passes here with the margin of [`Ball::sign`] passes there.

use malachite::Integer;

use crate::real::ball::{self, Coefficient};
use crate::real::{Ball, Dyadic};

/// A precision that leaves all rounding to the radii.
const UNLIMITED: i64 = 1 << 40;

#[derive(Clone, Default)]
pub struct Complex {
    pub re: Ball,
    pub im: Ball,
}

fn negated(a: &Ball) -> Ball {
    Ball { mid: -&a.mid, ..*a }
}

pub fn plus_product(sum: Ball, a: &Ball, b: &Ball) -> Ball {
    ball::evaluate(&[sum, a.clone()], b, UNLIMITED)
}

pub fn times(a: &Ball, b: &Ball) -> Ball {
    plus_product(Ball::default(), a, b)
}

/// Whether ab > cd for all numbers in the balls.
pub fn exceeds([a, b]: [&Ball; 2], [c, d]: [&Ball; 2]) -> bool {
    plus_product(times(a, b), &negated(c), d).sign() == Some(1)
}

/// The quotient of the midpoints, to a multiple of 2^unit. The second is not zero.
pub fn quotient(a: &Ball, b: &Ball, unit: i64) -> Dyadic {
    let nearest = malachite::base::rounding_modes::RoundingMode::Nearest;
    a.view().midpoint().divided(&b.view().midpoint(), unit, nearest)
}

impl Complex {
    pub fn around(centre: &[Dyadic; 2], radius: &Dyadic) -> Self {
        let [re, im] = centre.each_ref().map(|c| Ball::around(&(c - radius), &(c + radius)));
        Self { re, im }
    }

    /// The real part of the conjugate of `self` times `other`.
    pub fn dot(&self, other: &Self) -> Ball {
        plus_product(times(&self.re, &other.re), &self.im, &other.im)
    }

    /// The imaginary part of that.
    pub fn cross(&self, other: &Self) -> Ball {
        plus_product(times(&self.re, &other.im), &negated(&self.im), &other.re)
    }

    /// A polynomial on these balls.
    pub fn horner(&self, p: &[Integer]) -> Self {
        crate::watch::poll();
        let minus_im = negated(&self.im);
        p.iter().rev().fold(Self::default(), |Self { re, im }, c| Self {
            re: plus_product(plus_product(c.into(), &self.re, &re), &minus_im, &im),
            im: plus_product(times(&self.re, &im), &self.im, &re),
        })
    }
}

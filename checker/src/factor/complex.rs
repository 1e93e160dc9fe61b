//! Complex numbers as pairs of balls.

use num_bigint::{BigInt, Sign};

use crate::algebra::ball::{Ball, Coefficient};
use crate::algebra::dyadic::Dyadic;
use crate::rejection::Result;
use crate::work::Work;

#[derive(Clone, Default)]
pub struct Complex {
    pub re: Ball,
    pub im: Ball,
}

pub fn integer(n: impl Into<BigInt>) -> Ball {
    Ball::exact(Dyadic::new(n, 0))
}

fn negated(a: &Ball) -> Ball {
    let mut negated = a.clone();
    negated.mid.mantissa *= -1;
    negated
}

pub fn times(a: &Ball, b: &Ball, work: Work) -> Result<Ball> {
    work.pay(2, 0, 0)?;
    let mut product = a.clone();
    product.multiply(b, work).map(|()| product)
}

/// The ball of ab + cd.
pub fn products([a, b]: [&Ball; 2], [c, d]: [&Ball; 2], work: Work) -> Result<Ball> {
    let mut sum = times(a, b, work)?;
    times(c, d, work)?.add_to(&mut sum);
    Ok(sum)
}

/// Whether ab > cd for all numbers in the balls.
pub fn exceeds(ab: [&Ball; 2], [c, d]: [&Ball; 2], work: Work) -> Result<bool> {
    Ok(products(ab, [&negated(c), d], work)?.sign() == Some(Sign::Plus))
}

impl Complex {
    /// The real part of the conjugate of `self` times `other`.
    pub fn dot(&self, other: &Self, work: Work) -> Result<Ball> {
        products([&self.re, &other.re], [&self.im, &other.im], work)
    }

    /// The imaginary part of that.
    pub fn cross(&self, other: &Self, work: Work) -> Result<Ball> {
        products([&self.re, &other.im], [&negated(&self.im), &other.re], work)
    }

    /// A polynomial on these balls, by Horner's scheme.
    pub fn horner(&self, p: &[BigInt], work: Work) -> Result<Self> {
        let conjugate = Self { re: self.re.clone(), im: negated(&self.im) };
        p.iter().rev().try_fold(Self::default(), |value, c| {
            let mut re = conjugate.dot(&value, work)?;
            c.add_to(&mut re);
            Ok(Self { re, im: conjugate.cross(&value, work)? })
        })
    }
}

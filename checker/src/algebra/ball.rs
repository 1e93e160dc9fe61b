//! Balls. The radius drives the rounding: a midpoint keeps 30 to 60 bits below it, and an exact
//! ball stays exact.

use std::ops::{Add, Mul};

use num_bigint::{BigInt, Sign};

use super::dyadic::{Dyadic, Interval};
use crate::rejection::Result;
use crate::work::Work;

/// An upper bound `mantissa * 2^exponent`, with a mantissa of 0 or from 2^30 to 2^31.
#[derive(Clone, Copy, Debug, Default)]
struct Bound {
    mantissa: u64,
    exponent: i64,
}

impl Bound {
    /// If bits are dropped, this also bounds `(mantissa + 1) * 2^exponent`.
    fn new(mantissa: u128, exponent: i64) -> Self {
        let excess = 97 - i64::from(mantissa.leading_zeros());
        let (mantissa, exponent) = match excess {
            _ if mantissa == 0 => (0, 0),
            ..=0 => ((mantissa as u64) << -excess, exponent + excess),
            _ => ((mantissa >> excess) as u64 + 1, exponent + excess),
        };
        Self { mantissa, exponent }
    }

    /// A bound for the absolute value, from its two highest words.
    fn of(number: &Dyadic) -> Self {
        let words = number.mantissa.iter_u64_digits();
        let dropped = words.len().saturating_sub(2) as i64;
        let append = |high: u128, word| high << 64 | u128::from(word);
        let high = words.rev().take(2).fold(0, append);
        Self::new(high, number.exponent + 64 * dropped)
    }
}

impl Add for Bound {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match (self.mantissa, other.mantissa) {
            (0, _) => other,
            (_, 0) => self,
            _ if self.exponent < other.exponent => other + self,
            (large, small) => {
                let gap = (self.exponent - other.exponent).min(63);
                Self::new((large + (small >> gap) + 1).into(), self.exponent)
            }
        }
    }
}

impl Mul for Bound {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let mantissa = self.mantissa * other.mantissa;
        Self::new(mantissa.into(), self.exponent + other.exponent)
    }
}

/// The numbers within `radius` of `mid`.
#[derive(Clone, Debug, Default)]
pub struct Ball {
    pub mid: Dyadic,
    radius: Bound,
}

impl Ball {
    pub fn new(mid: Dyadic, radius: &Dyadic) -> Self {
        let radius = Bound::of(radius);
        let mut ball = Self { mid, radius };
        ball.round();
        ball
    }

    pub fn exact(mid: Dyadic) -> Self {
        let radius = Bound::default();
        Self { mid, radius }
    }

    pub fn around(Interval { lo, hi }: &Interval) -> Self {
        let half = |twice: Dyadic| Dyadic::new(twice.mantissa, twice.exponent - 1);
        Self::new(half(lo + hi), &half(hi - lo))
    }

    pub fn radius(&self) -> Dyadic {
        Dyadic::new(self.radius.mantissa, self.radius.exponent)
    }

    /// The bits that a product with this ball can add to a number.
    pub fn size(&self) -> usize {
        let radius = self.radius.exponent.unsigned_abs() as usize;
        self.mid.size().max(radius)
    }

    /// The sign of all numbers in the ball, if none is zero.
    pub fn sign(&self) -> Option<Sign> {
        let sign = self.mid.mantissa.sign();
        let far = self.radius.mantissa == 0 || self.mid.top() > self.radius.exponent + 32;
        let clear = sign != Sign::NoSign && (far || self.mid.abs() > self.radius());
        clear.then_some(sign)
    }

    pub fn multiply(&mut self, factor: &Ball, work: Work) -> Result<()> {
        // The length includes the shift that the next sum may need. Callers pay for short products.
        let length = self.size() + factor.size();
        if length > 2048 {
            work.pay(1, length, factor.mid.mantissa.bits() as usize)?;
        }
        if self.radius.mantissa != 0 || factor.radius.mantissa != 0 {
            let reach = Bound::of(&factor.mid) + factor.radius;
            self.radius = Bound::of(&self.mid) * factor.radius + self.radius * reach;
        }
        self.mid.mantissa *= &factor.mid.mantissa;
        self.mid.exponent += factor.mid.exponent;
        self.round();
        Ok(())
    }

    fn round(&mut self) {
        let unit = self.radius.exponent;
        if self.radius.mantissa != 0 && self.mid.exponent < unit - 30 {
            self.mid.mantissa >>= unit - self.mid.exponent;
            self.mid.exponent = unit;
            self.radius = self.radius + Bound::new(1, unit);
        }
    }
}

/// An integer or a ball.
pub trait Coefficient {
    fn add_to(&self, sum: &mut Ball);
}

impl Coefficient for BigInt {
    fn add_to(&self, sum: &mut Ball) {
        sum.mid.add_scaled(self, 0);
        sum.round();
    }
}

impl Coefficient for Ball {
    fn add_to(&self, sum: &mut Ball) {
        sum.mid.add_scaled(&self.mid.mantissa, self.mid.exponent);
        sum.radius = sum.radius + self.radius;
        sum.round();
    }
}

/// The ball of a polynomial on `x`.
pub fn horner(p: &[impl Coefficient], x: &Ball, work: Work) -> Result<Ball> {
    work.pay(2 * p.len(), 0, 0)?;
    let mut value = Ball::default();
    for coefficient in p.iter().rev() {
        value.multiply(x, work)?;
        coefficient.add_to(&mut value);
    }
    Ok(value)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Random;

    fn number(random: &mut Random) -> Dyadic {
        let bits = random.below(200);
        Dyadic::new(random.integer(bits), random.between(-200, 50))
    }

    #[test]
    fn sums_and_products_hold_the_exact_ball_and_little_more() {
        let mut random = Random(1);
        let times = |a: &Dyadic, b: &Dyadic| {
            Dyadic::new(&a.mantissa * &b.mantissa, a.exponent + b.exponent)
        };
        let check = |ball: &Ball, mid: Dyadic, radius: Dyadic| {
            assert!(&(&ball.mid - &mid).abs() + &radius <= ball.radius());
            assert!(ball.radius() <= times(&radius, &Dyadic::new((1 << 24) + 1, -24)));
            assert_eq!(ball.sign().is_some(), ball.mid.abs() > ball.radius());
        };
        for _ in 0..5000 {
            let [a, b] = [(); 2].map(|()| {
                let (mid, radius) = (number(&mut random), number(&mut random).abs());
                let radius = &radius * &random.below(3).into();
                let ball = Ball::new(mid.clone(), &radius);
                check(&ball, mid, radius);
                ball
            });
            let (mut sum, mut product) = (a.clone(), a.clone());
            b.add_to(&mut sum);
            check(&sum, &a.mid + &b.mid, &a.radius() + &b.radius());
            product.multiply(&b, Work::unbounded()).unwrap();
            let reach = &b.mid.abs() + &b.radius();
            let radius = &times(&a.mid.abs(), &b.radius()) + &times(&a.radius(), &reach);
            check(&product, times(&a.mid, &b.mid), radius);
        }
    }

    #[test]
    fn a_ball_that_touches_zero_has_no_sign() {
        let one = Dyadic::new(1, 0);
        assert_eq!(Ball::new(one.clone(), &one).sign(), None);
        assert_eq!(Ball::default().sign(), None);
        let rounded_up = Ball::new(Dyadic::new(1, 32), &Dyadic::new(u32::MAX, 0));
        assert_eq!((rounded_up.radius(), rounded_up.sign()), (rounded_up.mid, None));
    }

    #[test]
    fn a_midpoint_keeps_at_most_60_bits_below_the_radius() {
        let mid = |exponent| Ball::new(Dyadic::new(1, exponent), &Dyadic::new(1, 0)).mid;
        assert_eq!([mid(-60), mid(-61)], [Dyadic::new(1, -60), Dyadic::default()]);
    }

    #[test]
    fn an_exact_term_leaves_the_radius_alone() {
        let mut sum = Ball::new(Dyadic::new(3, 50), &Dyadic::new(1, 40));
        Ball::exact(Dyadic::new(1, 60)).add_to(&mut sum);
        assert_eq!(sum.radius(), Dyadic::new(1, 40));
    }
}

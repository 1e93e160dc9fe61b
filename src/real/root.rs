//! A real algebraic number: a simple root of a polynomial, in an isolating interval.

use std::sync::Arc;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::FloorSqrt;
use malachite::base::rounding_modes::RoundingMode::{Ceiling, Floor, Nearest};

use super::Dyadic;
use super::ball::{self, Ball, Coefficient, WORD};
use crate::algebra::{Poly, Sign, bits};
use crate::watch;

#[derive(Clone, Debug)]
pub struct Root {
    polynomial: Arc<Poly>,
    ends: [Dyadic; 2],
    /// The sign at the lower end; the upper has the opposite.
    sign: Sign,
    values: [Option<Ball>; 2],
    /// The number itself, once it is known to be dyadic.
    exact: Option<Dyadic>,
    /// The bits that the next secant step may gain.
    speed: i64,
    /// The bits that an evaluation near the root loses to cancellation.
    loss: i64,
}

impl Root {
    pub fn new(polynomial: Arc<Poly>, lo: Dyadic, hi: Dyadic, sign: Sign) -> Self {
        Self {
            polynomial,
            ends: [lo, hi],
            sign,
            values: [None, None],
            exact: None,
            speed: 2,
            loss: 8,
        }
    }

    /// `None` unless the polynomial has opposite signs at the ends.
    pub fn between(polynomial: Arc<Poly>, lo: Dyadic, hi: Dyadic) -> Option<Self> {
        let sign = ball::sign_at(&polynomial, &lo);
        (sign * ball::sign_at(&polynomial, &hi) < 0).then(|| Self::new(polynomial, lo, hi, sign))
    }

    /// The root of a polynomial of degree 1, to some bits.
    pub fn of_linear(polynomial: Arc<Poly>) -> Self {
        let unit = (bits(&polynomial[0]) - bits(&polynomial[1]) - 8).min(0);
        let sign = -crate::algebra::sign(&polynomial[1]);
        let ends = linear_ends(&polynomial, unit);
        Self { ends, ..Self::new(polynomial, Dyadic::ZERO, Dyadic::ZERO, sign) }
    }

    /// The real roots of a squarefree polynomial of degree 2, ascending, from a square root.
    pub fn of_quadratic(p: &Arc<Poly>) -> Vec<Self> {
        let square = &p[1] * &p[1] - ((&p[0] * &p[2]) << 2u8);
        if square < 0 {
            return Vec::new();
        }
        // With 16 bits of the square root, each interval is short beside the gap.
        let shift = (16 - bits(&square) / 2).max(0);
        let (root, up) = ((square << (2 * shift)).floor_sqrt(), crate::algebra::sign(&p[2]));
        let (centre, below) = (-&p[1] << shift, Dyadic::new(p[2].clone(), shift + 1));
        let unit = bits(&root) - below.magnitude() - 12;
        let around = |side: Sign| {
            let ends = [-1, 2].map(|k| {
                Dyadic::new(&centre + (&root + Integer::from(k)) * Integer::from(side * up), 0)
            });
            let [lo, hi] = if side < 0 { [&ends[1], &ends[0]] } else { [&ends[0], &ends[1]] };
            Self::new(
                p.clone(),
                lo.divided(&below, unit, Floor),
                hi.divided(&below, unit, Ceiling),
                -side * up,
            )
        };
        vec![around(-1), around(1)]
    }

    pub fn polynomial(&self) -> &Arc<Poly> {
        &self.polynomial
    }

    pub fn lo(&self) -> &Dyadic {
        &self.ends[0]
    }

    pub fn hi(&self) -> &Dyadic {
        &self.ends[1]
    }

    pub fn sign_below(&self) -> Sign {
        self.sign
    }

    pub fn ball(&self) -> Ball {
        Ball::around(self.lo(), self.hi())
    }

    /// The interval is shorter than 2^this.
    pub fn width(&self) -> i64 {
        (self.hi() - self.lo()).magnitude()
    }

    /// The interval lies within 2^this of zero.
    pub fn magnitude(&self) -> i64 {
        self.ends.iter().filter(|end| end.sign() != 0).map(Dyadic::magnitude).max().unwrap_or(0)
    }

    /// Takes a divisor of the polynomial in its place, if the number is a root of it.
    pub fn restrict(&mut self, divisor: &Arc<Poly>) -> bool {
        let [lo, hi] = self.ends.clone();
        let Some(root) = Self::between(divisor.clone(), lo, hi) else { return false };
        *self = Self { exact: self.exact.take(), speed: self.speed, ..root };
        true
    }

    /// Takes in what another interval for the same number knows.
    pub fn intersect(&mut self, other: &Self) {
        self.ends = [self.lo().max(other.lo()).clone(), self.hi().min(other.hi()).clone()];
        self.values = [None, None];
    }

    /// Whether a root of a multiple of this one's polynomial is the same number. If so, this one
    /// takes in its interval.
    pub fn absorb(&mut self, other: &Self) -> bool {
        let (lo, hi) = (self.lo().max(other.lo()), self.hi().min(other.hi()));
        let sign = |x| ball::sign_at(&self.polynomial, x);
        let is_same = lo < hi && sign(lo) * sign(hi) < 0;
        if is_same {
            self.intersect(other);
        }
        is_same
    }

    /// Whether it lies between two numbers that are not roots. If so, its interval does afterwards.
    pub fn confine(&mut self, ends: &[Dyadic]) -> bool {
        while ends.iter().any(|end| self.lo() <= end && end <= self.hi()) {
            self.refine_to(self.width() - (self.magnitude() - self.width()).max(8));
        }
        ends[0] < *self.lo() && *self.hi() < ends[1]
    }

    /// Doubles the number of known bits, or more.
    pub fn sharpen(&mut self) {
        let known = self.magnitude() - self.width();
        let known = if self.lo().sign() == self.hi().sign() { known } else { -self.width() };
        self.refine_to(self.width() - known.max(24));
    }

    /// Abbott's quadratic refinement, until the interval is shorter than 2^width.
    pub fn refine_to(&mut self, width: i64) {
        while self.width() > width {
            watch::poll();
            if let Some(x) = &self.exact {
                let reach = Dyadic::power_of_two(width - 2);
                self.ends =
                    [(x - &reach).max(self.lo().clone()), (x + &reach).min(self.hi().clone())];
                self.values = [None, None];
            } else if self.polynomial.degree() == 1 {
                let [lo, hi] = linear_ends(&self.polynomial, width - 2);
                self.ends = [lo.max(self.lo().clone()), hi.min(self.hi().clone())];
            } else if let Some(x) = self.across_scales() {
                self.probe(x, 0);
            } else {
                self.secant_step(width);
            }
        }
    }

    /// Refines until the interval is below 2^-bits of the number's size, or the number is 0.
    pub fn refine_relative(&mut self, bits: i64) {
        if self.polynomial[0] == 0 && self.lo().sign() != self.hi().sign() {
            self.exact = Some(Dyadic::ZERO);
        }
        while self.width() > self.magnitude() - bits && self.exact != Some(Dyadic::ZERO) {
            match self.across_scales() {
                Some(x) if self.exact.is_none() => _ = self.probe(x, 0),
                _ => self.refine_to(self.magnitude() - bits),
            }
        }
    }

    /// An interval round the number and inside `outer`, with short ends, about as wide as a test that
    /// passes in the limit allows.
    pub fn widest<T>(
        &mut self,
        outer: &[Dyadic; 2],
        test: impl Fn(&Ball) -> Option<T>,
    ) -> ([Dyadic; 2], T) {
        let (mut unit, mut step) = ((&outer[1] - &outer[0]).magnitude() - 4, 3);
        loop {
            self.refine_to(unit);
            let lo = self.lo().rounded(unit, Floor).max(outer[0].clone());
            let hi = self.hi().rounded(unit, Ceiling).min(outer[1].clone());
            if let Some(found) = test(&Ball::around(&lo, &hi)) {
                return ([lo, hi], found);
            }
            unit -= step;
            step += step / 2;
        }
    }

    /// A point that halves the range of magnitudes, while the interval spans many.
    fn across_scales(&self) -> Option<Dyadic> {
        let [lo, hi] = &self.ends;
        if lo.sign() * hi.sign() < 0 {
            return Some(Dyadic::ZERO);
        }
        let (near, far) = if hi.sign() > 0 { (lo, hi) } else { (hi, lo) };
        // Cauchy's bound for the roots that are not zero.
        let floor = || -self.polynomial.height() - 2;
        let least = if near.sign() == 0 { floor() } else { near.magnitude() };
        let middle = Dyadic::power_of_two((least + far.magnitude()).div_euclid(2) - 1);
        (far.magnitude() - least > 3).then(|| if far.sign() > 0 { middle } else { -middle })
    }

    fn secant_step(&mut self, target: i64) {
        let width = self.width();
        let all = width - 1 - target;
        let gain = self.speed.min(all + 1);
        if gain <= 1 {
            self.probe(Dyadic::well_inside(self.lo(), self.hi()), 4);
            self.speed = self.speed.max(2);
            return;
        }
        let [low, high] = [0, 1].map(|side| self.value(side, gain + 2));
        let unit = width - 1 - gain;
        let offset = (&(self.hi() - self.lo()) * &low).divided(&(&low - &high), unit - 2, Floor);
        let step = Dyadic::power_of_two(unit);
        let mut x = (self.lo() + &offset).rounded(unit, Nearest);
        let next =
            if unit < target { 0 } else { 2 * gain.min(target.abs_diff(unit) as i64 / 2 + 1) };
        for _ in 0..2 {
            let toward = match () {
                () if x <= *self.lo() => 1,
                () if x >= *self.hi() => -1,
                () => self.probe(x.clone(), next),
            };
            x = match toward {
                0 => return,
                1 => &x + &step,
                _ => &x - &step,
            };
        }
        self.speed = if self.width() <= unit + 1 { 2 * gain } else { gain / 2 };
    }

    /// Moves an end to x, and returns the direction from x to the root.
    fn probe(&mut self, x: Dyadic, accuracy: i64) -> Sign {
        let value = self.evaluate(&x, accuracy, 0);
        let toward = value.sign().expect("evaluated until clear") * self.sign;
        if toward == 0 {
            self.exact = Some(x);
        } else {
            let side = usize::from(toward < 0);
            (self.ends[side], self.values[side]) = (x, Some(value));
        }
        toward
    }

    fn value(&mut self, side: usize, accuracy: i64) -> Dyadic {
        let known = self.values[side].take().filter(|value| value.accuracy() >= accuracy);
        let value =
            known.unwrap_or_else(|| self.evaluate(&self.ends[side].clone(), accuracy, accuracy));
        self.values[side].insert(value).view().midpoint()
    }

    /// Aims at `wanted` right bits, and insists on a sign and on `least` of them.
    fn evaluate(&mut self, x: &Dyadic, wanted: i64, least: i64) -> Ball {
        let length = bits(x.mantissa()).max(self.magnitude() - self.width());
        let mut precision = (length + wanted + self.loss + 6).max(WORD);
        loop {
            let value = ball::evaluate(&self.polynomial, x, precision);
            if value.sign().is_some() && value.accuracy() >= least {
                if value.radius > 0 {
                    self.loss = (precision - length - value.accuracy()).max(0);
                }
                return value;
            }
            precision *= 2;
        }
    }
}

/// The nearest multiples of 2^unit below and above the root of a polynomial of degree 1.
fn linear_ends(p: &Poly, unit: i64) -> [Dyadic; 2] {
    let (above, below) = (Dyadic::new(-&p[0], 0), Dyadic::new(p[1].clone(), 0));
    let (floor, step) = (above.divided(&below, unit, Floor), Dyadic::power_of_two(unit));
    let hi = &floor + &step;
    [if &floor * &below == above { &floor - &step } else { floor }, hi]
}

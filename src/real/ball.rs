//! Balls, and polynomials evaluated on them with a proved error.

use malachite::Integer;
use malachite::base::num::basic::traits::Zero;
use malachite::base::rounding_modes::RoundingMode::{Ceiling, Floor};

use super::Dyadic;
use crate::algebra::{Poly, Sign, bits, sign};

/// Up to this precision, evaluation runs in machine words.
pub const WORD: i64 = 61;
/// The bits of a radius that are kept.
const RADIUS: i64 = 20;
/// The magnitude of zero: far below any other, yet safe to add to.
pub const NOTHING: i64 = i64::MIN / 8;

/// (mid ± radius) * 2^exponent, with a radius below 2^62.
#[derive(Clone, Debug, Default)]
pub struct Ball {
    pub mid: Integer,
    pub radius: u64,
    pub exponent: i64,
}

/// A ball by reference, so that integers serve as coefficients without being copied.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub mid: &'a Integer,
    pub radius: u64,
    pub exponent: i64,
}

pub trait Coefficient: Sync {
    fn view(&self) -> View<'_>;
}

impl Coefficient for Integer {
    fn view(&self) -> View<'_> {
        View { mid: self, radius: 0, exponent: 0 }
    }
}

impl Coefficient for Dyadic {
    fn view(&self) -> View<'_> {
        View { mid: self.mantissa(), radius: 0, exponent: self.exponent() }
    }
}

impl Coefficient for Ball {
    fn view(&self) -> View<'_> {
        View { mid: &self.mid, radius: self.radius, exponent: self.exponent }
    }
}

fn length(n: u128) -> i64 {
    i64::from(u128::BITS - n.leading_zeros())
}

/// n * 2^shift, rounded up. The result fits.
fn scale_up(n: u128, shift: i64) -> u64 {
    match shift {
        _ if n == 0 => 0,
        0.. => (n << shift) as u64,
        _ => (n >> (-shift).min(127)) as u64 + 1,
    }
}

impl View<'_> {
    /// The sign of every number in the ball. There is a margin of a factor 2, so that the checker,
    /// which rounds in its own way, sees it too.
    pub fn sign(self) -> Option<Sign> {
        (self.radius == 0 || *self.mid.unsigned_abs_ref() > 2 * self.radius).then(|| sign(self.mid))
    }

    /// About how many bits of the midpoint are right.
    pub fn accuracy(self) -> i64 {
        if self.radius == 0 { -NOTHING } else { bits(self.mid) - length(self.radius.into()) }
    }

    /// A k such that every number in the ball, even with its radius doubled, is below 2^k in size.
    pub fn upper(self) -> i64 {
        match (bits(self.mid), self.radius) {
            (0, 0) => NOTHING,
            (size, 0) => self.exponent + size,
            (size, radius) => self.exponent + size.max(length(radius.into()) + 1) + 1,
        }
    }

    /// A k such that every number in the ball, even with its radius doubled, is at least 2^k in size.
    pub fn lower(self) -> Option<i64> {
        let size = bits(self.mid);
        (size > 0 && self.accuracy() >= 3)
            .then(|| self.exponent + size - 1 - i64::from(self.radius > 0))
    }

    pub fn midpoint(self) -> Dyadic {
        Dyadic::new(self.mid.clone(), self.exponent)
    }

    /// The size of the midpoint is below (top + 1) * 2^shift, and equals top if shift is 0.
    fn top(self) -> (u64, i64) {
        let shift = (bits(self.mid) - WORD).max(0);
        let limbs = self.mid.unsigned_abs_ref().as_limbs_asc();
        let limb = |i: usize| u128::from(limbs.get(i).copied().unwrap_or(0));
        let low = (shift / 64) as usize;
        (((limb(low + 1) << 64 | limb(low)) >> (shift % 64)) as u64, shift)
    }

    #[inline]
    fn word(self) -> Word {
        let (size, radius, exponent) = match self.mid.unsigned_abs_ref().as_limbs_asc() {
            [] => (0, self.radius, self.exponent),
            &[size] if size >> WORD == 0 => (size, self.radius, self.exponent),
            _ => {
                let (size, shift) = self.top();
                (size, scale_up(self.radius.into(), -shift) + 1, self.exponent + shift)
            }
        };
        Word {
            mid: if sign(self.mid) < 0 { -(size as i64) } else { size as i64 },
            radius,
            exponent,
        }
    }
}

#[derive(Clone, Copy)]
struct Word {
    mid: i64,
    radius: u64,
    exponent: i64,
}

impl Word {
    /// self * x + c.
    #[inline]
    fn mul_add(self, x: Self, c: Self) -> Self {
        let wide = |a: u64, b: u64| u128::from(a) * u128::from(b);
        let product = i128::from(self.mid) * i128::from(x.mid);
        let spread = wide(self.mid.unsigned_abs(), x.radius)
            + wide(self.radius, x.mid.unsigned_abs() + x.radius);
        let (size, other) = (product.unsigned_abs() | spread, c.mid.unsigned_abs() | c.radius);
        if size == 0 {
            return c;
        }
        let own = self.exponent + x.exponent;
        let other = if other == 0 { NOTHING } else { c.exponent + length(other.into()) };
        let exponent = (own + length(size)).max(other) - (WORD - 1);
        let place = |mid: i128, radius: u128, shift: i64| match shift {
            0.. => ((mid << shift.min(127)) as i64, (radius << shift.min(127)) as u64),
            _ => ((mid >> (-shift).min(127)) as i64, (radius >> (-shift).min(127)) as u64 + 2),
        };
        let first = place(product, spread, own - exponent);
        let second = place(c.mid.into(), c.radius.into(), c.exponent - exponent);
        Self { mid: first.0 + second.0, radius: first.1 + second.1, exponent }
    }

    fn ball(self) -> Ball {
        Ball { mid: self.mid.into(), radius: self.radius, exponent: self.exponent }
    }
}

impl From<&Integer> for Ball {
    fn from(n: &Integer) -> Self {
        Self { mid: n.clone(), radius: 0, exponent: 0 }
    }
}

impl From<&Dyadic> for Ball {
    fn from(x: &Dyadic) -> Self {
        Self { mid: x.mantissa().clone(), radius: 0, exponent: x.exponent() }
    }
}

impl Ball {
    /// A ball that holds [lo, hi].
    pub fn around(lo: &Dyadic, hi: &Dyadic) -> Self {
        let (mid, radius) = ((lo + hi) << -1, (hi - lo) << -1);
        let least = radius.exponent().min(if mid.sign() == 0 { i64::MAX } else { mid.exponent() });
        let exponent = least.max(radius.magnitude() - RADIUS);
        let units = u64::try_from(&radius.in_units(exponent, Ceiling)).expect("few bits");
        Self {
            mid: mid.in_units(exponent, Floor),
            radius: units + u64::from(exponent > least),
            exponent,
        }
    }

    pub fn sign(&self) -> Option<Sign> {
        self.view().sign()
    }

    /// The sign, if it is known and is not zero.
    pub fn strict_sign(&self) -> Option<Sign> {
        self.sign().filter(|&sign| sign != 0)
    }

    pub fn accuracy(&self) -> i64 {
        self.view().accuracy()
    }

    /// A precision at which rounding adds little to the error that this ball causes as an argument.
    pub fn precision(&self) -> i64 {
        // It must grow as the ball shrinks, also around zero.
        let size = if self.sign().is_some() { bits(&self.mid) } else { -self.exponent };
        (size - length(self.radius.into()) + RADIUS).max(WORD)
    }

    /// Replaces self by self * x + c, to about `precision` bits. With enough of them, exact
    /// arguments give an exact result.
    fn mul_add(&mut self, x: View, c: View, precision: i64) {
        let above = |(top, shift): (u64, i64)| (u128::from(top) + u128::from(shift > 0), shift);
        let ((top, shift), (x_top, x_shift)) = (above(self.view().top()), above(x.top()));
        let own = self.exponent + x.exponent;
        let x_size = x_top + u128::from(scale_up(x.radius.into(), -x_shift));
        let errors = [
            (top * u128::from(x.radius), own + shift),
            (u128::from(self.radius) * x_size, own + x_shift),
            (c.radius.into(), c.exponent),
        ];
        self.mid *= x.mid;
        let terms = [(bits(&self.mid), own), (bits(c.mid), c.exponent)];
        let present = || terms.iter().filter(|(size, _)| *size > 0);
        let finest = present().map(|(_, exponent)| *exponent).min();
        let largest = present().map(|(size, exponent)| size + exponent).max();
        let error =
            errors.iter().filter(|(n, _)| *n > 0).map(|(n, shift)| length(*n) + shift).max();
        let exponent = match error {
            Some(error) => (error - RADIUS).max(largest.map_or(NOTHING, |size| size - precision)),
            None => finest.zip(largest).map_or(0, |(finest, size)| finest.max(size - precision)),
        };
        self.radius = errors.iter().map(|&(n, shift)| scale_up(n, shift - exponent)).sum::<u64>()
            + present().filter(|(_, own)| *own < exponent).count() as u64;
        self.mid <<= own - exponent;
        if terms[1].0 > 0 {
            // Shifting the size, unlike shifting a negative number, reads only the top limbs.
            let size = c.mid.unsigned_abs_ref() << (c.exponent - exponent);
            self.mid += Integer::from_sign_and_abs(*c.mid > 0, size);
        }
        self.exponent = exponent;
    }
}

/// p(x) by Horner's scheme.
pub fn evaluate(p: &[impl Coefficient], x: &impl Coefficient, precision: i64) -> Ball {
    if precision <= WORD {
        let (x, zero) = (x.view().word(), Word { mid: 0, radius: 0, exponent: 0 });
        return p.iter().rev().fold(zero, |value, c| value.mul_add(x, c.view().word())).ball();
    }
    let mut value = Ball::default();
    for c in p.iter().rev() {
        value.mul_add(x.view(), c.view(), precision);
    }
    value
}

/// p on a ball that is not exact.
pub fn enclose(p: &[impl Coefficient], x: &Ball) -> Ball {
    evaluate(p, x, x.precision())
}

/// The coefficients in y of a polynomial in x and y.
pub fn fibre<P: AsRef<Poly>>(f: &[P], x: &impl Coefficient, precision: i64) -> Vec<Ball> {
    f.iter().map(|row| evaluate(row.as_ref(), x, precision)).collect()
}

/// The coefficients of p(centre + t).
pub fn shifted(p: &[impl Coefficient], centre: &Dyadic, precision: i64) -> Vec<Ball> {
    taylor(p, centre, p.len(), precision)
}

/// The first `count` coefficients of p(centre + t).
pub fn taylor(p: &[impl Coefficient], centre: &Dyadic, count: usize, precision: i64) -> Vec<Ball> {
    if precision <= WORD {
        let mut words: Vec<Word> = p.iter().map(|c| c.view().word()).collect();
        let centre = centre.view().word();
        for start in 1..=count {
            for i in (start..words.len()).rev() {
                words[i - 1] = words[i].mul_add(centre, words[i - 1]);
            }
        }
        return words.into_iter().take(count).map(Word::ball).collect();
    }
    let own = |c: View| Ball { mid: c.mid.clone(), radius: c.radius, exponent: c.exponent };
    let mut balls: Vec<Ball> = p.iter().map(|c| own(c.view())).collect();
    for start in 1..=count {
        crate::watch::poll();
        for i in (start..balls.len()).rev() {
            let mut sum = balls[i].clone();
            sum.mul_add(centre.view(), balls[i - 1].view(), precision);
            balls[i - 1] = sum;
        }
    }
    balls.truncate(count);
    balls
}

/// The exact sign of p(x).
pub fn sign_at(p: &[Integer], x: &Dyadic) -> Sign {
    exact_sign(bits(x.mantissa()), |precision| evaluate(p, x, precision))
}

/// The exact sign of f(x, y).
pub fn sign_at_point(f: &[Poly], x: &Dyadic, y: &Dyadic) -> Sign {
    exact_sign(0, |precision| evaluate(&fibre(f, x, precision), y, precision))
}

fn exact_sign(length: i64, value: impl Fn(i64) -> Ball) -> Sign {
    let precisions = (0..).map(|doublings| (length + RADIUS).max(WORD) << doublings);
    precisions.into_iter().find_map(|precision| value(precision).sign()).expect("exact in the end")
}

/// The polynomial of the midpoints, times a power of two.
pub fn midpoints(p: &[Ball]) -> Poly {
    let unit = p.iter().filter(|c| c.mid != 0).map(|c| c.exponent).min().unwrap_or(0);
    p.iter()
        .map(|c| if c.mid == 0 { Integer::ZERO } else { &c.mid << (c.exponent - unit) })
        .collect()
}

#[cfg(test)]
mod tests {
    use malachite::Rational;
    use malachite::base::num::arithmetic::traits::Abs;

    use super::*;
    use crate::algebra::testing::Random;

    fn exact(p: &[Integer], x: &Rational) -> Rational {
        p.iter().rev().fold(Rational::ZERO, |value, c| value * x + Rational::from(c))
    }

    fn holds(ball: &Ball, value: &Rational) -> bool {
        (ball.view().midpoint().rational() - value).abs()
            <= Rational::from(ball.radius) << ball.exponent
    }

    #[test]
    fn a_ball_holds_the_exact_value_at_every_precision() {
        let mut random = Random::new(10);
        for round in 0..1500 {
            let coefficient =
                |_| random.integer([2, 61, 200][round % 3]) * Integer::from(random.between(0, 2));
            let p: Poly = (0..round % 9).map(coefficient).collect();
            let lo =
                Dyadic::new(random.integer([3, 62, 150][round / 3 % 3]), random.between(-200, 20));
            let hi = &lo + &Dyadic::new(random.integer(30).abs(), random.between(-250, 0));
            for precision in [WORD, 62, 100, 400] {
                let (point, span) = (
                    evaluate(&p, &lo, precision),
                    evaluate(&p, &Ball::around(&lo, &hi), precision),
                );
                assert!(holds(&point, &exact(&p, &lo.rational())));
                assert!([&lo, &hi].iter().all(|x| holds(&span, &exact(&p, &x.rational()))));
                let step = evaluate(&shifted(&p, &lo, precision), &(&hi - &lo), precision);
                assert!(holds(&step, &exact(&p, &hi.rational())));
            }
        }
    }

    #[test]
    fn the_sign_is_exact_at_a_root_and_next_to_it() {
        let root = Dyadic::new(Random::new(11).integer(90), -200);
        let p = &Poly::with_root(&root.rational()).pow(3) * &Poly::small(&[1, 0, 1]);
        let step = Dyadic::power_of_two(-3000);
        assert_eq!(
            [&root - &step, root.clone(), &root + &step].map(|x| sign_at(&p, &x)),
            [-1, 0, 1]
        );
    }
}

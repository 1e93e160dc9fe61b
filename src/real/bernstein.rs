//! Bernstein coefficients in fixed point, with one common error bound.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::DivExactAssign;

use super::ball::{Coefficient, NOTHING};
use super::{Dyadic, casteljau};
use crate::algebra::lanes::Path;
use crate::algebra::{Sign, bits, sign, word};

/// The most bits that a coefficient in a machine word may have.
const SHORT: i64 = 125;

#[derive(Clone)]
enum Numbers {
    Short(Vec<i128>),
    Long(Vec<Integer>),
}

/// Each true coefficient is within `error` of its number, both in units of 2^unit.
#[derive(Clone)]
pub struct Bernstein {
    numbers: Numbers,
    unit: i64,
    error: u64,
}

/// What the signs and sizes of the coefficients show.
#[derive(Clone, Copy)]
pub struct Survey {
    /// The most sign changes that the error allows.
    pub variation: usize,
    /// The sign at the left end.
    pub sign: Sign,
    /// The magnitude of the least coefficient that has a sign.
    pub least: i64,
    /// By how many bits the largest coefficient exceeds the error.
    pub headroom: i64,
}

/// An error that one split adds is below 2^this units.
pub fn split_error_bits(degree: usize) -> i64 {
    i64::from((degree + 2).ilog2()) + 1
}

impl Bernstein {
    /// For p(2^scale t) on t < 0 and on t > 0, with t = ±u / (1 - u). Of the smallest values, about
    /// `guard` bits are kept.
    pub fn half_lines(p: &[impl Coefficient], scale: i64, guard: i64) -> [Self; 2] {
        let degree = p.len() - 1;
        let mut binomials = vec![Integer::from(1)];
        for i in 0..degree / 2 {
            let mut next = &binomials[i] * Integer::from(degree - i);
            next.div_exact_assign(Integer::from(i + 1));
            binomials.push(next);
        }
        let binomial = |i: usize| &binomials[i.min(degree - i)];
        let offset = |i: usize| p[i].view().exponent + scale * i as i64 - bits(binomial(i)) + 1;
        let size = |i: usize| match bits(p[i].view().mid) {
            0 => NOTHING,
            size => size + offset(i),
        };
        let noise =
            |i: usize| p[i].view().radius.checked_ilog2().map(|k| i64::from(k) + 1 + offset(i));
        let noise = (0..=degree).filter_map(noise).max();
        let least = (0..=degree).map(size).min().unwrap_or(0);
        let unit = least.max(size(0).min(size(degree)) - degree as i64) - guard;
        let unit = unit.max(noise.unwrap_or(NOTHING) - split_error_bits(degree) - 2);
        let error = 2 + noise.map_or(0, |noise| 1 << (noise - unit).max(0));

        let shift = |i: usize| p[i].view().exponent + scale * i as i64 - unit;
        let short = |i: usize| {
            let (mid, shift) = (p[i].view().mid, shift(i));
            let value = i128::from(word(mid).filter(|_| bits(mid) + shift <= SHORT)?);
            let value = if shift >= 0 { value << shift } else { value >> (-shift).min(127) };
            Some(value / i128::from(word(binomial(i))?))
        };
        let long = |i: usize| (p[i].view().mid << shift(i)) / binomial(i);
        let numbers = match (0..=degree).map(short).collect() {
            Some(words) => Numbers::Short(words),
            None => Numbers::Long((0..=degree).map(long).collect()),
        };
        let mut above = Self { numbers, unit, error };
        above.shorten();
        let mut below = above.clone();
        match &mut below.numbers {
            Numbers::Short(b) => b.iter_mut().skip(1).step_by(2).for_each(|b| *b = -*b),
            Numbers::Long(b) => b.iter_mut().skip(1).step_by(2).for_each(|b| *b = -&*b),
        }
        [below, above]
    }

    pub fn degree(&self) -> usize {
        match &self.numbers {
            Numbers::Short(b) => b.len() - 1,
            Numbers::Long(b) => b.len() - 1,
        }
    }

    pub fn is_short(&self) -> bool {
        matches!(self.numbers, Numbers::Short(_))
    }

    /// The length of a number in bits, and its sign if that is clear. The margin leaves room for the
    /// checker's own rounding.
    #[inline(always)]
    pub fn entry(&self, i: usize) -> (i64, Sign) {
        let margin = 8 * u128::from(self.error);
        match &self.numbers {
            Numbers::Short(b) => {
                let size = b[i].unsigned_abs();
                let sign = if size > margin { b[i].signum() as Sign } else { 0 };
                (i64::from(128 - size.leading_zeros()), sign)
            }
            Numbers::Long(b) => {
                let size = bits(&b[i]);
                let clear = size > 70 || *b[i].unsigned_abs_ref() > margin;
                (size, if clear { sign(&b[i]) } else { 0 })
            }
        }
    }

    pub fn number(&self, i: usize) -> Dyadic {
        match &self.numbers {
            Numbers::Short(b) => Dyadic::new(b[i].into(), 0),
            Numbers::Long(b) => Dyadic::new(b[i].clone(), 0),
        }
    }

    /// `None` if an end has no clear sign.
    pub fn survey(&self) -> Option<Survey> {
        let (mut least, first) = Some(self.entry(0)).filter(|&(_, sign)| sign != 0)?;
        let (mut largest, mut last, mut variation, mut unclear) = (least, first, 0, 0);
        for i in 1..=self.degree() {
            let (size, sign) = self.entry(i);
            if sign == 0 {
                unclear += 1;
                continue;
            }
            // A run of unclear signs can change at every step, but the parity is fixed.
            variation += unclear + usize::from((unclear % 2 == 0) == (sign != last));
            (least, largest, last, unclear) = (least.min(size), largest.max(size), sign, 0);
        }
        let headroom = largest - i64::from(self.error.ilog2());
        (unclear == 0).then_some(Survey {
            variation,
            sign: first,
            least: least + self.unit,
            headroom,
        })
    }

    /// Drops the bits that lie more than `guard` below the smallest values.
    pub fn trim(&mut self, guard: i64) {
        let degree = self.degree();
        let Numbers::Long(b) = &mut self.numbers else { return };
        let ends = bits(&b[0]).min(bits(&b[degree])) - degree as i64;
        let excess = b.iter().map(bits).min().unwrap_or(0).max(ends) - guard;
        if excess > 0 {
            b.iter_mut().for_each(|b| *b >>= excess);
            self.unit += excess;
            self.error = (self.error >> excess.min(63)) + 2;
        }
        self.shorten();
    }

    fn shorten(&mut self) {
        if let Numbers::Long(b) = &self.numbers
            && b.iter().all(|b| bits(b) <= SHORT)
        {
            self.numbers = Numbers::Short(b.iter().flat_map(i128::try_from).collect());
        }
    }

    /// The parts before and after `ratio`.
    pub fn split(&self, ratio: &Dyadic) -> [Self; 2] {
        let half = *ratio.mantissa() == 1 && ratio.exponent() == -1;
        let parts = match &self.numbers {
            Numbers::Short(b) if half => casteljau::halve_words(b.clone()).map(Numbers::Short),
            Numbers::Long(b) if half => casteljau::halve(Path::chosen(), b).map(Numbers::Long),
            Numbers::Short(b) => {
                casteljau::split(b.iter().map(|&b| b.into()).collect(), ratio).map(Numbers::Long)
            }
            Numbers::Long(b) => casteljau::split(b.clone(), ratio).map(Numbers::Long),
        };
        let error = self.error + self.degree() as u64 + 1;
        parts.map(|numbers| Self { numbers, unit: self.unit, error })
    }

    /// About how many nanoseconds halving takes.
    pub fn cost(&self) -> usize {
        let degree = self.degree();
        degree * (degree + 100) * (self.entry(0).0 as usize + 400) / 1000
    }
}

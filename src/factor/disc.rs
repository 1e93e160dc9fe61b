//! F11: the roots of a field's polynomial above the real axis, each in a disc.

use std::sync::Arc;

use harnack_check::certificate::factor_proof::{Conjugate, Crossing};
use malachite::Integer;
use malachite::base::rounding_modes::RoundingMode::Nearest;

use super::aberth::{self, Fixed, minus, size};
use super::complex::{Complex, exceeds, plus_product, times};
use crate::algebra::{FieldPoly, Poly, bits};
use crate::curve::witness;
use crate::real::ball::Coefficient;
use crate::real::{Ball, Dyadic};

#[derive(Clone)]
pub struct Disc {
    pub polynomial: Arc<Poly>,
    /// Intervals for the real and the imaginary part, which hold no other root.
    pub rectangle: [[Dyadic; 2]; 2],
    pub centre: [Dyadic; 2],
    /// The radius is 2^-bits.
    pub bits: i64,
}

/// There are so many of them. They ascend by their real parts, roughly.
pub fn upper_roots(polynomial: &Poly, count: usize) -> Vec<Disc> {
    let polynomial = Arc::new(polynomial.clone());
    let (mut points, mut precision) = aberth::start(&polynomial);
    loop {
        if aberth::improve(&polynomial, &mut points, precision) {
            let disc = |i| Disc::apart(&polynomial, &points, i, precision);
            let mut discs = Vec::from_iter((0..points.len()).filter_map(disc));
            if discs.len() == count && discs.iter().all(Disc::holds_a_root) {
                discs.sort_by_key(|disc| disc.centre.each_ref().map(|c| c.rounded(-32, Nearest)));
                return discs;
            }
        }
        // The offsets part points that have met.
        for (k, point) in points.iter_mut().enumerate() {
            *point =
                point.each_ref().map(|c| (c << precision) + (Integer::from(k) << (precision / 2)));
        }
        precision *= 2;
    }
}

/// Puts them in the order of the pairs of F5, with balls that show it.
pub fn order_as_pairs(discs: &mut [Disc], mix: i32) {
    let [one, two, mix] = [1, 2, mix].map(|n| Ball::from(&Integer::from(n)));
    let beta = |disc: &Disc| {
        let u = disc.ball();
        plus_product(times(&two, &u.re), &mix, &u.dot(&u))
    };
    loop {
        discs.sort_by_cached_key(|disc| beta(disc).view().midpoint());
        if discs.is_sorted_by(|a, b| exceeds([&one, &beta(b)], [&one, &beta(a)])) {
            return;
        }
        discs.iter_mut().for_each(Disc::sharpen);
    }
}

impl Disc {
    /// Round one of the points, if that is far from the others and above the axis.
    fn apart(polynomial: &Arc<Poly>, points: &[Fixed], i: usize, precision: i64) -> Option<Self> {
        let point = Some(&points[i]).filter(|point| point[1] > 0)?;
        let others = points[..i].iter().chain(&points[i + 1..]);
        let gap = others.map(|other| size(&minus(point, other))).fold(bits(&point[1]), i64::min);
        let (unit, bits) = (gap - 4, precision / 2 - 12);
        let ends = |c: &Integer| {
            [-1, 2].map(|step| Dyadic::new((c >> unit) + Integer::from(step), unit - precision))
        };
        // So wide a berth lets Newton's method take over.
        (unit - precision > 20 - bits).then(|| Self {
            polynomial: polynomial.clone(),
            rectangle: point.each_ref().map(ends),
            centre: centre(point, precision, bits),
            bits,
        })
    }

    fn holds_a_root(&self) -> bool {
        let square = Dyadic::power_of_two(-2 * self.bits);
        let narrow = Complex::around(&self.centre, &square);
        let [value, slope] = [&self.polynomial, &self.polynomial.derivative()].map(|p| {
            let value = narrow.horner(p);
            value.dot(&value)
        });
        let degree = Integer::from(self.polynomial.degree().pow(2));
        exceeds([&(&square).into(), &slope], [&(&degree).into(), &value])
    }

    pub fn ball(&self) -> Complex {
        Complex::around(&self.centre, &Dyadic::power_of_two(-self.bits))
    }

    /// Doubles the number of known bits.
    pub fn sharpen(&mut self) {
        self.bits *= 2;
        for precision in (0..).map(|k| self.bits + (64 << k)) {
            let mut point = self.centre.each_ref().map(|c| c.in_units(-precision, Nearest));
            for _ in 0..2 {
                point = minus(&point, &aberth::newton_step(&self.polynomial, &point, precision));
            }
            self.centre = centre(&point, precision, self.bits);
            if self.holds_a_root() {
                return;
            }
        }
    }

    /// The coefficients, once they are known to so many bits below the size of the lead.
    pub fn coefficients(&mut self, f: &FieldPoly, bits: i64) -> Vec<Complex> {
        loop {
            let t = self.ball();
            let values = Vec::from_iter(f.iter().map(|(_, c)| t.horner(c)));
            let lead = values[0].re.view().lower().max(values[0].im.view().lower());
            let is_fine = |part: &Ball| {
                let error = part.radius.checked_ilog2().map(|size| part.exponent + i64::from(size));
                lead.is_some_and(|lead| error < Some(lead - bits))
            };
            if self.bits > bits && values.iter().all(|c| is_fine(&c.re) && is_fine(&c.im)) {
                return values;
            }
            self.sharpen();
        }
    }

    pub fn witness(&self, decimals: &[Integer], crossing: Option<Crossing>) -> Conjugate {
        Conjugate {
            rectangle: self.rectangle.each_ref().map(|[lo, hi]| witness::interval(lo, hi)),
            centre: self.centre.each_ref().map(witness::dyadic),
            radius: witness::dyadic(&Dyadic::power_of_two(-self.bits)),
            decimals: decimals.iter().map(witness::int).collect(),
            crossing,
        }
    }
}

/// The point, with no more bits than a disc of the radius 2^-bits needs.
fn centre(point: &Fixed, precision: i64, bits: i64) -> [Dyadic; 2] {
    point.each_ref().map(|c| Dyadic::new(c.clone(), -precision).rounded(-bits - 12, Nearest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn close_roots_and_roots_of_all_sizes_get_discs() {
        let power = |k: u64| Integer::from(1) << k;
        let cluster = &Poly::new(vec![power(80), 0.into(), 1.into()]).pow(5) + &Poly::small(&[2]);
        let spread = Poly::new(vec![1.into(), 1.into(), power(400), 0.into(), 1.into()]);
        for (p, count) in [(cluster, 5), (spread, 2), (Poly::small(&[-2, 0, 0, 1]), 1)] {
            for mut disc in upper_roots(&p, count) {
                disc.sharpen();
                let mut parts = disc.centre.iter().zip(&disc.rectangle);
                assert!(parts.all(|(c, [lo, hi])| lo < c && c < hi));
            }
        }
    }
}

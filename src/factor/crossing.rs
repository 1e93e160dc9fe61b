//! F12: the real zeros of a conjugate pair, without a decomposition.

use harnack_check::certificate::factor_proof::Crossing;

use super::bracket::Point;
use super::complex::{exceeds, quotient, times};
use super::disc::Disc;
use super::generator::{Generator, Numeric};
use super::text::Names;
use crate::algebra::FieldPoly;
use crate::algebra::modular::scattered;
use crate::curve::frame::IDENTITY;
use crate::curve::witness;
use crate::real::{Ball, Dyadic};
use crate::watch;

/// The starting points for a factor that is not linear.
const STARTS: usize = 90;

/// Whether it is a multiple of a rational polynomial plus a constant, and so has no real zero at a
/// root that is not real.
pub fn is_level(factor: &FieldPoly) -> bool {
    let lead = factor.lead();
    factor.iter().all(|(powers, c)| {
        *powers == [0; 3] || c.scaled(lead.leading()) == lead.scaled(c.leading())
    })
}

/// A point where the real and the imaginary part cross, with its decimals, if Newton's method finds one.
pub fn find(factor: &FieldPoly, disc: &mut Disc, names: &Names) -> Option<(Crossing, Vec<String>)> {
    let bits = 4 * i64::from(names.digits) + 40;
    disc.coefficients(factor, bits + 64);
    let root = Generator::Complex(disc.clone());
    let own = Numeric::new(factor, &root);
    let slopes = IDENTITY.map(|axis| Numeric::new(&factor.derivative(axis), &root));
    let mut numbers = scattered(2);
    let start = |k: usize| {
        let mut coordinate = || Dyadic::from((numbers.next().unwrap_or(0) % 65) as i64 - 32);
        let scale = [-4, -2, -6, 0, 3][k / 3 % 5];
        (2 - k % 3, [(); 3].map(|()| if k < 3 { Dyadic::ZERO } else { coordinate() << scale }))
    };
    let count = if factor.degree() == 1 { 3 } else { STARTS };
    (0..count).map(start).find_map(|(fixed, start)| {
        let axes = [[1, 2], [0, 2], [0, 1]][fixed];
        let point = newton(&own, &slopes, axes, start, bits + 12)?;
        let radius = Dyadic::power_of_two(-bits);
        let cube = point.each_ref().map(|c| [c - &radius, c + &radius]);
        let balls = cube.each_ref().map(|[lo, hi]| Ball::around(lo, hi));
        let value = own.value(&point.each_ref().map(Ball::from));
        let slopes = axes.map(|k| slopes[k].value(&balls));
        let bound = times(&slopes[0].cross(&slopes[1]), &(&radius).into());
        let mut steps = slopes.iter().map(|slope| value.cross(slope));
        steps.all(|step| exceeds([&bound, &bound], [&step, &step])).then_some(())?;
        let (point, radius) = (point.each_ref().map(witness::dyadic), witness::dyadic(&radius));
        Some((Crossing { point, radius, fixed }, names.point(&cube)?))
    })
}

/// In the plane of two axes, to so many bits.
fn newton(
    own: &Numeric,
    slopes: &[Numeric; 3],
    [i, j]: [usize; 2],
    mut point: Point,
    bits: i64,
) -> Option<Point> {
    for _ in 0..30 + bits.ilog2() {
        watch::poll();
        let at = point.each_ref().map(Ball::from);
        let [value, first, second] = [own, &slopes[i], &slopes[j]].map(|f| f.value(&at));
        let determinant = first.cross(&second);
        determinant.strict_sign()?;
        let steps =
            [value.cross(&second), first.cross(&value)].map(|c| quotient(&c, &determinant, -bits));
        (point[i], point[j]) = (&point[i] - &steps[0], &point[j] - &steps[1]);
        if steps.iter().all(|step| step.abs() < Dyadic::power_of_two(4 - bits)) {
            return Some(point);
        }
    }
    None
}

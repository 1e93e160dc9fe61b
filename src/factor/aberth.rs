//! Approximations to all complex roots of a monic polynomial, by the method of Ehrlich and Aberth.
//! Nothing here is proved.

use std::f64::consts::TAU;

use malachite::Integer;

use crate::algebra::{Poly, bits};
use crate::watch;

/// A real and an imaginary part, in units of 2^-precision.
pub type Fixed = [Integer; 2];

fn times([a, b]: &Fixed, [c, d]: &Fixed, precision: i64) -> Fixed {
    [(a * c - b * d) >> precision, (a * d + b * c) >> precision]
}

pub fn minus([a, b]: &Fixed, [c, d]: &Fixed) -> Fixed {
    [a - c, b - d]
}

/// The length of the longer part.
pub fn size([a, b]: &Fixed) -> i64 {
    bits(a).max(bits(b))
}

/// The leading bits, and their power of two.
fn float(z: &Fixed) -> ([f64; 2], i64) {
    let shift = size(z) - 60;
    (z.each_ref().map(|c| i64::try_from(&(c >> shift)).expect("60 bits") as f64), shift)
}

/// z * 2^exponent.
fn fixed(z: [f64; 2], exponent: i64) -> Fixed {
    z.map(|c| Integer::from((c * 2f64.powi(60)) as i64) << (exponent - 60))
}

fn divided([a, b]: [f64; 2], [c, d]: [f64; 2]) -> [f64; 2] {
    let norm = (c * c + d * d).max(1e-200);
    [(a * c + b * d) / norm, (b * c - a * d) / norm]
}

/// p(z) / p'(z).
pub fn newton_step(p: &Poly, z: &Fixed, precision: i64) -> Fixed {
    watch::poll();
    let (mut value, mut slope) = (Fixed::default(), Fixed::default());
    for c in p.iter().rev() {
        let [re, im] = times(&slope, z, precision);
        slope = [re + &value[0], im + &value[1]];
        value = times(&value, z, precision);
        value[0] += c << precision;
    }
    let conjugate = [slope[0].clone(), -&slope[1]];
    let norm = (&slope[0] * &slope[0] + &slope[1] * &slope[1]).max(1.into());
    times(&value, &conjugate, -precision).map(|c| c / &norm)
}

/// Bini's starting points, on a circle for each edge of the Newton polygon, and a precision that
/// tells them apart. The constant term is not zero.
pub fn start(p: &Poly) -> (Vec<Fixed>, i64) {
    let logarithm = |k: usize| {
        let ([top, _], shift) = float(&[p[k].clone(), 0.into()]);
        top.abs().log2() + shift as f64
    };
    let (mut points, mut precision, mut low) = (Vec::new(), None, 0);
    while low < p.degree() {
        let slope = |k: usize| (logarithm(k) - logarithm(low)) / (k - low) as f64;
        let later = (low + 1..p.len()).filter(|&k| p[k] != 0);
        let high = later.max_by(|&j, &k| slope(j).total_cmp(&slope(k))).expect("a leading term");
        let radius = -slope(high);
        let precision = *precision.get_or_insert(128 - 2 * radius.min(0.0) as i64);
        points.extend((0..high - low).map(|k| {
            let turns = k as f64 / (high - low) as f64 + low as f64 / p.degree() as f64;
            let (sine, cosine) = (TAU * turns + 0.7).sin_cos();
            let point = [cosine, sine].map(|c| c * (radius - radius.floor()).exp2());
            fixed(point, precision + radius.floor() as i64)
        }));
        low = high;
    }
    (points, precision.expect("a positive degree"))
}

/// Moves the points for a while. The result is whether each came to rest, to half the precision.
pub fn improve(p: &Poly, points: &mut [Fixed], precision: i64) -> bool {
    let mut moving = Vec::from_iter(0..points.len());
    for _ in 0..precision {
        moving.retain(|&i| {
            let step = newton_step(p, &points[i], precision);
            let (top, shift) = float(&step);
            let mut damping = [1.0, 0.0];
            for (_, other) in points.iter().enumerate().filter(|(j, _)| *j != i) {
                let (distance, own) = float(&minus(&points[i], other));
                let scale = 2f64.powi((shift - own).clamp(-400, 400) as i32);
                let ratio = divided(top, distance);
                damping = [0, 1].map(|k| damping[k] - scale * ratio[k]);
            }
            let damped = divided(top, damping);
            let length = damped[0].abs().max(damped[1].abs()).max(1e-200).log2().ceil();
            let damped = fixed(damped.map(|c| c / length.exp2()), shift + length as i64);
            points[i] = minus(&points[i], &damped);
            2 * size(&step) > precision
        });
    }
    moving.is_empty()
}

//! Where a segment meets a surface, by Descartes' rule on Bernstein coefficients. Unlike sampling,
//! it finds both sides of a thin spike.

use super::field::Field;
use super::vector::{Point, between};

/// Roots that are closer than 2^-this of the segment count as one, or as none if their number is even.
const DEPTH: usize = 28;
/// Rounding errors grow exponentially with the degree times the length, so a segment is cut into one
/// more piece for each multiple of this degree.
const PIECE: usize = 12;

/// Calls `is_last` on the zeros from one end to the other, until it says yes. `room` is for its own use.
pub fn visit_zeros(
    field: &Field,
    [from, to]: [Point; 2],
    room: &mut Vec<f64>,
    mut is_last: impl FnMut(Point) -> bool,
) {
    room.resize((DEPTH + 1) * (field.degree + 1), 0.0);
    let pieces = 1 + field.degree / PIECE;
    (0..pieces).any(|piece| {
        let [a, b] = [piece, piece + 1].map(|k| between(from, to, k as f64 / pieces as f64));
        field.on_segment(a, b, room);
        let binomials = &field.binomials[field.degree];
        isolate(room, binomials, [0.0, 1.0], &mut |t| is_last(between(a, b, t)))
    });
}

/// `room` starts with the coefficients on the interval, and its length limits the depth.
fn isolate(
    room: &mut [f64],
    binomials: &[f64],
    [mut lo, hi]: [f64; 2],
    is_last: &mut impl FnMut(f64) -> bool,
) -> bool {
    let count = binomials.len();
    let (own, mut rest) = room.split_at_mut(count);
    loop {
        let changes = own.windows(2).filter(|pair| (pair[0] < 0.0) != (pair[1] < 0.0)).count();
        if changes < 2 || rest.is_empty() {
            let value = |t: f64| {
                let step = |(sum, power): (f64, f64), (c, binomial): (&f64, &f64)| {
                    (sum * (1.0 - t) + c * binomial * power, power * t)
                };
                own.iter().zip(binomials).fold((0.0, 1.0), step).0
            };
            let ends = [own[0], own[count - 1]];
            return changes % 2 == 1 && is_last(lo + (hi - lo) * sign_change(value, ends));
        }
        for (k, left) in rest[..count].iter_mut().enumerate() {
            *left = own[0];
            (0..count - k - 1).for_each(|i| own[i] = 0.5 * (own[i] + own[i + 1]));
        }
        let middle = 0.5 * (lo + hi);
        if isolate(rest, binomials, [lo, middle], is_last) {
            return true;
        }
        (lo, rest) = (middle, &mut rest[count..]);
    }
}

/// A zero in [0, 1] of a function with these values at the ends, of which just one is negative.
/// It is the Illinois method.
pub fn sign_change(value: impl Fn(f64) -> f64, mut values: [f64; 2]) -> f64 {
    let (mut ends, mut moved) = ([0.0, 1.0], None);
    for round in 0..80 {
        // Halving now and then bounds the time at a multiple root.
        let share = if round % 4 == 3 { 0.5 } else { values[0] / (values[0] - values[1]) };
        let t = ends[0] + (ends[1] - ends[0]) * share;
        let found = value(t);
        let side = usize::from((found < 0.0) != (values[0] < 0.0));
        (ends[side], values[side]) = (t, found);
        if found == 0.0 || ends[1] - ends[0] < 1e-9 {
            return t;
        }
        if moved.replace(side) == Some(side) {
            values[1 - side] *= 0.5;
        }
    }
    0.5 * (ends[0] + ends[1])
}

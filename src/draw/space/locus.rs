//! Common zeros by Newton's method, and the curves that they make.
//!
//! No change of sign is needed, so surfaces may touch along a curve, and a curve may be singular on one surface.

use super::field::Field;
use super::vector::{Point, direction, distance, dot, length, minus, plus, times, unit};
use crate::watch;

/// The longest chord, in local coordinates. It is about the width of a drawn curve.
pub const STEP: f64 = 0.012;
/// At a multiple zero each round gains only about a bit.
const ROUNDS: usize = 80;
/// A path that has missed its own start stops after about ten turns round the cut.
const LONGEST: usize = 5000;

/// Within a twentieth of a pixel of a zero, or lost in rounding.
pub fn vanishes(field: &Field, at: Point) -> bool {
    let (value, gradient) = field.jet(at);
    value.abs() <= 1e-4 * length(gradient) + 1e-14
}

/// The common zeros of up to three polynomials.
pub struct Locus<'a> {
    pub fields: Vec<&'a Field>,
    /// 2 for a curve, and 3 for points. Only so many equations take part in a step, or it would drift along a curve.
    pub codimension: usize,
}

impl Locus<'_> {
    /// The shortest step to the linearised zeros, by Gram and Schmidt with the steepest equation first.
    fn step(&self, at: Point) -> Point {
        let mut rows = [(0.0, [0.0; 3]); 3];
        rows.iter_mut().zip(&self.fields).for_each(|(row, field)| *row = field.jet(at));
        // What is left of a gradient below this share of it is rounding.
        let noise = rows.map(|row| 1e-10 * length(row.1));
        let mut step = [0.0; 3];
        for _ in 0..self.codimension {
            let sizes = rows.map(|row| length(row.1));
            let usable = (0..3).filter(|&k| sizes[k] > noise[k].max(1e-100));
            let Some(pivot) = usable.max_by(|&a, &b| sizes[a].total_cmp(&sizes[b])) else { break };
            let (value, gradient) = rows[pivot];
            let dual = times(gradient, sizes[pivot].powi(-2));
            step = minus(step, times(dual, value));
            for row in &mut rows {
                let share = dot(row.1, dual);
                *row = (row.0 - share * value, minus(row.1, times(gradient, share)));
            }
        }
        step
    }

    /// The zero at which Newton's method arrives, with no step longer than `stride`.
    pub fn near(&self, mut at: Point, stride: f64) -> Option<Point> {
        for _ in 0..ROUNDS {
            let step = self.step(at);
            at = plus(at, times(step, (stride / length(step)).min(1.0)));
            if length(step) < 1e-7 {
                break;
            }
        }
        let is_settled = length(self.step(at)) < 1e-4;
        (is_settled && self.fields.iter().all(|field| vanishes(field, at))).then_some(at)
    }

    /// The next point in about this direction. Chords are halved at a bend and at an end.
    fn advance(&self, at: Point, way: Point, is_shown: &impl Fn(Point) -> bool) -> Option<Point> {
        (0..6).map(|halvings| STEP / f64::from(1 << halvings)).find_map(|step| {
            let guess = plus(at, times(way, step));
            // That allows a turn of about 15 degrees.
            self.near(guess, step).filter(|&it| distance(it, guess) < 0.25 * step && is_shown(it))
        })
    }

    /// `None` at an isolated point.
    fn tangent(&self, at: Point) -> Option<Point> {
        let step = STEP / 8.0;
        let ends = (0..8).filter_map(|n| self.near(plus(at, times(direction(n), step)), step));
        ends.map(|end| minus(end, at)).find(|&chord| length(chord) > 0.4 * step).map(unit)
    }

    /// Adds the curves through the seeds, as far as they are shown and new. A closed one ends where it starts.
    pub fn trace(
        &self,
        mut seeds: Vec<Point>,
        is_shown: impl Fn(Point) -> bool,
        paths: &mut Vec<Vec<Point>>,
    ) {
        // A point of a traced curve is within half a chord of a vertex.
        let is_known = |paths: &[Vec<Point>], at: Point| {
            paths.iter().flatten().any(|&vertex| distance(vertex, at) < 0.55 * STEP)
        };
        while let Some(seed) = seeds.pop() {
            watch::poll();
            let start = self.near(seed, 0.5).filter(|&it| is_shown(it) && !is_known(paths, it));
            let Some((start, tangent)) = start.and_then(|it| Some((it, self.tangent(it)?))) else {
                continue;
            };
            let mut path = vec![start];
            for mut way in [tangent, times(tangent, -1.0)] {
                path.reverse();
                let mut at = start;
                for _ in 0..LONGEST {
                    let Some(next) = self.advance(at, way, &is_shown) else { break };
                    let chord = distance(at, next);
                    let is_back =
                        path.len() > 2 && distance(at, start) + distance(start, next) < 1.1 * chord;
                    if is_back && at != start {
                        path.push(start);
                        break;
                    }
                    (way, at) = (unit(minus(next, at)), next);
                    path.push(at);
                    if is_known(paths, at) {
                        // The curve may cross the known one, or touch it and part again.
                        seeds.extend([2.0, 8.0].map(|ahead| plus(at, times(way, ahead * STEP))));
                        break;
                    }
                }
                if path.len() > 1 && path[0] == path[path.len() - 1] {
                    break;
                }
            }
            paths.extend((path.len() > 1).then_some(path));
        }
    }
}

//! The critical points of the distance from a point, on the smooth part of a surface.
//!
//! The part of the surface in a growing ball changes its shape only at these and at singular points,
//! so they mark its necks, handles and far ends in a way that depends on no projection.

use super::equation::Equation;
use super::field::Field;
use super::vector::{Point, cross, direction, dot, length, minus, plus, scattered, times, unit};
use crate::watch;

/// Starts for Newton's method. Only the farthest points matter, so it need not find all.
const STARTS: usize = 500;
const STEPS: usize = 60;

/// Those that are found from the seeds, and from starts at the polynomial's own scale.
pub fn critical_points(equation: &Equation, centre: Point, seeds: &[Point]) -> Vec<Point> {
    let moved = equation.about(centre);
    let scale = moved.scale();
    if scale == 0.0 {
        // A cone has only its vertex.
        return vec![centre];
    }
    let field = moved.scaled(scale);
    let partials = [0, 1, 2].map(|axis| field.derivative(axis));
    let count = if field.degree < 2 { 1 } else { STARTS };
    // From a sixteenth of the scale to four times it.
    let own = (0..count).map(|n| times(direction(n), (6.0 * scattered(n)[2] - 4.0).exp2()));
    let seeds = seeds.iter().step_by(seeds.len() / count + 1);
    let starts = own.chain(seeds.map(|&seed| times(minus(seed, centre), scale.recip())));
    let found = watch::map(starts, 20_000 * count, |start| newton(&field, &partials, start));
    found.into_iter().flatten().map(|point| plus(centre, times(point, scale))).collect()
}

/// Looks for a zero at which the normal passes through the origin.
fn newton(field: &Field, partials: &[Field; 3], mut point: Point) -> Option<Point> {
    for _ in 0..STEPS {
        let (value, gradient) = field.jet(point);
        let (normal, slope, size) = (unit(gradient), length(gradient), length(point).max(1e-3));
        if !slope.is_normal() {
            return None;
        }
        let down = times(normal, -value / slope);
        if length(down) < 1e-10 * size && length(cross(point, normal)) < 1e-7 * size {
            return Some(point);
        }
        let other = if normal[0].abs() < 0.7 { [1.0, 0.0, 0.0] } else { [0.0, 1.0, 0.0] };
        let first = unit(cross(normal, other));
        let tangents = [first, cross(normal, first)];
        let hessian = partials.each_ref().map(|partial| partial.jet(point).1);
        let multiplier = dot(point, normal) / slope;
        let bent = |u: Point, v: Point| multiplier * dot(u, hessian.map(|row| dot(row, v)));
        let [u, v] = tangents;
        let (a, b, c) = (1.0 - bent(u, u), -bent(u, v), 1.0 - bent(v, v));
        let [p, q] = tangents.map(|t| bent(t, down) - dot(point, t));
        // Least squares with a little damping, since a surface of revolution has circles of solutions.
        let damping = 1e-10 * (a * a + b * b + c * c);
        let (aa, ab, cc) = (a * a + b * b + damping, b * (a + c), b * b + c * c + damping);
        let (p, q, determinant) = (a * p + b * q, b * p + c * q, aa * cc - ab * ab);
        let along = plus(times(u, cc * p - ab * q), times(v, aa * q - ab * p));
        // The tangent plane means little until the point is near the surface.
        let is_near = length(down) < 0.02 * size && determinant > 0.0;
        let step = if is_near { plus(down, times(along, determinant.recip())) } else { down };
        let limit = if is_near { 0.3 * size } else { size.max(1.0) };
        point = plus(point, times(step, (limit / length(step)).min(1.0)));
    }
    None
}

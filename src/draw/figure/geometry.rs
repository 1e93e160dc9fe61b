//! Points and polygons, in floating point.

use std::f64::consts::TAU;

pub type Point = [f64; 2];

pub fn length([x, y]: Point) -> f64 {
    x.hypot(y)
}

pub fn distance<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt()
}

pub fn between<const N: usize>(a: [f64; N], b: [f64; N], fraction: f64) -> [f64; N] {
    std::array::from_fn(|k| a[k] + (b[k] - a[k]) * fraction)
}

/// The point of a chord that is nearest.
pub fn foot(point: Point, [a, b]: [Point; 2]) -> Point {
    let dot = |p: Point| (p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1]);
    let fraction = if dot(b) > 0.0 { (dot(point) / dot(b)).clamp(0.0, 1.0) } else { 0.0 };
    between(a, b, fraction)
}

pub fn distance_to_chord(point: Point, chord: [Point; 2]) -> f64 {
    distance(point, foot(point, chord))
}

pub fn sum(a: Point, b: Point) -> Point {
    [a[0] + b[0], a[1] + b[1]]
}

/// The lower left and the upper right corner of the least rectangle round them, or else the origin.
pub fn hull<'a>(points: impl IntoIterator<Item = &'a Point>) -> [Point; 2] {
    let join = |[lo, hi]: [Point; 2], [a, b]: [Point; 2]| {
        [[0, 1].map(|k| lo[k].min(a[k])), [0, 1].map(|k| hi[k].max(b[k]))]
    };
    points.into_iter().map(|&point| [point; 2]).reduce(join).unwrap_or_default()
}

/// The shorter and the longer side of their hull.
pub fn sides<'a>(points: impl IntoIterator<Item = &'a Point>) -> [f64; 2] {
    let [lo, hi] = hull(points);
    let [a, b] = [hi[0] - lo[0], hi[1] - lo[1]];
    [a.min(b), a.max(b)]
}

pub fn polar(radius: f64, angle: f64) -> Point {
    [radius * angle.cos(), radius * angle.sin()]
}

/// Counterclockwise, without the first point again.
pub fn circle([x, y]: Point, radius: f64) -> Vec<Point> {
    let count = (12.0 * radius.sqrt()).ceil().max(16.0) as usize;
    let point = |k: usize| polar(radius, TAU * k as f64 / count as f64);
    (0..count).map(point).map(|[u, v]| [x + u, y + v]).collect()
}

pub fn rectangle([x, y]: [f64; 2]) -> Vec<Point> {
    vec![[x, -y], [x, y], [-x, y], [-x, -y]]
}

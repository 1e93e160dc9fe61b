//! Points and vectors in floating point.

pub type Point = [f64; 3];

pub fn plus(a: Point, b: Point) -> Point {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

pub fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

pub fn times(a: Point, factor: f64) -> Point {
    [a[0] * factor, a[1] * factor, a[2] * factor]
}

pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn cross(a: Point, b: Point) -> Point {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

pub fn length(a: Point) -> f64 {
    dot(a, a).sqrt()
}

pub fn distance(a: Point, b: Point) -> f64 {
    length(minus(a, b))
}

/// Of length 1, or 0 if there is no direction.
pub fn unit(a: Point) -> Point {
    let size = length(a);
    if size.is_normal() { times(a, size.recip()) } else { [0.0; 3] }
}

pub fn between(a: Point, b: Point, t: f64) -> Point {
    plus(a, times(minus(b, a), t))
}

/// The middle of the least box that holds the points.
pub fn middle(points: &[Point]) -> Option<Point> {
    let corner = |pick: fn(f64, f64) -> f64| {
        points.iter().copied().reduce(|a, b| [0, 1, 2].map(|k| pick(a[k], b[k])))
    };
    Some(between(corner(f64::min)?, corner(f64::max)?, 0.5))
}

/// The distance to the farthest of the points.
pub fn reach(from: Point, points: &[Point]) -> f64 {
    points.iter().map(|&point| distance(from, point)).fold(0.0, f64::max)
}

/// Term n of a sequence that fills the unit cube evenly. The steps are the powers of 1/g for g^4 = g + 1.
pub fn scattered(n: usize) -> Point {
    [0.819_172_513_4, 0.671_043_606_7, 0.549_700_477_9].map(|step| (0.5 + step * n as f64).fract())
}

/// Term n of a sequence that fills the unit sphere evenly.
pub fn direction(n: usize) -> Point {
    let [u, v, _] = scattered(n);
    let (z, (sin, cos)) = (2.0 * u - 1.0, (std::f64::consts::TAU * v).sin_cos());
    let radius = (1.0 - z * z).sqrt();
    [radius * cos, radius * sin, z]
}

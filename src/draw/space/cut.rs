//! The ball or the box that is shown.
//!
//! Drawing happens in *local* coordinates, in which the cut lies in the unit ball about the origin.

use std::fmt;
use std::str::FromStr;

use super::vector::{Point, between, dot, length, minus, plus, times};

/// A sheet that lies in a face of a box is inside, in spite of rounding.
const SLACK: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    pub(in crate::draw) centre: Point,
    pub(in crate::draw) radius: f64,
    /// The upper corner of a box, in local coordinates.
    corner: Option<Point>,
}

/// The value of `--ball`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ball {
    Auto,
    Given(Cut),
}

/// Finite numbers with commas between them.
pub(super) fn numbers(text: &str) -> Option<Vec<f64>> {
    text.split(',').map(|part| part.trim().parse().ok().filter(|x: &f64| x.is_finite())).collect()
}

impl FromStr for Ball {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match numbers(text).as_deref() {
            Some(&[radius]) => Cut::ball([0.0; 3], radius).map(Self::Given),
            Some(&[x, y, z, radius]) => Cut::ball([x, y, z], radius).map(Self::Given),
            _ if text == "auto" => Ok(Self::Auto),
            _ => Err("expected auto, a radius R, or X,Y,Z,R, such as 0,0,1,2.5"),
        }
    }
}

impl Cut {
    pub fn ball(centre: Point, radius: f64) -> Result<Self, &'static str> {
        if radius <= 0.0 {
            Err("the radius must be positive")
        } else if !(1e-30..1e36).contains(&radius) || !length(centre).lt(&1e36) {
            // STL has single precision.
            Err("the size must be from 1e-30 to 1e36, and the centre within 1e36 of the origin")
        } else if radius < 1e-13 * length(centre) {
            Err("it is too small for floating point at that distance from the origin")
        } else {
            Ok(Self { centre, radius, corner: None })
        }
    }

    /// About this ball. Round numbers can be typed again, and keep a sparse polynomial sparse.
    pub(super) fn rounded(centre: Point, radius: f64) -> Result<Self, &'static str> {
        let places = (2.0 - radius.log10().floor()) as i32;
        let rounded = |x: f64| {
            let text = format!("{}e{}", (x * 10f64.powi(places)).round(), -places);
            text.parse().unwrap_or(x)
        };
        Self::ball(centre.map(rounded), rounded(radius))
    }

    /// The value of `--box`.
    pub fn parse_box(text: &str) -> Result<Self, &'static str> {
        let Some(&[x0, x1, y0, y1, z0, z1]) = numbers(text).as_deref() else {
            return Err("expected X0,X1,Y0,Y1,Z0,Z1, such as -2,2,-2,2,0,3");
        };
        let (lo, hi) = ([x0, y0, z0], [x1, y1, z1]);
        let half = times(minus(hi, lo), 0.5);
        if half.iter().any(|&side| side <= 0.0) {
            return Err("each lower bound must be less than its upper bound");
        }
        let ball = Self::ball(between(lo, hi, 0.5), length(half).max(f64::MIN_POSITIVE))?;
        Ok(Self { corner: Some(times(half, ball.radius.recip())), ..ball })
    }

    pub(super) fn local(&self, point: Point) -> Point {
        times(minus(point, self.centre), self.radius.recip())
    }

    pub(super) fn global(&self, local: Point) -> Point {
        plus(self.centre, times(local, self.radius))
    }

    pub(super) fn walls(&self) -> usize {
        if self.corner.is_some() { 3 } else { 1 }
    }

    /// How far a local point is beyond the sphere, or beyond a pair of opposite faces.
    pub(super) fn beyond(&self, wall: usize, local: Point) -> f64 {
        self.corner.map_or_else(|| length(local) - 1.0, |corner| local[wall].abs() - corner[wall])
            - SLACK
    }

    /// The same for the farthest wall.
    pub(super) fn outside(&self, local: Point) -> f64 {
        (0..self.walls()).map(|wall| self.beyond(wall, local)).fold(f64::MIN, f64::max)
    }

    pub fn holds(&self, point: Point) -> bool {
        self.outside(self.local(point)) <= 0.0
    }

    /// The nearest local point of the cut.
    pub(super) fn clamped(&self, local: Point) -> Point {
        match self.corner {
            Some(corner) => [0, 1, 2].map(|k| local[k].clamp(-corner[k], corner[k])),
            None => times(local, length(local).max(1.0).recip()),
        }
    }

    /// The t for which the local point `start + t step` is inside.
    pub(super) fn span(&self, start: Point, step: Point) -> Option<[f64; 2]> {
        let [lo, hi] = match self.corner {
            Some(corner) => (0..3).fold([f64::MIN, f64::MAX], |[lo, hi], k| {
                let side = corner[k] + SLACK;
                let [a, b] = [-side, side].map(|face| (face - start[k]) / step[k]);
                [lo.max(a.min(b)), hi.min(a.max(b))]
            }),
            None => {
                let foot = -dot(start, step) / dot(step, step);
                let nearest = plus(start, times(step, foot));
                let half = ((1.0 - dot(nearest, nearest)) / dot(step, step)).sqrt();
                [foot - half, foot + half]
            }
        };
        (lo < hi).then_some([lo, hi])
    }

    /// The parts of the paths that are inside, in local coordinates.
    pub(super) fn clip(&self, paths: &[Vec<Point>]) -> Vec<Vec<Point>> {
        let mut parts: Vec<Vec<Point>> = Vec::new();
        for path in paths {
            let mut is_open = false;
            for pair in path.windows(2).filter(|pair| pair[0] != pair[1]) {
                let [a, b] = [pair[0], pair[1]].map(|point| self.local(point));
                let span = self.span(a, minus(b, a)).filter(|&[lo, hi]| lo < 1.0 && hi > 0.0);
                if let Some([lo, hi]) = span {
                    let [start, stop] = [lo.max(0.0), hi.min(1.0)].map(|t| between(a, b, t));
                    match parts.last_mut().filter(|_| is_open) {
                        Some(part) => part.push(stop),
                        None => parts.push(vec![start, stop]),
                    }
                }
                is_open = span.is_some_and(|[_, hi]| hi >= 1.0);
            }
        }
        parts
    }
}

/// Such as `the ball of radius 2 about (0, 0, 1)`.
impl fmt::Display for Cut {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let places = (3.0 - self.radius.log10().floor()).max(0.0) as usize;
        let short = |x: f64| format!("{x:.places$}").parse::<f64>().map_or(x, |x| x + 0.0);
        match self.corner {
            Some(corner) => {
                let [lo, hi] = [-1.0, 1.0].map(|way| self.global(times(corner, way)).map(short));
                let sides = [0, 1, 2].map(|k| format!("[{}, {}]", lo[k], hi[k]));
                write!(out, "the box {}", sides.join(" x "))
            }
            None => {
                let [x, y, z] = self.centre.map(short);
                write!(out, "the ball of radius {} about ({x}, {y}, {z})", short(self.radius))
            }
        }
    }
}

//! The direction from which a scene is seen, in parallel projection.

use std::str::FromStr;

use super::cut::numbers;
use super::vector::{Point, cross, dot, length, plus, times, unit};

/// The directions to the right, upward, and toward the eye.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View([Point; 3]);

impl View {
    /// The third axis points up, or the second if one looks along the third.
    fn toward(eye: Point) -> Self {
        let (eye, level) = (unit(eye), cross([0.0, 0.0, 1.0], unit(eye)));
        let right = if length(level) > 1e-12 { unit(level) } else { [1.0, 0.0, 0.0] };
        Self([right, cross(eye, right), eye])
    }

    /// A little from above, and along no axis or diagonal, where symmetric parts would hide each other.
    pub(super) fn usual() -> [Self; 8] {
        let around =
            [[7, -16], [16, -7], [16, 7], [7, 16], [-7, 16], [-16, 7], [-16, -7], [-7, -16]];
        around.map(|[x, y]| Self::toward([x, y, 8].map(f64::from)))
    }

    pub(super) fn eye(&self) -> Point {
        self.0[2]
    }

    pub(super) fn seen(&self, vector: Point) -> Point {
        self.0.map(|axis| dot(axis, vector))
    }

    /// The inverse of `seen`, in the plane of the screen.
    pub(super) fn placed(&self, [x, y]: [f64; 2]) -> Point {
        plus(times(self.0[0], x), times(self.0[1], y))
    }
}

impl Default for View {
    fn default() -> Self {
        Self::usual()[0]
    }
}

impl FromStr for View {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let Some(&[x, y, z]) = numbers(text).as_deref() else {
            return Err("expected the direction X,Y,Z from which to look, such as 1,-2,1");
        };
        match x.abs().max(y.abs()).max(z.abs()) {
            0.0 => Err("the direction must not be 0,0,0"),
            size => Ok(Self::toward([x / size, y / size, z / size])),
        }
    }
}

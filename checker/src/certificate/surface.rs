//! What a certificate claims about a surface.

use serde::{Deserialize, Serialize};

/// The topology of the zero set of a polynomial in real 3-space.
///
/// The points, segments and patches are those of its part over a large rectangle, to which the whole
/// retracts. They refer to one another and to the components by position.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Surface {
    /// The Betti numbers b0, b1 and b2.
    pub betti: [usize; 3],
    /// b0 - b1 + b2.
    pub euler: i64,
    /// The reduced surface has no real singular point.
    pub nonsingular: bool,
    /// The connected components.
    pub components: Vec<Component>,
    /// The vertices of the wireframe.
    pub points: Vec<Point>,
    /// The space curves of the wireframe.
    pub segments: Vec<Segment>,
    /// The smooth pieces that the wireframe bounds.
    pub patches: Vec<Patch>,
}

impl Surface {
    /// The number of real singular points of the reduced surface; `None` if there are infinitely many.
    pub fn singular_points(&self) -> Option<usize> {
        let is_finite = !self.segments.iter().any(|segment| segment.singular);
        is_finite.then(|| self.points.iter().filter(|point| point.singular).count())
    }
}

/// A connected component of a surface.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Component {
    /// Its Betti numbers.
    pub betti: [usize; 3],
    /// Its Euler characteristic.
    pub euler: i64,
    /// 0 for a point, 1 for a curve, or 2.
    pub dimension: usize,
    /// It lies in some ball.
    pub bounded: bool,
    /// It has no singular point.
    pub nonsingular: bool,
    /// If it is nonsingular, it is a sphere with this many handles...
    pub genus: Option<usize>,
    /// ...and this many punctures.
    pub ends: Option<usize>,
}

/// A vertex of the wireframe.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Point {
    /// Decimals that are off by less than one unit in their last place.
    pub coordinates: [String; 3],
    /// It is a singular point of the surface.
    pub singular: bool,
    /// It lies where the surface was cut off.
    pub cut: bool,
    /// Its component.
    pub component: usize,
}

/// A space curve of the wireframe, without its ends. It is smooth, but a cut one may have corners.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Segment {
    /// Where it starts and where it stops; `None` if it is closed.
    pub points: Option<[usize; 2]>,
    /// All its points are singular points of the surface; otherwise none is.
    pub singular: bool,
    /// It lies where the surface was cut off.
    pub cut: bool,
    /// Its component.
    pub component: usize,
}

/// A connected nonsingular piece, which projects one-to-one onto a region of a plane.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Patch {
    /// Closed walks along segments.
    pub boundary: Vec<Vec<Step>>,
    /// The points that are boundary components by themselves.
    pub punctures: Vec<usize>,
    /// Its component.
    pub component: usize,
}

/// A segment in a walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    /// A position in [`Surface::segments`].
    pub segment: usize,
    /// It is walked from its start to its stop.
    pub forward: bool,
}

//! What a certificate claims. Rational numbers are decimal texts in lowest terms, such as `-3/8`.
//!
//! These types are for reading. A later release may add fields, so match them with `..`.

use serde::{Deserialize, Serialize, ser::SerializeMap};

pub use super::{factorization, set, surface};

/// The `result` of a certificate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Claim {
    /// The zero set of a homogeneous polynomial in the real projective plane.
    ProjectiveCurve(Curve),
    /// The zero set of a polynomial in the real plane.
    AffineCurve(Curve),
    /// The zero set of a polynomial in real 3-space.
    Surface(surface::Surface),
    /// The irreducible factors of a polynomial.
    Factorization(factorization::Factorization),
    /// The points of the real plane that satisfy a formula.
    Set(set::Set),
}

/// The topology of a real plane curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Curve {
    /// The reduced curve has no real singular point.
    pub nonsingular: bool,
    /// Viro's notation or the affine type; `None` for a singular projective curve.
    pub r#type: Option<String>,
    /// Connected components of the curve.
    pub components: usize,
    /// Connected components of its complement.
    pub regions: usize,
    /// Half-branches that go to infinity; affine curves only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ends: Option<usize>,
    /// The number of half-branches at each real singular point, ascending.
    pub singular: Vec<usize>,
    /// The curve as an embedded graph.
    pub graph: Graph,
    /// The polynomials that the coordinates of singular points refer to.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub defining_polynomials: Vec<String>,
    /// Where the points that were asked for lie.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub located: Vec<Location>,
    /// Roy's description of the curve, if it was asked for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub thom: Option<Thom>,
    /// The factors and the parts of the curve on each, if they were asked for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub factors: Option<Box<factorization::Labels>>,
}

/// Vertices, edges and regions, which refer to one another by position.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Graph {
    /// The singular points, then the ends.
    pub vertices: Vec<Vertex>,
    /// The arcs between vertices, and the closed components without a vertex.
    pub edges: Vec<Edge>,
    /// The components of the complement.
    pub regions: Vec<Region>,
}

/// A singular point or an end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Vertex {
    /// The edge of each half-branch, counterclockwise. A loop occurs twice.
    pub edges: Vec<usize>,
    /// `None` for an end.
    pub point: Option<SingularPoint>,
}

/// A real singular point of the reduced curve.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SingularPoint {
    /// One for each variable. The last non-zero projective coordinate is 1.
    pub coordinates: Vec<Coordinate>,
    /// 0 for an isolated point, 2 for a cusp, 4 for a node.
    pub half_branches: usize,
    /// The order to which the reduced polynomial vanishes.
    pub multiplicity: usize,
    /// The Milnor number of the reduced polynomial, if the point has been classified.
    pub milnor: Option<usize>,
    /// Such as `A1`, `D4` or `E6`, if the point has been classified and is simple.
    pub name: Option<String>,
}

/// `name` is written just when `milnor` is, so that `null` says that the point is not simple.
impl Serialize for SingularPoint {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("coordinates", &self.coordinates)?;
        map.serialize_entry("half_branches", &self.half_branches)?;
        map.serialize_entry("multiplicity", &self.multiplicity)?;
        if self.milnor.is_some() || self.name.is_some() {
            map.serialize_entry("milnor", &self.milnor)?;
            map.serialize_entry("name", &self.name)?;
        }
        map.end()
    }
}

/// A real algebraic number: either `value`, or `polynomial` and `interval`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Coordinate {
    /// The number, rounded to the nearest decimal of this length.
    pub decimal: String,
    /// The number itself. The solver gives it for every rational number, but its absence is no proof.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
    /// A position in [`Curve::defining_polynomials`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub polynomial: Option<usize>,
    /// The number is the only root of that polynomial in this interval.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub interval: Option<[String; 2]>,
}

/// An arc, or a closed component without a vertex.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Edge {
    /// Where it starts and where it stops; `None` if it is closed.
    pub vertices: Option<[usize; 2]>,
    /// The regions on its left and on its right.
    pub regions: [usize; 2],
}

/// A connected component of the complement of the curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Region {
    /// What the region touches.
    pub boundary: Boundary,
    /// Affine curves only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bounded: Option<bool>,
    /// A rational point of the region, one coordinate for each variable.
    pub sample: Vec<String>,
    /// The sign of the polynomial at the sample: 1 or -1.
    pub sign: i8,
}

/// The boundary of a region, each list ascending.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Boundary {
    /// Positions in [`Graph::edges`].
    pub edges: Vec<usize>,
    /// Positions in [`Graph::vertices`], isolated points included.
    pub vertices: Vec<usize>,
}

/// A rational point and the part of the plane that holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Location {
    /// One coordinate for each variable.
    pub point: Vec<String>,
    /// Where it lies.
    pub place: Place,
}

/// A position in one of the lists of the [`Graph`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Place {
    /// A singular point.
    Vertex(usize),
    /// A nonsingular point of the curve.
    Edge(usize),
    /// A point off the curve.
    Region(usize),
}

/// Thom codes: texts over `+`, `-` and `0`, the signs of successive derivatives.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Thom {
    /// The codes are taken in coordinates (x, y), which stand for the point `frame * (x, y, 1)`.
    pub frame: [[i32; 3]; 3],
    /// A polynomial in x with the roots of the discriminant, of which the real ones are simple.
    pub discriminant: String,
    /// One for each real root of the discriminant, from left to right.
    pub fibres: Vec<ThomFibre>,
}

/// The curve above one real root of the discriminant. Lists run from bottom to top.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ThomFibre {
    /// The code of the root, as a root of [`Thom::discriminant`].
    pub root: String,
    /// The code of each point above the root.
    pub points: Vec<String>,
    /// The half-branches just to the left.
    pub left: Vec<HalfBranch>,
    /// The half-branches just to the right.
    pub right: Vec<HalfBranch>,
}

/// A half-branch beside a root of the discriminant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct HalfBranch {
    /// Its Thom code.
    pub code: String,
    /// The position in [`ThomFibre::points`] of the point where it ends.
    pub point: usize,
}

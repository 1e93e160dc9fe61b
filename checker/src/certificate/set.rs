//! What a certificate claims about a semi-algebraic set.

use serde::{Deserialize, Serialize};

use super::claim::Coordinate;

/// The topology of the points of the plane, or of space, that satisfy a formula, and not of their closure.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Set {
    /// -1 if it is empty.
    pub dimension: i8,
    /// The numbers of components, of independent loops and, in space, of cavities.
    pub betti: Vec<usize>,
    /// It lies in some ball.
    pub bounded: bool,
    /// Those of the formula, in order of appearance.
    pub polynomials: Vec<String>,
    /// The connected components, by descending dimension.
    pub components: Vec<Component>,
    /// For a set of dimension 1 in space.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub graph: Option<Graph>,
    /// The polynomials that the coordinates of samples refer to.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub defining_polynomials: Vec<String>,
    /// The rational points that were asked for.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub locate: Vec<Vec<String>>,
    /// For each of them its component, or `None` if it is not in the set.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub located: Vec<Option<usize>>,
}

/// A connected component of a set.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Component {
    /// 0 for a point, 1 for a graph, 2 or 3.
    pub dimension: i8,
    /// Like [`Set::betti`], so the first is 1.
    pub betti: Vec<usize>,
    /// It lies in some ball.
    pub bounded: bool,
    /// It holds no point of its boundary.
    pub open: bool,
    /// It holds all points of its boundary.
    pub closed: bool,
    /// A point of it, which is rational if it has the dimension of the whole plane or space.
    pub sample: Vec<Coordinate>,
    /// Those of [`Set::polynomials`] at the sample: -1, 0 or 1.
    pub signs: Vec<i8>,
}

/// A curve in space without its isolated points, which are components of their own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Graph {
    /// The points at which the curve branches or ends.
    pub vertices: Vec<Vertex>,
    /// The components of the rest.
    pub edges: Vec<Edge>,
}

/// A point of a curve in space that has one half-branch, or more than two.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Vertex {
    /// One for each variable.
    pub coordinates: Vec<Coordinate>,
    /// The number of ends of edges at it.
    pub half_branches: usize,
    /// Its position in [`Set::components`].
    pub component: usize,
}

/// An open arc or a circle of a curve in space.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Edge {
    /// Those at its ends, ascending. An end at infinity or outside the set has none.
    pub vertices: Vec<usize>,
    /// It is a circle, and so has no end.
    pub closed: bool,
    /// Its position in [`Set::components`].
    pub component: usize,
}

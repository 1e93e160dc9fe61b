//! What a certificate claims about a semi-algebraic set.

use serde::{Deserialize, Serialize};

use super::claim::Coordinate;

/// The topology of the points of the plane that satisfy a formula, and not of their closure.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Set {
    /// -1 if it is empty.
    pub dimension: i8,
    /// The numbers of components and of holes.
    pub betti: Vec<usize>,
    /// It lies in some disc.
    pub bounded: bool,
    /// Those of the formula, in order of appearance.
    pub polynomials: Vec<String>,
    /// The connected components, by descending dimension.
    pub components: Vec<Component>,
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
    /// 0 for a point, 1 for a graph, or 2.
    pub dimension: i8,
    /// 1, and its number of holes.
    pub betti: Vec<usize>,
    /// It lies in some disc.
    pub bounded: bool,
    /// It holds no point of its boundary.
    pub open: bool,
    /// It holds all points of its boundary.
    pub closed: bool,
    /// A point of it, which is rational if the dimension is 2.
    pub sample: Vec<Coordinate>,
    /// Those of [`Set::polynomials`] at the sample: -1, 0 or 1.
    pub signs: Vec<i8>,
}

//! The witnesses for a set in space. The rule that reads each one is named beside it.

use serde::{Deserialize, Serialize};

use super::arrangement_proof::Arrangement;
use super::number::{Dyadic, Int};
use super::proof::{Disc, Interval, Poly2, Projection};
use super::surface_proof::{Chain, Poly3, Vanishing, VertexLift};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SpaceProof {
    /// B1
    pub frame: [[i32; 3]; 3],
    /// B1
    pub surfaces: Vec<Poly3>,
    /// B1
    pub curves: Vec<Poly2>,
    /// B1. For each polynomial of the formula, positions among the surfaces and then the curves.
    pub powers: Vec<Vec<(usize, u32)>>,
    /// B2
    pub plane: Arrangement,
    pub lift: Lift,
    /// B7. One for each component, and then for each vertex of the graph.
    pub samples: Vec<Sample>,
    /// B7
    pub eliminants: Vec<Eliminant>,
    /// B7
    pub digits: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Lift {
    Surfaces(Surfaces),
    Intersection(Intersection),
}

/// B2 to B4
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Surfaces {
    /// So many of the surfaces, from the first on.
    pub lifted: usize,
    /// For each lifted surface and then each pair.
    pub resultants: Vec<Resultant>,
    /// Three for each lifted surface, and then one for each pair.
    pub chains: Vec<Chain>,
    pub sections: Vec<Option<Arrangement>>,
    pub vertices: Vec<Meeting>,
}

/// B2
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Resultant {
    pub constant: Int,
    /// Positions of curves, with their exponents.
    pub powers: Vec<(usize, u32)>,
}

/// B4
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Meeting {
    /// One for each lifted surface.
    pub fibres: Vec<Fibre>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub common: Vec<Common>,
}

/// B4
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fibre {
    Regular(Vec<Disc>),
    Critical(Box<VertexLift>),
}

/// B4. A point of a lifted surface lies on another surface.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Common {
    pub surface: usize,
    pub point: usize,
    pub other: usize,
    pub vanishing: Vanishing,
}

/// B5
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Intersection {
    pub constant: Int,
    pub chain: Chain,
    /// Each with the degree of its member.
    pub vertices: Vec<(usize, VertexLift)>,
}

/// B7
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sample {
    /// Over an edge.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub y: Option<Interval>,
    /// Over a region or an edge: for the cell, or for those below and above it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub discs: Vec<Vec<Disc>>,
    /// For a cell between the surfaces.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub z: Option<Dyadic>,
    /// For the coordinates that are not plainly rational.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub roots: Vec<Choice>,
}

/// B7. One root of an eliminant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Choice {
    pub eliminant: usize,
    pub root: usize,
    pub interval: Interval,
}

/// B7
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Eliminant {
    /// In y, over a vertex.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub resultant: Option<Poly2>,
    pub projection: Projection,
}

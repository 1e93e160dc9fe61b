//! The witnesses for a surface. The rule that reads each one is named beside it.

use serde::{Deserialize, Serialize};

use super::arrangement_proof::Arrangement;
use super::number::{Dyadic, Int};
use super::proof::{
    Descartes, Disc, Interval, Line, Poly2, Projection, Strip, Subresultants, Zero,
};

/// The coefficients of 1, z, z^2, ..., without a final zero.
pub type Poly3 = Vec<Poly2>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SurfaceProof {
    /// S1
    pub frame: [[i32; 3]; 3],
    /// S1
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub reduction: Vec<(Poly3, u32)>,
    /// S3
    pub constant: Int,
    /// S3
    pub discriminant: Vec<(Poly2, u32)>,
    /// S2, for the derivatives in x, y and z.
    pub chains: [Chain; 3],
    /// S3. There is either this or an `arrangement`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plane: Option<Decomposition>,
    /// S3
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub arrangement: Option<Arrangement>,
    /// S4
    pub sections: Vec<Option<Decomposition>>,
    /// S6
    pub vertices: Vec<VertexLift>,
    /// S5 and S8
    pub ends: Vec<Column>,
    /// S8
    pub digits: u32,
    /// S10. If there is any, there is one for each vertex and then each end.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub enclosures: Vec<Enclosure>,
}

impl SurfaceProof {
    pub fn version(&self) -> u64 {
        let smooth = self.vertices.iter().any(|vertex| vertex.smooth.is_some());
        if smooth || self.arrangement.is_some() || !self.enclosures.is_empty() { 2 } else { 1 }
    }
}

/// R5 to R11
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Decomposition {
    pub projection: Projection,
    pub strips: Vec<Strip>,
    pub lines: Vec<Line>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub subresultants: Vec<Subresultants>,
}

/// S2
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Chain {
    pub principal: Vec<Poly2>,
    pub members: Vec<Vec<Poly2>>,
}

/// S5
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Column {
    pub y: Interval,
    pub discs: Vec<Disc>,
}

/// S6
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct VertexLift {
    /// The variable of a derivative that vanishes at no point over the vertex.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub smooth: Option<usize>,
    pub zeros: Vec<Zero>,
    pub count: Descartes,
    pub walls: Vec<Dyadic>,
    pub points: Vec<LiftedPoint>,
    pub x: Interval,
    pub y: Interval,
    pub left: Vec<Column>,
    pub right: Vec<Column>,
}

/// S6 and S7
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LiftedPoint {
    pub disc: Disc,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub gradient: Option<[Vanishing; 2]>,
}

/// S10
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Enclosure {
    /// An end has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub x: Option<Interval>,
    pub y: Interval,
    pub z: Vec<Interval>,
}

/// S7
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Vanishing {
    Coefficients(Vec<Zero>),
    Gcd(Vec<Zero>),
}

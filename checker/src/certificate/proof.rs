//! The witnesses. The rule that reads each one is named beside it.

use serde::{Deserialize, Serialize};

use super::factor_proof;
use super::number::{Dyadic, Int};

/// Coefficients from the constant term up, without a final zero.
pub type Poly = Vec<Int>;
/// The coefficients of 1, y, y^2, ..., which are polynomials in x, without a final zero.
pub type Poly2 = Vec<Poly>;
pub type Interval = [Dyadic; 2];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Proof {
    Curve(CurveProof),
    Arrangement(super::arrangement_proof::ArrangementProof),
    Surface(super::surface_proof::SurfaceProof),
    Factorization(factor_proof::FactorProof),
    Set(super::set_proof::SetProof),
    Space(super::space_proof::SpaceProof),
    Radicals(super::radical_proof::RadicalProof),
}

impl Proof {
    /// The first format version that can state it.
    pub fn version(&self) -> u64 {
        match self {
            Self::Curve(proof) if proof.classification.is_some() => 2,
            Self::Curve(proof) => proof.factors.as_ref().map_or(1, |factors| factors.version()),
            Self::Surface(proof) => proof.version(),
            Self::Factorization(proof) => proof.version(),
            Self::Arrangement(_) | Self::Set(_) | Self::Space(_) | Self::Radicals(_) => 2,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CurveProof {
    /// R1
    pub frame: [[i32; 3]; 3],
    /// R1
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub reduction: Vec<(Poly2, u32)>,
    pub projection: Projection,
    pub strips: Vec<Strip>,
    pub lines: Vec<Line>,
    /// R13
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub infinity: Option<Separation>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub subresultants: Vec<Subresultants>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub axes: Vec<Axis>,
    /// R12
    pub digits: u32,
    /// R17
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub thom: Option<Roy>,
    /// M1 and M2
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub classification: Option<Classification>,
    pub euler: Euler,
    /// F10
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub factors: Option<factor_proof::FactorProof>,
}

/// R3 and R4
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Count {
    Descartes(Descartes),
    Sturm(Vec<String>),
}

/// R3
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Descartes {
    pub centre: Dyadic,
    pub scale: i32,
    pub below: Subdivision,
    pub above: Subdivision,
}

/// R3. A tree in preorder: `None` is a leaf, `Some((ratio, unit))` a split.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Subdivision {
    pub unit: i32,
    pub tree: Vec<Option<(Dyadic, i32)>>,
}

/// R5
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Projection {
    pub constant: Int,
    pub factors: Vec<Factor>,
    pub roots: Vec<Root>,
}

/// R5
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Factor {
    pub polynomial: Poly,
    pub exponent: u32,
    pub count: Count,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub divisors: Vec<Poly>,
}

/// R5
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Root {
    pub factor: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub divisor: Option<usize>,
    pub interval: Interval,
}

/// R6
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Strip {
    pub x: Dyadic,
    pub fibre: Separation,
}

/// R6
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Separation {
    pub levels: Vec<Dyadic>,
    pub count: Count,
}

/// R7, the adjacency witness of a critical line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Line {
    pub span: Interval,
    pub walls: Vec<Dyadic>,
    pub boxes: Vec<Option<PointBox>>,
    /// R10. Without it the line is a fold, R8.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fibre: Option<CriticalFibre>,
}

/// R7
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PointBox {
    pub left: Vec<Dyadic>,
    pub right: Vec<Dyadic>,
    /// R8 and R10
    pub thom: String,
    /// R10
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub disc: Option<Disc>,
    /// R11 and R12
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub singular: Option<Singularity>,
}

/// R9
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Disc {
    pub centre: Dyadic,
    pub radius: Dyadic,
}

/// R9
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Subresultants {
    pub with: Partner,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub modulo: Option<Poly>,
    pub principal: Vec<Poly>,
    pub member: Vec<Poly>,
}

/// R9
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Partner {
    Dx(usize),
    Dy(usize),
    Coordinate(usize),
    /// S3: a chain and an index.
    Principal(usize, usize),
    /// S3: a chain and a power of z.
    Coefficient(usize, usize),
    /// L6: another curve of the arrangement.
    Curve(usize),
    /// M2
    Hessian,
}

/// R9. A position in `subresultants`, or `None` if the partner vanishes on the whole line.
pub type Zero = Option<usize>;

/// R10
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CriticalFibre {
    pub gcd: usize,
    pub count: FibreCount,
}

/// R10
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum FibreCount {
    Descartes(Descartes),
    SturmHabicht { subresultants: usize, signs: String },
}

/// R11 and R12
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Singularity {
    pub multiplicity: usize,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub derivatives: Vec<Zero>,
    pub ratios: Vec<Ratio>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub zeros: Vec<Zero>,
}

/// R12
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ratio {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub axis: Option<usize>,
    pub root: usize,
    pub interval: Interval,
}

/// R12
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Axis {
    pub coordinate: usize,
    pub chart: usize,
    /// L7
    #[serde(default, skip_serializing_if = "is_first_curve")]
    pub curves: [usize; 2],
    pub projection: Projection,
}

fn is_first_curve(curves: &[usize; 2]) -> bool {
    *curves == [0, 0]
}

/// R14
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Euler {
    pub plane: [usize; 3],
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ovals: Vec<Sides>,
}

/// R14
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sides {
    pub inside: [usize; 3],
    pub outside: [usize; 3],
}

/// R17
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Roy {
    pub generic: Vec<usize>,
    pub lines: Vec<RoyLine>,
}

/// R17
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RoyLine {
    pub zeros: Vec<Vec<Zero>>,
    pub left: Vec<Disc>,
    pub right: Vec<Disc>,
}

/// M2
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Classification {
    pub cubes: Vec<Zero>,
}

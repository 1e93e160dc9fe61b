//! The witnesses for an arrangement of curves. The rule that reads each one is named beside it.

use serde::{Deserialize, Serialize};

use super::factor_proof::FactorProof;
use super::number::Dyadic;
use super::proof::{Axis, Disc, Euler, Poly2, Projection, Ratio, Separation, Zero};
use super::surface_proof::Decomposition;

/// L7, for a curve that is given by its factors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ArrangementProof {
    /// R1
    pub frame: [[i32; 3]; 3],
    /// R1
    pub reduction: Vec<(Poly2, u32)>,
    pub plane: Arrangement,
    /// R13
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub infinity: Option<Separation>,
    /// One for each singular point.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub points: Vec<Coordinates>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub axes: Vec<Axis>,
    /// R12
    pub digits: u32,
    pub euler: Euler,
    /// F10
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub factors: Option<FactorProof>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Arrangement {
    /// L1
    pub curves: Vec<Decomposition>,
    /// L2
    pub pairs: Vec<Projection>,
    pub strips: Vec<Strip>,
    pub lines: Vec<Line>,
}

/// L3
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Strip {
    pub x: Dyadic,
    pub levels: Vec<Dyadic>,
    /// The curve between each two levels.
    pub curves: Vec<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Line {
    /// L4 and L6: curves that are not critical here, each with a disc for each of its points.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub discs: Vec<(usize, Vec<Disc>)>,
    /// L6. Without it the line passes L4 or L5.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub common: Option<Vec<Zero>>,
}

/// R12
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Coordinates {
    pub ratios: Vec<Ratio>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub zeros: Vec<Zero>,
}

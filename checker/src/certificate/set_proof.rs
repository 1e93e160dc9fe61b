//! The witnesses for a set. The rule that reads each one is named beside it.

use serde::{Deserialize, Serialize};

use super::arrangement_proof::{Arrangement, Coordinates};
use super::proof::{Axis, Interval, Poly, Poly2};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SetProof {
    /// A2.
    pub frame: [[i32; 3]; 3],
    /// A2.
    pub basis: Vec<Poly2>,
    /// A2. For each polynomial of the formula, positions in the basis with their exponents.
    pub powers: Vec<Vec<(usize, u32)>>,
    /// A2.
    pub plane: Arrangement,
    /// A5. One for each component of dimension 1.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub heights: Vec<Height>,
    /// A5. One for each component of dimension 0.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub points: Vec<Coordinates>,
    /// A5.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub axes: Vec<Axis>,
    /// A5.
    pub digits: u32,
}

/// The y of a branch over the x of its strip.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Height {
    pub polynomial: Poly,
    pub interval: Interval,
}

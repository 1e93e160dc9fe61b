//! The witnesses for a factorization. The rule that reads each one is named beside it.

use serde::{Deserialize, Serialize};

use super::number::{Dyadic, Int};
use super::proof::{Interval, Poly};
use super::surface::Surface;
use super::surface_proof::{Decomposition, SurfaceProof};

/// Each term is the powers of the variables, and a coefficient that is a polynomial in the generator.
pub type Terms = Vec<([usize; 3], Poly)>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FactorProof {
    pub digits: u32,
    pub factors: Vec<RationalProof>,
}

impl FactorProof {
    pub fn version(&self) -> u64 {
        let version = |factor: &RationalProof| {
            let has_sums = factor.pair_fields.iter().chain([&factor.field]).any(|field| field.sums);
            match &factor.zeros {
                _ if has_sums || factor.norm.is_none() || !factor.conjugates.is_empty() => 2,
                Some(ZeroSet::Cone { .. } | ZeroSet::EvenPowers) => 2,
                Some(ZeroSet::Surface { proof, .. }) => proof.version(),
                Some(ZeroSet::Curve { .. }) | None => 1,
            }
        };
        self.factors.iter().map(version).max().unwrap_or(1)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RationalProof {
    /// F1
    pub polynomial: Terms,
    /// F1
    pub exponent: u32,
    /// F2
    pub field: Field,
    /// F3
    pub absolute: Terms,
    /// F3
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub norm: Option<Int>,
    /// F3
    pub weights: Vec<Int>,
    /// F3
    pub scale: Int,
    /// F4
    pub reduction: Reduction,
    /// F5
    pub mix: i32,
    /// F5
    pub pair_fields: Vec<Field>,
    /// F6
    pub real: Vec<RealProof>,
    /// F11
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub conjugates: Vec<Conjugate>,
    /// F8
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub zeros: Option<ZeroSet>,
}

/// F2
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Field {
    pub polynomial: Poly,
    pub prime: u32,
    pub power: u32,
    pub factors: Vec<Poly>,
    pub at: Int,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub sums: bool,
}

/// F4
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reduction {
    pub prime: u32,
    pub root: u32,
    pub base: [u32; 3],
    pub direction: [u32; 3],
    pub point: [u32; 3],
}

/// F6
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RealProof {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pair: Option<Pair>,
    pub interval: Interval,
    pub fine: Interval,
    pub decimals: Vec<Int>,
    /// F8
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bracket: Option<[[Dyadic; 3]; 2]>,
}

/// F5
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pair {
    pub field: usize,
    pub polynomial: Terms,
}

/// F11
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Conjugate {
    pub rectangle: [Interval; 2],
    pub centre: [Dyadic; 2],
    pub radius: Dyadic,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub decimals: Vec<Int>,
    /// F12
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub crossing: Option<Crossing>,
}

/// F12
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Crossing {
    pub point: [Dyadic; 3],
    pub radius: Dyadic,
    pub fixed: usize,
}

/// F8 and F13
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum ZeroSet {
    Curve { frame: [[i32; 3]; 3], plane: Box<Decomposition> },
    Surface { result: Box<Surface>, proof: Box<SurfaceProof> },
    Cone { frame: [[i32; 3]; 3], prime: u32, plane: Box<Decomposition> },
    EvenPowers,
}

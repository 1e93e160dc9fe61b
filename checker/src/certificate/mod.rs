//! The certificate as plain data. `certificates/FORMAT.md` gives the meaning of each field.

pub mod arrangement_proof;
pub mod claim;
pub mod factor_proof;
pub mod factorization;
pub mod number;
pub mod proof;
pub mod radical_proof;
pub mod set;
pub mod set_proof;
pub mod space_proof;
pub mod surface;
pub mod surface_proof;

use serde::{Deserialize, Serialize};

/// The value of [`Certificate::format`].
pub const FORMAT: &str = "harnack-certificate";
/// The newest format version that this checker knows.
pub const VERSION: u64 = 2;

/// A polynomial, a claim about its real zeros, and the witnesses that prove the claim.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    /// Always `harnack-certificate`.
    pub format: String,
    /// The format version.
    pub version: u64,
    /// The names of the coordinates, in order.
    pub variables: Vec<String>,
    /// The polynomial, or the formula of a set, in plain syntax.
    pub polynomial: String,
    /// What is claimed.
    pub result: claim::Claim,
    /// The witnesses. Their JSON form is stable; their Rust types are not.
    #[doc(hidden)]
    pub proof: proof::Proof,
}

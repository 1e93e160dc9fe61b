//! The witnesses for a text with radicals. The rule that reads each one is named beside it.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::Certificate;
use super::arrangement_proof::ArrangementProof;
use super::factor_proof::Field;
use super::number::Int;
use super::proof::{Interval, Poly, Poly2, Proof};
use super::set_proof::SetProof;

/// Polynomials in x and y, which are the coefficients of the powers of the field's generator.
pub type Piece = Vec<Poly2>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RadicalProof {
    /// N1
    pub field: Field,
    /// N1
    pub interval: Interval,
    /// N2. Polynomials in the generator, each with its denominator.
    pub values: Vec<(Poly, Int)>,
    pub geometry: Geometry,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Geometry {
    /// N3. The radicals cancel.
    Rational { polynomial: String, proof: Box<Proof> },
    /// N4 and N5
    Curve { pieces: Vec<Vec<Piece>>, powers: Vec<(usize, u32)>, proof: Box<ArrangementProof> },
    /// N4 and N6
    Set { pieces: Vec<Vec<Piece>>, proof: Box<SetProof> },
}

impl Certificate {
    /// The same claim about the expanded text, if it has radicals that cancel, and otherwise itself.
    #[doc(hidden)]
    pub fn without_radicals(&self) -> Cow<'_, Self> {
        let Proof::Radicals(RadicalProof {
            geometry: Geometry::Rational { polynomial, proof },
            ..
        }) = &self.proof
        else {
            return Cow::Borrowed(self);
        };
        let (format, variables, result) =
            (self.format.clone(), self.variables.clone(), self.result.clone());
        let (polynomial, proof) = (polynomial.clone(), (**proof).clone());
        Cow::Owned(Self { format, version: self.version, variables, polynomial, result, proof })
    }
}

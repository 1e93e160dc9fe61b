//! The witnesses for a text with radicals. The rule that reads each one is named beside it.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::Certificate;
use super::arrangement_proof::{Arrangement, ArrangementProof};
use super::factor_proof::{FactorProof, Field};
use super::factorization::Factorization;
use super::number::{Dyadic, Int};
use super::proof::{Descartes, Disc, Interval, Partner, Poly, Poly2, Proof, Zero};
use super::set_proof::{Height, SetProof};
use super::surface_proof::{Chain, Column, Poly3, Vanishing, VertexLift};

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
    /// N7 to N9
    Surface(Box<SurfaceProof>),
    /// N10. The factors of the norm, and a point and a direction.
    Factorization { result: Box<Factorization>, proof: FactorProof, line: [[i32; 3]; 2] },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SurfaceProof {
    /// N7
    pub frame: [[i32; 3]; 3],
    /// N7. Each factor is given by the coefficients of the powers of the generator.
    pub reduction: Vec<(Vec<Poly3>, u32)>,
    /// N7, for the derivatives in x, y and z.
    pub chains: [Chain; 3],
    /// N7. The norm of the discriminant is this times the powers of the curves.
    pub constant: Int,
    pub curves: Vec<(Poly2, u32)>,
    pub plane: Arrangement,
    /// N8. For some polynomials of the chains, their subresultants with the field's polynomial.
    pub norms: Vec<(Partner, Chain)>,
    /// N9, over the first level of the first strip.
    pub first: Sheets,
    /// N9
    pub edges: Vec<EdgeLift>,
    /// S6, S7 and N8
    pub vertices: Vec<(VertexLift, Vec<Test>)>,
    /// S8
    pub ends: Vec<Column>,
    pub digits: u32,
}

/// N8. A polynomial over the field vanishes at a point.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Test {
    /// It holds the generator.
    pub disc: Disc,
    pub vanishing: Vanishing,
}

/// N9
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sheets {
    pub discs: Vec<Disc>,
    pub count: Descartes,
}

/// N9
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EdgeLift {
    pub height: Height,
    pub span: Interval,
    pub zeros: Vec<Zero>,
    pub tests: Vec<Test>,
    pub count: Descartes,
    pub walls: Vec<Dyadic>,
    /// Each with a witness for the derivative in y, if it is singular and that is not evident.
    pub points: Vec<(Disc, Option<Vanishing>)>,
    /// Over the lower and the upper end of the span.
    pub sides: [Sheets; 2],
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

//! The rules for coefficients in a real number field, and N3, for radicals that cancel.

mod curve;
mod edge;
mod factor;
mod field;
mod numbers;
mod pieces;
mod restriction;
mod set;
mod surface;
mod text;
mod zeros;

use num_bigint::Sign;

use crate::algebra::sparse;
use crate::certificate::Certificate;
use crate::certificate::claim::Claim;
use crate::certificate::proof::Proof;
use crate::certificate::radical_proof::{Geometry, RadicalProof};
use crate::parse::{self, Quotient};
use crate::rejection::{Result, Rule};
use crate::set::formula::Formula;
use crate::work::Work;
use field::Algebraic;
use numbers::Numbers;

const N3: Rule = Rule("N3");
const R18: Rule = Rule("R18");

/// N1 to N10, where `replay` checks a certificate without radicals. For N6 it returns which strata are inside.
pub fn verify(
    certificate: &Certificate,
    proof: &RadicalProof,
    replay: fn(&Certificate, Work) -> Result<()>,
    work: Work,
) -> Result<Vec<bool>> {
    let (reader, text) = (Reader::new(certificate, proof, work)?, &certificate.polynomial);
    match (&certificate.result, &proof.geometry) {
        (claim, Geometry::Rational { polynomial, proof }) => {
            let is_nested = matches!(**proof, Proof::Radicals(_));
            R18.require(!is_nested, "a proof with radicals holds another")?;
            reader.cancels(text, polynomial, claim)?;
            replay(&certificate.without_radicals(), work)?;
        }
        (
            Claim::ProjectiveCurve(claim) | Claim::AffineCurve(claim),
            Geometry::Curve { pieces, powers, proof },
        ) => {
            let derived = curve::derive(&reader, text, (pieces, powers), proof, &claim.located)?;
            R18.derives(claim, &derived)?;
        }
        (Claim::Surface(claim), Geometry::Surface(proof)) => {
            surface::verify(&reader, text, claim, proof)?
        }
        (Claim::Factorization(claim), Geometry::Factorization { result, proof, line }) => {
            factor::verify(&reader, text, claim, (result, proof), line)?
        }
        (Claim::Set(claim), Geometry::Set { pieces, proof }) => {
            return set::verify(&reader, text, claim, pieces, proof);
        }
        _ => return Err(R18.broken("the result and the proof are of different kinds")),
    }
    Ok(Vec::new())
}

/// Reads the texts of a certificate that has passed N1.
pub struct Reader<'a> {
    numbers: Numbers<'a>,
    variables: &'a [String],
    projective: bool,
}

impl<'a> Reader<'a> {
    pub fn new(certificate: &'a Certificate, proof: &RadicalProof, work: Work<'a>) -> Result<Self> {
        parse::check_names(&certificate.variables)?;
        let projective = matches!(certificate.result, Claim::ProjectiveCurve(_));
        Ok(Self {
            numbers: Numbers::new(proof, work)?,
            variables: &certificate.variables,
            projective,
        })
    }

    /// N2. For a projective curve, a polynomial without the third variable is made homogeneous.
    fn polynomial(&self, text: &str) -> Result<Algebraic> {
        let read = text::polynomial(text, self.variables, &self.numbers)?;
        Ok(if self.projective { read.homogenised() } else { read })
    }

    fn formula(&self, text: &str) -> Result<Formula<Algebraic>> {
        Formula::read_with(text, self.variables, self, self.numbers.field.work)
    }

    /// N3. The text with radicals says what the one without them does.
    fn cancels(&self, text: &str, plain: &str, claim: &Claim) -> Result<()> {
        let work = self.numbers.field.work;
        let is_same = match claim {
            Claim::Set(_) => {
                self.formula(text)?
                    == Formula::read(plain, self.variables, work)?.map(Algebraic::from)
            }
            _ => self.polynomial(text)? == parse::polynomial(plain, self.variables, work)?.into(),
        };
        N3.require(is_same, "the text without radicals is another one")
    }

    pub fn is_same_formula(&self, [a, b]: [&str; 2]) -> Result<bool> {
        Ok(self.formula(a)? == self.formula(b)?)
    }

    /// If the given polynomial is a multiple of the certificate's own, two rational ones that stand in for
    /// them. These have the same monomials, and a ratio that is 1, or negative, just if the true one is.
    pub fn stand_ins(
        &self,
        own: &str,
        given: &str,
        homogenise: bool,
    ) -> Result<Option<[Quotient; 2]>> {
        let (own, given) =
            (self.polynomial(own)?, text::polynomial(given, self.variables, &self.numbers)?);
        let given = if homogenise { given.homogenised() } else { given };
        let Some(sign) = self.numbers.field.ratio(&own, &given)? else { return Ok(None) };
        let ratio = if sign == Sign::Minus { -1 } else { 1 + i32::from(own != given) };
        let terms = |c: i32| sparse::merged(own.support().map(|powers| (powers, c.into())));
        Ok(Some([1, ratio].map(|c| Quotient(terms(c), 1.into()))))
    }
}

impl crate::set::formula::Syntax<Algebraic> for Reader<'_> {
    fn read(&self, text: &str) -> Result<Algebraic> {
        self.polynomial(text)
    }

    fn is_constant(&self, polynomial: &Algebraic) -> bool {
        polynomial.degree() == 0
    }
}

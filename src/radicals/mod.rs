//! From a text with radicals to its certificate. The rules are those of `certificates/radicals.md`.

mod curve;
mod edge;
mod factor;
pub(crate) mod pieces;
mod projection;
pub(crate) mod restriction;
mod set;
mod surface;

use harnack_check::certificate::proof::Proof;
use harnack_check::certificate::radical_proof::{Geometry, RadicalProof};

use crate::curve::witness;
use crate::field::{Element, Field, Radicals, cleared, denominator};
use crate::{Certificate, Claim, Error, Formula, Options, Polynomial};

pub fn curve(
    polynomial: &Polynomial,
    radicals: &Radicals,
    options: &Options,
) -> Result<Certificate, Error> {
    cancelled(crate::curve, polynomial, radicals, options).unwrap_or_else(|| {
        let flags =
            [("thom", options.thom), ("classify", options.classify), ("factors", options.factors)];
        match flags.iter().find(|(_, is_set)| *is_set) {
            Some((name, _)) => Err(irrational(&format!("`{name}` is"))),
            None => curve::solve(polynomial, radicals, options),
        }
    })
}

pub fn surface(
    polynomial: &Polynomial,
    radicals: &Radicals,
    options: &Options,
) -> Result<Certificate, Error> {
    cancelled(crate::surface, polynomial, radicals, options)
        .unwrap_or_else(|| surface::solve(polynomial, radicals, options))
}

pub fn factor(
    polynomial: &Polynomial,
    radicals: &Radicals,
    options: &Options,
) -> Result<Certificate, Error> {
    cancelled(crate::factor, polynomial, radicals, options)
        .unwrap_or_else(|| factor::solve(polynomial, radicals, options))
}

pub fn set(
    formula: &Formula,
    radicals: &Radicals,
    options: &Options,
) -> Result<Certificate, Error> {
    match formula.without_radicals() {
        Some(plain) => crate::set(&plain, options).map(|it| wrapped(it, radicals)),
        None if formula.variables().len() > 2 => Err(irrational("sets in space are")),
        None => set::solve(formula, radicals, options),
    }
}

/// N3. `None` if some coefficient is irrational.
fn cancelled(
    solver: fn(&Polynomial, &Options) -> Result<Certificate, Error>,
    polynomial: &Polynomial,
    radicals: &Radicals,
    options: &Options,
) -> Option<Result<Certificate, Error>> {
    Some(solver(&polynomial.without_radicals()?, options).map(|it| wrapped(it, radicals)))
}

fn irrational(subject: &str) -> Error {
    Error::Declined(format!(
        "{subject} for rational coefficients only, and the radicals here do not cancel; \
         a decimal in their place would give another polynomial, perhaps of another shape"
    ))
}

fn wrapped(
    Certificate { variables, polynomial, result, proof, .. }: Certificate,
    radicals: &Radicals,
) -> Certificate {
    let geometry = Geometry::Rational { polynomial, proof: Box::new(proof) };
    certificate(radicals, &radicals.field, &variables, result, geometry)
}

/// `field` is that of the radicals, with the interval that the geometry needs.
fn certificate(
    radicals: &Radicals,
    field: &Field,
    variables: &[String],
    result: Claim,
    geometry: Geometry,
) -> Certificate {
    let value = |value: &Element| {
        let below = denominator([value]);
        (witness::poly(&cleared(value, &below)), witness::int(&below.into()))
    };
    let proof = RadicalProof {
        field: crate::factor::irreducible::field(field.generator.polynomial()),
        interval: witness::interval(field.generator.lo(), field.generator.hi()),
        values: radicals.values.iter().map(value).collect(),
        geometry,
    };
    witness::certificate(&radicals.text, variables, result, Proof::Radicals(proof))
}

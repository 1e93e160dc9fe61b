//! The rules for sets in the plane, and A6, which puts their conclusions together.

mod basis;
mod components;
pub mod formula;
mod samples;
mod strata;

use num_bigint::Sign;

use crate::certificate::set::{Component, Set};
use crate::certificate::set_proof::SetProof;
use crate::location::locate;
use crate::parse;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};
use basis::Basis;
use formula::Formula;
use samples::Samples;
use strata::Strata;

const A6: Rule = Rule("A6");

/// A1 to A6. Derives the result, compares it with the claim, and returns which strata are inside.
pub fn verify(
    text: &str,
    variables: &[String],
    claim: &Set,
    proof: &SetProof,
    work: Work,
) -> Result<Vec<bool>> {
    let formula = Formula::read(text, variables, work)?;
    A6.equal("the number of `polynomials`", claim.polynomials.len(), formula.polynomials.len())?;
    each("polynomial", claim.polynomials.iter().zip(&formula.polynomials), |_, (stated, own)| {
        let is_same = !stated.contains('=') && parse::polynomial(stated, variables, work)? == *own;
        A6.require(is_same, "it is not that of the formula")
    })?;
    let (basis, topology) = Basis::check(&formula.polynomials, proof, work)?;
    let strata = Strata::new(&topology)?;

    let powers = proof.powers.iter().map(Vec::len).sum::<usize>();
    work.spend((strata.cells.len() as u64).saturating_mul((text.len() + powers) as u64))?;
    let inside =
        Vec::from_iter(strata.signs.iter().map(|signs| formula.holds(&basis.signs(signs))));
    let (found, component_of) = components::components(&inside, &strata.adjacent);
    let mut samples = Samples::new(&topology, proof)?;
    // The lengths come first, so that no more signs are derived than the certificate states.
    A6.equal("the number of `components`", claim.components.len(), found.len())?;
    let components = each("component", &found, |i, component| {
        A6.equal("the number of `signs`", claim.components[i].signs.len(), proof.powers.len())?;
        let (cell, signs) = (strata.cells[component.first], &strata.signs[component.first]);
        let number = |sign| i8::from(sign == Sign::Plus) - i8::from(sign == Sign::Minus);
        Ok(Component {
            dimension: cell.dimension(),
            betti: vec![1, component.holes],
            bounded: component.bounded,
            open: component.open,
            closed: component.closed,
            sample: samples.of(cell)?,
            signs: basis.signs(signs).into_iter().map(number).collect(),
        })
    })?;
    let places = each("point", &claim.locate, |_, stated| locate(&topology, stated))?;
    let derived = Set {
        dimension: components.first().map_or(-1, |component| component.dimension),
        betti: vec![found.len(), found.iter().map(|component| component.holes).sum()],
        bounded: found.iter().all(|component| component.bounded),
        polynomials: claim.polynomials.clone(),
        components,
        defining_polynomials: samples.finish(variables)?,
        located: places.iter().map(|it| component_of[strata.position(it.place)]).collect(),
        locate: places.into_iter().map(|it| it.point).collect(),
    };
    A6.derives(claim, &derived).map(|()| inside)
}

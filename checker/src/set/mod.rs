//! The rules for sets in the plane.

pub mod basis;
pub mod components;
pub mod formula;
pub mod result;
mod samples;
pub mod strata;

use crate::algebra::{poly2, sparse};
use crate::arrangement;
use crate::certificate::set::Set;
use crate::certificate::set_proof::SetProof;
use crate::curve::frame::require_affine;
use crate::curve::topology::Topology;
use crate::location::locate;
use crate::rejection::Result;
use crate::work::{Work, each};
use basis::{A2, Basis};
use formula::{Formula, Plain};
use result::A6;
use samples::Samples;
use strata::Strata;

/// A1 to A6. Derives the result, compares it with the claim, and returns which strata are inside.
pub fn verify(
    text: &str,
    variables: &[String],
    claim: &Set,
    proof: &SetProof,
    work: Work,
) -> Result<Vec<bool>> {
    let formula = result::formula(text, (variables, 2), claim, &Plain(variables, work), work)?;
    require_affine(&proof.frame, A2)?;
    let curves = each("basis", &proof.basis, |_, stated| poly2::read(stated, A2))?;
    let terms = Vec::from_iter(curves.chunks(1).map(sparse::from_dense));
    let basis = Basis::check(&formula.polynomials, (proof.frame, 2), &terms, &proof.powers, work)?;
    let plane = arrangement(proof, work)?;
    compare((text, variables), (&formula, &basis), (&plane, &Strata::new(&plane)?), claim, proof)
}

/// That of the basis, in an affine frame.
pub fn arrangement<'a>(proof: &SetProof, work: Work<'a>) -> Result<Topology<'a>> {
    require_affine(&proof.frame, A2)?;
    let curves = each("basis", &proof.basis, |_, stated| poly2::read(stated, A2))?;
    arrangement::check(curves, (proof.frame, false), &proof.plane, None, &Default::default(), work)
}

/// A4 to A6, where the strata have the signs of the elements that the basis refers to.
pub fn compare<P: Ord>(
    (text, variables): (&str, &[String]),
    (formula, basis): (&Formula<P>, &Basis),
    (topology, strata): (&Topology, &Strata),
    claim: &Set,
    proof: &SetProof,
) -> Result<Vec<bool>> {
    let work = topology.work;
    let powers = proof.powers.iter().map(Vec::len).sum::<usize>();
    work.spend((strata.cells.len() as u64).saturating_mul((text.len() + powers) as u64))?;
    let inside =
        Vec::from_iter(strata.signs.iter().map(|signs| formula.holds(&basis.signs(signs))));
    let (found, component_of) = components::components(&inside, &strata.adjacent);
    let mut samples = Samples::new(topology, proof)?;
    let mut derived = result::set(claim, 2, &found, |_, component| {
        let cell = strata.cells[component.first];
        let signs = basis.signs(&strata.signs[component.first]);
        Ok((cell.dimension(), vec![1, component.holes], samples.of(cell)?, signs))
    })?;
    let places = each("point", &claim.locate, |_, stated| locate(topology, stated))?;
    derived.defining_polynomials = samples.finish(variables)?;
    (derived.located, derived.locate) =
        places.into_iter().map(|it| (component_of[strata.position(it.place)], it.point)).unzip();
    A6.derives(claim, &derived).map(|()| inside)
}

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
use crate::location::locate;
use crate::rejection::Result;
use crate::work::{Work, each};
use basis::{A2, Basis};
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
    let formula = result::formula(text, (variables, 2), claim, work)?;
    require_affine(&proof.frame, A2)?;
    let curves = each("basis", &proof.basis, |_, stated| poly2::read(stated, A2))?;
    let terms = Vec::from_iter(curves.iter().map(|b| sparse::from_dense(std::slice::from_ref(b))));
    let basis = Basis::check(&formula.polynomials, (proof.frame, 2), &terms, &proof.powers, work)?;
    let (frame, partners) = ((proof.frame, false), Default::default());
    let topology = arrangement::check(curves, frame, &proof.plane, None, &partners, work)?;
    let strata = Strata::new(&topology)?;

    let powers = proof.powers.iter().map(Vec::len).sum::<usize>();
    work.spend((strata.cells.len() as u64).saturating_mul((text.len() + powers) as u64))?;
    let inside =
        Vec::from_iter(strata.signs.iter().map(|signs| formula.holds(&basis.signs(signs))));
    let (found, component_of) = components::components(&inside, &strata.adjacent);
    let mut samples = Samples::new(&topology, proof)?;
    let mut derived = result::set(claim, 2, &found, |_, component| {
        let cell = strata.cells[component.first];
        let signs = basis.signs(&strata.signs[component.first]);
        Ok((cell.dimension(), vec![1, component.holes], samples.of(cell)?, signs))
    })?;
    let places = each("point", &claim.locate, |_, stated| locate(&topology, stated))?;
    derived.defining_polynomials = samples.finish(variables)?;
    (derived.located, derived.locate) =
        places.into_iter().map(|it| (component_of[strata.position(it.place)], it.point)).unzip();
    A6.derives(claim, &derived).map(|()| inside)
}

//! The rules for sets in space, and B1 and B8, which begin and end them.

mod cells;
mod cylinders;
mod eliminant;
mod graph;
mod intersection;
mod location;
mod meeting;
mod pair;
mod samples;
mod surfaces;

use std::ops::Range;

use crate::algebra::{poly2, poly3, sparse};
use crate::certificate::set::Set;
use crate::certificate::space_proof::{Lift, SpaceProof};
use crate::curve::common::Partners;
use crate::reduction::{IDENTITY, adjugate};
use crate::rejection::{Result, Rule};
use crate::set::basis::Basis;
use crate::set::components::components;
use crate::set::formula::Plain;
use crate::set::result::{self, A6};
use crate::set::strata::Strata;
use crate::work::{Work, each};
use cells::Cells;
use samples::Samples;

const B1: Rule = Rule("B1");

/// B1 to B8. Derives the result, and compares it with the claim.
pub fn verify(
    text: &str,
    variables: &[String],
    claim: &Set,
    proof: &SpaceProof,
    work: Work,
) -> Result<()> {
    let formula = result::formula(text, (variables, 3), claim, &Plain(variables, work), work)?;
    B1.require(adjugate(&proof.frame).1 != 0, "the frame is singular")?;
    let surfaces = each("surface", &proof.surfaces, |_, stated| {
        let f = poly3::read(stated, B1)?;
        let is_upright = f.len() > 1 && poly2::total_degree(&f[f.len() - 1]) == 0;
        B1.expect(
            is_upright.then_some(f),
            "it has no z, or its leading coefficient is not constant",
        )
    })?;
    let curves = each("curve", &proof.curves, |_, stated| poly2::read(stated, B1))?;
    let elements = surfaces.iter().map(Vec::as_slice).chain(curves.chunks(1));
    let elements = Vec::from_iter(elements.map(sparse::from_dense));
    let basis =
        Basis::check(&formula.polynomials, (proof.frame, 3), &elements, &proof.powers, work)?;
    let confined = |to: Range<usize>| {
        let may_leave = formula.may_hold(&basis.signs_off(to));
        B1.require(!may_leave, "the formula may hold off the cells that are lifted")
    };

    let chains = match &proof.lift {
        Lift::Surfaces(stated) => {
            if stated.lifted != surfaces.len() {
                confined(0..stated.lifted)?;
            }
            surfaces::chains(&surfaces, &curves, stated, work)?
        }
        Lift::Intersection(stated) => {
            confined(0..1).and(confined(1..2))?;
            vec![intersection::chain(&surfaces, &curves, stated, work)?]
        }
    };
    let mut partners = Partners::default();
    chains.iter().for_each(|chain| chain.introduce(&mut partners));
    // Each curve gets a copy of the list of partners.
    work.keep(
        curves.len() * chains.iter().map(|it| it.h.len() + it.principal.len()).sum::<usize>(),
        0,
    )?;
    let plane =
        crate::arrangement::check(curves, (IDENTITY, false), &proof.plane, None, &partners, work)
            .map_err(|rejection| rejection.within("plane"))?;
    let cylinders = match &proof.lift {
        Lift::Surfaces(stated) => surfaces::lift(&surfaces, &chains, &plane, stated)?,
        Lift::Intersection(stated) => intersection::lift(&surfaces, &chains, &plane, stated)?,
    };

    let strata = Strata::new(&plane)?;
    let cells = Cells::new(&plane, &strata, &cylinders)?;
    let signs = |cell: usize| {
        let (stratum, height) = cells.all[cell];
        basis.signs(&[&cylinders.cells[stratum][height][..], &strata.signs[stratum]].concat())
    };
    let size = text.len() + elements.len() + proof.powers.iter().map(Vec::len).sum::<usize>();
    work.spend((cells.all.len() as u64).saturating_mul(size as u64))?;
    let inside = Vec::from_iter((0..cells.all.len()).map(|cell| formula.holds(&signs(cell))));
    let (found, component_of) = components(&inside, &cells.adjacent());
    let euler = cells.euler(&component_of, found.len());

    let mut samples = Samples::new(&plane, &strata, &cylinders, &surfaces, proof)?;
    let mut derived = result::set(claim, 3, &found, |i, component| {
        let loops = usize::try_from(1 + component.holes as i64 - euler[i]).ok();
        let betti = vec![1, A6.expect(loops, "a Betti number is negative")?, component.holes];
        let first = component.first;
        Ok((cells.dimensions[first], betti, samples.of(cells.all[first])?, signs(first)))
    })?;
    if derived.dimension == 1 {
        derived.graph =
            Some(graph::graph(&cells, &component_of, |cell| samples.of(cells.all[cell]))?);
    }
    derived.defining_polynomials = samples.finish(variables)?;
    let places = each("point", &claim.locate, |_, stated| {
        let (point, place, height) = location::locate(&plane, &surfaces, proof, stated)?;
        Ok((component_of[cells.numbers[strata.position(place)][height]], point))
    })?;
    (derived.located, derived.locate) = places.into_iter().unzip();
    A6.derives(claim, &derived)
}

//! F10. The real factors on which the edges and the singular points of a curve lie.

use super::order::vanishing;
use crate::certificate::factor_proof::FactorProof;
use crate::certificate::factorization::Labels;
use crate::curve::topology::Topology;
use crate::parse::Quotient;
use crate::rejection::{Result, Rule};
use crate::surface::space::image;
use crate::work::each;

const F10: Rule = Rule("F10");

/// F10. The derived labels, with the stated factorization, which has passed.
pub fn labels(
    polynomial: &Quotient,
    variables: &[String],
    plane: &Topology,
    (claim, proof): (Option<&Labels>, Option<&FactorProof>),
) -> Result<Option<Box<Labels>>> {
    let (Topology { matrix: frame, cells, graph, .. }, work) = (plane, plane.work);
    let together = claim.is_some() == proof.is_some();
    F10.require(together, "only one of the result and the proof has `factors`")?;
    let Some((Labels { factorization, .. }, proof)) = claim.zip(proof) else { return Ok(None) };
    let reals = super::verify(polynomial, variables, factorization, proof, work)?;
    let sites = plane.plane_sites();
    let edges = each("edge", &graph.first_branches, |_, &branch| {
        let sides = cells.sides[branch].map(|sector| image(frame, &sites.samples[sector]));
        let changes = each("real factor", &reals, |_, real| {
            let sign =
                |side| F10.expect(real.on_ball.sign(side, work)?, "it has no sign at a sample");
            Ok(sign(&sides[0])? != sign(&sides[1])?)
        })?;
        let changing: Vec<_> = (0..reals.len()).filter(|&i| changes[i]).collect();
        F10.equal("the number of factors that change sign", changing.len(), 1)?;
        Ok(changing[0])
    })?;
    let points = vanishing(&reals, frame, 1, &sites.singular, work)?;
    Ok(Some(Box::new(Labels { factorization: factorization.clone(), edges, points })))
}

//! F10. The real factors on which the edges and the singular points of a curve lie.

use super::order::vanishing;
use crate::certificate::factor_proof::FactorProof;
use crate::certificate::factorization::Labels;
use crate::curve::Topology;
use crate::parse::Quotient;
use crate::rejection::{Result, Rule};
use crate::surface::space::image;
use crate::work::{Work, each};

const F10: Rule = Rule("F10");

/// F10. The derived labels, with the stated factorization, which has passed.
pub fn labels(
    polynomial: &Quotient,
    variables: &[String],
    Topology { plane, graph, .. }: &Topology,
    (claim, proof): (Option<&Labels>, Option<&FactorProof>),
    work: Work,
) -> Result<Option<Box<Labels>>> {
    let together = claim.is_some() == proof.is_some();
    F10.require(together, "only one of the result and the proof has `factors`")?;
    let Some((Labels { factorization, .. }, proof)) = claim.zip(proof) else { return Ok(None) };
    let reals = super::verify(polynomial, variables, factorization, proof, work)?;
    let (frame, sites) = (&plane.curve.frame.matrix, plane.plane_sites());

    // The sector below branch b of strip i is b + i. Edges are numbered by first branches.
    let strips = plane.strips.iter().enumerate();
    let strip_of_branch = strips.flat_map(|(i, strip)| vec![i; strip.branches()]);
    let mut sectors = Vec::new();
    for (b, (i, &edge)) in strip_of_branch.zip(&graph.edge_of_branch).enumerate() {
        sectors.extend((edge == sectors.len()).then_some(b + i));
    }
    let edges = each("edge", sectors, |_, below| {
        let sides = [below, below + 1].map(|sector| image(frame, &sites.samples[sector]));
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

//! L7. A curve as the arrangement of its factors.

use super::{propagated, sign_below};
use crate::algebra::sparse::{self, Sparse};
use crate::certificate::arrangement_proof::ArrangementProof;
use crate::certificate::claim;
use crate::curve::coordinates::Charts;
use crate::curve::frame::{moved, raised};
use crate::curve::topology::Topology;
use crate::reduction::factors;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const L7: Rule = Rule("L7");

/// L1 to L7, and the fields of the result that follow from them.
pub fn derive<'a>(
    polynomial: &Sparse,
    variables: &[String],
    projective: bool,
    proof: &ArrangementProof,
    work: Work<'a>,
) -> Result<(Topology<'a>, claim::Curve)> {
    let g = moved(polynomial, variables.len(), projective, proof.frame, work)?;
    let factors = factors(&g, &raised(&proof.reduction), L7, work)?;
    let factors = factors.into_iter().map(|f| sparse::planar(f, work)).collect::<Result<_>>()?;
    let (frame, infinity) = ((proof.frame, projective), proof.infinity.as_ref());
    let plane = super::check(factors, frame, &proof.plane, infinity, &Default::default(), work)?;

    L7.equal("the number of `points`", proof.points.len(), plane.singular.len())?;
    let mut charts = Charts::new(&plane, &proof.axes, proof.digits)?;
    let coordinates = each("singular point", &proof.points, |i, stated| {
        charts.coordinates(i, &stated.ratios, &stated.zeros)
    })?;
    let signs = propagated(&plane, sign_below(&sparse::planar(g, work)?), |sign, curve| {
        *sign = if proof.reduction[curve].1 % 2 == 1 { -*sign } else { *sign };
    });
    let sign =
        |(strip, level): (usize, usize)| Ok(signs[plane.cells.starts[strip] + strip + level]);
    let texts = charts.defining_polynomials(variables)?;
    let derived = plane.claim(coordinates, texts, sign, &proof.euler)?;
    Ok((plane, derived))
}

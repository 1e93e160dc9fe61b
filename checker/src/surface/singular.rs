//! S7. Which points over a vertex are singular.

use super::column::Base;
use super::lift::Surface;
use super::section::Stack;
use super::vertex::Vertex;
use super::{Lift, Point};
use crate::algebra::{ball::horner, pellet::Disc, poly3};
use crate::certificate::surface_proof::{Vanishing, VertexLift};
use crate::rejection::{Result, Rule};
use crate::work::each;

const S7: Rule = Rule("S7");

/// S6 and S7. The points over a singular point of the projection curve.
pub(super) fn points(
    vertex: &Vertex,
    surface: &Surface,
    stacks: &[Stack],
    stated: &VertexLift,
) -> Result<Lift> {
    let fibre = vertex.fibre(surface, stated)?;
    // The singular set is closed, and near a nonsingular point the surface is a disc.
    let mut evident = vec![true; fibre.roots.len()];
    fibre.arrivals.iter().flatten().for_each(|&point| evident[point] = false);
    for (base, points) in vertex.around().into_iter().zip(&fibre.arrivals) {
        if let Base::Edge(edge) = base {
            points.iter().zip(&stacks[edge].singular).for_each(|(&point, s)| evident[point] |= s);
        }
    }
    let points =
        each("point", fibre.roots.iter().zip(&stated.points), |i, ((disc, m), stated)| {
            let singular =
                decide(vertex, surface, (disc, *m), evident[i], stated.gradient.as_ref())?;
            let [x, y] = vertex.bounds();
            Ok(Point { bounds: [x, y, disc.ends()], m: *m, singular })
        })?;
    Ok(Lift { points, arrivals: fibre.arrivals })
}

/// S7. Whether the root of multiplicity `m` in the disc is a singular point of the surface. That is
/// `evident` if a singular segment ends at it, or nothing does.
fn decide(
    vertex: &Vertex,
    &Surface { chains, work, .. }: &Surface,
    (disc, m): (&Disc, usize),
    evident: bool,
    gradient: Option<&[Vanishing; 2]>,
) -> Result<bool> {
    if let Some(gradient) = gradient {
        S7.require(m > 1, "a simple root has a `gradient`")?;
        each("derivative", gradient, |v, witness| {
            vertex.shares_root(&chains[v], 0, disc, witness, S7)
        })?;
        return Ok(true);
    }
    if evident || m == 1 {
        return Ok(evident);
    }
    for chain in &chains[..2] {
        let h = poly3::over(&chain.h, &vertex.ball(), work)?;
        if horner(&h, &disc.ball(), work)?.sign().is_some() {
            return Ok(false);
        }
    }
    Err(S7.broken("it has no `gradient`, and no derivative has a sign"))
}

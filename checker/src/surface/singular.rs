//! S7. Which points over a vertex are singular.

use super::chain::{Chain, Foot};
use super::column::Base;
use super::lift::Surface;
use super::section::Stack;
use super::vertex::{Fibre, Vertex};
use super::{Lift, Point};
use crate::algebra::{ball::horner, pellet::Disc};
use crate::certificate::surface_proof::{Vanishing, VertexLift};
use crate::curve::cells::Classes;
use crate::curve::graph::Dart;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const S7: Rule = Rule("S7");

/// S6 and S7. The points over a singular point of the projection curve.
pub fn points(
    (vertex, foot): (&Vertex, &dyn Foot),
    surface: &Surface,
    stacks: &[Stack],
    stated: &VertexLift,
) -> Result<Lift> {
    let fibre = vertex.fibre(foot, surface, stated)?;
    // The singular set is closed, and near a nonsingular point the surface is a disc.
    let mut evident = vec![true; fibre.roots.len()];
    fibre.arrivals.iter().flatten().for_each(|&point| evident[point] = false);
    for (base, points) in vertex.around().into_iter().zip(&fibre.arrivals) {
        if let Base::Edge(edge) = base {
            points.iter().zip(&stacks[edge].singular).for_each(|(&point, s)| evident[point] |= s);
        }
    }
    if surface.chain().packing.is_some() {
        let pieces = link_components(vertex.darts(), stacks, &fibre);
        evident.iter_mut().zip(pieces).for_each(|(evident, count)| *evident |= count > 1);
    }
    let points =
        each("point", fibre.roots.iter().zip(&stated.points), |i, ((disc, m), stated)| {
            let singular = decide(
                foot,
                &surface.chains[..2],
                (disc, *m),
                evident[i],
                stated.gradient.as_ref().map(|it| &it[..]),
                surface.work,
            )?;
            let [x, y] = vertex.bounds();
            Ok(Point { bounds: [x, y, disc.ends()], m: *m, singular })
        })?;
    Ok(Lift { points, arrivals: fibre.arrivals })
}

/// For each point, the number of connected components of the surface on a small sphere about it. The
/// segments that end there are joined by the sheets over the corners between the darts.
fn link_components(darts: &[Dart], stacks: &[Stack], fibre: &Fibre) -> Vec<usize> {
    let (mut starts, mut joined) = (vec![0], Vec::new());
    fibre.arrivals.iter().for_each(|own| starts.push(starts[starts.len() - 1] + own.len()));
    let left = |dart: Dart| &stacks[dart.edge].landings[usize::from(dart.is_backward)];
    for (i, &dart) in darts.iter().enumerate() {
        let next = (i + 1) % darts.len();
        let sheets = left(dart).iter().zip(left(darts[next].reversed()));
        joined.extend(sheets.map(|(a, b)| [starts[i] + a, starts[next] + b]));
    }
    let (classes, mut counts, mut seen) =
        (Classes::new(starts[starts.len() - 1], joined), vec![0; fibre.roots.len()], 0);
    for (&class, &point) in classes.of.iter().zip(fibre.arrivals.iter().flatten()) {
        if class == seen {
            (counts[point], seen) = (counts[point] + 1, seen + 1);
        }
    }
    counts
}

/// S7. Whether the root of multiplicity `m` in the disc is a singular point of the surface. That is
/// `evident` if a singular segment ends at it, or nothing does. `gradient` has a witness for each chain.
pub fn decide(
    foot: &dyn Foot,
    chains: &[Chain],
    (disc, m): (&Disc, usize),
    evident: bool,
    gradient: Option<&[Vanishing]>,
    work: Work,
) -> Result<bool> {
    if let Some(gradient) = gradient {
        S7.require(m > 1, "a simple root has a `gradient`")?;
        each("derivative", gradient, |v, witness| {
            chains[v].shares_root(foot, disc, witness, S7, work)
        })?;
        return Ok(true);
    }
    if evident || m == 1 {
        return Ok(evident);
    }
    for chain in chains {
        let h = chain.over(&chain.h, &foot.ball(), work)?;
        if horner(&h, &disc.ball(), work)?.sign().is_some() {
            return Ok(false);
        }
    }
    Err(S7.broken("it has no `gradient`, and no derivative has a sign"))
}

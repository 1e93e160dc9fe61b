//! S5. The points of the surface over one point of a branch or of a region.

use super::lift::{Segments, Surface};
use crate::algebra::ball::Ball;
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::pellet::Disc;
use crate::algebra::{poly::crosses, poly2};
use crate::certificate::{proof, surface_proof};
use crate::curve::topology::Topology;
use crate::rejection::{Result, Rule};
use crate::work::each;

const S5: Rule = Rule("S5");

/// What a column belongs to.
#[derive(Clone, Copy)]
pub enum Base {
    Edge(usize),
    Region(usize),
}

/// S5. If `y` holds just one branch of the edge over `x`, or lies in the region, the i-th disc
/// holds the point of the i-th segment or sheet. The last list has their multiplicities.
pub fn column(
    surface: &Surface,
    base: Base,
    x: &Dyadic,
    stated: &surface_proof::Column,
) -> Result<(Interval, Vec<Disc>, Vec<usize>)> {
    let y = Interval::read(&stated.y, S5, surface.work)?;
    if let Base::Edge(edge) = base {
        let Topology { curves, curve_of_branch, graph, .. } = surface.plane;
        let own = &curves[curve_of_branch[graph.first_branches[edge]]];
        let g = poly2::fibre(&own.curve.frame.f, x, surface.work)?;
        let opposite = crosses(&g, &y, surface.work)?;
        S5.require(opposite, "the signs of g at the ends of `y` are not opposite")?;
    }
    let ball = [Ball::exact(x.clone()), Ball::around(&y)];
    let (discs, m) = discs(surface, base, &ball, &stated.discs)?;
    Ok((y, discs, m))
}

/// S5, on a ball that holds a point of the edge or of the region.
pub fn discs(
    surface: &Surface,
    base: Base,
    ball: &[Ball; 2],
    stated: &[proof::Disc],
) -> Result<(Vec<Disc>, Vec<usize>)> {
    let work = surface.work;
    let Segments { k, count } = surface.over(base);
    S5.equal("the number of discs", stated.len(), count)?;
    let discs = each("disc", stated, |_, disc| Disc::read(disc, S5, work))?;
    let apart = discs.iter().flat_map(Disc::ends).is_sorted();
    S5.require(apart, "the discs overlap or do not ascend")?;
    let fibre = surface.chain().over(surface.f, ball, work)?;
    let gcd = surface.chain().member_on(k, ball, S5, work);
    let m = each("disc", &discs, |_, disc| Ok(disc.one_root(&fibre, gcd.as_deref(), S5, work)?.0))?;
    Ok((discs, m))
}

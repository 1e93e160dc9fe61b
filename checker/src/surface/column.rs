//! S5. The points of the surface over one point of a branch or of a region.

use num_bigint::Sign;

use super::Surface;
use crate::algebra::ball::Ball;
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::pellet::Disc;
use crate::algebra::{poly::sign_at, poly2, poly3};
use crate::certificate::surface_proof;
use crate::rejection::{Result, Rule};
use crate::work::{Stop, each};

const S5: Rule = Rule("S5");

/// What a column belongs to.
#[derive(Clone, Copy)]
pub enum Base {
    Edge(usize),
    Region(usize),
}

/// S5. If `y` holds just one branch of the edge over `x`, or lies in the region, the i-th disc
/// holds the point of the i-th segment or sheet.
pub fn column(
    surface: &Surface,
    base: Base,
    x: &Dyadic,
    stated: &surface_proof::Column,
) -> Result<(Interval, Vec<Disc>)> {
    let (y, stop) = (Interval::read(&stated.y, S5)?, surface.stop);
    stop.poll()?;
    let (k, count) = match base {
        Base::Region(region) => (0, surface.sheets[region]),
        Base::Edge(edge) => {
            let g = poly2::fibre(&surface.plane.curve.frame.f, x)?;
            let opposite = sign_at(&g, &y.lo)? * sign_at(&g, &y.hi)? == Sign::Minus;
            S5.require(opposite, "the signs of g at the ends of `y` are not opposite")?;
            (surface.stacks[edge].k, surface.stacks[edge].singular.len())
        }
    };
    S5.equal("the number of discs", stated.discs.len(), count)?;
    let discs = each("disc", &stated.discs, |_, disc| Disc::read(disc, S5))?;
    let apart = discs.iter().flat_map(Disc::ends).is_sorted();
    S5.require(apart, "the discs overlap or do not ascend")?;
    let ball = [Ball::exact(x.clone()), Ball::around(&y)];
    let fibre = poly3::over(&surface.f, &ball, stop)?;
    // Only a multiple root needs the gcd, so only there is its absence an error.
    let gcd = surface.chains[2].member_on(k, &ball, S5, stop);
    each("disc", &discs, |_, disc| one_root(disc, &fibre, &gcd, S5, stop))?;
    Ok((y, discs))
}

/// The multiplicity of the one distinct root of `fibre` in the disc, as in R10.
pub fn one_root(
    disc: &Disc,
    fibre: &[Ball],
    gcd: &Result<Vec<Ball>>,
    rule: Rule,
    stop: Stop,
) -> Result<usize> {
    let roots = disc.pellet(fibre, stop)?.filter(|&(m, _)| m > 0);
    let (m, _) = rule.expect(roots, "Pellet's test shows no root of f")?;
    if m > 1 {
        let test = disc.pellet(gcd.as_ref().map_err(Clone::clone)?, stop)?;
        let single = test.is_some_and(|(common, _)| common == m - 1);
        rule.require(single, "Pellet's test of the gcd does not give m - 1")?;
    }
    Ok(m)
}

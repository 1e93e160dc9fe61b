//! B5. The curve in which two surfaces meet, from their resultant alone.

use num_bigint::Sign::{NoSign, Plus};
use num_traits::Zero;

use super::cylinders::{Cylinders, Points};
use super::pair;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::poly3::Poly3;
use crate::certificate::space_proof::Intersection;
use crate::curve::topology::Topology;
use crate::rejection::{Result, Rule, at};
use crate::surface::chain::{Chain, Foot};
use crate::surface::lift::{Segments, Surface, is_large};
use crate::surface::section::Cylinder;
use crate::surface::vertex::Vertex;
use crate::work::{Work, share};

const B5: Rule = Rule("B5");

/// The chain of the pair, whose resultant is the product of the curves and so is squarefree.
pub fn chain(
    surfaces: &[Poly3],
    curves: &[Poly2],
    stated: &Intersection,
    work: Work,
) -> Result<Chain> {
    B5.equal("the number of surfaces", surfaces.len(), 2)?;
    let is_zero = stated.constant.0.is_zero() || curves.iter().any(Vec::is_empty);
    B5.require(!is_zero, "the resultant is zero")?;
    let factors = curves.iter().cloned().chain([vec![vec![stated.constant.0.clone()]]]);
    let (f, h) = pair::ordered(&surfaces[0], &surfaces[1], B5, work)?;
    Chain::check(0, f, h, &stated.chain, Some(&Vec::from_iter(factors.map(|g| (g, 1)))), work)
}

/// The cells over a stratum with so many points of the curve over each of its points. The formula
/// is false between them, so any signs will do there that are not zero.
fn cylinder(points: usize) -> Cylinder {
    (0..=2 * points).map(|height| vec![if height % 2 == 1 { NoSign } else { Plus }; 2]).collect()
}

/// B5.
pub fn lift<'a>(
    surfaces: &'a [Poly3],
    chains: &'a [Chain],
    plane: &'a Topology<'a>,
    stated: &Intersection,
) -> Result<Cylinders<'a>> {
    // Both surfaces vanish on the curve, and so does each member.
    let own = |k: usize| surfaces.iter().find(|f| f.len() - 1 == k);
    let member = |k: usize| chains[0].member(k, B5).or_else(|why| own(k).ok_or(why));
    let (regions, edges, work) = (plane.cells.regions.count, plane.graph.edges.len(), plane.work);
    let (sheets, segments) = (vec![0; regions], vec![Segments { k: 0, count: 1 }; edges]);
    let curve = Surface { f: member(1)?, chains, plane, sheets, segments, work };

    let vertices = Vertex::all(plane, stated.vertices.len(), false)?;
    let points = |i: usize, vertex: &Vertex| {
        let (k, stated) = &stated.vertices[i];
        let (f, [x, y]) = (member(*k)?, vertex.ball());
        let sign = poly2::sign_on(&f[*k], &x, &y, work)?;
        B5.expect(sign, "the leading coefficient of the member has no sign")?;
        // With no gcd, only simple roots pass.
        let fibre = vertex.boxes(f, &[], &curve, stated)?;
        let mut is_reached = vec![*k == 1; fibre.roots.len()];
        fibre.arrivals.iter().flatten().for_each(|&point| is_reached[point] = true);
        B5.require(!is_reached.contains(&false), "no segment ends at a root of the member")?;
        Ok(Points {
            discs: fibre.roots.into_iter().map(|root| root.0).collect(),
            arrivals: fibre.arrivals,
        })
    };
    let points = share(is_large(surfaces, plane), &vertices, |i, it| {
        points(i, it).map_err(at("vertex", i))
    })?;
    let counts =
        [vec![0; regions], vec![1; edges], points.iter().map(|it| it.discs.len()).collect()];
    Ok(Cylinders {
        cells: counts.into_iter().flatten().map(cylinder).collect(),
        landings: vec![Default::default(); edges],
        vertices: vertices.into_iter().zip(points).collect(),
        lifted: vec![curve],
    })
}

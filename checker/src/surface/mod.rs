//! The rules for surfaces: project, decompose the plane, and lift.

mod chain;
mod column;
mod enclosure;
mod homology;
pub mod plane;
mod points;
mod section;
mod singular;
pub mod space;
mod vertex;
mod wireframe;

use crate::algebra::poly::bits;
use crate::algebra::poly3::{self, Poly3};
use crate::algebra::{poly2, sparse, sparse::Sparse};
use crate::certificate::{surface, surface_proof::SurfaceProof};
use crate::curve::topology::Topology;
use crate::reduction::{in_frame, reduced};
use crate::rejection::{Result, Rule};
use crate::work::Work;
use space::{Bounds, Site, Sites};
use wireframe::Wireframe;

const S1: Rule = Rule("S1");

/// What S1 to S4 have proved, and the later rules build on.
struct Surface<'a> {
    /// The reduced polynomial. Its leading coefficient in z is a non-zero constant.
    f: Poly3,
    /// For the derivatives in x, y and z.
    chains: Vec<chain::Chain>,
    plane: Topology<'a>,
    /// The number of sheets over each region.
    sheets: Vec<usize>,
    /// The segments over each edge.
    stacks: Vec<section::Stack>,
    /// Of all sections.
    sites: Sites,
    /// Whether the sections, vertices and ends are worth sharing among threads.
    large: bool,
    work: Work<'a>,
}

/// The surface over a vertex of the plane graph.
struct Lift {
    points: Vec<Point>,
    /// For each dart that leaves the vertex, the points at which its segments end. An isolated
    /// vertex has one list, for the sheets around it.
    arrivals: Vec<Vec<usize>>,
}

struct Point {
    bounds: Bounds,
    /// Its multiplicity as a root in z.
    m: usize,
    singular: bool,
}

impl<'a> Surface<'a> {
    fn new(f: Poly3, proof: &SurfaceProof, work: Work<'a>) -> Result<Self> {
        let (chains, plane) = plane::projection(&f, proof, work)?;
        let length = 256 + bits(poly3::coefficients(&f));
        let large = (poly3::total_degree(&f).pow(3) * plane.cells.branches())
            .saturating_mul(length)
            > 1 << 19;
        let (sheets, stacks, sites) = section::sections(&f, &plane, &proof.sections, large, work)?;
        Ok(Self { f, chains, plane, sheets, stacks, sites, large, work })
    }
}

/// S1. The result has the zero set of the polynomial, in the coordinates of the frame, and a
/// constant leading coefficient in z.
fn frame(given: &Sparse, variables: usize, proof: &SurfaceProof, work: Work) -> Result<Poly3> {
    S1.equal("the number of variables", variables, 3)?;
    let g = in_frame(given, proof.frame, 1, S1, work)?;
    let f = sparse::dense(reduced(&g, &proof.reduction, S1, work)?, work)?;
    let monic = f.last().is_some_and(|leading| poly2::total_degree(leading) == 0);
    S1.require(monic, "the leading coefficient in z is not constant").map(|()| f)
}

/// S1 to S10. Derives the result, and compares it with the claim. Returns the sites of the sections,
/// and the points of S6.
pub fn verify(
    given: &Sparse,
    variables: usize,
    claim: &surface::Surface,
    proof: &SurfaceProof,
    work: Work,
) -> Result<(Sites, Vec<Site>)> {
    let f = frame(given, variables, proof, work)?;
    if f.len() == 1 {
        homology::compare(claim, Wireframe::default(), work)?;
        return Ok(Default::default());
    }
    let surface = Surface::new(f, proof, work)?;
    let mut lifts = vertex::vertices(&surface, proof)?;
    lifts.extend(points::ends(&surface, &proof.ends)?);
    if !proof.enclosures.is_empty() {
        enclosure::narrow(&surface, &mut lifts, &proof.enclosures)?;
    }
    points::coordinates(&lifts, &claim.points, proof, work)?;
    let wireframe = wireframe::wireframe(&surface, &lifts, &claim.points);
    homology::compare(claim, wireframe, work)?;
    let lifted = lifts.into_iter().take(proof.vertices.len()).flat_map(|lift| lift.points);
    Ok((surface.sites, lifted.map(|Point { bounds, m, .. }| Site { bounds, m }).collect()))
}

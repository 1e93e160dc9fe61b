//! The rules for surfaces: project, decompose the plane, and lift.

mod chain;
mod column;
mod frame;
mod homology;
pub mod plane;
mod points;
mod section;
mod singular;
mod vertex;
mod wireframe;

use crate::algebra::poly::bits;
use crate::algebra::poly3::{self, Poly3};
use crate::algebra::space::{Bounds, Site, Sites};
use crate::certificate::{surface, surface_proof::SurfaceProof};
use crate::curve::{Decomposition, graph::Graph};
use crate::parse::Terms;
use crate::rejection::Result;
use crate::work::Stop;
use wireframe::Wireframe;

/// What S1 to S4 have proved, and the later rules build on.
struct Surface<'a> {
    /// The reduced polynomial. Its leading coefficient in z is a non-zero constant.
    f: Poly3,
    /// For the derivatives in x, y and z.
    chains: Vec<chain::Chain>,
    plane: Decomposition<'a>,
    graph: Graph,
    /// The number of sheets over each region.
    sheets: Vec<usize>,
    /// The segments over each edge.
    stacks: Vec<section::Stack>,
    /// Of all sections.
    sites: Sites,
    /// Whether the sections, vertices and ends are worth sharing among threads.
    large: bool,
    stop: Stop<'a>,
}

/// The surface over a vertex of the plane graph.
struct Lift {
    points: Vec<Point>,
    /// For each dart that leaves the vertex, the points at which its segments end. An isolated
    /// vertex has one list, for the sheets around it.
    arrivals: Vec<Vec<usize>>,
    /// Over a singular point, the multiplicity in z of each point. Over an end, nothing.
    orders: Vec<usize>,
}

struct Point {
    bounds: Bounds,
    singular: bool,
}

impl<'a> Surface<'a> {
    fn new(f: Poly3, proof: &SurfaceProof, stop: Stop<'a>) -> Result<Self> {
        let (chains, plane) = plane::projection(&f, proof, stop)?;
        let cells = plane.cells()?;
        let graph = Graph::new(&cells, |point| point.singular);
        let length = 256 + bits(poly3::coefficients(&f));
        let large =
            (poly3::total_degree(&f).pow(3) * cells.branches()).saturating_mul(length) > 1 << 19;
        let (sheets, stacks, sites) =
            section::sections(&f, (&plane, &cells, &graph), &proof.sections, large, stop)?;
        Ok(Self { f, chains, plane, graph, sheets, stacks, sites, large, stop })
    }
}

/// S1 to S9. Derives the result, and compares it with the claim. Returns the sites of the sections,
/// and the points of S6.
pub fn verify(
    terms: &Terms,
    variables: usize,
    claim: &surface::Surface,
    proof: &SurfaceProof,
    stop: Stop,
) -> Result<(Sites, Vec<Site>)> {
    let f = frame::reduced(terms, variables, proof, stop)?;
    if f.len() == 1 {
        homology::compare(claim, &homology::result(Wireframe::default(), stop)?)?;
        return Ok(Default::default());
    }
    let surface = Surface::new(f, proof, stop)?;
    let mut lifts = vertex::vertices(&surface, &proof.vertices)?;
    lifts.extend(points::ends(&surface, &proof.ends)?);
    points::coordinates(&lifts, &claim.points, proof, stop)?;
    let wireframe = wireframe::wireframe(&surface, &lifts, &claim.points);
    homology::compare(claim, &homology::result(wireframe, stop)?)?;
    let lifted = lifts.into_iter().flat_map(|lift| lift.points.into_iter().zip(lift.orders));
    Ok((surface.sites, lifted.map(|(point, m)| Site { bounds: point.bounds, m }).collect()))
}

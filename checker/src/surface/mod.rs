//! The rules for surfaces: project, decompose the plane, and lift.

mod chain;
mod column;
mod frame;
mod homology;
mod plane;
mod points;
mod section;
mod singular;
mod vertex;
mod wireframe;

use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly::bits;
use crate::algebra::poly3::{self, Poly3};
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
}

struct Point {
    /// Lower and upper bounds on x, y and z.
    bounds: [[Dyadic; 2]; 3],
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
        let (sheets, stacks) =
            section::sections(&f, (&plane, &cells, &graph), &proof.sections, large, stop)?;
        Ok(Self { f, chains, plane, graph, sheets, stacks, large, stop })
    }
}

/// S1 to S9. Derives the result, and compares it with the claim.
pub fn verify(
    terms: &Terms,
    variables: usize,
    claim: &surface::Surface,
    proof: &SurfaceProof,
    stop: Stop,
) -> Result<()> {
    let f = frame::reduced(terms, variables, proof, stop)?;
    let wireframe = if f.len() == 1 {
        Wireframe::default()
    } else {
        let surface = Surface::new(f, proof, stop)?;
        let mut lifts = vertex::vertices(&surface, &proof.vertices)?;
        lifts.extend(points::ends(&surface, &proof.ends)?);
        points::coordinates(&lifts, &claim.points, proof, stop)?;
        wireframe::wireframe(&surface, &lifts, &claim.points)
    };
    homology::compare(claim, &homology::result(wireframe, stop)?)
}

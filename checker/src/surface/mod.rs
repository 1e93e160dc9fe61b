//! The rules for surfaces: project, decompose the plane, and lift.

pub mod chain;
pub mod column;
mod enclosure;
mod homology;
pub mod lift;
pub mod plane;
pub mod points;
pub mod section;
pub mod singular;
pub mod space;
pub mod vertex;
mod wireframe;

use crate::algebra::poly3::Poly3;
use crate::algebra::{poly2, sparse, sparse::Sparse};
use crate::certificate::surface;
use crate::certificate::surface_proof::{self, SurfaceProof};
use crate::curve::{Decomposition, common::Partners, frame::Frame, topology::Topology};
use crate::reduction::{Matrix, in_frame, reduced};
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, share};
use lift::Surface;
use section::{S4, Sections};
use space::{Bounds, Site, Sites, exact};
use vertex::Vertex;
use wireframe::Wireframe;

const S1: Rule = Rule("S1");

/// The surface over a vertex of the plane graph.
pub struct Lift {
    points: Vec<Point>,
    /// As in [`vertex::Fibre`].
    arrivals: Vec<Vec<usize>>,
}

struct Point {
    bounds: Bounds,
    /// Its multiplicity as a root in z.
    m: usize,
    singular: bool,
}

/// S4 for one surface, with the sites of all sections.
fn sections(
    f: &Poly3,
    plane @ &Topology { ref cells, ref graph, work, .. }: &Topology,
    stated: &[Option<surface_proof::Decomposition>],
    large: bool,
) -> Result<(Sections, Sites)> {
    S4.equal("the number of sections", stated.len(), plane.strips.len())?;
    let check = |i: usize, stated: &Option<_>| {
        let Some(stated) = stated else {
            let next = graph.first_branches.partition_point(|&branch| branch < cells.starts[i]);
            let begins = graph.first_branches.get(next).is_some_and(|&b| b < cells.starts[i + 1]);
            return S4.require(i > 0 && !begins, "it is needed, and is null").map(|()| None);
        };
        let x = &plane.strips[i].x;
        let (frame, partners) =
            (Frame::identity(section::slice(f, x, work)?, S4)?, Partners::default());
        let section = Decomposition::without_coordinates(frame, partners, stated, S4, work)?;
        let section = Topology::of_curve(section, None)?;
        Ok(Some((Sections::of_one(&section, 1, |_| true)?, section.sites(|y, z| [exact(x), y, z]))))
    };
    let found = share(large, stated, |i, stated| check(i, stated).map_err(at("section", i)))?;
    let (found, sites): (_, Vec<_>) = found.into_iter().map(Option::unzip).unzip();
    let mut all = Sites::default();
    for sites in sites.into_iter().flatten() {
        all.samples.extend(sites.samples);
        all.singular.extend(sites.singular);
    }
    Ok((Sections::of_all(plane, found, |_| true)?, all))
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

/// S8 and S9, from the points over the vertices and the ends. The frame comes with the number of digits.
pub fn conclude(
    surface: &Surface,
    sections: &Sections,
    lifts: &[Lift],
    frame: (Matrix, u32),
    claim: &surface::Surface,
) -> Result<()> {
    points::coordinates(lifts, &claim.points, frame, surface.work)?;
    let wireframe = wireframe::wireframe(surface, &sections.edges, lifts, &claim.points);
    homology::compare(claim, wireframe, surface.work)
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
    let (chains, plane) = plane::projection(&f, proof, work)?;
    let large = lift::is_large(std::slice::from_ref(&f), &plane);
    let (sections, sites) = sections(&f, &plane, &proof.sections, large)?;
    let surface = Surface::new((0, &f), &chains, &plane, &sections);
    let vertices = Vertex::all(&plane, proof.vertices.len(), proof.plane.is_some())?;
    let mut lifts = share(large, &vertices, |i, vertex| {
        singular::points((vertex, vertex), &surface, &sections.edges, &proof.vertices[i])
            .map_err(at("vertex", i))
    })?;
    lifts.extend(points::ends(&surface, &sections.edges, &proof.ends, large)?);
    if !proof.enclosures.is_empty() {
        enclosure::narrow(&surface, &mut lifts, &proof.enclosures)?;
    }
    conclude(&surface, &sections, &lifts, (proof.frame, proof.digits), claim)?;
    let lifted = lifts.into_iter().take(proof.vertices.len()).flat_map(|lift| lift.points);
    Ok((sites, lifted.map(|Point { bounds, m, .. }| Site { bounds, m }).collect()))
}

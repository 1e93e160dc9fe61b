//! S4: what lies over the regions and the edges of the projection curve, from plane sections.

use harnack_check::certificate::surface_proof as proof;

use super::Site;
use super::column::Lifter;
use crate::algebra::{Poly2, Poly3};
use crate::curve::decomposition::Decomposition;
use crate::curve::diagram::{Diagram, Shape};
use crate::curve::frame::IDENTITY;
use crate::curve::gcds::{Gcds, Registry};
use crate::curve::network::Network;
use crate::curve::projection::Projection;
use crate::real::Dyadic;
use crate::{Options, watch};

pub struct Sections {
    /// For each region.
    pub sheets: Vec<usize>,
    pub edges: Vec<EdgeLift>,
    pub witnesses: Vec<Option<proof::Decomposition>>,
}

#[derive(Clone)]
pub struct EdgeLift {
    /// Their left numbers count the sheets below the first branch, which is on the edge's right.
    pub segments: Vec<Shape>,
    pub gcd_degree: usize,
}

impl EdgeLift {
    /// The segment on which each sheet ends, for the region on the left (0) or on the right (1).
    pub fn landings(&self, side: usize) -> Vec<usize> {
        let repeated =
            |(i, shape): (usize, &Shape)| std::iter::repeat_n(i, [shape.right, shape.left][side]);
        self.segments.iter().enumerate().flat_map(repeated).collect()
    }
}

impl Sections {
    pub fn new(
        lifter: &Lifter,
        plane: &Decomposition,
        diagram: &Diagram,
        network: &Network,
        options: &Options,
    ) -> Self {
        let (f, frame) = (&lifter.framed.f, &lifter.framed.frame);
        let cut = |strip: usize| {
            if strip > 0 && network.edges.iter().all(|edge| edge.start.0 != strip) {
                return None;
            }
            let curve = section(f, &plane.strips[strip].x);
            let gcds = Gcds::new(&curve, &IDENTITY);
            let mut section = Decomposition::new(&gcds, Projection::of_product(&curve), options);
            let x = [plane.strips[strip].x.clone()];
            section
                .samples()
                .for_each(|[y, z]| lifter.observer.sample(frame, [x[0].clone(), y, z]));
            section.probe_singular_points(&x, |line, position, probe| {
                lifter.observer.point(frame, Site::Segment(strip, line, position), probe);
            });
            let edges = section.lines.iter().map(|line| EdgeLift {
                segments: line.shapes(),
                gcd_degree: line.general().map_or(1, |line| line.fibre.gcd.degree()),
            });
            let sheets: Vec<usize> = section.strips.iter().map(|strip| strip.branches()).collect();
            Some((
                sheets,
                edges.collect::<Vec<_>>(),
                section.witness(&curve, Registry::default(), options.witness),
            ))
        };
        let found =
            watch::map(0..diagram.strips(), network.edges.len() * f.len().pow(3) * 1000, cut);

        let mut sheets = vec![0; diagram.regions];
        for (strip, (counts, ..)) in
            found.iter().enumerate().filter_map(|(strip, found)| Some((strip, found.as_ref()?)))
        {
            for (sector, &count) in diagram.sectors(strip).zip(counts) {
                sheets[diagram.region_of_sector[sector]] = count;
            }
        }
        let starts = network.edges.iter().map(|edge| edge.start);
        let edges = starts
            .flat_map(|(strip, branch)| Some(found[strip].as_ref()?.1[branch].clone()))
            .collect();
        Self { sheets, edges, witnesses: found.into_iter().map(|found| Some(found?.2)).collect() }
    }
}

/// The plane curve at this x, with its denominators cleared.
pub fn section(f: &Poly3, x: &Dyadic) -> Poly2 {
    let (numerator, denominator) = x.fraction();
    f.section(&numerator, &denominator)
}

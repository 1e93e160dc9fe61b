//! S4 and S8: on which segment each sheet ends, and at which point each segment.

use harnack_check::certificate::surface_proof::SurfaceProof;

use crate::algebra::Poly3;
use crate::claim::surface::Surface;
use crate::draw::cells::{Cells, shapes};
use crate::draw::numbers::dyadic;
use crate::surface::sections::section;

/// The segments over an edge of the projection curve.
pub struct OverEdge {
    /// The position of the lowest among all segments.
    pub first: usize,
    pub count: usize,
    /// For each sheet on the right and on the left of the edge, its segment, from 0 for the lowest.
    sides: [Vec<usize>; 2],
}

pub struct Gluing<'a> {
    cells: &'a Cells,
    pub claim: &'a Surface,
    pub edges: Vec<OverEdge>,
    /// Whether its edge passes each branch from left to right.
    rightward: Vec<bool>,
    /// The position of the lowest patch of each region, and then the number of all.
    first_patch: Vec<usize>,
}

impl<'a> Gluing<'a> {
    /// `sheets` counts the sheets over a sector of a strip.
    pub fn new(
        cells: &'a Cells,
        f: &Poly3,
        claim: &'a Surface,
        proof: &SurfaceProof,
        sheets: impl Fn(usize, usize) -> usize,
    ) -> Self {
        let (mut edges, mut first) = (Vec::new(), 0);
        let mut rightward = vec![true; cells.extremities.len()];
        for edge in &cells.network.edges {
            edge.walk.iter().for_each(|&(branch, way)| rightward[branch] = way);
            let (strip, position) = edge.start;
            let x = match (&proof.plane, &proof.arrangement) {
                (Some(plane), _) => &plane.strips[strip].x,
                (_, plane) => &plane.as_ref().expect("S3 has one or the other").strips[strip].x,
            };
            let curve = section(f, &dyadic(x));
            let section = proof.sections[strip].as_ref().expect("S4 has a section for each edge");
            let shapes = shapes(&curve, &section.lines[position]);
            let side = |side: usize| {
                shapes
                    .iter()
                    .enumerate()
                    .flat_map(|(k, shape)| vec![k; [shape.left, shape.right][side]])
                    .collect()
            };
            edges.push(OverEdge { first, count: shapes.len(), sides: [side(0), side(1)] });
            first += shapes.len();
        }
        let mut first_patch = vec![0];
        for strip in 0..cells.diagram.strips() {
            for (position, sector) in cells.diagram.sectors(strip).enumerate() {
                if cells.diagram.region_of_sector[sector] + 1 == first_patch.len() {
                    first_patch.push(first_patch[first_patch.len() - 1] + sheets(strip, position));
                }
            }
        }
        Self { cells, claim, edges, rightward, first_patch }
    }

    pub fn sheets(&self, region: usize) -> usize {
        self.first_patch[region + 1] - self.first_patch[region]
    }

    pub fn over(&self, branch: usize) -> &OverEdge {
        &self.edges[self.cells.network.edge_of_branch[branch]]
    }

    /// The segment of each sheet above or below a branch.
    pub fn beside(&self, branch: usize, above: bool) -> &[usize] {
        &self.over(branch).sides[usize::from(above == self.rightward[branch])]
    }

    /// Where a segment ends, over the singular point at the left or the right extremity of a branch.
    pub fn end(&self, branch: usize, extremity: usize, segment: usize) -> usize {
        let points = self.claim.segments[self.over(branch).first + segment].points;
        points.expect("its edge has a vertex")
            [usize::from((extremity == 1) == self.rightward[branch])]
    }

    /// Where each sheet ends over an isolated point of the projection curve.
    pub fn punctures(&self, cell: (usize, usize)) -> Vec<usize> {
        let region = self.cells.diagram.region_of_segment(cell.0, cell.1);
        let mut isolated =
            self.cells.network.vertices.iter().filter(|vertex| vertex.region == Some(region));
        let position =
            isolated.position(|vertex| vertex.cell == Some(cell)).expect("an isolated point");
        let patches = &self.claim.patches[self.first_patch[region]..self.first_patch[region + 1]];
        patches.iter().map(|patch| patch.punctures[position]).collect()
    }
}

//! S4 and S8: on which segment each sheet ends, and at which point each segment.

use super::Cylinders;
use crate::algebra::{Poly2, Poly3};
use crate::claim::surface::Surface;
use crate::curve::strip;
use crate::draw::cells::Cells;
use crate::draw::numbers::{float, near_roots, roots};
use crate::real::Dyadic;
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

/// y is not on the projection curve.
pub fn sheets(section: &Poly2, y: &Dyadic) -> Vec<f64> {
    roots(strip::exact(section, y)).iter().map(|root| float(root.lo())).collect()
}

impl<'a> Gluing<'a> {
    pub fn new(cells: &'a Cells, f: &Poly3, claim: &'a Surface, cylinders: &Cylinders) -> Self {
        let (mut edges, mut first) = (Vec::new(), 0);
        let mut rightward = vec![true; cells.extremities.len()];
        for (index, edge) in cells.network.edges.iter().enumerate() {
            edge.walk.iter().for_each(|&(branch, way)| rightward[branch] = way);
            let (count, sides) = cylinders.landings(cells, index, f);
            edges.push(OverEdge { first, count, sides });
            first += count;
        }
        let mut first_patch = vec![0];
        for strip in 0..cells.diagram.strips() {
            for (position, sector) in cells.diagram.sectors(strip).enumerate() {
                if cells.diagram.region_of_sector[sector] + 1 == first_patch.len() {
                    let [x, y] = cells.sample(strip, position);
                    let count = sheets(&section(f, &x), &y).len();
                    first_patch.push(first_patch[first_patch.len() - 1] + count);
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

    /// The heights of the segments over a branch, as limits of the sheets just below and above it.
    pub fn heights(&self, branch: usize, section: &Poly2, near: [&Dyadic; 2]) -> Vec<f64> {
        let mut ranges: Vec<Option<[f64; 2]>> = vec![None; self.over(branch).count];
        for (side, y) in near.into_iter().enumerate() {
            for (&segment, z) in self.beside(branch, side == 1).iter().zip(sheets(section, y)) {
                ranges[segment] =
                    Some(ranges[segment].map_or([z; 2], |[lo, hi]| [lo.min(z), hi.max(z)]));
            }
        }
        let mut heights = Vec::new();
        for run in ranges.chunk_by(|a, b| a.is_none() && b.is_none()) {
            if let Some([lo, hi]) = run[0] {
                heights.push((lo + hi) / 2.0);
                continue;
            }
            // No sheet ends on these, so they are roots of even order.
            let bound = |index: usize, end: usize| {
                ranges.get(index).copied().flatten().map(|range| range[end])
            };
            let (below, above) =
                (bound(heights.len().wrapping_sub(1), 1), bound(heights.len() + run.len(), 0));
            let fits = |z: &f64| {
                below.is_none_or(|below| below < *z) && above.is_none_or(|above| *z < above)
            };
            let found = near_roots(&strip::exact(section, near[0]))
                .into_iter()
                .map(|z| float(&z))
                .filter(fits);
            let mut found: Vec<f64> = found
                .chain(std::iter::repeat(below.or(above).unwrap_or(0.0)))
                .take(run.len())
                .collect();
            found.sort_by(f64::total_cmp);
            heights.extend(found);
        }
        heights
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

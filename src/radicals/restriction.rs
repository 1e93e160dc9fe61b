//! N5: the cells of some of the edges and points of an arrangement.

use petgraph::unionfind::UnionFind;

use crate::claim::Place;
use crate::curve::diagram::{Diagram, Shape};
use crate::curve::network::Network;

pub struct Restriction {
    pub diagram: Diagram,
    pub network: Network,
    /// The branches of the whole that are kept.
    branches: Vec<usize>,
}

impl Restriction {
    /// To the edges that `is_kept`, and the singular points with a positive multiplicity.
    pub fn new(
        whole: &Diagram,
        network: &Network,
        is_kept: &[bool],
        multiplicities: &[usize],
    ) -> Self {
        let has = |branch: &usize| is_kept[network.edge_of_branch[*branch]];
        let mut orders = multiplicities.iter().copied();
        let lines = whole.lines.iter().zip(whole.fronts()).map(|(points, front)| {
            let (mut passed, mut passing, mut shapes) = (0, 0, Vec::new());
            for point in points {
                passing +=
                    front[passed..][..point.shape.passing].iter().copied().filter(has).count();
                passed += point.shape.passing + point.shape.left;
                let [left, right] = [
                    point.left.iter().copied().filter(has).count(),
                    point.right.clone().filter(has).count(),
                ];
                let order =
                    if point.shape.singular { orders.next() } else { Some((left + right) / 2) };
                if order > Some(0) {
                    shapes.push(Shape {
                        passing: std::mem::take(&mut passing),
                        left,
                        right,
                        singular: order > Some(1),
                    });
                }
            }
            shapes
        });
        let diagram = Diagram::new(whole.branches(0).filter(has).count(), lines, whole.projective);
        let branches = (0..whole.sides.len()).filter(has).collect();
        Self { network: diagram.network(|shape| shape.singular), diagram, branches }
    }

    /// The position in the whole strip of the level of a sector: the lowest, or that above a branch.
    pub fn level(&self, whole: &Diagram, strip: usize, sector: usize) -> usize {
        let branch = sector
            .checked_sub(1)
            .map(|below| self.branches[self.diagram.branches(strip).start + below]);
        branch.map_or(0, |branch| branch + 1 - whole.branches(strip).start)
    }

    /// Where a region, an edge or a singular point of the whole has gone.
    pub fn place(
        &self,
        whole: &Diagram,
        network: &Network,
        multiplicities: &[usize],
        place: Place,
    ) -> Place {
        let kept = |edge: usize| {
            let new = self.branches.iter().position(|&old| network.edge_of_branch[old] == edge)?;
            Some(Place::Edge(self.network.edge_of_branch[new]))
        };
        let region = |region: usize| {
            let mut joined = UnionFind::new(whole.regions);
            for (_, sides) in whole
                .sides
                .iter()
                .enumerate()
                .filter(|(old, _)| self.branches.binary_search(old).is_err())
            {
                joined.union(whole.region_of_sector[sides[0]], whole.region_of_sector[sides[1]]);
            }
            let mut sectors = self
                .branches
                .iter()
                .zip(&self.diagram.sides)
                .flat_map(|(&old, new)| whole.sides[old].into_iter().zip(*new));
            let sector =
                sectors.find(|&(old, _)| joined.equiv(whole.region_of_sector[old], region));
            Place::Region(sector.map_or(0, |(_, new)| self.diagram.region_of_sector[new]))
        };
        match place {
            Place::Region(own) => region(own),
            Place::Edge(edge) => {
                kept(edge).unwrap_or_else(|| region(network.edges[edge].regions[0]))
            }
            Place::Vertex(vertex) if multiplicities[vertex] > 1 => {
                Place::Vertex(multiplicities[..vertex].iter().filter(|&&order| order > 1).count())
            }
            Place::Vertex(vertex) => {
                let vertex = &network.vertices[vertex];
                let beside = || {
                    vertex.region.unwrap_or_else(|| network.edges[vertex.darts[0].edge].regions[0])
                };
                vertex
                    .darts
                    .iter()
                    .find_map(|dart| kept(dart.edge))
                    .unwrap_or_else(|| region(beside()))
            }
        }
    }
}

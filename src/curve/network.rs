//! R13: the branches of a diagram, joined into the edges of a graph.

use std::collections::VecDeque;

use petgraph::unionfind::UnionFind;

use super::diagram::{Diagram, FibrePoint, Shape, classes};

pub struct Network {
    pub edge_of_branch: Vec<usize>,
    pub edges: Vec<Edge>,
    /// The chosen points, then the ends.
    pub vertices: Vec<Vertex>,
}

pub struct Edge {
    pub vertices: Option<[usize; 2]>,
    /// On the left and on the right.
    pub regions: [usize; 2],
    /// The strip of its first branch, and the position of that branch in it.
    pub start: (usize, usize),
    /// Its branches in order, each with whether it is passed from left to right.
    pub walk: VecDeque<(usize, bool)>,
}

pub struct Vertex {
    /// Those that leave it, counterclockwise.
    pub darts: Vec<Dart>,
    /// The line and the position on it; `None` for an end.
    pub cell: Option<(usize, usize)>,
    /// The region around an isolated point.
    pub region: Option<usize>,
}

/// An edge with a direction.
#[derive(Clone, Copy, Default)]
pub struct Dart {
    pub edge: usize,
    pub forward: bool,
}

impl Dart {
    pub fn reversed(self) -> Self {
        Self { forward: !self.forward, ..self }
    }

    /// The position, in the pairs of its edge, of the vertex that it leaves and of the region on its left.
    pub fn side(self) -> usize {
        usize::from(!self.forward)
    }

    /// For a table that has both darts of each edge.
    pub fn index(self) -> usize {
        2 * self.edge + self.side()
    }
}

/// The left (0) or the right (1) half of a branch.
#[derive(Clone, Copy)]
struct Half {
    branch: usize,
    side: usize,
}

/// A connected component of the curve.
#[derive(Default)]
pub struct Component {
    pub vertices: Vec<usize>,
    pub edges: Vec<usize>,
}

impl Diagram {
    /// The curve as a graph whose vertices are the chosen points and the ends. Every point that is
    /// not chosen has two half-branches.
    pub fn network(&self, is_vertex: impl Fn(&Shape) -> bool) -> Network {
        let mut across = vec![[None; 2]; self.sides.len()];
        let mut join = |a: Half, b: Half| {
            (across[a.branch][a.side], across[b.branch][b.side]) = (Some(b), Some(a));
        };
        let [left, right] = [0, 1].map(|side| move |branch| Half { branch, side });
        let mut vertices = Vec::new();
        let mut add = |halves, cell, region| {
            vertices.push((halves, Vertex { darts: Vec::new(), cell, region }));
        };
        for (line, points) in self.lines.iter().enumerate() {
            for (position, point) in points.iter().enumerate() {
                let arriving = point.left.iter().rev().copied().map(right);
                let mut halves = point.right.clone().map(left).chain(arriving);
                if is_vertex(&point.shape) {
                    let halves = Vec::from_iter(halves);
                    let region = halves.is_empty().then(|| self.region_of_sector[point.below]);
                    add(halves, Some((line, position)), region);
                } else if let (Some(a), Some(b)) = (halves.next(), halves.next()) {
                    join(a, b);
                }
            }
        }
        let (east, west) = (self.last.iter().copied().map(right), self.branches(0).rev().map(left));
        match self.projective {
            true => east.zip(west).for_each(|(a, b)| join(a, b)),
            false => east.chain(west).for_each(|half| add(vec![half], None, None)),
        }

        let (mut network, darts) = self.trace(&across);
        for (index, (halves, mut vertex)) in vertices.into_iter().enumerate() {
            vertex.darts.extend(halves.iter().map(|half| darts[half.branch][half.side]));
            for dart in &vertex.darts {
                network.edges[dart.edge].vertices.get_or_insert([index; 2])[dart.side()] = index;
            }
            network.vertices.push(vertex);
        }
        network
    }

    /// Follows the branches through the halves that are joined. The result has no vertices yet, but
    /// the dart that begins with each half at the end of an edge.
    fn trace(&self, across: &[[Option<Half>; 2]]) -> (Network, Vec<[Dart; 2]>) {
        let mut edge_of_branch = vec![usize::MAX; across.len()];
        let (mut darts, mut edges) = (vec![[Dart::default(); 2]; across.len()], Vec::new());
        for strip in 0..self.strips() {
            for (position, branch) in self.branches(strip).enumerate() {
                if edge_of_branch[branch] != usize::MAX {
                    continue;
                }
                let (edge, mut walk) = (edges.len(), VecDeque::from([(branch, true)]));
                edge_of_branch[branch] = edge;
                for side in 0..2 {
                    let mut half = Half { branch, side };
                    while let Some(next) = across[half.branch][half.side]
                        && edge_of_branch[next.branch] == usize::MAX
                    {
                        edge_of_branch[next.branch] = edge;
                        match side {
                            0 => walk.push_front((next.branch, next.side == 1)),
                            _ => walk.push_back((next.branch, next.side == 0)),
                        }
                        half = Half { side: 1 - next.side, ..next };
                    }
                    darts[half.branch][half.side] = Dart { edge, forward: side == 0 };
                }
                let regions = [1, 0].map(|side| self.region_of_sector[self.sides[branch][side]]);
                edges.push(Edge { vertices: None, regions, start: (strip, position), walk });
            }
        }
        (Network { edge_of_branch, edges, vertices: Vec::new() }, darts)
    }
}

impl Network {
    pub fn components(&self) -> Vec<Component> {
        let offset = self.vertices.len();
        let mut joined = UnionFind::new(offset + self.edges.len());
        for (index, vertex) in self.vertices.iter().enumerate() {
            for dart in &vertex.darts {
                joined.union(index, offset + dart.edge);
            }
        }
        let (labels, count) = classes(joined);
        let mut components: Vec<Component> = (0..count).map(|_| Component::default()).collect();
        for (item, label) in labels.into_iter().enumerate() {
            match item.checked_sub(offset) {
                Some(edge) => components[label].edges.push(edge),
                None => components[label].vertices.push(item),
            }
        }
        components
    }

    /// The edge through a point that is no vertex.
    pub fn edge_through(&self, point: &FibrePoint) -> usize {
        self.edge_of_branch[point.left.first().copied().unwrap_or(point.right.start)]
    }
}

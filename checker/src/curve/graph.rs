//! R13. The graph that is read off the cells.

use std::collections::BTreeSet;

use super::cells::{Cells, Classes, Half, Point};
use crate::certificate::claim::{Boundary, Edge};

/// An edge with a direction.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Dart {
    pub edge: usize,
    pub is_backward: bool,
}

impl Dart {
    /// Those of so many edges, in the order of [`Self::index`].
    pub fn all(edges: usize) -> impl Iterator<Item = Self> {
        (0..edges).flat_map(|edge| [false, true].map(|is_backward| Self { edge, is_backward }))
    }

    pub fn index(self) -> usize {
        2 * self.edge + usize::from(self.is_backward)
    }

    pub fn reversed(self) -> Self {
        Self { is_backward: !self.is_backward, ..self }
    }
}

/// What lies beyond a half of a branch.
#[derive(Clone, Copy)]
enum Link {
    Vertex(usize),
    Half(Half),
}

pub struct Graph {
    /// The darts that leave each vertex, counterclockwise.
    pub rotations: Vec<Vec<Dart>>,
    /// The vertices from this one on are the ends.
    pub first_end: usize,
    /// The vertices without an edge, each with its region.
    pub isolated: Vec<(usize, usize)>,
    pub edges: Vec<Edge>,
    /// For each edge.
    pub first_branches: Vec<usize>,
    pub edge_of_branch: Vec<usize>,
}

impl Graph {
    /// Every point that has not two half-branches must be chosen as a vertex.
    pub fn new(cells: &Cells, is_vertex: impl Fn(&Point) -> bool) -> Self {
        let index = |half: Half| 2 * half.branch + usize::from(half.is_right);
        let mut links = vec![Link::Vertex(0); 2 * cells.branches()];
        let (mut vertices, mut isolated) = (Vec::new(), Vec::new());
        for (point, below) in cells.points() {
            if is_vertex(point) {
                let region = cells.regions.of[below];
                isolated.extend(point.halves.is_empty().then_some((vertices.len(), region)));
                vertices.push(&point.halves[..]);
            } else if let [a, b] = point.halves[..] {
                (links[index(a)], links[index(b)]) = (Link::Half(b), Link::Half(a));
            }
        }
        let first_end = vertices.len();
        vertices.extend(cells.ends.chunks(1));
        for (vertex, halves) in vertices.iter().enumerate() {
            halves.iter().for_each(|&half| links[index(half)] = Link::Vertex(vertex));
        }

        let (mut edges, mut first_branches) = (Vec::new(), Vec::new());
        let mut darts = vec![Dart::default(); links.len()];
        let mut edge_of_branch = vec![usize::MAX; cells.branches()];
        for (branch, &[below, above]) in cells.sides.iter().enumerate() {
            if edge_of_branch[branch] != usize::MAX {
                continue;
            }
            let [start, finish] = [false, true].map(|is_right| {
                let mut half = Half { branch, is_right };
                loop {
                    edge_of_branch[half.branch] = edges.len();
                    darts[index(half)] = Dart { edge: edges.len(), is_backward: is_right };
                    match links[index(half)] {
                        Link::Vertex(vertex) => return Some(vertex),
                        Link::Half(next) if next.branch == branch => return None,
                        Link::Half(next) => half = Half { is_right: !next.is_right, ..next },
                    }
                }
            });
            let regions = [above, below].map(|sector| cells.regions.of[sector]);
            edges.push(Edge { vertices: start.zip(finish).map(Into::into), regions });
            first_branches.push(branch);
        }
        let rotation = |halves: &[Half]| halves.iter().map(|&half| darts[index(half)]).collect();
        let rotations = vertices.into_iter().map(rotation).collect();
        Self { rotations, first_end, isolated, edges, first_branches, edge_of_branch }
    }

    /// The component of each edge, and then of each vertex.
    pub fn components(&self, join_ends: bool) -> Classes {
        let (edges, vertices) = (self.edges.len(), self.rotations.len());
        let incident = (0..vertices).flat_map(|vertex| {
            self.rotations[vertex].iter().map(move |dart| [dart.edge, edges + vertex])
        });
        let ends = (edges + self.first_end + 1..edges + vertices).filter(|_| join_ends);
        Classes::new(edges + vertices, incident.chain(ends.map(|end| [end - 1, end])))
    }

    pub fn boundaries(&self, regions: usize) -> Vec<Boundary> {
        let mut touched = vec![(BTreeSet::new(), BTreeSet::new()); regions];
        for (i, edge) in self.edges.iter().enumerate() {
            for region in edge.regions {
                touched[region].0.insert(i);
                touched[region].1.extend(edge.vertices.into_iter().flatten());
            }
        }
        for &(vertex, region) in &self.isolated {
            touched[region].1.insert(vertex);
        }
        let boundary = |(edges, vertices)| Boundary {
            edges: Vec::from_iter(edges),
            vertices: Vec::from_iter(vertices),
        };
        touched.into_iter().map(boundary).collect()
    }
}

/// The tree of regions and components, from the given regions down. `touching` has the regions of
/// each component. The result has each component with its parent, after all that are below it.
pub fn nesting(regions: usize, touching: &[Vec<usize>], top: &[usize]) -> Vec<(usize, usize)> {
    let mut around = vec![Vec::new(); regions];
    for (component, regions) in touching.iter().enumerate() {
        regions.iter().for_each(|&region| around[region].push(component));
    }
    let (mut order, mut pending) = (Vec::new(), top.to_vec());
    let mut seen = vec![false; touching.len()];
    while let Some(region) = pending.pop() {
        for component in std::mem::take(&mut around[region]) {
            if !std::mem::replace(&mut seen[component], true) {
                order.push((component, region));
                pending.extend(&touching[component]);
            }
        }
    }
    order.reverse();
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_nodal_cubic_with_an_isolated_point_in_its_loop() {
        let cells = Cells::sketch(0, "02|11 00* 11|22*", false);
        let graph = Graph::new(&cells, |point| point.singular);
        let edges: Vec<_> = graph.edges.iter().map(|e| (e.vertices.unwrap(), e.regions)).collect();
        assert_eq!(edges, [([1, 1], [1, 0]), ([1, 2], [2, 0]), ([1, 3], [0, 2])]);
        let indices = |darts: &Vec<Dart>| Vec::from_iter(darts.iter().map(|dart| dart.index()));
        let rotations = Vec::from_iter(graph.rotations.iter().map(indices));
        assert_eq!(rotations, [vec![], vec![2, 4, 0, 1], vec![3], vec![5]]);
        assert_eq!(graph.boundaries(3)[1].vertices, [0, 1]);
        assert_eq!(graph.components(false).count, 2);
    }

    #[test]
    fn ends_are_joined_only_on_the_sphere() {
        let graph = Graph::new(&Cells::sketch(2, "", false), |_| false);
        assert_eq!([false, true].map(|join| graph.components(join).count), [2, 1]);
    }
}

//! R13: the cells of a decomposition, joined into edges and regions.

use std::collections::VecDeque;
use std::ops::Range;

use petgraph::unionfind::UnionFind;

use super::decomposition::Decomposition;

/// A point on a critical line, with its numbers of branches.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub left: usize,
    pub right: usize,
    pub singular: bool,
}

impl Node {
    pub const SIMPLE: Self = Self { left: 1, right: 1, singular: false };
}

/// A node with its place: the branches that end at it, numbered through the whole diagram.
pub struct Joint {
    pub node: Node,
    pub left: Range<usize>,
    pub right: Range<usize>,
    /// The sector that touches the segment below the node from the left.
    pub below: usize,
}

/// Branches are numbered from left to right and from bottom to top, and so are sectors.
pub struct Diagram {
    pub projective: bool,
    /// The first branch of each strip, and then the number of all.
    first: Vec<usize>,
    pub lines: Vec<Vec<Joint>>,
    pub region_of_sector: Vec<usize>,
    pub regions: usize,
}

/// An edge is walked forward as the dart 2e, and backward as 2e + 1.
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
    /// The darts that leave it, counterclockwise.
    pub darts: Vec<usize>,
    /// The line and the position on it; `None` for an end.
    pub cell: Option<(usize, usize)>,
    /// The region around an isolated point.
    pub region: Option<usize>,
}

/// A connected component of the curve.
#[derive(Default)]
pub struct Component {
    pub vertices: Vec<usize>,
    pub edges: Vec<usize>,
}

/// Renames the classes 0, 1, ... in the order of their first members, and counts them.
pub fn classes(partition: UnionFind<usize>) -> (Vec<usize>, usize) {
    let mut labels = partition.into_labeling();
    let (mut names, mut count) = (vec![None; labels.len()], 0);
    for label in &mut labels {
        *label = *names[*label].get_or_insert_with(|| {
            count += 1;
            count - 1
        });
    }
    (labels, count)
}

impl Diagram {
    pub fn new(decomposition: &Decomposition, projective: bool) -> Self {
        let branches = decomposition.strips.iter().map(|strip| strip.branches());
        Self::from_counts(branches, decomposition.lines.iter().map(|line| line.nodes()), projective)
    }

    /// From the number of branches of each strip, and the nodes of each line.
    pub fn from_counts(
        branches: impl Iterator<Item = usize>,
        lines: impl Iterator<Item = Vec<Node>>,
        projective: bool,
    ) -> Self {
        let mut first = vec![0];
        for count in branches {
            first.push(first[first.len() - 1] + count);
        }
        let strips = first.len() - 1;
        let mut diagram =
            Self { projective, first, lines: Vec::new(), region_of_sector: Vec::new(), regions: 0 };
        let mut touching = UnionFind::new(diagram.sectors(strips - 1).end);
        for (strip, nodes) in lines.enumerate() {
            let (mut left, mut right) = (diagram.first[strip], diagram.first[strip + 1]);
            touching.union(left + strip, right + strip + 1);
            let joint = |node: Node| {
                let joint = Joint {
                    node,
                    left: left..left + node.left,
                    right: right..right + node.right,
                    below: left + strip,
                };
                (left, right) = (joint.left.end, joint.right.end);
                touching.union(left + strip, right + strip + 1);
                joint
            };
            let joints = nodes.into_iter().map(joint).collect();
            diagram.lines.push(joints);
        }
        if projective {
            for (west, east) in diagram.sectors(0).rev().zip(diagram.sectors(strips - 1)) {
                touching.union(west, east);
            }
        }
        (diagram.region_of_sector, diagram.regions) = classes(touching);
        diagram
    }

    pub fn strips(&self) -> usize {
        self.first.len() - 1
    }

    pub fn branches(&self, strip: usize) -> Range<usize> {
        self.first[strip]..self.first[strip + 1]
    }

    pub fn sectors(&self, strip: usize) -> Range<usize> {
        self.first[strip] + strip..self.first[strip + 1] + strip + 1
    }

    pub fn ends(&self) -> usize {
        self.branches(0).len() + self.branches(self.strips() - 1).len()
    }

    /// The region of the segment above this many points of a line.
    pub fn region_of_segment(&self, line: usize, above: usize) -> usize {
        let top = self.sectors(line).end - 1;
        self.region_of_sector[self.lines[line].get(above).map_or(top, |joint| joint.below)]
    }

    /// The curve as a graph whose vertices are the chosen points and the ends. Every point that is
    /// not chosen has two half-branches.
    pub fn network(&self, is_vertex: impl Fn(&Node) -> bool) -> Network {
        // Branch b has the tips 2b on the left and 2b + 1 on the right.
        let count = self.first[self.strips()];
        let mut across = vec![None; 2 * count];
        let mut join = |a: usize, b: usize| (across[a], across[b]) = (Some(b), Some(a));
        let mut vertices = Vec::new();
        for (line, joints) in self.lines.iter().enumerate() {
            for (position, joint) in joints.iter().enumerate() {
                let mut tips = joint
                    .right
                    .clone()
                    .map(|b| 2 * b)
                    .chain(joint.left.clone().rev().map(|b| 2 * b + 1));
                if is_vertex(&joint.node) {
                    let darts: Vec<usize> = tips.collect();
                    let region = darts.is_empty().then(|| self.region_of_sector[joint.below]);
                    vertices.push(Vertex { darts, cell: Some((line, position)), region });
                } else if let (Some(a), Some(b)) = (tips.next(), tips.next()) {
                    join(a, b);
                }
            }
        }
        let east = self.branches(self.strips() - 1).map(|b| 2 * b + 1);
        let west = self.branches(0).rev().map(|b| 2 * b);
        if self.projective {
            east.zip(west).for_each(|(a, b)| join(a, b));
        } else {
            vertices.extend(east.chain(west).map(|tip| Vertex {
                darts: vec![tip],
                cell: None,
                region: None,
            }));
        }
        self.trace(&across, vertices)
    }

    /// Follows the branches through the tips that are joined. The vertices come with tips for darts.
    fn trace(&self, across: &[Option<usize>], mut vertices: Vec<Vertex>) -> Network {
        let mut edge_of_branch = vec![usize::MAX; across.len() / 2];
        let mut dart_of_tip = vec![0; across.len()];
        let mut edges = Vec::new();
        for strip in 0..self.strips() {
            for branch in self.branches(strip) {
                if edge_of_branch[branch] != usize::MAX {
                    continue;
                }
                edge_of_branch[branch] = edges.len();
                let mut walk = VecDeque::from([(branch, true)]);
                for side in 0..2 {
                    let mut tip = 2 * branch + side;
                    while let Some(next) = across[tip].filter(|next| next / 2 != branch) {
                        let is_new = std::mem::replace(&mut edge_of_branch[next / 2], edges.len())
                            == usize::MAX;
                        match side {
                            0 => walk.push_front((next / 2, next % 2 == 1)),
                            _ if is_new => walk.push_back((next / 2, next % 2 == 0)),
                            _ => {}
                        }
                        tip = next ^ 1;
                    }
                    dart_of_tip[tip] = 2 * edges.len() + side;
                }
                let regions = [1, 0].map(|above| self.region_of_sector[branch + strip + above]);
                edges.push(Edge {
                    vertices: None,
                    regions,
                    start: (strip, branch - self.first[strip]),
                    walk,
                });
            }
        }
        for (index, vertex) in vertices.iter_mut().enumerate() {
            for dart in &mut vertex.darts {
                *dart = dart_of_tip[*dart];
                edges[*dart / 2].vertices.get_or_insert([index; 2])[*dart % 2] = index;
            }
        }
        Network { edge_of_branch, edges, vertices }
    }
}

impl Network {
    pub fn components(&self) -> Vec<Component> {
        let offset = self.vertices.len();
        let mut joined = UnionFind::new(offset + self.edges.len());
        for (index, vertex) in self.vertices.iter().enumerate() {
            for dart in &vertex.darts {
                joined.union(index, offset + dart / 2);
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
    pub fn edge_through(&self, joint: &Joint) -> usize {
        self.edge_of_branch
            [if joint.left.is_empty() { joint.right.start } else { joint.left.start }]
    }
}

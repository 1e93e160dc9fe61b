//! The decomposition that a certificate states, with places for its points.

use harnack_check::certificate::proof;

use super::numbers::{self, along, dyadic, near_roots, roots};
use crate::algebra::Poly2;
use crate::curve::diagram::{Diagram, Network, Node};
use crate::curve::strip;
use crate::real::{Dyadic, ball};

pub struct Cells<'a> {
    pub f: Poly2,
    projection: &'a proof::Projection,
    pub strips: &'a [proof::Strip],
    pub lines: &'a [proof::Line],
    pub diagram: Diagram,
    pub network: Network,
    /// For each branch, the line and the position of the point at its left and its right end.
    pub tips: Vec<[Option<(usize, usize)>; 2]>,
}

/// The heights of the branches over one x.
#[derive(Clone)]
pub struct Column {
    pub x: Dyadic,
    pub heights: Vec<Dyadic>,
}

/// A critical line, seen from very near on both sides.
pub struct Beside {
    pub sides: [Column; 2],
    /// The heights of its points.
    pub points: Vec<Dyadic>,
}

/// R7: how many branches end at each point of a line.
pub fn nodes(f: &Poly2, line: &proof::Line) -> Vec<Node> {
    let node = |(point, walls): (&Option<proof::PointBox>, &[_])| {
        let Some(point) = point else { return Node::SIMPLE };
        let [left, right] = [(0, &point.left), (1, &point.right)].map(|(side, levels)| {
            let (x, levels) =
                (dyadic(&line.span[side]), walls[..1].iter().chain(levels).chain(&walls[1..]));
            let signs: Vec<_> = levels.map(|y| ball::sign_at_point(f, &x, &dyadic(y))).collect();
            signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
        });
        Node { left, right, singular: point.singular.is_some() }
    };
    line.boxes.iter().zip(line.walls.windows(2)).map(node).collect()
}

impl<'a> Cells<'a> {
    pub fn new(
        f: Poly2,
        projection: &'a proof::Projection,
        strips: &'a [proof::Strip],
        lines: &'a [proof::Line],
        projective: bool,
    ) -> Self {
        let branches = strips.iter().map(|strip| strip.fibre.levels.len() - 1);
        let diagram =
            Diagram::from_counts(branches, lines.iter().map(|line| nodes(&f, line)), projective);
        let network = diagram.network(|node| node.singular);
        let mut tips = vec![[None; 2]; network.edge_of_branch.len()];
        for (line, joints) in diagram.lines.iter().enumerate() {
            for (position, joint) in joints.iter().enumerate() {
                joint.right.clone().for_each(|branch| tips[branch][0] = Some((line, position)));
                joint.left.clone().for_each(|branch| tips[branch][1] = Some((line, position)));
            }
        }
        Self { f, projection, strips, lines, diagram, network, tips }
    }

    /// The point of R6 in a sector.
    pub fn sample(&self, strip: usize, sector: usize) -> [Dyadic; 2] {
        [&self.strips[strip].x, &self.strips[strip].fibre.levels[sector]].map(dyadic)
    }

    /// x is not critical.
    pub fn column(&self, x: Dyadic) -> Column {
        let heights =
            roots(strip::exact(&self.f, &x)).iter().map(|root| root.lo().clone()).collect();
        Column { x, heights }
    }

    pub fn beside_lines(&self) -> Vec<Beside> {
        let values = numbers::critical_values(self.projection).into_iter().enumerate();
        crate::watch::map(values, 1 << 20, |(index, mut value)| {
            let line = &self.lines[index];
            // Branches near a root of order m move like an m-th root.
            let order =
                line.boxes.iter().flatten().map(|point| point.thom.len()).max().unwrap_or(1);
            let span = (&dyadic(&line.span[1]) - &dyadic(&line.span[0])).magnitude();
            value.refine_relative(1);
            value.refine_to(span.min(value.magnitude()) - 24 * order as i64);
            let sides = [value.lo(), value.hi()].map(|x| self.column(x.clone()));
            let count = line.boxes.len();
            Beside {
                points: (0..count).map(|position| self.height(index, position, &sides)).collect(),
                sides,
            }
        })
    }

    fn height(&self, line: usize, position: usize, sides: &[Column; 2]) -> Dyadic {
        let joint = &self.diagram.lines[line][position];
        let near =
            [(0, &joint.left), (1, &joint.right)].into_iter().flat_map(|(side, branches)| {
                let first = self.diagram.branches(line + side).start;
                &sides[side].heights[branches.start - first..branches.end - first]
            });
        if let Some((lo, hi)) = near.clone().min().zip(near.max()) {
            return along(lo, hi, 0.5);
        }
        let disc = self.lines[line].boxes[position].as_ref().and_then(|point| point.disc.as_ref());
        let disc = disc.expect("R10 puts an isolated point in a disc");
        let (centre, radius) = (dyadic(&disc.centre), dyadic(&disc.radius));
        let mut candidates = near_roots(&strip::exact(&self.f, &sides[0].x)).into_iter();
        candidates.find(|y| (y - &centre).abs() <= radius).unwrap_or(centre)
    }

    /// Each edge as one path, from the paths of the branches, which run from left to right.
    pub fn edges<T: Clone>(&self, branches: &[Vec<T>]) -> Vec<Vec<T>> {
        let path = |&(branch, rightward): &(usize, bool)| {
            let mut path = branches[branch].clone();
            if !rightward {
                path.reverse();
            }
            path
        };
        self.network.edges.iter().map(|edge| edge.walk.iter().flat_map(path).collect()).collect()
    }
}

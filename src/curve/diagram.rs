//! R13: the cells of a decomposition, and the regions that they form.

use std::ops::Range;

use petgraph::unionfind::UnionFind;

/// A point on a critical line, with its numbers of branches.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// The branches of an arrangement that run on across the line, between this point and the last.
    pub passing: usize,
    pub left: usize,
    pub right: usize,
    pub singular: bool,
}

impl Shape {
    pub const SIMPLE: Self = Self { passing: 0, left: 1, right: 1, singular: false };
}

/// A point with the branches that end at it, from bottom to top.
pub struct FibrePoint {
    pub shape: Shape,
    pub left: Vec<usize>,
    pub right: Range<usize>,
    /// A sector that touches the segment below it.
    pub below: usize,
}

/// Branches are numbered from left to right and from bottom to top, and so are sectors. A strip
/// has those that begin in it.
pub struct Diagram {
    pub projective: bool,
    /// The first branch of each strip, and then the number of all.
    first: Vec<usize>,
    pub lines: Vec<Vec<FibrePoint>>,
    /// For each branch, a sector just below it and one just above.
    pub sides: Vec<[usize; 2]>,
    /// The branches over the last strip.
    pub last: Vec<usize>,
    pub region_of_sector: Vec<usize>,
    pub regions: usize,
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
    /// From the number of branches of the first strip, and the points of each line.
    pub fn new(count: usize, lines: impl Iterator<Item = Vec<Shape>>, projective: bool) -> Self {
        let mut diagram = Self {
            projective,
            first: vec![0, count],
            lines: Vec::new(),
            sides: (0..count).map(|branch| [branch, branch + 1]).collect(),
            last: (0..count).collect(),
            region_of_sector: Vec::new(),
            regions: 0,
        };
        let mut pairs = Vec::new();
        lines.for_each(|shapes| diagram.push(&shapes, &mut pairs));
        if projective {
            let east = |j: usize| diagram.sector_in(&diagram.last, j);
            pairs.extend((0..=count).map(|j| [east(j), count - j]));
        }
        let mut touching = UnionFind::new(diagram.sectors(diagram.strips() - 1).end);
        for [a, b] in pairs {
            touching.union(a, b);
        }
        (diagram.region_of_sector, diagram.regions) = classes(touching);
        diagram
    }

    /// Adds a line and the strip on its right, and the pairs of sectors that its segments join.
    fn push(&mut self, shapes: &[Shape], pairs: &mut Vec<[usize; 2]>) {
        let (strip, mut passed, mut points) = (self.strips(), 0, Vec::new());
        let has_all = shapes.iter().map(|shape| shape.left).sum::<usize>() == self.last.len();
        for &shape in shapes {
            let start = passed + shape.passing;
            passed = start + shape.left;
            let [below, above] = [start, passed].map(|j| self.sector_in(&self.last, j));
            let right = self.sides.len()..self.sides.len() + shape.right;
            for branch in right.clone() {
                // The outer levels of a point may lie beyond branches that the line leaves alone.
                let lower = if has_all || branch > right.start { branch + strip } else { below };
                let upper =
                    if has_all || branch + 1 < right.end { branch + strip + 1 } else { above };
                self.sides.push([lower, upper]);
            }
            pairs.push([below, if right.is_empty() { above } else { right.start + strip }]);
            points.push(FibrePoint {
                shape,
                left: self.last[start..passed].to_vec(),
                right,
                below,
            });
        }
        pairs.push([self.top(), self.sides.len() + strip]);
        advance(&mut self.last, &points);
        self.first.push(self.sides.len());
        self.lines.push(points);
    }

    /// The sector above all branches of the first strip.
    fn top(&self) -> usize {
        self.first[1]
    }

    /// A sector above so many of the branches over a strip.
    pub fn sector_in(&self, branches: &[usize], above: usize) -> usize {
        branches.get(above).map_or(self.top(), |&branch| self.sides[branch][0])
    }

    /// For each strip, all branches over it, wherever they begin.
    pub fn fronts(&self) -> impl Iterator<Item = Vec<usize>> {
        let mut lines = self.lines.iter();
        std::iter::successors(Some(self.branches(0).collect()), move |branches: &Vec<usize>| {
            let mut next = branches.clone();
            advance(&mut next, lines.next()?);
            Some(next)
        })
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

    /// Each sector as its strip and its position there.
    pub fn places(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.strips()).flat_map(|strip| (0..self.sectors(strip).len()).map(move |j| (strip, j)))
    }

    pub fn ends(&self) -> usize {
        self.branches(0).len() + self.last.len()
    }

    /// The regions of both outer strips, some of them twice.
    pub fn outer_regions(&self) -> impl Iterator<Item = usize> {
        let east = self.last.iter().map(|&branch| self.sides[branch][0]);
        self.sectors(0).chain(east).map(|sector| self.region_of_sector[sector])
    }

    /// The region of the segment below a point of a line, or above all.
    pub fn region_of_segment(&self, line: usize, above: usize) -> usize {
        self.region_of_sector[self.lines[line].get(above).map_or(self.top(), |point| point.below)]
    }
}

/// From the branches on the left of a line to those on its right.
fn advance(branches: &mut Vec<usize>, points: &[FibrePoint]) {
    let mut position = 0;
    for FibrePoint { shape, right, .. } in points {
        position += shape.passing;
        branches.splice(position..position + shape.left, right.clone());
        position += shape.right;
    }
}

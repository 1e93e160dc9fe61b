//! R13. The cells of the plane, and how they touch.
//!
//! Branches and sectors are numbered in the order of cells. The *tips* of branch b are 2b, on its
//! left, and 2b + 1.

use crate::rejection::{Result, Rule};

const R13: Rule = Rule("R13");

/// The classes of an equivalence relation, numbered in the order of their first members.
pub struct Classes {
    pub of: Vec<usize>,
    pub count: usize,
}

impl Classes {
    pub fn new(size: usize, pairs: impl IntoIterator<Item = [usize; 2]>) -> Self {
        // Each element points to an earlier one of its class, or to itself.
        let mut of: Vec<_> = (0..size).collect();
        for pair in pairs {
            let [a, b] = pair.map(|mut i| {
                while of[i] != i {
                    of[i] = of[of[i]];
                    i = of[i];
                }
                i
            });
            of[a.max(b)] = a.min(b);
        }
        let mut count = 0;
        for i in 0..size {
            let first = of[i] == i;
            of[i] = if first { count } else { of[of[i]] };
            count += usize::from(first);
        }
        Self { of, count }
    }
}

/// A point of a critical line, with the numbers of branches that end at it.
pub struct Shape {
    pub left: usize,
    pub right: usize,
    pub singular: bool,
}

pub struct Point {
    /// Counterclockwise. There are two unless the point is singular.
    pub tips: Vec<usize>,
    pub singular: bool,
}

pub struct Line {
    pub points: Vec<Point>,
    /// For each segment, the sectors that it touches on the left and on the right.
    pub segments: Vec<[usize; 2]>,
}

pub struct Cells {
    pub projective: bool,
    /// The first branch of each strip, and then the number of branches.
    pub starts: Vec<usize>,
    /// The critical lines, and then the line at infinity of a projective curve.
    pub lines: Vec<Line>,
    /// The tips that go to infinity in the affine plane, counterclockwise.
    pub ends: Vec<usize>,
    /// The region of each sector.
    pub regions: Classes,
}

impl Cells {
    /// The numbers must add up as R7 demands, and the outer strips of a projective curve agree.
    pub fn new(branches: &[usize], shapes: Vec<Vec<Shape>>, projective: bool) -> Result<Self> {
        let mut starts = vec![0];
        for (i, count) in branches.iter().enumerate() {
            starts.push(starts[i] + count);
        }
        let mut lines = Vec::new();
        for (i, shapes) in shapes.into_iter().enumerate() {
            // The next branch on each side. The sector below branch b of strip i is b + i.
            let (mut l, mut r) = (starts[i], starts[i + 1]);
            let (mut points, mut segments) = (Vec::new(), vec![[l + i, r + i + 1]]);
            for Shape { left, right, singular } in shapes {
                let possible = singular || left + right == 2;
                R13.require(possible, "a nonsingular point has not two half-branches")?;
                let tips = (r..r + right).map(|b| 2 * b);
                let tips = tips.chain((l..l + left).rev().map(|b| 2 * b + 1)).collect();
                points.push(Point { tips, singular });
                (l, r) = (l + left, r + right);
                segments.push([l + i, r + i + 1]);
            }
            lines.push(Line { points, segments });
        }
        let last = branches.len() - 1;
        let east = (starts[last]..starts[last + 1]).map(|b| 2 * b + 1);
        let west = (0..branches[0]).rev().map(|b| 2 * b);
        let (mut ends, mut pole) = (Vec::new(), None);
        if projective {
            let point = |(a, b)| Point { tips: vec![a, b], singular: false };
            let points = east.zip(west).map(point).collect();
            let (lowest, count) = (starts[last] + last, branches[0]);
            let segments = (0..=count).map(|j| [lowest + j, count - j]).collect();
            lines.push(Line { points, segments });
            pole = Some([lowest, lowest + count]);
        } else {
            ends.extend(east.chain(west));
        }
        let touching = lines.iter().flat_map(|line| line.segments.iter().copied());
        let regions = Classes::new(starts[last + 1] + branches.len(), touching.chain(pole));
        Ok(Self { projective, starts, lines, ends, regions })
    }

    /// The regions of the sectors of a strip, from bottom to top.
    pub fn sectors(&self, strip: usize) -> &[usize] {
        &self.regions.of[self.starts[strip] + strip..=self.starts[strip + 1] + strip]
    }

    pub fn strips(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn branches(&self) -> usize {
        self.starts[self.strips()]
    }

    /// All points in the order of cells, each with the region of the segment below it.
    pub fn points(&self) -> impl Iterator<Item = (&Point, usize)> {
        let pairs = self.lines.iter().flat_map(|line| line.points.iter().zip(&line.segments));
        pairs.map(|(point, below)| (point, self.regions.of[below[0]]))
    }
}

#[cfg(test)]
impl Cells {
    /// Lines are parted by `|`. A point is its left and its right number, and `*` if singular.
    pub fn sketch(first: usize, lines: &str, projective: bool) -> Self {
        let shape = |word: &str| Shape {
            left: usize::from(word.as_bytes()[0] - b'0'),
            right: usize::from(word.as_bytes()[1] - b'0'),
            singular: word.ends_with('*'),
        };
        let line = |text: &str| text.split_whitespace().map(shape).collect();
        let shapes: Vec<Vec<Shape>> = lines.split_terminator('|').map(line).collect();
        let mut branches = vec![first];
        for line in &shapes {
            assert_eq!(branches.last(), Some(&line.iter().map(|p| p.left).sum()));
            branches.push(line.iter().map(|p| p.right).sum());
        }
        Self::new(&branches, shapes, projective).unwrap()
    }
}

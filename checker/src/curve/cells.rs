//! R13. The cells of the plane, and how they touch.
//!
//! Branches and sectors are numbered in the order of cells. In an arrangement a branch runs on
//! across the lines that do not involve its curve, so a strip has only those that begin in it.

use crate::rejection::{Result, Rule};

const R13: Rule = Rule("R13");

/// The classes of an equivalence relation, numbered in the order of their first members.
#[derive(Default)]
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
#[derive(Clone, Copy)]
pub struct Shape {
    /// The branches that run on across the line between this point and the one below it.
    pub passing: usize,
    pub left: usize,
    pub right: usize,
    /// The number of curves through it.
    pub curves: usize,
    pub singular: bool,
}

/// The left or the right half of a branch.
#[derive(Clone, Copy)]
pub struct Half {
    pub branch: usize,
    pub is_right: bool,
}

pub struct Point {
    /// Those that end at it, counterclockwise. There are two unless the point is singular.
    pub halves: Vec<Half>,
    pub singular: bool,
}

#[derive(Default)]
pub struct Line {
    /// Empty for the line at infinity.
    pub shapes: Vec<Shape>,
    pub points: Vec<Point>,
    /// For the segment below each point, and the one above all, a sector that it touches.
    pub segments: Vec<usize>,
}

#[derive(Default)]
pub struct Cells {
    pub projective: bool,
    /// The first branch of each strip, and then the number of branches.
    pub starts: Vec<usize>,
    /// For each branch, a sector just below it and one just above.
    pub sides: Vec<[usize; 2]>,
    /// The critical lines, and then the line at infinity of a projective curve.
    pub lines: Vec<Line>,
    /// The halves that go to infinity in the affine plane, counterclockwise.
    pub ends: Vec<Half>,
    /// The region of each sector.
    pub regions: Classes,
}

impl Cells {
    /// The first strip has so many branches. The numbers must add up as R7 or L3 demands, and the
    /// outer strips of a projective curve agree.
    pub fn new(first: usize, lines: Vec<Vec<Shape>>, projective: bool) -> Result<Self> {
        let sides = (0..first).map(|b| [b, b + 1]).collect();
        let mut cells = Self { projective, starts: vec![0, first], sides, ..Self::default() };
        let (mut front, mut touching) = (Vec::from_iter(0..first), Vec::new());
        for shapes in lines {
            let line = cells.line(&front, shapes, &mut touching)?;
            front = advanced(&front, &line.shapes, cells.branches()..);
            cells.starts.push(cells.sides.len());
            cells.lines.push(line);
        }
        let east = front.iter().map(|&branch| Half { branch, is_right: true });
        let west = (0..first).rev().map(|branch| Half { branch, is_right: false });
        if projective {
            let point = |(a, b)| Point { halves: vec![a, b], singular: false };
            let segments = Vec::from_iter((0..=first).map(|j| cells.sector(&front, j)));
            touching.extend((0..=first).map(|j| [segments[j], first - j]));
            let points = east.zip(west).map(point).collect();
            cells.lines.push(Line { shapes: Vec::new(), points, segments });
        } else {
            cells.ends.extend(east.chain(west));
        }
        cells.regions = Classes::new(cells.branches() + cells.strips(), touching);
        Ok(cells)
    }

    /// The next line, which the branches of `front` reach. Adds the sides of the branches that leave
    /// it, and for each segment two sectors that it joins.
    fn line(
        &mut self,
        front: &[usize],
        shapes: Vec<Shape>,
        touching: &mut Vec<[usize; 2]>,
    ) -> Result<Line> {
        let is_whole = shapes.iter().map(|shape| shape.left).sum::<usize>() == front.len();
        let (mut line, strip, mut l) = (Line::default(), self.strips(), 0);
        for &Shape { passing, left, right, singular, .. } in &shapes {
            let possible = singular || left + right == 2;
            R13.require(possible, "a nonsingular point has not two half-branches")?;
            let (arriving, r) = (l + passing..l + passing + left, self.sides.len());
            let [below, above] = [arriving.start, arriving.end].map(|j| self.sector(front, j));
            // The sector below branch b of strip i is b + i.
            self.sides.extend((r..r + right).map(|b| [b + strip, b + strip + 1]));
            if right > 0 && !is_whole {
                // Other branches may lie between these and the levels beyond them.
                (self.sides[r][0], self.sides[r + right - 1][1]) = (below, above);
            }
            touching.push([below, if right > 0 { r + strip } else { above }]);
            let leaving = (r..r + right).map(|branch| Half { branch, is_right: false });
            l = arriving.end;
            let arriving = arriving.rev().map(|j| Half { branch: front[j], is_right: true });
            line.points.push(Point { halves: leaving.chain(arriving).collect(), singular });
            line.segments.push(below);
        }
        let top = self.sector(front, front.len());
        touching.push([top, self.sides.len() + strip]);
        line.segments.push(top);
        Ok(Line { shapes, ..line })
    }

    /// For each strip, all branches over it, from bottom to top.
    pub fn fronts(&self) -> impl Iterator<Item = Vec<usize>> {
        let mut lines = self.lines.iter().zip(&self.starts[1..self.strips()]);
        std::iter::successors(Some((0..self.starts[1]).collect()), move |front: &Vec<usize>| {
            lines.next().map(|(line, &start)| advanced(front, &line.shapes, start..))
        })
    }

    /// A sector in the gap above so many branches of a front.
    pub fn sector(&self, front: &[usize], above: usize) -> usize {
        front.get(above).map_or(self.starts[1], |&branch| self.sides[branch][0])
    }

    /// The regions of the sectors of a strip, from bottom to top.
    pub fn sectors(&self, strip: usize) -> &[usize] {
        &self.regions.of[self.starts[strip] + strip..=self.starts[strip + 1] + strip]
    }

    /// The regions of the affine plane that are not bounded, some of them twice.
    pub fn unbounded(&self) -> impl Iterator<Item = usize> {
        let beside = self.ends.iter().flat_map(|half| self.sides[half.branch]);
        beside.chain([0]).map(|sector| self.regions.of[sector])
    }

    /// For each region, the strip of its first sector and the position there.
    pub fn first_sectors(&self) -> Vec<(usize, usize)> {
        let mut found = Vec::new();
        for strip in 0..self.strips() {
            for (position, &region) in self.sectors(strip).iter().enumerate() {
                found.extend((region == found.len()).then_some((strip, position)));
            }
        }
        found
    }

    pub fn strips(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn branches(&self) -> usize {
        self.starts[self.strips()]
    }

    /// All points in the order of cells, each with a sector below it.
    pub fn points(&self) -> impl Iterator<Item = (&Point, usize)> {
        self.lines.iter().flat_map(|line| line.points.iter().zip(line.segments.iter().copied()))
    }
}

/// What stands for the branches on the right of a line, from that for those on its left and for
/// the `new` ones.
pub fn advanced(
    mut front: &[usize],
    shapes: &[Shape],
    mut new: impl Iterator<Item = usize>,
) -> Vec<usize> {
    let mut next = Vec::with_capacity(front.len() + 2);
    for shape in shapes {
        next.extend(&front[..shape.passing]);
        next.extend(new.by_ref().take(shape.right));
        front = &front[shape.passing + shape.left..];
    }
    next.extend(front);
    next
}

#[cfg(test)]
impl Cells {
    /// Lines are parted by `|`. A point is its left and its right number, and `*` if singular.
    pub fn sketch(first: usize, lines: &str, projective: bool) -> Self {
        let shape = |word: &str| Shape {
            passing: 0,
            curves: 1,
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
        Self::new(first, shapes, projective).unwrap()
    }
}

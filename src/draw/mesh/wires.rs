//! The segments of the wireframe as polylines, in the user's coordinates.

use super::Cylinders;
use super::grid::{Outline, branches};
use super::sheets::{Gluing, sheets};
use crate::algebra::{Frame, Poly3};
use crate::claim::surface::Surface;
use crate::curve::frame::adjugate;
use crate::draw::cells::Cells;
use crate::draw::numbers::{along, exact, float};
use crate::draw::space::Cut;
use crate::draw::space::vector::{Point, between, distance, dot, length};
use crate::real::Dyadic;
use crate::surface::sections::section;
use crate::watch;

/// A chord near the cut is halved while it is longer than this fraction of the radius.
const CHORD: f64 = 0.04;
/// A strip gets no more columns than about this, even if rounding makes its curves jump.
const COLUMNS: usize = 400;

/// Over one x, the point of each segment over each branch.
struct Column {
    x: Dyadic,
    points: Vec<Vec<Point>>,
}

struct Lifter<'a> {
    cells: &'a Cells,
    f: &'a Poly3,
    frame: Frame,
    gluing: Gluing<'a>,
}

pub struct Wires<'a> {
    lifter: Lifter<'a>,
    /// For each strip, from left to right.
    columns: Vec<Vec<Column>>,
}

impl Lifter<'_> {
    fn place(&self, x: &Dyadic, y: &Dyadic, z: f64) -> Point {
        // Squares must not overflow.
        let at = [float(x), float(y), z].map(|c| c.clamp(-1e100, 1e100));
        self.frame.map(|row| dot(row.map(f64::from), at))
    }

    fn lift(&self, strip: usize, x: Dyadic, heights: &[[Dyadic; 2]]) -> Column {
        let section = section(self.f, &x);
        let points = self.cells.diagram.branches(strip).zip(heights).map(|(branch, near)| {
            let heights = self.gluing.heights(branch, &section, near.each_ref());
            heights.into_iter().map(|z| self.place(&x, &near[0], z)).collect()
        });
        Column { points: points.collect(), x }
    }

    fn column(&self, strip: usize, x: Dyadic) -> Column {
        let heights = branches(self.cells, &x);
        self.lift(strip, x, &heights)
    }

    /// Halves the steps in which a wanted segment makes a long chord near the cut.
    fn refine(&self, strip: usize, columns: &mut Vec<Column>, cut: &Cut, wanted: &[[usize; 2]]) {
        let is_coarse = |pair: &&[Column]| {
            wanted.iter().any(|&[branch, segment]| {
                let [a, b] = [0, 1].map(|end| pair[end].points[branch][segment]);
                let chord = distance(a, b);
                chord > CHORD * cut.radius
                    && distance(between(a, b, 0.5), cut.centre) < cut.radius + chord
            })
        };
        // Enough to come down from a strip that is 2^50 times as wide as the cut.
        for _ in 0..56 {
            let steps = columns.windows(2).filter(is_coarse);
            let middles = steps.map(|pair| self.column(strip, along(&pair[0].x, &pair[1].x, 0.5)));
            let middles = Vec::from_iter(middles);
            if middles.is_empty() || columns.len() > COLUMNS {
                break;
            }
            watch::poll();
            columns.extend(middles);
            columns.sort_by(|a, b| a.x.cmp(&b.x));
        }
    }
}

impl<'a> Wires<'a> {
    /// With two steps in each strip.
    pub fn new(cells: &'a Cells, f: &'a Poly3, claim: &'a Surface, cylinders: &Cylinders) -> Self {
        let gluing = Gluing::new(cells, f, claim, cylinders);
        let lifter = Lifter { cells, f, frame: cylinders.frame(), gluing };
        let ends = Outline::new(cells).ends.into_iter().enumerate();
        let columns = watch::map(ends, 1 << 20, |(strip, ends)| {
            let middle = lifter.column(strip, along(&ends[0].1, &ends[1].1, 0.5));
            let [first, last] = ends.map(|(heights, x)| lifter.lift(strip, x, &heights));
            vec![first, middle, last]
        });
        Self { lifter, columns }
    }

    /// The wanted segments become smooth in the cut, and those that are unbounded go on until they leave it.
    pub fn refined(mut self, cut: &Cut, is_wanted: impl Fn(usize) -> bool + Sync) -> Self {
        let (lifter, last) = (&self.lifter, self.columns.len() - 1);
        let determinant = f64::from(super::determinant(&lifter.frame));
        let to_x = adjugate(&lifter.frame)[0].map(|c| f64::from(c) / determinant);
        let [left, right] =
            [-1.01, 1.01].map(|way| exact(dot(to_x, cut.centre) + way * cut.radius * length(to_x)));
        watch::map(self.columns.iter_mut().enumerate(), 1 << 20, |(strip, columns)| {
            let mut wanted = Vec::new();
            for (position, branch) in lifter.cells.diagram.branches(strip).enumerate() {
                let over = lifter.gluing.over(branch);
                let segments = (0..over.count).filter(|k| is_wanted(over.first + k));
                wanted.extend(segments.map(|segment| [position, segment]));
            }
            if strip == 0 && left < columns[0].x {
                columns.insert(0, lifter.column(strip, left.clone()));
            }
            if strip == last && right > columns[columns.len() - 1].x {
                columns.push(lifter.column(strip, right.clone()));
            }
            lifter.refine(strip, columns, cut, &wanted);
        });
        self
    }

    /// A point of each patch, since a sheet need not have a segment at all.
    pub fn samples(&self) -> Vec<Point> {
        let Lifter { cells, f, .. } = self.lifter;
        let mut is_new = vec![true; cells.diagram.regions];
        let sectors = cells.diagram.places().zip(&cells.diagram.region_of_sector);
        let firsts = sectors.filter(|(_, region)| std::mem::take(&mut is_new[**region]));
        let points = firsts.flat_map(|((strip, position), _)| {
            let [x, y] = cells.sample(strip, position);
            sheets(&section(f, &x), &y).into_iter().map(move |z| self.lifter.place(&x, &y, z))
        });
        points.collect()
    }

    /// One for each segment, up to those along which the surface was cut off.
    pub fn paths(&self) -> Vec<Vec<Point>> {
        let branches = self.columns.iter().flat_map(|columns| {
            let branch = |k: usize| Vec::from_iter(columns.iter().map(|column| &column.points[k]));
            (0..columns[0].points.len()).map(branch)
        });
        let edges = self.lifter.cells.edges(&Vec::from_iter(branches));
        let over = edges.iter().flat_map(|edge| {
            (0..edge[0].len())
                .map(move |segment| edge.iter().map(|points| points[segment]).collect())
        });
        over.collect()
    }
}

//! From the grid in the plane to vertices and triangles in space.

use std::collections::HashMap;

use super::grid::Grid;
use super::sheets::{Gluing, sheets};
use super::{Mesh, determinant};
use crate::algebra::{Frame, Poly2, Poly3, Powers, sign};
use crate::curve::frame::adjugate;
use crate::draw::numbers::{along, eased, float};
use crate::real::Dyadic;
use crate::surface::sections::section;
use crate::watch;

/// A point of the projection curve that several sectors share.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Anchor {
    /// A branch and a column.
    Branch(usize, usize),
    /// A line and a position.
    Node(usize, usize),
}

/// A point of the plane: its height, and the vertex of each sheet over it.
type Corner = (f64, Vec<usize>);

pub struct Mesher<'a> {
    grid: &'a Grid<'a>,
    gluing: Gluing<'a>,
    /// The surface over each column of each strip.
    sections: Vec<Vec<Poly2>>,
    /// With a positive leading coefficient in z, so that the top sheet faces up.
    terms: Vec<(Powers, f64)>,
    frame: Frame,
    /// The vertex of each segment over a site, and of each point of the wireframe.
    segments: HashMap<Anchor, Vec<usize>>,
    points: HashMap<usize, usize>,
    mesh: Mesh,
}

impl<'a> Mesher<'a> {
    pub fn new(grid: &'a Grid<'a>, gluing: Gluing<'a>, f: &Poly3, frame: Frame) -> Self {
        let size = f.iter().map(Poly2::height).max().unwrap_or(0);
        let way = f64::from(sign(f[f.degree()].leading().leading()));
        let terms = f
            .terms()
            .map(|(powers, c)| (powers, way * float(&Dyadic::new(c.clone(), -size))))
            .collect();
        let sections = watch::map(&grid.columns, 1 << 20, |columns| {
            columns.iter().map(|spans| section(f, &spans.x)).collect()
        });
        let (segments, points, mesh) = Default::default();
        Self { grid, gluing, sections, terms, frame, segments, points, mesh }
    }

    pub fn mesh(mut self) -> Mesh {
        let (cells, claim) = (self.grid.cells, self.gluing.claim);
        // The segments of the critical lines, each with the inner corners that both its sides share.
        let shared: Vec<Vec<Vec<Corner>>> = (0..cells.diagram.lines.len())
            .map(|line| {
                (0..=cells.diagram.lines[line].len())
                    .map(|above| self.on_line(line, above))
                    .collect()
            })
            .collect();
        for strip in 0..cells.diagram.strips() {
            (0..cells.diagram.sectors(strip).len())
                .for_each(|sector| self.sector(strip, sector, &shared));
        }
        self.singular_curves();
        for (index, _) in
            claim.points.iter().enumerate().filter(|(_, point)| point.singular && !point.cut)
        {
            let vertex = self.point(index);
            self.mesh.points.push(vertex);
        }
        self.mesh
    }

    fn vertex(&mut self, at: [f64; 3], singular: bool) -> usize {
        let (mut gradient, inverse) = ([0.0; 3], adjugate(&self.frame));
        for &(powers, c) in &self.terms {
            let lowered = [0, 1, 2].map(|k| at[k].powi((powers[k] as i32 - 1).max(0)));
            let whole =
                |k: usize| if powers[k % 3] == 0 { 1.0 } else { lowered[k % 3] * at[k % 3] };
            for k in 0..3 {
                gradient[k] += c * powers[k] as f64 * lowered[k] * whole(k + 1) * whole(k + 2);
            }
        }
        let normal =
            [0, 1, 2].map(|k| (0..3).map(|i| f64::from(inverse[i][k]) * gradient[i]).sum::<f64>());
        let length = normal[0].hypot(normal[1]).hypot(normal[2])
            * f64::from(determinant(&self.frame).signum());
        self.mesh.normals.push(if singular || !length.is_normal() {
            [0.0; 3]
        } else {
            normal.map(|c| c / length)
        });
        self.mesh
            .vertices
            .push(self.frame.map(|row| (0..3).map(|k| f64::from(row[k]) * at[k]).sum()));
        self.mesh.vertices.len() - 1
    }

    fn point(&mut self, index: usize) -> usize {
        if !self.points.contains_key(&index) {
            let point = &self.gluing.claim.points[index];
            let user =
                point.coordinates.each_ref().map(|text| text.parse::<f64>().expect("a decimal"));
            let scale = f64::from(determinant(&self.frame));
            let at = adjugate(&self.frame)
                .map(|row| (0..3).map(|k| f64::from(row[k]) * user[k] / scale).sum());
            let vertex = self.vertex(at, point.singular);
            self.points.insert(index, vertex);
        }
        self.points[&index]
    }

    /// The vertex of each segment over a branch, at one of the columns of its strip.
    fn on_branch(&mut self, strip: usize, branch: usize, column: usize) -> Vec<usize> {
        let (cells, columns) = (self.grid.cells, &self.grid.columns[strip]);
        let extremity = [0, columns.len() - 1].iter().position(|&end| end == column);
        let node = extremity
            .and_then(|extremity| Some((extremity, cells.extremities[branch][extremity]?)));
        let site = match node {
            Some((extremity, (line, position)))
                if cells.diagram.lines[line][position].shape.singular =>
            {
                let segments = 0..self.gluing.over(branch).count;
                return segments
                    .map(|segment| self.point(self.gluing.end(branch, extremity, segment)))
                    .collect();
            }
            Some((_, (line, position))) => Anchor::Node(line, position),
            None => Anchor::Branch(branch, column),
        };
        if !self.segments.contains_key(&site) {
            let (spans, position) =
                (&columns[column], branch - cells.diagram.branches(strip).start);
            let [x, y] = [&spans.x, &spans.sectors[position][1]].map(float);
            let segments = &self.gluing.claim.segments[self.gluing.over(branch).first..];
            let near = [&spans.sectors[position][1], &spans.sectors[position + 1][0]];
            let heights = self.gluing.heights(branch, &self.sections[strip][column], near);
            let heights = heights.into_iter().zip(segments);
            let vertices =
                heights.map(|(z, segment)| self.vertex([x, y, z], segment.singular)).collect();
            self.segments.insert(site, vertices);
        }
        self.segments[&site].clone()
    }

    /// The same for the sheets above or below the branch.
    fn beside_branch(&mut self, strip: usize, branch: usize, column: usize, above: bool) -> Corner {
        let position = branch - self.grid.cells.diagram.branches(strip).start;
        let y = float(&self.grid.columns[strip][column].sectors[position][1]);
        let vertices = self.on_branch(strip, branch, column);
        (y, self.gluing.beside(branch, above).iter().map(|&segment| vertices[segment]).collect())
    }

    /// Corners off the curve over one x. The ends of the range are among them if `closed` says so.
    fn inner(
        &mut self,
        [strip, column]: [usize; 2],
        sector: usize,
        [lo, hi]: [&Dyadic; 2],
        steps: usize,
        closed: [bool; 2],
    ) -> Vec<Corner> {
        let (spans, section) = (&self.grid.columns[strip][column], &self.sections[strip][column]);
        let [least, most] = &spans.sectors[sector];
        let heights = (usize::from(!closed[0])..steps + usize::from(closed[1]))
            .map(|k| along(lo, hi, eased(k, steps)).clamp(least.clone(), most.clone()));
        let found = watch::map(heights, 50_000 * steps, |y| (float(&y), sheets(section, &y)));
        let x = float(&spans.x);
        found
            .into_iter()
            .map(|(y, heights)| {
                (y, heights.into_iter().map(|z| self.vertex([x, y, z], false)).collect())
            })
            .collect()
    }

    fn on_line(&mut self, line: usize, above: usize) -> Vec<Corner> {
        let (grid, diagram) = (self.grid, &self.grid.cells.diagram);
        if self.gluing.sheets(diagram.region_of_segment(line, above)) == 0 {
            return Vec::new();
        }
        let (on_line, points) = (&diagram.lines[line], &grid.lines[line].points);
        let sector = on_line[..above].iter().map(|point| point.shape.left).sum();
        let range = [
            points.get(above.wrapping_sub(1)).unwrap_or(&grid.range[0]),
            points.get(above).unwrap_or(&grid.range[1]),
        ];
        let last = [line, grid.columns[line].len() - 1];
        self.inner(last, sector, range, grid.steps(range), [above == 0, above == on_line.len()])
    }

    /// The corners of a sector along the critical line at its left or right, from the bottom.
    fn along_line(
        &mut self,
        strip: usize,
        sector: usize,
        side: usize,
        shared: &[Vec<Corner>],
    ) -> Vec<Corner> {
        let (cells, line) = (self.grid.cells, strip + side - 1);
        let (on_line, branches) = (&cells.diagram.lines[line], cells.diagram.branches(strip));
        let end = |strip: usize, side: usize| side * (self.grid.columns[strip].len() - 1);
        let (column, other) = (end(strip, side), strip + 2 * side - 1);
        let other_column = end(other, 1 - side);
        let bounds =
            [sector.wrapping_sub(1), sector].map(|position| branches.clone().nth(position));
        let [lower, upper] = bounds.map(|branch| Some(cells.extremities[branch?][side]?.1));
        let mut corners =
            Vec::from_iter(bounds[0].map(|branch| self.beside_branch(strip, branch, column, true)));
        let segments = lower.map_or(0, |position| position + 1)..upper.unwrap_or(on_line.len()) + 1;
        for above in segments.clone() {
            corners.extend(shared[above].iter().cloned());
            if above + 1 < segments.end {
                // A point that no branch of this strip reaches.
                let across =
                    [on_line[above].left.first().copied(), on_line[above].right.clone().next()];
                corners.push(match across[side] {
                    Some(branch) => self.beside_branch(other, branch, other_column, false),
                    None => {
                        let points = self.gluing.punctures((line, above)).into_iter();
                        (
                            float(&self.grid.lines[line].points[above]),
                            points.map(|point| self.point(point)).collect(),
                        )
                    }
                });
            }
        }
        if let Some(branch) = bounds[1].filter(|_| !segments.is_empty()) {
            corners.push(self.beside_branch(strip, branch, column, false));
        }
        corners
    }

    fn sector(&mut self, strip: usize, sector: usize, shared: &[Vec<Vec<Corner>>]) {
        let (grid, diagram) = (self.grid, &self.grid.cells.diagram);
        let sheets =
            self.gluing.sheets(diagram.region_of_sector[diagram.sectors(strip).start + sector]);
        if sheets == 0 {
            return;
        }
        let all = &grid.columns[strip];
        let steps =
            all.iter().map(|spans| grid.steps(spans.sectors[sector].each_ref())).max().unwrap_or(0);
        let bounds =
            [sector.wrapping_sub(1), sector].map(|position| diagram.branches(strip).nth(position));
        let mut columns: Vec<Vec<Corner>> = Vec::new();
        for (column, spans) in all.iter().enumerate() {
            columns.push(if column == 0 && strip > 0 {
                self.along_line(strip, sector, 0, &shared[strip - 1])
            } else if column + 1 == all.len() && strip < shared.len() {
                self.along_line(strip, sector, 1, &shared[strip])
            } else {
                let inner = self.inner(
                    [strip, column],
                    sector,
                    spans.sectors[sector].each_ref(),
                    steps,
                    bounds.map(|branch| branch.is_none()),
                );
                let [first, last] = [0, 1].map(|end| {
                    bounds[end].map(|branch| self.beside_branch(strip, branch, column, end == 0))
                });
                first.into_iter().chain(inner).chain(last).collect()
            });
        }
        for (index, pair) in columns.windows(2).enumerate() {
            let (own, other, is_mirrored) =
                if index == 0 { (&pair[1], &pair[0], true) } else { (&pair[0], &pair[1], false) };
            for corners in zipped(own, other) {
                for sheet in 0..sheets {
                    let [a, b, c] = corners.map(|corner| corner.1[sheet]);
                    // The polynomial rises through the top sheet, and falls through the next.
                    let is_reversed = is_mirrored
                        ^ (sheets - sheet).is_multiple_of(2)
                        ^ (determinant(&self.frame) < 0);
                    self.mesh.triangles.push(if is_reversed { [a, c, b] } else { [a, b, c] });
                }
            }
        }
    }

    fn singular_curves(&mut self) {
        let (grid, mut branches) = (self.grid, Vec::new());
        for (strip, columns) in grid.columns.iter().enumerate() {
            for branch in grid.cells.diagram.branches(strip) {
                branches.push(
                    (0..columns.len())
                        .map(|column| self.on_branch(strip, branch, column))
                        .collect(),
                );
            }
        }
        for (over, mut path) in self.gluing.edges.iter().zip(grid.cells.edges(&branches)) {
            path.dedup();
            for segment in 0..over.count {
                if self.gluing.claim.segments[over.first + segment].singular {
                    self.mesh.curves.push(path.iter().map(|vertices| vertices[segment]).collect());
                }
            }
        }
    }
}

/// The triangles between two columns, counterclockwise if the first is on the left. Each side that
/// runs across has an inner corner of the first, so different sheets share only what lies on the curve.
fn zipped<'c>(own: &'c [Corner], other: &'c [Corner]) -> Vec<[&'c Corner; 3]> {
    let level = |column: &[Corner], k: usize| {
        (column[k].0 + column[k + 1].0 - 2.0 * column[0].0)
            / (column[column.len() - 1].0 - column[0].0)
    };
    let (mut i, mut j, top) = (1, 0, own.len() - 2);
    let mut triangles =
        vec![[&own[0], &other[0], &own[1]], [&own[top], &other[other.len() - 1], &own[top + 1]]];
    while i < top || j + 1 < other.len() {
        if j + 1 == other.len() || i < top && level(own, i) < level(other, j) {
            triangles.push([&own[i], &other[j], &own[i + 1]]);
            i += 1;
        } else {
            triangles.push([&own[i], &other[j], &other[j + 1]]);
            j += 1;
        }
    }
    triangles
}

//! R13 and R18. The plane with its cells, and the result that they give for a curve.

use num_bigint::Sign;

use super::cells::Cells;
use super::frame::image;
use super::graph::Graph;
use super::strip::{self, Strip};
use super::{Decomposition, adjacency, affine, viro};
use crate::algebra::decimal::Fraction;
use crate::algebra::pellet::Disc;
use crate::algebra::projection::Root;
use crate::certificate::claim::{self, Coordinate, Region, SingularPoint, Vertex};
use crate::certificate::proof::{Euler, Separation};
use crate::reduction::Matrix;
use crate::rejection::Result;
use crate::work::Work;

/// The plane, cut by one curve or by an arrangement. Everything but `curves` is about their union.
pub struct Topology<'a> {
    pub matrix: Matrix,
    pub curves: Vec<Decomposition<'a>>,
    /// One for each critical line.
    pub roots: Vec<Root>,
    pub strips: Vec<Strip>,
    pub curve_of_branch: Vec<usize>,
    /// In the order of cells.
    pub singular: Vec<Singular>,
    pub cells: Cells,
    /// Its vertices are the singular points and the ends.
    pub graph: Graph,
    pub work: Work<'a>,
}

pub struct Singular {
    pub line: usize,
    /// Those through it, ascending.
    pub curves: Vec<usize>,
    /// It is the only distinct root of the last of them in this disc. A crossing may have none.
    pub disc: Option<Disc>,
    /// Its multiplicity as a root of the fibre.
    pub m: usize,
    /// The order to which the product of the curves vanishes.
    pub multiplicity: usize,
}

impl<'a> Topology<'a> {
    /// R13.
    pub fn of_curve(mut plane: Decomposition<'a>, infinity: Option<&Separation>) -> Result<Self> {
        let (frame, work) = (&plane.curve.frame, plane.curve.work);
        let strips = std::mem::take(&mut plane.strips);
        let outer = [&strips[0], &strips[strips.len() - 1]].map(Strip::branches);
        strip::infinity(&[frame], frame.projective, outer, infinity, work)?;
        let shapes = plane.lines.iter().map(adjacency::Line::shapes).collect();
        let cells = Cells::new(outer[0], shapes, frame.projective)?;
        let mut singular = Vec::new();
        for (line, own) in plane.lines.iter().enumerate() {
            let points = own.points.iter().flatten().filter(|point| point.multiplicity > 1);
            singular.extend(points.map(|point| Singular {
                line,
                curves: vec![0],
                disc: Some(point.disc.clone()),
                m: point.thom.len(),
                multiplicity: point.multiplicity,
            }));
        }
        Ok(Self {
            matrix: frame.matrix,
            roots: plane.curve.roots.clone(),
            curves: vec![plane],
            strips,
            curve_of_branch: vec![0; cells.branches()],
            singular,
            graph: Graph::new(&cells, |point| point.singular),
            cells,
            work,
        })
    }

    /// R18, from the coordinates of the singular points and the polynomials that these refer to.
    /// `sign` gives that of the stated polynomial at a level of a strip.
    pub fn claim(
        &self,
        coordinates: Vec<Vec<Coordinate>>,
        defining_polynomials: Vec<String>,
        sign: impl Fn((usize, usize)) -> Result<Sign>,
        euler: &Euler,
    ) -> Result<claim::Curve> {
        let Self { cells, graph, .. } = self;
        let mut points = coordinates.into_iter().zip(&self.singular);
        let vertices = graph.rotations.iter().map(|darts| Vertex {
            edges: darts.iter().map(|dart| dart.edge).collect(),
            point: points.next().map(|(coordinates, point)| SingularPoint {
                coordinates,
                half_branches: darts.len(),
                multiplicity: point.multiplicity,
                milnor: None,
                name: None,
            }),
        });
        let mut singular = Vec::from_iter(graph.rotations[..graph.first_end].iter().map(Vec::len));
        singular.sort_unstable();
        let viro = viro::euler_counts(cells, graph, euler)?;
        Ok(claim::Curve {
            nonsingular: singular.is_empty(),
            r#type: match cells.projective {
                true => viro,
                false => Some(affine::affine_type(cells, self.work)?),
            },
            components: graph.components(false).count,
            regions: cells.regions.count,
            ends: (!cells.projective).then_some(cells.ends.len()),
            singular,
            graph: claim::Graph {
                vertices: vertices.collect(),
                edges: graph.edges.clone(),
                regions: self.regions(sign)?,
            },
            defining_polynomials,
            located: Vec::new(),
            thom: None,
            factors: None,
        })
    }

    fn regions(&self, sign: impl Fn((usize, usize)) -> Result<Sign>) -> Result<Vec<Region>> {
        let (cells, mut regions) = (&self.cells, Vec::new());
        let boundaries = self.graph.boundaries(cells.regions.count);
        for (boundary, (strip, level)) in boundaries.into_iter().zip(cells.first_sectors()) {
            let Strip { x, levels } = &self.strips[strip];
            let entry = |row| Fraction::of(&image(row, x, &levels[level])).lowest_terms(self.work);
            let rows = &self.matrix[..2 + usize::from(cells.projective)];
            regions.push(Region {
                boundary,
                bounded: (!cells.projective).then_some(true),
                sample: rows.iter().map(entry).collect::<Result<_>>()?,
                sign: if sign((strip, level))? == Sign::Plus { 1 } else { -1 },
            });
        }
        for region in cells.unbounded().filter(|_| !cells.projective) {
            regions[region].bounded = Some(false);
        }
        Ok(regions)
    }
}

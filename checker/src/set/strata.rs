//! A3. The regions, edges and singular points of the basis, with their adjacencies and signs.

use num_bigint::Sign;

use crate::arrangement::{propagated, sign_below};
use crate::certificate::claim::Place;
use crate::curve::topology::Topology;
use crate::rejection::Result;

/// The first cell of a stratum.
#[derive(Clone, Copy)]
pub enum Cell {
    /// With the position of its level.
    Sector { strip: usize, position: usize },
    /// By its number.
    Branch(usize),
    /// By its position among the singular points.
    Point(usize),
}

impl Cell {
    pub fn dimension(self) -> i8 {
        match self {
            Self::Sector { .. } => 2,
            Self::Branch(_) => 1,
            Self::Point(_) => 0,
        }
    }
}

/// The regions, then the edges, then the singular points. The position after all stands for infinity.
pub struct Strata {
    pub cells: Vec<Cell>,
    /// For each stratum, those of the elements of the basis.
    pub signs: Vec<Vec<Sign>>,
    /// The second of a pair lies in the closure of the first.
    pub adjacent: Vec<[usize; 2]>,
    first_edge: usize,
    first_point: usize,
}

impl Strata {
    /// An element changes its sign just across its own branches, and vanishes just on its curve.
    pub fn new(plane @ Topology { curves, cells, graph, .. }: &Topology) -> Result<Self> {
        let (first_edge, first_point) =
            (cells.regions.count, cells.regions.count + graph.edges.len());
        let infinity = first_point + graph.first_end;
        plane.work.keep((infinity + cells.regions.of.len()) * curves.len().div_ceil(32), 0)?;
        let lowest = Vec::from_iter(curves.iter().map(|own| sign_below(&own.curve.frame.f)));
        let in_sectors = propagated(plane, lowest, |signs, curve| signs[curve] = -signs[curve]);
        let (mut all, mut adjacent) = (Vec::new(), Vec::new());
        let beside = |sector: usize, through: &[usize]| {
            let mut signs = in_sectors[sector].clone();
            through.iter().for_each(|&curve| signs[curve] = Sign::NoSign);
            signs
        };
        for (strip, position) in cells.first_sectors() {
            let sector = cells.starts[strip] + strip + position;
            all.push((Cell::Sector { strip, position }, beside(sector, &[])));
        }
        for (edge, &branch) in graph.edges.iter().zip(&graph.first_branches) {
            let (stratum, [left, right]) = (all.len(), edge.regions);
            let signs = beside(cells.sides[branch][0], &[plane.curve_of_branch[branch]]);
            all.push((Cell::Branch(branch), signs));
            adjacent.extend([[left, stratum], [right, stratum]]);
            for vertex in edge.vertices.into_iter().flatten() {
                let point = (first_point + vertex).min(infinity);
                adjacent.extend([left, right, stratum].map(|above| [above, point]));
            }
        }
        let singular = cells.points().filter(|(point, _)| point.singular);
        for (vertex, (_, below)) in singular.enumerate() {
            adjacent.push([cells.regions.of[below], all.len()]);
            all.push((Cell::Point(vertex), beside(below, &plane.singular[vertex].curves)));
        }
        adjacent.extend(cells.unbounded().map(|region| [region, infinity]));
        let (cells, signs) = all.into_iter().unzip();
        Ok(Self { cells, signs, adjacent, first_edge, first_point })
    }

    pub fn position(&self, place: Place) -> usize {
        match place {
            Place::Region(region) => region,
            Place::Edge(edge) => self.first_edge + edge,
            Place::Vertex(vertex) => self.first_point + vertex,
        }
    }
}

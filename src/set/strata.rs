//! A3: the regions, edges and singular points of a basis, with their signs and adjacencies.

use super::components::Closure;
use crate::algebra::Sign;
use crate::claim::Place;
use crate::curve::arrangement::Arrangement;
use crate::curve::diagram::Diagram;
use crate::curve::network::Network;

/// The first cell of a stratum.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Cell {
    Sector { strip: usize, position: usize },
    Branch { strip: usize, position: usize },
    Point { line: usize, position: usize },
}

impl Cell {
    pub fn dimension(self) -> i8 {
        match self {
            Self::Sector { .. } => 2,
            Self::Branch { .. } => 1,
            Self::Point { .. } => 0,
        }
    }
}

pub struct Stratum {
    pub cell: Cell,
    /// Of the elements of the basis.
    pub signs: Vec<Sign>,
    pub closure: Closure,
}

/// The regions, then the edges, then the singular points.
pub struct Strata {
    pub all: Vec<Stratum>,
    first_edge: usize,
    first_point: usize,
}

impl Strata {
    /// The leading coefficients of the curves are positive.
    pub fn new(plane: &Arrangement, diagram: &Diagram, network: &Network) -> Self {
        let (first_edge, first_point) = (diagram.regions, diagram.regions + network.edges.len());
        let lowest = plane.polynomials().map(|f| if f.degree() % 2 == 0 { 1 } else { -1 });
        let signs =
            plane.propagate(diagram, Vec::from_iter(lowest), |signs, curve| signs[curve] *= -1);
        let stratum = |cell: Cell, sector: usize, through: &[usize]| {
            let mut signs = signs[sector].clone();
            through.iter().for_each(|&curve| signs[curve] = 0);
            Stratum { cell, signs, closure: Closure::new(cell.dimension()) }
        };
        let mut all: Vec<Stratum> = Vec::new();
        for (sector, (strip, position)) in diagram.places().enumerate() {
            if diagram.region_of_sector[sector] == all.len() {
                all.push(stratum(Cell::Sector { strip, position }, sector, &[]));
            }
        }
        diagram.outer_regions().for_each(|region| all[region].closure.bounded = false);
        for edge in &network.edges {
            let (strip, position) = edge.start;
            let [below, _] = diagram.sides[diagram.branches(strip).start + position];
            let curve = plane.strips[strip].curves[position];
            let mut own = stratum(Cell::Branch { strip, position }, below, &[curve]);
            for vertex in edge.vertices.into_iter().flatten() {
                match network.vertices[vertex].cell {
                    Some(_) => own.closure.boundary.push(first_point + vertex),
                    None => own.closure.bounded = false,
                }
            }
            for region in edge.regions {
                let position = all.len();
                all[region]
                    .closure
                    .boundary
                    .extend(own.closure.boundary.iter().copied().chain([position]));
            }
            all.push(own);
        }
        for (line, position) in network.vertices.iter().filter_map(|vertex| vertex.cell) {
            let (below, own) = (diagram.lines[line][position].below, all.len());
            all[diagram.region_of_sector[below]].closure.boundary.push(own);
            let through = &plane.lines[line].points[position].curves;
            all.push(stratum(Cell::Point { line, position }, below, through));
        }
        Self { all, first_edge, first_point }
    }

    pub fn position(&self, place: Place) -> usize {
        match place {
            Place::Region(region) => region,
            Place::Edge(edge) => self.first_edge + edge,
            Place::Vertex(vertex) => self.first_point + vertex,
        }
    }
}

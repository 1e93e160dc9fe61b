//! A3. The regions, edges and singular points of the basis, with their adjacencies and signs.

use num_bigint::Sign;

use crate::algebra::poly::sign_at;
use crate::algebra::poly2::{self, Poly2};
use crate::certificate::claim::Place;
use crate::curve::Topology;
use crate::rejection::{Result, Rule};
use crate::work::each;

const A3: Rule = Rule("A3");

/// The first cell of a stratum.
#[derive(Clone, Copy)]
pub enum Cell {
    /// With so many branches below it.
    Sector {
        strip: usize,
        position: usize,
    },
    Branch {
        strip: usize,
        position: usize,
    },
    Point {
        line: usize,
        position: usize,
    },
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
    pub fn new(topology: &Topology, basis: &[Poly2]) -> Result<Self> {
        let Topology { plane, cells, graph } = topology;
        let (first_edge, work) = (cells.regions.count, plane.curve.work);
        let first_point = first_edge + graph.edges.len();
        work.keep((first_point + graph.first_end) * basis.len().div_ceil(32), 0)?;
        let mut strata = Self {
            cells: Vec::new(),
            signs: Vec::new(),
            adjacent: Vec::new(),
            first_edge,
            first_point,
        };
        strata.add_regions(topology, basis)?;
        strata.add_edges(topology);
        strata.add_points(topology, basis)?;
        for outer in [0, cells.strips() - 1] {
            strata
                .adjacent
                .extend(cells.sectors(outer).iter().map(|&region| [region, strata.cells.len()]));
        }
        Ok(strata)
    }

    pub fn position(&self, place: Place) -> usize {
        match place {
            Place::Region(region) => region,
            Place::Edge(edge) => self.first_edge + edge,
            Place::Vertex(vertex) => self.first_point + vertex,
        }
    }

    /// No element vanishes in a region, so one point gives its signs.
    fn add_regions(
        &mut self,
        Topology { plane, cells, .. }: &Topology,
        basis: &[Poly2],
    ) -> Result<()> {
        let work = plane.curve.work;
        for (strip, own) in plane.strips.iter().enumerate() {
            for (position, &region) in cells.sectors(strip).iter().enumerate() {
                if region == self.cells.len() {
                    let sign = |b: &Poly2| {
                        sign_at(&poly2::fibre(b, &own.x, work)?, &own.levels[position], work)
                    };
                    self.signs.push(basis.iter().map(sign).collect::<Result<_>>()?);
                    self.cells.push(Cell::Sector { strip, position });
                }
            }
        }
        Ok(())
    }

    /// An element vanishes on an edge just if it changes sign across it.
    fn add_edges(&mut self, Topology { plane, graph, .. }: &Topology) {
        let infinity = self.first_point + graph.first_end;
        let strips = plane.strips.iter().enumerate();
        let branches = strips.flat_map(|(strip, own)| {
            (0..own.branches()).map(move |position| Cell::Branch { strip, position })
        });
        for (cell, &edge) in branches.zip(&graph.edge_of_branch) {
            let (stratum, [left, right]) = (self.first_edge + edge, graph.edges[edge].regions);
            if stratum < self.cells.len() {
                continue;
            }
            let common = |(&a, &b): (&Sign, &Sign)| if a == b { a } else { Sign::NoSign };
            self.signs.push(self.signs[left].iter().zip(&self.signs[right]).map(common).collect());
            self.cells.push(cell);
            self.adjacent.extend([[left, stratum], [right, stratum]]);
            for vertex in graph.edges[edge].vertices.into_iter().flatten() {
                let point = (self.first_point + vertex).min(infinity);
                self.adjacent.extend([left, right, stratum].map(|above| [above, point]));
            }
        }
    }

    /// An element that does not vanish at a point has its sign in any region beside it.
    fn add_points(&mut self, topology: &Topology, basis: &[Poly2]) -> Result<()> {
        for (line, own) in topology.cells.lines.iter().enumerate() {
            for (position, _) in own.points.iter().enumerate().filter(|(_, point)| point.singular) {
                let region = topology.cells.regions.of[own.segments[position][0]];
                let orders = orders(topology, line, position, basis)
                    .map_err(|why| why.within(format_args!("line {line}: box {position}")))?;
                let sign = |(order, &beside): (usize, &Sign)| {
                    if order > 0 { Sign::NoSign } else { beside }
                };
                self.signs.push(orders.into_iter().zip(&self.signs[region]).map(sign).collect());
                self.adjacent.push([region, self.cells.len()]);
                self.cells.push(Cell::Point { line, position });
            }
        }
        Ok(())
    }
}

/// The order in y of each element at a singular point. The first derivative with a sign bounds it
/// from above, and the true orders add up to that of the product.
fn orders(
    topology: &Topology,
    line: usize,
    position: usize,
    basis: &[Poly2],
) -> Result<Vec<usize>> {
    let (curve, point) = (&topology.plane.curve, &topology.plane.lines[line].points[position]);
    let point = point.as_ref().expect("R11 made it singular");
    let (x, y, m) = (&curve.roots[line].ball, point.disc.ball(), point.thom.len());
    let orders = each("basis", basis, |_, element| {
        for order in 0..=m {
            let derivative = poly2::derivative(element, 0, order, curve.work)?;
            if poly2::sign_on(&derivative, x, &y, curve.work)?.is_some() {
                return Ok(order);
            }
        }
        Err(A3.broken("no derivative has a sign"))
    })?;
    A3.equal("the sum of the orders", orders.iter().sum(), m).map(|()| orders)
}

//! A3: the regions, edges and singular points of a basis, with their signs and adjacencies.

use crate::algebra::{Poly2, Sign};
use crate::claim::Place;
use crate::curve::decomposition::Decomposition;
use crate::curve::diagram::{Diagram, Network};
use crate::real::stack::Probe;
use crate::real::{Ball, ball};

/// The first cell of a stratum.
#[derive(Clone, Copy, PartialEq)]
pub enum Cell {
    Sector { strip: usize, position: usize },
    Branch { strip: usize, position: usize },
    Point { line: usize, position: usize },
}

pub struct Stratum {
    pub cell: Cell,
    /// Of the elements of the basis.
    pub signs: Vec<Sign>,
    /// The other strata in its closure, perhaps several times.
    pub boundary: Vec<usize>,
    pub bounded: bool,
}

/// The regions, then the edges, then the singular points.
pub struct Strata {
    pub all: Vec<Stratum>,
    first_edge: usize,
    first_point: usize,
}

impl Strata {
    pub fn new(
        basis: &[Poly2],
        plane: &mut Decomposition,
        diagram: &Diagram,
        network: &Network,
    ) -> Self {
        let (first_edge, first_point) = (diagram.regions, diagram.regions + network.edges.len());
        let stratum = |cell, signs| Stratum { cell, signs, boundary: Vec::new(), bounded: true };
        let mut all: Vec<Stratum> = Vec::new();
        for strip in 0..diagram.strips() {
            for (position, sector) in diagram.sectors(strip).enumerate() {
                let region = diagram.region_of_sector[sector];
                if region == all.len() {
                    crate::watch::poll();
                    let [x, y] = plane.strips[strip].sample(position);
                    let signs = basis.iter().map(|b| ball::sign_at_point(b, &x, &y)).collect();
                    all.push(stratum(Cell::Sector { strip, position }, signs));
                }
                all[region].bounded &= strip > 0 && strip + 1 < diagram.strips();
            }
        }
        for edge in &network.edges {
            let ([left, right], (strip, position)) = (edge.regions, edge.start);
            let signs = all[left].signs.iter().zip(&all[right].signs).map(|(a, b)| (a + b) / 2);
            let mut own = stratum(Cell::Branch { strip, position }, signs.collect());
            for vertex in edge.vertices.into_iter().flatten() {
                match network.vertices[vertex].cell {
                    Some(_) => own.boundary.push(first_point + vertex),
                    None => own.bounded = false,
                }
            }
            for region in edge.regions {
                let position = all.len();
                all[region].boundary.extend(own.boundary.iter().copied().chain([position]));
            }
            all.push(own);
        }
        let visit = |line, position, probe: &mut dyn Probe| (line, position, orders(basis, probe));
        for (line, position, orders) in plane.probe_singular_points(&[], visit) {
            let (region, own) = (diagram.region_of_segment(line, position), all.len());
            let signs = all[region]
                .signs
                .iter()
                .zip(orders)
                .map(|(sign, order)| sign * Sign::from(order == 0));
            let signs = signs.collect();
            all[region].boundary.push(own);
            all.push(stratum(Cell::Point { line, position }, signs));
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

/// The first derivative in y with a sign bounds an element's order from above. Once these bounds add
/// up to the order of the product, all are exact.
fn orders(basis: &[Poly2], probe: &mut dyn Probe) -> Vec<usize> {
    let m = probe.multiplicity();
    loop {
        let [[x0, x1], [y0, y1], _] = probe.intervals();
        let (x, y) = (Ball::around(&x0, &x1), Ball::around(&y0, &y1));
        let precision = x.precision().max(y.precision());
        let has_sign = |g: Poly2| {
            ball::evaluate(&ball::fibre(&g, &x, precision), &y, precision).strict_sign().is_some()
        };
        let order =
            |b: &Poly2| (0..=m.min(b.degree())).position(|order| has_sign(b.partial(0, order)));
        let orders: Option<Vec<usize>> = basis.iter().map(order).collect();
        if let Some(orders) = orders.filter(|orders| orders.iter().sum::<usize>() == m) {
            return orders;
        }
        probe.sharpen();
    }
}

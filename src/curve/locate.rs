//! R16: the vertex, edge or region that holds a rational point.

use std::cmp::Ordering;

use harnack_check::certificate::claim::{Location, Place};
use malachite::Rational;

use super::decomposition::Decomposition;
use super::diagram::{Diagram, Network};
use super::frame::{Framed, adjugate};
use crate::algebra::sturm::Sturm;
use crate::algebra::{Poly, fraction};
use crate::real::Root;

pub fn locate(
    framed: &Framed,
    decomposition: &Decomposition,
    diagram: &Diagram,
    network: &Network,
    point: &[Rational],
) -> Location {
    let one = Rational::from(1);
    let image = |row: [i32; 3]| -> Rational {
        point.iter().chain([&one]).zip(row).map(|(c, m)| c * Rational::from(m)).sum()
    };
    let [x, y, z] = adjugate(&framed.frame).map(image);
    let in_strip = |strip: usize, (below, on_curve): (usize, bool)| match on_curve {
        true => Place::Edge(network.edge_of_branch[diagram.branches(strip).start + below]),
        false => Place::Region(diagram.region_of_sector[diagram.sectors(strip).start + below]),
    };
    let place = if z != 0 {
        let (x, y) = (x / &z, y / &z);
        let (numerator, denominator) = fraction(&x);
        let (below, on_curve) = height(framed.f.fibre(&numerator, &denominator), &y);
        match decomposition.lines.binary_search_by(|line| compare(line.root(), &x)) {
            Err(strip) => in_strip(strip, (below, on_curve)),
            Ok(line) if !on_curve => Place::Region(diagram.region_of_segment(line, below)),
            Ok(line) => {
                match network.vertices.iter().position(|vertex| vertex.cell == Some((line, below)))
                {
                    Some(vertex) => Place::Vertex(vertex),
                    None => Place::Edge(network.edge_through(&diagram.lines[line][below])),
                }
            }
        }
    } else if x != 0 {
        in_strip(diagram.strips() - 1, height(framed.f.at_infinity(), &(y / x)))
    } else {
        Place::Region(diagram.region_of_sector[0])
    };
    Location { point: point.iter().map(Rational::to_string).collect(), place }
}

fn compare(root: &Root, x: &Rational) -> Ordering {
    match () {
        () if root.hi().rational() < *x => Ordering::Less,
        () if root.lo().rational() > *x => Ordering::Greater,
        () => (root.polynomial().sign_at(x) * root.sign_below()).cmp(&0),
    }
}

/// The number of distinct roots below y, and whether y is a root.
fn height(mut fibre: Poly, y: &Rational) -> (usize, bool) {
    let (factor, degree) = (Poly::with_root(y), fibre.degree());
    while let Some(quotient) = fibre.quotient(&factor) {
        fibre = quotient;
    }
    (Sturm::new(&fibre).roots_below(y), fibre.degree() < degree)
}

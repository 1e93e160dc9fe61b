//! R16: the vertex, edge or region that holds a rational point.

use std::cmp::Ordering;

use harnack_check::certificate::claim::{Location, Place};
use malachite::Rational;

use super::arrangement::Arrangement;
use super::diagram::Diagram;
use super::frame::adjugate;
use super::network::Network;
use crate::algebra::sturm::Sturm;
use crate::algebra::{Frame, Poly, Poly2, fraction};
use crate::real::Root;

pub fn locate(
    frame: &Frame,
    plane: &Arrangement,
    diagram: &Diagram,
    network: &Network,
    point: &[Rational],
) -> Location {
    let one = Rational::from(1);
    let image = |row: [i32; 3]| -> Rational {
        point.iter().chain([&one]).zip(row).map(|(c, m)| c * Rational::from(m)).sum()
    };
    let [x, y, z] = adjugate(frame).map(image);
    let heights = |fibre: &dyn Fn(&Poly2) -> Poly, y: Rational| {
        let each = plane.polynomials().map(|f| height(fibre(f), &y));
        each.fold((0, false), |(sum, any), (below, on_curve)| (sum + below, any || on_curve))
    };
    let in_strip = |strip: usize, (below, on_curve): (usize, bool)| {
        let branches = diagram.fronts().nth(strip).expect("a strip");
        match on_curve {
            true => Place::Edge(network.edge_of_branch[branches[below]]),
            false => Place::Region(diagram.region_of_sector[diagram.sector_in(&branches, below)]),
        }
    };
    // `below` counts a point once for each of its curves.
    let on_line = |line: usize, (mut below, on_curve): (usize, bool)| {
        let mut passed = 0;
        for (position, point) in plane.lines[line].points.iter().enumerate() {
            if below < point.shape.passing + usize::from(!on_curve) {
                break;
            } else if below == point.shape.passing {
                let vertex =
                    network.vertices.iter().position(|it| it.cell == Some((line, position)));
                let edge = || Place::Edge(network.edge_through(&diagram.lines[line][position]));
                return vertex.map_or_else(edge, Place::Vertex);
            }
            below -= point.shape.passing + point.curves.len();
            passed += point.shape.passing + point.shape.left;
        }
        in_strip(line, (passed + below, on_curve))
    };
    let place = if z != 0 {
        let (x, y) = (x / &z, y / &z);
        let (numerator, denominator) = fraction(&x);
        let height = heights(&|f| f.fibre(&numerator, &denominator), y);
        match plane.lines.binary_search_by(|line| compare(&line.root, &x)) {
            Err(strip) => in_strip(strip, height),
            Ok(line) => on_line(line, height),
        }
    } else if x != 0 {
        in_strip(diagram.strips() - 1, heights(&Poly2::at_infinity, y / x))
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
pub fn height(mut fibre: Poly, y: &Rational) -> (usize, bool) {
    let (factor, degree) = (Poly::with_root(y), fibre.degree());
    while let Some(quotient) = fibre.quotient(&factor) {
        fibre = quotient;
    }
    (Sturm::new(&fibre).roots_below(y), fibre.degree() < degree)
}

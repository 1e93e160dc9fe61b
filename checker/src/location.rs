//! R16. The vertex, edge or region that holds a rational point.

use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};
use num_traits::{One, Zero};

use crate::algebra::decimal::Fraction;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly::{Poly, bits};
use crate::algebra::projection::Root;
use crate::algebra::sparse::linear;
use crate::algebra::{sign_changes, sturm};
use crate::certificate::claim::{Location, Place};
use crate::curve::cells::Cells;
use crate::curve::graph::Graph;
use crate::curve::{Curve, Topology};
use crate::reduction::adjugate;
use crate::rejection::{Result, Rule};
use crate::work::Work;

const R16: Rule = Rule("R16");

/// R16. The point in lowest terms, and its place.
pub fn locate(Topology { plane, cells, graph }: &Topology, stated: &[String]) -> Result<Location> {
    let curve = &plane.curve;
    R16.equal("the number of coordinates", stated.len(), 2 + usize::from(cells.projective))?;
    let (mut point, mut vector, mut common) =
        (Vec::new(), [0, 0, 1].map(BigInt::from), BigInt::one());
    for (i, text) in stated.iter().enumerate() {
        let fraction =
            R16.expect(Fraction::parse(text, curve.work)?, "a coordinate is not a fraction")?;
        point.push(fraction.lowest_terms(curve.work)?);
        vector.iter_mut().for_each(|entry| *entry *= &fraction.1);
        vector[i] = fraction.0 * &common;
        common *= fraction.1;
    }
    R16.require(!vector.iter().all(Zero::is_zero), "all coordinates are zero")?;
    let entry = |row: [i128; 3]| vector.iter().zip(row).map(|(v, a)| v * a).sum();
    let mut xyz: [BigInt; 3] = adjugate(&curve.frame.matrix).0.map(entry);
    if (&xyz[2], &xyz[0]) < (&BigInt::ZERO, &BigInt::ZERO) {
        xyz = xyz.map(|entry| -entry);
    }
    let place = place(curve, cells, graph, &xyz)?;
    Ok(Location { point, place })
}

/// The place of a point of the frame with z > 0, or with z = 0 and x >= 0.
fn place(curve: &Curve, cells: &Cells, graph: &Graph, xyz: &[BigInt; 3]) -> Result<Place> {
    let [x, _, z] = xyz;
    if x.is_zero() && z.is_zero() {
        return Ok(Place::Region(0));
    }
    let (below, on_curve) = height(curve, xyz)?;
    // The line at infinity comes after all others.
    let (mut i, mut on_line) = (curve.roots.len(), z.is_zero());
    for (position, root) in curve.roots.iter().enumerate().filter(|_| !z.is_zero()) {
        let order = compare(x, z, root, curve.work)?;
        if order.is_le() {
            (i, on_line) = (position, order.is_eq());
            break;
        }
    }
    Ok(match (on_line, on_curve) {
        (false, false) => Place::Region(cells.sectors(i)[below]),
        (false, true) => Place::Edge(graph.edge_of_branch[cells.starts[i] + below]),
        (true, false) => Place::Region(cells.regions.of[cells.lines[i].segments[below][0]]),
        (true, true) if cells.lines[i].points[below].singular => {
            let earlier = cells.lines[..i].iter().flat_map(|line| &line.points);
            let earlier = earlier.chain(&cells.lines[i].points[..below]);
            Place::Vertex(earlier.filter(|point| point.singular).count())
        }
        (true, true) => Place::Edge(graph.edge_of_branch[cells.lines[i].points[below].tips[0] / 2]),
    })
}

/// The number of points of the curve below a point on its vertical line, and whether it is one.
fn height(curve: &Curve, [x, y, z]: &[BigInt; 3]) -> Result<(usize, bool)> {
    let forms = [(0, x), (1, y), (0, z)].map(|(t, c)| linear([0.into(), t.into(), c.clone()], 0));
    // The polynomial in t at (x, y + t, z), which has the point at t = 0.
    let shifted = curve.frame.homogeneous_at(&forms, curve.work)?;
    let order = shifted.iter().take_while(|c| c.is_empty()).count();
    let rest: Poly = shifted[order..].iter().map(|c| c.iter().sum()).collect();
    let sequence = sturm::sequence(&rest, curve.work)?;
    let at_zero: Vec<Sign> = sequence.iter().map(|p| p[0].sign()).collect();
    let far_below = sturm::signs_at_minus_infinity(&sequence);
    Ok((sign_changes(&far_below) - sign_changes(&at_zero), order > 0))
}

/// The order of x / z and a root, for z > 0.
fn compare(x: &BigInt, z: &BigInt, root: &Root, work: Work) -> Result<Ordering> {
    let scaled = Dyadic::new(x.clone(), 0);
    if scaled < &root.interval.lo * z {
        return Ok(Ordering::Less);
    } else if scaled > &root.interval.hi * z {
        return Ok(Ordering::Greater);
    }
    let (mut value, mut power) = (BigInt::ZERO, BigInt::one());
    for c in root.polynomial.iter().rev() {
        work.pay(3, bits([&value, &power]), bits([x, z, c]))?;
        value = value * x + c * &power;
        power *= z;
    }
    Ok(Sign::NoSign.cmp(&(value.sign() * root.sign_below)))
}

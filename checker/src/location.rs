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
use crate::curve::Curve;
use crate::curve::topology::Topology;
use crate::reduction::adjugate;
use crate::rejection::{Result, Rule};
use crate::work::Work;

const R16: Rule = Rule("R16");

/// R16. The point in lowest terms, and its place.
pub fn locate(plane: &Topology, stated: &[String]) -> Result<Location> {
    R16.equal("the number of coordinates", stated.len(), 2 + usize::from(plane.cells.projective))?;
    let (point, vector) = homogeneous(stated, plane.work)?;
    let vector = &vector[..3];
    R16.require(!vector.iter().all(Zero::is_zero), "all coordinates are zero")?;
    let entry = |row: [i128; 3]| vector.iter().zip(row).map(|(v, a)| v * a).sum();
    let mut xyz: [BigInt; 3] = adjugate(&plane.matrix).0.map(entry);
    if (&xyz[2], &xyz[0]) < (&BigInt::ZERO, &BigInt::ZERO) {
        xyz = xyz.map(|entry| -entry);
    }
    let place = place(plane, &xyz)?;
    Ok(Location { point, place })
}

/// The coordinates in lowest terms. Then they, and 1, times a positive integer that clears them all.
pub fn homogeneous(stated: &[String], work: Work) -> Result<(Vec<String>, Vec<BigInt>)> {
    let (mut point, mut vector) = (Vec::new(), vec![BigInt::one()]);
    for text in stated {
        let fraction =
            R16.expect(Fraction::parse(text, work)?, "a coordinate is not a fraction")?;
        point.push(fraction.lowest_terms(work)?);
        let (last, common) = (vector.len() - 1, vector[vector.len() - 1].clone());
        vector.iter_mut().for_each(|entry| *entry *= &fraction.1);
        vector.insert(last, fraction.0 * common);
    }
    Ok((point, vector))
}

/// The place of a point of the frame with z > 0, or with z = 0 and x >= 0.
pub fn place(plane: &Topology, xyz: &[BigInt; 3]) -> Result<Place> {
    let (Topology { roots, cells, graph, .. }, [x, _, z]) = (plane, xyz);
    if x.is_zero() && z.is_zero() {
        return Ok(Place::Region(0));
    }
    let (mut below, mut on_curve) = (0, false);
    for own in &plane.curves {
        let (count, is_on) = height(&own.curve, xyz)?;
        (below, on_curve) = (below + count, on_curve || is_on);
    }
    // The line at infinity has the branches of the last strip.
    let (mut i, mut shapes) = (roots.len(), &[][..]);
    for (position, root) in roots.iter().enumerate().filter(|_| !z.is_zero()) {
        let order = compare(x, z, root, plane.work)?;
        if order.is_le() {
            (i, shapes) =
                (position, if order.is_eq() { &cells.lines[position].shapes } else { shapes });
            break;
        }
    }
    let degrees: usize = plane.curves.iter().map(|own| own.curve.frame.n()).sum();
    plane.work.spend((i * (32 + degrees)) as u64)?;
    // Up the line, past the branches on its left. `below` counts a point once for each curve.
    let mut passed = 0;
    for (position, shape) in shapes.iter().enumerate() {
        if on_curve && below == shape.passing {
            let point = &cells.lines[i].points[position];
            let earlier = plane.singular.partition_point(|point| point.line < i)
                + shapes[..position].iter().filter(|shape| shape.singular).count();
            return Ok(match point.singular {
                true => Place::Vertex(earlier),
                false => Place::Edge(graph.edge_of_branch[point.halves[0].branch]),
            });
        } else if below <= shape.passing {
            break;
        }
        (below, passed) =
            (below - shape.passing - shape.curves, passed + shape.passing + shape.left);
    }
    let front = cells.fronts().nth(i).expect("there is a strip left of each line");
    Ok(match on_curve {
        true => Place::Edge(graph.edge_of_branch[front[passed + below]]),
        false => Place::Region(cells.regions.of[cells.sector(&front, passed + below)]),
    })
}

/// The number of points of the curve below a point on its vertical line, and whether it is one.
fn height(curve: &Curve, [x, y, z]: &[BigInt; 3]) -> Result<(usize, bool)> {
    let forms = [(0, x), (1, y), (0, z)].map(|(t, c)| linear([0.into(), t.into(), c.clone()], 0));
    // The polynomial in t at (x, y + t, z), which has the point at t = 0.
    let shifted = curve.frame.homogeneous_at(&forms, curve.work)?;
    negative_roots(&shifted, curve.work)
}

/// The number of distinct negative roots of a polynomial in y alone, and whether 0 is a root.
pub fn negative_roots(p: &[Poly], work: Work) -> Result<(usize, bool)> {
    let order = p.iter().take_while(|c| c.is_empty()).count();
    let rest: Poly = p[order..].iter().map(|c| c.iter().sum()).collect();
    let sequence = sturm::sequence(&rest, work)?;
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

//! R12. The singular points in the user's coordinates.

use std::collections::{HashMap, hash_map::Entry};
use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed};

use super::topology::{Singular, Topology};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::decimal::{self, Decimals, Fraction};
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::pellet::Disc;
use crate::algebra::poly::Poly;
use crate::algebra::poly2::{linear, sign_on};
use crate::algebra::projection::{Root, intersections, isolated, projection};
use crate::algebra::sparse;
use crate::certificate::claim::Coordinate;
use crate::certificate::proof::{Axis, Partner, Ratio, Zero};
use crate::reduction::adjugate;
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, each};

const R12: Rule = Rule("R12");

/// Gives coordinates as a result states them.
pub struct Charts<'a> {
    plane: &'a Topology<'a>,
    axes: &'a [Axis],
    decimals: Decimals<'a>,
    /// The roots of the axes that have been used so far.
    projections: HashMap<usize, Vec<Root>>,
    /// The defining polynomials so far, each with the position of its variable.
    polynomials: Vec<(usize, Arc<Poly>)>,
}

impl<'a> Charts<'a> {
    pub fn new(plane: &'a Topology<'a>, axes: &'a [Axis], digits: u32) -> Result<Self> {
        let decimals = Decimals::new(digits, plane.work)?;
        Ok(Self { plane, axes, decimals, projections: HashMap::new(), polynomials: Vec::new() })
    }

    /// The texts of those that the coordinates so far refer to.
    pub fn defining_polynomials(&self, variables: &[String]) -> Result<Vec<String>> {
        let text =
            |(i, p): &(usize, Arc<Poly>)| decimal::polynomial(p, &variables[*i], self.plane.work);
        self.polynomials.iter().map(text).collect()
    }

    /// R12, for the singular point at this position.
    pub fn coordinates(
        &mut self,
        position: usize,
        ratios: &[Ratio],
        zeros: &[Zero],
    ) -> Result<Vec<Coordinate>> {
        let (plane, chart) = (self.plane, ratios.len());
        let point = &plane.singular[position];
        let disc = R12.expect(point.disc.as_ref(), "the point has no disc")?;
        let root = &plane.roots[point.line];
        let exists = chart == 2 || (plane.cells.projective && chart < 2);
        R12.require(exists, "there is no such chart")?;
        let sign = sign_on(&linear(plane.matrix[chart]), &root.ball, &disc.ball(), plane.work)?;
        R12.expect(sign, "the coordinate of the chart has no sign")?;
        R12.equal("the number of `zeros`", zeros.len(), 2 - chart)?;
        let curve = &plane.curves[point.curves[point.curves.len() - 1]].curve;
        for (i, &witness) in (chart + 1..).zip(zeros) {
            let zero = curve.zero_witness((root, disc), Partner::Coordinate(i), 1, witness);
            zero.map_err(at("coordinate", i))?;
        }
        let mut coordinates =
            each("ratio", ratios, |i, ratio| self.ratio(point, disc, [i, chart], ratio))?;
        for i in chart..2 + usize::from(plane.cells.projective) {
            let value = Fraction(u8::from(i == chart).into(), BigInt::one());
            coordinates.push(self.rational(&value)?);
        }
        Ok(coordinates)
    }

    /// The value of L_i / L_c at a singular point.
    fn ratio(
        &mut self,
        point: &Singular,
        disc: &Disc,
        [i, c]: [usize; 2],
        stated: &Ratio,
    ) -> Result<Coordinate> {
        let (plane, m) = (self.plane, self.plane.matrix);
        let interval = Interval::read(&stated.interval, R12, plane.work)?;
        let roots = if let Some(position) = stated.axis {
            let axis = self.axes.get(position).filter(|a| [a.coordinate, a.chart] == [i, c]);
            let axis = R12.expect(axis, "there is no such axis, or it is for another ratio")?;
            let is_about = match point.curves[..] {
                [own] => axis.curves == [own, own],
                [.., a, b] => axis.curves == [a, b],
                [] => false,
            };
            R12.require(is_about, "the axis is about other curves")?;
            let side = |end| side(&plane.roots[point.line], disc, [m[i], m[c]], end, plane.work);
            let opposite = side(&interval.lo)? * side(&interval.hi)? == Sign::Minus;
            R12.require(opposite, "the ball of the point does not put it in the interval")?;
            if let Entry::Vacant(slot) = self.projections.entry(position) {
                slot.insert(axis_roots(plane, axis).map_err(at("axis", position))?);
            }
            &self.projections[&position]
        } else {
            let own = [m[i], m[c]] == [[1, 0, 0], [0, 0, 1]] && stated.root == point.line;
            R12.require(own, "it has no axis, and is not the x of its own line")?;
            &plane.roots
        };
        let root = isolated(roots, stated.root, &interval);
        let root = R12.expect(root, "the interval does not isolate that of the root")?;
        let (polynomial, fine) = (root.polynomial.clone(), root.interval.ends().map(Dyadic::clone));
        self.root(i, polynomial, interval.ends(), fine.each_ref())
    }

    /// The value of variable i, which lies in `fine` and is the only root of the polynomial in `outer`.
    pub fn root(
        &mut self,
        i: usize,
        polynomial: Arc<Poly>,
        outer: [&Dyadic; 2],
        fine: [&Dyadic; 2],
    ) -> Result<Coordinate> {
        if let [constant, slope] = &polynomial[..] {
            return self.rational(&Fraction(-constant * slope.signum(), slope.abs()));
        }
        let [lo, hi] = fine.map(|end| self.decimals.nearest(&Fraction::of(end)));
        let decimal = lo?;
        R12.require(decimal == hi?, "the ends of the root's interval round differently")?;
        let defining = (i, polynomial);
        let known = self.polynomials.iter().position(|other| *other == defining);
        let polynomial = known.or(Some(self.polynomials.len()));
        self.polynomials.extend(known.is_none().then_some(defining));
        let [lo, hi] = outer.map(|end| Fraction::of(end).lowest_terms(self.plane.work));
        Ok(Coordinate { decimal, value: None, polynomial, interval: Some([lo?, hi?]) })
    }

    pub fn rational(&self, number: &Fraction) -> Result<Coordinate> {
        let decimal = self.decimals.nearest(number)?;
        let value = Some(number.lowest_terms(self.plane.work)?);
        Ok(Coordinate { decimal, value, polynomial: None, interval: None })
    }
}

/// The values that the ratio of an axis can have where its curve is singular, or its two curves meet.
fn axis_roots(plane: &Topology, axis: &Axis) -> Result<Vec<Root>> {
    let (i, c, work) = (axis.coordinate, axis.chart, plane.work);
    let form = |row: [i128; 3]| sparse::linear([row[i], row[3 - i - c], row[c]], 0);
    let forms = adjugate(&plane.matrix).0.map(form);
    let in_chart = |curve: usize| plane.curves[curve].curve.frame.homogeneous_at(&forms, work);
    match axis.curves {
        [a, b] if a == b => projection(&in_chart(a)?, &axis.projection, work),
        [a, b] => intersections(&in_chart(a)?, &in_chart(b)?, &axis.projection, work),
    }
}

/// The sign of the form `above - end * below` on the ball of a point, if it has one.
fn side(
    root: &Root,
    disc: &Disc,
    [above, below]: [[i32; 3]; 2],
    end: &Dyadic,
    work: Work,
) -> Result<Sign> {
    let entry = |k: usize| Ball::exact(&Dyadic::new(above[k], 0) - &(end * &below[k].into()));
    let constant = horner(&[entry(2), entry(0)], &root.ball, work)?;
    Ok(horner(&[constant, entry(1)], &disc.ball(), work)?.sign().unwrap_or(Sign::NoSign))
}

//! R12. The singular points in the user's coordinates.

use std::collections::{HashMap, hash_map::Entry};
use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed};

use super::Curve;
use super::adjacency::Line;
use crate::algebra::ball::{Ball, horner};
use crate::algebra::decimal::{self, Decimals, Fraction};
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::pellet::Disc;
use crate::algebra::poly::Poly;
use crate::algebra::poly2::{linear, sign_on};
use crate::algebra::projection::{Root, isolated, projection};
use crate::algebra::sparse;
use crate::certificate::claim::{Coordinate, SingularPoint};
use crate::certificate::proof::{Axis, CurveProof, Partner, Ratio, Singularity};
use crate::reduction::adjugate;
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, each};

const R12: Rule = Rule("R12");

/// R12. The singular points in the order of cells, and the polynomials that they refer to.
pub fn points(
    curve: &Curve,
    lines: &[Line],
    variables: &[String],
    proof: &CurveProof,
) -> Result<(Vec<SingularPoint>, Vec<String>)> {
    let mut charts = Charts::new(curve, &proof.axes, proof.digits)?;
    let mut points = Vec::new();
    each("line", lines.iter().zip(&proof.lines), |i, (line, stated)| {
        each("box", line.points.iter().zip(&stated.boxes), |j, pair| {
            if let (Some(point), Some(stated)) = pair
                && let Some(singular) = &stated.singular
            {
                points.push(SingularPoint {
                    coordinates: charts.coordinates(i, &point.disc, singular)?,
                    half_branches: line.numbers[j].iter().sum(),
                    multiplicity: point.multiplicity,
                });
            }
            Ok(())
        })
    })?;
    Ok((points, charts.defining_polynomials(variables)?))
}

/// Gives coordinates as a result states them.
pub struct Charts<'a> {
    curve: &'a Curve<'a>,
    axes: &'a [Axis],
    decimals: Decimals<'a>,
    /// The roots of the axes that have been used so far.
    projections: HashMap<usize, Vec<Root>>,
    /// The defining polynomials so far, each with the position of its variable.
    polynomials: Vec<(usize, Arc<Poly>)>,
}

impl<'a> Charts<'a> {
    pub fn new(curve: &'a Curve<'a>, axes: &'a [Axis], digits: u32) -> Result<Self> {
        let decimals = Decimals::new(digits, curve.work)?;
        Ok(Self { curve, axes, decimals, projections: HashMap::new(), polynomials: Vec::new() })
    }

    /// The texts of those that the coordinates so far refer to.
    pub fn defining_polynomials(&self, variables: &[String]) -> Result<Vec<String>> {
        let text =
            |(i, p): &(usize, Arc<Poly>)| decimal::polynomial(p, &variables[*i], self.curve.work);
        self.polynomials.iter().map(text).collect()
    }

    /// R12, for the singular point in a disc on a line.
    pub fn coordinates(
        &mut self,
        line: usize,
        disc: &Disc,
        stated: &Singularity,
    ) -> Result<Vec<Coordinate>> {
        let (curve, chart) = (self.curve, stated.ratios.len());
        let (root, frame) = (&curve.roots[line], &curve.frame);
        let exists = chart == 2 || (frame.projective && chart < 2);
        R12.require(exists, "there is no such chart")?;
        let sign = sign_on(&linear(frame.matrix[chart]), &root.ball, &disc.ball(), curve.work)?;
        R12.expect(sign, "the coordinate of the chart has no sign")?;
        R12.equal("the number of `zeros`", stated.zeros.len(), 2 - chart)?;
        for (i, &witness) in (chart + 1..).zip(&stated.zeros) {
            let zero = curve.zero_witness((root, disc), Partner::Coordinate(i), 1, witness);
            zero.map_err(at("coordinate", i))?;
        }
        let mut coordinates =
            each("ratio", &stated.ratios, |i, ratio| self.ratio(line, disc, [i, chart], ratio))?;
        for i in chart..2 + usize::from(frame.projective) {
            let value = Fraction(u8::from(i == chart).into(), BigInt::one());
            coordinates.push(self.rational(&value)?);
        }
        Ok(coordinates)
    }

    /// The value of L_i / L_c at a singular point.
    fn ratio(
        &mut self,
        line: usize,
        disc: &Disc,
        [i, c]: [usize; 2],
        stated: &Ratio,
    ) -> Result<Coordinate> {
        let (curve, m) = (self.curve, self.curve.frame.matrix);
        let interval = Interval::read(&stated.interval, R12, curve.work)?;
        let roots = if let Some(position) = stated.axis {
            let axis = self.axes.get(position).filter(|a| [a.coordinate, a.chart] == [i, c]);
            let axis = R12.expect(axis, "there is no such axis, or it is for another ratio")?;
            let side = |end| side(&curve.roots[line], disc, [m[i], m[c]], end, curve.work);
            let opposite = side(&interval.lo)? * side(&interval.hi)? == Sign::Minus;
            R12.require(opposite, "the ball of the point does not put it in the interval")?;
            if let Entry::Vacant(slot) = self.projections.entry(position) {
                let form = |row: [i128; 3]| sparse::linear([row[i], row[3 - i - c], row[c]], 0);
                let forms = adjugate(&m).0.map(form);
                let a = curve.frame.homogeneous_at(&forms, curve.work)?;
                let roots = projection(&a, &axis.projection, curve.work);
                slot.insert(roots.map_err(at("axis", position))?);
            }
            &self.projections[&position]
        } else {
            let own = [m[i], m[c]] == [[1, 0, 0], [0, 0, 1]] && stated.root == line;
            R12.require(own, "it has no axis, and is not the x of its own line")?;
            &curve.roots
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
        let [lo, hi] = outer.map(|end| Fraction::of(end).lowest_terms(self.curve.work));
        Ok(Coordinate { decimal, value: None, polynomial, interval: Some([lo?, hi?]) })
    }

    pub fn rational(&self, number: &Fraction) -> Result<Coordinate> {
        let decimal = self.decimals.nearest(number)?;
        let value = Some(number.lowest_terms(self.curve.work)?);
        Ok(Coordinate { decimal, value, polynomial: None, interval: None })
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

//! A5. A point of a cell, in the user's coordinates.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::strata::Cell;
use crate::algebra::decimal::{Fraction, gcd};
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::poly::{self, Poly};
use crate::algebra::poly2;
use crate::certificate::arrangement_proof::Coordinates;
use crate::certificate::claim::Coordinate;
use crate::certificate::set_proof::{Height, SetProof};
use crate::curve::coordinates::Charts;
use crate::curve::frame::image;
use crate::curve::strip::Strip;
use crate::curve::topology::Topology;
use crate::rejection::{Result, Rule};
use crate::work::Work;

const A5: Rule = Rule("A5");

pub struct Samples<'a> {
    plane: &'a Topology<'a>,
    proof: &'a SetProof,
    heights: std::slice::Iter<'a, Height>,
    points: std::slice::Iter<'a, Coordinates>,
    charts: Charts<'a>,
}

impl<'a> Samples<'a> {
    pub fn new(plane: &'a Topology<'a>, proof: &'a SetProof) -> Result<Self> {
        let charts = Charts::new(plane, &proof.axes, proof.digits)?;
        Ok(Self {
            plane,
            proof,
            heights: proof.heights.iter(),
            points: proof.points.iter(),
            charts,
        })
    }

    pub fn of(&mut self, cell: Cell) -> Result<Vec<Coordinate>> {
        let plane = self.plane;
        match cell {
            Cell::Sector { strip, position } => {
                let Strip { x, levels } = &plane.strips[strip];
                let coordinate =
                    |row| self.charts.rational(&Fraction::of(&image(row, x, &levels[position])));
                self.proof.frame[..2].iter().map(coordinate).collect()
            }
            Cell::Branch(branch) => {
                let strip = plane.cells.starts.partition_point(|&start| start <= branch) - 1;
                let Strip { x, levels } = &plane.strips[strip];
                let levels = &levels[branch - plane.cells.starts[strip]..];
                self.on_branch(plane.curve_of_branch[branch], x, [&levels[0], &levels[1]])
            }
            Cell::Point(vertex) => {
                let stated = A5.expect(self.points.next(), "there are too few `points`")?;
                self.charts.coordinates(vertex, &stated.ratios, &stated.zeros)
            }
        }
    }

    /// The defining polynomials of all the samples.
    pub fn finish(self, variables: &[String]) -> Result<Vec<String>> {
        A5.require(self.heights.len() == 0, "there are too many `heights`")?;
        A5.require(self.points.len() == 0, "there are too many `points`")?;
        self.charts.defining_polynomials(variables)
    }

    /// The one point of a curve over x between two levels.
    fn on_branch(
        &mut self,
        curve: usize,
        x: &Dyadic,
        levels: [&Dyadic; 2],
    ) -> Result<Vec<Coordinate>> {
        let (curve, work) = (&self.plane.curves[curve].curve, self.plane.work);
        let stated = A5.expect(self.heights.next(), "there are too few `heights`")?;
        let (q, fine) = (
            poly::read_nonconstant(&stated.polynomial, A5)?,
            Interval::read(&stated.interval, A5, work)?,
        );
        let divides = poly::divides(&q, &poly2::fibre(&curve.frame.f, x, work)?, work)?;
        A5.require(divides, "the polynomial of the height does not divide the fibre")?;
        let inside = *levels[0] <= fine.lo && fine.hi <= *levels[1];
        A5.require(inside, "the interval of the height is not between the levels")?;
        A5.require(poly::crosses(&q, &fine, work)?, "the signs at its ends are not opposite")?;
        let coordinate = |(i, row): (usize, &[i32; 3])| {
            let offset = Fraction::of(&image(row, x, &Dyadic::default()));
            if row[1] == 0 {
                return self.charts.rational(&offset);
            }
            let ends = |[lo, hi]: [&Dyadic; 2]| {
                (if row[1] > 0 { [lo, hi] } else { [hi, lo] }).map(|y| image(row, x, y))
            };
            let (outer, fine) = (ends(levels), ends(fine.ends()));
            self.charts.root(
                i,
                moved(&q, row[1], &offset, work)?.into(),
                outer.each_ref(),
                fine.each_ref(),
            )
        };
        curve.frame.matrix[..2].iter().enumerate().map(coordinate).collect()
    }
}

/// The primitive polynomial, with a positive leading coefficient, whose roots are slope * y + offset
/// for the roots y of q.
fn moved(q: &Poly, slope: i32, Fraction(above, below): &Fraction, work: Work) -> Result<Poly> {
    let (y, unit) = ([-above, below.clone()], [below * slope]);
    let (mut value, mut power) = (Poly::new(), vec![BigInt::from(1)]);
    for c in q.iter().rev() {
        value = poly::add_product(
            poly::product(&value, &y, work)?,
            std::slice::from_ref(c),
            &power,
            work,
        )?;
        power = poly::product(&power, &unit, work)?;
    }
    work.keep(value.len(), poly::bits(&value))?;
    let leading = value[poly::degree(&value)].clone();
    let mut present = value.iter().filter(|c| !c.is_zero());
    let content =
        present.try_fold(leading.abs(), |content, c| gcd(&content, c, work))? * leading.signum();
    Ok(value.iter().map(|c| c / &content).collect())
}

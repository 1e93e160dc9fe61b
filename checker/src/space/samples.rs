//! B7. A point of a cell, in the user's coordinates.

use num_bigint::Sign;

use super::cylinders::Cylinders;
use super::eliminant::{B7, Eliminants, Equations, with_root};
use crate::algebra::ball::Ball;
use crate::algebra::decimal::Fraction;
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::poly::crosses;
use crate::algebra::poly2;
use crate::algebra::poly3::Poly3;
use crate::algebra::projection::isolated;
use crate::certificate::claim::Coordinate;
use crate::certificate::space_proof::{Lift, Sample, SpaceProof};
use crate::curve::coordinates::Charts;
use crate::curve::strip::Strip;
use crate::curve::topology::Topology;
use crate::rejection::Result;
use crate::set::strata::{Cell, Strata};
use crate::surface::column::{self, Base};
use crate::surface::space::{Ends, exact, image};
use crate::work::each;

pub struct Samples<'a> {
    plane: &'a Topology<'a>,
    strata: &'a Strata,
    cylinders: &'a Cylinders<'a>,
    surfaces: &'a [Poly3],
    proof: &'a SpaceProof,
    stated: std::slice::Iter<'a, Sample>,
    eliminants: Eliminants<'a>,
    charts: Charts<'a>,
}

impl<'a> Samples<'a> {
    pub fn new(
        plane: &'a Topology<'a>,
        strata: &'a Strata,
        cylinders: &'a Cylinders<'a>,
        surfaces: &'a [Poly3],
        proof: &'a SpaceProof,
    ) -> Result<Self> {
        let (stated, charts) = (proof.samples.iter(), Charts::new(plane, &[], proof.digits)?);
        let eliminants = Eliminants::new(&proof.eliminants, plane.work);
        Ok(Self { plane, strata, cylinders, surfaces, proof, stated, eliminants, charts })
    }

    /// The defining polynomials of all the samples.
    pub fn finish(self, variables: &[String]) -> Result<Vec<String>> {
        B7.require(self.stated.len() == 0, "there are too many `samples`")?;
        self.charts.defining_polynomials(variables)
    }

    /// For the cell over a stratum at this position.
    pub fn of(&mut self, (stratum, height): (usize, usize)) -> Result<Vec<Coordinate>> {
        let stated = B7.expect(self.stated.next(), "there are too few `samples`")?;
        let ([x, y], mut equations) = self.foot(stratum, stated)?;
        let z = self.height((stratum, height), [&x, &y], stated)?;
        equations.surface = match (&self.proof.lift, self.strata.cells[stratum]) {
            _ if height % 2 == 0 => {
                Vec::from_iter(with_root(&z[0]).into_iter().map(|c| poly2::trimmed(vec![vec![c]])))
            }
            (Lift::Intersection(_), Cell::Branch(_)) => self.cylinders.lifted[0].f.clone(),
            _ => {
                let last = self.cylinders.cells[stratum][height]
                    .iter()
                    .rposition(|&sign| sign == Sign::NoSign);
                self.surfaces[last.expect("it lies on a surface")].clone()
            }
        };

        let (frame, work, mut choices) = (self.proof.frame, self.plane.work, stated.roots.iter());
        let coordinates = each("coordinate", image(&frame, &[x, y, z]), |i, [lo, hi]| {
            if lo == hi {
                return self.charts.rational(&Fraction::of(&lo));
            }
            let choice = B7.expect(choices.next(), "there are too few `roots`")?;
            let interval = Interval::read(&choice.interval, B7, work)?;
            B7.require(
                interval.lo <= lo && hi <= interval.hi,
                "the bounds of the point leave the interval",
            )?;
            let roots = self.eliminants.roots(choice.eliminant, &equations, frame[i])?;
            let root = B7.expect(
                isolated(roots, choice.root, &interval),
                "the interval does not isolate that of the root",
            )?;
            self.charts.root(i, root.polynomial.clone(), interval.ends(), root.interval.ends())
        })?;
        B7.require(choices.len() == 0, "there are too many `roots`").map(|()| coordinates)
    }

    /// Bounds on a point of a stratum, and the equations for its x and y.
    fn foot(&self, stratum: usize, stated: &Sample) -> Result<([Ends; 2], Equations<'a>)> {
        let (plane, work) = (self.plane, self.plane.work);
        let curve = |j: usize| plane.curves[j].curve.frame.f.clone();
        let (bounds, root, curve) = match self.strata.cells[stratum] {
            Cell::Sector { strip, position } => {
                let Strip { x, levels } = &plane.strips[strip];
                let line = with_root(&levels[position]).into_iter().map(|c| vec![c]).collect();
                ([exact(x), exact(&levels[position])], None, poly2::trimmed(line))
            }
            Cell::Branch(branch) => {
                let strip = plane.cells.starts.partition_point(|&start| start <= branch) - 1;
                let Strip { x, levels } = &plane.strips[strip];
                let (levels, g) = (
                    &levels[branch - plane.cells.starts[strip]..],
                    curve(plane.curve_of_branch[branch]),
                );
                let y = Interval::read(B7.expect(stated.y.as_ref(), "it has no `y`")?, B7, work)?;
                let holds = levels[0] <= y.lo
                    && y.hi <= levels[1]
                    && crosses(&poly2::fibre(&g, x, work)?, &y, work)?;
                B7.require(holds, "`y` does not hold the branch between its levels")?;
                ([exact(x), [y.lo, y.hi]], None, g)
            }
            Cell::Point(number) => {
                let vertex = &self.cylinders.vertices[number].0;
                let last = vertex.point.curves[vertex.point.curves.len() - 1];
                (vertex.bounds(), Some(&*vertex.root.polynomial), curve(last))
            }
        };
        let x = bounds[0][0].clone();
        Ok((bounds, Equations { x, root, curve, surface: Vec::new() }))
    }

    /// Bounds on the z of a point of the cell over that foot.
    fn height(
        &self,
        (stratum, height): (usize, usize),
        foot: [&Ends; 2],
        stated: &Sample,
    ) -> Result<Ends> {
        let (cells, mut lists) = (&self.cylinders.cells[stratum], stated.discs.iter());
        let mut diameter = |height: usize| {
            let base = match self.strata.cells[stratum] {
                Cell::Point(number) => {
                    return Ok(self.cylinders.vertices[number].1.discs[height / 2].ends());
                }
                Cell::Branch(branch) => Base::Edge(self.plane.graph.edge_of_branch[branch]),
                Cell::Sector { .. } => Base::Region(stratum),
            };
            let j = cells[height]
                .iter()
                .position(|&sign| sign == Sign::NoSign)
                .expect("it lies on a surface");
            let ball =
                foot.map(|[lo, hi]| Ball::around(&Interval { lo: lo.clone(), hi: hi.clone() }));
            let stated = B7.expect(lists.next(), "there are too few `discs`")?;
            let (discs, _) = column::discs(&self.cylinders.lifted[j], base, &ball, stated)?;
            Ok(discs[cells[..height].iter().filter(|signs| signs[j] == Sign::NoSign).count()]
                .ends())
        };
        if height % 2 == 1 {
            return diameter(height);
        }
        let z = Dyadic::read(B7.expect(stated.z.as_ref(), "it has no `z`")?, self.plane.work)?;
        let is_above = height == 0 || diameter(height - 1)?[1] <= z;
        let is_between = is_above && (height + 1 == cells.len() || z <= diameter(height + 1)?[0]);
        B7.require(is_between, "`z` is not between the discs").map(|()| exact(&z))
    }
}

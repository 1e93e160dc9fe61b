//! N9: the segments over an edge and the sheets beside it, from one point of its first branch.

use harnack_check::certificate::proof::Disc;
use harnack_check::certificate::radical_proof as proof;
use harnack_check::certificate::set_proof::Height;

use super::projection::Packed;
use crate::curve::arrangement::{Arrangement, Strip};
use crate::curve::gcds::{Registry, Zero};
use crate::curve::line::wall_signs;
use crate::curve::network::Edge;
use crate::curve::{strip, witness};
use crate::real::stack::Stack;
use crate::real::{Ball, Dyadic, Root};
use crate::surface::chains::{Uses, Z};
use crate::surface::column::{self, Column, OnVertical};
use crate::surface::packing::Tests;
use crate::surface::points::gradient;
use crate::surface::sections::{Cylinder, EdgeLift};
use crate::surface::site::Site;
use crate::surface::vanishing::Vanishing;

/// The witnesses of an edge.
pub struct Witness {
    zeros: Vec<Zero>,
    tests: Option<Tests>,
    points: Vec<(Disc, Option<Vanishing>)>,
    /// Without those.
    stated: proof::EdgeLift,
}

/// The cells over a stratum with so many sheets or segments. Only their zeros are read.
pub fn cylinder(count: usize) -> Cylinder {
    (0..=2 * count).map(|height| vec![i8::from(height % 2 == 0)]).collect()
}

impl Packed {
    /// Over a point of a region, with the box of each sheet if there are walls.
    pub fn sheets(
        &self,
        x: &Dyadic,
        y: &Dyadic,
        walls: Option<&[Dyadic]>,
    ) -> (proof::Sheets, Vec<usize>) {
        let base = OnVertical::level(x, y, [y - &Dyadic::ONE, y + &Dyadic::ONE]);
        let stack =
            Stack::simple(OnVertical { tests: Some(Tests::new(&self.packing)), ..base }, &self.f);
        let count = witness::descartes(&stack.count);
        let mut column = Column::Lifted(Box::new(stack));
        let boxes = walls.map_or(Vec::new(), |walls| column.boxes(walls));
        (proof::Sheets { discs: column.witness().discs, count }, boxes)
    }

    pub fn edge(&self, plane: &Arrangement, edge: &Edge) -> (EdgeLift, Witness) {
        let (Strip { x, levels, curves }, position) = (&plane.strips[edge.start.0], edge.start.1);
        let [lo, hi] = [position, position + 1].map(|level| levels[level].clone());
        let own = strip::exact(plane.gcds[curves[position]].f, x).normalized();
        let y = Root::between(own.into(), lo.clone(), hi.clone()).expect("a branch");
        let tests = Tests::new(&self.packing);
        let mut base = OnVertical { tests: Some(tests.clone()), ..OnVertical::new(x, y) };
        let zeros = base.vanishing_principals(&self.chains[Z], 0);
        let mut stack = Stack::new(base, &self.f, self.chains[Z].member(zeros.len()), true);

        let others = plane.polynomials().enumerate().filter(|(j, _)| *j != curves[position]);
        let (others, walls) = (Vec::from_iter(others.map(|(_, g)| g)), stack.walls.clone());
        let is_clear = |y: &Ball| {
            let signs = column::enclose(&others, x, y, y.precision());
            signs.iter().all(|it| it.strict_sign().is_some()).then_some(())?;
            wall_signs(
                &Tests::enclose(Some(&tests), &self.f, x, y, y.precision()),
                &walls,
                y.precision(),
            )
        };
        let (span, _) = stack.base.y.widest(&[lo, hi], is_clear);
        let [(below, right), (above, left)] =
            span.each_ref().map(|y| self.sheets(x, y, Some(&walls)));

        let count = stack.points.len();
        let point = |i: usize| {
            let evident = left.iter().chain(&right).filter(|&&point| point == i).count() != 2;
            let witness = if evident {
                None
            } else {
                gradient(&self.chains[1..2], &mut stack, i).and_then(|mut it| it.pop())
            };
            (evident || witness.is_some(), witness)
        };
        let (singular, witnesses): (_, Vec<_>) = (0..count).map(point).unzip();
        let y = &stack.base.y;
        let stated = proof::EdgeLift {
            height: Height {
                polynomial: witness::poly(y.polynomial()),
                interval: witness::interval(y.lo(), y.hi()),
            },
            span: witness::interval(&span[0], &span[1]),
            zeros: Vec::new(),
            tests: Vec::new(),
            count: witness::descartes(&stack.count),
            walls: witness::dyadics(&walls),
            points: Vec::new(),
            sides: [below, above],
        };
        let lift = EdgeLift {
            cells: cylinder(count),
            gcd_degrees: vec![zeros.len()],
            singular,
            landings: [left, right],
        };
        let points = witness::discs(&stack).into_iter().zip(witnesses).collect();
        (lift, Witness { zeros, tests: stack.base.tests, points, stated })
    }
}

impl Witness {
    pub fn stated(self, uses: &mut Uses) -> proof::EdgeLift {
        // No witness on a branch refers to the plane's subresultants.
        let registry = &mut Registry::default();
        uses.member(Z, self.zeros.len());
        let point = |(disc, own): (Disc, Option<Vanishing>)| {
            (disc, own.map(|it| it.witness(registry, uses)))
        };
        let points = self.points.into_iter().map(point).collect();
        let tests = self.tests.map_or(Vec::new(), |tests| tests.witness(registry, uses));
        proof::EdgeLift { zeros: registry.zeros(&self.zeros), tests, points, ..self.stated }
    }
}

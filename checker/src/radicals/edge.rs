//! N9. The segments over an edge and the sheets beside it, from one point of its first branch.

use super::surface::cylinder;
use super::zeros::{Norms, Over};
use crate::algebra::ball::Ball;
use crate::algebra::descartes::root_bound;
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::pellet::Disc;
use crate::algebra::poly::{self, Poly, degree};
use crate::algebra::poly2;
use crate::algebra::poly3::Poly3;
use crate::certificate::proof::{Partner, Zero};
use crate::certificate::radical_proof::{EdgeLift, Sheets};
use crate::curve::strip::Strip;
use crate::curve::topology::Topology;
use crate::rejection::{Result, Rule};
use crate::surface::chain::{Chain, Foot};
use crate::surface::section::Stack;
use crate::surface::{singular, vertex};
use crate::work::{Work, each};

const N9: Rule = Rule("N9");

/// What N7 and N8 have proved.
pub struct Lifted<'a> {
    pub f: &'a Poly3,
    pub chains: &'a [Chain],
    pub norms: &'a Norms<'a>,
    pub plane: &'a Topology<'a>,
}

/// The point of a branch over an exact x. Its y is a root of `polynomial`.
struct OnBranch<'a> {
    x: &'a Dyadic,
    y: Interval,
    polynomial: Poly,
    norms: &'a Norms<'a>,
    work: Work<'a>,
}

impl Foot for OnBranch<'_> {
    fn ball(&self) -> [Ball; 2] {
        [Ball::exact(self.x.clone()), Ball::around(&self.y)]
    }

    fn vanishes(&self, partner: Partner, _: Zero) -> Result<()> {
        let fibre = poly2::fibre(self.norms.named(partner)?, self.x, self.work)?;
        let divides = poly::divides(&self.polynomial, &fibre, self.work)?;
        N9.require(divides, "the polynomial of the height does not divide that of the partner")
    }
}

impl Lifted<'_> {
    /// The number of sheets over the first region.
    pub fn first(&self, stated: &Sheets) -> Result<usize> {
        let Strip { x, levels } = &self.plane.strips[0];
        self.sheets([x, &levels[0]], stated).map(|discs| discs.len())
    }

    /// A disc for each sheet over a point of a region.
    fn sheets(&self, point: [&Dyadic; 2], stated: &Sheets) -> Result<Vec<Disc>> {
        let work = self.plane.work;
        let fibre = self.chains[2].over(self.f, &point.map(|it| Ball::exact(it.clone())), work)?;
        let discs = each("disc", &stated.discs, |_, disc| {
            let disc = Disc::read(disc, N9, work)?;
            N9.equal("the number of roots", disc.roots(&fibre, work)?, 1).map(|()| disc)
        })?;
        N9.require(
            discs.iter().flat_map(Disc::ends).is_sorted(),
            "the discs overlap or do not ascend",
        )?;
        N9.equal("the count", root_bound(&fibre, &stated.count, work)?, discs.len()).map(|()| discs)
    }

    pub fn edge(&self, edge: usize, stated: &EdgeLift) -> Result<Stack> {
        let (point, span) = self.point(edge, stated)?;
        let (foot, chain) =
            (Over { foot: &point, norms: self.norms, tests: &stated.tests }, &self.chains[2]);
        let (walls, work) = (Dyadic::read_all(&stated.walls, point.work)?, point.work);
        let (fibre, gcd) = (
            chain.over(self.f, &point.ball(), work)?,
            chain.gcd_at(&foot, 0, &stated.zeros, N9, work)?,
        );
        let discs = Vec::from_iter(stated.points.iter().map(|(disc, _)| disc));
        let roots = vertex::roots([&fibre, &gcd], &walls, &discs, &stated.count, work)?;
        vertex::misses(
            &chain.over(self.f, &[Ball::exact(point.x.clone()), Ball::around(&span)], work)?,
            &walls,
            work,
        )?;
        let side = |k: usize| {
            vertex::between(&self.sheets([point.x, span.ends()[k]], &stated.sides[k])?, &walls)
        };
        // The left of an edge is above its first branch.
        let landings = [side(1)?, side(0)?];
        let singular =
            each("point", roots.iter().zip(&stated.points), |i, ((disc, m), (_, witness))| {
                let evident = landings.iter().flatten().filter(|&&point| point == i).count() != 2;
                let witness = witness.as_ref().map(std::slice::from_ref);
                singular::decide(&foot, &self.chains[1..2], (disc, *m), evident, witness, work)
            })?;
        Ok(Stack { cells: cylinder(roots.len()), k: vec![degree(&gcd)], singular, landings })
    }

    /// The point of the first branch, and an interval of y about it that holds no other point of any curve.
    fn point(&self, edge: usize, stated: &EdgeLift) -> Result<(OnBranch<'_>, Interval)> {
        let &Topology { ref cells, ref curves, ref graph, ref curve_of_branch, work, .. } =
            self.plane;
        let branch = graph.first_branches[edge];
        let strip = cells.starts.partition_point(|&start| start <= branch) - 1;
        let Strip { x, levels } = &self.plane.strips[strip];
        let levels = &levels[branch - cells.starts[strip]..];
        let (y, span) = (
            Interval::read(&stated.height.interval, N9, work)?,
            Interval::read(&stated.span, N9, work)?,
        );
        let nested = [&levels[0], &span.lo, &y.lo, &y.hi, &span.hi, &levels[1]].is_sorted();
        N9.require(nested, "the span is not between the interval of the height and the levels")?;
        let polynomial = poly::read_nonconstant(&stated.height.polynomial, N9)?;
        let own = poly2::fibre(&curves[curve_of_branch[branch]].curve.frame.f, x, work)?;
        let is_root =
            poly::divides(&polynomial, &own, work)? && poly::crosses(&polynomial, &y, work)?;
        N9.require(is_root, "the height is not that of the branch")?;
        // The levels leave just this point of its own curve.
        let ball = [Ball::exact(x.clone()), Ball::around(&span)];
        for (_, other) in curves.iter().enumerate().filter(|(j, _)| *j != curve_of_branch[branch]) {
            let sign = poly2::sign_on(&other.curve.frame.f, &ball[0], &ball[1], work)?;
            N9.expect(sign, "another curve has no sign on the span")?;
        }
        Ok((OnBranch { x, y, polynomial, norms: self.norms, work }, span))
    }
}

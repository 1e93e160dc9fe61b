//! S6. The points over a singular point of the projection curve, and what ends at each.

use super::column::{Base, column};
use super::{Lift, Point, Surface, singular};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::descartes::root_bound;
use crate::algebra::dyadic::{Dyadic, Interval, ascend};
use crate::algebra::pellet::Disc;
use crate::algebra::projection::Root;
use crate::algebra::{poly2, poly3};
use crate::certificate::proof::{Partner, Zero};
use crate::certificate::surface_proof::{Column, VertexLift};
use crate::curve::adjacency::Line;
use crate::curve::topology::Topology;
use crate::rejection::{Result, Rule, at};
use crate::work::{each, share};

const S6: Rule = Rule("S6");

/// A singular point of the projection curve.
pub struct Vertex<'a> {
    pub surface: &'a Surface<'a>,
    root: &'a Root,
    line: &'a Line,
    /// The position of its box on the line.
    position: usize,
    disc: &'a Disc,
}

/// S6 and S7, for each singular point of the projection curve.
pub fn vertices(surface: &Surface, stated: &[VertexLift]) -> Result<Vec<Lift>> {
    let mut vertices = Vec::new();
    for (root, line) in surface.plane.roots.iter().zip(&surface.plane.curves[0].lines) {
        for (position, point) in line.points.iter().enumerate() {
            if let Some(point) = point.as_ref().filter(|point| point.multiplicity > 1) {
                vertices.push(Vertex { surface, root, line, position, disc: &point.disc });
            }
        }
    }
    S6.equal("the number of vertices", stated.len(), vertices.len())?;
    share(surface.large, &vertices, |i, vertex| vertex.lift(i, &stated[i]).map_err(at("vertex", i)))
}

impl Vertex<'_> {
    pub fn ball(&self) -> [Ball; 2] {
        [self.root.ball.clone(), self.disc.ball()]
    }

    /// The partners from the `first` on vanish at the point, one for each witness.
    pub fn vanish(
        &self,
        partner: impl Fn(usize) -> Partner,
        first: usize,
        zeros: &[Zero],
    ) -> Result<()> {
        let (curve, point) = (&self.surface.plane.curves[0].curve, (self.root, self.disc));
        each("zero", zeros, |i, &zero| curve.zero_witness(point, partner(first + i), 1, zero))
            .map(drop)
    }

    fn lift(&self, number: usize, stated: &VertexLift) -> Result<Lift> {
        let &Surface { plane: Topology { ref graph, .. }, ref stacks, work, .. } = self.surface;
        let edges: Vec<_> = graph.rotations[number].iter().map(|dart| dart.edge).collect();
        let walls = Dyadic::read_all(&stated.walls, work)?;
        let least = edges.iter().map(|&edge| stacks[edge].k).max().unwrap_or(1);
        let roots = self.fibre(least, &walls, stated)?;
        let [x, y] = self.rectangle(&walls, stated)?;

        // The rotation has the right branches from the bottom, then the left ones from the top.
        let (right, left) = edges.split_at(self.line.numbers[self.position][1]);
        let right: Vec<_> = right.iter().map(|&edge| Base::Edge(edge)).collect();
        let mut left: Vec<_> = left.iter().rev().map(|&edge| Base::Edge(edge)).collect();
        let around = graph.isolated.binary_search_by_key(&number, |isolated| isolated.0);
        left.extend(around.map(|i| Base::Region(graph.isolated[i].1)));
        let left = self.side("left column", &left, &x.lo, &y, &walls, &stated.left)?;
        let mut arrivals = self.side("right column", &right, &x.hi, &y, &walls, &stated.right)?;
        arrivals.extend(left.into_iter().rev());

        // The singular set is closed, and near a nonsingular point the surface is a disc.
        let mut evident = vec![true; roots.len()];
        arrivals.iter().flatten().for_each(|&point| evident[point] = false);
        for (&edge, points) in edges.iter().zip(&arrivals) {
            points.iter().zip(&stacks[edge].singular).for_each(|(&point, s)| evident[point] |= s);
        }
        let points = each("point", roots.iter().zip(&stated.points), |i, ((disc, m), stated)| {
            let singular = singular::decide(self, disc, *m, evident[i], stated.gradient.as_ref())?;
            let bounds =
                [self.root.interval.ends().map(Dyadic::clone), self.disc.ends(), disc.ends()];
            Ok(Point { bounds, singular })
        })?;
        Ok(Lift { points, arrivals, orders: roots.iter().map(|(_, m)| *m).collect() })
    }

    /// Steps 1 and 2. The disc and the multiplicity of each real root over the point, where the
    /// gcd is known to have the degree `least` or more.
    fn fibre(
        &self,
        least: usize,
        walls: &[Dyadic],
        stated: &VertexLift,
    ) -> Result<Vec<(Disc, usize)>> {
        let &Surface { ref f, ref chains, work, .. } = self.surface;
        self.vanish(|j| Partner::Principal(2, j), least, &stated.zeros)?;
        let ball = self.ball();
        let gcd = chains[2].member_on(least + stated.zeros.len(), &ball, S6, work)?;
        S6.equal("the number of walls", walls.len(), stated.points.len() + 1)?;
        S6.require(ascend(walls), "the walls do not ascend")?;
        let fibre = poly3::over(f, &ball, work)?;
        let roots = each("point", &stated.points, |i, stated| {
            let disc = Disc::read(&stated.disc, S6, work)?;
            let [lo, hi] = disc.ends();
            S6.require(walls[i] <= lo && hi <= walls[i + 1], "the disc is not between its walls")?;
            disc.one_root(&fibre, Ok(&gcd), S6, work).map(|(m, _)| (disc, m))
        })?;
        let found = roots.iter().map(|(_, m)| m).sum();
        S6.equal("the count", root_bound(&fibre, &stated.count, work)?, found)?;
        Ok(roots)
    }

    /// Step 3. A rectangle that only the point's own branches enter, from the sides, and over which
    /// the surface meets no wall.
    fn rectangle(&self, walls: &[Dyadic], stated: &VertexLift) -> Result<[Interval; 2]> {
        let &Surface { ref f, ref plane, work, .. } = self.surface;
        let (x, y) = (Interval::read(&stated.x, S6, work)?, Interval::read(&stated.y, S6, work)?);
        let (span, own) = (&self.line.span, &self.root.interval);
        let nested = [&span.lo, &x.lo, &own.lo, &own.hi, &x.hi, &span.hi].is_sorted();
        S6.require(nested, "`x` is not between the interval of the root and the span")?;
        let [floor, ceiling] = [0, 1].map(|i| &self.line.walls[self.position + i].height);
        let [lo, hi] = self.disc.ends();
        let nested = [floor, &y.lo, &lo, &hi, &y.hi, ceiling].is_sorted();
        S6.require(nested, "`y` is not between the disc and the walls of the box")?;
        let ball = [Ball::around(&x), Ball::around(&y)];
        for end in y.ends() {
            let sign = poly2::sign_on(
                &plane.curves[0].curve.frame.f,
                &ball[0],
                &Ball::exact(end.clone()),
                work,
            )?;
            S6.expect(sign, "g has no sign at an end of `y`")?;
        }
        let over = poly3::over(f, &ball, work)?;
        each("wall", walls, |_, wall| {
            S6.expect(
                horner(&over, &Ball::exact(wall.clone()), work)?.sign(),
                "f has no sign on it",
            )
        })?;
        Ok([x, y])
    }

    /// Step 4, on one side. For each column, the points at which its segments or sheets end.
    fn side(
        &self,
        name: &str,
        bases: &[Base],
        x: &Dyadic,
        y: &Interval,
        walls: &[Dyadic],
        stated: &[Column],
    ) -> Result<Vec<Vec<usize>>> {
        S6.equal(&format!("the number of {name}s"), stated.len(), bases.len())?;
        let mut previous: Option<Dyadic> = None;
        each(name, stated, |i, stated| {
            let (own, discs) = column(self.surface, bases[i], x, stated)?;
            S6.require(y.lo <= own.lo && own.hi <= y.hi, "its interval is not in `y`")?;
            let above = previous.replace(own.hi).is_none_or(|below| below < own.lo);
            S6.require(above, "its interval is not above the one before")?;
            each("disc", discs, |_, disc| {
                let [lo, hi] = disc.ends();
                let gap = walls.windows(2).position(|pair| pair[0] <= lo && hi <= pair[1]);
                S6.expect(gap, "it is not between neighbouring walls")
            })
        })
    }
}

//! S6. The points over a singular point of the projection curve, and what ends at each.

use super::column::{Base, column};
use super::{Lift, Point, Surface, singular};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::descartes::root_bound;
use crate::algebra::dyadic::{Dyadic, Interval, ascend};
use crate::algebra::pellet::Disc;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::poly3;
use crate::algebra::projection::{Root, isolated};
use crate::certificate::proof::{Partner, Zero};
use crate::certificate::surface_proof::{Column, SurfaceProof, VertexLift};
use crate::curve::adjacency::Line;
use crate::curve::cells::Shape;
use crate::curve::topology::{Singular, Topology};
use crate::rejection::{Result, Rule, at};
use crate::work::{each, share};

const S6: Rule = Rule("S6");

/// A singular point of the projection curve.
pub struct Vertex<'a> {
    pub surface: &'a Surface<'a>,
    root: &'a Root,
    point: &'a Singular,
    disc: &'a Disc,
    /// The number of its branches on the right.
    right: usize,
    /// Its line and the position of its box there, if the plane is one decomposition.
    in_box: Option<(&'a Line, usize)>,
}

/// S6 and S7, for each singular point of the projection curve.
pub fn vertices(surface: &Surface, proof: &SurfaceProof) -> Result<Vec<Lift>> {
    let (plane, stated) = (&surface.plane, &proof.vertices);
    S6.equal("the number of vertices", stated.len(), plane.singular.len())?;
    let shapes = plane.cells.lines.iter().flat_map(|line| line.shapes.iter().enumerate());
    let shapes = Vec::from_iter(shapes.filter(|(_, shape)| shape.singular));
    let lift = |i: usize, &(position, shape): &(usize, &Shape)| {
        let point = &plane.singular[i];
        let disc = S6.expect(point.disc.as_ref(), "the point has no disc")?;
        let in_box = proof.plane.as_ref().map(|_| (&plane.curves[0].lines[point.line], position));
        let (root, right) = (&plane.roots[point.line], shape.right);
        Vertex { surface, root, point, disc, right, in_box }.lift(i, &stated[i])
    };
    share(surface.large, &shapes, |i, shape| lift(i, shape).map_err(at("vertex", i)))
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
        let last = self.point.curves[self.point.curves.len() - 1];
        let (curve, point) = (&self.surface.plane.curves[last].curve, (self.root, self.disc));
        each("zero", zeros, |i, &zero| curve.zero_witness(point, partner(first + i), 1, zero))
            .map(drop)
    }

    fn lift(&self, number: usize, stated: &VertexLift) -> Result<Lift> {
        let &Surface { plane: Topology { ref graph, .. }, ref stacks, work, .. } = self.surface;
        let edges: Vec<_> = graph.rotations[number].iter().map(|dart| dart.edge).collect();
        let walls = Dyadic::read_all(&stated.walls, work)?;
        let least = edges.iter().map(|&edge| stacks[edge].k).max().unwrap_or(1);
        let least = least.max(stated.smooth.map_or(Ok(1), |variable| self.smooth(variable))?);
        let roots = self.fibre(least, &walls, stated)?;
        let [x, y] = self.rectangle(edges.is_empty(), &walls, stated)?;

        // The rotation has the right branches from the bottom, then the left ones from the top.
        let (right, left) = edges.split_at(self.right);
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
            Ok(Point { bounds, m: *m, singular })
        })?;
        Ok(Lift { points, arrivals })
    }

    /// A lower bound on the degree of the gcd. If there were just one double root, and the surface
    /// were nonsingular at it, the discriminant would be nonsingular under it.
    fn smooth(&self, variable: usize) -> Result<usize> {
        let chain = self.surface.chains[..2].get(variable);
        let resultant = chain.and_then(|chain| chain.principal.first());
        let (_, resultant) = S6.expect(resultant, "`smooth` names no stated resultant")?;
        let [x, y] = self.ball();
        let sign = poly2::sign_on(resultant, &x, &y, self.surface.work)?;
        S6.expect(sign.map(|_| 2), "the resultant of `smooth` has no sign")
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
    fn rectangle(
        &self,
        is_isolated: bool,
        walls: &[Dyadic],
        stated: &VertexLift,
    ) -> Result<[Interval; 2]> {
        let &Surface { ref f, ref plane, work, .. } = self.surface;
        let (x, y) = (Interval::read(&stated.x, S6, work)?, Interval::read(&stated.y, S6, work)?);
        let ball = [Ball::around(&x), Ball::around(&y)];
        let near =
            if is_isolated { &Vec::from_iter(0..plane.curves.len()) } else { &self.point.curves };
        let curves = Vec::from_iter(near.iter().map(|&j| &plane.curves[j].curve.frame.f));
        match self.in_box {
            Some((line, position)) => self.within_box(line, position, [&x, &y])?,
            None => self.alone(&curves, [&x, &y], &ball)?,
        }
        for (g, end) in curves.iter().flat_map(|g| y.ends().map(|end| (g, end))) {
            let sign = poly2::sign_on(g, &ball[0], &Ball::exact(end.clone()), work)?;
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

    /// Over the root, the rectangle holds the point and no other, since it lies in the point's box.
    fn within_box(&self, line: &Line, position: usize, [x, y]: [&Interval; 2]) -> Result<()> {
        let (span, own) = (&line.span, &self.root.interval);
        let nested = [&span.lo, &x.lo, &own.lo, &own.hi, &x.hi, &span.hi].is_sorted();
        S6.require(nested, "`x` is not between the interval of the root and the span")?;
        let [floor, ceiling] = [0, 1].map(|i| &line.walls[position + i].height);
        let [lo, hi] = self.disc.ends();
        let nested = [floor, &y.lo, &lo, &hi, &y.hi, ceiling].is_sorted();
        S6.require(nested, "`y` is not between the disc and the walls of the box")
    }

    /// The same for these curves of an arrangement. By Rolle's theorem a curve has at most k roots
    /// in `y` if its k-th derivative has a sign there, and the point accounts for all.
    fn alone(&self, curves: &[&Poly2], [x, y]: [&Interval; 2], ball: &[Ball; 2]) -> Result<()> {
        let &Surface { ref plane, work, .. } = self.surface;
        S6.expect(isolated(&plane.roots, self.point.line, x), "`x` does not isolate the root")?;
        let [lo, hi] = self.disc.ends();
        S6.require(y.lo <= lo && hi <= y.hi, "`y` does not contain the disc")?;
        let mut most = 0;
        for g in curves {
            let mut derivative = (*g).clone();
            while poly2::sign_on(&derivative, &ball[0], &ball[1], work)?.is_none() {
                (derivative, most) = (poly2::derivative(&derivative, 0, 1, work)?, most + 1);
                S6.require(most <= self.point.m, "the rectangle may hold another point")?;
            }
        }
        Ok(())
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
            let (own, discs, _) = column(self.surface, bases[i], x, stated)?;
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

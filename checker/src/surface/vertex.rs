//! S6. The points over a singular point of the projection curve, and what ends at each.

use super::chain::Chain;
use super::column::{Base, column};
use super::lift::Surface;
use super::space::Ends;
use crate::algebra::ball::{Ball, horner};
use crate::algebra::descartes::root_bound;
use crate::algebra::dyadic::{Dyadic, Interval, ascend};
use crate::algebra::pellet::Disc;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::poly3::{self, Poly3};
use crate::algebra::projection::{Root, isolated};
use crate::certificate::proof::{Partner, Zero};
use crate::certificate::surface_proof::{Column, Vanishing, VertexLift};
use crate::curve::adjacency::Line;
use crate::curve::topology::{Singular, Topology};
use crate::rejection::{Result, Rule};
use crate::work::each;

const S6: Rule = Rule("S6");

/// A singular point of the projection curve.
pub struct Vertex<'a> {
    plane: &'a Topology<'a>,
    number: usize,
    pub root: &'a Root,
    pub point: &'a Singular,
    disc: &'a Disc,
    /// The number of its branches on the right.
    right: usize,
    /// Its line and the position of its box there, if the plane is one decomposition.
    in_box: Option<(&'a Line, usize)>,
}

/// The points of one surface over a vertex.
pub struct Fibre {
    /// From bottom to top, each with its multiplicity as a root in z.
    pub roots: Vec<(Disc, usize)>,
    /// For each of the cells [around](Vertex::around) the vertex, the points at which its segments
    /// or sheets end.
    pub arrivals: Vec<Vec<usize>>,
}

impl<'a> Vertex<'a> {
    /// They are as many as `stated`. A plane that is no arrangement `has_boxes`.
    pub fn all(plane: &'a Topology<'a>, stated: usize, has_boxes: bool) -> Result<Vec<Self>> {
        S6.equal("the number of vertices", stated, plane.singular.len())?;
        let shapes = plane.cells.lines.iter().flat_map(|line| line.shapes.iter().enumerate());
        each("vertex", shapes.filter(|(_, shape)| shape.singular), |number, (position, shape)| {
            let point = &plane.singular[number];
            let disc = S6.expect(point.disc.as_ref(), "the point has no disc")?;
            let in_box = has_boxes.then(|| (&plane.curves[0].lines[point.line], position));
            let (root, right) = (&plane.roots[point.line], shape.right);
            Ok(Self { plane, number, root, point, disc, right, in_box })
        })
    }

    pub fn ball(&self) -> [Ball; 2] {
        [self.root.ball.clone(), self.disc.ball()]
    }

    pub fn bounds(&self) -> [Ends; 2] {
        [self.root.interval.ends().map(Dyadic::clone), self.disc.ends()]
    }

    /// The edges of its darts, or the region if it is isolated.
    pub fn around(&self) -> Vec<Base> {
        let graph = &self.plane.graph;
        let region = graph.isolated.binary_search_by_key(&self.number, |isolated| isolated.0);
        let edges = graph.rotations[self.number].iter().map(|dart| Base::Edge(dart.edge));
        edges.chain(region.map(|i| Base::Region(graph.isolated[i].1))).collect()
    }

    /// The partners from the `first` on vanish at the point, one for each witness.
    fn vanish(
        &self,
        partner: impl Fn(usize) -> Partner,
        first: usize,
        zeros: &[Zero],
    ) -> Result<()> {
        let last = self.point.curves[self.point.curves.len() - 1];
        let (curve, point) = (&self.plane.curves[last].curve, (self.root, self.disc));
        each("zero", zeros, |i, &zero| curve.zero_witness(point, partner(first + i), 1, zero))
            .map(drop)
    }

    /// Both polynomials of the chain vanish at the one distinct root of either in the disc. Its
    /// principal coefficients below the `first` are known to vanish at the vertex.
    pub fn shares_root(
        &self,
        chain: &Chain,
        first: usize,
        disc: &Disc,
        witness: &Vanishing,
        rule: Rule,
    ) -> Result<()> {
        match witness {
            Vanishing::Coefficients(zeros) => {
                rule.equal("the number of `coefficients`", zeros.len(), chain.h.len())?;
                self.vanish(|j| Partner::Coefficient(chain.number, j), 0, zeros)
            }
            Vanishing::Gcd(zeros) => {
                self.vanish(|j| Partner::Principal(chain.number, j), first, zeros)?;
                let gcd =
                    chain.member_on(first + zeros.len(), &self.ball(), rule, self.plane.work)?;
                let roots = disc.roots(&gcd, self.plane.work)?;
                rule.require(roots > 0, "Pellet's test shows no root of the gcd")
            }
        }
    }

    /// S6, for a surface whose discriminant vanishes at the vertex.
    pub fn fibre(&self, surface: &Surface, stated: &VertexLift) -> Result<Fibre> {
        let (chain, work) = (&surface.chains[2], surface.work);
        let smooth = stated.smooth.map_or(Ok(1), |variable| self.smooth(surface, variable))?;
        let least =
            self.around().into_iter().map(|base| surface.over(base).k).fold(smooth, usize::max);
        self.vanish(|j| Partner::Principal(chain.number, j), least, &stated.zeros)?;
        let gcd = chain.member_on(least + stated.zeros.len(), &self.ball(), S6, work)?;
        self.boxes(surface.f, &gcd, surface, stated)
    }

    /// Steps 2 to 4. The real roots of f, given its gcd with its derivative, and the ends of the
    /// cells of a surface on which f vanishes.
    pub fn boxes(
        &self,
        f: &Poly3,
        gcd: &[Ball],
        surface: &Surface,
        stated: &VertexLift,
    ) -> Result<Fibre> {
        let walls = Dyadic::read_all(&stated.walls, surface.work)?;
        let roots = self.roots(f, gcd, &walls, stated)?;
        let [x, y] = self.rectangle(f, &walls, stated)?;
        // The darts are the right branches from the bottom, then the left ones from the top.
        let mut right = self.around();
        let left = Vec::from_iter(right.split_off(self.right).into_iter().rev());
        let left = side("left column", surface, &left, (&x.lo, &y), &walls, &stated.left)?;
        let mut arrivals =
            side("right column", surface, &right, (&x.hi, &y), &walls, &stated.right)?;
        arrivals.extend(left.into_iter().rev());
        Ok(Fibre { roots, arrivals })
    }

    /// A lower bound on the degree of the gcd. If there were just one double root, and the surface
    /// were nonsingular at it, the discriminant would be nonsingular under it.
    fn smooth(&self, surface: &Surface, variable: usize) -> Result<usize> {
        let chain = surface.chains[..2].get(variable);
        let resultant = chain.and_then(|chain| chain.principal.first());
        let (_, resultant) = S6.expect(resultant, "`smooth` names no stated resultant")?;
        let [x, y] = self.ball();
        let sign = poly2::sign_on(resultant, &x, &y, surface.work)?;
        S6.expect(sign.map(|_| 2), "the resultant of `smooth` has no sign")
    }

    /// Step 2. The disc and the multiplicity of each real root over the point.
    fn roots(
        &self,
        f: &Poly3,
        gcd: &[Ball],
        walls: &[Dyadic],
        stated: &VertexLift,
    ) -> Result<Vec<(Disc, usize)>> {
        let work = self.plane.work;
        S6.equal("the number of walls", walls.len(), stated.points.len() + 1)?;
        S6.require(ascend(walls), "the walls do not ascend")?;
        let fibre = poly3::over(f, &self.ball(), work)?;
        let roots = each("point", &stated.points, |i, stated| {
            let disc = Disc::read(&stated.disc, S6, work)?;
            let [lo, hi] = disc.ends();
            S6.require(walls[i] <= lo && hi <= walls[i + 1], "the disc is not between its walls")?;
            disc.one_root(&fibre, Ok(gcd), S6, work).map(|(m, _)| (disc, m))
        })?;
        let found = roots.iter().map(|(_, m)| m).sum();
        S6.equal("the count", root_bound(&fibre, &stated.count, work)?, found)?;
        Ok(roots)
    }

    /// Step 3. A rectangle that only the point's own branches enter, from the sides, and over which
    /// the surface meets no wall.
    fn rectangle(&self, f: &Poly3, walls: &[Dyadic], stated: &VertexLift) -> Result<[Interval; 2]> {
        let (plane, work) = (self.plane, self.plane.work);
        let is_isolated = plane.graph.rotations[self.number].is_empty();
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
        let (plane, work) = (self.plane, self.plane.work);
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
}

/// Step 4, on one side. For each column, the points at which its segments or sheets end.
fn side(
    name: &str,
    surface: &Surface,
    bases: &[Base],
    (x, y): (&Dyadic, &Interval),
    walls: &[Dyadic],
    stated: &[Column],
) -> Result<Vec<Vec<usize>>> {
    S6.equal(&format!("the number of {name}s"), stated.len(), bases.len())?;
    let mut previous: Option<Dyadic> = None;
    each(name, stated, |i, stated| {
        let (own, discs, _) = column(surface, bases[i], x, stated)?;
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

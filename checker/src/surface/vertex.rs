//! S6. The points over a singular point of the projection curve, and what ends at each.

use super::chain::Foot;
use super::column::{Base, column};
use super::lift::Surface;
use super::space::Ends;
use crate::algebra::ball::{Ball, horner};
use crate::algebra::descartes::root_bound;
use crate::algebra::dyadic::{Dyadic, Interval, ascend};
use crate::algebra::pellet::Disc;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::poly3::Poly3;
use crate::algebra::projection::{Root, isolated};
use crate::certificate::proof::{self, Descartes, Partner, Zero};
use crate::certificate::surface_proof::{Column, VertexLift};
use crate::curve::adjacency::Line;
use crate::curve::graph::Dart;
use crate::curve::topology::{Singular, Topology};
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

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

    pub fn bounds(&self) -> [Ends; 2] {
        [self.root.interval.ends().map(Dyadic::clone), self.disc.ends()]
    }

    pub fn darts(&self) -> &'a [Dart] {
        &self.plane.graph.rotations[self.number]
    }

    /// The edges of its darts, or the region if it is isolated.
    pub fn around(&self) -> Vec<Base> {
        let graph = &self.plane.graph;
        let region = graph.isolated.binary_search_by_key(&self.number, |isolated| isolated.0);
        let edges = graph.rotations[self.number].iter().map(|dart| Base::Edge(dart.edge));
        edges.chain(region.map(|i| Base::Region(graph.isolated[i].1))).collect()
    }

    /// S6. If the surface's discriminant is a product of curves, it vanishes at the vertex. The zero
    /// witnesses are for `foot`, which is this point.
    pub fn fibre(&self, foot: &dyn Foot, surface: &Surface, stated: &VertexLift) -> Result<Fibre> {
        let chain = &surface.chains[2];
        let known =
            stated.smooth.map_or(Ok(chain.first), |variable| self.smooth(surface, variable))?;
        let least =
            self.around().into_iter().map(|base| surface.over(base).k).fold(known, usize::max);
        let gcd = chain.gcd_at(foot, least, &stated.zeros, S6, surface.work)?;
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
        let over = |ball: &[Ball; 2]| surface.chain().over(f, ball, surface.work);
        let discs = Vec::from_iter(stated.points.iter().map(|point| &point.disc));
        let roots =
            roots([&over(&self.ball())?, gcd], &walls, &discs, &stated.count, surface.work)?;
        let [x, y] = self.rectangle(over, &walls, stated)?;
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
        let sign =
            surface.chain().over(std::slice::from_ref(resultant), &self.ball(), surface.work)?[0]
                .sign();
        S6.expect(sign.map(|_| 2), "the resultant of `smooth` has no sign")
    }

    /// Step 3. A rectangle that only the point's own branches enter, from the sides, and over which
    /// the surface meets no wall.
    fn rectangle(
        &self,
        over: impl Fn(&[Ball; 2]) -> Result<Vec<Ball>>,
        walls: &[Dyadic],
        stated: &VertexLift,
    ) -> Result<[Interval; 2]> {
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
        misses(&over(&ball)?, walls, work)?;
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

impl Foot for Vertex<'_> {
    fn ball(&self) -> [Ball; 2] {
        [self.root.ball.clone(), self.disc.ball()]
    }

    fn vanishes(&self, partner: Partner, witness: Zero) -> Result<()> {
        let last = self.point.curves[self.point.curves.len() - 1];
        self.plane.curves[last].curve.zero_witness((self.root, self.disc), partner, 1, witness)
    }
}

/// Step 2. The disc and the multiplicity of each real root of a fibre, given its gcd with its derivative.
pub fn roots(
    [fibre, gcd]: [&[Ball]; 2],
    walls: &[Dyadic],
    discs: &[&proof::Disc],
    count: &Descartes,
    work: Work,
) -> Result<Vec<(Disc, usize)>> {
    S6.equal("the number of walls", walls.len(), discs.len() + 1)?;
    S6.require(ascend(walls), "the walls do not ascend")?;
    let roots = each("point", discs, |i, stated| {
        let disc = Disc::read(stated, S6, work)?;
        let [lo, hi] = disc.ends();
        S6.require(walls[i] <= lo && hi <= walls[i + 1], "the disc is not between its walls")?;
        disc.one_root(fibre, Ok(gcd), S6, work).map(|(m, _)| (disc, m))
    })?;
    let found = roots.iter().map(|(_, m)| m).sum();
    S6.equal("the count", root_bound(fibre, count, work)?, found).map(|()| roots)
}

/// The surface, which has these balls over some part of the plane, meets no wall there.
pub fn misses(over: &[Ball], walls: &[Dyadic], work: Work) -> Result<()> {
    let sign = |wall: &Dyadic| Ok(horner(over, &Ball::exact(wall.clone()), work)?.sign());
    each("wall", walls, |_, wall| S6.expect(sign(wall)?, "f has no sign on it")).map(drop)
}

/// For each disc, the point between the same walls.
pub fn between(discs: &[Disc], walls: &[Dyadic]) -> Result<Vec<usize>> {
    each("disc", discs, |_, disc| {
        let [lo, hi] = disc.ends();
        let gap = walls.windows(2).position(|pair| pair[0] <= lo && hi <= pair[1]);
        S6.expect(gap, "it is not between neighbouring walls")
    })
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
        between(&discs, walls)
    })
}

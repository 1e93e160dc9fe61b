//! S5: the points of the surface over a point of a branch.

use std::sync::Arc;

use harnack_check::certificate::proof::Partner;
use harnack_check::certificate::surface_proof as proof;

use super::chains::{Chain, Uses, Z};
use super::coordinates::Foot;
use super::packing::{Packing, Tests};
use super::sections::Sections;
use super::site::Site;
use crate::algebra::{Poly, Poly2, Poly3};
use crate::curve::gcds::Zero;
use crate::curve::{strip, witness};
use crate::real::ball::{self, Coefficient};
use crate::real::stack::{Base, Stack};
use crate::real::{Ball, Dyadic, Root, ZeroTests};

/// Polynomials in x and y on a pair of balls.
pub fn enclose(
    rows: &[impl AsRef<Poly2>],
    x: &impl Coefficient,
    y: &Ball,
    precision: i64,
) -> Vec<Ball> {
    let value = |row: &Poly2| ball::evaluate(&ball::fibre(row, x, precision), y, precision);
    rows.iter().map(|row| value(row.as_ref())).collect()
}

/// A point with a dyadic x.
#[derive(Clone)]
pub struct OnVertical {
    pub x: Dyadic,
    pub y: Root,
    pub tests: Option<Tests>,
}

impl Site for OnVertical {
    fn tests(&mut self) -> &mut Option<Tests> {
        &mut self.tests
    }

    /// The witness is that the polynomial of y then divides the fibre.
    fn rational_zero(&mut self, _: Partner, h: &Poly2) -> Option<Zero> {
        let fibre = Arc::new(strip::exact(h, &self.x));
        ZeroTests::default().vanishes(&mut self.y, &fibre).then_some(Zero::Everywhere)
    }
}

impl OnVertical {
    pub fn new(x: &Dyadic, y: Root) -> Self {
        Self { x: x.clone(), y, tests: None }
    }

    /// The point at a dyadic height, which is known to lie within some bounds.
    pub fn level(x: &Dyadic, y: &Dyadic, [lo, hi]: [Dyadic; 2]) -> Self {
        Self::new(x, Root::new(Arc::new(Poly::with_root(&y.rational())), lo, hi, -1))
    }
}

impl Foot for OnVertical {
    fn equations(&self) -> (Option<Root>, Poly2, usize) {
        (None, self.y.polynomial().iter().cloned().map(Poly::constant).collect(), 1)
    }
}

impl Base for OnVertical {
    type Row = Poly2;

    fn width(&self) -> i64 {
        self.y.width()
    }

    fn refine_to(&mut self, width: i64) {
        self.y.refine_to(width);
    }

    fn sharpen(&mut self) {
        self.y.sharpen();
    }

    fn precision(&self) -> i64 {
        self.y.ball().precision()
    }

    fn enclose(&self, rows: &[impl AsRef<Poly2>], precision: i64) -> Vec<Ball> {
        Tests::enclose(self.tests.as_ref(), rows, &self.x, &self.y.ball(), precision)
    }

    fn intervals(&self) -> Vec<[Dyadic; 2]> {
        vec![[self.x.clone(), self.x.clone()], [self.y.lo().clone(), self.y.hi().clone()]]
    }
}

/// Over an edge without segments there is nothing to find.
pub enum Column<'a> {
    Bare(Box<Root>),
    Lifted(Box<Stack<'a, OnVertical>>),
}

/// One surface over a plane that may also be cut for others.
pub struct Surface<'a> {
    pub f: &'a Poly3,
    /// For the derivatives in x, y and z. A curve in space has none, and no sheets: it is where a
    /// linear f vanishes over the edges.
    pub chains: &'a [Chain<'a>],
    /// For each edge.
    pub segments: Vec<Segments>,
    /// If f has its coefficients in a number field.
    pub packing: Option<Arc<Packing>>,
}

#[derive(Clone, Copy)]
pub struct Segments {
    pub count: usize,
    /// Of f and its derivative in z.
    pub gcd_degree: usize,
}

impl<'a> Surface<'a> {
    /// The one at position j of the list that the sections are about.
    pub fn new(j: usize, f: &'a Poly3, chains: &'a [Chain<'a>], sections: &Sections) -> Self {
        let segments = sections.edges.iter().map(|edge| Segments {
            count: edge.cells.iter().filter(|signs| signs[j] == 0).count(),
            gcd_degree: edge.gcd_degrees[j],
        });
        Self { f, chains, segments: segments.collect(), packing: None }
    }

    /// Over a point of an edge, or of a region.
    pub fn stack(&self, base: OnVertical, edge: Option<usize>) -> Stack<'a, OnVertical> {
        let base = OnVertical { tests: self.packing.as_ref().map(Tests::new), ..base };
        match edge.map_or(0, |edge| self.segments[edge].gcd_degree) {
            0 => Stack::simple(base, self.f),
            k => Stack::new(base, self.f, self.chains[Z].member(k), true),
        }
    }

    pub fn column(&self, base: OnVertical, edge: Option<usize>) -> Column<'a> {
        match edge {
            Some(edge) if self.segments[edge].count == 0 => Column::Bare(Box::new(base.y)),
            _ => Column::Lifted(Box::new(self.stack(base, edge))),
        }
    }

    /// Notes the members that columns need.
    pub fn note(&self, uses: &mut Uses) {
        for own in self.segments.iter().filter(|own| own.count > 0 && own.gcd_degree > 0) {
            uses.member(self.chains[Z].number, own.gcd_degree);
        }
    }
}

impl Column<'_> {
    pub fn witness(&self) -> proof::Column {
        let (y, discs) = match self {
            Self::Lifted(stack) => (&stack.base.y, witness::discs(stack)),
            Self::Bare(y) => (&**y, Vec::new()),
        };
        proof::Column { y: witness::interval(y.lo(), y.hi()), discs }
    }

    /// For each point, the number of the box between these walls that holds it. No wall is a root.
    pub fn boxes(&mut self, walls: &[Dyadic]) -> Vec<usize> {
        let Self::Lifted(stack) = self else { return Vec::new() };
        stack.until(|stack| {
            let within = |position: usize| {
                let [lo, hi] = stack.at(position).disc.ends();
                walls.windows(2).position(|pair| pair[0] < lo && hi < pair[1])
            };
            (0..stack.points.len()).map(within).collect()
        })
    }
}

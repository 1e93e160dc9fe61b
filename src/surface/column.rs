//! S5: the points of the surface over a point of a branch.

use std::sync::Arc;

use harnack_check::certificate::surface_proof as proof;

use super::Observer;
use super::chains::{Chains, Z};
use super::coordinates::{Foot, Placed};
use super::frame::Framed;
use super::sections::{EdgeLift, Sections};
use crate::algebra::{Poly, Poly2};
use crate::curve::arrangement::{Arrangement, branches};
use crate::curve::diagram::Diagram;
use crate::curve::network::Network;
use crate::curve::witness;
use crate::real::ball::{self, Coefficient};
use crate::real::stack::{Base, Stack};
use crate::real::{Ball, Dyadic, Root};
use crate::watch;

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
pub struct OnVertical {
    pub x: Dyadic,
    pub y: Root,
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
        enclose(rows, &self.x, &self.y.ball(), precision)
    }

    fn intervals(&self) -> Vec<[Dyadic; 2]> {
        vec![[self.x.clone(), self.x.clone()], [self.y.lo().clone(), self.y.hi().clone()]]
    }
}

pub struct End {
    pub column: proof::Column,
    pub placed: Placed,
}

/// Over an edge without segments there is nothing to find.
pub enum Column<'a> {
    Bare(Box<Root>),
    Lifted(Box<Stack<'a, OnVertical>>),
}

/// What every lift needs.
pub struct Lifter<'a> {
    pub framed: &'a Framed,
    pub chains: &'a Chains<'a>,
    pub digits: u32,
    pub observer: &'a dyn Observer,
}

impl<'a> Lifter<'a> {
    /// Over a point of an edge, or of a region.
    pub fn column(&self, base: OnVertical, edge: Option<&EdgeLift>) -> Column<'a> {
        let gcd = match edge {
            Some(edge) if edge.segments.is_empty() => return Column::Bare(Box::new(base.y)),
            Some(edge) => self.chains.member(Z, edge.gcd_degree),
            None => vec![Arc::new(Poly2::linear([0, 0, 1]))],
        };
        Column::Lifted(Box::new(Stack::new(base, &self.framed.f, gcd, true)))
    }

    pub fn ends(
        &self,
        plane: &Arrangement,
        diagram: &Diagram,
        network: &Network,
        sections: &Sections,
    ) -> Vec<End> {
        let [west, east] = [0, diagram.strips() - 1].map(|strip| {
            let x = &plane.strips[strip].x;
            let mut roots = branches(plane.polynomials().enumerate(), x);
            if plane.curves.len() == 1 {
                // Version 1 asks for intervals between the levels.
                for ((y, _), levels) in roots.iter_mut().zip(plane.strips[strip].levels.windows(2))
                {
                    y.confine(levels);
                }
            }
            Vec::from_iter(roots.into_iter().map(|(y, _)| OnVertical { x: x.clone(), y }))
        });
        let east = east.into_iter().zip(diagram.last.iter().copied());
        let west = west.into_iter().zip(diagram.branches(0)).rev();
        let lift = |(base, branch): (OnVertical, usize)| {
            let mut column =
                self.column(base, Some(&sections.edges[network.edge_of_branch[branch]]));
            let placed = match &mut column {
                Column::Bare(y) => self.nothing_over(y),
                Column::Lifted(stack) => self.place(stack),
            };
            End { column: column.witness(), placed }
        };
        watch::map(east.chain(west), diagram.ends() * 100_000, lift)
    }
}

impl Column<'_> {
    pub fn witness(&self) -> proof::Column {
        let (y, points) = match self {
            Self::Lifted(stack) => (&stack.base.y, &stack.points[..]),
            Self::Bare(y) => (&**y, &[][..]),
        };
        let discs = points.iter().flatten().map(|point| witness::disc(&point.disc));
        proof::Column { y: witness::interval(y.lo(), y.hi()), discs: discs.collect() }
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

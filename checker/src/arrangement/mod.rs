//! The plane cut by a list of curves. Each is decomposed alone, and a sweep puts them together.

mod crossing;
pub mod curve;
mod lines;
mod meeting;
mod solitary;
mod strip;

use std::sync::Arc;

use num_bigint::Sign;

use crate::algebra::pellet::Disc;
use crate::algebra::poly::{degree, leading_sign};
use crate::algebra::poly2::Poly2;
use crate::certificate::arrangement_proof::{self as proof, Arrangement};
use crate::certificate::proof::{Partner, Separation};
use crate::curve::cells::{Cells, Shape, advanced};
use crate::curve::common::Partners;
use crate::curve::frame::Frame;
use crate::curve::graph::Graph;
use crate::curve::strip::infinity;
use crate::curve::topology::{Singular, Topology};
use crate::curve::{Decomposition, adjacency};
use crate::reduction::Matrix;
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, share};
use lines::{L2, Line};

const L1: Rule = Rule("L1");

/// A point of the curves that a line involves.
#[derive(Default)]
struct Point {
    /// Those through it, ascending.
    curves: Vec<usize>,
    left: usize,
    right: usize,
    /// These three are as in [`Singular`], but a fold has no `m` that matters.
    m: usize,
    multiplicity: usize,
    disc: Option<Disc>,
}

impl Point {
    /// A simple root of one curve's fibre.
    fn simple(curve: usize, disc: Option<Disc>) -> Self {
        Self { curves: vec![curve], left: 1, right: 1, m: 1, multiplicity: 1, disc }
    }

    /// The points of a curve on its own critical line.
    fn all_on(curve: usize, line: &adjacency::Line) -> impl Iterator<Item = Self> {
        line.numbers.iter().zip(&line.points).map(move |(&[left, right], known)| {
            let (m, multiplicity) =
                known.as_ref().map_or((1, 1), |point| (point.thom.len(), point.multiplicity));
            let disc = known.as_ref().map(|point| point.disc.clone());
            Self { curves: vec![curve], left, right, m, multiplicity, disc }
        })
    }

    /// The one point that these are, which lie on different curves.
    fn union(mut parts: Vec<Self>) -> Self {
        parts.sort_by_key(|part| part.curves[0]);
        parts.into_iter().fold(Self::default(), |sum, part| Self {
            left: sum.left + part.left,
            right: sum.right + part.right,
            m: sum.m + part.m,
            multiplicity: sum.multiplicity + part.multiplicity,
            curves: sum.curves.into_iter().chain(part.curves).collect(),
            disc: part.disc,
        })
    }
}

/// What is known when the sweep comes to a line.
struct Passage<'a> {
    curves: &'a [Decomposition<'a>],
    line: &'a Line,
    /// The curve of each involved branch on the left, from bottom to top.
    left: &'a [usize],
    /// Likewise on the right.
    right: &'a [usize],
    work: Work<'a>,
}

/// L1 to L6. The plane cut by the curves of these polynomials, which are in the frame of `matrix`.
/// A projective arrangement has a witness for its line at infinity. Each curve gets the `partners`.
pub fn check<'a>(
    polynomials: Vec<Poly2>,
    (matrix, projective): (Matrix, bool),
    stated: &Arrangement,
    at_infinity: Option<&Separation>,
    partners: &Partners,
    work: Work<'a>,
) -> Result<Topology<'a>> {
    let curves = curves(polynomials, (matrix, projective), stated, partners, work)?;
    let lines = lines::lines(&curves, &stated.pairs, work)?;
    let strips = strip::strips(&curves, &lines, &stated.strips, work)?;
    L2.equal("the number of lines", stated.lines.len(), lines.len())?;

    // The curve of each branch over the current strip, from bottom to top.
    let mut front = stated.strips[0].curves.clone();
    let (mut shapes, mut singular) = (Vec::new(), Vec::new());
    for (i, line) in lines.iter().enumerate() {
        work.spend(8 * front.len() as u64)?;
        let is_involved = |&position: &usize| line.involves(front[position]);
        let positions = Vec::from_iter((0..front.len()).filter(is_involved));
        let left = Vec::from_iter(positions.iter().map(|&position| front[position]));
        let right = &stated.strips[i + 1].curves;
        let passage = Passage { curves: &curves, line, left: &left, right, work };
        let points = passage.points(&stated.lines[i]).map_err(at("line", i))?;
        let own = placed(&points, &positions);
        front = advanced(&front, &own, right.iter().copied());
        shapes.push(own);
        for Point { curves, m, multiplicity, disc, .. } in points {
            singular.extend((multiplicity > 1).then_some(Singular {
                line: i,
                curves,
                disc,
                m,
                multiplicity,
            }));
        }
    }

    let frames = Vec::from_iter(curves.iter().map(|own| &own.curve.frame));
    infinity(&frames, projective, [strips[0].branches(), front.len()], at_infinity, work)?;
    let cells = Cells::new(strips[0].branches(), shapes, projective)?;
    Ok(Topology {
        matrix,
        curves,
        roots: lines.into_iter().map(|line| line.root).collect(),
        strips,
        curve_of_branch: stated.strips.iter().flat_map(|strip| &strip.curves).copied().collect(),
        singular,
        graph: Graph::new(&cells, |point| point.singular),
        cells,
        work,
    })
}

/// L1. Each curve alone, with the earlier ones as its partners.
fn curves<'a>(
    polynomials: Vec<Poly2>,
    (matrix, projective): (Matrix, bool),
    Arrangement { curves, pairs, .. }: &Arrangement,
    partners: &Partners,
    work: Work<'a>,
) -> Result<Vec<Decomposition<'a>>> {
    let count = polynomials.len();
    L1.equal("the number of curves", curves.len(), count)?;
    // This comes first, so that the certificate is as long as the lists of partners.
    L2.equal("the number of pairs", pairs.len(), count * count.saturating_sub(1) / 2)?;
    let polynomials = Vec::from_iter(polynomials.into_iter().map(Arc::new));
    let check = |j: usize| {
        L1.require(polynomials[j].len() > 1, "it has degree 0 in y")?;
        let frame = Frame { matrix, projective, ..Frame::identity(polynomials[j].to_vec(), L1)? };
        let mut partners = partners.clone();
        (0..j).for_each(|i| partners.add(Partner::Curve(i), polynomials[i].clone()));
        Decomposition::without_coordinates(frame, partners, &curves[j], L1, work)
    };
    share(count > 8, &polynomials, |j, _| check(j).map_err(at("curve", j)))
}

impl Passage<'_> {
    /// L4, L5 or L6. All points of the involved curves, from bottom to top.
    fn points(&self, stated: &proof::Line) -> Result<Vec<Point>> {
        let discs = self.discs(&stated.discs)?;
        match &stated.common {
            Some(zeros) => self.meetings(discs, zeros),
            None if self.line.critical.is_empty() => self.crossings(discs),
            None => self.solitary(),
        }
    }
}

/// The points among all branches. `positions` are those of the involved ones on the left. A point
/// without a branch there has no other branch to pass, since its line involves all curves.
fn placed(points: &[Point], mut positions: &[usize]) -> Vec<Shape> {
    let mut passed = 0;
    let shape = |&Point { ref curves, left, right, multiplicity, .. }: &Point| {
        let passing = if left == 0 { 0 } else { positions[0] - passed };
        (positions, passed) = (&positions[left..], passed + passing + left);
        Shape { passing, left, right, curves: curves.len(), singular: multiplicity > 1 }
    };
    points.iter().map(shape).collect()
}

/// For each sector, a value that starts as `lowest` below all branches and changes across each of
/// them as `across` says for its curve.
pub fn propagated<T: Clone>(plane: &Topology, lowest: T, across: impl Fn(&mut T, usize)) -> Vec<T> {
    let mut values = vec![lowest; plane.cells.regions.of.len()];
    for (&[below, above], &curve) in plane.cells.sides.iter().zip(&plane.curve_of_branch) {
        values[above] = values[below].clone();
        across(&mut values[above], curve);
    }
    values
}

/// The sign of a polynomial with a constant leading coefficient in y, below all its branches.
pub fn sign_below(f: &Poly2) -> Sign {
    let above = leading_sign(&f[degree(f)]);
    if degree(f).is_multiple_of(2) { above } else { -above }
}

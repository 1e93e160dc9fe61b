//! Points on the branches of a curve, in the user's plane.
//!
//! All branches of a strip are sampled at the same x, where they are isolated exactly and so in their
//! true order. The chords between two such columns cannot cross.

use super::Curve;
use super::scene::{between, distance};
use super::view::View;
use crate::curve::plane::image;
use crate::draw::cells::{Beside, Column};
use crate::draw::numbers::{along, eased, exact, float};
use crate::real::Dyadic;
use crate::watch;

/// Homogeneous coordinates. The last is 1 in the affine plane, and otherwise the length is.
pub type Place = [f64; 3];

/// In pixels: the longest chord, and how far it may be from its arc.
const CHORD: f64 = 12.0;
const SAG: f64 = 0.04;
/// Beyond this a chord is left longer than wished.
const DEPTH: usize = 200;

/// A column, with the places of its points.
#[derive(Clone)]
pub struct Sampled {
    x: Dyadic,
    places: Vec<Place>,
}

pub struct Tracer<'a> {
    curve: &'a Curve,
    pub lines: Vec<Beside>,
}

/// Halves the exponent where the ends differ much in size.
fn middle(lo: &Dyadic, hi: &Dyadic) -> Dyadic {
    match (lo.sign(), hi.sign()) {
        (-1, 1) => Dyadic::ZERO,
        (-1, _) => -middle(&-hi.clone(), &-lo.clone()),
        (0, _) if hi.magnitude() > 4 => Dyadic::ONE,
        (1, _) if hi.magnitude() > lo.magnitude() + 4 => {
            Dyadic::power_of_two((lo.magnitude() + hi.magnitude()) / 2)
        }
        _ => Dyadic::well_inside(&along(lo, hi, 0.375), &along(lo, hi, 0.625)),
    }
}

fn is_flat([a, m, b]: [[f64; 3]; 3]) -> bool {
    let (before, after) = (distance(a, m), distance(m, b));
    before + after < SAG
        || before + after < CHORD && distance(m, between(a, b, before / (before + after))) < SAG
}

impl<'a> Tracer<'a> {
    pub fn new(curve: &'a Curve) -> Self {
        Self { curve, lines: curve.cells.beside_lines() }
    }

    pub fn place(&self, x: &Dyadic, y: &Dyadic) -> Place {
        let point = image(&self.curve.frame, x, y);
        if !self.curve.plane.projective {
            return point.each_ref().map(float);
        }
        let size = point.iter().map(Dyadic::abs).max().expect("three coordinates").magnitude();
        let place = point.map(|c| float(&(c << -size)));
        place.map(|c| c / distance(place, [0.0; 3]))
    }

    /// A point of a critical line.
    pub fn node(&self, (line, position): (usize, usize)) -> Place {
        self.place(&self.lines[line].sides[0].x, &self.lines[line].points[position])
    }

    fn placed(&self, column: &Column) -> Sampled {
        Sampled {
            x: column.x.clone(),
            places: column.heights.iter().map(|y| self.place(&column.x, y)).collect(),
        }
    }

    fn at(&self, x: Dyadic) -> Sampled {
        self.placed(&self.curve.cells.column(x))
    }

    /// The first and the last column of a strip. The outer strips end at ±far.
    fn ends(&self, strip: usize, far: &Dyadic) -> [Sampled; 2] {
        let left = strip.checked_sub(1).map(|line| self.placed(&self.lines[line].sides[1]));
        let right = self.lines.get(strip).map(|line| self.placed(&line.sides[0]));
        [
            left.unwrap_or_else(|| self.at(-far.clone())),
            right.unwrap_or_else(|| self.at(far.clone())),
        ]
    }

    /// Enough columns to tell where the curve is.
    pub fn survey(&self) -> Vec<Vec<Sampled>> {
        let outer = self.lines.first().zip(self.lines.last());
        let [lo, hi] = outer.map_or([Dyadic::ZERO; 2], |(first, last)| {
            [first.sides[0].x.clone(), last.sides[1].x.clone()]
        });
        let unit = if self.lines.len() > 1 { &hi - &lo } else { Dyadic::ONE };
        let steps = || (-40..80).map(|k| &unit * &exact(f64::from((k as f32 / 4.0).exp2())));
        watch::map(0..=self.lines.len(), 1 << 20, |strip| {
            let left = strip.checked_sub(1).map(|line| &self.lines[line].sides[1].x);
            let right = self.lines.get(strip).map(|line| &line.sides[0].x);
            let (before, after) =
                (steps().rev().map(|step| &lo - &step), steps().map(|step| &hi + &step));
            let abscissae: Vec<Dyadic> = match (left, right) {
                (Some(left), Some(right)) => {
                    (1..16).map(|k| along(left, right, eased(k, 16))).collect()
                }
                (None, Some(_)) => before.collect(),
                (Some(_), None) => after.collect(),
                (None, None) => before.chain(after).collect(),
            };
            abscissae.into_iter().map(|x| self.at(x)).collect()
        })
    }

    /// Enough columns for smooth arcs in this view.
    pub fn columns(&self, view: &View) -> Vec<Vec<Sampled>> {
        let sizes = self.lines.iter().flat_map(|line| &line.sides).map(|side| side.x.magnitude());
        let heights = self.curve.cells.curves.iter().map(|f| f.height());
        let size = sizes.chain(heights).chain([view.magnitude()]).max().unwrap_or(0);
        let far = Dyadic::power_of_two(size.max(0) + 40);
        watch::map(0..=self.lines.len(), 1 << 20, |strip| {
            let [first, last] = self.ends(strip, &far);
            let mut columns = vec![first];
            self.refine(view, &mut columns, last, 0);
            columns
        })
    }

    /// Goes on from the last of the columns to `last`.
    fn refine(&self, view: &View, columns: &mut Vec<Sampled>, last: Sampled, depth: usize) {
        let first = &columns[columns.len() - 1];
        if depth < DEPTH && !last.places.is_empty() {
            let middle = self.at(middle(&first.x, &last.x));
            let is_done = |branch: usize| {
                let spots = [first, &middle, &last].map(|column| view.spot(column.places[branch]));
                view.misses(spots) || is_flat(spots)
            };
            if depth < 3 || !(0..last.places.len()).all(is_done) {
                self.refine(view, columns, middle, depth + 1);
                return self.refine(view, columns, last, depth + 1);
            }
            columns.push(middle);
        }
        columns.push(last);
    }

    /// The path of each edge.
    pub fn paths(&self, columns: &[Vec<Sampled>]) -> Vec<Vec<Place>> {
        let cells = &self.curve.cells;
        let mut branches = Vec::new();
        for (strip, columns) in columns.iter().enumerate() {
            for (position, branch) in cells.diagram.branches(strip).enumerate() {
                let [left, right] = cells.extremities[branch]
                    .map(|extremity| extremity.map(|extremity| self.node(extremity)));
                let inner = columns.iter().map(|column| column.places[position]);
                branches.push(left.into_iter().chain(inner).chain(right).collect());
            }
        }
        cells.edges(&branches)
    }
}

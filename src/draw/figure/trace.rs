//! Points on the branches of a curve, in the user's plane.
//!
//! Each factor is sampled alone, and all its branches at the same x, where they are isolated exactly
//! and so in their true order.

use super::Curve;
use super::geometry::{between, distance, rectangle};
use super::stretch::{Stretch, stretches};
use super::view::View;
use crate::curve::plane::image;
use crate::draw::cells::Beside;
use crate::draw::numbers::{along, eased, float};
use crate::real::Dyadic;
use crate::watch;

/// Homogeneous coordinates. The last is 1 in the affine plane, and otherwise the length is.
pub type Place = [f64; 3];

/// In pixels: the longest chord, and how far it may be from its arc.
const CHORD: f64 = 12.0;
const SAG: f64 = 0.04;
/// Beyond this a chord is left longer than wished.
const DEPTH: usize = 200;

/// The places of one curve's points over one x.
struct Sampled {
    x: Dyadic,
    places: Vec<Place>,
}

pub struct Tracer<'a> {
    curve: &'a Curve,
    pub lines: Vec<Beside>,
    stretches: Vec<Stretch>,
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
        Self { curve, lines: curve.cells.beside_lines(), stretches: stretches(&curve.cells) }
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

    fn at(&self, stretch: &Stretch, x: Dyadic) -> Sampled {
        let heights = self.curve.cells.heights_of(stretch.curve, stretch.strips[0], &x);
        Sampled { places: heights.iter().map(|y| self.place(&x, y)).collect(), x }
    }

    /// The first and the last column of a stretch, unless it is unbounded there.
    fn ends(&self, stretch: &Stretch) -> [Option<Sampled>; 2] {
        [0, 1].map(|side| {
            let line = self.lines.get((stretch.strips[side] + side).checked_sub(1)?)?;
            let column = &line.sides[1 - side];
            let place = |&position: &usize| self.place(&column.x, &column.heights[position]);
            let places = stretch.positions[side].iter().map(place).collect();
            Some(Sampled { x: column.x.clone(), places })
        })
    }

    /// The path of each edge, with enough points to tell where the curve is.
    pub fn survey(&self) -> Vec<Vec<Place>> {
        let unit = match &self.lines[..] {
            [first, .., last] => &last.sides[1].x - &first.sides[0].x,
            _ => Dyadic::ONE,
        };
        let origin = &self.lines.first().map_or(Dyadic::ZERO, |line| line.sides[0].x.clone());
        // From a thousandth of the unit to a million, with four points to an octave.
        let outward = |from: &Dyadic, way: Dyadic| {
            let step = |k: i32| {
                along(
                    from,
                    &(from + &(way.clone() << i64::from(k / 4 - 9))),
                    (f64::from(k % 4) / 4.0 - 1.0).exp2(),
                )
            };
            Vec::from_iter((0..120).map(step))
        };
        let before = |x: &Dyadic| outward(x, -unit.clone()).into_iter().rev();
        let after = |x: &Dyadic| outward(x, unit.clone());
        self.paths(|stretch| {
            let abscissae: Vec<Dyadic> = match &self.ends(stretch) {
                [Some(left), Some(right)] => {
                    (1..16).map(|k| along(&left.x, &right.x, eased(k, 16))).collect()
                }
                [None, Some(right)] => before(&right.x).collect(),
                [Some(left), None] => after(&left.x),
                [None, None] => before(origin).chain(after(origin)).collect(),
            };
            abscissae.into_iter().map(|x| self.at(stretch, x)).collect()
        })
    }

    /// The path of each edge, with enough points for a smooth arc in this view.
    pub fn smooth(&self, view: &View) -> Vec<Vec<Place>> {
        let sizes = self.lines.iter().flat_map(|line| &line.sides).map(|side| side.x.magnitude());
        let heights = self.curve.cells.curves.iter().map(|f| f.height());
        let size = sizes.chain(heights).chain([view.magnitude()]).max().unwrap_or(0);
        let far = Dyadic::power_of_two(size.max(0) + 40);
        let span = self.span(view);
        // Columns across the window, lest an arc dip into it between samples that are far off.
        let across = |[lo, hi]: &[Dyadic; 2]| {
            Vec::from_iter((0..=8).map(|k| along(lo, hi, f64::from(k) / 8.0)))
        };
        let seeds = span.as_ref().map_or(Vec::new(), across);
        self.paths(|stretch| {
            let [first, last] = self.ends(stretch);
            let first = first.unwrap_or_else(|| self.at(stretch, -far.clone()));
            let last = last.unwrap_or_else(|| self.at(stretch, far.clone()));
            let inner = seeds.iter().filter(|x| first.x < **x && **x < last.x);
            let inner = Vec::from_iter(inner.map(|x| self.at(stretch, x.clone())));
            let (depth, mut columns) = (inner.len().min(2), vec![first]);
            for next in inner.into_iter().chain([last]) {
                let from = &columns[columns.len() - 1].x;
                match span.as_ref().is_some_and(|[lo, hi]| next.x <= *lo || from >= hi) {
                    true => columns.push(next),
                    false => self.refine(view, stretch, &mut columns, next, depth),
                }
            }
            columns
        })
    }

    /// The frame's x over a window and a little round it, if it is bounded there.
    fn span(&self, view: &View) -> Option<[Dyadic; 2]> {
        let View::Window { reach, .. } = view else { return None };
        let corners = rectangle(reach.map(|side| 1.125 * side)).into_iter();
        let corners =
            Option::<Vec<_>>::from_iter(corners.map(|it| self.curve.in_frame(view.place(it))))?;
        let abscissae = corners.iter().map(|(_, [x, _])| x);
        let span = [abscissae.clone().min()?.clone(), abscissae.max()?.clone()];
        corners.iter().all(|(side, _)| *side == corners[0].0).then_some(span)
    }

    /// Goes on from the last of the columns to `last`.
    fn refine(
        &self,
        view: &View,
        stretch: &Stretch,
        columns: &mut Vec<Sampled>,
        last: Sampled,
        depth: usize,
    ) {
        let first = &columns[columns.len() - 1];
        if depth < DEPTH {
            let middle = self.at(stretch, middle(&first.x, &last.x));
            let is_done = |branch: usize| {
                let spots = [first, &middle, &last].map(|column| view.spot(column.places[branch]));
                view.misses(spots) || is_flat(spots)
            };
            if depth < 3 || !(0..last.places.len()).all(is_done) {
                self.refine(view, stretch, columns, middle, depth + 1);
                return self.refine(view, stretch, columns, last, depth + 1);
            }
            columns.push(middle);
        }
        columns.push(last);
    }

    /// The path of each edge, from the columns of each stretch.
    fn paths(&self, columns: impl Fn(&Stretch) -> Vec<Sampled> + Sync) -> Vec<Vec<Place>> {
        let cells = &self.curve.cells;
        // The first branch of a run carries the path of the whole run.
        let mut branches = vec![Vec::new(); cells.extremities.len()];
        let found = watch::map(&self.stretches, 1 << 20, columns);
        for (Stretch { strips, positions, .. }, columns) in self.stretches.iter().zip(found) {
            for (rank, (first, last)) in positions[0].iter().zip(&positions[1]).enumerate() {
                let [first, last] = [(0, first), (1, last)]
                    .map(|(side, position)| cells.diagram.branches(strips[side]).start + position);
                let [left, right] = [cells.extremities[first][0], cells.extremities[last][1]]
                    .map(|end| end.map(|end| self.node(end)));
                let inner = columns.iter().map(|column| column.places[rank]);
                branches[first] = left.into_iter().chain(inner).chain(right).collect();
            }
        }
        cells.edges(&branches)
    }
}

//! The curves of a set that no sheet shows: those that stand alone, and those missing from a solid.

use std::collections::BTreeSet;

use super::boundary::{Signs, side};
use crate::algebra::Sign;
use crate::draw::space::View;
use crate::draw::space::locus::{Locus, STEP, vanishes};
use crate::draw::space::vector::{Point, direction, length, plus, scattered, times};

/// Starts for each pair of surfaces, and for the singular curves of each. The samples are added to them.
const SEEDS: usize = 400;
/// Points about a curve at which the formula is tried. They meet every wedge of about 30 degrees.
const PROBES: usize = 24;

#[derive(Default)]
pub struct Curves {
    /// In local coordinates.
    pub paths: Vec<Vec<Point>>,
    /// The factors from which they were traced.
    pub surfaces: BTreeSet<usize>,
}

impl Signs<'_> {
    /// Those of the factors at a point of a curve.
    pub fn on_curve(&self, at: Point) -> Vec<Sign> {
        self.fields.iter().map(|f| if vanishes(f, at) { 0 } else { side(f, at) }).collect()
    }

    /// Whether the truth on a curve is not that of any region or sheet beside it.
    fn stands_out(&self, at: Point, signs: &[Sign]) -> bool {
        let truth = self.hold(signs);
        if self.subject.claim.dimension == 1 {
            return truth;
        }
        let zeros = || (0..signs.len()).filter(|&k| signs[k] == 0);
        let differs = |near: Point, sheet: Option<usize>| {
            let mut beside = signs.to_vec();
            zeros()
                .filter(|&k| Some(k) != sheet)
                .for_each(|k| beside[k] = side(&self.fields[k], near));
            self.hold(&beside) != truth
        };
        let mut probes = (0..PROBES).map(|n| plus(at, times(direction(n), STEP / 4.0)));
        probes.all(|near| {
            let on_sheet = |k: usize| {
                self.fields[k].project(near, STEP / 4.0).is_none_or(|it| differs(it, Some(k)))
            };
            differs(near, None) && zeros().all(on_sheet)
        })
    }
}

impl Curves {
    /// Of the usual directions, the first from which they cover most of the screen.
    pub fn best_view(&self) -> View {
        // Curves that come within a few chords of each other look like one.
        let tile = |c: f64| (c / (4.0 * STEP)).floor() as i32;
        let covered = |view: &View| {
            let seen = self.paths.iter().flatten().map(|&at| view.seen(at));
            BTreeSet::from_iter(seen.map(|[x, y, _]| [x, y].map(tile))).len()
        };
        View::usual().into_iter().rev().max_by_key(covered).unwrap_or_default()
    }

    pub fn new(signs: &Signs) -> Self {
        let (Signs { subject, cut, fields }, mut curves) = (signs, Self::default());
        if subject.claim.dimension < 1 {
            return curves;
        }
        let spread = (0..SEEDS).map(|n| scattered(n).map(|c| 2.0 * c - 1.0));
        let samples = subject.samples.iter().map(|&at| cut.local(at));
        // The edges at a vertex may be too short for the other seeds.
        let around = subject.vertices.iter().flat_map(|&at| {
            (0..PROBES).map(move |n| plus(cut.local(at), times(direction(n), 3.0 * STEP)))
        });
        let seeds = Vec::from_iter(around.chain(spread).chain(samples));
        let mut trace = |fields, surfaces: &[usize]| {
            let is_shown = |at: Point| {
                // A little beyond the cut, which then clips the curve.
                length(at) < 1.0 + STEP && {
                    let own = signs.on_curve(at);
                    surfaces.iter().all(|&k| own[k] == 0) && signs.stands_out(at, &own)
                }
            };
            let known = curves.paths.len();
            Locus { fields, codimension: 2 }.trace(seeds.clone(), is_shown, &mut curves.paths);
            if curves.paths.len() > known {
                curves.surfaces.extend(surfaces);
            }
        };
        let gradients = Vec::from_iter(fields.iter().map(|f| [0, 1, 2].map(|k| f.derivative(k))));
        for (j, field) in fields.iter().enumerate() {
            (0..j).for_each(|i| trace(vec![&fields[i], field], &[i, j]));
        }
        for (j, gradient) in gradients.iter().enumerate().filter(|(j, _)| fields[*j].degree > 1) {
            trace(gradient.iter().collect(), &[j]);
        }
        curves
    }
}

//! S1 and S3: normal position, the reduced polynomial, and the curves of its projection.

use malachite::Integer;

use super::discriminant;
use crate::algebra::factoring::{rational_factors, squarefree_factors};
use crate::algebra::{Frame, Poly2, Poly3};
use crate::curve::components::irreducible;
use crate::curve::frame::{cheapest, permutations, product, small_pairs};
use crate::watch;

pub struct Framed {
    pub frame: Frame,
    /// Empty if the transformed polynomial is f itself.
    pub reduction: Vec<(Poly3, u32)>,
    pub f: Poly3,
    /// The discriminant is this times the powers of these factors, which are irreducible. If it has
    /// none, the list has the polynomial 1.
    pub constant: Integer,
    pub discriminant: Vec<(Poly2, u32)>,
}

/// A direction in which to project, and the curves that it gives.
struct Direction {
    frame: Frame,
    /// A further change of x and y alone, which keeps the surface upright.
    change: Frame,
    curves: Vec<(Poly2, u32)>,
}

/// The shears that leave one variable alone.
pub const DIAGONALS: [Frame; 3] = [
    [[1, 0, 1], [0, 1, 0], [0, 0, 1]],
    [[1, 0, 0], [0, 1, 1], [0, 0, 1]],
    [[1, 0, 1], [0, 0, 1], [0, 1, 0]],
];

/// The other shears. No polynomial vanishes on all their directions.
pub fn shears() -> impl Iterator<Item = Frame> {
    small_pairs().map(|(a, b)| [[1, 0, a], [0, 1, b], [0, 0, 1]])
}

/// Below this degree, trying several directions costs about as much as the worst of them.
const WORTH_COMPARING: usize = 6;

impl Framed {
    pub fn choose(given: &Poly3) -> Self {
        watch::stage("projection curve", 0);
        let (degree, directions) = (given.total_degree(), directions(given));
        // With most terms present, all directions are alike.
        let is_sparse = 12 * given.terms().count() < (degree + 1) * (degree + 2) * (degree + 3);
        let tried = if degree >= WORTH_COMPARING && is_sparse { directions.len() } else { 1 };
        let candidates = directions[..tried].iter().map(|frame| Direction::new(given, *frame));
        let Direction { frame, change, mut curves } =
            candidates.min_by_key(|it| cost(&it.curves)).expect("a direction");

        let frame = product(&frame, &change);
        let moved = given.transformed(&frame);
        let mut reduction = squarefree_factors(&moved);
        let f =
            reduction[1..].iter().fold(reduction[0].0.clone(), |f, (factor, _)| f.times(factor));
        if f == moved {
            reduction.clear();
        }
        if curves.is_empty() {
            curves.push((Poly2::linear([0, 0, 1]), 1));
        }
        Self {
            frame,
            reduction,
            constant: discriminant::constant(&f, &curves),
            f,
            discriminant: curves,
        }
    }
}

impl Direction {
    fn new(given: &Poly3, frame: Frame) -> Self {
        let parts = squarefree_factors(&given.transformed(&frame));
        let components = Vec::from_iter(parts.iter().flat_map(|(part, _)| rational_factors(part)));
        let pieces = discriminant::pieces(&components);
        let change = cheapest(&Vec::from_iter(pieces.iter().map(|(g, _)| g)));
        let moved = pieces.iter().map(|(g, e)| (g.transformed(g.total_degree(), &change), *e));
        Self { frame, change, curves: irreducible(moved.collect()) }
    }
}

/// The work on a curve goes with the size of its discriminant, and with its number of terms.
pub fn cost(curves: &[(Poly2, u32)]) -> u128 {
    let cost = |(g, _): &(Poly2, u32)| {
        let factors = [g.degree().pow(2), g.degree_x(), g.height() as usize, g.terms().count()];
        factors.map(|factor| factor as u128).iter().product::<u128>()
    };
    curves.iter().map(cost).sum()
}

/// One frame for each axis.
pub fn axes() -> impl Iterator<Item = Frame> {
    [0, 1, 4].into_iter().map(|k| permutations()[k])
}

/// Frames that make the surface upright, the most promising first. A permutation keeps the
/// polynomial sparse, and the least degree in z gives the simplest projection. The next best is a
/// shear that leaves one variable alone.
fn directions(given: &Poly3) -> Vec<Frame> {
    let degree = |frame: &Frame| {
        Some(given.transformed(frame)).filter(Poly3::is_upright).map(|f| f.degree())
    };
    let mut axes =
        Vec::from_iter(permutations().into_iter().filter(|frame| degree(frame).is_some()));
    axes.sort_by_cached_key(degree);
    let mut seen = Vec::new();
    axes.retain(|frame| {
        let direction = frame.map(|row| row[2]);
        (!seen.contains(&direction)).then(|| seen.push(direction)).is_some()
    });
    if !axes.is_empty() {
        return axes;
    }
    let diagonals = Vec::from_iter(DIAGONALS.into_iter().filter(|frame| degree(frame).is_some()));
    if !diagonals.is_empty() {
        return diagonals;
    }
    Vec::from_iter(shears().find(|frame| degree(frame).is_some()))
}

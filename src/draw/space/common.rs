//! The curve in which two surfaces cross.

use std::collections::{BTreeMap, BTreeSet};

use super::cut::Cut;
use super::equation::Equation;
use super::field::Field;
use super::roots::sign_change;
use super::triangles::Triangles;
use super::vector::{Point, between, distance};

/// The chords are then short enough for a curve to look smooth.
const RESOLUTION: usize = 64;

/// Polylines inside the cut along which g changes its sign on f = 0. A closed one ends where it
/// starts. Where the surfaces only touch, nothing is found.
pub fn common_curve(f: &Equation, g: &Equation, cut: &Cut) -> Vec<Vec<Point>> {
    let (f, g) = (f.field(cut), g.field(cut));
    let Triangles { vertices, faces } = Triangles::new(&f, cut, RESOLUTION);
    let is_negative = Vec::from_iter(vertices.iter().map(|vertex| g.value(vertex.at) < 0.0));
    // The curve enters a triangle by one edge and leaves by another. Each has its negative end first.
    let mut next = BTreeMap::new();
    for [a, b, c] in faces {
        let sides = [[a, b], [b, c], [c, a]];
        let find = |way: [bool; 2]| sides.into_iter().find(|it| it.map(|v| is_negative[v]) == way);
        if let (Some(entry), Some([u, v])) = (find([true, false]), find([false, true])) {
            next.insert(entry, [v, u]);
        }
    }
    let exits: BTreeSet<_> = next.values().copied().collect();
    let mut starts = Vec::from_iter(next.keys().copied());
    // Arcs come first, so that only loops are left to start anywhere.
    starts.sort_by_key(|edge| exits.contains(edge));
    let place = |edge: [usize; 2]| cut.global(crossing(&f, &g, edge.map(|v| vertices[v].at)));
    let paths = starts
        .into_iter()
        .map(|start| Vec::from_iter(std::iter::successors(Some(start), |edge| next.remove(edge))));
    paths.filter(|path| path.len() > 1).map(|path| path.into_iter().map(place).collect()).collect()
}

/// A common zero, between two zeros of f at which g has different signs.
fn crossing(f: &Field, g: &Field, [a, b]: [Point; 2]) -> Point {
    let at = |t: f64| f.project(between(a, b, t), 0.5 * distance(a, b)).unwrap_or(between(a, b, t));
    at(sign_change(|t| g.value(at(t)), [g.value(a), g.value(b)]))
}

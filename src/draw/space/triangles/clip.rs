//! Cuts triangles along a curve, to leave a clean rim.

use std::collections::{HashMap, HashSet};

use super::{Triangles, Vertex};
use crate::draw::space::field::Field;
use crate::draw::space::vector::{Point, between, distance};

/// A vertex within this fraction of an edge from the rim moves onto it, so that no sliver is left.
const SNAP: f64 = 0.35;

#[derive(Clone, Copy, PartialEq)]
enum Side {
    In,
    On,
    Out,
}

/// The last point of the surface that is kept, between a vertex that is and one that is not, and how
/// far along it is.
fn rim(field: &Field, is_kept: &impl Fn(Point) -> bool, from: Vertex, to: Vertex) -> (Vertex, f64) {
    let (mut lo, mut hi, mut last) = (0.0, 1.0, from.at);
    for _ in 0..30 {
        let t = 0.5 * (lo + hi);
        let chord = between(from.at, to.at, t);
        let point = field.project(chord, 0.5 * distance(from.at, to.at)).unwrap_or(chord);
        match is_kept(point) {
            true => (lo, last) = (t, point),
            false => hi = t,
        }
    }
    (Vertex::new(field, last, from.size), lo)
}

fn sides([a, b, c]: [usize; 3]) -> [[usize; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

impl Triangles {
    /// Adds a triangle, or a quadrilateral by its shorter diagonal.
    pub(super) fn fill(&mut self, polygon: &[usize]) {
        let gap = |a: usize, b: usize| distance(self.vertices[a].at, self.vertices[b].at);
        match *polygon {
            [a, b, c] => self.faces.push([a, b, c]),
            [a, b, c, d] if gap(a, c) < gap(b, d) => self.faces.extend([[a, b, c], [a, c, d]]),
            [a, b, c, d] => self.faces.extend([[a, b, d], [b, c, d]]),
            _ => {}
        }
    }

    pub(super) fn clip(&mut self, field: &Field, is_kept: impl Fn(Point) -> bool) {
        let side = |vertex: &Vertex| if is_kept(vertex.at) { Side::In } else { Side::Out };
        let mut side = Vec::from_iter(self.vertices.iter().map(side));
        let edges = self.faces.iter().flat_map(|&face| sides(face));
        let crossing = Vec::from_iter(edges.filter(|&[a, b]| side[a] != side[b]));
        // The ends of an edge of an earlier rim must stay on that.
        let both_ways: HashSet<_> = crossing.iter().collect();
        let on_rim = crossing.iter().filter(|&&[a, b]| !both_ways.contains(&[b, a]));
        let pinned: HashSet<_> = on_rim.flatten().collect();
        for &[a, b] in &crossing {
            if (side[a], side[b]) == (Side::In, Side::Out) {
                let (vertex, t) = rim(field, &is_kept, self.vertices[a], self.vertices[b]);
                let nearer = if t < 0.5 { a } else { b };
                if t.min(1.0 - t) < SNAP && !pinned.contains(&nearer) {
                    (self.vertices[nearer], side[nearer]) = (vertex, Side::On);
                }
            }
        }
        let mut added = HashMap::new();
        for face in std::mem::take(&mut self.faces) {
            let mut polygon = Vec::new();
            for [a, b] in sides(face) {
                polygon.extend((side[a] != Side::Out).then_some(a));
                let ends = match (side[a], side[b]) {
                    (Side::In, Side::Out) => [a, b],
                    (Side::Out, Side::In) => [b, a],
                    _ => continue,
                };
                polygon.push(*added.entry(ends).or_insert_with(|| {
                    let [from, to] = ends.map(|end| self.vertices[end]);
                    self.vertices.push(rim(field, &is_kept, from, to).0);
                    self.vertices.len() - 1
                }));
            }
            if face.iter().any(|&corner| side[corner] == Side::In) {
                self.fill(&polygon);
            }
        }
        self.compact();
    }
}

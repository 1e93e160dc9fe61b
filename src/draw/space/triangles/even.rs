//! Makes triangles nearly equilateral, by collapsing short edges, flipping edges and moving vertices.
//! No step changes the topology, and none is taken where the normals disagree.

use super::{Triangles, Vertex};
use crate::draw::space::field::Field;
use crate::draw::space::vector::{Point, cross, distance, dot, minus, plus, times, unit};
use crate::watch;

/// For each round, the fraction of its wanted length below which an edge goes. The shortest go first.
const SHORT: [f64; 4] = [0.3, 0.6, 0.75, 0.75];
/// No collapse makes an edge longer than this multiple.
const LONG: f64 = 1.5;
/// The least cosine between the normal of a new triangle and those at its corners.
const AGREEMENT: f64 = 0.7;

struct Editor<'a> {
    vertices: &'a mut [Vertex],
    /// For each vertex, the opposite side of each of its triangles, counterclockwise.
    links: Vec<Vec<[usize; 2]>>,
}

pub fn even_out(triangles: &mut Triangles, field: &Field) {
    let links = vec![Vec::new(); triangles.vertices.len()];
    let mut editor = Editor { vertices: &mut triangles.vertices, links };
    triangles.faces.iter().for_each(|&face| editor.add(face));
    let all = 0..editor.links.len();
    for short in SHORT {
        watch::poll();
        all.clone().for_each(|vertex| editor.collapse(vertex, short));
        all.clone().for_each(|vertex| editor.flip(vertex));
        all.clone().for_each(|vertex| editor.relax(vertex, field));
    }
    let faces = all.flat_map(|a| editor.links[a].iter().map(move |&[b, c]| [a, b, c]));
    triangles.faces = faces.filter(|&[a, b, c]| a < b && a < c).collect();
}

impl Editor<'_> {
    fn add(&mut self, [a, b, c]: [usize; 3]) {
        for [a, b, c] in [[a, b, c], [b, c, a], [c, a, b]] {
            self.links[a].push([b, c]);
        }
    }

    fn remove(&mut self, [a, b, c]: [usize; 3]) {
        for [a, b, c] in [[a, b, c], [b, c, a], [c, a, b]] {
            self.links[a].retain(|&side| side != [b, c]);
        }
    }

    /// The third corner of the triangle on the left of an edge.
    fn apex(&self, a: usize, b: usize) -> Option<usize> {
        self.links[a].iter().find(|side| side[0] == b).map(|side| side[1])
    }

    fn are_joined(&self, a: usize, b: usize) -> bool {
        self.links[a].as_flattened().contains(&b)
    }

    fn is_inner(&self, a: usize) -> bool {
        self.links[a].len() > 2 && self.links[a].iter().all(|side| self.apex(a, side[1]).is_some())
    }

    fn at(&self, vertex: usize) -> Point {
        self.vertices[vertex].at
    }

    fn fits(&self, first: &Vertex, [b, c]: [usize; 2]) -> bool {
        let normal = unit(cross(minus(self.at(b), first.at), minus(self.at(c), first.at)));
        let corners = [first, &self.vertices[b], &self.vertices[c]];
        corners.iter().all(|corner| dot(corner.normal, normal) > AGREEMENT)
    }

    /// Merges a vertex into its nearest neighbour.
    fn collapse(&mut self, a: usize, short: f64) {
        let stretch = |a: usize, b: usize| {
            distance(self.at(a), self.at(b)) / self.vertices[a].size.min(self.vertices[b].size)
        };
        let neighbours = self.links[a].iter().map(|side| (side[0], stretch(a, side[0])));
        let nearest = neighbours.min_by(|p, q| p.1.total_cmp(&q.1));
        let Some((b, _)) = nearest.filter(|it| it.1 < short && self.is_inner(a)) else { return };
        let link = self.links[a].clone();
        let shared = || link.iter().filter(|side| self.are_joined(b, side[0]));
        // Otherwise a handle would be pinched, or two triangles would coincide.
        let is_safe = shared().count() == 2 && shared().all(|side| self.links[side[0]].len() > 3);
        let kept = || link.iter().filter(|side| !side.contains(&b));
        let is_good = |side: &[usize; 2]| {
            let is_long = stretch(b, side[0]) > LONG.max(stretch(a, side[0]) + 0.3);
            !is_long && self.fits(&self.vertices[b], *side)
        };
        if is_safe && kept().all(is_good) {
            link.iter().for_each(|&[c, d]| self.remove([a, c, d]));
            kept().for_each(|&[c, d]| self.add([b, c, d]));
        }
    }

    /// Flips the edges at a vertex that break Delaunay's condition.
    fn flip(&mut self, a: usize) {
        for [b, _] in self.links[a].clone().into_iter().filter(|side| side[0] > a) {
            let (Some(c), Some(d)) = (self.apex(a, b), self.apex(b, a)) else { continue };
            let cosine = |apex: usize| {
                dot(unit(minus(self.at(a), self.at(apex))), unit(minus(self.at(b), self.at(apex))))
            };
            let fits =
                || self.fits(&self.vertices[a], [d, c]) && self.fits(&self.vertices[b], [c, d]);
            if cosine(c) + cosine(d) < 0.0 && c != d && !self.are_joined(c, d) && fits() {
                [[a, b, c], [b, a, d]].into_iter().for_each(|face| self.remove(face));
                [[a, d, c], [b, c, d]].into_iter().for_each(|face| self.add(face));
            }
        }
    }

    /// Moves a vertex to the point of the surface near the mean of its neighbours.
    fn relax(&mut self, a: usize, field: &Field) {
        if !self.is_inner(a) {
            return;
        }
        let (link, size) = (&self.links[a], self.vertices[a].size);
        let sum = link.iter().fold([0.0; 3], |sum, side| plus(sum, self.at(side[0])));
        let found = field.project(times(sum, (link.len() as f64).recip()), 0.5 * size);
        let moved = found.map(|at| Vertex::new(field, at, size));
        if let Some(moved) = moved.filter(|it| link.iter().all(|&side| self.fits(it, side))) {
            self.vertices[a] = moved;
        }
    }
}

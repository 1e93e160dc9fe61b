//! Marching tetrahedra, which are smaller where the surface bends.

use std::collections::HashMap;

use super::lattice::{BITS, Mixing, Node, Splits, Tetrahedron};
use super::{Triangles, Vertex};
use crate::draw::space::cut::Cut;
use crate::draw::space::field::Field;
use crate::draw::space::roots::sign_change;
use crate::draw::space::vector::{Point, between, cross, distance, dot, length, minus, plus, unit};
use crate::watch;

/// Up to this depth, which makes 16 steps across, the corners say too little to rule out the surface.
const BLIND: u32 = 12;
/// Near a singular point the steps get up to 16 times shorter.
const FINER: u32 = 12;
/// A tetrahedron is bisected further if the normals at two corners have a smaller cosine.
const BEND: f64 = 0.75;
/// The number of such bisections, for each square of the resolution. It about doubles the vertices.
const BUDGET: usize = 60;
/// It keeps the lattice off the planes and the singular points of a symmetric surface.
const OFFSET: Point = [0.013_71, 0.007_93, 0.019_37];

#[derive(Clone, Copy)]
struct Probe {
    at: Point,
    value: f64,
    normal: Point,
    /// The length of Newton's step toward the surface.
    gap: f64,
}

struct Marcher<'a> {
    field: &'a Field,
    cut: &'a Cut,
    /// Of the cube.
    side: f64,
    probes: HashMap<Node, Probe, Mixing>,
    crossings: HashMap<[Node; 2], usize, Mixing>,
    triangles: Triangles,
}

pub fn march(field: &Field, cut: &Cut, resolution: usize) -> Triangles {
    // The cube is wider than the cut, so that the rim has whole triangles on both sides.
    let steps = (resolution + resolution / 16 + 4).next_power_of_two();
    let (side, usual) = (2.0 * steps as f64 / resolution as f64, 3 * steps.ilog2());
    let (probes, crossings, triangles) = Default::default();
    let mut marcher = Marcher { field, cut, side, probes, crossings, triangles };
    let (mut splits, mut front) = (Splits::default(), Tetrahedron::roots());
    let mut budget = BUDGET * resolution.pow(2);
    for depth in 0..usual + FINER {
        watch::poll();
        // With their probes and their triangles.
        watch::require(400 * front.len() as u64);
        front.retain(|it| depth < BLIND.min(usual) || marcher.is_coarse(it, depth >= usual));
        if depth >= usual {
            let Some(left) = budget.checked_sub(front.len()) else { break };
            budget = left;
        }
        front.iter().for_each(|tetrahedron| splits.insert(tetrahedron.middle()));
        front = front.iter().flat_map(Tetrahedron::halves).collect();
    }
    splits.leaves(|tetrahedron| marcher.cross(tetrahedron));
    marcher.triangles
}

impl Marcher<'_> {
    fn place(&self, node: Node) -> Point {
        plus(node.map(|c| self.side * (f64::from(c) / f64::from(1 << BITS) - 0.5)), OFFSET)
    }

    /// The corners and the diameter, unless it is well outside the cut.
    fn probe(&mut self, tetrahedron: &Tetrahedron) -> Option<([Probe; 4], f64)> {
        let places = tetrahedron.corners.map(|node| self.place(node));
        let diameter = distance(places[0], places[tetrahedron.far()]);
        if self.cut.outside(places[0]) > 2.0 * diameter {
            return None;
        }
        let probe = |k: usize| {
            *self.probes.entry(tetrahedron.corners[k]).or_insert_with(|| {
                let (value, gradient) = self.field.jet(places[k]);
                let gap = value.abs() / length(gradient);
                Probe { at: places[k], value, normal: unit(gradient), gap }
            })
        };
        Some(([0, 1, 2, 3].map(probe), diameter))
    }

    /// Whether the surface may pass through it, and bends there if it must.
    fn is_coarse(&mut self, tetrahedron: &Tetrahedron, must_bend: bool) -> bool {
        let Some((corners, diameter)) = self.probe(tetrahedron) else { return false };
        // No point of a tetrahedron is much farther than half its diameter from all corners.
        let reach = diameter * if must_bend { 0.25 } else { 0.6 };
        let is_near = |it: &Probe| it.gap < reach || (it.value < 0.0) != (corners[0].value < 0.0);
        let bends = |a: &Probe| corners.iter().any(|b| dot(a.normal, b.normal) < BEND);
        corners.iter().any(is_near) && (!must_bend || corners.iter().any(bends))
    }

    /// Adds the triangles that part its negative corners from the others.
    fn cross(&mut self, tetrahedron: &Tetrahedron) {
        let Some((corners, _)) = self.probe(tetrahedron) else { return };
        let mut order = [0, 1, 2, 3];
        order.sort_by_key(|&k| corners[k].value >= 0.0);
        let [a, b, c, d] = order;
        let mut edges = match corners.iter().filter(|corner| corner.value < 0.0).count() {
            1 => vec![[a, b], [a, c], [a, d]],
            2 => vec![[a, c], [a, d], [b, d], [b, c]],
            3 => vec![[a, d], [b, d], [c, d]],
            _ => return,
        };
        watch::poll();
        let [u, v, w] = [b, c, d].map(|k| minus(corners[k].at, corners[a].at));
        if dot(cross(u, v), w) < 0.0 {
            edges.reverse();
        }
        let size = self.side * (-f64::from(tetrahedron.depth) / 3.0).exp2();
        let vertices = &mut self.triangles.vertices;
        let crossing = |ends: [usize; 2]| {
            let index = self.crossings.entry(ends.map(|k| tetrahedron.corners[k]));
            let index = *index.or_insert_with(|| {
                let [from, to] = ends.map(|k| corners[k]);
                let at = |t: f64| between(from.at, to.at, t);
                let t = sign_change(|t| self.field.value(at(t)), [from.value, to.value]);
                vertices.push(Vertex::new(self.field, at(t), size));
                vertices.len() - 1
            });
            vertices[index].size = vertices[index].size.min(size);
            index
        };
        let polygon = Vec::from_iter(edges.into_iter().map(crossing));
        self.triangles.fill(&polygon);
    }
}

//! S7 and S8: the points of a surface over the vertices and the ends, and which are singular.

use std::collections::BTreeSet;

use harnack_check::certificate::surface_proof as proof;
use petgraph::unionfind::UnionFind;

use super::chains::{Chain, Uses};
use super::column::{Column, OnVertical, Surface};
use super::coordinates::{Coordinates, Placed};
use super::lift::Lift;
use super::sections::Sections;
use super::singular::Singular;
use super::site::Site;
use super::vanishing::Vanishing;
use super::vertex::Vertex;
use super::{Observer, Position};
use crate::curve::arrangement::{Arrangement, branches};
use crate::curve::diagram::Diagram;
use crate::curve::gcds::Registry;
use crate::curve::network::Network;
use crate::real::stack::{At, Stack};
use crate::watch;

/// The points over a vertex.
pub struct Points {
    pub lift: Lift,
    pub placed: Placed,
    pub singular: Vec<bool>,
    gradients: Vec<Option<[Vanishing; 2]>>,
    /// The curve on which the zero witnesses are.
    pub curve: usize,
}

pub struct End {
    pub column: proof::Column,
    pub placed: Placed,
}

/// What S1 to S4 have found.
pub struct Known<'a> {
    pub surface: &'a Surface<'a>,
    pub coordinates: Coordinates<'a>,
    pub network: &'a Network,
    pub sections: &'a Sections,
    pub observer: &'a dyn Observer,
}

impl Known<'_> {
    /// For the vertices of one line.
    pub fn points(&self, vertices: &[Vertex]) -> Vec<Points> {
        let lifted = Vec::from_iter(vertices.iter().map(|vertex| {
            let (lift, mut stack) = Lift::new(self.surface, vertex, true);
            let (line, position) = self.network.vertices[vertex.number].cell.expect("it is no end");
            for point in 0..stack.points.len() {
                let mut probe = At { before: &[], stack: &mut stack, position: point };
                let frame = self.coordinates.frame;
                self.observer.point(frame, Position::Vertex(line, position, point), &mut probe);
            }
            let kinds = self.singular(vertex, &lift, &mut stack);
            (vertex.last_curve(), lift, stack, kinds)
        }));
        // Many digits would slow all else, so they come last.
        let mut found = Vec::new();
        for (curve, mut lift, mut stack, (singular, gradients)) in lifted {
            let placed = self.coordinates.place(&mut stack);
            lift.finish(&stack);
            found.push(Points { lift, placed, singular, gradients, curve });
        }
        found
    }

    /// Whether each point is singular, and the witnesses where that is not evident.
    fn singular(
        &self,
        vertex: &Vertex,
        lift: &Lift,
        stack: &mut Stack<Singular>,
    ) -> (Vec<bool>, Vec<Option<[Vanishing; 2]>>) {
        let darts = self.network.vertices[vertex.number].darts.iter().zip(&lift.arrivals);
        let segments = darts
            .flat_map(|(dart, points)| self.sections.edges[dart.edge].singular.iter().zip(points));
        let singular_ends = Vec::from_iter(segments.filter(|it| *it.0).map(|(_, &point)| point));
        let count = stack.points.len();
        // Only over a number field does the format take this as evident, where tests are dear.
        let pinched =
            if self.surface.packing.is_some() { self.pinched(vertex, lift) } else { Vec::new() };
        let point = |i: usize| {
            let evident = singular_ends.contains(&i)
                || pinched.contains(&i)
                || !lift.arrivals.iter().flatten().any(|&point| point == i);
            let gradient = if evident {
                None
            } else {
                gradient(&self.surface.chains[..2], stack, i).and_then(|it| it.try_into().ok())
            };
            (evident || gradient.is_some(), gradient)
        };
        (0..count).map(point).unzip()
    }

    /// The points about which the surface meets a small sphere in several pieces, as at a node.
    fn pinched(&self, vertex: &Vertex, lift: &Lift) -> Vec<usize> {
        let darts = &self.network.vertices[vertex.number].darts;
        let width = lift.arrivals.iter().map(Vec::len).max().unwrap_or(0);
        let mut joined = UnionFind::new(width * lift.arrivals.len());
        for (i, dart) in darts.iter().enumerate() {
            let next = (i + 1) % darts.len();
            let [from, to] = [*dart, darts[next].reversed()]
                .map(|it| &self.sections.edges[it.edge].landings[it.side()]);
            from.iter()
                .zip(to)
                .for_each(|(a, b)| _ = joined.union(i * width + a, next * width + b));
        }
        let ends = lift
            .arrivals
            .iter()
            .enumerate()
            .flat_map(|(i, own)| own.iter().copied().zip(i * width..));
        let pieces =
            Vec::from_iter(BTreeSet::from_iter(ends.map(|(point, end)| (point, joined.find(end)))));
        pieces.windows(2).filter(|pair| pair[0].0 == pair[1].0).map(|pair| pair[0].0).collect()
    }

    pub fn ends(&self, plane: &Arrangement, diagram: &Diagram) -> Vec<End> {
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
            Vec::from_iter(roots.into_iter().map(|(y, _)| OnVertical::new(x, y)))
        });
        let east = east.into_iter().zip(diagram.last.iter().copied());
        let west = west.into_iter().zip(diagram.branches(0)).rev();
        let lift = |(base, branch): (OnVertical, usize)| {
            let mut column = self.surface.column(base, Some(self.network.edge_of_branch[branch]));
            let placed = match &mut column {
                Column::Bare(y) => self.coordinates.nothing_over(y),
                Column::Lifted(stack) => self.coordinates.place(stack),
            };
            End { column: column.witness(), placed }
        };
        watch::map(east.chain(west), diagram.ends() * 100_000, lift)
    }
}

/// A witness for each chain, if the point is singular. Otherwise the stack shows a derivative that is not zero.
pub fn gradient<S: Site>(
    chains: &[Chain],
    stack: &mut Stack<S>,
    point: usize,
) -> Option<Vec<Vanishing>> {
    let is_regular =
        |stack: &Stack<S>| chains.iter().find_map(|it| stack.clear_sign(point, &it.partner));
    if stack.at(point).multiplicity == 1 || is_regular(stack).is_some() {
        return None;
    }
    let all: Option<Vec<_>> =
        chains.iter().map(|chain| Vanishing::new(chain, stack, point)).collect();
    if all.is_none() {
        stack.until(is_regular);
    }
    all
}

impl Points {
    /// `registries` has one for each curve.
    pub fn witness(&self, registries: &mut [Registry], uses: &mut Uses) -> proof::VertexLift {
        let registry = &mut registries[self.curve];
        let mut stated = self.lift.witness(registry, uses);
        for (stated, gradient) in stated.points.iter_mut().zip(&self.gradients) {
            stated.gradient =
                gradient.as_ref().map(|pair| pair.each_ref().map(|it| it.witness(registry, uses)));
        }
        stated
    }
}

//! S8. The points, segments and patches over the rectangle.

use super::{Lift, lift::Surface, section::Stack};
use crate::certificate::surface::{Patch, Point, Segment, Step};
use crate::curve::graph::Dart;
use crate::curve::topology::Topology;

/// Every `component` is 0 until S9 sets it.
#[derive(Default)]
pub struct Wireframe {
    pub points: Vec<Point>,
    pub segments: Vec<Segment>,
    pub patches: Vec<Patch>,
}

/// What lies on the left of a dart.
#[derive(Clone, Default)]
struct Side {
    /// The region on its left; `None` for the outside of the rectangle.
    region: Option<usize>,
    /// The segment on which each sheet of that region ends, counted over the edge.
    landings: Vec<usize>,
    /// The points from which the segments set out, unless the edge is closed.
    points: Vec<usize>,
    /// The next dart round the face, unless the edge is closed.
    next: Option<Dart>,
}

/// S8. `lifts` are those of all vertices of the graph, and `stated` has one entry for each point.
pub fn wireframe(
    surface: &Surface,
    stacks: &[Stack],
    lifts: &[Lift],
    stated: &[Point],
) -> Wireframe {
    let Surface { plane: Topology { graph, .. }, sheets, .. } = surface;
    let mut sides = Vec::new();
    for (edge, stack) in graph.edges.iter().zip(stacks) {
        let both = edge.regions.into_iter().zip(stack.landings.clone());
        sides.extend(both.map(|(region, landings)| Side {
            region: Some(region),
            landings,
            ..Side::default()
        }));
    }
    let (mut points, mut offsets) = (Vec::new(), Vec::new());
    for (vertex, (lift, rotation)) in lifts.iter().zip(&graph.rotations).enumerate() {
        offsets.push(points.len());
        for (i, (&dart, arrivals)) in rotation.iter().zip(&lift.arrivals).enumerate() {
            sides[dart.index()].points =
                arrivals.iter().map(|point| points.len() + point).collect();
            sides[dart.reversed().index()].next =
                Some(rotation[(i + rotation.len() - 1) % rotation.len()]);
        }
        for point in &lift.points {
            let coordinates = stated[points.len()].coordinates.clone();
            let cut = vertex >= graph.first_end;
            points.push(Point { coordinates, singular: point.singular, cut, component: 0 });
        }
    }
    add_cut_edges(surface, &mut sides);

    let (mut segments, mut first_segment) = (Vec::new(), Vec::new());
    for (edge, [along, back]) in sides.as_chunks().0.iter().enumerate() {
        first_segment.push(segments.len());
        let stack = stacks.get(edge);
        for i in 0..stack.map_or(along.landings.len(), |stack| stack.singular.len()) {
            let points = along.next.map(|_| [along.points[i], back.points[i]]);
            let singular = stack.is_some_and(|stack| stack.singular[i]);
            segments.push(Segment { points, singular, cut: stack.is_none(), component: 0 });
        }
    }

    let blank = Patch { boundary: Vec::new(), punctures: Vec::new(), component: 0 };
    let mut patches: Vec<_> = sheets.iter().map(|&count| vec![blank.clone(); count]).collect();
    for (region, cycle) in cycles(&sides) {
        for (sheet, patch) in patches[region].iter_mut().enumerate() {
            let step = |&dart: &Dart| Step {
                segment: first_segment[dart.edge] + sides[dart.index()].landings[sheet],
                forward: !dart.is_backward,
            };
            patch.boundary.push(cycle.iter().map(step).collect());
        }
    }
    for &(vertex, region) in &graph.isolated {
        for (patch, point) in patches[region].iter_mut().zip(&lifts[vertex].arrivals[0]) {
            patch.punctures.push(offsets[vertex] + point);
        }
    }
    Wireframe { points, segments, patches: patches.concat() }
}

/// Joins each end to the next, or goes once round the unbounded region, which is the first.
fn add_cut_edges(
    Surface { plane: Topology { graph, .. }, sheets, .. }: &Surface,
    sides: &mut Vec<Side>,
) {
    let inward: Vec<_> = graph.rotations[graph.first_end..].iter().map(|own| own[0]).collect();
    if inward.is_empty() {
        let landings = (0..sheets[0]).collect();
        sides.extend([Side { region: Some(0), landings, ..Side::default() }, Side::default()]);
    }
    for (i, &from) in inward.iter().enumerate() {
        let to = inward[(i + 1) % inward.len()];
        let corners = |side: Dart, leaving: Dart| -> Vec<usize> {
            sides[side.index()]
                .landings
                .iter()
                .map(|&segment| sides[leaving.index()].points[segment])
                .collect()
        };
        let (starts, stops) = (corners(from.reversed(), from), corners(to, to));
        let (region, landings) = (sides[to.index()].region, (0..starts.len()).collect());
        sides[from.reversed().index()].next =
            Some(Dart { edge: sides.len() / 2, is_backward: false });
        sides.push(Side { region, landings, points: starts, next: Some(to) });
        sides.push(Side { points: stops, ..Side::default() });
    }
}

/// The cycles round the faces, each from its least dart and with its region.
fn cycles(sides: &[Side]) -> Vec<(usize, Vec<Dart>)> {
    let (mut cycles, mut seen) = (Vec::new(), vec![false; sides.len()]);
    for (first, side) in Dart::all(sides.len() / 2).zip(sides) {
        let Some(region) = side.region.filter(|_| !seen[first.index()]) else { continue };
        let walk = std::iter::successors(Some(first), |dart| sides[dart.index()].next);
        let fresh = walk.take_while(|&dart| !std::mem::replace(&mut seen[dart.index()], true));
        cycles.push((region, fresh.collect()));
    }
    cycles
}

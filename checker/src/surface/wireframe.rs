//! S8. The points, segments and patches over the rectangle.
//!
//! The *darts* of edge e are 2e, which runs along it, and 2e + 1, which runs back.

use super::{Lift, Surface};
use crate::certificate::surface::{Patch, Point, Segment, Step};

/// Every `component` is 0 until S9 sets it.
#[derive(Default)]
pub struct Wireframe {
    pub points: Vec<Point>,
    pub segments: Vec<Segment>,
    pub patches: Vec<Patch>,
}

#[derive(Clone, Default)]
struct Dart {
    /// The region on its left; `None` for the outside of the rectangle.
    region: Option<usize>,
    /// The segment on which each sheet of that region ends, counted over the edge.
    landings: Vec<usize>,
    /// The points from which the segments set out, unless the edge is closed.
    points: Vec<usize>,
    /// The next dart round the face, unless the edge is closed.
    next: Option<usize>,
}

/// S8. `lifts` are those of all vertices of the graph, and `stated` has one entry for each point.
pub fn wireframe(surface: &Surface, lifts: &[Lift], stated: &[Point]) -> Wireframe {
    let Surface { graph, stacks, sheets, .. } = surface;
    let mut darts = Vec::new();
    for (edge, stack) in graph.edges.iter().zip(stacks) {
        let sides = edge.regions.into_iter().zip(stack.landings.clone());
        darts.extend(sides.map(|(region, landings)| Dart {
            region: Some(region),
            landings,
            ..Dart::default()
        }));
    }
    let (mut points, mut offsets) = (Vec::new(), Vec::new());
    for (vertex, (lift, rotation)) in lifts.iter().zip(&graph.rotations).enumerate() {
        offsets.push(points.len());
        for (i, (&dart, arrivals)) in rotation.iter().zip(&lift.arrivals).enumerate() {
            darts[dart].points = arrivals.iter().map(|point| points.len() + point).collect();
            darts[dart ^ 1].next = Some(rotation[(i + rotation.len() - 1) % rotation.len()]);
        }
        for point in &lift.points {
            let coordinates = stated[points.len()].coordinates.clone();
            let cut = vertex >= graph.first_end;
            points.push(Point { coordinates, singular: point.singular, cut, component: 0 });
        }
    }
    add_cut_edges(surface, &mut darts);

    let (mut segments, mut first_segment) = (Vec::new(), Vec::new());
    for (edge, [along, back]) in darts.as_chunks().0.iter().enumerate() {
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
    for (region, cycle) in cycles(&darts) {
        for (sheet, patch) in patches[region].iter_mut().enumerate() {
            let step = |&dart: &usize| Step {
                segment: first_segment[dart / 2] + darts[dart].landings[sheet],
                forward: dart % 2 == 0,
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
fn add_cut_edges(Surface { graph, sheets, .. }: &Surface, darts: &mut Vec<Dart>) {
    let inward: Vec<_> = graph.rotations[graph.first_end..].iter().map(|darts| darts[0]).collect();
    if inward.is_empty() {
        let landings = (0..sheets[0]).collect();
        darts.extend([Dart { region: Some(0), landings, ..Dart::default() }, Dart::default()]);
    }
    for (i, &from) in inward.iter().enumerate() {
        let to = inward[(i + 1) % inward.len()];
        let corners = |side: usize, leaving: usize| -> Vec<usize> {
            darts[side].landings.iter().map(|&segment| darts[leaving].points[segment]).collect()
        };
        let (starts, stops) = (corners(from ^ 1, from), corners(to, to));
        let (region, landings) = (darts[to].region, (0..starts.len()).collect());
        darts[from ^ 1].next = Some(darts.len());
        darts.push(Dart { region, landings, points: starts, next: Some(to) });
        darts.push(Dart { points: stops, ..Dart::default() });
    }
}

/// The cycles round the faces, each from its least dart and with its region.
fn cycles(darts: &[Dart]) -> Vec<(usize, Vec<usize>)> {
    let (mut cycles, mut seen) = (Vec::new(), vec![false; darts.len()]);
    for (first, dart) in darts.iter().enumerate() {
        let Some(region) = dart.region.filter(|_| !seen[first]) else { continue };
        let walk = std::iter::successors(Some(first), |&dart| darts[dart].next);
        let fresh = walk.take_while(|&dart| !std::mem::replace(&mut seen[dart], true));
        cycles.push((region, fresh.collect()));
    }
    cycles
}

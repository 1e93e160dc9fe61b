//! S8: points, segments and patches over the graph of the projection curve.

use harnack_check::certificate::surface::{Patch, Point, Segment, Step};

use super::column::End;
use super::sections::Sections;
use super::vertex::Vertex;
use crate::curve::diagram::{Diagram, Network};

/// The components are yet to be filled in.
pub struct Wireframe {
    pub points: Vec<Point>,
    pub segments: Vec<Segment>,
    pub patches: Vec<Patch>,
}

/// A direction of an edge of the plane graph, with the cut edges.
#[derive(Clone, Default)]
struct Dart {
    /// On its left; `None` outside the cut.
    region: Option<usize>,
    /// The next one round that region.
    next: usize,
    /// The segment on which each sheet of the region ends.
    landings: Vec<usize>,
}

impl Wireframe {
    pub fn new(
        diagram: &Diagram,
        network: &Network,
        sections: &Sections,
        vertices: &[Vertex],
        ends: &[End],
    ) -> Self {
        let mut frame = Self { points: Vec::new(), segments: Vec::new(), patches: Vec::new() };
        let mut darts = Vec::new();
        let mut first_segment = Vec::new();
        for (edge, lift) in network.edges.iter().zip(&sections.edges) {
            let first = frame.segments.len();
            first_segment.push(first);
            let points = edge.vertices.map(|_| [0; 2]);
            let segment = |singular| Segment { points, singular, cut: false, component: 0 };
            frame.segments.extend(lift.segments.iter().map(|node| segment(node.singular)));
            for side in 0..2 {
                let landings = lift.landings(side).into_iter().map(|i| first + i).collect();
                darts.push(Dart { region: Some(edge.regions[side]), next: darts.len(), landings });
            }
        }

        let mut punctures = vec![Vec::new(); diagram.regions];
        for (vertex, lift) in network.vertices.iter().zip(vertices) {
            let first = frame.points.len();
            for point in &lift.points {
                frame.add_point(&point.coordinates, point.singular, false);
            }
            let arrivals =
                lift.arrivals.iter().map(|points| points.iter().map(move |point| first + point));
            if let Some(region) = vertex.region {
                punctures[region].push(arrivals.flatten().collect::<Vec<_>>());
                continue;
            }
            for (turn, (&dart, points)) in vertex.darts.iter().zip(arrivals).enumerate() {
                frame.attach(first_segment[dart / 2], dart, points);
                darts[vertex.darts[(turn + 1) % vertex.darts.len()] ^ 1].next = dart;
            }
        }
        let inward: Vec<usize> =
            network.vertices[vertices.len()..].iter().map(|end| end.darts[0]).collect();
        for (&dart, end) in inward.iter().zip(ends) {
            let (first, first_point) = (first_segment[dart / 2], frame.points.len());
            for (i, coordinates) in end.coordinates.iter().enumerate() {
                frame.add_point(coordinates, frame.segments[first + i].singular, true);
            }
            frame.attach(first, dart, first_point..frame.points.len());
        }
        frame.cut(&mut darts, &inward, diagram.region_of_sector[0], &sections.sheets);
        frame.cover(&darts, &sections.sheets, &punctures);
        frame
    }

    fn add_point(&mut self, coordinates: &[String; 3], singular: bool, cut: bool) {
        self.points.push(Point { coordinates: coordinates.clone(), singular, cut, component: 0 });
    }

    /// The segments over a dart leave these points.
    fn attach(&mut self, first_segment: usize, dart: usize, points: impl Iterator<Item = usize>) {
        for (segment, point) in self.segments[first_segment..].iter_mut().zip(points) {
            segment.points.get_or_insert_default()[dart % 2] = point;
        }
    }

    /// Adds the cut edges. `inward` has the dart that leaves each end.
    fn cut(&mut self, darts: &mut Vec<Dart>, inward: &[usize], unbounded: usize, sheets: &[usize]) {
        for i in 0..inward.len().max(1) {
            let own = darts.len();
            // It comes after the way out to one end, and before the way in from the next.
            let between = inward.get(i).map(|&dart| (dart ^ 1, inward[(i + 1) % inward.len()]));
            let region = between.map_or(Some(unbounded), |(before, _)| darts[before].region);
            let first = self.segments.len();
            for sheet in 0..region.map_or(0, |region| sheets[region]) {
                let end = |dart: usize, side: usize| {
                    Some(self.segments[darts[dart].landings[sheet]].points?[side])
                };
                let points = between.and_then(|(before, after)| {
                    Some([end(before, 1 - before % 2)?, end(after, after % 2)?])
                });
                self.segments.push(Segment { points, singular: false, cut: true, component: 0 });
            }
            let next = between.map_or(own, |(before, after)| {
                darts[before].next = own;
                after
            });
            darts.extend([
                Dart { region, next, landings: (first..self.segments.len()).collect() },
                Dart::default(),
            ]);
        }
    }

    fn cover(&mut self, darts: &[Dart], sheets: &[usize], punctures: &[Vec<Vec<usize>>]) {
        let mut cycles = vec![Vec::new(); sheets.len()];
        let mut walked = vec![false; darts.len()];
        for (start, region) in
            darts.iter().enumerate().filter_map(|(start, dart)| Some((start, dart.region?)))
        {
            let walk = std::iter::successors(Some(start), |&dart| Some(darts[dart].next));
            let cycle: Vec<usize> =
                walk.take_while(|&dart| !std::mem::replace(&mut walked[dart], true)).collect();
            cycles[region].extend((!cycle.is_empty()).then_some(cycle));
        }
        for (region, &count) in sheets.iter().enumerate() {
            for sheet in 0..count {
                let step = |&dart: &usize| Step {
                    segment: darts[dart].landings[sheet],
                    forward: dart % 2 == 0,
                };
                self.patches.push(Patch {
                    boundary: cycles[region]
                        .iter()
                        .map(|cycle| cycle.iter().map(step).collect())
                        .collect(),
                    punctures: punctures[region].iter().map(|points| points[sheet]).collect(),
                    component: 0,
                });
            }
        }
    }
}

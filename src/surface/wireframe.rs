//! S8: points, segments and patches over the graph of the projection curve.

use harnack_check::certificate::surface::{Patch, Point, Segment, Step};

use super::points::{End, Points};
use super::sections::Sections;
use crate::curve::diagram::Diagram;
use crate::curve::network::{Dart, Network};

/// The components are yet to be filled in.
pub struct Wireframe {
    pub points: Vec<Point>,
    pub segments: Vec<Segment>,
    pub patches: Vec<Patch>,
}

/// What lies on the left of a dart of the plane graph, or of a cut edge.
#[derive(Clone, Default)]
struct Side {
    /// `None` outside the cut.
    region: Option<usize>,
    /// The next one round that region.
    next: Dart,
    /// The segment on which each sheet of the region ends.
    landings: Vec<usize>,
}

impl Wireframe {
    pub fn new(
        diagram: &Diagram,
        network: &Network,
        sections: &Sections,
        vertices: &[Points],
        ends: &[End],
    ) -> Self {
        let mut frame = Self { points: Vec::new(), segments: Vec::new(), patches: Vec::new() };
        let mut sides = Vec::new();
        let mut first_segment = Vec::new();
        for (edge, lift) in network.edges.iter().zip(&sections.edges) {
            let first = frame.segments.len();
            first_segment.push(first);
            let points = edge.vertices.map(|_| [0; 2]);
            let segment = |singular| Segment { points, singular, cut: false, component: 0 };
            frame.segments.extend(lift.singular.iter().copied().map(segment));
            for next in [true, false].map(|forward| Dart { edge: first_segment.len() - 1, forward })
            {
                let landings = lift.landings[next.side()].iter().map(|i| first + i).collect();
                sides.push(Side { region: Some(edge.regions[next.side()]), next, landings });
            }
        }

        let mut punctures = vec![Vec::new(); diagram.regions];
        for (vertex, points) in network.vertices.iter().zip(vertices) {
            let first = frame.points.len();
            for (coordinates, &singular) in points.placed.coordinates.iter().zip(&points.singular) {
                frame.add_point(coordinates, singular, false);
            }
            let arrivals = points
                .lift
                .arrivals
                .iter()
                .map(|points| points.iter().map(move |point| first + point));
            if let Some(region) = vertex.region {
                punctures[region].push(arrivals.flatten().collect::<Vec<_>>());
                continue;
            }
            for (turn, (&dart, points)) in vertex.darts.iter().zip(arrivals).enumerate() {
                frame.attach(first_segment[dart.edge], dart, points);
                sides[vertex.darts[(turn + 1) % vertex.darts.len()].reversed().index()].next = dart;
            }
        }
        let inward: Vec<Dart> =
            network.vertices[vertices.len()..].iter().map(|end| end.darts[0]).collect();
        for (&dart, end) in inward.iter().zip(ends) {
            let (first, first_point) = (first_segment[dart.edge], frame.points.len());
            for (i, coordinates) in end.placed.coordinates.iter().enumerate() {
                frame.add_point(coordinates, frame.segments[first + i].singular, true);
            }
            frame.attach(first, dart, first_point..frame.points.len());
        }
        let sheets = Vec::from_iter(sections.regions.iter().map(|cells| cells.len() / 2));
        frame.cut(&mut sides, &inward, diagram.region_of_sector[0], &sheets);
        frame.cover(&sides, &sheets, &punctures);
        frame
    }

    fn add_point(&mut self, coordinates: &[String; 3], singular: bool, cut: bool) {
        self.points.push(Point { coordinates: coordinates.clone(), singular, cut, component: 0 });
    }

    /// The segments over a dart leave these points.
    fn attach(&mut self, first_segment: usize, dart: Dart, points: impl Iterator<Item = usize>) {
        for (segment, point) in self.segments[first_segment..].iter_mut().zip(points) {
            segment.points.get_or_insert_default()[dart.side()] = point;
        }
    }

    /// Adds the cut edges. `inward` has the dart that leaves each end.
    fn cut(&mut self, sides: &mut Vec<Side>, inward: &[Dart], unbounded: usize, sheets: &[usize]) {
        for i in 0..inward.len().max(1) {
            let own = Dart { edge: sides.len() / 2, forward: true };
            // It comes after the way out to one end, and before the way in from the next.
            let between =
                inward.get(i).map(|&dart| (dart.reversed(), inward[(i + 1) % inward.len()]));
            let region =
                between.map_or(Some(unbounded), |(before, _)| sides[before.index()].region);
            let first = self.segments.len();
            for sheet in 0..region.map_or(0, |region| sheets[region]) {
                let end = |dart: Dart, side: usize| {
                    Some(self.segments[sides[dart.index()].landings[sheet]].points?[side])
                };
                let points = between.and_then(|(before, after)| {
                    Some([end(before, before.reversed().side())?, end(after, after.side())?])
                });
                self.segments.push(Segment { points, singular: false, cut: true, component: 0 });
            }
            let next = between.map_or(own, |(before, after)| {
                sides[before.index()].next = own;
                after
            });
            sides.extend([
                Side { region, next, landings: (first..self.segments.len()).collect() },
                Side::default(),
            ]);
        }
    }

    fn cover(&mut self, sides: &[Side], sheets: &[usize], punctures: &[Vec<Vec<usize>>]) {
        let mut cycles = vec![Vec::new(); sheets.len()];
        let mut walked = vec![false; sides.len()];
        let all = (0..).flat_map(|edge| [true, false].map(|forward| Dart { edge, forward }));
        for (start, region) in
            all.zip(sides).filter_map(|(start, side)| Some((start, side.region?)))
        {
            let walk = std::iter::successors(Some(start), |&dart| Some(sides[dart.index()].next));
            let cycle: Vec<Dart> = walk
                .take_while(|&dart| !std::mem::replace(&mut walked[dart.index()], true))
                .collect();
            cycles[region].extend((!cycle.is_empty()).then_some(cycle));
        }
        for (region, &count) in sheets.iter().enumerate() {
            for sheet in 0..count {
                let step = |&dart: &Dart| Step {
                    segment: sides[dart.index()].landings[sheet],
                    forward: dart.forward,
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

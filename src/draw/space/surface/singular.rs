//! The parts of the singular locus that do not depend on the projection.

use crate::claim::surface::{self, Surface};
use crate::draw::space::vector::Point;

pub struct Singularities {
    /// The singular points of the wireframe, but for those at which a singular curve just goes on.
    pub special: Vec<usize>,
    /// For each segment, whether no sheet ends on it.
    pub is_bare: Vec<bool>,
    /// For each point, the singular segments that end there.
    incident: Vec<Vec<usize>>,
    has_lone_point: bool,
}

pub fn place(point: &surface::Point) -> Point {
    point
        .coordinates
        .each_ref()
        .map(|text| text.parse::<f64>().expect("a decimal").clamp(-1e100, 1e100))
}

impl Singularities {
    pub fn new(claim: &Surface) -> Self {
        let mut sheets = vec![0; claim.segments.len()];
        let steps = claim.patches.iter().flat_map(|patch| &patch.boundary).flatten();
        steps.for_each(|step| sheets[step.segment] += 1);
        let mut incident = vec![Vec::new(); claim.points.len()];
        for (index, segment) in claim.segments.iter().enumerate().filter(|(_, it)| it.singular) {
            segment.points.into_iter().flatten().for_each(|end| incident[end].push(index));
        }
        let is_special = |&index: &usize| {
            let goes_on = matches!(incident[index][..], [a, b] if sheets[a] == sheets[b]);
            claim.points[index].singular && !claim.points[index].cut && !goes_on
        };
        Self {
            special: (0..claim.points.len()).filter(is_special).collect(),
            is_bare: sheets.iter().map(|&count| count == 0).collect(),
            has_lone_point: claim.components.iter().any(|component| component.dimension == 0),
            incident,
        }
    }

    pub fn has_bare_parts(&self) -> bool {
        self.has_lone_point || self.is_bare.contains(&true)
    }

    /// The special points, and points along the singular curves that do not run off to infinity.
    pub fn features(&self, claim: &Surface, paths: &[Vec<Point>]) -> Vec<Point> {
        let mut is_bounded = Vec::from_iter(claim.segments.iter().map(|segment| segment.singular));
        let mut front = Vec::from_iter((0..claim.points.len()).filter(|&k| claim.points[k].cut));
        while let Some(point) = front.pop() {
            for &segment in &self.incident[point] {
                if std::mem::take(&mut is_bounded[segment]) {
                    let ends = claim.segments[segment].points.into_iter().flatten();
                    front.extend(ends.filter(|end| self.special.binary_search(end).is_err()));
                }
            }
        }
        let curves = paths.iter().zip(is_bounded).filter(|(_, it)| *it).flat_map(|(path, _)| path);
        self.special.iter().map(|&k| place(&claim.points[k])).chain(curves.copied()).collect()
    }
}

//! From the layout of a curve to its marks.

use std::f64::consts::PI;

use super::geometry::{Point, polar, rectangle, sum};
use super::paint::Paint;
use super::scene::{Mark, Pen};
use super::text::Text;
use super::{Figure, shade};
use crate::curve::network::Network;

/// In pixels along the border: ends that are closer share a number.
const NUMBERS_APART: f64 = 12.0;

fn closed(pen: Pen, mut points: Vec<Point>) -> Mark {
    points.push(points[0]);
    Mark::Line { pen, points }
}

impl Figure {
    /// One area for each colour that regions have.
    pub fn fills(&self, network: &Network, paint: &Paint) -> Vec<Mark> {
        let mut colours = Vec::from_iter(paint.regions.iter().flatten().copied());
        colours.sort_unstable();
        colours.dedup();
        let fill = |colour| {
            let has = |region: usize| paint.regions[region] == Some(colour);
            let bounds = |edge: usize| {
                let [left, right] = network.edges[edge].regions;
                has(left) != has(right)
            };
            let &(region, at) = self.rooms.first()?;
            shade::area(self, bounds, (at, has(region)), colour)
        };
        colours.into_iter().filter_map(fill).collect()
    }

    /// All that lies over the areas, but for names.
    pub fn lines_and_dots(&self, paint: &Paint) -> Vec<Mark> {
        let pen = if self.is_disc { Pen::Infinity } else { Pen::Border };
        let border = (self.is_disc || !self.is_bare).then(|| closed(pen, self.border.clone()));
        let mut marks = Vec::from_iter(border.into_iter().chain(self.guides.iter().cloned()));
        // Faint arcs go under the others.
        for is_shown in [false, true] {
            for (edge, points) in self.arcs.iter().filter(|it| paint.shows_edge(it.0) == is_shown) {
                marks.extend(
                    paint.edges[*edge].map(|pen| Mark::Line { pen, points: points.clone() }),
                );
            }
        }
        marks.extend(self.dots.iter().cloned());
        for &(vertex, at) in &self.vertices {
            marks.extend(paint.vertices[vertex].iter().map(|&pen| Mark::Dot { pen, at }));
        }
        marks.extend(self.located.iter().map(|&(_, at)| Mark::Dot { pen: Pen::Located, at }));
        for &(_, centre, half) in &self.lenses {
            let corners = rectangle(half).into_iter().map(|corner| sum(corner, centre));
            marks.push(closed(Pen::Lens, corners.collect()));
        }
        marks
    }

    /// In the disc, the same number at both ends of each diameter that the curve reaches.
    pub fn matched_ends(&self) -> Vec<Mark> {
        let radius = self.reach()[0];
        let ends = self.arcs.iter().flat_map(|(_, points)| [points[0], points[points.len() - 1]]);
        let on_border = ends.filter(|&end| self.is_disc && self.is_on_border(end));
        let mut angles: Vec<f64> =
            on_border.map(|[x, y]| (y.atan2(x) + 0.001).rem_euclid(PI)).collect();
        angles.sort_by(f64::total_cmp);
        angles.dedup_by(|a, b| (*a - *b) * radius < NUMBERS_APART);
        if angles.len() > 1 && (angles[0] + PI - angles[angles.len() - 1]) * radius < NUMBERS_APART
        {
            angles.pop();
        }
        let label = |(index, angle): (usize, &f64)| {
            let number = || Text::maths(&(index + 1).to_string());
            [*angle, angle + PI]
                .map(|angle| Mark::label(polar(radius + 12.0, angle), number(), 0.5))
        };
        angles.iter().enumerate().flat_map(label).collect()
    }
}

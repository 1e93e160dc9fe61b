//! Where the parts of a curve lie on the page, before they have colours and names.

use super::geometry::{Point, length};
use super::scene::Mark;
use crate::algebra::Sign;

#[derive(Default)]
pub struct Figure {
    /// Counterclockwise, round the origin.
    pub border: Vec<Point>,
    /// The border is a circle, whose opposite points are the same.
    pub is_disc: bool,
    /// A border that is a rectangle is not drawn.
    pub is_bare: bool,
    /// Pieces of edges, in the order of the edges, each with the position of its own.
    pub arcs: Vec<(usize, Vec<Point>)>,
    /// Singular points, points that the user asked about, and places for the names of regions, likewise.
    pub vertices: Vec<(usize, Point)>,
    pub located: Vec<(usize, Point)>,
    pub rooms: Vec<(usize, Point)>,
    /// The boxes that insets show, each with its letter, its centre and half its sides.
    pub lenses: Vec<(String, Point, [f64; 2])>,
    /// Under the arcs, and over them.
    pub guides: Vec<Mark>,
    pub dots: Vec<Mark>,
    /// A point off the curve, and the polynomial's sign there.
    pub reference: (Point, Sign),
}

impl Figure {
    /// Half the sides.
    pub fn reach(&self) -> [f64; 2] {
        if self.is_disc { [length(self.border[0]); 2] } else { self.border[1] }
    }

    /// How far inside the border a point is.
    pub fn depth(&self, point: Point) -> f64 {
        let reach = self.reach();
        match self.is_disc {
            true => reach[0] - length(point),
            false => (reach[0] - point[0].abs()).min(reach[1] - point[1].abs()),
        }
    }

    /// But for rounding.
    pub fn is_on_border(&self, point: Point) -> bool {
        self.depth(point) < 0.01
    }

    pub fn chords(&self) -> impl Iterator<Item = [Point; 2]> {
        self.arcs.iter().flat_map(|(_, points)| points.windows(2)).map(|it| [it[0], it[1]])
    }

    /// Half its longer side gets so many pixels.
    pub fn resize(&mut self, radius: f64) {
        let factor = radius / self.reach()[0].max(self.reach()[1]);
        let scaled = |point: Point| point.map(|c| factor * c);
        let arcs = self.arcs.iter_mut().flat_map(|(_, points)| points);
        let places = self.vertices.iter_mut().chain(&mut self.rooms).map(|(_, at)| at);
        for point in arcs.chain(places).chain(&mut self.border).chain([&mut self.reference.0]) {
            *point = scaled(*point);
        }
        self.guides.iter_mut().chain(&mut self.dots).for_each(|mark| mark.move_points(&scaled));
    }
}

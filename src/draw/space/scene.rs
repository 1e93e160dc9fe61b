//! What is to be drawn, in the user's coordinates.

use super::cut::Cut;
use super::equation::Equation;
use super::vector::Point;

/// Whether a point of a sheet is shown.
pub type Filter<'a> = Box<dyn Fn(Point) -> bool + Sync + 'a>;

pub struct Scene<'a> {
    pub cut: Cut,
    pub sheets: Vec<Sheet<'a>>,
    /// Polylines. They may leave the cut.
    pub curves: Vec<Vec<Point>>,
    pub dots: Vec<Point>,
}

/// The points at which a polynomial changes its sign. Its front is the positive side.
pub struct Sheet<'a> {
    pub equation: Equation,
    /// Sheets with the same number have the same pair of colours.
    pub paint: usize,
    /// It is translucent.
    pub faint: bool,
    pub filter: Option<Filter<'a>>,
}

impl Sheet<'_> {
    pub fn solid(equation: Equation, paint: usize) -> Self {
        Self { equation, paint, faint: false, filter: None }
    }

    pub(super) fn shows(&self, point: Point) -> bool {
        self.filter.as_ref().is_none_or(|is_shown| is_shown(point))
    }
}

impl Scene<'_> {
    /// The dots that are in the cut, in local coordinates.
    pub(super) fn local_dots(&self) -> Vec<Point> {
        let inside = self.dots.iter().filter(|&&dot| self.cut.holds(dot));
        inside.map(|&dot| self.cut.local(dot)).collect()
    }
}

//! The choice of a ball that shows the features of some surfaces.

use std::collections::BTreeMap;

use super::critical::critical_points;
use super::cut::Cut;
use super::equation::Equation;
use super::vector::{Point, cross, distance, dot, length, middle, plus, reach, times};
use crate::Error;

/// What is known about the surfaces. The default says nothing.
#[derive(Default)]
pub struct Landmarks {
    /// Points that must be shown.
    pub points: Vec<Point>,
    /// Further points of the surfaces, from which features are sought.
    pub seeds: Vec<Point>,
    /// The error of these points.
    pub error: f64,
    pub is_bounded: bool,
    /// Then far bends are of no interest.
    pub is_contractible: bool,
}

/// The shift that most nearly removes the terms of the second highest degree, in the sense of least
/// squares. It is the centre of a symmetric surface.
fn shift_to_centre(equations: &[Equation], from: Point) -> Point {
    let (mut matrix, mut right) = ([[0.0; 3]; 3], [0.0; 3]);
    for moved in equations.iter().map(|equation| equation.about(from)) {
        let (scale, degree) = (moved.scale().max(1e-100), moved.degree());
        let mut rows: BTreeMap<_, (Point, f64)> = BTreeMap::new();
        for (powers, c) in moved.scaled(scale).terms() {
            let total: usize = powers.iter().sum();
            if total + 1 == degree {
                rows.entry(powers).or_default().1 = c * scale;
            }
            for axis in (0..3).filter(|&axis| total == degree && powers[axis] > 0) {
                let mut lower = powers;
                lower[axis] -= 1;
                rows.entry(lower).or_default().0[axis] = c * powers[axis] as f64;
            }
        }
        for (row, constant) in rows.into_values() {
            matrix = [0, 1, 2].map(|k| plus(matrix[k], times(row, row[k])));
            right = plus(right, times(row, -constant));
        }
    }
    // A cylinder has a line of centres, of which this picks the nearest.
    let damping = 1e-6 * (matrix[0][0] + matrix[1][1] + matrix[2][2]);
    (0..3).for_each(|k| matrix[k][k] += damping);
    let minors = [0, 1, 2].map(|k| cross(matrix[(k + 1) % 3], matrix[(k + 2) % 3]));
    let shift = minors.map(|minor| dot(minor, right) / dot(matrix[0], minors[0]));
    if length(shift).is_finite() { shift } else { [0.0; 3] }
}

impl Landmarks {
    /// Where the surfaces change their shape, in a ball that grows about the centre.
    pub(super) fn bends(&self, equations: &[Equation], centre: Point) -> Vec<Point> {
        equations.iter().flat_map(|f| critical_points(f, centre, &self.seeds)).collect()
    }

    /// The size that the coefficients suggest, or 1 for cones about the centre.
    fn scale(&self, equations: &[Equation], centre: Point) -> f64 {
        let scales = equations.iter().map(|equation| equation.about(centre).scale());
        let scale = scales.fold(0.0, f64::max);
        if scale > self.noise(centre) { scale } else { 1.0 }
    }

    /// A shorter length may be made by rounding.
    fn noise(&self, centre: Point) -> f64 {
        (30.0 * self.error).max(1e-12 * length(centre)).max(1e-29)
    }

    fn features(&self, equations: &[Equation], centre: Point) -> Vec<Point> {
        let mut bends = self.bends(equations, centre);
        if self.is_contractible && !self.is_bounded {
            let nearest = bends.iter().map(|&bend| distance(bend, centre)).fold(f64::MAX, f64::min);
            let known = if self.points.is_empty() { nearest } else { reach(centre, &self.points) };
            let limit = 2.0 * known.max(self.scale(equations, centre));
            bends.retain(|&bend| distance(bend, centre) <= limit);
        }
        if bends.is_empty() && self.points.is_empty() {
            // The search has failed, but the ball must still meet the surface.
            let nearer =
                |a: &Point, b: &Point| distance(*a, centre).total_cmp(&distance(*b, centre));
            bends.extend(self.seeds.iter().copied().min_by(nearer));
        }
        [bends, self.points.clone()].concat()
    }

    /// A ball about the points and the bounded features of the surfaces.
    pub fn ball(&self, equations: &[Equation]) -> Result<Cut, Error> {
        // Each round gains about six digits, which is what the damping leaves.
        let step = |from: Point, _| plus(from, shift_to_centre(equations, from));
        let symmetric = (0..4).fold([0.0; 3], step);
        // Symmetry is worth a somewhat larger ball.
        let tolerance = if self.is_bounded { 1.05 } else { 1.3 };
        let centred = |points: &[Point]| {
            let is_better = |&it: &Point| tolerance * reach(it, points) < reach(symmetric, points);
            middle(points).filter(is_better).unwrap_or(symmetric)
        };
        let mut centre = centred(&self.points);
        let mut features = self.features(equations, centre);
        // The features depend on the centre, but soon settle.
        for _ in 0..if self.is_bounded || self.points.is_empty() { 3 } else { 0 } {
            let better = centred(&features);
            if distance(better, centre) <= 0.02 * reach(centre, &features) {
                break;
            }
            (centre, features) = (better, self.features(equations, better));
        }
        let degree = equations.iter().map(Equation::degree).sum::<usize>().max(2) as f64;
        let (spread, scale) = (reach(centre, &features), self.scale(equations, centre));
        // A quadric needs room to show its ends. At a higher degree they would soon hide the rest.
        let room = if self.is_bounded { 1.05 } else { (1.1 + 6.0 / degree.powi(2)).max(1.35) };
        // Newton's method stops at about this error.
        let noise = self.noise(centre).max(1e-9 * scale.min(1.0));
        let distances = features.iter().map(|&feature| distance(feature, centre));
        let radius = match distances.filter(|&far| far > noise).reduce(f64::min) {
            None => 2.0 * scale,
            Some(_) if reach(centre, &self.points) > noise || self.is_bounded => room * spread,
            // Sheets that only begin at that distance would be mere caps.
            Some(nearest) => (room * spread).max(2.1 * nearest),
        };
        Cut::rounded(centre, radius)
            .map_err(|why| Error::Declined(format!("no ball can show the surface: {why}")))
    }
}

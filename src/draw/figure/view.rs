//! From the user's plane to the picture: through a window, or onto the disc.

use super::geometry::{Point, between, distance, length};
use super::trace::Place;
use super::window::Window;

/// Nearer than this to the line at infinity, rounding decides the side.
const HORIZON: f64 = 1e-6;
/// In pixels: no arc is taken to bulge more between its samples.
const BULGE: f64 = 60.0;

/// The part of the plane where the coordinate at this position is 1.
#[derive(Clone, Copy, PartialEq)]
pub struct Chart(pub usize);

impl Chart {
    pub const AFFINE: Self = Self(2);

    /// The user's own, unless it would distort the surroundings of this unit vector severalfold.
    pub fn near([x, y, z]: Place) -> Self {
        if z.abs() > 0.2 { Self::AFFINE } else { Self(usize::from(y.abs() > x.abs())) }
    }

    /// The positions of the other two coordinates.
    pub fn axes(self) -> [usize; 2] {
        [[1, 2], [0, 2], [0, 1]][self.0]
    }

    pub fn point(self, place: Place) -> Point {
        let unit = if place[self.0] == 0.0 { f64::MIN_POSITIVE } else { place[self.0] };
        self.axes().map(|k| place[k] / unit)
    }

    fn place(self, point: Point) -> Place {
        let (mut place, [first, second]) = ([1.0; 3], self.axes());
        (place[first], place[second]) = (point[0], point[1]);
        place
    }
}

#[derive(Clone, Copy)]
pub enum View {
    /// `reach` has half the sides, in pixels.
    Window { window: Window, reach: [f64; 2], chart: Chart },
    /// The stereographic image of the upper half of the unit sphere.
    Disc { radius: f64 },
}

impl View {
    /// Half its longer side has `radius` pixels.
    pub fn through(window: Window, radius: f64) -> Self {
        Self::Window { window, reach: window.reach(radius), chart: Chart::AFFINE }
    }

    /// Where distances are about those in the picture, and no path jumps.
    pub fn spot(&self, place: Place) -> [f64; 3] {
        match *self {
            Self::Window { window, reach, chart } => {
                let [x, y] = window.pixel(chart.point(place), reach);
                [x, y, 0.0]
            }
            Self::Disc { radius } => place.map(|c| radius * c),
        }
    }

    /// All three are beyond the same side, by more than an arc through them is likely to bulge.
    pub fn misses(&self, spots: [[f64; 3]; 3]) -> bool {
        let Self::Window { reach, .. } = self else { return false };
        let way = distance(spots[0], spots[1]) + distance(spots[1], spots[2]);
        let bulge = (way / 4.0).min(BULGE);
        let beyond =
            |k: usize, side: f64| spots.iter().all(|spot| side * spot[k] > reach[k] + bulge);
        (0..2).any(|k| beyond(k, 1.0) || beyond(k, -1.0))
    }

    /// The binary logarithm of the largest coordinate that matters.
    pub fn magnitude(&self) -> i64 {
        match self {
            Self::Window { window, .. } => window.bound().log2() as i64,
            Self::Disc { .. } => 0,
        }
    }

    /// `None` if it is out of view.
    pub fn pixel(&self, place: Place) -> Option<Point> {
        self.pieces(&[place, place]).first().map(|piece| piece[0])
    }

    pub fn place(&self, pixel: Point) -> Place {
        match *self {
            Self::Window { window, reach, chart } => chart.place(window.point(pixel, reach)),
            Self::Disc { radius } => {
                let [u, v] = pixel.map(|c| c / radius);
                [2.0 * u, 2.0 * v, 1.0 - u * u - v * v].map(|c| c / (1.0 + u * u + v * v))
            }
        }
    }

    /// The parts of a path of short steps that are in view.
    pub fn pieces(&self, path: &[Place]) -> Vec<Vec<Point>> {
        match *self {
            Self::Window { reach, .. } => {
                let pixels: Vec<Point> =
                    path.iter().map(|&place| self.spot(place)).map(|[x, y, _]| [x, y]).collect();
                clipped(&pixels, reach)
            }
            Self::Disc { radius } => on_disc(path, radius),
        }
    }
}

fn clipped(path: &[Point], reach: [f64; 2]) -> Vec<Vec<Point>> {
    let is_inside = |point: &Point| (0..2).all(|k| point[k].abs() <= reach[k]);
    let exit = |inner: Point, outer: Point| {
        let beyond = (0..2).filter(|&k| outer[k].abs() > reach[k]);
        let fractions =
            beyond.map(|k| (reach[k].copysign(outer[k]) - inner[k]) / (outer[k] - inner[k]));
        between(inner, outer, fractions.fold(1.0, f64::min))
    };
    let (mut pieces, mut start) = (Vec::new(), 0usize);
    for run in path.chunk_by(|a, b| is_inside(a) == is_inside(b)) {
        if is_inside(&run[0]) {
            let first = start.checked_sub(1).map(|before| exit(run[0], path[before]));
            let last = path.get(start + run.len()).map(|&after| exit(run[run.len() - 1], after));
            pieces.push(first.into_iter().chain(run.iter().copied()).chain(last).collect());
        }
        start += run.len();
    }
    pieces
}

fn on_disc(path: &[Place], radius: f64) -> Vec<Vec<Point>> {
    let pixel = |[x, y, z]: Place| match z < HORIZON {
        true => [x, y].map(|c| radius * c / length([x, y])),
        false => [x, y].map(|c| radius * c / (1.0 + z)),
    };
    let side =
        path.iter().find(|place| place[2].abs() > HORIZON).map_or(1.0, |place| place[2].signum());
    let mut last = path[0].map(|c| side * c);
    let (mut pieces, mut piece) = (Vec::new(), Vec::new());
    for &place in path {
        let mut next = if distance(last, place) > 1.5 { place.map(|c| -c) } else { place };
        if next[2] < -HORIZON {
            let end = pixel(between(last, next, (last[2] / (last[2] - next[2])).max(0.0)));
            piece.push(end);
            pieces.push(std::mem::replace(&mut piece, vec![end.map(|c| -c)]));
            next = next.map(|c| -c);
        }
        piece.push(pixel(next));
        last = next;
    }
    pieces.push(piece);
    pieces
}

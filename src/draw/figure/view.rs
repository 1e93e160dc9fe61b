//! From the user's plane to the picture: through a window, or onto the disc.

use super::scene::{Point, between, distance, length};
use super::thin::thinned;
use super::trace::Place;
use super::window::Window;

pub const RADIUS: f64 = 240.0;
/// Nearer than this to the line at infinity, rounding decides the side.
const HORIZON: f64 = 1e-6;

/// The disc is the stereographic image of the upper half of the unit sphere.
pub enum View {
    Window(Window),
    Disc,
}

impl View {
    /// Where distances are about those in the picture, and no path jumps.
    pub fn spot(&self, [x, y, z]: Place) -> [f64; 3] {
        match self {
            Self::Window(window) => {
                let z = if z == 0.0 { f64::MIN_POSITIVE } else { z };
                let [x, y] = window.pixel([x / z, y / z]);
                [x, y, 0.0]
            }
            Self::Disc => [x, y, z].map(|c| RADIUS * c),
        }
    }

    /// All three are beyond the same side, by more than an arc through them is likely to bulge.
    pub fn misses(&self, spots: [[f64; 3]; 3]) -> bool {
        let Self::Window(window) = self else { return false };
        let bulge = (distance(spots[0], spots[1]) + distance(spots[1], spots[2])).min(RADIUS) / 4.0;
        let beyond = |k: usize, side: f64| {
            spots.iter().all(|spot| side * spot[k] > window.reach()[k] + bulge)
        };
        (0..2).any(|k| beyond(k, 1.0) || beyond(k, -1.0))
    }

    /// The binary logarithm of the largest coordinate that matters.
    pub fn magnitude(&self) -> i64 {
        match self {
            Self::Window(window) => window.bound().log2() as i64,
            Self::Disc => 0,
        }
    }

    /// `None` if it is out of view.
    pub fn pixel(&self, place: Place) -> Option<Point> {
        self.pieces(&[place, place]).first().map(|piece| piece[0])
    }

    pub fn place(&self, pixel: Point) -> Place {
        match self {
            Self::Window(window) => [window.point(pixel)[0], window.point(pixel)[1], 1.0],
            Self::Disc => {
                let [u, v] = pixel.map(|c| c / RADIUS);
                [2.0 * u, 2.0 * v, 1.0 - u * u - v * v]
            }
        }
    }

    /// The parts of a path of short steps that are in view.
    pub fn pieces(&self, path: &[Place]) -> Vec<Vec<Point>> {
        let pieces = match self {
            Self::Window(window) => {
                let pixels: Vec<Point> =
                    path.iter().map(|&place| self.spot(place)).map(|[x, y, _]| [x, y]).collect();
                clipped(&pixels, window.reach())
            }
            Self::Disc => on_disc(path),
        };
        pieces.iter().map(|piece| thinned(piece)).collect()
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

fn on_disc(path: &[Place]) -> Vec<Vec<Point>> {
    let pixel = |[x, y, z]: Place| match z < HORIZON {
        true => [x, y].map(|c| RADIUS * c / length([x, y])),
        false => [x, y].map(|c| RADIUS * c / (1.0 + z)),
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

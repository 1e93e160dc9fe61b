//! Curves and dots, as the tracks of a small ball, in the coordinates of the screen.

use super::camera::View;
use super::scene::Scene;
use super::vector::{Point, between, minus};

/// The radii, as fractions of that of the cut: about 6 and 18 pixels across at the default size.
pub const CURVE: f64 = 0.008;
pub const DOT: f64 = 0.022;
/// The screen has so many tiles each way, so that a ray meets only a few chords.
const TILES: usize = 48;

pub struct Tubes {
    /// Each has its ends and its radius.
    pub chords: Vec<([Point; 2], f64)>,
    tiles: Vec<Vec<usize>>,
}

fn tile(coordinate: f64) -> usize {
    (((coordinate + 1.0) * 0.5 * TILES as f64) as usize).min(TILES - 1)
}

impl Tubes {
    pub fn new(scene: &Scene, view: &View) -> Self {
        let curves = scene.cut.clip(&scene.curves);
        let chords = curves.iter().flat_map(|path| path.windows(2)).map(|p| ([p[0], p[1]], CURVE));
        let chords = chords.chain(scene.local_dots().into_iter().map(|dot| ([dot; 2], DOT)));
        let chords = Vec::from_iter(chords.map(|(ends, r)| (ends.map(|end| view.seen(end)), r)));
        let mut tiles = vec![Vec::new(); TILES * TILES];
        for (index, &([a, b], radius)) in chords.iter().enumerate() {
            let range = |k: usize| tile(a[k].min(b[k]) - radius)..=tile(a[k].max(b[k]) + radius);
            for row in range(1) {
                range(0).for_each(|column| tiles[row * TILES + column].push(index));
            }
        }
        Self { chords, tiles }
    }

    /// The height toward the eye, and the normal, of the nearest tube over a point of the screen.
    pub fn hit(&self, [x, y]: [f64; 2]) -> Option<(f64, Point)> {
        let hit = |&index: &usize| {
            let ([a, b], radius) = self.chords[index];
            let ([dx, dy, dz], [px, py]) = (minus(b, a), [x - a[0], y - a[1]]);
            let flat = (dx * dx + dy * dy).max(1e-30);
            let rise = (radius * radius - (px * dy - py * dx).powi(2) / flat).max(0.0).sqrt();
            // On a slanting chord the ball that the ray meets first is nearer to the eye than the foot.
            let t = (px * dx + py * dy) / flat + rise * dz / (flat * (flat + dz * dz)).sqrt();
            let nearest = between(a, b, t.clamp(0.0, 1.0));
            let [u, v] = [(x - nearest[0]) / radius, (y - nearest[1]) / radius];
            let w = (1.0 - u * u - v * v).sqrt();
            (w > 0.0).then_some((nearest[2] + radius * w, [u, v, w]))
        };
        let near = &self.tiles[tile(y) * TILES + tile(x)];
        near.iter().filter_map(hit).max_by(|a, b| a.0.total_cmp(&b.0))
    }
}

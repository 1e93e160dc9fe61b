//! Leaves out the points of a path that no pixel would show.

use super::geometry::{Point, distance_to_chord};

/// In pixels. With the sag of the traced chords, a path stays within a tenth of one from its arc.
const TOLERANCE: f64 = 0.04;

/// After Douglas and Peucker. Both ends stay, even of a path of one point.
pub fn thinned(path: &[Point]) -> Vec<Point> {
    let (mut kept, mut from, mut goals) = (vec![path[0]], 0, vec![path.len() - 1]);
    while let Some(&to) = goals.last() {
        let gaps = (from + 1..to).map(|k| (k, distance_to_chord(path[k], [path[from], path[to]])));
        match gaps.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((farthest, gap)) if gap > TOLERANCE => goals.push(farthest),
            _ => {
                kept.push(path[to]);
                from = to;
                goals.pop();
            }
        }
    }
    kept
}

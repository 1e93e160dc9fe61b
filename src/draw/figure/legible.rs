//! Whether a picture to scale shows the curve.

use std::collections::HashMap;

use super::Figure;
use super::scene::{Mark, Point, between, distance};

/// In pixels: what is smaller is a speck, and arcs that are closer run together.
const SPECK: f64 = 4.0;
const BLUR: f64 = 1.5;
/// Arcs do run together this near to a singular point, and to a point of their own.
const NEIGHBOURHOOD: f64 = 40.0;

/// Where these edges are, if together they are too small to see. In the disc they may lie on both
/// sides of the border.
pub fn speck(figure: &Figure, edges: &[usize]) -> Option<Point> {
    let pieces =
        || figure.arcs.iter().filter(|(edge, _)| edges.contains(edge)).map(|(_, points)| points);
    let first = pieces().next()?[0];
    let images = if figure.is_disc && pieces().count() > 1 {
        [first, first.map(|c| -c)]
    } else {
        [first; 2]
    };
    pieces()
        .flatten()
        .all(|&point| images.iter().any(|&image| distance(point, image) < SPECK))
        .then_some(first)
}

/// A point of an arc, with its edge and how far along that it is.
struct Sample {
    at: Point,
    edge: usize,
    way: f64,
}

/// More than half of the edges are specks, or seem to touch what they do not.
pub fn hides_most(figure: &Figure, edges: usize) -> bool {
    let is_near_dot = |point: Point| {
        figure
            .dots
            .iter()
            .any(|dot| matches!(dot, Mark::Dot { at, .. } if distance(*at, point) < NEIGHBOURHOOD))
    };
    let square = |point: Point| point.map(|c| (c / BLUR).floor() as i64);
    let (mut squares, mut lengths) = (HashMap::<[i64; 2], Vec<Sample>>::new(), vec![0.0; edges]);
    for &(edge, ref points) in &figure.arcs {
        for chord in points.windows(2) {
            let steps = distance(chord[0], chord[1]).ceil();
            for k in 0..steps as u32 {
                let at = between(chord[0], chord[1], f64::from(k) / steps);
                lengths[edge] += distance(chord[0], chord[1]) / steps;
                if !is_near_dot(at) {
                    squares.entry(square(at)).or_default().push(Sample {
                        at,
                        edge,
                        way: lengths[edge],
                    });
                }
            }
        }
    }
    let mut hidden: Vec<bool> = (0..edges).map(|edge| speck(figure, &[edge]).is_some()).collect();
    for sample in squares.values().flatten() {
        let [i, j] = square(sample.at);
        let mut near =
            (0..9).filter_map(|n| squares.get(&[i + n % 3 - 1, j + n / 3 - 1])).flatten();
        hidden[sample.edge] |= near.any(|other| {
            let apart = (other.way - sample.way).abs();
            distance(other.at, sample.at) < BLUR
                && (other.edge != sample.edge
                    || apart.min(lengths[sample.edge] - apart) > NEIGHBOURHOOD)
        });
    }
    2 * hidden.into_iter().filter(|&is_hidden| is_hidden).count() > edges
}

//! A union of regions of a figure, such as that where the polynomial is positive.
//!
//! The arcs that bound it, with every other arc of the border, form closed loops.
//! Their even-odd interior is the union or the rest.

use std::f64::consts::TAU;

use super::Figure;
use super::geometry::{Point, distance};
use super::scene::{Colour, Mark};

fn angle([x, y]: Point) -> f64 {
    y.atan2(x).rem_euclid(TAU)
}

/// `known` is a point off the curve, and whether it belongs. `None` if nothing in view does.
pub fn area(
    figure: &Figure,
    bounds: impl Fn(usize) -> bool,
    known: (Point, bool),
    colour: Colour,
) -> Option<Mark> {
    let arcs = figure.arcs.iter().filter(|(edge, _)| bounds(*edge));
    let mut pieces: Vec<Vec<Point>> = arcs.map(|(_, points)| points.clone()).collect();
    let mut ends: Vec<Point> = pieces
        .iter()
        .flat_map(|piece| [piece[0], piece[piece.len() - 1]])
        .filter(|&end| figure.is_on_border(end))
        .collect();
    let mut border = figure.border.clone();
    for points in [&mut ends, &mut border] {
        points.sort_by(|a, b| angle(*a).total_cmp(&angle(*b)));
    }
    for &[from, to] in ends.as_chunks::<2>().0 {
        let inner =
            border.iter().filter(|&&point| angle(from) < angle(point) && angle(point) < angle(to));
        pieces.push([&from].into_iter().chain(inner).chain([&to]).copied().collect());
    }
    let mut loops = chained(pieces);
    if is_inside(&loops, known.0) != known.1 {
        loops.push(border);
    }
    (!loops.is_empty()).then_some(Mark::Area { colour, loops })
}

fn chained(mut pieces: Vec<Vec<Point>>) -> Vec<Vec<Point>> {
    let mut loops = Vec::new();
    while let Some(mut path) = pieces.pop() {
        loop {
            let end = path[path.len() - 1];
            let extremities =
                pieces.iter().enumerate().flat_map(|(i, piece)| [(i, 0), (i, piece.len() - 1)]);
            let gap = |&(i, k): &(usize, usize)| distance(pieces[i][k], end);
            let nearest = extremities.min_by(|a, b| gap(a).total_cmp(&gap(b)));
            let Some((i, k)) = nearest.filter(|extremity| gap(extremity) < distance(path[0], end))
            else {
                break;
            };
            let next = pieces.swap_remove(i);
            if k == 0 { path.extend(next) } else { path.extend(next.into_iter().rev()) }
        }
        loops.push(path);
    }
    loops
}

fn is_inside(loops: &[Vec<Point>], [x, y]: Point) -> bool {
    let sides = loops.iter().flat_map(|points| points.iter().zip(points.iter().cycle().skip(1)));
    let crosses = |(a, b): &(&Point, &Point)| {
        (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
    };
    sides.filter(crosses).count() % 2 == 1
}

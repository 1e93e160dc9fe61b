//! A schematic of any curve: critical lines at equal distances, and branches at the heights of their ranks.
//!
//! Near a line each of its points has a band of its own. Between two lines all branches move by the
//! same easing from one ascending list of heights to another. So no two cross.

use std::f64::consts::FRAC_PI_2;

use super::Figure;
use super::geometry::{Point, circle, rectangle};
use super::scene::{Mark, Pen};
use super::thin::thinned;
use crate::algebra::Sign;
use crate::curve::diagram::FibrePoint;
use crate::draw::cells::Cells;
use crate::draw::numbers::eased;

/// How far a band reaches from its line, which is 1 from the next.
const BAND: f64 = 0.35;
const STEPS: usize = 12;

fn centred(position: f64, count: usize) -> f64 {
    position + 0.5 - count as f64 / 2.0
}

fn band(point: &FibrePoint) -> usize {
    point.shape.left.max(point.shape.right).max(1)
}

fn heights(on_line: &[FibrePoint]) -> Vec<f64> {
    let (total, mut below) = (on_line.iter().map(band).sum(), 0);
    let height = |point: &FibrePoint| {
        below += band(point);
        centred(below as f64 - (band(point) + 1) as f64 / 2.0, total)
    };
    on_line.iter().map(height).collect()
}

/// From the end of a branch on this side to the edge of the band.
fn stub(
    cells: &Cells,
    heights: &[Vec<f64>],
    strip: usize,
    branch: usize,
    side: usize,
) -> Vec<Point> {
    let (x, inward) = ((strip + side) as f64, [1.0, -1.0][side]);
    let Some((line, position)) = cells.extremities[branch][side] else {
        let branches = cells.diagram.branches(strip);
        return vec![[x, centred((branch - branches.start) as f64, branches.len())]];
    };
    let point = &cells.diagram.lines[line][position];
    let lowest = if side == 0 { point.right.start } else { point.left[0] };
    let offset = centred((branch - lowest) as f64, [point.shape.right, point.shape.left][side]);
    let step = |k: usize| {
        let t = k as f64 / STEPS as f64;
        let reach = if point.shape.singular { t } else { 1.0 - (FRAC_PI_2 * t).cos() };
        [x + inward * BAND * reach, heights[line][position] + offset * (FRAC_PI_2 * t).sin()]
    };
    (0..=STEPS).map(step).collect()
}

/// `sign` is that below all branches.
pub fn figure(cells: &Cells, sign: Sign, with_cells: bool) -> Figure {
    let diagram = &cells.diagram;
    let heights: Vec<Vec<f64>> = diagram.lines.iter().map(|on_line| heights(on_line)).collect();
    let totals = diagram.lines.iter().map(|on_line| on_line.iter().map(band).sum::<usize>());
    let rows = totals.max().unwrap_or(diagram.branches(0).len()) as f64 + 1.0;
    let columns = diagram.strips() as f64;
    let reach = [(20.0 * columns).max(240.0), (14.0 * rows).max(160.0)];
    let radius = reach[0].max(reach[1]);
    let place = |[x, y]: Point| {
        let (u, v) = (2.0 * x / columns - 1.0, 2.0 * y / rows);
        match diagram.projective {
            // An odd map from the square to the disc, so that opposite ends stay opposite.
            true => {
                [radius * u * (1.0 - v * v / 2.0).sqrt(), radius * v * (1.0 - u * u / 2.0).sqrt()]
            }
            false => [reach[0] * u, reach[1] * v],
        }
    };

    let mut figure = Figure {
        border: if diagram.projective { circle([0.0; 2], radius) } else { rectangle(reach) },
        is_disc: diagram.projective,
        reference: (place([columns / 2.0, 0.25 - rows / 2.0]), sign),
        ..Figure::default()
    };
    let mut branches = Vec::new();
    for strip in 0..diagram.strips() {
        let (mut x, mut levels) = (strip as f64 + 0.5, vec![-rows / 2.0]);
        for branch in diagram.branches(strip) {
            let [left, right] = [0, 1].map(|side| stub(cells, &heights, strip, branch, side));
            let (a, b) = (left[left.len() - 1], right[right.len() - 1]);
            x = (a[0] + b[0]) / 2.0;
            levels.push((a[1] + b[1]) / 2.0);
            let steps = 2 * STEPS;
            let middle = (1..steps).map(|k| {
                [
                    a[0] + (b[0] - a[0]) * k as f64 / steps as f64,
                    a[1] + (b[1] - a[1]) * eased(k, steps),
                ]
            });
            branches.push(left.into_iter().chain(middle).chain(right.into_iter().rev()).collect());
        }
        levels.push(rows / 2.0);
        for (sector, pair) in diagram.sectors(strip).zip(levels.windows(2)) {
            let at = place([x, (pair[0] + pair[1]) / 2.0]);
            figure.rooms.push((diagram.region_of_sector[sector], at));
        }
    }
    for (edge, path) in cells.edges(&branches).into_iter().enumerate() {
        // The path jumps where it passes through infinity.
        let pieces = path.chunk_by(|a: &Point, b| (a[0] - b[0]).abs() < 0.5);
        let placed = pieces.map(|piece| Vec::from_iter(piece.iter().copied().map(place)));
        figure.arcs.extend(placed.map(|piece| (edge, thinned(&piece))));
    }
    let mut vertex = 0;
    for (line, on_line) in diagram.lines.iter().enumerate() {
        let x = line as f64 + 1.0;
        if with_cells {
            let points = (0..=32).map(|k| place([x, rows * (f64::from(k) / 32.0 - 0.5)]));
            let points = thinned(&Vec::from_iter(points));
            figure.guides.push(Mark::Line { pen: Pen::Cell, points });
        }
        for (point, &y) in on_line.iter().zip(&heights[line]) {
            if point.shape.singular {
                figure.vertices.push((vertex, place([x, y])));
                vertex += 1;
            } else if with_cells {
                figure.dots.push(Mark::Dot { pen: Pen::Corner, at: place([x, y]) });
            }
        }
    }
    figure
}

//! Columns over a rectangle that holds all critical lines of the projection curve.

use crate::curve::strip;
use crate::draw::cells::{Beside, Cells};
use crate::draw::numbers::{along, eased, float, roots};
use crate::real::Dyadic;
use crate::real::ordering::separate;
use crate::watch;

/// The sectors over one x. Each reaches from just above a branch to just below the next.
pub struct Spans {
    pub x: Dyadic,
    pub sectors: Vec<[Dyadic; 2]>,
}

pub struct Grid<'a> {
    pub cells: &'a Cells,
    pub lines: Vec<Beside>,
    /// For each strip, from its left end to its right. At a critical line the end is just beside it.
    pub columns: Vec<Vec<Spans>>,
    /// The bottom and the top.
    pub range: [Dyadic; 2],
    size: f64,
    resolution: usize,
}

/// Intervals round the branches, much shorter than the gaps between them.
fn branches(cells: &Cells, x: &Dyadic) -> Vec<[Dyadic; 2]> {
    let each = cells.curves.iter().flat_map(|g| roots(strip::exact(g, x)));
    let mut roots = Vec::from_iter(each.map(|root| (root, ())));
    separate(&mut roots);
    let mut roots = Vec::from_iter(roots.into_iter().map(|(root, ())| root));
    for k in 1..roots.len() {
        let width = (roots[k].lo() - roots[k - 1].hi()).magnitude() - 30;
        roots[k - 1..=k].iter_mut().for_each(|root| root.refine_to(width));
    }
    roots.iter().map(|root| [root.lo().clone(), root.hi().clone()]).collect()
}

/// The range of the numbers with a margin, which is `least` at least.
fn padded<'a>(numbers: impl Iterator<Item = &'a Dyadic> + Clone, least: &Dyadic) -> [Dyadic; 2] {
    let [lo, hi] =
        [numbers.clone().min(), numbers.max()].map(|end| end.cloned().unwrap_or_default());
    let margin = ((&hi - &lo) << -2).max(least.clone());
    [
        Dyadic::well_inside(&(&lo - &(margin.clone() << 1)), &(&lo - &(margin.clone() << -1))),
        Dyadic::well_inside(&(&hi + &(margin.clone() << -1)), &(&hi + &(margin << 1))),
    ]
}

impl<'a> Grid<'a> {
    pub fn new(cells: &'a Cells, resolution: usize) -> Self {
        let lines = cells.beside_lines();
        let sides = lines.iter().flat_map(|line| &line.sides).map(|side| &side.x);
        let [left, right] =
            padded(sides, &if lines.len() > 1 { Dyadic::ZERO } else { Dyadic::ONE });
        let ends = |strip: usize| {
            let lo = strip.checked_sub(1).map_or(&left, |line| &lines[line].sides[1].x);
            [lo, lines.get(strip).map_or(&right, |line| &line.sides[0].x)]
        };
        let width = float(&(&right - &left));
        let found = watch::map(0..=lines.len(), 1 << 20, |strip| {
            let [lo, hi] = ends(strip);
            let [first, last] = [lo, hi].map(|x| branches(cells, x));
            let rises = first.iter().zip(&last).map(|(a, b)| float(&(&a[0] - &b[0])).abs());
            let count = steps(rises.fold(float(&(hi - lo)), f64::max) / width, resolution);
            let inner = (1..count)
                .map(|k| along(lo, hi, eased(k, count)))
                .map(|x| (branches(cells, &x), x));
            [(first, lo.clone())]
                .into_iter()
                .chain(inner)
                .chain([(last, hi.clone())])
                .collect::<Vec<_>>()
        });
        let heights = found.iter().flatten().flat_map(|(branches, _)| branches).flatten();
        let heights = heights.chain(lines.iter().flat_map(|line| &line.points));
        let is_flat = cells.curves[0].degree() < 2 || cells.network.edges.is_empty();
        let range = padded(heights, &((&right - &left) << if is_flat { -1 } else { -3 }));
        let spans = |(branches, x): (Vec<[Dyadic; 2]>, Dyadic)| {
            let ends: Vec<Dyadic> = [range[0].clone()]
                .into_iter()
                .chain(branches.into_iter().flatten())
                .chain([range[1].clone()])
                .collect();
            Spans { x, sectors: ends.as_chunks().0.to_vec() }
        };
        let columns =
            found.into_iter().map(|strip| strip.into_iter().map(spans).collect()).collect();
        // The critical points show where the detail is, unless they all have about one height.
        let points = lines.iter().flat_map(|line| &line.points);
        let spread =
            points.clone().max().zip(points.min()).map_or(0.0, |(hi, lo)| float(&(hi - lo)));
        let height = float(&(&range[1] - &range[0]));
        let size = if 30.0 * spread > height { spread.max(height / 8.0) } else { height };
        Self { cells, lines, columns, size, range, resolution }
    }

    /// How many steps an interval in y gets.
    pub fn steps(&self, [lo, hi]: [&Dyadic; 2]) -> usize {
        steps(float(&(hi - lo)) / self.size, self.resolution)
    }
}

/// Over a fraction of the rectangle a sheet may rise by its square root. With three steps no two
/// simplices can have the same vertices.
fn steps(fraction: f64, resolution: usize) -> usize {
    ((resolution as f64 * fraction.clamp(0.0, 1.0).sqrt()).ceil() as usize).max(3)
}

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

/// What the grids of all resolutions share.
pub struct Outline<'a> {
    cells: &'a Cells,
    lines: Vec<Beside>,
    /// The first and the last x of each strip, with the branches there.
    pub ends: Vec<[(Vec<[Dyadic; 2]>, Dyadic); 2]>,
    width: Dyadic,
}

pub struct Grid<'a> {
    pub cells: &'a Cells,
    pub lines: &'a [Beside],
    outline: &'a Outline<'a>,
    /// For each strip, from its left end to its right. At a critical line the end is just beside it.
    pub columns: Vec<Vec<Spans>>,
    /// The bottom and the top.
    pub range: [Dyadic; 2],
    size: f64,
    resolution: usize,
}

/// Intervals round the branches, much shorter than the gaps between them.
pub fn branches(cells: &Cells, x: &Dyadic) -> Vec<[Dyadic; 2]> {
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

impl<'a> Outline<'a> {
    pub fn new(cells: &'a Cells) -> Self {
        let lines = cells.beside_lines();
        let sides = lines.iter().flat_map(|line| &line.sides).map(|side| &side.x);
        let [left, right] =
            padded(sides, &if lines.len() > 1 { Dyadic::ZERO } else { Dyadic::ONE });
        let ends = watch::map(0..=lines.len(), 1 << 20, |strip| {
            let lo = strip.checked_sub(1).map_or(&left, |line| &lines[line].sides[1].x);
            let hi = lines.get(strip).map_or(&right, |line| &line.sides[0].x);
            [lo, hi].map(|x| (branches(cells, x), x.clone()))
        });
        Self { cells, lines, ends, width: &right - &left }
    }

    /// The width of a strip or the greatest rise of its branches, as a fraction of the whole width.
    fn run(&self, strip: usize) -> f64 {
        let [(first, lo), (last, hi)] = &self.ends[strip];
        let rises = first.iter().zip(last).map(|(a, b)| float(&(&a[0] - &b[0])).abs());
        rises.fold(float(&(hi - lo)), f64::max) / float(&self.width)
    }
}

impl<'a> Grid<'a> {
    pub fn new(outline: &'a Outline<'a>, resolution: usize) -> Self {
        let Outline { cells, lines, ends, width } = outline;
        let found = watch::map(ends.iter().enumerate(), 1 << 20, |(strip, [first, last])| {
            let count = steps(outline.run(strip), resolution);
            let inner = (1..count)
                .map(|k| along(&first.1, &last.1, eased(k, count)))
                .map(|x| (branches(cells, &x), x));
            [first.clone()].into_iter().chain(inner).chain([last.clone()]).collect::<Vec<_>>()
        });
        let heights = found.iter().flatten().flat_map(|(branches, _)| branches).flatten();
        let heights = heights.chain(lines.iter().flat_map(|line| &line.points));
        let degree: usize = cells.curves.iter().map(|g| g.degree()).sum();
        let is_flat = degree < 2 || cells.network.edges.is_empty();
        let range = padded(heights, &(width.clone() << if is_flat { -1 } else { -3 }));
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
        Self { cells, lines, outline, columns, size, range, resolution }
    }

    /// The fractions of the rectangle that decide the steps of a sector, in x and in y.
    pub fn extent(&self, strip: usize, sector: usize) -> [f64; 2] {
        let spans = self.columns[strip].iter().map(|spans| &spans.sectors[sector]);
        let height = spans.map(|[lo, hi]| float(&(hi - lo))).fold(0.0, f64::max);
        [self.outline.run(strip), height / self.size]
    }

    /// How many steps an interval in y gets.
    pub fn steps(&self, [lo, hi]: [&Dyadic; 2]) -> usize {
        steps(float(&(hi - lo)) / self.size, self.resolution)
    }
}

/// Over a fraction of the rectangle a sheet may rise by its square root. With three steps no two
/// simplices can have the same vertices.
pub fn steps(fraction: f64, resolution: usize) -> usize {
    ((resolution as f64 * fraction.clamp(0.0, 1.0).sqrt()).ceil() as usize).max(3)
}

//! A rectangle of the user's plane: the choice of one that shows all features.

use std::str::FromStr;

use super::Curve;
use super::geometry::{Point, distance, hull, length};
use super::paint::Paint;
use super::trace::Tracer;

/// Up to this ratio of the sides, both axes have the same scale.
pub const SLENDER: f64 = 5.0;
/// How much larger a window is than the features: of a bounded curve, and at least and at most of
/// another. Past the last the features get too small.
const SNUG: f64 = 1.15;
const ROOMY: [f64; 2] = [1.7, 4.0];
/// In radians: an arc that is this close to the direction of its asymptote is seen to follow it.
const SETTLED: f64 = 0.04;
/// A branch with no asymptote never settles, but gets enough room to show its bend.
const PARABOLIC: f64 = 2.3;

#[derive(Clone, Copy)]
pub struct Window {
    pub(super) centre: Point,
    pub(super) half: [f64; 2],
}

impl FromStr for Window {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = |part: &str| part.trim().parse::<f64>().ok();
        let window = match text.split(',').map(number).collect::<Option<Vec<f64>>>().as_deref() {
            Some(&[x0, x1, y0, y1]) => Self::between([x0, y0], [x1, y1]).drawable(),
            _ => None,
        };
        window.ok_or("expected XMIN,XMAX,YMIN,YMAX, with sides that floating point can resolve, such as -2,2,-1.5,1.5")
    }
}

/// Where a path turns back in one of the coordinates.
fn turns(path: &[Point]) -> Vec<Point> {
    let mut path = path.to_vec();
    path.dedup_by(|a, b| distance(*a, *b) <= 1e-5 * length(*a));
    let turns = |three: &&[Point]| {
        let noise = 1e-10 * length(three[1]);
        let steps = |k: usize| [three[1][k] - three[0][k], three[1][k] - three[2][k]];
        [0, 1].map(steps).iter().any(|&[a, b]| {
            a * b >= 0.0 && a.abs().max(b.abs()) > 100.0 * noise && (a == 0.0) == (b == 0.0)
        })
    };
    path.windows(3).filter(turns).map(|three| three[1]).collect()
}

impl Window {
    fn between(lo: Point, hi: Point) -> Self {
        Self {
            centre: [0, 1].map(|k| (lo[k] + hi[k]) / 2.0),
            half: [0, 1].map(|k| (hi[k] - lo[k]) / 2.0),
        }
    }

    fn drawable(self) -> Option<Self> {
        let fits = |k: usize| {
            (1e-140..1e140).contains(&self.half[k]) && self.half[k] > 1e-8 * self.centre[k].abs()
        };
        (fits(0) && fits(1)).then_some(self)
    }

    /// The decimal place of the second digit of half a side.
    pub(super) fn place(&self, k: usize) -> i32 {
        self.half[k].log10().floor() as i32 - 1
    }

    /// About the same, with numbers that can be printed in full.
    pub(super) fn rounded(self) -> Option<Self> {
        let unit = |k: usize| 10f64.powi(self.place(k));
        let short = |values: [f64; 2]| [0, 1].map(|k| (values[k] / unit(k)).round() * unit(k));
        self.drawable().map(|_| Self { centre: short(self.centre), half: short(self.half) })
    }

    pub(super) fn hull<'a>(points: impl IntoIterator<Item = &'a Point>) -> Self {
        let [lo, hi] = hull(points);
        Self::between(lo, hi)
    }

    pub(super) fn corners(&self) -> [Point; 2] {
        [-1.0, 1.0].map(|side| [0, 1].map(|k| self.centre[k] + side * self.half[k]))
    }

    pub(super) fn long(&self) -> f64 {
        self.half[0].max(self.half[1])
    }

    pub(super) fn short(&self) -> f64 {
        self.half[0].min(self.half[1])
    }

    fn is_slender(&self) -> bool {
        self.long() > SLENDER * self.short()
    }

    /// Widened to a square, if both axes have the same scale.
    pub(super) fn squared(self) -> Self {
        if self.is_slender() { self } else { Self { half: [self.long(); 2], ..self } }
    }

    /// By what factor it has to grow to show how a path goes to infinity, unless that is straight.
    fn settling<'a>(&self, path: impl Iterator<Item = &'a Point>) -> Option<f64> {
        let path = Vec::from_iter(path.map(|&point| self.pixel(point, [1.0; 2])));
        let size = |point: Point| point[0].abs().max(point[1].abs());
        // From far outside inward, as far as the window.
        let chords = path.windows(2).rev().take_while(|it| size(it[1]) > 1.0);
        let chords = chords.filter(|it| distance(it[0], it[1]) > 1e-3 * size(it[1]));
        let direction =
            |it: &[Point]| [0, 1].map(|k| (it[1][k] - it[0][k]) / distance(it[0], it[1]));
        let limit = direction(chords.clone().next()?);
        let last_off = |angle: f64| {
            let chord = chords.clone().find(|it| distance(direction(it), limit) > angle);
            chord.map(|it| size(it[1]))
        };
        // The angle to an asymptote falls like the square of the distance, and that of a parabolic
        // branch more slowly than the distance.
        if last_off(1e-4)? < 300.0 { last_off(SETTLED) } else { Some(PARABOLIC) }
    }

    /// Round the singular points, the bounded edges, and the turns of the others.
    pub(super) fn around(curve: &Curve, tracer: &Tracer, paint: &Paint) -> Option<Self> {
        let (network, flat) = (&curve.cells.network, |[x, y, _]: [f64; 3]| [x, y]);
        let shown = network.vertices.iter().enumerate().filter(|(index, vertex)| {
            paint.shows_vertex(*index) || vertex.darts.iter().any(|it| paint.shows_edge(it.edge))
        });
        let singular = shown.filter_map(|(_, vertex)| vertex.cell).map(|it| flat(tracer.node(it)));
        let (mut features, mut ovals, mut outward) =
            (Vec::from_iter(singular), Vec::new(), Vec::new());
        let dots = features.len();
        let paths = network.edges.iter().zip(tracer.survey()).enumerate();
        for (_, (edge, path)) in paths.filter(|(index, _)| paint.shows_edge(*index)) {
            let path: Vec<Point> = path.into_iter().map(flat).collect();
            let is_end = |vertex: usize| network.vertices[vertex].cell.is_none();
            let [from, to] = edge.vertices.map_or([false; 2], |ends| ends.map(is_end));
            if !from && !to {
                ovals.push(path);
                continue;
            }
            let turns = turns(&path);
            if turns.is_empty() && from && to {
                features.extend(path.iter().min_by(|a, b| length(**a).total_cmp(&length(**b))));
            }
            features.extend(turns);
            outward.extend(from.then(|| Vec::from_iter(path.iter().rev().copied())));
            outward.extend(to.then_some(path));
        }
        let all = Self::hull(features.iter().chain(ovals.iter().flatten()));
        // Specks have no say in whether the axes get different scales.
        let is_large = |window: &Self| 50.0 * window.long() > all.long();
        let large = ovals.iter().filter(|oval| is_large(&Self::hull(oval.iter())));
        let main = Self::hull(features.iter().chain(large.flatten()));
        // A far feature must not flatten the round ones; an inset shows those instead.
        let is_flattened = |own: Self| {
            !own.is_slender() && 4.0 * own.long() > main.short() && 25.0 * own.long() < main.long()
        };
        let is_slender = is_large(&main)
            && (1e-7..1.0 / SLENDER).contains(&(main.short() / main.long()))
            && !ovals.iter().any(|oval| is_flattened(Self::hull(oval)));
        let is_point =
            all.long() <= 1e-6 * length(all.centre).max(1.0) && ovals.is_empty() && dots < 2;
        let (least, squareness) = if outward.is_empty() { (SNUG, 0.55) } else { (ROOMY[0], 0.8) };
        let half = match is_point {
            true => [(length(all.centre) / 4.0).max(1.0); 2],
            false if is_slender => all.half,
            false => all.half.map(|side| side.max(squareness * all.long())),
        };
        let tight = Self { half, ..all };
        let margins = outward.iter().filter_map(|path| tight.settling(path.iter()));
        let margin = margins.fold(least, f64::max).min(ROOMY[1]);
        let located = curve.located.iter().map(|point| flat(point.place));
        Self { half: half.map(|side| side * margin), ..all }.holding(located).drawable()
    }

    /// Grown to hold those of the points that are near enough not to shrink the curve to nothing.
    fn holding(self, points: impl Iterator<Item = Point>) -> Self {
        let pixels = points.map(|point| self.pixel(point, [1.0; 2]));
        let beyond = pixels.filter(|pixel| (0.9..2.0 * ROOMY[1]).contains(&length(*pixel)));
        let padded = beyond.map(|pixel| self.point(pixel.map(|c| SNUG * c), [1.0; 2]));
        match &Vec::from_iter(padded)[..] {
            [] => self,
            padded => Self::hull(padded.iter().chain(&self.corners())),
        }
    }

    /// Half the sides in pixels, if the longer has `radius`.
    pub(super) fn reach(&self, radius: f64) -> [f64; 2] {
        match self.is_slender() {
            true => [radius, 0.75 * radius],
            false => self.half.map(|side| radius * side / self.long()),
        }
    }

    pub(super) fn pixel(&self, point: Point, reach: [f64; 2]) -> Point {
        [0, 1].map(|k| ((point[k] - self.centre[k]) / self.half[k] * reach[k]).clamp(-1e12, 1e12))
    }

    pub(super) fn point(&self, pixel: Point, reach: [f64; 2]) -> Point {
        [0, 1].map(|k| self.centre[k] + pixel[k] / reach[k] * self.half[k])
    }

    /// All coordinates in it are less than this.
    pub(super) fn bound(&self) -> f64 {
        length(self.centre) + length(self.half)
    }
}

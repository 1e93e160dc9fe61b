//! A rectangle of the user's plane: the choice of one that shows all features, and its axes.

use std::str::FromStr;

use super::scene::{Mark, Pen, Point, distance, length};
use super::trace::Tracer;
use crate::curve::network::Network;

/// Half the longer side of the picture, in pixels.
const REACH: f64 = 240.0;
/// Up to this ratio of the sides, both axes have the same scale.
const SLENDER: f64 = 5.0;

#[derive(Clone, Copy)]
pub struct Window {
    centre: Point,
    half: [f64; 2],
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

    fn hull<'a>(points: impl Iterator<Item = &'a Point> + Clone) -> Self {
        let extreme = |pick: fn(f64, f64) -> f64| {
            [0, 1].map(|k| points.clone().map(|point| point[k]).reduce(pick).unwrap_or(0.0))
        };
        Self::between(extreme(f64::min), extreme(f64::max))
    }

    fn long(&self) -> f64 {
        self.half[0].max(self.half[1])
    }

    /// Round the singular points, the bounded edges, and the turns of the others.
    pub(super) fn around(tracer: &Tracer, network: &Network) -> Option<Self> {
        let flat = |[x, y, _]: [f64; 3]| [x, y];
        let singular = network
            .vertices
            .iter()
            .filter_map(|vertex| vertex.cell)
            .map(|cell| flat(tracer.node(cell)));
        let (mut features, mut ovals, mut is_unbounded) =
            (Vec::from_iter(singular), Vec::new(), false);
        for (edge, path) in network.edges.iter().zip(tracer.survey()) {
            let path: Vec<Point> = path.into_iter().map(flat).collect();
            let ends = edge
                .vertices
                .iter()
                .flatten()
                .filter(|&&v| network.vertices[v].cell.is_none())
                .count();
            is_unbounded |= ends > 0;
            if ends == 0 {
                ovals.push(path);
                continue;
            }
            let turns = turns(&path);
            if turns.is_empty() && ends == 2 {
                features.extend(path.into_iter().min_by(|a, b| length(*a).total_cmp(&length(*b))));
            }
            features.extend(turns);
        }
        let all = Self::hull(features.iter().chain(ovals.iter().flatten()));
        // Specks have no say in whether the axes get different scales.
        let is_large = |window: &Self| 50.0 * window.long() > all.long();
        let large = ovals.iter().filter(|oval| is_large(&Self::hull(oval.iter())));
        let main = Self::hull(features.iter().chain(large.flatten()));
        let is_slender = is_large(&main)
            && (1e-7..1.0 / SLENDER).contains(&(main.half[0].min(main.half[1]) / main.long()));
        let (margin, squareness) = if is_unbounded { (1.7, 0.8) } else { (1.15, 0.55) };
        let half = match all.long() <= 1e-6 * length(all.centre).max(1.0)
            && ovals.is_empty()
            && network.vertices.iter().filter(|v| v.cell.is_some()).count() < 2
        {
            true => [(length(all.centre) / 4.0).max(1.0); 2],
            false if is_slender => all.half,
            false => all.half.map(|side| side.max(squareness * all.long())),
        };
        Self { half: half.map(|side| side * margin), ..all }.drawable()
    }

    /// Half the sides, in pixels.
    pub(super) fn reach(&self) -> [f64; 2] {
        let long = self.long();
        match self.half.iter().all(|side| long <= SLENDER * side) {
            true => self.half.map(|side| REACH * side / long),
            false => [REACH, 0.75 * REACH],
        }
    }

    pub(super) fn pixel(&self, point: Point) -> Point {
        let reach = self.reach();
        [0, 1].map(|k| ((point[k] - self.centre[k]) / self.half[k] * reach[k]).clamp(-1e12, 1e12))
    }

    pub(super) fn point(&self, pixel: Point) -> Point {
        [0, 1].map(|k| self.centre[k] + pixel[k] / self.reach()[k] * self.half[k])
    }

    /// All coordinates in it are less than this.
    pub(super) fn bound(&self) -> f64 {
        length(self.centre) + length(self.half)
    }

    /// The axes, the ticks along the border, and the names.
    pub(super) fn axes(&self, names: &[String]) -> Vec<Mark> {
        let reach = self.reach();
        let mut marks = vec![
            Mark::label([reach[0] + 8.0, -reach[1]], &names[0], 0.0),
            Mark::label([-reach[0], reach[1] + 12.0], &names[1], 0.5),
        ];
        for k in 0..2 {
            let at =
                |along: f64, across: f64| if k == 0 { [along, across] } else { [across, along] };
            for (value, text) in self.ticks(k) {
                let (along, side) = (self.pixel([value; 2])[k], reach[1 - k]);
                if value == 0.0 {
                    marks.push(Mark::Line {
                        pen: Pen::Axis,
                        points: vec![at(along, -side), at(along, side)],
                    });
                }
                marks.push(Mark::Line {
                    pen: Pen::Border,
                    points: vec![at(along, -side), at(along, -side - 4.0)],
                });
                marks.push(Mark::label(at(along, -side - [14.0, 8.0][k]), text, [0.5, 1.0][k]));
            }
        }
        marks
    }

    /// Multiples of 1, 2 or 5 times a power of ten, 55 pixels or more apart.
    fn ticks(&self, k: usize) -> Vec<(f64, String)> {
        let least = 55.0 * self.half[k] / self.reach()[k];
        let exponent = least.log10().floor() as i32;
        let choices = [(1, exponent), (2, exponent), (5, exponent)];
        let size = |&(digit, exponent): &(i32, i32)| f64::from(digit) * 10f64.powi(exponent);
        let choice =
            choices.into_iter().find(|choice| size(choice) >= least).unwrap_or((1, exponent + 1));
        let ((digit, exponent), step) = (choice, size(&choice));
        let [lo, hi] = [-1.0, 1.0].map(|side| (self.centre[k] + side * self.half[k]) / step);
        let text = |n: i64| match exponent {
            _ if n == 0 => "0".into(),
            -4..=4 => format!("{:.*}", (-exponent).max(0) as usize, n as f64 * step),
            _ => format!("{}e{exponent}", n * i64::from(digit)),
        };
        (lo.ceil() as i64..=hi.floor() as i64).map(|n| (n as f64 * step, text(n))).collect()
    }
}

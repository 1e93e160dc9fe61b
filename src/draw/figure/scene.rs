//! A drawing as a list of marks, in pixels, with y upward.

use std::f64::consts::TAU;

pub type Point = [f64; 2];

pub const FONT_SIZE: f64 = 12.0;
pub const SHADE: [u8; 3] = [0xe1, 0xec, 0xf8];
pub const INK: [u8; 3] = [0x44, 0x44, 0x44];

#[derive(Clone, Copy)]
pub enum Pen {
    Edge(usize),
    Border,
    Infinity,
    Axis,
    Cell,
    /// With the position of the vertex.
    Singular(usize),
    Isolated(usize),
    /// A part of a set's border that does not belong to it.
    Missing,
    /// A point that belongs to a set, and the ring and the inside of one that is missing.
    Member,
    Hollow,
    Blank,
    /// A ring round a component that is too small to see.
    Tiny,
    /// A point of the decomposition.
    Corner,
}

pub struct Look {
    pub class: &'static str,
    pub colour: [u8; 3],
    /// Of a line, or of the ring that a dot is. A dot of width 0 is filled.
    pub width: f64,
    pub radius: f64,
    pub dashed: bool,
}

impl Pen {
    pub fn look(self) -> Look {
        let (blue, red, grey) = ([0x17, 0x4a, 0x8c], [0xc6, 0x28, 0x28], [0x9a, 0x9a, 0x9a]);
        let (class, colour, width, radius) = match self {
            Self::Edge(_) => ("edge", blue, 1.8, 0.0),
            Self::Border => ("border", INK, 0.8, 0.0),
            Self::Infinity => ("infinity", INK, 0.8, 0.0),
            Self::Axis => ("axis", [0xc8; 3], 0.7, 0.0),
            Self::Cell => ("cell", grey, 0.8, 0.0),
            Self::Singular(_) => ("singular", red, 0.0, 3.2),
            Self::Isolated(_) => ("isolated", red, 0.0, 3.2),
            Self::Missing => ("missing", blue, 1.4, 0.0),
            Self::Member => ("member", blue, 0.0, 3.6),
            Self::Hollow => ("hollow", blue, 1.4, 3.6),
            Self::Blank => ("blank", [0xff; 3], 0.0, 3.6),
            Self::Tiny => ("tiny", [0xe0, 0x7b, 0x00], 1.3, 6.0),
            Self::Corner => ("corner", [0x22; 3], 0.0, 2.2),
        };
        Look {
            class,
            colour,
            width,
            radius,
            dashed: matches!(self, Self::Infinity | Self::Missing),
        }
    }
}

pub enum Mark {
    Line {
        pen: Pen,
        points: Vec<Point>,
    },
    /// The points inside an odd number of the loops.
    Area(Vec<Vec<Point>>),
    Dot {
        pen: Pen,
        at: Point,
    },
    /// `at` is half way up the text, and the fraction `anchor` of the way along it.
    Label {
        at: Point,
        text: String,
        anchor: f64,
    },
}

impl Mark {
    pub fn label(at: Point, text: impl Into<String>, anchor: f64) -> Self {
        Self::Label { at, text: text.into(), anchor }
    }
}

pub struct Scene {
    pub(super) marks: Vec<Mark>,
    /// The upper left corner.
    pub(super) corner: Point,
    pub(super) size: [f64; 2],
}

impl Scene {
    /// The marks lie within `reach` of the origin, but for labels.
    pub(super) fn new(
        mut marks: Vec<Mark>,
        reach: [f64; 2],
        is_disc: bool,
        caption: Vec<String>,
    ) -> Self {
        let width = |text: &str| 0.6 * FONT_SIZE * text.len() as f64;
        let mut bottom = -reach[1] - if is_disc { 22.0 } else { 20.0 };
        for line in caption {
            bottom -= 16.0;
            marks.push(Mark::label([0.0, bottom], line, 0.5));
        }
        let (mut left, mut right) = (-reach[0], reach[0]);
        for mark in &marks {
            if let Mark::Label { at, text, anchor } = mark {
                left = left.min(at[0] - anchor * width(text));
                right = right.max(at[0] + (1.0 - anchor) * width(text));
            }
        }
        let top = reach[1] + 26.0;
        Self {
            marks,
            corner: [left - 12.0, top],
            size: [right - left + 24.0, top - bottom + 14.0].map(f64::ceil),
        }
    }

    /// From the upper left corner, with y downward.
    pub(super) fn on_page(&self, [x, y]: Point) -> Point {
        [x - self.corner[0], self.corner[1] - y]
    }
}

pub fn length([x, y]: Point) -> f64 {
    x.hypot(y)
}

pub fn distance<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt()
}

pub fn between<const N: usize>(a: [f64; N], b: [f64; N], fraction: f64) -> [f64; N] {
    std::array::from_fn(|k| a[k] + (b[k] - a[k]) * fraction)
}

pub fn distance_to_chord(point: Point, [a, b]: [Point; 2]) -> f64 {
    let dot = |p: Point| (p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1]);
    let fraction = if dot(b) > 0.0 { (dot(point) / dot(b)).clamp(0.0, 1.0) } else { 0.0 };
    distance(point, between(a, b, fraction))
}

pub fn polar(radius: f64, angle: f64) -> Point {
    [radius * angle.cos(), radius * angle.sin()]
}

/// Counterclockwise, without the first point again.
pub fn circle([x, y]: Point, radius: f64) -> Vec<Point> {
    let count = (12.0 * radius.sqrt()).ceil().max(16.0) as usize;
    let point = |k: usize| polar(radius, TAU * k as f64 / count as f64);
    (0..count).map(point).map(|[u, v]| [x + u, y + v]).collect()
}

pub fn rectangle([x, y]: [f64; 2]) -> Vec<Point> {
    vec![[x, -y], [x, y], [-x, y], [-x, -y]]
}

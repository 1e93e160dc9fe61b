//! A drawing as a list of marks, in pixels, with y upward.

use super::geometry::{Point, hull, sum};
use super::text::{FONT_SIZE, Text};

pub type Colour = [u8; 3];

pub const INK: Colour = [0x33; 3];
/// From one line of text to the next.
pub const LEADING: f64 = 16.0;
/// The white round a scene.
const MARGIN: f64 = 10.0;

#[derive(Clone, Copy)]
pub enum Pen {
    /// With the position of the edge.
    Edge(usize, Colour),
    Border,
    Infinity,
    Axis,
    Cell,
    Singular,
    Isolated,
    /// A part of a set's border that does not belong to it.
    Missing(Colour),
    /// A point that belongs to a set, and the ring and the inside of one that is missing.
    Member(Colour),
    Hollow(Colour),
    Blank,
    /// A ring round what is too small to see, and a box round what an inset shows.
    Tiny,
    Lens,
    /// A point of the decomposition.
    Corner,
    /// A point that the user asked about.
    Located,
    /// A value of a parameter at which the curve changes.
    Break,
}

pub struct Look {
    pub class: &'static str,
    pub colour: Colour,
    /// Of a line, or of the ring that a dot is. A dot of width 0 is filled.
    pub width: f64,
    pub radius: f64,
    pub dashed: bool,
}

impl Pen {
    pub fn look(self) -> Look {
        let (red, grey) = ([0xc6, 0x28, 0x28], [0x9a; 3]);
        let (class, colour, width, radius) = match self {
            Self::Edge(_, colour) => ("edge", colour, 1.8, 0.0),
            Self::Border => ("border", INK, 0.8, 0.0),
            Self::Infinity => ("infinity", INK, 0.8, 0.0),
            Self::Axis => ("axis", [0xc8; 3], 0.7, 0.0),
            Self::Cell => ("cell", grey, 0.8, 0.0),
            Self::Singular => ("singular", red, 0.0, 3.2),
            Self::Isolated => ("isolated", red, 0.0, 3.2),
            Self::Missing(colour) => ("missing", colour, 1.4, 0.0),
            Self::Member(colour) => ("member", colour, 0.0, 3.6),
            Self::Hollow(colour) => ("hollow", colour, 1.4, 3.6),
            Self::Blank => ("blank", [0xff; 3], 0.0, 3.6),
            Self::Tiny => ("tiny", INK, 0.8, 7.0),
            Self::Lens => ("lens", INK, 0.8, 0.0),
            Self::Corner => ("corner", [0x22; 3], 0.0, 2.2),
            Self::Located => ("located", [0; 3], 0.0, 2.6),
            Self::Break => ("break", red, 0.0, 3.6),
        };
        let dashed = matches!(self, Self::Infinity | Self::Missing(_));
        Look { class, colour, width, radius, dashed }
    }
}

#[derive(Clone)]
pub enum Mark {
    Line {
        pen: Pen,
        points: Vec<Point>,
    },
    /// The points inside an odd number of the loops.
    Area {
        colour: Colour,
        loops: Vec<Vec<Point>>,
    },
    Dot {
        pen: Pen,
        at: Point,
    },
    /// `at` is half way up the text, and the fraction `anchor` of the way along it.
    Label {
        at: Point,
        text: Text,
        anchor: f64,
    },
    /// A picture within the picture.
    Group {
        kind: Group,
        marks: Vec<Mark>,
    },
}

#[derive(Clone, Copy)]
pub enum Group {
    Inset,
    Panel,
}

impl Mark {
    pub fn label(at: Point, text: Text, anchor: f64) -> Self {
        Self::Label { at, text, anchor }
    }

    /// The marks were drawn about the origin, and are moved to `centre`.
    pub fn group(kind: Group, marks: Vec<Self>, centre: Point) -> Self {
        let mut group = Self::Group { kind, marks };
        group.move_points(&|point| sum(point, centre));
        group
    }

    pub fn move_points(&mut self, map: &impl Fn(Point) -> Point) {
        let apply = |point: &mut Point| *point = map(*point);
        match self {
            Self::Line { points, .. } => points.iter_mut().for_each(apply),
            Self::Area { loops, .. } => loops.iter_mut().flatten().for_each(apply),
            Self::Dot { at, .. } | Self::Label { at, .. } => apply(at),
            Self::Group { marks, .. } => marks.iter_mut().for_each(|mark| mark.move_points(map)),
        }
    }

    fn bounds(&self) -> [Point; 2] {
        match self {
            Self::Line { points, .. } => hull(points),
            Self::Area { loops, .. } => hull(loops.iter().flatten()),
            Self::Dot { at, .. } => [*at; 2],
            Self::Label { at, text, anchor } => [0.0, 1.0]
                .map(|side| sum(*at, [(side - anchor) * text.room(), (side - 0.5) * FONT_SIZE])),
            Self::Group { marks, .. } => bounds(marks, [0.0; 2]),
        }
    }
}

/// The corners of the least rectangle round the marks, and round a frame of this reach if it has any.
pub fn bounds(marks: &[Mark], reach: [f64; 2]) -> [Point; 2] {
    let frame = (reach[0] > 0.0).then_some([reach.map(|c| -c), reach]);
    hull(&Vec::from_iter(marks.iter().map(Mark::bounds).chain(frame).flatten()))
}

/// Lines of text downward from `top`, which is the middle of the first.
pub fn paragraph(lines: Vec<Text>, top: Point) -> impl Iterator<Item = Mark> {
    let place = move |k: usize| [top[0], top[1] - LEADING * k as f64];
    lines.into_iter().enumerate().map(move |(k, line)| Mark::label(place(k), line, 0.5))
}

pub struct Scene {
    pub(super) marks: Vec<Mark>,
    /// The upper left corner.
    pub(super) corner: Point,
    pub(super) size: [f64; 2],
    /// The user chose the size, so it is not cut down to a page of text.
    pub(super) is_sized: bool,
}

impl Scene {
    /// The marks and a frame of this reach, with the caption below them, centred on x = 0.
    pub(super) fn new(mut marks: Vec<Mark>, reach: [f64; 2], caption: Vec<Text>) -> Self {
        let [[_, bottom], _] = bounds(&marks, reach);
        marks.extend(paragraph(caption, [0.0, bottom - LEADING]));
        let [lo, hi] = bounds(&marks, reach);
        Self {
            marks,
            corner: [lo[0] - MARGIN, hi[1] + MARGIN],
            size: [0, 1].map(|k| (hi[k] - lo[k] + 2.0 * MARGIN).ceil()),
            is_sized: false,
        }
    }

    /// From the upper left corner, with y downward.
    pub(super) fn on_page(&self, [x, y]: Point) -> Point {
        [x - self.corner[0], self.corner[1] - y]
    }

    /// The contents of a file with this ending: SVG, PNG, PDF, or else TikZ.
    pub fn file(&self, ending: &str) -> Vec<u8> {
        match ending {
            "svg" => self.svg().into(),
            "png" => self.png(),
            "pdf" => self.pdf(),
            _ => self.tikz().into(),
        }
    }
}

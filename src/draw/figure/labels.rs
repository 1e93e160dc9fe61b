//! The names of points, arcs and regions, numbered as in the result, and their places.

use std::f64::consts::TAU;

use super::geometry::{Point, between, distance, distance_to_chord, polar, sum};
use super::scene::Mark;
use super::style::Labels;
use super::text::Text;
use super::trace::Place;
use super::{Curve, Figure};
use crate::{Certificate, Claim, claim};

/// More names than this hide the curve, so they have to be asked for.
const CROWD: usize = 30;
/// In pixels: how far the middle line of a label has to be from all else, and how far is ample.
const TIGHT: f64 = 5.5;
const AMPLE: f64 = 10.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Vertex(usize),
    Edge(usize),
    Region(usize),
}

/// A point that the user asked about.
pub struct Located {
    pub place: Place,
    text: Text,
    part: Option<Part>,
}

/// Those whose coordinates floating point can hold.
pub fn located(certificate: &Certificate) -> Vec<Located> {
    let new = |coordinates: &[String], part: Option<Part>| {
        let mut place = [1.0; 3];
        for (k, text) in coordinates.iter().enumerate() {
            let (above, below) = text.split_once('/').unwrap_or((text, "1"));
            place[k] = above.parse::<f64>().ok()? / below.parse::<f64>().ok()?;
        }
        let (is_projective, size) = (coordinates.len() == 3, distance(place, [0.0; 3]));
        let text = match is_projective {
            true => format!("[{}]", coordinates.join(" : ")),
            false => format!("({})", coordinates.join(", ")),
        };
        let place = if is_projective { place.map(|c| c / size) } else { place };
        size.is_normal().then(|| Located { place, text: Text::maths(&text), part })
    };
    match &certificate.result {
        Claim::AffineCurve(curve) | Claim::ProjectiveCurve(curve) => {
            let part = |place: &claim::Place| match *place {
                claim::Place::Vertex(it) => Part::Vertex(it),
                claim::Place::Edge(it) => Part::Edge(it),
                claim::Place::Region(it) => Part::Region(it),
            };
            curve.located.iter().filter_map(|it| new(&it.point, Some(part(&it.place)))).collect()
        }
        Claim::Set(set) => set.locate.iter().filter_map(|point| new(point, None)).collect(),
        _ => Vec::new(),
    }
}

/// A letter with a number. It is written at the first of its parts that has room.
pub struct Name {
    letter: char,
    number: usize,
    parts: Vec<Part>,
}

impl Name {
    pub fn is_of_region(&self) -> bool {
        matches!(self.parts[0], Part::Region(_))
    }
}

/// What the letters stand for.
pub fn key(names: &[Name]) -> Option<Text> {
    let kinds = [('p', "singular point"), ('a', "arc"), ('R', "region"), ('C', "component")];
    let used = kinds.iter().filter(|(letter, _)| names.iter().any(|name| name.letter == *letter));
    used.fold(None, |line: Option<Text>, (letter, meaning)| {
        let line = line.map_or(Text::default(), |line| line.and_words(", "));
        let line = line.and_maths(&format!("{letter}_k")).and_words(&format!(" is {meaning} "));
        Some(line.and_maths("k"))
    })
}

impl Curve {
    pub(super) fn names(&self, labels: Labels) -> Vec<Name> {
        let (network, all) = (&self.cells.network, labels == Labels::All);
        let is_wanted = |count: usize| all || labels == Labels::Named && count <= CROWD;
        if let Some(set) = &self.set {
            let components = set.components();
            let wanted = is_wanted(components.len()) && (all || components.len() > 1);
            let name = |(number, parts)| Name { letter: 'C', number, parts };
            return components.into_iter().enumerate().map(name).filter(|_| wanted).collect();
        }
        let singular = network.vertices.iter().filter(|vertex| vertex.cell.is_some()).count();
        let is_asked = |part: Part| self.located.iter().any(|it| it.part == Some(part));
        let name = |letter: char, count: usize, part: fn(usize) -> Part, always: bool| {
            let wanted = move |&it: &usize| always || labels != Labels::None && is_asked(part(it));
            (0..count).filter(wanted).map(move |number| Name {
                letter,
                number,
                parts: vec![part(number)],
            })
        };
        name('p', singular, Part::Vertex, is_wanted(singular))
            .chain(name('R', self.cells.diagram.regions, Part::Region, all))
            .chain(name('a', network.edges.len(), Part::Edge, all))
            .collect()
    }
}

/// A figure, and what is written on it so far.
struct Sheet<'a> {
    figure: &'a Figure,
    /// Chords, each with how far its ink reaches.
    taken: Vec<([Point; 2], f64)>,
    marks: Vec<Mark>,
}

/// A label is taken to be this chord, thickened.
fn spine(centre: Point, text: &Text) -> [Point; 2] {
    [-1.0, 1.0].map(|side| sum(centre, [side * (text.room() / 2.0 - TIGHT).max(0.0), 0.0]))
}

/// Centres for a label beside a point, the better ones first.
fn beside(at: Point, gap: f64, text: &Text) -> Vec<Point> {
    let reach = spine([0.0; 2], text)[1][0];
    let ring = |radius: f64| {
        let offsets = (0..16).map(move |k| polar(1.0, TAU * f64::from(k + 2) / 16.0));
        offsets.map(move |[u, v]| sum(at, [u * (radius + reach), v * radius]))
    };
    ring(gap + 9.0).chain(ring(gap + 14.0)).collect()
}

impl Sheet<'_> {
    fn clearance(&self, [left, right]: [Point; 2]) -> f64 {
        let steps = (distance(left, right) / TIGHT).ceil().max(1.0);
        let at_point = |at: Point| {
            let gaps = self.taken.iter().map(|(chord, ink)| distance_to_chord(at, *chord) - ink);
            gaps.fold(self.figure.depth(at), f64::min)
        };
        let points = (0..=steps as u32).map(|k| between(left, right, f64::from(k) / steps));
        points.map(at_point).fold(AMPLE, f64::min)
    }

    /// At the first of the centres that have the most room, if that is at least `least`.
    fn write(&mut self, text: &Text, centres: Vec<Point>, least: f64) -> bool {
        let mut best = (least, None);
        for centre in centres {
            let clearance = self.clearance(spine(centre, text));
            // A later centre has to be clearly better.
            if clearance > best.0 + if best.1.is_some() { 0.5 } else { 0.0 } {
                best = (clearance, Some(centre));
            }
        }
        let Some(centre) = best.1 else { return false };
        self.taken.push((spine(centre, text), TIGHT + 1.0));
        self.marks.push(Mark::label(centre, text.clone(), 0.5));
        true
    }

    fn centres(&self, part: Part, text: &Text) -> Vec<Point> {
        let figure = self.figure;
        match part {
            Part::Vertex(vertex) => {
                let own = figure.vertices.iter().filter(|(it, _)| *it == vertex).map(|it| it.1);
                // Dots that overlap are named in their inset.
                let is_alone = |&at: &Point| {
                    figure.vertices.iter().filter(|it| distance(it.1, at) < TIGHT).count() == 1
                };
                own.filter(is_alone).flat_map(|at| beside(at, 3.0, text)).collect()
            }
            Part::Edge(edge) => {
                let pieces = figure.arcs.iter().filter(|(it, _)| *it == edge);
                let chords = Vec::from_iter(pieces.flat_map(|(_, points)| points.windows(2)));
                let length: f64 = chords.iter().map(|it| distance(it[0], it[1])).sum();
                let along = |fraction: f64| {
                    let mut left = fraction * length;
                    chords.iter().find_map(|it| {
                        let span = distance(it[0], it[1]);
                        left -= span;
                        (left < 0.0).then(|| between(it[1], it[0], -left / span))
                    })
                };
                let points = [0.5, 0.35, 0.65, 0.2, 0.8].into_iter().filter_map(along);
                let near = points.flat_map(|at| beside(at, 1.0, text).into_iter().take(16));
                near.filter(|_| length > 2.0 * AMPLE).collect()
            }
            Part::Region(region) => {
                figure.rooms.iter().filter(|(it, _)| *it == region).map(|it| it.1).collect()
            }
        }
    }
}

/// The letters of the insets, the points that were asked about, and those names that find room.
pub fn placed(figure: &Figure, names: &[Name], located: &[Located]) -> Vec<Mark> {
    let mut sheet = Sheet { figure, taken: Vec::new(), marks: Vec::new() };
    sheet.taken.extend(figure.chords().map(|chord| (chord, 1.0)));
    sheet.taken.extend(figure.vertices.iter().chain(&figure.located).map(|it| ([it.1; 2], 3.0)));
    sheet.taken.extend(figure.lenses.iter().map(|(_, at, half)| ([*at; 2], half[0].min(half[1]))));
    for mark in &figure.guides {
        match mark {
            Mark::Label { at, text, anchor } => {
                let centre = sum(*at, [(0.5 - anchor) * text.room(), 0.0]);
                sheet.taken.push((spine(centre, text), TIGHT));
            }
            // A label may cross a guide, but does better not to.
            Mark::Line { points, .. } => {
                sheet.taken.extend(points.windows(2).map(|it| ([it[0], it[1]], -TIGHT - 0.5)));
            }
            _ => {}
        }
    }
    for (letter, at, half) in &figure.lenses {
        let around = [[1, 1], [-1, 1], [1, -1], [-1, -1], [0, 1], [0, -1], [1, 0], [-1, 0]];
        let centre = |way: [i32; 2]| sum(*at, [0, 1].map(|k| f64::from(way[k]) * (half[k] + 7.0)));
        sheet.write(&Text::words(letter), around.map(centre).into(), f64::MIN);
    }
    for &(index, at) in &figure.located {
        if let Some(Located { text, .. }) = located.get(index) {
            sheet.write(text, beside(at, 3.0, text), 0.0);
        }
    }
    for name in names {
        let text = Text::maths(&format!("{}_{}", name.letter, name.number));
        for &part in &name.parts {
            let centres = sheet.centres(part, &text);
            // The place in a region is given, and the label may be a little tight there.
            let least = if matches!(part, Part::Region(_)) { TIGHT - 1.5 } else { TIGHT };
            if sheet.write(&text, centres, least) {
                break;
            }
        }
    }
    sheet.marks
}

//! The axes of a picture to scale, with their ticks and names.

use super::geometry::Point;
use super::scene::{Mark, Pen};
use super::style::Axes;
use super::text::{Text, decimal};
use super::view::View;
use super::window::Window;

/// In pixels: the least distance of two ticks, and their length.
const SPACING: f64 = 48.0;
const TICK: f64 = 4.0;

fn line(pen: Pen, from: Point, to: Point) -> Mark {
    Mark::Line { pen, points: vec![from, to] }
}

/// Faint lines where a coordinate is 0.
pub fn faint(view: &View) -> Vec<Mark> {
    let (origin, reach) = match *view {
        View::Window { window, reach, .. } => (window.pixel([0.0; 2], reach), reach),
        View::Disc { radius } => ([0.0; 2], [radius; 2]),
    };
    let axis =
        |k: usize| line(Pen::Axis, at(k, origin[k], -reach[1 - k]), at(k, origin[k], reach[1 - k]));
    (0..2).filter(|&k| origin[k].abs() < reach[k]).map(axis).collect()
}

/// An arrow along the axis k.
pub fn arrow(k: usize, [from, to]: [f64; 2], across: f64) -> [Mark; 2] {
    let barb = |side: f64| at(k, to - 6.0, across + 2.5 * side);
    let head =
        Mark::Line { pen: Pen::Border, points: vec![barb(1.0), at(k, to, across), barb(-1.0)] };
    [line(Pen::Border, at(k, from, across), at(k, to, across)), head]
}

fn at(k: usize, along: f64, across: f64) -> Point {
    if k == 0 { [along, across] } else { [across, along] }
}

pub fn marks(view: &View, names: &[String], axes: Axes) -> Vec<Mark> {
    let name = |k: usize, at: Point, anchor: f64| Mark::label(at, Text::maths(&names[k]), anchor);
    let (window, reach) = match *view {
        _ if axes == Axes::None => return Vec::new(),
        View::Window { window, reach, .. } => (window, reach),
        View::Disc { radius } => {
            let names = [name(0, [radius - 8.0, -9.0], 1.0), name(1, [6.0, radius - 12.0], 0.0)];
            return faint(view).into_iter().chain(names).collect();
        }
    };
    let (is_cross, origin) = (axes == Axes::Cross, window.pixel([0.0; 2], reach));
    // An axis that is out of view runs along the side, as those of a frame do.
    let meet = [0, 1].map(|k| match is_cross && origin[k].abs() < reach[k] {
        true => origin[k],
        false => -reach[k],
    });
    let mut marks = if is_cross { Vec::new() } else { faint(view) };
    let beyond = if is_cross { 10.0 } else { 0.0 };
    marks.push(name(0, [reach[0] + beyond + 8.0, meet[1]], 0.0));
    marks.push(name(1, [meet[0], reach[1] + beyond + 14.0], 0.5));
    for k in 0..2 {
        let across = meet[1 - k];
        if is_cross {
            marks.extend(arrow(k, [-reach[k], reach[k] + beyond], across));
        }
        for (value, text) in ticks(&window, k, reach[k]) {
            let along = window.pixel([value; 2], reach)[k];
            if value != 0.0 || meet != origin {
                marks.push(line(Pen::Border, at(k, along, across), at(k, along, across - TICK)));
                marks.push(Mark::label(at(k, along, across - [14.0, 8.0][k]), text, [0.5, 1.0][k]));
            }
        }
    }
    marks
}

/// Multiples of 1, 2 or 5 times a power of ten, as close as their numbers allow.
fn ticks(window: &Window, k: usize, reach: f64) -> Vec<(f64, Text)> {
    let pixel = window.half[k] / reach;
    let first = (SPACING * pixel).log10().floor() as i32;
    let steps = (first..).flat_map(|place| [1.0, 2.0, 5.0].map(|digit| (digit, place)));
    let mut choices = steps.map(|(digit, place)| {
        let step = digit * 10f64.powi(place);
        let [lo, hi] = [-1.0, 1.0].map(|side| (window.centre[k] + side * window.half[k]) / step);
        let values = (lo.ceil() as i64..=hi.floor() as i64).map(|n| n as f64 * step);
        (step / pixel, Vec::from_iter(values.map(|it| (it, Text::maths(&decimal(it, place))))))
    });
    let fits = |(apart, ticks): &(f64, Vec<(f64, Text)>)| {
        *apart >= SPACING && (k == 1 || ticks.iter().all(|(_, text)| text.room() + 8.0 < *apart))
    };
    choices.find(fits).expect("the steps grow without bound").1
}

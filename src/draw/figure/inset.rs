//! Magnified views of what a picture to scale cannot show.

use std::collections::VecDeque;

use super::Figure;
use super::geometry::{Point, between, distance, hull, polar, sum};
use super::legible::{Blur, GAP, Kind};
use super::scale::Painter;
use super::scene::{Group, LEADING, Mark, Pen, paragraph};
use super::text::{Text, decimal};
use super::view::{Chart, View};
use super::window::{SLENDER, Window};

/// In pixels: half the side of an inset, and the space between two. Three fit under a frame.
const REACH: f64 = 72.0;
const GUTTER: f64 = 24.0;
/// How much larger an inset is than what it has to hold.
const MARGIN: f64 = 1.7;
/// The place of a narrow gap is known to a few pixels, so one step shows this many on each side.
const SEARCH: f64 = 6.0;
/// A gap is magnified until it is this wide.
const WIDE: f64 = 8.0;
/// Steps of twelvefold, after which floating point has run out.
const STEPS: usize = 10;

pub struct Inset {
    pub figure: Figure,
    /// Its box is in another inset.
    pub is_nested: bool,
    window: Window,
    chart: Chart,
}

fn letter(index: usize) -> String {
    char::from(b'A' + index as u8).into()
}

/// `None` if floating point cannot resolve it.
fn window_of(blur: &Blur, outer: &View) -> Option<(Window, Chart)> {
    let chart = match outer {
        View::Window { chart, .. } => *chart,
        View::Disc { .. } => Chart::near(outer.place(blur.points[0])),
    };
    let points = match blur.kind {
        Kind::Spot { .. } => blur.points.clone(),
        Kind::Gap { .. } => {
            let [lo, hi] = hull(&blur.points);
            // A gap that can be measured gets a tenth of the side.
            let reach = SEARCH.max(5.0 * distance(lo, hi));
            let turns = (0..4).map(|k| f64::from(k) * std::f64::consts::FRAC_PI_2);
            turns.map(|angle| sum(between(lo, hi, 0.5), polar(reach / MARGIN, angle))).collect()
        }
    };
    let tight =
        Window::hull(&Vec::from_iter(points.iter().map(|&it| chart.point(outer.place(it)))));
    let sized = |half: [f64; 2]| Window { half: half.map(|side| MARGIN * side), ..tight }.rounded();
    let may_stretch = blur.kind != Kind::Spot { encloses: false };
    // A ratio beyond 10^7 is rounding, on a straight line.
    let is_slender = (1e-7..1.0 / SLENDER).contains(&(tight.short() / tight.long()));
    let stretched = sized(tight.half).filter(|_| may_stretch && is_slender);
    let window = stretched.or_else(|| sized([tight.long(); 2]))?;
    Some((window, chart))
}

/// An inset, with what even that cannot show.
fn magnified(painter: &Painter, blur: &Blur, outer: &View) -> Option<(Inset, Vec<Blur>)> {
    let is_gap = |blur: &Blur| matches!(blur.kind, Kind::Gap { .. });
    let is_same = |it: &&Blur| is_gap(it) && it.edges[..2] == blur.edges[..2];
    let (mut window, chart) = window_of(blur, outer)?;
    for _ in 0..if is_gap(blur) { STEPS } else { 0 } {
        let view = View::Window { window, reach: [REACH; 2], chart };
        match painter.look(&view, WIDE).1.iter().find(is_same).and_then(|it| window_of(it, &view)) {
            Some((closer, _)) => window = closer,
            None => break,
        }
    }
    let view = View::Window { window, reach: [REACH; 2], chart };
    let (figure, mut blurs) = painter.look(&view, GAP);
    if is_gap(blur) && blurs.iter().any(|it| is_same(&it)) {
        return None;
    }
    // What runs together across the border of an inset is the outer picture's matter.
    blurs.retain(|blur| !matches!(blur.kind, Kind::Gap { at_border: true, .. }));
    Some((Inset { figure, is_nested: false, window, chart }, blurs))
}

/// At most `limit` insets, and whether they show all. Each blur gets a box or a ring where it is.
pub fn insets(
    painter: &Painter,
    (main, view): (&mut Figure, View),
    blurs: Vec<Blur>,
    limit: usize,
) -> (Vec<Inset>, bool) {
    let (mut insets, mut shows_all) = (Vec::<Inset>::new(), true);
    let mut waiting =
        VecDeque::from_iter(blurs.into_iter().map(|blur| (None::<usize>, view, blur)));
    while let Some((parent, outer, blur)) = waiting.pop_front() {
        let index = insets.len();
        let found = (index < limit).then(|| magnified(painter, &blur, &outer)).flatten();
        let figure = parent.map_or(&mut *main, |parent| &mut insets[parent].figure);
        let [lo, hi] = hull(&blur.points);
        let centre = between(lo, hi, 0.5);
        let Some((inset, inner)) = found else {
            figure.dots.push(Mark::Dot { pen: Pen::Tiny, at: centre });
            shows_all = false;
            continue;
        };
        // The box is never so small that a dot would fill it.
        let half = [0, 1].map(|k| ((hi[k] - lo[k]) / 2.0 + 4.0).max(7.0));
        figure.lenses.push((letter(index), centre, half));
        let own = View::Window { window: inset.window, reach: [REACH; 2], chart: inset.chart };
        waiting.extend(inner.into_iter().map(|blur| (Some(index), own, blur)));
        insets.push(Inset { is_nested: parent.is_some(), ..inset });
    }
    (insets, shows_all)
}

impl Inset {
    /// Its letter above it, and the ranges of its coordinates below.
    fn legend(&self, index: usize, names: &[String]) -> Vec<Mark> {
        let mut title = Text::words(&letter(index));
        if let Some(name) = names.get(self.chart.0) {
            title = title.and_words(", in ").and_maths(&format!("{name} = 1"));
        }
        if self.window.short() != self.window.long() {
            title = title.and_words(", stretched");
        }
        let range = |k: usize| {
            let [centre, half] = [self.window.centre[k], self.window.half[k]]
                .map(|value| decimal(value, self.window.place(k)));
            Text::maths(&format!("{} = {centre} ± {half}", names[self.chart.axes()[k]]))
        };
        let ranges = paragraph(vec![range(0), range(1)], [0.0, -REACH - 11.0]);
        ranges.chain([Mark::label([0.0, REACH + 10.0], title, 0.5)]).collect()
    }
}

/// In centred rows of about this width, downward from `top`.
pub fn rows(
    insets: &[Inset],
    dress: impl Fn(&Figure) -> Vec<Mark>,
    names: &[String],
    [width, top]: Point,
) -> Vec<Mark> {
    let legends = Vec::from_iter(insets.iter().enumerate().map(|(k, it)| it.legend(k, names)));
    let room = |mark: &Mark| if let Mark::Label { text, .. } = mark { text.room() } else { 0.0 };
    let pitch = legends.iter().flatten().map(room).fold(2.0 * REACH + GUTTER, f64::max);
    let most = (((width + 2.0 * GUTTER) / pitch) as usize).max(2);
    let columns = insets.len().div_ceil(insets.len().div_ceil(most).max(1));
    let group = |(k, (inset, legend)): (usize, (&Inset, Vec<Mark>))| {
        let (row, column) = (k / columns, k % columns);
        let count = columns.min(insets.len() - row * columns);
        let x = pitch * (column as f64 - (count - 1) as f64 / 2.0);
        let y = top - 1.75 * LEADING - REACH - row as f64 * (2.0 * REACH + 4.0 * LEADING);
        Mark::group(Group::Inset, dress(&inset.figure).into_iter().chain(legend).collect(), [x, y])
    };
    insets.iter().zip(legends).enumerate().map(group).collect()
}

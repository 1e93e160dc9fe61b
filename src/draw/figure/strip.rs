//! A family of curves, as small pictures along the axis of its parameter.

use super::geometry::{Point, rectangle};
use super::scale::{Painter, RINGS};
use super::scene::{Group, LEADING, Mark, Pen, Scene, paragraph};
use super::style::{Axes, Style};
use super::text::{Text, wrapped};
use super::view::View;
use super::window::Window;
use super::{Curve, Figure, axes, inset};
use crate::{Certificate, Error};

/// In pixels: the side of a panel, the space between two, and the width at which a row is full.
/// Five panels make a row.
const SIDE: u16 = 124;
const GUTTER: f64 = 14.0;
const ROW: f64 = 700.0;
/// Panels share a window if it is at most so many times as large as each would have alone.
const SHARED: f64 = 4.0;

/// One member of a family.
pub struct Panel<'a> {
    /// A verified certificate about a curve, or a few words to stand in its place.
    pub curve: Result<&'a Certificate, String>,
    /// Written at the axis, as mathematics, such as `t = -1/2`.
    pub value: String,
    /// Words under the picture.
    pub caption: String,
    /// It stands at a mark on the axis, and not on an interval.
    pub is_break: bool,
}

/// The least square round the windows, unless some curve would be lost in it.
fn shared(views: &[Option<View>]) -> Option<Window> {
    let window = |view: &Option<View>| match view {
        Some(View::Window { window, .. }) => Some(*window),
        _ => None,
    };
    let windows = Option::<Vec<_>>::from_iter(views.iter().map(window))?;
    let all = Window::hull(&Vec::from_iter(windows.iter().flat_map(Window::corners)));
    let fits = windows.iter().all(|own| all.long() <= SHARED * own.long());
    fits.then_some(Window { half: [all.long(); 2], ..all })
}

/// The figure of each curve, or `None` if it needs a schematic; and whether all have one scale.
fn to_scale(painters: &[Painter], style: &Style, radius: f64) -> (Vec<Option<Figure>>, bool) {
    let draw = |painter: &Painter, view: View| {
        let (mut figure, blurs) = painter.overview(&view);
        if style.is_free() && !blurs.is_empty() {
            return None;
        }
        inset::insets(painter, (&mut figure, view), blurs, 0);
        figure.guides.extend(axes::faint(&view).into_iter().filter(|_| style.axes != Axes::None));
        Some(figure)
    };
    let views = Vec::from_iter(painters.iter().map(|painter| painter.view(radius)));
    let has_one_view =
        style.window.is_some() || views.iter().all(|it| matches!(it, Some(View::Disc { .. })));
    if !has_one_view && let Some(window) = shared(&views) {
        let figures = painters.iter().map(|painter| draw(painter, View::through(window, radius)));
        if let Some(figures) = Option::<Vec<_>>::from_iter(figures) {
            return (figures.into_iter().map(Some).collect(), true);
        }
    }
    let square = |view: View| match view {
        View::Window { window, .. } if !has_one_view => View::through(window.squared(), radius),
        _ => view,
    };
    let figures = painters.iter().zip(views).map(|(painter, view)| draw(painter, square(view?)));
    (figures.collect(), has_one_view)
}

/// The panels from left to right, in rows, over an axis with the name `parameter`.
///
/// The style's size is that of one panel. A panel has no ticks, labels or insets: if it cannot show
/// its curve to scale, it is schematic and says so.
pub fn strip(panels: &[Panel], parameter: &str, style: &Style) -> Result<Scene, Error> {
    let radius = f64::from(style.size.unwrap_or(SIDE)) / 2.0;
    let certificates = panels.iter().filter_map(|panel| panel.curve.as_ref().ok());
    let curves = certificates.map(|it| Curve::new(it)).collect::<Result<Vec<_>, _>>()?;
    let paints = Vec::from_iter(curves.iter().map(|curve| curve.paint(style)));
    let (figures, has_one_scale) = match style.schematic {
        Some(true) => (curves.iter().map(|_| None).collect(), true),
        _ => {
            let painters =
                curves.iter().zip(&paints).map(|(c, it)| Painter::new(c, it, style, false));
            to_scale(&Vec::from_iter(painters), style, radius)
        }
    };
    let has_rings = figures
        .iter()
        .flatten()
        .flat_map(|figure| &figure.dots)
        .any(|dot| matches!(dot, Mark::Dot { pen: Pen::Tiny, .. }));
    let mut pictures = curves.iter().zip(&paints).zip(figures).map(|((curve, paint), figure)| {
        let remark = figure.is_none().then(|| Text::words("(schematic)"));
        let mut figure = figure.unwrap_or_else(|| curve.schematic(style));
        figure.resize(radius);
        (curve.dressed(&figure, paint, style), remark)
    });
    let width = 2.0 * radius + GUTTER / 2.0;
    let mut contents = Vec::new();
    for panel in panels {
        let (marks, remark) = match &panel.curve {
            Ok(_) => pictures.next().expect("each curve has a picture"),
            Err(words) => (stand_in(words, radius), None),
        };
        contents.push((marks, wrapped(&panel.caption, width).into_iter().chain(remark).collect()));
    }
    let notes = (!has_one_scale).then(|| Text::words("Each picture has its own scale"));
    let (marks, reach) = rows(panels, contents, parameter, radius);
    let warnings = has_rings.then(|| Text::words(RINGS));
    let caption = style.caption_of(Vec::from_iter(warnings), Vec::from_iter(notes), 2.0 * reach);
    Ok(Scene { is_sized: style.size.is_some(), ..Scene::new(marks, [0.0; 2], caption) })
}

fn stand_in(words: &str, radius: f64) -> Vec<Mark> {
    let (lines, mut points) = (wrapped(words, 2.0 * radius - 8.0), rectangle([radius; 2]));
    points.push(points[0]);
    let top = [0.0, LEADING * (lines.len() as f64 - 1.0) / 2.0];
    [Mark::Line { pen: Pen::Axis, points }].into_iter().chain(paragraph(lines, top)).collect()
}

/// Each panel has its marks and the lines under them. With half the width of a row.
fn rows(
    panels: &[Panel],
    contents: Vec<(Vec<Mark>, Vec<Text>)>,
    parameter: &str,
    radius: f64,
) -> (Vec<Mark>, f64) {
    let values = Vec::from_iter(panels.iter().map(|panel| Text::maths(&panel.value)));
    let texts = values.iter().chain(contents.iter().flat_map(|(_, lines)| lines));
    let pitch = texts.map(Text::room).fold(2.0 * radius, f64::max) + GUTTER;
    // Rows of about equal length, with at least a break and the intervals beside it.
    let count = panels.len().div_ceil(((ROW / pitch) as usize).max(3)).max(1);
    let columns = panels.len().div_ceil(count).max(1);
    let reach = pitch * columns as f64 / 2.0;
    let (mut marks, mut top) = (Vec::new(), 0.0);
    let mut rest = panels.iter().zip(values).zip(contents).peekable();
    while rest.peek().is_some() {
        let row = Vec::from_iter(rest.by_ref().take(columns));
        let lines = row.iter().map(|(_, (_, lines))| lines.len()).max().unwrap_or(0);
        let level = top - 2.0 * radius - LEADING * (lines as f64 + 1.0);
        let end = pitch * row.len() as f64 - reach;
        marks.extend(axes::arrow(0, [-reach, end], level));
        marks.push(Mark::label([end + 6.0, level], Text::maths(parameter), 0.0));
        for (column, ((panel, value), (mut own, lines))) in row.into_iter().enumerate() {
            let centre: Point = [pitch * (column as f64 + 0.5) - reach, top - radius];
            own.extend(paragraph(lines, [0.0, -radius - 12.0]));
            marks.push(Mark::group(Group::Panel, own, centre));
            let at = [centre[0], level];
            marks.extend(panel.is_break.then_some(Mark::Dot { pen: Pen::Break, at }));
            marks.push(Mark::label([at[0], level - 14.0], value, 0.5));
        }
        top = level - 2.5 * LEADING;
    }
    (marks, reach)
}

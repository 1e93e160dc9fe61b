//! A picture to scale.

use std::collections::HashSet;
use std::f64::consts::PI;

use super::geometry::{Point, circle, distance, distance_to_chord, rectangle};
use super::inset::{Inset, insets};
use super::legible::{Blur, GAP, Kind, blurs};
use super::paint::Paint;
use super::scene::{Mark, Pen};
use super::thin::thinned;
use super::trace::{Place, Tracer};
use super::view::View;
use super::window::Window;
use super::{Curve, Figure, Style};
use crate::draw::count;
use crate::draw::numbers::{exact, float};
use crate::real::Dyadic;

/// Two rows of three.
const INSETS: u16 = 6;
/// With more singular points than this a schematic is metres wide, and more rings hide the curve.
const CROWD: usize = 40;
pub const RINGS: &str = "A ring marks detail that is too small to see";
/// Regions are looked for on a grid with so many points each way.
const GRID: u32 = 64;

/// What draws one curve, in any view.
pub struct Painter<'a> {
    curve: &'a Curve,
    tracer: Tracer<'a>,
    paint: &'a Paint,
    style: &'a Style,
    /// Whether regions are to be named.
    needs_rooms: bool,
}

/// A figure with its insets.
pub struct ToScale {
    pub figure: Figure,
    pub insets: Vec<Inset>,
    pub view: View,
    pub warnings: Vec<String>,
}

impl<'a> Painter<'a> {
    pub fn new(curve: &'a Curve, paint: &'a Paint, style: &'a Style, needs_rooms: bool) -> Self {
        Self { curve, tracer: Tracer::new(curve), paint, style, needs_rooms }
    }

    /// The user's window, the disc, or a window round all features, if floating point can resolve that.
    pub fn view(&self, radius: f64) -> Option<View> {
        let window = match self.style.window {
            Some(window) => window,
            None if self.curve.plane.projective => return Some(View::Disc { radius }),
            None => Window::around(self.curve, &self.tracer, self.paint)?,
        };
        Some(View::through(window, radius))
    }

    /// The figure in a view, and where it misleads if arcs have to be `least` apart.
    pub fn look(&self, view: &View, least: f64) -> (Figure, Vec<Blur>) {
        let (curve, network) = (self.curve, &self.curve.cells.network);
        let mut figure = match *view {
            View::Window { reach, .. } => Figure { border: rectangle(reach), ..Figure::default() },
            View::Disc { radius } => {
                Figure { border: circle([0.0; 2], radius), is_disc: true, ..Figure::default() }
            }
        };
        for (edge, path) in self.tracer.smooth(view).iter().enumerate() {
            figure.arcs.extend(view.pieces(path).into_iter().map(|piece| (edge, piece)));
        }
        for (index, vertex) in network.vertices.iter().enumerate() {
            let at = vertex.cell.and_then(|cell| view.pixel(self.tracer.node(cell)));
            figure.vertices.extend(at.map(|at| (index, at)));
        }
        for (index, point) in curve.located.iter().enumerate() {
            figure.located.extend(view.pixel(point.place).map(|at| (index, at)));
        }
        let blurs = blurs(&figure, network, self.paint, least);
        figure.arcs.iter_mut().for_each(|(_, points)| *points = thinned(points));
        if self.style.cells {
            add_cells(curve, &self.tracer, view, &mut figure);
        }
        if self.style.shade || self.needs_rooms || curve.set.is_some() {
            let clearings = clearings(&figure, self.needs_rooms);
            let room = |&at: &Point| {
                let (_, point) = curve.in_frame(view.place(at))?;
                Some((curve.cells.region_at(&self.tracer.lines, point), at))
            };
            figure.rooms = clearings.iter().filter_map(room).collect();
            let sign = curve.sign_at(view.place(clearings[0]).map(exact));
            figure.reference = (clearings[0], sign);
        }
        (figure, blurs)
    }

    /// Likewise for a whole picture, in which arcs may well draw together on their way out.
    pub fn overview(&self, view: &View) -> (Figure, Vec<Blur>) {
        let (figure, mut blurs) = self.look(view, GAP);
        blurs.retain(|blur| blur.kind != Kind::Gap { at_border: true, is_whole: false });
        (figure, blurs)
    }

    /// `None` if a schematic has to do instead: most edges are blurred, and insets cannot show all.
    pub fn with_insets(&self, mut view: View) -> Option<ToScale> {
        let (mut figure, mut blurs) = self.overview(&view);
        let (limit, dots) =
            (usize::from(self.style.insets.unwrap_or(INSETS)), figure.vertices.len());
        let blurred = HashSet::<&usize>::from_iter(blurs.iter().flat_map(|blur| &blur.edges)).len();
        let edges = (0..self.paint.edges.len()).filter(|&it| self.paint.shows_edge(it)).count();
        let is_lost = self.style.is_free() && 2 * blurred > edges;
        let (must_show_all, mut warnings) = (is_lost && dots <= CROWD, Vec::new());
        if is_lost && blurs.len() > limit {
            if must_show_all {
                return None;
            }
            if let Some(core) = core(&figure, &view) {
                view = core;
                (figure, blurs) = self.overview(&view);
                let outside = dots - figure.vertices.len();
                let words = count(outside, "singular point lies", "singular points lie");
                warnings.extend((outside > 0).then(|| format!("{words} outside this window")));
            }
        }
        if blurs.len() > limit + CROWD / 2 {
            warnings.push("Much detail is too small to see at this scale".into());
            blurs.truncate(self.style.insets.map_or(0, usize::from));
        }
        let (insets, shows_all) = insets(self, (&mut figure, view), blurs, limit);
        warnings.extend((!shows_all).then(|| RINGS.into()));
        // Unless the user asked for them, insets within insets are a maze beside a schematic.
        let is_maze =
            self.style.insets.is_none() && insets.iter().filter(|it| it.is_nested).count() > 1;
        (shows_all && !is_maze || !must_show_all).then_some(ToScale {
            figure,
            insets,
            view,
            warnings,
        })
    }
}

/// A square round the singular points but for a tenth on each side, if that at least doubles the scale.
fn core(figure: &Figure, view: &View) -> Option<View> {
    let View::Window { window, reach, .. } = *view else { return None };
    let [x, y] = [0, 1].map(|k| {
        let mut values = Vec::from_iter(figure.vertices.iter().map(|(_, at)| at[k]));
        values.sort_by(f64::total_cmp);
        [values[values.len() / 10], values[values.len() - 1 - values.len() / 10]]
    });
    let tight = Window::hull(&[0, 1].map(|side| window.point([x[side], y[side]], reach)));
    let core = Window { half: [1.3 * tight.long(); 2], ..tight }.rounded()?;
    (2.0 * core.long() < window.long()).then(|| View::through(core, reach[0].max(reach[1])))
}

/// Points that are far from the arcs and the border, the farthest first: one, or some in each gap.
fn clearings(figure: &Figure, many: bool) -> Vec<Point> {
    let (reach, count) = (figure.reach(), if many { GRID } else { GRID / 4 });
    let chords = Vec::from_iter(figure.chords());
    // The offsets keep the grid off the lines of symmetry, where curves tend to lie.
    let point = |n: u32| {
        let cell = [f64::from(n % count) + 0.47, f64::from(n / count) + 0.56];
        [0, 1].map(|k| reach[k] * (2.0 * cell[k] / f64::from(count) - 1.0))
    };
    let clearance = |at: Point| {
        chords.iter().map(|&chord| distance_to_chord(at, chord)).fold(figure.depth(at), f64::min)
    };
    let mut grid = Vec::from_iter((0..count * count).map(point).map(|at| (clearance(at), at)));
    grid.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut chosen = vec![grid[0]];
    // No label fits where there are less than five pixels.
    for &(room, at) in grid.iter().take_while(|(room, _)| many && *room > 5.0) {
        if chosen.iter().all(|&(other, centre)| distance(at, centre) > other + room / 2.0) {
            chosen.push((room, at));
        }
    }
    chosen.into_iter().map(|(_, at)| at).collect()
}

/// The critical lines, their points, and the frame's line at infinity.
fn add_cells(curve: &Curve, tracer: &Tracer, view: &View, figure: &mut Figure) {
    let column = |k: usize| curve.frame.map(|row| f64::from(row[k]));
    let mut through: Vec<Place> = Vec::from_iter(curve.plane.projective.then(|| column(0)));
    for (index, line) in tracer.lines.iter().enumerate() {
        let height = line.points.first().cloned().unwrap_or(Dyadic::ZERO);
        through.push(tracer.place(&exact(float(&line.sides[0].x)), &height));
        let places = (0..line.points.len())
            .filter_map(|position| view.pixel(tracer.node((index, position))));
        figure.dots.splice(..0, places.map(|at| Mark::Dot { pen: Pen::Corner, at }));
    }
    let unit = |v: Place| v.map(|c| c / distance(v, [0.0; 3]));
    let up = column(1);
    for place in through {
        let path: Vec<Place> = match view {
            View::Window { window, .. } if !curve.plane.projective => {
                // Start near the window, which may be small and far from the curve's lowest point.
                let towards =
                    (0..2).map(|k| (window.centre[k] - place[k]) * unit(up)[k]).sum::<f64>();
                let step = window.long() / 200.0;
                (-500..=500)
                    .map(|t| {
                        [0, 1, 2].map(|k| place[k] + (towards + f64::from(t) * step) * unit(up)[k])
                    })
                    .collect()
            }
            _ => {
                let (up, overlap) = (unit(up), (0..3).map(|k| unit(up)[k] * place[k]).sum::<f64>());
                let across = unit([0, 1, 2].map(|k| place[k] - overlap * up[k]));
                let at =
                    |angle: f64| [0, 1, 2].map(|k| angle.cos() * up[k] + angle.sin() * across[k]);
                (0..=180).map(|degree| at(f64::from(degree) * PI / 180.0)).collect()
            }
        };
        let is_finite = |piece: &Vec<Point>| piece.iter().flatten().all(|c| c.is_finite());
        figure.guides.extend(
            view.pieces(&path)
                .into_iter()
                .filter(is_finite)
                .map(|points| Mark::Line { pen: Pen::Cell, points: thinned(&points) }),
        );
    }
}

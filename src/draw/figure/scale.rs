//! A picture to scale.

use std::f64::consts::PI;

use super::legible::{hides_most, speck};
use super::scene::{Mark, Pen, Point, circle, distance, distance_to_chord, rectangle};
use super::trace::{Place, Tracer};
use super::view::{RADIUS, View};
use super::window::Window;
use super::{Curve, Figure, Style, vertex_dot};
use crate::algebra::Sign;
use crate::draw::numbers::{exact, float};
use crate::real::Dyadic;

/// `None` if a schematic has to do instead.
pub fn figure(curve: &Curve, style: &Style) -> Option<Figure> {
    let (tracer, network) = (Tracer::new(curve), &curve.cells.network);
    let view = match style.window {
        Some(window) => View::Window(window),
        None if curve.plane.projective => View::Disc,
        None => View::Window(Window::around(&tracer, network)?),
    };
    let mut figure = backdrop(&view, curve.plane.polynomial.variables());
    for (edge, path) in tracer.smooth(&view).iter().enumerate() {
        figure.arcs.extend(view.pieces(path).into_iter().map(|piece| (edge, piece)));
    }
    for (index, vertex) in network.vertices.iter().enumerate() {
        let at = vertex.cell.and_then(|cell| view.pixel(tracer.node(cell)));
        figure.dots.extend(at.map(|at| vertex_dot(index, vertex.darts.len(), at)));
    }
    if style.schematic.is_none()
        && style.window.is_none()
        && hides_most(&figure, network.edges.len())
    {
        return None;
    }
    if style.cells {
        add_cells(curve, &tracer, &view, &mut figure);
    }
    let specks: Vec<Point> =
        network.components().iter().filter_map(|part| speck(&figure, &part.edges)).collect();
    figure.caption.extend(
        (!specks.is_empty()).then(|| "A ring marks a component that is too small to see".into()),
    );
    figure.dots.extend(specks.into_iter().map(|at| Mark::Dot { pen: Pen::Tiny, at }));
    figure.reference = reference(curve, &view, &figure);
    Some(figure)
}

fn backdrop(view: &View, names: &[String]) -> Figure {
    let View::Window(window) = view else {
        let axis = |end: Point| Mark::Line { pen: Pen::Axis, points: vec![end, end.map(|c| -c)] };
        return Figure {
            border: circle([0.0; 2], RADIUS),
            is_disc: true,
            guides: vec![
                axis([RADIUS, 0.0]),
                axis([0.0, RADIUS]),
                Mark::label([RADIUS - 8.0, -9.0], &names[0], 1.0),
                Mark::label([6.0, RADIUS - 12.0], &names[1], 0.0),
            ],
            caption: vec![format!(
                "The dashed circle is the line {} = 0; opposite points are the same",
                names[2]
            )],
            ..Figure::default()
        };
    };
    let caption = names.get(2).map(|name| format!("The chart {name} = 1")).into_iter().collect();
    Figure {
        border: rectangle(window.reach()),
        guides: window.axes(names),
        caption,
        ..Figure::default()
    }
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
            View::Window(window) if !curve.plane.projective => {
                let step = window.bound() / 200.0 / distance(up, [0.0; 3]);
                (-500..=500)
                    .map(|t| [0, 1, 2].map(|k| place[k] + f64::from(t) * step * up[k]))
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
                .map(|points| Mark::Line { pen: Pen::Cell, points }),
        );
    }
}

/// A point well away from the arcs, with the exact sign there.
fn reference(curve: &Curve, view: &View, figure: &Figure) -> (Point, Sign) {
    let reach = [0, 1].map(|k| figure.border.iter().map(|point| point[k]).fold(0.0, f64::max));
    let grid = (0..49)
        .map(|n| [n % 7, n / 7])
        .map(|cell| [0, 1].map(|k| reach[k] * (0.21 * f64::from(cell[k]) - 0.62)));
    let clearance = |&at: &Point| {
        let chords = figure.arcs.iter().flat_map(|(_, points)| points.windows(2));
        chords.map(|ends| (100.0 * distance_to_chord(at, [ends[0], ends[1]])) as u64).min()
    };
    let at = grid.max_by_key(clearance).expect("a grid");
    (at, curve.sign_at(view.place(at).map(exact)))
}

//! Pictures of curves and sets in the plane.

mod axes;
mod circles;
mod dress;
mod geometry;
mod inset;
mod labels;
mod layout;
mod legible;
mod paint;
mod pdf;
mod png;
mod radicals;
mod ranks;
mod scale;
mod scene;
mod set;
mod shade;
mod stretch;
mod strip;
mod style;
mod svg;
mod text;
mod thin;
mod tikz;
mod trace;
mod view;
mod window;

use harnack_check::certificate::proof::{self, Proof};
use malachite::base::rounding_modes::RoundingMode;

use super::cells::Cells;
use super::numbers::{self, exact, poly2};
use super::pieces::Product;
use crate::algebra::{Frame, Sign};
use crate::curve::frame::adjugate;
use crate::curve::plane::{Plane, image};
use crate::real::Dyadic;
use crate::{Certificate, Error, Options, Polynomial};
use labels::{Located, Name, located};
use layout::Figure;
use paint::{Paint, tint};
use scale::{Painter, ToScale};
pub use scene::Scene;
use scene::{Mark, bounds};
pub use strip::{Panel, strip};
pub use style::{Axes, Colouring, Labels, Palette, Style};
use text::Text;
use view::View;
pub use window::Window;

/// The longer side of a frame, in pixels.
const SIZE: u16 = 480;
const SCHEMATIC: &str = "Schematic: the same topology, not to scale";

/// A curve, with what relates its cells to the user's plane.
pub(super) struct Curve {
    pub cells: Cells,
    plane: Plane,
    frame: Frame,
    /// If its coefficients are irrational. The plane then has only the names of the coordinates.
    product: Option<Product>,
    /// If it is the curve of the factors of a set.
    set: Option<set::Membership>,
    located: Vec<Located>,
}

impl Curve {
    /// The certificate is about a curve or a set.
    pub fn new(certificate: &Certificate) -> Result<Self, Error> {
        let certificate = &*certificate.without_radicals();
        let options =
            Options { variables: Some(certificate.variables.clone()), ..Options::default() };
        let plane = || Plane::new(&numbers::polynomial(certificate)?, &options);
        let factors = |reduction: &[(proof::Poly2, u32)]| {
            Vec::from_iter(reduction.iter().map(|(f, _)| poly2(f)))
        };
        let rational = |cells, plane, frame| Self {
            cells,
            plane,
            frame,
            product: None,
            set: None,
            located: located(certificate),
        };
        match &certificate.proof {
            Proof::Curve(proof) => {
                let plane = plane()?;
                let f = factors(&proof.reduction).into_iter().reduce(|f, factor| &f * &factor);
                let f = f.unwrap_or_else(|| {
                    plane.form.transformed(plane.polynomial.degree(), &proof.frame)
                });
                let cells = Cells::of_curve(
                    f,
                    &proof.projection,
                    &proof.strips,
                    &proof.lines,
                    plane.projective,
                );
                Ok(rational(cells, plane, proof.frame))
            }
            Proof::Arrangement(proof) => {
                let plane = plane()?;
                let cells = Cells::of_arrangement(
                    factors(&proof.reduction),
                    &proof.frame,
                    plane.projective,
                );
                Ok(rational(cells, plane, proof.frame))
            }
            Proof::Set(proof) => {
                let curves = proof.basis.iter().map(poly2).collect();
                Self::of_set(
                    certificate,
                    Cells::of_arrangement(curves, &proof.frame, false),
                    proof.frame,
                )
            }
            Proof::Radicals(proof) => Self::of_radicals(certificate, proof),
            _ => Err(not_plane()),
        }
    }

    /// That of the polynomial.
    fn sign(&self, strip: usize, sector: usize) -> Sign {
        let [x, y] = self.cells.sample(strip, sector);
        self.sign_at(image(&self.frame, &x, &y))
    }

    /// Likewise, at the user's homogeneous coordinates.
    fn sign_at(&self, point: [Dyadic; 3]) -> Sign {
        match &self.product {
            Some(product) => product.sign_at(&point),
            None => self.plane.sign_at(point),
        }
    }

    /// On which side of the frame's line at infinity a place is, and its coordinates in the frame.
    fn in_frame(&self, place: trace::Place) -> Option<(Sign, [Dyadic; 2])> {
        let [x, y, z] = adjugate(&self.frame).map(|row| {
            let term = |k: usize| &Dyadic::from(i64::from(row[k])) * &exact(place[k]);
            &(&term(0) + &term(1)) + &term(2)
        });
        // Twice the digits that the place has.
        let over_z = |c: Dyadic| match c.sign() {
            0 => c,
            _ => c.divided(&z, c.magnitude() - z.magnitude() - 106, RoundingMode::Nearest),
        };
        (z.sign() != 0).then(|| (z.sign(), [x, y].map(over_z)))
    }

    /// Across an edge of a repeated factor the sign may stay.
    fn changes_sign(&self, edge: usize) -> bool {
        let (strip, position) = self.cells.network.edges[edge].start;
        self.sign(strip, position) != self.sign(strip, position + 1)
    }

    fn schematic(&self, style: &Style) -> Figure {
        match self.cells.network.vertices.is_empty() && !style.cells {
            true => circles::figure(self),
            false => ranks::figure(&self.cells, self.sign(0, 0), style.cells),
        }
    }

    fn is_shaded(&self, style: &Style) -> bool {
        style.shade && self.set.is_none()
    }

    /// The marks of a figure, but for names.
    fn dressed(&self, figure: &Figure, paint: &Paint, style: &Style) -> Vec<Mark> {
        let mut marks = figure.fills(&self.cells.network, paint);
        if self.is_shaded(style) {
            let ((at, sign), colour) = (figure.reference, tint(style.colours.colour(0)));
            marks.extend(shade::area(
                figure,
                |edge| self.changes_sign(edge),
                (at, sign > 0),
                colour,
            ));
        }
        marks.extend(figure.lines_and_dots(paint));
        marks
    }

    /// What a reader needs to know of a picture in this view, or of a schematic.
    fn notes(&self, view: Option<View>, paint: &Paint, names: &[Name], style: &Style) -> Vec<Text> {
        let last = self.plane.polynomial.variables().get(2);
        let mut notes = Vec::from_iter(last.zip(view).map(|(z, view)| {
            match view {
                View::Window { .. } => Text::words("The chart ").and_maths(&format!("{z} = 1")),
                View::Disc { .. } => Text::words("The dashed circle is the line ")
                    .and_maths(&format!("{z} = 0"))
                    .and_words("; opposite points are the same"),
            }
        }));
        let colours = paint.key.map(|key| match key {
            Colouring::Factor => "Coloured by factor",
            _ => "Coloured by component",
        });
        let shade = self.is_shaded(style).then_some("Shaded where the polynomial is positive");
        notes.extend(colours.into_iter().chain(shade).map(Text::words));
        notes.extend(labels::key(names));
        notes
    }

    pub fn draw(&self, style: &Style) -> Scene {
        let (paint, names) = (self.paint(style), self.names(style.labels));
        let (radius, variables) =
            (f64::from(style.size.unwrap_or(SIZE)) / 2.0, self.plane.polynomial.variables());
        let to_scale = || {
            let painter = Painter::new(self, &paint, style, names.iter().any(Name::is_of_region));
            painter.with_insets(painter.view(radius)?)
        };
        let (view, mut figure, insets, warnings) =
            match (style.schematic != Some(true)).then(to_scale).flatten() {
                Some(ToScale { mut figure, insets, view, warnings }) => {
                    figure.guides.splice(..0, axes::marks(&view, variables, style.axes));
                    (Some(view), figure, insets, warnings)
                }
                None => {
                    let mut figure = self.schematic(style);
                    if style.size.is_some() {
                        figure.resize(radius);
                    }
                    (None, figure, Vec::new(), vec![SCHEMATIC.into()])
                }
            };
        figure.is_bare = style.axes != Axes::Frame;
        let located = if style.labels == Labels::None { &[] } else { &self.located[..] };
        let dress = |figure: &Figure| {
            [self.dressed(figure, &paint, style), labels::placed(figure, &names, located)].concat()
        };
        let (mut marks, reach) = (dress(&figure), figure.reach());
        marks.extend(figure.matched_ends().into_iter().filter(|_| style.labels != Labels::None));
        let [[_, bottom], _] = bounds(&marks, reach);
        marks.extend(inset::rows(&insets, dress, variables, [2.0 * reach[0], bottom]));
        let notes = self.notes(view, &paint, &names, style);
        let warnings = warnings.iter().map(|line| Text::words(line)).collect();
        let caption = style.caption_of(warnings, notes, 2.0 * reach[0]);
        Scene { is_sized: style.size.is_some(), ..Scene::new(marks, reach, caption) }
    }
}

fn not_plane() -> Error {
    Error::Input("only a curve or a set in the plane has such a picture".into())
}

/// A plane that has only the names of the coordinates.
fn named_plane(names: &[String]) -> Result<Plane, Error> {
    let one = Polynomial::new(names.to_vec(), [([0; 3], 1.into())]);
    Plane::new(&one, &Options { variables: Some(names.to_vec()), ..Options::default() })
}

/// The picture of a certificate about a curve or a set.
pub fn plot(certificate: &Certificate, style: &Style) -> Result<Scene, Error> {
    Ok(Curve::new(certificate)?.draw(style))
}

/// The cells of a surface's projection curve.
pub(super) fn projection(cells: &Cells) -> Scene {
    let figure = ranks::figure(cells, 1, true);
    let marks =
        figure.lines_and_dots(&Paint::of_curve(&cells.network, |_| Palette::default().colour(0)));
    Scene::new(marks, figure.reach(), vec![Text::words("The projection curve, schematic")])
}

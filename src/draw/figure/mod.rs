//! Pictures of curves and sets in the plane.

mod circles;
mod legible;
mod png;
mod ranks;
mod scale;
mod scene;
mod set;
mod shade;
mod stretch;
mod svg;
mod thin;
mod tikz;
mod trace;
mod view;
mod window;

use harnack_check::certificate::proof::{self, Proof};

use super::cells::Cells;
use super::numbers::{self, poly2};
use crate::algebra::{Frame, Sign};
use crate::curve::plane::Plane;
use crate::real::Dyadic;
use crate::{Certificate, Error, Options};
pub use scene::Scene;
use scene::{Mark, Pen, Point};
pub use window::Window;

/// How a curve is drawn.
#[derive(Clone, Default)]
pub struct Style {
    pub window: Option<Window>,
    /// By default, if a picture to scale would hide most of the curve.
    pub schematic: Option<bool>,
    pub cells: bool,
    pub shade: bool,
}

/// A curve, with what relates its cells to the user's plane.
pub(super) struct Curve {
    pub cells: Cells,
    plane: Plane,
    frame: Frame,
    /// If it is the curve of the factors of a set.
    set: Option<set::Membership>,
}

/// A layout of the curve, before it is dressed.
#[derive(Default)]
struct Figure {
    /// Counterclockwise, round the origin.
    border: Vec<Point>,
    /// The border is a circle, whose opposite points are the same.
    is_disc: bool,
    /// Pieces of edges, each with the position of its edge.
    arcs: Vec<(usize, Vec<Point>)>,
    /// Under the arcs, and over them.
    guides: Vec<Mark>,
    dots: Vec<Mark>,
    /// A point off the curve, and the polynomial's sign there.
    reference: (Point, Sign),
    caption: Vec<String>,
}

impl Curve {
    /// The certificate is about a curve or a set.
    pub fn new(certificate: &Certificate) -> Result<Self, Error> {
        let options =
            Options { variables: Some(certificate.variables.clone()), ..Options::default() };
        let plane = || Plane::new(&numbers::polynomial(certificate)?, &options);
        let factors = |reduction: &[(proof::Poly2, u32)]| {
            Vec::from_iter(reduction.iter().map(|(f, _)| poly2(f)))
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
                Ok(Self { cells, plane, frame: proof.frame, set: None })
            }
            Proof::Arrangement(proof) => {
                let plane = plane()?;
                let cells = Cells::of_arrangement(
                    factors(&proof.reduction),
                    &proof.frame,
                    plane.projective,
                );
                Ok(Self { cells, plane, frame: proof.frame, set: None })
            }
            Proof::Set(proof) => Self::of_set(certificate, proof, &options),
            _ => unreachable!("only curves and sets are plotted"),
        }
    }

    /// It is positive where the picture may be shaded.
    fn sign(&self, strip: usize, sector: usize) -> Sign {
        let diagram = &self.cells.diagram;
        match &self.set {
            Some(set) => set.sign(diagram.region_of_sector[diagram.sectors(strip).start + sector]),
            None => self.plane.sign_at_frame(&self.frame, &self.cells.sample(strip, sector)),
        }
    }

    /// Likewise at a point in the user's coordinates.
    fn sign_at(&self, point: [Dyadic; 3]) -> Sign {
        match &self.set {
            Some(set) => set.sign_at(self, &point),
            None => self.plane.sign_at(point),
        }
    }

    /// Across an edge of a repeated factor the sign may stay.
    fn changes_sign(&self, edge: usize) -> bool {
        let (strip, position) = self.cells.network.edges[edge].start;
        self.sign(strip, position) != self.sign(strip, position + 1)
    }

    fn schematic(&self, style: &Style) -> Figure {
        let mut figure = match self.cells.network.vertices.is_empty() && !style.cells {
            true => circles::figure(self),
            false => ranks::figure(&self.cells, self.sign(0, 0), style.cells),
        };
        figure.caption.push("Schematic: the same topology, not to scale".into());
        figure
    }

    pub fn draw(&self, style: &Style) -> Scene {
        let to_scale =
            (style.schematic != Some(true)).then(|| scale::figure(self, style)).flatten();
        let mut figure = to_scale.unwrap_or_else(|| self.schematic(style));
        let is_shaded = style.shade || self.set.is_some();
        let shading = is_shaded.then(|| shade::positive(&figure, |edge| self.changes_sign(edge)));
        figure
            .caption
            .extend(style.shade.then(|| "Shaded where the polynomial is positive".into()));
        let mut scene = figure.dress(shading);
        self.restyle(&mut scene);
        scene
    }
}

/// The picture of a certificate about a curve or a set.
pub fn plot(certificate: &Certificate, style: &Style) -> Result<Scene, Error> {
    let curve = Curve::new(certificate)?;
    Ok(curve.draw(&Style { shade: style.shade && curve.set.is_none(), ..*style }))
}

impl Scene {
    /// The contents of a file with this ending: SVG, PNG, or else TikZ.
    pub fn file(&self, ending: &str) -> Vec<u8> {
        match ending {
            "svg" => self.svg().into(),
            "png" => self.png(),
            _ => self.tikz().into(),
        }
    }
}

/// The cells of a surface's projection curve.
pub(super) fn projection(cells: &Cells) -> Scene {
    let mut figure = ranks::figure(cells, 1, true);
    figure.caption.push("The projection curve, schematic".into());
    figure.dress(None)
}

fn vertex_dot(vertex: usize, branches: usize, at: Point) -> Mark {
    Mark::Dot { pen: if branches == 0 { Pen::Isolated(vertex) } else { Pen::Singular(vertex) }, at }
}

impl Figure {
    fn dress(self, shading: Option<Mark>) -> Scene {
        let mut marks = Vec::from_iter(shading);
        let mut outline = self.border.clone();
        outline.push(outline[0]);
        marks.push(Mark::Line {
            pen: if self.is_disc { Pen::Infinity } else { Pen::Border },
            points: outline,
        });
        if self.is_disc {
            marks.extend(self.matched_ends());
        }
        marks.extend(self.guides);
        marks.extend(
            self.arcs.into_iter().map(|(edge, points)| Mark::Line { pen: Pen::Edge(edge), points }),
        );
        marks.extend(self.dots);
        let corner = |k: usize| self.border.iter().map(|point| point[k]).fold(0.0, f64::max);
        Scene::new(marks, [corner(0), corner(1)], self.is_disc, self.caption)
    }

    /// The same number at both ends of each diameter that the curve reaches.
    fn matched_ends(&self) -> Vec<Mark> {
        let radius = scene::length(self.border[0]);
        let ends = self.arcs.iter().flat_map(|(_, points)| [points[0], points[points.len() - 1]]);
        let half_turn = std::f64::consts::PI;
        let on_border = ends.filter(|&end| scene::length(end) > radius - 0.01);
        let mut angles: Vec<f64> =
            on_border.map(|[x, y]| (y.atan2(x) + 0.001).rem_euclid(half_turn)).collect();
        angles.sort_by(f64::total_cmp);
        angles.dedup_by(|a, b| (*a - *b) * radius < 12.0);
        if angles.len() > 1 && (angles[0] + half_turn - angles[angles.len() - 1]) * radius < 12.0 {
            angles.pop();
        }
        let label = |(index, angle): (usize, &f64)| {
            [*angle, angle + half_turn].map(|angle| {
                Mark::label(scene::polar(radius + 12.0, angle), (index + 1).to_string(), 0.5)
            })
        };
        angles.iter().enumerate().flat_map(label).collect()
    }
}

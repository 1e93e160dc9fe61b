//! The pictures and meshes of a certified surface.

mod notes;
mod singular;

use tiny_skia::Pixmap;

use super::files::{Drawn, STL, Style, is_mesh};
use super::vector::{Point, middle, reach};
use super::{Ball, Cut, Equation, Landmarks, Scene, Sheet, View};
use crate::claim::surface::Surface;
use crate::curve::frame::adjugate;
use crate::draw::mesh::{self, Cylinders, Mesh, Wires};
use crate::{Certificate, Claim, Error};
use singular::Singularities;

/// A bounded component within this fraction of the cut's radius is about a pixel, and is drawn as a dot.
const SPECK: f64 = 0.004;

/// A surface with its cut.
struct Subject<'a> {
    claim: &'a Surface,
    /// Its factors, which are irreducible if they are rational. Apart, they cross cleanly and can differ in colour.
    factors: Vec<Equation>,
    /// A polyline for each segment of the wireframe that is not cut.
    wires: Vec<Vec<Point>>,
    singularities: Singularities,
    /// For each bounded component, points that are spread over it.
    bodies: Vec<Vec<Point>>,
    landmarks: Landmarks,
    cut: Cut,
    /// `None` if no sheet can be seen.
    view: Option<View>,
}

/// See [`super::files()`].
pub fn files(
    certificate: &Certificate,
    endings: &[String],
    style: &Style,
    summary: &str,
) -> Result<Drawn, Error> {
    let has_page = endings.iter().any(|ending| ending.starts_with("htm"));
    let is_cut = style.cut.is_some() || !endings.iter().all(|it| is_mesh(it));
    let ball = style.cut.unwrap_or(Ball::Auto);
    // It may be declined, which should come before other work.
    let has_mesh = endings.iter().any(|it| is_mesh(it));
    let uncut = (has_mesh && style.cut.is_none()).then(|| Mesh::new(certificate, style.resolution));
    let uncut = uncut.transpose()?;
    let subject = is_cut.then(|| Subject::new(certificate, ball, has_page)).transpose()?;
    let cut = || Some(subject.as_ref().filter(|_| has_mesh)?.scene(true).mesh(style.resolution));
    let mesh = uncut.or_else(cut).unwrap_or_default();
    let mut notes = subject.as_ref().map_or(Vec::new(), |subject| subject.notes(ball));
    let is_bare = || match subject.as_ref().filter(|_| style.cut.is_some()) {
        Some(subject) => subject.singularities.has_bare_parts(),
        None => mesh.has_bare_parts(),
    };
    if endings.iter().any(|ending| ending == "stl") && is_bare() {
        notes.push(STL.into());
    }
    let file = |ending: &String| match subject.as_ref().filter(|_| !is_mesh(ending)) {
        Some(subject) if ending == "png" => {
            let picture = subject.scene(false).picture(&subject.view(style.view), style.pixels);
            picture.encode_png().expect("it is written to memory")
        }
        Some(subject) => subject
            .scene(true)
            .page(&subject.view(style.view), style.resolution, summary, &subject.wires)
            .into(),
        None => mesh.file(ending),
    };
    Ok(Drawn { files: endings.iter().map(file).collect(), notes })
}

/// A square picture of a surface in the automatic ball.
pub fn picture(certificate: &Certificate, pixels: u32) -> Result<Pixmap, Error> {
    let subject = Subject::new(certificate, Ball::Auto, false)?;
    Ok(subject.scene(false).picture(&subject.view(None), pixels))
}

fn sheets(factors: &[Equation], cut: Cut) -> Scene<'static> {
    let sheet = |(paint, f): (usize, &Equation)| Sheet::solid(f.clone().outward(&cut), paint);
    let sheets = factors.iter().enumerate().map(sheet).collect();
    Scene { cut, sheets, curves: Vec::new(), dots: Vec::new() }
}

impl<'a> Subject<'a> {
    fn new(certificate: &'a Certificate, ball: Ball, all_wires: bool) -> Result<Self, Error> {
        let (Claim::Surface(claim), Some(cylinders)) =
            (&certificate.result, Cylinders::new(certificate))
        else {
            return Err(Error::Input("the certificate is not about a surface".into()));
        };
        let (f, frame) = (cylinders.reduced(certificate)?, cylinders.frame());
        let is_empty = claim.components.is_empty();
        let cells = (!is_empty).then(|| cylinders.plane());
        let tracer = cells.as_ref().map(|cells| Wires::new(cells, &f, claim, &cylinders));
        let rough = tracer.as_ref().map_or(Vec::new(), Wires::paths);
        let singularities = Singularities::new(claim);

        let factors = if is_empty { Vec::new() } else { cylinders.factors(&f) };
        let factors = Vec::from_iter(factors.iter().map(|factor| {
            // The inverse of the frame is its adjugate over its determinant.
            let moved = factor.transformed(&adjugate(&frame));
            Equation::from_integers(&moved).stretched(mesh::determinant(&frame))
        }));

        let mut bodies = vec![Vec::new(); claim.components.len()];
        for (path, segment) in rough.iter().zip(&claim.segments) {
            bodies[segment.component].extend(path);
        }
        claim.points.iter().for_each(|point| bodies[point.component].push(singular::place(point)));
        let seeds = [tracer.as_ref().map_or(Vec::new(), Wires::samples), bodies.concat()].concat();
        let bounded = bodies.into_iter().zip(&claim.components).filter(|(_, it)| it.bounded);
        let bodies = Vec::from_iter(bounded.map(|(body, _)| body));
        let points = [singularities.features(claim, &rough), bodies.concat()].concat();
        let has_decimals = !singularities.special.is_empty();
        let landmarks = Landmarks {
            points,
            seeds,
            error: if has_decimals { 10f64.powf(-f64::from(cylinders.digits())) } else { 0.0 },
            is_bounded: claim.components.iter().all(|component| component.bounded),
            is_contractible: claim.betti == [1, 0, 0],
        };
        let cut = match ball {
            Ball::Auto => landmarks.ball(&factors)?,
            Ball::Given(cut) => cut,
        };
        let view = sheets(&factors, cut).best_view();
        let is_wanted =
            |segment: usize| all_wires || view.is_none() || claim.segments[segment].singular;
        let wires = tracer.map_or(Vec::new(), |tracer| tracer.refined(&cut, is_wanted).paths());
        Ok(Self { claim, factors, wires, singularities, bodies, landmarks, cut, view })
    }

    fn view(&self, given: Option<View>) -> View {
        given.or(self.view).unwrap_or_default()
    }

    /// The middles of the components that are too small to see, other than points.
    fn specks(&self) -> impl Iterator<Item = Point> {
        self.bodies.iter().filter(|body| body.len() > 1).filter_map(|body| {
            middle(body)
                .filter(|&at| reach(at, body) < SPECK * self.cut.radius && self.cut.holds(at))
        })
    }

    /// Rays show the singular points of a sheet as they are. Triangles do not, so there they are `marked`.
    fn scene(&self, marked: bool) -> Scene<'static> {
        let Singularities { special, is_bare, .. } = &self.singularities;
        // Sheets that are too thin for the rays are close to their wireframe.
        let is_drawn = |&k: &usize| {
            self.view.is_none() || self.claim.segments[k].singular && (marked || is_bare[k])
        };
        let curves = (0..self.wires.len()).filter(is_drawn).map(|k| self.wires[k].clone());
        let points = special.iter().map(|&index| &self.claim.points[index]);
        let points =
            points.filter(|it| marked || self.claim.components[it.component].dimension == 0);
        Scene {
            curves: curves.collect(),
            dots: points.map(singular::place).chain(self.specks()).collect(),
            ..sheets(&self.factors, self.cut)
        }
    }
}

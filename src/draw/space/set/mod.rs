//! The pictures and meshes of a certified set in space.

mod boundary;
mod curves;
mod extent;
mod notes;

use harnack_check::certificate::proof::Proof;

use super::files::{Drawn, STL, Style, is_mesh};
use super::locus::STEP;
use super::vector::{Point, distance};
use super::{Ball, Cut, Equation, Scene, Sheet};
use crate::claim::Coordinate;
use crate::claim::set::Set;
use crate::set::{Factors, Products};
use crate::{Certificate, Error, Formula, Reader};
use boundary::Signs;
use curves::Curves;

/// More faint surfaces than this would hide the curve that they are to explain.
const FAINT: usize = 3;

/// A formula as a condition on the signs of its irreducible factors.
struct Subject<'a> {
    claim: &'a Set,
    formula: Formula,
    products: Products,
    factors: Vec<Equation>,
    /// One for each component.
    samples: Vec<Point>,
    /// Those of the graph of a curve.
    vertices: Vec<Point>,
}

/// The part of a set that is in a cut.
struct Part<'a> {
    signs: Signs<'a>,
    curves: Curves,
}

/// See [`super::files()`].
pub fn files(
    certificate: &Certificate,
    claim: &Set,
    endings: &[String],
    style: &Style,
    summary: &str,
) -> Result<Drawn, Error> {
    let subject = Subject::new(certificate, claim)?;
    let part = match style.cut {
        Some(Ball::Given(cut)) => subject.part(cut),
        _ => subject.framed()?,
    };
    let (scene, picture) = (part.scene(), part.with_surfaces());
    let seen = scene.best_view();
    let view = style.view.or(seen).unwrap_or_else(|| part.curves.best_view());
    let mesh = endings.iter().any(|it| is_mesh(it)).then(|| scene.mesh(style.resolution));
    let mut notes = part.notes(&scene, seen.is_some());
    if endings.iter().any(|it| it == "stl") && mesh.as_ref().is_some_and(|it| it.has_bare_parts()) {
        notes.push(STL.into());
    }
    let file = |ending: &String| match mesh.as_ref().filter(|_| is_mesh(ending)) {
        Some(mesh) => mesh.file(ending),
        None if ending == "png" => {
            picture.picture(&view, style.pixels).encode_png().expect("it is written to memory")
        }
        None => picture.page(&view, style.resolution, summary, &[]).into(),
    };
    Ok(Drawn { files: endings.iter().map(file).collect(), notes })
}

/// See [`super::picture`].
pub fn picture(
    certificate: &Certificate,
    claim: &Set,
    pixels: u32,
) -> Result<tiny_skia::Pixmap, Error> {
    let subject = Subject::new(certificate, claim)?;
    let part = subject.framed()?;
    let scene = part.with_surfaces();
    Ok(scene.picture(&scene.best_view().unwrap_or_else(|| part.curves.best_view()), pixels))
}

fn place(coordinates: &[Coordinate]) -> Point {
    // Squares must not overflow.
    [0, 1, 2]
        .map(|k| coordinates[k].decimal.parse::<f64>().expect("a decimal").clamp(-1e100, 1e100))
}

impl<'a> Subject<'a> {
    fn new(certificate: &Certificate, claim: &'a Set) -> Result<Self, Error> {
        let Proof::Space(proof) = &certificate.proof else {
            return Err(Error::Input(
                "a set in the plane has no picture in space, and no mesh".into(),
            ));
        };
        if proof.digits < 6 {
            return Err(Error::Input(
                "a picture in space takes its points from the result, and so needs 6 digits or more".into(),
            ));
        }
        let names = &certificate.variables;
        let reader = Reader { variables: names.clone(), ..Reader::default() };
        let formula = reader.read_formula(&certificate.polynomial)?.in_space(Some(names))?;
        let Factors { elements, products, .. } = Factors::new(&formula)?;
        let vertices = claim.graph.iter().flat_map(|graph| &graph.vertices);
        Ok(Self {
            claim,
            products,
            factors: elements.iter().map(Equation::from_integers).collect(),
            samples: claim.components.iter().map(|it| place(&it.sample)).collect(),
            vertices: vertices.map(|it| place(&it.coordinates)).collect(),
            formula,
        })
    }

    fn part(&self, cut: Cut) -> Part<'_> {
        let signs = Signs::new(self, cut);
        Part { curves: Curves::new(&signs), signs }
    }
}

impl Part<'_> {
    /// The samples of the components that are points, or curves too small to trace.
    fn dots(&self) -> Vec<Point> {
        let Signs { subject, cut, .. } = self.signs;
        let is_traced = |at: Point| {
            self.curves.paths.iter().flatten().any(|&it| distance(it, cut.local(at)) < 2.0 * STEP)
        };
        let samples = subject.samples.iter().zip(&subject.claim.components);
        let dots =
            samples.filter(|(at, it)| it.dimension == 0 || it.dimension == 1 && !is_traced(**at));
        dots.map(|(&at, _)| at).collect()
    }

    fn scene(&self) -> Scene<'_> {
        let cut = self.signs.cut;
        let global = |path: &Vec<Point>| path.iter().map(|&at| cut.global(at)).collect();
        let curves = self.curves.paths.iter().map(global).collect();
        Scene { cut, sheets: self.signs.sheets(), curves, dots: self.dots() }
    }

    /// A curve gets the surfaces that meet in it.
    fn with_surfaces(&self) -> Scene<'_> {
        let (subject, mut scene) = (self.signs.subject, self.scene());
        if subject.claim.dimension == 1 && self.curves.surfaces.len() <= FAINT {
            scene.sheets.extend(self.curves.surfaces.iter().enumerate().map(|(paint, &k)| Sheet {
                faint: true,
                ..Sheet::solid(subject.factors[k].clone().outward(&scene.cut), paint)
            }));
        }
        scene
    }
}

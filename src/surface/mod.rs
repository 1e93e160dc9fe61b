//! From a polynomial to the certificate of its surface. The rules are those of `certificates/surfaces.md`.

mod chains;
mod column;
mod coordinates;
mod discriminant;
mod frame;
mod homology;
pub(crate) mod sections;
mod singular;
mod vertex;
mod wireframe;

use harnack_check::certificate::proof::Proof;
use harnack_check::certificate::surface::Surface;
use harnack_check::certificate::surface_proof::SurfaceProof;

use crate::algebra::{Frame, Poly3};
use crate::curve::arrangement::Arrangement;
use crate::curve::components::projections;
use crate::curve::frame::IDENTITY;
use crate::curve::gcds::Gcds;
use crate::curve::witness;
use crate::real::Dyadic;
use crate::real::stack::Probe;
use crate::{Certificate, Claim, Error, Options, Polynomial};
use chains::Chains;
use column::Lifter;
use frame::Framed;
use sections::Sections;

/// The topology of the real zeros of a polynomial in 3-space, with a proof that is yet to be
/// [verified](crate::verify).
///
/// ```
/// # use harnack::Claim;
/// let torus = "(x^2 + y^2 + z^2 + 3)^2 - 16*(x^2 + y^2)".parse()?;
/// let certificate = harnack::surface(&torus, &Default::default())?;
/// harnack::verify(&certificate)?;
/// let Claim::Surface(surface) = &certificate.result else { unreachable!() };
/// assert_eq!((surface.betti, surface.components[0].genus), ([1, 2, 1], Some(1)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn surface(polynomial: &Polynomial, options: &Options) -> Result<Certificate, Error> {
    options.check()?;
    let polynomial = polynomial.in_space(options.variables.as_deref(), 3)?;
    let given = Poly3::from_terms(polynomial.integer_terms());
    let (surface, proof) = options.watch.run(|| solve(&given, options, &()))?;
    Ok(witness::certificate(
        &polynomial,
        polynomial.variables(),
        Claim::Surface(surface),
        Proof::Surface(proof),
    ))
}

pub fn solve(given: &Poly3, options: &Options, observer: &dyn Observer) -> (Surface, SurfaceProof) {
    let options = Options { thom: false, ..options.clone() };
    let framed = Framed::choose(given);
    let (f, curves) = (&framed.f, framed.discriminant.iter().map(|(g, _)| g));
    let gcds = Vec::from_iter(curves.clone().map(|g| Gcds::new(g, &IDENTITY)));
    let mut plane = Arrangement::new(&gcds, projections(curves), &options);
    let diagram = plane.diagram(false);
    let network = diagram.network(|shape| shape.singular);

    let chains = Chains::new(f);
    let lifter = Lifter { framed: &framed, chains: &chains, digits: options.digits, observer };
    let sections = Sections::new(&lifter, &plane, &diagram, &network, &options);
    let vertices = vertex::lift_all(&lifter, &mut plane, &diagram, &network, &sections);
    let ends = lifter.ends(&plane, &diagram, &network, &sections);
    let surface = homology::surface(wireframe::Wireframe::new(
        &diagram, &network, &sections, &vertices, &ends,
    ));

    let mut registries = plane.registries();
    let lifts = vertices.iter().map(|vertex| vertex.witness(&mut registries)).collect();
    // One curve needs no arrangement, and so has a proof of version 1.
    let mut arrangement = Some(plane.witness(registries, options.witness));
    let plane = arrangement.take_if(|it| it.curves.len() == 1).map(|mut it| it.curves.remove(0));
    let poly3 = |f: &Poly3| f.iter().map(witness::poly2).collect();
    let proof = SurfaceProof {
        frame: framed.frame,
        reduction: framed.reduction.iter().map(|(factor, e)| (poly3(factor), *e)).collect(),
        constant: witness::int(&framed.constant),
        discriminant: framed
            .discriminant
            .iter()
            .map(|(factor, e)| (witness::poly2(factor), *e))
            .collect(),
        chains: chains.witnesses(&sections, &vertices),
        plane,
        arrangement,
        sections: sections.witnesses,
        vertices: lifts,
        enclosures: vertices
            .iter()
            .map(|vertex| &vertex.enclosure)
            .chain(ends.iter().map(|end| &end.placed.enclosure))
            .flatten()
            .cloned()
            .collect(),
        ends: ends.into_iter().map(|end| end.column).collect(),
        digits: options.digits,
    };
    (surface, proof)
}

/// Where a point lies; segments come first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Position {
    /// A strip, and a line and a box of its section.
    Segment(usize, usize, usize),
    /// A line and a box of the projection curve, and a point above it.
    Vertex(usize, usize, usize),
}

/// Is shown the points of the sections off the surface, their singular points, and the vertices.
pub trait Observer: Sync {
    fn sample(&self, _frame: &Frame, _point: [Dyadic; 3]) {}

    fn point(&self, _frame: &Frame, _site: Position, _probe: &mut dyn Probe) {}
}

impl Observer for () {}

//! From a polynomial to the certificate of its surface. The rules are those of `certificates/surfaces.md`.

pub(crate) mod chains;
pub(crate) mod column;
pub(crate) mod coordinates;
pub(crate) mod discriminant;
pub(crate) mod frame;
pub(crate) mod homology;
pub(crate) mod lift;
pub(crate) mod packing;
pub(crate) mod points;
pub(crate) mod sections;
pub(crate) mod singular;
pub(crate) mod site;
pub(crate) mod vanishing;
pub(crate) mod vertex;
pub(crate) mod wireframe;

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
use chains::{Chain, Uses};
use coordinates::Coordinates;
use frame::Framed;
use sections::List;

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
    if let Some(radicals) = polynomial.radicals() {
        return crate::radicals::surface(&polynomial, radicals, options);
    }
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

    let powers = framed.discriminant.iter().map(|(g, e)| (g, *e)).collect();
    let list =
        List { surfaces: std::slice::from_ref(f), discriminants: vec![(&framed.constant, powers)] };
    let begins =
        |strip| strip == 0 || network.edges.binary_search_by_key(&strip, |it| it.start.0).is_ok();
    let visit = |strip: usize, section: &mut Arrangement| {
        observe(observer, &framed.frame, (strip, &plane.strips[strip].x), section);
    };
    let sections = list.sections((&plane, &diagram, &network), begins, |_| true, visit, &options);

    let chains = Chain::gradient(0, f);
    let lifted = column::Surface::new(0, f, &chains, &sections);
    let coordinates = Coordinates { frame: &framed.frame, f: Some(f), digits: options.digits };
    let known = points::Known {
        surface: &lifted,
        coordinates,
        network: &network,
        sections: &sections,
        observer,
    };
    let alone = gcds.len() == 1;
    let vertices = vertex::lift_lines(
        (&mut plane, alone),
        &diagram,
        &network,
        |_| true,
        |own| known.points(own),
    );
    let ends = known.ends(&plane, &diagram);
    let surface = homology::surface(wireframe::Wireframe::new(
        &diagram, &network, &sections, &vertices, &ends,
    ));

    let (mut registries, mut uses) = (plane.registries(), Uses::default());
    lifted.note(&mut uses);
    let lifts = vertices.iter().map(|vertex| vertex.witness(&mut registries, &mut uses)).collect();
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
        chains: chains.each_ref().map(|chain| chain.witness(&uses)),
        plane,
        arrangement,
        sections: sections.witnesses.into_iter().map(|section| section?.curves.pop()).collect(),
        vertices: lifts,
        enclosures: vertices
            .iter()
            .map(|vertex| &vertex.placed.enclosure)
            .chain(ends.iter().map(|end| &end.placed.enclosure))
            .flatten()
            .cloned()
            .collect(),
        ends: ends.into_iter().map(|end| end.column).collect(),
        digits: options.digits,
    };
    (surface, proof)
}

/// Shows the samples and the singular points of the section over a strip, which has this x.
fn observe(
    observer: &dyn Observer,
    frame: &Frame,
    (strip, x): (usize, &Dyadic),
    section: &mut Arrangement,
) {
    section.curves[0].samples().for_each(|[y, z]| observer.sample(frame, [x.clone(), y, z]));
    for (index, line) in section.lines.iter_mut().enumerate() {
        line.critical[0].line.probe_singular_points(std::slice::from_ref(x), |position, probe| {
            observer.point(frame, Position::Segment(strip, index, position), probe);
        });
    }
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

//! From a polynomial to the certificate of its plane curve. The rules are those of `certificates/core.md`.

pub(crate) mod arrangement;
mod classes;
pub(crate) mod components;
pub(crate) mod coordinates;
pub(crate) mod critical;
pub(crate) mod decomposition;
pub(crate) mod diagram;
pub(crate) mod euler;
mod fold;
pub(crate) mod frame;
pub(crate) mod gcds;
mod graph;
pub(crate) mod line;
pub(crate) mod locate;
pub(crate) mod network;
mod notation;
pub(crate) mod numbers;
pub(crate) mod plane;
pub(crate) mod projection;
mod roy;
mod singularity;
pub(crate) mod strip;
pub(crate) mod witness;

pub use graph::embedded_graph;
use harnack_check::certificate::arrangement_proof::ArrangementProof;
use harnack_check::certificate::claim::{Claim, Curve, SingularPoint, Thom};
use harnack_check::certificate::factor_proof::FactorProof;
use harnack_check::certificate::factorization::Labels;
use harnack_check::certificate::proof::{CurveProof, Proof, Roy};
use malachite::Rational;

use crate::algebra::{Poly2, Sign};
use crate::{Certificate, Options};
use arrangement::Arrangement;
use classes::Class;
use coordinates::Coordinates;
use diagram::Diagram;
use euler::Euler;
use frame::Framed;
use network::Network;
use numbers::Numbers;
use plane::Plane;

/// A curve whose cells are known, and whose witnesses can still be sharpened.
pub struct Solution<'a> {
    plane: &'a Plane,
    framed: &'a Framed,
    /// The curves of the arrangement, with their exponents if there are several.
    components: &'a [(Poly2, u32)],
    pub arrangement: Arrangement<'a>,
    coordinates: Coordinates,
    /// Of the singular points, if they were asked for.
    classes: Option<Vec<Class>>,
    pub diagram: Diagram,
    pub network: Network,
}

/// The fields of the result that the cells give. `sample` has a point and the sign there, for a strip
/// and a sector.
pub fn described(
    diagram: &Diagram,
    network: &Network,
    euler: &Euler,
    singular: Vec<SingularPoint>,
    sample: impl Fn(usize, usize) -> (Vec<String>, Sign),
) -> Curve {
    let mut half_branches = Vec::from_iter(singular.iter().map(|point| point.half_branches));
    half_branches.sort_unstable();
    Curve {
        nonsingular: half_branches.is_empty(),
        r#type: match diagram.projective {
            true => half_branches.is_empty().then(|| euler.viro()),
            false => Some(notation::affine_type(diagram)),
        },
        components: network.components().len(),
        regions: diagram.regions,
        ends: (!diagram.projective).then(|| diagram.ends()),
        singular: half_branches,
        graph: graph::graph(diagram, network, singular, sample),
        defining_polynomials: Vec::new(),
        factors: None,
        located: Vec::new(),
        thom: None,
    }
}

impl<'a> Solution<'a> {
    /// `None` if the singular points are to be classified, and that needs another frame.
    pub fn new(
        plane: &'a Plane,
        framed: &'a Framed,
        components: &'a [(Poly2, u32)],
        mut arrangement: Arrangement<'a>,
        options: &Options,
    ) -> Option<Self> {
        let classes =
            if options.classify { Some(classes::classify(&mut arrangement)?) } else { None };
        let coordinates =
            Coordinates::new(&framed.frame, &mut arrangement, options.digits, |_, _| true);
        let diagram = arrangement.diagram(plane.projective);
        let network = diagram.network(|shape| shape.singular);
        Some(Self {
            plane,
            framed,
            components,
            arrangement,
            coordinates,
            classes,
            diagram,
            network,
        })
    }

    pub fn certificate(
        self,
        points: &[Vec<Rational>],
        labelled: Option<(Labels, FactorProof)>,
        options: &Options,
    ) -> Certificate {
        let (plane, (labels, factors)) = (self.plane, labelled.unzip());
        let euler = Euler::new(&self.diagram, &self.network);
        let curve =
            Curve { factors: labels.map(Box::new), ..self.claim(points, &euler, options.digits) };
        let result = if plane.projective { Claim::ProjectiveCurve } else { Claim::AffineCurve };
        let proof = self.proof(euler, factors, options);
        witness::certificate(&plane.polynomial, plane.polynomial.variables(), result(curve), proof)
    }

    fn claim(&self, points: &[Vec<Rational>], euler: &Euler, digits: u32) -> Curve {
        let Self { plane, framed: Framed { frame, .. }, arrangement, diagram, network, .. } = self;
        let (names, mut numbers) = (plane.polynomial.variables(), Numbers::new(digits));
        let singular = arrangement.lines.iter().flat_map(|line| &line.points);
        let singular = singular.filter(|point| point.shape.singular).enumerate();
        let class = |position: usize| Some(&self.classes.as_ref()?[position]);
        let singular = Vec::from_iter(singular.map(|(position, point)| SingularPoint {
            coordinates: self.coordinates.of(arrangement, position, names.len(), &mut numbers),
            half_branches: point.shape.left + point.shape.right,
            multiplicity: point.multiplicity,
            milnor: class(position).map(|class| class.milnor),
            name: class(position).and_then(|class| class.name.clone()),
        }));

        let point = |strip: usize, sector| arrangement.strips[strip].sample(sector);
        let sign_at = |strip, sector| plane.sign_at_frame(frame, &point(strip, sector));
        // Evaluating a long product in each region would cost more than all else.
        let signs = (self.components.len() > 1).then(|| {
            arrangement.propagate(diagram, sign_at(0, 0), |sign, curve| {
                *sign *= if self.components[curve].1 % 2 == 1 { -1 } else { 1 };
            })
        });
        let curve = described(diagram, network, euler, singular, |strip, sector| {
            let known = signs.as_ref().map(|signs| signs[diagram.sectors(strip).start + sector]);
            (
                plane.texts(frame, &point(strip, sector)),
                known.unwrap_or_else(|| sign_at(strip, sector)),
            )
        });
        let locate = |point: &Vec<_>| locate::locate(frame, arrangement, diagram, network, point);
        Curve {
            defining_polynomials: numbers.defining_polynomials(names),
            located: points.iter().map(locate).collect(),
            thom: arrangement.curves[0].roy.as_ref().map(|generic| Thom {
                frame: *frame,
                discriminant: generic.discriminant_text(),
                fibres: self.codes().map(roy::Codes::claim).collect(),
            }),
            ..curve
        }
    }

    fn codes(&self) -> impl Iterator<Item = &roy::Codes> {
        let own = self.arrangement.lines.iter().flat_map(|line| &line.critical);
        own.flat_map(|own| own.line.general()).flat_map(|line| &line.codes)
    }

    /// One curve needs no arrangement, and so may have a proof of version 1.
    fn proof(self, euler: Euler, factors: Option<FactorProof>, options: &Options) -> Proof {
        let (kind, digits, euler) = (options.witness, options.digits, euler.witness);
        let mut registries = self.arrangement.registries();
        let points = self.coordinates.witnesses(&self.arrangement, &mut registries);
        let thom = self.arrangement.curves[0].roy.as_ref().map(|generic| Roy {
            generic: generic.entries().map(|entry| registries[0].position(entry)).collect(),
            lines: self.codes().map(|codes| codes.witness(&mut registries[0])).collect(),
        });
        let classification =
            self.classes.map(|classes| classes::witness(&classes, &mut registries[0]));
        let (frame, axes) = (self.framed.frame, self.coordinates.axes(kind));
        let infinity =
            self.plane.projective.then(|| strip::at_infinity(self.arrangement.polynomials(), kind));
        let stated =
            |powers: &[(Poly2, u32)]| powers.iter().map(|(f, e)| (witness::poly2(f), *e)).collect();
        let mut plane = self.arrangement.witness(registries, kind);
        if self.components.len() > 1 {
            let reduction = stated(self.components);
            return Proof::Arrangement(ArrangementProof {
                frame,
                reduction,
                plane,
                infinity,
                points,
                axes,
                digits,
                euler,
                factors,
            });
        }
        let mut own = plane.curves.remove(0);
        let boxes = own.lines.iter_mut().flat_map(|line| line.boxes.iter_mut().flatten());
        for (singular, point) in boxes.filter_map(|it| it.singular.as_mut()).zip(points) {
            (singular.ratios, singular.zeros) = (point.ratios, point.zeros);
        }
        Proof::Curve(CurveProof {
            frame,
            reduction: stated(&self.framed.reduction),
            projection: own.projection,
            strips: own.strips,
            lines: own.lines,
            infinity,
            subresultants: own.subresultants,
            axes,
            digits,
            thom,
            classification,
            euler,
            factors,
        })
    }
}

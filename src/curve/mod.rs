//! From a polynomial to the certificate of its plane curve. The rules are those of `certificates/core.md`.

pub(crate) mod coordinates;
pub(crate) mod critical;
pub(crate) mod decomposition;
pub(crate) mod diagram;
mod euler;
mod fold;
pub(crate) mod frame;
pub(crate) mod gcds;
mod graph;
pub(crate) mod line;
pub(crate) mod locate;
mod notation;
pub(crate) mod numbers;
pub(crate) mod plane;
pub(crate) mod projection;
mod roy;
mod singularity;
pub(crate) mod strip;
pub(crate) mod witness;

pub use graph::embedded_graph;
use harnack_check::certificate::claim::{Claim, Curve, Thom};
use harnack_check::certificate::factor_proof::FactorProof;
use harnack_check::certificate::factorization::Labels;
use harnack_check::certificate::proof::{CurveProof, Proof, Roy};

use crate::{Certificate, Options};
use coordinates::Coordinates;
use decomposition::Decomposition;
use diagram::{Diagram, Network};
use frame::Framed;
use gcds::{Gcds, Registry};
use plane::Plane;
use projection::Projection;

/// A curve whose cells are known, and whose witnesses can still be sharpened.
pub struct Solution<'a> {
    plane: &'a Plane,
    framed: &'a Framed,
    pub decomposition: Decomposition<'a>,
    coordinates: Coordinates,
    diagram: Diagram,
    pub network: Network,
}

impl<'a> Solution<'a> {
    pub fn new(
        plane: &'a Plane,
        framed: &'a Framed,
        gcds: &'a Gcds<'a>,
        options: &Options,
    ) -> Self {
        let mut decomposition = Decomposition::new(gcds, Projection::new(&framed.f), options);
        let coordinates = Coordinates::new(framed, &mut decomposition, options.digits, |_, _| true);
        let diagram = Diagram::new(&decomposition, plane.projective);
        let network = diagram.network(|node| node.singular);
        Self { plane, framed, decomposition, coordinates, diagram, network }
    }

    pub fn certificate(
        self,
        points: &[Vec<malachite::Rational>],
        labelled: Option<(Labels, FactorProof)>,
        options: &Options,
    ) -> Certificate {
        let Self { plane, framed, decomposition, coordinates, diagram, network } = self;
        let (Framed { f, frame, .. }, (labels, factors)) = (framed, labelled.unzip());
        let (singular_points, defining_polynomials) = coordinates.claims(&decomposition, plane);
        let graph = graph::graph(&diagram, &network, singular_points, |strip, sector| {
            plane.sample(frame, &decomposition.strips[strip].sample(sector))
        });
        let mut singular: Vec<usize> = graph
            .vertices
            .iter()
            .flat_map(|vertex| &vertex.point)
            .map(|point| point.half_branches)
            .collect();
        singular.sort_unstable();
        let euler = euler::Euler::new(&diagram, &network);
        let r#type = match plane.projective {
            true => singular.is_empty().then(|| euler.viro()),
            false => Some(notation::affine_type(&diagram)),
        };
        let locate =
            |point: &Vec<_>| locate::locate(framed, &decomposition, &diagram, &network, point);
        let curve = Curve {
            nonsingular: singular.is_empty(),
            r#type,
            components: network.components().len(),
            regions: graph.regions.len(),
            ends: (!plane.projective).then(|| diagram.ends()),
            singular,
            graph,
            defining_polynomials,
            factors: labels.map(Box::new),
            located: points.iter().map(locate).collect(),
            thom: decomposition.roy.as_ref().map(|generic| Thom {
                frame: *frame,
                discriminant: generic.discriminant_text(),
                fibres: decomposition.thom_fibres(),
            }),
        };

        let mut registry = Registry::default();
        let lines = decomposition.line_witnesses(&mut registry);
        let thom = decomposition.roy.as_ref().map(|generic| Roy {
            generic: generic.entries().map(|entry| registry.position(entry)).collect(),
            lines: decomposition.roy_witnesses(&mut registry),
        });
        let proof = CurveProof {
            frame: *frame,
            reduction: framed
                .reduction
                .iter()
                .map(|(factor, e)| (witness::poly2(factor), *e))
                .collect(),
            projection: decomposition.projection_witness(options.witness),
            strips: decomposition.strip_witnesses(f, options.witness),
            lines,
            infinity: plane.projective.then(|| strip::at_infinity(f, options.witness)),
            subresultants: registry.witnesses(),
            axes: coordinates.witnesses(options.witness),
            digits: options.digits,
            thom,
            euler: euler.witness,
            factors,
        };
        let result = if plane.projective {
            Claim::ProjectiveCurve(curve)
        } else {
            Claim::AffineCurve(curve)
        };
        witness::certificate(
            &plane.polynomial,
            plane.polynomial.variables(),
            result,
            Proof::Curve(proof),
        )
    }
}

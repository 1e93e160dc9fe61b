//! N7 to N9: a surface over a field, lifted alone from the norm of its discriminant.

use harnack_check::certificate::radical_proof::{Geometry, SurfaceProof};

use super::edge::cylinder;
use super::projection::Packed;
use crate::algebra::Poly3;
use crate::curve::arrangement::Arrangement;
use crate::curve::components::projections;
use crate::curve::frame::IDENTITY;
use crate::curve::gcds::Gcds;
use crate::curve::witness;
use crate::field::{Field, Radicals};
use crate::surface::chains::Uses;
use crate::surface::column::Surface;
use crate::surface::coordinates::Coordinates;
use crate::surface::points::{Known, Points};
use crate::surface::sections::Sections;
use crate::surface::wireframe::Wireframe;
use crate::surface::{homology, vertex};
use crate::{Certificate, Claim, Error, Options, Polynomial, watch};

pub fn solve(
    polynomial: &Polynomial,
    radicals: &Radicals,
    options: &Options,
) -> Result<Certificate, Error> {
    if polynomial.degree() == 0 {
        return Err(Error::Input(
            "the polynomial is a constant other than zero, so no point lies on it".into(),
        ));
    }
    let options = &Options { thom: false, ..options.clone() };
    options.watch.run(|| {
        let (packed, constant, curves) =
            Packed::choose(&polynomial.algebraic(), polynomial.variables(), &radicals.field);
        let gcds = Vec::from_iter(curves.iter().map(|(g, _)| Gcds::new(g, &IDENTITY)));
        let mut plane =
            Arrangement::new(&gcds, projections(curves.iter().map(|(g, _)| g)), options);
        let diagram = plane.diagram(false);
        let network = diagram.network(|shape| shape.singular);

        watch::stage("edges", network.edges.len());
        let lift = |edge| (packed.edge(&plane, edge), watch::step()).0;
        let (edges, witnesses): (Vec<_>, Vec<_>) =
            watch::map(&network.edges, 500_000 * network.edges.len(), lift).into_iter().unzip();
        let (first, _) = packed.sheets(&plane.strips[0].x, &plane.strips[0].levels[0], None);
        let mut regions = vec![cylinder(first.discs.len()); diagram.regions];
        for (edge, lift) in network.edges.iter().zip(&edges) {
            edge.regions
                .iter()
                .zip(&lift.landings)
                .for_each(|(&region, sheets)| regions[region] = cylinder(sheets.len()));
        }
        let sections = Sections { regions, edges, witnesses: Vec::new() };

        let surface = &Surface {
            packing: Some(packed.packing.clone()),
            ..Surface::new(0, &packed.f, &packed.chains, &sections)
        };
        let coordinates = Coordinates { frame: &packed.frame, f: None, digits: options.digits };
        let known =
            Known { surface, coordinates, network: &network, sections: &sections, observer: &() };
        let vertices = vertex::lift_lines(
            (&mut plane, false),
            &diagram,
            &network,
            |_| true,
            |own| known.points(own),
        );
        let ends = known.ends(&plane, &diagram);
        let claim =
            homology::surface(Wireframe::new(&diagram, &network, &sections, &vertices, &ends));

        let (mut registries, mut uses) = (plane.registries(), Uses::default());
        let edges = witnesses.into_iter().map(|edge| edge.stated(&mut uses)).collect();
        let vertex = |own: &Points| {
            let tests = own
                .lift
                .tests
                .as_ref()
                .map(|tests| tests.witness(&mut registries[own.curve], &mut uses));
            (own.witness(&mut registries, &mut uses), tests.unwrap_or_default())
        };
        let vertices = vertices.iter().map(vertex).collect();
        let parts = |parts: &[Poly3]| {
            parts.iter().map(|part| part.iter().map(witness::poly2).collect()).collect()
        };
        let proof = SurfaceProof {
            frame: packed.frame,
            reduction: packed.reduction.iter().map(|(factor, e)| (parts(factor), *e)).collect(),
            norms: packed.packing.witness(&mut uses),
            chains: packed.chains.each_ref().map(|chain| chain.witness(&uses)),
            constant: witness::int(&constant),
            curves: curves.iter().map(|(g, e)| (witness::poly2(g), *e)).collect(),
            plane: plane.witness(registries, options.witness),
            first,
            edges,
            vertices,
            ends: ends.into_iter().map(|end| end.column).collect(),
            digits: options.digits,
        };
        let field = Field { generator: packed.packing.generator(&radicals.field.generator) };
        super::certificate(
            radicals,
            &field,
            polynomial.variables(),
            Claim::Surface(claim),
            Geometry::Surface(Box::new(proof)),
        )
    })
}

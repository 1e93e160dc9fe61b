//! N6: a set in the plane whose polynomials are products of pieces.

use harnack_check::certificate::radical_proof::Geometry;

use super::pieces::{Norms, flattened};
use crate::curve::arrangement::Arrangement;
use crate::curve::diagram::Diagram;
use crate::curve::frame::cheapest;
use crate::curve::network::Network;
use crate::field::Radicals;
use crate::set::basis::{Basis, Products};
use crate::set::strata::{Cell, Strata};
use crate::{Certificate, Claim, Error, Formula, Options};

pub fn solve(
    formula: &Formula,
    radicals: &Radicals,
    options: &Options,
) -> Result<Certificate, Error> {
    let (names, (texts, polynomials)): (_, (Vec<_>, Vec<_>)) =
        (formula.variables(), formula.algebraic().into_iter().unzip());
    let points = crate::set::points(names, options)?;
    options.watch.run(|| {
        let norms = Norms::new(polynomials.iter(), names, &radicals.field)?;
        let frame = cheapest(&Vec::from_iter(&Vec::from_iter(norms.factors.iter().map(flattened))));
        let mut pieces = norms.split(&frame, &radicals.field);
        let (constants, powers) = pieces.products.iter().cloned().unzip();
        let basis = Basis {
            frame,
            elements: pieces.curves.clone(),
            products: Products { constants, powers },
        };

        // A piece that does not vanish on an edge or at a point has there the sign of a region beside it.
        let split =
            |plane: &mut Arrangement, diagram: &Diagram, network: &Network, strata: &mut Strata| {
                let of_edges = pieces.of_edges(plane, network);
                let at_points = pieces.at_points(plane, network, &of_edges);
                for stratum in &mut strata.all {
                    if let Cell::Sector { strip, position } = stratum.cell {
                        let point = plane.strips[strip].sample(position);
                        stratum.signs =
                            (0..pieces.count()).map(|piece| pieces.sign(piece, &point)).collect();
                    }
                }
                let edges = network
                    .edges
                    .iter()
                    .zip(&of_edges)
                    .map(|(edge, &piece)| (edge.regions[0], vec![piece]));
                let points = network.vertices.iter().zip(at_points).map(|(vertex, through)| {
                    let region = vertex
                        .region
                        .unwrap_or_else(|| network.edges[vertex.darts[0].edge].regions[0]);
                    (region, through.into_iter().map(|it| it.0).collect())
                });
                for (stratum, (region, through)) in (diagram.regions..).zip(edges.chain(points)) {
                    strata.all[stratum].signs = strata.all[region].signs.clone();
                    through.into_iter().for_each(|piece| strata.all[stratum].signs[piece] = 0);
                }
            };
        let (mut set, proof) = crate::set::plane::solve(formula, &basis, split, &points, options);
        set.polynomials = texts;
        let geometry = Geometry::Set { pieces: pieces.witness(), proof: Box::new(proof) };
        Ok(super::certificate(radicals, &pieces.field, names, Claim::Set(set), geometry))
    })?
}

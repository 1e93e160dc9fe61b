//! N6. A set in the plane whose polynomials are products of pieces.

use num_bigint::Sign;

use super::Reader;
use super::pieces::{N4, Pieces, moved};
use crate::certificate::radical_proof::Piece;
use crate::certificate::set::Set;
use crate::certificate::set_proof::SetProof;
use crate::curve::strip::Strip;
use crate::rejection::Result;
use crate::set::basis::Basis;
use crate::set::strata::Strata;
use crate::set::{self, result};
use crate::work::each;

/// N4 and N6. Derives the result, compares it with the claim, and returns which strata are inside.
pub fn verify(
    reader: &Reader,
    text: &str,
    claim: &Set,
    pieces: &[Vec<Piece>],
    proof: &SetProof,
) -> Result<Vec<bool>> {
    let (field, work) = (&reader.numbers.field, reader.numbers.field.work);
    let formula = result::formula(text, (reader.variables, 2), claim, reader, work)?;
    let plane = set::arrangement(proof, work)?;
    let pieces = Pieces::new(&plane, pieces, field)?;
    N4.equal("the length of `powers`", proof.powers.len(), formula.polynomials.len())?;
    let products =
        each("polynomial", formula.polynomials.iter().zip(&proof.powers), |_, (f, powers)| {
            Ok((pieces.constant(&moved(f, proof.frame, 0, field)?, powers)?, &powers[..]))
        })?;

    let mut strata = Strata::new(&plane)?;
    work.keep(strata.cells.len() * pieces.count().div_ceil(32), 0)?;
    let mut signs: Vec<Vec<Sign>> =
        each("region", plane.cells.first_sectors(), |_, (strip, level)| {
            let Strip { x, levels } = &plane.strips[strip];
            (0..pieces.count()).map(|piece| pieces.sign(piece, x, &levels[level])).collect()
        })?;
    // A piece that does not vanish on an edge or at a point has there the sign of a region beside it.
    let mut push = |region: usize, through: Vec<usize>| {
        let mut own = signs[region].clone();
        through.into_iter().for_each(|piece| own[piece] = Sign::NoSign);
        signs.push(own);
    };
    let of_edges = pieces.of_edges(&plane)?;
    plane
        .graph
        .edges
        .iter()
        .zip(&of_edges)
        .for_each(|(edge, &piece)| push(edge.regions[0], vec![piece]));
    for (vertex, (_, below)) in plane.cells.points().filter(|(point, _)| point.singular).enumerate()
    {
        let through = pieces.at_point(&plane, &of_edges, vertex)?;
        push(plane.cells.regions.of[below], through.into_iter().map(|it| it.0).collect());
    }
    strata.signs = signs;
    set::compare(
        (text, reader.variables),
        (&formula, &Basis { products }),
        (&plane, &strata),
        claim,
        proof,
    )
}

//! N5. A curve over the field, as part of a rational arrangement.

use num_bigint::Sign;

use super::Reader;
use super::pieces::{Pieces, moved};
use super::restriction::restricted;
use crate::algebra::poly::degree;
use crate::algebra::poly2;
use crate::arrangement;
use crate::certificate::arrangement_proof::ArrangementProof;
use crate::certificate::claim::{self, Location, Place};
use crate::certificate::radical_proof::Piece;
use crate::curve::coordinates::Charts;
use crate::curve::frame::require_affine;
use crate::curve::strip::Strip;
use crate::location::locate;
use crate::rejection::{Result, Rule};
use crate::work::each;

const N5: Rule = Rule("N5");

/// N4 and N5. The result for a polynomial that is these powers of the pieces.
pub fn derive(
    reader: &Reader,
    text: &str,
    (pieces, powers): (&[Vec<Piece>], &[(usize, u32)]),
    proof: &ArrangementProof,
    asked: &[Location],
) -> Result<claim::Curve> {
    let &Reader { variables, projective, ref numbers } = reader;
    let (f, field, work) = (reader.polynomial(text)?, &numbers.field, numbers.field.work);
    N5.equal("the number of variables", variables.len(), 2 + usize::from(projective))?;
    N5.require(!f.parts.is_empty(), "the polynomial is zero")?;
    N5.require(proof.factors.is_none(), "it has `factors`")?;
    let g = moved(&f, proof.frame, 0, field)?;
    let curves = each("curve", &proof.reduction, |_, (curve, _)| poly2::read(curve, N5))?;
    if projective {
        N5.require(
            f.support().all(|e| e[0] + e[1] + e[2] == f.degree()),
            "the polynomial is not homogeneous",
        )?;
        let is_off = g.support().any(|e| e[1] == f.degree())
            && curves.iter().all(|b| poly2::total_degree(b) == degree(b));
        N5.require(is_off, "[0:1:0] is on a curve")?;
    } else {
        require_affine(&proof.frame, N5)?;
    }
    let (frame, infinity) = ((proof.frame, projective), proof.infinity.as_ref());
    let whole =
        arrangement::check(curves, frame, &proof.plane, infinity, &Default::default(), work)?;
    let pieces = Pieces::new(&whole, pieces, field)?;
    let constant = pieces.constant(&g, powers)?;

    let mut is_factor = vec![false; pieces.count()];
    powers.iter().for_each(|&(piece, _)| is_factor[piece] = true);
    let of_edges = pieces.of_edges(&whole)?;
    let multiplicity = |vertex| {
        let through = pieces.at_point(&whole, &of_edges, vertex)?;
        Ok(through.iter().filter(|it| is_factor[it.0]).map(|it| it.1).sum())
    };
    let multiplicities = (0..whole.singular.len()).map(multiplicity).collect::<Result<Vec<_>>>()?;
    let mut located = each("point", asked, |_, stated| locate(&whole, &stated.point))?;
    let is_kept = Vec::from_iter(of_edges.iter().map(|&piece| is_factor[piece]));
    let (plane, [regions, edges, points]) = restricted(whole, &is_kept, &multiplicities)?;
    for Location { place, .. } in &mut located {
        *place = match *place {
            Place::Region(k) => regions[k],
            Place::Edge(k) => edges[k],
            Place::Vertex(k) => points[k],
        };
    }

    N5.equal("the number of `points`", proof.points.len(), plane.singular.len())?;
    let mut charts = Charts::new(&plane, &proof.axes, proof.digits)?;
    let coordinates = each("singular point", &proof.points, |i, stated| {
        charts.coordinates(i, &stated.ratios, &stated.zeros)
    })?;
    let sign = |(strip, level): (usize, usize)| {
        let Strip { x, levels } = &plane.strips[strip];
        let odd = powers.iter().filter(|(_, exponent)| exponent % 2 == 1);
        odd.into_iter().try_fold(constant, |sign: Sign, &(piece, _)| {
            Ok(sign * pieces.sign(piece, x, &levels[level])?)
        })
    };
    let derived =
        plane.claim(coordinates, charts.defining_polynomials(variables)?, sign, &proof.euler)?;
    Ok(claim::Curve { located, ..derived })
}

//! A curve or a set with irrational coefficients: the pieces of its rational curves that are its own.

use harnack_check::certificate::radical_proof::{Geometry, RadicalProof};
use harnack_check::certificate::set_proof::SetProof;

use super::labels::located;
use super::{Curve, named_plane, not_plane};
use crate::curve::plane::image;
use crate::draw::cells::Cells;
use crate::draw::field::field;
use crate::draw::numbers::poly2;
use crate::draw::pieces::{Product, stated};
use crate::radicals::pieces::Norms;
use crate::{Certificate, Claim, Error, Reader};

impl Curve {
    pub(super) fn of_radicals(
        certificate: &Certificate,
        whole: &RadicalProof,
    ) -> Result<Self, Error> {
        match (&certificate.result, &whole.geometry) {
            (
                Claim::AffineCurve(claim) | Claim::ProjectiveCurve(claim),
                Geometry::Curve { pieces, powers, proof },
            ) => {
                let (plane, frame) = (named_plane(&certificate.variables)?, proof.frame);
                let mut pieces = stated(field(whole), pieces, proof);
                let kept = Vec::from_iter(powers.iter().map(|&(piece, _)| piece));
                let cells = Cells::of_pieces(&mut pieces, &kept, &frame, plane.projective);
                // The sample of the first region lies in the first sector (R13).
                let [x, y] = cells.sample(0, 0);
                let known = (image(&frame, &x, &y), claim.graph.regions[0].sign);
                let product = Some(Product::new(&pieces, powers, frame, known));
                Ok(Self { cells, plane, frame, product, set: None, located: located(certificate) })
            }
            (_, Geometry::Set { proof, .. }) => {
                Self::of_set(certificate, cells_of_formula(certificate, proof)?, proof.frame)
            }
            _ => Err(not_plane()),
        }
    }
}

/// The certificate does not say which pieces divide the formula's polynomials, so they are split again.
fn cells_of_formula(certificate: &Certificate, proof: &SetProof) -> Result<Cells, Error> {
    let names = &certificate.variables;
    let reader = Reader { variables: names.clone(), ..Reader::default() };
    let formula = reader.read_formula(&certificate.polynomial)?.in_space(Some(names))?;
    let foreign = || {
        Error::Declined(
            "the proof has other curves than the formula needs; solve it again for a picture"
                .into(),
        )
    };
    let (field, polynomials) =
        (&formula.radicals().ok_or_else(foreign)?.field, formula.algebraic());
    let norms = Norms::new(polynomials.iter().map(|(_, f)| f), names, field)?;
    let mut pieces = norms.split(&proof.frame, field);
    if !proof.basis.iter().map(poly2).eq(pieces.curves.iter().cloned()) {
        return Err(foreign());
    }
    let mut kept = Vec::from_iter(pieces.products.iter().flat_map(|it| &it.1).map(|it| it.0));
    kept.sort_unstable();
    kept.dedup();
    Ok(Cells::of_pieces(&mut pieces, &kept, &proof.frame, false))
}

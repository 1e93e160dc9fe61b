//! S3. The projection curve.

use num_traits::Zero;

use super::chain::Chain;
use crate::algebra::poly3::{self, Poly3};
use crate::algebra::{poly2, sparse};
use crate::certificate::proof::Partner;
use crate::certificate::surface_proof::{self, SurfaceProof};
use crate::curve::{Decomposition, common::Partners, frame::Frame};
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const S3: Rule = Rule("S3");

/// S2 and S3. The three chains, and the decomposition of the reduced discriminant of f.
pub fn projection<'a>(
    f: &Poly3,
    proof: &SurfaceProof,
    work: Work<'a>,
) -> Result<(Vec<Chain>, Decomposition<'a>)> {
    S3.require(!proof.constant.0.is_zero(), "the constant is zero")?;
    let factors = each("factor", &proof.discriminant, |_, (factor, exponent)| {
        S3.require(!factor.is_empty(), "it is zero")?;
        S3.require(*exponent > 0, "the exponent is 0")?;
        Ok((poly2::read(factor, S3)?, *exponent))
    })?;
    let mut powers = factors.clone();
    powers.push((vec![vec![proof.constant.0.clone()]], 1));
    let chains = each("chain", poly3::gradient(f, work)?, |v, h| {
        Chain::check(f, h, &proof.chains[v], (v == 2).then_some(&powers), work)
    })?;

    let terms = Vec::from_iter(factors.into_iter().map(|(g, _)| sparse::from_dense(&[g])));
    let g = sparse::planar(sparse::powers(terms.iter().map(|g| (g, 1)), work)?, work)?;
    let mut partners = Partners::default();
    for (v, chain) in chains.iter().enumerate() {
        for (j, s) in &chain.principal {
            partners.add(Partner::Principal(v, *j), s.clone());
        }
        for (j, c) in chain.h.iter().enumerate() {
            partners.add(Partner::Coefficient(v, j), c.clone());
        }
    }
    let plane = decomposition(Frame::identity(g, S3)?, partners, &proof.plane, S3, work);
    Ok((chains, plane.map_err(|rejection| rejection.within("plane"))?))
}

/// R5 to R11, on behalf of `rule`.
pub fn decomposition<'a>(
    frame: Frame,
    partners: Partners,
    stated: &surface_proof::Decomposition,
    rule: Rule,
    work: Work<'a>,
) -> Result<Decomposition<'a>> {
    let surface_proof::Decomposition { projection, strips, lines, subresultants } = stated;
    let boxes = lines.iter().flat_map(|line| line.boxes.iter().flatten());
    for singular in boxes.filter_map(|stated| stated.singular.as_ref()) {
        let bare = singular.ratios.is_empty() && singular.zeros.is_empty();
        rule.require(bare, "a singular point has `ratios` or `zeros`")?;
    }
    Decomposition::check(frame, partners, projection, subresultants, strips, lines, work)
}

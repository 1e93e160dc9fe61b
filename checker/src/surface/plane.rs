//! S3. The projection curve.

use num_traits::Zero;

use super::chain::Chain;
use crate::algebra::poly2::{self, Poly2, linear, total_degree};
use crate::algebra::poly3::{self, Poly3};
use crate::certificate::proof::Partner;
use crate::certificate::surface_proof::{self, SurfaceProof};
use crate::curve::{Decomposition, common::Partners, frame::Frame};
use crate::rejection::{Result, Rule};
use crate::work::{DEGREE, Stop, each, limit};

const S3: Rule = Rule("S3");

/// S2 and S3. The three chains, and the decomposition of the reduced discriminant of f.
pub fn projection<'a>(
    f: &Poly3,
    proof: &SurfaceProof,
    stop: Stop<'a>,
) -> Result<(Vec<Chain>, Decomposition<'a>)> {
    S3.require(!proof.constant.0.is_zero(), "the constant is zero")?;
    let factors = each("factor", &proof.discriminant, |_, (factor, exponent)| {
        S3.require(!factor.is_empty(), "it is zero")?;
        S3.require(*exponent > 0, "the exponent is 0")?;
        Ok((poly2::read(factor, S3)?, *exponent))
    })?;
    let degree = factors.iter().map(|(factor, _)| total_degree(factor)).sum();
    limit("the degree of the projection curve", &[degree], DEGREE as u64)?;
    let mut powers = factors.clone();
    powers.push((vec![vec![proof.constant.0.clone()]], 1));
    let chains = each("chain", poly3::gradient(f), |v, h| {
        Chain::check(f, h, &proof.chains[v], (v == 2).then_some(&powers), stop)
    })?;

    let times =
        |g: Poly2, (factor, _): &(Poly2, _)| poly2::add_product(Vec::new(), factor, &g, stop);
    let g = factors.iter().try_fold(linear([0, 0, 1]), times)?;
    let monic = g.last().is_some_and(|leading| leading.len() == 1);
    S3.require(monic, "the leading coefficient in y is not constant")?;
    let mut partners = Partners::default();
    for (v, chain) in chains.iter().enumerate() {
        for (j, s) in &chain.principal {
            partners.add(Partner::Principal(v, *j), s.clone());
        }
        for (j, c) in chain.h.iter().enumerate() {
            partners.add(Partner::Coefficient(v, j), c.clone());
        }
    }
    let plane = decomposition(g, partners, &proof.plane, S3, stop);
    Ok((chains, plane.map_err(|rejection| rejection.within("plane"))?))
}

/// R5 to R11 for a polynomial with a constant leading coefficient in y, on behalf of `rule`.
pub fn decomposition<'a>(
    a: Poly2,
    partners: Partners,
    stated: &surface_proof::Decomposition,
    rule: Rule,
    stop: Stop<'a>,
) -> Result<Decomposition<'a>> {
    let surface_proof::Decomposition { projection, strips, lines, subresultants } = stated;
    let boxes = lines.iter().flat_map(|line| line.boxes.iter().flatten());
    for singular in boxes.filter_map(|stated| stated.singular.as_ref()) {
        let bare = singular.ratios.is_empty() && singular.zeros.is_empty();
        rule.require(bare, "a singular point has `ratios` or `zeros`")?;
    }
    Decomposition::check(
        Frame::identity(a),
        partners,
        projection,
        subresultants,
        strips,
        lines,
        stop,
    )
}

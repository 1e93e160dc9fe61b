//! S3. The projection curve.

use num_traits::Zero;

use super::chain::Chain;
use crate::algebra::poly3::{self, Poly3};
use crate::algebra::{poly2, sparse};
use crate::arrangement;
use crate::certificate::surface_proof::SurfaceProof;
use crate::curve::{Decomposition, common::Partners, frame::Frame, topology::Topology};
use crate::reduction::IDENTITY;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const S3: Rule = Rule("S3");

/// S2 and S3. The three chains, and the decomposition of the reduced discriminant of f.
pub fn projection<'a>(
    f: &Poly3,
    proof: &SurfaceProof,
    work: Work<'a>,
) -> Result<(Vec<Chain>, Topology<'a>)> {
    S3.require(!proof.constant.0.is_zero(), "the constant is zero")?;
    let factors = each("factor", &proof.discriminant, |_, (factor, exponent)| {
        S3.require(!factor.is_empty(), "it is zero")?;
        S3.require(*exponent > 0, "the exponent is 0")?;
        Ok((poly2::read(factor, S3)?, *exponent))
    })?;
    let mut powers = factors.clone();
    powers.push((vec![vec![proof.constant.0.clone()]], 1));
    let chains = each("chain", poly3::gradient(f, work)?, |v, h| {
        Chain::check(v, f, h, &proof.chains[v], (v == 2).then_some(&powers), work)
    })?;

    let mut partners = Partners::default();
    chains.iter().for_each(|chain| chain.introduce(&mut partners));
    let factors = Vec::from_iter(factors.into_iter().map(|(g, _)| g));
    let plane = match (&proof.plane, &proof.arrangement) {
        (Some(stated), None) => {
            let terms = Vec::from_iter(factors.into_iter().map(|g| sparse::from_dense(&[g])));
            let g = sparse::planar(sparse::powers(terms.iter().map(|g| (g, 1)), work)?, work)?;
            Decomposition::without_coordinates(Frame::identity(g, S3)?, partners, stated, S3, work)
                .and_then(|curve| Topology::of_curve(curve, None))
        }
        (None, Some(stated)) => {
            arrangement::check(factors, (IDENTITY, false), stated, None, &partners, work)
        }
        _ => Err(S3.broken("there is not exactly one of `plane` and `arrangement`")),
    };
    Ok((chains, plane.map_err(|rejection| rejection.within("plane"))?))
}

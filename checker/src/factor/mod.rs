//! The rules for factorizations over the rational, the complex and the real numbers.

mod absolute;
pub mod complex;
mod conjugate;
mod crossing;
pub mod field;
pub mod labels;
mod order;
mod pair;
mod prime;
mod product;
pub mod real;
mod result;
pub mod terms;
mod zeros;

use crate::algebra::decimal::Decimals;
use crate::certificate::factor_proof::FactorProof;
use crate::certificate::factorization::Factorization;
use crate::parse::Quotient;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};
use result::Names;

/// All rules but F10. Derives the result, compares it with the claim, and returns all real factors.
pub fn verify(
    polynomial: &Quotient,
    variables: &[String],
    claim: &Factorization,
    proof: &FactorProof,
    work: Work,
) -> Result<Vec<real::Real>> {
    let count = variables.len();
    let (constant, factors) = product::product(polynomial, count, &proof.factors, work)?;
    Rule("F9").equal("the number of stated `factors`", claim.factors.len(), factors.len())?;
    let decimals = Decimals::new(proof.digits, work)?;
    let names = Names::new(variables, &decimals, work);
    let (mut derived, mut all) = (names.empty(&constant)?, Vec::new());
    each("factor", factors.iter().zip(&proof.factors), |i, (f, stated)| {
        let absolute = absolute::absolute(f, count, stated, work)?;
        let (reals, discs) = real::factors(&absolute, count, stated, &decimals, work)?;
        let claimed = &claim.factors[i].real;
        let zeros = zeros::zero_sets(f, &absolute.a, count, (&reals, &discs), stated, work)?;
        let zeros = zeros::stated_points(zeros, claimed, count, &decimals)?;
        names.add(&mut derived, f, stated.exponent as usize, &absolute, &reals, zeros)?;
        all.extend(reals);
        Ok(())
    })?;
    result::compare(claim, derived)?;
    Ok(all)
}

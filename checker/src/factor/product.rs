//! F1. The rational factors multiply to the polynomial.

use std::collections::HashSet;

use num_traits::{One, Signed};

use super::terms::{self, Terms};
use crate::algebra::decimal::{Fraction, gcd};
use crate::algebra::sparse;
use crate::certificate::factor_proof::RationalProof;
use crate::parse::Quotient;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const F1: Rule = Rule("F1");

/// F1. The polynomial is the constant times the powers of the factors, no two of them proportional.
pub fn product(
    Quotient(whole, denominator): &Quotient,
    variables: usize,
    stated: &[RationalProof],
    work: Work,
) -> Result<(Fraction, Vec<Terms>)> {
    F1.require(matches!(variables, 2 | 3), "there are not two or three variables")?;
    F1.require(!whole.is_empty(), "the polynomial is zero")?;
    let (mut degree, mut powers) = (0usize, Vec::new());
    let factors = each("factor", stated, |_, stated| {
        let f = terms::read(&stated.polynomial, variables, 1, F1)?;
        F1.require(terms::degree(&f) > 0, "it is constant")?;
        let lead = &f[0].1[0];
        F1.require(lead.is_positive(), "the lead is negative")?;
        let content =
            f.iter().try_fold(lead.clone(), |common, (_, c)| gcd(&common, &c[0], work))?;
        F1.require(content.is_one(), "the coefficients have a common divisor")?;
        F1.require(stated.exponent > 0, "the exponent is 0")?;
        degree = degree.saturating_add(terms::degree(&f).saturating_mul(stated.exponent as usize));
        powers.push((terms::layer(&f, 0), stated.exponent as usize));
        Ok(f)
    })?;
    F1.require(HashSet::<_>::from_iter(&factors).len() == factors.len(), "two factors are equal")?;
    F1.equal("the degree of the product", degree, sparse::total_degree(whole))?;
    let product = sparse::powers(powers.iter().map(|(f, e)| (f, *e)), work)?;
    let proportional = sparse::proportional(whole, &product, work)?;
    F1.require(proportional, "the factors do not multiply to the polynomial")?;
    // By Gauss's lemma the product is primitive, so the quotient is an integer.
    Ok((Fraction(&whole[0].1 / &product[0].1, denominator.clone()), factors))
}

//! S1. The change of coordinates, and the reduced polynomial.

use num_bigint::BigInt;

use crate::algebra::poly::bits;
use crate::algebra::poly2::{self, linear};
use crate::algebra::poly3::{self, Poly3, add_product, coefficients, constant, total_degree};
use crate::certificate::surface_proof::{self, SurfaceProof};
use crate::curve::frame::{IDENTITY, adjugate};
use crate::parse::{self, Terms};
use crate::rejection::{Result, Rule};
use crate::work::{MEMORY, Stop, each, limit};

const S1: Rule = Rule("S1");

/// S1. The result has the zero set of the polynomial, in the coordinates of the frame, and a
/// constant leading coefficient in z.
pub fn reduced(terms: &Terms, variables: usize, proof: &SurfaceProof, stop: Stop) -> Result<Poly3> {
    S1.equal("the number of variables", variables, 3)?;
    S1.require(!terms.is_empty(), "the polynomial is zero")?;
    S1.require(adjugate(&proof.frame).1 != 0, "the frame is singular")?;
    let size = parse::total_degree(terms) + 1;
    let length = 256 + bits(terms.iter().map(|term| &term.1)) + 34 * size;
    limit("the bits of a surface", &[size.pow(3), length], MEMORY)?;

    let mut f = vec![vec![Vec::new(); size]; size];
    for ([i, j, k], c) in terms {
        // Terms ascend, so this never shortens a row.
        f[*k][*j].resize(*i, BigInt::ZERO);
        f[*k][*j].push(c.clone());
    }
    f = poly3::trimmed(f);
    if proof.frame != IDENTITY {
        limit("the work of a substitution", &[size.pow(3), size.pow(3), length], 1 << 50)?;
        let form = |[a, b, c]: [i32; 3]| poly3::trimmed([linear([a, b, 0]), linear([0, 0, c])]);
        let [x, y, z] = proof.frame.map(form);
        let in_x = |row: &Vec<BigInt>| compose(row, &x, |c| Ok(constant(c.clone())), stop);
        f = compose(&f, &z, |c| compose(c, &y, in_x, stop), stop)?;
    }
    if !proof.reduction.is_empty() {
        f = reduction(&f, &proof.reduction, stop)?;
    }
    let monic = f.last().is_some_and(|leading| poly2::total_degree(leading) == 0);
    S1.require(monic, "the leading coefficient in z is not constant")?;
    Ok(f)
}

/// Horner's scheme at a polynomial, on the values of the coefficients.
fn compose<C>(
    p: &[C],
    at: &Poly3,
    value: impl Fn(&C) -> Result<Poly3>,
    stop: Stop,
) -> Result<Poly3> {
    p.iter().rev().try_fold(Vec::new(), |higher, c| add_product(value(c)?, at, &higher, stop))
}

/// The product of the factors, if `g` is a multiple of the product of their powers.
fn reduction(g: &Poly3, stated: &[(surface_proof::Poly3, u32)], stop: Stop) -> Result<Poly3> {
    let (degree, mut used, mut length) = (total_degree(g), 0usize, 0);
    let factors = each("factor", stated, |_, (factor, exponent)| {
        let factor = poly3::read(factor, S1)?;
        S1.require(!factor.is_empty(), "it is zero")?;
        S1.require(*exponent > 0, "the exponent is 0")?;
        // The identity holds up to a constant, so the powers of a constant are not needed.
        let exponent = if total_degree(&factor) == 0 { 1 } else { *exponent as usize };
        used = used.saturating_add(exponent.saturating_mul(total_degree(&factor)));
        S1.require(used <= degree, "the product has too high a degree")?;
        length += exponent * bits(coefficients(&factor));
        Ok((factor, exponent))
    })?;
    limit("the bits of the reduction", &[(degree + 1).pow(3), length], MEMORY)?;
    let times = |a: &Poly3, b: &Poly3| add_product(Vec::new(), a, b, stop);
    let (mut reduced, mut whole) = (constant(1), constant(1));
    for (factor, exponent) in factors {
        reduced = times(&factor, &reduced)?;
        whole = (0..exponent).try_fold(whole, |whole, _| times(&factor, &whole))?;
    }
    let leading = |p: &Poly3| constant(coefficients(p).last().cloned().unwrap_or_default());
    let proportional = times(&leading(&whole), g)? == times(&leading(g), &whole)?;
    S1.require(proportional, "the reduction does not multiply to the polynomial")?;
    Ok(reduced)
}

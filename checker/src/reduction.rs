//! What R1 and S1 share: a change of coordinates, and the reduced polynomial.

use crate::algebra::poly3;
use crate::algebra::sparse::{self, Sparse, total_degree};
use crate::certificate::surface_proof::Poly3;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

pub type Matrix = [[i32; 3]; 3];

pub const IDENTITY: Matrix = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/// The adjugate and the determinant.
pub fn adjugate(matrix: &Matrix) -> ([[i128; 3]; 3], i128) {
    let m = |i: usize, j: usize| i128::from(matrix[i % 3][j % 3]);
    let cofactor =
        |i: usize, j: usize| m(i + 1, j + 1) * m(i + 2, j + 2) - m(i + 1, j + 2) * m(i + 2, j + 1);
    let adjugate = [0, 1, 2].map(|j| [0, 1, 2].map(|i| cofactor(i, j)));
    (adjugate, (0..3).map(|j| m(0, j) * cofactor(0, j)).sum())
}

/// `f != 0` at the invertible matrix times (x, y, z^last), where `last` is 0 or 1.
pub fn in_frame(f: &Sparse, matrix: Matrix, last: usize, rule: Rule, work: Work) -> Result<Sparse> {
    rule.require(!f.is_empty(), "the polynomial is zero")?;
    rule.require(adjugate(&matrix).1 != 0, "the frame is singular")?;
    if matrix == IDENTITY {
        return Ok(sparse::merged(f.iter().map(|([i, j, k], c)| ([*i, *j, k * last], c.clone()))));
    }
    sparse::substitute(f, &matrix.map(|row| sparse::linear(row, last)), work)
}

/// The product of the factors, if `g != 0` is a multiple of the product of their powers. If none is
/// stated it is `g`.
pub fn reduced(g: &Sparse, stated: &[(Poly3, u32)], rule: Rule, work: Work) -> Result<Sparse> {
    if stated.is_empty() {
        return Ok(g.clone());
    }
    let factors = factors(g, stated, rule, work)?;
    sparse::powers(factors.iter().map(|factor| (factor, 1)), work)
}

/// The factors, if `g != 0` is a multiple of the product of their powers.
pub fn factors(g: &Sparse, stated: &[(Poly3, u32)], rule: Rule, work: Work) -> Result<Vec<Sparse>> {
    let mut degree = 0usize;
    let factors = each("factor", stated, |_, (factor, exponent)| {
        let factor = sparse::from_dense(&poly3::read(factor, rule)?);
        rule.require(!factor.is_empty(), "it is zero")?;
        rule.require(*exponent > 0, "the exponent is 0")?;
        // The identity holds up to a constant, so the powers of a constant are not needed.
        let exponent = if total_degree(&factor) == 0 { 1 } else { *exponent as usize };
        degree = degree.saturating_add(exponent.saturating_mul(total_degree(&factor)));
        rule.require(degree <= total_degree(g), "the product has too high a degree")?;
        Ok((factor, exponent))
    })?;
    let whole = sparse::powers(factors.iter().map(|(factor, e)| (factor, *e)), work)?;
    let proportional = sparse::proportional(g, &whole, work)?;
    rule.require(proportional, "the reduction does not multiply to the polynomial")?;
    Ok(factors.into_iter().map(|(factor, _)| factor).collect())
}

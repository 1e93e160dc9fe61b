//! R1. The change of coordinates, and the reduced polynomial.

use num_bigint::BigInt;

use crate::algebra::poly::{self, Poly, bits};
use crate::algebra::poly2::{self, Poly2, add_product, linear, total_degree};
use crate::certificate::proof;
use crate::parse::{self, Terms};
use crate::rejection::{Result, Rule};
use crate::work::{MEMORY, Stop, each, limit};

const R1: Rule = Rule("R1");

pub const IDENTITY: [[i32; 3]; 3] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

pub struct Frame {
    pub matrix: [[i32; 3]; 3],
    pub adjugate: [[i128; 3]; 3],
    pub projective: bool,
    /// The polynomial in the frame, which has the signs of the stated one.
    pub g: Poly2,
    /// The reduced polynomial. Its leading coefficient in y is a non-zero constant.
    pub f: Poly2,
}

impl Frame {
    /// R1. `f` has the zero set of the polynomial, in the coordinates of the frame.
    pub fn check(
        terms: &Terms,
        variables: usize,
        projective: bool,
        matrix: [[i32; 3]; 3],
        powers: &[(proof::Poly2, u32)],
        stop: Stop,
    ) -> Result<Self> {
        R1.equal("the number of variables", variables, 2 + usize::from(projective))?;
        R1.require(!terms.is_empty(), "the polynomial is zero")?;
        let degree = parse::total_degree(terms);
        let (adjugate, determinant) = adjugate(&matrix);
        R1.require(determinant != 0, "the frame is singular")?;
        if projective {
            let homogeneous = terms.iter().all(|(e, _)| e[0] + e[1] + e[2] == degree);
            R1.require(homogeneous, "the polynomial is not homogeneous")?;
        } else {
            R1.require(matrix[2] == [0, 0, 1], "the frame is not affine")?;
            R1.require(determinant > 0, "the frame reverses the orientation")?;
        }

        let mut g = vec![Poly::new(); degree + 1];
        for ([i, j, _], c) in terms {
            // Terms ascend, so this never shortens a row.
            g[*j].resize(*i, BigInt::ZERO);
            g[*j].push(c.clone());
        }
        g = poly2::trimmed(g);
        if matrix != IDENTITY {
            g = poly2::substitute(&g, degree, &matrix.map(linear), stop)?;
        }
        R1.require(!projective || g.len() == degree + 1, "[0:1:0] is on the curve")?;
        let f = match powers.is_empty() {
            true => g.clone(),
            false => reduction(&g, powers, stop)?,
        };
        let monic = f.last().is_some_and(|leading| leading.len() == 1);
        R1.require(monic, "the leading coefficient in y is not constant")?;
        Ok(Self { matrix, adjugate, projective, g, f })
    }

    /// The affine curve of `f` in its own coordinates. Its leading coefficient in y is a constant.
    pub fn identity(f: Poly2) -> Self {
        let adjugate = adjugate(&IDENTITY).0;
        Self { matrix: IDENTITY, adjugate, projective: false, g: f.clone(), f }
    }

    /// The degree of `f` in y.
    pub fn n(&self) -> usize {
        poly::degree(&self.f)
    }

    /// `f` made homogeneous, at three linear polynomials.
    pub fn homogeneous_at(&self, forms: &[Poly2; 3], stop: Stop) -> Result<Poly2> {
        poly2::substitute(&self.f, total_degree(&self.f), forms, stop)
    }
}

/// The adjugate and the determinant.
pub fn adjugate(matrix: &[[i32; 3]; 3]) -> ([[i128; 3]; 3], i128) {
    let m = |i: usize, j: usize| i128::from(matrix[i % 3][j % 3]);
    let cofactor =
        |i: usize, j: usize| m(i + 1, j + 1) * m(i + 2, j + 2) - m(i + 1, j + 2) * m(i + 2, j + 1);
    let adjugate = [0, 1, 2].map(|j| [0, 1, 2].map(|i| cofactor(i, j)));
    (adjugate, (0..3).map(|j| m(0, j) * cofactor(0, j)).sum())
}

/// The product of the factors, if `g` is a multiple of the product of their powers.
fn reduction(g: &Poly2, stated: &[(proof::Poly2, u32)], stop: Stop) -> Result<Poly2> {
    let (degree, mut used, mut length) = (total_degree(g), 0usize, 0);
    let factors = each("factor", stated, |_, (rows, exponent)| {
        let factor = rows.iter().map(|row| poly::read(row, R1)).collect::<Result<Poly2>>()?;
        let proper = factor.last().is_some_and(|last| !last.is_empty());
        R1.require(proper, "it is zero or has a final zero")?;
        R1.require(*exponent > 0, "the exponent is 0")?;
        // The identity holds up to a constant, so the powers of a constant are not needed.
        let exponent = if total_degree(&factor) == 0 { 1 } else { *exponent as usize };
        used = used.saturating_add(exponent.saturating_mul(total_degree(&factor)));
        R1.require(used <= degree, "the product has too high a degree")?;
        length += exponent * bits(factor.iter().flatten());
        Ok((factor, exponent))
    })?;
    limit("the bits of the reduction", &[degree + 1, degree + 1, length], MEMORY)?;
    let (mut reduced, mut whole) = (linear([0, 0, 1]), linear([0, 0, 1]));
    for (factor, exponent) in factors {
        reduced = add_product(Vec::new(), &factor, &reduced, stop)?;
        for _ in 0..exponent {
            whole = add_product(Vec::new(), &factor, &whole, stop)?;
        }
    }
    let times_leading = |a, b: &Poly2| b.iter().flatten().last().map(|c| poly2::scaled(a, c));
    let proportional = times_leading(g, &whole) == times_leading(&whole, g);
    R1.require(proportional, "the reduction does not multiply to the polynomial")?;
    Ok(reduced)
}

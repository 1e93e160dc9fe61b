//! R1. The change of coordinates, and the reduced polynomial.

use num_bigint::Sign;

use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly;
use crate::algebra::poly2::Poly2;
use crate::algebra::sparse::{self, Sparse};
use crate::certificate::proof;
use crate::certificate::surface_proof::Poly3;
use crate::reduction::{IDENTITY, Matrix, adjugate, in_frame, reduced};
use crate::rejection::{Result, Rule};
use crate::work::Work;

pub const R1: Rule = Rule("R1");

pub struct Frame {
    pub matrix: Matrix,
    pub projective: bool,
    /// That of the leading coefficient in y, before the reduction.
    pub sign: Sign,
    /// The reduced polynomial. Its leading coefficient in y is a non-zero constant.
    pub f: Poly2,
}

/// The matrix keeps the line at infinity, and the orientation.
pub fn require_affine(matrix: &Matrix, rule: Rule) -> Result<()> {
    rule.require(matrix[2] == [0, 0, 1], "the frame is not affine")?;
    rule.require(adjugate(matrix).1 > 0, "the frame reverses the orientation")
}

/// The user's coordinate that a row of the matrix gives for the point (x, y) of the frame.
pub fn image(&[a, b, c]: &[i32; 3], x: &Dyadic, y: &Dyadic) -> Dyadic {
    &(&(x * &a.into()) + &(y * &b.into())) + &Dyadic::new(c, 0)
}

/// R1. The polynomial in the frame, which has the signs of the stated one.
pub fn moved(
    given: &Sparse,
    variables: usize,
    projective: bool,
    matrix: Matrix,
    work: Work,
) -> Result<Sparse> {
    R1.equal("the number of variables", variables, 2 + usize::from(projective))?;
    let (g, degree) = (in_frame(given, matrix, 0, R1, work)?, sparse::total_degree(given));
    if projective {
        let homogeneous = given.iter().all(|(e, _)| e[0] + e[1] + e[2] == degree);
        R1.require(homogeneous, "the polynomial is not homogeneous")?;
        R1.require(g.iter().any(|(e, _)| e[1] == degree), "[0:1:0] is on the curve")?;
    } else {
        require_affine(&matrix, R1)?;
    }
    Ok(g)
}

/// R1's `reduction`, as polynomials in three variables.
pub fn raised(powers: &[(proof::Poly2, u32)]) -> Vec<(Poly3, u32)> {
    powers.iter().map(|(factor, e)| (vec![factor.clone()], *e)).collect()
}

impl Frame {
    /// R1. `f` has the zero set of `g`, the polynomial in the frame.
    pub fn reduced(
        g: &Sparse,
        matrix: Matrix,
        projective: bool,
        powers: &[(proof::Poly2, u32)],
        work: Work,
    ) -> Result<Self> {
        let f = sparse::planar(reduced(g, &raised(powers), R1, work)?, work)?;
        let top = g.iter().max_by_key(|([_, j, _], _)| j);
        let sign = top.map_or(Sign::NoSign, |(_, c)| c.sign());
        Ok(Self { matrix, projective, sign, ..Self::identity(f, R1)? })
    }

    /// The affine curve of `f` in its own coordinates, on behalf of `rule`.
    pub fn identity(f: Poly2, rule: Rule) -> Result<Self> {
        let monic = f.last().is_some_and(|leading| leading.len() == 1);
        rule.require(monic, "the leading coefficient in y is not constant")?;
        Ok(Self {
            matrix: IDENTITY,
            projective: false,
            sign: poly::leading_sign(&f[poly::degree(&f)]),
            f,
        })
    }

    /// The degree of `f` in y.
    pub fn n(&self) -> usize {
        poly::degree(&self.f)
    }

    /// `f` made homogeneous, at three polynomials in x and y.
    pub fn homogeneous_at(&self, forms: &[Sparse; 3], work: Work) -> Result<Poly2> {
        let form = sparse::homogenised(sparse::from_dense(std::slice::from_ref(&self.f)));
        sparse::planar(sparse::substitute(&form, forms, work)?, work)
    }
}

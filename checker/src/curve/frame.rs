//! R1. The change of coordinates, and the reduced polynomial.

use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly;
use crate::algebra::poly2::Poly2;
use crate::algebra::sparse::{self, Sparse};
use crate::certificate::proof;
use crate::reduction::{IDENTITY, Matrix, adjugate, in_frame, reduced};
use crate::rejection::{Result, Rule};
use crate::work::Work;

const R1: Rule = Rule("R1");

pub struct Frame {
    pub matrix: Matrix,
    pub projective: bool,
    /// The polynomial in the frame, which has the signs of the stated one.
    pub g: Poly2,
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

impl Frame {
    /// R1. `f` has the zero set of the polynomial, in the coordinates of the frame.
    pub fn check(
        given: &Sparse,
        variables: usize,
        projective: bool,
        matrix: Matrix,
        powers: &[(proof::Poly2, u32)],
        work: Work,
    ) -> Result<Self> {
        R1.equal("the number of variables", variables, 2 + usize::from(projective))?;
        let (g, degree) = (in_frame(given, matrix, 0, R1, work)?, sparse::total_degree(given));
        if projective {
            let homogeneous = given.iter().all(|(e, _)| e[0] + e[1] + e[2] == degree);
            R1.require(homogeneous, "the polynomial is not homogeneous")?;
            R1.require(g.iter().any(|(e, _)| e[1] == degree), "[0:1:0] is on the curve")?;
        } else {
            require_affine(&matrix, R1)?;
        }
        let powers = Vec::from_iter(powers.iter().map(|(factor, e)| (vec![factor.clone()], *e)));
        let f = sparse::planar(reduced(&g, &powers, R1, work)?, work)?;
        let frame = Self::identity(f, R1)?;
        Ok(Self { matrix, projective, g: sparse::planar(g, work)?, ..frame })
    }

    /// The affine curve of `f` in its own coordinates, on behalf of `rule`.
    pub fn identity(f: Poly2, rule: Rule) -> Result<Self> {
        let monic = f.last().is_some_and(|leading| leading.len() == 1);
        rule.require(monic, "the leading coefficient in y is not constant")?;
        Ok(Self { matrix: IDENTITY, projective: false, g: f.clone(), f })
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

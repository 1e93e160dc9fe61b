//! All roots in z of a polynomial in x and z at once: one power series over the algebra of its fibre.

use crate::algebra::Poly2;
use crate::algebra::modular::Quotient;
use crate::watch;

/// The root φ(x) with φ(0) = z, modulo a prime and f(0, z).
pub struct Series<'a> {
    ring: &'a Quotient,
    /// The coefficients of the monic polynomial, by powers of z and then of x.
    rows: Vec<Vec<f64>>,
    /// The matrix of -1 / f_z(0, z).
    correction: &'a [Vec<f64>],
    /// The matrix of each coefficient of φ.
    matrices: Vec<Vec<Vec<f64>>>,
    /// `powers[k][i]` is the coefficient of x^i in φ^k.
    pub powers: Vec<Vec<Vec<f64>>>,
}

impl<'a> Series<'a> {
    /// `inverse` is that of the leading coefficient of f.
    pub fn new(ring: &'a Quotient, f: &Poly2, inverse: f64, correction: &'a [Vec<f64>]) -> Self {
        let rows =
            f.iter().map(|row| ring.modulus.scaled(ring.modulus.residues(row), inverse)).collect();
        let z = ring.element(&[0.0, 1.0]);
        let powers = ring.powers(z.clone()).take(f.len()).map(|power| vec![power]).collect();
        Self { ring, rows, correction, matrices: vec![ring.matrix(z)], powers }
    }

    /// Each new coefficient is first taken for zero, and then corrected by the value of f.
    pub fn extend_to(&mut self, length: usize) {
        let (modulus, zero) = (self.ring.modulus, vec![0.0; self.ring.degree()]);
        for i in self.matrices.len()..length {
            let mut value = zero.clone();
            for k in 0..self.powers.len() {
                watch::poll();
                let mut next = zero.clone();
                for j in (0..i).filter(|_| k > 0) {
                    modulus.add_combination(
                        &mut next,
                        &self.powers[k - 1][i - j],
                        &self.matrices[j],
                    );
                }
                self.powers[k].push(next);
                let scalars: Vec<f64> =
                    (0..=i).rev().map(|j| self.rows[k].get(j).copied().unwrap_or(0.0)).collect();
                modulus.add_combination(&mut value, &scalars, &self.powers[k]);
            }
            let matrix = self.ring.matrix(modulus.combination(&value, self.correction));
            for (k, row) in (1..self.powers.len()).zip(&matrix) {
                modulus.add_combination(
                    &mut self.powers[k][i],
                    &[k as f64],
                    std::slice::from_ref(row),
                );
            }
            self.matrices.push(matrix);
        }
    }
}

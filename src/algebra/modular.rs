//! Linear algebra and quotient rings modulo one prime, on the vector kernels.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::Mod;

use super::Poly;
use super::lanes::{Field, Kernel, Path};
use super::prime::Prime;
use super::residue_poly::{self, ResiduePoly, update};
use crate::watch;

/// Its residues are reduced, so that zero is 0.
#[derive(Clone, Copy)]
pub struct Modulus(pub Prime);

enum Operation<'a> {
    Combine(&'a mut [f64], &'a [f64], &'a [Vec<f64>]),
    Multiples(&'a mut Vec<Vec<f64>>, &'a [f64]),
    Gcd(&'a mut ResiduePoly, &'a [f64]),
    Divide(&'a mut ResiduePoly, &'a [f64], &'a mut ResiduePoly),
}

#[inline(always)]
fn add_multiple(field: impl Field, sum: &mut [f64], scalar: f64, row: &[f64]) {
    if scalar != 0.0 {
        update(
            sum,
            row,
            row,
            #[inline(always)]
            |sum, entry, _| field.reduce(sum + field.mul(entry, scalar)),
        );
    }
}

impl Kernel for Operation<'_> {
    type Output = ();

    #[inline(always)]
    fn run(self, field: impl Field) {
        match self {
            Self::Combine(sum, scalars, rows) => {
                for (&scalar, row) in scalars.iter().zip(rows) {
                    add_multiple(field, sum, scalar, row);
                }
            }
            Self::Multiples(rows, monic) => {
                for r in 1..monic.len() - 1 {
                    let mut row = rows[r - 1].clone();
                    row.rotate_right(1);
                    let top = std::mem::take(&mut row[0]);
                    add_multiple(field, &mut row, -top, monic);
                    rows.push(row);
                }
            }
            Self::Gcd(a, b) => *a = residue_poly::gcd(field, std::mem::take(a), b.to_vec()),
            Self::Divide(a, monic, quotient) => *quotient = residue_poly::divide(field, a, monic),
        }
    }
}

impl Modulus {
    fn perform(self, operation: Operation) {
        Path::chosen().run(self.0, operation);
    }

    pub fn reduce(self, n: i128) -> f64 {
        let (p, rest) = (self.0.p as i64, n.rem_euclid(self.0.p.into()) as i64);
        (if 2 * rest > p { rest - p } else { rest }) as f64
    }

    pub fn mul(self, a: f64, b: f64) -> f64 {
        self.dot(&[a], &[b])
    }

    pub fn dot(self, a: &[f64], b: &[f64]) -> f64 {
        self.reduce(
            a.iter().zip(b).map(|(&a, &b)| i128::from(a as i64) * i128::from(b as i64)).sum(),
        )
    }

    pub fn residue(self, n: &Integer) -> f64 {
        let small = || i64::try_from(&n.mod_op(Integer::from(self.0.p))).expect("below p");
        self.reduce(super::word(n).unwrap_or_else(small).into())
    }

    pub fn residues(self, p: &[Integer]) -> Vec<f64> {
        p.iter().map(|c| self.residue(c)).collect()
    }

    pub fn lift(self, p: &[f64]) -> Poly {
        p.iter().map(|&c| Integer::from(self.0.canonical(c))).collect()
    }

    /// Adds Σ scalar * row.
    pub fn add_combination(self, sum: &mut [f64], scalars: &[f64], rows: &[Vec<f64>]) {
        self.perform(Operation::Combine(sum, scalars, rows));
    }

    /// There is at least one row.
    pub fn combination(self, scalars: &[f64], rows: &[Vec<f64>]) -> Vec<f64> {
        let mut sum = vec![0.0; rows[0].len()];
        self.add_combination(&mut sum, scalars, rows);
        sum
    }

    pub fn scaled(self, row: Vec<f64>, scalar: f64) -> Vec<f64> {
        self.combination(&[scalar], &[row])
    }

    /// `None` if the last entry is zero.
    pub fn monic(self, p: Vec<f64>) -> Option<ResiduePoly> {
        let inverse = self.0.inverse(*p.last()?)?;
        Some(self.scaled(p, inverse))
    }

    pub fn derivative(self, p: &[f64]) -> ResiduePoly {
        p.iter().enumerate().skip(1).map(|(i, &c)| self.mul(c, i as f64)).collect()
    }

    pub fn gcd(self, mut a: ResiduePoly, b: &[f64]) -> ResiduePoly {
        self.perform(Operation::Gcd(&mut a, b));
        a
    }

    pub fn is_squarefree(self, p: &[f64]) -> bool {
        self.gcd(self.derivative(p), p).len() == 1
    }

    /// The quotient and the remainder.
    pub fn divide(self, mut a: ResiduePoly, monic: &[f64]) -> (ResiduePoly, Vec<f64>) {
        let mut quotient = Vec::new();
        self.perform(Operation::Divide(&mut a, monic, &mut quotient));
        a.resize(monic.len() - 1, 0.0);
        (quotient, a)
    }

    /// The reduced row echelon form without its zero rows, each with its pivot column.
    pub fn echelon(self, rows: impl IntoIterator<Item = Vec<f64>>) -> (Vec<usize>, Vec<Vec<f64>>) {
        let (mut pivots, mut basis) = (Vec::<usize>::new(), Vec::<Vec<f64>>::new());
        for mut row in rows {
            watch::poll();
            let scalars: Vec<f64> = pivots.iter().map(|&pivot| -row[pivot]).collect();
            self.add_combination(&mut row, &scalars, &basis);
            let found = row.iter().enumerate().find_map(|(i, &c)| Some((i, self.0.inverse(c)?)));
            let Some((pivot, inverse)) = found else { continue };
            let row = [self.scaled(row, inverse)];
            for other in &mut basis {
                let scalar = -other[pivot];
                self.add_combination(other, &[scalar], &row);
            }
            pivots.push(pivot);
            basis.extend(row);
        }
        (pivots, basis)
    }

    /// A basis of the vectors that are orthogonal to all rows.
    pub fn kernel(self, length: usize, rows: impl IntoIterator<Item = Vec<f64>>) -> Vec<Vec<f64>> {
        let (pivots, basis) = self.echelon(rows);
        let vector = |free: usize| {
            let mut vector = vec![0.0; length];
            vector[free] = 1.0;
            pivots.iter().zip(&basis).for_each(|(&pivot, row)| vector[pivot] = -row[free]);
            vector
        };
        (0..length).filter(|column| !pivots.contains(column)).map(vector).collect()
    }

    /// matrix^-1 * right, unless the square matrix is singular.
    pub fn solve(self, matrix: &[Vec<f64>], right: &[Vec<f64>]) -> Option<Vec<Vec<f64>>> {
        let (pivots, rows) =
            self.echelon(matrix.iter().zip(right).map(|(a, b)| [&a[..], b].concat()));
        let row = |k: usize| {
            Some(rows[pivots.iter().position(|&pivot| pivot == k)?][matrix.len()..].to_vec())
        };
        (0..matrix.len()).map(row).collect()
    }
}

/// The polynomials modulo a prime and a monic polynomial of positive degree. An element has as many
/// entries as that degree.
pub struct Quotient {
    pub modulus: Modulus,
    pub monic: ResiduePoly,
}

impl Quotient {
    pub fn degree(&self) -> usize {
        self.monic.len() - 1
    }

    pub fn element(&self, p: &[f64]) -> Vec<f64> {
        self.modulus.divide(p.to_vec(), &self.monic).1
    }

    /// The matrix of multiplication by an element: its products with 1, x, x^2, ...
    pub fn matrix(&self, a: Vec<f64>) -> Vec<Vec<f64>> {
        let mut rows = vec![a];
        self.modulus.perform(Operation::Multiples(&mut rows, &self.monic));
        rows
    }

    pub fn mul(&self, a: &[f64], b: &[f64]) -> Vec<f64> {
        self.modulus.combination(a, &self.matrix(b.to_vec()))
    }

    /// 1, a, a^2, ...
    pub fn powers(&self, a: Vec<f64>) -> impl Iterator<Item = Vec<f64>> {
        let matrix = self.matrix(a);
        std::iter::successors(Some(self.element(&[1.0])), move |power| {
            Some(self.modulus.combination(power, &matrix))
        })
    }

    /// The exponent is positive.
    pub fn pow(&self, a: &[f64], exponent: u64) -> Vec<f64> {
        (0..exponent.ilog2()).rev().fold(a.to_vec(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.mul(&square, a) } else { square }
        })
    }

    pub fn inverse(&self, a: Vec<f64>) -> Option<Vec<f64>> {
        let identity = self.matrix(self.element(&[1.0]));
        Some(self.modulus.solve(&self.matrix(a), &identity)?.swap_remove(0))
    }
}

/// Numbers without a pattern, the same on every run: Steele, Lea and Flood's SplitMix.
pub fn scattered(seed: u64) -> impl Iterator<Item = u64> {
    (1u64..).map(move |count| {
        let z = (seed << 32).wrapping_add(count).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    })
}

//! Polynomials in x and y over the integers.

use std::ops::{Deref, Mul};

use malachite::Integer;
use malachite::base::num::arithmetic::traits::AddMulAssign;
use malachite::base::num::basic::traits::Zero;

use super::{Poly, content};
use crate::watch;

/// A change of coordinates: (x, y) stands for the point `frame * (x, y, 1)`.
pub type Frame = [[i32; 3]; 3];

/// Dereferences to the coefficients of 1, y, y^2, ..., without a final zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Poly2(Vec<Poly>);

impl Deref for Poly2 {
    type Target = [Poly];

    fn deref(&self) -> &[Poly] {
        &self.0
    }
}

impl FromIterator<Poly> for Poly2 {
    fn from_iter<I: IntoIterator<Item = Poly>>(rows: I) -> Self {
        let mut rows: Vec<Poly> = rows.into_iter().collect();
        while rows.pop_if(|row| row.is_empty()).is_some() {}
        Self(rows)
    }
}

impl Poly2 {
    /// The sum of the terms c x^i y^j, given as ([i, j], c).
    pub fn from_terms(terms: impl IntoIterator<Item = ([usize; 2], Integer)>) -> Self {
        let mut rows: Vec<Vec<Integer>> = Vec::new();
        for ([i, j], c) in terms {
            if rows.len() <= j {
                rows.resize(j + 1, Vec::new());
            }
            if rows[j].len() <= i {
                // Packed exponents can be huge.
                watch::require((2 * (i - rows[j].len()) * size_of::<Integer>()) as u64);
                rows[j].resize(i + 1, Integer::ZERO);
            }
            rows[j][i] += c;
        }
        rows.into_iter().map(Poly::new).collect()
    }

    /// a x + b y + c.
    pub fn linear([a, b, c]: [i32; 3]) -> Self {
        [Poly::small(&[c.into(), a.into()]), Poly::small(&[b.into()])].into_iter().collect()
    }

    pub fn terms(&self) -> impl Iterator<Item = ([usize; 2], &Integer)> {
        let rows = self.iter().enumerate();
        rows.flat_map(|(j, row)| row.iter().enumerate().map(move |(i, c)| ([i, j], c)))
            .filter(|(_, c)| **c != 0)
    }

    /// The degree in y; 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.len().saturating_sub(1)
    }

    pub fn degree_x(&self) -> usize {
        self.iter().map(Poly::degree).max().unwrap_or(0)
    }

    pub fn total_degree(&self) -> usize {
        let rows = self.iter().enumerate().filter(|(_, row)| !row.is_empty());
        rows.map(|(j, row)| j + row.degree()).max().unwrap_or(0)
    }

    pub fn height(&self) -> i64 {
        self.iter().map(Poly::height).max().unwrap_or(0)
    }

    /// The leading coefficient in y of a non-zero polynomial.
    pub fn leading(&self) -> &Poly {
        &self[self.degree()]
    }

    pub fn dx(&self) -> Self {
        self.iter().map(Poly::derivative).collect()
    }

    pub fn dy(&self) -> Self {
        self.iter().enumerate().skip(1).map(|(j, row)| row.scaled(&j.into())).collect()
    }

    /// The derivative of order i in x and j in y.
    pub fn partial(&self, i: usize, j: usize) -> Self {
        let in_x = (0..i).fold(self.clone(), |f, _| f.dx());
        (0..j).fold(in_x, |f, _| f.dy())
    }

    /// Divided by the content of its integer coefficients; the signs stay.
    pub fn primitive(self) -> Self {
        match content(self.iter().flat_map(|row| row.iter())) {
            content if content <= 1 => self,
            content => self.iter().map(|row| row.unscaled(&content)).collect(),
        }
    }

    /// The polynomial in y at the point x / z, times z to the degree in x.
    pub fn fibre(&self, x: &Integer, z: &Integer) -> Poly {
        let degree = self.degree_x();
        self.iter().map(|row| row.form_at(degree, x, z)).collect()
    }

    /// The polynomial in x on the line y = slope * x.
    pub fn on_line(&self, slope: &Integer) -> Poly {
        let line = Poly::new(vec![Integer::ZERO, slope.clone()]);
        self.iter().rev().fold(Poly::default(), |value, row| &(&value * &line) + row)
    }

    /// The part of highest total degree, at x = 1.
    pub fn at_infinity(&self) -> Poly {
        let degree = self.total_degree();
        self.iter().enumerate().map(|(j, row)| row.coefficient(degree - j).clone()).collect()
    }

    /// The homogeneous form of the total degree, at a point.
    pub fn form_at(&self, [x, y, z]: &[Integer; 3]) -> Integer {
        let degree = self.total_degree();
        let rows = self.iter().enumerate().rev();
        rows.fold(Integer::ZERO, |value, (j, row)| value * y + row.form_at(degree - j, x, z))
    }

    /// The homogeneous form of the given degree at `frame * (x, y, 1)`.
    pub fn transformed(&self, degree: usize, frame: &Frame) -> Self {
        if frame.iter().all(|row| row.iter().filter(|&&entry| entry != 0).count() == 1) {
            return self.permuted(degree, frame);
        }
        let [x, y, z] = frame.map(Self::linear);
        let mut z_powers = vec![Self::linear([0, 0, 1])];
        for k in 0..degree {
            z_powers.push(&z_powers[k] * &z);
        }
        let one = Integer::from(1);
        self.iter().enumerate().rev().fold(Self::default(), |value, (j, row)| {
            watch::poll();
            let inner = row.iter().enumerate().rev().fold(Self::default(), |inner, (i, c)| {
                (&inner * &x).plus_multiple(&z_powers[degree - i - j], c)
            });
            (&value * &y).plus_multiple(&inner, &one)
        })
    }

    /// [`Self::transformed`] for a frame with one entry in each row, which keeps terms apart.
    fn permuted(&self, degree: usize, frame: &Frame) -> Self {
        Self::from_terms(self.terms().map(|([i, j], c)| {
            let (mut powers, mut c) = ([0; 3], c.clone());
            for (row, power) in frame.iter().zip([i, j, degree - i - j]) {
                let column = row.iter().position(|&entry| entry != 0).expect("one entry");
                powers[column] += power;
                if row[column] != 1 {
                    (0..power).for_each(|_| c *= Integer::from(row[column]));
                }
            }
            ([powers[0], powers[1]], c)
        }))
    }

    /// The quotient, if it exists over the integers. The divisor's leading coefficient is constant.
    pub fn quotient(&self, divisor: &Self) -> Option<Self> {
        let (d, mut rest) = (divisor.degree(), self.to_vec());
        for top in (d..rest.len()).rev() {
            let (lower, upper) = rest.split_at_mut(top);
            upper[0] = upper[0].quotient(divisor.leading())?;
            for (row, c) in lower[top - d..].iter_mut().zip(divisor.iter()) {
                *row = &*row - &(&upper[0] * c);
            }
        }
        rest.iter().take(d).all(|row| row.is_empty()).then(|| rest.into_iter().skip(d).collect())
    }

    pub fn plus_multiple(&self, other: &Self, factor: &Integer) -> Self {
        let row = |j: usize| {
            let mut sum = self.get(j).map_or(Vec::new(), |row| row.to_vec());
            let term = other.get(j).map_or(&[][..], |row| row);
            sum.resize(sum.len().max(term.len()), Integer::ZERO);
            sum.iter_mut().zip(term).for_each(|(s, t)| s.add_mul_assign(t, factor));
            Poly::new(sum)
        };
        (0..self.len().max(other.len())).map(row).collect()
    }

    /// The remainder in y of lc(divisor)^max(0, deg - deg divisor + 1) times this polynomial.
    pub fn pseudo_remainder(&self, divisor: &Self) -> Self {
        let (d, mut rest) = (divisor.degree(), self.0.clone());
        while rest.len() > d {
            watch::poll();
            let top = rest.pop().expect("longer than d");
            rest.iter_mut().for_each(|r| *r = &*r * divisor.leading());
            for (r, c) in rest.iter_mut().rev().zip(divisor[..d].iter().rev()) {
                *r = &*r - &(&top * c);
            }
        }
        rest.into_iter().collect()
    }

    /// Each coefficient modulo q, after one common multiplication by a power of lc(q).
    pub fn modulo(&self, q: &Poly) -> Self {
        let degree = self.degree_x();
        self.iter().map(|row| row.pseudo_remainder(degree, q)).collect()
    }
}

impl AsRef<Self> for Poly2 {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl Mul for &Poly2 {
    type Output = Poly2;

    fn mul(self, other: Self) -> Poly2 {
        let mut rows = vec![Poly::default(); self.len() + other.len()];
        for (i, a) in self.iter().enumerate() {
            watch::poll();
            for (j, b) in other.iter().enumerate() {
                rows[i + j] = &rows[i + j] + &(a * b);
            }
        }
        rows.into_iter().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn a_transformed_form_has_the_values_of_the_original() {
        let mut random = Random::new(1);
        let rotation = [[0, -1, 0], [1, 0, 0], [0, 0, 2]];
        for round in 0..40 {
            let f = random.poly2(round % 6, 9);
            let dense = [(); 3].map(|()| [(); 3].map(|()| random.between(-3, 3) as i32));
            for frame in [dense, rotation] {
                let [x, y] = [(); 2].map(|()| random.between(-9, 9) as i32);
                let image = frame.map(|[a, b, c]| Integer::from(a * x + b * y + c));
                let g = f.transformed(f.total_degree(), &frame);
                assert_eq!(g.form_at(&[x.into(), y.into(), 1.into()]), f.form_at(&image));
            }
        }
    }
}

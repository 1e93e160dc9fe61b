//! Polynomials in x, y and z over the integers.
//!
//! The substitution y = x^stride, for a stride above every degree in x that occurs, turns their
//! arithmetic into that of two variables.

use std::ops::Deref;

use malachite::Integer;

use super::newton::Polygons;
use super::subresultant::{Wanted, subresultants_within, total_degree_bound};
use super::{FieldPoly, Frame, Poly, Poly2, Powers, content, period};

/// Dereferences to the coefficients of 1, z, z^2, ..., without a final zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Poly3(Vec<Poly2>);

impl Deref for Poly3 {
    type Target = [Poly2];

    fn deref(&self) -> &[Poly2] {
        &self.0
    }
}

impl FromIterator<Poly2> for Poly3 {
    fn from_iter<I: IntoIterator<Item = Poly2>>(rows: I) -> Self {
        let mut rows: Vec<Poly2> = rows.into_iter().collect();
        while rows.pop_if(|row| row.is_empty()).is_some() {}
        Self(rows)
    }
}

fn unpacked_row(row: &Poly, stride: usize) -> Poly2 {
    row.chunks(stride).map(|chunk| Poly::new(chunk.to_vec())).collect()
}

impl Poly3 {
    /// The sum of the terms c x^i y^j z^k, given as ([i, j, k], c).
    pub fn from_terms(terms: impl IntoIterator<Item = (Powers, Integer)>) -> Self {
        let mut rows: Vec<Vec<_>> = Vec::new();
        for ([i, j, k], c) in terms {
            rows.resize(rows.len().max(k + 1), Vec::new());
            rows[k].push(([i, j], c));
        }
        rows.into_iter().map(Poly2::from_terms).collect()
    }

    pub fn terms(&self) -> impl Iterator<Item = (Powers, &Integer)> {
        self.iter()
            .enumerate()
            .flat_map(|(k, row)| row.terms().map(move |([i, j], c)| ([i, j, k], c)))
    }

    /// The degree in z; 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.len().saturating_sub(1)
    }

    pub fn total_degree(&self) -> usize {
        self.terms().map(|(powers, _)| powers.iter().sum()).max().unwrap_or(0)
    }

    /// By total degree, and then lexicographically. The polynomial is not zero.
    pub fn leading_term(&self) -> (Powers, &Integer) {
        self.terms().min_by_key(|(powers, _)| FieldPoly::order(*powers)).expect("not zero")
    }

    /// Primitive, and positive in its leading coefficient in z, which is constant.
    pub fn normalized(&self) -> Self {
        let content = content(self.terms().map(|(_, c)| c));
        let divisor = if self[self.degree()][0][0] < 0 { -content } else { content };
        self.iter().map(|row| row.iter().map(|c| c.unscaled(&divisor)).collect()).collect()
    }

    /// The polynomial in z over a point.
    pub fn fibre(&self, x: &Integer, y: &Integer) -> Poly {
        let one = Integer::from(1);
        self.iter().map(|row| row.fibre(x, &one).form_at(row.degree(), y, &one)).collect()
    }

    /// The polynomial at (x + a, y + b, z).
    pub fn translated(&self, [a, b]: [i32; 2]) -> Self {
        self.iter()
            .map(|row| row.transformed(row.total_degree(), &[[1, 0, a], [0, 1, b], [0, 0, 1]]))
            .collect()
    }

    /// Whether the leading coefficient in z is constant.
    pub fn is_upright(&self) -> bool {
        self.last().is_some_and(|leading| leading.total_degree() == 0)
    }

    /// In variable 0, 1 or 2.
    pub fn derivative(&self, variable: usize) -> Self {
        let lowered =
            self.terms().filter(|(powers, _)| powers[variable] > 0).map(|(mut powers, c)| {
                powers[variable] -= 1;
                (powers, c * Integer::from(powers[variable] + 1))
            });
        Self::from_terms(lowered)
    }

    /// A polynomial in x and z.
    pub fn packed(&self, stride: usize) -> Poly2 {
        Poly2::from_terms(self.terms().map(|([i, j, k], c)| ([i + stride * j, k], c.clone())))
    }

    pub fn unpacked(packed: &Poly2, stride: usize) -> Self {
        packed.iter().map(|row| unpacked_row(row, stride)).collect()
    }

    pub fn times(&self, other: &Self) -> Self {
        let stride = self.total_degree() + other.total_degree() + 1;
        Self::unpacked(&(&self.packed(stride) * &other.packed(stride)), stride)
    }

    /// The polynomial at `frame * (x, y, z)`.
    pub fn transformed(&self, frame: &Frame) -> Self {
        let (degree, mut sum) = (self.total_degree(), Vec::new());
        // Each homogeneous part is a form, and changes like a projective curve.
        for part in 0..=degree {
            let terms = self.terms().filter(|(powers, _)| powers.iter().sum::<usize>() == part);
            let form = Poly2::from_terms(terms.map(|([i, j, _], c)| ([i, j], c.clone())));
            let moved = form.transformed(part, frame);
            sum.extend(moved.terms().map(|([i, j], c)| ([i, j, part - i - j], c.clone())));
        }
        Self::from_terms(sum)
    }

    /// The polynomial in y and z at x = numerator / denominator, times that to the degree in x.
    pub fn section(&self, numerator: &Integer, denominator: &Integer) -> Poly2 {
        let degree = self.iter().map(Poly2::degree_x).max().unwrap_or(0);
        let row =
            |row: &Poly2| row.iter().map(|c| c.form_at(degree, numerator, denominator)).collect();
        self.iter().map(row).collect()
    }

    /// With respect to z. `other` is not zero, and has a lower degree in z.
    pub fn subresultants(&self, other: &Self, wanted: &[Wanted]) -> Vec<Poly2> {
        let [p, q] =
            [0, 1].map(|k| period(self.terms().chain(other.terms()).map(|(powers, _)| powers[k])));
        let [a, b] = [self, other].map(|f| {
            Self::from_terms(f.terms().map(|([i, j, k], c)| ([i / p, j / q, k], c.clone())))
        });
        let (degrees, totals) = ([a.degree(), b.degree()], [a.total_degree(), b.total_degree()]);
        // For the degree in x, only the exponents of x and z matter.
        let [shadow_a, shadow_b] =
            [&a, &b].map(|f| Poly2::from_terms(f.terms().map(|([i, _, k], _)| ([i, k], 1.into()))));
        let polygons = Polygons::new(&shadow_a, &shadow_b);
        let lengths = wanted.iter().map(|&want| polygons.exponents(want).end);
        let stride = lengths.fold(shadow_a.degree_x().max(shadow_b.degree_x()) + 1, usize::max);
        let length = |want| total_degree_bound(degrees, totals, want) * stride + 1;
        let packed = subresultants_within(&a.packed(stride), &b.packed(stride), wanted, length);
        let inflated = |row: &Poly| {
            let row = unpacked_row(row, stride);
            Poly2::from_terms(row.terms().map(|([i, j], c)| ([p * i, q * j], c.clone())))
        };
        packed.iter().map(inflated).collect()
    }
}

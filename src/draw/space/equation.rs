//! A polynomial that is kept exact until it has been moved to where it is drawn. Rounding first
//! would lose a small feature that is far from the origin.

use std::collections::BTreeMap;

use super::cut::Cut;
use super::field::Field;
use super::vector::{Point, direction};
use crate::algebra::{Poly3, Powers};
use crate::draw::numbers::{exact, float};
use crate::real::Dyadic;
use crate::watch;

/// Its terms, none of which is zero.
#[derive(Clone)]
pub struct Equation(Vec<(Powers, Dyadic)>);

impl Equation {
    /// The sum of the terms c x^i y^j z^k, given as ([i, j, k], c). The coefficients are finite.
    pub fn from_floats(terms: impl IntoIterator<Item = ([usize; 3], f64)>) -> Self {
        let terms = terms.into_iter().filter(|(_, c)| *c != 0.0);
        Self(terms.map(|(powers, c)| (powers, exact(c))).collect())
    }

    pub(crate) fn from_integers(f: &Poly3) -> Self {
        let terms = f.terms().filter(|(_, c)| **c != 0);
        Self(terms.map(|(powers, c)| (powers, Dyadic::new(c.clone(), 0))).collect())
    }

    /// The polynomial at `(x, y, z) / factor`, up to a constant.
    pub(super) fn stretched(self, factor: i32) -> Self {
        let (degree, factor) = (self.degree(), Dyadic::from(i64::from(factor)));
        let raised = |(powers, c): (Powers, Dyadic)| {
            (powers, (powers.iter().sum()..degree).fold(c, |c, _| &c * &factor))
        };
        Self(self.0.into_iter().map(raised).collect())
    }

    pub(super) fn degree(&self) -> usize {
        self.0.iter().map(|(powers, _)| powers.iter().sum()).max().unwrap_or(0)
    }

    /// Whether it is positive on most of the sphere round the cut.
    pub(super) fn is_outward(&self, cut: &Cut) -> bool {
        let field = self.field(cut);
        // An odd number, so that there is no tie.
        (0..201).map(|n| field.value(direction(n)).signum()).sum::<f64>() > 0.0
    }

    /// With the sign that makes it positive on most of the sphere round the cut.
    pub fn outward(self, cut: &Cut) -> Self {
        if self.is_outward(cut) { self } else { self.negated() }
    }

    pub(super) fn negated(self) -> Self {
        Self(self.0.into_iter().map(|(at, c)| (at, -c)).collect())
    }

    /// In the local coordinates of the cut.
    pub(super) fn field(&self, cut: &Cut) -> Field {
        self.about(cut.centre).scaled(cut.radius)
    }

    /// The polynomial at `centre + (x, y, z)`.
    pub(super) fn about(&self, centre: Point) -> Self {
        let axes = (0..3).filter(|&axis| centre[axis] != 0.0);
        axes.fold(self.clone(), |f, axis| f.shifted(axis, &exact(centre[axis])))
    }

    fn shifted(self, axis: usize, by: &Dyadic) -> Self {
        let mut rows: BTreeMap<Powers, Vec<Dyadic>> = BTreeMap::new();
        for (mut powers, c) in self.0 {
            let power = std::mem::take(&mut powers[axis]);
            let row = rows.entry(powers).or_default();
            row.resize(row.len().max(power + 1), Dyadic::ZERO);
            row[power] = &row[power] + &c;
        }
        let mut terms = Vec::new();
        for (mut powers, mut row) in rows {
            watch::poll();
            for power in 0..row.len() {
                for k in (power + 1..row.len()).rev() {
                    row[k - 1] = &row[k - 1] + &(&row[k] * by);
                }
                powers[axis] = power;
                terms.extend((row[power].sign() != 0).then(|| (powers, row[power].clone())));
            }
        }
        Self(terms)
    }

    /// The polynomial at `scale * (x, y, z)`, times a power of two that brings it near 1.
    pub(super) fn scaled(&self, scale: f64) -> Field {
        let scale = exact(scale);
        let scales = std::iter::successors(Some(Dyadic::ONE), |power| Some(power * &scale));
        let scales = Vec::from_iter(scales.take(self.degree() + 1));
        let terms = self.0.iter().map(|(at, c)| (*at, c * &scales[at.iter().sum::<usize>()]));
        let terms = Vec::from_iter(terms);
        let size = terms.iter().map(|(_, c)| c.magnitude()).max().unwrap_or(0);
        Field::new(terms.into_iter().map(|(powers, c)| (powers, float(&(c << -size)))))
    }

    /// The distance from the origin beyond which the terms of the highest degree are the largest.
    /// It is 0 for a form.
    pub(super) fn scale(&self) -> f64 {
        let mut sizes = vec![f64::NEG_INFINITY; self.degree() + 1];
        for (powers, c) in &self.0 {
            let size = c.magnitude() as f64 + float(&(c.abs() << -c.magnitude())).log2();
            let degree: usize = powers.iter().sum();
            sizes[degree] = sizes[degree].max(size);
        }
        let top = sizes.len() - 1;
        let even = |k: usize| ((sizes[k] - sizes[top]) / (top - k) as f64).exp2();
        (0..top).map(even).fold(0.0, f64::max).min(1e100)
    }
}

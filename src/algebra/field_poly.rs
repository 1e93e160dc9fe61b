//! Polynomials in three variables whose coefficients are polynomials in the generator of a number field.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Deref;

use malachite::Integer;

use super::{Poly, Poly2, Poly3, Powers, content};

/// Dereferences to the non-zero terms, by descending degree and then lexicographically.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldPoly(Vec<(Powers, Poly)>);

impl Deref for FieldPoly {
    type Target = [(Powers, Poly)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl FromIterator<(Powers, Poly)> for FieldPoly {
    /// Adds up like terms.
    fn from_iter<I: IntoIterator<Item = (Powers, Poly)>>(terms: I) -> Self {
        let mut sums = BTreeMap::new();
        for (powers, c) in terms {
            let sum: &mut Poly = sums.entry(Self::order(powers)).or_default();
            *sum = &*sum + &c;
        }
        Self(
            sums.into_iter()
                .filter(|(_, c)| !c.is_empty())
                .map(|(Reverse((_, powers)), c)| (powers, c))
                .collect(),
        )
    }
}

impl From<&Poly3> for FieldPoly {
    fn from(f: &Poly3) -> Self {
        f.terms().map(|(powers, c)| (powers, Poly::constant(c.clone()))).collect()
    }
}

impl FieldPoly {
    /// The key by which terms ascend in a list.
    pub fn order(powers: Powers) -> Reverse<(usize, Powers)> {
        Reverse((powers.iter().sum(), powers))
    }

    pub fn degree(&self) -> usize {
        self.first().map_or(0, |(powers, _)| powers.iter().sum())
    }

    /// Whether it is homogeneous.
    pub fn is_form(&self) -> bool {
        self.iter().all(|(powers, _)| powers.iter().sum::<usize>() == self.degree())
    }

    pub fn lead(&self) -> &Poly {
        &self[0].1
    }

    pub fn map(&self, change: impl Fn(&Poly) -> Poly) -> Self {
        self.iter().map(|(powers, c)| (*powers, change(c))).collect()
    }

    /// Without content, and with a positive leading coefficient in the lead.
    pub fn normalized(&self) -> Self {
        let content = content(self.iter().flat_map(|(_, c)| c.iter()));
        let divisor = if *self.lead().leading() < 0 { -content } else { content };
        self.map(|c| c.unscaled(&divisor))
    }

    /// Modulo a monic polynomial.
    pub fn modulo(&self, field: &Poly) -> Self {
        self.map(|c| c.remainder(field))
    }

    /// The derivative in a direction.
    pub fn derivative(&self, direction: [i32; 3]) -> Self {
        let along = |k: usize| {
            self.iter().filter(move |(powers, _)| powers[k] > 0).map(move |&(mut powers, ref c)| {
                powers[k] -= 1;
                (powers, c.scaled(&(Integer::from(powers[k] + 1) * Integer::from(direction[k]))))
            })
        };
        (0..3).flat_map(along).collect()
    }

    /// A polynomial in one packed variable and the generator; each power is below the stride.
    pub fn packed(&self, stride: usize) -> Poly2 {
        let place =
            |powers: &Powers| powers.iter().rev().fold(0, |place, power| place * stride + power);
        Poly2::from_terms(self.iter().flat_map(|(powers, c)| {
            c.iter().enumerate().map(|(j, c)| ([place(powers), j], c.clone()))
        }))
    }

    /// Scaled so that its lead is an integer, if that makes it shorter or it is short anyway.
    pub fn tidied(self, field: &Poly) -> Self {
        let size = |f: &Self| f.iter().flat_map(|(_, c)| c.iter()).map(super::bits).sum::<i64>();
        let this = self.normalized();
        if this.lead().degree() == 0
            || field.degree() as i64 * (field.height() + this.lead().height()) > 6000
        {
            return this;
        }
        let inverse = inverse(this.lead(), field);
        let tidy = this.map(|c| c * &inverse).modulo(field).normalized();
        if size(&tidy) <= size(&this) + 20 * this.len() as i64 { tidy } else { this }
    }
}

/// A polynomial whose product with a is a constant modulo the irreducible field, by Euclid's algorithm.
fn inverse(a: &Poly, field: &Poly) -> Poly {
    // Each remainder is its cofactor times a, modulo the field.
    let (mut last, mut next) = ((field.clone(), Poly::default()), (a.clone(), Poly::small(&[1])));
    while next.0.degree() > 0 {
        while last.0.len() >= next.0.len() {
            let mut term = vec![Integer::from(0); last.0.len() - next.0.len()];
            term.push(last.0.leading().clone());
            let (term, scale) = (Poly::new(term), next.0.leading());
            last = (
                &last.0.scaled(scale) - &(&term * &next.0),
                &last.1.scaled(scale) - &(&term * &next.1),
            );
        }
        let common = content(last.0.iter().chain(last.1.iter()));
        (last, next) = (next, (last.0.unscaled(&common), last.1.unscaled(&common)));
    }
    next.1
}

//! F9: factors as texts that other systems can read.

use malachite::Rational;
use malachite::base::num::arithmetic::traits::{Abs, Pow};

use crate::algebra::{FieldPoly, Poly, Powers};
use crate::input::{write_poly, write_terms};
use crate::real::Dyadic;
use crate::real::decimal::decimal;

#[derive(Clone)]
pub struct Names {
    pub variables: Vec<String>,
    pub generator: String,
    pub digits: u32,
}

impl Names {
    pub fn new(variables: &[String], digits: u32) -> Self {
        let unused =
            ["a", "b", "c", "t"].into_iter().find(|name| variables.iter().all(|used| used != name));
        Self {
            variables: variables.to_vec(),
            generator: unused.expect("three variables at most").into(),
            digits,
        }
    }

    /// `None` for the rational numbers.
    pub fn field(&self, polynomial: &Poly) -> Option<String> {
        (polynomial.degree() > 1).then(|| write_poly(&self.generator, polynomial))
    }

    pub fn terms(&self, f: &FieldPoly) -> String {
        let coefficient = |c: &Poly| match c.iter().filter(|c| **c != 0).count() {
            1 => write_poly(&self.generator, c),
            _ => format!("({})", write_poly(&self.generator, c)),
        };
        write_terms(&self.variables, f.iter().map(|(powers, c)| (*powers, coefficient(c))))
    }

    pub fn monic(&self, f: &FieldPoly) -> String {
        match *f.lead() == Poly::small(&[1]) {
            true => self.terms(f),
            false => format!("({})/({})", self.terms(f), write_poly(&self.generator, f.lead())),
        }
    }

    pub fn decimal(
        &self,
        monomials: impl IntoIterator<Item = Powers>,
        decimals: &[String],
    ) -> String {
        // Behind a mark, a decimal 1 is written like any other.
        let marked = decimals[1..].iter().map(|decimal| format!("{decimal}#"));
        let coefficients = ["1".to_owned()].into_iter().chain(marked);
        write_terms(&self.variables, monomials.into_iter().zip(coefficients)).replace('#', "")
    }

    /// The decimals of the point 1 of an axis, or of the origin.
    pub fn unit_point(&self, axis: Option<usize>) -> Vec<String> {
        let coordinate = |k| decimal(&u8::from(axis == Some(k)).into(), self.digits);
        (0..self.variables.len()).map(coordinate).collect()
    }

    /// The decimals of a point, if its intervals are short enough to decide them.
    pub fn point(&self, intervals: &[[Dyadic; 2]; 3]) -> Option<Vec<String>> {
        let tolerance = Rational::from(10).pow(-i64::from(self.digits)) >> 2u8;
        let coordinate = |[lo, hi]: &[Dyadic; 2]| {
            ((hi - lo).rational().abs() < tolerance).then(|| decimal(&lo.rational(), self.digits))
        };
        intervals[..self.variables.len()].iter().map(coordinate).collect()
    }
}

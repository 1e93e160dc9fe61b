//! Texts with radicals. Each radical is put into one number field, and the text is then expanded over it.

mod arithmetic;
mod numbers;
pub mod plain;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use malachite::Rational;
use malachite::base::num::basic::traits::One;

pub use arithmetic::Arithmetic;
pub use numbers::Numbers;

use super::expand::Expander;
use super::parser::Expression;
use super::{Fault, Polynomial};
use crate::algebra::Powers;
use crate::field::{Algebraic, Radicals};

/// What a polynomial or a formula has beside its rational terms, if its text has radicals.
#[derive(Clone, Debug)]
pub struct Exact<Part> {
    pub radicals: Radicals,
    pub parts: Vec<Part>,
    /// The radicals cancel in the polynomial, or in each polynomial of the formula.
    pub is_rational: bool,
}

/// The text decides all the rest.
impl<Part> PartialEq for Exact<Part> {
    fn eq(&self, other: &Self) -> bool {
        self.radicals.text == other.radicals.text
    }
}

impl<Part> Eq for Exact<Part> {}

pub fn polynomial(expression: &Expression, expander: &Expander) -> Result<Polynomial, Fault> {
    let mut numbers = Numbers::new(expander)?;
    let plain = numbers.settle(expression)?;
    let (arithmetic, at) = (numbers.arithmetic(), expression.at);
    let whole = arithmetic.algebraic(&plain, at)?;
    let (mut polynomial, is_rational) = (whole.outline(), whole.has_rational_terms());
    let mut factors = Vec::new();
    if polynomial.degree() > 0 {
        plain.collect_factors(1, &mut factors);
    }
    let parts = match factors[..] {
        [] | [(_, 1)] => vec![(whole, 1)],
        _ => {
            let expanded =
                factors.iter().map(|&(part, e)| Ok((arithmetic.algebraic(part, at)?, e)));
            expanded.collect::<Result<_, Fault>>()?
        }
    };
    let radicals = numbers.radicals(plain.written(polynomial.variables()).text);
    polynomial.exact = Some(Arc::new(Exact { radicals, parts, is_rational }));
    Ok(polynomial)
}

impl Algebraic {
    pub(super) fn of_rational(polynomial: &Polynomial) -> Self {
        let terms = polynomial.terms().map(|(powers, c)| (*powers, vec![c.clone()]));
        Self { variables: polynomial.variables().to_vec(), terms: terms.collect() }
    }

    pub(super) fn has_rational_terms(&self) -> bool {
        self.terms.iter().all(|(_, c)| c.len() == 1)
    }

    /// The polynomial itself if it is rational, and else its monomials with the coefficient 1.
    pub(super) fn outline(&self) -> Polynomial {
        let is_rational = self.has_rational_terms();
        let coefficient = |c: &Rational| if is_rational { c.clone() } else { Rational::ONE };
        let terms = self.terms.iter().map(|(powers, c)| (*powers, coefficient(&c[0])));
        Polynomial::new(self.variables.clone(), terms)
    }

    /// In these coordinates, which include the variables that occur. The terms are in the order of
    /// a `Polynomial`.
    pub(super) fn in_coordinates(&self, variables: &[String]) -> Self {
        let source = |k| self.variables.iter().position(|name| Some(name) == variables.get(k));
        let sources = [0, 1, 2].map(source);
        self.moved(variables, |powers| sources.map(|k| k.map_or(0, |k| powers[k])))
    }

    /// Made homogeneous by powers of the third variable.
    pub(super) fn as_form(&self) -> Self {
        let degree = self.terms.iter().map(|(powers, _)| powers.iter().sum()).max().unwrap_or(0);
        self.moved(&self.variables, |[i, j, _]| [i, j, degree - i - j])
    }

    fn moved(&self, variables: &[String], image: impl Fn(Powers) -> Powers) -> Self {
        let mut terms = Vec::from_iter(self.terms.iter().map(|(p, c)| (image(*p), c.clone())));
        terms.sort_by_key(|(powers, _)| std::cmp::Reverse((powers.iter().sum::<usize>(), *powers)));
        Self { variables: variables.to_vec(), terms }
    }
}

//! Formulas: relations between polynomials, joined by `and`, `or` and `not`.

mod ambiguity;
mod brackets;
mod exact;
mod fraction;
mod grammar;
pub(super) mod logic;
mod quotient;
mod reading;
mod span;
#[cfg(test)]
mod tests;
mod tree;

use std::collections::HashMap;
use std::convert::Infallible;
use std::fmt::{self, Display};
use std::str::FromStr;
use std::sync::Arc;

use malachite::Rational;

use super::constants::Constants;
use super::doubts::Doubts;
use super::radicals::Exact;
use super::{Polynomial, Reader};
use crate::Error;
use crate::algebra::Sign;
use crate::field::{Algebraic, Radicals};
use tree::{Comparison, Tree};

/// Equations and inequalities with real algebraic coefficients, joined by `and`, `or` and `not`.
///
/// Make one with [`str::parse`] or [`Reader::read_formula`]. A relation is false where one of its
/// denominators vanishes. It prints expanded, in a plain syntax that reads back as that of a
/// [`Polynomial`] does.
///
/// ```
/// let formula: harnack::Formula = "0 < x <= 1 && !(y > 1/x)".parse()?;
/// assert_eq!(formula.to_string(), "0 < x and x <= 1 and not ((x*y - 1)/(x) > 0)");
/// # Ok::<(), harnack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formula {
    variables: Vec<String>,
    tree: Box<Tree<Relation>>,
    polynomials: Vec<Polynomial>,
    pub(crate) doubts: Doubts,
    /// With a text and the true terms for each of the polynomials.
    exact: Option<Arc<Exact<(String, Algebraic)>>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Relation {
    /// The left and the right side, or else the numerator and the denominator of a quotient that
    /// is compared with zero.
    sides: [Polynomial; 2],
    is_quotient: bool,
    comparison: Comparison,
    /// The positions in the formula's list of the difference, or of numerator and denominator.
    factors: Vec<usize>,
}

impl Formula {
    /// In these coordinates, which include all variables of the relations.
    fn new(tree: &Tree<Relation>, variables: Vec<String>, doubts: Doubts) -> Self {
        let (mut polynomials, mut positions) = (Vec::new(), HashMap::new());
        let mut position = |polynomial: Polynomial| {
            *positions.entry(Vec::from_iter(polynomial.terms().cloned())).or_insert_with(|| {
                polynomials.push(polynomial);
                polynomials.len() - 1
            })
        };
        let Ok(tree) = tree.substitute(&mut |relation| {
            let sides = relation.sides.each_ref().map(|side| side.arranged(variables.clone()));
            let factors = match relation.is_quotient {
                true => sides.clone().map(&mut position).into(),
                false => vec![position(sides[0].minus(&sides[1]))],
            };
            Ok::<_, Infallible>(Tree::Leaf(Relation { sides, factors, ..*relation }))
        });
        Self { variables, tree: Box::new(tree), polynomials, doubts, exact: None }
    }

    /// The names of the variables, in alphabetical order.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// In two or three coordinates, which are found as for a curve.
    pub(crate) fn in_space(&self, names: Option<&[String]>) -> Result<Self, Error> {
        let powers = std::array::from_fn(|k| usize::from(k < self.variables.len()));
        let product = Polynomial::new(self.variables.clone(), [(powers, Rational::from(1))]);
        let variables = product.in_space(names, 2)?.variables().to_vec();
        if let Some(name) = variables.iter().find(|name| logic::is_connective(name)) {
            return Err(Error::Input(format!("`{name}` cannot be a variable of a formula")));
        }
        if self.exact.is_none() {
            return Ok(Self::new(&self.tree, variables, self.doubts.clone()));
        }
        let polynomials = self.polynomials.iter().map(|p| p.arranged(variables.clone())).collect();
        Ok(Self { variables, polynomials, ..self.clone() })
    }

    /// `Some` if the text had radicals, even if they cancel.
    pub(crate) fn radicals(&self) -> Option<&Radicals> {
        self.exact.as_ref().map(|exact| &exact.radicals)
    }

    /// `None` if some coefficient of its polynomials is irrational.
    pub(crate) fn without_radicals(&self) -> Option<Self> {
        let Some(exact) = &self.exact else { return Some(self.clone()) };
        exact
            .is_rational
            .then(|| Self::new(&self.tree, self.variables.clone(), self.doubts.clone()))
    }

    /// A plain text and the terms for each of its [polynomials](Self::polynomials).
    pub(crate) fn algebraic(&self) -> Vec<(String, Algebraic)> {
        let Some(exact) = &self.exact else {
            let lifted = |p: &Polynomial| (p.to_string(), Algebraic::of_rational(p));
            return self.polynomials.iter().map(lifted).collect();
        };
        exact
            .parts
            .iter()
            .map(|(text, p)| (text.clone(), p.in_coordinates(&self.variables)))
            .collect()
    }

    /// Each difference of two sides, numerator and denominator once, in the order in which they
    /// are printed. They are in all the variables, and may be zero or constant. One with an
    /// irrational coefficient has only its monomials here.
    pub(crate) fn polynomials(&self) -> &[Polynomial] {
        &self.polynomials
    }

    /// At a point where the [polynomials](Self::polynomials) have these signs.
    pub(crate) fn holds(&self, signs: &[Sign]) -> bool {
        self.tree.holds(&|relation| {
            let is_defined = relation.factors[1..].iter().all(|&k| signs[k] != 0);
            let sign = relation.factors.iter().map(|&k| signs[k]).product();
            is_defined && relation.comparison.holds(sign)
        })
    }

    /// False only if it fails wherever each polynomial has one of its `possible` signs.
    pub(crate) fn may_hold(&self, possible: &[Vec<Sign>]) -> bool {
        self.tree.may_be(true, &|relation, truth| {
            let below = relation.factors.get(1).map_or(&[1][..], |&k| &possible[k]);
            let holds = |a: Sign, b: Sign| b != 0 && relation.comparison.holds(a * b);
            possible[relation.factors[0]]
                .iter()
                .any(|&a| below.iter().any(|&b| holds(a, b) == truth))
        })
    }
}

impl Reader {
    /// Reads a formula as the common algebra systems and LaTeX print it. The limit on bytes is for
    /// all its relations together.
    pub fn read_formula(&self, text: &str) -> Result<Formula, Error> {
        if text.len() as u64 > self.max_bytes {
            return Err(self.too_long());
        }
        reading::read(text, self, Constants::of(self)?).map_err(|fault| fault.explain(text))
    }
}

impl FromStr for Formula {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Reader::default().read_formula(text)
    }
}

impl Display for Relation {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let ([first, second], symbol) = (&self.sides, self.comparison.symbol());
        match self.is_quotient {
            true => write!(out, "({first})/({second}) {symbol} 0"),
            false => write!(out, "{first} {symbol} {second}"),
        }
    }
}

impl Display for Formula {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.radicals() {
            Some(radicals) => out.write_str(&radicals.text),
            None => self.tree.fmt(out),
        }
    }
}

//! A polynomial as the user gave it: with named variables, and perhaps with radicals.

use std::cmp::{Ordering, Reverse};
use std::fmt::{self, Display, Write};
use std::sync::Arc;

use malachite::base::num::arithmetic::traits::{DivExact, Lcm};
use malachite::{Integer, Natural, Rational};

use super::doubts::Doubts;
use super::expand::{collected, signed};
use super::radicals::Exact;
use crate::Error;
use crate::algebra::Powers;
use crate::field::{Algebraic, Radicals};

/// A non-zero polynomial with real algebraic coefficients, in at most three variables.
///
/// Make one with [`str::parse`]. It prints expanded, in a plain syntax that reads back. A name such
/// as `ab`, `x_2x` or `E` must then be among the variables of the [`Reader`](crate::Reader).
/// A text with radicals is not expanded in print, and is equal only to one that prints the same.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    variables: Vec<String>,
    /// By descending degree, then lexicographically. If some coefficient is irrational, all are 1 here.
    terms: Vec<(Powers, Rational)>,
    pub(crate) doubts: Doubts,
    pub(crate) typed: Factors,
    /// With factors whose product is the polynomial, and their exponents.
    pub(super) exact: Option<Arc<Exact<(Algebraic, u32)>>>,
}

/// If a polynomial was typed as a product, the parts that are not constant, with their exponents.
/// They only save the time of finding them again, and so two polynomials do not differ by them.
#[derive(Clone, Debug, Default, Eq)]
pub struct Factors(pub Vec<(Polynomial, u32)>);

impl PartialEq for Factors {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// As in a dictionary, but x2 comes before x10.
pub fn alphabetical(a: &str, b: &str) -> Ordering {
    let stem = |name: &str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_lowercase();
    (stem(a), a.len(), a).cmp(&(stem(b), b.len(), b))
}

impl Polynomial {
    /// Leaves out the variables that do not occur.
    pub(crate) fn new(
        variables: Vec<String>,
        terms: impl IntoIterator<Item = (Powers, Rational)>,
    ) -> Self {
        let all = Self {
            variables,
            terms: terms.into_iter().collect(),
            doubts: Doubts::default(),
            typed: Factors::default(),
            exact: None,
        };
        let occurring = (0..all.variables.len()).filter(|&k| all.occurs(k));
        all.arranged(occurring.map(|k| all.variables[k].clone()).collect())
    }

    /// The names of the variables, in alphabetical order.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// `Some` if the text had radicals, even if they cancel.
    pub(crate) fn radicals(&self) -> Option<&Radicals> {
        self.exact.as_ref().map(|exact| &exact.radicals)
    }

    /// `None` if some coefficient is irrational.
    pub(crate) fn without_radicals(&self) -> Option<Self> {
        let Some(exact) = &self.exact else { return Some(self.clone()) };
        let factors = self
            .algebraic()
            .into_iter()
            .map(|(factor, e)| factor.has_rational_terms().then(|| (factor.outline(), e)));
        let mut typed = factors.collect::<Option<Vec<_>>>().unwrap_or_default();
        typed.retain(|(factor, _)| factor.degree() > 0 && !matches!(exact.parts[..], [(_, 1)]));
        exact.is_rational.then(|| Self { typed: Factors(typed), exact: None, ..self.clone() })
    }

    /// Factors in all its variables, with exponents, whose product it is: those that were typed, or
    /// else itself.
    pub(crate) fn algebraic(&self) -> Vec<(Algebraic, u32)> {
        let Some(exact) = &self.exact else { return vec![(Algebraic::of_rational(self), 1)] };
        exact.parts.iter().map(|(part, e)| (part.in_coordinates(&self.variables), *e)).collect()
    }

    /// Whether the two are equal once they are expanded. The reader knows their variables.
    pub(crate) fn has_value_of(&self, other: &Self, reader: &super::Reader) -> bool {
        match (self.without_radicals(), other.without_radicals()) {
            (None, None) => {
                let difference = reader.read_any(&format!("{self} - ({other})"));
                difference.is_ok_and(|difference| difference.terms.is_empty())
            }
            (first, second) => first == second,
        }
    }

    fn occurs(&self, variable: usize) -> bool {
        self.terms.iter().any(|(powers, _)| powers[variable] > 0)
    }

    pub(crate) fn terms(&self) -> impl Iterator<Item = &(Powers, Rational)> {
        self.terms.iter()
    }

    pub(crate) fn degree(&self) -> usize {
        self.terms.first().map_or(0, |(powers, _)| powers.iter().sum())
    }

    pub(crate) fn leading(&self) -> &Rational {
        &self.terms[0].1
    }

    pub(crate) fn constant(&self) -> Option<Rational> {
        (self.degree() == 0).then(|| self.terms.iter().map(|(_, c)| c).sum())
    }

    /// The same polynomial in these coordinates, which include its variables.
    pub(super) fn arranged(&self, variables: Vec<String>) -> Self {
        let source =
            |k: usize| self.variables.iter().position(|name| Some(name) == variables.get(k));
        let sources = [0, 1, 2].map(source);
        let moved = |(powers, c): &(Powers, Rational)| {
            (sources.map(|k| k.map_or(0, |k| powers[k])), c.clone())
        };
        let mut terms: Vec<_> = self.terms.iter().map(moved).collect();
        terms.sort_by_key(|(powers, _)| Reverse((powers.iter().sum::<usize>(), *powers)));
        Self {
            variables,
            terms,
            doubts: Doubts::default(),
            typed: Factors::default(),
            exact: self.exact.clone(),
        }
    }

    /// The two have the same coordinates.
    pub(super) fn minus(&self, other: &Self) -> Self {
        let terms = self.terms.iter().cloned().chain(signed(other.terms.clone(), true)).collect();
        Self::new(self.variables.clone(), collected(terms)).arranged(self.variables.clone())
    }

    /// The same polynomial in the coordinates that the user named.
    fn in_variables(&self, names: &[String]) -> Result<Self, Error> {
        let is_name = |name: &String| {
            name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        let repeated = |(k, name): (usize, &String)| names[..k].contains(name);
        let cause = if let Some(name) = names.iter().find(|name| !is_name(name)) {
            format!("{name:?} is not the name of a variable")
        } else if names.len() > 3 || names.iter().enumerate().any(repeated) {
            format!("the variables {} are not three or fewer different names", names.join(", "))
        } else if let Some(name) = self.variables.iter().find(|name| !names.contains(name)) {
            format!("the variable {name} is not among {}", names.join(", "))
        } else {
            return Ok(self.arranged(names.to_vec()));
        };
        Err(Error::Input(cause))
    }

    /// In at least this many coordinates: those that the user named, or else its own. The names x, y
    /// and z keep their places.
    pub(crate) fn in_space(
        &self,
        names: Option<&[String]>,
        dimension: usize,
    ) -> Result<Self, Error> {
        let standard: Vec<String> =
            ["x", "y", "z"][..dimension].iter().map(|&name| name.into()).collect();
        let mut polynomial = match names {
            Some(names) => self.in_variables(names)?,
            None if self.variables.iter().all(|name| standard.contains(name)) => {
                self.arranged(standard)
            }
            None => self.clone(),
        };
        while polynomial.variables.len() < dimension {
            polynomial = polynomial.extended(&["y", "x", "z"]);
        }
        Ok(polynomial)
    }

    /// With a further variable, which is the first of the candidates that is not in use.
    pub(crate) fn extended(&self, candidates: &[&str]) -> Self {
        let unused =
            candidates.iter().find(|&&name| self.variables.iter().all(|used| used != name));
        let mut extended = self.clone();
        extended.variables.push(unused.expect("more candidates than variables").to_string());
        extended
    }

    /// Made homogeneous by powers of the third variable. The text of its radicals stays as it was.
    pub(crate) fn homogenised(mut self) -> Self {
        if self.exact.is_some() {
            let forms = self.algebraic().iter().map(|(part, e)| (part.as_form(), *e)).collect();
            self.exact =
                self.exact.map(|exact| Arc::new(Exact { parts: forms, ..(*exact).clone() }));
        }
        let degree = self.degree();
        self.terms.iter_mut().for_each(|([i, j, k], _)| *k = degree - *i - *j);
        self.terms.sort_by_key(|(powers, _)| Reverse(*powers));
        self
    }

    /// The first and the last term, if their degrees differ.
    pub(crate) fn inhomogeneous_terms(&self) -> Option<[Self; 2]> {
        let alone = |term: &(Powers, Rational)| Self {
            variables: self.variables.clone(),
            terms: vec![term.clone()],
            doubts: Doubts::default(),
            typed: Factors::default(),
            exact: None,
        };
        let ends = [self.terms.first()?, self.terms.last()?].map(alone);
        (ends[0].degree() != ends[1].degree()).then_some(ends)
    }

    /// Times the least positive integer that clears the denominators.
    pub(crate) fn integer_terms(&self) -> impl Iterator<Item = (Powers, Integer)> {
        let denominators = self.terms.iter().map(|(_, c)| c.denominator_ref());
        let common =
            denominators.filter(|d| **d != 1).fold(Natural::from(1u8), |common, d| common.lcm(d));
        self.terms.iter().map(move |(powers, c)| {
            let size = c.numerator_ref() * (&common).div_exact(c.denominator_ref());
            (*powers, Integer::from_sign_and_abs(*c > 0, size))
        })
    }
}

/// A sum in plain syntax. Each term is its non-zero coefficient and the powers of the variables.
pub fn write_terms<C: Display>(
    variables: &[String],
    terms: impl Iterator<Item = (Powers, C)>,
) -> String {
    let (mut text, mut number) = (String::new(), String::new());
    for (powers, c) in terms {
        number.clear();
        write!(number, "{c}").expect("writing to a string");
        let size = number.trim_start_matches('-');
        text += match (text.is_empty(), size.len() < number.len()) {
            (true, negative) => &"-"[..usize::from(negative)],
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let mut separator = "";
        if size != "1" || powers == [0; 3] {
            (text, separator) = (text + size, "*");
        }
        for (name, power) in variables.iter().zip(powers).filter(|&(_, power)| power > 0) {
            text = text + std::mem::replace(&mut separator, "*") + name;
            if power > 1 {
                write!(text, "^{power}").expect("writing to a string");
            }
        }
    }
    text
}

/// A polynomial in one variable, in plain syntax.
pub fn write_poly(variable: &String, coefficients: &[Integer]) -> String {
    let terms = coefficients.iter().enumerate().rev().filter(|(_, c)| **c != 0);
    write_terms(std::slice::from_ref(variable), terms.map(|(power, c)| ([power, 0, 0], c)))
}

/// With no 0 or 1 among the variables, a name such as x2 needs an exponent to tell it from a power.
pub fn needs_exponent(name: &str, variables: &[String]) -> bool {
    let number = |name: &str| name[1..].parse::<u64>().ok().filter(|_| !name.contains('_'));
    number(name).is_some() && variables.iter().all(|name| number(name).is_none_or(|k| k >= 2))
}

impl Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(radicals) = self.radicals() {
            return out.write_str(&radicals.text);
        }
        if self.terms.is_empty() {
            return out.write_str("0");
        }
        let mark = |(k, name): (usize, &String)| {
            let is_raised = self.terms.iter().any(|(powers, _)| powers[k] > 1);
            if is_raised || !needs_exponent(name, &self.variables) {
                name.clone()
            } else {
                format!("{name}^1")
            }
        };
        let names: Vec<String> = self.variables.iter().enumerate().map(mark).collect();
        out.write_str(&write_terms(&names, self.terms.iter().map(|(powers, c)| (*powers, c))))
    }
}

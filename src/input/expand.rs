//! Multiplies an expression out, after showing that the result is within the limits.

use std::collections::BTreeMap;

use malachite::Rational;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::basic::traits::{One, Zero};
use malachite::base::num::logic::traits::SignificantBits;

use super::Fault;
use super::parser::{Expression, Form};
use super::polynomial::{Polynomial, alphabetical};
use crate::algebra::Powers;

const MAX_DEGREE: u64 = 1000;
const MAX_BITS: u64 = 1 << 22;

type Terms = BTreeMap<Powers, Rational>;

pub fn expand(expression: &Expression) -> Result<Polynomial, Fault> {
    let mut found = BTreeMap::new();
    collect_variables(expression, &mut found);
    let mut variables: Vec<String> = found.keys().map(|&name| name.into()).collect();
    variables.sort_by(|a, b| alphabetical(a, b));
    if variables.len() > 3 {
        let mut places: Vec<usize> = found.into_values().collect();
        places.sort_unstable();
        let names = variables[..variables.len().min(12)].join(", ");
        let cause = format!("too many variables: {names}; there may be three at most");
        return Err(Fault::new(places[3], cause));
    }
    let terms = Expander { variables: &variables }.terms(expression)?;
    Ok(Polynomial::new(variables, terms))
}

fn collect_variables<'a>(expression: &'a Expression, found: &mut BTreeMap<&'a str, usize>) {
    match &expression.form {
        Form::Number(_) => {}
        Form::Variable(name) => _ = found.entry(name).or_insert(expression.at),
        Form::Sum(parts) | Form::Product(parts) => {
            parts.iter().for_each(|(_, part)| collect_variables(part, found));
        }
        Form::Power(parts) => parts.iter().for_each(|part| collect_variables(part, found)),
    }
}

struct Expander<'a> {
    variables: &'a [String],
}

impl Expander<'_> {
    fn terms(&self, expression: &Expression) -> Result<Terms, Fault> {
        Ok(match &expression.form {
            Form::Number(number) => term([0; 3], number.clone()),
            Form::Variable(name) => {
                let power = |k: usize| usize::from(self.variables.get(k) == Some(name));
                term(std::array::from_fn(power), Rational::ONE)
            }
            Form::Sum(parts) => {
                let mut sum = Terms::new();
                for (subtracted, part) in parts {
                    for (powers, c) in self.terms(part)? {
                        *sum.entry(powers).or_default() += if *subtracted { -c } else { c };
                    }
                }
                sum.retain(|_, c| *c != 0);
                sum
            }
            Form::Product(parts) => {
                let mut product = term([0; 3], Rational::ONE);
                for (divides, part) in parts {
                    let factor = if *divides { self.reciprocal(part)? } else { self.terms(part)? };
                    let [(d, b), (e, c)] = [&product, &factor].map(size);
                    check(part.at, d + e, b + c)?;
                    product = multiply(&product, &factor);
                }
                product
            }
            Form::Power(parts) => self.power(&parts[0], &parts[1])?,
        })
    }

    fn constant(&self, expression: &Expression, otherwise: &str) -> Result<Rational, Fault> {
        let mut terms = self.terms(expression)?;
        let constant = terms.remove(&[0; 3]).unwrap_or(Rational::ZERO);
        if terms.is_empty() { Ok(constant) } else { Err(Fault::new(expression.at, otherwise)) }
    }

    fn reciprocal(&self, divisor: &Expression) -> Result<Terms, Fault> {
        match self.constant(divisor, "division by a variable; multiply the equation by it")? {
            Rational::ZERO => Err(Fault::new(divisor.at, "division by zero")),
            divisor => Ok(term([0; 3], Rational::ONE / divisor)),
        }
    }

    fn power(&self, base: &Expression, exponent: &Expression) -> Result<Terms, Fault> {
        let value = self.constant(exponent, "a variable in an exponent")?;
        if *value.denominator_ref() != 1 {
            return Err(Fault::new(
                exponent.at,
                format!("the exponent {value} is not a whole number"),
            ));
        }
        let base = if value < 0 { self.reciprocal(base)? } else { self.terms(base)? };
        let n = u64::try_from(value.numerator_ref()).unwrap_or(u64::MAX);
        let (degree, bits) = size(&base);
        check(exponent.at, degree.saturating_mul(n), bits.saturating_mul(n))?;
        Ok(match base.first_key_value() {
            Some((powers, c)) if base.len() == 1 => term(powers.map(|k| k * n as usize), c.pow(n)),
            None if n > 0 => base,
            _ => (0..n).fold(term([0; 3], Rational::ONE), |power, _| multiply(&power, &base)),
        })
    }
}

fn term(powers: Powers, c: Rational) -> Terms {
    if c == 0 { Terms::new() } else { Terms::from([(powers, c)]) }
}

/// The degree, and about the bits that a product gains from this factor.
fn size(terms: &Terms) -> (u64, u64) {
    let degree = terms.keys().map(|powers| powers.iter().sum::<usize>() as u64).max();
    let bits = terms.values().map(|c| c.significant_bits() - 1).max();
    (degree.unwrap_or(0), bits.unwrap_or(0))
}

fn check(at: usize, degree: u64, bits: u64) -> Result<(), Fault> {
    if degree > MAX_DEGREE {
        return Err(Fault::limit(
            at,
            format!("the degree is too large: the limit is {MAX_DEGREE}"),
        ));
    }
    if bits > MAX_BITS {
        return Err(Fault::limit(
            at,
            format!("a coefficient is too large: the limit is {MAX_BITS} bits"),
        ));
    }
    Ok(())
}

fn multiply(a: &Terms, b: &Terms) -> Terms {
    let mut product = Terms::new();
    for (p, c) in a {
        crate::watch::poll();
        for (q, d) in b {
            *product.entry(std::array::from_fn(|k| p[k] + q[k])).or_default() += c * d;
        }
    }
    product.retain(|_, c| *c != 0);
    product
}

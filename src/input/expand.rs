//! Multiplies an expression out, after showing that the result is within the limits.

use std::collections::BTreeMap;

use malachite::base::num::arithmetic::traits::{AddMulAssign, Lcm, Pow};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::{Integer, Natural, Rational};

use super::functions::PI;
use super::parser::{Expression, Form};
use super::polynomial::{Polynomial, alphabetical};
use super::size::Size;
use super::{Fault, Reader, radicals};
use crate::algebra::Powers;

pub const VARIABLE_EXPONENT: &str = "a variable in an exponent";
pub const VARIABLE_DIVISOR: &str = "division by a variable; multiply the equation by it";

/// Ascending, without like terms or zeros.
pub type Terms = Vec<(Powers, Rational)>;

pub fn expand(expression: &Expression, reader: &Reader) -> Result<Polynomial, Fault> {
    let variables = variables([expression])?;
    let expander = Expander { variables: &variables, reader };
    let mut polynomial = match expander.expand(expression) {
        Err(fault) if fault.is_radical() => return radicals::polynomial(expression, &expander),
        terms => Polynomial::new(variables.clone(), terms?),
    };
    if polynomial.degree() > 0 && !matches!(product_side(expression).form, Form::Sum(_)) {
        expander.collect_factors(expression, 1, &mut polynomial.typed.0)?;
    }
    Ok(polynomial)
}

/// Without brackets, signs and `= 0`.
fn product_side(expression: &Expression) -> &Expression {
    let Form::Sum(parts) = &expression.form else { return expression };
    let mut present =
        parts.iter().filter(|(_, part)| !matches!(&part.form, Form::Number(n) if *n == 0));
    match (present.next(), present.next()) {
        (Some((_, only)), None) => product_side(only),
        _ => expression,
    }
}

/// In alphabetical order.
pub fn variables<'a>(
    expressions: impl IntoIterator<Item = &'a Expression>,
) -> Result<Vec<String>, Fault> {
    let found = names(expressions);
    if let Some(&at) = found.get(PI) {
        let cause = "pi is not a rational coefficient, nor an algebraic one; write a decimal for an \
                     approximation, or use it in an angle, as in cos(2*pi/7)";
        return Err(Fault::new(at, cause));
    }
    let mut variables: Vec<String> = found.keys().map(|&name| name.into()).collect();
    variables.sort_by(|a, b| alphabetical(a, b));
    if variables.len() > 3 {
        let mut places: Vec<usize> = found.into_values().collect();
        places.sort_unstable();
        let names = variables[..variables.len().min(12)].join(", ");
        let cause = format!("too many variables: {names}; there may be three at most");
        return Err(Fault::new(places[3], cause));
    }
    Ok(variables)
}

/// Each with the byte at which it first occurs.
pub fn names<'a>(
    expressions: impl IntoIterator<Item = &'a Expression>,
) -> BTreeMap<&'a str, usize> {
    let mut found = BTreeMap::new();
    expressions.into_iter().for_each(|expression| collect_variables(expression, &mut found));
    found
}

fn collect_variables<'a>(expression: &'a Expression, found: &mut BTreeMap<&'a str, usize>) {
    match &expression.form {
        Form::Number(_) | Form::Circular(..) | Form::RootOf(..) => {}
        Form::Variable(name) => _ = found.entry(name).or_insert(expression.at),
        Form::Sum(parts) | Form::Product(parts) => {
            parts.iter().for_each(|(_, part)| collect_variables(part, found));
        }
        Form::Power(parts) => parts.iter().for_each(|part| collect_variables(part, found)),
    }
}

pub struct Expander<'a> {
    pub variables: &'a [String],
    pub reader: &'a Reader,
}

impl Expander<'_> {
    pub fn expand(&self, expression: &Expression) -> Result<Terms, Fault> {
        self.size(expression)?;
        self.terms(expression)
    }

    /// The expression must be constant, or else this is the cause.
    pub fn number(&self, expression: &Expression, otherwise: &str) -> Result<Rational, Fault> {
        self.size(expression)?;
        self.constant(expression, otherwise)
    }

    pub fn variable(&self, name: &String) -> Terms {
        let powers = std::array::from_fn(|k| usize::from(self.variables.get(k) == Some(name)));
        vec![(powers, Rational::ONE)]
    }

    /// The expression has been expanded, and is not zero.
    fn collect_factors(
        &self,
        expression: &Expression,
        exponent: u32,
        found: &mut Vec<(Polynomial, u32)>,
    ) -> Result<(), Fault> {
        match &product_side(expression).form {
            Form::Product(parts) => {
                parts.iter().try_for_each(|(_, part)| self.collect_factors(part, exponent, found))
            }
            // Only a constant can have an exponent that is negative or large.
            Form::Power(parts) => {
                match u32::try_from(&self.exponent(&parts[1])?).map(|e| e.checked_mul(exponent)) {
                    Ok(Some(exponent @ 1..)) => self.collect_factors(&parts[0], exponent, found),
                    _ => Ok(()),
                }
            }
            _ => {
                let factor = Polynomial::new(self.variables.to_vec(), self.terms(expression)?);
                found.extend((factor.degree() > 0).then_some((factor, exponent)));
                Ok(())
            }
        }
    }

    pub fn within(&self, size: Size, at: usize) -> Result<Size, Fault> {
        size.within(self.variables.len(), at, self.reader)
    }

    pub fn bounded_exponent(&self, exponent: &Expression) -> Result<Rational, Fault> {
        self.size(exponent)?;
        self.exponent(exponent)
    }

    /// Only exponents are computed, each after its own size is known to be within the limits.
    fn size(&self, expression: &Expression) -> Result<Size, Fault> {
        match &expression.form {
            Form::Number(number) => Ok(Size::of(number)),
            Form::Variable(_) => self.within(Size::VARIABLE, expression.at),
            Form::Sum(parts) => parts
                .iter()
                .try_fold(Size::default(), |sum, (_, part)| Ok(sum.plus(self.size(part)?))),
            Form::Product(parts) => parts.iter().try_fold(Size::ONE, |product, (divides, part)| {
                let size = self.size(part)?;
                self.within(product.times(if *divides { size.inverse() } else { size }), part.at)
            }),
            Form::Power(parts) => {
                let (base, exponent) = (self.size(&parts[0])?, self.bounded_exponent(&parts[1])?);
                let base = if exponent < 0 { base.inverse() } else { base };
                self.within(base.power(exponent.numerator_ref()), parts[1].at)
            }
            Form::Circular(..) | Form::RootOf(..) => Err(Fault::radical(expression.at)),
        }
    }

    fn terms(&self, expression: &Expression) -> Result<Terms, Fault> {
        Ok(match &expression.form {
            Form::Number(number) => collected(vec![([0; 3], number.clone())]),
            Form::Variable(name) => self.variable(name),
            Form::Sum(parts) => {
                let mut sum = Vec::new();
                for (subtracted, part) in parts {
                    sum.extend(signed(self.terms(part)?, *subtracted));
                }
                collected(sum)
            }
            Form::Product(parts) => self.product(parts)?,
            Form::Power(parts) => self.power(&parts[0], &self.exponent(&parts[1])?)?,
            Form::Circular(..) | Form::RootOf(..) => return Err(Fault::radical(expression.at)),
        })
    }

    fn product(&self, parts: &[(bool, Expression)]) -> Result<Terms, Fault> {
        let factor = |(divides, part): &(bool, Expression)| match divides {
            true => self.reciprocal(part),
            false => self.terms(part),
        };
        let factors = parts.iter().map(factor).collect::<Result<Vec<_>, _>>()?;
        let (terms, sums): (Vec<_>, Vec<_>) = factors.into_iter().partition(|it| it.len() < 2);
        // In several variables, multiplying by one short sum after another is the cheapest order.
        let sums = sums.into_iter().reduce(|product, sum| multiply(&sum, &product));
        Ok(by_halves(&Vec::from_iter(terms.into_iter().chain(sums))))
    }

    fn constant(&self, expression: &Expression, otherwise: &str) -> Result<Rational, Fault> {
        match self.terms(expression)?.pop() {
            None => Ok(Rational::ZERO),
            Some(([0, 0, 0], constant)) => Ok(constant),
            Some(_) => Err(Fault::new(expression.at, otherwise)),
        }
    }

    fn reciprocal(&self, divisor: &Expression) -> Result<Terms, Fault> {
        match self.constant(divisor, VARIABLE_DIVISOR)? {
            Rational::ZERO => Err(Fault::new(divisor.at, "division by zero")),
            divisor => Ok(vec![([0; 3], Rational::ONE / divisor)]),
        }
    }

    fn exponent(&self, exponent: &Expression) -> Result<Rational, Fault> {
        let value = self.constant(exponent, VARIABLE_EXPONENT)?;
        if *value.denominator_ref() == 1 { Ok(value) } else { Err(Fault::radical(exponent.at)) }
    }

    fn power(&self, base: &Expression, exponent: &Rational) -> Result<Terms, Fault> {
        let base = if *exponent < 0 { self.reciprocal(base)? } else { self.terms(base)? };
        Ok(power(base, exponent.numerator_ref()))
    }
}

/// So a long product of numbers takes about linear time. There is at least one factor.
fn by_halves(factors: &[Terms]) -> Terms {
    match factors.split_at(factors.len() / 2) {
        ([], only) => only[0].clone(),
        (first, second) => multiply(&by_halves(first), &by_halves(second)),
    }
}

pub fn power(base: Terms, exponent: &Natural) -> Terms {
    // Within the limits only 0, 1 and -1 have a longer exponent, and its parity is all that counts.
    let n = u64::try_from(exponent).unwrap_or_else(|_| 2 + exponent.as_limbs_asc()[0] % 2);
    match &base[..] {
        [(powers, c)] => vec![(powers.map(|k| k * n as usize), c.pow(n))],
        [] if n > 0 => base,
        _ => (0..n).fold(vec![([0; 3], Rational::ONE)], |power, _| multiply(&base, &power)),
    }
}

pub fn signed(terms: Terms, negated: bool) -> impl Iterator<Item = (Powers, Rational)> {
    terms.into_iter().map(move |(powers, c)| (powers, if negated { -c } else { c }))
}

pub fn collected(mut terms: Terms) -> Terms {
    terms.sort_by_key(|(powers, _)| *powers);
    terms.dedup_by(|next, kept| {
        let alike = next.0 == kept.0;
        if alike {
            kept.1 += std::mem::take(&mut next.1);
        }
        alike
    });
    terms.retain(|(_, c)| *c != 0);
    terms
}

pub fn multiply(a: &Terms, b: &Terms) -> Terms {
    let degrees = |terms: &Terms| {
        [0, 1, 2].map(|k| terms.iter().map(|(powers, _)| powers[k]).max().unwrap_or(0))
    };
    let (p, q) = (degrees(a), degrees(b));
    let lengths = [0, 1, 2].map(|k| p[k] + q[k] + 1);
    if a.len().min(b.len()) > 1 && lengths.iter().product::<usize>() <= 4 * a.len() * b.len() {
        return multiply_densely(a, b, lengths);
    }
    let mut product = Vec::new();
    for (count, (p, c)) in a.iter().enumerate() {
        crate::watch::poll();
        product.extend(b.iter().map(|(q, d)| (std::array::from_fn(|k| p[k] + q[k]), c * d)));
        if count % 8 == 7 {
            product = collected(product);
        }
    }
    collected(product)
}

/// On integers, in a table that has so many powers of each variable.
fn multiply_densely(a: &Terms, b: &Terms, [_, ny, nz]: [usize; 3]) -> Terms {
    let [(a, p), (b, q)] = [a, b].map(|terms| {
        let common =
            terms.iter().fold(Natural::ONE, |common, (_, c)| common.lcm(c.denominator_ref()));
        let entry = |([i, j, k], c): &(Powers, Rational)| {
            let size = c.numerator_ref() * (&common / c.denominator_ref());
            ((i * ny + j) * nz + k, Integer::from_sign_and_abs(*c > 0, size))
        };
        (Vec::from_iter(terms.iter().map(entry)), common)
    });
    let mut sums = vec![Integer::ZERO; a[a.len() - 1].0 + b[b.len() - 1].0 + 1];
    for (i, c) in &a {
        crate::watch::poll();
        b.iter().for_each(|(j, d)| sums[i + j].add_mul_assign(c, d));
    }
    let below = Integer::from(p * q);
    let term = |(n, c): (usize, Integer)| {
        let c =
            if below == 1 { Rational::from(c) } else { Rational::from_integers(c, below.clone()) };
        ([n / (ny * nz), n / nz % ny, n % nz], c)
    };
    sums.into_iter().enumerate().filter(|(_, c)| *c != 0).map(term).collect()
}

//! Expressions with variables in denominators, brought to one fraction without cancelling.

use malachite::Rational;
use malachite::base::num::basic::traits::One;

use crate::input::Fault;
use crate::input::expand::{self, Expander, Terms};
use crate::input::parser::{Expression, Form};
use crate::input::size::Size;

/// The denominator is 1 or not constant. It vanishes exactly where the expression is undefined.
#[derive(Clone)]
pub struct Quotient {
    pub numerator: Terms,
    pub denominator: Terms,
}

fn constant(value: Rational) -> Terms {
    vec![([0; 3], value)]
}

impl Quotient {
    pub fn whole(numerator: Terms) -> Self {
        Self { numerator, denominator: constant(Rational::ONE) }
    }

    pub fn is_whole(&self) -> bool {
        matches!(self.denominator[..], [([0, 0, 0], _)])
    }
}

impl Expander<'_> {
    /// Each product is shown to be within the limits before it is formed.
    pub(super) fn quotient(&self, expression: &Expression) -> Result<Quotient, Fault> {
        let at = expression.at;
        match &expression.form {
            _ if !self.may_have_poles(expression)? => Ok(Quotient::whole(self.expand(expression)?)),
            Form::Sum(parts) => {
                let (mut whole, mut sum) = (Vec::new(), Quotient::whole(Vec::new()));
                for (subtracted, part) in parts {
                    let term = self.quotient(part)?;
                    match term.is_whole() {
                        true => whole.extend(expand::signed(term.numerator, *subtracted)),
                        false => sum = self.add(sum, term, *subtracted, part.at)?,
                    }
                }
                self.add(sum, Quotient::whole(expand::collected(whole)), false, at)
            }
            Form::Product(parts) => {
                let mut product = Quotient::whole(constant(Rational::ONE));
                for (divides, part) in parts {
                    let factor = self.quotient(part)?;
                    let factor = if *divides { self.invert(factor, part.at)? } else { factor };
                    product = Quotient {
                        numerator: self.times(&product.numerator, &factor.numerator, part.at)?,
                        denominator: self.times(
                            &product.denominator,
                            &factor.denominator,
                            part.at,
                        )?,
                    };
                }
                Ok(product)
            }
            Form::Power(parts) => self.raise(&parts[0], &parts[1]),
            _ => unreachable!("they have no poles"),
        }
    }

    fn may_have_poles(&self, expression: &Expression) -> Result<bool, Fault> {
        Ok(match &expression.form {
            Form::Number(_) | Form::Variable(_) | Form::Circular(..) | Form::RootOf(..) => false,
            Form::Sum(parts) | Form::Product(parts) => {
                let is_product = matches!(expression.form, Form::Product(_));
                for (divides, part) in parts {
                    if (is_product && *divides && part.has_variable())
                        || self.may_have_poles(part)?
                    {
                        return Ok(true);
                    }
                }
                false
            }
            Form::Power(parts) if parts[1].has_variable() && self.may_have_poles(&parts[1])? => {
                return Err(Fault::new(parts[1].at, expand::VARIABLE_EXPONENT));
            }
            Form::Power(parts) => {
                parts[0].has_variable()
                    && (self.bounded_exponent(&parts[1])? < 0 || self.may_have_poles(&parts[0])?)
            }
        })
    }

    fn times(&self, a: &Terms, b: &Terms, at: usize) -> Result<Terms, Fault> {
        self.within(Size::of_terms(a).times(Size::of_terms(b)), at)?;
        Ok(expand::multiply(a, b))
    }

    pub(super) fn add(
        &self,
        a: Quotient,
        b: Quotient,
        subtracted: bool,
        at: usize,
    ) -> Result<Quotient, Fault> {
        let (mut first, second, denominator) = match a.denominator == b.denominator {
            true => (a.numerator, b.numerator, a.denominator),
            false => (
                self.times(&a.numerator, &b.denominator, at)?,
                self.times(&b.numerator, &a.denominator, at)?,
                self.times(&a.denominator, &b.denominator, at)?,
            ),
        };
        first.extend(expand::signed(second, subtracted));
        Ok(Quotient { numerator: expand::collected(first), denominator })
    }

    /// The inverse of n/d is d²/(n d), which stays undefined where d vanishes.
    fn invert(&self, quotient: Quotient, at: usize) -> Result<Quotient, Fault> {
        let (n, d) = (&quotient.numerator, &quotient.denominator);
        match &n[..] {
            [] => Err(Fault::new(at, "division by zero")),
            [([0, 0, 0], c)] if quotient.is_whole() => {
                Ok(Quotient::whole(constant(Rational::ONE / c)))
            }
            _ => Ok(Quotient {
                numerator: self.times(d, d, at)?,
                denominator: self.times(n, d, at)?,
            }),
        }
    }

    fn raise(&self, base: &Expression, exponent: &Expression) -> Result<Quotient, Fault> {
        let (value, n) = (self.quotient(base)?, self.bounded_exponent(exponent)?);
        if n == 0 {
            return Ok(Quotient { numerator: value.denominator.clone(), ..value });
        }
        let value = if n < 0 { self.invert(value, base.at)? } else { value };
        let power = |terms: Terms| {
            self.within(Size::of_terms(&terms).power(n.numerator_ref()), exponent.at)?;
            Ok(expand::power(terms, n.numerator_ref()))
        };
        Ok(Quotient { numerator: power(value.numerator)?, denominator: power(value.denominator)? })
    }
}

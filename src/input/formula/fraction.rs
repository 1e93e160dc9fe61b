//! Expressions with radicals, brought to one fraction without expanding or cancelling. The rules
//! are those of `quotient`.

use malachite::Natural;

use crate::input::parser::{Expression, Form};
use crate::input::radicals::Numbers;
use crate::input::radicals::plain::Plain;
use crate::input::{Fault, Reader};

/// The denominator vanishes exactly where the expression is undefined.
pub struct Fraction {
    pub above: Plain,
    pub below: Option<Plain>,
}

pub struct Fractions<'a> {
    pub numbers: Numbers<'a>,
    pub reader: &'a Reader,
    /// The bytes of all copies of denominators, which may double with each level.
    pub copied: usize,
}

fn product(factors: impl IntoIterator<Item = Option<Plain>>) -> Option<Plain> {
    Plain::product(factors.into_iter().flatten().map(|factor| (false, factor)))
}

fn one() -> Plain {
    Plain::Number(1.into())
}

impl Fraction {
    pub fn whole(above: Plain) -> Self {
        Self { above, below: None }
    }
}

impl Fractions<'_> {
    pub fn of(&mut self, expression: &Expression) -> Result<Fraction, Fault> {
        let at = expression.at;
        match &expression.form {
            Form::Sum(parts) => {
                let (mut whole, mut fractions) = (Vec::new(), Vec::new());
                for (subtracted, part) in parts {
                    match self.of(part)? {
                        Fraction { above, below: None } => whole.push((*subtracted, above)),
                        fraction => fractions.push((*subtracted, fraction)),
                    }
                }
                let whole = Fraction::whole(Plain::Sum(whole));
                fractions
                    .into_iter()
                    .try_fold(whole, |sum, (minus, it)| self.add(sum, it, minus, at))
            }
            Form::Product(parts) => {
                let (mut above, mut below) = (Vec::new(), Vec::new());
                for (divides, part) in parts {
                    if *divides && !part.has_variable() {
                        above.push((true, self.numbers.divisor(part)?));
                        continue;
                    }
                    let factor = self.of(part)?;
                    let factor = if *divides { self.invert(factor, part.at)? } else { factor };
                    above.push((false, factor.above));
                    below.push(factor.below);
                }
                Ok(Fraction {
                    above: Plain::product(above).unwrap_or_else(one),
                    below: product(below),
                })
            }
            Form::Power(parts) if parts[0].has_variable() => {
                let exponent = self.numbers.exponent(&parts[1])?;
                if *exponent.denominator_ref() != 1 {
                    return self.numbers.settle(expression).map(Fraction::whole);
                }
                let base = self.of(&parts[0])?;
                let base = if exponent < 0 { self.invert(base, at)? } else { base };
                let power = |base, n: Natural| Plain::Power(Box::new(base), n);
                let above = power(base.above, exponent.to_numerator());
                Ok(match base.below {
                    below if exponent == 0 => {
                        let above = product([Some(above), self.copy(&below, at)?]);
                        Fraction { above: above.unwrap_or_else(one), below }
                    }
                    below => {
                        Fraction { above, below: below.map(|d| power(d, exponent.to_numerator())) }
                    }
                })
            }
            _ => self.numbers.settle(expression).map(Fraction::whole),
        }
    }

    fn copy(&mut self, below: &Option<Plain>, at: usize) -> Result<Option<Plain>, Fault> {
        self.copied += below.as_ref().map_or(0, |below| below.extent().0);
        self.reader.check_expansion(at, self.copied as f64)?;
        Ok(below.clone())
    }

    pub fn add(
        &mut self,
        a: Fraction,
        b: Fraction,
        subtracted: bool,
        at: usize,
    ) -> Result<Fraction, Fault> {
        let times = |above: Plain, below| match above.is_zero() {
            true => above,
            false => product([Some(above), below]).unwrap_or_else(one),
        };
        let first = times(a.above, self.copy(&b.below, at)?);
        let second = times(b.above, self.copy(&a.below, at)?);
        let above = Plain::Sum(vec![(false, first), (subtracted, second)]);
        // Each further fraction puts the earlier ones in brackets, round a sum and a product.
        self.reader.check_nesting(at, above.extent().1 / 2)?;
        Ok(Fraction { above, below: product([a.below, b.below]) })
    }

    fn invert(&mut self, fraction: Fraction, at: usize) -> Result<Fraction, Fault> {
        let square = self.copy(&fraction.below, at)?.map(|d| Plain::Power(Box::new(d), 2u8.into()));
        let below = product([Some(fraction.above), fraction.below]);
        Ok(Fraction { above: square.unwrap_or_else(one), below })
    }
}

//! N2. Polynomials in plain syntax with radicals.

use num_bigint::BigInt;
use num_traits::{One, Pow, Signed, ToPrimitive};

use super::field::Algebraic;
use super::numbers::{N2, Numbers};
use crate::algebra::decimal::natural;
use crate::algebra::sparse;
use crate::parse::{self, NESTING, Quotient, Scanner, in_name};
use crate::rejection::Result;
use crate::work::limit;

pub fn polynomial(text: &str, variables: &[String], numbers: &Numbers) -> Result<Algebraic> {
    let mut parser = Parser { scanner: Scanner::new(text), variables, numbers };
    let mut sides = vec![parser.sum(0)?];
    if parser.scanner.eat("=").is_some() {
        sides.push(parser.sum(0)?.negated());
    }
    parser.scanner.finish()?;
    numbers.field.sum(&sides)
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    variables: &'a [String],
    numbers: &'a Numbers<'a>,
}

impl<'a> Parser<'a> {
    fn sum(&mut self, depth: usize) -> Result<Algebraic> {
        limit("the depth of parentheses", depth, NESTING)?;
        let mut terms = vec![self.product(depth)?];
        // The sign is left for the first factor to read.
        while self.scanner.rest().starts_with(['+', '-']) {
            terms.push(self.product(depth)?);
        }
        self.numbers.field.sum(&terms)
    }

    fn product(&mut self, depth: usize) -> Result<Algebraic> {
        let mut product = self.factor(depth)?;
        while let Some(operator) = self.scanner.eat("*/") {
            let factor = self.factor(depth)?;
            let factor = if operator == '/' { self.numbers.inverse(&factor)? } else { factor };
            product = self.numbers.field.product(&product, &factor)?;
        }
        Ok(product)
    }

    fn factor(&mut self, depth: usize) -> Result<Algebraic> {
        let mut negative = false;
        while let Some(sign) = self.scanner.eat("+-") {
            negative ^= sign == '-';
        }
        let mut factor = self.atom(depth)?;
        if self.scanner.eat("^").is_some() {
            let (above, below) = self.exponent(depth)?;
            let size = |n: &BigInt| n.abs().to_usize().unwrap_or(usize::MAX);
            factor =
                if below.is_one() { factor } else { self.numbers.root(&factor, size(&below))? };
            factor = if above.is_negative() { self.numbers.inverse(&factor)? } else { factor };
            factor = self.numbers.field.power(&factor, size(&above))?;
        }
        Ok(if negative { factor.negated() } else { factor })
    }

    /// Digits, or a rational number in brackets, in lowest terms.
    fn exponent(&mut self, depth: usize) -> Result<(BigInt, BigInt)> {
        if !self.scanner.rest().starts_with('(') {
            return Ok((self.digits()?, BigInt::one()));
        }
        let exponent = self.atom(depth)?;
        N2.require(
            exponent.degree() == 0 && exponent.rational().is_some(),
            "an exponent is not a rational number",
        )?;
        Ok((exponent.coefficient([0; 3]).pop().unwrap_or_default(), exponent.below))
    }

    fn digits(&mut self) -> Result<BigInt> {
        let digits = natural(self.scanner.take(|c| c.is_ascii_digit()), self.numbers.field.work)?;
        digits.ok_or_else(|| self.scanner.expected("digits"))
    }

    fn expect(&mut self, symbol: &str) -> Result<()> {
        self.scanner
            .eat(symbol)
            .map(drop)
            .ok_or_else(|| self.scanner.expected(&format!("`{symbol}`")))
    }

    fn atom(&mut self, depth: usize) -> Result<Algebraic> {
        let (field, is_name) = (
            &self.numbers.field,
            self.scanner.rest().starts_with(|c: char| c.is_ascii_alphabetic()),
        );
        let name = if is_name { self.scanner.take(in_name) } else { "" };
        if self.scanner.eat("(").is_some() {
            let value = self.call(name, depth + 1)?;
            return self.expect(")").map(|()| value);
        } else if is_name {
            let known = self.variables.iter().position(|variable| variable == name);
            let i = known.ok_or_else(|| N2.broken(format!("`{name}` is not a variable")))?;
            return Ok(Quotient(
                vec![([0, 1, 2].map(|k| usize::from(k == i)), BigInt::one())],
                BigInt::one(),
            )
            .into());
        }
        let number = self.scanner.take(|c| c.is_ascii_digit() || c == '.');
        let (whole, part) = number.split_once('.').unwrap_or((number, ""));
        let above = natural(&[whole, part].concat(), field.work)?;
        let above = above.ok_or_else(|| self.scanner.expected("a number, a variable or `(`"))?;
        field.element(vec![above], BigInt::from(10).pow(part.len()))
    }

    /// What stands in brackets after a name, or after none.
    fn call(&mut self, name: &str, depth: usize) -> Result<Algebraic> {
        match name {
            "" => self.sum(depth),
            "sqrt" => self.numbers.root(&self.sum(depth)?, 2),
            "cos" | "sin" => {
                N2.require(self.variables.iter().all(|it| it != "pi"), "a variable is called pi")?;
                let Quotient(terms, q) = self.argument(Some("pi"))?;
                N2.require(
                    terms.iter().all(|term| term.0[0] == 1),
                    "an angle is not a multiple of pi",
                )?;
                let p = terms.into_iter().map(|term| term.1).sum::<BigInt>();
                // sin t = cos(pi / 2 - t)
                if name == "cos" {
                    self.numbers.cosine(&p, &q)
                } else {
                    self.numbers.cosine(&(&q - 2 * p), &(2 * q))
                }
            }
            "CRootOf" => {
                let p = sparse::planar(self.argument(None)?.0, self.numbers.field.work)?.pop();
                self.expect(",")?;
                let rank = self.digits()?.to_usize().unwrap_or(usize::MAX);
                self.numbers.root_of(
                    N2.expect(p.filter(|p| p.len() > 1), "a polynomial of `CRootOf` is constant")?,
                    rank,
                )
            }
            _ => Err(N2.broken(format!("`{name}` is not a function"))),
        }
    }

    /// A polynomial without radicals in one name, up to the comma or the bracket that ends it.
    fn argument(&mut self, name: Option<&str>) -> Result<Quotient> {
        let mut depth = 0isize;
        let text = self.scanner.take(|c| {
            depth += isize::from(c == '(') - isize::from(c == ')');
            depth >= 0 && c != ',' && c != '='
        });
        let name = name.map(String::from).or(parse::names(text).pop());
        parse::polynomial(text, name.as_slice(), self.numbers.field.work)
    }
}

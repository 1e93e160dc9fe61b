//! Polynomials in plain syntax, in up to three variables.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::{One, Pow};

use crate::algebra::decimal::{gcd, natural};
use crate::algebra::poly::bits;
use crate::algebra::sparse::{self, Sparse, constant};
use crate::certificate::{Certificate, number::Int};
use crate::rejection::{Rejection, Result, Rule};
use crate::work::{DEGREE, Work, limit};

const R1: Rule = Rule("R1");
pub const NESTING: usize = 200;

pub fn check_names(variables: &[String]) -> Result<()> {
    R1.require(variables.len() <= 3, "there are more than three variables")?;
    for (i, name) in variables.iter().enumerate() {
        let plain =
            name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(in_name);
        R1.require(plain, "a variable has no proper name")?;
        limit("the length of a name", name.len(), 100)?;
        R1.require(!variables[..i].contains(name), "a variable is repeated")?;
    }
    Ok(())
}

/// The polynomial, over its least denominator.
pub fn polynomial(text: &str, variables: &[String], work: Work) -> Result<Quotient> {
    check_names(variables)?;
    let mut parser = Parser { scanner: Scanner::new(text), variables, work };
    let mut whole = parser.sum(0)?;
    if parser.scanner.eat("=").is_some() {
        let right = parser.sum(0)?.negated();
        whole = parser.add(vec![whole, right])?;
    }
    parser.scanner.finish()?;
    let Quotient(terms, below) = whole;
    let common = terms.iter().try_fold(below.clone(), |common, (_, c)| gcd(&common, c, work))?;
    Ok(Quotient(terms.into_iter().map(|(e, c)| (e, c / &common)).collect(), below / &common))
}

/// The terms and the denominator of a verified certificate's polynomial, for those who go on to draw or
/// explain it. Another reader might take the text for another polynomial.
pub fn terms(certificate: &Certificate) -> Result<(Vec<(sparse::Powers, Int)>, Int)> {
    let read = |work: Work| polynomial(&certificate.polynomial, &certificate.variables, work);
    let Quotient(terms, below) = Work::run(|| u64::MAX, &|| false, read)?;
    Ok((terms.into_iter().map(|(powers, c)| (powers, Int(c))).collect(), Int(below)))
}

/// The names in a text, each once, in alphabetical order.
pub fn names(text: &str) -> Vec<String> {
    let words = text.split(|c| !in_name(c));
    let names = words.filter(|word| word.starts_with(|c: char| c.is_ascii_alphabetic()));
    BTreeSet::from_iter(names).into_iter().map(String::from).collect()
}

pub fn in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// Terms over a positive denominator.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Quotient(pub Sparse, pub BigInt);

impl Quotient {
    fn negated(self) -> Self {
        Self(self.0.into_iter().map(|(e, c)| (e, -c)).collect(), self.1)
    }
}

/// A place in a text. White space is passed over before each step.
pub struct Scanner<'a> {
    text: &'a str,
    read: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, read: 0 }
    }

    pub fn rest(&self) -> &'a str {
        self.text[self.read..].trim_ascii_start()
    }

    pub fn expected(&self, what: &str) -> Rejection {
        let column = self.text.len() - self.rest().len() + 1;
        Rejection::Unreadable(format!("expected {what} at byte {column} of the polynomial"))
    }

    pub fn eat(&mut self, symbols: &str) -> Option<char> {
        let symbol = self.rest().chars().next().filter(|&c| symbols.contains(c))?;
        self.read = self.text.len() - self.rest().len() + symbol.len_utf8();
        Some(symbol)
    }

    pub fn take(&mut self, wanted: impl FnMut(char) -> bool) -> &'a str {
        let start = self.rest();
        let after = start.trim_start_matches(wanted);
        self.read = self.text.len() - after.len();
        &start[..start.len() - after.len()]
    }

    pub fn finish(&self) -> Result<()> {
        self.rest().is_empty().then_some(()).ok_or_else(|| self.expected("an operator"))
    }
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    variables: &'a [String],
    work: Work<'a>,
}

impl Parser<'_> {
    /// Any part may have to wait for the end of the text.
    fn keep(&self, terms: Sparse) -> Result<Sparse> {
        self.work.keep(terms.len(), sparse::length(&terms)).map(|()| terms)
    }

    fn sum(&mut self, depth: usize) -> Result<Quotient> {
        limit("the depth of parentheses", depth, NESTING)?;
        let mut parts = vec![self.product(depth)?];
        // The sign is left for the first factor to read.
        while self.scanner.rest().starts_with(['+', '-']) {
            parts.push(self.product(depth)?);
        }
        self.add(parts)
    }

    fn product(&mut self, depth: usize) -> Result<Quotient> {
        let mut product = self.factor(depth)?;
        while let Some(operator) = self.scanner.eat("*/") {
            let factor = self.factor(depth)?;
            let factor = match (operator, &factor.0[..]) {
                ('*', _) => factor,
                (_, [([0, 0, 0], c)]) => {
                    let above = BigInt::from_biguint(c.sign(), factor.1.into_parts().1);
                    Quotient(constant(above), c.magnitude().clone().into())
                }
                _ => return Err(self.scanner.expected("a non-zero constant divisor to end")),
            };
            self.work.pay(1, bits([&product.1]), bits([&factor.1]))?;
            product = Quotient(
                self.keep(sparse::product(&product.0, &factor.0, self.work)?)?,
                product.1 * factor.1,
            );
        }
        Ok(product)
    }

    fn factor(&mut self, depth: usize) -> Result<Quotient> {
        let mut negative = false;
        while let Some(sign) = self.scanner.eat("+-") {
            negative ^= sign == '-';
        }
        let mut factor = self.atom(depth)?;
        if self.scanner.eat("^").is_some() {
            let digits = self.scanner.take(|c| c.is_ascii_digit());
            if digits.is_empty() {
                return Err(self.scanner.expected("an exponent in digits"));
            }
            factor = self.power(factor, digits.parse().unwrap_or(usize::MAX))?;
        }
        Ok(if negative { factor.negated() } else { factor })
    }

    fn atom(&mut self, depth: usize) -> Result<Quotient> {
        if self.scanner.eat("(").is_some() {
            let inner = self.sum(depth + 1)?;
            return self
                .scanner
                .eat(")")
                .map(|_| inner)
                .ok_or_else(|| self.scanner.expected("`)`"));
        }
        if self.scanner.rest().starts_with(|c: char| c.is_ascii_alphabetic()) {
            let name = self.scanner.take(in_name);
            let known = self.variables.iter().position(|variable| variable == name);
            let i = known.ok_or_else(|| R1.broken(format!("`{name}` is not a variable")))?;
            let exponents = [0, 1, 2].map(|k| usize::from(k == i));
            return Ok(Quotient(vec![(exponents, BigInt::one())], BigInt::one()));
        }
        let number = self.scanner.take(|c| c.is_ascii_digit() || c == '.');
        let (whole, part) = number.split_once('.').unwrap_or((number, ""));
        let above = natural(&[whole, part].concat(), self.work)?;
        let above = above.ok_or_else(|| self.scanner.expected("a number, a variable or `(`"))?;
        Ok(Quotient(constant(above), BigInt::from(10).pow(part.len())))
    }

    /// All parts at once, so that each is brought to the common denominator only once.
    fn add(&self, parts: Vec<Quotient>) -> Result<Quotient> {
        let (mut common, mut terms) = (BigInt::one(), Vec::new());
        for part in parts.iter().filter(|part| !part.1.is_one()) {
            self.work.pay(4, bits([&common]), bits([&part.1]))?;
            common *= &part.1 / gcd(&common, &part.1, self.work)?;
        }
        for part in parts {
            terms.extend(self.keep(sparse::product(
                &part.0,
                &constant(&common / part.1),
                self.work,
            )?)?);
        }
        Ok(Quotient(sparse::merged(terms), common))
    }

    fn power(&self, Quotient(base, below): Quotient, exponent: usize) -> Result<Quotient> {
        let degree = sparse::total_degree(&base).saturating_mul(exponent);
        limit("the degree", degree, DEGREE)?;
        let length = sparse::length(&base).max(bits([&below])).saturating_mul(exponent);
        self.work.pay(2, length / 2, length / 2)?;
        let choices = exponent.saturating_pow(base.len().saturating_sub(1) as u32);
        self.work.hold(choices.min((degree + 1).pow(3)), length)?;
        let above = match &base[..] {
            [] if exponent > 0 => base,
            [(e, c)] => vec![(e.map(|e| e * exponent), Pow::pow(c, exponent))],
            _ => sparse::powers([(&base, exponent)], self.work)?,
        };
        Ok(Quotient(self.keep(above)?, below.pow(exponent)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<Sparse> {
        polynomial(text, &["x".into(), "y_1".into()], Work::unbounded()).map(|quotient| quotient.0)
    }

    #[test]
    fn precedence_and_denominators() {
        let terms = [([0, 0, 0], 3), ([0, 1, 0], 2), ([2, 0, 0], -4)];
        let expected = terms.map(|(e, c)| (e, c.into())).to_vec();
        assert_eq!(parse("-x^2 + y_1/2 + 0.75"), Ok(expected));
        for (text, same) in [
            ("(x - 1)^3 = 2*-x", "x^3 - 3*x^2 + 5*x - 1"),
            ("x/2/3*4 - -1", "2*x + 3"),
            ("x/(1/2 - 1) + 6", "6 - 2*x"),
            ("2*x/2 + 0.50*4", "x + 2"),
            ("1 - x*x - 2^3 + x^0", "-6 - x^2"),
            ("x - x", "0"),
            ("0^0 + 0^1 + 0^2", "1"),
        ] {
            assert_eq!(parse(text).unwrap(), parse(same).unwrap(), "{text}");
        }
    }

    #[test]
    fn bad_syntax_is_unreadable() {
        let texts =
            "|2x|x y_1|x^-1|x^2^3|x^(2)|x^1.5|1/x|1/0|x/(x-x)|(x|x)|x=1=2|(x=1)|1.2.3|.|x+|x²";
        for text in texts.split('|') {
            assert!(matches!(parse(text), Err(Rejection::Unreadable(_))), "{text}");
        }
        assert!(parse("x +  * 1").unwrap_err().to_string().contains("at byte 6 "));
        parse("x + z").unwrap_err().assert_is("R1", "`z`");
    }

    #[test]
    fn huge_input_is_declined() {
        let nested = "(".repeat(100_000);
        for text in ["x^1001", "x^600*x^600", "9^99999999999999999999999", "(9^9999)^9999", &nested]
        {
            assert!(matches!(parse(text), Err(Rejection::Declined(_))));
        }
        assert!(parse(&format!("{}x", "-".repeat(100_000))).is_ok());
    }

    #[test]
    fn a_long_expanded_polynomial_is_read() {
        let term = |k| format!("{k}/7*x^{}*y_1^{}", k % 150, k / 150);
        let text = (1..20_000).map(term).collect::<Vec<_>>().join(" - ");
        assert_eq!(parse(&text).unwrap().len(), 19_999);
    }
}

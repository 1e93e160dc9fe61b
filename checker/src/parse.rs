//! Polynomials in plain syntax, in up to three variables.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::{One, Pow, Zero};

use crate::algebra::decimal::{gcd, natural};
use crate::algebra::poly::bits;
use crate::rejection::{Rejection, Result, Rule};
use crate::work::{DEGREE, Stop, limit};

const R1: Rule = Rule("R1");
const NESTING: u64 = 200;

/// Exponents and a non-zero coefficient.
type Term = ([usize; 3], BigInt);
/// Ascending by the exponents.
pub type Terms = Vec<Term>;

pub fn total_degree(terms: &Terms) -> usize {
    terms.iter().map(|t| t.0.iter().sum()).max().unwrap_or(0)
}

/// The polynomial times the least positive integer that clears its denominators.
pub fn polynomial(text: &str, variables: &[String], stop: Stop) -> Result<Terms> {
    quotient(text, variables, stop).map(|quotient| quotient.0)
}

/// The polynomial, over its least denominator.
pub fn quotient(text: &str, variables: &[String], stop: Stop) -> Result<Quotient> {
    R1.require(variables.len() <= 3, "there are more than three variables")?;
    for (i, name) in variables.iter().enumerate() {
        let plain =
            name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(in_name);
        R1.require(plain, "a variable has no proper name")?;
        R1.require(!variables[..i].contains(name), "a variable is repeated")?;
    }
    let budget = (1 << 23) + 8 * text.len() as u64;
    let mut parser = Parser { text, rest: text, variables, spent: 0, budget, stop };
    let mut whole = parser.sum(0)?;
    if parser.eat("=").is_some() {
        let right = parser.sum(0)?.negated();
        whole = parser.add(vec![whole, right])?;
    }
    if !parser.rest.trim_ascii().is_empty() {
        return Err(parser.expected("an operator"));
    }
    if whole.1.is_one() {
        return Ok(whole);
    }
    let Quotient(terms, below) = whole;
    let common = terms.iter().try_fold(below.clone(), |common, (_, c)| gcd(&common, c, stop))?;
    Ok(Quotient(terms.into_iter().map(|(e, c)| (e, c / &common)).collect(), below / &common))
}

/// The product of the powers, within a budget of products of short terms.
pub fn product(powers: Vec<(Terms, usize)>, budget: u64, stop: Stop) -> Result<Terms> {
    let mut parser = Parser { text: "", rest: "", variables: &[], spent: 0, budget, stop };
    let mut product = Quotient::constant(BigInt::one(), BigInt::one());
    for (base, exponent) in powers {
        let base = Quotient(base, BigInt::one());
        product = (0..exponent).try_fold(product, |product, _| parser.multiply(product, &base))?;
    }
    Ok(product.0)
}

fn in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// Terms over a positive denominator.
pub struct Quotient(pub Terms, pub BigInt);

impl Quotient {
    fn constant(above: BigInt, below: BigInt) -> Self {
        Self(Vec::from_iter((!above.is_zero()).then_some(([0; 3], above))), below)
    }

    fn negated(self) -> Self {
        Self(self.0.into_iter().map(|(e, c)| (e, -c)).collect(), self.1)
    }

    fn words(&self) -> usize {
        bits(self.0.iter().map(|t| &t.1).chain([&self.1])) / 64
    }
}

/// Sorts the terms, adds those with equal exponents, and drops zeros.
pub fn merged(terms: impl Iterator<Item = Term>) -> Terms {
    let mut sums = BTreeMap::<_, BigInt>::new();
    terms.for_each(|(e, c)| *sums.entry(e).or_default() += c);
    sums.into_iter().filter(|(_, c)| !c.is_zero()).collect()
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    variables: &'a [String],
    /// Work so far, in products of short terms. An expanded polynomial stays within the budget.
    spent: usize,
    budget: u64,
    stop: Stop<'a>,
}

impl<'a> Parser<'a> {
    fn expected(&self, what: &str) -> Rejection {
        let column = self.text.len() - self.rest.trim_ascii_start().len() + 1;
        Rejection::Unreadable(format!("expected {what} at byte {column} of the polynomial"))
    }

    fn eat(&mut self, symbols: &str) -> Option<char> {
        let mut rest = self.rest.trim_ascii_start().chars();
        let symbol = rest.next().filter(|&c| symbols.contains(c))?;
        self.rest = rest.as_str();
        Some(symbol)
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.rest.trim_ascii_start();
        self.rest = start.trim_start_matches(wanted);
        &start[..start.len() - self.rest.len()]
    }

    /// Pays in advance for products of numbers with these many words.
    fn spend(&mut self, products: usize, a: usize, b: usize) -> Result<()> {
        let each = 1 + (a + b) / 8 + a.saturating_mul(b) / 4096;
        self.spent = self.spent.saturating_add(products.saturating_mul(each));
        limit("the work of expanding", &[self.spent], self.budget)?;
        self.stop.poll()
    }

    fn sum(&mut self, depth: usize) -> Result<Quotient> {
        limit("the depth of parentheses", &[depth], NESTING)?;
        let mut parts = vec![self.product(depth)?];
        // The sign is left for the first factor to read.
        while self.rest.trim_ascii_start().starts_with(['+', '-']) {
            parts.push(self.product(depth)?);
        }
        self.add(parts)
    }

    fn product(&mut self, depth: usize) -> Result<Quotient> {
        let mut product = self.factor(depth)?;
        while let Some(operator) = self.eat("*/") {
            let factor = self.factor(depth)?;
            let factor = match (operator, &factor.0[..]) {
                ('*', _) => factor,
                (_, [([0, 0, 0], c)]) => {
                    let above = BigInt::from_biguint(c.sign(), factor.1.into_parts().1);
                    Quotient::constant(above, c.magnitude().clone().into())
                }
                _ => return Err(self.expected("a non-zero constant divisor to end")),
            };
            product = self.multiply(product, &factor)?;
        }
        Ok(product)
    }

    fn factor(&mut self, depth: usize) -> Result<Quotient> {
        let mut negative = false;
        while let Some(sign) = self.eat("+-") {
            negative ^= sign == '-';
        }
        let mut factor = self.atom(depth)?;
        if self.eat("^").is_some() {
            let digits = self.take(|c| c.is_ascii_digit());
            if digits.is_empty() {
                return Err(self.expected("an exponent in digits"));
            }
            factor = self.power(factor, digits.parse().unwrap_or(usize::MAX))?;
        }
        Ok(if negative { factor.negated() } else { factor })
    }

    fn atom(&mut self, depth: usize) -> Result<Quotient> {
        if self.eat("(").is_some() {
            let inner = self.sum(depth + 1)?;
            return self.eat(")").map(|_| inner).ok_or_else(|| self.expected("`)`"));
        }
        if self.rest.trim_ascii_start().starts_with(|c: char| c.is_ascii_alphabetic()) {
            let name = self.take(in_name);
            let known = self.variables.iter().position(|variable| variable == name);
            let i = known.ok_or_else(|| R1.broken(format!("`{name}` is not a variable")))?;
            let exponents = [0, 1, 2].map(|k| usize::from(k == i));
            return Ok(Quotient(vec![(exponents, BigInt::one())], BigInt::one()));
        }
        let number = self.take(|c| c.is_ascii_digit() || c == '.');
        let (whole, part) = number.split_once('.').unwrap_or((number, ""));
        let above = natural(&[whole, part].concat())?;
        let above = above.ok_or_else(|| self.expected("a number, a variable or `(`"))?;
        Ok(Quotient::constant(above, BigInt::from(10).pow(part.len())))
    }

    /// All parts at once, so that each is brought to the common denominator only once.
    fn add(&mut self, parts: Vec<Quotient>) -> Result<Quotient> {
        let mut common = BigInt::one();
        for part in parts.iter().filter(|part| !part.1.is_one()) {
            self.spend(1, bits([&common]) / 64, part.words())?;
            common *= &part.1 / gcd(&common, &part.1, self.stop)?;
        }
        let mut terms = Vec::new();
        for part in parts {
            self.spend(part.0.len(), bits([&common]) / 64, part.words())?;
            let scale = &common / part.1;
            terms.extend(part.0.into_iter().map(|(e, c)| (e, c * &scale)));
        }
        Ok(Quotient(merged(terms.into_iter()), common))
    }

    fn multiply(&mut self, mut a: Quotient, b: &Quotient) -> Result<Quotient> {
        let degree = total_degree(&a.0) + total_degree(&b.0);
        limit("the degree", &[degree], DEGREE as u64)?;
        self.spend(a.0.len().saturating_mul(b.0.len()).max(1), a.words(), b.words())?;
        let times = |(e, c): &Term, (f, d): &Term| ([0, 1, 2].map(|i| e[i] + f[i]), c * d);
        match &b.0[..] {
            // One term keeps the others distinct and in order.
            [t] => a.0.iter_mut().for_each(|s| *s = times(s, t)),
            _ => a.0 = merged(a.0.iter().flat_map(|s| b.0.iter().map(move |t| times(s, t)))),
        }
        Ok(Quotient(a.0, a.1 * &b.1))
    }

    fn power(&mut self, base: Quotient, exponent: usize) -> Result<Quotient> {
        limit("the degree", &[total_degree(&base.0), exponent], DEGREE as u64)?;
        let length = bits(base.0.iter().map(|t| &t.1).chain([&base.1]));
        limit("the bits of a power", &[length, exponent], 1 << 22)?;
        if let [(e, c)] = &base.0[..] {
            let words = (length - 1) * exponent / 128;
            self.spend(1, words, words)?;
            let term = (e.map(|e| e * exponent), Pow::pow(c, exponent));
            return Ok(Quotient(vec![term], base.1.pow(exponent)));
        }
        let one = Quotient::constant(BigInt::one(), BigInt::one());
        (0..exponent).try_fold(one, |power, _| self.multiply(power, &base))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<Terms> {
        polynomial(text, &["x".into(), "y_1".into()], Stop::NEVER)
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

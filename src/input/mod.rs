//! From text to a polynomial.

mod expand;
mod lexer;
mod parser;
mod polynomial;

use std::str::FromStr;

use malachite::Rational;

pub use polynomial::{Polynomial, write_poly, write_terms};

use crate::Error;

/// A refusal, with the byte at which it arose.
struct Fault {
    at: usize,
    cause: String,
    past_limit: bool,
}

impl Fault {
    fn new(at: usize, cause: impl Into<String>) -> Self {
        Self { at, cause: cause.into(), past_limit: false }
    }

    fn limit(at: usize, cause: impl Into<String>) -> Self {
        Self { past_limit: true, ..Self::new(at, cause) }
    }

    /// Names the place, and shows it under an excerpt.
    fn explain(self, text: &str) -> Error {
        let (before, after) = text.split_at(self.at);
        let start = before.rsplit('\n').next().unwrap_or(before);
        let column = start.chars().count() + 1;
        let place = match before.matches('\n').count() {
            0 => format!("column {column}"),
            line => format!("line {}, column {column}", line + 1),
        };
        let visible = |c: char| if c.is_control() { ' ' } else { c };
        let left: String = start.chars().skip(column.saturating_sub(41)).map(visible).collect();
        let right: String =
            after.chars().take_while(|&c| c != '\n').take(30).map(visible).collect();
        let indent = " ".repeat(left.chars().count());
        let message = match text.trim() {
            "" => self.cause,
            _ => format!("{} ({place})\n  {left}{right}\n  {indent}^", self.cause),
        };
        if self.past_limit { Error::Declined(message) } else { Error::Input(message) }
    }
}

fn read(text: &str) -> Result<Polynomial, Error> {
    let tree = lexer::tokens(text).and_then(parser::parse);
    tree.and_then(|tree| expand::expand(&tree)).map_err(|fault| fault.explain(text))
}

impl FromStr for Polynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let polynomial = read(text)?;
        if polynomial.terms().next().is_none() {
            return Err(Error::Input("the polynomial is zero, so every point lies on it".into()));
        }
        Ok(polynomial)
    }
}

/// Rational coordinates, separated by commas.
pub fn point(text: &str) -> Result<Vec<Rational>, Error> {
    let coordinate = |part: &str| {
        let constant = read(part)?.constant();
        constant.ok_or_else(|| Error::Input(format!("the coordinate `{part}` is not a number")))
    };
    text.split(',').map(coordinate).collect()
}

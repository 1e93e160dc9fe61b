//! From text to a polynomial or a formula: characters to tokens, words to variables, tokens to a
//! tree, and the tree to terms. `docs/input.md` states the rules.

mod doubts;
mod expand;
mod formula;
mod label;
mod latex;
mod lexer;
mod names;
mod number;
mod parser;
mod polynomial;
mod size;
mod words;

use std::str::FromStr;

use harnack_check::printable;
use malachite::Rational;

pub use formula::Formula;
pub use polynomial::{Polynomial, write_poly, write_terms};

use crate::Error;

/// How a text is read. Start from `Reader::default()` and set the fields that you need.
///
/// ```
/// let mut reader = harnack::Reader::default();
/// assert_eq!(reader.read("x2 + y2 - 1/2xy")?.to_string(), "x^2 - 1/2*x*y + y^2");
/// reader.variables = vec!["x2".into(), "y2".into()];
/// assert_eq!(reader.read("x2 + y2")?.variables(), ["x2", "y2"]);
/// # Ok::<(), harnack::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reader {
    /// Words that are variables, whatever else they might mean.
    pub variables: Vec<String>,
    /// The most bytes of text, and of the expanded coefficients.
    pub max_bytes: u64,
    /// The most total degree.
    pub max_degree: u64,
    /// The most bits in a coefficient.
    pub max_bits: u64,
    /// The most brackets and exponents inside one another. Each takes about 2 kB of stack.
    pub max_nesting: usize,
}

impl Default for Reader {
    fn default() -> Self {
        Self {
            variables: Vec::new(),
            max_bytes: 64 << 20,
            max_degree: 1000,
            max_bits: 1 << 20,
            max_nesting: 200,
        }
    }
}

impl Reader {
    /// Reads what the common algebra systems and LaTeX print. Input past a limit is declined before
    /// anything is expanded.
    pub fn read(&self, text: &str) -> Result<Polynomial, Error> {
        let polynomial = self.read_any(text)?;
        if polynomial.terms().next().is_none() {
            return Err(Error::Input("the polynomial is zero, so every point lies on it".into()));
        }
        Ok(polynomial)
    }

    pub(crate) fn too_long(&self) -> Error {
        Error::Declined(format!(
            "the text is too long: the limit is {} bytes (--max-bytes)",
            self.max_bytes
        ))
    }

    fn read_any(&self, text: &str) -> Result<Polynomial, Error> {
        if text.len() as u64 > self.max_bytes {
            return Err(self.too_long());
        }
        let read = || {
            let mut doubts = doubts::Doubts::default();
            let tokens = lexer::tokens(text, self, lexer::Language::Polynomial)?;
            let tokens = label::strip(tokens, self, &mut doubts)?;
            let tree = parser::parse(names::resolve(tokens, self)?, self, &mut doubts)?;
            let mut polynomial = expand::expand(&tree, self)?;
            polynomial.doubts = doubts;
            Ok(polynomial)
        };
        read().map_err(|fault: Fault| fault.explain(text))
    }
}

impl FromStr for Polynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Reader::default().read(text)
    }
}

/// Rational coordinates, separated by commas.
pub fn point(text: &str) -> Result<Vec<Rational>, Error> {
    let coordinate = |part: &str| {
        let constant = Reader::default().read_any(part)?.constant();
        constant.ok_or_else(|| {
            Error::Input(format!("the coordinate `{}` is not a number", printable(part)))
        })
    };
    let inner = text.trim().strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    inner.filter(|inner| !inner.contains(')')).unwrap_or(text).split(',').map(coordinate).collect()
}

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
        let visible = |c: char| if c.is_whitespace() { ' ' } else { c };
        let left: String = start.chars().skip(column.saturating_sub(41)).map(visible).collect();
        let right: String =
            after.chars().take_while(|&c| c != '\n').take(30).map(visible).collect();
        let [left, right] = [left, right].map(|part| printable(&part));
        let indent = " ".repeat(left.chars().count());
        let message = match text.trim() {
            "" => self.cause,
            _ => format!("{} ({place})\n  {left}{right}\n  {indent}^", self.cause),
        };
        if self.past_limit { Error::Declined(message) } else { Error::Input(message) }
    }
}

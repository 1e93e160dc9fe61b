//! From text to a polynomial or a formula: characters to tokens, words to variables, tokens to a
//! tree, and the tree to terms. `docs/input.md` states the rules.

mod constants;
mod doubts;
mod expand;
mod formula;
mod functions;
mod label;
mod latex;
mod lexer;
mod names;
mod number;
mod parser;
mod polynomial;
mod radicals;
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
    /// Names and their values, such as `1/2` or `(1 + sqrt(5))/2`. A value may use earlier names.
    pub constants: Vec<(String, String)>,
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
            constants: Vec::new(),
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
        let mut constants = constants::Constants::of(self)?;
        let mut read = || {
            let mut doubts = doubts::Doubts::default();
            let tokens = constants.tokens(text, lexer::Language::Polynomial)?;
            let tokens = label::strip(tokens, &constants, &mut doubts)?;
            let tree = parser::parse(constants.resolve(tokens)?, self, &mut doubts)?;
            let mut polynomial = expand::expand(&tree, self)?;
            constants.add_doubts(&mut doubts)?;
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
        let polynomial = Reader::default().read_any(part)?;
        let cause = match polynomial.degree() {
            0 => "is not rational; write a fraction or a decimal",
            _ => "is not a number",
        };
        let constant = polynomial.without_radicals().and_then(|rational| rational.constant());
        constant
            .ok_or_else(|| Error::Input(format!("the coordinate `{}` {cause}", printable(part))))
    };
    let inner = text.trim().strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let inner = inner.filter(|inner| depths(inner).all(|(_, _, depth)| depth >= 0)).unwrap_or(text);
    let commas = depths(inner).filter(|&(_, c, depth)| c == ',' && depth == 0).map(|(at, ..)| at);
    let mut start = 0;
    let part = |stop: usize| coordinate(&inner[std::mem::replace(&mut start, stop + 1)..stop]);
    commas.chain([inner.len()]).map(part).collect()
}

/// Each character with its byte, and the number of brackets that are open after it.
fn depths(text: &str) -> impl Iterator<Item = (usize, char, isize)> {
    text.char_indices().scan(0, |depth, (at, c)| {
        *depth += isize::from("([".contains(c)) - isize::from(")]".contains(c));
        Some((at, c, *depth))
    })
}

/// A refusal, with the byte at which it arose.
struct Fault {
    at: usize,
    cause: String,
    kind: Kind,
}

#[derive(PartialEq)]
enum Kind {
    Input,
    PastLimit,
    /// Rational arithmetic has met a radical, and a number field must take over.
    Radical,
}

impl Fault {
    fn new(at: usize, cause: impl Into<String>) -> Self {
        Self { at, cause: cause.into(), kind: Kind::Input }
    }

    fn limit(at: usize, cause: impl Into<String>) -> Self {
        Self { kind: Kind::PastLimit, ..Self::new(at, cause) }
    }

    fn radical(at: usize) -> Self {
        Self { kind: Kind::Radical, ..Self::new(at, "this must be a rational number") }
    }

    fn is_radical(&self) -> bool {
        self.kind == Kind::Radical
    }

    /// For a place where no radical may stand.
    fn if_radical(self, cause: &str) -> Self {
        if self.is_radical() { Self::new(self.at, cause) } else { self }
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
        if self.kind == Kind::PastLimit { Error::Declined(message) } else { Error::Input(message) }
    }
}

//! A1. Formulas in plain syntax.

use std::collections::BTreeMap;

use num_bigint::Sign::{self, Minus, NoSign, Plus};

use crate::algebra::sparse::total_degree;
use crate::parse::{self, NESTING, Quotient, in_name};
use crate::rejection::{Rejection, Result, Rule};
use crate::work::{Work, limit};

pub const A1: Rule = Rule("A1");

/// Each with the signs that satisfy it. A symbol comes before those that it starts with.
const RELATIONS: [(&str, &[Sign]); 6] = [
    ("<=", &[Minus, NoSign]),
    (">=", &[NoSign, Plus]),
    ("!=", &[Minus, Plus]),
    ("<", &[Minus]),
    (">", &[Plus]),
    ("=", &[NoSign]),
];

#[derive(PartialEq)]
pub struct Formula<P = Quotient> {
    /// In order of appearance, each once.
    pub polynomials: Vec<P>,
    root: Node,
}

#[derive(PartialEq)]
enum Node {
    /// A condition on the sign of a polynomial, or of a quotient of two.
    Relation {
        numerator: usize,
        denominator: Option<usize>,
        signs: &'static [Sign],
    },
    Not(Box<Node>),
    And(Vec<Node>),
    Or(Vec<Node>),
}

/// How the sides of a relation are read.
pub trait Syntax<P> {
    fn read(&self, text: &str) -> Result<P>;

    fn is_constant(&self, polynomial: &P) -> bool;
}

/// Plain syntax in these variables.
pub struct Plain<'a>(pub &'a [String], pub Work<'a>);

impl Syntax<Quotient> for Plain<'_> {
    fn read(&self, text: &str) -> Result<Quotient> {
        parse::polynomial(text, self.0, self.1)
    }

    fn is_constant(&self, polynomial: &Quotient) -> bool {
        total_degree(&polynomial.0) == 0
    }
}

impl Formula {
    pub fn read(text: &str, variables: &[String], work: Work) -> Result<Self> {
        Self::read_with(text, variables, &Plain(variables, work), work)
    }

    pub fn map<P>(self, image: impl Fn(Quotient) -> P) -> Formula<P> {
        Formula { polynomials: self.polynomials.into_iter().map(image).collect(), root: self.root }
    }
}

impl<P: Ord> Formula<P> {
    pub fn read_with(
        text: &str,
        variables: &[String],
        syntax: &dyn Syntax<P>,
        work: Work,
    ) -> Result<Self> {
        A1.require((2..=3).contains(&variables.len()), "the number of variables is not 2 or 3")?;
        let is_word = |name: &String| ["and", "or", "not"].contains(&name.as_str());
        A1.require(!variables.iter().any(is_word), "a variable is called and, or, or not")?;
        let mut reader = Reader { syntax, positions: BTreeMap::new(), work };
        let root = reader.node(text, 0)?;
        let mut polynomials = Vec::from_iter(reader.positions);
        polynomials.sort_by_key(|(_, position)| *position);
        Ok(Self { polynomials: polynomials.into_iter().map(|(p, _)| p).collect(), root })
    }

    /// At a point where the polynomials have these signs.
    pub fn holds(&self, signs: &[Sign]) -> bool {
        self.root.holds(signs)
    }

    /// Whether it may hold where each polynomial has one of its `possible` signs. Each relation
    /// chooses for itself, so only the answer "no" is certain.
    pub fn may_hold(&self, possible: &[Vec<Sign>]) -> bool {
        self.root.may_be(true, possible)
    }
}

impl Node {
    fn holds(&self, at: &[Sign]) -> bool {
        match self {
            Self::Relation { numerator, denominator, signs } => {
                let below = denominator.map_or(Plus, |position| at[position]);
                below != NoSign && signs.contains(&(at[*numerator] * below))
            }
            Self::Not(inner) => !inner.holds(at),
            Self::And(parts) => parts.iter().all(|part| part.holds(at)),
            Self::Or(parts) => parts.iter().any(|part| part.holds(at)),
        }
    }

    fn may_be(&self, truth: bool, possible: &[Vec<Sign>]) -> bool {
        match (self, truth) {
            (Self::Relation { numerator, denominator, signs }, _) => {
                let below = denominator.map_or(&[Plus][..], |position| &possible[position]);
                let holds = |a: Sign, b: Sign| b != NoSign && signs.contains(&(a * b));
                possible[*numerator].iter().any(|&a| below.iter().any(|&b| holds(a, b) == truth))
            }
            (Self::Not(inner), _) => inner.may_be(!truth, possible),
            (Self::And(parts), true) | (Self::Or(parts), false) => {
                parts.iter().all(|part| part.may_be(truth, possible))
            }
            (Self::And(parts) | Self::Or(parts), _) => {
                parts.iter().any(|part| part.may_be(truth, possible))
            }
        }
    }
}

/// The positions of the characters that are outside all brackets, opening brackets included.
fn outermost(text: &str) -> impl Iterator<Item = usize> {
    let mut depth = 0isize;
    let is_outside = move |&(_, c): &(usize, char)| {
        let before = depth;
        depth += isize::from(c == '(') - isize::from(c == ')');
        before == 0 && !c.is_ascii_whitespace()
    };
    text.char_indices().filter(is_outside).map(|(position, _)| position)
}

/// The parts between the outermost occurrences of a word.
fn split<'a>(text: &'a str, word: &str) -> Vec<&'a str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for position in outermost(text).filter(|&position| !text[..position].ends_with(in_name)) {
        if text[position..].strip_prefix(word).is_some_and(|rest| !rest.starts_with(in_name)) {
            parts.push(&text[start..position]);
            start = position + word.len();
        }
    }
    parts.push(&text[start..]);
    parts
}

/// What is inside, if the text is one pair of brackets.
fn unbracketed(text: &str) -> Option<&str> {
    let inner = text.trim_ascii().strip_prefix('(')?.strip_suffix(')')?;
    (outermost(text).count() == 1).then_some(inner)
}

struct Reader<'a, P> {
    syntax: &'a dyn Syntax<P>,
    positions: BTreeMap<P, usize>,
    work: Work<'a>,
}

impl<P: Ord> Reader<'_, P> {
    fn node(&mut self, text: &str, depth: usize) -> Result<Node> {
        // Each level of brackets can hold an `or`, an `and` and a `not`.
        limit("the depth of the formula", depth, 4 * NESTING)?;
        self.work.spend(16 * text.len() as u64)?;
        for (word, join) in [("or", Node::Or as fn(_) -> _), ("and", Node::And)] {
            if let parts @ [_, _, ..] = &split(text, word)[..] {
                return parts
                    .iter()
                    .map(|part| self.node(part, depth + 1))
                    .collect::<Result<_>>()
                    .map(join);
            }
        }
        let negated =
            text.trim_ascii().strip_prefix("not").filter(|rest| !rest.starts_with(in_name));
        match (negated, unbracketed(text)) {
            (Some(rest), _) => Ok(Node::Not(self.node(rest, depth + 1)?.into())),
            (None, Some(inner)) => self.node(inner, depth + 1),
            (None, None) => self.relation(text),
        }
    }

    fn relation(&mut self, text: &str) -> Result<Node> {
        let at = |position: usize| {
            let (symbol, signs) = RELATIONS.iter().find(|it| text[position..].starts_with(it.0))?;
            Some((&text[..position], *signs, &text[position + symbol.len()..]))
        };
        let missing = || Rejection::Unreadable("a part of the formula has no relation".into());
        let (left, signs, right) = outermost(text).find_map(at).ok_or_else(missing)?;
        let read = |text: &str| self.syntax.read(text);
        let slash = outermost(left).find(|&position| left[position..].starts_with('/'));
        let parts = slash.and_then(|at| unbracketed(&left[..at]).zip(unbracketed(&left[at + 1..])));
        let (numerator, denominator) = match parts.filter(|_| right.trim_ascii() == "0") {
            Some((above, below))
                if !format!("{above}{below}").contains('=')
                    && !self.syntax.is_constant(&read(below)?) =>
            {
                (read(above)?, Some(read(below)?))
            }
            _ => (read(&format!("{left} = {right}"))?, None),
        };
        let numerator = self.position(numerator);
        Ok(Node::Relation {
            numerator,
            denominator: denominator.map(|it| self.position(it)),
            signs,
        })
    }

    fn position(&mut self, polynomial: P) -> usize {
        let next = self.positions.len();
        *self.positions.entry(polynomial).or_insert(next)
    }
}

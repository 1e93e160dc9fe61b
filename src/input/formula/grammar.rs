//! The grammar of a formula. Each rule cuts its span of tokens at its outermost operators.
//!
//! ```text
//! list        = disjunction { "," disjunction }
//! disjunction = conjunction { or conjunction }
//! conjunction = negation { and negation }
//! negation    = not negation | open list close | truth | call | chain
//! chain       = sum { comparison sum }
//! call        = junction open disjunction { "," disjunction } close | name open sum { "," sum } close
//! ```

use super::ambiguity;
use super::brackets::Brackets;
use super::logic::{Logic, ends_operand};
use super::span::Span;
use super::tree::{Comparison, Connective, Tree};
use crate::input::doubts::Doubts;
use crate::input::lexer::{Lexeme, Token};
use crate::input::parser::{self, Expression, Form};
use crate::input::{Fault, Reader};

/// A comparison stands between each two sides. With none, the only side is meant to be zero.
pub struct Chain {
    pub sides: Vec<Expression>,
    pub comparisons: Vec<Comparison>,
}

pub fn parse(
    text: &str,
    lexemes: &[Lexeme],
    reader: &Reader,
    doubts: &mut Doubts,
) -> Result<Tree<Chain>, Fault> {
    if lexemes.len() == 1 {
        return Err(Fault::new(0, "empty input: expected a formula"));
    }
    let brackets = &Brackets::new(lexemes)?;
    let all = Span::all(text, lexemes, brackets);
    Grammar { reader, doubts, depth: 0 }.list(&all, false)
}

struct Grammar<'a> {
    reader: &'a Reader,
    doubts: &'a mut Doubts,
    depth: usize,
}

type Parsed = Result<Tree<Chain>, Fault>;

impl Grammar<'_> {
    fn nested(&mut self, span: &Span, inner: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        self.depth += 1;
        self.reader.check_nesting(span.at(), self.depth)?;
        let tree = inner(self)?;
        self.depth -= 1;
        Ok(tree)
    }

    fn junction(
        &mut self,
        connective: Connective,
        parts: &[Span],
        rule: fn(&mut Self, &Span) -> Parsed,
    ) -> Parsed {
        let mut trees = Vec::with_capacity(parts.len());
        for part in parts {
            trees.push(rule(self, part)?);
        }
        Ok(Tree::join(connective, trees))
    }

    /// In the brackets of a system's own lists, the comma is known to bind most loosely.
    fn list(&mut self, span: &Span, is_delimited: bool) -> Parsed {
        let items = span.items();
        ambiguity::of_commas(&items)?;
        ambiguity::of_list(&items, is_delimited)?;
        self.doubts.solutions |= ambiguity::lists_solutions(&items);
        self.junction(Connective::And, &items, Self::disjunction)
    }

    fn disjunction(&mut self, span: &Span) -> Parsed {
        ambiguity::of_connectives(span)?;
        self.junction(Connective::Or, &span.operands(Connective::Or), Self::conjunction)
    }

    fn conjunction(&mut self, span: &Span) -> Parsed {
        self.junction(Connective::And, &span.operands(Connective::And), Self::negation)
    }

    fn negation(&mut self, span: &Span) -> Parsed {
        crate::watch::poll();
        if span.is_empty() {
            return Err(Fault::new(span.at(), "expected a relation"));
        }
        if let Some(inside) = span.inner_formula() {
            let is_delimited = *span.first() != Token::Symbol('(');
            return self.nested(span, |grammar| grammar.list(&inside, is_delimited));
        }
        let rest = span.rest();
        match (span.first(), rest.inside()) {
            (Token::Logic(Logic::Not | Logic::Tilde), _) => {
                // With its brackets it is one level, as it is printed with them.
                let inner = match rest.inner_formula() {
                    Some(_) => self.negation(&rest)?,
                    None => self.nested(span, |grammar| grammar.negation(&rest))?,
                };
                Ok(Tree::Not(Box::new(inner)))
            }
            (&Token::Logic(Logic::Truth(truth)), _) if rest.is_empty() => {
                let zero = || Expression { at: span.at(), form: Form::Number(0.into()) };
                let comparison = if truth { Comparison::Equal } else { Comparison::Unequal };
                Ok(Tree::Leaf(Chain { sides: vec![zero(), zero()], comparisons: vec![comparison] }))
            }
            (&Token::Logic(head), Some(inside)) if head.is_call() => {
                self.nested(span, |grammar| grammar.call(head, &inside.items(), span.at()))
            }
            _ => self.infix_chain(span),
        }
    }

    fn call(&mut self, head: Logic, arguments: &[Span], at: usize) -> Parsed {
        match head {
            Logic::JunctionCall(connective) => {
                ambiguity::of_commas(arguments)?;
                self.junction(connective, arguments, Self::disjunction)
            }
            Logic::ComparisonCall(comparison) if arguments.len() > 1 => {
                self.chain(arguments.iter(), vec![comparison; arguments.len() - 1], at)
            }
            Logic::InequalityCall if arguments.len() > 1 && arguments.len() % 2 == 1 => {
                let named = arguments.iter().skip(1).step_by(2).map(|name| match name.only() {
                    Some(&Token::Logic(Logic::ComparisonCall(comparison))) => Ok(comparison),
                    _ => Err(Fault::new(name.at(), "expected a comparison, such as Less")),
                });
                self.chain(arguments.iter().step_by(2), named.collect::<Result<_, _>>()?, at)
            }
            _ => Err(Fault::new(at, "a comparison needs two sides")),
        }
    }

    fn infix_chain(&mut self, span: &Span) -> Parsed {
        let comparisons = span.outermost().filter_map(|lexeme| Logic::comparison(&lexeme.token));
        let sides = span.split(|token| Logic::comparison(token).is_some());
        ambiguity::of_middle_sides(&sides)?;
        self.chain(sides.iter(), comparisons.collect(), span.at())
    }

    fn chain<'s>(
        &mut self,
        sides: impl Iterator<Item = &'s Span<'s>>,
        comparisons: Vec<Comparison>,
        at: usize,
    ) -> Parsed {
        let sides = sides.map(|side| self.side(side)).collect::<Result<_, _>>()?;
        ambiguity::of_comparisons(&comparisons, at)?;
        Ok(Tree::Leaf(Chain { sides, comparisons }))
    }

    fn side(&mut self, span: &Span) -> Result<Expression, Fault> {
        if let Some(at) = span.first_logic() {
            let cause = "a formula or a list inside an expression; is `and` or `or` missing?";
            return Err(Fault::new(at, cause));
        }
        if let Some(stop) = span.outermost().find(|l| matches!(l.token, Token::Symbol(';' | ':'))) {
            return Err(Fault::new(stop.at, "to join relations, write `and` or `or`"));
        }
        if !span.tokens().last().is_some_and(|last| ends_operand(&last.token)) {
            return Err(Fault::new(span.end(), "expected a number, a variable or a bracket"));
        }
        let end = Lexeme { token: Token::End, at: span.end(), starts_line: false };
        parser::side([span.tokens(), &[end]].concat(), self.depth, self.reader, self.doubts)
    }
}

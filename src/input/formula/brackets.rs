//! Which brackets belong together, and which hold a formula and not a polynomial.

use std::ops::Range;

use crate::input::Fault;
use crate::input::lexer::{Lexeme, Token};

pub struct Brackets {
    /// For each token, the position after it, or after its partner if it opens a bracket.
    next: Vec<usize>,
    /// The token is one of logic, or opens a bracket with logic or a list inside.
    is_logical: Vec<bool>,
}

impl Brackets {
    pub fn new(lexemes: &[Lexeme]) -> Result<Self, Fault> {
        let mut next: Vec<usize> = (1..=lexemes.len()).collect();
        let mut is_logical = vec![false; lexemes.len()];
        let mut open: Vec<usize> = Vec::new();
        let unclosed = |k: usize| Fault::new(lexemes[k].at, "this bracket is never closed");
        for (k, lexeme) in lexemes.iter().enumerate() {
            let mut finished = k;
            match lexeme.token {
                Token::Symbol('(' | '[' | '{') => open.push(k),
                Token::Symbol(close @ (')' | ']' | '}')) => {
                    finished = open.pop().ok_or_else(|| {
                        Fault::new(lexeme.at, "this bracket was never opened, or closes nothing")
                    })?;
                    let kinds = [('(', ')'), ('[', ']'), ('{', '}')];
                    if !matches!(lexemes[finished].token, Token::Symbol(c) if kinds.contains(&(c, close)))
                    {
                        return Err(unclosed(finished));
                    }
                    next[finished] = k + 1;
                    // The arguments of `Rational` or `Poly` are left to the parser of polynomials.
                    is_logical[finished] &=
                        finished == 0 || !matches!(lexemes[finished - 1].token, Token::Word(_));
                }
                Token::Logic(_) | Token::Symbol(',') => is_logical[k] = true,
                _ => {}
            }
            if let Some(&outer) = open.last() {
                is_logical[outer] |= is_logical[finished];
            }
        }
        open.pop().map_or(Ok(Self { next, is_logical }), |k| Err(unclosed(k)))
    }

    pub fn is_logical(&self, position: usize) -> bool {
        self.is_logical[position]
    }

    /// The positions in the span that are not inside a bracket, nor close one.
    pub fn outermost(&self, span: &Range<usize>) -> impl Iterator<Item = usize> {
        let end = span.end;
        std::iter::successors(Some(span.start), |&k| self.next.get(k).copied())
            .take_while(move |&k| k < end)
    }

    /// What the brackets hold, if the span is one pair of them.
    pub fn inside(&self, span: &Range<usize>) -> Option<Range<usize>> {
        (span.len() > 1 && self.next[span.start] == span.end).then(|| span.start + 1..span.end - 1)
    }
}

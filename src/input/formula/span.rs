//! A run of tokens whose brackets are balanced, and the ways to cut it.

use std::ops::Range;

use super::brackets::Brackets;
use super::logic::Logic;
use super::tree::Connective;
use crate::input::lexer::{Lexeme, Token};

#[derive(Clone)]
pub struct Span<'a> {
    pub text: &'a str,
    /// Those of the whole text. `End` is in no span, so a token follows each.
    lexemes: &'a [Lexeme],
    brackets: &'a Brackets,
    range: Range<usize>,
}

impl<'a> Span<'a> {
    pub fn all(text: &'a str, lexemes: &'a [Lexeme], brackets: &'a Brackets) -> Self {
        Self { text, lexemes, brackets, range: 0..lexemes.len() - 1 }
    }

    fn part(&self, range: Range<usize>) -> Self {
        Self { range, ..*self }
    }

    pub fn tokens(&self) -> &'a [Lexeme] {
        &self.lexemes[self.range.clone()]
    }

    pub fn is_empty(&self) -> bool {
        self.range.is_empty()
    }

    /// The byte at which it starts.
    pub fn at(&self) -> usize {
        self.lexemes[self.range.start].at
    }

    /// The byte at which the next token starts.
    pub fn end(&self) -> usize {
        self.lexemes[self.range.end].at
    }

    /// The next token, if it is empty.
    pub fn first(&self) -> &'a Token {
        &self.lexemes[self.range.start].token
    }

    /// All but the first token, which opens no bracket.
    pub fn rest(&self) -> Self {
        self.part(self.range.end.min(self.range.start + 1)..self.range.end)
    }

    pub fn only(&self) -> Option<&'a Token> {
        (self.range.len() == 1).then(|| self.first())
    }

    /// The tokens that are not inside a bracket, and do not close one.
    pub fn outermost(&self) -> impl Iterator<Item = &'a Lexeme> {
        self.brackets.outermost(&self.range).map(|k| &self.lexemes[k])
    }

    /// Each outermost token but the first, with the token before it.
    pub fn neighbours(&self) -> impl Iterator<Item = [&'a Lexeme; 2]> {
        let positions = self.brackets.outermost(&self.range).skip(1);
        positions.map(|k| [&self.lexemes[k - 1], &self.lexemes[k]])
    }

    /// The byte of the first token that cannot be part of a polynomial, or of its bracket.
    pub fn first_logic(&self) -> Option<usize> {
        let mut positions = self.brackets.outermost(&self.range);
        positions.find(|&k| self.brackets.is_logical(k)).map(|k| self.lexemes[k].at)
    }

    /// What the brackets hold, if it is one pair of them.
    pub fn inside(&self) -> Option<Self> {
        self.brackets.inside(&self.range).map(|range| self.part(range))
    }

    /// The same, unless they hold a polynomial.
    pub fn inner_formula(&self) -> Option<Self> {
        self.inside().filter(|inside| inside.is_empty() || self.first_logic().is_some())
    }

    pub fn split(&self, is_separator: impl Fn(&Token) -> bool) -> Vec<Self> {
        let cuts = self.brackets.outermost(&self.range);
        let cuts = cuts.filter(|&k| is_separator(&self.lexemes[k].token));
        let mut start = self.range.start;
        let part = |stop: usize| self.part(std::mem::replace(&mut start, stop + 1)..stop);
        cuts.chain([self.range.end]).map(part).collect()
    }

    pub fn items(&self) -> Vec<Self> {
        self.split(|token| *token == Token::Symbol(','))
    }

    pub fn operands(&self, connective: Connective) -> Vec<Self> {
        self.split(|token| Logic::connective(token) == Some(connective))
    }
}

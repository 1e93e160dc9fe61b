//! The grammar of an expression.
//!
//! ```text
//! equation = sum [ "=" sum ]
//! sum      = product { ("+" | "-") product }
//! product  = signed { ("*" | "/") signed | power }        the last only within a line
//! signed   = { "+" | "-" } power
//! power    = atom [ "^" signed ]
//! atom     = number | name | open sum [ "\over" sum ] close | "\frac" atom atom | call
//!          | "\sqrt" [ "[" sum "]" ] atom | function [ "^" number ] arguments | constant
//! call     = word open equation { "," equation } close
//! ```
//!
//! An equation may also stand alone in brackets.

use malachite::Rational;

use super::doubts::Doubts;
use super::functions::{self, Circular, Function};
use super::lexer::{FINITE_FIELD, INEQUALITY, Lexeme, Token};
use super::{Fault, Reader};

const SECOND_EQUALS: &str = "more than one equals sign; `harnack set` takes several equations";

#[derive(Clone)]
pub struct Expression {
    pub at: usize,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    Number(Rational),
    Variable(String),
    /// `true` marks a term that is subtracted.
    Sum(Vec<(bool, Expression)>),
    /// `true` marks a divisor.
    Product(Vec<(bool, Expression)>),
    Power(Box<[Expression; 2]>),
    Circular(Circular, Box<Expression>),
    /// A polynomial in a variable of its own, and the position of its root, from 0.
    RootOf(Box<Expression>, usize),
}

impl Expression {
    pub fn has_variable(&self) -> bool {
        match &self.form {
            Form::Number(_) | Form::Circular(..) | Form::RootOf(..) => false,
            Form::Variable(_) => true,
            Form::Sum(parts) | Form::Product(parts) => parts.iter().any(|(_, p)| p.has_variable()),
            Form::Power(parts) => parts.iter().any(Self::has_variable),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Call {
    Same,
    /// What follows the first argument describes the ring.
    Described,
    Equation,
    Quotient,
    Power,
    Sum,
    Product,
}

fn call(word: &str) -> Option<Call> {
    Some(match word {
        "ideal" | "Ideal" | "expand" | "Expand" | "factor" | "Factor" | "simplify" | "Simplify"
        | "sym" | "Integer" | "Symbol" | "ZZ" => Call::Same,
        "Poly" | "PurePoly" | "poly" => Call::Described,
        "Eq" | "Equal" => Call::Equation,
        "Rational" | "Fraction" | "QQ" | "mpq" | "fmpq" => Call::Quotient,
        "Power" | "Pow" | "pow" | "power" => Call::Power,
        "Plus" | "Add" => Call::Sum,
        "Times" | "Mul" => Call::Product,
        _ => return None,
    })
}

pub fn is_call(word: &str) -> bool {
    call(word).is_some()
}

pub fn parse(
    lexemes: Vec<Lexeme>,
    reader: &Reader,
    doubts: &mut Doubts,
) -> Result<Expression, Fault> {
    if lexemes.len() == 1 {
        return Err(Fault::new(0, "empty input: expected a polynomial"));
    }
    Parser::new(lexemes, reader, doubts).whole()
}

/// One side of a relation, which is already this deep in its formula. It may hold no equation.
pub fn side(
    lexemes: Vec<Lexeme>,
    depth: usize,
    reader: &Reader,
    doubts: &mut Doubts,
) -> Result<Expression, Fault> {
    Parser { depth, started: true, ..Parser::new(lexemes, reader, doubts) }.whole()
}

struct Parser<'a> {
    /// Reversed, so that the next one is last.
    lexemes: Vec<Lexeme>,
    depth: usize,
    /// How many of the open brackets come before everything else.
    opening: usize,
    /// A number or a variable has been read.
    started: bool,
    /// Where the equals sign is. Nothing but closing brackets may follow its equation.
    equals: Option<usize>,
    after_number: bool,
    reader: &'a Reader,
    doubts: &'a mut Doubts,
}

fn pair(
    at: usize,
    form: fn(Vec<(bool, Expression)>) -> Form,
    [first, inverted]: [Expression; 2],
) -> Expression {
    Expression { at, form: form(vec![(false, first), (true, inverted)]) }
}

impl<'a> Parser<'a> {
    fn new(mut lexemes: Vec<Lexeme>, reader: &'a Reader, doubts: &'a mut Doubts) -> Self {
        lexemes.reverse();
        Self {
            lexemes,
            depth: 0,
            opening: 0,
            started: false,
            equals: None,
            after_number: false,
            reader,
            doubts,
        }
    }

    fn whole(mut self) -> Result<Expression, Fault> {
        let expression = self.equation()?;
        if self.peek().token == Token::End { Ok(expression) } else { Err(self.unexpected()) }
    }

    fn peek(&self) -> &Lexeme {
        self.lexemes.last().expect("`End` is never taken")
    }

    fn take(&mut self, token: &Token) -> bool {
        let found = self.lexemes.pop_if(|lexeme| lexeme.token == *token).is_some();
        self.after_number &= !found;
        found
    }

    fn take_either(&mut self, symbols: [char; 2]) -> Option<bool> {
        symbols
            .iter()
            .position(|&symbol| self.take(&Token::Symbol(symbol)))
            .map(|position| position == 1)
    }

    fn unexpected(&self) -> Fault {
        let next = self.peek();
        let cause = match next.token {
            Token::End => "the input ends after an operator",
            Token::Symbol('=') => SECOND_EQUALS,
            Token::Symbol('>') => INEQUALITY,
            Token::Symbol(')' | ']' | '}') => "this bracket was never opened, or closes nothing",
            Token::Symbol(',')
                if self.after_number
                    && matches!(self.lexemes[self.lexemes.len() - 2].token, Token::Number(_)) =>
            {
                "unexpected comma; decimals need a point, and there may be only one polynomial; \
                 `harnack set` takes a system"
            }
            Token::Symbol(',' | ';') => {
                "several polynomials; one is expected; `harnack set` takes a system, and `batch` many"
            }
            Token::Symbol(_) => "expected a number, a variable or a bracket",
            _ if next.starts_line => {
                "several polynomials, or an operator is missing at a line break; `batch` takes one a line"
            }
            Token::Number(_) if self.after_number => "two numbers with no operator between them",
            Token::Number(_) => "an operator is missing before this number; write `*` or `^`",
            Token::Fraction => {
                "a number before a fraction may be a sum or a product; write `+` or `\\cdot`"
            }
            _ => "expected an operator",
        };
        Fault::new(next.at, cause)
    }

    fn equation(&mut self) -> Result<Expression, Fault> {
        let left = self.sum()?;
        let at = self.peek().at;
        if !self.take(&Token::Symbol('=')) {
            return Ok(left);
        }
        self.note_equation(at)?;
        let right = self.sum()?;
        self.only_brackets_follow(at)?;
        Ok(pair(left.at, Form::Sum, [left, right]))
    }

    fn note_equation(&mut self, at: usize) -> Result<(), Fault> {
        match self.equals.replace(at) {
            Some(_) => Err(Fault::new(at, SECOND_EQUALS)),
            None if self.depth > self.opening => {
                Err(Fault::new(at, "an equation inside an expression; is a bracket never closed?"))
            }
            None => Ok(()),
        }
    }

    fn only_brackets_follow(&self, at: usize) -> Result<(), Fault> {
        let mut rest = self.lexemes.iter().rev().map(|lexeme| &lexeme.token);
        let closed = matches!(rest.next(), Some(Token::Symbol(')' | ']' | '}')));
        let is_operand =
            |token: &Token| !matches!(token, Token::Symbol(')' | ']' | '}' | ',') | Token::End);
        match closed
            && rest
                .find(|token| !matches!(token, Token::Symbol(')' | ']' | '}')))
                .is_some_and(is_operand)
        {
            true => Err(Fault::new(
                at,
                "an equation inside an expression; `harnack set` takes several equations",
            )),
            false => Ok(()),
        }
    }

    fn sum(&mut self) -> Result<Expression, Fault> {
        let mut terms = vec![(false, self.product()?)];
        while let Some(subtracted) = self.take_either(['+', '-']) {
            terms.push((subtracted, self.product()?));
        }
        Ok(gathered(terms, Form::Sum))
    }

    fn product(&mut self) -> Result<Expression, Fault> {
        let mut factors = vec![(false, self.signed(false)?)];
        loop {
            let (divided, last) = &factors[factors.len() - 1];
            let divides = match self.take_either(['*', '/']) {
                Some(divides) => divides,
                None if self.is_juxtaposed(last) => {
                    if *divided && last.has_variable() {
                        self.doubts.factor_after_divisor = Some(self.peek().at);
                    }
                    false
                }
                None => break,
            };
            factors.push((divides, self.signed(false)?));
        }
        Ok(gathered(factors, Form::Product))
    }

    fn is_juxtaposed(&self, last: &Expression) -> bool {
        let next = self.peek();
        let is_mixed_number = || {
            let parts = self
                .lexemes
                .iter()
                .rev()
                .skip(1)
                .filter(|part| !matches!(part.token, Token::Symbol('{' | '}')));
            matches!(last.form, Form::Number(_))
                && parts.take(2).all(|part| matches!(part.token, Token::Number(_)))
        };
        match next.token {
            _ if next.starts_line => false,
            Token::Fraction => !is_mixed_number(),
            Token::Name(_) | Token::Word(_) | Token::Radical(_) => true,
            Token::Symbol('(' | '[' | '{') => true,
            _ => false,
        }
    }

    fn signed(&mut self, is_exponent: bool) -> Result<Expression, Fault> {
        let (at, mut negative) = (self.peek().at, false);
        while let Some(minus) = self.take_either(['+', '-']) {
            self.started = true;
            negative ^= minus;
        }
        let mut value = self.atom()?;
        if self.take(&Token::Symbol('^')) {
            self.doubts.tower |= is_exponent;
            let exponent = self.nested(|parser| parser.signed(true))?;
            value = Expression { at, form: Form::Power(Box::new([value, exponent])) };
        }
        Ok(if negative { Expression { at, form: Form::Sum(vec![(true, value)]) } } else { value })
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        self.depth += 1;
        self.reader.check_nesting(self.peek().at, self.depth)?;
        let value = inner(self)?;
        self.depth -= 1;
        self.opening = self.opening.min(self.depth);
        Ok(value)
    }

    fn atom(&mut self) -> Result<Expression, Fault> {
        let at = self.peek().at;
        let starts = |token: &Token| {
            !matches!(
                token,
                Token::End | Token::Symbol(_) | Token::Assign | Token::Arrow | Token::Over
            )
        };
        let Some(Lexeme { token, .. }) = self.lexemes.pop_if(|lexeme| starts(&lexeme.token)) else {
            return self.bracketed(Self::quotient);
        };
        self.after_number = matches!(token, Token::Number(_));
        let form = match token {
            Token::Number(number) => Form::Number(number),
            Token::Name(name) => Form::Variable(name),
            Token::Quoted(name) if name.len() == 1 && name.starts_with(char::is_alphabetic) => {
                Form::Variable(name)
            }
            Token::Fraction => {
                return self.nested(|parser| {
                    Ok(pair(at, Form::Product, [parser.atom()?, parser.atom()?]))
                });
            }
            Token::Radical(index) => self.nested(|parser| parser.radical(index, at))?.form,
            Token::Word(word) => match (functions::constant(&word, at), functions::function(&word))
            {
                (Some(constant), _) => constant.form,
                (_, Some(function)) => self.function(function, &word, at)?.form,
                _ => return self.bracketed(|parser| parser.arguments(&word, at)),
            },
            _ => return Err(Fault::new(at, "expected a number, a variable or a bracket")),
        };
        self.started = true;
        Ok(Expression { at, form })
    }

    /// After a radical sign. That of LaTeX has no index of its own.
    fn radical(&mut self, index: Option<u8>, at: usize) -> Result<Expression, Fault> {
        self.started = true;
        let index = match index {
            None if self.peek().token == Token::Symbol('[') => self.bracketed(Self::sum)?,
            _ => Expression { at, form: Form::Number(index.unwrap_or(2).into()) },
        };
        Ok(functions::radical(self.atom()?, index, at))
    }

    fn function(&mut self, function: Function, word: &str, at: usize) -> Result<Expression, Fault> {
        self.started = true;
        let is_circular = matches!(function, Function::Circular(_));
        let is_raised = is_circular && self.take(&Token::Symbol('^'));
        let exponent = is_raised.then(|| self.nested(Self::atom)).transpose()?;
        let first = self.peek().token.clone();
        let value = match first {
            Token::Fraction if is_circular => function.of(word, vec![self.atom()?], at)?,
            Token::Symbol('(' | '[' | '{') => self.applied(function, word, at)?,
            _ => return Err(Fault::new(at, format!("{word} is a function, and needs brackets"))),
        };
        let is_bracket = matches!(self.peek().token, Token::Symbol('(' | '{'));
        if word == "sqrt" && first == Token::Symbol('[') && is_bracket {
            let cause = "this may be a root with an index, or a product; write `\\sqrt` or `*`";
            return Err(Fault::new(at, cause));
        }
        match exponent {
            None => Ok(value),
            Some(exponent) if matches!(&exponent.form, Form::Number(n) if *n > 0) => {
                Ok(Expression { at, form: Form::Power(Box::new([value, exponent])) })
            }
            Some(_) => Err(Fault::new(at, format!("this may be the inverse function of {word}"))),
        }
    }

    fn applied(&mut self, function: Function, word: &str, at: usize) -> Result<Expression, Fault> {
        let has_braces = self.peek().token == Token::Symbol('{');
        self.bracketed(|parser| {
            // SymPy's LaTeX has braces round the brackets.
            let is_root = matches!(function, Function::RootOf(_));
            if has_braces && is_root && parser.peek().token == Token::Symbol('(') {
                return parser.applied(function, word, at);
            }
            let mut arguments = vec![parser.quotient()?];
            while parser.take(&Token::Symbol(',')) {
                arguments.push(parser.sum()?);
            }
            function.of(word, arguments, at)
        })
    }

    fn bracketed(
        &mut self,
        inner: impl FnOnce(&mut Self) -> Result<Expression, Fault>,
    ) -> Result<Expression, Fault> {
        let at = self.peek().at;
        let kinds = [['(', ')'], ['[', ']'], ['{', '}']];
        let Some([_, close]) = kinds.into_iter().find(|[open, _]| self.take(&Token::Symbol(*open)))
        else {
            return Err(self.unexpected());
        };
        self.opening += usize::from(!self.started);
        let value = self.nested(inner)?;
        if self.take(&Token::Symbol(close)) {
            return Ok(value);
        }
        match self.peek().token {
            Token::End | Token::Symbol(')' | ']' | '}') => {
                Err(Fault::new(at, "this bracket is never closed"))
            }
            _ => Err(self.unexpected()),
        }
    }

    fn quotient(&mut self) -> Result<Expression, Fault> {
        let above = self.equation()?;
        Ok(if self.take(&Token::Over) {
            pair(above.at, Form::Product, [above, self.sum()?])
        } else {
            above
        })
    }

    fn arguments(&mut self, word: &str, at: usize) -> Result<Expression, Fault> {
        let (kind, mut list) =
            (call(word).expect("other words are names by now"), vec![self.equation()?]);
        while ![Call::Same, Call::Described].contains(&kind) && self.take(&Token::Symbol(',')) {
            list.push(self.sum()?);
        }
        let plain = |list: Vec<Expression>| list.into_iter().map(|part| (false, part)).collect();
        let two = |list: Vec<Expression>| {
            list.try_into().map_err(|_| Fault::new(at, format!("{word} takes two arguments")))
        };
        Ok(match kind {
            Call::Described => self.skip_ring().map(|()| list.remove(0))?,
            Call::Same | Call::Quotient if list.len() == 1 => list.remove(0),
            Call::Same | Call::Quotient => pair(at, Form::Product, two(list)?),
            Call::Equation => {
                self.note_equation(at)?;
                self.only_brackets_follow(at)?;
                pair(at, Form::Sum, two(list)?)
            }
            Call::Power => Expression { at, form: Form::Power(Box::new(two(list)?)) },
            Call::Sum => gathered(plain(list), Form::Sum),
            Call::Product => gathered(plain(list), Form::Product),
        })
    }

    /// The generators and options of `Poly`.
    fn skip_ring(&mut self) -> Result<(), Fault> {
        if self.peek().token != Token::Symbol(',') {
            return Ok(());
        }
        while let Some(lexeme) =
            self.lexemes.pop_if(|lexeme| ![Token::End, Token::Symbol(')')].contains(&lexeme.token))
        {
            if matches!(&lexeme.token, Token::Name(text) | Token::Quoted(text) if text == "modulus" || text.starts_with("GF") || text.starts_with("FF"))
            {
                return Err(Fault::new(lexeme.at, FINITE_FIELD));
            }
        }
        Ok(())
    }
}

fn gathered(
    mut parts: Vec<(bool, Expression)>,
    form: fn(Vec<(bool, Expression)>) -> Form,
) -> Expression {
    if parts.len() == 1 {
        parts.remove(0).1
    } else {
        Expression { at: parts[0].1.at, form: form(parts) }
    }
}

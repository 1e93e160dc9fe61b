//! The grammar of an expression.
//!
//! ```text
//! equation = sum [ "=" sum ]
//! sum      = product { ("+" | "-") product }
//! product  = signed { ("*" | "/") signed }
//! signed   = { "+" | "-" } atom [ "^" signed ]
//! atom     = number | name | "(" sum ")"
//! ```

use malachite::Rational;

use super::Fault;
use super::lexer::Token;

const MAX_NESTING: usize = 200;

pub struct Expression {
    pub at: usize,
    pub form: Form,
}

pub enum Form {
    Number(Rational),
    Variable(String),
    /// `true` marks a term that is subtracted.
    Sum(Vec<(bool, Expression)>),
    /// `true` marks a divisor.
    Product(Vec<(bool, Expression)>),
    Power(Box<[Expression; 2]>),
}

pub fn parse(mut tokens: Vec<(Token, usize)>) -> Result<Expression, Fault> {
    if tokens.len() == 1 {
        return Err(Fault::new(0, "empty input: expected a polynomial"));
    }
    tokens.reverse();
    let mut parser = Parser { tokens, depth: 0 };
    let mut equation = parser.sum()?;
    if parser.take('=') {
        let form = Form::Sum(vec![(false, equation), (true, parser.sum()?)]);
        equation = Expression { at: 0, form };
    }
    match parser.peek() {
        (Token::End, _) => Ok(equation),
        (Token::Symbol('='), at) => Err(Fault::new(*at, "more than one equals sign")),
        (Token::Symbol(')'), at) => Err(Fault::new(*at, "this bracket was never opened")),
        (_, at) => Err(Fault::new(*at, "expected an operator; write products with `*`")),
    }
}

struct Parser {
    /// Reversed, so that the next one is last.
    tokens: Vec<(Token, usize)>,
    depth: usize,
}

impl Parser {
    fn peek(&self) -> &(Token, usize) {
        self.tokens.last().expect("`End` is never taken")
    }

    fn take(&mut self, symbol: char) -> bool {
        self.tokens.pop_if(|(token, _)| *token == Token::Symbol(symbol)).is_some()
    }

    /// Operands joined by the two operators; the second is the inverse one.
    fn list(
        &mut self,
        operators: [char; 2],
        operand: fn(&mut Self) -> Result<Expression, Fault>,
        form: fn(Vec<(bool, Expression)>) -> Form,
    ) -> Result<Expression, Fault> {
        let at = self.peek().1;
        let mut operands = vec![(false, operand(self)?)];
        while let Some(operator) = operators.iter().position(|&operator| self.take(operator)) {
            operands.push((operator == 1, operand(self)?));
        }
        Ok(if operands.len() == 1 {
            operands.remove(0).1
        } else {
            Expression { at, form: form(operands) }
        })
    }

    fn sum(&mut self) -> Result<Expression, Fault> {
        self.list(
            ['+', '-'],
            |parser| parser.list(['*', '/'], Self::signed, Form::Product),
            Form::Sum,
        )
    }

    fn signed(&mut self) -> Result<Expression, Fault> {
        let at = self.peek().1;
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(Fault::limit(at, format!("nested more than {MAX_NESTING} deep")));
        }
        let mut negative = false;
        while let Some(sign) = ['+', '-'].iter().position(|&sign| self.take(sign)) {
            negative ^= sign == 1;
        }
        let mut value = self.atom()?;
        if self.take('^') {
            value = Expression { at, form: Form::Power(Box::new([value, self.signed()?])) };
        }
        self.depth -= 1;
        Ok(if negative { Expression { at, form: Form::Sum(vec![(true, value)]) } } else { value })
    }

    fn atom(&mut self) -> Result<Expression, Fault> {
        if let (Token::End, at) = self.peek() {
            return Err(Fault::new(*at, "the input ends after an operator"));
        }
        let (token, at) = self.tokens.pop().expect("not the end");
        let form = match token {
            Token::Number(number) => Form::Number(number),
            Token::Name(name) if name.len() > 1 && self.peek().0 == Token::Symbol('(') => {
                return Err(Fault::new(
                    at,
                    format!("`{name}` is a function, so this is no polynomial"),
                ));
            }
            Token::Name(name) if ["pi", "Pi", "PI"].contains(&name.as_str()) => {
                return Err(Fault::new(at, "pi is not a rational coefficient"));
            }
            Token::Name(name) => Form::Variable(name),
            Token::Symbol('(') => {
                let inner = self.sum()?;
                return match self.peek().clone() {
                    _ if self.take(')') => Ok(inner),
                    (Token::End | Token::Symbol('='), _) => {
                        Err(Fault::new(at, "this bracket is never closed"))
                    }
                    (_, at) => Err(Fault::new(at, "expected an operator; write products with `*`")),
                };
            }
            _ => return Err(Fault::new(at, "expected a number, a variable or a bracket")),
        };
        Ok(Expression { at, form })
    }
}

//! Splits a text into numbers, names and symbols.

use malachite::base::num::arithmetic::traits::Pow;
use malachite::{Natural, Rational};

use super::Fault;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(Rational),
    Name(String),
    Symbol(char),
    End,
}

/// Each token with the byte at which it starts. The last is `End`.
pub fn tokens(text: &str) -> Result<Vec<(Token, usize)>, Fault> {
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let run =
            |belongs: fn(char) -> bool| &rest[..rest.find(|c| !belongs(c)).unwrap_or(rest.len())];
        let (token, length) = match first {
            _ if first.is_whitespace() => {
                at += first.len_utf8();
                continue;
            }
            '0'..='9' | '.' => {
                let digits = run(|c| c.is_ascii_digit() || c == '.');
                let number =
                    decimal(digits).ok_or(Fault::new(at, format!("`{digits}` is not a number")));
                (Token::Number(number?), digits.len())
            }
            'a'..='z' | 'A'..='Z' => {
                let name = run(|c| c.is_ascii_alphanumeric() || c == '_');
                (Token::Name(name.into()), name.len())
            }
            '+' | '-' | '*' | '/' | '^' | '(' | ')' | '=' => (Token::Symbol(first), 1),
            '<' | '>' => return Err(Fault::new(at, "an inequality, not an equation")),
            ',' => return Err(Fault::new(at, "unexpected comma; decimals need a point")),
            _ => return Err(Fault::new(at, format!("unexpected character {first:?}"))),
        };
        tokens.push((token, at));
        at += length;
    }
    tokens.push((Token::End, text.trim_end().len()));
    Ok(tokens)
}

fn decimal(text: &str) -> Option<Rational> {
    let (whole, places) = text.split_once('.').unwrap_or((text, ""));
    let digits: Natural = [whole, places].concat().parse().ok()?;
    Some(Rational::from_naturals(digits, Natural::from(10u8).pow(places.len() as u64)))
}

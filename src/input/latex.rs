//! The LaTeX commands that occur in a polynomial.

use super::Fault;
use super::functions::function;
use super::lexer::{ELLIPSIS, FORMULA, INEQUALITY, Token};

/// The token for the command at the start of `text`, after its backslash, and the bytes that it takes.
/// Spacing and decoration give no token.
pub fn command(text: &str, at: usize) -> Result<(Option<Token>, usize), Fault> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let name = &text[..text.len() - rest.len()];
    let token = match name {
        "" => {
            let token = match text.chars().next() {
                Some('*') => Some(Token::Symbol('*')),
                Some(bracket @ ('{' | '}')) => Some(Token::Symbol(bracket)),
                Some(',' | ';' | ':' | '!' | ' ' | '\\' | '[' | ']' | '(' | ')' | '\n' | '\r') => {
                    None
                }
                _ => return Err(Fault::new(at, "unexpected backslash")),
            };
            return Ok((token, if text.starts_with("\r\n") { 2 } else { 1 }));
        }
        "left" | "right" => return Ok((None, name.len() + usize::from(rest.starts_with('.')))),
        "begin" | "end" | "label" | "tag" => {
            let argument = rest.starts_with('{').then(|| rest.find('}')).flatten();
            let close =
                argument.ok_or_else(|| Fault::new(at, format!("\\{name} has no argument")))?;
            return Ok((None, name.len() + close + 1));
        }
        "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "biggl" | "biggr" | "quad"
        | "qquad" | "displaystyle" | "textstyle" | "nonumber" | "notag" | "mathrm" | "mathit"
        | "it" => None,
        "cdot" | "times" | "ast" => Some(Token::Symbol('*')),
        "div" => Some(Token::Symbol('/')),
        "frac" | "tfrac" | "dfrac" => Some(Token::Fraction),
        "sqrt" => Some(Token::Radical(None)),
        "sec" | "csc" => Some(Token::Word(name.into())),
        "operatorname" if named_function(rest).is_some() => {
            let word = named_function(rest).unwrap_or_default();
            return Ok((Some(Token::Word(word.into())), name.len() + word.len() + 2));
        }
        "over" => Some(Token::Over),
        "mapsto" | "to" => Some(Token::Arrow),
        "coloneqq" => Some(Token::Assign),
        "dots" | "ldots" | "cdots" => return Err(Fault::new(at, ELLIPSIS)),
        "le" | "leq" | "ge" | "geq" | "ne" | "neq" | "lt" | "gt" | "leqslant" | "geqslant" => {
            return Err(Fault::new(at, INEQUALITY));
        }
        "land" | "wedge" | "lor" | "vee" | "neg" | "lnot" => return Err(Fault::new(at, FORMULA)),
        _ if super::names::is_reserved(name) => Some(Token::Word(name.into())),
        _ => return Err(Fault::new(at, format!("\\{name} has no meaning in a polynomial"))),
    };
    Ok((token, name.len()))
}

/// The word in the braces at the start, if it is a known function.
fn named_function(text: &str) -> Option<&str> {
    Some(text.strip_prefix('{')?.split_once('}')?.0).filter(|word| function(word).is_some())
}

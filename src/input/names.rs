//! Which variables the words of a text stand for: `xy`, `x2y3`, `x1`, `x(1)`, `theta`.

use std::collections::{BTreeMap, BTreeSet};

use super::formula::logic::is_logical;
use super::functions::{constant, function};
use super::lexer::{FORMULA, Lexeme, Token, is_greek};
use super::parser::is_call;
use super::words::{FUNCTIONS, Reading, Words, is_greek_name, pieces, spelled_out};
use super::{Fault, Reader, number};

/// Greek letters and functions, which LaTeX writes with a backslash.
pub fn is_reserved(word: &str) -> bool {
    is_greek(word) || FUNCTIONS.contains(&word)
}

fn refusal(word: &str, is_applied: bool, reader: &Reader) -> Option<String> {
    if reader.variables.iter().any(|name| name == word) {
        return None;
    }
    let lower = word.to_ascii_lowercase();
    Some(match (word, lower.as_str()) {
        (_, "pi" | "%pi") => format!("{word} may be pi; write that, or name it in --vars"),
        ("i" | "I" | "%i" | "ii" | "im", _) => format!(
            "{word} is the imaginary unit, not a real coefficient; to use it as a variable, name it in --vars"
        ),
        ("e" | "E" | "%e", _) => format!(
            "{word} is not a rational coefficient; to use it as a variable, name it in --vars"
        ),
        (_, "inf" | "infinity" | "oo" | "zoo" | "nan") => {
            format!("{word} is not a rational coefficient")
        }
        _ if is_logical(word, is_applied) => FORMULA.into(),
        ("O", _) if is_applied => "O(...) marks a truncated series, not a polynomial".into(),
        ("RootOf", _) if is_applied => "systems number the roots in RootOf differently; write \
             CRootOf(p, k), which counts the real roots upward from 0"
            .into(),
        _ if function(word).is_some() && FUNCTIONS.contains(&lower.as_str()) => {
            format!("{word} is a function, and needs brackets")
        }
        (_, name) if FUNCTIONS.contains(&name) => {
            format!("{word} is a function, so this is not a polynomial")
        }
        _ if word.starts_with(['%', '_']) => format!("{word} is not the name of a variable"),
        _ => return None,
    })
}

/// A word that is all of the text is most likely a file.
fn two_readings(word: &str, reading: Reading, is_whole_text: bool) -> String {
    let mut cause = match reading {
        Reading::Either => {
            let other = spelled_out(word);
            format!(
                "{word} may be {other} or one variable; write {other}, or name the variables in --vars"
            )
        }
        _ => format!("{word} is only a word; if it is a variable, name it in --vars"),
    };
    if is_whole_text {
        cause += "; to read a file, use -f";
    }
    cause
}

/// Whether the word is a constant such as pi, or a function such as sqrt before its argument.
fn is_known(word: &str, next: Option<&Token>, reader: &Reader) -> bool {
    let is_applied = match next {
        Some(Token::Symbol('(' | '[')) => true,
        // Words such as `sec` and `root` may be variables.
        Some(Token::Symbol('^') | Token::Fraction) => is_reserved(word),
        Some(Token::Symbol('{')) => is_reserved(word) || ["CRootOf", "sec", "csc"].contains(&word),
        _ => false,
    };
    word.len() > 1
        && (constant(word, 0).is_some() || (is_applied && function(word).is_some()))
        && !reader.variables.iter().any(|name| name == word)
}

/// Turns words into names, powers of names, and calls and constants, which stay words.
pub fn resolve(lexemes: Vec<Lexeme>, reader: &Reader) -> Result<Vec<Lexeme>, Fault> {
    let words = lexemes.windows(2).filter_map(|pair| match &pair[0].token {
        Token::Word(word) if is_known(word, Some(&pair[1].token), reader) => None,
        Token::Word(word) if !is_call(word) && word != "Subscript" => Some(word.as_str()),
        _ => None,
    });
    let (words, is_whole_text) = (Words::new(words, reader), lexemes.len() == 2);
    let mut names: Vec<Lexeme> = Vec::with_capacity(lexemes.len());
    let mut lexemes = lexemes.into_iter();
    while let Some(lexeme) = lexemes.next() {
        let (Token::Word(word), at) = (&lexeme.token, lexeme.at) else {
            names.push(lexeme);
            continue;
        };
        let following =
            [0, 1, 2, 3, 4].map(|k| lexemes.as_slice().get(k).map(|lexeme| &lexeme.token));
        if is_known(word, following[0], reader) {
            names.push(lexeme);
            continue;
        }
        let is_applied = matches!(following[0], Some(Token::Symbol('(' | '[')));
        let mut starts_line = lexeme.starts_line;
        let mut push = |name: &str| {
            names.push(Lexeme {
                token: Token::Name(name.into()),
                at,
                starts_line: std::mem::take(&mut starts_line),
            });
        };
        if let Some(cause) = refusal(word, is_applied, reader) {
            return Err(Fault::new(at, cause));
        }
        let reading = words.reading(word);
        match following {
            _ if reader.variables.contains(word) => push(word),
            _ if is_applied && is_call(word) => names.push(lexeme),
            [
                _,
                Some(Token::Word(stem)),
                Some(Token::Symbol(',')),
                Some(Token::Number(index)),
                Some(Token::Symbol(']')),
            ] if is_applied
                && word == "Subscript"
                && stem.chars().all(|c| c.is_ascii_alphabetic())
                && *index.denominator_ref() == 1 =>
            {
                push(&format!("{stem}_{index}"));
                lexemes.nth(4);
            }
            [_, Some(Token::Number(index)), Some(Token::Symbol(')' | ']')), ..]
                if is_applied && word.len() == 1 && *index.denominator_ref() == 1 =>
            {
                push(&format!("{word}_{index}"));
                lexemes.nth(2);
            }
            [_, Some(Token::Word(_)), Some(Token::Symbol(')' | ']' | ',')), ..]
                if is_applied && "fghFGH".contains(word.as_str()) =>
            {
                return Err(Fault::new(
                    at,
                    format!("the function {word} is not defined; give the polynomial itself"),
                ));
            }
            _ if reading == Reading::Product => {
                let constant = pieces(word).find_map(|piece| refusal(piece, false, reader));
                constant.map_or(Ok(()), |cause| Err(Fault::new(at, cause)))?;
                pieces(word).for_each(push);
            }
            _ if reading == Reading::Name && is_greek_name(word) => push(word),
            _ if reading == Reading::Either || is_whole_text => {
                return Err(Fault::new(at, two_readings(word, reading, is_whole_text)));
            }
            _ if is_applied => {
                return Err(Fault::new(
                    at,
                    format!(
                        "{word} is a function, so this is not a polynomial; for a product write `{word}*(`"
                    ),
                ));
            }
            _ => push(word),
        }
    }
    trailing_digits(names, reader)
}

/// A letter and its digits, unless the user has called it a variable.
fn numbered<'a>(lexeme: &'a Lexeme, reader: &Reader) -> Option<(&'a str, &'a str)> {
    let Token::Name(name) = &lexeme.token else { return None };
    let (letter, digits) = name.split_at(1);
    (!digits.is_empty()
        && digits.chars().all(|c| c.is_ascii_digit())
        && !reader.variables.contains(name))
    .then_some((letter, digits))
}

/// `x2` is a power in Singular's short form, which has no `^`, no `*` after a variable, and no digit
/// 0 or 1 alone. Elsewhere it is a name, if something shows that it is not a power that lost its mark.
fn trailing_digits(lexemes: Vec<Lexeme>, reader: &Reader) -> Result<Vec<Lexeme>, Fault> {
    let found = || lexemes.windows(2).filter_map(|pair| Some((numbered(&pair[0], reader)?, pair)));
    if found().next().is_none() || found().any(|((_, digits), _)| ["0", "1"].contains(&digits)) {
        return Ok(lexemes);
    }
    let is_long = |pair: &[Lexeme]| {
        matches!(
            [&pair[0].token, &pair[1].token],
            [Token::Name(_), Token::Symbol('*')] | [_, Token::Symbol('^')]
        )
    };
    if lexemes.windows(2).any(is_long) {
        let mut evidence: BTreeMap<&str, (BTreeSet<&str>, bool)> = BTreeMap::new();
        for ((letter, digits), pair) in found() {
            let (numbers, raised) = evidence.entry(letter).or_default();
            numbers.insert(digits);
            *raised |= pair[1].token == Token::Symbol('^');
        }
        let doubtful =
            found().find(|((letter, _), _)| evidence[letter].0.len() == 1 && !evidence[letter].1);
        return match doubtful {
            Some(((x, k), pair)) => Err(Fault::new(
                pair[0].at,
                format!("{x}{k} may be a power or a name; write {x}^{k} or {x}_{k}"),
            )),
            None => Ok(lexemes),
        };
    }
    let mut powers = Vec::with_capacity(lexemes.len());
    for lexeme in &lexemes {
        let Some((letter, digits)) = numbered(lexeme, reader) else {
            powers.push(lexeme.clone());
            continue;
        };
        if let Some(cause) = refusal(letter, false, reader) {
            return Err(Fault::new(lexeme.at, cause));
        }
        let exponent = Token::Number(number::read(digits, lexeme.at, reader)?.value);
        powers.push(Lexeme { token: Token::Name(letter.into()), ..*lexeme });
        powers.extend([Token::Symbol('^'), exponent].map(|token| Lexeme {
            token,
            at: lexeme.at,
            starts_line: false,
        }));
    }
    Ok(powers)
}

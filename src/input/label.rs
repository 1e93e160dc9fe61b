//! What stands before and after the polynomial in a transcript: prompts, names and terminators.
//!
//! ```text
//! statement = { label } equation { ";" | ":" | "." | "," } [ remark ]
//! label     = prompt | cell | head | arguments "->" | "@" arguments | "lambda" words ":"
//! head      = [ type ] name [ arguments ] ( ":=" | ":" | "=" )
//! ```

use super::constants::Constants;
use super::doubts::Doubts;
use super::functions::{constant, function};
use super::lexer::{FINITE_FIELD, Lexeme, Token};
use super::words::{Reading, Words, is_greek_name};
use super::{Fault, Reader};
use Token::{Arrow, Assign, Number, Symbol, Word};

/// The letters with which people name a polynomial, and not a coordinate.
const POLYNOMIAL_LETTERS: &str = "fghpqcFGHPQCSI";

pub fn strip(
    lexemes: Vec<Lexeme>,
    constants: &Constants,
    doubts: &mut Doubts,
) -> Result<Vec<Lexeme>, Fault> {
    strip_while(lexemes, constants, |label| {
        if let [Word(name), Symbol('=')] = label
            && !is_cell(name)
            && !is_usual_name(name)
        {
            doubts.name = Some(name.clone());
        }
        true
    })
}

/// In a formula `f =` may well begin a relation. It is left, and this also gives its length, or 0.
pub fn strip_all_but_name(
    lexemes: Vec<Lexeme>,
    constants: &Constants,
) -> Result<(Vec<Lexeme>, usize), Fault> {
    let mut kept = 0;
    let lexemes = strip_while(lexemes, constants, |label| {
        if let [Word(name), next, ..] = label
            && label.last() == Some(&&Symbol('='))
            && !(matches!(next, Word(_)) || is_cell(name) || name == "Out" || is_system_name(name))
        {
            kept = label.len();
        }
        kept == 0
    })?;
    Ok((lexemes, kept))
}

fn strip_while(
    mut lexemes: Vec<Lexeme>,
    constants: &Constants,
    mut drops: impl FnMut(&[&Token]) -> bool,
) -> Result<Vec<Lexeme>, Fault> {
    // The name of such a ring must not be dropped with a label.
    let is_modular = |lexeme: &&Lexeme| matches!(&lexeme.token, Word(word) if ["Finite", "GF", "modulo"].contains(&word.as_str()));
    if let Some(lexeme) = lexemes.iter().find(is_modular) {
        return Err(Fault::new(lexeme.at, FINITE_FIELD));
    }
    let tokens: Vec<&Token> = lexemes.iter().map(|lexeme| &lexeme.token).collect();
    let mut start = 0;
    // No transcript stacks more labels, and so the reading time stays linear.
    for _ in 0..8 {
        let length = label(&tokens[start..], constants).unwrap_or(0);
        if !drops(&tokens[start..start + length]) {
            break;
        }
        start += length;
    }
    let stop = statement_end(&lexemes, start);
    lexemes.drain(stop..lexemes.len() - 1);
    lexemes.drain(..start);
    Ok(lexemes)
}

/// The position at which terminators and remarks begin.
pub fn statement_end(lexemes: &[Lexeme], start: usize) -> usize {
    let tokens: Vec<&Token> = lexemes.iter().map(|lexeme| &lexeme.token).collect();
    let is_remark = |&i: &usize| match tokens[i..] {
        // Sage names the field of a curve and the ring of an ideal, and Macaulay2 the type of an output.
        [_, Word(over), Word(field), Word(_), ..] if over == "over" && field == "Rational" => true,
        [Symbol(')'), Word(word), ..] if word == "of" => true,
        [_, Word(word), Symbol(':'), ..] => is_cell(word) && lexemes[i + 1].starts_line,
        _ => false,
    };
    let mut stop = (start..tokens.len()).find(is_remark).map_or(tokens.len() - 1, |i| i + 1);
    while stop > start && matches!(tokens[stop - 1], Symbol(';' | ':' | '.' | ',')) {
        stop -= 1;
    }
    stop
}

/// `%1`, `%o1`, `o1` or `i1`.
pub fn is_cell(word: &str) -> bool {
    let number = word.trim_start_matches('%').trim_start_matches(['o', 'i']);
    number.len() < word.len() && !number.is_empty() && number.chars().all(|c| c.is_ascii_digit())
}

/// `f`, `g1`, `fx`, `eq2`, and MATLAB's `ans`.
fn is_usual_name(word: &str) -> bool {
    let is_short = word.trim_end_matches(|c: char| c == '_' || c.is_ascii_digit()).len() <= 2;
    (is_short && word.starts_with(['f', 'g', 'F', 'G'])) || is_system_name(word)
}

fn is_system_name(word: &str) -> bool {
    ["eq", "poly", "ans"].iter().any(|start| word.starts_with(start))
}

/// Whether the word before `=` may be a term, as in `xy = 1`, `ab = c^2` and `az = x^2 + y^2`.
fn may_be_term<'a>(
    word: &'a str,
    right: impl Iterator<Item = &'a String>,
    reader: &Reader,
) -> bool {
    let is_name = |word: &&str| function(word).is_none() && constant(word, 0).is_none();
    let words = Words::new(right.map(String::as_str).filter(is_name).chain([word]), reader);
    match words.reading(word) {
        Reading::Product => true,
        _ if is_greek_name(word) => true,
        Reading::Either if is_usual_name(word) => false,
        Reading::Either => words.has_few_letters || word.contains(['x', 'y', 'z']),
        Reading::Name => false,
    }
}

/// The length of `x, y`, with or without brackets.
fn arguments(tokens: &[&Token]) -> Option<usize> {
    let open = usize::from(matches!(tokens.first(), Some(Symbol('(' | '[' | '{'))));
    let pairs =
        tokens[open..].chunks(2).take_while(|pair| matches!(pair, [Word(_), Symbol(',')])).count();
    match tokens[open + 2 * pairs..] {
        [Word(_), Symbol(')' | ']' | '}'), ..] if open == 1 => Some(2 * pairs + 3),
        [Word(_), ..] if open == 0 => Some(2 * pairs + 1),
        _ => None,
    }
}

fn label(tokens: &[&Token], constants: &Constants) -> Option<usize> {
    let reader = &constants.reader;
    let then =
        |length: usize, token: &Token| (tokens.get(length) == Some(&token)).then_some(length + 1);
    match tokens {
        [Symbol('>' | '?'), ..] => {
            return Some(
                tokens.iter().take_while(|token| matches!(token, Symbol('>' | '?'))).count(),
            );
        }
        [Word(system), Symbol('>'), ..]
            if ["julia", "gp", "magma"].contains(&system.as_str())
                && !reader.variables.contains(system) =>
        {
            return Some(2);
        }
        [Symbol('('), Word(cell), Symbol(')'), ..] if cell.starts_with('%') && is_cell(cell) => {
            return Some(3);
        }
        [Symbol('@'), rest @ ..] => return Some(1 + arguments(rest)?),
        [Word(word), rest @ ..] if word == "lambda" && matches!(rest[0], Word(_)) => {
            return then(1 + arguments(rest)?, &Symbol(':'));
        }
        [Word(word), Word(_), Symbol('='), ..]
            if ["poly", "ideal", "def"].contains(&word.as_str()) =>
        {
            return Some(3);
        }
        _ => {}
    }
    let phrase = tokens.iter().take_while(|token| matches!(token, Word(_))).count();
    let defines = |pair: &[&Token]| matches!(pair, [Word(first), Word(second)] if first == "defined" && second == "by");
    if let Some(position) = tokens[..phrase].windows(2).position(defines) {
        return Some(position + 2);
    }
    arguments(tokens).and_then(|length| then(length, &Arrow)).or_else(|| head(tokens, constants))
}

fn head(tokens: &[&Token], constants: &Constants) -> Option<usize> {
    let [Word(name), rest @ ..] = tokens else { return None };
    let reader = &constants.reader;
    let inside = match rest {
        [Symbol('['), Number(_), Symbol(']'), ..] => 3,
        [Symbol('(' | '['), ..] => arguments(rest)?,
        _ => 0,
    };
    let right = rest.get(inside + 1..)?;
    // `GoldenRatio = x*y` and `cos(pi) = x` are equations.
    let is_number = constant(name, 0).is_some() || (inside > 0 && function(name).is_some());
    match rest[inside] {
        Assign => Some(inside + 2),
        Symbol(':') if right.len() > 1 => Some(inside + 2),
        Symbol('=') if !reader.variables.contains(name) && !is_number => {
            let stem = name.trim_end_matches(|c: char| c == '_' || c.is_ascii_digit());
            let is_polynomial_letter = |word: &str| {
                word.len() == 1 && POLYNOMIAL_LETTERS.contains(word) && !constants.contains(word)
            };
            let words = || {
                right
                    .iter()
                    .filter_map(|token| if let Word(word) = token { Some(word) } else { None })
            };
            let names_it = match stem.len() {
                _ if is_cell(name) => return Some(inside + 2),
                _ if inside > 3 || ["i", ""].contains(&stem) => true,
                // In `q = p^2` both are coordinates.
                1 => is_polynomial_letter(stem) && !words().any(|word| is_polynomial_letter(word)),
                _ => !may_be_term(stem, words(), reader),
            };
            (names_it && !words().any(|word| word == name)).then_some(inside + 2)
        }
        _ => None,
    }
}

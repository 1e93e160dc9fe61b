//! Splits a text into numbers, words and symbols, and drops comments, spacing and decoration.

use malachite::Rational;

use super::formula::logic::{self, Logic};
use super::functions::SLOT;
use super::{Fault, Reader, latex, number};

pub const ELLIPSIS: &str = "truncated output: ... stands for missing terms";
pub const INEQUALITY: &str = "an inequality, not an equation; `harnack set` takes those";
pub const FORMULA: &str = "a formula, not one equation; `harnack set` takes those";
pub const FINITE_FIELD: &str = "coefficients in a finite field are not rational numbers";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi",
    "chi", "psi", "omega",
];

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(Rational),
    /// Letters, digits and subscripts. It may yet be several variables.
    Word(String),
    /// One variable.
    Name(String),
    Symbol(char),
    /// `:=`
    Assign,
    /// `->` and its like.
    Arrow,
    /// `\frac`
    Fraction,
    /// `√` and its like with their index, or `\sqrt`.
    Radical(Option<u8>),
    /// `\over`
    Over,
    /// A quoted text, as in an option of a call.
    Quoted(String),
    /// Only in a formula.
    Logic(Logic),
    End,
}

#[derive(Clone, Debug)]
pub struct Lexeme {
    pub token: Token,
    pub at: usize,
    pub starts_line: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Polynomial,
    Formula,
}

pub fn is_greek(name: &str) -> bool {
    GREEK.contains(&name)
}

/// The last is `End`.
pub fn tokens(text: &str, reader: &Reader, language: Language) -> Result<Vec<Lexeme>, Fault> {
    refuse_two_dimensions(text)?;
    let mut lexer = Lexer {
        text,
        at: 0,
        lexemes: Vec::new(),
        starts_line: true,
        digits_owed: 0,
        bigfloat: None,
        language,
        in_cases: false,
        in_root: false,
    };
    while let Some(first) = text[lexer.at..].chars().next() {
        lexer.at += lexer.step(first, reader)?;
    }
    let has_b = lexer
        .lexemes
        .iter()
        .any(|lexeme| matches!(&lexeme.token, Token::Word(word) if word == "b"));
    if let Some(at) = lexer.bigfloat.filter(|_| has_b) {
        return Err(Fault::new(
            at,
            "this `b` may be a variable or mark a power of ten; write `*b` or `e`",
        ));
    }
    lexer.at = text.trim_end().len();
    lexer.push(Token::End);
    Ok(lexer.lexemes)
}

/// A line of nothing but exponents, or a fraction bar, would be misread as terms.
fn refuse_two_dimensions(text: &str) -> Result<(), Fault> {
    let (mut at, mut goes_on) = (0, false);
    for line in text.split_inclusive('\n') {
        let content = line.trim();
        let floats = !content.is_empty() && content.chars().all(|c| c == ' ' || c.is_ascii_digit());
        let exponents = floats && (line.starts_with(' ') || content.contains(' ')) && !goes_on;
        let bar = content.contains("--") && content.chars().all(|c| " -+".contains(c));
        if (exponents || bar) && !text[at + line.len()..].trim_start().is_empty() {
            let cause = "two-dimensional output, with exponents or fractions on lines of their own; \
                         print it on one line, as toString, lprint or display2d:false do";
            return Err(Fault::new(at + line.len() - line.trim_start().len(), cause));
        }
        (at, goes_on) = (at + line.len(), content.ends_with(['\\', '+', '-', '*', '/', '^', '(']));
    }
    Ok(())
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    lexemes: Vec<Lexeme>,
    starts_line: bool,
    /// How many arguments of `\frac` or `\sqrt` may still be single digits.
    digits_owed: u8,
    bigfloat: Option<usize>,
    language: Language,
    /// Inside LaTeX's `cases`, whose rows are a list.
    in_cases: bool,
    /// In the first argument of Mathematica's `Root`, where `#` starts no comment.
    in_root: bool,
}

/// The digits that a run of raised or lowered ones stands for, and its bytes.
fn small_digits(text: &str, alphabet: &str) -> (String, usize) {
    let digit = |c: char| {
        Some((
            char::from(b'0' + alphabet.chars().position(|other| other == c)? as u8),
            c.len_utf8(),
        ))
    };
    text.chars().map_while(digit).fold(
        (String::new(), 0),
        |(mut digits, length), (digit, bytes)| {
            digits.push(digit);
            (digits, length + bytes)
        },
    )
}

impl Lexer<'_> {
    fn push(&mut self, token: Token) {
        self.digits_owed = match token {
            Token::Fraction => 2,
            Token::Radical(None) => 1,
            _ => 0,
        };
        self.in_root &= !matches!(token, Token::Symbol(',' | ']'));
        let starts_line = std::mem::take(&mut self.starts_line);
        self.lexemes.push(Lexeme { token, at: self.at, starts_line });
    }

    fn last(&self) -> Option<&Token> {
        self.lexemes.last().map(|lexeme| &lexeme.token)
    }

    /// Reads one thing, and returns its bytes.
    fn step(&mut self, first: char, reader: &Reader) -> Result<usize, Fault> {
        let (rest, at) = (&self.text[self.at..], self.at);
        let after = &rest[first.len_utf8()..];
        let digit_follows = after.starts_with(|c: char| c.is_ascii_digit());
        if first == '[' && matches!(self.last(), Some(Token::Word(word)) if word == "Root") {
            self.in_root = !reader.variables.iter().any(|name| name == "Root");
        } else if self.in_root && first == '&' {
            return Ok(1);
        } else if self.in_root && first == '#' {
            self.push(Token::Name(SLOT.into()));
            return Ok(1 + usize::from(after.starts_with('1')));
        }
        if let Some(length) = self.comment(rest)? {
            return Ok(length);
        }
        if self.language == Language::Formula
            && let Some(length) = self.logic(rest)?
        {
            return Ok(length);
        }
        let (token, length) = match first {
            '\n' | '\r' => {
                self.starts_line = true;
                return Ok(1);
            }
            '0'..='9' if self.digits_owed > 0 => {
                let owed = self.digits_owed - 1;
                self.push(Token::Number((first as u8 - b'0').into()));
                self.digits_owed = owed;
                return Ok(1);
            }
            '0'..='9' | '.' if first != '.' || digit_follows => {
                let number = number::read(rest, at, reader)?;
                self.bigfloat = self.bigfloat.or(number.bigfloat.then_some(at));
                (Token::Number(number.value), number.length)
            }
            'a'..='z' | 'A'..='Z' | '_' | '%' => match declared(rest, reader) {
                Some(name) => (Token::Word(name.clone()), name.len()),
                None => return self.word(first.into(), 1),
            },
            'α'..='ω' => return self.word(GREEK[first as usize - 'α' as usize].into(), 2),
            // The italic letters that come with text copied from a PDF.
            '𝑎'..='𝑧' => {
                return self.word(char::from(b'a' + (first as u32 - '𝑎' as u32) as u8).into(), 4);
            }
            '$' if after.starts_with('.')
                && after[1..].starts_with(|c: char| c.is_ascii_digit()) =>
            {
                return self.word("x_".into(), 2);
            }
            '\\' => {
                let (token, length) = latex::command(after, at)?;
                token.into_iter().for_each(|token| self.push(token));
                return Ok(1 + length);
            }
            '.' | '…' | '⋯' if first != '.' || rest.starts_with("...") => {
                return self.ellipsis(first);
            }
            '.' if after.starts_with(['^', '*', '/']) => return Ok(1),
            '\'' | '"' if !self.lexemes.is_empty() && after.contains(first) => {
                let inner = after.split(first).next().unwrap_or_default();
                (Token::Quoted(inner.into()), inner.len() + 2)
            }
            _ if SUPERSCRIPTS.contains(first) || first == '⁻' => {
                let sign = if first == '⁻' { 3 } else { 0 };
                let (digits, length) = small_digits(&rest[sign..], SUPERSCRIPTS);
                let size = number::read(&format!("0{digits}"), at, reader)?.value;
                self.push(Token::Symbol('^'));
                (Token::Number(if sign > 0 { -size } else { size }), sign + length)
            }
            _ if first.is_whitespace() || "$&\u{feff}\u{200b}\u{2062}".contains(first) => {
                return Ok(first.len_utf8());
            }
            _ => symbol(rest, first).map_err(|cause| Fault::new(at, cause))?,
        };
        self.push(token);
        Ok(length)
    }

    /// Reads a mark that only a formula has, if one is next.
    fn logic(&mut self, rest: &str) -> Result<Option<usize>, Fault> {
        for (mark, bracket) in [(r"\begin{cases}", '{'), (r"\end{cases}", '}')] {
            if rest.starts_with(mark) {
                self.in_cases = bracket == '{';
                self.lexemes.pop_if(|last| bracket == '}' && last.token == Token::Symbol(','));
                self.push(Token::Symbol(bracket));
                return Ok(Some(mark.len()));
            }
        }
        if rest.starts_with(r"\\") {
            if self.in_cases && self.last() != Some(&Token::Symbol(',')) {
                self.push(Token::Symbol(','));
            }
            self.starts_line = true;
            return Ok(Some(2));
        }
        let has_prompt =
            self.lexemes.first().is_some_and(|first| first.token == Token::Symbol('>'));
        if has_prompt && self.starts_line && rest.starts_with('>') {
            return Err(Fault::new(
                self.at,
                "this `>` may be a prompt or a comparison; remove the prompts",
            ));
        }
        let mark = logic::mark(rest, &self.lexemes).map_err(|cause| Fault::new(self.at, cause))?;
        Ok(mark.map(|(logic, length)| {
            self.push(Token::Logic(logic));
            length
        }))
    }

    /// Marks that are also operators start a comment only where a statement could start.
    fn comment(&self, rest: &str) -> Result<Option<usize>, Fault> {
        for (open, close) in [("(*", "*)"), ("/*", "*/")] {
            if rest.starts_with(open) {
                let end = rest
                    .find(close)
                    .ok_or_else(|| Fault::new(self.at, "this comment is never closed"))?;
                return Ok(Some(end + 2));
            }
        }
        let fresh = self.starts_line || self.last() == Some(&Token::Symbol(';'));
        let may_compare = self.language == Language::Formula && !fresh && rest.starts_with('#');
        if may_compare && logic::awaits_comparison(&self.lexemes) {
            let cause = "`#` may start a comment or mean unequal; write `= 0` before it, or `!=`";
            return Err(Fault::new(self.at, cause));
        }
        let percent =
            rest.strip_prefix('%').is_some_and(|after| !after.starts_with(char::is_alphanumeric));
        let slashes = ["//", "-- "].iter().any(|mark| rest.starts_with(mark));
        Ok((rest.starts_with('#') || (fresh && (percent || slashes)))
            .then(|| rest.find(['\n', '\r']).unwrap_or(rest.len())))
    }

    /// At the end of a line it continues that line, unless it has an operator on both sides.
    fn ellipsis(&self, first: char) -> Result<usize, Fault> {
        let after = &self.text[self.at + 3..];
        let next = after.trim_start();
        let between_terms =
            matches!(self.last(), Some(Token::Symbol('+' | '-'))) && next.starts_with(['+', '-']);
        let length = after.len() - next.len();
        match first == '.' && after[..length].contains('\n') && !next.is_empty() && !between_terms {
            true => Ok(3 + length),
            false => Err(Fault::new(self.at, ELLIPSIS)),
        }
    }

    /// Goes on from the start of a word, which took `length` bytes. A subscript ends it.
    fn word(&mut self, mut word: String, mut length: usize) -> Result<usize, Fault> {
        let rest = &self.text[self.at..];
        let run = |from: usize, belongs: fn(char) -> bool| {
            &rest[from..rest.len() - rest[from..].trim_start_matches(belongs).len()]
        };
        // A letter after α or 𝑎 is a further factor.
        let body = if word.ends_with('_') || !rest.starts_with(|c: char| c.is_ascii()) {
            run(length, |c| c.is_ascii_digit())
        } else {
            run(length, |c| c.is_ascii_alphanumeric())
        };
        (word, length) = (word + body, length + body.len());
        let (lowered, bytes) = small_digits(&rest[length..], SUBSCRIPTS);
        if bytes > 0 {
            (word, length) = (word + "_" + &lowered, length + bytes);
        } else if let Some(after) = rest[length..].strip_prefix('_') {
            let braced = after.starts_with(['{', '(']);
            let index = match () {
                () if braced => {
                    let index = run(length + 2, |c| c.is_ascii_alphanumeric());
                    let close = if after.starts_with('{') { '}' } else { ')' };
                    if index.is_empty() || !after[1 + index.len()..].starts_with(close) {
                        let cause = "a subscript must be only letters and digits";
                        return Err(Fault::new(self.at + length, cause));
                    }
                    index
                }
                () if after.starts_with(|c: char| c.is_ascii_digit()) => {
                    run(length + 1, |c| c.is_ascii_digit())
                }
                () => run(length + 1, |c| c.is_ascii_alphanumeric() || c == '_'),
            };
            // A bare underscore is Mathematica's mark of an argument.
            word += &"_"[..usize::from(!index.is_empty())];
            (word, length) = (word + index, length + 1 + index.len() + 2 * usize::from(braced));
        }
        self.push(Token::Word(word));
        Ok(length)
    }
}

/// The user's variable at the start of the text, if it has a subscript, which could end a word early.
fn declared<'a>(rest: &str, reader: &'a Reader) -> Option<&'a String> {
    let goes_on = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let is_next =
        |name: &str| rest.strip_prefix(name).is_some_and(|after| !after.starts_with(goes_on));
    reader.variables.iter().find(|name| name.contains('_') && is_next(name))
}

fn symbol(rest: &str, first: char) -> Result<(Token, usize), String> {
    let long = [
        ("|-->", Token::Arrow),
        ("->", Token::Arrow),
        (":=", Token::Assign),
        ("**", Token::Symbol('^')),
        ("//", Token::Symbol('/')),
        ("==", Token::Symbol('=')),
    ];
    if let Some((mark, token)) = long.into_iter().find(|(mark, _)| rest.starts_with(mark)) {
        return Ok((token, mark.len()));
    }
    let symbol = match first {
        '+' | '-' | '*' | '/' | '^' | '=' | '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | ':'
        | '.' | '@' | '>' | '?' => first,
        '−' | '–' | '—' | '‐' | '‑' | '－' => '-',
        '·' | '⋅' | '×' | '∗' | '∙' | '•' => '*',
        '÷' | '⁄' | '∕' => '/',
        'ˆ' => '^',
        '¼'..='¾' => {
            return Ok((
                Token::Number(Rational::from_unsigneds(first as u32 - '¼' as u32 + 1, 4)),
                2,
            ));
        }
        '↦' | '→' => return Ok((Token::Arrow, first.len_utf8())),
        '<' if rest.starts_with("<<") => {
            return Err("truncated output: <<n>> stands for missing terms".into());
        }
        '<' | '≤' | '≥' | '≠' => return Err(INEQUALITY.into()),
        '!' | '~' if rest[1..].starts_with('=') => return Err(INEQUALITY.into()),
        '∧' | '∨' | '¬' => return Err(FORMULA.into()),
        '|' if rest.starts_with("||") => return Err(FORMULA.into()),
        '|' => return Err("an absolute value is not a polynomial".into()),
        '√'..='∜' => {
            return Ok((Token::Radical(Some((first as u32 - '√' as u32) as u8 + 2)), 3));
        }
        _ => return Err(format!("unexpected character {first:?}")),
    };
    Ok((Token::Symbol(symbol), first.len_utf8()))
}

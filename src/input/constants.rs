//! Named constants: those of the reader, and the definitions with which a text begins.
//!
//! ```text
//! text       = { definition } statement
//! definition = word ( "=" | ":=" | ":" ) value ( ";" | a line break, in a polynomial )
//! ```

use std::borrow::Cow;
use std::collections::HashMap;

use harnack_check::printable;

use super::doubts::Doubts;
use super::expand::{self, Expander};
use super::formula::logic::{ends_operand, is_logical};
use super::lexer::{self, Language, Lexeme, Token};
use super::{Fault, Reader, functions, label, names, parser, radicals};
use crate::Error;

/// So that reading stays about linear in the length of the text.
const MOST: usize = 1000;

struct Constant {
    /// In brackets, with the earlier constants put in.
    value: Vec<Token>,
    is_used: bool,
}

pub struct Constants<'a> {
    /// The user's, but it takes the names for declared, so that `2ab` and `a(x + 1)` are products.
    pub reader: Cow<'a, Reader>,
    given: &'a Reader,
    defined: HashMap<String, Constant>,
    /// How many tokens have been put in, in all.
    tokens: usize,
    tower: bool,
    /// The definitions that only a line break ends, with its byte.
    unclosed: Vec<(String, usize)>,
}

impl<'a> Constants<'a> {
    pub fn of(given: &'a Reader) -> Result<Self, Error> {
        let (reader, defined) = (Cow::Borrowed(given), HashMap::new());
        let mut constants =
            Self { reader, given, defined, tokens: 0, tower: false, unclosed: Vec::new() };
        for (name, value) in &given.constants {
            let text = format!("{name}={value}");
            constants.define_given(&text, name.len()).map_err(|mut fault| {
                fault.cause = format!("invalid --let {}: {}", printable(name), fault.cause);
                fault.explain(&text)
            })?;
        }
        Ok(constants)
    }

    fn define_given(&mut self, text: &str, equals: usize) -> Result<(), Fault> {
        let mut lexemes = lexer::tokens(text, self.given, Language::Polynomial)?;
        self.refuse_powers_of_ten(text, lexemes.len(), Language::Polynomial)?;
        match &lexemes[..2] {
            [Lexeme { token: Token::Word(name), .. }, sign] if sign.at == equals => {
                self.define(name.clone(), 0, lexemes.split_off(2))
            }
            _ => Err(Fault::new(0, "a constant needs a name such as a, R or r_1")),
        }
    }

    /// The tokens of a text, after the definitions at its start.
    pub fn tokens(&mut self, text: &str, language: Language) -> Result<Vec<Lexeme>, Fault> {
        let mut lexemes = lexer::tokens(text, self.given, language)?;
        let (mut start, mut stop) = (0, None);
        while let [Lexeme { token: Token::Word(name), at, .. }, sign, ..] = &lexemes[start..]
            && matches!(sign.token, Token::Symbol('=' | ':') | Token::Assign)
            && !label::is_cell(name)
            && let stop = *stop.get_or_insert_with(|| label::statement_end(&lexemes, 0))
            && let Some(end) = value_end(&lexemes[..stop], start + 2, language)
        {
            if ["x", "y", "z"].contains(&name.as_str()) {
                let cause = format!(
                    "several polynomials or relations, or a value for {name}; `harnack set` takes \
                     relations joined by `and` or `or`, and --let {name}=... fixes a coordinate"
                );
                return Err(Fault::new(*at, cause));
            }
            let mut value = lexemes[start + 2..=end].to_vec();
            value[end - start - 2].token = Token::End;
            self.define(name.clone(), *at, value)?;
            let is_closed = lexemes[end].token == Token::Symbol(';');
            self.unclosed.extend((!is_closed).then(|| (name.clone(), lexemes[end].at)));
            start = end + usize::from(is_closed);
        }
        self.refuse_powers_of_ten(text, lexemes.len(), language)?;
        lexemes.drain(..start);
        Ok(lexemes)
    }

    /// With a constant e, the text `2e-1` has two readings.
    fn refuse_powers_of_ten(
        &self,
        text: &str,
        count: usize,
        language: Language,
    ) -> Result<(), Fault> {
        match ["e", "E", "b"].into_iter().find(|&name| self.defined.contains_key(name)) {
            Some(name) if lexer::tokens(text, &self.reader, language)?.len() > count => {
                let cause = format!(
                    "`{name}` after a number may be the constant or mark a power of ten; \
                     write `*{name}` or `*10^`"
                );
                Err(Fault::new(0, cause))
            }
            _ => Ok(()),
        }
    }

    fn define(&mut self, name: String, at: usize, value: Vec<Lexeme>) -> Result<(), Fault> {
        let is_taken = functions::function(&name).is_some()
            || functions::constant(&name, at).is_some()
            || parser::is_call(&name)
            || is_logical(&name, true)
            || name.starts_with(['%', '_']);
        let objection = match () {
            () if self.defined.contains_key(&name) => "is defined twice; give it one value",
            () if self.given.variables.contains(&name) => {
                "is both a constant and a variable; leave it out of --vars"
            }
            () if is_taken => "has a meaning already; give the constant another name",
            () if value.len() == 1 => "has no value",
            () if self.defined.len() == MOST => {
                return Err(Fault::limit(at, format!("too many constants: the limit is {MOST}")));
            }
            () => {
                let value = self.evaluate(&name, value)?;
                self.reader.to_mut().variables.push(name.clone());
                self.defined.insert(name, Constant { value, is_used: false });
                return Ok(());
            }
        };
        Err(Fault::new(at, format!("{name} {objection}")))
    }

    /// A rational value becomes one number, so that definitions in terms of each other stay short.
    fn evaluate(&mut self, name: &str, value: Vec<Lexeme>) -> Result<Vec<Token>, Fault> {
        let (lexemes, mut doubts) = (self.resolve(value)?, Doubts::default());
        let expression = parser::side(lexemes.clone(), 1, self.given, &mut doubts)?;
        self.tower |= doubts.tower;
        if let Some(variable) = expand::variables([&expression])?.first() {
            let cause = format!(
                "the value of {name} has the variable {variable}, and a constant may use only \
                 numbers and earlier constants; for several polynomials, use `harnack set` or `batch`"
            );
            return Err(Fault::new(expression.at, cause));
        }
        let expander = Expander { variables: &[], reader: self.given };
        let inner = match expander.number(&expression, "") {
            Ok(number) if number < 0 => vec![Token::Symbol('-'), Token::Number(-number)],
            Ok(number) => vec![Token::Number(number)],
            Err(fault) if fault.is_radical() => {
                // Its faults are shown here, and also if it is never used.
                radicals::polynomial(&expression, &expander)?;
                lexemes.into_iter().map(|it| it.token).filter(|it| *it != Token::End).collect()
            }
            Err(fault) => return Err(fault),
        };
        Ok([vec![Token::Symbol('(')], inner, vec![Token::Symbol(')')]].concat())
    }

    /// Turns words into names, and the names of constants into their values.
    pub fn resolve(&mut self, lexemes: Vec<Lexeme>) -> Result<Vec<Lexeme>, Fault> {
        let lexemes = names::resolve(lexemes, &self.reader)?;
        if self.defined.is_empty() {
            return Ok(lexemes);
        }
        let mut resolved = Vec::with_capacity(lexemes.len());
        for lexeme in lexemes {
            let name = if let Token::Name(name) = &lexeme.token { name.as_str() } else { "" };
            let Some(constant) = self.defined.get_mut(name) else {
                resolved.push(lexeme);
                continue;
            };
            constant.is_used = true;
            self.tokens += constant.value.iter().map(weight).sum::<usize>();
            self.given.check_expansion(lexeme.at, (self.tokens * size_of::<Lexeme>()) as f64)?;
            resolved.extend(constant.value.iter().enumerate().map(|(k, token)| Lexeme {
                token: token.clone(),
                at: lexeme.at,
                starts_line: lexeme.starts_line && k == 0,
            }));
        }
        Ok(resolved)
    }

    pub fn contains(&self, name: &str) -> bool {
        self.defined.contains_key(name)
    }

    /// Once the whole text is resolved.
    pub fn add_doubts(&self, doubts: &mut Doubts) -> Result<(), Fault> {
        if let Some((name, at)) = self.unclosed.iter().find(|(it, _)| !self.defined[it].is_used) {
            let cause = format!(
                "several polynomials, or an operator is missing at a line break; if {name} is a \
                 constant that is not used, end its definition with `;`"
            );
            return Err(Fault::new(*at, cause));
        }
        doubts.tower |= self.tower;
        let is_unused = |name: &&String| self.defined.get(*name).is_some_and(|it| !it.is_used);
        doubts.unused = self.reader.variables.iter().filter(is_unused).cloned().collect();
        Ok(())
    }
}

/// A long number counts as several tokens.
fn weight(token: &Token) -> usize {
    let Token::Number(number) = token else { return 1 };
    1 + (number.numerator_ref().limb_count() + number.denominator_ref().limb_count()) as usize / 8
}

/// The position of the token after a value that starts here, if a further statement follows.
fn value_end(lexemes: &[Lexeme], start: usize, language: Language) -> Option<usize> {
    let mut depth = 0;
    (start..lexemes.len()).find(|&k| {
        let Lexeme { token, starts_line, .. } = &lexemes[k];
        let is_new_line = language == Language::Polynomial
            && *starts_line
            && ends_operand(&lexemes[k - 1].token)
            && matches!(token, Token::Word(_) | Token::Number(_) | Token::Symbol('('))
            && !is_label(&lexemes[start..k]);
        let ends = depth == 0 && (*token == Token::Symbol(';') || is_new_line);
        match token {
            Token::Symbol('(' | '[' | '{') => depth += 1,
            Token::Symbol(')' | ']' | '}') => depth -= 1,
            _ => {}
        }
        ends
    })
}

/// The line ends in a word that introduces the next, as Sage's `defined by` does.
fn is_label(line: &[Lexeme]) -> bool {
    let is_word =
        |word: &str| word == "by" || functions::function(word).is_some() || parser::is_call(word);
    matches!(line.last(), Some(Lexeme { token: Token::Word(word), .. }) if is_word(word))
}

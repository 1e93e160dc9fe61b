//! The marks and words that a formula has and a polynomial lacks.

use super::tree::Comparison::{self, AtLeast, AtMost, Equal, Greater, Less, Unequal};
use super::tree::Connective::{self, And, Or};
use crate::input::lexer::{Lexeme, Token};
use crate::input::{Fault, Reader};

const IMPLICATION: &str = "an implication or an equivalence; write it with `and`, `or` and `not`";
const QUANTIFIER: &str = "quantifiers are not supported";
const MEMBERSHIP: &str = "membership is not supported; all variables are real, and an interval is \
                          written as in `0 <= x < 1`";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Logic {
    Comparison(Comparison),
    Connective(Connective),
    Not,
    /// `&` and `|`, which in Python bind more tightly than a comparison.
    Bitwise(Connective),
    /// `~`, which does so too.
    Tilde,
    Truth(bool),
    /// The head of `And(a, b)`.
    JunctionCall(Connective),
    /// The head of `Less[a, b]`, or an argument of `Inequality`.
    ComparisonCall(Comparison),
    /// The head of Mathematica's `Inequality[a, Less, b, LessEqual, c]`.
    InequalityCall,
}

impl Logic {
    pub fn is_call(self) -> bool {
        matches!(self, Self::JunctionCall(_) | Self::ComparisonCall(_) | Self::InequalityCall)
    }

    pub fn comparison(token: &Token) -> Option<Comparison> {
        if let Token::Logic(Self::Comparison(comparison)) = token {
            Some(*comparison)
        } else {
            None
        }
    }

    pub fn connective(token: &Token) -> Option<Connective> {
        match token {
            Token::Logic(Self::Connective(which) | Self::Bitwise(which)) => Some(*which),
            _ => None,
        }
    }
}

pub fn ends_operand(token: &Token) -> bool {
    matches!(
        token,
        Token::Number(_)
            | Token::Word(_)
            | Token::Name(_)
            | Token::Symbol(')' | ']' | '}')
            | Token::Logic(Logic::Truth(_))
    )
}

/// The mark at the start of `rest`, and its bytes. `=` and `>` are left to be symbols for now,
/// since they also end labels and prompts.
pub fn mark(rest: &str, before: &[Lexeme]) -> Result<Option<(Logic, usize)>, &'static str> {
    let starts = |marks: &[&str]| marks.iter().any(|mark| rest.starts_with(mark));
    let follows_operand = before.last().is_some_and(|last| ends_operand(&last.token));
    let first = rest.chars().next().unwrap_or_default();
    let after = &rest[first.len_utf8()..];
    let logic = match first {
        '\\' => return command(after).map(|found| found.map(|(logic, n)| (logic, n + 1))),
        '<' | '=' if starts(&["<=>", "<==", "<->", "==>"]) => return Err(IMPLICATION),
        '=' if starts(&["=>"]) => {
            return Err("`=>` may be an implication; for at least, write `>=`");
        }
        '=' if starts(&["=<"]) => return Err("`=<` is not a comparison; for at most, write `<=`"),
        '>' if starts(&[">>"]) && follows_operand => return Err(IMPLICATION),
        '<' if starts(&["<- "]) => {
            return Err("`<-` may be an assignment; for less than a negative, write `< -`");
        }
        '<' if starts(&["<<"]) => return Ok(None),
        '|' if starts(&["|-->"]) => return Ok(None),
        '<' if starts(&["<="]) => return Ok(Some((Logic::Comparison(AtMost), 2))),
        '>' if starts(&[">="]) => return Ok(Some((Logic::Comparison(AtLeast), 2))),
        '<' | '!' | '~' if starts(&["<>", "!=", "~="]) => {
            return Ok(Some((Logic::Comparison(Unequal), 2)));
        }
        '&' if starts(&["&&"]) => return Ok(Some((Logic::Connective(And), 2))),
        '|' if starts(&["||"]) => return Ok(Some((Logic::Connective(Or), 2))),
        '&' if aligns(after) => return Ok(None),
        '!' if follows_operand
            && !matches!(before.last(), Some(last) if is_keyword(&last.token)) =>
        {
            return Err("a factorial is not a polynomial; for unequal, write `!=` with no space");
        }
        // As a fraction bar it would turn the next word into a denominator.
        '/' if starts(&["//"]) && !after[1..].trim_start().starts_with(char::is_numeric) => {
            return Err("`//` may start a comment or apply a function; to divide, write `/`");
        }
        '<' => Logic::Comparison(Less),
        '≤' | '⩽' | '≦' => Logic::Comparison(AtMost),
        '≥' | '⩾' | '≧' => Logic::Comparison(AtLeast),
        '≠' => Logic::Comparison(Unequal),
        '∧' | '⋀' => Logic::Connective(And),
        '∨' | '⋁' => Logic::Connective(Or),
        '¬' | '!' => Logic::Not,
        '&' => Logic::Bitwise(And),
        '|' => Logic::Bitwise(Or),
        '~' => Logic::Tilde,
        '⇒' | '⇐' | '⇔' | '⟹' | '⟸' | '⟺' | '↔' => return Err(IMPLICATION),
        '∀' | '∃' => return Err(QUANTIFIER),
        '∈' | '∉' => return Err(MEMBERSHIP),
        _ => return Ok(None),
    };
    Ok(Some((logic, first.len_utf8())))
}

/// LaTeX puts `&` before a comparison to align it.
fn aligns(after: &str) -> bool {
    let next = after.trim_start();
    let named = next.strip_prefix('\\').and_then(|name| command(name).ok()?);
    next.starts_with(['<', '>', '=']) || matches!(named, Some((Logic::Comparison(_), _)))
}

/// The LaTeX command after a backslash.
fn command(text: &str) -> Result<Option<(Logic, usize)>, &'static str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let name = &text[..text.len() - rest.len()];
    let logic = match name {
        "lt" => Logic::Comparison(Less),
        "le" | "leq" | "leqslant" | "leqq" => Logic::Comparison(AtMost),
        "gt" => Logic::Comparison(Greater),
        "ge" | "geq" | "geqslant" | "geqq" => Logic::Comparison(AtLeast),
        "ne" | "neq" => Logic::Comparison(Unequal),
        "not" if rest.starts_with('=') => return Ok(Some((Logic::Comparison(Unequal), 4))),
        "land" | "wedge" => Logic::Connective(And),
        "lor" | "vee" => Logic::Connective(Or),
        "neg" | "lnot" => Logic::Not,
        "text" | "textrm" | "mbox" | "mathrm" | "operatorname" => {
            let argument = rest.strip_prefix('{').and_then(|rest| rest.split_once('}'));
            return Ok(argument.and_then(|(word, after)| {
                Some((keyword(word.trim())?, text.len() - after.len()))
            }));
        }
        "implies" | "impliedby" | "iff" | "Rightarrow" | "Leftarrow" | "Leftrightarrow"
        | "Longrightarrow" | "rightarrow" | "leftrightarrow" => return Err(IMPLICATION),
        "forall" | "exists" => return Err(QUANTIFIER),
        "in" | "notin" => return Err(MEMBERSHIP),
        _ => return Ok(None),
    };
    Ok(Some((logic, name.len())))
}

/// Whether a comment here would follow a polynomial that is compared with nothing, as in Maxima's
/// `x # 0` for unequal.
pub fn awaits_comparison(before: &[Lexeme]) -> bool {
    let is_polynomial = |token: &&Token| {
        !matches!(token, Token::Logic(_) | Token::Symbol(',' | '=' | '>')) && !is_keyword(token)
    };
    let mut tokens = before.iter().rev().map(|lexeme| &lexeme.token).peekable();
    let mut open = 0;
    if !tokens.peek().is_some_and(|last| ends_operand(last) && is_polynomial(last)) {
        return false;
    }
    // A longer polynomial is not searched, so that many comments take linear time.
    for token in tokens.take(10_000) {
        match token {
            Token::Symbol(')' | ']' | '}') => open += 1,
            Token::Symbol('(' | '[' | '{') => open -= 1,
            Token::Symbol('=' | '>') | Token::Logic(Logic::Comparison(_)) => return false,
            _ if !is_polynomial(&token) => return open <= 0,
            _ => {}
        }
    }
    true
}

fn is_keyword(token: &Token) -> bool {
    matches!(token, Token::Word(word) if keyword(word).is_some())
}

fn keyword(word: &str) -> Option<Logic> {
    Some(match word {
        "and" | "And" | "AND" => Logic::Connective(And),
        "or" | "Or" | "OR" => Logic::Connective(Or),
        "not" | "Not" | "NOT" => Logic::Not,
        "true" | "True" => Logic::Truth(true),
        "false" | "False" => Logic::Truth(false),
        _ => return None,
    })
}

fn comparison(word: &str) -> Option<Comparison> {
    Some(match word {
        "Lt" | "Less" | "StrictLessThan" => Less,
        "Le" | "LessEqual" | "LessThan" => AtMost,
        "Gt" | "Greater" | "StrictGreaterThan" => Greater,
        "Ge" | "GreaterEqual" | "GreaterThan" => AtLeast,
        "Eq" | "Equal" | "Equality" => Equal,
        "Ne" | "Unequal" | "Unequality" => Unequal,
        _ => return None,
    })
}

/// The words of the plain syntax, which no variable of a formula may be.
pub fn is_connective(word: &str) -> bool {
    ["and", "or", "not"].contains(&word)
}

/// Whether the word shows that a text is a formula, and not one equation.
pub fn is_logical(word: &str, is_applied: bool) -> bool {
    let is_inequality = word == "Inequality" || comparison(word).is_some_and(|c| c != Equal);
    is_connective(word) || (is_applied && (is_inequality || keyword(word).is_some()))
}

/// Gives the words of logic, and `=` and `>`, their meaning. The labels are gone by now.
pub fn recognise(lexemes: &mut [Lexeme], reader: &Reader) -> Result<(), Fault> {
    for k in 0..lexemes.len() - 1 {
        let is_call = matches!(lexemes[k + 1].token, Token::Symbol('(' | '['))
            && (k == 0 || !ends_operand(&lexemes[k - 1].token));
        let logic = match &lexemes[k].token {
            Token::Symbol('=') => Some(Logic::Comparison(Equal)),
            Token::Symbol('>') => Some(Logic::Comparison(Greater)),
            Token::Arrow => {
                let cause = format!("a rule, or {IMPLICATION}");
                return Err(Fault::new(lexemes[k].at, cause));
            }
            Token::Word(word) if is_connective(word) || !reader.variables.contains(word) => {
                meaning(word, is_call).map_err(|cause| Fault::new(lexemes[k].at, cause))?
            }
            _ => None,
        };
        if let Some(logic) = logic {
            lexemes[k].token = Token::Logic(logic);
        }
    }
    Ok(())
}

fn meaning(word: &str, is_call: bool) -> Result<Option<Logic>, &'static str> {
    Ok(match (word, keyword(word)) {
        (_, Some(Logic::Connective(connective))) if is_call => {
            Some(Logic::JunctionCall(connective))
        }
        (_, Some(logic)) => Some(logic),
        ("ideal" | "Ideal" | "List", _) if is_call => Some(Logic::JunctionCall(And)),
        ("Inequality", _) => Some(Logic::InequalityCall),
        ("implies" | "Implies" | "iff" | "Equivalent", _) => return Err(IMPLICATION),
        ("xor" | "Xor" | "Nand" | "Nor", _) => {
            return Err("this connective is not supported; write it with `and`, `or` and `not`");
        }
        ("forall" | "ForAll" | "exists" | "Exists", _) => return Err(QUANTIFIER),
        ("in" | "Element" | "Contains", _) => return Err(MEMBERSHIP),
        _ => comparison(word).map(Logic::ComparisonCall),
    })
}

//! Whether a word of several letters is a product, one name, or could be either.

use std::collections::BTreeSet;

use super::Reader;
use super::lexer::is_greek;

const COORDINATE_LETTERS: &str = "xyzuvwstXYZUVWST";
pub const FUNCTIONS: [&str; 18] = [
    "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "arcsin", "arccos", "arctan", "exp", "log",
    "ln", "sqrt", "abs", "floor", "max", "min",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    Product,
    Name,
    Either,
}

/// What the words of a text, and the user's variables, show about each other.
pub struct Words {
    /// The letters that the user has called variables, perhaps with an index.
    declared: BTreeSet<char>,
    /// The letters that stand alone, perhaps with an index.
    alone: BTreeSet<char>,
    /// Letter by letter, there would be no more variables than are allowed.
    pub has_few_letters: bool,
    /// A writer who spells one name out does not also run letters together.
    has_long_name: bool,
}

impl Words {
    pub fn new<'a>(words: impl Iterator<Item = &'a str>, reader: &Reader) -> Self {
        let words: BTreeSet<&str> = words.collect();
        let all: BTreeSet<char> = words.iter().flat_map(|word| letters(word)).collect();
        let mut context = Self {
            declared: reader.variables.iter().filter_map(|name| only_letter(name)).collect(),
            alone: words.iter().filter_map(|word| only_letter(word)).collect(),
            has_few_letters: all.len() <= 3,
            has_long_name: false,
        };
        context.has_long_name = words.iter().any(|word| {
            letters(word).count() > 3
                && !is_greek_name(word)
                && context.reading(word) == Reading::Name
        });
        context
    }

    pub fn reading(&self, word: &str) -> Reading {
        let is_known = |c: char| self.declared.contains(&c) || self.alone.contains(&c);
        if only_letter(word).is_some() || letters(word).all(|c| self.declared.contains(&c)) {
            Reading::Product
        } else if is_greek_name(word) {
            if letters(word).all(is_known) { Reading::Either } else { Reading::Name }
        } else if letters(word).all(|c| is_known(c) || COORDINATE_LETTERS.contains(c)) {
            Reading::Product
        } else if !self.has_long_name && (applied(word).is_some() || self.is_like_monomial(word)) {
            Reading::Either
        } else {
            Reading::Name
        }
    }

    /// `ab`, `a2b`, `abcd` and `xya` are. `lat`, `var1` and `cost` can be spoken, and are not.
    fn is_like_monomial(&self, word: &str) -> bool {
        let letters: Vec<char> = letters(word).collect();
        let is_vowel = |c: &char| "aeiou".contains(*c);
        letters.len() <= 2
            || stem(word).trim_end_matches(|c: char| c.is_ascii_digit()).len() > letters.len()
            || (letters.is_sorted_by(|a, b| a < b) && !letters[1..].iter().any(is_vowel))
            || (letters.len() == 3 && self.has_few_letters && !is_vowel(&letters[1]))
    }
}

/// `theta`, `theta2` or `theta_x`.
pub fn is_greek_name(word: &str) -> bool {
    is_greek(word.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or(word))
}

fn stem(word: &str) -> &str {
    word.split('_').next().unwrap_or(word)
}

fn letters(word: &str) -> impl Iterator<Item = char> {
    stem(word).chars().filter(|c| !c.is_ascii_digit())
}

fn only_letter(word: &str) -> Option<char> {
    letters(word).next().filter(|_| letters(word).count() == 1)
}

/// Each letter with the digits or the subscript after it.
pub fn pieces(word: &str) -> impl Iterator<Item = &str> {
    let starts = stem(word).match_indices(|c: char| !c.is_ascii_digit()).map(|(i, _)| i);
    starts.clone().zip(starts.skip(1).chain([word.len()])).map(|(start, stop)| &word[start..stop])
}

/// `sinx` or `sqrt2`, with the brackets that it may have lost, and `pix` with its sign.
fn applied(word: &str) -> Option<String> {
    let name = word.trim_end_matches(|c: char| c.is_ascii_digit() || "xyz".contains(c));
    match &word[name.len()..] {
        "" => None,
        rest if name == "pi" => Some(format!("pi*{rest}")),
        rest => FUNCTIONS.contains(&name).then(|| format!("{name}({rest})")),
    }
}

/// The word as it would have to be written if it were not one name.
pub fn spelled_out(word: &str) -> String {
    let factor = |piece: &str| match piece.split_at(1) {
        (letter, power) if power.parse().is_ok_and(|power: u64| power > 1) => {
            format!("{letter}^{power}")
        }
        _ => piece.into(),
    };
    applied(word).unwrap_or_else(|| Vec::from_iter(pieces(word).map(factor)).join("*"))
}

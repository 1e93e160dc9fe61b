//! A line of text in a picture: words and a little mathematics, with their measures.

use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId};

pub const FONT_SIZE: f64 = 12.0;
/// From the middle of a line down to its base.
pub const BASELINE: f64 = 0.35 * FONT_SIZE;
/// The font has no italics, so names lean by this much.
pub const SLANT: f32 = 0.2;
pub const FONT: &[u8] = epaint_default_fonts::UBUNTU_LIGHT;
pub static FACE: LazyLock<Face> = LazyLock::new(|| Face::parse(FONT, 0).expect("a valid font"));

const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda \
    μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda \
    ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";

/// The letters that TeX has a command for, each with its name.
pub fn greek() -> impl Iterator<Item = (&'static str, &'static str)> {
    GREEK.split(' ').map(|entry| entry.split_at('α'.len_utf8()))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Words,
    /// Digits and signs.
    Symbols,
    Name,
    Index,
    Exponent,
}

impl Role {
    pub fn size(self) -> f64 {
        if self.rise() == 0.0 { FONT_SIZE } else { 0.75 * FONT_SIZE }
    }

    /// Above the base of the line.
    pub fn rise(self) -> f64 {
        match self {
            Self::Index => -2.5,
            Self::Exponent => 4.5,
            _ => 0.0,
        }
    }
}

#[derive(Clone, Default)]
pub struct Text(pub Vec<(Role, String)>);

/// The font's own box stands for a character that it lacks.
pub fn glyph(c: char) -> GlyphId {
    FACE.glyph_index(c).unwrap_or_default()
}

/// In units of the font's size.
pub fn advance(c: char) -> f64 {
    f64::from(FACE.glyph_hor_advance(glyph(c)).unwrap_or(0)) / f64::from(FACE.units_per_em())
}

impl Text {
    pub fn words(words: &str) -> Self {
        Self::default().and_words(words)
    }

    /// Such as `x_1 = -2×10^-5`.
    pub fn maths(formula: &str) -> Self {
        Self::default().and_maths(formula)
    }

    pub fn and_words(mut self, words: &str) -> Self {
        self.0.push((Role::Words, words.into()));
        self
    }

    pub fn and_maths(mut self, mut formula: &str) -> Self {
        let signed = |text: &str| text.replace('-', "−");
        while let Some(first) = formula.chars().next() {
            let belongs = |c: char| match first {
                '^' => c.is_ascii_digit() || c == '-',
                _ if first.is_alphabetic() => c.is_alphanumeric() || c == '_',
                _ => !c.is_alphabetic() && c != '^',
            };
            let end = formula.char_indices().skip(1).find(|&(_, c)| !belongs(c));
            let token;
            (token, formula) = formula.split_at(end.map_or(formula.len(), |(at, _)| at));
            match first {
                '^' => self.0.push((Role::Exponent, signed(&token[1..]))),
                _ if first.is_alphabetic() => self.push_name(token),
                _ => self.0.push((Role::Symbols, signed(token))),
            }
        }
        self
    }

    fn push_name(&mut self, name: &str) {
        let digits = name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        let (stem, index) = name.split_once('_').unwrap_or(name.split_at(digits));
        let letter = greek().find(|(_, spelled)| *spelled == stem).map(|(letter, _)| letter);
        self.0.push((Role::Name, letter.unwrap_or(stem).into()));
        self.0.extend((!index.is_empty()).then(|| (Role::Index, index.into())));
    }

    /// In the font of a PNG or a PDF.
    pub fn width(&self) -> f64 {
        self.0.iter().map(|(role, part)| role.size() * part.chars().map(advance).sum::<f64>()).sum()
    }

    /// The viewer of an SVG chooses its font, and the common ones are up to a fifth wider.
    pub fn room(&self) -> f64 {
        1.2 * self.width()
    }

    /// Each part, with the start of its base, if the fraction `anchor` of the line is left of `at`.
    pub fn runs(&self, at: [f64; 2], anchor: f64) -> Vec<(Role, &str, [f64; 2])> {
        let (mut x, mut runs) = (at[0] - anchor * self.width(), Vec::new());
        for (role, part) in &self.0 {
            runs.push((*role, part.as_str(), [x, at[1] - BASELINE + role.rise()]));
            x += role.size() * part.chars().map(advance).sum::<f64>();
        }
        runs
    }
}

/// Words, in lines that are broken at spaces to fit a width.
pub fn wrapped(words: &str, width: f64) -> Vec<Text> {
    let mut lines: Vec<String> = Vec::new();
    for paragraph in words.lines() {
        let start = lines.len();
        for word in paragraph.split_whitespace() {
            match lines[start..].last_mut() {
                Some(line) if Text::words(&format!("{line} {word}")).room() <= width => {
                    *line += &format!(" {word}");
                }
                _ => lines.push(word.into()),
            }
        }
    }
    lines.iter().map(|line| Text::words(line)).collect()
}

/// For [`Text::maths`], rounded to a multiple of 10^`place`.
pub fn decimal(value: f64, place: i32) -> String {
    let units = (value / 10f64.powi(place)).round();
    // A power of ten saves nothing if the digits before it are many.
    let is_plain = place.abs() <= 6 || units.abs() >= 1000.0 && place.abs() <= 12;
    match is_plain {
        _ if units == 0.0 => "0".into(),
        true => format!("{:.*}", (-place).max(0) as usize, units * 10f64.powi(place)),
        false if units % 10.0 == 0.0 => decimal(value, place + 1),
        false => format!("{units}×10^{place}"),
    }
}

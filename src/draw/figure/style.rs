//! The user's choices for a picture.

use std::ops::RangeInclusive;
use std::str::FromStr;

use clap::ValueEnum;
use harnack_check::printable;

use super::scene::Colour;
use super::text::{Text, wrapped};
use super::window::Window;

/// How a curve is drawn.
#[derive(Clone, Default)]
pub struct Style {
    pub window: Option<Window>,
    /// By default, if a picture to scale would hide most of the curve, and insets cannot help.
    pub schematic: Option<bool>,
    pub cells: bool,
    pub shade: bool,
    /// The longer side of the frame, in pixels.
    pub size: Option<u16>,
    /// At most so many.
    pub insets: Option<u16>,
    pub axes: Axes,
    pub labels: Labels,
    /// By default the factors of a singular curve that has several, and otherwise the components.
    pub colour_by: Option<Colouring>,
    pub colours: Palette,
    /// It takes the place of the notes, but only an empty one drops the warnings.
    pub caption: Option<String>,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum Axes {
    /// A frame with ticks
    #[default]
    Frame,
    /// Two axes through the origin
    Cross,
    /// The curve alone
    None,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum Labels {
    /// What the text of the result names
    #[default]
    Named,
    /// Every singular point, arc and region
    All,
    /// Nothing
    None,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Colouring {
    /// Each connected component has a colour
    Component,
    /// Each irreducible factor over the rationals has a colour
    Factor,
    /// All has the first colour
    None,
}

/// The first eight are the default. They leave red to the singular points.
const NAMED: [(&str, Colour); 11] = [
    ("blue", [0x17, 0x4a, 0x8c]),
    ("orange", [0xe0, 0x82, 0x14]),
    ("green", [0x1b, 0x8a, 0x5a]),
    ("purple", [0x8e, 0x44, 0xad]),
    ("cyan", [0x2a, 0xa5, 0xd6]),
    ("brown", [0x8c, 0x56, 0x2b]),
    ("pink", [0xdb, 0x6f, 0xa9]),
    ("olive", [0x8a, 0x94, 0x1c]),
    ("red", [0xc6, 0x28, 0x28]),
    ("grey", [0x80; 3]),
    ("black", [0; 3]),
];

/// At least one colour. They are used in turn.
#[derive(Clone)]
pub struct Palette(Vec<Colour>);

impl Palette {
    pub(super) fn count(&self) -> usize {
        self.0.len()
    }

    pub(super) fn colour(&self, index: usize) -> Colour {
        self.0[index % self.0.len()]
    }
}

impl Default for Palette {
    fn default() -> Self {
        Self(NAMED[..8].iter().map(|(_, colour)| *colour).collect())
    }
}

fn colour(text: &str) -> Result<Colour, String> {
    let name = text.trim().to_ascii_lowercase().replace("gray", "grey");
    let digits = name.strip_prefix('#').unwrap_or(&name);
    let digits = Option::<Vec<u8>>::from_iter(digits.chars().map(|c| Some(c.to_digit(16)? as u8)));
    match (NAMED.iter().find(|(known, _)| *known == name), digits.as_deref()) {
        (Some((_, colour)), _) => Ok(*colour),
        (_, Some(&[r, g, b])) => Ok([r, g, b].map(|digit| 17 * digit)),
        (_, Some(six)) if six.len() == 6 => Ok([0, 2, 4].map(|k| 16 * six[k] + six[k + 1])),
        _ => Err(format!(
            "`{}` is no colour; expected #RRGGBB or one of {}",
            printable(text),
            NAMED.map(|(name, _)| name).join(", ")
        )),
    }
}

impl FromStr for Palette {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.split(',').map(colour).collect::<Result<_, _>>().map(Self)
    }
}

fn number_in(range: RangeInclusive<u16>, text: &str) -> Result<u16, String> {
    let number = text.trim().parse().ok().filter(|number| range.contains(number));
    number.ok_or(format!("expected a whole number from {} to {}", range.start(), range.end()))
}

fn choice<T: ValueEnum>(text: &str) -> Result<T, String> {
    T::from_str(text, false).map_err(|_| {
        let values = T::value_variants().iter().filter_map(T::to_possible_value);
        let names = Vec::from_iter(values.map(|value| value.get_name().to_owned()));
        format!("expected one of {}", names.join(", "))
    })
}

impl Style {
    /// The user has left open whether the picture is to scale.
    pub(super) fn is_free(&self) -> bool {
        self.schematic.is_none() && self.window.is_none()
    }

    /// The lines under a picture of this width.
    pub(super) fn caption_of(
        &self,
        warnings: Vec<Text>,
        notes: Vec<Text>,
        width: f64,
    ) -> Vec<Text> {
        match self.caption.as_deref() {
            None => [warnings, notes].concat(),
            Some("") => Vec::new(),
            // Under a narrow picture a caption still gets a few words to a line.
            Some(words) => [wrapped(words, width.max(240.0)), warnings].concat(),
        }
    }

    /// A smaller frame has no room for ticks, and a larger one passes what TeX can measure.
    pub fn parse_size(text: &str) -> Result<u16, String> {
        number_in(100..=4000, text)
    }

    /// Each has a letter.
    pub fn parse_insets(text: &str) -> Result<u16, String> {
        number_in(0..=26, text)
    }

    pub fn parse_caption(text: &str) -> Result<String, String> {
        let is_barred = |&c: &char| c.is_control() && c != '\n' || "\u{fffe}\u{ffff}".contains(c);
        match text.chars().find(is_barred) {
            Some(c) => Err(format!("a caption cannot hold the character U+{:04X}", u32::from(c))),
            None if text.chars().count() > 1000 => {
                Err("a caption has at most 1000 characters".into())
            }
            None => Ok(text.into()),
        }
    }

    /// Sets the field of this name, from the text that its flag would take.
    pub fn set(&mut self, name: &str, text: &str) -> Result<(), String> {
        let outcome = match name {
            "window" => text.parse().map(|it| self.window = Some(it)).map_err(String::from),
            "size" => Self::parse_size(text).map(|it| self.size = Some(it)),
            "insets" => Self::parse_insets(text).map(|it| self.insets = Some(it)),
            "axes" => choice(text).map(|it| self.axes = it),
            "labels" => choice(text).map(|it| self.labels = it),
            "colour_by" => choice(text).map(|it| self.colour_by = Some(it)),
            "colours" => text.parse().map(|it| self.colours = it),
            "caption" => Self::parse_caption(text).map(|it| self.caption = Some(it)),
            _ => Err("a picture has no such setting".into()),
        };
        outcome.map_err(|why| format!("invalid {name}: {why}"))
    }
}

//! A scene as a `tikzpicture`, to be included in a document.

use super::geometry::Point;
use super::scene::{Colour, INK, Mark, Scene};
use super::text::{Role, Text, greek};
use crate::draw::escaped_for_latex;

/// The points in a pixel, at which `\scriptsize` is as large as the text of the other formats.
const UNIT: f64 = 0.6;
/// The text of an `article`, in points, less a little.
const PAGE: [f64; 2] = [340.0, 530.0];

fn point([x, y]: Point) -> String {
    format!("({x:.2},{y:.2})")
}

/// In short lines, since TeX reads a line at a time.
fn path(points: &[Point]) -> String {
    let line = |points: &[Point]| points.iter().copied().map(point).collect::<Vec<_>>().join("--");
    points.chunks(6).map(line).collect::<Vec<_>>().join("--\n")
}

/// For mathematics, if there is a command for it.
fn command(c: char) -> Option<String> {
    let name = match c {
        '−' => return Some("-".into()),
        '²' => return Some("{}^2".into()),
        '³' => return Some("{}^3".into()),
        '×' => "times",
        '±' => "pm",
        '≈' => "approx",
        '≤' => "leq",
        '≥' => "geq",
        '≠' => "neq",
        '∞' => "infty",
        _ => greek().find(|(letter, _)| letter.starts_with(c))?.1,
    };
    Some(format!("\\{name} "))
}

fn words(text: &str) -> String {
    let one = |c: char| match (c, command(c)) {
        (_, Some(command)) => format!("\\ensuremath{{{command}}}"),
        // LaTeX reads these as they are, in its default fonts.
        ('À'..='ÿ' | '–' | '—' | '‘' | '’' | '“' | '”', _) if !"ÐÞðþ".contains(c) => {
            c.into()
        }
        _ => escaped_for_latex(&c.to_string()),
    };
    text.chars().map(one).collect()
}

fn symbols(text: &str) -> String {
    let one = |c: char| match command(c) {
        Some(command) => command,
        None if c.is_ascii_alphanumeric() || " +=<>/.,:;()[]|".contains(c) => c.into(),
        None => format!("\\mbox{{{}}}", words(&c.to_string())),
    };
    text.chars().map(one).collect()
}

fn latex(text: &Text) -> String {
    let part = |(role, part): &(Role, String)| match role {
        Role::Words => words(part),
        Role::Name if part.chars().count() > 1 => format!("\\mathit{{{}}}", symbols(part)),
        Role::Name | Role::Symbols => symbols(part),
        Role::Index => format!("_{{{}}}", symbols(part)),
        Role::Exponent => format!("{{}}^{{{}}}", symbols(part)),
    };
    let run = |run: &[(Role, String)]| {
        let dollar = if run[0].0 == Role::Words { "" } else { "$" };
        format!("{dollar}{}{dollar}", String::from_iter(run.iter().map(part)))
    };
    text.0.chunk_by(|a, b| (a.0 == Role::Words) == (b.0 == Role::Words)).map(run).collect()
}

/// The colours are named once, at the top, where a reader can change them.
#[derive(Default)]
struct Colours(Vec<Colour>);

impl Colours {
    fn name(&mut self, colour: Colour) -> String {
        let position = self.0.iter().position(|&known| known == colour).unwrap_or_else(|| {
            self.0.push(colour);
            self.0.len() - 1
        });
        format!("ink{position}")
    }

    fn command(&mut self, mark: &Mark) -> String {
        match mark {
            Mark::Line { pen, points } => {
                let (look, dashes) = (pen.look(), if pen.look().dashed { ",dashed" } else { "" });
                let (colour, width) = (self.name(look.colour), UNIT * look.width);
                format!("\\draw[{colour},line width={width:.2}pt{dashes}] {};\n", path(points))
            }
            Mark::Area { colour, loops } => {
                let loops: String = loops.iter().map(|points| path(points) + "--cycle\n").collect();
                format!("\\fill[{},even odd rule] {loops};\n", self.name(*colour))
            }
            Mark::Dot { pen, at } => {
                let look = pen.look();
                let colour = self.name(look.colour);
                let verb = match look.width > 0.0 {
                    true => format!("draw[{colour},line width={:.2}pt]", UNIT * look.width),
                    false => format!("fill[{colour}]"),
                };
                format!("\\{verb} {} circle[radius={}];\n", point(*at), look.radius)
            }
            Mark::Label { at, text, anchor } => {
                let anchor = ["mid west", "mid", "mid east"][(2.0 * anchor) as usize];
                let (colour, at, text) = (self.name(INK), point(*at), latex(text));
                format!("\\node[{colour},anchor={anchor}] at {at} {{{text}}};\n")
            }
            Mark::Group { marks, .. } => marks.iter().map(|mark| self.command(mark)).collect(),
        }
    }
}

impl Scene {
    pub fn tikz(&self) -> String {
        let fit = |k: usize| if self.is_sized { 1.0 } else { PAGE[k] / (UNIT * self.size[k]) };
        let (scale, mut colours) = (fit(0).min(fit(1)).min(1.0), Colours::default());
        let commands = String::from_iter(self.marks.iter().map(|mark| colours.command(mark)));
        let define = |(k, [r, g, b]): (usize, &Colour)| {
            format!("\\definecolor{{ink{k}}}{{RGB}}{{{r},{g},{b}}}\n")
        };
        format!(
            "\\begin{{tikzpicture}}[x={UNIT}pt,y={UNIT}pt,scale={scale:.3},transform shape,\
             line join=round,line cap=round,inner sep=0pt,font=\\scriptsize]\n{}{commands}\\end{{tikzpicture}}\n",
            String::from_iter(colours.0.iter().enumerate().map(define))
        )
    }
}

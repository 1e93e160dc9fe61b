//! A scene as SVG. Each piece of an edge is a path with the class `edge` and its number in `data-edge`.

use super::geometry::Point;
use super::scene::{Colour, Group, INK, Mark, Pen, Scene};
use super::text::{BASELINE, FONT_SIZE, Role, Text};
use crate::draw::escaped;

fn hex([r, g, b]: Colour) -> String {
    format!("#{r:02x}{g:02x}{b:02x}")
}

fn spans(text: &Text) -> String {
    let mut rise = 0.0;
    let span = |(role, part): &(Role, String)| {
        let mut attributes = String::new();
        if *role == Role::Name {
            attributes += " font-style=\"italic\"";
        }
        if role.size() != FONT_SIZE {
            attributes += &format!(" font-size=\"{}\"", role.size());
        }
        if role.rise() != rise {
            attributes += &format!(" dy=\"{}\"", rise - role.rise());
            rise = role.rise();
        }
        match attributes.is_empty() {
            true => escaped(part),
            false => format!("<tspan{attributes}>{}</tspan>", escaped(part)),
        }
    };
    text.0.iter().map(span).collect()
}

impl Scene {
    pub fn svg(&self) -> String {
        let ([width, height], marks) = (self.size, self.elements(&self.marks, ""));
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             stroke-linejoin=\"round\" stroke-linecap=\"round\" font-family=\"sans-serif\" font-size=\"{FONT_SIZE}\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{marks}</svg>\n"
        )
    }

    fn path_data(&self, points: &[Point]) -> String {
        let pairs =
            points.iter().map(|&point| self.on_page(point)).map(|[x, y]| format!("{x:.2},{y:.2}"));
        format!("M{}", pairs.collect::<Vec<_>>().join(" "))
    }

    fn elements(&self, marks: &[Mark], prefix: &str) -> String {
        marks.iter().map(|mark| self.element(mark, prefix) + "\n").collect()
    }

    /// The classes in an inset have a prefix, so that a script finds each part of the curve once.
    fn element(&self, mark: &Mark, prefix: &str) -> String {
        match mark {
            Mark::Line { pen, points } => {
                let look = pen.look();
                let edge = match pen {
                    Pen::Edge(edge, _) => format!(" data-edge=\"{edge}\""),
                    _ => String::new(),
                };
                let dashes = if look.dashed { " stroke-dasharray=\"4 4\"" } else { "" };
                format!(
                    "<path class=\"{prefix}{}\"{edge} fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"{dashes} d=\"{}\"/>",
                    look.class,
                    hex(look.colour),
                    look.width,
                    self.path_data(points)
                )
            }
            Mark::Area { colour, loops } => {
                let data: String =
                    loops.iter().map(|points| self.path_data(points) + "Z").collect();
                format!(
                    "<path class=\"{prefix}positive\" fill=\"{}\" fill-rule=\"evenodd\" d=\"{data}\"/>",
                    hex(*colour)
                )
            }
            Mark::Dot { pen, at } => {
                let (look, [x, y]) = (pen.look(), self.on_page(*at));
                let paint = match look.width > 0.0 {
                    true => format!(
                        "fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"",
                        hex(look.colour),
                        look.width
                    ),
                    false => format!("fill=\"{}\"", hex(look.colour)),
                };
                format!(
                    "<circle class=\"{prefix}{}\" cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"{}\" {paint}/>",
                    look.class, look.radius
                )
            }
            Mark::Label { at, text, anchor } => {
                let ([x, y], anchor) =
                    (self.on_page(*at), ["start", "middle", "end"][(2.0 * anchor) as usize]);
                format!(
                    "<text x=\"{x:.1}\" y=\"{:.1}\" text-anchor=\"{anchor}\" fill=\"{}\">{}</text>",
                    y + BASELINE,
                    hex(INK),
                    spans(text)
                )
            }
            Mark::Group { kind, marks } => {
                let (class, prefix) = match kind {
                    Group::Inset => ("inset", "inset-"),
                    Group::Panel => ("panel", prefix),
                };
                format!("<g class=\"{class}\">\n{}</g>", self.elements(marks, prefix))
            }
        }
    }
}

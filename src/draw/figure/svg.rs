//! A scene as SVG. Each piece of an edge is a path with the class `edge` and its number in `data-edge`.

use super::scene::{FONT_SIZE, INK, Mark, Pen, Point, SHADE, Scene};
use crate::draw::escaped;

fn hex([r, g, b]: [u8; 3]) -> String {
    format!("#{r:02x}{g:02x}{b:02x}")
}

impl Scene {
    pub fn svg(&self) -> String {
        let [width, height] = self.size;
        let marks: String = self.marks.iter().map(|mark| self.element(mark) + "\n").collect();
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

    fn element(&self, mark: &Mark) -> String {
        match mark {
            Mark::Line { pen, points } => {
                let look = pen.look();
                let edge = if let Pen::Edge(edge) = pen {
                    format!(" data-edge=\"{edge}\"")
                } else {
                    String::new()
                };
                let dashes = if look.dashed { " stroke-dasharray=\"4 4\"" } else { "" };
                format!(
                    "<path class=\"{}\"{edge} fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"{dashes} d=\"{}\"/>",
                    look.class,
                    hex(look.colour),
                    look.width,
                    self.path_data(points)
                )
            }
            Mark::Area(loops) => {
                let data: String =
                    loops.iter().map(|points| self.path_data(points) + "Z").collect();
                format!(
                    "<path class=\"positive\" fill=\"{}\" fill-rule=\"evenodd\" d=\"{data}\"/>",
                    hex(SHADE)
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
                    "<circle class=\"{}\" cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"{}\" {paint}/>",
                    look.class, look.radius
                )
            }
            Mark::Label { at, text, anchor } => {
                let ([x, y], anchor) =
                    (self.on_page(*at), ["start", "middle", "end"][(2.0 * anchor) as usize]);
                format!(
                    "<text x=\"{x:.1}\" y=\"{:.1}\" text-anchor=\"{anchor}\" fill=\"{}\">{}</text>",
                    y + 0.35 * FONT_SIZE,
                    hex(INK),
                    escaped(text)
                )
            }
        }
    }
}

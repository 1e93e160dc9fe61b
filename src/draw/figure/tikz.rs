//! A scene as a `tikzpicture`, to be included in a document.

use super::scene::{INK, Mark, Point, SHADE, Scene};
use crate::draw::escaped_for_latex;

fn colour([r, g, b]: [u8; 3]) -> String {
    format!("color={{rgb,255:red,{r};green,{g};blue,{b}}}")
}

fn point([x, y]: Point) -> String {
    format!("({x:.2},{y:.2})")
}

/// In short lines, since TeX reads a line at a time.
fn path(points: &[Point]) -> String {
    let line = |points: &[Point]| points.iter().copied().map(point).collect::<Vec<_>>().join("--");
    points.chunks(6).map(line).collect::<Vec<_>>().join("--\n")
}

impl Scene {
    pub fn tikz(&self) -> String {
        // At most the width of a column of text.
        let unit = (340.0 / self.size[0].max(self.size[1])).min(0.6);
        let command = |mark: &Mark| match mark {
            Mark::Line { pen, points } => {
                let (look, dashes) = (pen.look(), if pen.look().dashed { ",dashed" } else { "" });
                format!(
                    "\\draw[{},line width={:.2}pt{dashes}] {};\n",
                    colour(look.colour),
                    0.6 * look.width,
                    path(points)
                )
            }
            Mark::Area(loops) => {
                let loops: String = loops.iter().map(|points| path(points) + "--cycle\n").collect();
                format!("\\fill[{},even odd rule] {loops};\n", colour(SHADE))
            }
            Mark::Dot { pen, at } => {
                let look = pen.look();
                let verb = if look.width > 0.0 { "draw" } else { "fill" };
                format!(
                    "\\{verb}[{}] {} circle[radius={:.2}pt];\n",
                    colour(look.colour),
                    point(*at),
                    0.6 * look.radius
                )
            }
            Mark::Label { at, text, anchor } => {
                let anchor = ["west", "center", "east"][(2.0 * anchor) as usize];
                let text = text.strip_prefix('-').map_or_else(
                    || escaped_for_latex(text),
                    |rest| format!("$-${}", escaped_for_latex(rest)),
                );
                format!("\\node[{},anchor={anchor}] at {} {{{text}}};\n", colour(INK), point(*at))
            }
        };
        format!(
            "\\begin{{tikzpicture}}[x={unit:.4}pt,y={unit:.4}pt,line join=round,line cap=round,inner sep=0pt,font=\\scriptsize]\n{}\\end{{tikzpicture}}\n",
            self.marks.iter().map(command).collect::<String>()
        )
    }
}

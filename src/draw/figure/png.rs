//! A scene as PNG.

use tiny_skia::{
    Color, FillRule, LineCap, LineJoin, Paint, PathBuilder, Pixmap, Stroke, StrokeDash, Transform,
};
use ttf_parser::OutlineBuilder;

use super::geometry::Point;
use super::scene::{INK, Mark, Scene};
use super::text::{FACE, Role, SLANT, advance, glyph};

/// Turns the outlines of glyphs into one path.
struct Typesetter<'a> {
    path: &'a mut PathBuilder,
    origin: [f32; 2],
    scale: f32,
    slant: f32,
}

impl Typesetter<'_> {
    fn place(&self, x: f32, y: f32) -> (f32, f32) {
        (self.origin[0] + self.scale * (x + self.slant * y), self.origin[1] - self.scale * y)
    }
}

impl OutlineBuilder for Typesetter<'_> {
    fn move_to(&mut self, x: f32, y: f32) {
        let (x, y) = self.place(x, y);
        self.path.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let (x, y) = self.place(x, y);
        self.path.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let ((x1, y1), (x, y)) = (self.place(x1, y1), self.place(x, y));
        self.path.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let ((x1, y1), (x2, y2), (x, y)) =
            (self.place(x1, y1), self.place(x2, y2), self.place(x, y));
        self.path.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}

fn typeset(path: &mut PathBuilder, role: Role, part: &str, origin: [f32; 2]) {
    let scale = role.size() as f32 / f32::from(FACE.units_per_em());
    let slant = if role == Role::Name { SLANT } else { 0.0 };
    let mut typesetter = Typesetter { path, origin, scale, slant };
    for c in part.chars() {
        FACE.outline_glyph(glyph(c), &mut typesetter);
        typesetter.origin[0] += (role.size() * advance(c)) as f32;
    }
}

impl Scene {
    pub fn png(&self) -> Vec<u8> {
        let zoom = (8000.0 / self.size[0].max(self.size[1])).min(2.0);
        let [width, height] = self.size.map(|side| (side * zoom).ceil() as u32);
        let mut image = Pixmap::new(width, height).expect("the sides are from 1 to 8001");
        image.fill(Color::WHITE);
        for mark in &self.marks {
            self.paint(&mut image, mark, Transform::from_scale(zoom as f32, zoom as f32));
        }
        image.encode_png().expect("writing to memory")
    }

    fn paint(&self, image: &mut Pixmap, mark: &Mark, zoom: Transform) {
        let mut path = PathBuilder::new();
        let place = |point: Point| self.on_page(point).map(|c| c as f32);
        let mut follow = |points: &[Point]| {
            for (index, [x, y]) in points.iter().copied().map(place).enumerate() {
                if index == 0 { path.move_to(x, y) } else { path.line_to(x, y) }
            }
        };
        let (colour, look, rule) = match mark {
            Mark::Line { pen, points } => {
                follow(points);
                (pen.look().colour, Some(pen.look()), FillRule::Winding)
            }
            Mark::Area { colour, loops } => {
                loops.iter().for_each(|points| follow(points));
                (*colour, None, FillRule::EvenOdd)
            }
            Mark::Dot { pen, at } => {
                path.push_circle(place(*at)[0], place(*at)[1], pen.look().radius as f32);
                (pen.look().colour, Some(pen.look()), FillRule::Winding)
            }
            Mark::Label { at, text, anchor } => {
                for (role, part, start) in text.runs(*at, *anchor) {
                    typeset(&mut path, role, part, place(start));
                }
                (INK, None, FillRule::Winding)
            }
            Mark::Group { marks, .. } => {
                return marks.iter().for_each(|mark| self.paint(image, mark, zoom));
            }
        };
        let Some(path) = path.finish() else { return };
        let mut paint = Paint::default();
        paint.set_color_rgba8(colour[0], colour[1], colour[2], 0xff);
        match look.filter(|look| look.width > 0.0) {
            Some(look) => {
                let dash = StrokeDash::new(vec![4.0, 4.0], 0.0).filter(|_| look.dashed);
                let stroke = Stroke {
                    width: look.width as f32,
                    line_cap: LineCap::Round,
                    line_join: LineJoin::Round,
                    dash,
                    ..Stroke::default()
                };
                image.stroke_path(&path, &paint, &stroke, zoom, None);
            }
            None => image.fill_path(&path, &paint, rule, zoom, None),
        }
    }
}

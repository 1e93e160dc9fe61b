//! A scene as a PDF of one page. Its text is text, in an embedded subset of the font.

use std::collections::BTreeMap;

use pdf_writer::types::{
    CidFontType, FontFlags, LineCapStyle, LineJoinStyle, SystemInfo, UnicodeCmap,
};
use pdf_writer::{Content, Name, Pdf, Rect, Ref, Str};
use subsetter::GlyphRemapper;

use super::geometry::{Point, sum};
use super::scene::{Colour, INK, Look, Mark, Scene};
use super::text::{FACE, FONT, Role, SLANT, advance, glyph};

/// The points in a pixel, as in CSS, so that the page is as large as the SVG.
const UNIT: f32 = 0.75;
/// The length of the tangents of a cubic that is closest to a quarter of the unit circle.
const KAPPA: f64 = 0.5523;
const FONT_KEY: Name = Name(b"F");
/// Six capitals mark a subset.
const FONT_NAME: Name = Name(b"HARNAC+Ubuntu-Light");

struct Page {
    content: Content,
    glyphs: GlyphRemapper,
    /// What each glyph of the subset stands for.
    characters: BTreeMap<u16, char>,
}

/// More digits would only lengthen the file.
fn short(point: Point) -> [f32; 2] {
    point.map(|c| ((100.0 * c).round() / 100.0) as f32)
}

fn channels(colour: Colour) -> [f32; 3] {
    colour.map(|c| (f32::from(c) / 0.255).round() / 1000.0)
}

impl Page {
    fn follow(&mut self, points: &[Point]) {
        for (index, [x, y]) in points.iter().copied().map(short).enumerate() {
            if index == 0 {
                self.content.move_to(x, y)
            } else {
                self.content.line_to(x, y)
            };
        }
    }

    fn circle(&mut self, centre: Point, radius: f64) {
        self.follow(&[sum(centre, [radius, 0.0])]);
        for [u, v] in [[radius, 0.0], [0.0, radius], [-radius, 0.0], [0.0, -radius]] {
            let [a, b, c] = [[1.0, KAPPA], [KAPPA, 1.0], [0.0, 1.0]]
                .map(|[s, t]| short(sum(centre, [s * u - t * v, s * v + t * u])));
            self.content.cubic_to(a[0], a[1], b[0], b[1], c[0], c[1]);
        }
    }

    fn take_colour(&mut self, colour: Colour) {
        let [r, g, b] = channels(colour);
        self.content.set_fill_rgb(r, g, b);
    }

    fn take_pen(&mut self, look: &Look) {
        let [r, g, b] = channels(look.colour);
        self.content.set_stroke_rgb(r, g, b).set_line_width(look.width as f32);
        self.content.set_dash_pattern(look.dashed.then_some(4.0), 0.0);
    }

    fn write(&mut self, role: Role, part: &str, start: Point) {
        let mut codes = Vec::new();
        for c in part.chars() {
            let code = self.glyphs.remap(glyph(c).0);
            self.characters.insert(code, if code == 0 { char::REPLACEMENT_CHARACTER } else { c });
            codes.extend(code.to_be_bytes());
        }
        let ([x, y], slant) = (short(start), if role == Role::Name { SLANT } else { 0.0 });
        self.content.begin_text().set_font(FONT_KEY, role.size() as f32);
        self.content.set_text_matrix([1.0, 0.0, slant, 1.0, x, y]).show(Str(&codes)).end_text();
    }

    fn paint(&mut self, mark: &Mark) {
        match mark {
            Mark::Line { pen, points } => {
                self.take_pen(&pen.look());
                self.follow(points);
                self.content.stroke();
            }
            Mark::Area { colour, loops } => {
                self.take_colour(*colour);
                loops.iter().for_each(|points| self.follow(points));
                self.content.fill_even_odd();
            }
            Mark::Dot { pen, at } if pen.look().width > 0.0 => {
                self.take_pen(&pen.look());
                self.circle(*at, pen.look().radius);
                self.content.close_and_stroke();
            }
            Mark::Dot { pen, at } => {
                self.take_colour(pen.look().colour);
                self.circle(*at, pen.look().radius);
                self.content.fill_nonzero();
            }
            Mark::Label { at, text, anchor } => {
                self.take_colour(INK);
                for (role, part, start) in text.runs(*at, *anchor) {
                    self.write(role, part, start);
                }
            }
            Mark::Group { marks, .. } => marks.iter().for_each(|mark| self.paint(mark)),
        }
    }

    /// It takes five objects.
    fn embed_font(&self, pdf: &mut Pdf, font: Ref) {
        let [glyphs, descriptor, file, meanings] = [1, 2, 3, 4].map(|k| Ref::new(font.get() + k));
        let system =
            SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };
        pdf.type0_font(font)
            .base_font(FONT_NAME)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(meanings);
        let mut cmap = UnicodeCmap::new(Name(b"Custom"), system);
        {
            let mut font = pdf.cid_font(glyphs);
            font.subtype(CidFontType::Type2).base_font(FONT_NAME).system_info(system);
            font.font_descriptor(descriptor).cid_to_gid_map_predefined(Name(b"Identity"));
            let mut widths = font.widths();
            for (&code, &c) in &self.characters {
                widths.same(code, code, (1000.0 * advance(c)) as f32);
                cmap.pair(code, c);
            }
        }
        let unit = |length: i16| 1000.0 * f32::from(length) / f32::from(FACE.units_per_em());
        let all = FACE.global_bounding_box();
        pdf.font_descriptor(descriptor)
            .name(FONT_NAME)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(unit(all.x_min), unit(all.y_min), unit(all.x_max), unit(all.y_max)))
            .italic_angle(0.0)
            .ascent(unit(FACE.ascender()))
            .descent(unit(FACE.descender()))
            .cap_height(unit(FACE.capital_height().unwrap_or(FACE.ascender())))
            .stem_v(0.0)
            .font_file2(file);
        let subset = subsetter::subset(FONT, 0, &self.glyphs).expect("a valid font");
        pdf.stream(file, &subset).pair(Name(b"Length1"), subset.len() as i32);
        pdf.stream(meanings, &cmap.finish());
    }
}

impl Scene {
    pub fn pdf(&self) -> Vec<u8> {
        let [catalog, tree, sheet, stream, font] = [1, 2, 3, 4, 5].map(Ref::new);
        let [width, height] = self.size.map(|side| UNIT * side as f32);
        let [x, y] = self.on_page([0.0; 2]).map(|c| UNIT * c as f32);
        let mut content = Content::new();
        content.transform([UNIT, 0.0, 0.0, UNIT, x, height - y]);
        content.set_line_cap(LineCapStyle::RoundCap).set_line_join(LineJoinStyle::RoundJoin);
        let mut page = Page { content, glyphs: GlyphRemapper::new(), characters: BTreeMap::new() };
        self.marks.iter().for_each(|mark| page.paint(mark));

        let mut pdf = Pdf::new();
        // Older releases of pdflatex warn when they include a later version.
        pdf.set_version(1, 4);
        pdf.catalog(catalog).pages(tree);
        pdf.pages(tree).kids([sheet]).count(1);
        pdf.page(sheet)
            .parent(tree)
            .media_box(Rect::new(0.0, 0.0, width, height))
            .contents(stream)
            .resources()
            .fonts()
            .pair(FONT_KEY, font);
        page.embed_font(&mut pdf, font);
        pdf.stream(stream, &page.content.finish());
        pdf.finish()
    }
}

//! A scene as a web page that needs no other file.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};

use super::camera::View;
use super::light::{self, AMBIENT, INK, LAMPS, OPACITY};
use super::scene::{Scene, Sheet};
use super::triangles::Triangles;
use super::tubes::{CURVE, DOT};
use super::vector::{Point, distance};
use crate::draw::escaped;
use crate::watch;

/// The bytes of a page, which a notebook stores whole. It grows with the square of a higher resolution.
const BUDGET: f64 = 1.4e6;
const USUAL_RESOLUTION: f64 = 48.0;

/// Local coordinates in 16 bits, which is a hundredth of a pixel.
fn packed(points: impl Iterator<Item = Point>) -> String {
    let bytes = points.flatten().flat_map(|c| ((c * 32767.0).round() as i16).to_le_bytes());
    STANDARD.encode(Vec::from_iter(bytes))
}

/// Both ends of each chord, without the points that are too close to matter.
fn chords(paths: Vec<Vec<Point>>) -> String {
    packed(paths.into_iter().flat_map(|mut path| {
        let last = path[path.len() - 1];
        path.dedup_by(|a, b| distance(*a, *b) < 0.01);
        path.extend((distance(last, path[path.len() - 1]) > 0.002).then_some(last));
        Vec::from_iter(path.windows(2).flatten().copied())
    }))
}

impl Scene<'_> {
    fn packed_sheet(&self, sheet: &Sheet, resolution: usize) -> Value {
        let Triangles { vertices, faces } = Triangles::of_sheet(sheet, &self.cut, resolution);
        let normals =
            vertices.iter().flat_map(|v| v.normal).map(|c| (c * 127.0).round() as i8 as u8);
        let width = if vertices.len() < 0xffff { 2 } else { 4 };
        let corners =
            faces.iter().flatten().flat_map(|&v| (v as u32).to_le_bytes().into_iter().take(width));
        json!({
            "vertices": packed(vertices.iter().map(|vertex| vertex.at)),
            "normals": STANDARD.encode(Vec::from_iter(normals)),
            "triangles": STANDARD.encode(Vec::from_iter(corners)),
            "width": width,
            "colours": light::paint(sheet.paint),
            "opacity": if sheet.faint { 1.5 * OPACITY } else { 1.0 },
        })
    }

    /// `summary` is plain text for the side of the page. `wires` are polylines that the reader can switch on.
    pub fn page(
        &self,
        view: &View,
        resolution: usize,
        summary: &str,
        wires: &[Vec<Point>],
    ) -> String {
        let mut data = json!({
            "curves": chords(self.cut.clip(&self.curves)),
            "wires": chords(self.cut.clip(wires)),
            "dots": packed(self.local_dots().into_iter()),
            "radii": [CURVE, DOT],
            "ink": INK,
            "lamps": LAMPS,
            "ambient": AMBIENT,
            "eye": view.eye(),
        });
        let budget = BUDGET * (resolution as f64 / USUAL_RESOLUTION).max(1.0).powi(2);
        let summary = escaped(&format!("{}\n\nShown in {}.", summary.trim_end(), self.cut));
        let mut steps = resolution;
        loop {
            let sheets = watch::map(&self.sheets, 1 << 24, |sheet| self.packed_sheet(sheet, steps));
            data["sheets"] = sheets.into();
            let data = data.to_string();
            if data.len() as f64 <= budget || steps <= 8 {
                let page = include_str!("page.html").replacen("@SCENE@", &data, 1);
                return page.replacen("@SUMMARY@", &summary, 1);
            }
            // A little less than the area suggests, so that one more try is usually enough.
            steps = (0.92 * steps as f64 * (budget / data.len() as f64).sqrt()) as usize;
        }
    }
}

//! A mesh as a web page that needs no other file.

use std::collections::HashMap;

use serde_json::json;

use super::Mesh;
use crate::draw::escaped;

impl Mesh {
    /// The largest ball round the singular points that misses the cut, if it holds them well. The cut
    /// itself follows the projection, and so may look skew.
    fn trim(&self) -> Option<([f64; 3], f64)> {
        let mut uses = HashMap::new();
        for &[a, b, c] in &self.triangles {
            [[a, b], [b, c], [c, a]]
                .into_iter()
                .for_each(|[a, b]| *uses.entry([a.min(b), a.max(b)]).or_insert(0) += 1);
        }
        let points = || self.singular_points.iter().map(|&v| self.vertices[v]);
        let centre = [0, 1, 2]
            .map(|k| points().map(|point| point[k]).sum::<f64>() / points().count() as f64);
        let away = |v: [f64; 3]| (v[0] - centre[0]).hypot(v[1] - centre[1]).hypot(v[2] - centre[2]);
        let cut = uses.into_iter().filter(|(_, count)| *count == 1).flat_map(|(side, _)| side);
        let radius = cut.map(|v| away(self.vertices[v])).reduce(f64::min)?;
        (2.0 * points().map(away).reduce(f64::max)? < radius).then_some((centre, radius))
    }

    /// `summary` is shown beside the surface.
    pub fn page(&self, summary: &str, is_connected: bool) -> String {
        // The sheets fill the picture, unless they are a small part of the whole. Bare curves may leave it.
        let ball = |vertices: Vec<[f64; 3]>| {
            let extreme = |pick: fn(f64, f64) -> f64, k: usize| {
                vertices.iter().map(|v| v[k]).reduce(pick).unwrap_or(0.0)
            };
            let centre = [0, 1, 2].map(|k| (extreme(f64::min, k) + extreme(f64::max, k)) / 2.0);
            let radii = vertices
                .iter()
                .map(|v| (v[0] - centre[0]).hypot(v[1] - centre[1]).hypot(v[2] - centre[2]));
            (centre, radii.fold(f64::MIN_POSITIVE, f64::max))
        };
        let solid = self.triangles.iter().flatten().chain(&self.singular_points);
        let (part, whole) =
            (ball(solid.map(|&v| self.vertices[v]).collect()), ball(self.vertices.clone()));
        let (centre, radius) =
            if 8.0 * part.1 > whole.1 { (part.0, whole.1.min(1.3 * part.1)) } else { whole };
        let centred = |vertex: &[f64; 3]| [0, 1, 2].map(|k| vertex[k] - centre[k]);
        let short = |c: f64| (c * 1e5).round() / 1e5;
        let lines = |kind: bool| {
            let curves = self.curves.iter().filter(|(singular, _)| *singular == kind);
            curves.flat_map(|(_, curve)| curve.windows(2).flatten()).collect::<Vec<_>>()
        };
        let data = json!({
                   "vertices": self.vertices.iter().flat_map(centred).map(|c| short(c / radius)).collect::<Vec<_>>(),
                   "normals": self.normals.iter().flatten().map(|&c| short(c)).collect::<Vec<_>>(),
                   "triangles": self.triangles.as_flattened(),
                   "wireframe": lines(false),
                   "singular": lines(true),
                   "points": self.singular_points,
        "trim": self.trim().filter(|_| is_connected).map(|(at, reach)| (centred(&at).map(|c| c / radius), reach / radius)),
               });
        include_str!("page.html").replacen("@MESH@", &data.to_string(), 1).replacen(
            "@SUMMARY@",
            &escaped(summary),
            1,
        )
    }
}

//! The files that show a certified surface or set.

use tiny_skia::Pixmap;

use super::{Ball, View, set, surface};
use crate::{Certificate, Claim, Error};

pub const STL: &str =
    "STL holds only triangles, so curves and points off the sheets are left out; OBJ keeps them";

pub struct Style {
    /// Without one, pictures get the automatic ball, and the meshes of a surface the certified topology.
    pub cut: Option<Ball>,
    /// By default it is chosen for what is shown.
    pub view: Option<View>,
    /// About the number of steps across a mesh.
    pub resolution: usize,
    /// Across a PNG.
    pub pixels: u32,
}

pub struct Drawn {
    pub files: Vec<Vec<u8>>,
    /// Sentences about what the files leave out.
    pub notes: Vec<String>,
}

pub fn is_mesh(ending: &str) -> bool {
    ["obj", "ply", "stl"].contains(&ending)
}

/// The contents of files with these endings: `png`, `html` or `htm`, `obj`, `ply` or `stl`. A page
/// shows the summary.
pub fn files(
    certificate: &Certificate,
    endings: &[String],
    style: &Style,
    summary: &str,
) -> Result<Drawn, Error> {
    let certificate = &*certificate.without_radicals();
    match &certificate.result {
        Claim::Set(claim) => set::files(certificate, claim, endings, style, summary),
        _ => surface::files(certificate, endings, style, summary),
    }
}

/// A square picture in the automatic ball.
pub fn picture(certificate: &Certificate, pixels: u32) -> Result<Pixmap, Error> {
    let certificate = &*certificate.without_radicals();
    match &certificate.result {
        Claim::Set(claim) => set::picture(certificate, claim, pixels),
        _ => surface::picture(certificate, pixels),
    }
}

//! The flags for pictures and meshes of surfaces.

use std::path::{Path, PathBuf};

use clap::Args;

use super::files::ending;
use super::pictures::{Drawings, with_endings};
use crate::Certificate;
use crate::cli::note;
use crate::draw::mesh::Mesh;
use crate::front::{Failure, text};

#[derive(Args)]
#[command(next_help_heading = "Pictures")]
pub struct SurfacePictures {
    /// Write a triangulation as .obj, .ply or .stl; repeatable
    #[arg(long, value_name = "FILE", conflicts_with = "no_check")]
    mesh: Vec<PathBuf>,
    /// Write an .html page on which the surface can be turned
    #[arg(long, value_name = "FILE", conflicts_with = "no_check")]
    plot: Option<PathBuf>,
    /// About so many steps across the surface
    #[arg(long, value_name = "N", default_value_t = 48, value_parser = clap::value_parser!(u16).range(1..=1000))]
    resolution: u16,
}

impl Drawings for SurfacePictures {
    fn paths(&self) -> Result<Vec<&Path>, Failure> {
        Ok([
            with_endings(&self.mesh, &["obj", "ply", "stl"])?,
            with_endings(self.plot.as_slice(), &["html", "htm"])?,
        ]
        .concat())
    }

    fn draw(&self, certificate: &Certificate) -> Result<Vec<Vec<u8>>, Failure> {
        let mesh = Mesh::new(certificate, self.resolution.into())?;
        if mesh.has_bare_parts() && self.mesh.iter().any(|path| ending(path) == "stl") {
            note(
                "STL holds only triangles, so curves and points off the sheets are left out; OBJ keeps them.",
            );
        }
        let summary = text::result(certificate, true);
        let contents = |path: &PathBuf| mesh.file(&ending(path), certificate, &summary);
        Ok(self.mesh.iter().chain(&self.plot).map(contents).collect())
    }
}

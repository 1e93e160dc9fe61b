//! The flags for pictures and meshes, and the files that they ask for.

use std::path::{Path, PathBuf};

use clap::Args;

use super::files::{ending, shown};
use crate::Certificate;
use crate::cli::note;
use crate::draw::figure::{self, Style, Window};
use crate::draw::mesh::Mesh;
use crate::front::Failure;
use crate::front::text;

/// Files that are made from a verified certificate.
pub trait Drawings: Sync {
    /// It fails before the work does, if the flags ask for what cannot be made.
    fn paths(&self) -> Result<Vec<&Path>, Failure>;
    /// The contents, in the order of the paths.
    fn draw(&self, certificate: &Certificate) -> Result<Vec<Vec<u8>>, Failure>;
}

impl Drawings for () {
    fn paths(&self) -> Result<Vec<&Path>, Failure> {
        Ok(Vec::new())
    }

    fn draw(&self, _: &Certificate) -> Result<Vec<Vec<u8>>, Failure> {
        Ok(Vec::new())
    }
}

fn with_endings<'a>(paths: &'a [PathBuf], endings: &[&str]) -> Result<Vec<&'a Path>, Failure> {
    match paths.iter().find(|path| !endings.contains(&ending(path).as_str())) {
        Some(path) => {
            Err(Failure::input(format!("{} must end in .{}", shown(path), endings.join(" or ."))))
        }
        None => Ok(paths.iter().map(PathBuf::as_path).collect()),
    }
}

#[derive(Args)]
#[command(next_help_heading = "Pictures")]
pub struct CurvePictures {
    /// Draw it into a .svg, .png, .tex or .tikz file; repeatable
    #[arg(long, value_name = "FILE", conflicts_with = "no_check")]
    plot: Vec<PathBuf>,
    /// Show this rectangle
    #[arg(long, value_name = "XMIN,XMAX,YMIN,YMAX", allow_hyphen_values = true, requires = "plot")]
    window: Option<Window>,
    /// Draw the topology with every feature at a visible size
    #[arg(long, requires = "plot", conflicts_with_all = ["window", "to_scale"])]
    schematic: bool,
    /// Draw to scale, even if that hides most of the curve
    #[arg(long, requires = "plot")]
    to_scale: bool,
    /// Overlay the cell decomposition
    #[arg(long, requires = "plot")]
    cells: bool,
    /// Shade the regions where the polynomial is positive
    #[arg(long, requires = "plot")]
    shade: bool,
}

impl Drawings for CurvePictures {
    fn paths(&self) -> Result<Vec<&Path>, Failure> {
        with_endings(&self.plot, &["svg", "png", "tex", "tikz"])
    }

    fn draw(&self, certificate: &Certificate) -> Result<Vec<Vec<u8>>, Failure> {
        let &Self { window, cells, shade, .. } = self;
        let schematic = (self.schematic || self.to_scale).then_some(self.schematic);
        let scene = figure::plot(certificate, &Style { window, schematic, cells, shade })?;
        Ok(self.plot.iter().map(|path| scene.file(&ending(path))).collect())
    }
}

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

//! The flags for pictures and meshes of surfaces.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};

use super::files::ending;
use super::pictures::{Drawings, with_endings};
use crate::Certificate;
use crate::cli::note;
use crate::draw::space::{self, Ball, Cut, Drawn, Style, View};
use crate::front::{Failure, text};

#[derive(Args)]
#[command(next_help_heading = "Pictures", group = ArgGroup::new("drawing").multiple(true))]
pub struct SurfacePictures {
    /// Write a triangulation as .obj, .ply or .stl; repeatable
    #[arg(long, value_name = "FILE", conflicts_with = "no_check", group = "drawing")]
    mesh: Vec<PathBuf>,
    /// Write a shaded .png, or an .html page on which the surface can be turned; repeatable
    #[arg(long, value_name = "FILE", conflicts_with = "no_check", group = "drawing")]
    plot: Vec<PathBuf>,
    /// Cut the surface by this ball; pictures have the automatic one by default
    #[arg(long, value_name = "auto|R|X,Y,Z,R", allow_hyphen_values = true, requires = "drawing")]
    ball: Option<Ball>,
    /// Cut the surface by this box
    #[arg(long = "box", value_name = "X0,X1,Y0,Y1,Z0,Z1", value_parser = Cut::parse_box)]
    #[arg(allow_hyphen_values = true, requires = "drawing", conflicts_with = "ball")]
    cuboid: Option<Cut>,
    /// Look from this direction; by default it is chosen for the surface
    #[arg(long, value_name = "X,Y,Z", allow_hyphen_values = true, requires = "plot")]
    view: Option<View>,
    /// The width and the height of a PNG
    #[arg(long, value_name = "PIXELS", default_value_t = 800, requires = "plot")]
    #[arg(value_parser = clap::value_parser!(u32).range(16..=4096))]
    size: u32,
    /// About so many steps across a mesh or a page
    #[arg(long, value_name = "N", default_value_t = 48, value_parser = clap::value_parser!(u16).range(1..=1000))]
    resolution: u16,
}

impl Drawings for SurfacePictures {
    fn paths(&self) -> Result<Vec<&Path>, Failure> {
        Ok([
            with_endings(&self.mesh, &["obj", "ply", "stl"])?,
            with_endings(&self.plot, &["png", "html", "htm"])?,
        ]
        .concat())
    }

    fn draw(&self, certificate: &Certificate) -> Result<Vec<Vec<u8>>, Failure> {
        let style = Style {
            cut: self.cuboid.map(Ball::Given).or(self.ball),
            view: self.view,
            resolution: self.resolution.into(),
            pixels: self.size,
        };
        let endings = Vec::from_iter(self.mesh.iter().chain(&self.plot).map(|path| ending(path)));
        let Drawn { files, notes } =
            space::files(certificate, &endings, &style, &text::result(certificate, true))?;
        notes.iter().for_each(|text| note(&format!("harnack: note: {text}")));
        Ok(files)
    }
}

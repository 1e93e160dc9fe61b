//! The flags for pictures and meshes in space.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};

use super::files::ending;
use super::pictures::{Drawings, first_given, with_endings};
use crate::cli::note;
use crate::draw::space::{self, Ball, Cut, Drawn, Style, View};
use crate::front::{Failure, Question, text};
use crate::{Certificate, Options};

pub const PIXELS: u32 = 800;
const RESOLUTION: u16 = 48;

#[derive(Args)]
#[command(next_help_heading = "Pictures")]
pub struct SurfacePictures {
    /// Write a shaded .png, or an .html page on which the surface can be turned; repeatable
    #[arg(long, value_name = "FILE", conflicts_with = "no_check")]
    plot: Vec<PathBuf>,
    /// The width and the height of a PNG
    #[arg(long, value_name = "PIXELS", default_value_t = PIXELS, requires = "plot")]
    #[arg(value_parser = clap::value_parser!(u32).range(16..=4096))]
    size: u32,
    #[command(flatten)]
    space: SpaceFlags,
}

/// What surfaces and sets share. The command must also have `--plot`.
#[derive(Args)]
#[command(group = ArgGroup::new("drawing").args(["mesh", "plot"]).multiple(true))]
pub struct SpaceFlags {
    /// Write a triangulation as .obj, .ply or .stl; repeatable
    #[arg(long, value_name = "FILE", conflicts_with = "no_check")]
    mesh: Vec<PathBuf>,
    /// Cut it by this ball; pictures have the automatic one by default
    #[arg(long, value_name = "auto|R|X,Y,Z,R", allow_hyphen_values = true, requires = "drawing")]
    ball: Option<Ball>,
    /// Cut it by this box
    #[arg(long = "box", value_name = "X0,X1,Y0,Y1,Z0,Z1", value_parser = Cut::parse_box)]
    #[arg(allow_hyphen_values = true, requires = "drawing", conflicts_with = "ball")]
    cuboid: Option<Cut>,
    /// Look from this direction; by default one is chosen
    #[arg(long, value_name = "X,Y,Z", allow_hyphen_values = true, requires = "plot")]
    view: Option<View>,
    /// About so many steps across a mesh or a page [default: 48]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1000))]
    resolution: Option<u16>,
}

impl SpaceFlags {
    /// The name of one that was given.
    pub fn given(&self) -> Option<&'static str> {
        first_given([
            ("mesh", !self.mesh.is_empty()),
            ("ball", self.ball.is_some()),
            ("box", self.cuboid.is_some()),
            ("view", self.view.is_some()),
            ("resolution", self.resolution.is_some()),
        ])
    }

    pub fn paths<'a>(
        &'a self,
        plot: &'a [PathBuf],
        options: &Options,
    ) -> Result<Vec<&'a Path>, Failure> {
        let meshes = with_endings(&self.mesh, &["obj", "ply", "stl"])?;
        let paths = [meshes, with_endings(plot, &["png", "html", "htm"])?].concat();
        if options.digits < 6 && !paths.is_empty() {
            return Err(Failure::input(
                "a mesh takes its singular points from the result, and so needs --digits 6 or more",
            ));
        }
        Ok(paths)
    }

    pub fn draw(
        &self,
        certificate: &Certificate,
        plot: &[PathBuf],
        pixels: u32,
    ) -> Result<Vec<Vec<u8>>, Failure> {
        let style = Style {
            cut: self.cuboid.map(Ball::Given).or(self.ball),
            view: self.view,
            resolution: self.resolution.unwrap_or(RESOLUTION).into(),
            pixels,
        };
        let endings = Vec::from_iter(self.mesh.iter().chain(plot).map(|path| ending(path)));
        let Drawn { files, notes } =
            space::files(certificate, &endings, &style, &text::result(certificate, true))?;
        notes.iter().for_each(|text| note(&format!("harnack: note: {text}")));
        Ok(files)
    }
}

impl Drawings for SurfacePictures {
    fn paths(&self, _: &Question, options: &Options) -> Result<Vec<&Path>, Failure> {
        self.space.paths(&self.plot, options)
    }

    fn draw(&self, certificate: &Certificate) -> Result<Vec<Vec<u8>>, Failure> {
        self.space.draw(certificate, &self.plot, self.size)
    }
}

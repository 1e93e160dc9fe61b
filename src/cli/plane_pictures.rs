//! The flags for pictures of curves and sets in the plane.

use std::path::{Path, PathBuf};

use clap::Args;

use super::files::ending;
use super::pictures::{Drawings, with_endings};
use crate::Certificate;
use crate::draw::figure::{self, Style, Window};
use crate::front::Failure;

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

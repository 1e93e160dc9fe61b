//! The flags for pictures of curves and sets in the plane.

use std::path::{Path, PathBuf};

use clap::Args;

use super::files::ending;
use super::pictures::{Drawings, first_given, with_endings};
use crate::draw::figure::{self, Axes, Colouring, Labels, Palette, Style, Window};
use crate::front::{Failure, Question};
use crate::{Certificate, Options};

#[derive(Args)]
#[command(next_help_heading = "Pictures")]
pub struct CurvePictures {
    /// Draw it into a .svg, .png, .pdf, .tex or .tikz file; repeatable
    #[arg(long, value_name = "FILE", conflicts_with = "no_check")]
    pub plot: Vec<PathBuf>,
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
    /// The longer side of the frame, in pixels [default: 480]
    #[arg(long, value_name = "PIXELS", requires = "plot", allow_negative_numbers = true, value_parser = Style::parse_size)]
    pub size: Option<u16>,
    /// Magnify at most so many places that are too small to see [default: 6]
    #[arg(long, value_name = "N", requires = "plot", allow_negative_numbers = true, value_parser = Style::parse_insets)]
    insets: Option<u16>,
    /// How to draw the axes [default: frame]
    #[arg(long, value_name = "KIND", requires = "plot")]
    axes: Option<Axes>,
    /// What to label [default: named]
    #[arg(long, value_name = "WHICH", requires = "plot")]
    labels: Option<Labels>,
    /// What the colours tell apart
    #[arg(long, alias = "color-by", value_name = "WHAT", requires = "plot")]
    colour_by: Option<Colouring>,
    /// The colours to use in turn, such as black or blue,#e08214
    #[arg(long, alias = "colors", value_name = "LIST", requires = "plot")]
    colours: Option<Palette>,
    /// Write this under the picture in place of the notes; '' writes nothing
    #[arg(long, value_name = "TEXT", requires = "plot", value_parser = Style::parse_caption)]
    caption: Option<String>,
}

impl CurvePictures {
    /// The name of one that was given, and has no meaning in space.
    pub fn plane_flag(&self) -> Option<&'static str> {
        first_given([
            ("window", self.window.is_some()),
            ("schematic", self.schematic),
            ("to-scale", self.to_scale),
            ("cells", self.cells),
            ("shade", self.shade),
            ("insets", self.insets.is_some()),
            ("axes", self.axes.is_some()),
            ("labels", self.labels.is_some()),
            ("colour-by", self.colour_by.is_some()),
            ("colours", self.colours.is_some()),
            ("caption", self.caption.is_some()),
        ])
    }

    pub fn style(&self) -> Style {
        let &Self { window, cells, shade, size, insets, colour_by, .. } = self;
        Style {
            window,
            schematic: (self.schematic || self.to_scale).then_some(self.schematic),
            cells,
            shade,
            size,
            insets,
            axes: self.axes.unwrap_or_default(),
            labels: self.labels.unwrap_or_default(),
            colour_by,
            colours: self.colours.clone().unwrap_or_default(),
            caption: self.caption.clone(),
        }
    }
}

impl Drawings for CurvePictures {
    fn paths(&self, _: &Question, _: &Options) -> Result<Vec<&Path>, Failure> {
        with_endings(&self.plot, &["svg", "png", "pdf", "tex", "tikz"])
    }

    fn draw(&self, certificate: &Certificate) -> Result<Vec<Vec<u8>>, Failure> {
        let scene = figure::plot(certificate, &self.style())?;
        Ok(self.plot.iter().map(|path| scene.file(&ending(path))).collect())
    }
}

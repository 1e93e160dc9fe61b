//! The flags for pictures of a set, which may lie in the plane or in space.

use std::path::Path;

use clap::Args;

use super::pictures::Drawings;
use super::plane_pictures::CurvePictures;
use super::space_pictures::{PIXELS, SpaceFlags};
use crate::front::{Failure, Question};
use crate::{Certificate, Options};

const PLOT: &str = "Draw it into a .svg, .png, .pdf, .tex or .tikz file, or in space a .png or .html file; repeatable";
const SIZE: &str = "The longer side of the frame, in pixels [default: 480, and in space 800]";

#[derive(Args)]
#[command(
    mut_arg("plot", |arg| arg.help(PLOT)),
    mut_arg("size", |arg| arg.help(SIZE)),
    mut_arg("shade", |arg| arg.hide(true))
)]
pub struct SetPictures {
    #[command(flatten)]
    plane: CurvePictures,
    #[command(flatten, next_help_heading = "Pictures in space")]
    space: SpaceFlags,
}

impl Drawings for SetPictures {
    fn paths(&self, question: &Question, options: &Options) -> Result<Vec<&Path>, Failure> {
        let Question::Formula(formula) = question else { unreachable!("a set has a formula") };
        let formula = formula.in_space(options.variables.as_deref())?;
        let (is_plane, names) = (formula.variables().len() == 2, formula.variables().join(", "));
        match (is_plane, self.space.given(), self.plane.plane_flag()) {
            (true, Some(flag), _) => Err(Failure::input(format!(
                "--{flag} is for sets in space, but this one lies in the plane ({names}); --vars can name a third coordinate"
            ))),
            (false, _, Some(flag)) => Err(Failure::input(format!(
                "--{flag} is for sets in the plane, but this one lies in space ({names})"
            ))),
            (true, ..) => self.plane.paths(question, options),
            (false, ..) => self.space.paths(&self.plane.plot, options),
        }
    }

    fn draw(&self, certificate: &Certificate) -> Result<Vec<Vec<u8>>, Failure> {
        match certificate.variables.len() {
            2 => self.plane.draw(certificate),
            _ => self.space.draw(
                certificate,
                &self.plane.plot,
                self.plane.size.map_or(PIXELS, u32::from),
            ),
        }
    }
}

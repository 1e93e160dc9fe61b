//! Meshes and pictures in space.

use harnack::front::space::{self, Ball, Cut, Drawn, Style};
use harnack::front::{self, Failure, text};
use pyo3::prelude::*;

use crate::explain::verified;
use crate::worker::run;

fn keyword<T>(
    name: &str,
    text: Option<String>,
    parse: fn(&str) -> Result<T, &'static str>,
) -> Result<Option<T>, Failure> {
    let value = text.as_deref().map(parse).transpose();
    value.map_err(|why| Failure::input(format!("invalid {name}: {why}")))
}

/// The file and the notes.
#[pyfunction]
#[allow(clippy::too_many_arguments, reason = "they are the keywords of the Python method")]
pub fn mesh(
    py: Python,
    certificate: Vec<u8>,
    ending: String,
    resolution: usize,
    size: u32,
    ball: Option<String>,
    cuboid: Option<String>,
    view: Option<String>,
) -> PyResult<(Vec<u8>, Vec<String>)> {
    run(py, "{}", None, move |_, watch| {
        let cuboid = keyword("box", cuboid, Cut::parse_box)?.map(Ball::Given);
        let cut = cuboid.or(keyword("ball", ball, str::parse)?);
        let view = keyword("view", view, str::parse)?;
        let (certificate, style) =
            (verified(&certificate, watch)?, Style { cut, view, resolution, pixels: size });
        let summary = text::result(&certificate, true);
        front::draw(watch, || {
            let Drawn { mut files, notes } =
                space::files(&certificate, &[ending], &style, &summary)?;
            Ok((files.remove(0), notes))
        })
    })
}

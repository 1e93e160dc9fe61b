//! Pictures in the plane.

use harnack::front::figure::{self, Style};
use harnack::front::{self, Failure};
use pyo3::prelude::*;

use crate::explain::verified;
use crate::worker::run;

#[pyfunction]
pub fn plot(
    py: Python,
    certificate: Vec<u8>,
    ending: String,
    window: Option<String>,
    schematic: Option<bool>,
    cells: bool,
    shade: bool,
) -> PyResult<Vec<u8>> {
    run(py, "{}", None, move |_, watch| {
        let window = window.as_deref().map(str::parse).transpose().map_err(Failure::input)?;
        let (certificate, style) =
            (verified(&certificate, watch)?, Style { window, schematic, cells, shade });
        front::draw(watch, || Ok(figure::plot(&certificate, &style)?.file(&ending)))
    })
}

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
    settings: Vec<(String, String)>,
    schematic: Option<bool>,
    cells: bool,
    shade: bool,
) -> PyResult<Vec<u8>> {
    run(py, "{}", None, move |_, watch| {
        let mut style = Style { schematic, cells, shade, ..Style::default() };
        settings
            .iter()
            .try_for_each(|(name, text)| style.set(name, text))
            .map_err(Failure::input)?;
        let certificate = verified(&certificate, watch)?;
        front::draw(watch, || Ok(figure::plot(&certificate, &style)?.file(&ending)))
    })
}

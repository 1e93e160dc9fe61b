//! Pictures, meshes and written proofs. Each verifies the certificate that it is given.

use harnack::front::{self, Failure, Format, Mesh, Source, Style, text};
use harnack::{Certificate, Watch};
use pyo3::prelude::*;

use crate::worker::run;

/// It comes from a result, so it was made here or has been let in before.
pub fn verified(bytes: &[u8], watch: &Watch) -> Result<Certificate, Failure> {
    Ok(harnack_check::cli::verified(bytes, true, &|| watch.is_stopped())?)
}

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
        front::draw(watch, || Ok(front::plot(&certificate, &style)?.file(&ending)))
    })
}

#[pyfunction]
pub fn mesh(
    py: Python,
    certificate: Vec<u8>,
    ending: String,
    resolution: usize,
) -> PyResult<Vec<u8>> {
    run(py, "{}", None, move |_, watch| {
        let certificate = verified(&certificate, watch)?;
        let summary = text::result(&certificate, true);
        front::draw(watch, || {
            Ok(Mesh::new(&certificate, resolution)?.file(&ending, &certificate, &summary))
        })
    })
}

#[pyfunction]
pub fn explain(
    py: Python,
    bytes: Vec<u8>,
    name: String,
    format: &str,
    full: bool,
) -> PyResult<String> {
    let format = match format {
        "markdown" => Format::Markdown,
        "latex" => Format::Latex,
        _ => Format::Text,
    };
    run(py, "{}", None, move |_, watch| {
        let (certificate, source) =
            (verified(&bytes, watch)?, Source { name: &name, bytes: &bytes });
        front::draw(watch, || Ok(front::explain(&certificate, &source, format, full)?))
    })
}

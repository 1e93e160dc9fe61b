//! Written proofs. Like a picture, each begins by verifying the certificate that it is given.

use harnack::front::{self, Failure, Format, Source};
use harnack::{Certificate, Watch};
use pyo3::prelude::*;

use crate::worker::run;

/// It comes from a result, so it was made here or has been let in before.
pub fn verified(bytes: &[u8], watch: &Watch) -> Result<Certificate, Failure> {
    Ok(harnack_check::cli::verified(bytes, true, &|| watch.is_stopped())?)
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

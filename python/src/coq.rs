//! A curve's result as a Coq theorem.

use std::path::PathBuf;

use harnack::front::{self, coq_folder};
use pyo3::prelude::*;

use crate::explain::verified;
use crate::worker::run;

/// Writes the folder, and returns the theorem's file.
#[pyfunction]
pub fn coq(
    py: Python,
    certificate: Vec<u8>,
    folder: PathBuf,
    name: Option<&str>,
    settings: &str,
) -> PyResult<PathBuf> {
    let library = coq_folder::missing(&folder)?;
    let theorem = run(py, settings, None, move |_, watch| {
        Ok(front::theorem(&verified(&certificate, watch)?, watch)?)
    })?;
    let file = folder.join(coq_folder::module(name) + ".v");
    let mut files = library.into_iter().chain([(file.clone(), theorem.as_str())]);
    files.try_for_each(|(path, text)| crate::files::write(py, path, text.as_bytes()))?;
    Ok(file)
}

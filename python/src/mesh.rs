//! Meshes and pictures in space.

use harnack::front::mesh::Mesh;
use harnack::front::{self, text};
use pyo3::prelude::*;

use crate::explain::verified;
use crate::worker::run;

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

//! Writing files as the command does.

use std::path::PathBuf;

use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

/// Without the GIL, since a pipe may be waiting for another thread.
#[pyfunction]
pub fn write(py: Python, path: PathBuf, contents: &[u8]) -> PyResult<()> {
    let Err(error) = py.detach(|| harnack::front::files::write(&path, contents)) else {
        return Ok(());
    };
    let Some(code) = error.raw_os_error() else { return Err(error.into()) };
    let text = error.to_string();
    let cause = text.split(" (os error").next().unwrap_or(&text).to_owned();
    // Python picks the subclass by the code. On Windows that is the last one, which others ignore.
    Err(PyOSError::new_err((code, cause, path.into_os_string(), code)))
}

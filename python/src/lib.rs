//! `harnack._native`: the calls behind the Python package, with texts and JSON in and out.
//!
//! `harnack/_native.pyi` has their signatures.

mod census;
mod coq;
mod errors;
mod explain;
mod files;
mod mesh;
mod plot;
mod results;
mod worker;

// The GIL keeps the lock on the idle pools free at a fork.
#[pyo3::pymodule(gil_used = true)]
mod _native {
    #[pymodule_export]
    use crate::census::{census_samples, census_table, census_tally};
    #[pymodule_export]
    use crate::coq::coq;
    #[pymodule_export]
    use crate::files::write;
    #[pymodule_export]
    use crate::results::{check, compare, solve};
    #[pymodule_export]
    use crate::worker::Cancel;
    #[pymodule_export]
    use crate::{explain::explain, mesh::mesh, plot::plot};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}

//! What the command line and the Python package share. It is not part of the stable API.

pub mod census;
mod compare;
mod failure;
pub mod files;
mod job;
mod notes;
pub mod text;

pub use compare::Comparison;
pub use failure::{Failure, Status, guarded};
pub use job::{Job, Question};
pub use notes::{formula_notes, notes};

pub use crate::coq::{folder as coq_folder, theorem};
pub use crate::draw::explain::{Format, Source, explain};
pub use crate::draw::{figure, mesh, space};
use crate::{Certificate, Error, Formula, Options, Polynomial, Reader, Watch, watch};

/// The stack for a thread that solves. Subdivision trees recurse, and clusters of roots make them deep.
pub const STACK: usize = 64 << 20;

/// One of the three solvers.
pub type Solver = fn(&Polynomial, &Options) -> Result<Certificate, Error>;

/// Reads until the watch stops it.
pub fn read(reader: &Reader, text: &str, watch: &Watch) -> Result<Polynomial, Error> {
    watch.run(|| reader.read(text))?
}

/// Reads a formula until the watch stops it.
pub fn read_formula(reader: &Reader, text: &str, watch: &Watch) -> Result<Formula, Error> {
    watch.run(|| reader.read_formula(text))?
}

/// Passes the solver's own certificate to the checker.
pub fn check(certificate: &Certificate, watch: &Watch) -> Result<(), Failure> {
    watch.run(|| watch::stage("checking", 0))?;
    harnack_check::verify_unbounded(certificate, &|| watch.is_stopped())
        .map_err(|rejection| Failure::of_own_proof(rejection, watch))
}

/// Draws until the watch stops it.
pub fn draw<T>(watch: &Watch, work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    watch.run(|| {
        watch::stage("drawing", 0);
        work()
    })?
}

/// A curve from the solver has a curve as its result.
pub(crate) fn curve_of(certificate: &Certificate) -> &crate::claim::Curve {
    match &certificate.result {
        crate::Claim::ProjectiveCurve(curve) | crate::Claim::AffineCurve(curve) => curve,
        _ => unreachable!("the curve solver made this certificate"),
    }
}

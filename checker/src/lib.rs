//! The independent checker of Harnack's certificates.
//!
//! [`verify`] derives a result from the polynomial and the witnesses, by the rules of
//! `certificates/FORMAT.md`, and accepts if it is the stated one. It does not search, and all its
//! arithmetic is on integers. The core checks curves. The other rules are in layers, each a Cargo
//! feature that is on by default.
//!
//! ```
//! use harnack_check::{Certificate, Rejection, verify};
//!
//! # let text = include_str!("../tests/data/cusp.json");
//! let mut certificate = Certificate::from_json(text)?;
//! assert_eq!(certificate.polynomial, "y^2 - x^3");
//! verify(&certificate)?;
//!
//! certificate.polynomial = "y^2 - x^5".into();
//! assert!(matches!(verify(&certificate), Err(Rejection::Rule { rule: "R2", .. })));
//! # Ok::<(), Rejection>(())
//! ```

#![warn(missing_docs)]
// The arithmetic of the core also serves layers that may be left out.
#![cfg_attr(not(feature = "default"), allow(dead_code, unused_variables))]

mod algebra;
#[cfg(feature = "arrangements")]
mod arrangement;
#[doc(hidden)]
pub mod certificate;
#[doc(hidden)]
pub mod cli;
mod curve;
mod escape;
#[cfg(feature = "factors")]
mod factor;
#[doc(hidden)]
pub mod files;
mod json;
mod layers;
#[cfg(feature = "location")]
mod location;
mod notation;
mod parse;
#[cfg(feature = "radicals")]
mod radicals;
mod reduction;
mod rejection;
#[cfg(feature = "sets")]
mod set;
#[cfg(feature = "singularities")]
mod singularities;
#[cfg(feature = "space")]
mod space;
#[cfg(feature = "surfaces")]
mod surface;
#[cfg(test)]
mod testing;
#[cfg(feature = "thom")]
mod thom;
mod work;

#[doc(inline)]
pub use certificate::{Certificate, claim};
#[doc(hidden)]
pub use escape::{printable, printable_json};
#[doc(hidden)]
pub use layers::strata;
#[doc(hidden)]
pub use notation::normal_type;
#[doc(hidden)]
pub use parse::terms;
pub use rejection::Rejection;

use layers::replay;
use work::Work;

/// Checks that the certificate proves its result, with time and memory in proportion to its size.
///
/// # Errors
///
/// The first rule that is broken, on any number of threads, or [`Rejection::Declined`].
pub fn verify(certificate: &Certificate) -> Result<(), Rejection> {
    verify_until(certificate, &|| false)
}

/// Like [`verify`], but gives up soon after `stop` returns true. It is called often, from any
/// thread, and so should be cheap.
///
/// # Errors
///
/// Those of [`verify`], and [`Rejection::Stopped`].
pub fn verify_until(
    certificate: &Certificate,
    stop: &(dyn Fn() -> bool + Sync),
) -> Result<(), Rejection> {
    Work::run(|| certificate.to_json().len() as u64, stop, |work| replay(certificate, work))
}

/// Like [`verify_until`], but takes as long as the proof needs. It is for certificates of your own
/// making: a sparse polynomial of high degree can have a short proof that is slow to replay.
///
/// # Errors
///
/// Those of [`verify_until`]. The fixed limits on degrees and memory still hold.
pub fn verify_unbounded(
    certificate: &Certificate,
    stop: &(dyn Fn() -> bool + Sync),
) -> Result<(), Rejection> {
    Work::run(|| u64::MAX, stop, |work| replay(certificate, work))
}

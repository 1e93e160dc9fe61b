//! The independent checker of Harnack's certificates.
//!
//! [`verify`] derives a result from the polynomial and the witnesses, by the rules R1 to R18 of
//! `certificates/FORMAT.md`, and accepts if it is the stated one. It does not search, and all its
//! arithmetic is on integers.
//!
//! ```no_run
//! let text = std::fs::read_to_string("curve.json")?;
//! let certificate = harnack_check::Certificate::from_json(&text)?;
//! harnack_check::verify(&certificate)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod algebra;
pub mod certificate;
#[doc(hidden)]
pub mod cli;
mod curve;
mod json;
mod notation;
mod parse;
mod rejection;
#[cfg(test)]
mod testing;
mod work;

pub use certificate::Certificate;
pub use notation::normal_type;
pub use rejection::Rejection;

use certificate::{claim::Claim, proof::Proof};

/// Checks that the certificate proves its result.
///
/// # Errors
///
/// The first rule that is broken or limit that is passed, on any number of threads.
pub fn verify(certificate: &Certificate) -> Result<(), Rejection> {
    verify_until(certificate, work::Stop::NEVER.0)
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
    let stop = work::Stop(stop);
    json::known_format(&certificate.format, certificate.version)?;
    let terms = parse::polynomial(&certificate.polynomial, &certificate.variables, stop)?;
    let Proof::Curve(proof) = &certificate.proof;
    let (Claim::ProjectiveCurve(claim) | Claim::AffineCurve(claim)) = &certificate.result;
    let projective = matches!(certificate.result, Claim::ProjectiveCurve(_));
    curve::verify(&terms, &certificate.variables, projective, claim, proof, stop)
}

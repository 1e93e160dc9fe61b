//! The independent checker of Harnack's certificates.
//!
//! [`verify`] derives a result from the polynomial and the witnesses, by the rules of
//! `certificates/FORMAT.md`, R1 to R18 for curves, S1 to S9 for surfaces and F1 to F10 for factors,
//! and accepts if it is the stated one. It does not search, and all its arithmetic is on integers.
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
mod factor;
#[doc(hidden)]
pub mod files;
mod json;
mod notation;
mod parse;
mod rejection;
mod surface;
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
    let polynomial = parse::quotient(&certificate.polynomial, &certificate.variables, stop)?;
    let variables = &certificate.variables;
    match (&certificate.result, &certificate.proof) {
        (Claim::ProjectiveCurve(claim), Proof::Curve(proof)) => {
            curve::verify(&polynomial, variables, true, claim, proof, stop)
        }
        (Claim::AffineCurve(claim), Proof::Curve(proof)) => {
            curve::verify(&polynomial, variables, false, claim, proof, stop)
        }
        (Claim::Surface(claim), Proof::Surface(proof)) => {
            surface::verify(&polynomial.0, variables.len(), claim, proof, stop).map(drop)
        }
        (Claim::Factorization(claim), Proof::Factorization(proof)) => {
            factor::verify(&polynomial, variables, claim, proof, stop).map(drop)
        }
        _ => Err(rejection::Rule("R18").broken("the result and the proof are of different kinds")),
    }
}

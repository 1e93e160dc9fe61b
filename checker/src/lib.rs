//! The independent checker of Harnack's certificates.
//!
//! [`verify`] derives a result from the polynomial and the witnesses, by the rules of
//! `certificates/FORMAT.md`, R1 to R18 for curves, S1 to S9 for surfaces and F1 to F10 for factors,
//! and accepts if it is the stated one. It does not search, and all its arithmetic is on integers.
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

mod algebra;
#[doc(hidden)]
pub mod certificate;
#[doc(hidden)]
pub mod cli;
mod curve;
mod escape;
mod factor;
#[doc(hidden)]
pub mod files;
mod json;
mod notation;
mod parse;
mod reduction;
mod rejection;
mod surface;
#[cfg(test)]
mod testing;
mod work;

#[doc(inline)]
pub use certificate::{Certificate, claim};
#[doc(hidden)]
pub use escape::{printable, printable_json};
#[doc(hidden)]
pub use notation::normal_type;
#[doc(hidden)]
pub use parse::terms;
pub use rejection::Rejection;

use certificate::{claim::Claim, proof::Proof};
use factor::labels::labels;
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

fn replay(certificate: &Certificate, work: Work) -> Result<(), Rejection> {
    json::known_format(&certificate.format, certificate.version)?;
    let variables = &certificate.variables;
    let polynomial = parse::polynomial(&certificate.polynomial, variables, work)?;
    match (&certificate.result, &certificate.proof) {
        (Claim::ProjectiveCurve(claim) | Claim::AffineCurve(claim), Proof::Curve(proof)) => {
            let projective = matches!(certificate.result, Claim::ProjectiveCurve(_));
            let stated = (claim.factors.as_deref(), proof.factors.as_ref());
            let labels = |plane: &curve::Decomposition, graph: &_| {
                labels(&polynomial, variables, (plane, graph), stated, work)
            };
            curve::verify(&polynomial.0, variables, projective, claim, proof, labels, work)
        }
        (Claim::Surface(claim), Proof::Surface(proof)) => {
            surface::verify(&polynomial.0, variables.len(), claim, proof, work).map(drop)
        }
        (Claim::Factorization(claim), Proof::Factorization(proof)) => {
            factor::verify(&polynomial, variables, claim, proof, work).map(drop)
        }
        _ => Err(rejection::Rule("R18").broken("the result and the proof are of different kinds")),
    }
}

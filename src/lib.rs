//! Certified topology of real algebraic curves and surfaces, and real factors of polynomials.
//!
//! Parse a [`Polynomial`], solve it with [`curve()`], [`surface()`] or [`factor()`], or a [`Formula`] with [`set()`], to get a [`Certificate`], and [`verify`] that:
//!
//! ```
//! use harnack::{Claim, Options, Polynomial};
//!
//! let trott: Polynomial = "144*(x^4 + y^4) - 225*(x^2 + y^2) + 350*x^2*y^2 + 81".parse()?;
//! let certificate = harnack::curve(&trott, &Options::default())?;
//! harnack::verify(&certificate)?;
//!
//! let Claim::AffineCurve(curve) = &certificate.result else { unreachable!() };
//! assert_eq!(curve.r#type.as_deref(), Some("<4>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The solver is not trusted: a result counts only once [`verify`] has accepted it.

#![warn(missing_docs)]

mod algebra;
#[doc(hidden)]
pub mod cli;
#[allow(missing_docs, reason = "it is public only through `front`")]
mod coq;
mod curve;
#[allow(missing_docs, reason = "it is public only through `front`")]
mod draw;
mod factor;
mod field;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod front;
mod input;
mod memory;
mod options;
mod radicals;
mod real;
mod set;
mod surface;
mod watch;

use std::iter::once;

pub use curve::embedded_graph;
use curve::frame::Framed;
pub use factor::factor;
pub use harnack_check::claim::{self, Claim};
pub use harnack_check::{Certificate, Rejection, verify};
pub use input::{Formula, Polynomial, Reader};
pub use options::{Options, Witness};
pub use set::set;
pub use surface::surface;
pub use watch::Watch;

/// The topology of the real zeros of a polynomial, with a proof that is yet to be [verified](verify).
///
/// One or two variables give a curve in the plane. Three give a curve in the projective plane, and
/// the polynomial must then be homogeneous.
///
/// ```
/// let mut options = harnack::Options::default();
/// options.projective = true;
/// let certificate = harnack::curve(&"y^2 = x^3 - x".parse()?, &options)?;
/// harnack::verify(&certificate)?;
/// let harnack::Claim::ProjectiveCurve(cubic) = certificate.result else { unreachable!() };
/// assert_eq!(cubic.r#type.as_deref(), Some("<J u 1>"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn curve(polynomial: &Polynomial, options: &Options) -> Result<Certificate, Error> {
    options.check()?;
    if let Some(radicals) = polynomial.radicals() {
        return radicals::curve(polynomial, radicals, options);
    }
    let plane = curve::plane::Plane::new(polynomial, options)?;
    let point = |text: &String| curve::plane::point(text, plane.polynomial.variables());
    let points = options.locate.iter().map(point).collect::<Result<Vec<_>, _>>()?;
    let solve = |framed: Framed| {
        let whole = options.thom || options.classify;
        let (components, projections) = curve::components::components(&plane, &framed, whole);
        let gcds = components.iter().map(|(f, _)| curve::gcds::Gcds::new(f, &framed.frame));
        let gcds = Vec::from_iter(gcds);
        let arrangement = curve::arrangement::Arrangement::new(&gcds, projections, options);
        let mut solution =
            curve::Solution::new(&plane, &framed, &components, arrangement, options)?;
        let label =
            || factor::label_curve(&plane.polynomial, &framed.frame, &mut solution, options);
        let labelled = options.factors.then(label).transpose();
        Some(labelled.map(|labelled| solution.certificate(&points, labelled, options)))
    };
    options.watch.run(|| {
        let mut frames = once(Framed::choose(&plane, options.thom)).chain(Framed::sheared(&plane));
        frames.find_map(solve).expect("only finitely many lines must not be vertical")
    })?
}

/// Why there is no certificate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is not a polynomial of the kind that is needed. The text names the cause.
    #[error("{0}")]
    Input(String),
    /// The input is past a stated limit.
    #[error("{0}")]
    Declined(String),
    /// The [`Watch`] was cancelled, or its time ran out.
    #[error("stopped before the answer was found")]
    Stopped,
}

//! Whether a verified certificate states what the user wanted proved.

use super::{Failure, Kind};
use crate::algebra::sparse;
use crate::claim::Claim;
use crate::work::Work;
use crate::{Certificate, Rejection};

pub fn demand_kind(certificate: &Certificate, kind: Kind) -> Result<(), Failure> {
    let found = Kind::of(&certificate.result);
    match kind.admits(found) {
        true => Ok(()),
        false => Err(Failure::mismatch(format!("the kind is {found}, not {kind}"))),
    }
}

/// The same names in the same order. If `projective`, the one that homogenises may be left out.
pub fn demand_variables(
    certificate: &Certificate,
    names: &[String],
    projective: bool,
) -> Result<(), Failure> {
    let found = &certificate.variables;
    if are_named(found, names, projective) {
        return Ok(());
    }
    let (found, names) = (found.join(","), names.join(","));
    Err(Failure::mismatch(format!("the variables are {found}, not {names}")))
}

pub(super) fn are_named(variables: &[String], names: &[String], projective: bool) -> bool {
    variables == names || projective && variables.get(..2) == Some(names)
}

/// `expected` is in the form that [`normal_type`](crate::normal_type) gives.
pub fn demand_type(certificate: &Certificate, expected: &str) -> Result<(), Failure> {
    let found = match &certificate.result {
        Claim::ProjectiveCurve(curve) | Claim::AffineCurve(curve) => match &curve.r#type {
            Some(found) if found == expected => return Ok(()),
            found => found.as_deref().unwrap_or("that of a singular curve"),
        },
        Claim::Surface(_) => "that of a surface",
        Claim::Factorization(_) => "that of a factorization",
        Claim::Set(_) => "that of a set",
    };
    Err(Failure::mismatch(format!("the type is {found}, not {expected}")))
}

/// Up to a constant factor. If `projective`, it is homogenised, and the kind is demanded too.
pub fn demand_polynomial(
    certificate: &Certificate,
    text: &str,
    projective: bool,
) -> Result<(), Failure> {
    demand_polynomial_until(certificate, text, projective, false, &|| false)
}

/// Like [`demand_polynomial`], with the last two arguments of [`verified`](super::verified).
pub fn demand_polynomial_until(
    certificate: &Certificate,
    text: &str,
    projective: bool,
    unbounded: bool,
    stop: &(dyn Fn() -> bool + Sync),
) -> Result<(), Failure> {
    if projective {
        demand_kind(certificate, Kind::ProjectiveCurve)?;
    }
    if let Claim::Set(_) = certificate.result {
        return Err(Failure::mismatch("it is about a formula, which --formula pins".into()));
    }
    let length = (text.len() + certificate.polynomial.len()) as u64;
    let bytes = || if unbounded { u64::MAX } else { length };
    let why = match Work::run(bytes, stop, |work| is_about(certificate, text, projective, work)) {
        Ok(true) => return Ok(()),
        Ok(false) => String::new(),
        Err(Rejection::Rule { reason, .. } | Rejection::Unreadable(reason))
            if has_radicals(text) =>
        {
            format!(", or its radicals do not suffice to read the given one: {reason}")
        }
        // The only rule that can still be broken is that names are variables.
        Err(Rejection::Rule { reason, .. }) => {
            format!(", in {}: the given {reason}", certificate.variables.join(","))
        }
        Err(Rejection::Declined(why)) => {
            return Err(
                Rejection::Declined(format!("comparing the given polynomial: {why}")).into()
            );
        }
        Err(other) => return Err(other.into()),
    };
    Err(Failure::mismatch(format!("it is about another polynomial{why}")))
}

/// The same relations on the same polynomials, joined in the same way.
pub fn demand_formula(
    certificate: &Certificate,
    text: &str,
    unbounded: bool,
    stop: &(dyn Fn() -> bool + Sync),
) -> Result<(), Failure> {
    demand_kind(certificate, Kind::Set)?;
    let length = (text.len() + certificate.polynomial.len()) as u64;
    let is_same = |work: Work| crate::layers::is_about_formula(certificate, text, work);
    match Work::run(|| if unbounded { u64::MAX } else { length }, stop, is_same) {
        Ok(true) => Ok(()),
        Ok(false) | Err(Rejection::Rule { .. }) => {
            Err(Failure::mismatch("it is about another formula".into()))
        }
        Err(Rejection::Unreadable(why)) => Err(Failure::usage(format!("invalid --formula: {why}"))),
        Err(other) => Err(other.into()),
    }
}

fn is_about(
    certificate: &Certificate,
    text: &str,
    projective: bool,
    work: Work,
) -> Result<bool, Rejection> {
    match crate::layers::polynomials(certificate, text, projective, work)? {
        Some([own, given]) if !own.0.is_empty() && !given.0.is_empty() => {
            sparse::proportional(&own.0, &given.0, work)
        }
        _ => Ok(false),
    }
}

/// Whether the text has a function or an exponent in brackets. Only a certificate gives these a value.
pub(super) fn has_radicals(text: &str) -> bool {
    let text = String::from_iter(text.split_ascii_whitespace());
    ["sqrt(", "cos(", "sin(", "CRootOf(", "^("].iter().any(|start| text.contains(start))
}

//! Which rules a certificate goes to. Only this file knows all the layers.
//!
//! Each layer is a Cargo feature, and imports only the core and the layers that its feature names.
//! A build without a layer declines what needs it.

use crate::certificate::claim::{self, Claim};
use crate::certificate::factor_proof::FactorProof;
use crate::certificate::proof::Proof;
use crate::curve::topology::Topology;
use crate::parse::{self, Quotient};
use crate::rejection::{Rejection, Result, Rule};
use crate::work::Work;
use crate::{Certificate, curve, json};

const R18: Rule = Rule("R18");

/// Applies a layer's rules. Without the layer, it declines unless nothing is `needed` of it.
macro_rules! layer {
    ($name:literal, $needed:expr, $rules:expr) => {{
        #[cfg(feature = $name)]
        let derived = $rules;
        #[cfg(not(feature = $name))]
        let derived = absent($name, $needed);
        derived
    }};
}

#[allow(dead_code, reason = "a build with all layers lacks none")]
fn absent<T: Default>(layer: &str, is_needed: bool) -> Result<T> {
    let declined = || Rejection::Declined(format!("this build lacks the layer `{layer}`"));
    (!is_needed).then(T::default).ok_or_else(declined)
}

pub fn replay(certificate: &Certificate, work: Work) -> Result<()> {
    json::known_format(&certificate.format, certificate.version)?;
    let is_known = certificate.version >= certificate.proof.version();
    R18.require(is_known, "its version has no such kind of proof")?;
    let variables = &certificate.variables;
    let polynomial = || parse::polynomial(&certificate.polynomial, variables, work);
    let projective = matches!(certificate.result, Claim::ProjectiveCurve(_));
    match (&certificate.result, &certificate.proof) {
        (Claim::ProjectiveCurve(claim) | Claim::AffineCurve(claim), Proof::Curve(proof)) => {
            let polynomial = polynomial()?;
            let classes = proof.classification.as_ref();
            let partners = |f: &[Vec<_>]| {
                layer!("singularities", classes.is_some(), {
                    crate::singularities::partners(f, classes, work)
                })
            };
            let (plane, core) =
                curve::derive(&polynomial.0, variables, projective, proof, partners, work)?;
            #[cfg(feature = "singularities")]
            let core = crate::singularities::classify(&plane.curves[0], classes, core)?;
            let thom = layer!("thom", claim.thom.is_some() || proof.thom.is_some(), {
                let own = &plane.curves[0];
                crate::thom::codes(&own.curve, &own.lines, proof, claim.thom.as_ref())
            })?;
            let derived = claim::Curve { thom, ..core };
            compare(claim, derived, (&polynomial, variables), &plane, proof.factors.as_ref())
        }
        (Claim::ProjectiveCurve(claim) | Claim::AffineCurve(claim), Proof::Arrangement(proof)) => {
            layer!("arrangements", true, {
                let (polynomial, derive) = (polynomial()?, crate::arrangement::curve::derive);
                let (plane, derived) = derive(&polynomial.0, variables, projective, proof, work)?;
                compare(claim, derived, (&polynomial, variables), &plane, proof.factors.as_ref())
            })
        }
        (Claim::Surface(claim), Proof::Surface(proof)) => layer!("surfaces", true, {
            crate::surface::verify(&polynomial()?.0, variables.len(), claim, proof, work).map(drop)
        }),
        (Claim::Factorization(claim), Proof::Factorization(proof)) => layer!("factors", true, {
            crate::factor::verify(&polynomial()?, variables, claim, proof, work).map(drop)
        }),
        (Claim::Set(claim), Proof::Set(proof)) => layer!("sets", true, {
            crate::set::verify(&certificate.polynomial, variables, claim, proof, work).map(drop)
        }),
        (Claim::Set(claim), Proof::Space(proof)) => layer!("space", true, {
            crate::space::verify(&certificate.polynomial, variables, claim, proof, work)
        }),
        (_, Proof::Radicals(proof)) => {
            layer!(
                "radicals",
                true,
                crate::radicals::verify(certificate, proof, replay, work).map(drop)
            )
        }
        _ => Err(R18.broken("the result and the proof are of different kinds")),
    }
}

/// The certificate's polynomial and a given one, which is made homogeneous if `projective` and free of z.
/// With radicals these are rational stand-ins, and there are none unless the two are proportional.
pub fn polynomials(
    certificate: &Certificate,
    text: &str,
    projective: bool,
    work: Work,
) -> Result<Option<[Quotient; 2]>> {
    if let Proof::Radicals(proof) = &certificate.proof {
        return layer!("radicals", true, {
            let reader = crate::radicals::Reader::new(certificate, proof, work)?;
            reader.stand_ins(&certificate.polynomial, text, projective)
        });
    }
    let read = |text| parse::polynomial(text, &certificate.variables, work);
    let (own, mut given) = (read(&certificate.polynomial)?, read(text)?);
    if projective && given.0.iter().all(|(e, _)| e[2] == 0) {
        given.0 = crate::algebra::sparse::homogenised(given.0);
    }
    Ok(Some([own, given]))
}

/// Whether each region, edge and singular point of a verified set belongs to it, for those who go
/// on to draw it.
pub fn strata(certificate: &Certificate) -> Result<Vec<bool>> {
    let Certificate { polynomial, variables, result, proof, .. } = certificate;
    let derive = |work: Work| match (result, proof) {
        (Claim::Set(claim), Proof::Set(proof)) => {
            layer!("sets", true, crate::set::verify(polynomial, variables, claim, proof, work))
        }
        (Claim::Set(_), Proof::Radicals(proof)) => {
            layer!("radicals", true, crate::radicals::verify(certificate, proof, replay, work))
        }
        _ => Err(R18.broken("it is not about a set in the plane")),
    };
    Work::run(|| u64::MAX, &|| false, derive)
}

/// Whether the text reads as the formula of a set's certificate.
pub fn is_about_formula(certificate: &Certificate, text: &str, work: Work) -> Result<bool> {
    if let Proof::Radicals(proof) = &certificate.proof {
        return layer!("radicals", true, {
            let reader = crate::radicals::Reader::new(certificate, proof, work)?;
            reader.is_same_formula([&certificate.polynomial, text])
        });
    }
    layer!("sets", true, {
        let read = |text| crate::set::formula::Formula::read(text, &certificate.variables, work);
        Ok(read(text)? == read(&certificate.polynomial)?)
    })
}

/// R18. The layers add the fields that were asked for to what is derived about a curve.
fn compare(
    claim: &claim::Curve,
    derived: claim::Curve,
    (polynomial, variables): (&Quotient, &[String]),
    plane: &Topology,
    factors: Option<&FactorProof>,
) -> Result<()> {
    let derived = claim::Curve {
        located: layer!("location", !claim.located.is_empty(), {
            crate::work::each("point", &claim.located, |_, stated| {
                crate::location::locate(plane, &stated.point)
            })
        })?,
        factors: layer!("factors", claim.factors.is_some() || factors.is_some(), {
            let stated = (claim.factors.as_deref(), factors);
            crate::factor::labels::labels(polynomial, variables, plane, stated)
        })?,
        ..derived
    };
    R18.derives(claim, &derived)
}

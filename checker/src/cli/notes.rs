//! Where a certificate meets every demand and may still not say what the user meant.

use super::Kind;
use super::demand::are_named;
use crate::Certificate;
use crate::algebra::sparse::{self, Sparse};
use crate::parse::{self, Quotient};
use crate::work::Work;

/// The demands that were made.
#[derive(Clone, Copy, Default)]
pub struct Given<'a> {
    pub polynomial: Option<&'a str>,
    pub projective: bool,
    pub kind: Option<Kind>,
    pub variables: Option<&'a [String]>,
    pub expect: Option<&'a str>,
}

/// The notes on a verified certificate that has met the demands. They name `--kind` and `--vars`.
pub fn notes(certificate: &Certificate, given: Given) -> Vec<String> {
    let (kind, variables) = (Kind::of(&certificate.result), &certificate.variables);
    let kind_is_open = !given.projective && given.kind != Some(kind);
    let Some(text) = given.polynomial else {
        // Pseudolines occur in one plane only, and so do graphs and points.
        let is_shared = given.expect.is_some_and(|text| !text.contains(['J', '[', 'p']));
        return Vec::from_iter((is_shared && kind_is_open && given.variables.is_none()).then(
            || {
                format!(
                    "the kind is {kind}, and the other kind of curve has this type too; {PIN_KIND}"
                )
            },
        ));
    };
    // The demand has paid for both readings once already.
    let read = |work: Work| crate::layers::polynomials(certificate, text, given.projective, work);
    let Ok(Some([own, theirs])) = Work::run(|| u64::MAX, &|| false, read) else { return vec![] };
    // The other names are those of radicals.
    let used = || parse::names(text).into_iter().filter(|name| variables.contains(name)).collect();
    let names = given.variables.map_or_else(used, Vec::from);
    let mut notes = Vec::new();
    let plain = plain_kind(&own.0, names.len());
    let kind_is_odd = kind_is_open && kind != plain;
    if kind_is_odd {
        notes
            .push(format!("the kind is {kind}, where the polynomial suggests {plain}; {PIN_KIND}"));
    }
    // A polynomial may well lack one of x, y and z, unless that leaves the kind in doubt.
    let is_usual = !kind_is_odd && variables.iter().zip(["x", "y", "z"]).all(|(a, b)| a == b);
    if !is_usual && !are_named(variables, &names, given.projective) {
        let (variables, names) = (variables.join(","), names.join(","));
        notes.push(format!(
            "the variables are {variables}, where the polynomial has {names}; pin them with --vars"
        ));
    }
    notes.extend(scale(kind, &own, &theirs).map(String::from));
    notes
}

const PIN_KIND: &str = "pin it with --kind";

/// What a polynomial in so many variables is taken for when nothing else is said.
fn plain_kind(f: &Sparse, variables: usize) -> Kind {
    let degree = sparse::total_degree(f);
    match variables {
        0..=2 => Kind::AffineCurve,
        _ if f.iter().all(|(e, _)| e.iter().sum::<usize>() == degree) => Kind::ProjectiveCurve,
        _ => Kind::Surface,
    }
}

/// The fields of a result that the constant between two proportional polynomials changes.
fn scale(kind: Kind, own: &Quotient, given: &Quotient) -> Option<&'static str> {
    let (a, b) = (&own.0.first()?.1 * &given.1, &given.0.first()?.1 * &own.1);
    match kind {
        Kind::Factorization => (a != b)
            .then_some("its polynomial is a multiple of the given one, so its `constant` differs"),
        Kind::Surface => None,
        _ => (a.sign() != b.sign()).then_some(
            "its polynomial is a negative multiple of the given one, so its signs are opposite",
        ),
    }
}

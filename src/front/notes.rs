//! What to tell a user whose text has a second likely meaning.

use crate::{Certificate, Claim, Formula, Options, Polynomial};

const TOWER: &str =
    "a^b^c was read as a^(b^c), but Singular and MATLAB mean (a^b)^c; brackets say which";

/// Plain sentences about how `polynomial`, as it came from the reader, was understood.
pub fn notes(polynomial: &Polynomial, certificate: &Certificate, options: &Options) -> Vec<String> {
    let mut notes = Vec::from_iter(polynomial.doubts.tower.then(|| TOWER.into()));
    notes.extend(unused(&polynomial.doubts.unused));
    if options.variables.is_none() {
        notes.extend(dropped_name(polynomial, certificate));
        notes.extend(parameter(polynomial.variables(), &certificate.result, options));
    }
    notes
}

/// Plain sentences about how `formula` was understood.
pub fn formula_notes(formula: &Formula) -> Vec<String> {
    let doubts = &formula.doubts;
    let fixed = [
        (doubts.tower, TOWER),
        (doubts.bare, "a polynomial with no comparison was read as `= 0`; write that to say so"),
        (doubts.solutions, "the commas were read as `and`; for a list of solutions, write `or`"),
    ];
    let name = doubts.name.iter().map(|name| {
        format!(
            "{name} was read as a variable; if it names the formula, write `{name} :=`, \
             and if not, name the variables in --vars"
        )
    });
    fixed
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, note)| note.into())
        .chain(name)
        .chain(unused(&doubts.unused))
        .collect()
}

fn unused(constants: &[String]) -> impl Iterator<Item = String> {
    constants.iter().map(|name| format!("the constant {name} is never used; check its spelling"))
}

/// `height = width^2` leaves a coordinate unused.
fn dropped_name(polynomial: &Polynomial, certificate: &Certificate) -> Option<String> {
    let dimension = match certificate.result {
        Claim::AffineCurve(_) | Claim::ProjectiveCurve(_) => 2,
        Claim::Surface(_) => 3,
        _ => return None,
    };
    let name =
        polynomial.doubts.name.as_ref().filter(|_| polynomial.variables().len() < dimension)?;
    Some(format!(
        "{name} was read as the name of the polynomial; if it is a coordinate, name it in --vars"
    ))
}

/// In `x^2 + y^2 = a^2` the third coordinate may have been meant as a constant.
fn parameter(names: &[String], result: &Claim, options: &Options) -> Option<String> {
    let [a, b, c] = names else { return None };
    let standard = names.iter().filter(|name| ["x", "y", "z"].contains(&name.as_str())).count();
    let reading = match result {
        _ if belong_together([a, b, c]) => return None,
        Claim::ProjectiveCurve(_) if !options.projective => {
            format!("a projective curve in [{a} : {b} : {c}]")
        }
        Claim::Surface(_) if standard > 0 => format!("a surface in ({a}, {b}, {c})"),
        _ => return None,
    };
    Some(format!(
        "this was read as {reading}; if one of these is a constant, write a number in its place or use --let, \
         and if not, name the coordinates in --vars"
    ))
}

/// As `u, v, w` and `x0, x1, x2` do.
fn belong_together(names: [&str; 3]) -> bool {
    let stems = names.map(|name| name.split(|c: char| c == '_' || c.is_ascii_digit()).next());
    match names.map(str::as_bytes) {
        [&[a], &[b], &[c]] => a + 1 == b && b + 1 == c,
        _ => stems[0] == stems[1] && stems[1] == stems[2],
    }
}

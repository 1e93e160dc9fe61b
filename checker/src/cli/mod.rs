//! The command line, shared by `harnack-check` and `harnack check`.

mod arguments;
mod clock;
mod demand;
mod kind;
mod notes;
mod output;
mod search;
mod verdict;

use std::path::Path;
use std::sync::Arc;

pub use arguments::{Arguments, printable_error};
pub use clock::seconds;
pub use demand::{
    demand_formula, demand_kind, demand_polynomial, demand_polynomial_until, demand_type,
    demand_variables,
};
pub use kind::Kind;
pub use notes::{Given, notes};
pub use verdict::Failure;

use crate::{Certificate, files, verify_unbounded, verify_until};
use output::remark;
use verdict::Verdict;

/// Checks each certificate, and returns the highest exit code.
pub fn run(arguments: Arguments) -> u8 {
    if let Err(failure) = arguments.validate() {
        remark(&format!("error: {}", failure.message));
        return failure.code;
    }
    let (arguments, mut verdicts) = (Arc::new(arguments), Vec::new());
    for (path, found) in arguments.certificates.iter().flat_map(|path| search::search(path)) {
        let outcome = found.map_err(Failure::unreadable).and_then(|()| check(&path, &arguments));
        if let Err(failure) = &outcome {
            remark(&format!("{}: {}", path.display(), failure.message));
        }
        verdicts.push(outcome.map_or_else(|failure| failure.verdict, |()| Verdict::Verified));
    }
    if verdicts.len() > 1 {
        remark(&verdict::counts(&verdicts));
    }
    verdicts.into_iter().map(Verdict::code).max().unwrap_or(0)
}

fn check(path: &Path, arguments: &Arc<Arguments>) -> Result<(), Failure> {
    let (file, flags) = (path.to_owned(), Arc::clone(arguments));
    let (certificate, notes) = clock::within(arguments.timeout, move |stop| {
        let certificate = on_subject(&file, &flags, stop)?;
        let notes = notes(&certificate, flags.given());
        Ok((certificate, notes))
    })?;
    // A curve of another type is still the one asked about, so its result is worth printing.
    let expected = arguments.expect.as_ref().map_or(Ok(()), |text| demand_type(&certificate, text));
    let print = if arguments.json { output::json } else { output::text };
    print(&certificate, path, expected.as_ref().err())?;
    expected?;
    notes.iter().for_each(|note| remark(&format!("{}: note: {note}", path.display())));
    Ok(())
}

/// The certificate in a file, if it is valid and about what the flags name.
fn on_subject(
    path: &Path,
    arguments: &Arguments,
    stop: &(dyn Fn() -> bool + Sync),
) -> Result<Certificate, Failure> {
    let Arguments { projective, unbounded, .. } = *arguments;
    let certificate = verified(&files::bytes(path).map_err(Failure::unreadable)?, unbounded, stop)?;
    if let Some(kind) = arguments.kind {
        demand_kind(&certificate, kind)?;
    }
    if let Some(names) = &arguments.vars {
        demand_variables(&certificate, names, projective)?;
    }
    if let Some(text) = &arguments.formula {
        demand_formula(&certificate, text, unbounded, stop)?;
    }
    if let Some(text) = &arguments.polynomial {
        demand_polynomial_until(&certificate, text, projective, unbounded, stop)?;
    }
    Ok(certificate)
}

/// Reads and verifies the contents of a file.
pub fn verified(
    bytes: &[u8],
    unbounded: bool,
    stop: &(dyn Fn() -> bool + Sync),
) -> Result<Certificate, Failure> {
    let certificate = Certificate::from_json(&files::text(bytes))?;
    let verify = if unbounded { verify_unbounded } else { verify_until };
    Ok(verify(&certificate, stop).map(|()| certificate)?)
}

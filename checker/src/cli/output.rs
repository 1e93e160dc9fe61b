//! What the command prints. Every line is escaped here, so that nothing can rewrite a verdict.

use std::io::{self, Write};
use std::path::Path;

use serde_json::Value;

use super::Failure;
use crate::{Certificate, printable, printable_json};

/// One line on the standard error.
pub fn remark(line: &str) {
    // There is nowhere left to report a closed stderr.
    let _ = writeln!(io::stderr(), "{}", printable(line));
}

/// The short fields of the result, one a line, and the verdict unless there is a mismatch.
pub fn text(
    certificate: &Certificate,
    path: &Path,
    mismatch: Option<&Failure>,
) -> Result<(), Failure> {
    const FIELDS: &str = "variables kind type nonsingular singular components regions \
                          dimension bounded \
                          ends betti euler rational complex real";
    let report = report(certificate, true);
    let line = |name| {
        let text = report.get(name).or(report["factors"]["factorization"].get(name))?.to_string();
        let plain = text.replace('"', "").replace(',', ", ");
        (text != "null" && !text.contains('{')).then(|| format!("{name:<12}{plain}"))
    };
    let subject = if report.get("formula").is_some() { "formula" } else { "polynomial" };
    let words = Vec::from_iter(certificate.polynomial.split_whitespace());
    let lines = [format!("{subject:<12}{}", words.join(" "))]
        .into_iter()
        .chain(FIELDS.split(' ').filter_map(line))
        .chain(mismatch.is_none().then(|| format!("{}: verified", path.display())));
    print(&Vec::from_iter(lines.map(|line| printable(&line))).join("\n"))
}

/// The whole result on one line. Like the text, it says `verified` only if all demands are met.
pub fn json(
    certificate: &Certificate,
    path: &Path,
    mismatch: Option<&Failure>,
) -> Result<(), Failure> {
    let mut report = report(certificate, mismatch.is_none());
    report["file"] = path.to_string_lossy().into();
    if let Some(failure) = mismatch {
        report["error"] = failure.message.as_str().into();
    }
    print(&printable_json(&report.to_string()))
}

fn report(certificate: &Certificate, verified: bool) -> Value {
    serde_json::to_value(certificate.report(verified)).expect("all keys are texts")
}

/// A reader that has gone away changes no verdict.
fn print(text: &str) -> Result<(), Failure> {
    match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::usage(format!("cannot write the result: {error}")))
        }
        _ => Ok(()),
    }
}

//! The command line, shared by `harnack-check` and `harnack check`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::algebra::sparse;
use crate::certificate::claim::Claim;
use crate::work::Work;
use crate::{Certificate, Rejection, files, normal_type, parse, verify_unbounded, verify_until};

const EXIT_CODES: &str = "Exit codes: 0 verified, 1 rejected or not as expected, 2 unreadable, \
                          3 declined. The highest wins.";

#[derive(Clone, Debug, clap::Args)]
#[command(after_help = EXIT_CODES)]
pub struct Arguments {
    /// Certificate files, or folders of `.json` files; `-` is the standard input
    #[arg(value_name = "CERTIFICATE", required = true)]
    certificates: Vec<PathBuf>,
    /// Demand that each is about this polynomial, up to a constant factor
    #[arg(long, value_name = "POLY", allow_hyphen_values = true)]
    pub polynomial: Option<String>,
    /// Homogenise that polynomial with the certificate's third variable
    #[arg(long, requires = "polynomial")]
    projective: bool,
    /// Demand this type, such as '<J u 1>'
    #[arg(long, value_name = "TYPE", value_parser = normal_type)]
    expect: Option<String>,
    /// Print each verified result as one line of JSON
    #[arg(long)]
    json: bool,
    /// Do not hold time and memory in proportion to the size of a certificate
    #[arg(long)]
    unbounded: bool,
}

/// An exit code and its message.
pub struct Failure {
    pub code: u8,
    pub message: String,
}

fn mismatch(what: String) -> Failure {
    Failure { code: 1, message: format!("mismatch: {what}") }
}

impl From<Rejection> for Failure {
    fn from(rejection: Rejection) -> Self {
        let code = match rejection {
            Rejection::Rule { .. } => 1,
            Rejection::Unreadable(_) => 2,
            Rejection::Declined(_) | Rejection::Stopped => 3,
        };
        Self { code, message: rejection.to_string() }
    }
}

/// Checks each certificate, and returns the highest exit code.
pub fn run(arguments: Arguments) -> u8 {
    let mut highest = 0;
    let mut pending: Vec<PathBuf> = arguments.certificates.iter().rev().cloned().collect();
    while let Some(path) = pending.pop() {
        let outcome = match path.is_dir() {
            true => files::in_folder(&path)
                .map(|found| pending.extend(found.into_iter().rev()))
                .map_err(unreadable),
            false => check(&path, &arguments),
        };
        if let Err(Failure { code, message }) = outcome {
            // There is nowhere left to report a closed stderr.
            let _ = writeln!(io::stderr(), "{}: {message}", path.display());
            highest = highest.max(code);
        }
    }
    highest
}

fn unreadable(error: io::Error) -> Failure {
    Rejection::Unreadable(error.to_string()).into()
}

fn check(path: &Path, arguments: &Arguments) -> Result<(), Failure> {
    let certificate =
        verified(&files::bytes(path).map_err(unreadable)?, arguments.unbounded, &|| false)?;
    if let Some(polynomial) = &arguments.polynomial {
        demand_polynomial(&certificate, polynomial, arguments.projective)?;
    }
    print(&match arguments.json {
        true => serde_json::to_string(&certificate.report(true)).expect("all keys are texts"),
        false => summary(&certificate),
    })?;
    if let Some(expected) = &arguments.expect {
        demand_type(&certificate, expected)?;
    }
    match arguments.json {
        true => Ok(()),
        false => print(&format!("{}: verified", path.display())),
    }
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

/// `expected` is in the form that [`normal_type`] gives.
pub fn demand_type(certificate: &Certificate, expected: &str) -> Result<(), Failure> {
    let found = match &certificate.result {
        Claim::ProjectiveCurve(curve) | Claim::AffineCurve(curve) => match &curve.r#type {
            Some(found) if found == expected => return Ok(()),
            found => found.as_deref().unwrap_or("that of a singular curve"),
        },
        Claim::Surface(_) => "that of a surface",
        Claim::Factorization(_) => "that of a factorization",
    };
    Err(mismatch(format!("the type is {found}, not {expected}")))
}

/// Up to a constant factor.
pub fn demand_polynomial(
    certificate: &Certificate,
    text: &str,
    projective: bool,
) -> Result<(), Failure> {
    let bytes = || (text.len() + certificate.polynomial.len()) as u64;
    match Work::run(bytes, &|| false, |work| is_about(certificate, text, projective, work))? {
        true => Ok(()),
        false => Err(mismatch("it is about another polynomial".into())),
    }
}

/// A reader that has gone away changes no verdict.
fn print(text: &str) -> Result<(), Failure> {
    match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure { code: 2, message: format!("cannot write the result: {error}") })
        }
        _ => Ok(()),
    }
}

fn is_about(
    certificate: &Certificate,
    text: &str,
    projective: bool,
    work: Work,
) -> Result<bool, Rejection> {
    let read = |text| parse::polynomial(text, &certificate.variables, work).map(|read| read.0);
    let own = read(&certificate.polynomial)?;
    let given = match read(text) {
        // The only rule that can still be broken is that names are variables.
        Err(Rejection::Rule { .. }) => return Ok(false),
        Ok(given) if projective && given.iter().all(|(e, _)| e[2] == 0) => {
            sparse::homogenised(given)
        }
        other => other?,
    };
    let kind = !projective || matches!(certificate.result, Claim::ProjectiveCurve(_));
    Ok(kind && !own.is_empty() && !given.is_empty() && sparse::proportional(&own, &given, work)?)
}

/// The short fields of the result, one a line.
fn summary(certificate: &Certificate) -> String {
    const FIELDS: &str = "variables kind type nonsingular singular components regions \
                          ends betti euler rational complex real";
    let report = serde_json::to_value(certificate.report(true)).expect("all keys are texts");
    let line = |name| {
        let text = report.get(name).or(report["factors"]["factorization"].get(name))?.to_string();
        let plain = text.replace('"', "").replace(',', ", ");
        (text != "null" && !text.contains('{')).then(|| format!("{name:<12}{plain}"))
    };
    let words = Vec::from_iter(certificate.polynomial.split_whitespace());
    let lines = [format!("polynomial  {}", words.join(" "))]
        .into_iter()
        .chain(FIELDS.split(' ').filter_map(line));
    Vec::from_iter(lines).join("\n")
}

//! The command line, shared by `harnack-check` and `harnack check`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::certificate::claim::{Claim, Curve};
use crate::certificate::factorization::Factorization;
use crate::certificate::surface::Surface;
use crate::work::Stop;
use crate::{Certificate, Rejection, files, normal_type, parse, verify};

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
        Certificate::from_json(&files::text(&files::bytes(path).map_err(unreadable)?))?;
    if let Some(polynomial) = &arguments.polynomial {
        demand_polynomial(&certificate, polynomial, arguments.projective)?;
    }
    verify(&certificate)?;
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
    match is_about(certificate, text, projective)? {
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
    polynomial: &str,
    projective: bool,
) -> Result<bool, Rejection> {
    let read = |text| parse::polynomial(text, &certificate.variables, Stop::NEVER);
    let own = read(&certificate.polynomial)?;
    let mut given = match read(polynomial) {
        // The only rule that can still be broken is that names are variables.
        Err(Rejection::Rule { .. }) => return Ok(false),
        other => other?,
    };
    if projective && !matches!(certificate.result, Claim::ProjectiveCurve(_)) {
        return Ok(false);
    }
    if projective && given.iter().all(|(e, _)| e[2] == 0) {
        let degree = parse::total_degree(&given);
        given.iter_mut().for_each(|(e, _)| e[2] = degree - e[0] - e[1]);
    }
    let mut pairs = own.iter().zip(&given);
    Ok(own.len() == given.len()
        && pairs.all(|(a, b)| a.0 == b.0 && &a.1 * &given[0].1 == &b.1 * &own[0].1))
}

/// A line of the summary, which is left out if it has no value.
type Row = (&'static str, Option<String>);

fn summary(certificate: &Certificate) -> String {
    let variables = certificate.variables.join(", ");
    let rows = match &certificate.result {
        Claim::ProjectiveCurve(curve) => curve_rows(curve, format!("projective, in {variables}")),
        Claim::AffineCurve(curve) => curve_rows(curve, format!("affine, in {variables}")),
        Claim::Factorization(factors) => {
            [vec![("factors", Some(format!("in {variables}")))], factor_rows(factors)].concat()
        }
        Claim::Surface(surface) => surface_rows(surface, format!("affine, in {variables}")),
    };
    let words: Vec<_> = certificate.polynomial.split_whitespace().collect();
    let rows = [("polynomial", Some(words.join(" ")))].into_iter().chain(rows);
    let lines = rows.filter_map(|(name, value)| Some(format!("{name:<12}{}", value?)));
    Vec::from_iter(lines).join("\n")
}

fn curve_rows(curve: &Curve, plane: String) -> Vec<Row> {
    let singular = match curve.nonsingular {
        true => "none".into(),
        false => format!("points with {:?} half-branches", curve.singular),
    };
    let mut rows = vec![
        ("curve", Some(plane)),
        ("type", curve.r#type.clone()),
        ("components", Some(curve.components.to_string())),
        ("regions", Some(curve.regions.to_string())),
        ("ends", curve.ends.map(|ends| ends.to_string())),
        ("singular", Some(singular)),
    ];
    rows.extend(curve.factors.iter().flat_map(|labels| factor_rows(&labels.factorization)));
    rows
}

/// Each factor is its degree, its exponent if that is not 1, and over R the dimension of its zeros.
fn factor_rows(factors: &Factorization) -> Vec<Row> {
    let power = |&[degree, exponent]: &[usize; 2]| match exponent {
        1 => format!("degree {degree}"),
        _ => format!("degree {degree} to the power {exponent}"),
    };
    let real = |&(degree, exponent, dimension): &(usize, usize, i8)| match dimension {
        -1 => format!("{} (no zeros)", power(&[degree, exponent])),
        _ => format!("{} (dimension {dimension})", power(&[degree, exponent])),
    };
    let list =
        |items: Vec<String>| Some(if items.is_empty() { "none".into() } else { items.join(", ") });
    vec![
        ("rational", list(factors.rational.iter().map(power).collect())),
        ("complex", list(factors.complex.iter().map(power).collect())),
        ("real", list(factors.real.iter().map(real).collect())),
    ]
}

fn surface_rows(surface: &Surface, space: String) -> Vec<Row> {
    let [b0, b1, b2] = surface.betti;
    vec![
        ("surface", Some(space)),
        ("betti", Some(format!("{b0}, {b1}, {b2}"))),
        ("euler", Some(surface.euler.to_string())),
        ("nonsingular", Some(if surface.nonsingular { "yes" } else { "no" }.into())),
    ]
}

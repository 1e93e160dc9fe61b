//! The flags, and the faults in them that show without a certificate.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::error::ContextValue;

use super::demand::has_radicals;
use super::{Failure, Given, Kind, seconds};
use crate::work::Work;
use crate::{Rejection, normal_type, parse, printable};

const EXIT_CODES: &str = "Exit codes: 0 verified, 1 rejected or not as expected, \
                          2 unreadable or wrong usage, 3 declined or timed out. The highest wins.";

#[derive(Clone, Debug, clap::Args)]
#[command(after_help = EXIT_CODES)]
pub struct Arguments {
    /// Certificate files, or folders of `.json` files; `-` is the standard input
    #[arg(value_name = "CERTIFICATE", required = true)]
    pub(super) certificates: Vec<PathBuf>,
    /// Demand that each is about this polynomial, up to a constant factor
    #[arg(long, value_name = "POLY", allow_hyphen_values = true)]
    pub polynomial: Option<String>,
    /// Demand that each is about the set of this formula
    #[arg(long, allow_hyphen_values = true, conflicts_with_all = ["polynomial", "expect"])]
    pub formula: Option<String>,
    /// Homogenise the polynomial with the certificate's third variable
    #[arg(long, requires = "polynomial")]
    pub(super) projective: bool,
    /// Demand this kind of result; `curve` is either kind of curve
    #[arg(long, value_name = "KIND", ignore_case = true)]
    pub(super) kind: Option<Kind>,
    /// Demand these coordinates, in this order
    #[arg(long, value_name = "x,y,z", value_delimiter = ',', value_parser = trimmed)]
    pub vars: Option<Vec<String>>,
    /// Demand this type, such as '<J u 1>'
    #[arg(long, value_name = "TYPE", value_parser = normal_type)]
    pub(super) expect: Option<String>,
    /// Print each verified result as one line of JSON
    #[arg(long)]
    pub(super) json: bool,
    /// Give up on a certificate after this time, with exit code 3
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(super) timeout: Option<Duration>,
    /// Do not hold time and memory in proportion to the size of a certificate
    #[arg(long)]
    pub(super) unbounded: bool,
}

fn trimmed(name: &str) -> Result<String, std::convert::Infallible> {
    Ok(name.trim().into())
}

impl Arguments {
    pub(super) fn given(&self) -> Given<'_> {
        Given {
            polynomial: self.polynomial.as_deref(),
            projective: self.projective,
            kind: self.kind,
            variables: self.vars.as_deref(),
            expect: self.expect.as_deref(),
        }
    }

    /// Refuses flags that no certificate could meet, so that none gets the blame.
    pub(super) fn validate(&self) -> Result<(), Failure> {
        let start = Instant::now();
        let stop = &|| self.timeout.is_some_and(|limit| start.elapsed() >= limit);
        let invalid = |flag: &str, why: &str| Failure::usage(format!("invalid {flag}: {why}"));
        let is_zero = |flag, text: &str, names: &[String]| {
            let read = |work: Work| parse::polynomial(text, names, work);
            match Work::run(|| text.len() as u64, stop, read) {
                Ok(read) => Ok(read.0.is_empty()),
                Err(Rejection::Unreadable(why) | Rejection::Rule { reason: why, .. }) => {
                    Err(invalid(flag, &why))
                }
                // The allowance grows with the certificate, so it is too early to decline.
                Err(Rejection::Declined(_) | Rejection::Stopped) => Ok(false),
            }
        };
        if self.projective && self.kind.is_some_and(|kind| !kind.admits(Kind::ProjectiveCurve)) {
            return Err(invalid("--kind", "--projective demands a projective curve"));
        }
        if let Some(names) = &self.vars {
            is_zero("--vars", "1", names)?;
            if names.len() < 2 {
                return Err(invalid("--vars", "expected two or three names, with commas"));
            }
        }
        if let Some(text) = self.polynomial.as_ref().filter(|text| !has_radicals(text)) {
            let names = parse::names(text);
            if is_zero("--polynomial", text, &names)? {
                return Err(invalid("--polynomial", "it is zero"));
            }
            let allowed = self.vars.as_ref().unwrap_or(&names);
            if let Some(name) = names.iter().find(|name| !allowed.contains(name)) {
                return Err(invalid("--polynomial", &format!("`{name}` is not in --vars")));
            }
        }
        Ok(())
    }
}

/// Escapes the arguments that an error of usage quotes. A shell pattern can put any file name there.
pub fn printable_error(mut error: clap::Error) -> clap::Error {
    for (kind, value) in Vec::from_iter(error.context().map(|(kind, value)| (kind, value.clone())))
    {
        let shown = match value {
            ContextValue::String(text) => ContextValue::String(printable(&text)),
            ContextValue::StyledStrs(tips) => ContextValue::StyledStrs(
                tips.iter().map(|tip| printable(&tip.to_string()).into()).collect(),
            ),
            other => other,
        };
        error.insert(kind, shown);
    }
    error
}

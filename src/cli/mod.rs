//! The command line.

mod arguments;
mod batch;
mod decode;
mod explain;
mod failure;
mod files;
mod manual;
mod pictures;
mod single;
mod supervise;
mod text;

use clap::Parser;

use crate::{Certificate, Watch, watch};
use arguments::{Arguments, Command, Effort};
use failure::Failure;

/// Runs the command that the process was given, and returns its exit code.
pub fn main() -> u8 {
    let outcome = match Arguments::parse().command {
        Command::Curve(arguments) => single::curve(&arguments),
        Command::Surface(arguments) => single::surface(&arguments),
        Command::Factor(arguments) => single::factor(&arguments),
        Command::Compare(arguments) => single::compare(&arguments),
        Command::Batch(arguments) => batch::run(&arguments),
        Command::Explain(arguments) => explain::run(&arguments),
        Command::Check(arguments) => single::check_files(arguments),
        Command::Completions { shell } => manual::completions(shell),
        Command::Man => manual::page(),
    };
    outcome.unwrap_or_else(|failure| failure.report())
}

/// Passes the solver's certificate to the checker, unless that is turned off.
fn check(certificate: &Certificate, effort: &Effort, watch: &Watch) -> Result<(), Failure> {
    if effort.no_check {
        return Ok(());
    }
    watch.run(|| watch::stage("checking", 0))?;
    Ok(harnack_check::verify_until(certificate, &|| watch.is_stopped())?)
}

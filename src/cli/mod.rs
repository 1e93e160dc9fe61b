//! The command line.

mod arguments;
mod batch;
mod census;
mod decode;
mod explain;
mod files;
mod manual;
mod pictures;
mod plane_pictures;
mod set_pictures;
mod signals;
mod single;
mod space_pictures;
mod supervise;

use std::io::{self, Write};

use clap::Parser;

use crate::front::{Failure, Status};
use arguments::{Arguments, Command};

/// Runs the command that the process was given, and returns its exit code.
pub fn main() -> u8 {
    let parsed = Arguments::try_parse().map_err(harnack_check::cli::printable_error);
    let outcome = match parsed.unwrap_or_else(|error| error.exit()).command {
        Command::Curve(arguments) => single::curve(&arguments),
        Command::Surface(arguments) => single::surface(&arguments),
        Command::Factor(arguments) => single::factor(&arguments),
        Command::Set(arguments) => single::set(&arguments),
        Command::Compare(arguments) => single::compare(&arguments),
        Command::Batch(arguments) => batch::run(&arguments),
        Command::Census(arguments) => census::run(&arguments),
        Command::Explain(arguments) => explain::run(&arguments),
        Command::Check { arguments, constants } => {
            single::check_files(arguments, constants.definitions)
        }
        Command::Completions { shell } => manual::completions(shell),
        Command::Man => manual::page(),
    };
    outcome.unwrap_or_else(|failure| report(&failure))
}

/// Prints the message, and returns the exit code.
fn report(failure: &Failure) -> u8 {
    let Failure { status, message } = failure;
    let label = if *status == Status::Internal { "internal error" } else { status.name() };
    note(&format!("harnack: {label}: {message}"));
    *status as u8
}

/// A line on the standard error. If that is closed, there is nowhere left to say so.
fn note(text: &str) {
    // It may quote a file, which must not write to the terminal.
    let lines: Vec<String> = text.lines().map(harnack_check::printable).collect();
    let _ = writeln!(io::stderr(), "{}", lines.join("\n"));
}

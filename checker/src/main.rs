//! The `harnack-check` command.

use std::process::ExitCode;

use clap::Parser;
use harnack_check::cli;

/// Verify certificates of Harnack, independently of the solver
#[derive(Parser)]
#[command(name = "harnack-check", version)]
struct Command {
    #[command(flatten)]
    arguments: cli::Arguments,
}

fn main() -> ExitCode {
    let command = Command::try_parse().unwrap_or_else(|error| cli::printable_error(error).exit());
    cli::run(command.arguments).into()
}

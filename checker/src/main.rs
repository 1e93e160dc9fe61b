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
    cli::run(Command::parse().arguments).into()
}

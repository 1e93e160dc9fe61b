//! The ways in which a command falls short, and their exit codes.

use std::panic::{self, AssertUnwindSafe};

use serde::{Deserialize, Serialize};

use crate::{Error, Rejection, Watch};

/// The value is the exit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Ok = 0,
    Mismatch = 1,
    Error = 2,
    Declined = 3,
    Internal = 4,
}

impl Status {
    pub fn name(self) -> &'static str {
        ["ok", "mismatch", "error", "declined", "internal"][self as usize]
    }
}

#[derive(Debug)]
pub struct Failure {
    pub status: Status,
    pub message: String,
}

impl Failure {
    pub fn new(status: Status, message: impl Into<String>) -> Self {
        Self { status, message: message.into() }
    }

    pub fn input(message: impl Into<String>) -> Self {
        Self::new(Status::Error, message)
    }

    /// A rejection of the solver's own certificate is the solver's fault.
    pub(super) fn of_own_proof(rejection: Rejection, watch: &Watch) -> Self {
        match rejection {
            Rejection::Stopped => watch.cause().into(),
            Rejection::Declined(message) => Error::Declined(message).into(),
            _ => Self::new(
                Status::Internal,
                format!("the checker did not accept the proof: {rejection}"),
            ),
        }
    }
}

/// Turns a panic into an internal error.
pub fn guarded<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|cause| {
        let text = cause.downcast_ref::<String>().map(String::as_str);
        let text = text.or(cause.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
        Err(Failure::new(Status::Internal, format!("the program failed: {text}")))
    })
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::Input(message) => Self::input(message),
            Error::Declined(message) => Self::new(Status::Declined, message),
            Error::Stopped => Self::new(Status::Declined, "the time-out has passed"),
        }
    }
}

impl From<harnack_check::cli::Failure> for Failure {
    fn from(failure: harnack_check::cli::Failure) -> Self {
        let status = match failure.code {
            1 => Status::Mismatch,
            2 => Status::Error,
            _ => Status::Declined,
        };
        Self::new(status, failure.message)
    }
}

//! What becomes of each certificate, and of a run.

use std::io;

use crate::{Rejection, printable};

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Verified,
    Rejected,
    Mismatched,
    Unreadable,
    Declined,
}

impl Verdict {
    pub fn code(self) -> u8 {
        match self {
            Self::Verified => 0,
            Self::Rejected | Self::Mismatched => 1,
            Self::Unreadable => 2,
            Self::Declined => 3,
        }
    }
}

/// The last line of a run on several files.
pub fn counts(verdicts: &[Verdict]) -> String {
    let counts = [
        (Verdict::Verified, "verified"),
        (Verdict::Rejected, "rejected"),
        (Verdict::Mismatched, "mismatched"),
        (Verdict::Unreadable, "unreadable"),
        (Verdict::Declined, "declined"),
    ]
    .map(|(this, word)| format!("{} {word}", verdicts.iter().filter(|&&v| v == this).count()));
    format!("{} files: {}", verdicts.len(), counts.join(", "))
}

/// An exit code and its message, which is safe to print.
pub struct Failure {
    pub code: u8,
    pub message: String,
    pub(super) verdict: Verdict,
}

impl Failure {
    fn new(verdict: Verdict, message: &str) -> Self {
        Self { code: verdict.code(), message: printable(message), verdict }
    }

    pub(super) fn mismatch(what: String) -> Self {
        Self::new(Verdict::Mismatched, &format!("mismatch: {what}"))
    }

    pub(super) fn unreadable(error: io::Error) -> Self {
        Rejection::Unreadable(error.to_string()).into()
    }

    /// A fault in how the command was called, and not in a certificate.
    pub(super) fn usage(message: String) -> Self {
        Self::new(Verdict::Unreadable, &message)
    }
}

impl From<Rejection> for Failure {
    fn from(rejection: Rejection) -> Self {
        let verdict = match rejection {
            Rejection::Rule { .. } => Verdict::Rejected,
            Rejection::Unreadable(_) => Verdict::Unreadable,
            Rejection::Declined(_) | Rejection::Stopped => Verdict::Declined,
        };
        Self::new(verdict, &rejection.to_string())
    }
}

//! From failures to the exceptions of `harnack.errors`.

use harnack::front::{Failure, Status};
use pyo3::{PyErr, import_exception};

import_exception!(harnack.errors, DeclinedError);
import_exception!(harnack.errors, InputError);
import_exception!(harnack.errors, InternalError);
import_exception!(harnack.errors, MismatchError);
import_exception!(harnack.errors, RejectedError);
import_exception!(harnack.errors, TimedOutError);

/// Messages name commands and flags, which are calls and keywords here.
const KEYWORDS: [(&str, &str); 17] = [
    ("`harnack set`", "harnack.set"),
    ("--formula", "formula="),
    ("; to read a file, use -f", ""),
    ("--unbounded", "unbounded=True"),
    ("--kind", "kind="),
    ("--ball auto", "ball=\"auto\""),
    ("invalid --let", "invalid constant"),
    ("--let", "let="),
    ("--vars", "variables="),
    ("--projective", "projective=True"),
    ("--max-bytes", "max_bytes="),
    ("--max-degree", "max_degree="),
    ("--max-bits", "max_bits="),
    ("--max-nesting", "max_nesting="),
    ("--bound", "bound="),
    ("--perturb", "perturb="),
    ("--epsilon", "epsilon="),
];

pub fn with_keywords(message: String) -> String {
    KEYWORDS.iter().fold(message, |text, (flag, keyword)| text.replace(flag, keyword))
}

pub fn exception(Failure { status, message }: Failure) -> PyErr {
    let message = with_keywords(message);
    match status {
        Status::Mismatch if message.starts_with("rejected") => RejectedError::new_err(message),
        Status::Mismatch => MismatchError::new_err(message),
        Status::Error => InputError::new_err(message),
        Status::Declined => DeclinedError::new_err(message),
        Status::Ok | Status::Internal => InternalError::new_err(message),
    }
}

pub fn timed_out() -> PyErr {
    TimedOutError::new_err(Failure::from(harnack::Error::Stopped).message)
}

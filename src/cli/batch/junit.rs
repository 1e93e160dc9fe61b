//! A report in the JUnit format that CI systems read.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use super::Outcome;
use super::cases::id_text;
use crate::cli::files::{self, Draft};
use crate::front::{Failure, Status};

/// The counts come first in the report, so the cases wait in a nameless file.
pub struct Junit {
    path: PathBuf,
    draft: Draft,
    cases: BufWriter<File>,
}

/// For an attribute. XML has no way to write most control characters.
fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '&' | '<' | '>' | '"' | '\n' | '\t' | '\r' => format!("&#{};", u32::from(c)),
        '\0'..' ' | '\u{fffe}' | '\u{ffff}' => '\u{fffd}'.into(),
        _ => c.into(),
    };
    text.chars().map(escape).collect()
}

impl Junit {
    pub fn new(path: &Path) -> Result<Self, Failure> {
        let cases = tempfile::tempfile().map_err(|error| files::cannot("write", path, &error))?;
        Ok(Self { path: path.into(), draft: Draft::new(path)?, cases: BufWriter::new(cases) })
    }

    pub fn add(&mut self, outcome: &Outcome) -> Result<(), Failure> {
        let (name, time) =
            (escaped(&id_text(&outcome.id)), outcome.seconds.solve + outcome.seconds.check);
        let message = escaped(outcome.message.as_deref().unwrap_or_default());
        let inner = match outcome.status {
            Status::Ok => String::new(),
            Status::Mismatch => format!("<failure type=\"mismatch\" message=\"{message}\"/>"),
            other => format!("<error type=\"{}\" message=\"{message}\"/>", other.name()),
        };
        writeln!(
            self.cases,
            "<testcase classname=\"harnack\" name=\"{name}\" time=\"{time:.6}\">{inner}</testcase>"
        )
        .map_err(|error| files::cannot("write", &self.path, &error))
    }

    /// `tally` counts the lines by status.
    pub fn finish(mut self, suite: &Path, tally: &[usize; 5]) -> Result<(), Failure> {
        let (tests, failures, errors) =
            (tally.iter().sum::<usize>(), tally[1], tally[2..].iter().sum::<usize>());
        let counts = format!("tests=\"{tests}\" failures=\"{failures}\" errors=\"{errors}\"");
        let name = escaped(&suite.display().to_string());
        let write = || {
            let (out, mut cases) = (self.draft.writer(), self.cases.into_inner()?);
            writeln!(
                out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {counts}>\n<testsuite name=\"{name}\" {counts}>"
            )?;
            cases.rewind()?;
            io::copy(&mut cases, out)?;
            writeln!(out, "</testsuite>\n</testsuites>")
        };
        write().map_err(|error| files::cannot("write", &self.path, &error))?;
        self.draft.finish()
    }
}

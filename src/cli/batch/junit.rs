//! A report in the JUnit format that CI systems read. The crates for it hold all cases in memory.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use harnack_check::printable;

use super::cases::id_text;
use super::distinct::Distinct;
use super::outcome::Outcome;
use crate::cli::files::{self, Draft};
use crate::front::{Failure, Status, text};

/// The counts come first in the report, so the cases wait in a nameless file.
pub struct Junit {
    path: PathBuf,
    draft: Draft,
    cases: BufWriter<File>,
    verified: bool,
    /// GitLab keeps only the first of two tests with one name.
    names: Distinct,
    count: usize,
}

/// XML has no way to write most control characters.
fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '&' | '<' | '>' | '"' | '\n' | '\t' | '\r' => format!("&#{};", u32::from(c)),
        '\0'..' ' | '\u{fffe}' | '\u{ffff}' => '\u{fffd}'.into(),
        _ => c.into(),
    };
    let hidden = |c: char| match c {
        ..'\u{7f}' => escape(c),
        _ => printable(&c.to_string()).chars().map(escape).collect(),
    };
    text.chars().map(hidden).collect()
}

impl Junit {
    pub fn new(path: &Path, verified: bool) -> Result<Self, Failure> {
        let cases = tempfile::tempfile().map_err(|error| files::cannot("write", path, &error))?;
        let (draft, cases) = (Draft::new(path)?, BufWriter::new(cases));
        Ok(Self { path: path.into(), draft, cases, verified, names: Distinct::default(), count: 0 })
    }

    pub fn add(&mut self, outcome: &Outcome) -> Result<(), Failure> {
        self.count += 1;
        let mut name = escaped(&id_text(&outcome.id));
        while !self.names.is_new(&name) {
            name += &format!(" (case {})", self.count);
        }
        let message = escaped(outcome.message.as_deref().unwrap_or(text::NOT_VERIFIED));
        // Some systems show the attribute, and some the content.
        let element = |tag, kind| format!("<{tag}{kind} message=\"{message}\">{message}</{tag}>");
        let kind = format!(" type=\"{}\"", outcome.status.name());
        let inner = match outcome.status {
            Status::Ok if self.verified => String::new(),
            Status::Ok => element("skipped", ""),
            Status::Mismatch => element("failure", &kind),
            _ => element("error", &kind),
        };
        let time = outcome.seconds.solve + outcome.seconds.check;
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
        let skipped = if self.verified { 0 } else { tally[0] };
        let counts = format!("tests=\"{tests}\" failures=\"{failures}\" errors=\"{errors}\"");
        let name = escaped(&suite.display().to_string());
        let write = || {
            let (out, mut cases) = (self.draft.writer(), self.cases.into_inner()?);
            writeln!(
                out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {counts}>\n<testsuite name=\"{name}\" {counts} skipped=\"{skipped}\">"
            )?;
            cases.rewind()?;
            io::copy(&mut cases, out)?;
            writeln!(out, "</testsuite>\n</testsuites>")
        };
        write().map_err(|error| files::cannot("write", &self.path, &error))?;
        self.draft.finish()
    }
}

//! The output file of a batch. It grows by whole lines, so a run that is killed can go on.

use std::fs::{File, OpenOptions};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use serde_json::Value;

use super::Outcome;
use super::cases::Case;
use crate::Reader;
use crate::cli::files;
use crate::front::Failure;

pub struct Journal {
    path: PathBuf,
    file: File,
    /// The bytes of the whole lines.
    length: u64,
}

impl Journal {
    pub fn open(path: &Path, input: &Path, resume: bool) -> Result<Self, Failure> {
        if files::is_same(path, input) {
            return Err(Failure::input("the output would overwrite the input"));
        }
        let mut options = OpenOptions::new();
        let file = options
            .create(true)
            .read(resume)
            .write(true)
            .append(resume)
            .truncate(!resume)
            .open(path);
        Ok(Self {
            path: path.into(),
            file: file.map_err(|error| files::cannot("write", path, &error))?,
            length: 0,
        })
    }

    /// Takes a case for each whole line that is there, and drops a torn last one.
    pub fn resume(
        &mut self,
        cases: &mut impl Iterator<Item = Result<Case, Failure>>,
        reader: &Reader,
        mut note: impl FnMut(&Outcome) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let fail = |error: io::Error| files::cannot("resume", &self.path, &error);
        let (mut lines, mut line) = (BufReader::new(&self.file), Vec::new());
        while lines.read_until(b'\n', &mut line).map_err(fail)? > 0 && line.ends_with(b"\n") {
            let earlier: Option<Outcome<Value>> = serde_json::from_slice(&line).ok();
            let is_about = |earlier: &Outcome<Value>, case: &Case| {
                let given = case.polynomial.as_ref().ok().and_then(|text| reader.read(text).ok());
                earlier.id == case.id
                    && earlier.result.as_ref().is_none_or(|result| is_same(given, result, reader))
            };
            match earlier
                .zip(cases.next().transpose()?)
                .filter(|(earlier, case)| is_about(earlier, case))
            {
                Some((earlier, _)) => note(&earlier.without_result())?,
                None => {
                    return Err(fail(io::Error::other(
                        "its lines are not the answers to this input and shard",
                    )));
                }
            }
            self.length += std::mem::take(&mut line).len() as u64;
        }
        self.file.set_len(self.length).map_err(fail)
    }

    pub fn append(&mut self, line: &[u8]) -> Result<(), Failure> {
        let _lock = files::hold_off_signals();
        if let Err(error) = self.file.write_all(line) {
            // A device has no length to set, and then there is nothing to take back.
            let _ = self.file.set_len(self.length);
            return Err(files::cannot("write", &self.path, &error));
        }
        self.length += line.len() as u64;
        Ok(())
    }
}

/// The result may be about the polynomial made homogeneous, so only the coefficients are compared.
fn is_same(given: Option<crate::Polynomial>, result: &Value, reader: &Reader) -> bool {
    let coefficients = |polynomial: crate::Polynomial| {
        let mut list: Vec<_> = polynomial.terms().map(|(_, c)| c.clone()).collect();
        list.sort();
        list
    };
    let answered = result["polynomial"].as_str().and_then(|text| reader.read(text).ok());
    given.map(coefficients) == answered.map(coefficients)
}

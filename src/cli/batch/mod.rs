//! `harnack batch`: many polynomials, each with a line of its own in the output.

mod cases;
mod journal;
mod junit;
mod ordered;
mod records;
mod table;

use std::path::Path;
use std::time::Instant;

use harnack_check::normal_type;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::arguments::{BatchArguments, Job};
use super::files;
use super::supervise::supervise;
use crate::cli::note;
use crate::front::{self, text};
use crate::front::{Failure, Status, guarded};
use crate::{Certificate, Options, Reader, Watch, watch};
use cases::{Case, Cases};
use journal::Journal;
use junit::Junit;

/// More failures than this are left to the output.
const LISTED: usize = 20;

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
struct Seconds {
    solve: f64,
    check: f64,
}

/// A line of the output.
#[derive(Serialize, Deserialize)]
struct Outcome<R = ()> {
    id: Value,
    status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<R>,
    seconds: Seconds,
}

impl<R> Outcome<R> {
    fn without_result(self) -> Outcome {
        let Self { id, status, message, seconds, .. } = self;
        Outcome { id, status, message, result: None, seconds }
    }
}

#[derive(Default)]
struct Summary {
    tally: [usize; 5],
    failures: Vec<String>,
    junit: Option<Junit>,
}

impl Summary {
    fn add(&mut self, outcome: &Outcome) -> Result<(), Failure> {
        self.tally[outcome.status as usize] += 1;
        if let Some(message) = outcome.message.as_ref().filter(|_| self.failures.len() < LISTED) {
            let first_line = message.lines().next().unwrap_or_default();
            self.failures.push(format!(
                "{} {}: {first_line:.300}",
                outcome.id,
                outcome.status.name()
            ));
        }
        watch::step();
        self.junit.as_mut().map_or(Ok(()), |junit| junit.add(outcome))
    }
}

pub fn run(arguments: &BatchArguments) -> Result<u8, Failure> {
    let (reader, progress, mut summary) =
        (arguments.effort.reader(), Watch::default(), Summary::default());
    supervise(&arguments.effort, &progress, || {
        progress.run(|| run_cases(arguments, &reader, &progress, &mut summary))?
    })?;
    if arguments.effort.no_check {
        note(text::NOT_VERIFIED);
    }
    summary.failures.iter().for_each(|failure| note(failure));
    let [ok, mismatch, error, declined, internal] = summary.tally;
    note(&format!(
        "{ok} ok, {mismatch} mismatch, {error} error, {declined} declined, {internal} internal"
    ));
    // An audit of nothing must not pass. A shard may well be empty.
    let highest = summary.tally.iter().rposition(|&count| count > 0).or(arguments.shard.map(|_| 0));
    highest.map(|code| code as u8).ok_or_else(|| Failure::input("the input has no polynomial"))
}

fn run_cases(
    arguments: &BatchArguments,
    reader: &Reader,
    progress: &Watch,
    summary: &mut Summary,
) -> Result<(), Failure> {
    watch::stage("lines", 0);
    let (index, count) = arguments.shard.unwrap_or((1, 1));
    let all = Cases::open(&arguments.file, reader, arguments.certificates.is_some())?.enumerate();
    let mut cases =
        all.filter(|(i, case)| i % count == index - 1 || case.is_err()).map(|(_, case)| case);
    arguments.certificates.as_deref().map(files::create_folder).transpose()?;
    summary.junit = arguments.junit.as_deref().map(Junit::new).transpose()?;
    let open = |path: &Path| Journal::open(path, &arguments.file, arguments.resume);
    let mut journal = arguments.output.as_deref().map(open).transpose()?;
    if let Some(journal) = journal.as_mut().filter(|_| arguments.resume) {
        journal.resume(&mut cases, reader, |outcome| summary.add(outcome))?;
    }
    let emit = |answer: Result<(Outcome, Vec<u8>), Failure>| {
        let (outcome, line) = answer?;
        journal.as_mut().map_or_else(|| files::print(&line), |journal| journal.append(&line))?;
        progress.run(|| summary.add(&outcome))?
    };
    ordered::for_each(
        cases,
        rayon::current_num_threads(),
        |case| answer(case, arguments, reader),
        emit,
    )?;
    summary.junit.take().map_or(Ok(()), |junit| junit.finish(&arguments.file, &summary.tally))
}

/// The outcome and its line. A certificate that cannot be written ends the run, so that `--resume`
/// makes up for it.
fn answer(
    case: Case,
    arguments: &BatchArguments,
    reader: &Reader,
) -> Result<(Outcome, Vec<u8>), Failure> {
    let (mut seconds, verified) = (Seconds::default(), !arguments.effort.no_check);
    let (certificate, failure) = match guarded(|| certify(&case, arguments, reader, &mut seconds)) {
        Ok(certificate) => {
            if let Some((folder, name)) = arguments.certificates.as_ref().zip(case.file_name) {
                files::write(&folder.join(name), certificate.to_json().as_bytes())?;
            }
            let failure = compare(&case.expect, &certificate, verified).err();
            (Some(certificate), failure)
        }
        Err(failure) => (None, Some(failure)),
    };
    let status = failure.as_ref().map_or(Status::Ok, |failure| failure.status);
    let (message, result) =
        (failure.map(|f| f.message), certificate.as_ref().map(|c| c.report(verified)));
    let outcome = Outcome { id: case.id, status, message, result, seconds };
    let mut line = serde_json::to_vec(&outcome).expect("all keys are texts");
    line.push(b'\n');
    Ok((outcome.without_result(), line))
}

fn certify(
    case: &Case,
    arguments: &BatchArguments,
    reader: &Reader,
    seconds: &mut Seconds,
) -> Result<Certificate, Failure> {
    let watch = arguments.effort.watch();
    let text = case.polynomial.as_ref().map_err(Clone::clone)?;
    let polynomial = front::read(reader, text, &watch)?;
    let options = Options {
        digits: arguments.digits.digits,
        watch: watch.clone(),
        ..arguments.curve.options()
    };
    let certificate = timed(&mut seconds.solve, || match arguments.job {
        Job::Curve => crate::curve(&polynomial, &options),
        Job::Factor => crate::factor(&polynomial, &options),
        Job::Surface => crate::surface(&polynomial, &options),
    })?;
    if !arguments.effort.no_check {
        timed(&mut seconds.check, || front::check(&certificate, &watch))?;
    }
    Ok(certificate)
}

fn timed<T>(seconds: &mut f64, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let value = work();
    *seconds = start.elapsed().as_secs_f64();
    value
}

fn compare(
    expect: &Map<String, Value>,
    certificate: &Certificate,
    verified: bool,
) -> Result<(), Failure> {
    if expect.is_empty() {
        return Ok(());
    }
    let result = serde_json::to_value(certificate.report(verified)).expect("all keys are texts");
    let mut differences = Vec::new();
    for (field, claimed) in expect {
        let normal = match (field.as_str(), claimed) {
            ("type", Value::String(text)) => normal_type(text)
                .map_err(|cause| Failure::input(format!("cannot read the expected type: {cause}")))?
                .into(),
            _ => claimed.clone(),
        };
        let established = if verified { "proved" } else { "found" };
        match result.get(field) {
            Some(found) if agrees(found, &normal) => {}
            Some(found) => {
                differences.push(format!("{field}: claimed {claimed}, {established} {found}"))
            }
            None => differences
                .push(format!("{field}: claimed {claimed}, but the result has no such field")),
        }
    }
    if differences.is_empty() {
        Ok(())
    } else {
        Err(Failure::new(Status::Mismatch, differences.join("; ")))
    }
}

/// Data frames write the whole number 4 as `4.0` or `"4"`.
fn agrees(found: &Value, claimed: &Value) -> bool {
    match (found, claimed) {
        (Value::Number(_), Value::String(text)) => {
            text.parse().is_ok_and(|number: Value| number.is_number() && agrees(found, &number))
        }
        (Value::Number(found), Value::Number(claimed)) => found.as_f64() == claimed.as_f64(),
        (Value::Array(found), Value::Array(claimed)) => {
            found.len() == claimed.len() && found.iter().zip(claimed).all(|(a, b)| agrees(a, b))
        }
        _ => found == claimed,
    }
}

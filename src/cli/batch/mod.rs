//! `harnack batch`: many polynomials, each with a line of its own in the output.

mod cases;
mod ordered;

use std::path::Path;
use std::time::Instant;

use harnack_check::normal_type;
use serde::Serialize;
use serde_json::{Map, Value};

use super::arguments::{BatchArguments, Job};
use super::failure::{Failure, Status, guarded, note};
use super::files::{self, Draft};
use super::supervise::supervise;
use super::{check, text};
use crate::{Certificate, Options, Polynomial, Watch, watch};
use cases::{Case, Cases};

#[derive(Default, Serialize)]
struct Seconds {
    solve: f64,
    check: f64,
}

#[derive(Serialize)]
struct Line<'a, R> {
    id: &'a Value,
    status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<R>,
    seconds: Seconds,
}

pub fn run(arguments: &BatchArguments) -> Result<u8, Failure> {
    let cases = Cases::open(&arguments.file, arguments.certificates.is_some())?;
    if let Some(folder) = &arguments.certificates {
        std::fs::create_dir_all(folder).map_err(|error| files::cannot("create", folder, &error))?;
    }
    let (progress, mut tally) = (Watch::default(), [0usize; 5]);
    supervise(&arguments.effort, &progress, || {
        let mut draft = arguments.output.as_deref().map(Draft::new).transpose()?;
        progress.run(|| watch::stage("lines", 0))?;
        let emit = |(status, line): (Status, Vec<u8>)| {
            tally[status as usize] += 1;
            progress.run(watch::step)?;
            draft.as_mut().map_or_else(|| files::print(&line), |draft| draft.write(&line))
        };
        ordered::for_each(
            cases,
            rayon::current_num_threads(),
            |case| answer(&case, arguments),
            emit,
        )?;
        draft.map_or(Ok(()), Draft::finish)
    })?;
    if arguments.effort.no_check {
        note(text::NOT_VERIFIED);
    }
    let [ok, mismatch, error, declined, internal] = tally;
    note(&format!(
        "{ok} ok, {mismatch} mismatch, {error} error, {declined} declined, {internal} internal"
    ));
    Ok(tally.iter().rposition(|&count| count > 0).unwrap_or(0) as u8)
}

/// The status and the line of output.
fn answer(case: &Case, arguments: &BatchArguments) -> (Status, Vec<u8>) {
    let (mut seconds, verified) = (Seconds::default(), !arguments.effort.no_check);
    let (certificate, failure) = match guarded(|| certify(case, arguments, &mut seconds)) {
        Ok(certificate) => {
            let failure = compare(&case.expect, &certificate, verified).err();
            (Some(certificate), failure)
        }
        Err(failure) => (None, Some(failure)),
    };
    let status = failure.as_ref().map_or(Status::Ok, |failure| failure.status);
    let (message, result) =
        (failure.map(|f| f.message), certificate.as_ref().map(|c| c.report(verified)));
    let line = serde_json::to_vec(&Line { id: &case.id, status, message, result, seconds });
    let mut line = line.expect("all keys are texts");
    line.push(b'\n');
    (status, line)
}

fn certify(
    case: &Case,
    arguments: &BatchArguments,
    seconds: &mut Seconds,
) -> Result<Certificate, Failure> {
    let watch = arguments.effort.watch();
    let text = case.polynomial.as_ref().map_err(Failure::input)?;
    let polynomial: Polynomial = watch.run(|| text.parse())??;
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
        timed(&mut seconds.check, || check(&certificate, &arguments.effort, &watch))?;
    }
    if let Some((folder, name)) = arguments.certificates.as_deref().zip(case.file_name.as_ref()) {
        files::write(&Path::join(folder, name), certificate.to_json().as_bytes())?;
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
            Some(found) if *found == normal => {}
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

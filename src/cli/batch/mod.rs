//! `harnack batch`: many polynomials, each with a line of its own in the output.

mod audit;
mod cases;
mod claims;
mod distinct;
mod journal;
mod json;
mod junit;
mod lines;
mod names;
mod ordered;
mod outcome;
mod records;
mod table;

use super::arguments::BatchArguments;
use super::supervise::supervise;
use super::{files, note};
use crate::draw::count;
use crate::front::{Failure, Job, text};
use crate::{Watch, watch};
use audit::{Answer, Audit};
use cases::Cases;
use journal::Journal;
use junit::Junit;
use outcome::Outcome;

/// More failures than this are left to the output. More notes are dropped.
const LISTED: usize = 20;

#[derive(Default)]
struct Summary {
    tally: [usize; 5],
    claims: usize,
    notes: Vec<String>,
    failures: Vec<String>,
    junit: Option<Junit>,
}

impl Summary {
    fn add(&mut self, outcome: &Outcome, notes: &[String]) -> Result<(), Failure> {
        let Outcome { id, status, message, .. } = outcome;
        self.tally[*status as usize] += 1;
        self.claims += outcome.claims;
        let notes = notes.iter().take(LISTED - self.notes.len());
        self.notes.extend(notes.map(|note| format!("{id} note: {note}")));
        if let Some(message) = message.as_ref().filter(|_| self.failures.len() < LISTED) {
            let first_line = message.lines().next().unwrap_or_default();
            self.failures.push(format!("{id} {}: {first_line:.300}", status.name()));
        }
        watch::step();
        self.junit.as_mut().map_or(Ok(()), |junit| junit.add(outcome))
    }
}

pub fn run(arguments: &BatchArguments) -> Result<u8, Failure> {
    if arguments.coq.is_some() && !matches!(arguments.job, Job::Curve) {
        return Err(Failure::input("only a curve has a Coq theorem"));
    }
    let (progress, mut summary) = (Watch::default(), Summary::default());
    supervise(arguments.effort.threads, &progress, || {
        progress.run(|| run_cases(arguments, &progress, &mut summary))?
    })?;
    if arguments.effort.no_check {
        note(text::NOT_VERIFIED);
    }
    summary.notes.iter().chain(&summary.failures).for_each(|line| note(line));
    let [ok, mismatch, error, declined, internal] = summary.tally;
    note(&format!(
        "{ok} ok, {mismatch} mismatch, {error} error, {declined} declined, {internal} internal; \
         {} compared",
        count(summary.claims, "claim", "claims")
    ));
    Ok(summary.tally.iter().rposition(|&count| count > 0).unwrap_or(0) as u8)
}

fn run_cases(
    arguments: &BatchArguments,
    progress: &Watch,
    summary: &mut Summary,
) -> Result<(), Failure> {
    watch::stage("lines", 0);
    let (reader, audit) = (arguments.effort.reader(), Audit::new(arguments));
    let (index, count) = arguments.shard.unwrap_or((1, 1));
    let mut all = Cases::open(arguments, &reader)?.enumerate().peekable();
    files::protect_from_printing()?;
    // An audit of nothing must not pass, though a shard may well be empty.
    if all.peek().is_none() {
        return Err(Failure::input("the input has no polynomial"));
    }
    let mut cases =
        all.filter(|(i, case)| i % count == index - 1 || case.is_err()).map(|(_, case)| case);
    arguments.certificates.as_deref().map(files::create_folder).transpose()?;
    arguments.coq.as_deref().map(files::create_coq_folder).transpose()?;
    let verified = !arguments.effort.no_check;
    summary.junit =
        arguments.junit.as_deref().map(|path| Junit::new(path, verified)).transpose()?;
    let open = |path| Journal::open(path, arguments.resume);
    let mut journal = arguments.output.as_deref().map(open).transpose()?;
    if let Some(journal) = journal.as_mut().filter(|_| arguments.resume) {
        journal.resume(|earlier| {
            let Some(case) = cases.next().transpose()? else { return Ok(false) };
            audit
                .confirm(&case, earlier)?
                .map_or(Ok(false), |it| summary.add(&it, &[]).map(|()| true))
        })?;
    }
    let emit = |answer: Result<Answer, Failure>| {
        let Answer { outcome, notes, .. } = answer?;
        let line = outcome.line();
        journal.as_mut().map_or_else(|| files::print(&line), |journal| journal.append(&line))?;
        progress.run(|| summary.add(&outcome, &notes))?
    };
    let threads = rayon::current_num_threads();
    ordered::for_each(cases, threads, |case| audit.answer(&case).saved(), emit)?;
    summary.junit.take().map_or(Ok(()), |junit| junit.finish(&arguments.file, &summary.tally))
}

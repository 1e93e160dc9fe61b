//! From one case to its line of the output.

use std::path::PathBuf;
use std::sync::{PoisonError, RwLock};
use std::time::Instant;

use serde_json::value::to_raw_value;

use super::cases::{Case, Question};
use super::outcome::{Outcome, Seconds};
use crate::cli::arguments::{BatchArguments, Job};
use crate::cli::files;
use crate::front::{self, Failure, Status, guarded};
use crate::{Certificate, Options, Watch};

pub struct Audit<'a> {
    arguments: &'a BatchArguments,
    /// The flags that bear on any line, and those that bear on a line that was declined.
    flags: [String; 2],
    /// Each case shares this while it runs, or holds it to have all the memory to itself.
    memory: RwLock<()>,
}

pub struct Answer {
    pub outcome: Outcome,
    /// Remarks on how the polynomial was read.
    pub notes: Vec<String>,
    certificate: Option<(PathBuf, String)>,
}

impl Answer {
    /// A certificate that cannot be written ends the run, so that `--resume` makes up for it.
    pub fn saved(mut self) -> Result<Self, Failure> {
        if let Some((path, text)) = self.certificate.take() {
            files::write(&path, text.as_bytes())?;
        }
        Ok(self)
    }
}

impl<'a> Audit<'a> {
    pub fn new(arguments: &'a BatchArguments) -> Self {
        let BatchArguments { job, curve, digits, variables, effort, .. } = arguments;
        let any =
            format!("{:?}", (job, curve, digits, variables, effort.no_check, effort.reader()));
        let declined = format!("{any} {:?}", (effort.timeout, effort.memory_limit()));
        Self { arguments, flags: [any, declined], memory: RwLock::default() }
    }

    pub fn answer(&self, case: &Case) -> Answer {
        let (mut seconds, verified) = (Seconds::default(), !self.arguments.effort.no_check);
        let question = case.question.as_ref().map_err(|error| Failure::from(error.clone()));
        let solved = question.and_then(|it| Ok((it, self.within_memory(it, &mut seconds)?)));
        let (failure, claims, certificate, notes) = match solved {
            Ok((Question { claims, .. }, (certificate, notes))) => {
                let failure = claims.compare(&certificate, verified).err();
                (failure, claims.count(), Some(certificate), notes)
            }
            Err(failure) => (Some(failure), 0, None, Vec::new()),
        };
        let report = |it: &Certificate| to_raw_value(&it.report(verified)).expect("keys are texts");
        let mut outcome = Outcome {
            id: case.id.clone(),
            status: failure.as_ref().map_or(Status::Ok, |failure| failure.status),
            message: failure.map(|failure| failure.message),
            result: certificate.as_ref().map(report),
            claims,
            seconds,
            digest: String::new(),
        };
        outcome.digest = self.digest(case, &outcome);
        let certificate = self.path(case).zip(certificate).map(|(path, it)| (path, it.to_json()));
        Answer { outcome, notes, certificate }
    }

    /// The line of an earlier run, if this run would give it too. When in doubt, it is solved again.
    pub fn confirm(&self, case: &Case, earlier: Outcome) -> Result<Option<Outcome>, Failure> {
        if earlier.digest == self.digest(case, &earlier) && self.has_certificate(case, &earlier) {
            return Ok(Some(earlier));
        }
        let answer = self.answer(case);
        let is_same = answer.outcome.substance() == earlier.substance();
        is_same.then(|| Ok(answer.saved()?.outcome)).transpose()
    }

    fn digest(&self, case: &Case, outcome: &Outcome) -> String {
        outcome.digest(case, &self.flags[usize::from(outcome.status == Status::Declined)])
    }

    fn path(&self, case: &Case) -> Option<PathBuf> {
        Some(self.arguments.certificates.as_ref()?.join(case.file_name.as_ref()?))
    }

    fn has_certificate(&self, case: &Case, outcome: &Outcome) -> bool {
        let Some((path, result)) = self.path(case).zip(outcome.result.as_ref()) else {
            return true;
        };
        let report = || {
            let saved = Certificate::from_json(&std::fs::read_to_string(&path).ok()?).ok()?;
            serde_json::to_string(&saved.report(!self.arguments.effort.no_check)).ok()
        };
        path.is_file() && report().is_some_and(|report| report == result.get())
    }

    /// When memory runs short any of the running cases may be to blame, so each is tried again alone.
    fn within_memory(
        &self,
        question: &Question,
        seconds: &mut Seconds,
    ) -> Result<(Certificate, Vec<String>), Failure> {
        let (effort, threads) = (&self.arguments.effort, rayon::current_num_threads());
        let shared = self.memory.read().unwrap_or_else(PoisonError::into_inner);
        let watch = effort.watch_beside(threads);
        let first = guarded(|| self.certify(question, &watch, seconds));
        drop(shared);
        if first.is_ok() || threads == 1 || !watch.is_out_of_memory() {
            return first;
        }
        let _alone = self.memory.write().unwrap_or_else(PoisonError::into_inner);
        guarded(|| self.certify(question, &effort.watch(), seconds))
    }

    fn certify(
        &self,
        question: &Question,
        watch: &Watch,
        seconds: &mut Seconds,
    ) -> Result<(Certificate, Vec<String>), Failure> {
        let BatchArguments { job, curve, digits, variables, effort, .. } = self.arguments;
        let flags = curve.options();
        let options = Options {
            variables: question.variables.clone().or_else(|| variables.names()),
            projective: question.projective.unwrap_or(flags.projective),
            digits: digits.digits,
            watch: watch.clone(),
            ..flags
        };
        let polynomial = front::read(&effort.reader_for(&options), &question.polynomial, watch)?;
        let certificate = timed(&mut seconds.solve, || match job {
            Job::Curve => crate::curve(&polynomial, &options),
            Job::Factor => crate::factor(&polynomial, &options),
            Job::Surface => crate::surface(&polynomial, &options),
        })?;
        if !effort.no_check {
            timed(&mut seconds.check, || front::check(&certificate, watch))?;
        }
        let notes = front::notes(&polynomial, &certificate, &options);
        Ok((certificate, notes))
    }
}

fn timed<T>(seconds: &mut f64, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let value = work();
    *seconds = start.elapsed().as_secs_f64();
    value
}

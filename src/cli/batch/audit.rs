//! From one case to its line of the output.

use std::path::PathBuf;
use std::sync::{PoisonError, RwLock};
use std::time::Instant;

use serde_json::value::{RawValue, to_raw_value};

use super::cases::{Case, Question};
use super::outcome::{Outcome, Seconds};
use crate::cli::arguments::BatchArguments;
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
    /// The certificate and the theorem, if they were asked for.
    files: Vec<(PathBuf, String)>,
}

struct Solution {
    certificate: Certificate,
    notes: Vec<String>,
    theorem: Option<String>,
}

impl Answer {
    /// A file that cannot be written ends the run, so that `--resume` makes up for it.
    pub fn saved(mut self) -> Result<Self, Failure> {
        for (path, text) in self.files.drain(..) {
            files::write(&path, text.as_bytes())?;
        }
        Ok(self)
    }
}

impl<'a> Audit<'a> {
    pub fn new(arguments: &'a BatchArguments) -> Self {
        let BatchArguments { job, curve, digits, variables, effort, coq, .. } = arguments;
        let any =
            format!("{:?}", (job, curve, digits, variables, effort.no_check, effort.reader()));
        let declined =
            format!("{any} {:?}", (effort.timeout, effort.memory_limit(), coq.is_some()));
        Self { arguments, flags: [any, declined], memory: RwLock::default() }
    }

    pub fn answer(&self, case: &Case) -> Answer {
        let (mut seconds, verified) = (Seconds::default(), !self.arguments.effort.no_check);
        let question = case.question.as_ref().map_err(|error| Failure::from(error.clone()));
        let solved = question.and_then(|it| Ok((it, self.within_memory(it, &mut seconds)?)));
        let (failure, claims, certificate, notes, theorem) = match solved {
            Ok((Question { claims, .. }, Solution { certificate, notes, theorem })) => {
                let failure = claims.compare(&certificate, verified).err();
                (failure, claims.count(), Some(certificate), notes, theorem)
            }
            Err(failure) => (Some(failure), 0, None, Vec::new(), None),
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
        let [certificate_path, theorem_path] = self.paths(case);
        let certificate = certificate_path.zip(certificate).map(|(path, it)| (path, it.to_json()));
        let files = certificate.into_iter().chain(theorem_path.zip(theorem)).collect();
        Answer { outcome, notes, files }
    }

    /// The line of an earlier run, if this run would give it too. When in doubt, it is solved again.
    pub fn confirm(&self, case: &Case, earlier: Outcome) -> Result<Option<Outcome>, Failure> {
        if earlier.digest == self.digest(case, &earlier) && self.has_files(case, &earlier) {
            return Ok(Some(earlier));
        }
        let answer = self.answer(case);
        let is_same = answer.outcome.substance() == earlier.substance();
        is_same.then(|| Ok(answer.saved()?.outcome)).transpose()
    }

    fn digest(&self, case: &Case, outcome: &Outcome) -> String {
        outcome.digest(case, &self.flags[usize::from(outcome.status == Status::Declined)])
    }

    /// Of the certificate and the theorem.
    fn paths(&self, case: &Case) -> [Option<PathBuf>; 2] {
        let BatchArguments { certificates, coq, .. } = self.arguments;
        [(certificates, &case.file_name), (coq, &case.module)]
            .map(|(folder, name)| Some(folder.as_ref()?.join(name.as_ref()?)))
    }

    /// The files that were asked for are there, and are about this result.
    fn has_files(&self, case: &Case, outcome: &Outcome) -> bool {
        let Some(result) = outcome.result.as_deref().map(RawValue::get) else { return true };
        let read = |path: PathBuf| path.is_file().then(|| std::fs::read_to_string(path).ok())?;
        let report = |path| {
            let saved = Certificate::from_json(&read(path)?).ok()?;
            serde_json::to_string(&saved.report(!self.arguments.effort.no_check)).ok()
        };
        let is_about = |theorem: String| {
            #[derive(serde::Deserialize)]
            struct Subject {
                polynomial: String,
                variables: Vec<String>,
            }
            let heading = |it: Subject| crate::coq::heading(&it.polynomial, &it.variables);
            serde_json::from_str(result).is_ok_and(|it| theorem.starts_with(&heading(it)))
        };
        let [certificate, theorem] = self.paths(case);
        certificate.is_none_or(|path| report(path).is_some_and(|report| report == result))
            && theorem.is_none_or(|path| read(path).is_some_and(is_about))
    }

    /// When memory runs short any of the running cases may be to blame, so each is tried again alone.
    fn within_memory(
        &self,
        question: &Question,
        seconds: &mut Seconds,
    ) -> Result<Solution, Failure> {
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
    ) -> Result<Solution, Failure> {
        let BatchArguments { job, curve, digits, variables, effort, .. } = self.arguments;
        let flags = curve.options();
        let options = Options {
            variables: question.variables.clone().or_else(|| variables.names()),
            projective: question.projective.unwrap_or(flags.projective),
            digits: digits.digits,
            locate: question.locate.clone(),
            watch: watch.clone(),
            ..flags
        };
        let read = job.read(&effort.reader_for(&options), &question.polynomial, &options)?;
        let (certificate, notes) = timed(&mut seconds.solve, || read.solve(&options))?;
        if !effort.no_check {
            timed(&mut seconds.check, || front::check(&certificate, watch))?;
        }
        let theorem = self.arguments.coq.as_ref().map(|_| front::theorem(&certificate, watch));
        Ok(Solution { theorem: theorem.transpose()?, certificate, notes })
    }
}

fn timed<T>(seconds: &mut f64, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let value = work();
    *seconds = start.elapsed().as_secs_f64();
    value
}

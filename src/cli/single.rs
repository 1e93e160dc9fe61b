//! The commands that answer one question.

use std::path::Path;

use serde_json::json;

use super::arguments::{CompareArguments, CurveArguments, SetArguments, Single, SurfaceArguments};
use super::files;
use super::pictures::Drawings;
use super::supervise::supervise;
use crate::cli::note;
use crate::front::{self, Comparison, Job, text};
use crate::front::{Failure, Status};
use crate::{Certificate, Options, Reader, Watch};

impl Single {
    fn text(&self, reader: &Reader) -> Result<String, Failure> {
        Ok(match (&self.file, self.polynomial.as_deref()) {
            (Some(path), _) => files::read(path, reader.max_bytes)?,
            (None, None | Some("-")) => files::read("-".as_ref(), reader.max_bytes)?,
            (None, Some(text)) => {
                if text.len() > 1 && Path::new(text).is_file() {
                    remark(&format!(
                        "{text} is read as a polynomial; for the file of that name use -f"
                    ));
                }
                argument(text)?.to_owned()
            }
        })
    }

    /// Reads, solves, checks, saves and prints.
    fn answer(
        &self,
        job: Job,
        options: Options,
        drawings: &impl Drawings,
        coq: Option<&Path>,
    ) -> Result<Certificate, Failure> {
        let watch = self.effort.watch();
        let (variables, digits) = (self.variables.names(), self.digits.digits);
        let options = Options { variables, digits, watch: watch.clone(), ..options };
        let reader = self.effort.reader_for(&options);
        let (certificate, mut drafts) = supervise(self.effort.threads, &watch, || {
            let question = job.read(&reader, &self.text(&reader)?, &options)?;
            // A path that cannot be written should fail before the work, not after it.
            let mut draft = self.certificate.as_deref().map(files::Draft::new).transpose()?;
            let mut pictures = drawings
                .paths(&question, &options)?
                .into_iter()
                .map(files::Draft::new)
                .collect::<Result<Vec<_>, _>>()?;
            coq.map(files::create_coq_folder).transpose()?;
            let mut theorem = coq
                .map(|folder| {
                    files::Draft::new(&folder.join(front::coq_folder::module(None) + ".v"))
                })
                .transpose()?;
            let (certificate, notes) = question.solve(&options)?;
            notes.iter().for_each(|text| remark(text));
            if !self.effort.no_check {
                check(&certificate, draft.is_some(), &watch)?;
            }
            if let Some(draft) = &mut draft {
                draft.write(certificate.to_json().as_bytes())?;
            }
            if let Some(theorem) = &mut theorem {
                theorem.write(front::theorem(&certificate, &watch)?.as_bytes())?;
            }
            if !pictures.is_empty() {
                let contents = front::draw(&watch, || drawings.draw(&certificate))?;
                pictures
                    .iter_mut()
                    .zip(contents)
                    .try_for_each(|(draft, bytes)| draft.write(&bytes))?;
            }
            Ok((certificate, draft.into_iter().chain(theorem).chain(pictures)))
        })?;
        drafts.try_for_each(files::Draft::finish)?;
        let verified = !self.effort.no_check;
        match self.json {
            true => print_json(&certificate.report(verified), verified)?,
            false => files::print(text::result(&certificate, verified).as_bytes())?,
        }
        Ok(certificate)
    }
}

/// A certificate that is saved goes to the checker first as its readers will give it.
fn check(certificate: &Certificate, is_saved: bool, watch: &Watch) -> Result<(), Failure> {
    if !is_saved {
        return front::check(certificate, watch);
    }
    watch.run(|| crate::watch::stage("checking", 0))?;
    if harnack_check::verify_until(certificate, &|| watch.is_stopped()).is_err() {
        front::check(certificate, watch)?;
        note(
            "The certificate is slow to check for its size, so harnack-check will need --unbounded.",
        );
    }
    Ok(())
}

fn remark(text: &str) {
    note(&format!("harnack: note: {text}"));
}

/// A polynomial may begin with a minus sign, so a mistyped flag arrives here.
fn argument(text: &str) -> Result<&str, Failure> {
    match text.strip_prefix("--") {
        Some(name) if name.chars().all(|c| c.is_ascii_alphabetic() || c == '-') => {
            Err(Failure::input(format!("unknown flag {text}; see --help")))
        }
        _ => Ok(text),
    }
}

fn print_json(value: &impl serde::Serialize, verified: bool) -> Result<(), Failure> {
    if !verified {
        note(text::NOT_VERIFIED);
    }
    let mut line = serde_json::to_vec(value).expect("all keys are texts");
    line.push(b'\n');
    files::print(&line)
}

pub fn curve(arguments: &CurveArguments) -> Result<u8, Failure> {
    let options = Options { locate: arguments.locate.clone(), ..arguments.curve.options() };
    let coq = arguments.coq.as_deref();
    let certificate = arguments.single.answer(Job::Curve, options, &arguments.pictures, coq)?;
    match (&arguments.expect, &front::curve_of(&certificate).r#type) {
        (Some(expected), found) if found.as_ref() != Some(expected) => {
            let found = found
                .as_ref()
                .map_or("is singular".into(), |found| format!("has the type {found}"));
            Err(Failure::new(
                Status::Mismatch,
                format!("expected {expected}, but the curve {found}"),
            ))
        }
        _ => Ok(0),
    }
}

pub fn surface(arguments: &SurfaceArguments) -> Result<u8, Failure> {
    arguments.single.answer(Job::Surface, Options::default(), &arguments.pictures, None).map(|_| 0)
}

pub fn factor(arguments: &Single) -> Result<u8, Failure> {
    arguments.answer(Job::Factor, Options::default(), &(), None).map(|_| 0)
}

pub fn set(arguments: &SetArguments) -> Result<u8, Failure> {
    let options = Options { locate: arguments.locate.clone(), ..Options::default() };
    arguments.single.answer(Job::Set, options, &arguments.pictures, None).map(|_| 0)
}

/// The checker reads only plain syntax, so the polynomial is first written in that.
pub fn check_files(
    mut arguments: harnack_check::cli::Arguments,
    constants: Vec<(String, String)>,
) -> Result<u8, Failure> {
    let variables = arguments.vars.clone().unwrap_or_default();
    let reader = Reader { variables, constants, ..Reader::default() };
    if let Some(text) = &mut arguments.polynomial {
        match reader.read(text) {
            Ok(polynomial) => *text = polynomial.to_string(),
            // The checker reads names such as `e`, and names the flag if it cannot read it either.
            Err(_) if arguments.vars.is_none() && reader.constants.is_empty() => {}
            Err(error) => return Err(Failure::input(format!("invalid --polynomial: {error}"))),
        }
    }
    if let Some(text) = &mut arguments.formula {
        let read = reader.read_formula(text).and_then(|it| it.in_space(arguments.vars.as_deref()));
        *text = read
            .map_err(|error| Failure::input(format!("invalid --formula: {error}")))?
            .to_string();
    }
    Ok(harnack_check::cli::run(arguments))
}

pub fn compare(arguments: &CompareArguments) -> Result<u8, Failure> {
    let (effort, watch) = (&arguments.effort, arguments.effort.watch());
    let (projective, variables) = (arguments.projective, arguments.variables.names());
    let options = Options { projective, variables, watch: watch.clone(), ..Options::default() };
    let reader = effort.reader_for(&options);
    let verified = !effort.no_check;
    let comparison = supervise(effort.threads, &watch, || {
        let read = |text| Ok::<_, Failure>(front::read(&reader, argument(text)?, &watch)?);
        let both = [read(&arguments.first)?, read(&arguments.second)?];
        let comparison = Comparison::new(&both, &options, verified)?;
        for (polynomial, curve) in both.iter().zip(&comparison.curves) {
            front::notes(polynomial, curve, &options).iter().for_each(|text| remark(text));
        }
        Ok(comparison)
    })?;
    let same = comparison.is_same();
    if arguments.json {
        let [first, second] = comparison.curves.each_ref().map(|curve| curve.report(verified));
        print_json(
            &json!({"same": same, "first": first, "second": second, "verified": verified}),
            verified,
        )?;
    } else {
        files::print(text::comparison(&comparison, verified).as_bytes())?;
    }
    Ok(u8::from(!same))
}

//! Solving, comparing and checking.

use harnack::front::{self, Comparison, Failure, Job, text};
use harnack::{Certificate, Options, Polynomial, Reader, Watch, Witness};
use harnack_check::cli::{self, Given, Kind, verified};
use harnack_check::normal_type;
use pyo3::prelude::*;
use serde::Deserialize;

use crate::errors::with_keywords;
use crate::worker::{Cancel, Effort, from_json, run};

/// A polynomial or a formula as text, and the words in it that are known to be variables.
pub type Text = (String, Vec<String>);
/// The object that `--json` prints, the certificate, and the summary for a person.
pub type Answer = (String, String, String);
/// Sentences that become warnings.
type Notes = Vec<String>;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Request {
    variables: Option<Vec<String>>,
    projective: bool,
    classify: bool,
    thom: bool,
    factors: bool,
    witness: String,
    digits: Option<u32>,
    locate: Vec<String>,
}

/// What a certificate must state, besides its polynomial, and the allowance for checking it.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Demands {
    kind: Option<String>,
    variables: Option<Vec<String>>,
    projective: bool,
    expect: Option<String>,
    unbounded: bool,
}

impl Request {
    fn options(self, watch: &Watch) -> Options {
        let mut options = Options::default();
        options.variables = self.variables;
        options.projective = self.projective;
        options.classify = self.classify;
        options.thom = self.thom;
        options.factors = self.factors;
        options.witness = if self.witness == "sturm" { Witness::Sturm } else { Witness::Auto };
        options.digits = self.digits.unwrap_or(options.digits);
        options.locate = self.locate;
        options.watch = watch.clone();
        options
    }
}

fn reader(names: Vec<String>, effort: &Effort, options: &Options) -> Reader {
    let mut reader = effort.reader(names);
    reader.variables.extend(options.variables.iter().flatten().cloned());
    reader
}

fn read((text, names): Text, effort: &Effort, options: &Options) -> Result<Polynomial, Failure> {
    Ok(front::read(&reader(names, effort, options), &text, &options.watch)?)
}

fn notes(polynomial: &Polynomial, certificate: &Certificate, options: &Options) -> Notes {
    front::notes(polynomial, certificate, options).into_iter().map(with_keywords).collect()
}

pub fn answer(certificate: &Certificate, verified: bool) -> Answer {
    let report = serde_json::to_string(&certificate.report(verified)).expect("all keys are texts");
    (report, certificate.to_json(), text::result(certificate, verified))
}

#[pyfunction]
pub fn solve(
    py: Python,
    kind: &str,
    polynomial: Text,
    settings: &str,
    cancel: Option<&Cancel>,
) -> PyResult<(Answer, Notes)> {
    let job = match kind {
        "curve" => Job::Curve,
        "surface" => Job::Surface,
        "set" => Job::Set,
        _ => Job::Factor,
    };
    let request: Request = from_json(settings)?;
    run(py, settings, cancel, move |effort, watch| {
        let options = request.options(watch);
        let (text, names) = polynomial;
        let question = job.read(&reader(names, effort, &options), &text, &options)?;
        let (certificate, notes) = question.solve(&options)?;
        if effort.verifies() {
            front::check(&certificate, watch)?;
        }
        Ok((
            answer(&certificate, effort.verifies()),
            notes.into_iter().map(with_keywords).collect(),
        ))
    })
}

#[pyfunction]
pub fn compare(
    py: Python,
    first: Text,
    second: Text,
    settings: &str,
) -> PyResult<(bool, [Answer; 2], String, Notes)> {
    let request: Request = from_json(settings)?;
    run(py, settings, None, move |effort, watch| {
        let (options, verified) = (request.options(watch), effort.verifies());
        let both = [read(first, effort, &options)?, read(second, effort, &options)?];
        let comparison = Comparison::new(&both, &options, verified)?;
        let answers = comparison.curves.each_ref().map(|curve| answer(curve, verified));
        let notes = [0, 1].map(|k| notes(&both[k], &comparison.curves[k], &options)).concat();
        Ok((comparison.is_same(), answers, text::comparison(&comparison, verified), notes))
    })
}

#[pyfunction]
pub fn check(
    py: Python,
    certificate: Vec<u8>,
    polynomial: Option<Text>,
    formula: Option<Text>,
    settings: &str,
) -> PyResult<(Answer, Notes)> {
    let Demands { kind, variables, projective, expect, unbounded } = from_json(settings)?;
    run(py, settings, None, move |effort, watch| {
        let unreadable = |what, cause| Failure::input(format!("cannot read the {what}: {cause}"));
        let expect = expect.as_deref().map(normal_type).transpose();
        let expect = expect.map_err(|cause| unreadable("expected type", cause))?;
        let kind = kind.as_deref().map(str::parse::<Kind>).transpose();
        let kind = kind.map_err(|cause| unreadable("kind", cause))?;
        let stop = || watch.is_stopped();
        let certificate = verified(&certificate, unbounded, &stop)?;
        if let Some(kind) = kind.or(projective.then_some(Kind::ProjectiveCurve)) {
            cli::demand_kind(&certificate, kind)?;
        }
        if let Some(names) = &variables {
            cli::demand_variables(&certificate, names, projective)?;
        }
        let mut options = Options::default();
        (options.variables, options.watch) = (Some(certificate.variables.clone()), watch.clone());
        let polynomial = polynomial.map(|text| read(text, effort, &options)).transpose()?;
        let text = polynomial.as_ref().map(Polynomial::to_string);
        if let Some(text) = &text {
            cli::demand_polynomial_until(&certificate, text, projective, unbounded, &stop)?;
        }
        let formula = formula.map(|(text, names)| {
            front::read_formula(&reader(names, effort, &options), &text, watch)
        });
        let formula = formula.transpose()?;
        if let Some(formula) = &formula {
            cli::demand_formula(&certificate, &formula.to_string(), unbounded, &stop)?;
        }
        if let Some(expect) = &expect {
            cli::demand_type(&certificate, expect)?;
        }
        let given = Given {
            polynomial: text.as_deref(),
            projective,
            kind,
            variables: variables.as_deref(),
            expect: expect.as_deref(),
        };
        let mut all = polynomial.map_or(Vec::new(), |read| notes(&read, &certificate, &options));
        all.extend(formula.iter().flat_map(front::formula_notes).map(with_keywords));
        all.extend(cli::notes(&certificate, given).into_iter().map(with_keywords));
        Ok((answer(&certificate, true), all))
    })
}

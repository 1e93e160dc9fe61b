//! A census in parts: tallies, which may come from other machines, and the table of their sum.

use harnack::front::Failure;
use harnack::front::census::{Census, Family, Tally, numbers};
use pyo3::prelude::*;

use crate::results::{Answer, answer};
use crate::worker::{from_json, run};

/// The family as JSON, and the words that are variables in the curve to perturb.
type Request = (String, Vec<String>);

fn with_census<T: Send + 'static>(
    py: Python,
    (family, names): Request,
    settings: &str,
    work: impl FnOnce(Census, bool) -> Result<T, Failure> + Send + 'static,
) -> PyResult<T> {
    let family: Family = from_json(&family)?;
    run(py, settings, None, move |effort, watch| {
        work(
            Census::new(&family, &effort.reader(names), effort.verifies(), watch)?,
            effort.verifies(),
        )
    })
}

#[pyfunction]
pub fn census_samples(
    py: Python,
    family: Request,
    settings: &str,
    start: u64,
    samples: u64,
) -> PyResult<Vec<String>> {
    with_census(py, family, settings, move |census, _| {
        numbers(start, samples)?.map(|number| Ok(census.sample(number)?.to_string())).collect()
    })
}

#[pyfunction]
pub fn census_tally(
    py: Python,
    family: Request,
    settings: &str,
    start: u64,
    samples: u64,
) -> PyResult<String> {
    with_census(py, family, settings, move |census, _| {
        let tally = census.tally(numbers(start, samples)?)?;
        Ok(serde_json::to_string(&tally).expect("all keys are texts"))
    })
}

/// The table as JSON, CSV and text, and its examples.
#[pyfunction]
pub fn census_table(
    py: Python,
    family: Request,
    settings: &str,
    start: u64,
    tallies: Vec<String>,
) -> PyResult<(String, String, String, Vec<Answer>)> {
    let add = |sum, text: &String| PyResult::Ok(sum + from_json::<Tally>(text)?);
    let tally = tallies.iter().try_fold(Tally::default(), add)?;
    with_census(py, family, settings, move |census, verified| {
        let table = census.table(start, tally)?;
        let examples = table.types.iter().map(|row| answer(&row.certificate, verified)).collect();
        let json = serde_json::to_string(&table).expect("all keys are texts") + "\n";
        Ok((json, table.csv(), table.text(), examples))
    })
}

//! How often each type occurs among random projective curves.

mod sampler;
mod table;

use std::collections::BTreeMap;
use std::ops::Range;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Failure, check, curve_of};
use crate::{Certificate, Error, Options, Polynomial, Reader, Watch, watch};
use sampler::Sampler;
pub use table::Table;

/// What is counted in place of a type, which only a nonsingular curve has.
const SINGULAR: &str = "singular";

/// The family of random curves, as the user names it.
#[derive(Clone, Debug, clap::Args, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Family {
    /// The degree of the curves
    #[arg(long, value_name = "D", required_unless_present = "perturb")]
    degree: Option<u64>,
    /// Sample number i depends only on this and on i
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// [default: kostlan, or what --bound or --perturb implies]
    #[arg(long, value_name = "NAME")]
    distribution: Option<Distribution>,
    /// Uniform coefficients are integers from -B to B [default: 4294967296]
    #[arg(long, value_name = "B")]
    bound: Option<u64>,
    /// Add epsilon times a Kostlan form to this curve
    #[arg(long, value_name = "POLY", allow_hyphen_values = true)]
    perturb: Option<String>,
    /// The size of a perturbation, a rational number [default: 1/100]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    epsilon: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Distribution {
    /// Gaussian coefficients, with a law that rotations keep
    Kostlan,
    /// Integer coefficients, all equally likely
    Uniform,
    /// A given curve plus a small Kostlan form
    Perturbation,
}

/// For each type, how many samples have it and which is the first. Tallies of parts add up in any order.
#[derive(Default, Serialize, Deserialize)]
pub struct Tally(BTreeMap<String, (u64, u64)>);

impl std::ops::Add for Tally {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        for (r#type, (count, first)) in other.0 {
            let own = self.0.entry(r#type).or_insert((0, first));
            *own = (own.0 + count, own.1.min(first));
        }
        self
    }
}

pub struct Census {
    sampler: Sampler,
    options: Options,
    verify: bool,
    watch: Watch,
}

/// The numbers of so many samples from `start` on.
pub fn numbers(start: u64, samples: u64) -> Result<Range<u64>, Error> {
    match start.checked_add(samples) {
        Some(end) if samples > 0 => Ok(start..end),
        Some(_) => Err(Error::Input("a census needs at least one sample".into())),
        None => Err(Error::Input("the numbers of the samples must stay below 2^64".into())),
    }
}

impl Census {
    pub fn new(
        family: &Family,
        reader: &Reader,
        verify: bool,
        watch: &Watch,
    ) -> Result<Self, Error> {
        let sampler = watch.run(|| Sampler::new(family, reader))??;
        let variables = Some(sampler.variables.clone());
        let options = Options { variables, watch: watch.without_progress(), ..Options::default() };
        Ok(Self { sampler, options, verify, watch: watch.clone() })
    }

    pub fn sample(&self, number: u64) -> Result<Polynomial, Error> {
        self.watch.run(|| self.sampler.sample(number))
    }

    /// A sample that fails ends the census, since leaving it out would bias the table.
    fn certify(&self, number: u64) -> Result<Certificate, Failure> {
        let certify = || {
            let certificate = crate::curve(&self.sample(number)?, &self.options)?;
            if self.verify {
                check(&certificate, &self.options.watch)?;
            }
            Ok(certificate)
        };
        super::guarded(certify).map_err(|failure| Failure {
            message: format!("sample {number}: {}", failure.message),
            ..failure
        })
    }

    pub fn tally(&self, numbers: Range<u64>) -> Result<Tally, Failure> {
        let steps = usize::try_from(numbers.end - numbers.start).unwrap_or(0);
        self.watch.run(|| watch::stage("samples", steps))?;
        let one = |number| {
            let r#type = curve_of(&self.certify(number)?).r#type.clone();
            self.watch.run(watch::step)?;
            Ok(Tally([(r#type.unwrap_or(SINGULAR.into()), (1, number))].into()))
        };
        numbers.into_par_iter().map(one).try_reduce(Tally::default, |a, b| Ok(a + b))
    }

    /// Solves the first sample of each type again, for its certificate.
    pub fn table(&self, start: u64, tally: Tally) -> Result<Table, Failure> {
        let example = |(r#type, (count, first))| Ok((r#type, count, first, self.certify(first)?));
        let found = tally.0.into_par_iter().map(example).collect::<Result<_, Failure>>()?;
        Ok(Table::new(self.sampler.law.clone(), start, self.verify, found))
    }
}

//! `harnack census`.

use std::path::PathBuf;

use super::arguments::Effort;
use super::files::{self, Output};
use super::note;
use super::supervise::supervise;
use crate::front::census::{self, Census, Family};
use crate::front::{Failure, text};

#[derive(clap::Args)]
pub struct CensusArguments {
    #[command(flatten)]
    family: Family,
    /// How many curves to draw
    #[arg(long, value_name = "N", default_value_t = 1000)]
    samples: u64,
    /// The number of the first sample, to split a census or to go on with one
    #[arg(long, value_name = "I", default_value_t = 0)]
    start: u64,
    /// Print one JSON object, which holds the examples and their certificates
    #[arg(long, group = "format")]
    json: bool,
    /// Print the table as CSV
    #[arg(long, group = "format")]
    csv: bool,
    /// Print the samples, one a line, and solve none
    #[arg(long, group = "format", conflicts_with = "certificates")]
    list: bool,
    /// Write here, not to the standard output; the endings .json and .csv choose the format
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write the certificate of each type's example into this folder, as sample-I.json
    #[arg(long, value_name = "DIR")]
    certificates: Option<PathBuf>,
    #[command(flatten)]
    effort: Effort,
}

pub fn run(arguments: &CensusArguments) -> Result<u8, Failure> {
    let (effort, watch) = (&arguments.effort, arguments.effort.watch());
    let output = supervise(effort.threads, &watch, || {
        let numbers = census::numbers(arguments.start, arguments.samples)?;
        let census = Census::new(&arguments.family, &effort.reader(), !effort.no_check, &watch)?;
        // A path that cannot be written should fail before the work, not after it.
        let mut output = Output::new(arguments.output.as_deref())?;
        arguments.certificates.as_deref().map(files::create_folder).transpose()?;
        if arguments.list {
            for number in numbers {
                output.write(format!("{}\n", census.sample(number)?).as_bytes())?;
            }
            return Ok(output);
        }
        let table = census.table(numbers.start, census.tally(numbers)?)?;
        for (folder, row) in arguments.certificates.iter().cycle().zip(&table.types) {
            let path = folder.join(format!("sample-{}.json", row.sample));
            files::write(&path, row.certificate.to_json().as_bytes())?;
        }
        let ending = arguments.output.as_deref().map(files::ending).unwrap_or_default();
        let contents = match (arguments.json, arguments.csv, ending.as_str()) {
            (true, ..) | (_, false, "json") => {
                serde_json::to_string(&table).expect("all keys are texts") + "\n"
            }
            (_, true, _) | (.., "csv") => table.csv(),
            _ => table.text(),
        };
        if effort.no_check && (arguments.json || arguments.csv || arguments.output.is_some()) {
            note(text::NOT_VERIFIED);
        }
        output.write(contents.as_bytes())?;
        Ok(output)
    })?;
    output.finish().map(|()| 0)
}

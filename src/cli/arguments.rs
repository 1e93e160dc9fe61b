//! Commands and flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};
use harnack_check::cli::seconds;
use harnack_check::normal_type;

use super::census::CensusArguments;
use super::plane_pictures::CurvePictures;
use super::set_pictures::SetPictures;
use super::space_pictures::SurfacePictures;
use crate::draw::explain::Format;
use crate::front::Job;
use crate::memory::{self, Budget};
use crate::{Options, Reader, Watch, Witness};

const EPILOGUE: &str = "\
Examples:
  harnack curve 'x^4 + y^4 = 1' --certificate quartic.json
  harnack check quartic.json

Exit codes:
  0  done, and verified unless --no-check is given
  1  certificate rejected, expectation not met, or curves of different type
  2  unreadable input, or wrong usage
  3  declined: past a limit or the time-out
  4  internal error";

/// The certified topology of real algebraic curves and surfaces
#[derive(Parser)]
#[command(name = "harnack", version, after_help = EPILOGUE)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Find the topology of a plane curve
    #[command(after_help = r#"Examples:
  harnack curve "x^4 + y^4 = 1"
  harnack curve "y2z - x3 + xz2" --expect "<J u 1>"
  harnack curve -f sextic.txt --certificate sextic.json --plot sextic.svg"#)]
    Curve(CurveArguments),
    /// Find the topology of a surface in 3-space
    #[command(after_help = r#"Example:
  harnack surface "(x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)""#)]
    Surface(SurfaceArguments),
    /// Factor a polynomial over Q, C and R
    #[command(after_help = r#"Example:
  harnack factor "x^4 - 2(y + 1)^2""#)]
    Factor(Single),
    /// Find the topology of the points of the plane or of space that satisfy equations and inequalities
    #[command(after_help = r#"Examples:
  harnack set "x^2 + y^2 <= 4 and not (0 <= y - x <= 1/2)"
  harnack set "y^4 = x, x^4 = 3"
  harnack set "x^2 + y^2 + z^2 = 4, (x - 1)^2 + y^2 = 1" --plot viviani.png"#)]
    Set(SetArguments),
    /// Decide whether two curves have the same topological type
    #[command(after_help = r#"Example:
  harnack compare "y^2 = x^3" "y = 0""#)]
    Compare(CompareArguments),
    /// Solve each polynomial of a file, and compare with what the file expects
    #[command(after_help = r#"Examples:
  harnack batch curve claims.csv --junit report.xml
  harnack batch curve many.jsonl --shard 3/8 --output part3.jsonl --resume"#)]
    Batch(BatchArguments),
    /// Count the types of random projective curves
    #[command(after_help = r#"Examples:
  harnack census --degree 6 --samples 100000 --seed 1 --certificates examples
  harnack census --perturb "(x^2 + 2y^2 - 1)(2x^2 + y^2 - 1)" --epsilon 0.01 --csv"#)]
    Census(CensusArguments),
    /// Verify a certificate, and write its theorem and proof
    #[command(after_help = "Example:\n  harnack explain quartic.json --output quartic.tex")]
    Explain(ExplainArguments),
    /// Verify certificates, as harnack-check does
    Check {
        #[command(flatten)]
        arguments: harnack_check::cli::Arguments,
        #[command(flatten)]
        constants: Constants,
    },
    /// Print a script that completes the commands in a shell
    #[command(
        after_help = "Example:\n  harnack completions bash > ~/.local/share/bash-completion/completions/harnack"
    )]
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    #[command(after_help = "Example:\n  harnack man | man -l -")]
    Man,
}

#[derive(Args)]
pub struct CurveArguments {
    #[command(flatten)]
    pub single: Single,
    #[command(flatten)]
    pub curve: CurveFlags,
    /// Tell which region, arc or singular point holds this rational point; repeatable
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true)]
    pub locate: Vec<String>,
    /// Exit with 1 unless the curve has this type, such as '<J u 1>'
    #[arg(long, value_name = "TYPE", value_parser = normal_type)]
    pub expect: Option<String>,
    /// Write the result as a Coq theorem into this folder, where `make` checks it
    #[arg(long, value_name = "DIR")]
    pub coq: Option<PathBuf>,
    #[command(flatten)]
    pub pictures: CurvePictures,
}

#[derive(Args)]
pub struct SurfaceArguments {
    #[command(flatten)]
    pub single: Single,
    #[command(flatten)]
    pub pictures: SurfacePictures,
}

#[derive(Args)]
#[command(mut_arg("polynomial", |arg| arg.value_name("FORMULA").help(FORMULA)))]
pub struct SetArguments {
    #[command(flatten)]
    pub single: Single,
    /// Tell which component holds this rational point; repeatable
    #[arg(long, value_name = "X,Y[,Z]", allow_hyphen_values = true)]
    pub locate: Vec<String>,
    #[command(flatten)]
    pub pictures: SetPictures,
}

const FORMULA: &str = "Relations joined by and, or and not; `-` is the standard input";

#[derive(Args)]
pub struct ExplainArguments {
    /// The certificate; `-` is the standard input
    pub certificate: PathBuf,
    /// Write here, not to the standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// [default: by the ending of the output, .md or .tex, and otherwise text]
    #[arg(long)]
    pub format: Option<Format>,
    /// Abridge no table and no formula
    #[arg(long)]
    pub full: bool,
    /// Do not hold the check in proportion to the size of the certificate
    #[arg(long)]
    pub unbounded: bool,
    /// Give up after this long, with exit code 3
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

#[derive(Args)]
pub struct CompareArguments {
    /// The first polynomial
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    pub first: String,
    /// The second polynomial
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    pub second: String,
    /// Homogenise, and compare in the projective plane
    #[arg(long)]
    pub projective: bool,
    #[command(flatten)]
    pub variables: Variables,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub effort: Effort,
}

#[derive(Args)]
pub struct BatchArguments {
    /// What to do with each polynomial
    pub job: Job,
    /// JSON Lines, a JSON array, CSV, TSV, or one polynomial a line; `-` is the standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub curve: CurveFlags,
    #[command(flatten)]
    pub digits: Digits,
    #[command(flatten)]
    pub variables: Variables,
    /// Also refuse unknown fields, and cases that claim nothing
    #[arg(long)]
    pub strict: bool,
    /// Write each certificate into this folder, named after its id
    #[arg(long, value_name = "DIR")]
    pub certificates: Option<PathBuf>,
    /// Write a Coq theorem for each curve into this folder, where `make` checks them
    #[arg(long, value_name = "DIR")]
    pub coq: Option<PathBuf>,
    /// Write the results here, not to the standard output
    #[arg(long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Keep the lines that the output has already, and go on after them
    #[arg(long, requires = "output")]
    pub resume: bool,
    /// Take only every N-th case, from the I-th on; I runs from 1 to N
    #[arg(long, value_name = "I/N", value_parser = shard)]
    pub shard: Option<(usize, usize)>,
    /// Also write a JUnit report
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    #[command(flatten)]
    pub effort: Effort,
}

/// What the commands on one polynomial share.
#[derive(Args)]
pub struct Single {
    /// The polynomial or equation; `-` is the standard input
    #[arg(value_name = "POLY", allow_hyphen_values = true, required_unless_present = "file")]
    pub polynomial: Option<String>,
    /// Read the polynomial from this file
    #[arg(short, long, conflicts_with = "polynomial")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub variables: Variables,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub digits: Digits,
    /// Write the certificate to this file
    #[arg(long, value_name = "FILE")]
    pub certificate: Option<PathBuf>,
    #[command(flatten)]
    pub effort: Effort,
}

#[derive(Args, Debug)]
pub struct Variables {
    /// The coordinates, in order
    #[arg(long, value_name = "x,y,z", value_delimiter = ',')]
    vars: Option<Vec<String>>,
}

impl Variables {
    pub fn names(&self) -> Option<Vec<String>> {
        Some(self.vars.as_ref()?.iter().map(|name| name.trim().into()).collect())
    }
}

#[derive(Args, Debug)]
pub struct Digits {
    /// Decimal places of coordinates
    #[arg(long, value_name = "N", default_value_t = Options::default().digits)]
    pub digits: u32,
}

#[derive(Args, Debug)]
pub struct CurveFlags {
    /// Homogenise a polynomial in one or two variables, and work in the projective plane
    #[arg(long)]
    projective: bool,
    /// Also give the Milnor number of each singular point, and its name if it is simple
    #[arg(long)]
    classify: bool,
    /// Also give Roy's Thom codes, and the gluing that follows from them
    #[arg(long)]
    thom: bool,
    /// Also factor the polynomial, and label each arc and singular point with its real factors
    #[arg(long)]
    factors: bool,
    /// How root counts are proved
    #[arg(long, value_name = "KIND", default_value = "auto")]
    witness: WitnessName,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum WitnessName {
    /// Sturm tables up to degree 4, Descartes subdivisions above
    Auto,
    /// Sturm tables for every count
    Sturm,
}

impl CurveFlags {
    pub fn options(&self) -> Options {
        let witness = match self.witness {
            WitnessName::Auto => Witness::Auto,
            WitnessName::Sturm => Witness::Sturm,
        };
        let &Self { projective, classify, thom, factors, .. } = self;
        Options { projective, classify, thom, factors, witness, ..Options::default() }
    }
}

#[derive(Args)]
pub struct Constants {
    /// Give a name a value, such as a=1/2 or t=(1+sqrt(5))/2; may be repeated
    #[arg(long = "let", value_name = "NAME=VALUE", value_parser = definition)]
    pub definitions: Vec<(String, String)>,
}

#[derive(Args)]
pub struct Effort {
    #[command(flatten)]
    constants: Constants,
    /// Do not run the checker; the answer is then not verified
    #[arg(long)]
    pub no_check: bool,
    /// Give up on a polynomial after this long, with exit code 3
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Use this many threads [default: one for each core]
    #[arg(long, value_name = "N")]
    pub threads: Option<NonZeroUsize>,
    /// Decline a longer text or expansion
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Reader::default().max_bytes)]
    max_bytes: u64,
    /// Decline a higher degree
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Reader::default().max_degree)]
    max_degree: u64,
    /// Decline a longer coefficient
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Reader::default().max_bits)]
    max_bits: u64,
    /// Decline deeper brackets
    #[arg(long, value_name = "N", help_heading = "Limits", default_value_t = Reader::default().max_nesting as u64,
          value_parser = clap::value_parser!(u64).range(..=10_000))]
    max_nesting: u64,
    /// Decline work that needs more memory, such as 512M or 4G [default: 3/4 of the machine's]
    #[arg(long, value_name = "BYTES", help_heading = "Limits", value_parser = bytes)]
    max_memory: Option<u64>,
}

impl Effort {
    pub fn reader(&self) -> Reader {
        let &Self { max_bytes, max_degree, max_bits, max_nesting, .. } = self;
        Reader {
            variables: Vec::new(),
            constants: self.constants.definitions.clone(),
            max_bytes,
            max_degree,
            max_bits,
            max_nesting: max_nesting as usize,
        }
    }

    pub fn reader_for(&self, options: &Options) -> Reader {
        Reader { variables: options.variables.clone().unwrap_or_default(), ..self.reader() }
    }

    pub fn memory_limit(&self) -> u64 {
        self.max_memory.unwrap_or_else(memory::default_limit)
    }

    /// The time-out counts from now.
    pub fn watch(&self) -> Watch {
        self.watch_beside(1)
    }

    /// For one of so many computations that share the memory.
    pub fn watch_beside(&self, computations: usize) -> Watch {
        Watch::with_limits(self.timeout, Some(Budget::new(self.memory_limit(), computations)))
    }
}

fn definition(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE, such as a=1/2")?;
    Ok((name.trim().into(), value.into()))
}

fn shard(text: &str) -> Result<(usize, usize), &'static str> {
    let numbers =
        text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
    numbers
        .filter(|(index, count)| (1..=*count).contains(index))
        .ok_or("expected I/N with I from 1 to N, such as 1/8")
}

fn bytes(text: &str) -> Result<u64, &'static str> {
    let digits = text.trim_end_matches(|c: char| !c.is_ascii_digit());
    let unit = text[digits.len()..].trim().to_ascii_uppercase();
    let unit = unit.strip_suffix("IB").or(unit.strip_suffix('B')).unwrap_or(&unit);
    let power = ["", "K", "M", "G", "T"].iter().position(|own| *own == unit);
    let number = digits.parse::<u64>().ok().zip(power);
    let bytes = number.and_then(|(number, power)| number.checked_mul(1 << (10 * power)));
    bytes.filter(|&bytes| bytes >= 1 << 20).ok_or("expected a size from 1M up, such as 512M or 4G")
}

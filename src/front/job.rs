//! From a text to its certificate, for each kind of question.

use super::{formula_notes, notes, read, read_formula};
use crate::{Certificate, Error, Formula, Options, Polynomial, Reader};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Job {
    Curve,
    Surface,
    Factor,
    Set,
}

/// A text that has been read for a job.
pub enum Question {
    Polynomial(super::Solver, Polynomial),
    Formula(Formula),
}

impl Job {
    pub fn read(self, reader: &Reader, text: &str, options: &Options) -> Result<Question, Error> {
        let solver: super::Solver = match self {
            Self::Curve => crate::curve,
            Self::Surface => crate::surface,
            Self::Factor => crate::factor,
            Self::Set => return read_formula(reader, text, &options.watch).map(Question::Formula),
        };
        Ok(Question::Polynomial(solver, read(reader, text, &options.watch)?))
    }
}

impl Question {
    /// The certificate, and the notes on how the text was understood.
    pub fn solve(&self, options: &Options) -> Result<(Certificate, Vec<String>), Error> {
        match self {
            Self::Polynomial(solver, polynomial) => {
                let certificate = solver(polynomial, options)?;
                let notes = notes(polynomial, &certificate, options);
                Ok((certificate, notes))
            }
            Self::Formula(formula) => Ok((crate::set(formula, options)?, formula_notes(formula))),
        }
    }
}

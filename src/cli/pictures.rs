//! Files that are drawn from a result.

use std::path::{Path, PathBuf};

use super::files::{ending, shown};
use crate::front::{Failure, Question};
use crate::{Certificate, Options};

/// Files that are made from a verified certificate.
pub trait Drawings: Sync {
    /// It fails before the work does, if the flags ask for what cannot be made.
    fn paths(&self, question: &Question, options: &Options) -> Result<Vec<&Path>, Failure>;
    /// The contents, in the order of the paths.
    fn draw(&self, certificate: &Certificate) -> Result<Vec<Vec<u8>>, Failure>;
}

impl Drawings for () {
    fn paths(&self, _: &Question, _: &Options) -> Result<Vec<&Path>, Failure> {
        Ok(Vec::new())
    }

    fn draw(&self, _: &Certificate) -> Result<Vec<Vec<u8>>, Failure> {
        Ok(Vec::new())
    }
}

pub fn first_given<const N: usize>(flags: [(&'static str, bool); N]) -> Option<&'static str> {
    flags.into_iter().find_map(|(name, is_given)| is_given.then_some(name))
}

pub fn with_endings<'a>(paths: &'a [PathBuf], endings: &[&str]) -> Result<Vec<&'a Path>, Failure> {
    match paths.iter().find(|path| !endings.contains(&ending(path).as_str())) {
        Some(path) => {
            Err(Failure::input(format!("{} must end in .{}", shown(path), endings.join(" or ."))))
        }
        None => Ok(paths.iter().map(PathBuf::as_path).collect()),
    }
}

//! Reading input, and writing files so that they appear whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use super::decode::{self, Source};
use crate::front::Failure;

static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ends the process from any thread, without leaving a temporary file.
pub fn abandon(code: u8) -> ! {
    let paths = unfinished();
    for path in paths.iter() {
        let _ = fs::remove_file(path);
    }
    std::process::exit(code.into())
}

pub fn cannot(verb: &str, path: &Path, error: &io::Error) -> Failure {
    Failure::input(format!("cannot {verb} {}: {error}", path.display()))
}

/// Both name one file that exists.
pub fn is_same(a: &Path, b: &Path) -> bool {
    a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

/// In lower case, without the dot.
pub fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn create_folder(folder: &Path) -> Result<(), Failure> {
    fs::create_dir_all(folder).map_err(|error| cannot("create", folder, &error))
}

/// No signal ends the process while this is held.
pub fn hold_off_signals() -> impl Drop {
    unfinished()
}

/// `-` is the standard input.
pub fn open(path: &Path) -> Result<Source, Failure> {
    let open = || {
        decode::unmarked(match path.as_os_str() == "-" {
            true => Box::new(BufReader::new(io::stdin())),
            false => Box::new(BufReader::new(File::open(path)?)),
        })
    };
    open().map_err(|error| cannot("read", path, &error))
}

/// Reads one byte past the limit, which the caller then sees.
pub fn read(path: &Path, limit: u64) -> Result<String, Failure> {
    let mut bytes = Vec::new();
    let mut source = open(path)?.take(limit.saturating_add(1));
    source.read_to_end(&mut bytes).map_err(|error| cannot("read", path, &error))?;
    Ok(decode::text(bytes))
}

/// A file that takes its name when it is finished.
pub struct Draft {
    target: PathBuf,
    file: BufWriter<File>,
    /// `None` for a device or a pipe, which is written in place.
    temporary: Option<tempfile::TempPath>,
}

impl Draft {
    pub fn new(target: &Path) -> Result<Self, Failure> {
        let fail = |error| cannot("write", target, &error);
        if fs::metadata(target).is_ok_and(|found| !found.is_file()) {
            let file = BufWriter::new(File::create(target).map_err(fail)?);
            return Ok(Self { target: target.into(), file, temporary: None });
        }
        // A link keeps pointing at the file.
        let target = fs::canonicalize(target).unwrap_or_else(|_| target.into());
        let folder = target.parent().unwrap_or(Path::new("."));
        let mut paths = unfinished();
        let create = |path: &Path| File::create_new(path);
        let made = tempfile::Builder::new().prefix(".harnack-").make_in(folder, create);
        let (file, temporary) = made.map(NamedTempFile::into_parts).map_err(fail)?;
        paths.push(temporary.to_path_buf());
        Ok(Self { target, file: BufWriter::new(file), temporary: Some(temporary) })
    }

    pub fn writer(&mut self) -> &mut impl Write {
        &mut self.file
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.file.write_all(bytes).map_err(|error| cannot("write", &self.target, &error))
    }

    pub fn finish(mut self) -> Result<(), Failure> {
        let fail = |error| cannot("write", &self.target, &error);
        self.file.flush().map_err(fail)?;
        let Some(temporary) = self.temporary else { return Ok(()) };
        let mut paths = unfinished();
        paths.retain(|path| **path != *temporary);
        temporary.persist(&self.target).map_err(|error| fail(error.error))
    }
}

/// A file, or else the standard output.
pub struct Output(Option<Draft>);

impl Output {
    pub fn new(path: Option<&Path>) -> Result<Self, Failure> {
        path.map(Draft::new).transpose().map(Self)
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.0.as_mut().map_or_else(|| print(bytes), |draft| draft.write(bytes))
    }

    pub fn finish(self) -> Result<(), Failure> {
        self.0.map_or(Ok(()), Draft::finish)
    }
}

pub fn write(path: &Path, contents: &[u8]) -> Result<(), Failure> {
    let mut draft = Draft::new(path)?;
    draft.write(contents)?;
    draft.finish()
}

pub fn print(bytes: &[u8]) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    let written = out.write_all(bytes).and_then(|()| out.flush());
    written.map_err(|error| cannot("write", Path::new("the standard output"), &error))
}

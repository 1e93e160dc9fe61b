//! The files of one run: reading them, and writing none over another.

use std::fs::{self, File};
use std::io::{self, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use harnack_check::printable;
use same_file::Handle;

use super::decode::{self, Source};
use crate::front::{self, Failure};

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

struct InUse {
    inputs: Vec<Handle>,
    outputs: Vec<PathBuf>,
}

fn in_use() -> MutexGuard<'static, InUse> {
    static IN_USE: Mutex<InUse> = Mutex::new(InUse { inputs: Vec::new(), outputs: Vec::new() });
    IN_USE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes the temporary files. No more are made while the result is held, so end the process then.
#[must_use]
pub fn abandon() -> impl Drop {
    let paths = unfinished();
    for path in paths.iter() {
        let _ = fs::remove_file(path);
    }
    paths
}

pub fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

pub fn cannot(verb: &str, path: &Path, error: &io::Error) -> Failure {
    Failure::input(format!("cannot {verb} {}: {error}", shown(path)))
}

/// The same for all names and links of a regular file.
fn identity(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}

/// Keeps the outputs of this run away from the file. `-` is the standard input.
pub fn mark_as_input(path: &Path) {
    let is_regular = |file: &Handle| file.as_file().metadata().is_ok_and(|found| found.is_file());
    let file = match path.as_os_str() == "-" {
        true => Handle::stdin().ok().filter(is_regular),
        false => identity(path),
    };
    in_use().inputs.extend(file);
}

/// A batch that is printed onto the end of its input would read its own answers for ever.
pub fn protect_from_printing() -> Result<(), Failure> {
    match Handle::stdout().is_ok_and(|out| in_use().inputs.contains(&out)) {
        true => Err(Failure::input("the standard output would be written into the input")),
        false => Ok(()),
    }
}

/// In lower case, without the dot.
pub fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn create_folder(folder: &Path) -> Result<(), Failure> {
    fs::create_dir_all(folder).map_err(|error| cannot("create", folder, &error))
}

/// With the library and the Makefile.
pub fn create_coq_folder(folder: &Path) -> Result<(), Failure> {
    let missing =
        front::coq_folder::missing(folder).map_err(|e| cannot("write into", folder, &e))?;
    missing.iter().try_for_each(|(path, text)| write(path, text.as_bytes()))
}

/// No signal ends the process while this is held.
pub fn hold_off_signals() -> impl Drop {
    unfinished()
}

/// `-` is the standard input.
pub fn open(path: &Path) -> Result<Source, Failure> {
    mark_as_input(path);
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

/// Fails if writing there would destroy a file that this run reads or writes.
fn protect(path: &Path) -> Result<(), Failure> {
    let (file, destination) = (identity(path), front::files::destination(path));
    let in_use = in_use();
    let what = match file.is_some_and(|file| in_use.inputs.contains(&file)) {
        true => "the input",
        false if in_use.outputs.contains(&destination) => "another output",
        false => return Ok(()),
    };
    Err(Failure::input(format!("{} would overwrite {what}", shown(path))))
}

/// Keeps later outputs of this run away from the file. Several may share a stream.
pub fn reserve(path: &Path, is_stream: bool) -> Result<(), Failure> {
    protect(path)?;
    in_use().outputs.extend((!is_stream).then(|| front::files::destination(path)));
    Ok(())
}

/// A file that takes its name when it is finished, and that a signal does not leave behind.
pub struct Draft {
    path: PathBuf,
    draft: front::files::Draft,
}

impl Draft {
    pub fn new(path: &Path) -> Result<Self, Failure> {
        let draft = Self::unreserved(path)?;
        reserve(path, draft.draft.temporary().is_none())?;
        Ok(draft)
    }

    fn unreserved(path: &Path) -> Result<Self, Failure> {
        let mut unfinished = unfinished();
        let draft = front::files::Draft::new(path).map_err(|e| cannot("write", path, &e))?;
        unfinished.extend(draft.temporary().map(Path::to_owned));
        Ok(Self { path: path.into(), draft })
    }

    pub fn writer(&mut self) -> &mut impl Write {
        self.draft.writer()
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.draft.writer().write_all(bytes).map_err(|error| cannot("write", &self.path, &error))
    }

    pub fn finish(self) -> Result<(), Failure> {
        let temporary = self.draft.temporary().map(Path::to_owned);
        let finished = self.draft.finish();
        unfinished().retain(|path| Some(path) != temporary.as_ref());
        finished.map_err(|error| cannot("write", &self.path, &error))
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

/// For the files of a folder, which have distinct names and may be too many to remember.
pub fn write(path: &Path, contents: &[u8]) -> Result<(), Failure> {
    protect(path)?;
    let mut draft = Draft::unreserved(path)?;
    draft.write(contents)?;
    draft.finish()
}

pub fn print(bytes: &[u8]) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    let written = out.write_all(bytes).and_then(|()| out.flush());
    written.map_err(|error| cannot("write", Path::new("the standard output"), &error))
}

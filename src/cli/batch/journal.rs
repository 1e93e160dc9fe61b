//! The output file of a batch. It grows by whole lines, so a run that is killed can go on.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use super::outcome::Outcome;
use crate::cli::files;
use crate::front::{self, Failure};

/// How each line starts.
const START: &[u8] = b"{\"id\":";

pub struct Journal {
    path: PathBuf,
    file: File,
    /// The bytes of the whole lines; `None` for a stream, where nothing can be taken back.
    length: Option<u64>,
}

impl Journal {
    pub fn open(path: &Path, resume: bool) -> Result<Self, Failure> {
        let fail = |error: io::Error| files::cannot("write", path, &error);
        let stream = front::files::stream(path).map_err(fail)?;
        files::reserve(path, stream.is_some())?;
        if let Some(file) = stream {
            return match resume {
                true => Err(Failure::input("--resume needs an output that is a file of its own")),
                false => Ok(Self { path: path.into(), file, length: None }),
            };
        }
        // Not for appending, since Windows does not let such a handle shorten its file.
        let file = File::options().create(true).read(resume).write(true).truncate(false).open(path);
        let file = file.map_err(fail)?;
        // Two runs would write over each other's lines. Some file systems have no locks.
        if let Err(std::fs::TryLockError::WouldBlock) = file.try_lock() {
            return Err(fail(io::Error::other("another run is writing it")));
        }
        if !resume {
            file.set_len(0).map_err(fail)?;
        }
        Ok(Self { path: path.into(), file, length: Some(0) })
    }

    /// Shows each whole line to `keep`, and drops a torn last one. If a line is not kept, the file
    /// stays as it is.
    pub fn resume(
        &mut self,
        mut keep: impl FnMut(Outcome) -> Result<bool, Failure>,
    ) -> Result<(), Failure> {
        let fail = |error: io::Error| files::cannot("resume", &self.path, &error);
        let (mut lines, mut length) = (BufReader::new(&self.file), 0);
        for number in 1.. {
            let mut line = Vec::new();
            lines.read_until(b'\n', &mut line).map_err(fail)?;
            // A crash of the machine can leave zeros in place of the last bytes.
            let is_ours = line.iter().zip(START).all(|(byte, own)| byte == own || *byte == 0);
            if is_ours && !line.ends_with(b"\n") {
                break;
            }
            if !serde_json::from_slice(&line).map_or(Ok(false), &mut keep)? {
                return Err(fail(io::Error::other(format!(
                    "its line {number} is not what this input and these flags give; \
                     leave out --resume to start again"
                ))));
            }
            length += line.len() as u64;
        }
        self.length = Some(length);
        self.file.set_len(length).map_err(fail)?;
        self.file.seek(SeekFrom::Start(length)).map(drop).map_err(fail)
    }

    pub fn append(&mut self, line: &[u8]) -> Result<(), Failure> {
        // A stream may block for ever, and must not keep a signal waiting.
        let _lock = self.length.map(|_| files::hold_off_signals());
        if let Err(error) = self.file.write_all(line) {
            let _ = self.length.map(|length| self.file.set_len(length));
            return Err(files::cannot("write", &self.path, &error));
        }
        self.length = self.length.map(|length| length + line.len() as u64);
        Ok(())
    }
}

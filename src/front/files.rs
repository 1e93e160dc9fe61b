//! Writing a file so that it appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;
use tempfile::{NamedTempFile, TempPath};

/// As many links in a row as Linux follows.
const LINKS: usize = 40;

/// The path and each link that it leads through, by their true folders. The last need not exist.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    let in_true_folder = |path: &Path| {
        let folder = Path::new(".").join(path.parent()?).canonicalize().ok()?;
        Some(folder.join(path.file_name()?))
    };
    let next = move |link: &PathBuf| in_true_folder(&link.parent()?.join(link.read_link().ok()?));
    std::iter::successors(in_true_folder(path), next).take(LINKS)
}

/// The one name of the file that writing to this path makes or replaces.
pub fn destination(path: &Path) -> PathBuf {
    links(path).last().unwrap_or_else(|| path.into())
}

/// A device, a pipe, or a file that the caller holds open, as in `/dev/stdout >> log`.
/// These cannot be replaced, and so are written in place.
pub fn stream(path: &Path) -> io::Result<Option<File>> {
    let Ok(found) = fs::metadata(path) else { return Ok(None) };
    let append = || File::options().append(true).open(path).map(Some);
    if !found.is_file() {
        return append();
    }
    let file = Handle::from_path(path).ok();
    let mut standard = [Handle::stdout(), Handle::stderr()].into_iter().flatten();
    if let Some(own) = standard.find(|own| file.as_ref() == Some(own)) {
        // A second opening would have a position of its own, and write over the first.
        return own.as_file().try_clone().map(Some);
    }
    let is_descriptor = |link: PathBuf| {
        link.starts_with("/dev/fd")
            || link.starts_with("/proc") && link.parent().is_some_and(|up| up.ends_with("fd"))
    };
    if links(path).any(is_descriptor) { append() } else { Ok(None) }
}

/// A file that takes its name when it is finished.
pub struct Draft {
    file: BufWriter<File>,
    /// The name for now, and the one to come; `None` for a [`stream`].
    names: Option<(TempPath, PathBuf)>,
}

impl Draft {
    pub fn new(path: &Path) -> io::Result<Self> {
        if let Some(file) = stream(path)? {
            return Ok(Self { file: BufWriter::new(file), names: None });
        }
        // A rename would get past the protection of a file that is read-only.
        let replaced = match File::options().write(true).open(path) {
            Ok(file) => Some(file.metadata()?),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let target = destination(path);
        let folder = target.parent().unwrap_or(Path::new("."));
        let create = |path: &Path| File::create_new(path);
        let made = tempfile::Builder::new().prefix(".harnack-").make_in(folder, create);
        let (file, temporary) = made.map(NamedTempFile::into_parts)?;
        if let Some(replaced) = replaced {
            #[cfg(unix)]
            {
                use std::os::unix::fs::{MetadataExt, fchown};
                // Only root may give a file away, and only a member may give it to a group.
                let _ = fchown(&file, Some(replaced.uid()), Some(replaced.gid()))
                    .or_else(|_| fchown(&file, None, Some(replaced.gid())));
            }
            file.set_permissions(replaced.permissions())?;
        }
        Ok(Self { file: BufWriter::new(file), names: Some((temporary, target)) })
    }

    /// The file to remove if the process ends early.
    pub fn temporary(&self) -> Option<&Path> {
        self.names.as_ref().map(|(temporary, _)| &**temporary)
    }

    pub fn writer(&mut self) -> &mut impl Write {
        &mut self.file
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.file.flush()?;
        let Some((temporary, target)) = self.names else { return Ok(()) };
        // Otherwise a power cut could leave the new name on an empty file.
        self.file.get_ref().sync_all()?;
        temporary.persist(target).map_err(|error| error.error)
    }
}

pub fn write(path: &Path, contents: &[u8]) -> io::Result<()> {
    let mut draft = Draft::new(path)?;
    draft.writer().write_all(contents)?;
    draft.finish()
}

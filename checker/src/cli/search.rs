//! The certificates that a path stands for. Nothing that might hold one is passed over in silence.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// A file to check, or a path and why it cannot be checked.
pub type Found = (PathBuf, io::Result<()>);

/// The path itself, or for a folder the `.json` files in it and below it, sorted. To find none is
/// an error, so that an audit of the wrong folder does not pass.
pub fn search(path: &Path) -> Vec<Found> {
    if path.as_os_str() == "-" || !path.is_dir() {
        return vec![(path.into(), Ok(()))];
    }
    // Links wait for their turn, so that a folder with two names goes by its own.
    let mut folders = BTreeSet::from([(false, path.to_owned())]);
    let (mut seen, mut found) = (HashSet::new(), Vec::new());
    while let Some((_, folder)) = folders.pop_first() {
        let entries = unseen_entries(&folder, &mut seen).unwrap_or_else(|error| {
            found.push((folder, Err(error)));
            Vec::new()
        });
        for entry in entries {
            let is_json = entry.extension().is_some_and(|end| end.eq_ignore_ascii_case("json"));
            match fs::metadata(&entry) {
                Ok(data) if data.is_dir() => _ = folders.insert((entry.is_symlink(), entry)),
                Ok(_) if !is_json => {}
                Ok(data) if data.is_file() => found.push((entry, Ok(()))),
                // A pipe or a device may never end.
                Ok(_) => found.push((entry, Err(io::Error::other("it is not a regular file")))),
                // Whatever its name, it may have led to a folder.
                Err(error) if entry.is_symlink() => {
                    let error = io::Error::other(format!("the link is broken: {error}"));
                    found.push((entry, Err(error)));
                }
                Err(error) => found.push((entry, Err(error))),
            }
        }
    }
    if found.is_empty() {
        found.push((path.into(), Err(io::Error::other("the folder has no .json file"))));
    }
    found.sort_by(|a, b| a.0.cmp(&b.0));
    found
}

/// Each folder is listed once, which ends any cycle of links.
fn unseen_entries(folder: &Path, seen: &mut HashSet<PathBuf>) -> io::Result<Vec<PathBuf>> {
    match seen.insert(folder.canonicalize()?) {
        true => fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect(),
        false => Ok(Vec::new()),
    }
}

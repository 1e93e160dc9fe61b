//! What a folder of theorems needs to stand alone: the library and a Makefile.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

const MAKEFILE: &str = include_str!("../../coq/Makefile");

macro_rules! library {
    ($($name:ident)*) => {
        [$((stringify!($name), include_str!(concat!("../../coq/library/", stringify!($name), ".v")))),*]
    };
}

const LIBRARY: &[(&str, &str)] = &library!(
    Adjacency Affine Ascending Ball Bezout Bounded Cells Check Classes Cone Continuity Counting
    Descartes Drawing Evaluation Expression Factorization FiniteSets Frame Germ Gradient Graph
    Increasing Infinity Interpolation Joined Layout Level Lift Line Main Marks Matching Meaning
    OneType Picture Polynomial Projective RealInduction Reify Rescale Rounding Shape Sheets Sign
    Singular Space Statement Strip Sweep Swept Tactics UnionFind Viro Witness
);

/// Makes the folder, and lists the files that it lacks. The others keep their dates, so that `make`
/// does not build them again.
pub fn missing(folder: &Path) -> io::Result<Vec<(PathBuf, &'static str)>> {
    let (makefile, library) = (folder.join("Makefile"), folder.join("library"));
    let first_line = MAKEFILE.lines().next().unwrap_or_default().as_bytes();
    if fs::read(&makefile).is_ok_and(|found| !found.starts_with(first_line)) {
        return Err(io::Error::other("it has a Makefile of its own; choose another folder"));
    }
    fs::create_dir_all(&library)?;
    let sources = LIBRARY.iter().map(|(name, text)| (library.join(format!("{name}.v")), *text));
    let is_missing =
        |(path, text): &(PathBuf, &str)| !fs::read(path).is_ok_and(|it| it == text.as_bytes());
    Ok([(makefile, MAKEFILE)].into_iter().chain(sources).filter(is_missing).collect())
}

/// The stem of a theorem's file. Coq takes it as the name of a module, and of none of the library's.
pub fn module(id: Option<&str>) -> String {
    let Some(id) = id else { return "curve".into() };
    let kept = id.chars().take(120).map(|c| if c.is_ascii_alphanumeric() { c } else { '_' });
    format!("curve_{}", String::from_iter(kept))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_whole_library_is_embedded() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("coq/library");
        let names = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name());
        let stem = |name: std::ffi::OsString| Some(name.to_str()?.strip_suffix(".v")?.to_owned());
        let mut found: Vec<String> = names.filter_map(stem).collect();
        found.sort();
        assert_eq!(found, Vec::from_iter(LIBRARY.iter().map(|(name, _)| *name)));
    }
}

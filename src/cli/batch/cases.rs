//! The lines of a batch file.

use std::collections::HashSet;
use std::io::BufRead;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::{Map, Value};

use crate::cli::failure::Failure;
use crate::cli::files;

pub struct Case {
    /// The line number, unless the line gives one.
    pub id: Value,
    /// Its text, or why the line has none.
    pub polynomial: Result<String, String>,
    pub expect: Map<String, Value>,
    /// For the certificate; no two cases get the same.
    pub file_name: Option<String>,
}

#[derive(Deserialize)]
struct Record {
    id: Option<Value>,
    poly: Option<Value>,
    expect: Option<Value>,
}

pub struct Cases {
    path: PathBuf,
    reader: Box<dyn BufRead + Send>,
    line: usize,
    /// In lower case, as some file systems compare them.
    file_names: Option<HashSet<String>>,
}

impl Cases {
    pub fn open(path: &Path, name_files: bool) -> Result<Self, Failure> {
        let (reader, file_names) = (files::open(path)?, name_files.then(HashSet::new));
        Ok(Self { path: path.into(), reader, line: 0, file_names })
    }

    fn case(&mut self, text: &str) -> Case {
        let (mut id, mut expect) = (Value::from(self.line.to_string()), Map::new());
        let mut read = |record: Record| {
            id = record.id.unwrap_or(id.take());
            match record.expect {
                Some(Value::Object(fields)) => expect = fields,
                Some(_) => return Err("`expect` must be an object of result fields".to_owned()),
                None => {}
            }
            match record.poly {
                Some(Value::String(text)) => Ok(text),
                Some(Value::Number(number)) if !number.is_f64() => Ok(number.to_string()),
                _ => Err("the line has no text in `poly`".to_owned()),
            }
        };
        let polynomial = match text.starts_with('{') {
            true => serde_json::from_str(text)
                .map_err(|error| format!("invalid JSON: {error}"))
                .and_then(&mut read),
            false => Ok(text.to_owned()),
        };
        let file_name = self.file_names.as_mut().map(|used| file_name(&id, self.line, used));
        Case { id, polynomial, expect, file_name }
    }
}

/// Only letters, digits and a few harmless marks are kept, so the name stays in its folder.
fn file_name(id: &Value, line: usize, used: &mut HashSet<String>) -> String {
    let id = id.as_str().map_or_else(|| id.to_string(), str::to_owned);
    let keep = |(i, c): (usize, char)| {
        if c.is_ascii_alphanumeric() || (i > 0 && "-.()+".contains(c)) { c } else { '_' }
    };
    let stem: String = id.chars().take(120).enumerate().map(keep).collect();
    match !stem.is_empty() && used.insert(stem.to_lowercase()) {
        true => format!("{stem}.json"),
        false => format!("{stem}@{line}.json"),
    }
}

impl Iterator for Cases {
    type Item = Result<Case, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let mut bytes = Vec::new();
            match self.reader.read_until(b'\n', &mut bytes) {
                Ok(0) => return None,
                Ok(_) => self.line += 1,
                Err(error) => return Some(Err(files::cannot("read", &self.path, &error))),
            }
            let text = String::from_utf8_lossy(&bytes);
            let text = text.trim_start_matches('\u{feff}').trim();
            if !text.is_empty() && !text.starts_with('#') {
                return Some(Ok(self.case(text)));
            }
        }
    }
}

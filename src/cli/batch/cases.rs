//! The cases of a batch file, each with an id and a file name of its own.

use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use super::records::{Record, Records};
use crate::cli::files;
use crate::front::Failure;
use crate::{Error, Reader};

pub struct Case {
    /// The line number, unless the line gives one.
    pub id: Value,
    /// Its text, or why the line has none.
    pub polynomial: Result<String, Error>,
    pub expect: Map<String, Value>,
    /// For the certificate; no two cases get the same.
    pub file_name: Option<String>,
}

pub struct Cases<'a> {
    path: PathBuf,
    records: Records,
    reader: &'a Reader,
    /// Hashes of the names in lower case, as some file systems compare them.
    file_names: Option<HashSet<u64>>,
}

impl<'a> Cases<'a> {
    pub fn open(path: &Path, reader: &'a Reader, name_files: bool) -> Result<Self, Failure> {
        let records =
            Records::new(files::open(path)?, reader.max_bytes.try_into().unwrap_or(usize::MAX));
        let records = records.map_err(|error| files::cannot("read", path, &error))?;
        Ok(Self { path: path.into(), records, reader, file_names: name_files.then(HashSet::new) })
    }

    fn case(&mut self, record: Record, line: usize) -> Case {
        let (mut id, mut expect) = (Value::from(line.to_string()), Map::new());
        let polynomial = match record {
            Record::Text(text) => Ok(text),
            Record::Unreadable(cause) => Err(Error::Input(cause)),
            Record::TooLong => Err(self.reader.too_long()),
            Record::Fields(fields) => {
                read(fields, &mut id, &mut expect).map_err(|cause| Error::Input(cause.into()))
            }
        };
        let file_name = self.file_names.as_mut().map(|used| file_name(&id, line, used));
        Case { id, polynomial, expect, file_name }
    }
}

fn read(
    fields: Map<String, Value>,
    id: &mut Value,
    expect: &mut Map<String, Value>,
) -> Result<String, &'static str> {
    let lower = |fields: Map<String, Value>| {
        fields.into_iter().map(|(key, value)| (key.trim().to_lowercase(), value)).collect()
    };
    let mut fields: Map<String, Value> = lower(fields);
    *id = fields.remove("id").filter(|id| !id.is_null()).unwrap_or(id.take());
    match fields.remove("expect") {
        Some(Value::Object(claims)) => *expect = lower(claims),
        None | Some(Value::Null) => {}
        Some(_) => return Err("`expect` must be an object of result fields"),
    }
    match fields.remove("poly") {
        Some(Value::String(text)) => Ok(text),
        Some(Value::Number(number)) if !number.is_f64() => Ok(number.to_string()),
        _ => Err("there is no text in `poly`"),
    }
}

pub fn id_text(id: &Value) -> String {
    id.as_str().map_or_else(|| id.to_string(), str::to_owned)
}

/// Only letters, digits and a few harmless marks are kept, so the name stays in its folder.
fn file_name(id: &Value, line: usize, used: &mut HashSet<u64>) -> String {
    let keep = |(i, c): (usize, char)| {
        if c.is_ascii_alphanumeric() || (i > 0 && "-.()+".contains(c)) { c } else { '_' }
    };
    let stem: String = id_text(id).chars().take(120).enumerate().map(keep).collect();
    let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(stem.to_lowercase());
    match !stem.is_empty() && used.insert(hash) {
        true => format!("{stem}.json"),
        false => format!("{stem}@{line}.json"),
    }
}

impl Iterator for Cases<'_> {
    type Item = Result<Case, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        let found = self
            .records
            .next()
            .map_err(|error| files::cannot("read", &self.path, &error))
            .transpose()?;
        Some(found.map(|(record, line)| self.case(record, line)))
    }
}

//! CSV and TSV files: a `poly` column, perhaps an `id`, and result fields as expectations.

use std::io;

use serde_json::{Map, Value};

use super::records::Record;
use crate::cli::decode::{self, Source};
use crate::cli::note;

const LISTS: [&str; 5] = ["singular", "betti", "rational", "complex", "real"];
const SCALARS: [&str; 6] = ["type", "nonsingular", "components", "regions", "ends", "euler"];

pub struct Header {
    columns: Vec<String>,
    delimiter: u8,
}

pub struct Table {
    columns: Vec<String>,
    reader: csv::Reader<Source>,
    lines_before: usize,
}

fn is_claim(column: &str) -> bool {
    LISTS.contains(&column) || SCALARS.contains(&column)
}

fn reader<R: io::Read>(delimiter: u8, source: R) -> csv::Reader<R> {
    let mut builder = csv::ReaderBuilder::new();
    builder
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .trim(csv::Trim::All)
        .from_reader(source)
}

impl Header {
    pub fn over(self, source: Source, lines_before: usize) -> Table {
        // A misspelt claim would otherwise pass unseen.
        let is_read = |name: &str| ["id", "poly", ""].contains(&name) || is_claim(name);
        for column in self.columns.iter().filter(|column| !is_read(column)) {
            note(&format!("the column {column:?} is no result field, so it is not compared"));
        }
        Table { columns: self.columns, reader: reader(self.delimiter, source), lines_before }
    }
}

impl Table {
    /// The line is a header if one of its cells is `poly` or `polynomial`.
    pub fn header(line: &str) -> Option<Header> {
        if line.trim_start().starts_with(['{', '[']) || line.trim_start().starts_with("\"poly\":") {
            return None;
        }
        b"\t;,|".iter().find_map(|&delimiter| {
            let cells = reader(delimiter, line.as_bytes()).into_records().next()?.ok()?;
            let name = |cell: &str| {
                cell.trim_matches(['"', ' ', '#']).to_lowercase().replace("polynomial", "poly")
            };
            let columns: Vec<String> = cells.iter().map(name).collect();
            columns.iter().any(|column| column == "poly").then_some(Header { columns, delimiter })
        })
    }

    pub fn next(&mut self) -> io::Result<Option<(Record, usize)>> {
        let mut row = csv::ByteRecord::new();
        while self.reader.read_byte_record(&mut row)? {
            if row.iter().all(<[u8]>::is_empty)
                || row[0].starts_with(b"#") && row.iter().skip(1).all(<[u8]>::is_empty)
            {
                continue;
            }
            let line =
                self.lines_before + row.position().map_or(0, |position| position.line() as usize);
            if row.iter().skip(self.columns.len()).any(|cell| !cell.is_empty()) {
                return Ok(Some((
                    Record::Unreadable(
                        "the row has more cells than the header; is a separator not quoted?".into(),
                    ),
                    line,
                )));
            }
            let (mut fields, mut expect) = (Map::new(), Map::new());
            for (column, cell) in self.columns.iter().zip(&row).filter(|(_, cell)| !cell.is_empty())
            {
                let cell = decode::text(cell.to_vec());
                match column.as_str() {
                    "id" | "poly" => fields.insert(column.clone(), cell.into()),
                    name if is_claim(name) => expect.insert(column.clone(), value(name, cell)),
                    _ => None,
                };
            }
            fields.insert("expect".into(), expect.into());
            return Ok(Some((Record::Fields(fields), line)));
        }
        Ok(None)
    }
}

/// A cell that is no value of its field stays a text, and so is reported as claimed.
fn value(field: &str, cell: String) -> Value {
    let scalar = |text: &str| {
        let whole =
            text.split_once(['.', ',']).filter(|(_, places)| places.chars().all(|c| c == '0'));
        whole
            .map_or(text, |(whole, _)| whole)
            .replace('−', "-")
            .to_lowercase()
            .parse::<Value>()
            .ok()
    };
    let list = || {
        let items = cell
            .split(|c: char| c.is_whitespace() || ",;[]()".contains(c))
            .filter(|item| !item.is_empty());
        let nested = cell.replace('(', "[").replace(')', "]").parse().ok().filter(Value::is_array);
        nested.or_else(|| items.map(scalar).collect())
    };
    let found = match field {
        "type" => (cell == "null").then_some(Value::Null),
        _ if LISTS.contains(&field) => list(),
        _ => scalar(&cell),
    };
    found.unwrap_or(cell.into())
}

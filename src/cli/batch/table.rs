//! CSV and TSV files. The usual readers know no comments, and let a stray quote swallow the rows
//! after it, with their claims.

use std::io;

use serde_json::Value;

use super::claims::has_two_readings;
use super::json;
use super::lines::{is_comment, read_line};
use super::records::Record;
use crate::cli::decode::{self, Source};
use crate::front::Job;

const LISTS: [&str; 5] = ["singular", "betti", "rational", "complex", "real"];
const TEXTS: [&str; 4] = ["type", "kind", "constant", "generator"];
const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

pub struct Header {
    columns: Vec<String>,
    delimiter: char,
    /// The column of the polynomial or the formula.
    subject: usize,
}

fn is_subject(column: &str, job: Job) -> bool {
    let mut names =
        ["poly", "polynomial"].into_iter().chain((job == Job::Set).then_some("formula"));
    names.any(|name| column.eq_ignore_ascii_case(name))
}

impl Header {
    /// The line is a header if one of its cells is `poly` or `polynomial`, or for sets `formula`.
    pub fn read(line: &str, job: Job) -> Option<Self> {
        if line.trim_start().starts_with(['{', '[']) || line.trim_start().starts_with("\"poly\":") {
            return None;
        }
        let with = |delimiter| {
            let cells = split(line.trim_start_matches(['#', ' ']), delimiter).ok()?;
            let mut columns: Vec<String> =
                cells.iter().map(|cell| cell.trim_matches(['"', ' ', '#']).into()).collect();
            while columns.pop_if(|column| column.is_empty()).is_some() {}
            let subject = columns.iter().position(|column| is_subject(column, job))?;
            Some(Self { columns, delimiter, subject })
        };
        DELIMITERS.into_iter().filter_map(with).rev().max_by_key(|header| header.columns.len())
    }

    /// No cell could be a polynomial of a row.
    pub fn has_only_names(&self) -> bool {
        !self.columns.iter().any(|column| column.contains(['+', '*', '^', '=']))
    }
}

pub struct Table {
    header: Header,
    source: Source,
    limit: usize,
    line: usize,
}

impl Table {
    pub fn new(header: Header, source: Source, limit: usize, line: usize) -> Self {
        Self { header, source, limit, line }
    }

    pub fn columns(&self) -> &[String] {
        &self.header.columns
    }

    /// An id such as `#1` starts a row. To skip it would let its claims pass.
    fn is_comment(&self, line: &str) -> bool {
        let first = line.split(self.header.delimiter).next().unwrap_or(line).trim();
        let is_id = first.len() > 1 && !first.contains(' ') && line.contains(self.header.delimiter);
        is_comment(line) && (!is_id || self.header.subject == 0)
    }

    pub fn next(&mut self) -> io::Result<Option<(Record, usize)>> {
        let (mut row, mut first) = (String::new(), 0);
        loop {
            let mut bytes = Vec::new();
            let length = read_line(&mut self.source, self.limit, &mut bytes)?;
            let line = decode::text(bytes);
            self.line += 1;
            if row.is_empty() {
                first = self.line;
                if length == 0 {
                    return Ok(None);
                } else if self.is_comment(line.trim_start_matches(' ')) {
                    continue;
                }
            }
            let is_still_quoted = !row.is_empty() && length > 0 && !line.contains('"');
            row += &line;
            let record = match () {
                () if row.len() > self.limit => Record::TooLong,
                () if is_still_quoted => continue,
                () => match split(&row, self.header.delimiter) {
                    Err(Quote::Open) if length > 0 => continue,
                    Err(Quote::Open) => Record::Unreadable("a quote is never closed".into()),
                    Err(Quote::Inside) => Record::Unreadable(format!(
                        "a cell goes on after its closing quote, in line {}",
                        self.line
                    )),
                    Ok(cells) if says_nothing(&cells) => {
                        row.clear();
                        continue;
                    }
                    Ok(cells) if cells.iter().skip(self.columns().len()).any(|c| !c.is_empty()) => {
                        Record::Unreadable(
                            "the row has more cells than the header; is a separator not quoted?"
                                .into(),
                        )
                    }
                    Ok(cells) => Record::Row(cells),
                },
            };
            return Ok(Some((record, first)));
        }
    }
}

/// An empty row, or a comment that a spreadsheet has quoted.
fn says_nothing(cells: &[String]) -> bool {
    (cells[0].is_empty() || cells[0].starts_with('#')) && cells[1..].iter().all(String::is_empty)
}

enum Quote {
    Open,
    Inside,
}

/// The trimmed cells of a row. In a quoted cell, two quotes stand for one.
fn split(row: &str, delimiter: char) -> Result<Vec<String>, Quote> {
    let is_blank = |c: char| c != delimiter && c.is_whitespace();
    let (mut cells, mut rest) = (Vec::new(), row);
    loop {
        rest = rest.trim_start_matches(is_blank);
        let mut parts = Vec::new();
        while let Some(quoted) = rest.strip_prefix('"') {
            let (part, after) = quoted.split_once('"').ok_or(Quote::Open)?;
            parts.push(part);
            rest = after;
        }
        let (bare, next) = rest.split_once(delimiter).map_or((rest, None), |(a, b)| (a, Some(b)));
        cells.push(match (parts.is_empty(), bare.trim()) {
            (true, bare) => bare.into(),
            (false, "") => parts.join("\"").trim().into(),
            (false, _) => return Err(Quote::Inside),
        });
        let Some(next) = next else { return Ok(cells) };
        rest = next;
    }
}

/// A cell that is no value of its field stays a text, and so is reported as claimed.
pub fn value(field: &str, cell: String) -> Value {
    let scalar = |text: &str| match text.replace(',', ".").replace('−', "-").to_lowercase() {
        _ if has_two_readings(text) => Some(text.into()),
        word if ["true", "false", "null"].contains(&word.as_str()) => word.parse().ok(),
        number => json::whole(&number).map(Value::from),
    };
    let nested = || json::exact(&cell.replace('(', "[").replace(')', "]")).ok();
    let list = || {
        let items = cell.split(|c: char| c.is_whitespace() || ",;[]()".contains(c));
        let items = || items.filter(|item| !item.is_empty()).map(scalar).collect();
        nested().filter(Value::is_array).or_else(items)
    };
    let found = match field {
        _ if TEXTS.contains(&field) => (cell == "null").then_some(Value::Null),
        _ if LISTS.contains(&field) && !has_two_readings(&cell) => list(),
        _ if cell.starts_with(['[', '{']) => json::exact(&cell).ok(),
        _ => scalar(&cell),
    };
    found.unwrap_or(cell.into())
}

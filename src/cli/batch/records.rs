//! Cuts a batch file into records, in whichever layout it has, holding one record at a time.

use std::io::{self, BufRead, Cursor, Read};

use super::json::{self, Fields};
use super::lines::{is_comment, read_line};
use super::table::{Header, Table};
use crate::cli::decode::{self, Source};
use crate::cli::note;
use crate::front::Job;

/// A table's header must be among this many lines that are not comments, and this many bytes.
const TITLE_LINES: usize = 20;
const HEAD_BYTES: usize = 1 << 20;

pub enum Record {
    Object(Fields),
    Row(Vec<String>),
    Text(String),
    Unreadable(String),
    TooLong,
}

pub enum Records {
    /// One a line, or JSON values over several lines.
    Stream(Stream),
    Table(Table),
}

pub struct Stream {
    source: Source,
    limit: usize,
    line: usize,
    /// The records are JSON values inside an array or side by side.
    is_json: bool,
    /// An array is open.
    is_open: bool,
}

impl Records {
    pub fn new(mut source: Source, job: Job, limit: usize) -> io::Result<Self> {
        let (mut head, mut significant, mut is_json) = (Vec::new(), String::new(), false);
        // A header, its line, and the byte after it.
        let mut header: Option<(Header, usize, usize)> = None;
        let mut titles = Vec::new();
        for number in 1.. {
            let start = head.len();
            let is_known = is_json || starts_object(&significant) || titles.len() == TITLE_LINES;
            if is_known
                || start > HEAD_BYTES
                || read_line(source.by_ref().take(HEAD_BYTES as u64), usize::MAX, &mut head)? == 0
            {
                break;
            }
            let line = decode::text(head[start..].to_vec());
            let (line, found) = (line.trim(), Header::read(&line, job));
            // A header may be written as a comment, but then no other layout may follow it.
            if header.is_some() && !is_comment(line) {
                if !starts_object(line) && !found.as_ref().is_some_and(Header::has_only_names) {
                    break;
                }
                header = None;
            }
            match found {
                Some(found) => {
                    header = Some((found, number, head.len()));
                    if !is_comment(line) {
                        break;
                    }
                }
                None if is_comment(line) => {}
                None => {
                    titles.push(number);
                    significant.extend(line.chars().filter(|c| !c.is_whitespace()).take(4));
                    is_json = ["{", "[]"].contains(&significant.as_str())
                        || ["[{", "[\""].iter().any(|start| significant.starts_with(start));
                }
            }
        }
        let mut head = Cursor::new(head);
        let Some((header, line, end)) = header else {
            let source = Box::new(head.chain(source));
            return Ok(Self::Stream(Stream { source, limit, line: 0, is_json, is_open: false }));
        };
        for title in titles {
            note(&format!("line {title} stands above the header, so it is taken for a title"));
        }
        head.set_position(end as u64);
        Ok(Self::Table(Table::new(header, Box::new(head.chain(source)), limit, line)))
    }

    /// The names of a table's columns.
    pub fn columns(&self) -> &[String] {
        match self {
            Self::Table(table) => table.columns(),
            Self::Stream(_) => &[],
        }
    }

    /// The next record and the number of its line.
    pub fn next(&mut self) -> io::Result<Option<(Record, usize)>> {
        match self {
            Self::Table(table) => table.next(),
            Self::Stream(stream) if stream.is_json => stream.next_value(),
            Self::Stream(stream) => stream.next_line(),
        }
    }
}

/// LaTeX can begin with a brace too.
fn starts_object(text: &str) -> bool {
    text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
}

/// A tab with no operator beside it.
fn has_cells(line: &str) -> bool {
    let is_operator = |c: char| "+-*/^=(),;:#".contains(c);
    let cells: Vec<&str> = line.split('\t').map(str::trim).filter(|it| !it.is_empty()).collect();
    let is_apart = |pair: &[&str]| {
        !pair[0].ends_with(|c| is_operator(c) && c != ')')
            && !pair[1].starts_with(|c| is_operator(c) && c != '(')
    };
    cells.windows(2).any(is_apart)
}

fn json(text: &str) -> Record {
    let record = match text.trim_start().chars().next() {
        Some('{') => json::fields(text).map(Record::Object),
        Some('"') => serde_json::from_str(text).map(Record::Text),
        _ => Ok(Record::Unreadable("expected an object or a text".into())),
    };
    record.unwrap_or_else(|error| Record::Unreadable(json::invalid(error)))
}

impl Stream {
    fn next_line(&mut self) -> io::Result<Option<(Record, usize)>> {
        loop {
            let mut bytes = Vec::new();
            let length = read_line(&mut self.source, self.limit, &mut bytes)?;
            self.line += 1;
            let text = decode::text(bytes);
            let record = match text.trim_start_matches('\u{feff}').trim() {
                _ if length == 0 => return Ok(None),
                text if is_comment(text) => continue,
                _ if length > self.limit => Record::TooLong,
                text if starts_object(text) => json(text),
                // The reader would multiply a polynomial by the claim beside it.
                text if has_cells(text) => Record::Unreadable(
                    "a tab seems to part two cells; a table needs a header with `poly`".into(),
                ),
                text => Record::Text(text.into()),
            };
            return Ok(Some((record, self.line)));
        }
    }

    /// Values are cut out by their brackets, so that a bad one costs only itself. They are numbered
    /// like lines.
    fn next_value(&mut self) -> io::Result<Option<(Record, usize)>> {
        let (mut bytes, mut depth, mut quoted, mut escaped) = (Vec::new(), 0usize, false, false);
        while let Some(&byte) = self.source.fill_buf()?.first() {
            if !quoted && b"#/".contains(&byte) {
                read_line(&mut self.source, 0, &mut Vec::new())?;
                continue;
            }
            self.source.consume(1);
            match byte {
                _ if quoted => {
                    (quoted, escaped) = (escaped || byte != b'"', !escaped && byte == b'\\')
                }
                b'[' if depth == 0 && !std::mem::replace(&mut self.is_open, true) => continue,
                b',' | b']' if depth == 0 => {
                    self.is_open &= byte != b']';
                    if bytes.is_empty() { continue } else { break }
                }
                _ if byte.is_ascii_whitespace() && bytes.is_empty() => continue,
                b'"' => quoted = true,
                b'{' | b'[' => depth += 1,
                b'}' | b']' => depth = depth.saturating_sub(1),
                _ => {}
            }
            bytes.extend((bytes.len() <= self.limit).then_some(byte));
            if byte == b'}' && depth == 0 && !quoted {
                break;
            }
        }
        self.line += 1;
        let record = match bytes.len() {
            0 if std::mem::take(&mut self.is_open) => {
                Record::Unreadable("the array is never closed; is the file cut off?".into())
            }
            0 => return Ok(None),
            length if length > self.limit => Record::TooLong,
            _ => json(&decode::text(bytes)),
        };
        Ok(Some((record, self.line)))
    }
}

//! Cuts a batch file into records, in whichever layout it has, holding one record at a time.

use std::io::{self, BufRead, Cursor, Read};

use serde_json::{Map, Value};

use super::table::Table;
use crate::cli::decode::{self, Source};

/// A table's header must be among this many lines.
const TITLE_LINES: usize = 20;

pub enum Record {
    Fields(Map<String, Value>),
    Text(String),
    Unreadable(String),
    TooLong,
}

pub enum Records {
    /// One a line, or JSON values over several lines.
    Stream(Stream),
    Table(Box<Table>),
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
    pub fn new(source: Source, limit: usize) -> io::Result<Self> {
        let mut stream = Stream { source, limit, line: 0, is_json: false, is_open: false };
        let (mut head, mut significant) = (Vec::new(), String::new());
        while stream.line < TITLE_LINES && !starts_object(&significant) {
            let start = head.len();
            let before = stream.source.by_ref().take(1 << 16);
            if read_line(before, usize::MAX, &mut head)? == 0 {
                break;
            }
            stream.line += 1;
            let line = decode::text(head[start..].to_vec());
            if let Some(table) = Table::header(&line) {
                return Ok(Self::Table(Box::new(table.over(stream.source, stream.line))));
            }
            if !is_comment(line.trim()) {
                significant.extend(line.chars().filter(|c| !c.is_whitespace()).take(4));
                stream.is_json |= significant == "{";
            }
            if significant.starts_with("[{")
                || significant.starts_with("[\"")
                || significant == "[]"
            {
                stream.is_json = true;
                break;
            }
        }
        Ok(Self::Stream(Stream {
            source: Box::new(Cursor::new(head).chain(stream.source)),
            line: 0,
            ..stream
        }))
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

fn is_comment(line: &str) -> bool {
    line.is_empty() || ["#", "//", "% ", "-- "].iter().any(|mark| line.starts_with(mark))
}

/// LaTeX can begin with a brace too.
fn starts_object(text: &str) -> bool {
    text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
}

/// Through LF, CRLF or CR, keeping about `limit` bytes at most. Returns how many there were.
fn read_line(mut source: impl BufRead, limit: usize, line: &mut Vec<u8>) -> io::Result<usize> {
    let mut total = 0;
    loop {
        let buffer = source.fill_buf()?;
        let end = buffer.iter().position(|byte| b"\r\n".contains(byte));
        let (length, is_return) =
            (end.map_or(buffer.len(), |end| end + 1), end.is_some_and(|end| buffer[end] == b'\r'));
        line.extend(&buffer[..if total > limit { 0 } else { length }]);
        source.consume(length);
        total += length;
        if is_return && source.fill_buf()?.starts_with(b"\n") {
            source.consume(1);
        }
        if end.is_some() || length == 0 {
            return Ok(total);
        }
    }
}

fn json(text: &str) -> Record {
    match serde_json::from_str(text) {
        Ok(Value::Object(fields)) => Record::Fields(fields),
        Ok(Value::String(text)) => Record::Text(text),
        Ok(_) => Record::Unreadable("expected an object or a text".into()),
        Err(error) => Record::Unreadable(format!("invalid JSON: {error}")),
    }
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

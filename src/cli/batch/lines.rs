//! The lines of a batch file, with any line ends.

use std::io::{self, BufRead};

pub fn is_comment(line: &str) -> bool {
    line.is_empty() || ["#", "//", "% ", "-- "].iter().any(|mark| line.starts_with(mark))
}

/// Through LF, CRLF or CR, keeping about `limit` bytes at most. Returns how many there were.
pub fn read_line(mut source: impl BufRead, limit: usize, line: &mut Vec<u8>) -> io::Result<usize> {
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

//! Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252.

use std::io::{self, BufRead, BufReader};
use std::sync::Once;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

pub type Source = Box<dyn BufRead + Send>;

/// Without the mark, and in UTF-8 if it was in UTF-16. Other bytes stay as they are.
pub fn unmarked(mut source: Source) -> io::Result<Source> {
    let encoding = match source.fill_buf()? {
        [1..0x80, 0, ..] => Some(UTF_16LE),
        [0, 1..0x80, ..] => Some(UTF_16BE),
        _ => None,
    };
    let mut builder = DecodeReaderBytesBuilder::new();
    builder.encoding(encoding).utf8_passthru(true).strip_bom(true);
    Ok(Box::new(BufReader::new(builder.build(source))))
}

/// What is not UTF-8 is taken for Windows-1252. That is a guess, so the user is told once.
pub fn text(bytes: Vec<u8>) -> String {
    static GUESSED: Once = Once::new();
    String::from_utf8(bytes).unwrap_or_else(|error| {
        GUESSED.call_once(|| super::note("The input is not UTF-8, so it is read as Windows-1252."));
        WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into()
    })
}

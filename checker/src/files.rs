//! Certificates on disk, also after an editor has saved them.

use std::fs;
use std::io::{self, Read};
use std::path::Path;

/// `-` is the standard input.
pub fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match path.as_os_str() == "-" {
        true => io::stdin().read_to_end(&mut bytes)?,
        false => fs::File::open(path)?.read_to_end(&mut bytes)?,
    };
    Ok(bytes)
}

/// From UTF-16 or any code page that extends ASCII, without the lines that are comments. A valid
/// certificate is all ASCII, so no other character needs to survive.
pub fn text(bytes: &[u8]) -> String {
    let pairs = bytes.as_chunks::<2>().0.iter().copied();
    let text = match bytes[..] {
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => {
            String::from_utf16_lossy(&Vec::from_iter(pairs.map(u16::from_le_bytes)))
        }
        [0xfe, 0xff, ..] | [0, ..] => {
            String::from_utf16_lossy(&Vec::from_iter(pairs.map(u16::from_be_bytes)))
        }
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    let is_comment =
        |line: &str| line.trim_start().starts_with('#') || line.trim_start().starts_with("//");
    let lines = text.trim_start_matches('\u{feff}').split_inclusive(['\n', '\r']);
    lines.map(|line| if is_comment(line) { "\n" } else { line }).collect()
}

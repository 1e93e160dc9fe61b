//! Text from outside, such as a file name, made safe to print beside a verdict.

/// Whether a character can move the cursor, reorder or break a line, or hide in it. In Unicode
/// these are the categories Cc, Cf, Zl and Zp, and the default ignorable code points.
fn is_hidden(c: char) -> bool {
    matches!(
        u32::from(c),
        0..=0x1f | 0x7f..=0x9f | 0xad | 0x34f | 0x600..=0x605 | 0x61c | 0x6dd | 0x70f
            | 0x890..=0x891 | 0x8e2 | 0x115f..=0x1160 | 0x17b4..=0x17b5 | 0x180b..=0x180f
            | 0x200b..=0x200f | 0x2028..=0x202e | 0x2060..=0x206f | 0x3164 | 0xfe00..=0xfe0f
            | 0xfeff | 0xffa0 | 0xfff0..=0xfffb | 0x110bd | 0x110cd | 0x13430..=0x1343f
            | 0x1bca0..=0x1bca3 | 0x1d173..=0x1d17a | 0xe0000..=0xe0fff
    )
}

fn escaped(text: &str, escape: impl Fn(char) -> String) -> String {
    // Each line of a batch comes through here, and nearly all are plain.
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.into();
    }
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        match is_hidden(c) {
            true => shown += &escape(c),
            false => shown.push(c),
        }
    }
    shown
}

/// The text on one line, with escapes such as `\n` and `\u{202e}` for all that a terminal would
/// obey or not show. A backslash stays as it is, so a second pass changes nothing.
pub fn printable(text: &str) -> String {
    escaped(text, |c| c.escape_default().to_string())
}

/// The same value as `json`, which is compact and has no final newline, with those characters as
/// `\u` escapes. JSON itself asks for that only below U+0020.
pub fn printable_json(json: &str) -> String {
    escaped(json, |c| c.encode_utf16(&mut [0; 2]).iter().map(|u| format!("\\u{u:04x}")).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_hidden_is_escaped() {
        let plain = "C:\\courbes\\e\u{301}té ⟨1⟩ 'वक्र' \"曲線\".json";
        assert_eq!(printable(plain), plain);
        let hidden = "\r\n\t\u{1b}[2K\u{7f}\u{9b}\u{200b}\u{2028}\u{202e}\u{2066}\u{e0041}";
        let shown = r"\r\n\t\u{1b}[2K\u{7f}\u{9b}\u{200b}\u{2028}\u{202e}\u{2066}\u{e0041}";
        assert_eq!([printable(hidden), printable(shown)], [shown; 2]);
    }

    #[test]
    fn json_keeps_its_value() {
        let all = String::from_iter('\0'..=char::MAX);
        let json = printable_json(&serde_json::to_string(&all).unwrap());
        assert!(!json.contains(is_hidden));
        assert!(serde_json::from_str::<String>(&json).unwrap() == all);
    }
}

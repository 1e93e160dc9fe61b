//! Viro's notation: the text of a region, and the reading of a type that a user typed.

use std::collections::BTreeMap;

use crate::escape::printable;

/// A curve within the limit on degrees has no deeper nest.
const DEPTH: usize = crate::work::DEGREE / 2 + 1;

/// The children of a region, as R14 orders them.
#[derive(Clone, Default)]
pub struct Items {
    pub one_sided: bool,
    /// The number of components below the region, at any depth.
    pub size: usize,
    counts: BTreeMap<(usize, String), usize>,
}

impl Items {
    pub fn add(&mut self, count: usize, size: usize, text: String) {
        self.size += count * (size + 1);
        *self.counts.entry((size, text)).or_default() += count;
    }

    pub fn text(&self) -> String {
        let runs = self.counts.iter().map(|((_, text), k)| format!("{k}{text}"));
        let items: Vec<_> = self.one_sided.then(|| "J".into()).into_iter().chain(runs).collect();
        match items.is_empty() {
            true => "<0>".into(),
            false => format!("<{}>", items.join(" u ")),
        }
    }

    /// The text, or nothing if the region has no child.
    pub fn suffix(&self) -> String {
        match self.size {
            0 => String::new(),
            _ => self.text(),
        }
    }
}

/// The canonical spelling of a type, for comparison with the `type` of a result.
///
/// Items may come in any order and be repeated, the outer brackets may be left out, and the
/// Unicode forms are understood. A type with `[` only has its white space normalised.
///
/// ```
/// assert_eq!(harnack_check::normal_type("1⟨5⟩ ⊔ 2 ⊔ 3").unwrap(), "<5 u 1<5>>");
/// ```
///
/// # Errors
///
/// What is wrong with the text.
pub fn normal_type(text: &str) -> Result<String, String> {
    let words: Vec<_> = text.split_whitespace().collect();
    let mut tight = String::new();
    for word in words {
        let digit = |c: char| c.is_ascii_digit();
        let apart = tight.ends_with(digit) && word.starts_with(digit);
        tight.extend([if apart { " " } else { "" }, word]);
    }
    if tight.contains('[') {
        return Ok(tight.replace('u', " u "));
    }
    let plain = tight
        .replace(['⟨', '\u{2329}', '\u{3008}'], "<")
        .replace(['⟩', '\u{232a}', '\u{3009}'], ">")
        .replace(['⊔', '∐', '⨿', '∪'], "u")
        .replace('∅', "0");
    let bracketed = plain.strip_prefix('<');
    let mut rest = bracketed.unwrap_or(&plain);
    let items = items(&mut rest, 0)?;
    if bracketed.is_some() && !eat(&mut rest, '>') {
        return Err(expected("`u` or `>`", rest));
    }
    match rest {
        "" => Ok(items.text()),
        _ => Err(expected("the end of the type", rest)),
    }
}

fn eat(rest: &mut &str, symbol: char) -> bool {
    rest.strip_prefix(symbol).map(|after| *rest = after).is_some()
}

fn expected(what: &str, rest: &str) -> String {
    match rest.trim_start().chars().next() {
        Some(found) => printable(&format!("expected {what}, found `{found}`")),
        None => format!("expected {what}, but the type ends"),
    }
}

fn items(rest: &mut &str, depth: usize) -> Result<Items, String> {
    if depth > DEPTH {
        return Err(format!("ovals are nested more than {DEPTH} deep"));
    }
    let mut items = Items::default();
    loop {
        if !eat(rest, 'J') {
            item(rest, depth, &mut items)?;
        } else if depth > 0 || std::mem::replace(&mut items.one_sided, true) {
            return Err("`J` can occur only once, outside all ovals".into());
        }
        if !eat(rest, 'u') {
            return Ok(items);
        }
    }
}

fn item(rest: &mut &str, depth: usize, siblings: &mut Items) -> Result<(), String> {
    let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
    let count = match digits {
        0 if rest.starts_with('p') => 1,
        0 => return Err(expected("a number or `J`", rest)),
        _ => rest[..digits].parse().unwrap_or(usize::MAX),
    };
    *rest = &rest[digits..];
    let (mut size, mut text) = (0, String::new());
    if eat(rest, 'p') {
        text.push('p');
    } else if eat(rest, '<') {
        let inside = items(rest, depth + 1)?;
        (size, text) = (inside.size, inside.suffix());
        if !eat(rest, '>') {
            return Err(expected("`u` or `>`", rest));
        }
    }
    if count.saturating_mul(size + 1).saturating_add(siblings.size) > 1 << 30 {
        return Err("there are too many components".into());
    }
    if count > 0 {
        siblings.add(count, size, text);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_type_agree() {
        for (typed, normal) in [
            ("∅", "<0>"),
            ("< 0 >", "<0>"),
            ("1 u J", "<J u 1>"),
            ("\u{2329}1\u{3008}1⟩∐1<0>⨿1<1>∪0<3>\u{232a}", "<1 u 2<1>>"),
            ("1<10> u 1<9> u 1<1<1>> u 1<2>", "<1<1<1>> u 1<2> u 1<9> u 1<10>>"),
            ("2p u 1<p> u 1 u 1p", "<1 u 3p u 1<1p>>"),
            (" <1 u1[1  2 ; 1 <1>;2] >", "<1 u 1[1 2;1<1>;2]>"),
        ] {
            assert_eq!(normal_type(typed).as_deref(), Ok(normal));
            assert_eq!(normal_type(normal).as_deref(), Ok(normal));
        }
    }

    #[test]
    fn errors_name_what_is_wrong() {
        let deep = "1<".repeat(100_000);
        for (typed, words) in [
            ("", "the type ends"),
            ("<1", "`>`"),
            ("1>", "found `>`"),
            ("1 2", "found `2`"),
            ("1 u x", "found `x`"),
            ("J u J", "only once"),
            ("1<J>", "outside all ovals"),
            ("99999999999999999999999", "too many"),
            ("99999<99999>", "too many"),
            (&deep, "nested"),
        ] {
            assert!(normal_type(typed).unwrap_err().contains(words), "{words}");
        }
    }

    #[test]
    fn the_limits_are_reached() {
        let nest = |depth| normal_type(&format!("{}0{}", "1<".repeat(depth), ">".repeat(depth)));
        assert!(nest(501).is_ok() && nest(502).is_err());
        assert!(normal_type("1073741824").is_ok() && normal_type("1073741825").is_err());
    }
}

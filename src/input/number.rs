//! Numbers: integers, exact decimals, and the ways in which systems write a power of ten.

use malachite::base::num::arithmetic::traits::Pow;
use malachite::{Natural, Rational};

use super::{Fault, Reader};

pub struct Number {
    pub value: Rational,
    /// The bytes that it takes.
    pub length: usize,
    /// Its exponent was marked by `b`, as in Maxima.
    pub bigfloat: bool,
}

/// The digits at the start, which may go on after a backslash at the end of a line, and the rest.
fn digits(mut text: &str) -> (String, &str) {
    let mut digits = String::new();
    loop {
        let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
        digits += &text[..text.len() - rest.len()];
        let broken = rest.strip_prefix("\\\n").or(rest.strip_prefix("\\\r\n"));
        match broken
            .map(str::trim_start)
            .filter(|next| !digits.is_empty() && next.starts_with(|c: char| c.is_ascii_digit()))
        {
            Some(next) => text = next,
            None => return (digits, rest),
        }
    }
}

/// `text` starts with a digit, or with a point and a digit, at this byte of the input.
pub fn read(text: &str, at: usize, reader: &Reader) -> Result<Number, Fault> {
    let (whole, mut rest) = digits(text);
    let after_point = rest.strip_prefix('.').filter(|after| !after.starts_with('.'));
    let places = after_point.map_or(String::new(), |after| {
        let places;
        (places, rest) = digits(after);
        places
    });
    if let Some(marked) = rest.strip_prefix('`') {
        // Mathematica's precision does not change the number.
        rest = marked.trim_start_matches(|c: char| c == '`' || c == '.' || c.is_ascii_digit());
    }

    let decimal = after_point.is_some();
    let marks = [("*^", true), ("e", true), ("E", true), (" E", decimal), ("b", decimal)];
    let exponent = marks.into_iter().filter(|(_, applies)| *applies).find_map(|(mark, _)| {
        let signed = rest
            .strip_prefix(mark)
            .filter(|_| !reader.variables.iter().any(|name| name == mark))?;
        let (size, after) = digits(signed.strip_prefix(['+', '-']).unwrap_or(signed));
        let size =
            (!size.is_empty()).then(|| size.parse().unwrap_or(i64::MAX / 8).min(i64::MAX / 8))?;
        Some((if signed.starts_with('-') { -size } else { size }, after, mark == "b"))
    });
    let (exponent, rest, bigfloat) = exponent.unwrap_or((0, rest, false));

    let exponent = exponent - places.len() as i64;
    let all = whole + &places;
    let length = (all.len() as i64 + exponent.max(0)).max(-exponent) as u64;
    reader.check_bits(at, (length - 1) as f64 * std::f64::consts::LOG2_10)?;
    let mantissa = Rational::from(all.parse::<Natural>().expect("digits"));
    let value = if exponent == 0 { mantissa } else { mantissa * Rational::from(10).pow(exponent) };
    Ok(Number { value, length: text.len() - rest.len(), bigfloat })
}

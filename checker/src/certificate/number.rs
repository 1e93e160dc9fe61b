//! Numbers as a certificate writes them: in hexadecimal, which reads in linear time.

use std::fmt;

use num_bigint::{BigInt, BigUint};
use serde::{Deserialize, Serialize};

/// An integer, such as `-1f`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Int(pub(crate) BigInt);

/// The number `mantissa * 2^exponent`, such as `-1fp-3`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Dyadic {
    pub mantissa: Int,
    pub exponent: i32,
}

impl Int {
    /// From a sign and the digits in base 2^64, least significant first.
    pub fn from_words(negative: bool, words: &[u64]) -> Self {
        let halves = |&word: &u64| [word as u32, (word >> 32) as u32];
        let magnitude = BigInt::from(match words {
            [word] => BigUint::from(*word),
            _ => BigUint::new(words.iter().flat_map(halves).collect()),
        });
        Self(if negative { -magnitude } else { magnitude })
    }

    fn read(text: &str) -> Result<Self, &'static str> {
        let digits = text.strip_prefix('-').unwrap_or(text).as_bytes();
        if digits.is_empty() || !digits.iter().all(|b| matches!(b, b'0'..=b'9' | b'a'..=b'f')) {
            return Err("expected a hexadecimal integer");
        }
        let digit = |b: u8| u64::from(if b <= b'9' { b - b'0' } else { b - b'a' + 10 });
        let word = |chunk: &[u8]| chunk.iter().fold(0, |high, &b| high << 4 | digit(b));
        Ok(Self::from_words(text.starts_with('-'), &Vec::from_iter(digits.rchunks(16).map(word))))
    }
}

impl TryFrom<String> for Int {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Self::read(&text)
    }
}

impl TryFrom<String> for Dyadic {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let (mantissa, exponent) = text.split_once('p').unwrap_or((&text, "0"));
        Ok(Self {
            mantissa: Int::read(mantissa)?,
            exponent: exponent.parse().or(Err("expected a 32-bit exponent"))?,
        })
    }
}

impl fmt::Display for Dyadic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.exponent {
            0 => write!(out, "{:x}", self.mantissa.0),
            exponent => write!(out, "{:x}p{exponent}", self.mantissa.0),
        }
    }
}

impl From<Int> for String {
    fn from(number: Int) -> Self {
        number.0.to_str_radix(16)
    }
}

impl From<Dyadic> for String {
    fn from(number: Dyadic) -> Self {
        number.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_come_least_significant_first() {
        let text = |negative, words: &[u64]| String::from(Int::from_words(negative, words));
        assert_eq!([text(true, &[]), text(true, &[31])], ["0", "-1f"]);
        assert_eq!(text(false, &[3 << 32 | 4, 1 << 32 | 2]), "1000000020000000300000004");
    }

    #[test]
    fn integers_are_read_as_the_library_writes_them() {
        let mut random = crate::testing::Random(24);
        for number in (0..300).map(|bits| random.integer(bits)) {
            assert_eq!(Int::read(&format!("{number:x}")), Ok(Int(number)));
        }
        assert!(
            ["", "-", "--1", "+1", "1_0", "A", "g"].iter().all(|text| Int::read(text).is_err())
        );
    }
}

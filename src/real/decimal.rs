//! Decimals with a fixed number of places.

use malachite::base::num::arithmetic::traits::{Floor, Pow};
use malachite::{Integer, Natural, Rational};

/// In units of the last place; a tie goes up.
pub fn rounded(value: &Rational, digits: u32) -> Integer {
    (value * Rational::from(Natural::from(10u8).pow(digits.into())) + Rational::from_signeds(1, 2))
        .floor()
}

pub fn decimal(value: &Rational, digits: u32) -> String {
    let (rounded, digits) = (rounded(value, digits), digits as usize);
    let size = rounded.unsigned_abs_ref().to_string();
    let mut text = "0".repeat((digits + 1).saturating_sub(size.len())) + &size;
    if digits > 0 {
        text.insert(text.len() - digits, '.');
    }
    if rounded < 0 { format!("-{text}") } else { text }
}

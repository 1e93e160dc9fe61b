//! Rational numbers as a result writes them.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Pow, Signed, Zero};

use super::dyadic::Dyadic;
use super::poly::bits;
use crate::rejection::Result;
use crate::work::{Stop, limit};

/// The text of a natural number, which must have a digit and nothing else.
pub fn natural(digits: &str) -> Result<Option<BigInt>> {
    limit("the digits of a number", &[digits.len()], 1 << 20)?;
    let plain = digits.bytes().all(|b| b.is_ascii_digit());
    Ok(digits.parse().ok().filter(|_| plain))
}

pub fn text(number: &BigInt) -> Result<String> {
    limit("the bits of a decimal number", &[bits([number])], 1 << 22)?;
    Ok(number.to_string())
}

/// A power in plain syntax, unless the exponent is 0.
pub fn power(name: &str, exponent: usize) -> Option<String> {
    match exponent {
        0 => None,
        1 => Some(name.into()),
        _ => Some(format!("{name}^{exponent}")),
    }
}

/// Each term is whether it is negative, and its text without a sign.
pub fn signed_sum(terms: impl Iterator<Item = Result<(bool, String)>>) -> Result<String> {
    let mut sum = String::new();
    for term in terms {
        let (negative, text) = term?;
        let signs = if sum.is_empty() { ["", "-"] } else { [" + ", " - "] };
        sum += signs[usize::from(negative)];
        sum += &text;
    }
    Ok(sum)
}

/// In plain syntax, highest power first.
pub fn polynomial(p: &[BigInt], name: &str) -> Result<String> {
    signed_sum(p.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()).map(|(i, c)| {
        let number = (i == 0 || !c.abs().is_one()).then_some(text(&c.abs())?);
        Ok((c.is_negative(), Vec::from_iter(number.into_iter().chain(power(name, i))).join("*")))
    }))
}

/// Euclid's algorithm on the odd parts, which is immediate if one is short. Neither is zero.
pub fn gcd(a: &BigInt, b: &BigInt, stop: Stop) -> Result<BigInt> {
    let [twos_a, twos_b] = [a, b].map(|c| c.trailing_zeros().unwrap_or(0));
    let (mut a, mut b) = (a.abs() >> twos_a, b.abs() >> twos_b);
    limit("the bits of a fraction", &[bits([&a]).min(bits([&b]))], 1 << 20)?;
    while !b.is_zero() {
        stop.poll()?;
        a %= &b;
        std::mem::swap(&mut a, &mut b);
    }
    Ok(a << twos_a.min(twos_b))
}

/// A numerator and a positive denominator.
pub struct Fraction(pub BigInt, pub BigInt);

impl Fraction {
    pub fn of(number: &Dyadic) -> Self {
        let unit = number.exponent.min(0);
        Self(number.floor(unit), BigInt::one() << -unit)
    }

    pub fn parse(text: &str) -> Result<Option<Self>> {
        let (sign, rest) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        let (above, below) = rest.split_once('/').unwrap_or((rest, "1"));
        let parts = natural(above)?.zip(natural(below)?.filter(BigInt::is_positive));
        Ok(parts.map(|(above, below)| Self(above * sign, below)))
    }

    pub fn lowest_terms(&self, stop: Stop) -> Result<String> {
        if self.0.is_zero() {
            return Ok("0".into());
        }
        let common = gcd(&self.0, &self.1, stop)?;
        let (above, below) = (text(&(&self.0 / &common))?, &self.1 / &common);
        match below.is_one() {
            true => Ok(above),
            false => Ok(format!("{above}/{}", text(&below)?)),
        }
    }

    /// The nearest decimal with this many places; a tie goes up.
    pub fn rounded(&self, places: usize) -> Result<String> {
        let twice = &self.0 * BigInt::from(10).pow(places) * 2u8;
        let scaled = (twice + &self.1).div_floor(&(&self.1 * 2u8));
        let digits = text(&scaled.abs())?;
        let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, part) = padded.split_at(padded.len() - places);
        let sign = if scaled.is_negative() { "-" } else { "" };
        let point = if places > 0 { "." } else { "" };
        Ok([sign, whole, point, part].concat())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fraction(text: &str) -> Fraction {
        Fraction::parse(text).unwrap().unwrap()
    }

    #[test]
    fn fractions_are_written_in_lowest_terms() {
        for (text, lowest) in [("-36/96", "-3/8"), ("-0/5", "0"), ("14/7", "2"), ("007", "7")] {
            assert_eq!(fraction(text).lowest_terms(Stop::NEVER).unwrap(), lowest);
        }
        for text in ["", "-", "1/0", "1/-2", "+1", "1_0", "0.5", "1/2/3"] {
            assert!(Fraction::parse(text).unwrap().is_none(), "{text}");
        }
    }

    #[test]
    fn ties_round_up_and_zero_has_no_sign() {
        let cases = [("-1/8", 2, "-0.12"), ("1/8", 2, "0.13"), ("-1/300", 2, "0.00")];
        for (text, places, rounded) in cases.into_iter().chain([("-5/2", 0, "-2")]) {
            assert_eq!(fraction(text).rounded(places).unwrap(), rounded);
        }
        assert_eq!(fraction("0").rounded(100_000).unwrap().len(), 100_002);
    }
}

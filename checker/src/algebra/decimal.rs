//! Numbers and polynomials as a result writes them.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Pow, Signed, Zero};

use super::dyadic::Dyadic;
use super::poly::bits;
use crate::rejection::{Result, Rule};
use crate::work::{Work, limit};

/// The most places in a decimal.
const DIGITS: usize = 100_000;

/// The text of a natural number, which must have a digit and nothing else.
pub fn natural(digits: &str, work: Work) -> Result<Option<BigInt>> {
    work.pay(8, 2 * digits.len(), 2 * digits.len())?;
    let plain = digits.bytes().all(|b| b.is_ascii_digit());
    Ok(digits.parse().ok().filter(|_| plain))
}

pub fn text(number: &BigInt, work: Work) -> Result<String> {
    work.pay(8, bits([number]) / 2, bits([number]) / 2)?;
    Ok(number.to_string())
}

/// A number, which is left out if it is 1, times powers of names.
pub fn monomial<'a>(number: String, powers: impl IntoIterator<Item = (&'a str, usize)>) -> String {
    let powers = powers.into_iter().filter_map(|(name, exponent)| match exponent {
        0 => None,
        1 => Some(name.into()),
        _ => Some(format!("{name}^{exponent}")),
    });
    let parts = Vec::from_iter((number != "1").then_some(number).into_iter().chain(powers));
    if parts.is_empty() { "1".into() } else { parts.join("*") }
}

/// Each term is a text that may begin with a minus sign.
pub fn sum(terms: impl Iterator<Item = Result<String>>) -> Result<String> {
    Ok(terms.collect::<Result<Vec<_>>>()?.join(" + ").replace("+ -", "- "))
}

/// In plain syntax, highest power first.
pub fn polynomial(p: &[BigInt], name: &str, work: Work) -> Result<String> {
    sum(p
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, c)| !c.is_zero())
        .map(|(i, c)| Ok(minus(c).to_owned() + &monomial(text(&c.abs(), work)?, [(name, i)]))))
}

pub fn minus(number: &BigInt) -> &'static str {
    if number.is_negative() { "-" } else { "" }
}

/// The binary algorithm is quadratic, so the powers of 2 go first, and then one division. That is
/// immediate if an odd part is short. Neither number is zero.
pub fn gcd(a: &BigInt, b: &BigInt, work: Work) -> Result<BigInt> {
    let [twos_a, twos_b] = [a, b].map(|c| c.trailing_zeros().unwrap_or(0));
    let mut odd = [a.abs() >> twos_a, b.abs() >> twos_b];
    odd.sort();
    let [short, long] = odd;
    work.pay(8, bits([&short]), bits([&long]))?;
    let rest = long % &short;
    work.pay(if rest.is_zero() { 1 } else { 2 * bits([&short]) }, bits([&short]), 0)?;
    Ok(short.gcd(&rest) << twos_a.min(twos_b))
}

/// A numerator and a positive denominator.
pub struct Fraction(pub BigInt, pub BigInt);

impl Fraction {
    pub fn of(number: &Dyadic) -> Self {
        let unit = number.exponent.min(0);
        Self(number.floor(unit), BigInt::one() << -unit)
    }

    pub fn parse(text: &str, work: Work) -> Result<Option<Self>> {
        let (sign, rest) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        let (above, below) = rest.split_once('/').unwrap_or((rest, "1"));
        let parts = natural(above, work)?.zip(natural(below, work)?.filter(BigInt::is_positive));
        Ok(parts.map(|(above, below)| Self(above * sign, below)))
    }

    pub fn lowest_terms(&self, work: Work) -> Result<String> {
        if self.0.is_zero() {
            return Ok("0".into());
        }
        let common = gcd(&self.0, &self.1, work)?;
        let (above, below) = (text(&(&self.0 / &common), work)?, &self.1 / &common);
        match below.is_one() {
            true => Ok(above),
            false => Ok(format!("{above}/{}", text(&below, work)?)),
        }
    }
}

/// Decimals with a fixed number of places, each given by a number of units in its last place.
pub struct Decimals<'a> {
    digits: usize,
    /// The number of units in 1.
    pub scale: BigInt,
    work: Work<'a>,
}

impl<'a> Decimals<'a> {
    pub fn new(digits: u32, work: Work<'a>) -> Result<Self> {
        limit("the number of digits", digits as usize, DIGITS)?;
        Ok(Self { digits: digits as usize, scale: BigInt::from(10).pow(digits), work })
    }

    pub fn text(&self, units: &BigInt) -> Result<String> {
        self.work.keep(1, 8 * self.digits)?;
        let digits = text(&units.abs(), self.work)?;
        let padded = "0".repeat((self.digits + 1).saturating_sub(digits.len())) + &digits;
        let (whole, part) = padded.split_at(padded.len() - self.digits);
        Ok([minus(units), whole, if part.is_empty() { "" } else { "." }, part].concat())
    }

    /// The nearest decimal; a tie goes up.
    pub fn nearest(&self, Fraction(above, below): &Fraction) -> Result<String> {
        self.work.pay(4, bits([above, below]), bits([&self.scale]))?;
        self.text(&(above * &self.scale * 2u8 + below).div_floor(&(below * 2u8)))
    }

    /// Whether both ends are off by less than one unit.
    pub fn reach(&self, units: &BigInt, [lo, hi]: [&Dyadic; 2]) -> bool {
        Dyadic::new(units - 1, 0) < lo * &self.scale && hi * &self.scale < Dyadic::new(units + 1, 0)
    }

    /// The text is such a decimal, and is off by less than one unit from a coordinate of a point.
    pub fn check(&self, text: &str, ends: &[Dyadic; 2], rule: Rule) -> Result<()> {
        let units = Fraction::parse(&text.replacen('.', "", 1), self.work)?;
        let Fraction(units, _) = rule.expect(units, "it is not a decimal")?;
        rule.require(self.text(&units)? == text, "it is not a decimal with `digits` places")?;
        let close = self.reach(&units, ends.each_ref());
        rule.require(close, "the ball of the point is not within one unit of it")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fraction(text: &str) -> Fraction {
        Fraction::parse(text, Work::unbounded()).unwrap().unwrap()
    }

    #[test]
    fn fractions_are_written_in_lowest_terms() {
        for (text, lowest) in [("-36/96", "-3/8"), ("-0/5", "0"), ("14/7", "2"), ("007", "7")] {
            assert_eq!(fraction(text).lowest_terms(Work::unbounded()).unwrap(), lowest);
        }
        for text in ["", "-", "1/0", "1/-2", "+1", "1_0", "0.5", "1/2/3"] {
            assert!(Fraction::parse(text, Work::unbounded()).unwrap().is_none(), "{text}");
        }
    }

    #[test]
    fn polynomials_are_written_highest_power_first() {
        let text =
            |p: &[i64]| polynomial(&crate::testing::poly(p), "x", Work::unbounded()).unwrap();
        assert_eq!(text(&[5, -1, 2, -1]), "-x^3 + 2*x^2 - x + 5");
        assert_eq!(text(&[-1, 0, 3]), "3*x^2 - 1");
    }

    #[test]
    fn ties_round_up_and_zero_has_no_sign() {
        let nearest = |text, places| {
            Decimals::new(places, Work::unbounded()).unwrap().nearest(&fraction(text)).unwrap()
        };
        let cases = [("-1/8", 2, "-0.12"), ("1/8", 2, "0.13"), ("-1/300", 2, "0.00")];
        for (text, places, rounded) in cases.into_iter().chain([("-5/2", 0, "-2")]) {
            assert_eq!(nearest(text, places), rounded);
        }
        assert_eq!(nearest("0", 100_000).len(), 100_002);
    }

    #[test]
    fn a_whole_unit_is_out_of_reach() {
        let decimals = Decimals::new(0, Work::unbounded()).unwrap();
        let reach = |halves: [i32; 2]| {
            decimals.reach(&3.into(), halves.map(|half| Dyadic::new(half, -1)).each_ref())
        };
        assert_eq!([[5, 7], [4, 7], [5, 8]].map(reach), [true, false, false]);
    }
}

//! Points of 3-space that are known by bounds, and the decimals that stand for them.

use num_bigint::BigInt;
use num_traits::Pow;

use super::decimal::Fraction;
use super::dyadic::Dyadic;
use crate::rejection::{Result, Rule};
use crate::work::{DIGITS, limit};

/// A lower and an upper bound, which may be equal.
pub type Ends = [Dyadic; 2];
/// Bounds on three coordinates.
pub type Bounds = [Ends; 3];

/// A zero of a polynomial in a frame.
pub struct Site {
    pub bounds: Bounds,
    /// Its multiplicity as a root in the last coordinate of the frame.
    pub m: usize,
}

/// The sample points of decompositions and their singular points, both in the order of cells.
#[derive(Default)]
pub struct Sites {
    pub samples: Vec<Bounds>,
    pub singular: Vec<Site>,
}

pub fn exact(number: &Dyadic) -> Ends {
    [number.clone(), number.clone()]
}

/// Bounds on the matrix times the point.
pub fn image(matrix: &[[i32; 3]; 3], point: &Bounds) -> Bounds {
    let end = |row: [i32; 3], upper: bool| {
        let term = |(ends, entry): (&Ends, i32)| {
            &ends[usize::from(upper != (entry < 0))] * &BigInt::from(entry)
        };
        point.iter().zip(row).map(term).fold(Dyadic::default(), |sum, term| &sum + &term)
    };
    matrix.map(|row| [end(row, false), end(row, true)])
}

/// Decimals with a fixed number of places, each given by a number of units in its last place.
pub struct Decimals {
    digits: usize,
    /// The number of units in 1.
    pub scale: BigInt,
}

impl Decimals {
    pub fn new(digits: u32) -> Result<Self> {
        limit("the number of digits", &[digits as usize], DIGITS)?;
        Ok(Self { digits: digits as usize, scale: BigInt::from(10).pow(digits) })
    }

    pub fn text(&self, units: &BigInt) -> Result<String> {
        Fraction(units.clone(), self.scale.clone()).rounded(self.digits)
    }

    /// Whether both ends are off by less than one unit.
    pub fn reach(&self, units: &BigInt, [lo, hi]: [&Dyadic; 2]) -> bool {
        Dyadic::new(units - 1, 0) < lo * &self.scale && hi * &self.scale < Dyadic::new(units + 1, 0)
    }

    /// The text is such a decimal, and is off by less than one unit from a coordinate of a point.
    pub fn check(&self, text: &str, ends: &Ends, rule: Rule) -> Result<()> {
        let units = Fraction::parse(&text.replacen('.', "", 1))?;
        let Fraction(units, _) = rule.expect(units, "it is not a decimal")?;
        rule.require(self.text(&units)? == text, "it is not a decimal with `digits` places")?;
        let close = self.reach(&units, ends.each_ref());
        rule.require(close, "the ball of the point is not within one unit of it")
    }
}

//! What the caller can ask of the solver.

use crate::{Error, Watch};

/// Start from `Options::default()` and set the fields that you need.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The coordinates in order. By default, the polynomial's variables in alphabetical order.
    pub variables: Option<Vec<String>>,
    /// Homogenise a polynomial in one or two variables, and work in the projective plane.
    pub projective: bool,
    /// Also give Roy's Thom codes and gluing.
    pub thom: bool,
    /// Also factor a curve's polynomial, and tell on which real factor each part of the curve lies.
    pub factors: bool,
    /// Also give the Milnor number of each singular point of a curve, and the name of a simple one.
    pub classify: bool,
    /// The decimal places of coordinates.
    pub digits: u32,
    /// Rational points to locate, such as `"1/2,-0.25"`.
    pub locate: Vec<String>,
    /// How root counts are proved.
    pub witness: Witness,
    /// Stops the solver on request or at a time-out.
    pub watch: Watch,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            variables: None,
            projective: false,
            thom: false,
            factors: false,
            classify: false,
            digits: 10,
            locate: Vec::new(),
            witness: Witness::Auto,
            watch: Watch::default(),
        }
    }
}

impl Options {
    pub(crate) fn check(&self) -> Result<(), Error> {
        const MAX_DIGITS: u32 = 100_000;
        match self.digits {
            ..=MAX_DIGITS => Ok(()),
            _ => Err(Error::Declined(format!("too many digits: the limit is {MAX_DIGITS}"))),
        }
    }
}

/// The kind of proof for a count of real roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Witness {
    /// Sturm tables up to degree 4, and Descartes subdivisions above.
    Auto,
    /// Sturm tables for every count. They grow fast with the degree.
    Sturm,
}

impl Witness {
    pub(crate) fn is_sturm(self, degree: usize) -> bool {
        self == Self::Sturm || degree <= 4
    }
}

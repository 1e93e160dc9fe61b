//! The kinds of result that a user can ask for.

use std::fmt;
use std::str::FromStr;

use clap::ValueEnum;

use crate::claim::Claim;
use crate::printable;

/// The `kind` of a result, or `Curve` for either kind of curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Kind {
    #[value(alias = "affine")]
    AffineCurve,
    #[value(alias = "projective")]
    ProjectiveCurve,
    Curve,
    Surface,
    #[value(aliases = ["factor", "factors", "factorisation"])]
    Factorization,
    Set,
}

impl Kind {
    pub fn of(claim: &Claim) -> Self {
        match claim {
            Claim::AffineCurve(_) => Self::AffineCurve,
            Claim::ProjectiveCurve(_) => Self::ProjectiveCurve,
            Claim::Surface(_) => Self::Surface,
            Claim::Factorization(_) => Self::Factorization,
            Claim::Set(_) => Self::Set,
        }
    }

    pub(super) fn admits(self, found: Self) -> bool {
        self == found
            || matches!((self, found), (Self::Curve, Self::AffineCurve | Self::ProjectiveCurve))
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.to_possible_value().expect("no kind is hidden").get_name())
    }
}

impl FromStr for Kind {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        ValueEnum::from_str(text, true).map_err(|_| {
            let kinds = Vec::from_iter(Self::value_variants().iter().map(Self::to_string));
            format!("`{}` is not one of {}", printable(text), kinds.join(", "))
        })
    }
}

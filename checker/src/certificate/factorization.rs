//! What a certificate claims about the factors of a polynomial. Polynomials are texts in plain syntax.

use serde::{Deserialize, Serialize};

/// The irreducible factors over the rational, the complex and the real numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Factorization {
    /// The degree and the multiplicity of each rational factor, sorted.
    pub rational: Vec<[usize; 2]>,
    /// Likewise for the complex factors.
    pub complex: Vec<[usize; 2]>,
    /// Likewise for the real factors, each with the dimension of its real zero set.
    pub real: Vec<(usize, usize, i8)>,
    /// The polynomial is this times the powers of the rational factors.
    pub constant: String,
    /// The name that stands for the generator of a number field.
    pub generator: String,
    /// The rational factors, and how each splits further.
    pub factors: Vec<RationalFactor>,
    /// If the polynomial has irrational coefficients, the product of its conjugates. Then `constant` and
    /// `factors` are about that, with only the real factors that divide the polynomial, and `rational` is empty.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub norm: Option<String>,
}

/// A factor with coprime integer coefficients. It is its leading coefficient times the product of its
/// real factors, or of the conjugates of its absolute factor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RationalFactor {
    /// The factor.
    pub polynomial: String,
    /// Its exponent.
    pub multiplicity: usize,
    /// One of its factors over the complex numbers.
    pub absolute: AbsoluteFactor,
    /// The real absolute factors, and then the products of conjugate pairs.
    pub real: Vec<RealFactor>,
}

/// A factor that is irreducible over the complex numbers, over the least field that holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AbsoluteFactor {
    /// The minimal polynomial of the generator; `None` for the rational numbers.
    pub field: Option<String>,
    /// Its leading coefficient is 1.
    pub polynomial: String,
}

/// A factor that is irreducible over the real numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RealFactor {
    /// The value of the generator; `None` for a factor with rational coefficients, or with a `root`.
    pub field: Option<RealField>,
    /// The value of the generator, for a factor that is stated as a complex one times its conjugate.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub root: Option<ComplexRoot>,
    /// Its leading coefficient is 1. The conjugate of a generator `a` is written `conj(a)`.
    pub polynomial: String,
    /// The same with decimals, which are off by less than one unit in their last place.
    pub decimal: String,
    /// Of its real zero set; -1 if that is empty.
    pub dimension: i8,
    /// All points of a finite zero set, or one of an infinite one, in such decimals.
    pub points: Vec<Vec<String>>,
    /// Its exponent in a polynomial that has a [`norm`](Factorization::norm).
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub multiplicity: Option<usize>,
}

/// A real algebraic number.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RealField {
    /// Its minimal polynomial.
    pub polynomial: String,
    /// It is the only root in this interval.
    pub interval: [String; 2],
    /// Off by less than one unit in the last place.
    pub decimal: String,
}

/// An algebraic number with a positive imaginary part.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ComplexRoot {
    /// Its minimal polynomial.
    pub polynomial: String,
    /// It is the only root whose real and imaginary parts are in these intervals.
    pub rectangle: [[String; 2]; 2],
    /// Those parts, off by less than one unit in the last place.
    pub decimal: [String; 2],
}

/// On which real factors the parts of a curve lie. These are numbered through all rational factors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Labels {
    /// The factors of the curve's polynomial.
    pub factorization: Factorization,
    /// For each edge of the graph, its factor.
    pub edges: Vec<usize>,
    /// For each singular point, the factors through it.
    pub points: Vec<Vec<usize>>,
}

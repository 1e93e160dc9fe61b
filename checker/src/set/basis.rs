//! A2. The polynomials of a formula as products of a basis.

use std::ops::Range;

use num_bigint::Sign;

use crate::algebra::sparse::{self, Sparse, total_degree};
use crate::parse::Quotient;
use crate::reduction::{Matrix, in_frame};
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

pub const A2: Rule = Rule("A2");

pub struct Basis<'a> {
    /// For each polynomial of the formula, the sign of its constant and its powers of the elements.
    pub products: Vec<(Sign, &'a [(usize, u32)])>,
}

impl<'a> Basis<'a> {
    /// A2. The `frame` comes with the dimension of its space.
    pub fn check(
        polynomials: &[Quotient],
        frame: (Matrix, usize),
        elements: &[Sparse],
        powers: &'a [Vec<(usize, u32)>],
        work: Work,
    ) -> Result<Self> {
        A2.equal("the length of `powers`", powers.len(), polynomials.len())?;
        let products = each("polynomial", polynomials.iter().zip(powers), |_, (given, powers)| {
            Ok((constant(&given.0, powers, elements, frame, work)?, &powers[..]))
        })?;
        Ok(Self { products })
    }

    /// The signs that each polynomial may have where none of these elements vanishes.
    pub fn signs_off(&self, elements: Range<usize>) -> Vec<Vec<Sign>> {
        let possible = |&(constant, powers): &(Sign, &[(usize, u32)])| match powers {
            [] => vec![constant],
            _ if powers.iter().all(|(j, _)| elements.contains(j)) => vec![Sign::Minus, Sign::Plus],
            _ => vec![Sign::Minus, Sign::NoSign, Sign::Plus],
        };
        self.products.iter().map(possible).collect()
    }

    /// The signs of the formula's polynomials, where the elements have these.
    pub fn signs(&self, of_elements: &[Sign]) -> Vec<Sign> {
        let power = |&(position, exponent): &(usize, u32)| match of_elements[position] {
            Sign::Minus if exponent % 2 == 0 => Sign::Plus,
            sign => sign,
        };
        let product = |(constant, powers): &(Sign, &[_])| {
            powers.iter().map(power).fold(*constant, |a, b| a * b)
        };
        self.products.iter().map(product).collect()
    }
}

/// The sign of c, where the polynomial in the frame is c times these powers.
fn constant(
    given: &Sparse,
    powers: &[(usize, u32)],
    elements: &[Sparse],
    (frame, dimension): (Matrix, usize),
    work: Work,
) -> Result<Sign> {
    let mut degree = 0usize;
    let factors = each("power", powers, |_, &(position, exponent)| {
        let element = A2.expect(elements.get(position), "there is no such element")?;
        A2.require(total_degree(element) > 0, "it is constant")?;
        A2.require(exponent > 0, "the exponent is 0")?;
        degree = degree.saturating_add(total_degree(element).saturating_mul(exponent as usize));
        A2.require(degree <= total_degree(given), "the product has too high a degree")?;
        Ok((element, exponent as usize))
    })?;
    if given.is_empty() {
        return Ok(Sign::NoSign);
    }
    let (g, product) =
        (in_frame(given, frame, dimension - 2, A2, work)?, sparse::powers(factors, work)?);
    A2.require(sparse::proportional(&g, &product, work)?, "the powers do not multiply to it")?;
    Ok(g[0].1.sign() * product[0].1.sign())
}

//! Polynomials in x, y and z over the integers.

use num_bigint::BigInt;

use super::ball::{Ball, Coefficient, horner};
use super::poly2::{self, Poly2};
use crate::certificate::surface_proof;
use crate::rejection::{Result, Rule};
use crate::work::Work;

/// The coefficients of 1, z, z^2, ..., without a final zero.
pub type Poly3 = Vec<Poly2>;

pub fn read(stated: &surface_proof::Poly3, rule: Rule) -> Result<Poly3> {
    let trimmed = stated.last().is_none_or(|last| !last.is_empty());
    rule.require(trimmed, "a polynomial has a final zero")?;
    stated.iter().map(|c| poly2::read(c, rule)).collect()
}

pub fn trimmed(f: impl IntoIterator<Item = Poly2>) -> Poly3 {
    let mut f: Poly3 = f.into_iter().map(poly2::trimmed).collect();
    while f.pop_if(|last| last.is_empty()).is_some() {}
    f
}

pub fn coefficients(f: &[Poly2]) -> impl Iterator<Item = &BigInt> {
    f.iter().flatten().flatten()
}

pub fn total_degree(f: &[Poly2]) -> usize {
    let present = f.iter().enumerate().filter(|(_, c)| !c.is_empty());
    present.map(|(k, c)| k + poly2::total_degree(c)).max().unwrap_or(0)
}

/// The derivatives in x, y and z.
pub fn gradient(f: &[Poly2], work: Work) -> Result<[Poly3; 3]> {
    let planar = |dx, dy| {
        f.iter().map(|c| poly2::derivative(c, dx, dy, work)).collect::<Result<Poly3>>().map(trimmed)
    };
    let times =
        |(k, c): (usize, &Poly2)| c.iter().map(|row| row.iter().map(|c| c * k).collect()).collect();
    Ok([planar(1, 0)?, planar(0, 1)?, f.iter().enumerate().skip(1).map(times).collect()])
}

/// `f(x, y, z)` as a polynomial in z with ball coefficients.
pub fn over<C: Coefficient>(
    f: &[Vec<Vec<C>>],
    [x, y]: &[Ball; 2],
    work: Work,
) -> Result<Vec<Ball>> {
    f.iter().map(|c| horner(&poly2::over(c, x, work)?, y, work)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coefficients_come_from_every_power_of_z() {
        let f = ["2*x + 1", "3*y"].map(crate::testing::poly2);
        assert_eq!(Vec::from_iter(coefficients(&f).cloned()), crate::testing::poly(&[1, 2, 3]));
    }
}

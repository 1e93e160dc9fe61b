//! The two polynomials whose subresultants are those of a pair, as in L2.

use crate::algebra::poly2::Poly2;
use crate::algebra::poly3::{self, Poly3};
use crate::algebra::sparse;
use crate::rejection::{Result, Rule};
use crate::work::Work;

/// One of the two, and a partner of a lower degree in z that vanishes wherever both do. If the first
/// has a constant leading coefficient, they have the common zeros of the pair.
pub fn ordered<'a>(
    a: &'a Poly3,
    b: &'a Poly3,
    rule: Rule,
    work: Work,
) -> Result<(&'a Poly3, Poly3)> {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut lower = b.clone();
    if a.len() == b.len() {
        let scaled = |f: &[Poly2], other: &[Poly2]| {
            let leading = sparse::from_dense(&other[other.len() - 1..]);
            sparse::product(&sparse::from_dense(f), &leading, work)
        };
        let negated = scaled(a, b)?.into_iter().map(|(powers, c)| (powers, -c));
        lower = sparse::dense(sparse::merged(negated.chain(scaled(b, a)?)), work)?;
    }
    rule.require(!lower.is_empty(), "the pair has no resultant")?;
    // One long surface may be the partner of all the others.
    keep(&lower, work).map(|()| (a, lower))
}

/// Asks for room for a copy that outlives its step.
pub fn keep(f: &Poly3, work: Work) -> Result<()> {
    let entries = f.len() + f.iter().flatten().map(|row| 1 + row.len()).sum::<usize>();
    let length: u64 = poly3::coefficients(f).map(|c| c.bits()).sum();
    work.keep(entries, length as usize / entries.max(1))
}

//! Factoring a squarefree polynomial modulo an odd prime, by the method of Cantor and Zassenhaus.

use crate::algebra::modular::{Modulus, Quotient, scattered};
use crate::algebra::residue_poly::ResiduePoly;
use crate::watch;

/// The matrix of a -> a^p.
fn frobenius(ring: &Quotient) -> Vec<Vec<f64>> {
    ring.powers(ring.pow(&ring.element(&[0.0, 1.0]), ring.modulus.0.p))
        .take(ring.degree())
        .collect()
}

/// For each degree that occurs, ascending, the product of the irreducible factors of that degree.
pub fn by_degree(
    modulus: Modulus,
    monic: &[f64],
) -> impl Iterator<Item = (usize, ResiduePoly)> + use<> {
    let ring = Quotient { modulus, monic: monic.to_vec() };
    let (matrix, mut power) = (frobenius(&ring), ring.element(&[0.0, 1.0]));
    let (mut rest, mut degree) = (ring.monic, 0);
    std::iter::from_fn(move || {
        while 2 * (degree + 1) < rest.len() {
            watch::poll();
            (degree, power) = (degree + 1, modulus.combination(&power, &matrix));
            let mut fixed = power.clone();
            fixed[1] -= 1.0;
            let common = modulus.gcd(fixed, &rest);
            if common.len() > 1 {
                rest = modulus.divide(std::mem::take(&mut rest), &common).0;
                return Some((degree, common));
            }
        }
        (rest.len() > 1).then(|| (rest.len() - 1, std::mem::take(&mut rest)))
    })
}

/// The factors of a product of distinct irreducible polynomials of this degree.
pub fn of_equal_degree(modulus: Modulus, degree: usize, product: ResiduePoly) -> Vec<ResiduePoly> {
    let count = (product.len() - 1) / degree;
    if count == 1 {
        return vec![product];
    }
    let (mut parts, ring) = (vec![product.clone()], Quotient { modulus, monic: product });
    let (matrix, mut numbers) = (frobenius(&ring), scattered(0));
    while parts.len() < count {
        watch::poll();
        // The trace is a constant modulo each factor, and a square for about half of them.
        let a: Vec<f64> =
            numbers.by_ref().take(ring.degree()).map(|n| modulus.reduce(n.into())).collect();
        let conjugates = std::iter::successors(Some(a), |a| Some(modulus.combination(a, &matrix)));
        let trace =
            modulus.combination(&vec![1.0; degree], &conjugates.take(degree).collect::<Vec<_>>());
        let mut character = ring.pow(&trace, modulus.0.p / 2);
        character[0] -= 1.0;
        let split = |part: ResiduePoly| {
            let common = modulus.gcd(character.clone(), &part);
            [modulus.divide(part, &common).0, common]
        };
        parts = parts.into_iter().flat_map(split).filter(|part| part.len() > 1).collect();
    }
    parts
}

/// Some root of a squarefree monic polynomial.
pub fn root(modulus: Modulus, monic: &[f64]) -> Option<u64> {
    let (_, linear) = by_degree(modulus, monic).next().filter(|(degree, _)| *degree == 1)?;
    of_equal_degree(modulus, 1, linear).iter().map(|factor| modulus.0.canonical(-factor[0])).min()
}

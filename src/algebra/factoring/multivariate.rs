//! Factoring in Z[x, y, z], for a constant leading coefficient in z, through one fibre over a point whose coordinates are so large that the
//! coefficients of the factors can be read off as digits.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{BalancedMod, DivExact, DivisibleBy, Pow};

use super::{Sieve, irreducible_factors};
use crate::algebra::gcd::{self, is_squarefree};
use crate::algebra::{Poly, Poly2, Poly3};

fn digits(mut n: Integer, base: &Integer) -> Poly {
    let next = || {
        let digit = (n != 0).then(|| (&n).balanced_mod(base))?;
        n = (&n - &digit).div_exact(base);
        Some(digit)
    };
    std::iter::from_fn(next).collect()
}

/// The irreducible factors of a squarefree polynomial. They are primitive, and positive in their
/// leading coefficients in z.
pub fn rational_factors(f: &Poly3) -> Vec<Poly3> {
    let (f, probe) = (f.normalized(), small_fibre(f));
    if f.degree() == 1 || (is_squarefree(&probe) && Sieve::new(&probe).irreducible) {
        return vec![f];
    }
    let split = |fibre: &Poly| {
        is_squarefree(fibre)
            .then(|| irreducible_factors(fibre).into_iter().map(|p| (p, 1)).collect())
    };
    lift(&f, split).into_iter().map(|(factor, _)| factor).collect()
}

/// Squarefree, pairwise coprime factors with their exponents, whose product is f up to a constant.
/// The first has the sign of f in its leading coefficient, and the others are positive there.
pub fn squarefree_factors(f: &Poly3) -> Vec<(Poly3, u32)> {
    let mut factors = match is_squarefree(&small_fibre(f)) {
        true => vec![(f.normalized(), 1)],
        false => lift(&f.normalized(), |fibre| Some(gcd::squarefree_factors(fibre).factors)),
    };
    if f[f.degree()][0][0] < 0 {
        factors[0].0 = Poly3::from_terms(factors[0].0.terms().map(|(powers, c)| (powers, -c)));
    }
    factors
}

/// [`rational_factors`] for a polynomial in x and y whose leading coefficient in y is constant.
pub fn plane_factors(f: &Poly2) -> Vec<Poly2> {
    rational_factors(&raised(f)).iter().map(flattened).collect()
}

/// [`squarefree_factors`] for such a polynomial.
pub fn plane_squarefree_factors(f: &Poly2) -> Vec<(Poly2, u32)> {
    // The usual case is spared the conversions.
    if is_squarefree(&f.fibre(&5.into(), &1.into())) {
        return vec![(f.clone().primitive(), 1)];
    }
    squarefree_factors(&raised(f)).iter().map(|(factor, e)| (flattened(factor), *e)).collect()
}

fn raised(f: &Poly2) -> Poly3 {
    f.iter().map(|row| [row.clone()].into_iter().collect()).collect()
}

fn flattened(f: &Poly3) -> Poly2 {
    f.iter().map(|row| row.first().cloned().unwrap_or_default()).collect()
}

fn small_fibre(f: &Poly3) -> Poly {
    f.fibre(&5.into(), &(-7).into())
}

/// By Hilbert's theorem nearly every fibre has the factors of f and no others.
fn lift(f: &Poly3, split: impl Fn(&Poly) -> Option<Vec<(Poly, u32)>>) -> Vec<(Poly3, u32)> {
    let height = f.iter().map(Poly2::height).max().unwrap_or(0);
    let stride = f.iter().map(Poly2::degree_x).max().unwrap_or(0) + 1;
    let attempt = |k: i64| {
        let offset = Integer::from(23 + 14 * k);
        let x = (Integer::from(1) << ((height + 12) * (2 + k) / 2)) + &offset;
        let y = (&x).pow(stride as u64) + offset * Integer::from(3);
        let fibre = f.fibre(&x, &y);
        let read = |(image, exponent): (Poly, u32)| {
            let scale = fibre
                .leading()
                .divisible_by(image.leading())
                .then(|| fibre.leading() / image.leading())?;
            let row = |c: &Integer| {
                digits(c * &scale, &y).iter().map(|c| digits(c.clone(), &x)).collect()
            };
            Some((image.iter().map(row).collect::<Poly3>().normalized(), exponent))
        };
        let factors: Vec<(Poly3, u32)> =
            split(&fibre)?.into_iter().map(read).collect::<Option<_>>()?;
        let copies =
            || factors.iter().flat_map(|(factor, e)| std::iter::repeat_n(factor, *e as usize));
        let fits = copies().map(Poly3::total_degree).sum::<usize>() == f.total_degree();
        (fits && copies().cloned().reduce(|product, factor| product.times(&factor))? == *f)
            .then_some(factors)
    };
    (0..).find_map(attempt).expect("an endless search")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn powers_of_random_factors_come_apart() {
        let mut random = Random::new(8);
        for exponents in [[1, 2], [2, 3], [1, 4], [2, 5]] {
            let factors =
                exponents.map(|e| (flattened(&raised(&random.poly2(2, 8)).normalized()), e));
            let powers = factors.iter().flat_map(|(factor, e)| (0..*e).map(move |_| factor));
            let f = powers.fold(Poly2::linear([0, 0, 6]), |f, factor| &f * factor);
            assert_eq!(plane_squarefree_factors(&f), factors);
            let found = plane_factors(&(&factors[0].0 * &factors[1].0));
            assert!(found.len() == 2 && factors.iter().all(|(factor, _)| found.contains(factor)));
        }
    }

    #[test]
    fn a_singular_point_on_the_first_fibre_is_no_repeated_factor() {
        let node = &Poly2::linear([1, 1, -5]) * &Poly2::linear([-1, 1, 5]);
        assert_eq!(plane_squarefree_factors(&node), [(node, 1)]);
    }
}

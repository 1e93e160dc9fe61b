//! Factoring in Z[x, y, z], through one fibre over a point whose coordinates are so large that the
//! coefficients of the factors can be read off as digits.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{BalancedMod, DivExact, DivisibleBy, Pow};

use super::{Sieve, irreducible_factors};
use crate::algebra::gcd::is_squarefree;
use crate::algebra::{Poly, Poly2, Poly3};

fn digits(mut n: Integer, base: &Integer) -> Poly {
    let next = || {
        let digit = (n != 0).then(|| (&n).balanced_mod(base))?;
        n = (&n - &digit).div_exact(base);
        Some(digit)
    };
    std::iter::from_fn(next).collect()
}

/// The irreducible factors of a squarefree polynomial whose leading coefficient in z is constant.
/// They are primitive, and positive in that coefficient.
pub fn rational_factors(f: &Poly3) -> Vec<Poly3> {
    let f = f.normalized();
    let probe = f.fibre(&5.into(), &(-7).into());
    if f.degree() == 1 || (is_squarefree(&probe) && Sieve::new(&probe).irreducible) {
        return vec![f];
    }
    let height = f.iter().map(Poly2::height).max().unwrap_or(0);
    // By Hilbert's theorem nearly every fibre has the factors of f and no others.
    let mut attempts =
        (0..).map(|k: i64| at_large_point(&f, (height + 12) * (2 + k) / 2, 23 + 14 * k));
    attempts.find_map(|found| found).expect("an endless search")
}

/// The same for a polynomial in x and y whose leading coefficient in y is constant.
pub fn plane_factors(f: &Poly2) -> Vec<Poly2> {
    let upright = Poly3::from_terms(f.terms().map(|([i, j], c)| ([i, 0, j], c.clone())));
    let flat = |g: &Poly3| Poly2::from_terms(g.terms().map(|([i, _, j], c)| ([i, j], c.clone())));
    rational_factors(&upright).iter().map(flat).collect()
}

fn at_large_point(f: &Poly3, bits: i64, offset: i64) -> Option<Vec<Poly3>> {
    let x = (Integer::from(1) << bits) + Integer::from(offset);
    let stride = f.iter().map(Poly2::degree_x).max().unwrap_or(0) + 1;
    let y = (&x).pow(stride as u64) + Integer::from(3 * offset);
    let fibre = Some(f.fibre(&x, &y)).filter(is_squarefree)?;
    let read = |image: &Poly| {
        let scale = fibre
            .leading()
            .divisible_by(image.leading())
            .then(|| fibre.leading() / image.leading())?;
        let row =
            |c: &Integer| digits(c * &scale, &y).iter().map(|c| digits(c.clone(), &x)).collect();
        Some(image.iter().map(row).collect::<Poly3>().normalized())
    };
    let factors: Vec<Poly3> =
        irreducible_factors(&fibre).iter().map(read).collect::<Option<_>>()?;
    let fits = factors.iter().map(Poly3::total_degree).sum::<usize>() == f.total_degree();
    (fits && factors[1..].iter().fold(factors[0].clone(), |p, factor| p.times(factor)) == *f)
        .then_some(factors)
}

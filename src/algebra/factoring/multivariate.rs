//! Factoring in Z[x, y, z], for a constant leading coefficient in z, through one fibre over a point whose coordinates are so large that the
//! coefficients of the factors can be read off as digits.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{BalancedMod, DivExact, DivisibleBy, Pow};

use super::{Sieve, irreducible_factors};
use crate::algebra::gcd::{self, is_squarefree};
use crate::algebra::{Poly, Poly2, Poly3};

/// The base of the digits is so many bits longer than they are expected to be.
const SPARE_BITS: i64 = 12;
/// The fibre of a factor has a greater content than this about once in so many cases.
const CONTENT: u32 = 16;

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
    let (mut f, mut found) = (f.normalized(), Vec::new());
    // The factors of a long product are far shorter than it is, and show in a far smaller fibre.
    let mut bits = 2 * height(&f) / f.total_degree().max(1) as i64 + SPARE_BITS;
    for attempt in 0.. {
        let probe = small_fibre(&f);
        if f.degree() <= 1 || (is_squarefree(&probe) && Sieve::new(&probe).irreducible) {
            found.extend((f.degree() > 0).then_some(f));
            return found;
        } else if 2 * bits > height(&f) + SPARE_BITS {
            break;
        }
        let before = found.len();
        f = without_short_factors(f, bits, attempt, &mut found);
        bits *= if 2 * (found.len() - before) > f.degree() { 1 } else { 2 };
    }
    // No sieve shows a binomial to be irreducible, but its small fibre is quick to factor.
    let probe = small_fibre(&f);
    if is_squarefree(&probe) && irreducible_factors(&probe).len() == 1 {
        found.push(f);
        return found;
    }
    let split = |fibre: &Poly| {
        is_squarefree(fibre)
            .then(|| irreducible_factors(fibre).into_iter().map(|p| (p, 1)).collect())
    };
    found.extend(lift(&f, split).into_iter().map(|(factor, _)| factor));
    found
}

fn height(f: &Poly3) -> i64 {
    f.iter().map(Poly2::height).max().unwrap_or(0)
}

/// A point of about so many bits in x, at which a polynomial of no higher degree in x than f can
/// be read from its value. Each attempt has another.
fn large_point(f: &Poly3, bits: i64, attempt: i64) -> [Integer; 2] {
    let stride = f.iter().map(Poly2::degree_x).max().unwrap_or(0) + 1;
    let offset = Integer::from(23 + 14 * attempt);
    let x = (Integer::from(1) << bits) + &offset;
    let y = (&x).pow(stride as u64) + offset * Integer::from(3);
    [x, y]
}

/// The polynomial with short coefficients whose fibre over the point is `scale * image`.
fn read(image: &Poly, scale: &Integer, [x, y]: &[Integer; 2]) -> Poly3 {
    let row = |c: &Integer| digits(c * scale, y).iter().map(|c| digits(c.clone(), x)).collect();
    image.iter().map(row).collect::<Poly3>()
}

/// Moves irreducible factors with well under so many bits into `found`. It misses the few whose
/// fibres happen to have a large content.
fn without_short_factors(f: Poly3, bits: i64, attempt: i64, found: &mut Vec<Poly3>) -> Poly3 {
    let (point, stride) = (large_point(&f, bits, attempt), f.total_degree() + 1);
    let fibre = f.fibre(&point[0], &point[1]);
    if !is_squarefree(&fibre) {
        return f;
    }
    let (mut rest, mut factors) = (f.packed(stride), Vec::new());
    for image in irreducible_factors(&fibre) {
        let candidates = (1..=CONTENT).map(|content| read(&image, &content.into(), &point));
        let mut short = candidates
            .filter(|g| {
                g.is_upright() && height(g) < bits - SPARE_BITS / 2 && g.total_degree() < stride
            })
            .map(|g| g.normalized());
        if let Some((quotient, g)) =
            short.find_map(|g| Some((rest.quotient(&g.packed(stride))?, g)))
        {
            rest = quotient;
            factors.push(g);
        }
    }
    // If the degrees add up, no power of x has run over into those of y.
    let rest = Poly3::unpacked(&rest, stride);
    if factors.iter().chain([&rest]).map(Poly3::total_degree).sum::<usize>() != f.total_degree() {
        return f;
    }
    found.extend(factors);
    rest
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
fn plane_factors(f: &Poly2) -> Vec<Poly2> {
    rational_factors(&raised(f)).iter().map(flattened).collect()
}

/// Likewise with exponents, for such a polynomial that may have repeated factors, or none.
pub fn plane_powers(f: &Poly2) -> Vec<(Poly2, u32)> {
    let parts = if f.degree() == 0 { Vec::new() } else { plane_squarefree_factors(f) };
    parts.iter().flat_map(|(part, e)| plane_factors(part).into_iter().map(|b| (b, *e))).collect()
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
    let attempt = |k: i64| {
        let point = large_point(f, (height(f) + SPARE_BITS) * (2 + k) / 2, k);
        let fibre = f.fibre(&point[0], &point[1]);
        let factor = |(image, exponent): (Poly, u32)| {
            let scale = fibre
                .leading()
                .divisible_by(image.leading())
                .then(|| fibre.leading() / image.leading())?;
            Some((read(&image, &scale, &point).normalized(), exponent))
        };
        let factors: Vec<(Poly3, u32)> =
            split(&fibre)?.into_iter().map(factor).collect::<Option<_>>()?;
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

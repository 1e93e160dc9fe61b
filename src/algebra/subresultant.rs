//! Subresultants in y of two polynomials in x and y, by the multi-modular method.

use std::ops::Range;

use malachite::base::num::arithmetic::traits::{Pow, Square};
use malachite::base::num::basic::traits::Zero;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};

use super::crt::{self, Residues};
use super::lanes::{LANES, Path};
use super::newton::{Deflation, Polygons};
use super::prime::Prime;
use super::subresultant_image::Image;
use super::{Poly, Poly2};
use crate::watch;

/// The coefficient of y^power in the subresultant of this index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Wanted {
    pub index: usize,
    pub power: usize,
}

impl Wanted {
    pub fn principal(index: usize) -> Self {
        Self { index, power: index }
    }

    /// All coefficients of one subresultant.
    pub fn member(index: usize) -> impl Iterator<Item = Self> {
        (0..=index).map(move |power| Self { index, power })
    }
}

/// b is not zero, and has a lower degree in y than a.
pub fn resultant(a: &Poly2, b: &Poly2) -> Poly {
    match &b[..] {
        [constant] => constant.pow(a.degree()),
        // The form of a at the root of b. Each pair of lines or of conics comes to this.
        [low, high] if a.degree() <= 4 => {
            let (high, mut power) = (-high.clone(), Poly::small(&[1]));
            a.iter().rev().skip(1).fold(a.leading().clone(), |value, row| {
                power = &power * &high;
                &(&value * low) + &(row * &power)
            })
        }
        _ => subresultants(a, b, &[Wanted::principal(0)]).remove(0),
    }
}

/// b is not zero, and has a lower degree in y than a. No index is above that degree.
pub fn subresultants(a: &Poly2, b: &Poly2, wanted: &[Wanted]) -> Vec<Poly> {
    subresultants_within(a, b, wanted, |_| usize::MAX)
}

/// For a caller who knows more about the number of coefficients than the degrees of a and b show.
pub fn subresultants_within(
    a: &Poly2,
    b: &Poly2,
    wanted: &[Wanted],
    length: impl Fn(Wanted) -> usize,
) -> Vec<Poly> {
    let Some(deflation) = Deflation::find(a, b) else {
        return on_path(Path::chosen(), a, b, &with_exponents(a, b, wanted, length));
    };
    let ([a, b], period) = (&deflation.pair, deflation.period);
    let shorter =
        |want| length(want).saturating_add_signed(-deflation.shift(want) as isize).div_ceil(period);
    let found = on_path(Path::chosen(), a, b, &with_exponents(a, b, wanted, shorter));
    found.iter().zip(wanted).map(|(p, &want)| p.inflated(period, deflation.shift(want))).collect()
}

fn with_exponents(
    a: &Poly2,
    b: &Poly2,
    wanted: &[Wanted],
    length: impl Fn(Wanted) -> usize,
) -> Vec<(Wanted, Range<usize>)> {
    let polygons = Polygons::new(a, b);
    let bounded = |&want: &Wanted| {
        let exponents = polygons.exponents(want);
        (want, exponents.start..exponents.end.min(length(want)))
    };
    wanted.iter().map(bounded).collect()
}

/// The number of bits in the resultant, by the bounds that decide the cost of computing it.
pub fn resultant_size(a: &Poly2, b: &Poly2) -> u64 {
    Polygons::new(a, b).exponents(Wanted::principal(0)).end as u64 * height_bound(a, b, 0) as u64
}

/// Each coefficient comes with the exponents that it can have.
fn on_path(path: Path, a: &Poly2, b: &Poly2, wanted: &[(Wanted, Range<usize>)]) -> Vec<Poly> {
    let Some(lowest) = wanted.iter().map(|(want, _)| want.index).min() else { return Vec::new() };
    let needed = Prime::needed(height_bound(a, b, lowest) + 1);
    let stated: [&[Poly]; 2] = [a, if *b == a.dy() { &[] } else { b }];
    let rows = stated.map(|poly| poly.iter().map(|row| row.len()).collect::<Vec<_>>());
    let points = wanted.iter().map(|(_, exponents)| exponents.len()).max().unwrap_or(0);
    let cost = points * (a.len() * a.len() + points / 8 * wanted.len() + 100) / 2 + 1000;
    // The residues, the numbers made of them, and the tables of each prime that is in work.
    let coefficients = wanted.iter().map(|(_, exponents)| exponents.len() as u64).sum::<u64>();
    let widest = rows.iter().flatten().max().map_or(0, |&length| length as u64);
    let tables = 32 * (points * wanted.len()) as u64 + 8 * LANES as u64 * widest;
    watch::require(coefficients.saturating_mul(14 * needed as u64 + 32).saturating_add(tables));

    let (mut primes, mut images) = (Vec::new(), Vec::new());
    let mut tried = 0;
    while primes.len() < needed {
        let batch = Prime::range(tried, needed - primes.len());
        tried += batch.len();
        let residues =
            Residues::new(stated.into_iter().flatten().flat_map(|row| row.iter()), &batch);
        let found = watch::map(0..batch.len(), cost * batch.len(), |k| {
            let residues = &residues.modulo(k);
            path.run(batch[k], Image { residues, rows: [&rows[0], &rows[1]], wanted })
        });
        for (&prime, image) in batch.iter().zip(found) {
            primes.extend(image.is_some().then_some(prime));
            images.extend(image);
        }
    }
    let mut coefficients = crt::combine(&primes, &images).into_iter();
    let next = |(_, exponents): &(Wanted, Range<usize>)| {
        let zeros = std::iter::repeat_n(Integer::ZERO, exponents.start);
        zeros.chain(coefficients.by_ref().take(exponents.len())).collect()
    };
    wanted.iter().map(next).collect()
}

/// From the degrees in the last variable and the total degrees, for any number of variables.
pub fn total_degree_bound(
    [n, d]: [usize; 2],
    totals: [usize; 2],
    Wanted { index, power }: Wanted,
) -> usize {
    let rows = |count: usize, degree: usize| count * degree + (0..count).sum::<usize>();
    let columns = (index + 1..n + d - index).sum::<usize>() + power;
    (rows(d - index, totals[0]) + rows(n - index, totals[1])).saturating_sub(columns)
}

/// Hadamard's bound on the coefficients, in bits.
fn height_bound(a: &Poly2, b: &Poly2, index: usize) -> i64 {
    let rows = |poly: &Poly2, count: usize| {
        let square: Natural = poly.iter().map(|row| row.norm().square()).sum();
        // The power of the top bits loses less than rounding the logarithm would.
        let dropped = square.significant_bits().saturating_sub(8);
        let top = (square >> dropped) + Natural::from(u8::from(dropped > 0));
        top.pow(count as u64).significant_bits() + dropped * count as u64
    };
    (rows(a, b.degree() - index) + rows(b, a.degree() - index)).div_ceil(2) as i64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_formulas_for_low_degrees_agree_with_the_general_method() {
        let row = |k: i64| Poly::small(&[k % 5 - 2, 3 - k, k * k]);
        for (n, d) in (1..=4).flat_map(|n| [(n, 0), (n, 1)]).filter(|(n, d)| d < n) {
            let (a, b): (Poly2, Poly2) =
                ((0..=n).map(row).collect(), (7..=7 + d).map(row).collect());
            assert_eq!([resultant(&a, &b)], *subresultants(&a, &b, &[Wanted::principal(0)]));
        }
    }
    use crate::algebra::testing::Random;

    /// The definition, by Bareiss's elimination.
    fn determinant(a: &Poly2, b: &Poly2, Wanted { index, power }: Wanted) -> Poly {
        let (n, d) = (a.degree(), b.degree());
        let row = |poly: &Poly2, shift: usize| -> Vec<Poly> {
            let columns = (index + 1..n + d - index).rev().chain([power]);
            let entry = |t: usize| t.checked_sub(shift).and_then(|k| poly.get(k)).cloned();
            columns.map(|t| entry(t).unwrap_or_default()).collect()
        };
        let mut rows: Vec<_> = (0..d - index).rev().map(|shift| row(a, shift)).collect();
        rows.extend((0..n - index).rev().map(|shift| row(b, shift)));
        let mut previous = Poly::small(&[1]);
        for k in 0..rows.len() {
            let Some(pivot) = (k..rows.len()).find(|&r| !rows[r][k].is_empty()) else {
                return Poly::default();
            };
            if pivot != k {
                rows.swap(k, pivot);
                rows[k] = rows[k].iter().map(|entry| -entry.clone()).collect();
            }
            for r in k + 1..rows.len() {
                for c in k + 1..rows.len() {
                    let cross = &(&rows[r][c] * &rows[k][k]) - &(&rows[r][k] * &rows[k][c]);
                    rows[r][c] = cross.quotient(&previous).unwrap();
                }
            }
            previous = rows[k][k].clone();
        }
        previous
    }

    fn assert_agrees(a: &Poly2, b: &Poly2) {
        let wanted: Vec<_> = (0..=b.degree()).flat_map(Wanted::member).collect();
        let expected: Vec<_> = wanted.iter().map(|&want| determinant(a, b, want)).collect();
        assert_eq!(subresultants(a, b, &wanted), expected, "{a:?} {b:?}");
        let wanted = with_exponents(a, b, &wanted, |_| usize::MAX);
        for path in Path::available() {
            assert_eq!(on_path(path, a, b, &wanted), expected, "{path:?} {a:?} {b:?}");
        }
    }

    #[test]
    fn every_path_agrees_with_the_determinants() {
        let mut random = Random::new(4);
        for (n, d, bits) in [(1, 0, 5), (2, 1, 200), (4, 0, 9), (5, 2, 70), (7, 6, 9), (2, 1, 9000)]
        {
            assert_agrees(&random.poly2(n, bits), &random.poly2(d, bits));
        }
    }

    #[test]
    fn so_it_does_with_gaps_common_factors_and_varying_leading_coefficients() {
        let mut random = Random::new(5);
        let mut sparse = |degree: usize| {
            let mut term = |j| ([random.between(0, 3) as usize, j], random.integer(3));
            let terms = [term(degree), term(degree / 3), term(0)];
            Poly2::from_terms(terms)
        };
        for round in 0..40 {
            let (a, b, common) = (sparse(4 + round % 4), sparse(1 + round % 3), sparse(1));
            assert_agrees(&a, &b);
            assert_agrees(&a, &a.dy());
            assert_agrees(&(&a * &common), &(&b * &common));
        }
    }

    #[test]
    fn so_it_does_with_symmetries_and_high_orders_at_zero() {
        let mut random = Random::new(6);
        for round in 0..60 {
            let (period, weight) = (2 + round % 3, round % 2);
            let mut symmetric = |degree: usize, offset: usize| {
                let mut term = |j: usize| {
                    let i = offset + period * (degree + random.between(0, 2) as usize) - weight * j;
                    ([i, j], random.integer(3))
                };
                Poly2::from_terms([degree, degree / 2, round % 2].map(&mut term))
            };
            let (a, b) = (symmetric(4 + round % 2, round % 4), symmetric(2 + round % 2, 1));
            assert_agrees(&a, &b);
            assert_agrees(&a, &a.dy());
        }
    }

    #[test]
    fn a_prime_that_divides_a_leading_coefficient_is_passed_over() {
        let p = Prime::range(0, 1)[0].p as i64;
        let a: Poly2 = [&[1, 2][..], &[3], &[p]].into_iter().map(Poly::small).collect();
        assert_agrees(&a, &a.dy());
    }
}

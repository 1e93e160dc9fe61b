//! F2 and F4: witnesses that a field's polynomial and an absolute factor are irreducible.

use harnack_check::certificate::factor_proof::{Field, Reduction};
use malachite::Integer;

use super::absolute::AbsoluteFactor;
use crate::algebra::factoring::{Lifted, Sieve, finite};
use crate::algebra::modular::{Modulus, scattered};
use crate::algebra::prime::Prime;
use crate::algebra::{Poly, Powers, bits};
use crate::curve::witness;
use crate::watch;

/// With more factors modulo the prime than this, the checker is given sums to try, not products.
const PRODUCTS: usize = 14;
/// The most factors that it takes.
pub const MAX_FACTORS: usize = 40;

/// The sets of factors are not searched. At a point without a pattern, and with 64 bits to spare, the
/// chance that one of them looks like a divisor is negligible, and the checker would say so.
pub fn field(polynomial: &Poly) -> Field {
    let (mut prime, mut power, mut factors, mut at) = (2, 1, Vec::new(), Integer::from(0));
    let s = polynomial.degree();
    if s > 1 {
        let sieve = Sieve::new(polynomial);
        let modular = sieve.factors();
        prime = sieve.modulus.0.p as u32;
        if modular.len() == 1 {
            factors.push(sieve.modulus.lift(&modular[0]));
        } else {
            // Each bit of the point costs s bits of the modulus.
            at = Integer::from(scattered(1).next().unwrap_or(0) >> if s > 48 { 50 } else { 24 });
            if modular.len() > PRODUCTS {
                let reach = (0..s).map(|k| bits(&polynomial[k]) / (s - k) as i64).max();
                at += Integer::from(8) << reach.unwrap_or(0);
            }
            let size = bits(&polynomial.form_at(s, &at, &1.into()));
            let lifted =
                Lifted::new(polynomial, sieve.modulus, &modular, size + modular.len() as i64 + 64);
            (power, factors) = (lifted.power as u32, lifted.factors);
        }
    }
    let (sums, factors) = (factors.len() > PRODUCTS, factors.iter().map(witness::poly).collect());
    Field {
        polynomial: witness::poly(polynomial),
        prime,
        power,
        factors,
        at: witness::int(&at),
        sums,
    }
}

/// On a line in general position the factor is irreducible modulo a good prime with chance 1 / degree.
pub fn reduction(absolute: &AbsoluteFactor) -> Reduction {
    search(absolute, usize::MAX, 12).expect("nearly every prime with a root serves")
}

/// For a polynomial that may yet split. A witness is found far sooner than the splitter's answer.
pub fn quick_reduction(whole: &AbsoluteFactor) -> Option<Reduction> {
    search(whole, 2, 4)
}

/// Through so many primes, each with so many lines for each unit of the degree.
fn search(absolute: &AbsoluteFactor, primes: usize, lines: usize) -> Option<Reduction> {
    let e = absolute.factor.degree();
    if e == 1 {
        return Some(Reduction {
            prime: 2,
            root: 0,
            base: [0; 3],
            direction: [0; 3],
            point: [0; 3],
        });
    }
    let variables = if absolute.factor.iter().any(|(powers, _)| powers[2] > 0) { 3 } else { 2 };
    let modulo = |modulus: Modulus| {
        let p = modulus.0.p;
        let field =
            Some(modulus.residues(&absolute.field)).filter(|field| modulus.is_squarefree(field))?;
        let root = finite::root(modulus, &field)?;
        let value = |c: &Poly| {
            c.iter().rev().fold(0, |v, c| (v * root + modulus.0.canonical(modulus.residue(c))) % p)
        };
        let terms: Vec<(Powers, u64)> =
            absolute.factor.iter().map(|(powers, c)| (*powers, value(c))).collect();
        let (mut numbers, mut line, mut point) = (scattered(p), None, None);
        for _ in 0..lines * e {
            watch::poll();
            let [base, direction] = [(); 2].map(|()| {
                [0, 1, 2].map(|k| numbers.next().filter(|_| k < variables).unwrap_or(0) % p)
            });
            let restricted = restriction(&terms, e, base, direction, p)
                .into_iter()
                .map(|c| modulus.reduce(c.into()));
            let Some(monic) =
                modulus.monic(restricted.collect()).filter(|monic| modulus.is_squarefree(monic))
            else {
                continue;
            };
            match finite::by_degree(modulus, &monic).next()?.0 {
                1 if point.is_none() => {
                    point = finite::root(modulus, &monic)
                        .map(|u| [0, 1, 2].map(|k| (base[k] + u * direction[k]) % p))
                }
                least if least == e => line = Some([base, direction]),
                _ => {}
            }
            if let (Some([base, direction]), Some(point)) = (line, point) {
                let [base, direction, point] =
                    [base, direction, point].map(|v| v.map(|c| c as u32));
                return Some(Reduction {
                    prime: p as u32,
                    root: root as u32,
                    base,
                    direction,
                    point,
                });
            }
        }
        None
    };
    Prime::small_ones(4 * e as u64 + 50).take(primes).map(Modulus).find_map(modulo)
}

/// The coefficients in u on the line base + u * direction, modulo p.
fn restriction(
    terms: &[(Powers, u64)],
    degree: usize,
    base: [u64; 3],
    direction: [u64; 3],
    p: u64,
) -> Vec<u64> {
    let times_linear = |a: &[u64], k: usize| -> Vec<u64> {
        let below = [0].iter().chain(a);
        a.iter().zip(below).map(|(c, below)| (c * base[k] + below * direction[k]) % p).collect()
    };
    let one: Vec<u64> = (0..=degree).map(|i| u64::from(i == 0)).collect();
    let first: Vec<Vec<u64>> =
        std::iter::successors(Some(one), |a| Some(times_linear(a, 0))).take(degree + 1).collect();
    let mut sums = std::collections::BTreeMap::new();
    for &([i, j, k], c) in terms {
        let sum = sums.entry([k, j]).or_insert_with(|| vec![0; degree + 1]);
        sum.iter_mut().zip(&first[i]).for_each(|(sum, power)| *sum += c * power);
    }
    let plus = |a: Vec<u64>, b: Option<&Vec<u64>>| {
        b.map_or(a.clone(), |b| a.iter().zip(b).map(|(a, b)| (a + b) % p).collect())
    };
    let highest = sums.keys().last().map_or(0, |&[k, _]| k);
    (0..=highest).rev().fold(vec![0; degree + 1], |outer, k| {
        let inner = (0..=degree - k)
            .rev()
            .fold(vec![0; degree + 1], |inner, j| plus(times_linear(&inner, 1), sums.get(&[k, j])));
        plus(times_linear(&outer, 2), Some(&inner))
    })
}

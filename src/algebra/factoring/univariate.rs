//! Factoring in Z[x].

use super::hensel::Lifted;
use super::{finite, recombine};
use crate::algebra::Poly;
use crate::algebra::modular::Modulus;
use crate::algebra::prime::Prime;
use crate::algebra::residue_poly::ResiduePoly;

/// What a few primes show about a squarefree polynomial.
pub struct Sieve {
    /// No proper factor can have a degree that fits them all.
    pub irreducible: bool,
    /// The prime with the fewest factors.
    pub modulus: Modulus,
    parts: Vec<(usize, ResiduePoly)>,
}

impl Sieve {
    pub fn new(f: &Poly) -> Self {
        let n = f.degree();
        let count = |parts: &[(usize, ResiduePoly)]| {
            parts.iter().map(|(d, part)| (part.len() - 1) / d).sum::<usize>()
        };
        let mut possible = vec![true; n + 1];
        let mut best: Option<Self> = None;
        let images = Prime::small_ones(n as u64 + 30).map(Modulus).filter_map(|modulus| {
            let monic =
                modulus.monic(modulus.residues(f)).filter(|monic| modulus.is_squarefree(monic))?;
            Some((modulus, finite::by_degree(modulus, &monic).collect::<Vec<_>>()))
        });
        for (modulus, parts) in images.take(4 + n.ilog2() as usize) {
            let mut sums = vec![false; n + 1];
            sums[0] = true;
            for degree in
                parts.iter().flat_map(|(d, part)| std::iter::repeat_n(*d, (part.len() - 1) / d))
            {
                (degree..=n).rev().for_each(|k| sums[k] |= sums[k - degree]);
            }
            possible.iter_mut().zip(sums).for_each(|(possible, sum)| *possible &= sum);
            best.take_if(|best| count(&parts) < count(&best.parts));
            let best = best.get_or_insert(Self { irreducible: false, modulus, parts });
            best.irreducible = !possible[1..n].contains(&true);
            if best.irreducible {
                break;
            }
        }
        best.expect("all but finitely many primes keep it squarefree")
    }

    /// The irreducible factors modulo the prime.
    pub fn factors(&self) -> Vec<ResiduePoly> {
        let split = |(degree, part): &(usize, ResiduePoly)| {
            finite::of_equal_degree(self.modulus, *degree, part.clone())
        };
        self.parts.iter().flat_map(split).collect()
    }
}

/// The irreducible factors of a squarefree polynomial, primitive with positive leading coefficients,
/// in an order that depends on nothing else.
pub fn irreducible_factors(f: &Poly) -> Vec<Poly> {
    let (mut f, mut found) = (f.clone().normalized(), Vec::new());
    if f[0] == 0 {
        f = Poly::new(f[1..].to_vec());
        found.push(Poly::small(&[0, 1]));
    }
    match (f.degree() > 1).then(|| Sieve::new(&f)).filter(|sieve| !sieve.irreducible) {
        None => found.extend((f.degree() > 0).then_some(f)),
        Some(sieve) => split(f, sieve.modulus, sieve.factors(), &mut found),
    }
    found.sort_by(|a, b| (a.len(), &a[..]).cmp(&(b.len(), &b[..])));
    found
}

fn split(mut f: Poly, modulus: Modulus, mut factors: Vec<ResiduePoly>, found: &mut Vec<Poly>) {
    let mut spare = if factors.len() <= recombine::FEW { 8 } else { 32 + factors.len() as i64 };
    loop {
        let mut lifted = Lifted::new(&f, modulus, &factors, recombine::factor_bound(&f) + spare);
        recombine::by_sets(&mut f, &mut lifted, found);
        if f.degree() == 0 {
            return;
        }
        if let Some(rest) = recombine::by_lattice(&f, &lifted) {
            return found.extend(rest);
        }
        factors = lifted.factors.iter().map(|factor| modulus.residues(factor)).collect();
        spare *= 2;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Poly2;
    use crate::algebra::subresultant::resultant;
    use crate::algebra::testing::Random;

    fn assert_splits(mut factors: Vec<Poly>) {
        let product = factors.iter().fold(Poly::small(&[-3]), |p, factor| &p * factor);
        factors.sort_by(|a, b| (a.len(), &a[..]).cmp(&(b.len(), &b[..])));
        assert_eq!(irreducible_factors(&product), factors);
    }

    #[test]
    fn products_of_eisenstein_polynomials_come_apart() {
        let mut random = Random::new(15);
        for round in 0..40 {
            let mut eisenstein = |k: usize| {
                let mut p = random
                    .poly(1 + (round + k) % 7, [9, 150][round % 2])
                    .scaled(&4.into())
                    .to_vec();
                let top = p.len() - 1;
                (p[0], p[top]) =
                    (&p[0] + malachite::Integer::from(2), &p[top] + malachite::Integer::from(1));
                Poly::new(p).normalized()
            };
            assert_splits((0..1 + round / 3).map(&mut eisenstein).collect());
        }
    }

    /// The minimal polynomial of the sum of the square roots. Modulo any prime it has factors of
    /// degree at most 2.
    fn swinnerton_dyer(primes: &[i64]) -> Poly {
        primes.iter().fold(Poly::small(&[0, 1]), |p, &prime| {
            let square: Poly2 = [&[-prime][..], &[], &[1]].into_iter().map(Poly::small).collect();
            let rows: Poly2 = [p].into_iter().collect();
            let moved = rows.transformed(rows.total_degree(), &[[1, 1, 0], [0, 1, 0], [0, 0, 1]]);
            resultant(&square, &moved.pseudo_remainder(&square)).normalized()
        })
    }

    #[test]
    fn swinnerton_dyer_polynomials_need_no_search_through_all_sets() {
        assert_splits(vec![swinnerton_dyer(&[2, 3, 5, 7, 11, 13])]);
        assert_splits(
            [&[2, 3, 5, 7][..], &[2, 3, 5, 11, 13], &[3, 5, 7]].map(swinnerton_dyer).into(),
        );
    }
}

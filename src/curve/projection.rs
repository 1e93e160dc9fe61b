//! R5: the discriminant in y, and its real roots.

use std::sync::Arc;

use harnack_check::certificate::proof;
use malachite::Integer;

use super::witness;
use malachite::base::num::arithmetic::traits::Pow;

use crate::algebra::factoring::{irreducible_factors, plane_factors};
use crate::algebra::gcd::{Factorization, is_squarefree, squarefree_factors};
use crate::algebra::subresultant::resultant;
use crate::algebra::{Poly, Poly2};
use crate::real::descartes::Subdivision;
use crate::real::isolation::{isolate, real_roots};
use crate::real::ordering::{gaps, separate, separators};
use crate::real::{Dyadic, Root};
use crate::{Witness, watch};

pub struct Projection {
    constant: Integer,
    pub factors: Vec<Factor>,
    /// Ascending, each with the position of its factor. An interval is short beside the gaps.
    pub roots: Vec<(Root, usize)>,
    /// A short number below each root, and one above all.
    pub separators: Vec<Dyadic>,
}

pub struct Factor {
    pub polynomial: Arc<Poly>,
    pub exponent: u32,
    /// A linear one needs none, as it gets a Sturm table.
    subdivision: Option<Subdivision>,
}

impl Projection {
    /// f is squarefree.
    pub fn new(f: &Poly2) -> Self {
        Self::of_factors(squarefree_factors(&discriminant(f)))
    }

    /// The same, for an f that may have factors and is not taken apart.
    pub fn of_product(f: &Poly2) -> Self {
        let whole = discriminant(f);
        Self::of_factors(by_components(f, &whole).unwrap_or_else(|| squarefree_factors(&whole)))
    }

    /// The roots of a resultant that vanishes wherever two coprime polynomials both do.
    pub fn of_pair(a: &Poly2, b: &Poly2) -> Self {
        let (a, b) = if a.degree() < b.degree() { (b, a) } else { (a, b) };
        let row = |(p, q): (&Poly, &Poly)| &(a.leading() * q) - &(b.leading() * p);
        let lower = (a.degree() == b.degree()).then(|| a.iter().zip(b.iter()).map(row).collect());
        Self::of_factors(squarefree_factors(&resultant(a, lower.as_ref().unwrap_or(b))))
    }

    fn of_factors(Factorization { constant, factors }: Factorization) -> Self {
        let cost = factors.iter().map(|(p, _)| p.len() * p.len() * 30).sum();
        let isolated = watch::map(factors, cost, |(polynomial, exponent)| {
            let polynomial = Arc::new(polynomial);
            let (subdivision, roots) =
                (polynomial.degree() > 1).then(|| isolate(&polynomial)).unzip();
            let roots = roots.unwrap_or_else(|| real_roots(&polynomial));
            (Factor { polynomial, exponent, subdivision }, roots)
        });
        let (mut factors, mut roots) = (Vec::new(), Vec::new());
        for (factor, own) in isolated {
            roots.extend(own.into_iter().map(|root| (root, factors.len())));
            factors.push(factor);
        }
        separate(&mut roots);
        Self { constant, factors, separators: separators(&roots), roots }
    }

    /// The magnitude of the distance from a root to the nearer of its neighbours.
    pub fn gap(&self, position: usize) -> Option<i64> {
        gaps(&self.roots, position).map(|gap| gap.magnitude()).min()
    }

    pub fn exponent(&self, position: usize) -> usize {
        self.factors[self.roots[position].1].exponent as usize
    }

    /// `roots` are the same numbers as in `self.roots`, in their final form.
    pub fn witness<'a>(
        &self,
        roots: impl Iterator<Item = &'a Root>,
        kind: Witness,
    ) -> proof::Projection {
        let mut divisors = vec![Vec::<&Poly>::new(); self.factors.len()];
        let mut ends = vec![Vec::new(); self.factors.len()];
        let state = |(root, &(_, factor)): (&'a Root, &(Root, usize))| {
            let p = root.polynomial();
            let proper = p.degree() < self.factors[factor].polynomial.degree();
            ends[factor].extend([root.lo(), root.hi()]);
            proof::Root {
                factor,
                divisor: proper.then(|| witness::intern(&mut divisors[factor], p)),
                interval: witness::interval(root.lo(), root.hi()),
            }
        };
        let roots = roots.zip(&self.roots).map(state).collect();
        let factors =
            self.factors.iter().zip(divisors).zip(ends).map(|((factor, divisors), ends)| {
                let count = match &factor.subdivision {
                    Some(own) if !kind.is_sturm(factor.polynomial.degree()) => {
                        proof::Count::Descartes(witness::descartes(own))
                    }
                    _ => witness::sturm(&factor.polynomial, ends),
                };
                proof::Factor {
                    polynomial: witness::poly(&factor.polynomial),
                    exponent: factor.exponent,
                    count,
                    divisors: divisors.into_iter().map(witness::poly).collect(),
                }
            });
        proof::Projection {
            constant: witness::int(&self.constant),
            factors: factors.collect(),
            roots,
        }
    }
}

fn discriminant(f: &Poly2) -> Poly {
    watch::stage("discriminant", 0);
    let found = if f.degree() == 0 { Poly::small(&[1]) } else { resultant(f, &f.dy()) };
    watch::stage("real roots", 0);
    found
}

/// The irreducible factors of the discriminant of a reducible f, from the far smaller discriminants
/// of its factors and the resultants of their pairs. Small defining polynomials make all else cheap.
fn by_components(f: &Poly2, discriminant: &Poly) -> Option<Factorization> {
    if f.degree() < 3 || f.leading().degree() > 0 || is_squarefree(discriminant) {
        return None;
    }
    let components = &Some(plane_factors(f)).filter(|components| components.len() > 1)?;
    let pairs = (0..components.len())
        .flat_map(|i| (0..=i).map(move |j| (&components[i], &components[j], i == j)));
    let piece = |(a, b, same): (&Poly2, &Poly2, bool)| {
        let (other, times) = if same { (a.dy(), 1) } else { (b.pseudo_remainder(a), 2) };
        let parts = squarefree_factors(&resultant(a, &other)).factors.into_iter();
        parts
            .flat_map(|(part, e)| {
                irreducible_factors(&part).into_iter().map(move |p| (p, times * e))
            })
            .collect::<Vec<_>>()
    };
    let mut factors: Vec<(Poly, u32)> = Vec::new();
    for (p, exponent) in
        watch::map(pairs, discriminant.len().pow(2) * 100, piece).into_iter().flatten()
    {
        match factors.iter_mut().find(|(known, _)| *known == p) {
            Some((_, total)) => *total += exponent,
            None => factors.push((p, exponent)),
        }
    }
    let tops: Integer = factors.iter().map(|(p, e)| p.leading().pow(u64::from(*e))).product();
    Some(Factorization { constant: discriminant.leading() / tops, factors })
}

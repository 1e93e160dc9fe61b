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
use crate::real::isolation::isolate;
use crate::real::{Dyadic, Root};
use crate::{Witness, watch};

pub struct Projection {
    constant: Integer,
    pub factors: Vec<Factor>,
    /// Ascending, each with the position of its factor. An interval is short beside the gaps.
    pub roots: Vec<(Root, usize)>,
    /// A short number below each root, and one above all.
    pub fences: Vec<Dyadic>,
}

pub struct Factor {
    pub polynomial: Arc<Poly>,
    pub exponent: u32,
    subdivision: Subdivision,
}

impl Projection {
    /// f is squarefree.
    pub fn new(f: &Poly2) -> Self {
        watch::stage("discriminant", 0);
        let discriminant = if f.degree() == 0 { Poly::small(&[1]) } else { resultant(f, &f.dy()) };
        watch::stage("real roots", 0);
        let Factorization { constant, factors } =
            by_components(f, &discriminant).unwrap_or_else(|| squarefree_factors(&discriminant));
        let cost = factors.iter().map(|(p, _)| p.len() * p.len() * 30).sum();
        let isolated = watch::map(factors, cost, |(polynomial, exponent)| {
            let polynomial = Arc::new(polynomial);
            let (subdivision, roots) = isolate(&polynomial);
            (Factor { polynomial, exponent, subdivision }, roots)
        });
        let (mut factors, mut roots) = (Vec::new(), Vec::new());
        for (factor, own) in isolated {
            roots.extend(own.into_iter().map(|root| (root, factors.len())));
            factors.push(factor);
        }
        separate(&mut roots);
        Self { constant, factors, fences: fences(&roots), roots }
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
                let count = match kind.is_sturm(factor.polynomial.degree()) {
                    true => witness::sturm(&factor.polynomial, ends),
                    false => proof::Count::Descartes(witness::descartes(&factor.subdivision)),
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

fn gaps(roots: &[(Root, usize)], position: usize) -> impl Iterator<Item = Dyadic> {
    let around = &roots[position.saturating_sub(1)..roots.len().min(position + 2)];
    around.windows(2).map(|pair| pair[1].0.lo() - pair[0].0.hi())
}

/// Sorts distinct numbers, and refines each until its interval is no longer than the gaps beside it.
pub fn separate(roots: &mut [(Root, usize)]) {
    let cost = roots.iter().map(|(root, _)| root.polynomial().len() * 500).sum();
    watch::map(roots.iter_mut(), cost, |(root, _)| root.refine_relative(3));
    for round in 0.. {
        roots.sort_by(|a, b| a.0.lo().cmp(b.0.lo()));
        let crowded = |i: usize| {
            gaps(roots, i).any(|gap| gap.sign() <= 0 || gap.magnitude() < roots[i].0.width())
        };
        let crowded: Vec<bool> = (0..roots.len()).map(crowded).collect();
        if !crowded.contains(&true) {
            break;
        }
        let chosen = roots.iter_mut().zip(crowded).filter(|(_, crowded)| *crowded);
        watch::map(chosen, cost, |((root, _), _)| {
            root.refine_to(root.width() - (2 << round.min(40)))
        });
    }
}

fn fences(roots: &[(Root, usize)]) -> Vec<Dyadic> {
    let (Some((first, _)), Some((last, _))) = (roots.first(), roots.last()) else {
        return vec![Dyadic::ZERO];
    };
    let beyond = |x: Dyadic| match x.sign() {
        ..0 => Dyadic::ZERO,
        _ => Dyadic::power_of_two((x.magnitude() + 1).max(0)),
    };
    let inner = roots.windows(2).map(|pair| Dyadic::well_inside(pair[0].0.hi(), pair[1].0.lo()));
    [-beyond(-first.lo().clone())]
        .into_iter()
        .chain(inner)
        .chain([beyond(last.hi().clone())])
        .collect()
}

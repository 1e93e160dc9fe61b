//! R5: the discriminant in y, and its real roots.

use std::sync::Arc;

use harnack_check::certificate::proof;
use malachite::Integer;

use super::witness;
use malachite::base::num::arithmetic::traits::Pow;

use crate::algebra::gcd::{Factorization, squarefree_factors};
use crate::algebra::subresultant::resultant;
use crate::algebra::{Poly, Poly2, period};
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
        watch::stage("discriminant", 0);
        let factors = discriminant(f);
        watch::stage("real roots", 0);
        Self::of_factors(factors)
    }

    /// The roots of a resultant that vanishes wherever two coprime polynomials both do.
    pub fn of_pair(a: &Poly2, b: &Poly2) -> Self {
        let (a, b) = if a.degree() < b.degree() { (b, a) } else { (a, b) };
        let row = |(p, q): (&Poly, &Poly)| &(a.leading() * q) - &(b.leading() * p);
        let lower = (a.degree() == b.degree()).then(|| a.iter().zip(b.iter()).map(row).collect());
        Self::of_factors(squarefree_factors(&resultant(a, lower.as_ref().unwrap_or(b))))
    }

    /// The factors are squarefree, and no two have a common real root.
    pub fn of_factors(Factorization { constant, factors }: Factorization) -> Self {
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

/// The resultant of f and its derivative. That of g(x, y^r) follows from the far smaller one of g.
fn discriminant(f: &Poly2) -> Factorization {
    let (n, r) = (f.degree(), period(f.terms().map(|([_, j], _)| j)));
    if r == 1 {
        return squarefree_factors(&if n == 0 { Poly::small(&[1]) } else { resultant(f, &f.dy()) });
    }
    let (g, at_zero) = (f.iter().step_by(r).cloned().collect(), f[0].clone());
    let at_zero = squarefree_factors(&if n % 2 == 0 { at_zero } else { -at_zero });
    let constant = Factorization { constant: Integer::from(r).pow(n as u64), factors: Vec::new() };
    constant.times(discriminant(&g), r as u32).times(at_zero, r as u32 - 1)
}

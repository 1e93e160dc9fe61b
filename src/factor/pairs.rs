//! F5: the product of two conjugate factors, over the real field that holds it.

use std::collections::BTreeMap;
use std::sync::Arc;

use harnack_check::certificate::factor_proof::Field;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::AddMulAssign;

use super::absolute::AbsoluteFactor;
use super::disc::upper_roots;
use super::generator::Generator;
use super::irreducible;
use super::real::RealFactor;
use crate::algebra::factoring::irreducible_factors;
use crate::algebra::gcd::squarefree_factors;
use crate::algebra::{FieldPoly, Poly, Poly2};
use crate::curve::witness::intern;
use crate::real::ZeroTests;
use crate::real::isolation::isolate;
use crate::watch;

/// The field of a pair can have half the square of this for its degree.
pub const MAX_FIELD: usize = 24;

#[derive(Default)]
pub struct Pairs {
    pub mix: i32,
    pub fields: Vec<Field>,
}

/// Sums over the unordered pairs {u, v} of roots, for β = u + v + mix * uv.
struct Resolvent {
    /// Π (t - β).
    polynomial: Poly,
    /// `moments[m][k][l]` is Σ β^m (u^k v^l + u^l v^k).
    moments: Vec<Vec<Vec<Integer>>>,
}

impl Resolvent {
    fn new(field: &Poly, mix: i32) -> Self {
        let s = field.degree();
        let (pairs, kept) = (s * (s - 1) / 2, s.max(3));
        let mut sums = vec![Integer::from(s)];
        for k in 1..2 * (pairs + kept) {
            let own = if k <= s { &field[s - k] * Integer::from(k) } else { 0.into() };
            sums.push(
                -(1..k.min(s + 1)).map(|i| &field[s - i] * &sums[k - i]).sum::<Integer>() - own,
            );
        }
        let row =
            |k: usize| (0..pairs + kept).map(|l| &sums[k] * &sums[l] - &sums[k + l]).collect();
        let mut table: Vec<Vec<Integer>> = (0..pairs + kept).map(row).collect();
        let (mut moments, mut coefficients) =
            (Vec::<Vec<Vec<Integer>>>::new(), vec![Integer::from(1)]);
        for m in 0..=pairs {
            watch::poll();
            moments.push(table[..kept].iter().map(|row| row[..kept].to_vec()).collect());
            if m > 0 {
                let sum: Integer = coefficients
                    .iter()
                    .zip(&moments[1..])
                    .map(|(c, moment)| c * &moment[0][0])
                    .sum();
                coefficients.insert(0, -sum / Integer::from(2 * m));
            }
            let next = |rows: &[Vec<Integer>]| {
                let entry =
                    |l: usize| &rows[1][l] + &rows[0][l + 1] + &rows[1][l + 1] * Integer::from(mix);
                (0..rows[0].len() - 1).map(entry).collect()
            };
            table = table.windows(2).map(next).collect();
        }
        Self { polynomial: Poly::new(coefficients), moments }
    }

    /// Twice Σ h(u, v) Π (t - β') over the other pairs, for a symmetric h.
    fn numerator(&self, h: &Poly2) -> Poly {
        watch::poll();
        let sum = |moment: &Vec<Vec<Integer>>| {
            let mut sum = Integer::from(0);
            h.terms().for_each(|([k, l], c)| sum.add_mul_assign(c, &moment[k][l]));
            sum
        };
        let degree = self.polynomial.degree();
        let mut sums: Vec<Integer> = self.moments[..degree].iter().map(sum).collect();
        sums.reverse();
        (&self.polynomial * &Poly::new(sums)).iter().skip(degree).cloned().collect()
    }

    /// The factor at u times the factor at v, up to a constant.
    fn product(&self, factor: &FieldPoly) -> FieldPoly {
        let mut terms: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for ((p, a), (q, b)) in
            factor.iter().flat_map(|first| factor.iter().map(move |second| (first, second)))
        {
            let products = a
                .iter()
                .enumerate()
                .flat_map(|(k, a)| b.iter().enumerate().map(move |(l, b)| ([k, l], a * b)));
            terms.entry([0, 1, 2].map(|k| p[k] + q[k])).or_default().extend(products);
        }
        terms
            .into_iter()
            .map(|(powers, h)| (powers, self.numerator(&Poly2::from_terms(h))))
            .collect()
    }
}

impl Pairs {
    /// Adds the pairs to the real absolute factors: over real fields where the checker takes those, and
    /// otherwise by their roots.
    pub fn new(absolute: &AbsoluteFactor, real: &mut Vec<RealFactor>) -> Self {
        let s = absolute.field.degree();
        let needed = (s - real.len()) / 2;
        if needed == 0 {
            return Self::default();
        }
        let in_fields =
            (s <= MAX_FIELD).then(|| Self::in_fields(absolute, needed)).filter(|(pairs, _)| {
                pairs.fields.iter().all(|field| field.factors.len() <= irreducible::MAX_FACTORS)
            });
        let (pairs, factors) = in_fields.unwrap_or_else(|| {
            let at = |disc| RealFactor::at(absolute.factor.clone(), Generator::Complex(disc));
            (Self::default(), upper_roots(&absolute.field, needed).into_iter().map(at).collect())
        });
        real.extend(factors);
        pairs
    }

    fn in_fields(absolute: &AbsoluteFactor, needed: usize) -> (Self, Vec<RealFactor>) {
        let square =
            Poly2::from_terms([([2, 0], 1.into()), ([1, 1], (-2).into()), ([0, 2], 1.into())]);
        for mix in 0.. {
            let resolvent = Resolvent::new(&absolute.field, mix);
            let tests =
                [resolvent.polynomial.derivative(), resolvent.numerator(&square)].map(Arc::new);
            let simple = squarefree_factors(&resolvent.polynomial)
                .factors
                .into_iter()
                .filter(|(_, e)| *e == 1);
            let signs = ZeroTests::default();
            let mut roots = Vec::new();
            for field in simple.flat_map(|(part, _)| irreducible_factors(&part)).map(Arc::new) {
                for mut root in isolate(&field).1 {
                    let outer = root.clone();
                    if signs.sign(&mut root, &tests[0]) != signs.sign(&mut root, &tests[1]) {
                        roots.push((root, outer));
                    }
                }
            }
            if roots.len() < needed {
                continue;
            }
            let mut order: Vec<_> =
                roots.iter().enumerate().map(|(i, (root, _))| (root.clone(), i)).collect();
            crate::real::ordering::separate(&mut order);
            let (product, mut fields, mut factors) =
                (resolvent.product(&absolute.factor), Vec::<Arc<Poly>>::new(), Vec::new());
            let mut real = Vec::new();
            for (root, i) in order {
                let field = intern(&mut fields, root.polynomial().clone());
                if field == factors.len() {
                    factors.push(product.modulo(&fields[field]).tidied(&fields[field]));
                }
                real.push(RealFactor::new(factors[field].clone(), root, &roots[i].1, Some(field)));
            }
            let fields = fields.iter().map(|field| irreducible::field(field)).collect();
            return (Self { mix, fields }, real);
        }
        unreachable!("all but finitely many values keep the pairs apart")
    }
}

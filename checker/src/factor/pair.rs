//! F5. The products of two conjugate absolute factors.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::{BigInt, Sign};
use num_traits::One;

use super::absolute::Absolute;
use super::field;
use super::terms::{self, Terms};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::poly::{self, Poly, add_product, bits, degree, pseudo_remainder};
use crate::algebra::sparse::{self, Powers};
use crate::certificate::factor_proof::{Pair, RationalProof};
use crate::rejection::{Result, Rule};
use crate::work::{Work, each, limit};

const F5: Rule = Rule("F5");
/// The greatest degree of a field with a pair.
const DEGREE: usize = 24;

/// Numbers T(k, l) for k and l from 0 to s.
type Table = Vec<Vec<BigInt>>;

/// What the checker computes about all pairs of roots, and the stated fields, which have passed.
pub struct Pairs {
    fields: Vec<Poly>,
    /// The derivative of Ψ.
    slope: Poly,
    delta: Poly,
    b: BTreeMap<Powers, Poly>,
    /// The leading monomial of B.
    leading: Powers,
}

impl Pairs {
    /// The field has a degree of at least 2.
    pub fn new(Absolute { phi, a }: &Absolute, stated: &RationalProof, work: Work) -> Result<Self> {
        let s = degree(phi);
        limit("the degree of a field with a pair", s, DEGREE)?;
        let n = s * (s - 1) / 2;
        let tables = tables(phi, stated.mix, n, work)?;
        let mut psi = vec![BigInt::one()];
        for m in 1..=n {
            let twice = dot(psi.iter().rev(), tables[1..].iter().map(|t| &t[0][0]), work)?;
            psi.push(-twice / (2 * m));
        }
        psi.reverse();
        let fields = each("pair field", &stated.pair_fields, |_, stated| {
            let field = field::monic(&stated.polynomial)?;
            F5.require(poly::divides(&field, &psi, work)?, "it does not divide Ψ")?;
            field::irreducible(&field, stated, work).map(|()| field)
        })?;

        // This is [u^k v^l + u^l v^k], or [u^k v^k].
        let bracket = |k: usize, l: usize| -> Result<Poly> {
            let sum = |j: usize| dot(&psi[j + 1..], tables.iter().map(|t| &t[k][l]), work);
            (0..n).map(|j| Ok(sum(j)? >> u8::from(k == l))).collect()
        };
        let delta = add_product(bracket(0, 2)?, &[BigInt::from(-2)], &bracket(1, 1)?, work)?;
        let mut b = BTreeMap::new();
        for (k, l) in (0..s).flat_map(|l| (0..=l).map(move |k| (k, l))) {
            let product = sparse::product(&terms::layer(a, k), &terms::layer(a, l), work)?;
            let bracket = if product.is_empty() { Poly::new() } else { bracket(k, l)? };
            for (powers, c) in product {
                let sum = add_product(b.remove(&powers).unwrap_or_default(), &[c], &bracket, work)?;
                b.insert(powers, sum);
            }
        }
        let leading = a[0].0.map(|power| 2 * power);
        Ok(Self { fields, slope: poly::derivative(&psi), delta, b, leading })
    }

    /// The field ψ of a pair, and its terms H, which are proportional to B modulo ψ.
    pub fn read(&self, stated: &Pair, variables: usize, work: Work) -> Result<(Poly, Terms)> {
        let psi = F5.expect(self.fields.get(stated.field), "there is no such field")?;
        let h = terms::read(&stated.polynomial, variables, degree(psi), F5)?;
        F5.require(h[0].0 == self.leading, "the leading monomial is not that of B")?;
        let (own, zero) = (BTreeMap::from_iter(h.iter().cloned()), Poly::new());
        let mut pairs = Vec::new();
        for powers in BTreeSet::from_iter(own.keys().chain(self.b.keys())) {
            let b = pseudo_remainder(self.b.get(powers).unwrap_or(&zero), psi, 1, work)?;
            pairs.push([own.get(powers).unwrap_or(&zero).clone(), b]);
        }
        let lead = pseudo_remainder(self.b.get(&self.leading).unwrap_or(&zero), psi, 1, work)?;
        F5.require(!lead.is_empty(), "the lead of B is zero in the field")?;
        let proportional = |lead_h: &[BigInt], lead_b: &[BigInt]| -> Result<bool> {
            let negated: Poly = lead_h.iter().map(|c| -c).collect();
            for [h, b] in &pairs {
                let difference = add_product(poly::product(lead_b, h, work)?, &negated, b, work)?;
                if !pseudo_remainder(&difference, psi, 1, work)?.is_empty() {
                    return Ok(false);
                }
            }
            Ok(true)
        };
        // A rational ratio, that of the top coefficients of the leads, is quicker to check.
        let holds = proportional(&h[0].1[degree(&h[0].1)..], &lead[degree(&lead)..])?
            || proportional(&h[0].1, &lead)?;
        F5.require(holds, "the terms are not proportional to B")?;
        Ok((psi.clone(), h))
    }

    /// A real root of Ψ in the ball belongs to just one pair of roots, and they are not real.
    pub fn conjugate(&self, ball: &Ball, work: Work) -> Result<()> {
        let signs =
            horner(&self.slope, ball, work)?.sign().zip(horner(&self.delta, ball, work)?.sign());
        let opposite = signs.is_some_and(|(slope, delta)| slope * delta == Sign::Minus);
        F5.require(opposite, "Ψ' and Δ have not opposite signs")
    }
}

/// The sum of the products, as far as both lists go.
fn dot<'a>(
    a: impl IntoIterator<Item = &'a BigInt>,
    b: impl IntoIterator<Item = &'a BigInt>,
    work: Work,
) -> Result<BigInt> {
    a.into_iter().zip(b).map(|(a, b)| work.pay(1, bits([a]), bits([b])).map(|()| a * b)).sum()
}

/// T_0 to T_n. Each row and column obeys the recurrence of φ, which gives its entry at s.
fn tables(phi: &Poly, mix: i32, n: usize, work: Work) -> Result<Vec<Table>> {
    let s = degree(phi);
    let mut sums = vec![BigInt::from(s)];
    for k in 1..=2 * s {
        let known = dot(phi[..s].iter().rev(), sums[1..].iter().rev(), work)?;
        sums.push(if k <= s { -known - &phi[s - k] * k } else { -known });
    }
    work.pay((s + 1).pow(2), bits(&sums), bits(&sums))?;
    let first = |k: usize| (0..=s).map(|l| &sums[k] * &sums[l] - &sums[k + l]).collect();
    let mut tables: Vec<Table> = vec![(0..=s).map(first).collect()];
    for m in 0..n {
        let (t, mut table) = (&tables[m], Table::new());
        work.hold((m + 1) * (s + 1).pow(2), bits(t.iter().flatten()))?;
        for k in 0..=s {
            let entry = |l: usize| match k < s {
                true => &t[k + 1][l] + &t[k][l + 1] + &t[k + 1][l + 1] * mix,
                false => table[l][s].clone(),
            };
            let mut row: Vec<_> = (0..s).map(entry).collect();
            row.push(-dot(&row, phi, work)?);
            table.push(row);
        }
        tables.push(table);
    }
    Ok(tables)
}

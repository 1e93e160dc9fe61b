//! F5. The products of two conjugate absolute factors.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::{BigInt, Sign};
use num_traits::One;

use super::absolute::Absolute;
use super::field;
use super::terms::{self, Powers, Terms};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::poly::{self, Poly, add_product, bits, degree, pseudo_remainder};
use crate::certificate::factor_proof::{Pair, RationalProof};
use crate::parse;
use crate::rejection::{Result, Rule};
use crate::work::{MEMORY, Stop, each, limit};

const F5: Rule = Rule("F5");
/// The greatest degree of a field with a pair.
const DEGREE: u64 = 24;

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
    pub fn new(Absolute { phi, a }: &Absolute, stated: &RationalProof, stop: Stop) -> Result<Self> {
        let s = degree(phi);
        limit("the degree of a field with a pair", &[s], DEGREE)?;
        let n = s * (s - 1) / 2;
        // A root is at most twice the greatest |φ_(s-i)|^(1/i).
        let root = (1..=s).map(|i| 2 + bits([&phi[s - i]]) / i).max().unwrap_or(0);
        let height = 2 * (n + s) * (root + 16);
        let length = height + 2 * bits(a.iter().flat_map(|term| &term.1));
        limit("the bits of the pairs", &[n + 1, s * s + 8 * a.len(), length], 4 * MEMORY)?;
        let tables = tables(phi, stated.mix, n, stop)?;
        let mut psi = vec![BigInt::one()];
        for m in 1..=n {
            stop.poll()?;
            let twice: BigInt = (1..=m).map(|i| &psi[m - i] * &tables[i][0][0]).sum();
            psi.push(-twice / (2 * m));
        }
        psi.reverse();
        let fields = each("pair field", &stated.pair_fields, |_, stated| {
            let field = field::monic(&stated.polynomial)?;
            F5.require(poly::divides(&field, &psi, stop)?, "it does not divide Ψ")?;
            field::irreducible(&field, stated, stop).map(|()| field)
        })?;

        // This is [u^k v^l + u^l v^k], or [u^k v^k].
        let bracket = |k: usize, l: usize| -> Result<Poly> {
            let coefficient = |j: usize| {
                let sum: BigInt = psi[j + 1..].iter().zip(&tables).map(|(c, t)| c * &t[k][l]).sum();
                stop.poll().map(|()| sum >> u8::from(k == l))
            };
            (0..n).map(coefficient).collect()
        };
        let mut delta = bracket(0, 2)?;
        add_product(&mut delta, &[BigInt::from(-2)], &bracket(1, 1)?);
        let mut b = BTreeMap::new();
        for (k, l) in (0..s).flat_map(|l| (0..=l).map(move |k| (k, l))) {
            let layers = [k, l].map(|i| (terms::layer(a, i), 1));
            let product = parse::product(layers.into(), 1 << 26, stop)?;
            let bracket = if product.is_empty() { Poly::new() } else { bracket(k, l)? };
            for (powers, c) in product {
                stop.poll()?;
                add_product(b.entry(powers).or_default(), &[c], &bracket);
            }
        }
        let leading = a[0].0.map(|power| 2 * power);
        Ok(Self { fields, slope: poly::derivative(&psi), delta, b, leading })
    }

    /// The field ψ of a pair, and its terms H, which are proportional to B modulo ψ.
    pub fn read(&self, stated: &Pair, variables: usize, stop: Stop) -> Result<(Poly, Terms)> {
        let psi = F5.expect(self.fields.get(stated.field), "there is no such field")?;
        let h = terms::read(&stated.polynomial, variables, degree(psi), F5)?;
        F5.require(h[0].0 == self.leading, "the leading monomial is not that of B")?;
        let (own, zero) = (BTreeMap::from_iter(h.iter().cloned()), Poly::new());
        let mut pairs = Vec::new();
        for powers in BTreeSet::from_iter(own.keys().chain(self.b.keys())) {
            let b = pseudo_remainder(self.b.get(powers).unwrap_or(&zero), psi, 1, stop)?;
            pairs.push([own.get(powers).unwrap_or(&zero).clone(), b]);
        }
        let lead = pseudo_remainder(self.b.get(&self.leading).unwrap_or(&zero), psi, 1, stop)?;
        F5.require(!lead.is_empty(), "the lead of B is zero in the field")?;
        let proportional = |lead_h: &[BigInt], lead_b: &[BigInt]| -> Result<bool> {
            let negated: Poly = lead_h.iter().map(|c| -c).collect();
            for [h, b] in &pairs {
                stop.poll()?;
                let mut difference = Poly::new();
                add_product(&mut difference, lead_b, h);
                add_product(&mut difference, &negated, b);
                if !pseudo_remainder(&difference, psi, 1, stop)?.is_empty() {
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
    pub fn conjugate(&self, ball: &Ball) -> Result<()> {
        let signs = horner(&self.slope, ball)?.sign().zip(horner(&self.delta, ball)?.sign());
        let opposite = signs.is_some_and(|(slope, delta)| slope * delta == Sign::Minus);
        F5.require(opposite, "Ψ' and Δ have not opposite signs")
    }
}

/// T_0 to T_n. Each row and column obeys the recurrence of φ, which gives its entry at s.
fn tables(phi: &Poly, mix: i32, n: usize, stop: Stop) -> Result<Vec<Table>> {
    let s = degree(phi);
    let next = |lower: &[BigInt]| -lower.iter().zip(phi).map(|(t, c)| t * c).sum::<BigInt>();
    let mut sums = vec![BigInt::from(s)];
    for k in 1..=2 * s {
        stop.poll()?;
        let known: BigInt = (1..k.min(s + 1)).map(|i| &phi[s - i] * &sums[k - i]).sum();
        sums.push(if k <= s { -known - &phi[s - k] * k } else { -known });
    }
    let first = |k: usize| (0..=s).map(|l| &sums[k] * &sums[l] - &sums[k + l]).collect();
    let mut tables: Vec<Table> = vec![(0..=s).map(first).collect()];
    for m in 0..n {
        let (t, mut table) = (&tables[m], Table::new());
        for k in 0..=s {
            stop.poll()?;
            let entry = |l: usize| match k < s {
                true => &t[k + 1][l] + &t[k][l + 1] + &t[k + 1][l + 1] * mix,
                false => table[l][s].clone(),
            };
            let mut row: Vec<_> = (0..s).map(entry).collect();
            row.push(next(&row));
            table.push(row);
        }
        tables.push(table);
    }
    Ok(tables)
}

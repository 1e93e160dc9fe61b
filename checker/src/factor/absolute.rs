//! F3 and F4. A factor over a number field, which is irreducible over the complex numbers.

use num_bigint::BigInt;
use num_traits::{Pow, Zero};

use super::field;
use super::prime::{Prime, Residues};
use super::terms::{self, Terms, total};
use crate::algebra::identity::{Statement, subresultant_identity};
use crate::algebra::poly::{self, Poly, add_product, bits, degree};
use crate::algebra::sparse::{self, Powers};
use crate::certificate::factor_proof::{RationalProof, Reduction};
use crate::rejection::{Result, Rule};
use crate::work::{Work, each, share};

const F3: Rule = Rule("F3");
const F4: Rule = Rule("F4");

/// The complex factors of a rational one are `a` at the roots of the irreducible `phi`, each once.
pub struct Absolute {
    pub phi: Poly,
    pub a: Terms,
}

/// F2 to F4 for a rational factor.
pub fn absolute(
    f: &Terms,
    variables: usize,
    stated: &RationalProof,
    work: Work,
) -> Result<Absolute> {
    let phi = field::monic(&stated.field.polynomial)?;
    let s = degree(&phi);
    let a = terms::read(&stated.absolute, variables, s, F3)?;
    let e = terms::degree(&a);
    F3.equal("the degree of the norm", s * e, terms::degree(f))?;
    field::irreducible(&phi, &stated.field, work)?;
    if s == 1 {
        F3.require(a == *f, "over the rational numbers the absolute factor is another")?;
    } else {
        match &stated.norm {
            Some(stated) => norm(f, &phi, &a, &stated.0, work)?,
            None => binomial(f, &phi, &a, stated, work)?,
        }
        generates(&phi, &a, stated, work)?;
    }
    if e > 1 {
        irreducible(&phi, &a, &stated.reduction, work)?;
    }
    Ok(Absolute { phi, a })
}

/// F3, step 1. The difference of the two sides has a total degree of at most d, so it is zero if it
/// is for all natural y and z with y + z <= d. If it is homogeneous or free of z, z = 1 will do.
fn norm(f: &Terms, phi: &Poly, a: &Terms, norm: &BigInt, work: Work) -> Result<()> {
    F3.require(!norm.is_zero(), "`norm` is zero")?;
    let (d, s) = (terms::degree(f), degree(phi));
    let homogeneous = |p: &Terms| p.iter().all(|(powers, _)| total(powers) == terms::degree(p));
    let flat = homogeneous(f) && homogeneous(a) || f.iter().chain(a).all(|term| term.0[2] == 0);
    let heights = |y| if flat { 1..=1 } else { 0..=d - y };
    let grid: Vec<_> = (0..=d).flat_map(|y| heights(y).map(move |z| [y, z])).collect();
    let large = grid.len() * d * s > 1 << 10;
    let phi: Vec<Poly> =
        phi.iter().map(|c| Vec::from_iter((!c.is_zero()).then(|| c.clone()))).collect();
    let norm = vec![norm.clone()];
    let check = |_, &point: &[usize; 2]| {
        let (f, a) = (slice(f, point, work)?, slice(a, point, work)?);
        let statement = Statement { j: 0, i: 0, factors: vec![(&norm, 1), (&f[0], 1)] };
        subresultant_identity(&phi, &a, &[statement], work)
    };
    let outcome = share(large, &grid, check).map(drop);
    outcome.map_err(|rejection| rejection.under(F3, "the resultant is not `norm` times the factor"))
}

/// F3, step 1 without `norm`. By step 2, `a` is a multiple of scale * m + t * n for two monomials.
fn binomial(f: &Terms, phi: &Poly, a: &Terms, stated: &RationalProof, work: Work) -> Result<()> {
    let weights = stated.weights.iter().map(|weight| weight.0.clone());
    let is_binomial = a.len() == 2 && weights.eq([0, 1].map(BigInt::from));
    F3.require(is_binomial, "without `norm` there must be two terms, with the weights 0 and 1")?;
    let (s, scale) = (degree(phi), -&stated.scale.0);
    work.pay(2 * s, bits(phi), s.saturating_mul(bits([&scale])))?;
    let mut power = BigInt::from(1);
    let terms = each("power", phi, |k, c| {
        work.pay(1, bits([&power]), bits([&scale]))?;
        work.hold(k + 1, bits([&power]) + bits([c]))?;
        let term = ([0, 1, 2].map(|i| k * a[0].0[i] + (s - k) * a[1].0[i]), c * &power);
        power *= &scale;
        Ok(term)
    })?;
    let product = sparse::merged(terms);
    let holds = !product.is_empty() && sparse::proportional(&terms::layer(f, 0), &product, work)?;
    F3.require(holds, "the conjugates do not multiply to the factor")
}

/// The terms at this y and z, as a polynomial in x and t that keeps its formal degree in t.
fn slice(terms: &Terms, point: [usize; 2], work: Work) -> Result<Vec<Poly>> {
    let [y, z] =
        point.map(|c| Vec::from_iter((0..=terms::degree(terms)).map(|i| BigInt::from(c).pow(i))));
    let length = terms.iter().map(|(_, c)| c.len()).max().unwrap_or(0);
    let mut rows = vec![vec![BigInt::ZERO; terms::degree(terms) + 1]; length];
    for ([i, j, k], c) in terms {
        let monomial = &y[*j] * &z[*k];
        work.pay(1 + c.len(), bits(c), bits([&monomial]))?;
        rows.iter_mut().zip(c).for_each(|(row, c)| row[*i] += c * &monomial);
    }
    rows.iter_mut().for_each(poly::trim);
    Ok(rows)
}

/// F3, step 2. The generator is a linear function of the coefficients divided by the lead.
fn generates(phi: &Poly, a: &Terms, stated: &RationalProof, work: Work) -> Result<()> {
    F3.require(stated.weights.len() <= a.len(), "there are more weights than terms")?;
    F3.require(!stated.scale.0.is_zero(), "`scale` is zero")?;
    let mut difference = [&[BigInt::ZERO], &a[0].1[..]].concat();
    for (weight, (_, c)) in stated.weights.iter().zip(a) {
        difference = add_product(difference, &[-&stated.scale.0 * &weight.0], c, work)?;
    }
    F3.require(poly::divides(phi, &difference, work)?, "the weights do not give the generator")
}

/// F4. Modulo a prime, `a` is irreducible on a line and has a nonsingular rational point.
fn irreducible(phi: &Poly, a: &Terms, stated: &Reduction, work: Work) -> Result<()> {
    let (p, e) = (Prime::read(stated.prime, F4)?, terms::degree(a));
    F4.require(p.value(phi, stated.root) == 0, "`root` is no root modulo the prime")?;
    let reduced: Vec<_> = a.iter().map(|(powers, c)| (*powers, p.value(c, stated.root))).collect();
    let line = along(p, &reduced, stated.base, stated.direction, work)?;
    F4.equal("the degree on the line", degree(&line), e)?;
    let count = p.distinct_factors(&line, work)?;
    F4.require(count == Some(1), "the polynomial on the line is reducible")?;
    let mut nonsingular = false;
    for axis in [[1, 0, 0], [0, 1, 0], [0, 0, 1]] {
        let taylor = along(p, &reduced, stated.point, axis, work)?;
        F4.require(taylor.first().is_none_or(|&value| value == 0), "`point` is no zero")?;
        nonsingular |= taylor.get(1).is_some_and(|&slope| slope != 0);
    }
    F4.require(nonsingular, "`point` is singular")
}

/// The terms, of which the first has the highest degree, at `base + u * direction`.
fn along(
    p: Prime,
    terms: &[(Powers, u64)],
    base: [u32; 3],
    direction: [u32; 3],
    work: Work,
) -> Result<Residues> {
    work.pay(terms.len() * total(&terms[0].0).pow(2) / 16, 0, 0)?;
    let times = |a: &[u64], b: &[u64]| p.add_product(Vec::new(), a, b);
    let [x, y, z] = [0, 1, 2].map(|i| {
        let linear = p.reduced([base[i].into(), direction[i].into()]);
        let powers = std::iter::successors(Some(vec![1]), |power| Some(times(power, &linear)));
        Vec::from_iter(powers.take(total(&terms[0].0) + 1))
    });
    Ok(terms.iter().fold(Vec::new(), |sum, &([i, j, k], c)| {
        p.add_product(sum, &times(&x[i], &y[j]), &times(&[c], &z[k]))
    }))
}

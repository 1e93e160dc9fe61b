//! R10. The points of a critical line that is more than a fold.

use num_bigint::Sign;

use super::adjacency::Wall;
use super::{Curve, multiplicity};
use crate::algebra::descartes::root_bound;
use crate::algebra::pellet::Disc;
use crate::algebra::poly::{degree, leading_sign};
use crate::algebra::projection::Root;
use crate::algebra::{poly2, symbol};
use crate::certificate::proof::{CriticalFibre, FibreCount, Partner, PointBox};
use crate::rejection::{Result, Rule};
use crate::work::each;

const R10: Rule = Rule("R10");

/// A point of the curve that is the only distinct root of its fibre in a disc.
pub struct Point {
    pub disc: Disc,
    /// The signs of the derivatives in y up to the first that is not zero, the m-th.
    pub thom: String,
    /// The order to which f vanishes, by R11.
    pub multiplicity: usize,
}

/// R10. Each box holds one point over the root, and there is no other. The result has the degree of
/// the gcd, and the points.
pub fn points(
    curve: &Curve,
    root: &Root,
    walls: &[Wall],
    numbers: &[[usize; 2]],
    boxes: &[Option<PointBox>],
    witness: &CriticalFibre,
) -> Result<(usize, Vec<Option<Point>>)> {
    let work = curve.work;
    let gcd = curve.entry(witness.gcd, Partner::Dy(1))?.gcd_at(root, work)?;
    let fibre = poly2::over(&curve.frame.f, &root.ball, work)?;
    let points = each("box", boxes, |i, stated| {
        let Some(stated) = stated else {
            return Ok(None);
        };
        let disc = Disc::read(R10.expect(stated.disc.as_ref(), "it has no disc")?, R10, work)?;
        let [lo, hi] = disc.ends();
        let inside = walls[i].height <= lo && hi <= walls[i + 1].height;
        R10.require(inside, "the disc is not between the walls")?;
        let (m, sign) = disc.one_root(&fibre, Ok(&gcd), R10, work)?;
        let thom = format!("{}{}", "0".repeat(m - 1), symbol(sign));
        R10.require(stated.thom == thom, "`thom` is not the code of the point")?;
        let (k, half_branches) = (degree(&gcd), numbers[i][0] + numbers[i][1]);
        let known = multiplicity::Known { root, disc: &disc, m, k, half_branches };
        let multiplicity = known.multiplicity(curve, stated.singular.as_ref())?;
        Ok(Some(Point { disc, thom, multiplicity }))
    })?;
    match &witness.count {
        FibreCount::Descartes(subdivision) => {
            let found = points.iter().map(|point| point.as_ref().map_or(1, |p| p.thom.len()));
            R10.equal("the count", root_bound(&fibre, subdivision, work)?, found.sum())?;
        }
        FibreCount::SturmHabicht { subresultants, signs } => {
            R10.require(points.iter().all(Option::is_some), "a box is null")?;
            let derived = sturm_habicht(curve, root, *subresultants)?;
            let same = signs.chars().eq(derived.iter().copied().map(symbol));
            R10.require(same, "`signs` are not those of the Sturm-Habicht sequence")?;
            R10.equal("the count", permanences_minus_variations(&derived), boxes.len())?;
        }
    }
    Ok((degree(&gcd), points))
}

/// (-1)^(i(i-1)/2)
fn epsilon(i: usize) -> Sign {
    if i % 4 < 2 { Sign::Plus } else { Sign::Minus }
}

/// The signs at the root of the principal Sturm-Habicht coefficients, from the n-th down.
fn sturm_habicht(curve: &Curve, root: &Root, position: usize) -> Result<Vec<Sign>> {
    let (entry, n) = (curve.entry(position, Partner::Dy(1))?, curve.frame.n());
    R10.equal("the length of the last member", entry.member.len(), n)?;
    if let Some(modulo) = &entry.modulo {
        R10.require(modulo.vanishes_at(root, curve.work)?, "`modulo` does not vanish")?;
    }
    let mut signs = vec![leading_sign(&curve.frame.f[n])];
    for (j, s) in entry.principal.iter().enumerate().rev() {
        signs.push(epsilon(n - j) * s.sign_at(root, R10, curve.work)?);
    }
    Ok(signs)
}

/// The number of distinct real roots.
fn permanences_minus_variations(signs: &[Sign]) -> usize {
    let present = signs.iter().enumerate().filter(|s| *s.1 != Sign::NoSign);
    let pairs = present.clone().zip(present.skip(1));
    let odd = pairs.filter(|((i, _), (j, _))| (j - i) % 2 == 1);
    let terms = odd.map(|((i, &a), (j, &b))| epsilon(j - i) * a * b);
    let (plus, minus): (Vec<_>, _) = terms.partition(|&term| term == Sign::Plus);
    plus.len() - minus.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, poly, product, sylvester, with_roots};

    #[test]
    fn sturm_habicht_signs_count_the_known_roots_in_defective_cases() {
        let mut random = Random(12);
        let rootless: [&[i64]; 4] = [&[-2], &[1, 0, 1], &[3, 0, 0, 0, 1], &[-1, 0, -2, 0, -1]];
        for _ in 0..200 {
            let count = 1 + random.below(3);
            let mut roots: Vec<_> = (0..count).map(|_| random.between(-1, 1)).collect();
            let p = product(&with_roots(&roots), &poly(rootless[random.below(4)]));
            let f = poly2::trimmed(p.iter().map(|c| vec![c.clone()]).collect());
            let (n, slope) =
                (degree(&f), poly2::derivative(&f, 0, 1, crate::work::Work::unbounded()).unwrap());
            let sigma = |j| epsilon(n - j) * leading_sign(&sylvester(&f, &slope, j, j));
            let signs = [leading_sign(&p)].into_iter().chain((0..n).rev().map(sigma));
            roots.sort();
            roots.dedup();
            assert_eq!(permanences_minus_variations(&Vec::from_iter(signs)), roots.len());
        }
    }
}

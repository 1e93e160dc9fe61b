//! R4. Sturm's theorem, and the choice between the two kinds of count.

use num_bigint::{BigInt, Sign};
use num_traits::{One, Pow, Signed};

use super::ball::Ball;
use super::descartes::root_bound;
use super::dyadic::Dyadic;
use super::poly::{Poly, bits, degree, derivative, leading_sign, pseudo_remainder, sign_at};
use super::{sign_changes, symbol};
use crate::certificate::proof::Count;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const R4: Rule = Rule("R4");

/// R3 or R4. `p != 0` has at most this many real roots, counted with multiplicity.
pub fn count(p: &Poly, points: &[&Dyadic], witness: &Count, work: Work) -> Result<usize> {
    match witness {
        Count::Sturm(rows) => sign_table(p, points, rows, work),
        Count::Descartes(subdivision) => {
            let exact = p.iter().map(|c| Ball::exact(Dyadic::new(c.clone(), 0)));
            root_bound(&Vec::from_iter(exact), subdivision, work)
        }
    }
}

/// The Sturm sequence of `p != 0`, with the exact divisions of the subresultant algorithm.
pub fn sequence(p: &Poly, work: Work) -> Result<Vec<Poly>> {
    let (mut sequence, mut next) = (vec![p.clone()], derivative(p));
    let (mut g, mut h) = (BigInt::one(), BigInt::one());
    while let Some(leading) = next.last() {
        let last = &sequence[sequence.len() - 1];
        let gap = last.len() - next.len();
        let remainder = pseudo_remainder(last, &next, gap + 1, work)?;
        work.hold(sequence.len() * remainder.len(), bits(&remainder))?;
        let divisor = -g * Pow::pow(&h, gap);
        g = leading.abs();
        h = Pow::pow(&g, gap) / h.pow(gap - 1);
        sequence.push(next);
        next = remainder.into_iter().map(|c| c / &divisor).collect();
    }
    Ok(sequence)
}

pub fn signs_at_minus_infinity(sequence: &[Poly]) -> Vec<Sign> {
    let sign = |p: &Poly| match degree(p) % 2 {
        0 => leading_sign(p),
        _ => -leading_sign(p),
    };
    sequence.iter().map(sign).collect()
}

/// R4. `p` has exactly this many real roots, all simple.
fn sign_table(p: &Poly, points: &[&Dyadic], rows: &[String], work: Work) -> Result<usize> {
    R4.equal("the number of rows", rows.len(), points.len() + 2)?;
    let sequence = sequence(p, work)?;
    let squarefree = sequence.last().is_some_and(|last| last.len() == 1);
    R4.require(squarefree, "the sequence does not end in a constant")?;
    let changes = each("row", rows, |i, stated| {
        let signs = match i.checked_sub(1).map(|i| points.get(i)) {
            None => signs_at_minus_infinity(&sequence),
            Some(Some(x)) => sequence.iter().map(|p| sign_at(p, x, work)).collect::<Result<_>>()?,
            Some(None) => sequence.iter().map(|p| leading_sign(p)).collect(),
        };
        let same = stated.chars().eq(signs.iter().copied().map(symbol));
        R4.require(same, "these are not the signs of the sequence")?;
        Ok(sign_changes(&signs))
    })?;
    Ok(changes[0] - changes[points.len() + 1])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, poly, product, with_roots};

    fn distinct_roots(p: &Poly) -> usize {
        let sequence = sequence(p, Work::unbounded()).unwrap();
        let last: Vec<_> = sequence.iter().map(|p| leading_sign(p)).collect();
        sign_changes(&signs_at_minus_infinity(&sequence)) - sign_changes(&last)
    }

    #[test]
    fn the_sequence_counts_the_known_roots_across_degree_gaps() {
        let mut random = Random(11);
        for _ in 0..1000 {
            let mut roots: Vec<_> = (0..random.below(5)).map(|_| random.between(-2, 2)).collect();
            let mut rootless = vec![0; 1 + 2 * random.below(5)];
            rootless[0] += random.between(1, 5);
            *rootless.last_mut().unwrap() += random.between(1, 5);
            let p = product(&with_roots(&roots), &poly(&rootless));
            let p = product(&p, &poly(&[[-3, 2][random.below(2)]]));
            roots.sort();
            roots.dedup();
            assert_eq!(distinct_roots(&p), roots.len());
        }
    }

    #[test]
    fn a_table_has_the_true_signs_of_a_squarefree_polynomial() {
        let table = |p: &[i64], rows: [&str; 3]| {
            let rows = rows.map(String::from);
            sign_table(&poly(p), &[&Dyadic::default()], &rows, Work::unbounded())
        };
        assert_eq!(table(&[-2, 0, 1], ["+-+", "-0+", "+++"]), Ok(2));
        assert_eq!(table(&[-2], ["-", "-", "-"]), Ok(0));
        table(&[-2, 0, 1], ["+-+", "-++", "+++"]).unwrap_err().assert_is("R4", "row 1");
        table(&[0, 0, 1], ["+-", "00", "++"]).unwrap_err().assert_is("R4", "constant");
    }
}

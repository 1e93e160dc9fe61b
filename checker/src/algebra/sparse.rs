//! Polynomials in up to three variables as lists of terms. All their products are taken here.

use num_bigint::BigInt;
use num_traits::Zero;

use super::poly::bits;
use super::poly2::Poly2;
use crate::rejection::Result;
use crate::work::{DEGREE, Work, limit};

pub type Powers = [usize; 3];
/// Powers with non-zero coefficients, ascending by the powers.
pub type Sparse = Vec<(Powers, BigInt)>;

/// Sorts the terms, adds those with equal powers, and drops zeros.
pub fn merged(terms: impl IntoIterator<Item = (Powers, BigInt)>) -> Sparse {
    let mut terms = Vec::from_iter(terms);
    terms.sort_by_key(|term| term.0);
    terms.dedup_by(|(powers, c), sum| (*powers == sum.0).then(|| sum.1 += &*c).is_some());
    terms.retain(|(_, c)| !c.is_zero());
    terms
}

pub fn constant(c: impl Into<BigInt>) -> Sparse {
    Vec::from_iter(Some(([0; 3], c.into())).filter(|(_, c)| !c.is_zero()))
}

/// The polynomial `a x + b y + c z^last`, where `last` is 0 or 1.
pub fn linear(row: [impl Into<BigInt>; 3], last: usize) -> Sparse {
    merged([[1, 0, 0], [0, 1, 0], [0, 0, last]].into_iter().zip(row.map(Into::into)))
}

pub fn total_degree(f: &Sparse) -> usize {
    f.iter().map(|(powers, _)| powers.iter().sum()).max().unwrap_or(0)
}

/// The length of the longest coefficient.
pub fn length(f: &Sparse) -> usize {
    bits(f.iter().map(|(_, c)| c))
}

pub fn product(a: &Sparse, b: &Sparse, work: Work) -> Result<Sparse> {
    let (degree, count) = (total_degree(a) + total_degree(b), a.len().saturating_mul(b.len()));
    limit("the degree", degree, DEGREE)?;
    work.hold(count.min((degree + 1).pow(3)), 512 + length(a) + length(b))?;
    // Each term of the shorter list also moves all that the product has so far.
    work.spend(a.len().min(b.len()).saturating_mul(count.min((degree + 1).pow(3))) as u64)?;
    work.pay(count.saturating_mul(2), length(a), length(b))?;
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    Ok(short.iter().fold(Sparse::new(), |sum, term| add_multiple(sum, long, term)))
}

/// `sum + f * term`. One term keeps those of `f` distinct and in order, so the two lists are merged.
fn add_multiple(sum: Sparse, f: &Sparse, (shift, factor): &(Powers, BigInt)) -> Sparse {
    let mut total = Sparse::with_capacity(sum.len() + f.len());
    let mut rest = sum.into_iter().peekable();
    for (powers, c) in f {
        let powers = [0, 1, 2].map(|i| powers[i] + shift[i]);
        total.extend(std::iter::from_fn(|| rest.next_if(|term| term.0 < powers)));
        let c = rest
            .next_if(|term| term.0 == powers)
            .map_or_else(|| c * factor, |term| term.1 + c * factor);
        total.extend((!c.is_zero()).then_some((powers, c)));
    }
    total.extend(rest);
    total
}

/// The product of the powers.
pub fn powers<'a>(
    powers: impl IntoIterator<Item = (&'a Sparse, usize)>,
    work: Work,
) -> Result<Sparse> {
    let mut factors = powers.into_iter().flat_map(|(base, e)| std::iter::repeat_n(base, e));
    factors.try_fold(constant(1), |so_far, factor| product(&so_far, factor, work))
}

/// Whether each is a multiple of the other. Neither is zero.
pub fn proportional(a: &Sparse, b: &Sparse, work: Work) -> Result<bool> {
    let scaled = |f, other: &Sparse| product(f, &constant(other[0].1.clone()), work);
    Ok(scaled(a, b)? == scaled(b, a)?)
}

/// `f` at three polynomials, by Horner's scheme in each variable.
pub fn substitute(f: &[(Powers, BigInt)], images: &[Sparse], work: Work) -> Result<Sparse> {
    let Some((image, others)) = images.split_first() else {
        return Ok(constant(f.iter().map(|(_, c)| c).sum::<BigInt>()));
    };
    let (variable, mut rest, mut value) = (2 - others.len(), f, Sparse::new());
    for power in (0..=f.last().map_or(0, |(powers, _)| powers[variable])).rev() {
        let (lower, own) =
            rest.split_at(rest.partition_point(|(powers, _)| powers[variable] < power));
        value = product(&value, image, work)?;
        value = merged(value.into_iter().chain(substitute(own, others, work)?));
        rest = lower;
    }
    Ok(value)
}

/// `f`, which is free of z, made homogeneous by powers of z.
pub fn homogenised(f: Sparse) -> Sparse {
    let degree = total_degree(&f);
    f.into_iter().map(|([i, j, _], c)| ([i, j, degree - i - j], c)).collect()
}

pub fn from_dense(f: &[Poly2]) -> Sparse {
    let rows = f
        .iter()
        .enumerate()
        .flat_map(|(k, c)| c.iter().enumerate().map(move |(j, row)| (j, k, row)));
    merged(rows.flat_map(|(j, k, row)| (0..).zip(row).map(move |(i, c)| ([i, j, k], c.clone()))))
}

/// Nested lists with each value at `[k][j][i]`, for the powers `[i, j, k]`.
pub fn dense<T: Default>(terms: Vec<(Powers, T)>, work: Work) -> Result<Vec<Vec<Vec<T>>>> {
    fn grown<T: Default>(list: &mut Vec<T>, position: usize) -> &mut T {
        list.resize_with(list.len().max(position + 1), T::default);
        &mut list[position]
    }
    let (mut lists, mut entries) = (Vec::new(), 0);
    for ([i, j, k], value) in terms {
        let row: &mut Vec<T> = grown(grown(&mut lists, k), j);
        entries += (i + 1).saturating_sub(row.len());
        work.hold(entries, 0)?;
        *grown(row, i) = value;
    }
    Ok(lists)
}

/// For a polynomial that is free of z.
pub fn planar(f: Sparse, work: Work) -> Result<Poly2> {
    Ok(dense(f, work)?.pop().unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::sparse;

    #[test]
    fn substitution_agrees_with_the_parser() {
        let text = "Y^2*Z^2 - X^3*Z + 7*X*Y*Z^5 - 2*Z^4 + 3";
        let forms =
            [([1, 2, 0], 0), ([0, -1, 3], 0), ([5, 1, 1], 1)].map(|(row, z)| linear(row, z));
        let found = substitute(&sparse(&text.to_lowercase()), &forms, Work::unbounded());
        let text = text.replace('X', "(x + 2*y)").replace('Y', "(3 - y)");
        assert_eq!(found, Ok(sparse(&text.replace('Z', "(5*x + y + z)"))));
    }

    #[test]
    fn dense_lists_have_no_final_zero_and_convert_back() {
        let f = sparse("x^2*z^2 - 3*y + x");
        let lists = dense(f.clone(), Work::unbounded()).unwrap();
        assert_eq!(crate::algebra::poly3::trimmed(lists.clone()), lists);
        assert_eq!((&lists[0][1][0], from_dense(&lists)), (&BigInt::from(-3), f));
    }
}

//! R3. De Casteljau's triangle for the ratio 1/2, where nearly all the time of a count goes.
//!
//! The numbers are cut into digits that leave part of a word free. So several levels of the
//! triangle are sums of words without carries, each place of the digits on its own.

use std::ops::Range;

use num_bigint::{BigInt, BigUint};

use super::poly::bits;
use crate::rejection::Result;
use crate::work::Work;

/// The bits of a digit.
const DIGIT: usize = 48;
/// The levels of sums that fit in a word. It is even.
const LEVELS: usize = 64 - DIGIT;

/// The coefficients of both halves. Each is rounded down at most once for each of its levels.
pub fn halve(row: Vec<BigInt>, work: Work) -> Result<[Vec<BigInt>; 2]> {
    let (n, least) = (row.len(), row.iter().min().cloned().unwrap_or_default());
    let raised = Vec::from_iter(row.into_iter().map(|b| b - &least));
    let places = bits(&raised) / DIGIT + 1;
    // Place k of number i is at k * n + i. The second half is what the triangle leaves of the row.
    let [mut first, mut second] = [(); 2].map(|()| vec![0; places * n]);
    for (i, b) in raised.iter().enumerate() {
        second[i..].iter_mut().step_by(n).zip(digits(b)).for_each(|(word, digit)| *word = digit);
    }
    for done in (0..n).step_by(LEVELS) {
        let end = n.min(done + LEVELS);
        work.spend(((end - done) * (n - done) * (places - places / 4)) as u64)?;
        let round = Round { edges: &mut first, words: &mut second, n, levels: done..end };
        pulp::Arch::new().dispatch(round);
    }
    let restore = |words: &[u64], level: usize| {
        BigInt::from(number(words.iter().step_by(n)) >> (level % LEVELS)) + &least
    };
    let first = (0..n).map(|i| restore(&first[i..], i));
    let second = (0..n).map(|i| restore(&second[i..], n - 1 - i));
    Ok([first.collect(), second.collect()])
}

/// Some levels of the triangle of n numbers. The first number of each level goes to `edges`.
struct Round<'a> {
    edges: &'a mut [u64],
    words: &'a mut [u64],
    n: usize,
    levels: Range<usize>,
}

/// These plain loops are compiled once for each instruction set, if they are inlined.
impl pulp::WithSimd for Round<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: pulp::Simd>(self, _: S) {
        let Self { edges, words, n, levels } = self;
        for (edge, place) in edges.chunks_mut(n).zip(words.chunks_mut(n)) {
            // Two levels in one pass, since stores are what takes the time.
            for level in levels.clone().step_by(2) {
                let live = &mut place[..n - level];
                edge[level] = live[0];
                let Some(last) = live.len().checked_sub(2) else { break };
                edge[level + 1] = live[0] + live[1];
                for i in 2..live.len() {
                    live[i - 2] += 2 * live[i - 1] + live[i];
                }
                live[last] += live[last + 1];
            }
        }
        divide(words, n, n - levels.end);
    }
}

/// Divides the first `live` of n numbers by 2^LEVELS, rounding down, and makes digits of their words.
#[inline(always)]
fn divide(words: &mut [u64], n: usize, live: usize) {
    let (mut carries, zeros) = (vec![0; live], vec![0; live]);
    let mut rest = words;
    while let Some((place, higher)) = rest.split_at_mut_checked(n) {
        let next = higher.get(..live).unwrap_or(&zeros);
        for ((word, next), carry) in place.iter_mut().zip(next).zip(&mut carries) {
            let sum = *carry + (*word >> LEVELS) + ((next % (1 << LEVELS)) << (DIGIT - LEVELS));
            (*word, *carry) = (sum % (1 << DIGIT), sum >> DIGIT);
        }
        rest = higher;
    }
}

/// The digits of the absolute value from the lowest up, and then zeros.
fn digits(number: &BigInt) -> impl Iterator<Item = u64> {
    let (mut words, mut pending, mut length) = (number.iter_u64_digits(), 0, 0);
    std::iter::repeat_with(move || {
        if length < DIGIT {
            pending |= u128::from(words.next().unwrap_or(0)) << length;
            length += 64;
        }
        let digit = pending as u64 % (1 << DIGIT);
        (pending, length) = (pending >> DIGIT, length - DIGIT);
        digit
    })
}

/// The number with these words in the places of its digits.
fn number<'a>(words: impl ExactSizeIterator<Item = &'a u64>) -> BigUint {
    let (mut halves, mut pending, mut length) = (Vec::with_capacity(2 * words.len() + 2), 0, 0);
    for &word in words.chain(&[0]) {
        pending += u128::from(word) << length;
        length += DIGIT;
        while length >= 32 {
            halves.push(pending as u32);
            (pending, length) = (pending >> 32, length - 32);
        }
    }
    BigUint::new(halves)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Random;

    /// The triangle on whole numbers, with the same rounding.
    fn naive(mut row: Vec<BigInt>) -> [Vec<BigInt>; 2] {
        let (mut first, mut second) = (Vec::new(), Vec::new());
        for level in 0..row.len() {
            first.push(&row[0] >> (level % LEVELS));
            second.insert(0, &row[row.len() - 1] >> (level % LEVELS));
            let shift = if (level + 1) % LEVELS == 0 { LEVELS } else { 0 };
            row = row.windows(2).map(|pair| (&pair[0] + &pair[1]) >> shift).collect();
        }
        [first, second]
    }

    #[test]
    fn halves_agree_with_the_naive_triangle() {
        let mut random = Random(23);
        for length in 1..70 {
            for bits in [0, 1, 47, 48, 49, 64, 95, 96, 143, 144, 191, 192, 700] {
                let mixed = Vec::from_iter((0..length).map(|_| random.integer(bits)));
                // Digits that are all ones fill the words to the brim.
                let mut full = vec![(BigInt::from(1) << bits) - 1; length];
                full[random.below(length)] = BigInt::ZERO;
                for row in [mixed, full] {
                    assert_eq!(halve(row.clone(), Work::unbounded()), Ok(naive(row)));
                }
            }
        }
    }
}

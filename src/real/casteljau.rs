//! De Casteljau's algorithm on fixed-point numbers. Each round errs by less than one unit.

use malachite::base::num::basic::traits::Zero;
use malachite::{Integer, Natural};

use super::Dyadic;
use crate::algebra::lanes::Path;
use crate::algebra::{bits, digit};
use crate::watch;

/// The two halves. The coefficients are below 2^126 in size.
pub fn halve_words(mut right: Vec<i128>) -> [Vec<i128>; 2] {
    let mut left = Vec::with_capacity(right.len());
    for length in (1..=right.len()).rev() {
        left.push(right[0]);
        let row = &mut right[..length];
        for i in 1..length {
            row[i - 1] = (row[i - 1] + row[i]) >> 1;
        }
    }
    [left, right]
}

/// The two parts, for any ratio strictly between 0 and 1.
pub fn split(mut right: Vec<Integer>, ratio: &Dyadic) -> [Vec<Integer>; 2] {
    let complement = &Dyadic::ONE - ratio;
    if bits(complement.mantissa()) < bits(ratio.mantissa()) {
        right.reverse();
        let [mut second, mut first] = split(right, &complement);
        first.reverse();
        second.reverse();
        return [first, second];
    }
    let mut left = Vec::with_capacity(right.len());
    for length in (1..=right.len()).rev() {
        watch::poll();
        left.push(right[0].clone());
        for i in 1..length {
            let mut step = &right[i] - &right[i - 1];
            step *= ratio.mantissa();
            step >>= -ratio.exponent();
            right[i - 1] += step;
        }
    }
    [left, right]
}

/// The bits of a digit. A word leaves room to add digits for `ROUNDS` rounds without carrying.
const DIGIT: u32 = 48;
const ROUNDS: u32 = 13;
const MASK: i64 = (1 << DIGIT) - 1;

/// The two halves, for long coefficients.
///
/// The algorithm is linear, so it runs on each row of digits alone, in vector lanes. The halvings
/// and the carries are made up for after every few rounds.
pub fn halve(path: Path, coefficients: &[Integer]) -> [Vec<Integer>; 2] {
    let count = coefficients.len();
    let height = coefficients.iter().map(bits).max().unwrap_or(0);
    let digits = (height as usize).div_ceil(DIGIT as usize).max(1);
    let mut table = vec![0; digits * count];
    for (i, c) in coefficients.iter().enumerate() {
        for k in 0..digits {
            table[k * count + i] = digit(c, k, DIGIT as usize);
        }
    }
    let mut edge = vec![0; digits * count];
    path.vectorize(
        #[inline(always)]
        || rounds(&mut table, &mut edge, count),
    );
    // The entry that round r finished has not been halved since the last carry.
    let pending = |round: usize| if round == 0 { 0 } else { (round as u32 - 1) % ROUNDS + 1 };
    let left = (0..count).map(|i| assemble(&edge[i..], count, pending(i)));
    // But the right edge is read after the carry, unless that round was the last.
    let halved = |round: usize| round.is_multiple_of(ROUNDS as usize) && round < count - 1;
    let right = (0..count).rev().enumerate().map(|(i, round)| {
        assemble(&table[i..], count, if halved(round) { 0 } else { pending(round) })
    });
    [left.collect(), right.collect()]
}

#[inline(always)]
fn rounds(table: &mut [i64], edge: &mut [i64], count: usize) {
    let digits = table.len() / count;
    let mut carries = vec![0; count];
    for k in 0..digits {
        edge[k * count] = table[k * count];
    }
    for done in (0..count - 1).step_by(ROUNDS as usize) {
        let last = (done + ROUNDS as usize).min(count - 1);
        for (row, edge) in table.chunks_mut(count).zip(edge.chunks_mut(count)) {
            for round in done + 1..=last {
                let row = &mut row[..count - round + 1];
                for i in 0..row.len() - 1 {
                    row[i] += row[i + 1];
                }
                edge[round] = row[0];
            }
        }
        let live = count - last;
        if live == 1 {
            break;
        }
        carries[..live].fill(0);
        for k in 0..digits {
            let (row, above) = table[k * count..].split_at_mut(count);
            if above.is_empty() {
                for (digit, carry) in row[..live].iter_mut().zip(&carries) {
                    *digit = (*digit >> ROUNDS) + carry;
                }
                continue;
            }
            for ((digit, carry), above) in row[..live].iter_mut().zip(&mut carries).zip(&*above) {
                let down = (above & ((1 << ROUNDS) - 1)) << (DIGIT - ROUNDS);
                let up = *digit >> (DIGIT + ROUNDS);
                *digit = (*digit >> ROUNDS & MASK) + down + *carry;
                *carry = up;
            }
        }
    }
}

/// The number with the digits `column[0], column[stride], ...`, divided by 2^shift.
fn assemble(column: &[i64], stride: usize, shift: u32) -> Integer {
    let mut limbs = Vec::with_capacity(column.len() / stride + 3);
    let (mut pending, mut filled) = (0i128, 0);
    for &digit in column.iter().step_by(stride) {
        pending += i128::from(digit) << filled;
        filled += DIGIT;
        if filled >= 64 {
            limbs.push(pending as u64);
            (pending, filled) = (pending >> 64, filled - 64);
        }
    }
    limbs.extend([pending as u64, (pending >> 64) as u64]);
    let negative = pending < 0;
    if negative {
        // The complement is one less than the size, which is within the error that is allowed.
        limbs.iter_mut().for_each(|limb| *limb = !*limb);
    }
    match Natural::from_owned_limbs_asc(limbs) >> shift {
        Natural::ZERO => Integer::ZERO,
        size => Integer::from_sign_and_abs(!negative, size),
    }
}

#[cfg(test)]
mod tests {
    use malachite::Rational;
    use malachite::base::num::arithmetic::traits::Abs;

    use super::*;
    use crate::algebra::testing::Random;

    fn assert_close(found: [Vec<Integer>; 2], coefficients: &[Integer], ratio: &Dyadic) {
        let mut row: Vec<Rational> = coefficients.iter().map(Rational::from).collect();
        let allowed = coefficients.len();
        for round in 0..allowed {
            let last = row.len() - 1;
            assert!((&row[0] - Rational::from(&found[0][round])).abs() <= allowed);
            assert!((&row[last] - Rational::from(&found[1][last])).abs() <= allowed);
            row = row.windows(2).map(|b| &b[0] + (&b[1] - &b[0]) * ratio.rational()).collect();
        }
    }

    #[test]
    fn every_kernel_agrees_with_exact_arithmetic() {
        let mut random = Random::new(12);
        let half = Dyadic::power_of_two(-1);
        for (degree, bits) in [(0, 5), (1, 48), (5, 125), (13, 96), (14, 97), (26, 200), (45, 700)]
        {
            let extreme = vec![(Integer::from(1) << bits) - Integer::from(1); degree + 1];
            let negated = extreme.iter().map(|c| -c).collect();
            for b in [random.poly(degree, bits).to_vec(), extreme, negated] {
                for path in Path::available() {
                    assert_close(halve(path, &b), &b, &half);
                }
                for ratio in [Dyadic::new(5.into(), -70), Dyadic::new(1023.into(), -10)] {
                    assert_close(split(b.clone(), &ratio), &b, &ratio);
                }
                if let Ok(words) = b.iter().map(i128::try_from).collect() {
                    let halves = halve_words(words)
                        .map(|half| half.into_iter().map(Integer::from).collect());
                    assert_close(halves, &b, &half);
                }
            }
        }
    }
}

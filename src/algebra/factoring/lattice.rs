//! The lattice reduction of Lenstra, Lenstra and Lovász, in de Weger's form on integers alone.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivExact, DivRound, Square, SubMulAssign};
use malachite::base::rounding_modes::RoundingMode::Nearest;

use crate::watch;

/// A basis of a sublattice that holds every vector whose squared length is at most `bound`. The rows
/// are independent.
pub fn short_part(mut rows: Vec<Vec<Integer>>, bound: &Integer) -> Vec<Vec<Integer>> {
    // `volumes[i]` is the Gram determinant of the first i rows, and `mu[i][j] / volumes[j + 1]` a
    // coefficient of the Gram-Schmidt process.
    let mut volumes = vec![Integer::from(1)];
    let mut mu: Vec<Vec<Integer>> = Vec::new();
    let mut k = 0;
    while k < rows.len() {
        watch::poll();
        if k == mu.len() {
            let mut own: Vec<Integer> = Vec::new();
            for j in 0..=k {
                let mut u: Integer = rows[k].iter().zip(&rows[j]).map(|(a, b)| a * b).sum();
                for i in 0..j {
                    let other = if j == k { &own[i] } else { &mu[j][i] };
                    u = (&volumes[i + 1] * u - &own[i] * other).div_exact(&volumes[i]);
                }
                own.push(u);
            }
            volumes.extend(own.pop());
            mu.push(own);
        }
        if k == 0 {
            k = 1;
            continue;
        }
        shorten(&mut rows, &mut mu, &volumes, k, k - 1);
        let pivot = mu[k][k - 1].clone();
        let swapped = &volumes[k + 1] * &volumes[k - 1] + (&pivot).square();
        if Integer::from(4) * &swapped >= Integer::from(3) * (&volumes[k]).square() {
            (0..k - 1).rev().for_each(|l| shorten(&mut rows, &mut mu, &volumes, k, l));
            k += 1;
            continue;
        }
        rows.swap(k, k - 1);
        mu.swap(k, k - 1);
        let last = mu[k - 1].pop();
        mu[k].extend(last);
        let volume = swapped.div_exact(&volumes[k]);
        for row in &mut mu[k + 1..] {
            let old = row[k].clone();
            row[k] = (&volumes[k + 1] * &row[k - 1] - &pivot * &old).div_exact(&volumes[k]);
            row[k - 1] = (&volume * old + &pivot * &row[k]).div_exact(&volumes[k + 1]);
        }
        volumes[k] = volume;
        k = (k - 1).max(1);
    }
    // A vector that needs the last row is at least as long as that row's orthogonal part.
    while !rows.is_empty() && volumes[rows.len()] > bound * &volumes[rows.len() - 1] {
        rows.pop();
    }
    rows
}

/// Takes the nearest multiple of row l from row k.
fn shorten(
    rows: &mut [Vec<Integer>],
    mu: &mut [Vec<Integer>],
    volumes: &[Integer],
    k: usize,
    l: usize,
) {
    let q = (&mu[k][l]).div_round(&volumes[l + 1], Nearest).0;
    if q == 0 {
        return;
    }
    mu[k][l].sub_mul_assign(&q, &volumes[l + 1]);
    for table in [rows, mu] {
        let (before, after) = table.split_at_mut(k);
        after[0].iter_mut().zip(&before[l]).for_each(|(a, b)| a.sub_mul_assign(&q, b));
    }
}

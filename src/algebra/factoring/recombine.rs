//! Which modular factors belong together. Few are tried in all sets; many go to van Hoeij's knapsack.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{BalancedMod, DivisibleBy};

use super::hensel::{Lifted, balanced, divide};
use super::lattice::short_part;
use crate::algebra::{Poly, bits};

/// Up to this many factors, all sets are tried.
pub const FEW: usize = 10;

/// The bits of a bound on the coefficients of (lc f / lc g) g and of f g' / g, for all factors g.
pub fn factor_bound(f: &Poly) -> i64 {
    f.height() + f.len() as i64 + 2 * i64::from(f.len().ilog2()) + 3
}

/// The factor that these modular factors make, if there is one, and its cofactor.
fn attempt(f: &Poly, lifted: &Lifted, set: &[usize]) -> Option<(Poly, Poly)> {
    let chosen = || set.iter().map(|&i| &lifted.factors[i]);
    let constant = chosen().fold(f.leading().clone(), |c, g| (c * &g[0]).balanced_mod(&lifted.q));
    if constant == 0 || !(f.leading() * &f[0]).divisible_by(constant) {
        return None;
    }
    let product =
        chosen().fold(Poly::constant(f.leading().clone()), |p, g| balanced(&(&p * g), &lifted.q));
    let factor = Some(product).filter(|product| product.height() <= factor_bound(f))?.normalized();
    f.quotient(&factor).map(|cofactor| (factor, cofactor))
}

/// Moves the factors of f that few modular ones make into `found`. If no more than `FEW` are left,
/// so is the rest, and f becomes constant.
pub fn by_sets(f: &mut Poly, lifted: &mut Lifted, found: &mut Vec<Poly>) {
    let mut size = 1;
    while 2 * size <= lifted.factors.len() && (size <= 2 || lifted.factors.len() <= FEW) {
        let count = lifted.factors.len();
        let mut sets = std::iter::successors(Some((0..size).collect::<Vec<_>>()), |set| {
            let moved = (0..size).rfind(|&i| set[i] + size - i < count)?;
            Some(set[..moved].iter().copied().chain(set[moved] + 1..).take(size).collect())
        });
        match sets.find_map(|set| Some((attempt(f, lifted, &set)?, set))) {
            Some(((factor, cofactor), set)) => {
                set.iter().rev().for_each(|&i| _ = lifted.factors.remove(i));
                found.push(factor);
                *f = cofactor;
            }
            None => size += 1,
        }
    }
    if lifted.factors.len() <= FEW {
        found.push(std::mem::replace(f, Poly::small(&[1])));
    }
}

/// All factors, or `None` if the precision does not suffice.
///
/// The logarithmic derivative turns products into sums, and is small for a true factor. So the true
/// sets are short vectors of a lattice, which shrinks with each coefficient that it takes in.
pub fn by_lattice(f: &Poly, lifted: &Lifted) -> Option<Vec<Poly>> {
    let (r, q) = (lifted.factors.len(), &lifted.q);
    let width = bits(q) - factor_bound(f) - 1;
    let logarithmic = |g: &Poly| balanced(&(&divide(f, g, q).0 * &g.derivative()), q);
    let derivatives: Vec<Poly> = lifted.factors.iter().map(logarithmic).collect();
    let mut rows: Vec<Vec<Integer>> =
        (0..r).map(|i| (0..r).map(|j| u8::from(i == j).into()).collect()).collect();
    for power in (0..f.degree()).rev() {
        let column: Vec<Integer> =
            derivatives.iter().map(|g| (g.coefficient(power) << width) / q).collect();
        for row in &mut rows {
            let entry: Integer = row.iter().zip(&column).map(|(a, b)| a * b).sum();
            row.push(entry.balanced_mod(Integer::from(1) << width));
        }
        let length = rows[0].len();
        // A column that is small on all rows already says nothing new.
        if rows.iter().all(|row| bits(&row[length - 1]) < width / 4) {
            rows.iter_mut().for_each(|row| _ = row.pop());
            continue;
        }
        rows.insert(
            0,
            (1..=length).map(|j| Integer::from(u8::from(j == length)) << width).collect(),
        );
        rows = short_part(rows, &Integer::from(r + (length - r) * (r + 1) * (r + 1)));
        if let Some(factors) = partition(f, lifted, &rows) {
            return Some(factors);
        }
    }
    None
}

/// Modular factors with equal columns lie in the same true factor. If each class is one, all are found.
fn partition(f: &Poly, lifted: &Lifted, rows: &[Vec<Integer>]) -> Option<Vec<Poly>> {
    let mut classes: Vec<Vec<usize>> = Vec::new();
    for i in 0..lifted.factors.len() {
        match classes.iter_mut().find(|class| rows.iter().all(|row| row[class[0]] == row[i])) {
            Some(class) => class.push(i),
            None => classes.push(vec![i]),
        }
    }
    let factor = |class: &Vec<usize>| attempt(f, lifted, class).map(|(factor, _)| factor);
    (classes.len() <= rows.len()).then(|| classes.iter().map(factor).collect())?
}

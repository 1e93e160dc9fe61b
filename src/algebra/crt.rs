//! From integers to their residues modulo many primes, and back, along a product tree.

use std::collections::BTreeMap;
use std::sync::{Arc, RwLock};

use malachite::base::num::arithmetic::traits::{DivExact, ModInverse, MulAddMul};
use malachite::{Integer, Natural};

use super::lanes::{Field, Kernel, LANES, Path, Vector};
use super::prime::Prime;
use super::{bits, digit};
use crate::watch;

/// Residues of a list of integers, for one prime after another.
pub struct Residues<'a> {
    count: usize,
    primes: &'a [Prime],
    source: Source,
}

enum Source {
    /// For each block of numbers, their signed digits from the top.
    Digits(Vec<Vec<Vector>>),
    /// For each long number, its residues for all primes at once.
    Table(Vec<(bool, Vec<u64>)>),
}

/// The bits of a digit, which is then below every prime.
const DIGIT: usize = 47;

impl<'a> Residues<'a> {
    pub fn new(numbers: impl IntoIterator<Item = &'a Integer>, primes: &'a [Prime]) -> Self {
        let numbers: Vec<&Integer> = numbers.into_iter().collect();
        let height =
            |numbers: &[&Integer]| numbers.iter().map(|n| bits(n)).max().unwrap_or(0) as usize;
        let source = if height(&numbers) > 400_000 && primes.len() > 4096 {
            let tree = Tree::new(primes);
            Source::Table(watch::map(&numbers, usize::MAX, |n| {
                (**n < 0, tree.residues(n.unsigned_abs_ref()))
            }))
        } else {
            let digits = |block: &[&Integer]| {
                let row = |k| {
                    std::array::from_fn(|lane| {
                        block.get(lane).map_or(0, |n| digit(n, k, DIGIT)) as f64
                    })
                };
                (0..height(block).div_ceil(DIGIT)).rev().map(row).collect()
            };
            Source::Digits(numbers.chunks(LANES).map(digits).collect())
        };
        Self { count: numbers.len(), primes, source }
    }

    /// Modulo the prime at this position; each is below p in size, and a multiple of p is 0.
    pub fn modulo(&self, position: usize) -> Vec<f64> {
        let signed = |(negative, sizes): &(bool, Vec<u64>)| {
            sizes[position] as f64 * if *negative { -1.0 } else { 1.0 }
        };
        let mut residues = match &self.source {
            Source::Digits(blocks) => Path::chosen().run(self.primes[position], Horner(blocks)),
            Source::Table(table) => table.iter().map(signed).collect(),
        };
        residues.truncate(self.count);
        residues
    }
}

struct Horner<'a>(&'a [Vec<Vector>]);

impl Kernel for Horner<'_> {
    type Output = Vec<f64>;

    #[inline(always)]
    fn run(self, field: impl Field) -> Vec<f64> {
        // Four digits at a time, so that most products do not wait for one another.
        let mut powers = [[(1u64 << DIGIT) as f64; LANES]; 4];
        for k in 1..4 {
            powers[k] = field.times(&powers[k - 1], &powers[0]);
        }
        let mut residues = Vec::with_capacity(self.0.len() * LANES);
        for digits in self.0 {
            let mut value = [0.0; LANES];
            for group in digits.rchunks(4).rev() {
                let mut sum = group[group.len() - 1];
                for (digit, power) in group.iter().rev().skip(1).zip(&powers) {
                    field.add_product(&mut sum, digit, power);
                }
                field.add_product(&mut sum, &value, &powers[3]);
                value = field.reduced(&sum);
            }
            residues.extend_from_slice(&value);
        }
        residues
    }
}

fn remainder(n: &Natural, p: u64) -> u64 {
    u64::try_from(&(n % Natural::from(p))).expect("below p")
}

/// The integers of least size with the given residues: `images[k][i]` is number i modulo prime k.
pub fn combine(primes: &[Prime], images: &[Vec<u64>]) -> Vec<Integer> {
    let basis = Basis::of(primes);
    let count = images[0].len();
    watch::map(0..count, count * primes.len() * (primes.len() + 20), |i| {
        if images.iter().all(|image| image[i] == 0) {
            return Integer::from(0);
        }
        let weight = |(image, &(p, inverse, ratio)): (&Vec<u64>, &(u64, u64, u64))| {
            // Shoup's product, which is below 2p.
            let quotient = ((u128::from(image[i]) * u128::from(ratio)) >> 64) as u64;
            image[i].wrapping_mul(inverse).wrapping_sub(quotient.wrapping_mul(p))
        };
        let weights: Vec<u64> = images.iter().zip(&basis.inverses).map(weight).collect();
        let sum = basis.tree.sum(&weights) % &basis.tree.product;
        if sum > basis.half { -Integer::from(&basis.tree.product - sum) } else { sum.into() }
    })
}

/// What Lagrange's formula x = Σ (r / (M / p) mod p) M / p needs, for M = Π p.
struct Basis {
    tree: Tree,
    half: Natural,
    /// Each prime, the inverse of M / p modulo it, and 2^64 times that inverse over p.
    inverses: Vec<(u64, u64, u64)>,
}

impl Basis {
    /// Small ones are kept, since a batch of small curves needs the same few again and again.
    fn of(primes: &[Prime]) -> Arc<Self> {
        static KEPT: RwLock<BTreeMap<Vec<u64>, Arc<Basis>>> = RwLock::new(BTreeMap::new());
        let build = || {
            let tree = Tree::new(primes);
            let mut inverses = Vec::new();
            tree.invert_cofactors(&Natural::from(1u8), &mut inverses);
            Arc::new(Self { half: &tree.product >> 1u8, tree, inverses })
        };
        if primes.len() > 128 {
            return build();
        }
        // Never waits, since after a fork the thread that holds the lock may be gone.
        let key = Vec::from_iter(primes.iter().map(|prime| prime.p));
        KEPT.try_read().ok().and_then(|kept| kept.get(&key).cloned()).unwrap_or_else(|| {
            let basis = build();
            if let Ok(mut kept) = KEPT.try_write() {
                kept.insert(key, basis.clone());
            }
            basis
        })
    }
}

struct Tree {
    product: Natural,
    node: Node,
}

enum Node {
    /// Each prime with the product of the others, and these products again, limb by limb.
    Leaf(Vec<(u64, Natural)>, Vec<u64>),
    Fork(Box<[Tree; 2]>),
}

impl Tree {
    fn new(primes: &[Prime]) -> Self {
        if primes.len() > 64 {
            let (first, second) = primes.split_at(primes.len() / 2);
            let parts = [Self::new(first), Self::new(second)];
            let product = &parts[0].product * &parts[1].product;
            return Self { product, node: Node::Fork(Box::new(parts)) };
        }
        let product: Natural = primes.iter().map(|prime| Natural::from(prime.p)).product();
        let cofactor = |prime: &Prime| (prime.p, (&product).div_exact(Natural::from(prime.p)));
        let cofactors: Vec<_> = primes.iter().map(cofactor).collect();
        let limbs =
            |k| cofactors.iter().map(move |(_, n)| n.as_limbs_asc().get(k).copied().unwrap_or(0));
        let limbs = (0..=product.as_limbs_asc().len()).flat_map(limbs).collect();
        Self { node: Node::Leaf(cofactors, limbs), product }
    }

    fn residues(&self, n: &Natural) -> Vec<u64> {
        let n = n % &self.product;
        match &self.node {
            Node::Leaf(primes, _) => primes.iter().map(|&(p, _)| remainder(&n, p)).collect(),
            Node::Fork(parts) => parts.iter().flat_map(|part| part.residues(&n)).collect(),
        }
    }

    /// `outside` is the product of the primes in other trees, modulo those of this one.
    fn invert_cofactors(&self, outside: &Natural, inverses: &mut Vec<(u64, u64, u64)>) {
        match &self.node {
            Node::Leaf(primes, _) => inverses.extend(primes.iter().map(|&(p, ref cofactor)| {
                let inverse = remainder(&(outside * cofactor), p).mod_inverse(p);
                let inverse = inverse.expect("distinct primes");
                (p, inverse, ((u128::from(inverse) << 64) / u128::from(p)) as u64)
            })),
            Node::Fork(parts) => {
                for (part, other) in parts.iter().zip(parts.iter().rev()) {
                    part.invert_cofactors(&(outside * &other.product % &part.product), inverses);
                }
            }
        }
    }

    /// Σ weight * product / p.
    fn sum(&self, weights: &[u64]) -> Natural {
        match &self.node {
            Node::Leaf(primes, limbs) => {
                let mut carry = 0u128;
                let limbs = limbs.chunks(primes.len()).map(|row| {
                    let sum = row.iter().zip(weights).map(|(&a, &b)| u128::from(a) * u128::from(b));
                    let sum = carry + sum.sum::<u128>();
                    carry = sum >> 64;
                    sum as u64
                });
                Natural::from_owned_limbs_asc(limbs.collect())
            }
            Node::Fork(parts) => {
                let (first, second) = weights.split_at(weights.len() / 2);
                let (first, second) = (parts[0].sum(first), parts[1].sum(second));
                first.mul_add_mul(&parts[1].product, second, &parts[0].product)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn residues_combine_to_the_numbers_that_they_came_from() {
        let mut random = Random::new(14);
        for bits in [1, 46, 47, 200, 3000, 20_000, 400_001] {
            let numbers = random.poly(if bits < 5000 { 20 } else { 1 }, bits);
            let primes = Prime::range(3, Prime::needed(bits as i64 + 1));
            let residues = Residues::new(numbers.iter(), &primes);
            let image =
                |k: usize| residues.modulo(k).iter().map(|&r| primes[k].canonical(r)).collect();
            let images: Vec<Vec<u64>> = (0..primes.len()).map(image).collect();
            assert_eq!(combine(&primes, &images), numbers.to_vec());
        }
    }
}

//! From integers to their residues modulo many primes, and back, along a product tree.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex};

use malachite::base::num::arithmetic::traits::{
    DivExact, ModInverse, ModMulPrecomputed, MulAddMul,
};
use malachite::{Integer, Natural};

use super::bits;
use super::prime::Prime;
use crate::watch;

/// Residues of a list of integers, for one prime after another.
pub struct Residues<'a> {
    numbers: Vec<&'a Integer>,
    /// For long numbers, the tree gives the residues for all primes at once.
    table: Vec<Option<Vec<u64>>>,
    primes: &'a [Prime],
}

impl<'a> Residues<'a> {
    pub fn new(numbers: impl IntoIterator<Item = &'a Integer>, primes: &'a [Prime]) -> Self {
        let numbers: Vec<&Integer> = numbers.into_iter().collect();
        let long = |n: &Integer| bits(n) > 16_384 && primes.len() > 256;
        let mut table = Vec::new();
        if numbers.iter().any(|n| long(n)) {
            let tree = Tree::new(primes);
            table = watch::map(&numbers, usize::MAX, |n| {
                long(n).then(|| tree.residues(n.unsigned_abs_ref()))
            });
        }
        Self { numbers, table, primes }
    }

    /// Modulo the prime at this position; each is below p in size.
    pub fn modulo(&self, position: usize) -> Vec<f64> {
        let p = self.primes[position].p;
        let residue = |(k, n): (usize, &&Integer)| {
            let size = match self.table.get(k) {
                Some(Some(residues)) => residues[position],
                _ => remainder(n.unsigned_abs_ref(), p),
            };
            if **n < 0 { -(size as f64) } else { size as f64 }
        };
        self.numbers.iter().enumerate().map(residue).collect()
    }
}

fn remainder(n: &Natural, p: u64) -> u64 {
    match n.as_limbs_asc() {
        [] => 0,
        &[word] if word < p => word,
        _ => u64::try_from(&(n % Natural::from(p))).expect("below p"),
    }
}

/// The integers of least size with the given residues: `images[k][i]` is number i modulo prime k.
pub fn combine(primes: &[Prime], images: &[Vec<u64>]) -> Vec<Integer> {
    let basis = Basis::of(primes);
    let count = images[0].len();
    watch::map(0..count, count * primes.len() * (primes.len() + 20), |i| {
        if images.iter().all(|image| image[i] == 0) {
            return Integer::from(0);
        }
        let mut weights = images
            .iter()
            .zip(&basis.inverses)
            .map(|(image, &(p, inverse, data))| image[i].mod_mul_precomputed(inverse, p, &data));
        let sum = basis.tree.sum(&mut weights) % &basis.tree.product;
        if sum > basis.half { -Integer::from(&basis.tree.product - sum) } else { sum.into() }
    })
}

/// What Lagrange's formula x = Σ (r / (M / p) mod p) M / p needs, for M = Π p.
struct Basis {
    tree: Tree,
    half: Natural,
    /// Each prime, the inverse of M / p modulo it, and its data for multiplication.
    inverses: Vec<(u64, u64, u64)>,
}

impl Basis {
    /// Small ones are kept, since a batch of small curves needs the same few again and again.
    fn of(primes: &[Prime]) -> Arc<Self> {
        static KEPT: LazyLock<Mutex<HashMap<Vec<u64>, Arc<Basis>>>> = LazyLock::new(Mutex::default);
        let build = || {
            let tree = Tree::new(primes);
            let mut inverses = Vec::new();
            tree.invert_cofactors(&Natural::from(1u8), &mut inverses);
            Arc::new(Self { half: &tree.product >> 1u8, tree, inverses })
        };
        if primes.len() > 128 {
            return build();
        }
        let key = primes.iter().map(|prime| prime.p).collect();
        KEPT.lock().expect("no panic holds it").entry(key).or_insert_with(build).clone()
    }
}

struct Tree {
    product: Natural,
    node: Node,
}

enum Node {
    /// Each prime with the product of the others.
    Leaf(Vec<(u64, Natural)>),
    Fork(Box<[Tree; 2]>),
}

impl Tree {
    fn new(primes: &[Prime]) -> Self {
        if primes.len() > 32 {
            let (first, second) = primes.split_at(primes.len() / 2);
            let parts = [Self::new(first), Self::new(second)];
            let product = &parts[0].product * &parts[1].product;
            return Self { product, node: Node::Fork(Box::new(parts)) };
        }
        let product: Natural = primes.iter().map(|prime| Natural::from(prime.p)).product();
        let cofactor = |prime: &Prime| (prime.p, (&product).div_exact(Natural::from(prime.p)));
        Self { node: Node::Leaf(primes.iter().map(cofactor).collect()), product }
    }

    fn residues(&self, n: &Natural) -> Vec<u64> {
        let n = n % &self.product;
        match &self.node {
            Node::Leaf(primes) => primes.iter().map(|&(p, _)| remainder(&n, p)).collect(),
            Node::Fork(parts) => parts.iter().flat_map(|part| part.residues(&n)).collect(),
        }
    }

    /// `outside` is the product of the primes in other trees, modulo those of this one.
    fn invert_cofactors(&self, outside: &Natural, inverses: &mut Vec<(u64, u64, u64)>) {
        match &self.node {
            Node::Leaf(primes) => inverses.extend(primes.iter().map(|&(p, ref cofactor)| {
                let inverse = remainder(&(outside * cofactor), p).mod_inverse(p);
                (p, inverse.expect("distinct primes"), u64::precompute_mod_mul_data(&p))
            })),
            Node::Fork(parts) => {
                for (part, other) in parts.iter().zip(parts.iter().rev()) {
                    part.invert_cofactors(&(outside * &other.product % &part.product), inverses);
                }
            }
        }
    }

    /// Σ weight * product / p.
    fn sum(&self, weights: &mut impl Iterator<Item = u64>) -> Natural {
        match &self.node {
            Node::Leaf(primes) => {
                let weights: Vec<u64> = weights.take(primes.len()).collect();
                let mut carry = 0u128;
                let limbs = (0..=self.product.as_limbs_asc().len()).map(|k| {
                    for ((_, cofactor), &weight) in primes.iter().zip(&weights) {
                        let limb = cofactor.as_limbs_asc().get(k).copied().unwrap_or(0);
                        carry += u128::from(limb) * u128::from(weight);
                    }
                    let limb = carry as u64;
                    carry >>= 64;
                    limb
                });
                Natural::from_owned_limbs_asc(limbs.collect())
            }
            Node::Fork(parts) => {
                let (first, second) = (parts[0].sum(weights), parts[1].sum(weights));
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
        for bits in [1, 46, 47, 200, 3000, 20_000] {
            let numbers = random.poly(5, bits);
            let primes = Prime::range(3, Prime::needed(bits as i64 + 1));
            let residues = Residues::new(numbers.iter(), &primes);
            let image =
                |k: usize| residues.modulo(k).iter().map(|&r| primes[k].canonical(r)).collect();
            let images: Vec<Vec<u64>> = (0..primes.len()).map(image).collect();
            assert_eq!(combine(&primes, &images), numbers.to_vec());
        }
    }
}

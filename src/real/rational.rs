//! Recognises the real algebraic numbers that are rational.

use std::sync::Arc;

use malachite::base::num::arithmetic::traits::{Floor, Mod};
use malachite::{Integer, Rational};

use super::{Memo, Root, Shared};
use crate::algebra::{Poly, bits};

#[derive(Default)]
pub struct RationalRoots(Memo<Shared, bool>);

impl RationalRoots {
    /// If the root is rational, its polynomial becomes the linear one.
    pub fn recognise(&self, root: &mut Root) {
        let p = root.polynomial().clone();
        if p.degree() == 1
            || !self.0.get_or(Shared(p.clone()), || has_roots_modulo_small_primes(&p))
        {
            return;
        }
        // A rational root is a multiple of 1 / lc(p). With bits to spare, an irrational one hardly
        // ever has such a multiple in its interval.
        let mut fine = root.clone();
        fine.refine_to(-bits(p.leading()) - 16);
        let leading = Rational::from(p.leading());
        let candidate = Rational::from((fine.hi().rational() * &leading).floor()) / leading;
        if candidate > fine.lo().rational() && p.sign_at(&candidate) == 0 {
            root.restrict(&Arc::new(Poly::with_root(&candidate)));
        }
    }
}

/// False proves that there is no rational root.
fn has_roots_modulo_small_primes(p: &Poly) -> bool {
    const PRIMES: [u64; 12] = [29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73];
    PRIMES.into_iter().all(|prime| {
        let residue = |c: &Integer| u64::try_from(&c.mod_op(Integer::from(prime))).expect("small");
        let residues: Vec<u64> = p.iter().rev().map(residue).collect();
        let value = |x: u64| residues.iter().fold(0, |value, c| (value * x + c) % prime);
        residues[0] == 0 || (0..prime).any(|x| value(x) == 0)
    })
}

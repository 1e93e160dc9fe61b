//! Hensel's lemma: factors modulo a prime become factors modulo a power of it.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{BalancedMod, Pow, SubMulAssign};

use crate::algebra::Poly;
use crate::algebra::modular::{Modulus, Quotient};
use crate::algebra::residue_poly::ResiduePoly;
use crate::watch;

/// Monic factors modulo q, a power of a prime, with coefficients of least size.
pub struct Lifted {
    pub power: u64,
    pub q: Integer,
    pub factors: Vec<Poly>,
}

pub fn balanced(p: &[Integer], q: &Integer) -> Poly {
    p.iter().map(|c| c.balanced_mod(q)).collect()
}

/// The quotient and the remainder modulo q.
pub fn divide(a: &Poly, monic: &Poly, q: &Integer) -> (Poly, Poly) {
    let (d, mut rest) = (monic.degree(), a.to_vec());
    for top in (d..rest.len()).rev() {
        let (lower, upper) = rest.split_at_mut(top);
        upper[0] = (&upper[0]).balanced_mod(q);
        for (r, c) in lower[top - d..].iter_mut().zip(monic.iter()) {
            r.sub_mul_assign(&upper[0], c);
        }
    }
    let quotient = rest.split_off(d.min(rest.len()));
    (Poly::new(quotient), balanced(&rest, q))
}

impl Lifted {
    /// To a q of at least this many bits. The factors are coprime, and f keeps its degree modulo p.
    pub fn new(f: &Poly, modulus: Modulus, factors: &[ResiduePoly], bits: i64) -> Self {
        let p = Integer::from(modulus.0.p);
        let power = (8 * bits as u64).div_ceil(crate::algebra::bits(&(&p).pow(8)) as u64 - 1);
        let powers = std::iter::successors(Some(power), |&k| (k > 1).then(|| k.div_ceil(2)));
        let mut stages: Vec<(Integer, Poly)> = Vec::new();
        for q in powers.map(|k| (&p).pow(k)) {
            let reduced = balanced(stages.last().map_or(f, |(_, f)| f), &q);
            stages.push((q, reduced));
        }
        let whole = modulus.residues(f);
        let lift = |factor: &ResiduePoly| {
            let ring = Quotient { modulus, monic: factor.clone() };
            let cofactor = ring.element(&modulus.divide(whole.clone(), factor).0);
            let inverse = ring.inverse(cofactor).expect("coprime factors");
            newton(modulus.lift(factor), modulus.lift(&inverse), &stages)
        };
        let factors = watch::map(factors, f.len() * f.len() * bits as usize, lift);
        Self { power, q: stages.swap_remove(0).0, factors }
    }
}

/// Each factor is lifted alone, together with the inverse of its cofactor modulo itself.
fn newton(mut factor: Poly, mut inverse: Poly, stages: &[(Integer, Poly)]) -> Poly {
    for pair in stages.windows(2).rev() {
        watch::poll();
        let [(q, f), (known, _)] = pair else { unreachable!() };
        let (cofactor, error) = divide(f, &factor, q);
        let product = |a: &Poly, b: &Poly, q: &Integer| divide(&(a * b), &factor, q).1;
        let cofactor = divide(&balanced(&cofactor, known), &factor, known).1;
        let correction = &Poly::small(&[2]) - &product(&inverse, &cofactor, known);
        inverse = product(&inverse, &correction, known);
        factor = balanced(&(&factor + &product(&error, &inverse, q)), q);
    }
    factor
}

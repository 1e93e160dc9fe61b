//! Arithmetic modulo the primes `k * 2^32 + 1` between 2^59 and 2^60, in Montgomery's form.

use std::sync::{Mutex, PoisonError};

use num_bigint::{BigInt, Sign};

use crate::rejection::Result;
use crate::work::Stop;

/// Each prime exceeds 2 to this power.
pub const PRIME_BITS: usize = 59;
/// This many products and one more can be added before they are reduced.
const BLOCK: usize = 15;

/// The residue of `a` is kept as `a * 2^64 mod p`, from 0 to `p - 1`.
#[derive(Clone, Copy)]
pub struct Field {
    pub p: u64,
    pub one: u64,
    /// The residue of 2^64.
    word: u64,
}

pub fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

impl Field {
    fn new(p: u64) -> Self {
        let one = p.wrapping_neg() % p;
        let word = (wide(one, one) % u128::from(p)) as u64;
        Self { p, one, word }
    }

    /// Divides by 2^64 a number below `p * 2^64`, such as a sum of 16 products.
    pub fn reduce(self, sum: u128) -> u64 {
        // As p - 1 is a multiple of 2^32, the inverse of p modulo 2^64 is 2 - p.
        let multiple = (sum as u64).wrapping_mul(2u64.wrapping_sub(self.p));
        self.sub((sum >> 64) as u64, (wide(multiple, self.p) >> 64) as u64)
    }

    pub fn sub(self, a: u64, b: u64) -> u64 {
        let difference = a.wrapping_sub(b);
        difference.min(difference.wrapping_add(self.p))
    }

    pub fn mul(self, a: u64, b: u64) -> u64 {
        self.reduce(wide(a, b))
    }

    pub fn pow(self, base: u64, exponent: usize) -> u64 {
        let Some(top) = exponent.checked_ilog2() else {
            return self.one;
        };
        (0..top).rev().fold(base, |power, bit| match exponent >> bit & 1 {
            0 => self.mul(power, power),
            _ => self.mul(self.mul(power, power), base),
        })
    }

    pub fn residue(self, number: &BigInt) -> u64 {
        let append = |high, low| self.sub(self.mul(high, self.word), self.mul(low, self.word));
        let negated = number.iter_u64_digits().rev().fold(0, append);
        match number.sign() {
            Sign::Minus => negated,
            _ => self.sub(0, negated),
        }
    }

    pub fn powers(self, x: u64) -> [u64; BLOCK + 1] {
        let mut powers = [x; BLOCK + 1];
        powers[0] = self.one;
        for i in 2..=BLOCK {
            powers[i] = self.mul(powers[i / 2], powers[i - i / 2]);
        }
        powers
    }

    /// Horner's scheme on blocks, within which the products are independent.
    pub fn evaluate(self, p: &[u64], powers: &[u64; BLOCK + 1]) -> u64 {
        p.chunks(BLOCK).rev().fold(0, |high, block| {
            let terms = block.iter().zip(powers).map(|(&c, &power)| wide(c, power));
            self.reduce(terms.sum::<u128>() + wide(high, powers[BLOCK]))
        })
    }

    /// By Proth's theorem the modulus is prime if 3^((p-1)/2) = -1.
    fn is_proved_prime(self) -> bool {
        let three = self.mul(3, self.word);
        let root = (0..31).fold(three, |power, _| self.mul(power, power));
        self.pow(root, (self.p >> 32) as usize) == self.sub(0, self.one)
    }
}

/// The first `count` primes, descending. Over three million of them are above 2^59.
pub fn primes(count: usize, stop: Stop) -> Result<Vec<Field>> {
    static FOUND: Mutex<Vec<Field>> = Mutex::new(Vec::new());
    let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
    while found.len() < count {
        stop.poll()?;
        let last = found.last().map_or(1 << 28, |field| field.p >> 32);
        let candidates = (1 << 27..last).rev().map(|k| k << 32 | 1);
        let likely =
            |p: &u64| p % 3 == 2 && [5, 7, 11, 13, 17].iter().all(|&d| !p.is_multiple_of(d));
        let mut fields = candidates.filter(likely).map(Field::new);
        let next = fields.find(|field| field.is_proved_prime());
        found.push(next.expect("the limit on bits leaves enough primes"));
    }
    Ok(found[..count].to_vec())
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;
    use crate::testing::Random;

    #[test]
    fn primes_are_distinct_and_pass_fermats_test() {
        let fields = primes(200, Stop::NEVER).unwrap();
        assert!(fields.is_sorted_by(|a, b| a.p > b.p));
        for Field { p, .. } in fields {
            assert_eq!(p.ilog2() as usize, PRIME_BITS);
            assert_eq!(BigInt::from(2).modpow(&(p - 1).into(), &p.into()), 1.into());
        }
    }

    #[test]
    fn evaluation_agrees_with_integers() {
        let mut random = Random(4);
        for (length, field) in primes(50, Stop::NEVER).unwrap().into_iter().enumerate() {
            let x = random.integer(130);
            let p: Vec<_> = (0..length).map(|_| random.integer(200)).collect();
            let exact = p.iter().rev().fold(BigInt::ZERO, |high, c| high * &x + c);
            let residues: Vec<_> = p.iter().map(|c| field.residue(c)).collect();
            let value = field.evaluate(&residues, &field.powers(field.residue(&x)));
            assert_eq!(exact.mod_floor(&field.p.into()), field.mul(value, 1).into());
        }
    }
}

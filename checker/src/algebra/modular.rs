//! Arithmetic modulo the primes `k * 2^32 + 1` between 2^59 and 2^60, in Montgomery's form.

use std::sync::RwLock;

use num_bigint::{BigInt, Sign};

use super::poly::bits;
use crate::rejection::Result;
use crate::work::{Work, share};

/// Each prime exceeds 2 to this power.
pub const PRIME_BITS: usize = 59;
/// The length of a block in Horner's scheme. It is even, and at most 30 so that sums can be reduced.
const BLOCK: usize = 24;
/// Up to this many bits, long division gains nothing over `Field::residue`.
const SHORT: usize = 1 << 16;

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

    /// Here `b` may also be p.
    pub fn sub(self, a: u64, b: u64) -> u64 {
        let difference = a.wrapping_sub(b);
        difference.min(difference.wrapping_add(self.p))
    }

    pub fn add(self, a: u64, b: u64) -> u64 {
        self.sub(a, self.p - b)
    }

    pub fn mul(self, a: u64, b: u64) -> u64 {
        self.reduce(wide(a, b))
    }

    #[inline]
    pub fn pow(self, base: u64, exponent: usize) -> u64 {
        let Some(top) = exponent.checked_ilog2() else {
            return self.one;
        };
        (0..top).rev().fold(base, |power, bit| match exponent >> bit & 1 {
            0 => self.mul(power, power),
            _ => self.mul(self.mul(power, power), base),
        })
    }

    /// `radix` has the residues of 2^64, 2^128, ..., at least one for each word of the number.
    fn residue(self, number: &BigInt, radix: &[u64]) -> u64 {
        let (mut low, mut high) = (0, 0);
        for (word, &power) in number.iter_u64_digits().zip(radix) {
            let term = wide(word, power);
            low += u128::from(term as u64);
            high += term >> 64;
        }
        let magnitude = self.add(self.reduce(low), self.mul(self.reduce(high), self.word));
        if number.sign() == Sign::Minus { self.sub(0, magnitude) } else { magnitude }
    }

    fn residues(self, numbers: &[&BigInt]) -> Vec<u64> {
        let mut radix = vec![self.word];
        for i in 0..bits(numbers.iter().copied()) / 64 {
            radix.push(self.mul(radix[i], self.word));
        }
        numbers.iter().map(|c| self.residue(c, &radix)).collect()
    }

    /// The residue of 3. It is no square, so its order is a multiple of 2^32.
    pub fn three(self) -> u64 {
        self.mul(3, self.word)
    }

    pub fn powers(self, x: u64) -> [u64; BLOCK + 1] {
        let mut powers = [x; BLOCK + 1];
        powers[0] = self.one;
        for i in 2..=BLOCK {
            powers[i] = self.mul(powers[i / 2], powers[i - i / 2]);
        }
        powers
    }

    /// The values at x and at -x, by Horner's scheme on blocks of the even and the odd terms.
    #[inline]
    pub fn evaluate(self, p: &[u64], powers: &[u64; BLOCK + 1]) -> [u64; 2] {
        let mut higher = [0, 0];
        for block in p.chunks(BLOCK).rev() {
            let [mut even, mut odd] =
                [wide(higher[0], powers[BLOCK]), wide(higher[1], powers[BLOCK])];
            let (pairs, last) = block.as_chunks::<2>();
            for (c, power) in pairs.iter().zip(powers.as_chunks::<2>().0) {
                even += wide(c[0], power[0]);
                odd += wide(c[1], power[1]);
            }
            if let [c] = last {
                even += wide(*c, powers[block.len() - 1]);
            }
            higher = [self.reduce(even), self.reduce(odd)];
        }
        let [even, odd] = higher;
        [self.add(even, odd), self.sub(even, odd)]
    }

    /// By Proth's theorem the modulus is prime if 3^((p-1)/2) = -1.
    fn is_proved_prime(self) -> bool {
        let root = (0..31).fold(self.three(), |power, _| self.mul(power, power));
        self.pow(root, (self.p >> 32) as usize) == self.sub(0, self.one)
    }
}

/// The first `count` primes, descending. Over three million of them are above 2^59.
pub fn primes(count: usize, work: Work) -> Result<Vec<Field>> {
    // Never waited for, since after a fork the thread that holds it may be gone.
    static KNOWN: RwLock<Vec<Field>> = RwLock::new(Vec::new());
    let start = |known: &[Field]| known[..count.min(known.len())].to_vec();
    let mut found = KNOWN.try_read().map_or(Vec::new(), |known| start(&known));
    if found.len() == count {
        return Ok(found);
    }
    while found.len() < count {
        work.spend(1)?;
        let last = found.last().map_or(1 << 28, |field| field.p >> 32);
        let candidates = (1 << 27..last).rev().map(|k| k << 32 | 1);
        let likely =
            |p: &u64| p % 3 == 2 && [5, 7, 11, 13, 17].iter().all(|&d| !p.is_multiple_of(d));
        let mut fields = candidates.filter(likely).map(Field::new);
        let next = fields.find(|field| field.is_proved_prime());
        found.push(next.expect("the limit on bits leaves enough primes"));
    }
    if let Some(mut known) = KNOWN.try_write().ok().filter(|known| known.len() < count) {
        known.clone_from(&found);
    }
    Ok(found)
}

/// Checks the residues of the numbers in each field. Long ones go down a remainder
/// tree, which halves the primes at each level.
pub fn modulo_each(
    numbers: &[&BigInt],
    fields: &[Field],
    large: bool,
    work: Work,
    check: &(impl Fn(Field, &[u64]) -> Result<()> + Sync),
) -> Result<()> {
    if bits(numbers.iter().copied()).min(fields.len() * PRIME_BITS) <= SHORT {
        return share(large, fields, |_, &field| check(field, &field.residues(numbers))).map(drop);
    }
    let halves: [_; 2] = fields.split_at(fields.len() / 2).into();
    let descend = |_, half: &&[Field]| {
        let modulus = product(half);
        let reduce = |c| {
            work.pay(2, bits([&modulus]).min(bits([c])) / 2, bits([c]) / 2).map(|()| c % &modulus)
        };
        let reduced = numbers.iter().copied().map(reduce).collect::<Result<Vec<BigInt>>>()?;
        modulo_each(&Vec::from_iter(&reduced), half, large, work, check)
    };
    share(large, &halves, descend).map(drop)
}

pub fn product(fields: &[Field]) -> BigInt {
    if fields.len() <= 16 {
        return fields.iter().map(|field| field.p).product();
    }
    let (first, second) = fields.split_at(fields.len() / 2);
    product(first) * product(second)
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use std::sync::Mutex;

    use super::*;
    use crate::testing::Random;

    #[test]
    fn primes_are_distinct_and_pass_fermats_test() {
        let fields = primes(200, Work::unbounded()).unwrap();
        assert!(fields.is_sorted_by(|a, b| a.p > b.p));
        for Field { p, .. } in fields {
            assert_eq!(p.ilog2() as usize, PRIME_BITS);
            assert_eq!(BigInt::from(2).modpow(&(p - 1).into(), &p.into()), 1.into());
        }
    }

    #[test]
    fn evaluation_agrees_with_integers() {
        let mut random = Random(4);
        for (length, field) in primes(80, Work::unbounded()).unwrap().into_iter().enumerate() {
            let x = random.integer(130);
            let p: Vec<_> = (0..length).map(|_| random.integer(200)).collect();
            let residues = field.residues(&Vec::from_iter([&x].into_iter().chain(&p)));
            let values = field.evaluate(&residues[1..], &field.powers(residues[0]));
            for (x, value) in [x.clone(), -x].into_iter().zip(values) {
                let exact = p.iter().rev().fold(BigInt::ZERO, |high, c| high * &x + c);
                assert_eq!(exact.mod_floor(&field.p.into()), field.mul(value, 1).into());
            }
        }
    }

    #[test]
    fn the_remainder_tree_gives_each_prime_the_true_residues() {
        let mut random = Random(13);
        let mut p = [0, 64, SHORT, 3 * SHORT].map(|bits| random.integer(bits)).to_vec();
        p.push((BigInt::from(1) << 640) - 1);
        let (fields, seen) = (primes(2500, Work::unbounded()).unwrap(), Mutex::new(Vec::new()));
        let check = |field: Field, residues: &[u64]| {
            for (c, &residue) in p.iter().zip(residues) {
                assert_eq!(c.mod_floor(&field.p.into()), field.mul(residue, 1).into());
            }
            seen.lock().unwrap().push(field.p);
            Ok(())
        };
        let cost =
            Work::cost(|work| modulo_each(&Vec::from_iter(&p), &fields, false, work, &check));
        assert_eq!(cost, Ok([2_737_864, 0]));
        assert!(fields.iter().map(|field| field.p).eq(seen.into_inner().unwrap()));
    }
}

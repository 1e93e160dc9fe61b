//! Polynomials modulo a small prime, and Berlekamp's count of their factors.

use num_bigint::BigInt;
use num_integer::Integer;

use crate::algebra::poly::degree;
use crate::rejection::{Result, Rule};
use crate::work::Work;

/// Coefficients below the prime, from the constant term up, without a final zero.
pub type Residues = Vec<u64>;

/// A prime below 2^24, so that 2^16 products of residues add up within a word.
#[derive(Clone, Copy)]
pub struct Prime(pub u64);

impl Prime {
    pub fn read(stated: u32, rule: Rule) -> Result<Self> {
        let prime = (2..1 << 24).contains(&stated)
            && (2..=stated.isqrt()).all(|divisor| !stated.is_multiple_of(divisor));
        rule.require(prime, "`prime` is not a prime below 2^24")?;
        Ok(Self(stated.into()))
    }

    pub fn reduced(self, coefficients: impl IntoIterator<Item = u64>) -> Residues {
        let mut a: Residues = coefficients.into_iter().map(|c| c % self.0).collect();
        while a.pop_if(|last| *last == 0).is_some() {}
        a
    }

    pub fn residues(self, a: &[BigInt]) -> Residues {
        let residue = |c: &BigInt| c.mod_floor(&self.0.into()).iter_u64_digits().sum();
        self.reduced(a.iter().map(residue))
    }

    pub fn value(self, a: &[BigInt], at: u32) -> u64 {
        self.residues(a).iter().rev().fold(0, |higher, c| (higher * u64::from(at) + c) % self.0)
    }

    /// The polynomial `sum + a * b`.
    pub fn add_product(self, mut sum: Residues, a: &[u64], b: &[u64]) -> Residues {
        sum.resize(sum.len().max(degree(a) + b.len()), 0);
        for (i, factor) in a.iter().enumerate().filter(|(_, c)| **c != 0) {
            sum[i..].iter_mut().zip(b).for_each(|(total, c)| *total += factor * c);
        }
        self.reduced(sum)
    }

    /// The multiple of `a` with the leading coefficient 1, by Fermat's little theorem.
    fn monic(self, a: &[u64]) -> Residues {
        let inverse = self.power(&a[degree(a)..], self.0 - 2, &[0, 1]);
        self.add_product(Vec::new(), &inverse, a)
    }

    /// Subtracts from `a` the multiple of the monic `b` that has the same leading term.
    fn cancel(self, a: &[u64], b: &[u64]) -> Residues {
        let mut quotient = vec![0; a.len() - b.len()];
        quotient.push(self.0 - a[degree(a)]);
        self.add_product(a.to_vec(), &quotient, b)
    }

    /// `a * b` modulo a monic polynomial.
    fn times(self, a: &[u64], b: &[u64], modulus: &[u64]) -> Residues {
        let mut product = self.add_product(Vec::new(), a, b);
        while product.len() >= modulus.len() {
            let factor = self.0 - product.pop().unwrap_or(0) % self.0;
            let start = product.len() - degree(modulus);
            product[start..].iter_mut().zip(modulus).for_each(|(total, c)| *total += factor * c);
        }
        self.reduced(product)
    }

    fn power(self, base: &[u64], exponent: u64, modulus: &[u64]) -> Residues {
        (0..24).rev().fold(vec![1], |power, bit| {
            let square = self.times(&power, &power, modulus);
            if exponent >> bit & 1 == 1 { self.times(&square, base, modulus) } else { square }
        })
    }

    /// The dimension of the kernel of a linear map, from the images of 1, t, t^2, ...
    fn nullity(self, images: Vec<Residues>) -> usize {
        // The pivot of each degree is monic.
        let mut pivots: Vec<Option<Residues>> = vec![None; images.len()];
        for mut image in images {
            while !image.is_empty() {
                let pivot = pivots[degree(&image)].get_or_insert_with(|| self.monic(&image));
                image = self.cancel(&image, pivot);
            }
        }
        pivots.iter().filter(|pivot| pivot.is_none()).count()
    }

    /// F2, step 3. The number of irreducible factors of a polynomial of degree at least 2, if it is
    /// coprime to its derivative, which is when the product with that derivative has no kernel.
    pub fn distinct_factors(self, a: &[u64], work: Work) -> Result<Option<usize>> {
        work.pay(a.len().pow(2) * (a.len() + 48) / 2, 0, 0)?;
        let a = self.monic(a);
        let frobenius = self.power(&[0, 1], self.0, &a);
        let mut multiple = self.reduced((0..).zip(&a).skip(1).map(|(i, c)| i * c));
        let (mut monomial, mut power) = (vec![1], vec![1]);
        let (mut multiples, mut differences) = (Vec::new(), Vec::new());
        for _ in 0..degree(&a) {
            multiples.push(multiple.clone());
            differences.push(self.add_product(power.clone(), &[self.0 - 1], &monomial));
            multiple = self.times(&[0, 1], &multiple, &a);
            power = self.times(&power, &frobenius, &a);
            monomial.insert(0, 0);
        }
        Ok((self.nullity(multiples) == 0).then(|| self.nullity(differences)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gauss's formula counts the irreducible polynomials, and p^n - p^(n-1) the squarefree ones.
    #[test]
    fn all_monic_polynomials_of_a_degree_are_classified() {
        for (p, n, irreducible) in [(2u64, 8, 30), (3, 6, 116), (5, 4, 150), (7, 2, 21)] {
            let count = |number: u64| {
                let digits = (0..n).map(|i| number / p.pow(i) % p).chain([1]);
                let scaled = Prime(p).reduced(digits.map(|c| c * (p - 1)));
                Prime(p).distinct_factors(&scaled, Work::unbounded()).unwrap()
            };
            let counts: Vec<_> = (0..p.pow(n)).filter_map(count).collect();
            assert_eq!(counts.len() as u64, p.pow(n) - p.pow(n - 1));
            assert_eq!(counts.iter().filter(|&&r| r == 1).count(), irreducible);
        }
    }

    #[test]
    fn the_largest_prime_does_not_overflow() {
        let p = Prime::read((1 << 24) - 3, Rule("F2")).unwrap();
        let a = (1..=40).fold(vec![1], |a, root| p.add_product(Vec::new(), &a, &[p.0 - root, 1]));
        assert_eq!(p.distinct_factors(&a, Work::unbounded()), Ok(Some(40)));
    }
}

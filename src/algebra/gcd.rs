//! Greatest common divisors and squarefree decomposition in Z[x], by the multi-modular method.

use malachite::base::num::arithmetic::traits::{DivisibleBy, Pow};
use malachite::{Integer, Natural};

use super::crt::{self, Residues};
use super::lanes::Path;
use super::prime::Prime;
use super::residue_poly::{Factors, Split, Yun};
use super::{Poly, bits};
use crate::watch;

/// p = constant * Π factor^exponent, with primitive factors whose leading coefficients are positive.
#[derive(Debug, PartialEq)]
pub struct Factorization {
    pub constant: Integer,
    pub factors: Vec<(Poly, u32)>,
}

impl Factorization {
    /// The product with a power of another. If the factors of each are coprime, so are the new ones.
    pub fn times(mut self, other: Self, power: u32) -> Self {
        let mut further = Vec::new();
        for (mut q, e) in other.factors {
            for (p, known) in &mut self.factors {
                let common = gcd(p, &q);
                if common.degree() > 0 {
                    [*p, q] =
                        [&*p, &q].map(|multiple| multiple.quotient(&common).expect("a divisor"));
                    further.push((common, *known + power * e));
                }
            }
            further.push((q, power * e));
        }
        let all = self.factors.into_iter().chain(further);
        let constant = self.constant * other.constant.pow(power.into());
        Self { constant, factors: all.filter(|(p, _)| p.degree() > 0).collect() }
    }
}

/// Squarefree, pairwise coprime factors of a non-zero p. The root 0 gets a factor of its own.
pub fn squarefree_factors(p: &Poly) -> Factorization {
    let zeros = p.iter().take_while(|c| **c == 0).count();
    let rest = Poly::new(p[zeros..].to_vec());
    let mut result = match rest.degree() {
        0 => Factorization { constant: rest.leading().clone(), factors: Vec::new() },
        degree => {
            (degree > 1).then(|| Lift::new(&rest, None).next()).flatten().unwrap_or_else(|| {
                let factor = rest.clone().normalized();
                Factorization {
                    constant: rest.leading() / factor.leading(),
                    factors: vec![(factor, 1)],
                }
            })
        }
    };
    if zeros > 0 {
        result.factors.push((Poly::small(&[0, 1]), zeros as u32));
    }
    result
}

/// p is not zero.
pub fn is_squarefree(p: &Poly) -> bool {
    p.degree() < 2 || Lift::new(p, None).next().is_none()
}

/// The primitive gcd with a positive leading coefficient. a is not zero.
pub fn gcd(a: &Poly, b: &Poly) -> Poly {
    // A divisor of a whose degree is that of a modular gcd is the gcd as soon as it divides b.
    let mut candidates = Lift::new(a, Some(b)).map(|mut split| split.factors.remove(0).0);
    candidates.find(|common| b.quotient(common).is_some()).unwrap_or_else(|| Poly::small(&[1]))
}

/// Yields factorizations of p over Z that reduce to its modular ones: the squarefree decomposition,
/// or the split by `other`. It ends when a prime shows the gcd behind them to be trivial.
struct Lift<'a> {
    p: &'a Poly,
    other: Option<&'a Poly>,
    tried: usize,
    /// The least degree of a modular gcd so far. Only an unlucky prime gives more than the true one.
    least: usize,
    primes: Vec<Prime>,
    images: Vec<Factors>,
}

impl<'a> Lift<'a> {
    fn new(p: &'a Poly, other: Option<&'a Poly>) -> Self {
        Self { p, other, tried: 0, least: usize::MAX, primes: Vec::new(), images: Vec::new() }
    }

    fn take_primes(&mut self, count: usize) {
        let batch = Prime::range(self.tried, count);
        self.tried += count;
        let p = self.p;
        let own = Residues::new(p.iter(), &batch);
        let other = self.other.map(|other| Residues::new(other.iter(), &batch));
        let found = watch::map(0..count, count * p.len() * (p.len() + 100), |k| {
            let own = Some(own.modulo(k)).filter(|own| own[p.degree()] != 0.0)?;
            Some(match &other {
                Some(other) => Path::chosen().run(batch[k], Split(own, other.modulo(k))),
                None => Path::chosen().run(batch[k], Yun(own)),
            })
        });
        let shape = |image: &Factors| image.iter().map(|(f, e)| (f.len(), *e)).collect::<Vec<_>>();
        for (&prime, found) in batch.iter().zip(found) {
            let Some((degree, image)) = found else { continue };
            if degree < self.least {
                (self.least, self.primes, self.images) = (degree, Vec::new(), Vec::new());
            }
            let alike = self.images.first().is_none_or(|first| shape(first) == shape(&image));
            if degree == self.least && alike {
                self.primes.push(prime);
                self.images.push(image);
            }
        }
    }

    /// The identity holds modulo each prime by construction, so it holds over Z if both sides
    /// are small beside their product.
    fn reconstruct(&self) -> Option<Factorization> {
        let flat = |(prime, image): (&Prime, &Factors)| {
            image.iter().flat_map(|(factor, _)| factor).map(|&c| prime.canonical(c)).collect()
        };
        let images: Vec<Vec<u64>> = self.primes.iter().zip(&self.images).map(flat).collect();
        let mut coefficients = crt::combine(&self.primes, &images).into_iter();
        let (mut factors, mut tops, mut norm) = (Vec::new(), Integer::from(1), Natural::from(1u8));
        for (image, exponent) in &self.images[0] {
            let factor = coefficients.by_ref().take(image.len()).collect::<Poly>().normalized();
            tops *= factor.leading().pow(u64::from(*exponent));
            norm *= factor.norm().pow(u64::from(*exponent));
            factors.push((factor, *exponent));
        }
        let constant = self.p.leading().divisible_by(&tops).then(|| self.p.leading() / tops)?;
        let size = bits(&(&constant * Integer::from(norm))).max(self.p.height()) + 1;
        (Prime::needed(size) <= self.primes.len()).then_some(Factorization { constant, factors })
    }
}

impl Iterator for Lift<'_> {
    type Item = Factorization;

    fn next(&mut self) -> Option<Factorization> {
        let enough = Prime::needed(self.p.height() + self.p.len() as i64 / 4 + 16);
        loop {
            let have = self.primes.len();
            self.take_primes(if have == 0 {
                1
            } else {
                enough.saturating_sub(have).max(have / 4 + 1)
            });
            if self.least == 0 {
                return None;
            }
            if self.primes.len() >= enough
                && let Some(factorization) = self.reconstruct()
            {
                return Some(factorization);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    fn euclid(a: &Poly, b: &Poly) -> Poly {
        if b.is_empty() {
            return a.clone().normalized();
        }
        euclid(b, &a.pseudo_remainder(a.degree(), b).primitive())
    }

    #[test]
    fn the_gcd_is_that_of_euclid() {
        let mut random = Random::new(6);
        for round in 0..60 {
            let bits = [3, 40, 300][round % 3];
            let common = random.poly(round % 5, bits);
            let a = &random.poly(round % 4, bits) * &common;
            let b = &random.poly(round % 17, bits) * &common;
            assert_eq!(gcd(&a, &b), euclid(&a, &b));
            assert_eq!(gcd(&a, &Poly::default()), a.normalized());
        }
    }

    #[test]
    fn squarefree_factors_multiply_back_and_are_coprime() {
        let mut random = Random::new(7);
        for round in 0..60 {
            let mut p = Poly::small(&[0, 6]).pow(round % 3);
            for exponent in [1, 2, 2 + round % 4] {
                let degree = random.between(0, 4) as usize;
                p = &p * &random.poly(degree, [2, 90][round % 2]).pow(exponent);
            }
            let Factorization { constant, factors } = squarefree_factors(&p);
            let (mut whole, mut part) = (Poly::constant(constant), Poly::small(&[1]));
            for (factor, exponent) in &factors {
                (whole, part) = (&whole * &factor.pow(*exponent as usize), &part * factor);
            }
            assert_eq!(whole, p);
            assert_eq!(euclid(&part, &part.derivative()).degree(), 0);
            assert_eq!(is_squarefree(&p), part.degree() == p.degree());
        }
    }

    #[test]
    fn roots_that_meet_modulo_the_first_primes_stay_apart() {
        let gap: Integer = Prime::range(0, 3).iter().map(|prime| Integer::from(prime.p)).product();
        let (a, b) = (Poly::small(&[1, 1]), Poly::new(vec![gap + Integer::from(1), 1.into()]));
        assert_eq!(gcd(&a, &b), Poly::small(&[1]));
        assert!(is_squarefree(&(&a * &b)));
        assert_eq!(squarefree_factors(&(&a.pow(2) * &b)).factors, [(b, 1), (a, 2)]);
    }
}

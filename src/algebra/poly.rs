//! Polynomials in one variable over the integers.

use std::ops::{Add, Deref, Mul, Neg, Sub};

use malachite::base::num::arithmetic::traits::{
    AddMulAssign, DivExact, DivMod, DivisibleBy, Gcd, Pow, SubMulAssign,
};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::base::polynomial::Polynomial as _;
use malachite::integer_polynomial::IntegerPolynomial;
use malachite::{Integer, Natural, Rational};

use super::{Sign, bits, sign};
use crate::watch;

/// A product of numbers with more bits takes long beside a look at the watch.
const LONG: i64 = 1 << 14;

/// Dereferences to the coefficients, from the constant term up, without a final zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Poly(IntegerPolynomial);

impl Deref for Poly {
    type Target = [Integer];

    fn deref(&self) -> &[Integer] {
        self.0.coefficients_asc()
    }
}

impl FromIterator<Integer> for Poly {
    fn from_iter<I: IntoIterator<Item = Integer>>(coefficients: I) -> Self {
        Self::new(coefficients.into_iter().collect())
    }
}

impl Poly {
    pub fn new(coefficients: Vec<Integer>) -> Self {
        Self(IntegerPolynomial::from_coefficients_asc(coefficients))
    }

    pub fn small(coefficients: &[i64]) -> Self {
        coefficients.iter().map(|&c| Integer::from(c)).collect()
    }

    pub fn constant(c: Integer) -> Self {
        Self::new(vec![c])
    }

    /// The primitive polynomial of degree 1 that vanishes at `root`.
    pub fn with_root(root: &Rational) -> Self {
        let numerator = Integer::from_sign_and_abs_ref(*root < 0, root.numerator_ref());
        Self::new(vec![numerator, root.denominator_ref().into()])
    }

    /// 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.len().saturating_sub(1)
    }

    pub fn leading(&self) -> &Integer {
        self.0.leading_coefficient()
    }

    pub fn coefficient(&self, power: usize) -> &Integer {
        self.0.coefficient(power as u64)
    }

    /// The length in bits of the largest coefficient.
    pub fn height(&self) -> i64 {
        self.iter().map(bits).max().unwrap_or(0)
    }

    /// The sum of the absolute values of the coefficients.
    pub fn norm(&self) -> Natural {
        self.iter().map(Integer::unsigned_abs_ref).sum()
    }

    /// x^shift times this polynomial at x^period, which has no negative powers.
    pub fn inflated(&self, period: usize, shift: i64) -> Self {
        let mut spread = Vec::new();
        for (k, c) in self.iter().enumerate().filter(|(_, c)| **c != 0) {
            spread.resize(((k * period) as i64 + shift) as usize, Integer::ZERO);
            spread.push(c.clone());
        }
        Self::new(spread)
    }

    pub fn derivative(&self) -> Self {
        self.iter().enumerate().skip(1).map(|(i, c)| c * Integer::from(i)).collect()
    }

    pub fn scaled(&self, factor: &Integer) -> Self {
        self.iter().map(|c| c * factor).collect()
    }

    /// `divisor` divides every coefficient.
    pub fn unscaled(&self, divisor: &Integer) -> Self {
        self.iter().map(|c| c.div_exact(divisor)).collect()
    }

    pub fn pow(&self, exponent: usize) -> Self {
        require_product(self.len() * exponent, self.height() * exponent as i64);
        Self((&self.0).pow(exponent as u64))
    }

    /// Divided by its content; the signs stay.
    pub fn primitive(self) -> Self {
        // A few coefficients nearly always have the gcd of all, and dividing shows it.
        let few = self.iter().take(2).chain(self.iter().rev().take(2));
        let mut divisor = content(few);
        while divisor > 1 {
            let divide =
                |c| Some(DivMod::div_mod(c, &divisor)).filter(|(_, rest)| *rest == 0).ok_or(c);
            match self.iter().map(|c: &Integer| divide(c).map(|(quotient, _)| quotient)).collect() {
                Ok(primitive) => return primitive,
                Err(other) => divisor = content([&divisor, other].into_iter()),
            }
        }
        self
    }

    /// Primitive, with a positive leading coefficient.
    pub fn normalized(self) -> Self {
        if *self.leading() < 0 { -self.primitive() } else { self.primitive() }
    }

    /// The homogeneous form of the given degree at (x, z).
    pub fn form_at(&self, degree: usize, x: &Integer, z: &Integer) -> Integer {
        let (mut value, mut power, mut last) = (Integer::ZERO, Integer::ONE, degree);
        watch::require(degree as u64 * bits(x).max(bits(z)) as u64);
        let raise = |n: &mut Integer, base: &Integer, exponent: usize| match exponent {
            _ if *n == 0 => {}
            0 => {}
            1 => *n *= base,
            _ => *n *= base.pow(exponent as u64),
        };
        // The denominator of a dyadic point needs only shifts.
        let twos = z.trailing_zeros().unwrap_or(0);
        let odd = z >> twos;
        for (i, c) in self.iter().enumerate().take(degree + 1).rev().filter(|(_, c)| **c != 0) {
            if bits(&value) > LONG {
                watch::poll();
            }
            raise(&mut value, x, last - i);
            raise(&mut power, &odd, last - i);
            match twos {
                0 => value.add_mul_assign(c, &power),
                _ => value += (c * &power) << (twos * (degree - i) as u64),
            }
            last = i;
        }
        raise(&mut value, x, last);
        value
    }

    pub fn sign_at(&self, x: &Rational) -> Sign {
        let (numerator, denominator) = fraction(x);
        sign(&self.form_at(self.degree(), &numerator, &denominator))
    }

    /// The quotient, if the non-zero `divisor` divides in Z[x].
    pub fn quotient(&self, divisor: &Self) -> Option<Self> {
        // From about this size on, one long division of integers beats the many short ones.
        let terms = divisor.len().min(self.len().saturating_sub(divisor.degree()));
        if terms < 48 || terms as i64 * divisor.height() < 20_000 {
            return self.quotient_by_terms(divisor);
        }
        let words = (self.height().max(divisor.height()) as usize).div_ceil(64) + 2;
        let (whole, rest) = self.packed(words).div_mod(divisor.packed(words));
        let quotient = (rest == 0).then(|| Self::unpacked(&whole, words))?;
        // If no coefficient of the product can run over into the next, it is this polynomial.
        let fits = quotient.height() + bits(&divisor.norm().into()) < 64 * words as i64 - 1;
        if fits { Some(quotient) } else { self.quotient_by_terms(divisor) }
    }

    /// The value at 2^(64 words), which exceeds each coefficient.
    fn packed(&self, words: usize) -> Integer {
        let mut parts = [0, 1].map(|_| vec![0; self.len() * words]);
        for (i, c) in self.iter().enumerate() {
            let limbs = c.unsigned_abs_ref().as_limbs_asc();
            parts[usize::from(*c < 0)][i * words..][..limbs.len()].copy_from_slice(limbs);
        }
        let [positive, negative] =
            parts.map(|limbs| Integer::from(Natural::from_owned_limbs_asc(limbs)));
        positive - negative
    }

    /// The polynomial with the least coefficients that has this value there.
    fn unpacked(value: &Integer, words: usize) -> Self {
        let (base, mut carry) = (Integer::from(1) << (64 * words), false);
        let digit = |limbs: &[u64]| {
            let digit = Integer::from(Natural::from_limbs_asc(limbs)) + Integer::from(carry);
            carry = bits(&digit) >= 64 * words as i64;
            if carry { digit - &base } else { digit }
        };
        let size: Self = value
            .unsigned_abs_ref()
            .as_limbs_asc()
            .chunks(words)
            .chain([&[][..]])
            .map(digit)
            .collect();
        if *value < 0 { -size } else { size }
    }

    fn quotient_by_terms(&self, divisor: &Self) -> Option<Self> {
        let d = divisor.degree();
        let mut rest = self.to_vec();
        let mut quotient = vec![Integer::ZERO; self.len().saturating_sub(d)];
        for shift in (0..quotient.len()).rev() {
            watch::poll();
            let (q, remainder) = (&rest[shift + d]).div_mod(divisor.leading());
            if remainder != 0 {
                return None;
            }
            for (r, c) in rest[shift..].iter_mut().zip(&divisor[..d]) {
                r.sub_mul_assign(&q, c);
            }
            quotient[shift] = q;
        }
        rest.iter().take(d).all(|r| *r == 0).then(|| Self::new(quotient))
    }

    pub fn remainder(&self, monic: &Self) -> Self {
        self.pseudo_remainder(self.degree(), monic)
    }

    /// The remainder of lc(divisor)^max(0, degree - deg divisor + 1) times this polynomial, whose
    /// degree is at most `degree`.
    pub fn pseudo_remainder(&self, degree: usize, divisor: &Self) -> Self {
        let d = divisor.degree();
        let mut rest = self.to_vec();
        rest.resize(degree + 1, Integer::ZERO);
        while rest.len() > d {
            watch::poll();
            let top = rest.pop().expect("longer than d");
            rest.iter_mut().for_each(|r| *r *= divisor.leading());
            for (r, c) in rest.iter_mut().rev().zip(divisor[..d].iter().rev()) {
                r.sub_mul_assign(&top, c);
            }
        }
        Self::new(rest)
    }
}

/// The numerator, with the sign, and the denominator.
pub fn fraction(x: &Rational) -> (Integer, Integer) {
    (Integer::from_sign_and_abs_ref(*x >= 0, x.numerator_ref()), x.denominator_ref().into())
}

/// The greatest common divisor, which is not negative.
pub fn content<'a>(numbers: impl Iterator<Item = &'a Integer>) -> Integer {
    let mut content = Natural::ZERO;
    for n in numbers.map(Integer::unsigned_abs_ref) {
        if content == 1 {
            break;
        }
        if !n.divisible_by(&content) {
            watch::poll();
            content = content.gcd(n);
        }
    }
    content.into()
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: Self) -> Poly {
        Poly(&self.0 + &other.0)
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: Self) -> Poly {
        Poly(&self.0 - &other.0)
    }
}

/// A long product is made by Fourier transforms, which take several times its size.
fn require_product(length: usize, height: i64) {
    watch::require((length as u64).saturating_mul(height as u64 + 64));
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: Self) -> Poly {
        require_product(self.len() + other.len(), self.height() + other.height());
        Poly(&self.0 * &other.0)
    }
}

impl Neg for Poly {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl AsRef<Self> for Poly {
    fn as_ref(&self) -> &Self {
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_quotients_agree_with_those_found_term_by_term() {
        let mut random = crate::algebra::testing::Random::new(11);
        for bits in [450, 511, 512, 700] {
            let [a, b] =
                [60, 75].map(|length| (0..length).map(|_| random.integer(bits)).collect::<Poly>());
            let (product, near) = (&a * &b, &(&a * &b) + &Poly::small(&[0, 1]));
            assert_eq!([&a, &b].map(|p| product.quotient(p)), [Some(b), Some(a.clone())]);
            assert_eq!([near.quotient(&a), near.quotient_by_terms(&a)], [None, None]);
        }
    }

    #[test]
    fn a_sparse_form_is_the_sum_of_its_terms() {
        let mut random = crate::algebra::testing::Random::new(7);
        for round in 0..200 {
            let p: Poly = (0..round % 9).map(|_| Integer::from(random.between(-1, 1))).collect();
            let [x, z] = [3, 12].map(|size| Integer::from(random.between(-size, size)));
            let degree = p.degree() + round % 3;
            let term =
                |(i, c): (usize, &Integer)| c * (&x).pow(i as u64) * (&z).pow((degree - i) as u64);
            assert_eq!(p.form_at(degree, &x, &z), p.iter().enumerate().map(term).sum::<Integer>());
        }
    }
}

//! From Q(a) to Q(a, b), with b + s·a as the new generator for a small whole number s.

use std::sync::Arc;

use malachite::base::num::arithmetic::traits::{DivisibleBy, Pow};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::{Integer, Natural, Rational};

use super::enclosure::{self, Enclosure, Interval};
use super::relative::Relative;
use super::{Element, Field, cleared, denominator, trimmed};
use crate::algebra::factoring::irreducible_factors;
use crate::algebra::gcd::is_squarefree;
use crate::algebra::subresultant::resultant;
use crate::algebra::{Poly, Poly2};
use crate::real::isolation::real_roots;
use crate::watch;

pub const MAX_DEGREE: usize = 32;

/// The degree of the field would exceed `MAX_DEGREE`.
#[derive(Debug)]
pub struct TooLarge;

pub struct Extension {
    /// If the field had to grow: the new one, and the old generator in it.
    pub larger: Option<(Field, Element)>,
    pub number: Element,
}

/// 0, 1, -1, 2, ... All but finitely many serve each purpose below.
fn slopes() -> impl Iterator<Item = i64> {
    (1..).map(|k| if k % 2 == 0 { k / 2 } else { -(k / 2) })
}

impl Field {
    /// The number b is a root of g, which is monic and squarefree.
    pub(super) fn adjoin(&self, g: Relative, b: Enclosure) -> Result<Extension, TooLarge> {
        let minimal = self.minimal_factor(g, b)?;
        if let [constant, _] = &minimal[..] {
            return Ok(Extension { larger: None, number: super::negated(constant) });
        }
        let found = slopes().find_map(|slope| Some((slope, self.in_powers(&minimal, slope)?)));
        let (slope, [top, old, number]) = found.expect("a primitive element");
        let (polynomial, scale) = integral(&top);
        let mut sum = self.plus_multiple(b, slope);
        let generator = enclosure::select(real_roots(&Arc::new(polynomial)), &mut |bits| {
            sum(bits).map(|end| end * &scale)
        });
        let [old, number] = [old, number].map(|element| {
            trimmed(element.into_iter().zip(0u64..).map(|(c, k)| c / (&scale).pow(k)).collect())
        });
        Ok(Extension { larger: Some((Self { generator }, old)), number })
    }

    fn multiple_of_generator(&self, slope: i64) -> Element {
        self.reduced(vec![Rational::ZERO, slope.into()])
    }

    /// Encloses b + slope·a.
    fn plus_multiple(&self, b: Enclosure, slope: i64) -> impl FnMut(i64) -> Interval {
        let (multiple, mut generator) = (self.multiple_of_generator(slope), self.generator.clone());
        move |bits| {
            let ([lo, hi], [low, high]) =
                (b(bits), enclosure::of_element(&multiple, &mut generator, bits));
            [lo + low, hi + high]
        }
    }

    /// The irreducible factor of g that vanishes at b, by Trager's method.
    fn minimal_factor(&self, g: Relative, b: Enclosure) -> Result<Relative, TooLarge> {
        let most = MAX_DEGREE / self.degree();
        if g.len() - 1 > most && !self.may_have_factor(&g, most) {
            return Err(TooLarge);
        }
        let mut norms = slopes().map(|slope| (slope, self.norm_of_shifted(&g, slope)));
        let (slope, norm) = norms.find(|(_, norm)| is_squarefree(norm)).expect("g is squarefree");
        let factors = Vec::from_iter(irreducible_factors(&norm).into_iter().map(Arc::new));
        if factors.iter().all(|factor| factor.degree() > MAX_DEGREE) {
            return Err(TooLarge);
        }
        if factors.len() == 1 {
            return Ok(g);
        }
        let roots = factors.iter().flat_map(real_roots).collect();
        let root = enclosure::select(roots, &mut self.plus_multiple(b, slope));
        if root.polynomial().degree() > MAX_DEGREE {
            return Err(TooLarge);
        }
        let shift = self.multiple_of_generator(slope);
        let shifted = root.polynomial().iter().rev().fold(Vec::new(), |value, c| {
            self.remainder(self.horner_step(&value, &shift, trimmed(vec![c.into()])), &g)
        });
        Ok(self.common_divisor(g, shifted))
    }

    /// Its roots are those of g plus slope·a, and their conjugates.
    fn norm_of_shifted(&self, g: &Relative, slope: i64) -> Poly {
        let shift = self.multiple_of_generator(-slope);
        let shifted =
            g.iter().rev().fold(Vec::new(), |value, c| self.horner_step(&value, &shift, c.clone()));
        let common = denominator(&shifted);
        let rows = shifted.iter().enumerate().flat_map(|(i, c)| terms(i, &cleared(c, &common)));
        let modulus = Poly2::from_terms(terms(0, self.generator.polynomial()));
        resultant(&modulus, &Poly2::from_terms(rows)).normalized()
    }

    /// With t = b + slope·a and d the degree of Q(a, b), the numbers t^d, a and b in terms of the
    /// lower powers of t. `None` if these are dependent.
    fn in_powers(&self, minimal: &Relative, slope: i64) -> Option<[Vec<Rational>; 3]> {
        let (n, one) = (self.degree(), vec![Rational::ONE]);
        let (degree, shift) = (n * (minimal.len() - 1), self.multiple_of_generator(slope));
        let next = |power: &Relative| {
            Some(self.remainder(self.horner_step(power, &shift, Vec::new()), minimal))
        };
        let powers = std::iter::successors(Some(vec![one.clone()]), next).take(degree + 1);
        let generators = [vec![self.multiple_of_generator(1)], vec![Vec::new(), one]];
        let columns = Vec::from_iter(powers.chain(generators));
        let row = |k: usize| {
            let entry = |column: &Relative| column.get(k / n)?.get(k % n).cloned();
            Vec::from_iter(columns.iter().map(|column| entry(column).unwrap_or_default()))
        };
        let rows = eliminated((0..degree).map(row).collect())?;
        Some([0, 1, 2].map(|k| rows.iter().map(|row| row[degree + k].clone()).collect()))
    }
}

/// Of x^power·p(y).
fn terms(power: usize, p: &Poly) -> Vec<([usize; 2], Integer)> {
    p.iter().enumerate().filter(|(_, c)| **c != 0).map(|(j, c)| ([power, j], c.clone())).collect()
}

/// By Gauss and Jordan, so that the first columns are those of the identity.
fn eliminated(mut rows: Vec<Vec<Rational>>) -> Option<Vec<Vec<Rational>>> {
    for k in 0..rows.len() {
        let pivot = (k..rows.len()).find(|&i| rows[i][k] != 0)?;
        rows.swap(k, pivot);
        let unit = Vec::from_iter(rows[k].iter().map(|c| c / &rows[k][k]));
        for row in rows.iter_mut().filter(|row| row[k] != 0) {
            watch::poll();
            let factor = row[k].clone();
            row.iter_mut().zip(&unit).skip(k).for_each(|(c, d)| *c -= &factor * d);
        }
        rows[k] = unit;
    }
    Some(rows)
}

/// If t^d has these coefficients in the lower powers: a monic polynomial for a positive multiple of
/// t, and the multiplier. Only small factors are sought in making it small.
fn integral(top: &Element) -> (Poly, Rational) {
    let degree = top.len() as u64;
    let scaled = |scale: &Rational| {
        let lower = top.iter().zip(0..).map(|(c, k)| -c * scale.pow(degree - k));
        cleared(&lower.chain([Rational::ONE]).collect(), &Natural::ONE)
    };
    let mut scale = Rational::from(denominator([top]));
    let mut polynomial = scaled(&scale);
    for p in (2..200u32).map(Integer::from) {
        // By p, p², p⁴, ..., since the exponent may be long.
        let mut divisors = vec![p];
        while let Some(divisor) = divisors.pop() {
            watch::poll();
            let mut coefficients = polynomial.iter().zip(0..);
            if coefficients.all(|(c, k)| *c == 0 || c.divisible_by((&divisor).pow(degree - k))) {
                scale /= Rational::from(&divisor);
                polynomial = scaled(&scale);
                divisors.extend([divisor.clone(), &divisor * &divisor]);
            }
        }
    }
    (polynomial, scale)
}

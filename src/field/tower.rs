//! A field that grows to hold radicals, cosines and roots of polynomials, one after another.

use std::sync::Arc;

use malachite::Rational;
use malachite::base::num::arithmetic::traits::{CheckedRoot, CoprimeWith, Floor, Lcm};
use malachite::base::num::basic::traits::One;

use super::adjoin::{MAX_DEGREE, TooLarge};
use super::enclosure::{self, Enclosure};
use super::relative::Relative;
use super::{Element, Field, negated, sum, trimmed};
use crate::algebra::Poly;
use crate::algebra::gcd::squarefree_factors;
use crate::real::isolation::real_roots;
use crate::real::{Minimal, Root};

/// An element is void once the field grows, unless it is among the `numbers`.
pub struct Tower {
    pub field: Field,
    pub numbers: Vec<Element>,
    /// Each n for which 2·cos(2π/n) is among the numbers, with its position.
    cosines: Vec<(u64, usize)>,
}

/// The distinct real roots of a non-zero p, ascending, with their multiplicities. Their polynomial
/// is the squarefree part of p.
pub fn counted_roots(p: &Poly) -> Vec<(Root, u32)> {
    let factors = squarefree_factors(p).factors;
    let part = factors.iter().fold(Poly::small(&[1]), |part, (factor, _)| &part * factor);
    let factors = Vec::from_iter(factors.into_iter().map(|(factor, e)| (Arc::new(factor), e)));
    let counted = |root: Root| {
        let own = factors.iter().find(|(factor, _)| root.clone().restrict(factor));
        (root, own.expect("a root of the product is one of a factor").1)
    };
    real_roots(&Arc::new(part)).into_iter().map(counted).collect()
}

/// It takes 2·cos(t) to 2·cos(nt).
fn chebyshev(n: u64) -> Poly {
    let x = Poly::small(&[0, 1]);
    let [polynomial, _] = (0..n).fold([Poly::small(&[2]), x.clone()], |[last, this], _| {
        let next = &(&x * &this) - &last;
        [this, next]
    });
    polynomial
}

impl Tower {
    pub fn new() -> Self {
        Self { field: Field::rational(), numbers: Vec::new(), cosines: Vec::new() }
    }

    /// Gives its position among the numbers.
    pub fn keep(&mut self, number: Element) -> usize {
        self.numbers.push(number);
        self.numbers.len() - 1
    }

    /// The non-negative root of a non-negative number. Prime steps keep the norms small.
    pub fn radical(&mut self, base: Element, index: u64) -> Result<Element, TooLarge> {
        let Some(prime) = (2..=index).find(|&p| index.is_multiple_of(p) && !base.is_empty()) else {
            return Ok(base);
        };
        let exact = if let [rational] = &base[..] { rational.checked_root(prime) } else { None };
        let root = if let Some(root) = exact {
            vec![root]
        } else {
            let mut g = vec![Vec::new(); prime as usize + 1];
            (g[0], g[prime as usize]) = (negated(&base), vec![Rational::ONE]);
            let mut generator = self.field.generator.clone();
            self.adjoin(g, &mut |bits| {
                let base = enclosure::of_element(&base, &mut generator, bits);
                enclosure::of_radical(base, prime, bits)
            })?
        };
        self.radical(root, index / prime)
    }

    pub fn root(&mut self, mut root: Root) -> Result<Element, TooLarge> {
        Minimal::default().reduce(&mut root);
        let p = root.polynomial().clone();
        let monic = p.iter().map(|c| trimmed(vec![Rational::from_integers_ref(c, p.leading())]));
        self.adjoin(monic.collect(), &mut |bits| enclosure::of_root(&mut root, bits))
    }

    /// cos(2π·turns)
    pub fn cosine(&mut self, turns: &Rational) -> Result<Element, TooLarge> {
        // The degree is φ(n)/2, and φ(n)² is at least n/2.
        let most = 8 * (MAX_DEGREE as u64).pow(2);
        let n = u64::try_from(turns.denominator_ref()).ok().filter(|&n| n <= most);
        let n = n.ok_or(TooLarge)?;
        if (1..n).filter(|k| k.coprime_with(n)).count() > 2 * MAX_DEGREE {
            return Err(TooLarge);
        }
        let (n, position) = match self.cosines.iter().find(|(known, _)| known.is_multiple_of(n)) {
            Some(&known) => known,
            None => (n, self.first_cosine(n)?),
        };
        let steps = (turns - Rational::from(turns.floor())) * Rational::from(n);
        let first = &self.numbers[position];
        let mut pair = [vec![Rational::from(2)], first.clone()];
        for _ in 0..u64::try_from(&steps).expect("a whole number below n") {
            pair[0] = sum(&self.field.product(first, &pair[1]), &negated(&pair[0]));
            pair.reverse();
        }
        Ok(pair[0].iter().map(|c| c >> 1u8).collect())
    }

    /// Keeps 2·cos(2π/n). Of the numbers 2·cos(t) with 2·cos(nt) = 2, it is the next below 2.
    fn first_cosine(&mut self, n: u64) -> Result<usize, TooLarge> {
        let mut roots = counted_roots(&(&chebyshev(n) - &Poly::small(&[2])));
        let (mut root, _) = roots.swap_remove(roots.len().saturating_sub(2));
        // Prime steps keep the norms small. They start from a cosine that is not rational.
        let prime =
            (2..n).find(|&p| n.is_multiple_of(p)).filter(|p| ![2, 3, 4, 6].contains(&(n / p)));
        let number = if let Some(prime) = prime {
            let coarser = self.cosine(&Rational::from_unsigneds(prime, n))?;
            let mut g = Vec::from_iter(chebyshev(prime).iter().map(|c| trimmed(vec![c.into()])));
            g[0] = sum(&g[0], &negated(&sum(&coarser, &coarser)));
            self.adjoin(g, &mut |bits| enclosure::of_root(&mut root, bits))?
        } else {
            self.root(root)?
        };
        let position = self.keep(number);
        self.cosines.push((n, position));
        Ok(position)
    }

    /// If g has rational coefficients, it is irreducible over Q.
    fn adjoin(&mut self, g: Relative, number: Enclosure) -> Result<Element, TooLarge> {
        if let [constant, _] = &g[..] {
            return Ok(negated(constant));
        }
        if g.iter().all(|c| c.len() < 2) && self.field.degree().lcm(g.len() - 1) > MAX_DEGREE {
            return Err(TooLarge);
        }
        let extension = self.field.adjoin(g, number)?;
        if let Some((field, old)) = extension.larger {
            for number in self.numbers.iter_mut().filter(|number| number.len() > 1) {
                *number = number.iter().rev().fold(Vec::new(), |value, c| {
                    sum(&field.product(&value, &old), &vec![c.clone()])
                });
            }
            self.field = field;
        }
        Ok(extension.number)
    }
}

//! Multiplies an expression out over a number field. Each product is shown to be within the limits
//! before it is formed.

use std::collections::BTreeMap;

use malachite::base::num::basic::traits::{One, Zero};
use malachite::base::num::logic::traits::BitIterable;
use malachite::{Natural, Rational};

use super::plain::Plain;
use crate::field::tower::Tower;
use crate::field::{Algebraic, Element};
use crate::input::Fault;
use crate::input::expand::{self, Expander, Terms};
use crate::input::size::Size;

/// The rational polynomials that multiply 1, a, a², ..., for the generator a.
pub type Layers = Vec<Terms>;

pub struct Arithmetic<'a> {
    pub expander: &'a Expander<'a>,
    pub tower: &'a Tower,
}

fn constant(number: &[Rational]) -> Layers {
    number.iter().map(|c| expand::collected(vec![([0; 3], c.clone())])).collect()
}

fn size(layers: &Layers) -> Size {
    layers.iter().fold(Size::default(), |sum, layer| sum.plus(Size::of_terms(layer)))
}

fn is_constant(layers: &Layers) -> bool {
    layers.iter().flatten().all(|(powers, _)| *powers == [0; 3])
}

impl Arithmetic<'_> {
    /// In all variables of the text.
    pub fn algebraic(&self, plain: &Plain, at: usize) -> Result<Algebraic, Fault> {
        Ok(self.gathered(self.layers(plain, at)?))
    }

    pub fn gathered(&self, layers: Layers) -> Algebraic {
        let mut terms: BTreeMap<_, Element> = BTreeMap::new();
        for (k, layer) in layers.into_iter().enumerate() {
            for (powers, c) in layer {
                let element = terms.entry(powers).or_default();
                element.resize(k, Rational::ZERO);
                element.push(c);
            }
        }
        Algebraic { variables: self.expander.variables.to_vec(), terms: Vec::from_iter(terms) }
    }

    /// The expression has no variable.
    pub fn value(&self, plain: &Plain, at: usize) -> Result<Element, Fault> {
        Ok(self.algebraic(plain, at)?.terms.pop().map_or(Vec::new(), |(_, value)| value))
    }

    pub fn layers(&self, plain: &Plain, at: usize) -> Result<Layers, Fault> {
        match plain {
            Plain::Number(number) => Ok(constant(std::slice::from_ref(number))),
            Plain::Constant(position, _) => Ok(constant(&self.tower.numbers[*position])),
            Plain::Variable(name) => {
                self.expander.within(Size::VARIABLE, at)?;
                Ok(vec![self.expander.variable(name)])
            }
            Plain::Sum(parts) => {
                Self::sum(parts.iter().map(|(minus, part)| Ok((*minus, self.layers(part, at)?))))
            }
            Plain::Product(parts) => {
                let factors = parts.iter().map(|(_, part)| self.layers(part, at));
                let factors = factors.collect::<Result<Vec<_>, _>>()?;
                factors.iter().try_fold(Size::ONE, |product, factor| {
                    self.expander.within(product.times(size(factor)), at)
                })?;
                let one = constant(&[Rational::ONE]);
                factors.iter().try_fold(one, |product, factor| self.times(factor, &product, at))
            }
            Plain::Power(base, exponent) => self.power(&self.layers(base, at)?, exponent, at),
        }
    }

    /// `true` marks a term that is subtracted.
    pub fn sum(
        terms: impl IntoIterator<Item = Result<(bool, Layers), Fault>>,
    ) -> Result<Layers, Fault> {
        let mut sum: Layers = Vec::new();
        for term in terms {
            let (subtracted, layers) = term?;
            sum.resize(sum.len().max(layers.len()), Vec::new());
            for (total, layer) in sum.iter_mut().zip(layers) {
                total.extend(expand::signed(layer, subtracted));
            }
        }
        Ok(sum.into_iter().map(expand::collected).collect())
    }

    fn power(&self, base: &Layers, exponent: &Natural, at: usize) -> Result<Layers, Fault> {
        let one = constant(&[Rational::ONE]);
        if is_constant(base) {
            return exponent.bits().rev().try_fold(one, |power, is_set| {
                let square = self.times(&power, &power, at)?;
                if is_set { self.times(&square, base, at) } else { Ok(square) }
            });
        }
        self.expander.within(size(base).power(exponent), at)?;
        let exponent = u64::try_from(exponent).unwrap_or(u64::MAX);
        (0..exponent).try_fold(one, |power, _| self.times(base, &power, at))
    }

    fn times(&self, a: &Layers, b: &Layers, at: usize) -> Result<Layers, Fault> {
        let bound = self.expander.within(size(a).times(size(b)), at)?;
        let modulus = self.tower.field.generator.polynomial();
        let layers = modulus.degree().min(a.len() + b.len());
        self.expander.reader.check_expansion(at, bound.bytes() * layers as f64)?;
        let mut product: Layers = vec![Vec::new(); (a.len() + b.len()).saturating_sub(1)];
        for (i, p) in a.iter().enumerate().filter(|(_, p)| !p.is_empty()) {
            for (layer, q) in product[i..].iter_mut().zip(b).filter(|(_, q)| !q.is_empty()) {
                layer.extend(expand::multiply(p, q));
                *layer = expand::collected(std::mem::take(layer));
            }
        }
        while product.len() > modulus.degree() {
            let top = expand::collected(product.pop().expect("the degree is positive"));
            let start = product.len() - modulus.degree();
            for (layer, c) in product[start..].iter_mut().zip(modulus.iter()) {
                let factor = -Rational::from(c);
                layer.extend(top.iter().map(|(powers, d)| (*powers, d * &factor)));
            }
        }
        Ok(product.into_iter().map(expand::collected).collect())
    }
}

//! F3: the absolute factor, confirmed by its norm, over a generator that is as small as is easy.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivisibleBy, Pow};

use super::rational::Upright;
use crate::algebra::factoring::absolute::{Absolute, Splitter, Splitting};
use crate::algebra::subresultant::resultant;
use crate::algebra::{FieldPoly, Poly, Poly2, Poly3};

pub struct AbsoluteFactor {
    pub field: Poly,
    pub factor: FieldPoly,
    pub norm: Integer,
    pub weights: Vec<Integer>,
    pub scale: Integer,
}

impl AbsoluteFactor {
    pub fn new(f: &Poly3, upright: &Upright) -> Self {
        let whole = Self {
            field: Poly::small(&[0, 1]),
            factor: f.into(),
            norm: 1.into(),
            weights: Vec::new(),
            scale: 1.into(),
        };
        if f.total_degree() == 1 {
            return whole;
        }
        let splitter = Splitter::new(f, &upright.f, upright.inverse);
        for splitting in (0..).filter_map(|attempt| splitter.attempt(attempt)) {
            let Splitting::Candidate(candidate) = splitting else { break };
            if let Some(confirmed) = Self::confirm(&whole.factor, candidate) {
                return confirmed;
            }
        }
        whole
    }

    /// The field is at least as large as the true one, so a candidate with the right norm is right.
    fn confirm(
        f: &FieldPoly,
        Absolute { mut field, mut factor, weights }: Absolute,
    ) -> Option<Self> {
        let (s, mut scale) = (field.degree(), f.lead()[0].clone());
        let small = (2..1000).map(Integer::from);
        for divisor in [scale.clone()].into_iter().chain(small).filter(|divisor| *divisor > 1) {
            let power = |k: usize| (&divisor).pow(k as u64);
            while (&scale).divisible_by(&divisor)
                && field.iter().enumerate().all(|(i, c)| c.divisible_by(power(s - i)))
            {
                field = field.iter().enumerate().map(|(i, c)| c / power(s - i)).collect();
                factor = factor.map(|p| p.iter().enumerate().map(|(i, c)| c * power(i)).collect());
                scale /= &divisor;
            }
        }
        let factor =
            Some(factor).filter(|factor| s * factor.degree() == f.degree())?.tidied(&field);

        let stride = f.degree() + 1;
        let minimal: Poly2 = field.iter().map(|c| Poly::constant(c.clone())).collect();
        let (product, packed) = (resultant(&minimal, &factor.packed(stride)), f.packed(stride));
        let norm = product.leading() / packed[0].leading();
        let weight = |powers| {
            weights.iter().find(|(other, _)| *other == powers).map_or(0, |(_, weight)| *weight)
        };
        let weights = factor.iter().map(|(powers, _)| weight(*powers).into()).collect();
        (norm != 0 && packed[0].scaled(&norm) == product).then_some(Self {
            field,
            factor,
            norm,
            weights,
            scale,
        })
    }
}

//! F3: the absolute factor, confirmed by its norm, over a generator that is as small as is easy.

use std::sync::Arc;

use harnack_check::certificate::factor_proof::Reduction;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivisibleBy, Pow};

use super::rational::Upright;
use super::{binomial, irreducible, pairs};
use crate::algebra::factoring::absolute::{Absolute, Splitter, Splitting};
use crate::algebra::subresultant::resultant;
use crate::algebra::{FieldPoly, Poly, Poly2, Poly3};
use crate::real::isolation::isolate;

/// Up to this degree the splitter and the norm are cheap, and version 1 can state the proof.
const SMALL: usize = 12;

pub struct AbsoluteFactor {
    pub field: Poly,
    pub factor: FieldPoly,
    /// A binomial can do without.
    pub norm: Option<Integer>,
    pub weights: Vec<Integer>,
    pub scale: Integer,
}

impl AbsoluteFactor {
    /// With the witness that it is irreducible.
    pub fn new(f: &Poly3, upright: &Upright) -> (Self, Reduction) {
        let with_reduction = |this: Self| {
            let reduction = irreducible::reduction(&this);
            (this, reduction)
        };
        let whole = Self {
            field: Poly::small(&[0, 1]),
            factor: f.into(),
            norm: Some(1.into()),
            weights: Vec::new(),
            scale: 1.into(),
        };
        if f.total_degree() == 1 {
            return with_reduction(whole);
        }
        if let Some(binomial) = binomial::split(&whole.factor) {
            return with_reduction(match binomial.field.degree() {
                1 => whole,
                2..=SMALL => Self::confirm(&whole.factor, binomial).expect("it is a factor"),
                _ => Self::over_small_generator(&whole.factor, binomial).tidy_binomial(),
            });
        }
        if f.total_degree() > SMALL
            && let Some(reduction) = irreducible::quick_reduction(&whole)
        {
            return (whole, reduction);
        }
        let splitter = Splitter::new(f, &upright.f, upright.inverse);
        for splitting in (0..).filter_map(|attempt| splitter.attempt(attempt)) {
            let Splitting::Candidate(candidate) = splitting else { break };
            if let Some(confirmed) = Self::confirm(&whole.factor, candidate) {
                return with_reduction(confirmed);
            }
        }
        with_reduction(whole)
    }

    fn over_small_generator(
        f: &FieldPoly,
        Absolute { mut field, mut factor, weights }: Absolute,
    ) -> Self {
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
        let weight = |powers| {
            weights.iter().find(|(other, _)| *other == powers).map_or(0, |(_, weight)| *weight)
        };
        let weights = factor.iter().map(|(powers, _)| weight(*powers).into()).collect();
        Self { field, factor, norm: None, weights, scale }
    }

    /// The text of a result is stable. So a binomial takes its shortest form only where version 1
    /// cannot state its real factors, and otherwise the form that any factor would.
    fn tidy_binomial(self) -> Self {
        let s = self.field.degree();
        let is_beyond = s > pairs::MAX_FIELD && isolate(&Arc::new(self.field.clone())).1.len() < s;
        let shortest = [Poly::constant(self.scale.clone()), Poly::small(&[0, 1])];
        let factor = match is_beyond {
            true => self.factor.iter().map(|(powers, _)| *powers).zip(shortest).collect(),
            false => self.factor.tidied(&self.field),
        };
        Self { factor, ..self }
    }

    /// The field is at least as large as the true one, so a candidate with the right norm is right.
    fn confirm(f: &FieldPoly, candidate: Absolute) -> Option<Self> {
        let fits = |it: &Absolute| it.field.degree() * it.factor.degree() == f.degree();
        let this = Self::over_small_generator(f, Some(candidate).filter(fits)?);
        let factor = this.factor.tidied(&this.field);

        // Two forms are equal if they are at 1 for a variable.
        let last = (0..3).rfind(|&k| f.iter().any(|(powers, _)| powers[k] > 0))?;
        let are_forms = f.is_form() && factor.is_form();
        let packed = |g: &FieldPoly| {
            let lowered = |powers: &[usize; 3]| {
                [0, 1, 2].map(|k| if are_forms && k == last { 0 } else { powers[k] })
            };
            let terms = g.iter().map(|(powers, c)| (lowered(powers), c.clone()));
            FieldPoly::from_iter(terms).packed(f.degree() + 1)
        };
        let minimal: Poly2 = this.field.iter().map(|c| Poly::constant(c.clone())).collect();
        let (product, packed) = (resultant(&minimal, &packed(&factor)), packed(f));
        let norm = product.leading() / packed[0].leading();
        let holds = norm != 0 && packed[0].scaled(&norm) == product;
        holds.then_some(Self { factor, norm: Some(norm), ..this })
    }
}

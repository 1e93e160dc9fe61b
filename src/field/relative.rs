//! Polynomials in one variable over a number field.

use super::{Element, Field, negated, sum};
use crate::watch;

/// The coefficients from the constant one up, without a final zero.
pub type Relative = Vec<Element>;

impl Field {
    /// p·(y + shift) + constant
    pub(super) fn horner_step(&self, p: &Relative, shift: &Element, constant: Element) -> Relative {
        watch::poll();
        let mut next = vec![constant];
        next.extend_from_slice(p);
        next.iter_mut().zip(p).for_each(|(c, d)| *c = sum(c, &self.product(d, shift)));
        next
    }

    pub(super) fn remainder(&self, mut p: Relative, monic: &Relative) -> Relative {
        while p.len() >= monic.len() {
            let top = negated(&p.pop().expect("the divisor is not zero"));
            let start = p.len() + 1 - monic.len();
            p[start..].iter_mut().zip(monic).for_each(|(c, d)| *c = sum(c, &self.product(d, &top)));
        }
        while p.pop_if(|last| last.is_empty()).is_some() {}
        p
    }

    /// It is monic, as the first must be.
    pub(super) fn common_divisor(&self, mut monic: Relative, mut other: Relative) -> Relative {
        loop {
            watch::poll();
            let rest = self.remainder(other, &monic);
            let Some(inverse) = rest.last().map(|top| self.inverse(top)) else { return monic };
            (other, monic) = (monic, rest.iter().map(|c| self.product(c, &inverse)).collect());
        }
    }
}

//! Points of the plane at which polynomials are tested for zero.

use harnack_check::certificate::proof::Partner;

use super::chains::Chain;
use super::packing::Tests;
use crate::algebra::Poly2;
use crate::curve::gcds::Zero;
use crate::real::stack::Base;

/// Up to so many bits, the ball of a polynomial is cheaper than an exact test.
pub const CHEAP_BITS: i64 = 128;

pub trait Site: Base<Row = Poly2> + Clone {
    /// Present if the polynomials here are packed ones over a number field.
    fn tests(&mut self) -> &mut Option<Tests>;

    /// Whether a polynomial shows a sign here within so many bits.
    fn is_soon_clear(&mut self, h: &Poly2, bits: i64) -> bool {
        is_soon_clear(self, h, bits)
    }

    /// The witness, if a polynomial over Z vanishes here.
    fn rational_zero(&mut self, with: Partner, h: &Poly2) -> Option<Zero>;

    /// The witness, if h vanishes here.
    fn zero(&mut self, with: Partner, h: &Poly2) -> Option<Zero> {
        // A witness is about h modulo a curve, whose values cancel far more than those of h.
        if self.is_soon_clear(h, CHEAP_BITS) {
            return None;
        }
        let Some(mut tests) = self.tests().take() else { return self.rational_zero(with, h) };
        let zero = tests.zero(self, with, h);
        *self.tests() = Some(tests);
        zero
    }

    /// Witnesses for the principal coefficients from `first` on, as long as they vanish.
    fn vanishing_principals(&mut self, chain: &Chain, first: usize) -> Vec<Zero> {
        let zero = |j| self.zero(Partner::Principal(chain.number, j), &chain.principal(j));
        (first..chain.partner.degree()).map_while(zero).collect()
    }
}

pub fn is_soon_clear(site: &mut impl Site, h: &Poly2, bits: i64) -> bool {
    while !h.is_empty() {
        let precision = site.precision();
        if site.enclose(&[h], precision)[0].strict_sign().is_some() {
            return true;
        } else if precision >= bits {
            break;
        }
        site.sharpen();
    }
    false
}

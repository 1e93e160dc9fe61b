//! R10: the points of the fibre over a root of the discriminant, and zero tests at these points.

use harnack_check::certificate::proof::Partner;

use super::gcds::{Entry, Gcds, Zero};
use crate::algebra::{Poly2, Sign};
use crate::real::Root;
use crate::real::stack::Stack;

pub struct Fibre<'a> {
    pub gcds: &'a Gcds<'a>,
    pub gcd: Entry,
    pub stack: Stack<'a, Root>,
}

/// A partner's order of vanishing in y at a point, up to the point's multiplicity.
pub struct Order {
    pub order: usize,
    pub witness: Zero,
}

/// Up to so many bits, a ball is a cheaper way to see that a partner is not zero than a gcd.
const CHEAP_BITS: i64 = 64;

impl<'a> Fibre<'a> {
    pub fn new(gcds: &'a Gcds<'a>, mut root: Root, all_discs: bool) -> Self {
        let Zero::Gcd(gcd) = gcds.at(&mut root, Partner::Dy(1)) else {
            unreachable!("f_y has a constant leading coefficient")
        };
        Self { gcds, stack: Stack::new(root, gcds.f, gcd.member.clone(), all_discs), gcd }
    }

    /// Over a number that is no root of the discriminant.
    pub fn regular(gcds: &'a Gcds<'a>, root: Root) -> Self {
        let gcd = Entry::one();
        Self { gcds, stack: Stack::new(root, gcds.f, gcd.member.clone(), true), gcd }
    }

    pub fn f(&self) -> &'a Poly2 {
        self.gcds.f
    }

    /// `None` if the partner does not vanish at the point.
    pub fn order(&mut self, position: usize, with: Partner) -> Option<Order> {
        if self.stack.is_soon_clear(position, &self.gcds.partner(with), CHEAP_BITS) {
            return None;
        }
        let witness = self.gcds.at(&mut self.stack.base, with);
        let order = match &witness {
            Zero::Gcd(gcd) => self.stack.multiplicity_in(position, &gcd.member),
            _ => self.stack.at(position).multiplicity,
        };
        (order > 0).then_some(Order { order, witness })
    }

    /// The witness, if the partner vanishes at the point.
    pub fn zero(&mut self, position: usize, with: Partner) -> Option<Zero> {
        self.order(position, with).map(|found| found.witness)
    }

    /// The sign of a partner that does not vanish at the point. Afterwards its ball shows it.
    pub fn sign(&mut self, position: usize, with: Partner) -> Sign {
        let h = self.gcds.partner(with);
        self.stack.until(|stack| stack.clear_sign(position, &h))
    }
}

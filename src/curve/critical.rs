//! R10: the points of the fibre over a root of the discriminant, and zero tests at these points.

use harnack_check::certificate::proof::Partner;

use super::gcds::{Entry, Gcds};
use crate::algebra::{Poly2, Sign};
use crate::real::Root;
use crate::real::stack::Stack;

pub struct Fibre<'a> {
    pub gcds: &'a Gcds<'a>,
    pub gcd: Entry,
    pub stack: Stack<'a, Root>,
}

/// A polynomial's order of vanishing at a point, with the gcd that shows it, if one is needed.
pub struct Order {
    pub order: usize,
    pub gcd: Option<Entry>,
}

impl<'a> Fibre<'a> {
    pub fn new(gcds: &'a Gcds<'a>, mut root: Root, all_discs: bool) -> Self {
        let gcd =
            gcds.at(&mut root, Partner::Dy(1)).expect("f_y has a constant leading coefficient");
        Self { gcds, stack: Stack::new(root, gcds.f, gcd.member.clone(), all_discs), gcd }
    }

    pub fn f(&self) -> &'a Poly2 {
        self.gcds.f
    }

    /// The order in y of a partner at a point, but no more than the point's multiplicity.
    pub fn order(&mut self, position: usize, with: Partner) -> Order {
        if self.stack.is_soon_clear(position, &self.gcds.partner(with), 64) {
            return Order { order: 0, gcd: None };
        }
        let gcd = self.gcds.at(&mut self.stack.base, with);
        let order = match &gcd {
            Some(gcd) => self.stack.multiplicity_in(position, &gcd.member),
            None => self.stack.at(position).multiplicity,
        };
        Order { order, gcd }
    }

    /// The sign of a partner at a point, or the witness that it is zero.
    pub fn sign(&mut self, position: usize, with: Partner) -> Result<Sign, Option<Entry>> {
        match self.order(position, with) {
            Order { order: 0, .. } => {
                let h = self.gcds.partner(with);
                Ok(self.stack.until(|stack| stack.clear_sign(position, &h)))
            }
            Order { gcd, .. } => Err(gcd),
        }
    }
}

//! The sheets of a set: the parts of its surfaces across which the truth of the formula changes.

use super::Subject;
use crate::algebra::Sign;
use crate::draw::space::field::Field;
use crate::draw::space::{Cut, Point, Sheet};

/// The factors in the local coordinates of a cut.
pub struct Signs<'a> {
    pub subject: &'a Subject<'a>,
    pub cut: Cut,
    pub fields: Vec<Field>,
}

/// Rounding decides no zero, so it is never 0.
pub fn side(field: &Field, at: Point) -> Sign {
    if field.value(at) < 0.0 { -1 } else { 1 }
}

impl<'a> Signs<'a> {
    pub fn new(subject: &'a Subject<'a>, cut: Cut) -> Self {
        Self { subject, cut, fields: subject.factors.iter().map(|f| f.field(&cut)).collect() }
    }

    pub fn hold(&self, signs: &[Sign]) -> bool {
        self.subject.formula.holds(&self.subject.products.signs(signs))
    }

    /// The truth on the negative side of a factor's sheet, on it, and on its positive side.
    pub fn across(&self, factor: usize, at: Point) -> [bool; 3] {
        let mut signs = Vec::from_iter(self.fields.iter().map(|field| side(field, at)));
        [-1, 0, 1].map(|sign| {
            signs[factor] = sign;
            self.hold(&signs)
        })
    }

    /// Each factor gives two, so that the front of a solid's boundary is always its outside.
    pub fn sheets(&self) -> Vec<Sheet<'_>> {
        let factors = self.subject.factors.iter().enumerate();
        let both = factors.filter(|_| self.subject.claim.dimension > 1).flat_map(|(k, f)| {
            let outward = f.is_outward(&self.cut);
            [true, false].map(|is_kept| {
                let filter = move |at: Point| match self.across(k, self.cut.local(at)) {
                    [below, _, above] if below != above => below == is_kept,
                    [beside, on, _] => beside != on && outward == is_kept,
                };
                let equation = if is_kept { f.clone() } else { f.clone().negated() };
                Sheet { filter: Some(Box::new(filter)), ..Sheet::solid(equation, k) }
            })
        });
        both.collect()
    }
}

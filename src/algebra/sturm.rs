//! Sturm sequences over the integers.

use malachite::base::num::arithmetic::traits::{Abs, DivExact, Pow};
use malachite::{Integer, Rational};

use super::{Poly, Sign, sign, sign_changes, sign_text};

/// p, p' and the negated remainders, each up to a positive factor.
pub struct Sturm(Vec<Poly>);

impl Sturm {
    /// p is not zero.
    pub fn new(p: &Poly) -> Self {
        let mut members = vec![p.clone()];
        let mut next = p.derivative();
        // The divisors of the subresultant algorithm, without their signs.
        let (mut leading, mut principal) = (Integer::from(1), Integer::from(1));
        while !next.is_empty() {
            let last = &members[members.len() - 1];
            let gap = (last.degree() - next.degree()) as u64;
            let positive = if *next.leading() < 0 { -next.clone() } else { next.clone() };
            let divisor = -(leading * (&principal).pow(gap));
            let remainder = last.pseudo_remainder(last.degree(), &positive).unscaled(&divisor);
            leading = next.leading().abs();
            principal = (&leading).pow(gap).div_exact(principal.pow(gap - 1));
            members.push(std::mem::replace(&mut next, remainder));
        }
        Self(members)
    }

    fn signs_at_infinity(&self, direction: Sign) -> impl Iterator<Item = Sign> {
        self.0
            .iter()
            .map(move |p| sign(p.leading()) * if p.degree() % 2 == 1 { direction } else { 1 })
    }

    /// The signs at -∞, at each point, and at +∞.
    pub fn table<T>(
        &self,
        points: impl IntoIterator<Item = T>,
        sign_at: impl Fn(&Poly, &T) -> Sign,
    ) -> Vec<String> {
        let mut rows = vec![sign_text(self.signs_at_infinity(-1))];
        rows.extend(points.into_iter().map(|x| sign_text(self.0.iter().map(|p| sign_at(p, &x)))));
        rows.push(sign_text(self.signs_at_infinity(1)));
        rows
    }

    /// The number of distinct roots below x, which is not a root.
    pub fn roots_below(&self, x: &Rational) -> usize {
        sign_changes(self.signs_at_infinity(-1)) - sign_changes(self.0.iter().map(|p| p.sign_at(x)))
    }
}

//! Minimal polynomials of real algebraic numbers.

use std::sync::Arc;

use super::{Memo, Root, Shared};
use crate::algebra::Poly;
use crate::algebra::factoring::irreducible_factors;

/// The factors of each polynomial, which its roots share.
#[derive(Default)]
pub struct Minimal(Memo<Shared, Vec<Arc<Poly>>>);

impl Minimal {
    pub fn factors(&self, p: &Arc<Poly>) -> Vec<Arc<Poly>> {
        self.0.get_or(Shared(p.clone()), || {
            irreducible_factors(p).into_iter().map(Arc::new).collect()
        })
    }

    /// The root's polynomial becomes its minimal one.
    pub fn reduce(&self, root: &mut Root) {
        if root.polynomial().degree() == 1 {
            return;
        }
        let factors = self.factors(root.polynomial());
        if factors.len() > 1 {
            factors.iter().find(|factor| root.restrict(factor));
        }
    }
}

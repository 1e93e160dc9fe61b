//! S7 and B4: that the partner of a chain vanishes at a point over a vertex.

use harnack_check::certificate::proof::Partner;
use harnack_check::certificate::surface_proof as proof;

use super::chains::{Chain, Uses};
use super::site::Site;
use crate::curve::gcds::{Registry, Zero};
use crate::real::stack::Stack;

#[derive(Clone)]
pub struct Vanishing {
    chain: usize,
    /// That of the gcd, unless all coefficients of the partner vanish.
    degree: Option<usize>,
    zeros: Vec<Zero>,
}

impl Vanishing {
    /// `None` unless both polynomials of the chain vanish at a point of the stack of one of them. A
    /// resultant that is stated elsewhere must vanish at the vertex.
    pub fn new(chain: &Chain, stack: &mut Stack<impl Site>, point: usize) -> Option<Self> {
        let rows = chain.partner.iter().enumerate().rev();
        let zeros =
            rows.map(|(j, row)| stack.base.zero(Partner::Coefficient(chain.number, j), row));
        if let Some(mut zeros) = zeros.collect::<Option<Vec<_>>>() {
            zeros.reverse();
            return Some(Self { chain: chain.number, degree: None, zeros });
        }
        let zeros = stack.base.vanishing_principals(chain, chain.first);
        let degree = chain.first + zeros.len();
        let is_shared = stack.multiplicity_in(point, &chain.member(degree)) > 0;
        is_shared.then_some(Self { chain: chain.number, degree: Some(degree), zeros })
    }

    /// `registry` is that of the last curve through the vertex.
    pub fn witness(&self, registry: &mut Registry, uses: &mut Uses) -> proof::Vanishing {
        let zeros = registry.zeros(&self.zeros);
        uses.principals(self.chain, self.degree.unwrap_or(0));
        let Some(degree) = self.degree else { return proof::Vanishing::Coefficients(zeros) };
        uses.member(self.chain, degree);
        proof::Vanishing::Gcd(zeros)
    }
}

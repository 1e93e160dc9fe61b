//! S2: the subresultants in z of f and a partner, computed when they are first needed.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use harnack_check::certificate::surface_proof as proof;

use crate::algebra::subresultant::Wanted;
use crate::algebra::{Poly2, Poly3};
use crate::curve::witness;
use crate::real::Memo;

pub const Z: usize = 2;

pub struct Chain<'a> {
    /// Its position among all chains, by which zero witnesses name it.
    pub number: usize,
    f: Cow<'a, Poly3>,
    /// It has a lower degree in z.
    pub partner: Poly3,
    /// 1 if the resultant is stated elsewhere, and otherwise 0.
    pub first: usize,
    known: Memo<Wanted, Arc<Poly2>>,
}

/// For some chains by their numbers, the members that a proof uses, and an index below which it uses
/// the principal coefficients.
#[derive(Default)]
pub struct Uses(BTreeMap<usize, (BTreeSet<usize>, usize)>);

impl Uses {
    pub fn has(&self, chain: usize) -> bool {
        self.0.contains_key(&chain)
    }

    pub fn member(&mut self, chain: usize, index: usize) {
        self.0.entry(chain).or_default().0.insert(index);
    }

    pub fn principals(&mut self, chain: usize, below: usize) {
        let known = &mut self.0.entry(chain).or_default().1;
        *known = below.max(*known);
    }
}

impl<'a> Chain<'a> {
    /// For a resultant that is a product of the curves in the plane.
    pub fn projected(number: usize, f: &'a Poly3, partner: Poly3) -> Self {
        Self { first: 1, ..Self::new(number, Cow::Borrowed(f), partner) }
    }

    pub fn new(number: usize, f: Cow<'a, Poly3>, partner: Poly3) -> Self {
        Self { number, f, partner, first: 0, known: Memo::default() }
    }

    /// Those with the three derivatives, for the surface at this position of a list.
    pub fn gradient(position: usize, f: &'a Poly3) -> [Self; 3] {
        [0, 1, 2].map(|variable| Self {
            first: usize::from(variable == Z),
            ..Self::projected(3 * position + variable, f, f.derivative(variable))
        })
    }

    fn fetch(&self, wanted: impl Iterator<Item = Wanted>) -> Vec<Arc<Poly2>> {
        self.known.get_all(&Vec::from_iter(wanted), |missing| {
            self.f.subresultants(&self.partner, missing).into_iter().map(Arc::new).collect()
        })
    }

    /// All come from one pass, which costs little more than that for the first.
    pub fn principal(&self, index: usize) -> Arc<Poly2> {
        let all = (self.first..=self.partner.degree()).map(Wanted::principal);
        self.fetch(all).swap_remove(index - self.first)
    }

    pub fn resultant(&self) -> Arc<Poly2> {
        self.fetch([Wanted::principal(0)].into_iter()).remove(0)
    }

    pub fn member(&self, index: usize) -> Vec<Arc<Poly2>> {
        self.fetch(Wanted::member(index))
    }

    pub fn witness(&self, uses: &Uses) -> proof::Chain {
        let Some((members, below)) = uses.0.get(&self.number) else { return Default::default() };
        let stated = |rows: Vec<Arc<Poly2>>| rows.iter().map(|row| witness::poly2(row)).collect();
        proof::Chain {
            principal: stated(self.fetch((self.first..*below).map(Wanted::principal))),
            members: members.iter().map(|&k| stated(self.member(k))).collect(),
        }
    }
}

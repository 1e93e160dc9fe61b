//! S2: the subresultants in z of f and its three derivatives, computed when they are first needed.

use std::collections::BTreeSet;
use std::sync::Arc;

use harnack_check::certificate::surface_proof::Chain;

use super::sections::Sections;
use super::vertex::Vertex;
use crate::algebra::subresultant::Wanted;
use crate::algebra::{Poly2, Poly3};
use crate::curve::witness;
use crate::real::Memo;

pub const Z: usize = 2;

/// A subresultant of f and a derivative.
pub struct Member {
    pub variable: usize,
    pub degree: usize,
    /// The principal coefficients below it are named too.
    pub with_principals: bool,
}

pub struct Chains<'a> {
    f: &'a Poly3,
    pub derivatives: [Poly3; 3],
    known: Memo<(usize, Wanted), Arc<Poly2>>,
}

impl<'a> Chains<'a> {
    pub fn new(f: &'a Poly3) -> Self {
        Self {
            f,
            derivatives: [0, 1, 2].map(|variable| f.derivative(variable)),
            known: Memo::default(),
        }
    }

    fn fetch(&self, variable: usize, wanted: impl Iterator<Item = Wanted>) -> Vec<Arc<Poly2>> {
        let keys: Vec<_> = wanted.map(|want| (variable, want)).collect();
        self.known.get_all(&keys, |missing| {
            let missing: Vec<Wanted> = missing.iter().map(|&(_, want)| want).collect();
            self.f
                .subresultants(&self.derivatives[variable], &missing)
                .into_iter()
                .map(Arc::new)
                .collect()
        })
    }

    /// All come from one pass, which costs little more than that for the first.
    pub fn principal(&self, variable: usize, index: usize) -> Arc<Poly2> {
        let (first, last) = (usize::from(variable == Z), self.derivatives[variable].degree());
        self.fetch(variable, (first..=last).map(Wanted::principal)).swap_remove(index - first)
    }

    pub fn resultant(&self, variable: usize) -> Arc<Poly2> {
        self.fetch(variable, [Wanted::principal(0)].into_iter()).remove(0)
    }

    pub fn member(&self, variable: usize, index: usize) -> Vec<Arc<Poly2>> {
        self.fetch(variable, Wanted::member(index))
    }

    /// Just what the edges and the vertices use.
    pub fn witnesses(&self, sections: &Sections, vertices: &[Vertex]) -> [Chain; 3] {
        let edges = sections.edges.iter().filter(|edge| !edge.segments.is_empty());
        let mut members: BTreeSet<(usize, usize)> =
            edges.map(|edge| (Z, edge.gcd_degree)).collect();
        let mut principal = [0, 0, 1];
        for Member { variable, degree, with_principals } in vertices.iter().flat_map(Vertex::gcds) {
            members.insert((variable, degree));
            principal[variable] = principal[variable].max(if with_principals { degree } else { 0 });
        }
        for variable in vertices.iter().flat_map(Vertex::smooth) {
            principal[variable] = principal[variable].max(1);
        }
        let stated = |rows: Vec<Arc<Poly2>>| rows.iter().map(|row| witness::poly2(row)).collect();
        [0, 1, 2].map(|variable| Chain {
            principal: stated(self.fetch(
                variable,
                (usize::from(variable == Z)..principal[variable]).map(Wanted::principal),
            )),
            members: members
                .range((variable, 0)..(variable + 1, 0))
                .map(|&(_, k)| stated(self.member(variable, k)))
                .collect(),
        })
    }
}

//! One surface over a plane that may also be cut for others.

use num_bigint::Sign;

use super::chain::Chain;
use super::column::Base;
use super::section::{Cylinder, Sections};
use crate::algebra::poly::bits;
use crate::algebra::poly3::{self, Poly3};
use crate::curve::topology::Topology;
use crate::work::Work;

/// What S1 to S4 have proved about a surface, and S5 and S6 build on.
pub struct Surface<'a> {
    pub f: &'a Poly3,
    /// For the derivatives in x, y and z.
    pub chains: &'a [Chain],
    pub plane: &'a Topology<'a>,
    /// The number of its sheets over each region.
    pub sheets: Vec<usize>,
    /// For each edge.
    pub segments: Vec<Segments>,
    pub work: Work<'a>,
}

#[derive(Clone, Copy)]
pub struct Segments {
    /// The degree of the gcd of f and its derivative in z.
    pub k: usize,
    pub count: usize,
}

impl<'a> Surface<'a> {
    /// The surface at position j of the list that the sections are about.
    pub fn new(
        (j, f): (usize, &'a Poly3),
        chains: &'a [Chain],
        plane: &'a Topology<'a>,
        sections: &Sections,
    ) -> Self {
        let count =
            |cells: &Cylinder| cells.iter().filter(|signs| signs[j] == Sign::NoSign).count();
        let segments =
            sections.edges.iter().map(|it| Segments { k: it.k[j], count: count(&it.cells) });
        let sheets = sections.regions.iter().map(count).collect();
        Self { f, chains, plane, sheets, segments: segments.collect(), work: plane.work }
    }

    /// That of the derivative in z.
    pub fn chain(&self) -> &'a Chain {
        &self.chains[self.chains.len() - 1]
    }

    /// Over a region, its sheets stand for the segments.
    pub fn over(&self, base: Base) -> Segments {
        match base {
            Base::Region(region) => Segments { k: 0, count: self.sheets[region] },
            Base::Edge(edge) => self.segments[edge],
        }
    }
}

/// Whether the sections and the vertices of these surfaces are worth sharing among threads.
pub fn is_large(surfaces: &[Poly3], plane: &Topology) -> bool {
    let length = 256 + bits(surfaces.iter().flat_map(|f| poly3::coefficients(f)));
    let degree: usize = surfaces.iter().map(|f| poly3::total_degree(f)).sum();
    degree.saturating_pow(3).saturating_mul(plane.cells.branches()).saturating_mul(length) > 1 << 19
}

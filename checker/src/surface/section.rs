//! S4. The sheets over each region and the segments over each edge, from plane sections.

use std::iter::repeat_n;

use super::space::{Sites, exact};
use crate::algebra::ball::Ball;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::poly3::Poly3;
use crate::certificate::surface_proof;
use crate::curve::{
    Decomposition, adjacency::Line, common::Partners, frame::Frame, topology::Topology,
};
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, share};

const S4: Rule = Rule("S4");

/// The segments over an edge, from bottom to top.
pub struct Stack {
    /// The degree of the gcd of f and its derivative in z.
    pub k: usize,
    /// Whether each segment is singular.
    pub singular: Vec<bool>,
    /// The segment on which each sheet ends, for the regions on the left and on the right.
    pub landings: [Vec<usize>; 2],
}

impl Stack {
    fn new(line: &Line) -> Self {
        let landings = |side: usize| {
            line.numbers.iter().enumerate().flat_map(|(i, pair)| repeat_n(i, pair[side])).collect()
        };
        let singular = line.shapes().iter().map(|shape| shape.singular).collect();
        // The left of an edge is above its first branch, which is on the right in the section.
        Self { k: line.k, singular, landings: [landings(1), landings(0)] }
    }
}

/// S4. The number of sheets over each region, the stack over each edge, and all sites.
pub fn sections(
    f: &Poly3,
    plane @ Topology { cells, graph, .. }: &Topology,
    stated: &[Option<surface_proof::Decomposition>],
    large: bool,
    work: Work,
) -> Result<(Vec<usize>, Vec<Stack>, Sites)> {
    S4.equal("the number of sections", stated.len(), plane.strips.len())?;
    let check = |i: usize, stated| {
        let strip = &plane.strips[i];
        let section = Decomposition::without_coordinates(
            Frame::identity(slice(f, &strip.x, work)?, S4)?,
            Partners::default(),
            stated,
            S4,
            work,
        )?;
        let section = Topology::of_curve(section, None)?;
        let sheets = Vec::from_iter(section.strips.iter().map(|strip| strip.branches()));
        let sites = section.sites(|y, z| [exact(&strip.x), y, z]);
        Ok((sheets, Vec::from_iter(section.curves[0].lines.iter().map(Stack::new)), sites))
    };
    let positions = Vec::from_iter(0..stated.len());
    let sections = share(large, &positions, |_, &i| {
        stated[i].as_ref().map(|stated| check(i, stated)).transpose().map_err(at("section", i))
    })?;

    let (mut sheets, mut stacks) = (vec![None; cells.regions.count], Vec::new());
    let mut all = Sites::default();
    for (i, (section, front)) in sections.into_iter().zip(cells.fronts()).enumerate() {
        // Edges are numbered in the order of their first branches.
        let edges = Vec::from_iter(front.iter().map(|&branch| graph.edge_of_branch[branch]));
        let Some((counts, own, sites)) = section else {
            let spare = i > 0 && edges.iter().all(|&edge| edge < stacks.len());
            S4.require(spare, "it is needed, and is null").map_err(at("section", i))?;
            continue;
        };
        all.samples.extend(sites.samples);
        all.singular.extend(sites.singular);
        S4.equal("the number of lines", own.len(), front.len()).map_err(at("section", i))?;
        for (above, count) in counts.into_iter().enumerate() {
            let region = cells.regions.of[cells.sector(&front, above)];
            S4.equal("the number of sheets", count, *sheets[region].get_or_insert(count))?;
        }
        for (&edge, stack) in edges.iter().zip(own) {
            stacks.extend((edge == stacks.len()).then_some(stack));
        }
    }
    Ok((S4.expect(sheets.into_iter().collect(), "a region meets no section")?, stacks, all))
}

/// `2^(e deg_x f) f(x, y, z)` as a polynomial in y and z, where `2^e` is the denominator of x.
fn slice(f: &Poly3, x: &Dyadic, work: Work) -> Result<Poly2> {
    let e = x.mantissa.trailing_zeros().map_or(0, |zeros| (-x.exponent - zeros as i64).max(0));
    let degree = f.iter().map(|c| poly2::degree_in_x(c)).max().unwrap_or(0);
    let terms = f.iter().map(Vec::len).sum();
    work.hold(terms, degree * x.size())?;
    let row = |c: &Poly2| {
        let values = poly2::over(c, &Ball::exact(x.clone()), work)?;
        Ok(values.iter().map(|value| value.mid.floor(-e * degree as i64)).collect())
    };
    Ok(poly2::trimmed(f.iter().map(row).collect::<Result<_>>()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slice_that_would_swell_is_declined_at_once() {
        let f = vec![crate::testing::poly2("x^100"); 400];
        let verdict = Work::cost(|work| slice(&f, &Dyadic::new(1, -10_000), work).map(drop));
        assert!(verdict.unwrap_err().to_string().contains("memory"));
    }
}

//! S4. The sheets over each region and the segments over each edge, from plane sections.

use std::cmp::Ordering::Equal;

use num_bigint::Sign;

use crate::algebra::ball::Ball;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::poly3::Poly3;
use crate::algebra::projection::Root;
use crate::arrangement::sign_below;
use crate::curve::topology::Topology;
use crate::rejection::{Result, Rule, at};
use crate::work::Work;

pub const S4: Rule = Rule("S4");

/// The signs of all surfaces on the cells over a region, an edge or a vertex, from bottom to top.
/// The cells at odd positions lie on the lifted surfaces, and the others between them.
pub type Cylinder = Vec<Vec<Sign>>;

/// What lies over an edge.
#[derive(Clone)]
pub struct Stack {
    pub cells: Cylinder,
    /// For each surface, the degree of its gcd with its derivative in z.
    pub k: Vec<usize>,
    /// Whether each segment is singular.
    pub singular: Vec<bool>,
    /// The segment on which each sheet ends, for the regions on the left and on the right.
    pub landings: [Vec<usize>; 2],
}

/// What lies over the regions and the edges: all of them, or in order those that one section meets.
pub struct Sections {
    pub regions: Vec<Cylinder>,
    pub edges: Vec<Stack>,
}

/// A point of a section: the surfaces through it, those of its branches on each side, and whether
/// it is singular.
type Point<'a> = (&'a [usize], [&'a [usize]; 2], bool);

fn passing(branches: &[usize]) -> impl Iterator<Item = Point<'_>> {
    branches.chunks(1).map(|own| (own, [own; 2], false))
}

impl Stack {
    /// From the signs below all points of a line. Only the first surfaces are `lifted`.
    fn new<'a>(
        mut signs: Vec<Sign>,
        lifted: usize,
        points: impl IntoIterator<Item = Point<'a>>,
    ) -> Self {
        let (cells, k) = (vec![signs.clone()], vec![0; signs.len()]);
        let mut stack = Self { cells, k, singular: Vec::new(), landings: Default::default() };
        for (surfaces, sides, singular) in points {
            let mut own = signs.clone();
            surfaces.iter().for_each(|&j| own[j] = Sign::NoSign);
            sides[0].iter().for_each(|&j| signs[j] = -signs[j]);
            if surfaces[0] < lifted {
                for (landings, side) in stack.landings.iter_mut().zip(sides) {
                    let sheets = side.iter().filter(|&&j| j < lifted);
                    landings.extend(sheets.map(|_| stack.singular.len()));
                }
                stack.singular.push(singular);
                stack.cells.extend([own, signs.clone()]);
            }
        }
        stack
    }

    /// Over an edge across which the sheets of these cells run on.
    fn across(cells: &Cylinder) -> Self {
        let (count, k) = (cells.len() / 2, vec![0; cells[0].len()]);
        let landings = [(); 2].map(|()| (0..count).collect());
        Self { cells: cells.clone(), k, singular: vec![false; count], landings }
    }
}

impl Sections {
    /// From the decomposition of one section. Its lines that are `kept` lie over edges.
    pub fn of_one(section: &Topology, lifted: usize, kept: impl Fn(usize) -> bool) -> Result<Self> {
        let Topology { curves, cells, curve_of_branch, roots, .. } = section;
        let degrees: usize = curves.iter().map(|own| own.curve.frame.n()).sum();
        section.work.keep((roots.len() + 1) * (degrees + 1) * curves.len().div_ceil(16), 0)?;
        let lowest = Vec::from_iter(curves.iter().map(|own| sign_below(&own.curve.frame.f)));
        let surfaces = |front: Vec<usize>| front.iter().map(|&b| curve_of_branch[b]).collect();
        let fronts: Vec<Vec<usize>> = cells.fronts().map(surfaces).collect();
        let region = |front| Stack::new(lowest.clone(), lifted, passing(front)).cells;
        let mut found = Self { regions: vec![region(&fronts[0])], edges: Vec::new() };
        for (i, line) in cells.lines.iter().enumerate().filter(|(i, _)| kept(*i)) {
            let mut singular =
                section.singular[section.singular.partition_point(|p| p.line < i)..].iter();
            let (mut points, mut sides) = (Vec::new(), [&fronts[i][..], &fronts[i + 1][..]]);
            for (shape, point) in line.shapes.iter().zip(&line.points) {
                points.extend(passing(&sides[0][..shape.passing]));
                let (left, rest_left) = sides[0][shape.passing..].split_at(shape.left);
                let (right, rest_right) = sides[1][shape.passing..].split_at(shape.right);
                let through = match shape.singular {
                    true => &singular.next().expect("it is listed").curves[..],
                    false => std::slice::from_ref(&curve_of_branch[point.halves[0].branch]),
                };
                points.push((through, [left, right], shape.singular));
                sides = [rest_left, rest_right];
            }
            points.extend(passing(sides[0]));
            let mut stack = Stack::new(lowest.clone(), lifted, points);
            for (k, own) in stack.k.iter_mut().zip(curves) {
                let is_here = |r: &Root| r.interval.lo.partial_cmp(&roots[i].interval.lo);
                let line = own.curve.roots.binary_search_by(|r| is_here(r).unwrap_or(Equal));
                *k = line.map_or(0, |line| own.lines[line].k);
            }
            found.edges.push(stack);
            found.regions.push(region(&fronts[i + 1]));
        }
        Ok(found)
    }

    /// S4. `sections` has an entry for each strip. Only the curves that `is_projected` have lines in
    /// them, and over the others the sheets run on.
    pub fn of_all(
        Topology { cells, graph, curve_of_branch, work, .. }: &Topology,
        sections: Vec<Option<Self>>,
        is_projected: impl Fn(usize) -> bool,
    ) -> Result<Self> {
        let (mut regions, mut edges) =
            (vec![None; cells.regions.count], vec![None; graph.edges.len()]);
        for (i, (section, front)) in sections.into_iter().zip(cells.fronts()).enumerate() {
            work.spend(front.len() as u64)?;
            let Some(section) = section else { continue };
            let is_line = |branch: usize| is_projected(curve_of_branch[branch]);
            let lines = front.iter().filter(|&&branch| is_line(branch)).count();
            S4.equal("the number of lines", section.edges.len(), lines)
                .map_err(at("section", i))?;
            let size = section.regions.iter().map(|it| it.len() * it[0].len().div_ceil(16)).max();
            work.keep((front.len() + 1) * size.unwrap_or(0), 0)?;
            let mut passed = 0;
            for above in 0..=front.len() {
                let (region, own) =
                    (cells.regions.of[cells.sector(&front, above)], &section.regions[passed]);
                let known: &Cylinder = regions[region].get_or_insert_with(|| own.clone());
                S4.equal("the number of sheets", own.len() / 2, known.len() / 2)?;
                let Some(&branch) = front.get(above) else { break };
                let edge = graph.edge_of_branch[branch];
                edges[edge].get_or_insert_with(|| {
                    let mut stack = match is_line(branch) {
                        true => section.edges[passed].clone(),
                        false => Stack::across(own),
                    };
                    // The regions beside an edge differ, as its curve has opposite signs in them.
                    stack.landings.rotate_left(usize::from(graph.edges[edge].regions[0] != region));
                    stack
                });
                passed += usize::from(is_line(branch));
            }
        }
        Ok(Self {
            regions: S4.expect(regions.into_iter().collect(), "a region meets no section")?,
            edges: S4.expect(edges.into_iter().collect(), "an edge meets no section")?,
        })
    }
}

/// `2^(e deg_x f) f(x, y, z)` as a polynomial in y and z, where `2^e` is the denominator of x.
pub fn slice(f: &Poly3, x: &Dyadic, work: Work) -> Result<Poly2> {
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

//! S4: what lies over the regions and the edges of the projection curve, from plane sections.

use harnack_check::certificate::surface_proof as proof;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivExact, Pow};

use super::Position;
use super::column::Lifter;
use super::frame::Framed;
use crate::algebra::gcd::Factorization;
use crate::algebra::{Poly2, Poly3};
use crate::curve::arrangement::Arrangement;
use crate::curve::decomposition::Decomposition;
use crate::curve::diagram::{Diagram, Shape};
use crate::curve::frame::IDENTITY;
use crate::curve::gcds::{Gcds, Registry};
use crate::curve::network::Network;
use crate::curve::projection::Projection;
use crate::curve::strip;
use crate::real::Dyadic;
use crate::{Options, watch};

pub struct Sections {
    /// For each region.
    pub sheets: Vec<usize>,
    pub edges: Vec<EdgeLift>,
    pub witnesses: Vec<Option<proof::Decomposition>>,
}

#[derive(Clone)]
pub struct EdgeLift {
    /// Their left numbers count the sheets below the first branch, which is on the edge's right.
    pub segments: Vec<Shape>,
    pub gcd_degree: usize,
}

impl EdgeLift {
    /// The segment on which each sheet ends, for the region on the left (0) or on the right (1).
    pub fn landings(&self, side: usize) -> Vec<usize> {
        let repeated =
            |(i, shape): (usize, &Shape)| std::iter::repeat_n(i, [shape.right, shape.left][side]);
        self.segments.iter().enumerate().flat_map(repeated).collect()
    }
}

impl Sections {
    pub fn new(
        lifter: &Lifter,
        plane: &Arrangement,
        diagram: &Diagram,
        network: &Network,
        options: &Options,
    ) -> Self {
        let (f, frame) = (&lifter.framed.f, &lifter.framed.frame);
        let cut = |strip: usize| {
            if strip > 0 && network.edges.binary_search_by_key(&strip, |edge| edge.start.0).is_err()
            {
                return None;
            }
            let curve = section(f, &plane.strips[strip].x);
            let gcds = Gcds::new(&curve, &IDENTITY);
            let mut section = Decomposition::new(
                &gcds,
                projection(lifter.framed, &plane.strips[strip].x),
                options,
            );
            let x = [plane.strips[strip].x.clone()];
            section
                .samples()
                .for_each(|[y, z]| lifter.observer.sample(frame, [x[0].clone(), y, z]));
            section.probe_singular_points(&x, |line, position, probe| {
                lifter.observer.point(frame, Position::Segment(strip, line, position), probe);
            });
            let edges = section.lines.iter().map(|line| EdgeLift {
                segments: line.shapes(),
                gcd_degree: line.general().map_or(1, |line| line.fibre.gcd.degree()),
            });
            let sheets: Vec<usize> = section.strips.iter().map(|strip| strip.branches()).collect();
            Some((
                sheets,
                edges.collect::<Vec<_>>(),
                section.witness(&curve, Registry::default(), options.witness),
            ))
        };
        let found =
            watch::map(0..diagram.strips(), network.edges.len() * f.len().pow(3) * 1000, cut);

        let (mut sheets, mut edges) = (vec![0; diagram.regions], Vec::new());
        for (strip, branches) in diagram.fronts().enumerate() {
            let Some((counts, lifts, _)) = &found[strip] else { continue };
            for (above, &count) in counts.iter().enumerate() {
                sheets[diagram.region_of_sector[diagram.sector_in(&branches, above)]] = count;
            }
            // Edges are numbered in the order of their first branches.
            for (&branch, lift) in branches.iter().zip(lifts) {
                edges.extend((network.edge_of_branch[branch] == edges.len()).then(|| lift.clone()));
            }
        }
        Self { sheets, edges, witnesses: found.into_iter().map(|found| Some(found?.2)).collect() }
    }
}

/// The discriminant of the section at x is the surface's own there, whose factors are known.
fn projection(framed: &Framed, x: &Dyadic) -> Projection {
    let (f, curves) = (&framed.f, framed.discriminant.iter().filter(|(g, _)| g.degree() > 0));
    let factors =
        Vec::from_iter(curves.clone().map(|(g, e)| (strip::exact(g, x).normalized(), *e)));
    // Each of the 2n - 1 rows of the determinant has been cleared of denominators.
    let cleared =
        f.iter().map(Poly2::degree_x).max().unwrap_or(0) * (2 * f.degree()).saturating_sub(1);
    let leading: Integer = curves.map(|(g, e)| g.leading().leading().pow((*e).into())).product();
    let tops: Integer = factors.iter().map(|(p, e)| p.leading().pow((*e).into())).product();
    let constant =
        (&framed.constant * leading * x.fraction().1.pow(cleared as u64)).div_exact(tops);
    Projection::of_factors(Factorization { constant, factors })
}

/// The plane curve at this x, with its denominators cleared.
pub fn section(f: &Poly3, x: &Dyadic) -> Poly2 {
    let (numerator, denominator) = x.fraction();
    f.section(&numerator, &denominator)
}

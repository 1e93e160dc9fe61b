//! R7: how the branches on both sides meet the points of a critical fibre.

use harnack_check::certificate::proof;
use malachite::base::rounding_modes::RoundingMode::{Ceiling, Floor};

use super::critical::Fibre;
use super::diagram::Node;
use super::gcds::{Entry, Gcds, Registry};
use super::roy::{Codes, Generic};
use super::singularity::Singularity;
use super::{strip, witness};
use crate::Witness;
use crate::algebra::{Poly, Sign, sign, sign_changes, sign_text};
use crate::real::isolation::Separation;
use crate::real::{Ball, Dyadic, Root, ball};

pub struct Line<'a> {
    pub fibre: Fibre<'a>,
    span: [Dyadic; 2],
    /// For each box, the levels between its branches on the left and on the right.
    levels: Vec<[Vec<Dyadic>; 2]>,
    pub nodes: Vec<Node>,
    pub singularities: Vec<Option<Singularity>>,
    habicht: Option<(Entry, String)>,
    pub codes: Option<Codes>,
}

impl<'a> Line<'a> {
    /// The line over a root of the discriminant that has this order.
    pub fn new(
        gcds: &'a Gcds<'a>,
        root: Root,
        order: usize,
        kind: Witness,
        roy: Option<&Generic>,
    ) -> Self {
        let outer = [root.lo().clone(), root.hi().clone()];
        let mut fibre = Fibre::new(gcds, root, kind == Witness::Sturm || roy.is_some());
        let habicht = (kind == Witness::Sturm).then(|| habicht(&mut fibre));
        let steady = roy.map_or(Vec::new(), |generic| generic.steady(&mut fibre));
        let (span, signs) = span(&mut fibre, &outer, &steady);
        let sides = span.each_ref().map(|x| strip::separate(gcds.f, x));

        let (mut levels, mut nodes, mut singularities) = (Vec::new(), Vec::new(), Vec::new());
        for position in 0..fibre.points.len() {
            let (walls, signs) = (&fibre.walls[position..], &signs[position..]);
            let [(left, left_levels), (right, right_levels)] =
                sides.each_ref().map(|side| branches(side, walls, signs));
            let singularity = Singularity::new(&mut fibre, position, left + right, order);
            levels.push([left_levels, right_levels]);
            nodes.push(Node { left, right, singular: singularity.is_some() });
            singularities.push(singularity);
        }
        let codes = roy.map(|generic| Codes::new(generic, &mut fibre, &span, &sides));
        Self { fibre, span, levels, nodes, singularities, habicht, codes }
    }

    pub fn witness(&self, registry: &mut Registry) -> proof::Line {
        let gcd = registry.position(&self.fibre.gcd);
        let count = match &self.habicht {
            Some((entry, signs)) => proof::FibreCount::SturmHabicht {
                subresultants: registry.position(entry),
                signs: signs.clone(),
            },
            None => proof::FibreCount::Descartes(witness::descartes(&self.fibre.count)),
        };
        let state = |position: usize| {
            let point = self.fibre.points[position].as_ref()?;
            let [left, right] =
                self.levels[position].each_ref().map(|levels| witness::dyadics(levels));
            Some(proof::PointBox {
                left,
                right,
                thom: sign_text(std::iter::repeat_n(0, point.multiplicity - 1).chain([point.sign])),
                disc: Some(witness::disc(&point.disc)),
                singular: self.singularities[position]
                    .as_ref()
                    .map(|point| point.witness(registry)),
            })
        };
        proof::Line {
            span: witness::interval(&self.span[0], &self.span[1]),
            walls: witness::dyadics(&self.fibre.walls),
            boxes: (0..self.nodes.len()).map(state).collect(),
            fibre: Some(proof::CriticalFibre { gcd, count }),
        }
    }
}

/// A wide span inside `outer` on which the walls and the `steady` polynomials have signs, and the
/// signs of the walls. A wide one keeps the branches at its ends far apart.
fn span(
    fibre: &mut Fibre,
    outer: &[Dyadic; 2],
    steady: &[std::sync::Arc<Poly>],
) -> ([Dyadic; 2], Vec<Sign>) {
    let (mut unit, mut step) = ((&outer[1] - &outer[0]).magnitude() - 4, 3);
    loop {
        fibre.root.refine_to(unit);
        let lo = fibre.root.lo().rounded(unit, Floor).max(outer[0].clone());
        let hi = fibre.root.hi().rounded(unit, Ceiling).min(outer[1].clone());
        let x = Ball::around(&lo, &hi);
        let coefficients = ball::fibre(fibre.f(), &x, x.precision());
        let wall = |wall: &Dyadic| ball::evaluate(&coefficients, wall, x.precision()).strict_sign();
        if let Some(signs) = fibre.walls.iter().map(wall).collect()
            && steady.iter().all(|p| ball::enclose(p, &x).strict_sign().is_some())
        {
            return ([lo, hi], signs);
        }
        unit -= step;
        step += step / 2;
    }
}

/// The number of branches between the first two walls, and the levels that show it.
fn branches(side: &Separation, walls: &[Dyadic], signs: &[Sign]) -> (usize, Vec<Dyadic>) {
    let start = side.levels.partition_point(|level| *level <= walls[0]);
    let stop = side.levels.partition_point(|level| *level < walls[1]);
    // A level with the sign of the wall next to it adds nothing.
    let start = start + usize::from(start < stop && side.sign_at(start) == signs[0]);
    let stop = stop - usize::from(start < stop && side.sign_at(stop - 1) == signs[1]);
    let inner = (start..stop).map(|level| side.sign_at(level));
    (
        sign_changes([signs[0]].into_iter().chain(inner).chain([signs[1]])),
        side.levels[start..stop].to_vec(),
    )
}

/// The signs of the signed principal subresultant coefficients, from the top.
fn habicht(fibre: &mut Fibre) -> (Entry, String) {
    let (n, entry) = (fibre.f().degree(), fibre.gcds.habicht(&fibre.root));
    let stated = entry.principal.iter().chain([entry.leading()]).rev();
    let mut signs = vec![sign(fibre.f().leading().leading())];
    for (s, rows) in stated.zip(1..) {
        signs.push(fibre.gcds.tests.sign(&mut fibre.root, s) * if rows % 4 < 2 { 1 } else { -1 });
    }
    signs.resize(n + 1, 0);
    (entry, sign_text(signs))
}

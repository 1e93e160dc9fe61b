//! R7: how the branches on both sides meet the points of a critical fibre.

use harnack_check::certificate::proof;
use malachite::base::rounding_modes::RoundingMode::Floor;

use super::critical::Fibre;
use super::diagram::Shape;
use super::gcds::{Entry, Gcds, Registry};
use super::roy::{Codes, Generic};
use super::singularity::Singularity;
use super::{strip, witness};
use crate::Witness;
use crate::algebra::{Poly, Sign, bits, sign, sign_changes, sign_text};
use crate::real::ball::Coefficient;
use crate::real::isolation::Separation;
use crate::real::{Ball, Dyadic, Root, ball};

pub struct Line<'a> {
    pub fibre: Fibre<'a>,
    /// Of the root of the discriminant.
    pub order: usize,
    pub span: [Dyadic; 2],
    /// For each box, the levels between its branches on the left and on the right.
    levels: Vec<[Vec<Dyadic>; 2]>,
    pub shapes: Vec<Shape>,
    pub singularities: Vec<Option<Singularity>>,
    habicht: Option<(Entry, String)>,
    pub codes: Option<Codes>,
}

impl<'a> Line<'a> {
    /// The line over a root of the discriminant that has this order, between strips with
    /// these counts of branches.
    pub fn new(
        gcds: &'a Gcds<'a>,
        root: Root,
        order: usize,
        counts: [usize; 2],
        kind: Witness,
        roy: Option<&Generic>,
        all_discs: bool,
    ) -> Self {
        let outer = [root.lo().clone(), root.hi().clone()];
        let mut fibre =
            Fibre::new(gcds, root, all_discs || kind == Witness::Sturm || roy.is_some());
        let habicht = (kind == Witness::Sturm).then(|| habicht(&mut fibre));
        let steady = roy.map_or(Vec::new(), |generic| generic.steady(&mut fibre));
        let (span, signs) = span(&mut fibre, &outer, &steady);
        let sides = [0, 1].map(|side| {
            let x = &span[side];
            near_double_roots(&fibre, x, &signs, counts[side]).unwrap_or_else(|| {
                let side = strip::separate(gcds.f, x);
                fibre
                    .stack
                    .walls
                    .windows(2)
                    .zip(signs.windows(2))
                    .map(|(walls, signs)| branches(&side, walls, signs))
                    .collect()
            })
        });

        let (mut levels, mut shapes, mut singularities) = (Vec::new(), Vec::new(), Vec::new());
        let [left, right] = sides;
        for (position, ((left, left_levels), (right, right_levels))) in
            left.into_iter().zip(right).enumerate()
        {
            let singularity = Singularity::new(&mut fibre, position, left + right, order);
            levels.push([left_levels, right_levels]);
            shapes.push(Shape { passing: 0, left, right, singular: singularity.is_some() });
            singularities.push(singularity);
        }
        let codes = roy.map(|generic| Codes::new(generic, &mut fibre, &span));
        Self { fibre, order, span, levels, shapes, singularities, habicht, codes }
    }

    pub fn witness(&self, registry: &mut Registry) -> proof::Line {
        let gcd = registry.position(&self.fibre.gcd);
        let count = match &self.habicht {
            Some((entry, signs)) => proof::FibreCount::SturmHabicht {
                subresultants: registry.position(entry),
                signs: signs.clone(),
            },
            None => proof::FibreCount::Descartes(witness::descartes(&self.fibre.stack.count)),
        };
        let state = |position: usize| {
            let point = self.fibre.stack.points[position].as_ref()?;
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
            walls: witness::dyadics(&self.fibre.stack.walls),
            boxes: (0..self.shapes.len()).map(state).collect(),
            fibre: Some(proof::CriticalFibre { gcd, count }),
        }
    }
}

/// A wide span on which the walls and the `steady` polynomials have signs, and the signs of the
/// walls. A wide one keeps the branches at its ends far apart.
fn span(
    fibre: &mut Fibre,
    outer: &[Dyadic; 2],
    steady: &[std::sync::Arc<Poly>],
) -> ([Dyadic; 2], Vec<Sign>) {
    let (f, walls) = (fibre.f(), &fibre.stack.walls);
    fibre.stack.base.widest(outer, |x| {
        let signs = wall_signs(&ball::fibre(f, x, x.precision()), walls, x.precision())?;
        steady.iter().all(|p| ball::enclose(p, x).strict_sign().is_some()).then_some(signs)
    })
}

/// The signs of a polynomial at some heights, if all are clear.
pub fn wall_signs(p: &[Ball], walls: &[Dyadic], precision: i64) -> Option<Vec<Sign>> {
    walls.iter().map(|wall| ball::evaluate(p, wall, precision).strict_sign()).collect()
}

/// The branches over x in each box and their levels, if a Newton step toward the extremum near each
/// double root shows all `count` of them. That spares isolating close pairs of roots.
fn near_double_roots(
    fibre: &Fibre,
    x: &Dyadic,
    signs: &[Sign],
    count: usize,
) -> Option<Vec<(usize, Vec<Dyadic>)>> {
    // The two roots are about the square root of the span apart, so twice its bits are needed.
    let precision = (2 * bits(x.mantissa()) + 24).max(ball::WORD);
    let p = ball::fibre(fibre.f(), x, precision);
    let pair = |position: usize| {
        let point =
            fibre.stack.points[position].as_ref().filter(|point| point.multiplicity == 2)?;
        let terms = ball::taylor(&p, &point.disc.centre, 3, precision);
        let [_, slope, bend] = [0, 1, 2].map(|k| terms[k].view().midpoint());
        // A rough step will do, since the sign at the level is tested.
        let unit = slope.magnitude() - bend.magnitude() - 12;
        let step = if slope.sign() * bend.sign() == 0 {
            Dyadic::ZERO
        } else {
            slope.divided(&(bend << 1), unit, Floor)
        };
        let level = &point.disc.centre - &step;
        let inside = fibre.stack.walls[position] < level && level < fibre.stack.walls[position + 1];
        (inside && ball::evaluate(&p, &level, precision).sign() == Some(-signs[position]))
            .then_some(level)
    };
    let in_box = |position: usize| match signs[position] == signs[position + 1] {
        true => pair(position).map_or((0, Vec::new()), |level| (2, vec![level])),
        false => (1, Vec::new()),
    };
    let boxes: Vec<_> = (0..fibre.stack.points.len()).map(in_box).collect();
    (boxes.iter().map(|(branches, _)| branches).sum::<usize>() == count).then_some(boxes)
}

/// The number of branches between two walls, and the levels that show it.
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
    let (n, entry) = (fibre.f().degree(), fibre.gcds.habicht(&fibre.stack.base));
    let stated = entry.principal.iter().chain([entry.leading()]).rev();
    let mut signs = vec![sign(fibre.f().leading().leading())];
    for (s, rows) in stated.zip(1..) {
        signs.push(
            fibre.gcds.tests.sign(&mut fibre.stack.base, s) * if rows % 4 < 2 { 1 } else { -1 },
        );
    }
    signs.resize(n + 1, 0);
    (entry, sign_text(signs))
}

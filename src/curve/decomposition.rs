//! The cylindrical decomposition: strips, and the critical lines between them.

use harnack_check::certificate::surface_proof;

use super::diagram::Shape;
use super::fold::Fold;
use super::gcds::{Gcds, Registry};
use super::line::Line;
use super::projection::Projection;
use super::roy::Generic;
use super::strip::Strip;
use crate::algebra::Poly2;
use crate::real::stack::{At, Probe};
use crate::real::{Dyadic, Root};
use crate::{Options, Witness, watch};

pub struct Decomposition<'a> {
    pub projection: Projection,
    pub strips: Vec<Strip>,
    pub lines: Vec<Critical<'a>>,
    pub roy: Option<Generic>,
}

pub enum Critical<'a> {
    Fold(Box<Fold>),
    General(Box<Line<'a>>),
}

impl<'a> Critical<'a> {
    pub fn root(&self) -> &Root {
        match self {
            Self::Fold(fold) => &fold.root,
            Self::General(line) => &line.fibre.stack.base,
        }
    }

    pub fn shapes(&self) -> Vec<Shape> {
        match self {
            Self::Fold(fold) => fold.shapes(),
            Self::General(line) => line.shapes.clone(),
        }
    }

    /// Visits the singular points in order, with their boxes. `before` are the exact coordinates of
    /// the plane in space, if any.
    pub fn probe_singular_points(
        &mut self,
        before: &[Dyadic],
        visit: impl Fn(usize, &mut dyn Probe),
    ) {
        let Self::General(line) = self else { return };
        for position in (0..line.shapes.len()).filter(|&position| line.shapes[position].singular) {
            visit(position, &mut At { before, stack: &mut line.fibre.stack, position });
        }
    }

    pub fn general(&self) -> Option<&Line<'a>> {
        match self {
            Self::Fold(_) => None,
            Self::General(line) => Some(line),
        }
    }

    pub fn general_mut(&mut self) -> Option<&mut Line<'a>> {
        match self {
            Self::Fold(_) => None,
            Self::General(line) => Some(line),
        }
    }
}

impl<'a> Decomposition<'a> {
    pub fn new(gcds: &'a Gcds<'a>, projection: Projection, options: &Options) -> Self {
        let (f, count) = (gcds.f, projection.roots.len());
        let cost = count * f.len() * f.len() * 100;
        let strips = watch::map(&projection.separators, cost, |x| Strip::new(f, x));
        let roy = options.thom.then(|| Generic::new(gcds, &projection));
        let is_fold = |i: usize| projection.exponent(i) == 1 && !options.thom;
        let lift = |i: usize| {
            let root = projection.roots[i].0.clone();
            let line = if is_fold(i) {
                let opens_right = strips[i].branches() < strips[i + 1].branches();
                Critical::Fold(Box::new(Fold::new(f, root, projection.gap(i), opens_right)))
            } else {
                let (order, counts) =
                    (projection.exponent(i), [i, i + 1].map(|i| strips[i].branches()));
                Critical::General(Box::new(Line::new(
                    gcds,
                    root,
                    order,
                    counts,
                    options.witness,
                    roy.as_ref(),
                    false,
                )))
            };
            watch::step();
            (i, line)
        };

        // The first line of each factor computes the subresultants that the others will share.
        watch::stage("fibres", count);
        let leads = |&i: &usize| {
            !is_fold(i)
                && projection.roots[..i].iter().all(|(_, factor)| *factor != projection.roots[i].1)
        };
        let (first, rest): (Vec<usize>, Vec<usize>) = (0..count).partition(leads);
        let mut lines: Vec<_> = first.into_iter().map(lift).collect();
        lines.extend(watch::map(rest, 4 * cost, lift));
        lines.sort_by_key(|&(i, _)| i);
        let lines = lines.into_iter().map(|(_, line)| line).collect();
        Self { projection, strips, lines, roy }
    }

    /// A line once more, with a disc for each point. `root` is the same number as its own.
    pub fn line_with_discs(
        &self,
        gcds: &'a Gcds<'a>,
        i: usize,
        root: Root,
        kind: Witness,
    ) -> Critical<'a> {
        let counts = [i, i + 1].map(|i| self.strips[i].branches());
        let order = self.projection.exponent(i);
        Critical::General(Box::new(Line::new(gcds, root, order, counts, kind, None, true)))
    }

    /// A point in each sector of each strip.
    pub fn samples(&self) -> impl Iterator<Item = [Dyadic; 2]> {
        self.strips
            .iter()
            .flat_map(|strip| (0..=strip.branches()).map(|sector| strip.sample(sector)))
    }

    pub fn witness(
        &self,
        f: &Poly2,
        registry: Registry,
        kind: Witness,
    ) -> surface_proof::Decomposition {
        self.witness_at(self.lines.iter().map(Critical::root), f, registry, kind)
    }

    /// `roots` are the numbers of the lines, in their final form.
    pub fn witness_at<'r>(
        &self,
        roots: impl Iterator<Item = &'r Root>,
        f: &Poly2,
        mut registry: Registry,
        kind: Witness,
    ) -> surface_proof::Decomposition {
        let state = |line: &Critical| match line {
            Critical::Fold(fold) => fold.witness(),
            Critical::General(line) => line.witness(&mut registry),
        };
        surface_proof::Decomposition {
            projection: self.projection.witness(roots, kind),
            strips: self.strips.iter().map(|strip| strip.witness(f, kind)).collect(),
            lines: self.lines.iter().map(state).collect(),
            subresultants: registry.witnesses(),
        }
    }
}

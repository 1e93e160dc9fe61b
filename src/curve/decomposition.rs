//! The cylindrical decomposition: strips, and the critical lines between them.

use harnack_check::certificate::claim::ThomFibre;
use harnack_check::certificate::{proof, surface_proof};

use super::diagram::Node;
use super::fold::Fold;
use super::gcds::{Gcds, Registry};
use super::line::Line;
use super::projection::Projection;
use super::roy::{Codes, Generic};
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

    pub fn nodes(&self) -> Vec<Node> {
        match self {
            Self::Fold(fold) => fold.nodes(),
            Self::General(line) => line.nodes.clone(),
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
        let strips = watch::map(&projection.fences, cost, |x| Strip::new(f, x));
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

    /// A point in each sector of each strip.
    pub fn samples(&self) -> impl Iterator<Item = [Dyadic; 2]> {
        self.strips
            .iter()
            .flat_map(|strip| (0..=strip.branches()).map(|sector| strip.sample(sector)))
    }

    /// Visits the singular points in order, with their lines and boxes. `before` are the exact
    /// coordinates of the plane in space, if any.
    pub fn probe_singular_points<T: Send>(
        &mut self,
        before: &[Dyadic],
        visit: impl Fn(usize, usize, &mut dyn Probe) -> T + Sync,
    ) -> Vec<T> {
        let on_line = |(index, line): (usize, &mut Line)| {
            let singular = (0..line.nodes.len()).filter(|&position| line.nodes[position].singular);
            singular
                .map(|position| {
                    visit(
                        index,
                        position,
                        &mut At { before, stack: &mut line.fibre.stack, position },
                    )
                })
                .collect::<Vec<T>>()
        };
        let lines = self
            .lines
            .iter_mut()
            .enumerate()
            .filter_map(|(index, line)| Some((index, line.general_mut()?)));
        watch::map(lines, 0, on_line).into_iter().flatten().collect()
    }

    pub fn witness(
        &self,
        f: &Poly2,
        mut registry: Registry,
        kind: Witness,
    ) -> surface_proof::Decomposition {
        surface_proof::Decomposition {
            projection: self.projection_witness(kind),
            strips: self.strip_witnesses(f, kind),
            lines: self.line_witnesses(&mut registry),
            subresultants: registry.witnesses(),
        }
    }

    pub fn projection_witness(&self, kind: Witness) -> proof::Projection {
        self.projection.witness(self.lines.iter().map(Critical::root), kind)
    }

    pub fn strip_witnesses(&self, f: &Poly2, kind: Witness) -> Vec<proof::Strip> {
        self.strips.iter().map(|strip| strip.witness(f, kind)).collect()
    }

    pub fn line_witnesses(&self, registry: &mut Registry) -> Vec<proof::Line> {
        let state = |line: &Critical| match line {
            Critical::Fold(fold) => fold.witness(),
            Critical::General(line) => line.witness(registry),
        };
        self.lines.iter().map(state).collect()
    }

    fn codes(&self) -> impl Iterator<Item = &Codes> {
        self.lines.iter().flat_map(Critical::general).flat_map(|line| &line.codes)
    }

    pub fn thom_fibres(&self) -> Vec<ThomFibre> {
        self.codes().map(Codes::claim).collect()
    }

    pub fn roy_witnesses(&self, registry: &mut Registry) -> Vec<proof::RoyLine> {
        self.codes().map(|codes| codes.witness(registry)).collect()
    }
}

//! L6: which points of different curves over one root are the same.

use std::collections::{BTreeSet, HashMap};

use harnack_check::certificate::proof::Partner;

use super::line::{Line, Point};
use crate::Witness;
use crate::curve::decomposition::Decomposition;
use crate::curve::gcds::{Gcds, Zero};
use crate::real::ordering::clusters;

/// A curve, and the position of one of its points.
type Part = (usize, usize);

impl<'a> Line<'a> {
    /// Shrinks the discs until all that overlap are shown to hold one point.
    pub(super) fn find_meetings(
        &mut self,
        gcds: &'a [Gcds<'a>],
        curves: &[Decomposition<'a>],
        kind: Witness,
    ) {
        for own in &mut self.critical {
            let root = self.root.clone();
            own.line =
                curves[own.curve].line_with_discs(&gcds[own.curve], own.position, root, kind);
        }
        let mut known: HashMap<(Part, usize), Option<Zero>> = HashMap::new();
        loop {
            let (clusters, mut common, mut crowded) =
                (self.clusters(gcds), Vec::new(), BTreeSet::new());
            for cluster in &clusters {
                let (first, is_apart) = (cluster[0].0, cluster.is_sorted_by(|a, b| a.0 < b.0));
                let witness = |&part: &Part| {
                    let zero = known
                        .entry((part, first))
                        .or_insert_with(|| self.on_curve(part, first, gcds));
                    Some((part.0, zero.clone()?))
                };
                match is_apart
                    .then(|| cluster[1..].iter().map(witness).collect::<Option<Vec<_>>>())
                    .flatten()
                {
                    Some(zeros) => common.extend(zeros),
                    None => crowded.extend(cluster.iter().map(|part| part.0)),
                }
            }
            if crowded.is_empty() {
                let point = |cluster: &Vec<Part>| {
                    cluster.iter().map(|&part| self.part(part)).reduce(Point::joined)
                };
                (self.points, self.common) =
                    (clusters.iter().filter_map(point).collect(), Some(common));
                return;
            }
            crowded.into_iter().for_each(|curve| self.fibre(curve, gcds).stack.sharpen());
        }
    }

    /// The points whose discs overlap in a chain, from bottom to top. Each list ascends.
    fn clusters(&mut self, gcds: &'a [Gcds<'a>]) -> Vec<Vec<Part>> {
        let mut discs = Vec::new();
        for curve in self.involved.clone() {
            let points = self.fibre(curve, gcds).stack.points.iter().flatten().enumerate();
            discs.extend(points.map(|(position, point)| (point.disc.ends(), (curve, position))));
        }
        clusters(discs)
    }

    /// The witness, if the point lies on an earlier curve.
    fn on_curve(
        &mut self,
        (curve, position): Part,
        other: usize,
        gcds: &'a [Gcds<'a>],
    ) -> Option<Zero> {
        self.pairs.binary_search_by_key(&[other, curve], |pair| pair.0).ok()?;
        gcds[curve].introduce(Partner::Curve(other), gcds[other].f);
        self.fibre(curve, gcds).zero(position, Partner::Curve(other))
    }

    fn part(&self, (curve, position): Part) -> Point {
        let own = self.critical.iter().find(|own| own.curve == curve);
        own.and_then(|own| own.points().nth(position))
            .unwrap_or_else(|| Point::simple(curve, position))
    }
}

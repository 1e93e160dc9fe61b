//! L6. A line on which each point has a disc, so that anything may happen there.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::{Passage, Point};
use crate::algebra::dyadic::{Dyadic, ascend};
use crate::algebra::pellet::Disc;
use crate::algebra::poly2;
use crate::certificate::proof::{self, Partner, Zero};
use crate::rejection::{Result, Rule, at};
use crate::work::each;

const L6: Rule = Rule("L6");

/// For some curves, the discs of their points from bottom to top.
pub type Discs = BTreeMap<usize, std::vec::IntoIter<Disc>>;

impl Passage<'_> {
    /// L6, on any line. Each disc holds one root of its curve's fibre, and these are all its real roots.
    pub(super) fn discs(&self, stated: &[(usize, Vec<proof::Disc>)]) -> Result<Discs> {
        let (line, work) = (self.line, self.work);
        L6.require(stated.is_sorted_by(|a, b| a.0 < b.0), "the curves of `discs` do not ascend")?;
        let checked = each("discs", stated, |_, (curve, stated)| {
            let is_regular = line.involves(*curve) && line.critical.iter().all(|c| c.0 != *curve);
            L6.require(is_regular, "the curve is critical here, or not involved")?;
            work.spend((self.left.len() + line.critical.len()) as u64)?;
            let branches = self.left.iter().filter(|&j| j == curve).count();
            L6.equal("the number of discs", stated.len(), branches)?;
            let fibre = poly2::over(&self.curves[*curve].curve.frame.f, &line.root.ball, work)?;
            let discs = each("disc", stated, |_, stated| {
                let disc = Disc::read(stated, L6, work)?;
                L6.equal("the number of roots", disc.roots(&fibre, work)?, 1).map(|()| disc)
            })?;
            let ends = Vec::from_iter(discs.iter().flat_map(Disc::ends));
            L6.require(ascend(&ends), "the discs overlap or do not ascend")?;
            Ok((*curve, discs.into_iter()))
        })?;
        Ok(checked.into_iter().collect())
    }

    /// L6. Points whose discs are apart are different, and the `zeros` show that the others are equal.
    pub(super) fn meetings(&self, discs: Discs, zeros: &[Zero]) -> Result<Vec<Point>> {
        let (line, mut parts) = (self.line, Vec::new());
        let stated = discs.len() + line.critical.len();
        L6.equal("the number of curves with discs", stated, line.involved.len())?;
        for (curve, discs) in discs {
            parts.extend(discs.map(|disc| Point::simple(curve, Some(disc))));
        }
        for &(curve, own) in &line.critical {
            parts.extend(Point::all_on(curve, &self.curves[curve].lines[own]));
        }
        let mut zeros = zeros.iter();
        let points = each("point", self.clusters(parts)?, |_, mut cluster| {
            cluster.sort_by_key(|part| part.curves[0]);
            let distinct = cluster.is_sorted_by(|a, b| a.curves < b.curves);
            L6.require(distinct, "the discs do not part two points of one curve")?;
            let first = Partner::Curve(cluster[0].curves[0]);
            for Point { curves, disc, .. } in &cluster[1..] {
                let zero = *L6.expect(zeros.next(), "`common` is too short")?;
                let point = (&line.root, disc.as_ref().expect("clusters are made of discs"));
                let witness = self.curves[curves[0]].curve.zero_witness(point, first, 1, zero);
                witness.map_err(at("curve", curves[0]))?;
            }
            Ok(Point::union(cluster))
        })?;
        L6.require(zeros.len() == 0, "`common` is too long").map(|()| points)
    }

    /// The points whose diameters form each connected part of their union, from bottom to top.
    fn clusters(&self, parts: Vec<Point>) -> Result<Vec<Vec<Point>>> {
        let diameter = |part: Point| {
            Ok((
                L6.expect(part.disc.as_ref(), "a point of a critical curve has no disc")?.ends(),
                part,
            ))
        };
        let mut parts = parts.into_iter().map(diameter).collect::<Result<Vec<_>>>()?;
        let longest = parts.iter().map(|(ends, _)| ends[0].size()).max();
        self.work.pay(32 * parts.len(), longest.unwrap_or(0), 0)?;
        parts.sort_by(|a, b| a.0[0].partial_cmp(&b.0[0]).unwrap_or(Ordering::Equal));
        let mut clusters: Vec<(Dyadic, Vec<Point>)> = Vec::new();
        for ([lo, hi], part) in parts {
            match clusters.last_mut().filter(|(top, _)| lo <= *top) {
                Some((top, cluster)) => {
                    cluster.push(part);
                    if hi > *top {
                        *top = hi;
                    }
                }
                None => clusters.push((hi, vec![part])),
            }
        }
        Ok(clusters.into_iter().map(|(_, cluster)| cluster).collect())
    }
}

//! S8. The points over the ends, and the coordinates of all points.

use super::column::{Base, column};
use super::lift::Surface;
use super::section::Stack;
use super::space::image;
use super::{Lift, Point};
use crate::algebra::decimal::Decimals;
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::pellet::Disc;
use crate::certificate::surface;
use crate::certificate::surface_proof::Column;
use crate::curve::topology::Topology;
use crate::reduction::Matrix;
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, each, share};

const S8: Rule = Rule("S8");

/// S8. The points over each end of the projection curve.
pub fn ends(
    surface: &Surface,
    stacks: &[Stack],
    stated: &[Column],
    large: bool,
) -> Result<Vec<Lift>> {
    let Topology { strips, cells, graph, .. } = surface.plane;
    S8.equal("the number of ends", stated.len(), cells.ends.len())?;
    let lift = |i: usize| {
        let is_east = cells.ends[i].is_right;
        let strip = &strips[if is_east { strips.len() - 1 } else { 0 }];
        let edge = graph.rotations[graph.first_end + i][0].edge;
        let (y, discs, orders) = column(surface, Base::Edge(edge), &strip.x, &stated[i])?;
        // A side has as many intervals as branches, so in this order each holds its own.
        if i > 0 && cells.ends[i - 1].is_right == is_east {
            let before = Interval::read(&stated[i - 1].y, S8, surface.work)?;
            let is_beyond = if is_east { before.hi <= y.lo } else { y.hi <= before.lo };
            S8.require(is_beyond, "its interval is not beyond that of the end before")?;
        }
        let point = |((disc, m), &singular): ((&Disc, usize), _)| {
            let [x, y] = [[&strip.x; 2], y.ends()].map(|ends| ends.map(Dyadic::clone));
            Point { bounds: [x, y, disc.ends()], m, singular }
        };
        let points = discs.iter().zip(orders).zip(&stacks[edge].singular).map(point).collect();
        Ok(Lift { points, arrivals: vec![(0..discs.len()).collect()] })
    };
    share(large, stated, |i, _| lift(i).map_err(at("end", i)))
}

/// S8. Each stated coordinate is off by less than one unit in its last place.
pub fn coordinates(
    lifts: &[Lift],
    stated: &[surface::Point],
    (frame, digits): (Matrix, u32),
    work: Work,
) -> Result<()> {
    let decimals = Decimals::new(digits, work)?;
    let points: Vec<_> = lifts.iter().flat_map(|lift| &lift.points).collect();
    S8.equal("the number of `points`", stated.len(), points.len())?;
    each("point", stated, |i, stated| {
        let point = image(&frame, &points[i].bounds);
        each("coordinate", &stated.coordinates, |j, text| decimals.check(text, &point[j], S8))
    })
    .map(drop)
}

//! S8. The points over the ends, and the coordinates of all points.

use num_bigint::BigInt;
use num_traits::{Pow, Signed};

use super::column::{Base, column};
use super::{Lift, Point, Surface};
use crate::algebra::decimal::Fraction;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::pellet::Disc;
use crate::certificate::surface;
use crate::certificate::surface_proof::{Column, SurfaceProof};
use crate::rejection::{Result, Rule, at};
use crate::work::{DIGITS, Stop, each, limit, share};

const S8: Rule = Rule("S8");

/// S8. The points over each end of the projection curve.
pub fn ends(surface: &Surface, stated: &[Column]) -> Result<Vec<Lift>> {
    let (first, last) =
        (&surface.plane.strips[0], &surface.plane.strips[surface.plane.lines.len()]);
    let east = (0..last.branches()).map(|j| (last, j));
    let ends: Vec<_> = east.chain((0..first.branches()).rev().map(|j| (first, j))).collect();
    S8.equal("the number of ends", stated.len(), ends.len())?;
    let lift = |i: usize| {
        let (strip, j) = ends[i];
        let edge = surface.graph.rotations[surface.graph.first_end + i][0] / 2;
        let (y, discs) = column(surface, Base::Edge(edge), &strip.x, &stated[i])?;
        let inside = strip.levels[j] <= y.lo && y.hi <= strip.levels[j + 1];
        S8.require(inside, "its interval is not between the levels beside the branch")?;
        let point = |(disc, &singular): (&Disc, _)| {
            let [x, y] = [[&strip.x; 2], y.ends()].map(|ends| ends.map(Dyadic::clone));
            Point { bounds: [x, y, disc.ends()], singular }
        };
        let points = discs.iter().zip(&surface.stacks[edge].singular).map(point).collect();
        Ok(Lift { points, arrivals: vec![(0..discs.len()).collect()] })
    };
    share(surface.large, stated, |i, _| lift(i).map_err(at("end", i)))
}

/// S8. Each stated coordinate is off by less than one unit in its last place.
pub fn coordinates(
    lifts: &[Lift],
    stated: &[surface::Point],
    proof: &SurfaceProof,
    stop: Stop,
) -> Result<()> {
    let digits = proof.digits as usize;
    limit("the number of digits", &[digits], DIGITS)?;
    let scale = BigInt::from(10).pow(digits);
    let points: Vec<_> = lifts.iter().flat_map(|lift| &lift.points).collect();
    S8.equal("the number of `points`", stated.len(), points.len())?;
    let check = |point: &Point, row: &[i32; 3], text: &String| {
        stop.poll()?;
        let units = Fraction::parse(&text.replacen('.', "", 1))?;
        let Fraction(units, _) = S8.expect(units, "it is not a decimal")?;
        let written = Fraction(units.clone(), scale.clone()).rounded(digits)?;
        S8.require(written == *text, "it is not a decimal with `digits` places")?;
        let [lo, hi] = [false, true].map(|upper| {
            let term = |(ends, &entry): (&[Dyadic; 2], &i32)| {
                let factor = &scale * entry;
                &ends[usize::from(upper != factor.is_negative())] * &factor
            };
            point.bounds.iter().zip(row).map(term).fold(Dyadic::default(), |sum, t| &sum + &t)
        });
        let close = Dyadic::new(&units - 1, 0) < lo && hi < Dyadic::new(&units + 1, 0);
        S8.require(close, "the ball of the point is not within one unit of it")
    };
    each("point", stated, |i, stated| {
        each("coordinate", &stated.coordinates, |j, text| check(points[i], &proof.frame[j], text))
    })
    .map(drop)
}

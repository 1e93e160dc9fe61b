//! S10. Many digits of a point, from derivatives of which its coordinates are simple roots.

use num_bigint::Sign;

use super::space::{Ends, exact};
use super::{Lift, lift::Surface};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::dyadic::{Dyadic, Interval};
use crate::algebra::poly::crosses;
use crate::algebra::projection::between;
use crate::algebra::{poly2, poly3};
use crate::certificate::proof;
use crate::certificate::surface_proof::Enclosure;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const S10: Rule = Rule("S10");

/// S10. Narrows the bounds on the points over each vertex and each end.
pub fn narrow(surface: &Surface, lifts: &mut [Lift], stated: &[Enclosure]) -> Result<()> {
    let &Surface { f, plane, work, .. } = surface;
    S10.equal("the number of `enclosures`", stated.len(), lifts.len())?;
    each("enclosure", lifts.iter_mut().zip(stated), |i, (lift, stated)| {
        S10.equal("the length of `z`", stated.z.len(), lift.points.len())?;
        S10.require(
            stated.x.is_some() == (i < plane.singular.len()),
            "`x` is for vertices, and only those",
        )?;
        let Some([x, y, _]) = lift.points.first().map(|point| point.bounds.clone()) else {
            return Ok(());
        };
        let (x, x_ball, curve) = match &stated.x {
            Some(stated) => {
                let (point, x) = (&plane.singular[i], Interval::read(stated, S10, work)?);
                let (before, rest) = plane.roots.split_at(point.line);
                let holds = between(before, x.ends(), &rest[1..])
                    && crosses(&rest[0].polynomial, &x, work)?;
                S10.require(holds, "`x` does not isolate the root")?;
                (
                    x.ends().map(Dyadic::clone),
                    Ball::around(&x),
                    point.curves[point.curves.len() - 1],
                )
            }
            None => {
                let branch = plane.cells.ends[i - plane.singular.len()].branch;
                (exact(&x[0]), Ball::exact(x[0].clone()), plane.curve_of_branch[branch])
            }
        };
        let g = poly2::over(&plane.curves[curve].curve.frame.f, &x_ball, work)?;
        let disc = plane.singular.get(i).and_then(|point| point.disc.as_ref());
        let m = disc.map_or(Ok(1), |disc| disc.roots(&g, work))?;
        let y = simple_root(g, m, &y, &stated.y, work).map_err(|why| why.within("y"))?;
        let fibre = poly3::over(f, &[x_ball, Ball::around(&y)], work)?;
        each("z", lift.points.iter_mut().zip(&stated.z), |_, (point, stated)| {
            let z = simple_root(fibre.clone(), point.m, &point.bounds[2], stated, work)?;
            point.bounds = [x.clone(), y.ends().map(Dyadic::clone), z.ends().map(Dyadic::clone)];
            Ok(())
        })
        .map(drop)
    })
    .map(drop)
}

/// The stated interval holds the root of `p` that is `known` within bounds and has the multiplicity
/// m. That is a root of the derivative of order m - 1, which is monotone there.
fn simple_root(
    mut p: Vec<Ball>,
    m: usize,
    known: &Ends,
    stated: &proof::Interval,
    work: Work,
) -> Result<Interval> {
    S10.require(m > 0, "Pellet's test shows no root")?;
    let narrow = Interval::read(stated, S10, work)?;
    for _ in 1..m {
        p = derivative(p, work)?;
    }
    let sign = |end: &Dyadic| {
        Ok(horner(&p, &Ball::exact(end.clone()), work)?.sign().unwrap_or(Sign::NoSign))
    };
    let opposite = sign(&narrow.lo)? * sign(&narrow.hi)? == Sign::Minus;
    S10.require(opposite, "the signs at the ends are not opposite")?;
    let lo = if narrow.lo < known[0] { &narrow.lo } else { &known[0] }.clone();
    let hi = if narrow.hi > known[1] { &narrow.hi } else { &known[1] }.clone();
    let slope = horner(&derivative(p, work)?, &Ball::around(&Interval { lo, hi }), work)?;
    S10.expect(slope.sign().map(|_| narrow), "the next derivative has no sign")
}

fn derivative(p: Vec<Ball>, work: Work) -> Result<Vec<Ball>> {
    work.pay(p.len(), 0, 0)?;
    let term =
        |(i, mut c): (usize, Ball)| c.multiply(&Ball::exact(Dyadic::new(i, 0)), work).map(|()| c);
    p.into_iter().enumerate().skip(1).map(term).collect()
}

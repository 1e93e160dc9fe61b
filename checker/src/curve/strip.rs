//! R6. The branches over each strip, and their points at infinity (R13).

use num_bigint::Sign;

use super::Curve;
use super::frame::Frame;
use crate::algebra::dyadic::{Dyadic, ascend};
use crate::algebra::poly::{Poly, product, sign_at};
use crate::algebra::projection::between;
use crate::algebra::{poly2, sturm};
use crate::certificate::proof::{self, Separation};
use crate::rejection::{Result, Rule};
use crate::work::Work;

const R6: Rule = Rule("R6");
const R13: Rule = Rule("R13");

/// A strip, with the point `(x, levels[j])` in its j-th sector.
pub struct Strip {
    pub x: Dyadic,
    pub levels: Vec<Dyadic>,
}

impl Strip {
    pub fn branches(&self) -> usize {
        self.levels.len() - 1
    }
}

/// R6. Over each strip the curve is the graphs of that many functions.
pub fn strips(curve: &Curve, stated: &[proof::Strip]) -> Result<Vec<Strip>> {
    R6.equal("the number of strips", stated.len(), curve.roots.len() + 1)?;
    let work = curve.work;
    curve.share("strip", stated, |i, stated| {
        let x = Dyadic::read(&stated.x, work)?;
        let inside = between(&curve.roots[..i], [&x, &x], &curve.roots[i..]);
        R6.require(inside, "x is not between the intervals of the roots")?;
        let levels = separation(&poly2::fibre(&curve.frame.f, &x, work)?, &stated.fibre, work)?;
        Ok(Strip { x, levels })
    })
}

/// R13. A projective curve, the union of these, has a point at infinity for each branch of an
/// `outer` strip.
pub fn infinity(
    curves: &[&Frame],
    projective: bool,
    outer: [usize; 2],
    stated: Option<&Separation>,
    work: Work,
) -> Result<()> {
    let present = stated.is_some() == projective;
    R13.require(present, "`infinity` is for projective curves, and only those")?;
    let Some(stated) = stated else { return Ok(()) };
    let mut form = vec![1.into()];
    for frame in curves {
        let rows = frame.f.iter().zip((0..=frame.n()).rev());
        let own = Vec::from_iter(rows.map(|(row, i)| row.get(i).cloned().unwrap_or_default()));
        form = product(&form, &own, work)?;
    }
    let points = separation(&form, stated, work).map_err(|why| why.within("infinity"))?.len() - 1;
    outer
        .into_iter()
        .try_for_each(|count| R13.equal("the number of points at infinity", points, count))
}

/// R6. `g` has one simple root between each two neighbouring levels, and no other real root.
fn separation(g: &Poly, stated: &Separation, work: Work) -> Result<Vec<Dyadic>> {
    let levels = Dyadic::read_all(&stated.levels, work)?;
    R6.require(!levels.is_empty(), "there is no level")?;
    R6.require(ascend(&levels), "the levels do not ascend")?;
    let mut previous = Sign::NoSign;
    for level in &levels {
        let sign = sign_at(g, level, work)?;
        let alternates = sign != Sign::NoSign && sign != previous;
        R6.require(alternates, "the signs at the levels do not alternate")?;
        previous = sign;
    }
    let count = sturm::count(g, &Vec::from_iter(&levels), &stated.count, work)?;
    R6.equal("the count", count, levels.len() - 1)?;
    Ok(levels)
}

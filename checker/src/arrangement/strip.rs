//! L3. The order of the branches that leave a line.

use num_bigint::Sign;

use super::lines::Line;
use crate::algebra::dyadic::{Dyadic, ascend};
use crate::algebra::poly::sign_at;
use crate::algebra::poly2::fibre;
use crate::certificate::arrangement_proof as proof;
use crate::curve::Decomposition;
use crate::curve::strip::Strip;
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, share};

const L3: Rule = Rule("L3");

/// L3. Between each two levels of a strip lies one branch of the stated curve. The curves that the
/// line on its left involves have no other, and the first strip is about all curves.
pub fn strips(
    curves: &[Decomposition],
    lines: &[Line],
    stated: &[proof::Strip],
    work: Work,
) -> Result<Vec<Strip>> {
    L3.equal("the number of strips", stated.len(), lines.len() + 1)?;
    // For each strip, the curves that it is about, each with its number of branches.
    let mut branches = Vec::from_iter(curves.iter().map(|own| own.strips[0].branches()));
    let mut about = vec![Vec::from_iter(branches.iter().copied().enumerate())];
    for line in lines {
        for &(j, own) in &line.critical {
            branches[j] = curves[j].strips[own + 1].branches();
        }
        about.push(line.involved.iter().map(|&j| (j, branches[j])).collect());
    }
    let check = |i: usize, stated: &proof::Strip| {
        let x = Dyadic::read(&stated.x, work)?;
        let inside = lines[..i].last().is_none_or(|line| line.root.interval.hi < x)
            && lines.get(i).is_none_or(|line| x < line.root.interval.lo);
        L3.require(inside, "x is not between the intervals of the roots")?;
        let levels = Dyadic::read_all(&stated.levels, work)?;
        L3.equal("the number of levels", levels.len(), stated.curves.len() + 1)?;
        L3.require(ascend(&levels), "the levels do not ascend")?;
        let total = about[i].iter().map(|(_, count)| count).sum();
        L3.equal("the number of branches", stated.curves.len(), total)?;
        work.spend((about[i].len() * total) as u64)?;
        for &(j, count) in &about[i] {
            let gaps = levels.windows(2).zip(&stated.curves).filter(|(_, curve)| **curve == j);
            let found = gaps.clone().count();
            L3.equal("the number of its branches", found, count).map_err(at("curve", j))?;
            let g = fibre(&curves[j].curve.frame.f, &x, work)?;
            for (gap, _) in gaps {
                let signs = sign_at(&g, &gap[0], work)? * sign_at(&g, &gap[1], work)?;
                L3.require(signs == Sign::Minus, "a curve has no opposite signs at its levels")?;
            }
        }
        Ok(Strip { x, levels })
    };
    share(lines.len() > 64, stated, |i, stated| check(i, stated).map_err(at("strip", i)))
}

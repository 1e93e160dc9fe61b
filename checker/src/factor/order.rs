//! F7. Which real factors vanish at a point.

use super::real::Real;
use super::terms::{self, OnBall};
use crate::rejection::{Result, Rule};
use crate::surface::space::{Site, image};
use crate::work::{Work, each};

const F7: Rule = Rule("F7");

/// F7. For each site, the positions of the factors that vanish there. The factors multiply to the
/// polynomial of the sites, whose last coordinate has this `column` in the frame.
pub fn vanishing(
    reals: &[Real],
    frame: &[[i32; 3]; 3],
    column: usize,
    sites: &[Site],
    work: Work,
) -> Result<Vec<Vec<usize>>> {
    let direction = frame.map(|row| row[column]);
    // For each factor, the last derivative that has been needed, and the balls of all up to it.
    let mut known: Vec<_> = reals.iter().map(|real| (real.h.clone(), Vec::new())).collect();
    each("point", sites, |_, site| {
        let point = image(frame, &site.bounds);
        let orders =
            each("real factor", reals.iter().zip(&mut known), |_, (real, (last, balls))| {
                let (mut j, mut sign) = (0, real.on_ball.sign(&point, work)?);
                while sign.is_none() {
                    F7.require(j < site.m, "no derivative has a sign")?;
                    if balls.len() == j {
                        *last = terms::derivative(last, direction, work)?;
                        balls.push(OnBall::new(last, &real.root, work)?);
                    }
                    (j, sign) = (j + 1, balls[j].sign(&point, work)?);
                }
                Ok(j * real.root.count())
            })?;
        F7.equal("the sum of the orders", orders.iter().sum(), site.m)?;
        Ok((0..reals.len()).filter(|&i| orders[i] > 0).collect())
    })
}

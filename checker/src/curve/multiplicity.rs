//! R11. The order to which f vanishes at a point.

use super::Curve;
use crate::algebra::pellet::Disc;
use crate::algebra::poly2::{derivative, sign_on};
use crate::algebra::projection::Root;
use crate::certificate::proof::{Partner, Singularity, Zero};
use crate::rejection::{Result, Rule, at};

const R11: Rule = Rule("R11");

/// What R7 and R10 prove about a point.
pub struct Known<'a> {
    pub root: &'a Root,
    pub disc: &'a Disc,
    /// Its multiplicity as a root of the fibre.
    pub m: usize,
    /// The degree of the gcd of the fibre and its derivative.
    pub k: usize,
    pub half_branches: usize,
}

impl Known<'_> {
    /// R11. f vanishes at the point to exactly this order.
    pub fn multiplicity(&self, curve: &Curve, stated: Option<&Singularity>) -> Result<usize> {
        let order = stated.map_or(1, |singular| singular.multiplicity);
        if let Some(singular) = stated {
            R11.require((2..=self.m).contains(&order), "the multiplicity is not from 2 to m")?;
            self.at_least(curve, order, &singular.derivatives)?;
        }
        self.at_most(curve, order)?;
        Ok(order)
    }

    fn at_most(&self, curve: &Curve, order: usize) -> Result<()> {
        if order == self.m || self.root.order == self.k {
            return Ok(());
        }
        for in_y in 0..=order {
            let partial = derivative(&curve.frame.f, order - in_y, in_y, curve.work)?;
            if sign_on(&partial, &self.root.ball, &self.disc.ball(), curve.work)?.is_some() {
                return Ok(());
            }
        }
        Err(R11.broken(format!("no derivative of order {order} has a sign")))
    }

    fn at_least(&self, curve: &Curve, order: usize, witnesses: &[Zero]) -> Result<()> {
        if witnesses.is_empty() {
            let only_candidate = self.k == self.m - 1 && self.root.order > self.k;
            let singular = self.half_branches == 0 || only_candidate;
            let evident = self.half_branches >= 2 * order || (order == 2 && singular);
            return R11.require(evident, "nothing shows that the multiplicity is so high");
        }
        R11.equal("the number of `derivatives`", witnesses.len(), order - 1)?;
        for (i, &witness) in (1..).zip(witnesses) {
            let point = (self.root, self.disc);
            let zero = curve.zero_witness(point, Partner::Dx(i), order - i, witness);
            zero.map_err(at("derivative", i))?;
        }
        Ok(())
    }
}

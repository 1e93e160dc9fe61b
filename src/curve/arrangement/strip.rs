//! L3: the order of the branches of some curves over a point that is not critical.

use harnack_check::certificate::arrangement_proof as proof;

use crate::algebra::Poly2;
use crate::curve::{strip, witness};
use crate::real::isolation::real_roots;
use crate::real::ordering::{separate, separators};
use crate::real::{Dyadic, Root};

pub struct Strip {
    pub x: Dyadic,
    pub levels: Vec<Dyadic>,
    /// The curve between each two levels.
    pub curves: Vec<usize>,
}

/// The branches of some curves over x, from bottom to top. Each curve comes with its number.
pub fn branches<'a>(
    curves: impl Iterator<Item = (usize, &'a Poly2)>,
    x: &Dyadic,
) -> Vec<(Root, usize)> {
    let mut roots = Vec::new();
    for (curve, f) in curves {
        roots.extend(real_roots(&strip::exact(f, x).into()).into_iter().map(|y| (y, curve)));
    }
    separate(&mut roots);
    roots
}

impl Strip {
    /// Each curve comes with its number.
    pub fn new<'a>(curves: impl Iterator<Item = (usize, &'a Poly2)>, x: Dyadic) -> Self {
        let roots = branches(curves, &x);
        Self { x, levels: separators(&roots), curves: roots.iter().map(|root| root.1).collect() }
    }

    /// For an arrangement of just this curve.
    pub fn of_curve(own: &strip::Strip) -> Self {
        Self { x: own.x.clone(), levels: own.fibre.levels.clone(), curves: vec![0; own.branches()] }
    }

    pub fn sample(&self, sector: usize) -> [Dyadic; 2] {
        [self.x.clone(), self.levels[sector].clone()]
    }

    pub fn witness(&self) -> proof::Strip {
        let (x, levels) = (witness::dyadic(&self.x), witness::dyadics(&self.levels));
        proof::Strip { x, levels, curves: self.curves.clone() }
    }
}

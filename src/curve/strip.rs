//! R6: the fibre over a point that is not critical.

use harnack_check::certificate::proof;

use super::witness;
use crate::Witness;
use crate::algebra::{Poly, Poly2, bits};
use crate::real::isolation::Separation;
use crate::real::{Ball, Dyadic, ball};

pub struct Strip {
    pub x: Dyadic,
    pub fibre: Separation,
}

/// Levels that separate the roots of f(x, y), which are simple.
pub fn separate(f: &Poly2, x: &Dyadic) -> Separation {
    Separation::new(bits(x.mantissa()) + 24, |precision| ball::fibre(f, x, precision))
}

/// f(x, y), times a power of two.
pub fn exact(f: &Poly2, x: &Dyadic) -> Poly {
    let (numerator, denominator) = x.fraction();
    f.fibre(&numerator, &denominator)
}

impl Strip {
    pub fn new(f: &Poly2, x: &Dyadic) -> Self {
        Self { x: x.clone(), fibre: separate(f, x) }
    }

    pub fn branches(&self) -> usize {
        self.fibre.roots()
    }

    pub fn sample(&self, sector: usize) -> [Dyadic; 2] {
        [self.x.clone(), self.fibre.levels[sector].clone()]
    }

    pub fn witness(&self, f: &Poly2, kind: Witness) -> proof::Strip {
        let exact = || exact(f, &self.x);
        proof::Strip {
            x: witness::dyadic(&self.x),
            fibre: counted(&self.fibre, kind.is_sturm(f.degree()).then(exact)),
        }
    }
}

/// R13: the points of projective curves at infinity.
pub fn at_infinity<'a>(
    curves: impl Iterator<Item = &'a Poly2>,
    kind: Witness,
) -> proof::Separation {
    let p = curves.fold(Poly::small(&[1]), |p, f| &p * &f.at_infinity());
    let separation = Separation::new(0, |_| p.iter().map(Ball::from).collect());
    counted(&separation, kind.is_sturm(p.degree()).then_some(p))
}

/// With a Sturm table if the exact polynomial is given.
fn counted(separation: &Separation, exact: Option<Poly>) -> proof::Separation {
    let count = match exact {
        Some(p) => witness::sturm(&p, &separation.levels),
        None => proof::Count::Descartes(witness::descartes(&separation.subdivision)),
    };
    proof::Separation { levels: witness::dyadics(&separation.levels), count }
}

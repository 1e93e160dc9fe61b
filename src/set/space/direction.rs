//! B1: the irreducible factors of a formula, the direction of projection, and which factors are lifted.

use super::projection::Projection;
use crate::algebra::{Frame, Poly3};
use crate::curve::witness::intern;
use crate::factor::rational;
use crate::set::basis::Products;
use crate::surface::frame::{DIAGONALS, axes, shears};
use crate::{Error, Formula, watch};

/// So many shears are tried for a curve in space. Nearly every direction will do, unless the surfaces
/// touch along it or are singular at a common point, and then none does.
const SHEARS: usize = 4;
/// So many of its plane curves are decomposed before the lift of surfaces takes over.
const ATTEMPTS: usize = 2;

/// In the user's coordinates.
pub struct Factors<'a> {
    pub formula: &'a Formula,
    pub elements: Vec<Poly3>,
    pub products: Products,
}

impl<'a> Factors<'a> {
    pub fn new(formula: &'a Formula) -> Result<Self, Error> {
        watch::stage("factors", 0);
        let (mut elements, mut powers, mut constants) = (Vec::new(), Vec::new(), Vec::new());
        for polynomial in formula.polynomials() {
            let given = Poly3::from_terms(polynomial.integer_terms());
            let own = if given.is_empty() { Vec::new() } else { rational::factors(&given)? };
            powers.push(
                own.into_iter().map(|(factor, e)| (intern(&mut elements, factor), e)).collect(),
            );
            constants.push(if given.is_empty() {
                0
            } else {
                crate::algebra::sign(given.leading_term().1)
            });
        }
        Ok(Self { formula, elements, products: Products { constants, powers } })
    }

    /// Whether one of these elements vanishes wherever the formula holds.
    fn confine(&self, elements: &[usize]) -> bool {
        !self.formula.may_hold(&self.products.signs_off(|k| elements.contains(&k)))
    }

    fn moved(&self, frame: &Frame) -> Vec<Poly3> {
        self.elements.iter().map(|f| f.transformed(frame)).collect()
    }

    /// If the set is the intersection of two surfaces, some projections whose resultant is squarefree.
    pub fn intersections(&self) -> impl Iterator<Item = Projection> {
        let is_curve = self.elements.len() == 2 && self.confine(&[0]) && self.confine(&[1]);
        let frames = axes().chain(DIAGONALS).chain(shears().take(SHEARS)).filter(move |_| is_curve);
        frames
            .filter_map(|frame| Projection::of_intersection(self, frame, &self.moved(&frame)))
            .take(ATTEMPTS)
    }

    /// The cheapest of the simplest directions that will do.
    pub fn projection(&self) -> Projection {
        let own =
            self.products.powers.iter().map(|powers| Vec::from_iter(powers.iter().map(|it| it.0)));
        let equations = Vec::from_iter(own.filter(|elements| self.confine(elements)));
        let plan = |frame: Frame| {
            let moved = self.moved(&frame);
            moved.iter().all(|f| f.degree() == 0 || f.is_upright()).then_some(())?;
            let all = Vec::from_iter((0..moved.len()).filter(|&k| moved[k].degree() > 0));
            let choices =
                equations.iter().filter(|own| own.iter().all(|k| all.contains(k))).chain([&all]);
            let lifted = choices.min_by_key(|lifted| size(&moved, lifted))?.clone();
            Some((size(&moved, &lifted), frame, moved, lifted))
        };
        let cheapest =
            |frames: Vec<Frame>| frames.into_iter().filter_map(plan).min_by_key(|it| it.0);
        let (_, frame, moved, lifted) = cheapest(axes().collect())
            .or_else(|| cheapest(DIAGONALS.to_vec()))
            .or_else(|| shears().find_map(plan))
            .expect("an endless search");
        Projection::of_surfaces(self, frame, &moved, &lifted)
    }
}

/// A bound on the sum of the degrees of the curves in the plane.
fn size(elements: &[Poly3], lifted: &[usize]) -> usize {
    let degrees = Vec::from_iter(elements.iter().map(|f| (f.total_degree(), f.degree())));
    let pairs = (0..degrees.len()).flat_map(|i| (0..=i).map(move |j| [i, j]));
    let size = |[i, j]: [usize; 2]| match (degrees[i], degrees[j]) {
        ((d, 0), _) if i == j => d,
        ((_, 0), _) | (_, (_, 0)) => 0,
        _ if !lifted.contains(&i) && !lifted.contains(&j) => 0,
        ((d, n), _) if i == j => (2 * d - n) * (n - 1),
        ((d, n), (e, m)) => d * m + e * n - n * m,
    };
    pairs.map(size).sum()
}

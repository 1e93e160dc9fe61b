//! L7: the curves into which a polynomial is taken apart.

use super::frame::Framed;
use super::plane::Plane;
use super::projection::Projection;
use crate::algebra::Poly2;
use crate::algebra::factoring::plane_powers;
use crate::watch;

/// Up to this degree the discriminant is found first. It is mostly squarefree, and then no two
/// factors meet, and looking for them would cost a tenth of the whole.
const SMALL: usize = 10;

/// The irreducible factors with their exponents, and the projection of each. If it is the only one,
/// or the curve is to be kept `whole`, there is just the reduced polynomial.
pub fn components(
    plane: &Plane,
    framed: &Framed,
    whole: bool,
) -> (Vec<(Poly2, u32)>, Vec<Projection>) {
    let (f, alone) = (&framed.f, |projection| (vec![(framed.f.clone(), 1)], vec![projection]));
    if whole {
        return alone(Projection::new(f));
    }
    let mut known = (f.total_degree() <= SMALL).then(|| Projection::new(f));
    let is_generic = |own: &mut Projection| own.factors.iter().all(|factor| factor.exponent == 1);
    if let Some(projection) = known.take_if(is_generic) {
        return alone(projection);
    }
    let moved =
        |(part, degree, e): &(Poly2, usize, u32)| (part.transformed(*degree, &framed.frame), *e);
    let parts = match &framed.reduction[..] {
        _ if !plane.typed.is_empty() => plane.typed.iter().map(moved).collect(),
        [] => vec![(f.clone(), 1)],
        parts => parts.to_vec(),
    };
    let factors = irreducible(parts);
    if factors.len() == 1 {
        return alone(known.unwrap_or_else(|| Projection::new(f)));
    }
    let projections = projections(factors.iter().map(|(factor, _)| factor));
    (factors, projections)
}

/// The irreducible factors of a product of powers, whose leading coefficients in y are constant.
/// Zero tests at a point are made on the last curve through it, so the degrees descend.
pub fn irreducible(powers: Vec<(Poly2, u32)>) -> Vec<(Poly2, u32)> {
    let mut factors: Vec<(Poly2, u32)> = Vec::new();
    for (part, times) in powers {
        for (factor, e) in plane_powers(&part) {
            match factors.iter_mut().find(|(known, _)| *known == factor) {
                Some((_, total)) => *total += times * e,
                None => factors.push((factor, times * e)),
            }
        }
    }
    factors.sort_by_key(|(factor, _)| std::cmp::Reverse(factor.degree()));
    factors
}

pub fn projections<'a>(curves: impl Iterator<Item = &'a Poly2> + Clone) -> Vec<Projection> {
    let cost = curves.clone().map(|f| 100 * f.len().pow(4)).sum();
    watch::map(curves, cost, Projection::new)
}

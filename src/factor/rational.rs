//! F1: the factors over Q, in the user's coordinates.

use malachite::Integer;

use super::MAX_DEGREE;
use crate::Error;
use crate::algebra::factoring::{irreducible_factors, rational_factors, squarefree_factors};
use crate::algebra::gcd::is_squarefree;
use crate::algebra::{FieldPoly, Frame, Poly3};
use crate::curve::frame::{IDENTITY, adjugate, product, small_pairs};

/// A polynomial in coordinates where its degree in z is its total degree. If it has two variables,
/// they become x and z.
pub struct Upright {
    pub f: Poly3,
    pub frame: Frame,
    pub inverse: Frame,
}

impl Upright {
    pub fn new(given: &Poly3) -> Self {
        let degree = given.total_degree();
        let has_third = given.degree() > 0;
        let tilted = small_pairs().map(|(a, b)| [1, a, if has_third { b } else { 0 }]);
        let is_off = |direction: &[i32; 3]| {
            let top = given.terms().filter(|(powers, _)| powers.iter().sum::<usize>() == degree);
            let value = |(powers, c): ([usize; 3], &Integer)| {
                let factors = (0..3).flat_map(|k| std::iter::repeat_n(direction[k], powers[k]));
                factors.fold(c.clone(), |value, factor| value * Integer::from(factor))
            };
            top.map(value).sum::<Integer>() != 0
        };
        let direction =
            IDENTITY.into_iter().chain(tilted).find(is_off).expect("the top form is not zero");
        let main = direction.iter().position(|&entry| entry == 1).expect("an entry 1");
        let others = [[1, 2], [0, 2], [0, 1]][main].map(|k| IDENTITY[k]);
        let frame = [0, 1, 2].map(|i| [others[0][i], others[1][i], direction[i]]);
        let determinant = product(&frame, &adjugate(&frame))[0][0];
        let inverse = adjugate(&frame).map(|row| row.map(|entry| entry * determinant));
        Self { f: given.transformed(&frame), frame, inverse }
    }
}

/// The degrees of modular factors seldom settle a sparse polynomial, and a fibre that is large enough
/// to read factors from is costly in a high degree.
fn has_irreducible_fibre(f: &Poly3) -> bool {
    let fibre = f.fibre(&6.into(), &(-7).into());
    f.degree() > 12 && is_squarefree(&fibre) && irreducible_factors(&fibre).len() == 1
}

/// Primitive with positive leads, by ascending degree.
pub fn factors(given: &Poly3) -> Result<Vec<(Poly3, u32)>, Error> {
    let least = [0, 1, 2].map(|k| given.terms().map(|(powers, _)| powers[k]).min().unwrap_or(0));
    let variable =
        |k: usize| Poly3::from_terms([(IDENTITY[k].map(|power| power as usize), 1.into())]);
    let mut factors: Vec<_> =
        (0..3).filter(|&k| least[k] > 0).map(|k| (variable(k), least[k] as u32)).collect();
    let lowered =
        given.terms().map(|(powers, c)| ([0, 1, 2].map(|k| powers[k] - least[k]), c.clone()));
    let rest = Poly3::from_terms(lowered);
    if rest.total_degree() > MAX_DEGREE {
        let degree = rest.total_degree();
        return Err(Error::Declined(format!(
            "the degree {degree} is too large to factor: the limit is {MAX_DEGREE}"
        )));
    }
    if rest.total_degree() > 0 {
        let upright = Upright::new(&rest);
        for (part, exponent) in squarefree_factors(&upright.f) {
            let back = |factor: &Poly3| {
                let factor = factor.transformed(&upright.inverse);
                let sign = Integer::from(crate::algebra::sign(factor.leading_term().1));
                (Poly3::from_terms(factor.terms().map(|(powers, c)| (powers, c * &sign))), exponent)
            };
            let found =
                if has_irreducible_fibre(&part) { vec![part] } else { rational_factors(&part) };
            factors.extend(found.iter().map(back));
        }
    }
    factors.sort_by_cached_key(|(f, _)| (f.total_degree(), FieldPoly::order(f.leading_term().0)));
    Ok(factors)
}

//! A2: one frame and one list of irreducible factors for all polynomials of a formula.

use crate::algebra::factoring::plane_powers;
use crate::algebra::{Frame, Poly2, Sign, sign};
use crate::curve::frame::cheapest;
use crate::curve::witness::intern;
use crate::{Polynomial, watch};

pub struct Basis {
    pub frame: Frame,
    /// Primitive, with positive constant leading coefficients. The degrees descend.
    pub elements: Vec<Poly2>,
    pub products: Products,
}

/// The polynomials of a formula as products of elements.
pub struct Products {
    /// For each polynomial, the sign of its constant.
    pub constants: Vec<Sign>,
    /// For each polynomial, positions of elements with their exponents.
    pub powers: Vec<Vec<(usize, u32)>>,
}

impl Basis {
    pub fn new(polynomials: &[Polynomial]) -> Self {
        let form =
            |p: &Polynomial| Poly2::from_terms(p.integer_terms().map(|([i, j, _], c)| ([i, j], c)));
        let forms: Vec<Poly2> = polynomials.iter().map(form).collect();
        let frame = cheapest(&Vec::from_iter(&forms));
        let moved = Vec::from_iter(forms.iter().map(|f| f.transformed(f.total_degree(), &frame)));
        let constants =
            moved.iter().map(|g| g.last().map_or(0, |row| sign(row.leading()))).collect();
        let (elements, powers) = factored(&moved);
        Self { frame, elements, products: Products { constants, powers } }
    }
}

/// The irreducible factors of polynomials whose leading coefficients in y are constant, and for each
/// polynomial the positions of its own with their exponents.
pub fn factored(polynomials: &[Poly2]) -> (Vec<Poly2>, Vec<Vec<(usize, u32)>>) {
    let cost = polynomials.iter().map(|g| 100 * g.len().pow(4)).sum();
    let each = watch::map(polynomials, cost, plane_powers);
    let mut elements = Vec::new();
    each.iter().flatten().for_each(|(factor, _)| _ = intern(&mut elements, factor));
    // Zero tests at a point are made on the last curve through it, which should be the simplest.
    elements.sort_by_key(|element| std::cmp::Reverse(element.degree()));
    let mut powers = Vec::new();
    for own in &each {
        powers.push(own.iter().map(|(factor, e)| (intern(&mut elements, factor), *e)).collect());
    }
    (elements.into_iter().cloned().collect(), powers)
}

impl Products {
    /// The signs that each polynomial may have where no element vanishes that `is_off`.
    pub fn signs_off(&self, is_off: impl Fn(usize) -> bool) -> Vec<Vec<Sign>> {
        let possible = |(&constant, powers): (&Sign, &Vec<(usize, u32)>)| match &powers[..] {
            [] => vec![constant],
            _ if powers.iter().all(|&(k, _)| is_off(k)) => vec![-1, 1],
            _ => vec![-1, 0, 1],
        };
        self.constants.iter().zip(&self.powers).map(possible).collect()
    }

    /// The signs of the polynomials, where the elements have these.
    pub fn signs(&self, of_elements: &[Sign]) -> Vec<Sign> {
        let product = |(constant, powers): (&Sign, &Vec<(usize, u32)>)| {
            constant * powers.iter().map(|&(k, e)| of_elements[k].pow(e)).product::<Sign>()
        };
        self.constants.iter().zip(&self.powers).map(product).collect()
    }
}

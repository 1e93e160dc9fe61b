//! A2: one frame and one list of irreducible factors for all polynomials of a formula.

use crate::Polynomial;
use crate::algebra::factoring::plane_powers;
use crate::algebra::{Frame, Poly2, Sign, sign};
use crate::curve::frame::cheapest;
use crate::curve::witness::intern;

pub struct Basis {
    pub frame: Frame,
    /// Primitive, with positive constant leading coefficients. The degrees descend.
    pub elements: Vec<Poly2>,
    /// For each polynomial, the sign of its constant.
    constants: Vec<Sign>,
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
        let mut elements = Vec::new();
        let mut factored = |g: &Poly2| {
            plane_powers(g)
                .into_iter()
                .map(|(factor, e)| (intern(&mut elements, factor), e))
                .collect()
        };
        let mut powers: Vec<Vec<(usize, u32)>> = moved.iter().map(&mut factored).collect();
        // Zero tests at a point are made on the last curve through it, which should be the simplest.
        let mut sorted = Vec::from_iter(elements.into_iter().enumerate());
        sorted.sort_by_key(|(_, element)| std::cmp::Reverse(element.degree()));
        let mut positions = vec![0; sorted.len()];
        sorted.iter().enumerate().for_each(|(new, (old, _))| positions[*old] = new);
        powers.iter_mut().flatten().for_each(|(position, _)| *position = positions[*position]);
        Self { frame, elements: sorted.into_iter().map(|(_, it)| it).collect(), constants, powers }
    }

    /// The signs of the polynomials, where the elements have these.
    pub fn signs(&self, of_elements: &[Sign]) -> Vec<Sign> {
        let product = |(constant, powers): (&Sign, &Vec<(usize, u32)>)| {
            constant * powers.iter().map(|&(k, e)| of_elements[k].pow(e)).product::<Sign>()
        };
        self.constants.iter().zip(&self.powers).map(product).collect()
    }
}

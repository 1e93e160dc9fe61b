//! A2: one frame and one list of irreducible factors for all polynomials of a formula.

use crate::Polynomial;
use crate::algebra::factoring::{plane_factors, plane_squarefree_factors};
use crate::algebra::{Poly2, Sign, sign};
use crate::curve::frame::{Framed, affine_frames};
use crate::curve::witness::intern;

pub struct Basis {
    /// Its polynomial is the product of the elements.
    pub framed: Framed,
    /// Primitive, with positive constant leading coefficients.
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
        let upright = |frame| {
            let moved = forms.iter().map(|f| f.transformed(f.total_degree(), &frame));
            let is_upright = |g: &Poly2| g.last().is_none_or(|leading| leading.degree() == 0);
            Some((frame, moved.map(|g| Some(g).filter(is_upright)).collect::<Option<Vec<_>>>()?))
        };
        let (frame, moved) =
            affine_frames().find_map(upright).expect("finitely many directions fail");
        let constants =
            moved.iter().map(|g| g.last().map_or(0, |row| sign(row.leading()))).collect();
        let mut elements = Vec::new();
        let mut factored = |g: &Poly2| {
            let parts = if g.degree() == 0 { Vec::new() } else { plane_squarefree_factors(g) };
            let factors =
                parts.iter().flat_map(|(part, e)| plane_factors(part).into_iter().map(|b| (b, *e)));
            factors.map(|(factor, e)| (intern(&mut elements, factor), e)).collect()
        };
        let powers = moved.iter().map(&mut factored).collect();
        let f = elements.iter().fold(Poly2::linear([0, 0, 1]), |f, element| &f * element);
        Self { framed: Framed { frame, reduction: Vec::new(), f }, elements, constants, powers }
    }

    /// The signs of the polynomials, where the elements have these.
    pub fn signs(&self, of_elements: &[Sign]) -> Vec<Sign> {
        let product = |(constant, powers): (&Sign, &Vec<(usize, u32)>)| {
            constant * powers.iter().map(|&(k, e)| of_elements[k].pow(e)).product::<Sign>()
        };
        self.constants.iter().zip(&self.powers).map(product).collect()
    }
}

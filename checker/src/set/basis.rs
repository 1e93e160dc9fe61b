//! A2. The polynomials of a formula as products of a basis, and the arrangement of that basis.

use num_bigint::Sign;

use crate::algebra::poly2;
use crate::algebra::sparse::{self, Sparse, total_degree};
use crate::arrangement;
use crate::certificate::set_proof::SetProof;
use crate::curve::frame::require_affine;
use crate::curve::topology::Topology;
use crate::parse::Quotient;
use crate::reduction::in_frame;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const A2: Rule = Rule("A2");

pub struct Basis<'a> {
    /// For each polynomial of the formula, the sign of its constant and its powers of the elements.
    products: Vec<(Sign, &'a [(usize, u32)])>,
}

impl<'a> Basis<'a> {
    /// A2. The basis, and its arrangement.
    pub fn check<'w>(
        polynomials: &[Quotient],
        proof: &'a SetProof,
        work: Work<'w>,
    ) -> Result<(Self, Topology<'w>)> {
        require_affine(&proof.frame, A2)?;
        let elements = each("basis", &proof.basis, |_, stated| poly2::read(stated, A2))?;
        let terms =
            Vec::from_iter(elements.iter().map(|b| sparse::from_dense(std::slice::from_ref(b))));
        A2.equal("the length of `powers`", proof.powers.len(), polynomials.len())?;
        let products =
            each("polynomial", polynomials.iter().zip(&proof.powers), |_, (given, powers)| {
                Ok((constant(&given.0, powers, &terms, proof, work)?, &powers[..]))
            })?;

        let plane = arrangement::check(
            elements,
            (proof.frame, false),
            &proof.plane,
            None,
            &Default::default(),
            work,
        )?;
        Ok((Self { products }, plane))
    }

    /// The signs of the formula's polynomials, where the elements have these.
    pub fn signs(&self, of_elements: &[Sign]) -> Vec<Sign> {
        let power = |&(position, exponent): &(usize, u32)| match of_elements[position] {
            Sign::Minus if exponent % 2 == 0 => Sign::Plus,
            sign => sign,
        };
        let product = |(constant, powers): &(Sign, &[_])| {
            powers.iter().map(power).fold(*constant, |a, b| a * b)
        };
        self.products.iter().map(product).collect()
    }
}

/// The sign of c, where the polynomial in the frame is c times these powers.
fn constant(
    given: &Sparse,
    powers: &[(usize, u32)],
    elements: &[Sparse],
    proof: &SetProof,
    work: Work,
) -> Result<Sign> {
    let mut degree = 0usize;
    let factors = each("power", powers, |_, &(position, exponent)| {
        let element = A2.expect(elements.get(position), "there is no such element")?;
        A2.require(total_degree(element) > 0, "it is constant")?;
        A2.require(exponent > 0, "the exponent is 0")?;
        degree = degree.saturating_add(total_degree(element).saturating_mul(exponent as usize));
        A2.require(degree <= total_degree(given), "the product has too high a degree")?;
        Ok((element, exponent as usize))
    })?;
    if given.is_empty() {
        return Ok(Sign::NoSign);
    }
    let (g, product) = (in_frame(given, proof.frame, 0, A2, work)?, sparse::powers(factors, work)?);
    A2.require(sparse::proportional(&g, &product, work)?, "the powers do not multiply to it")?;
    Ok(g[0].1.sign() * product[0].1.sign())
}

//! The polynomials of a certificate over its number field: exact fibres, and rounded coefficients.

use std::collections::BTreeMap;
use std::sync::Arc;

use harnack_check::certificate::radical_proof::RadicalProof;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::basic::traits::Zero;
use malachite::base::rounding_modes::RoundingMode;
use malachite::{Integer, Rational};

use super::numbers::{dyadic, poly};
use crate::algebra::gcd::squarefree_factors;
use crate::algebra::subresultant::Wanted;
use crate::algebra::{Poly, Poly2, Poly3};
use crate::curve::strip;
use crate::field::poly::{self, FieldCurve};
use crate::field::{Element, Field};
use crate::real::isolation::real_roots;
use crate::real::{Dyadic, Root};

/// Curves are lifted very near their singular points, where the polynomial is a power of that distance.
const BITS: i64 = 1024;

/// N1
pub fn field(proof: &RadicalProof) -> Field {
    let (phi, [lo, hi]) =
        (Arc::new(poly(&proof.field.polynomial)), proof.interval.each_ref().map(dyadic));
    let generator = match phi.degree() {
        1 => Root::of_linear(phi),
        _ => Root::between(phi, lo, hi).expect("N1 isolates a simple root"),
    };
    Field { generator }
}

/// Over a point of the plane, as a polynomial in y. The parts go with the powers of the generator.
fn fibre(parts: &[Poly3], [x, y]: &[Rational; 2]) -> FieldCurve {
    let mut row: BTreeMap<usize, Element> = BTreeMap::new();
    for (k, part) in parts.iter().enumerate() {
        for ([i, j, power], c) in part.terms() {
            row.entry(power).or_insert_with(|| vec![Rational::ZERO; parts.len()])[k] +=
                Rational::from(c) * x.pow(i as u64) * y.pow(j as u64);
        }
    }
    FieldCurve::from_parts(&poly::parts(row.iter().map(|(power, c)| ([0, *power], c))))
}

/// The real roots in z of a product over a point where they are simple, ascending. They are those of
/// the norm at which the product changes its sign.
pub fn roots_over(factors: &[Vec<Poly3>], point: &[Dyadic; 2], field: &Field) -> Vec<Root> {
    let point = point.each_ref().map(Dyadic::rational);
    let one = FieldCurve::from_parts(&[Poly2::linear([0, 0, 1])]);
    let p = factors.iter().fold(one, |p, parts| p.times(&fibre(parts, &point), field));
    let constant = |c: &Integer| Poly2::from_terms([([0, 0], c.clone())]);
    let norm = match &p.parts()[..] {
        _ if p.degree() == 0 => return Vec::new(),
        [rational] => rational.clone(),
        parts => Poly3::from_iter(field.generator.polynomial().iter().map(constant))
            .subresultants(&parts.iter().cloned().collect(), &[Wanted::principal(0)])
            .remove(0),
    };
    let simple = squarefree_factors(&strip::exact(&norm, &Dyadic::ZERO)).factors;
    let simple = simple.iter().fold(Poly::small(&[1]), |product, (factor, _)| &product * factor);
    let (mut roots, mut field) = (real_roots(&Arc::new(simple)), field.clone());
    let mut sign = |z: &Dyadic| field.sign(&p.at(&Rational::ZERO, &z.rational()));
    roots.retain(|root| sign(root.lo()) * sign(root.hi()) <= 0);
    roots
}

/// About a large positive multiple of the polynomial with these parts. It is only for drawing.
pub fn rounded(parts: &[Poly3], field: &Field) -> Poly3 {
    let mut generator = field.generator.clone();
    generator.refine_to(-BITS - generator.magnitude().max(0) * parts.len() as i64);
    let (mut sum, mut power) = (BTreeMap::new(), Dyadic::ONE);
    for part in parts {
        let factor = power.in_units(-BITS, RoundingMode::Nearest);
        for (powers, c) in part.terms() {
            *sum.entry(powers).or_insert(Integer::ZERO) += c * &factor;
        }
        power = &power * generator.lo();
    }
    Poly3::from_terms(sum)
}

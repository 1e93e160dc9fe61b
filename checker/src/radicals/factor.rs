//! N10. The real factors of a polynomial over the field, among those of its norm.

use num_traits::One;

use super::Reader;
use super::field::{Algebraic, Field};
use crate::algebra::ball::{Ball, Coefficient, horner};
use crate::algebra::identity::{Statement, subresultant_identity};
use crate::algebra::poly::{Poly, degree};
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::sparse::{self, Sparse};
use crate::certificate::factor_proof::FactorProof;
use crate::certificate::factorization::Factorization;
use crate::factor::complex::{integer, products, times};
use crate::factor::real::{Real, Root};
use crate::factor::terms;
use crate::parse;
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

const N10: Rule = Rule("N10");

/// N10. Derives the result from that for the norm, and compares it with the claim.
pub fn verify(
    reader: &Reader,
    text: &str,
    claim: &Factorization,
    (whole, proof): (&Factorization, &FactorProof),
    line: &[[i32; 3]; 2],
) -> Result<()> {
    let (f, field, work) =
        (reader.polynomial(text)?, &reader.numbers.field, reader.numbers.field.work);
    // The result has no rational factors, which would be false of a rational polynomial.
    N10.require(f.rational().is_none(), "the polynomial is zero, or rational")?;
    let stated = N10.expect(claim.norm.as_ref(), "the result has no `norm`")?;
    let norm = parse::polynomial(stated, reader.variables, work)?;
    N10.require(norm.1.is_one(), "the norm is not integral")?;
    is_norm(&norm.0, &f, field)?;
    let reals = crate::factor::verify(&norm, reader.variables, whole, proof, work)?;

    let on_line = restricted(&f.parts, line, work)?;
    let on_line =
        on_line.iter().map(|c| horner(c, &field.ball, work)).collect::<Result<Vec<_>>>()?;
    let leading = on_line.get(f.degree()).and_then(Ball::sign);
    N10.expect(leading, "the polynomial has no leading sign on the line")?;
    let exponents = each("real factor", &reals, |_, real| {
        exponent(on_line.clone(), &of_factor(real, line, work)?, work)
    })?;
    let degrees = reals.iter().map(|real| terms::total(&real.monomials[0]));
    N10.equal(
        "the degree of the product",
        degrees.clone().zip(&exponents).map(|(d, e)| d * e).sum(),
        f.degree(),
    )?;

    let (rational, complex, real) = Default::default();
    let mut derived =
        Factorization { rational, complex, real, norm: Some(stated.clone()), ..whole.clone() };
    let mut found = degrees.zip(exponents);
    for (factor, stated) in derived.factors.iter_mut().zip(&proof.factors) {
        let absolute = terms::total(&stated.absolute[0].0);
        for (own, (degree, exponent)) in
            factor.real.iter_mut().zip(&mut found).filter(|(_, it)| it.1 > 0)
        {
            own.multiplicity = Some(exponent);
            derived.real.push((degree, exponent, own.dimension));
            derived.complex.extend(vec![[absolute, exponent]; degree / absolute]);
        }
        factor.real.retain(|own| own.multiplicity.is_some());
    }
    derived.real.sort_unstable();
    derived.complex.sort_unstable();
    N10.derives(claim, &derived)
}

/// It is the resultant of the field's polynomial and the numerator of f, and so a multiple of f. Both
/// are taken with y as a power of x that no exponent of x reaches.
fn is_norm(norm: &Sparse, f: &Algebraic, field: &Field) -> Result<()> {
    let (stride, work) = (degree(&field.phi) * f.degree() + 1, field.work);
    N10.require(sparse::total_degree(norm) < stride, "the norm has too high a degree")?;
    let packed = |f: &Sparse| {
        let terms = f.iter().map(|([i, j, k], c)| ([i + stride * j, *k, 0], c.clone()));
        let rows = sparse::planar(sparse::merged(terms), work)?;
        // These are mostly zeros, and there are as many lists as the field's degree.
        work.keep(rows.iter().map(Vec::len).sum(), 0).map(|()| rows)
    };
    let phi = Vec::from_iter(field.phi.iter().map(|c| poly2::trimmed(vec![vec![c.clone()]])));
    let (parts, norm) = (f.parts.iter().map(packed).collect::<Result<Vec<_>>>()?, packed(norm)?);
    subresultant_identity(
        &phi,
        &parts,
        &[Statement { j: 0, i: 0, factors: vec![(&norm, 1)] }],
        work,
    )
}

/// The coefficients of 1, u, u^2, ... at the point plus u times the direction. Each is a polynomial in
/// the generator whose powers the parts belong to.
fn restricted(parts: &[Sparse], [point, direction]: &[[i32; 3]; 2], work: Work) -> Result<Poly2> {
    let forms = [0, 1, 2].map(|k| sparse::linear([0, direction[k], point[k]], 0));
    let mut all = Vec::new();
    for (k, part) in parts.iter().enumerate() {
        all.extend(
            sparse::substitute(part, &forms, work)?
                .into_iter()
                .map(|([_, j, _], c)| ([k, j, 0], c)),
        );
    }
    sparse::planar(sparse::merged(all), work)
}

/// A real factor on the line. Its leading coefficient has a sign.
fn of_factor(real: &Real, line: &[[i32; 3]; 2], work: Work) -> Result<Vec<Ball>> {
    let parts = Vec::from_iter((0..degree(&real.field)).map(|k| terms::layer(&real.h, k)));
    let rows: Vec<Poly> = restricted(&parts, line, work)?;
    let on_line = match &real.root {
        Root::Real { ball, .. } => {
            rows.iter().map(|c| horner(c, ball, work)).collect::<Result<_>>()?
        }
        Root::Complex(disc) => {
            let half =
                rows.iter().map(|c| disc.ball.horner(c, work)).collect::<Result<Vec<_>>>()?;
            let mut product = vec![Ball::default(); (2 * half.len()).saturating_sub(1)];
            for (i, a) in half.iter().enumerate() {
                for (sum, b) in product[i..].iter_mut().zip(&half) {
                    a.dot(b, work)?.add_to(sum);
                }
            }
            product
        }
    };
    let leading = on_line.get(terms::total(&real.monomials[0])).and_then(Ball::sign);
    N10.expect(leading.map(|_| on_line), "it has no leading sign on the line")
}

/// A bound on the exponent of h in f: the number of pseudo-divisions before a remainder shows a sign.
fn exponent(mut f: Vec<Ball>, h: &[Ball], work: Work) -> Result<usize> {
    let (mut exponent, leading) = (0, &h[degree(h)]);
    while f.len() >= h.len() {
        let mut quotient: Vec<Ball> = Vec::new();
        for shift in (0..=f.len() - h.len()).rev() {
            let top = f.remove(shift + degree(h));
            let minus = times(&top, &integer(-1), work)?;
            for (k, c) in f.iter_mut().enumerate() {
                let below = k.checked_sub(shift).map_or(Ball::default(), |k| h[k].clone());
                *c = products([c, leading], [&minus, &below], work)?;
            }
            quotient.iter_mut().try_for_each(|c| c.multiply(leading, work))?;
            quotient.insert(0, top);
        }
        if f.iter().any(|c| c.sign().is_some()) {
            break;
        }
        (f, exponent) = (quotient, exponent + 1);
    }
    Ok(exponent)
}

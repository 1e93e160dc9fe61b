//! N10: the real factors of a polynomial over a field, among those of its norm.

use harnack_check::certificate::radical_proof::Geometry;

use crate::algebra::subresultant::Wanted;
use crate::algebra::{Poly2, Poly3};
use crate::claim::factorization::Factorization;
use crate::factor::multiplicities::{OfNorm, of_norm};
use crate::field::Radicals;
use crate::field::poly::FieldCurve;
use crate::{Certificate, Claim, Error, Options, Polynomial};

pub fn solve(
    polynomial: &Polynomial,
    radicals: &Radicals,
    options: &Options,
) -> Result<Certificate, Error> {
    let (mut field, names) = (radicals.field.clone(), polynomial.variables());
    options.watch.run(|| {
        // With y as this power of x, no terms of the norm run into each other.
        let stride = field.degree() * polynomial.degree() + 1;
        let factors = polynomial.algebraic();
        let powers = factors.iter().flat_map(|(f, e)| {
            std::iter::repeat_n(FieldCurve::packed(f, names, stride), *e as usize)
        });
        let packed = powers.reduce(|a, b| a.times(&b, &field)).expect("there is a factor").parts();
        let phi =
            field.generator.polynomial().iter().map(|c| Poly2::from_terms([([0, 0], c.clone())]));
        let norm = Poly3::from_iter(phi)
            .subresultants(&packed.iter().cloned().collect(), &[Wanted::principal(0)]);
        let norm = Poly3::unpacked(&norm[0], stride);
        let norm =
            Polynomial::new(names.to_vec(), norm.terms().map(|(powers, c)| (powers, c.into())))
                .in_space(Some(names), 2)?;

        let parts = Vec::from_iter(packed.iter().map(|part| Poly3::unpacked(part, stride)));
        let OfNorm { result, proof, line, exponents } =
            of_norm(&norm, &parts, &mut field.generator, options)?;
        let (rational, complex, real) = Default::default();
        let mut claim = Factorization {
            rational,
            complex,
            real,
            norm: Some(norm.to_string()),
            ..result.clone()
        };
        let mut exponents = exponents.into_iter();
        for (factor, stated) in claim.factors.iter_mut().zip(&proof.factors) {
            let absolute: usize = stated.absolute[0].0.iter().sum();
            let alone = stated.real.iter().filter(|real| real.pair.is_none()).count();
            for ((position, own), exponent) in
                factor.real.iter_mut().enumerate().zip(&mut exponents).filter(|it| it.1 > 0)
            {
                let count = if position < alone { 1 } else { 2 };
                own.multiplicity = Some(exponent);
                claim.real.push((count * absolute, exponent, own.dimension));
                claim.complex.extend(vec![[absolute, exponent]; count]);
            }
            factor.real.retain(|own| own.multiplicity.is_some());
        }
        claim.real.sort_unstable();
        claim.complex.sort_unstable();
        let geometry = Geometry::Factorization { result: Box::new(result), proof, line };
        Ok(super::certificate(radicals, &field, names, Claim::Factorization(claim), geometry))
    })?
}

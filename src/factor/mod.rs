//! From a polynomial to the certificate of its factors. The rules are those of `certificates/factors.md`.

mod aberth;
mod absolute;
mod binomial;
mod bracket;
mod complex;
mod conjugate;
mod crossing;
mod disc;
mod generator;
pub(crate) mod irreducible;
mod labels;
pub(crate) mod multiplicities;
pub(crate) mod orders;
mod pairs;
pub(crate) mod rational;
mod real;
mod survey;
mod text;
mod zeros;

use harnack_check::certificate::factor_proof::{FactorProof, RationalProof, Reduction, ZeroSet};
use harnack_check::certificate::factorization::{self as claim, Factorization};
use harnack_check::certificate::proof::Proof;
pub use labels::label_curve;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Pow;

use crate::algebra::{FieldPoly, Poly3};
use crate::curve::witness;
use crate::{Certificate, Claim, Error, Options, Polynomial, watch};
use absolute::AbsoluteFactor;
use pairs::Pairs;
use rational::Upright;
use real::RealFactor;
use text::Names;

/// The most total degree that is factored, without the monomial that divides all terms.
const MAX_DEGREE: usize = 256;

/// The factors of a polynomial over the rational, the complex and the real numbers, with a proof that
/// is yet to be [verified](crate::verify).
///
/// ```
/// # use harnack::Claim;
/// let certificate = harnack::factor(&"x^4 - 2*(y + 1)^2".parse()?, &Default::default())?;
/// harnack::verify(&certificate)?;
/// let Claim::Factorization(factors) = &certificate.result else { unreachable!() };
/// assert_eq!(factors.rational, [[4, 1]]);
/// // Two real factors of degree 2, each once, and each a curve.
/// assert_eq!(factors.real, [(2, 1, 1), (2, 1, 1)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn factor(polynomial: &Polynomial, options: &Options) -> Result<Certificate, Error> {
    options.check()?;
    let polynomial = polynomial.in_space(options.variables.as_deref(), 2)?;
    if let Some(radicals) = polynomial.radicals() {
        return crate::radicals::factor(&polynomial, radicals, options);
    }
    let (claim, proof) =
        options.watch.run(|| Ok(Factors::new(&polynomial, options)?.finish()))??;
    Ok(witness::certificate(
        &polynomial,
        polynomial.variables(),
        Claim::Factorization(claim),
        Proof::Factorization(proof),
    ))
}

/// All that is found, before the numbers in it are fixed.
struct Factors {
    names: Names,
    constant: Rational,
    rational: Vec<RationalFactor>,
}

struct RationalFactor {
    polynomial: FieldPoly,
    exponent: u32,
    absolute: AbsoluteFactor,
    reduction: Reduction,
    pairs: Pairs,
    real: Vec<RealFactor>,
    zeros: Option<ZeroSet>,
}

impl Factors {
    fn new(polynomial: &Polynomial, options: &Options) -> Result<Self, Error> {
        let names = Names::new(polynomial.variables(), options.digits);
        watch::stage("rational factors", 0);
        let found = rational::factors(&Poly3::from_terms(polynomial.integer_terms()))?;
        let leading = |(f, e): &(Poly3, u32)| Rational::from(f.leading_term().1.pow(u64::from(*e)));
        let constant = polynomial.leading() / found.iter().map(leading).product::<Rational>();
        let split = |(f, exponent): (Poly3, u32)| {
            watch::stage("complex factors", 0);
            let upright = Upright::new(&f);
            let (absolute, reduction) = AbsoluteFactor::new(&f, &upright);
            watch::stage("real factors", 0);
            let mut real = real::absolute_factors(&absolute);
            let pairs = Pairs::new(&absolute, &mut real);
            zeros::of_pairs(&absolute, pairs.mix, &mut real, &names);
            let zeros = zeros::zero_sets(&f, &upright, &mut real, &names, options);
            RationalFactor {
                polynomial: FieldPoly::from(&f),
                exponent,
                absolute,
                reduction,
                pairs,
                real,
                zeros,
            }
        };
        let rational = found.into_iter().map(split).collect();
        Ok(Self { names, constant, rational })
    }

    fn finish(self) -> (Factorization, FactorProof) {
        let Self { names, constant, rational } = self;
        let mut claim = Factorization {
            rational: Vec::new(),
            complex: Vec::new(),
            real: Vec::new(),
            constant: constant.to_string(),
            generator: names.generator.clone(),
            factors: Vec::new(),
            norm: None,
        };
        let mut proofs = Vec::new();
        for RationalFactor { polynomial, exponent, absolute, reduction, pairs, real, zeros } in
            rational
        {
            let (multiplicity, field) = (exponent as usize, &absolute.field);
            claim.rational.push([polynomial.degree(), multiplicity]);
            claim.complex.extend(std::iter::repeat_n(
                [absolute.factor.degree(), multiplicity],
                field.degree(),
            ));
            let (mut claims, mut real_proofs, mut conjugates) =
                (Vec::new(), Vec::new(), Vec::new());
            for factor in real {
                let degree = factor.degree();
                let (own, proof, conjugate) = factor.finish(&names);
                claim.real.push((degree, multiplicity, own.dimension));
                claims.push(own);
                real_proofs.extend(proof);
                conjugates.extend(conjugate);
            }
            claim.factors.push(claim::RationalFactor {
                polynomial: names.terms(&polynomial),
                multiplicity,
                absolute: claim::AbsoluteFactor {
                    field: names.field(field),
                    polynomial: names.monic(&absolute.factor),
                },
                real: claims,
            });
            proofs.push(RationalProof {
                polynomial: stated(&polynomial),
                exponent,
                field: irreducible::field(field),
                absolute: stated(&absolute.factor),
                norm: absolute.norm.as_ref().map(witness::int),
                weights: absolute.weights.iter().map(witness::int).collect(),
                scale: witness::int(&absolute.scale),
                reduction,
                mix: pairs.mix,
                pair_fields: pairs.fields,
                real: real_proofs,
                conjugates,
                zeros,
            });
        }
        claim.rational.sort_unstable();
        claim.complex.sort_unstable();
        claim.real.sort_unstable();
        (claim, FactorProof { digits: names.digits, factors: proofs })
    }
}

fn stated(f: &FieldPoly) -> harnack_check::certificate::factor_proof::Terms {
    f.iter().map(|(powers, c)| (*powers, witness::poly(c))).collect()
}

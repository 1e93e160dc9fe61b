//! F9. The texts and the lists of the result.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::absolute::Absolute;
use super::real::Real;
use super::terms::{self, Powers, Terms};
use super::zeros::Zeros;
use crate::algebra::decimal::{self, Fraction, power, signed_sum};
use crate::algebra::poly::{Poly, degree};
use crate::algebra::space::Decimals;
use crate::certificate::factorization::{
    AbsoluteFactor, Factorization, RationalFactor, RealFactor, RealField,
};
use crate::rejection::{Result, Rule};
use crate::work::Stop;

const F9: Rule = Rule("F9");

/// How polynomials and numbers are written.
pub struct Names<'a> {
    variables: &'a [String],
    generator: &'static str,
    decimals: &'a Decimals,
    stop: Stop<'a>,
}

impl<'a> Names<'a> {
    pub fn new(variables: &'a [String], decimals: &'a Decimals, stop: Stop<'a>) -> Self {
        let free = |name: &&str| !variables.iter().any(|variable| variable == name);
        let generator = ["a", "b", "c"].into_iter().find(free).unwrap_or("t");
        Self { variables, generator, decimals, stop }
    }

    /// The result before its first factor.
    pub fn empty(&self, constant: &Fraction) -> Result<Factorization> {
        Ok(Factorization {
            rational: Vec::new(),
            complex: Vec::new(),
            real: Vec::new(),
            constant: constant.lowest_terms(self.stop)?,
            generator: self.generator.into(),
            factors: Vec::new(),
        })
    }

    pub fn add(
        &self,
        result: &mut Factorization,
        f: &Terms,
        multiplicity: usize,
        Absolute { phi, a }: &Absolute,
        reals: &[Real],
        zeros: Vec<Zeros>,
    ) -> Result<()> {
        result.rational.push([terms::degree(f), multiplicity]);
        result.complex.extend(vec![[terms::degree(a), multiplicity]; degree(phi)]);
        let mut real = Vec::new();
        for (factor, (dimension, points)) in reals.iter().zip(zeros) {
            result.real.push((terms::degree(&factor.h), multiplicity, dimension));
            let (field, polynomial) = (self.real_field(factor)?, self.monic(&factor.h)?);
            real.push(RealFactor {
                field,
                polynomial,
                decimal: self.decimal(factor)?,
                dimension,
                points,
            });
        }
        let absolute = AbsoluteFactor { field: self.field(phi)?, polynomial: self.monic(a)? };
        result.factors.push(RationalFactor {
            polynomial: self.text(f)?,
            multiplicity,
            absolute,
            real,
        });
        Ok(())
    }

    fn field(&self, p: &Poly) -> Result<Option<String>> {
        (degree(p) > 1).then(|| decimal::polynomial(p, self.generator)).transpose()
    }

    fn real_field(&self, real: &Real) -> Result<Option<RealField>> {
        let Some(polynomial) = self.field(&real.field)? else { return Ok(None) };
        let [lo, hi] = real.interval.ends().map(|end| Fraction::of(end).lowest_terms(self.stop));
        let decimal = self.decimals.text(&real.units[0])?;
        Ok(Some(RealField { polynomial, interval: [lo?, hi?], decimal }))
    }

    /// The parts of a coefficient and the powers of the variables, joined by `*`.
    fn product(&self, mut parts: Vec<String>, powers: &Powers) -> String {
        parts.extend(self.variables.iter().zip(powers).filter_map(|(name, &i)| power(name, i)));
        if parts.is_empty() { "1".into() } else { parts.join("*") }
    }

    fn text(&self, terms: &Terms) -> Result<String> {
        signed_sum(terms.iter().map(|(powers, c)| {
            self.stop.poll()?;
            let (top, lower) = (&c[degree(c)], &c[..degree(c)]);
            if !lower.iter().all(BigInt::is_zero) {
                let bracket = format!("({})", decimal::polynomial(c, self.generator)?);
                return Ok((false, self.product(vec![bracket], powers)));
            }
            let number = (!top.abs().is_one()).then_some(decimal::text(&top.abs())?);
            let parts = number.into_iter().chain(power(self.generator, degree(c))).collect();
            Ok((top.is_negative(), self.product(parts, powers)))
        }))
    }

    fn monic(&self, terms: &Terms) -> Result<String> {
        let (text, lead) = (self.text(terms)?, decimal::polynomial(&terms[0].1, self.generator)?);
        Ok(if lead == "1" { text } else { format!("({text})/({lead})") })
    }

    fn decimal(&self, real: &Real) -> Result<String> {
        signed_sum(real.h.iter().zip(&real.units[1..]).enumerate().map(|(i, (term, units))| {
            self.stop.poll()?;
            let number = (i > 0).then_some(self.decimals.text(&units.abs())?);
            Ok((units.is_negative(), self.product(Vec::from_iter(number), &term.0)))
        }))
    }
}

/// F9. Every field of the stated result is the derived one, whose lists are sorted here.
pub fn compare(stated: &Factorization, mut derived: Factorization) -> Result<()> {
    derived.rational.sort_unstable();
    derived.complex.sort_unstable();
    derived.real.sort_unstable();
    // The verdict rests on this comparison of the whole. The fields only serve the message.
    if *stated == derived {
        return Ok(());
    }
    let differences = [
        ("rational", stated.rational != derived.rational),
        ("complex", stated.complex != derived.complex),
        ("real", stated.real != derived.real),
        ("constant", stated.constant != derived.constant),
        ("generator", stated.generator != derived.generator),
    ];
    let field = differences.iter().find(|field| field.1).map_or("factors", |field| field.0);
    Err(F9.broken(format!("the stated `{field}` is not the derived one")))
}

//! F9. The texts and the lists of the result.

use num_traits::Zero;

use super::absolute::Absolute;
use super::real::{Real, Root};
use super::terms::{self, Terms};
use super::zeros::Zeros;
use crate::algebra::decimal::{self, Decimals, Fraction, minus, monomial};
use crate::algebra::dyadic::Interval;
use crate::algebra::poly::{Poly, degree};
use crate::algebra::sparse::Powers;
use crate::certificate::factorization::{
    AbsoluteFactor, ComplexRoot, Factorization, RationalFactor, RealFactor, RealField,
};
use crate::rejection::{Result, Rule};
use crate::work::Work;

const F9: Rule = Rule("F9");

/// How polynomials and numbers are written.
pub struct Names<'a> {
    variables: &'a [String],
    generator: &'static str,
    decimals: &'a Decimals<'a>,
    work: Work<'a>,
}

impl<'a> Names<'a> {
    pub fn new(variables: &'a [String], decimals: &'a Decimals<'a>, work: Work<'a>) -> Self {
        let free = |name: &&str| !variables.iter().any(|variable| variable == name);
        let generator = ["a", "b", "c"].into_iter().find(free).unwrap_or("t");
        Self { variables, generator, decimals, work }
    }

    /// The result before its first factor.
    pub fn empty(&self, constant: &Fraction) -> Result<Factorization> {
        Ok(Factorization {
            rational: Vec::new(),
            complex: Vec::new(),
            real: Vec::new(),
            constant: constant.lowest_terms(self.work)?,
            generator: self.generator.into(),
            factors: Vec::new(),
            norm: None,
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
            result.real.push((terms::total(&factor.monomials[0]), multiplicity, dimension));
            let (field, root) = self.root(factor)?;
            let mut polynomial = self.monic(&factor.h, self.generator)?;
            if root.is_some() {
                let conjugate = self.monic(&factor.h, &format!("conj({})", self.generator))?;
                polynomial = format!("({polynomial})*({conjugate})");
            }
            let decimal = self.decimal(factor)?;
            real.push(RealFactor {
                field,
                root,
                polynomial,
                decimal,
                dimension,
                points,
                multiplicity: None,
            });
        }
        let absolute =
            AbsoluteFactor { field: self.field(phi)?, polynomial: self.monic(a, self.generator)? };
        result.factors.push(RationalFactor {
            polynomial: self.text(f, self.generator)?,
            multiplicity,
            absolute,
            real,
        });
        Ok(())
    }

    fn field(&self, p: &Poly) -> Result<Option<String>> {
        (degree(p) > 1).then(|| decimal::polynomial(p, self.generator, self.work)).transpose()
    }

    fn root(&self, real: &Real) -> Result<(Option<RealField>, Option<ComplexRoot>)> {
        let Some(polynomial) = self.field(&real.field)? else { return Ok((None, None)) };
        let ends = |interval: &Interval| {
            let [lo, hi] = interval.ends().map(|end| Fraction::of(end).lowest_terms(self.work));
            Ok([lo?, hi?])
        };
        let decimal = self.decimals.text(&real.units[0])?;
        Ok(match &real.root {
            Root::Real { interval, .. } => {
                (Some(RealField { polynomial, interval: ends(interval)?, decimal }), None)
            }
            Root::Complex(disc) => {
                let rectangle = [ends(&disc.rectangle[0])?, ends(&disc.rectangle[1])?];
                let decimal = [decimal, self.decimals.text(&real.units[1])?];
                (None, Some(ComplexRoot { polynomial, rectangle, decimal }))
            }
        })
    }

    /// A coefficient times the powers of the variables.
    fn term(&self, coefficient: String, powers: &Powers) -> String {
        monomial(coefficient, self.variables.iter().map(String::as_str).zip(*powers))
    }

    fn text(&self, terms: &Terms, generator: &str) -> Result<String> {
        decimal::sum(terms.iter().map(|(powers, c)| {
            let text = decimal::polynomial(c, generator, self.work)?;
            Ok(match c[..degree(c)].iter().all(Zero::is_zero) {
                true => minus(&c[degree(c)]).to_owned() + &self.term(text.replace('-', ""), powers),
                false => self.term(format!("({text})"), powers),
            })
        }))
    }

    fn monic(&self, terms: &Terms, generator: &str) -> Result<String> {
        let (text, lead) =
            (self.text(terms, generator)?, decimal::polynomial(&terms[0].1, generator, self.work)?);
        Ok(if lead == "1" { text } else { format!("({text})/({lead})") })
    }

    fn decimal(&self, real: &Real) -> Result<String> {
        let terms = real.monomials.iter().zip(&real.units[real.root.count()..]);
        decimal::sum(terms.enumerate().map(|(i, (term, units))| {
            let powers = self.term("1".into(), term);
            let number = self.decimals.text(units)?;
            Ok(match (i, term) {
                (0, _) => powers,
                (_, [0, 0, 0]) => number,
                _ => format!("{number}*{powers}"),
            })
        }))
    }
}

/// F9. Every field of the stated result is the derived one, whose lists are sorted here.
pub fn compare(stated: &Factorization, mut derived: Factorization) -> Result<()> {
    derived.rational.sort_unstable();
    derived.complex.sort_unstable();
    derived.real.sort_unstable();
    F9.derives(stated, &derived)
}

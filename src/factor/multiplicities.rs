//! N10: the exponents with which the real factors of a norm divide a polynomial over a number field.

use harnack_check::certificate::factor_proof::FactorProof;
use harnack_check::certificate::factorization::Factorization;
use malachite::Integer;

use super::Factors;
use super::complex::{plus_product, times};
use super::generator::Generator;
use super::rational::Upright;
use super::real::RealFactor;
use crate::algebra::gcd::is_squarefree;
use crate::algebra::{Poly, Poly2, Poly3, Powers};
use crate::curve::frame::small_pairs;
use crate::real::{Ball, Root, ball};
use crate::{Error, Options, Polynomial};

/// A point and a direction.
type Line = [[i32; 3]; 2];

pub struct OfNorm {
    pub result: Factorization,
    pub proof: FactorProof,
    /// On it the exponents show.
    pub line: Line,
    /// For each real factor.
    pub exponents: Vec<usize>,
}

/// The polynomial has these coefficients of the powers of the generator, whose interval is narrowed.
pub fn of_norm(
    norm: &Polynomial,
    parts: &[Poly3],
    generator: &mut Root,
    options: &Options,
) -> Result<OfNorm, Error> {
    let mut factors = Factors::new(norm, options)?;
    let direction = Upright::new(&Poly3::from_terms(norm.integer_terms())).frame.map(|row| row[2]);
    // The points range over a plane that the direction does not lie in.
    let main = direction.iter().position(|&entry| entry == 1).expect("an entry 1");
    let through = |(a, b)| [std::array::from_fn(|k| [0, a, b][(k + 3 - main) % 3]), direction];
    let keeps_apart = |line: &Line| {
        let each =
            factors.rational.iter().map(|it| restricted(it.polynomial.iter().cloned(), line));
        let rational =
            |rows: Poly2| rows.iter().map(|c| c.coefficient(0).clone()).collect::<Poly>();
        is_squarefree(&each.fold(Poly::small(&[1]), |p, rows| &p * &rational(rows)))
    };
    let line = small_pairs().map(through).find(keeps_apart).expect("the product is squarefree");

    let terms = parts.iter().enumerate().flat_map(|(k, part)| {
        part.terms()
            .map(move |(powers, c)| (powers, Poly::constant(c.clone()).inflated(1, k as i64)))
    });
    let f = restricted(terms, &line);
    let mut reals = Vec::from_iter(factors.rational.iter_mut().flat_map(|it| &mut it.real));
    let exponents = loop {
        let on_line = ball::fibre(&f, &generator.ball(), generator.ball().precision());
        let bound =
            |real: &&mut RealFactor| Some(exponent(on_line.clone(), &of_factor(real, &line)?));
        let bounds: Option<Vec<usize>> =
            on_line[f.degree()].strict_sign().and_then(|_| reals.iter().map(bound).collect());
        let degree = |bounds: &[usize]| {
            reals.iter().zip(bounds).map(|(real, e)| real.degree() * e).sum::<usize>()
        };
        let exact = bounds.filter(|bounds| degree(bounds) == f.degree());
        // Once more after success, since the checker rounds otherwise along the many products.
        generator.sharpen();
        reals.iter_mut().for_each(|real| real.root.sharpen());
        if let Some(exponents) = exact {
            break exponents;
        }
    };
    let (result, proof) = factors.finish();
    Ok(OfNorm { result, proof, line, exponents })
}

/// The coefficients of 1, u, u², ... at the point plus u times the direction. Each is a polynomial in a generator.
fn restricted(terms: impl Iterator<Item = (Powers, Poly)>, [point, direction]: &Line) -> Poly2 {
    let forms = [0, 1, 2].map(|k| Poly::small(&[point[k].into(), direction[k].into()]));
    let mut all: Vec<([usize; 2], Integer)> = Vec::new();
    for (powers, c) in terms {
        let monomial = (0..3).fold(Poly::small(&[1]), |p, k| &p * &forms[k].pow(powers[k]));
        for (j, factor) in monomial.iter().enumerate() {
            all.extend(c.iter().enumerate().map(|(i, c)| ([i, j], c * factor)));
        }
    }
    Poly2::from_terms(all)
}

/// A real factor on the line, if its leading coefficient shows a sign.
fn of_factor(real: &RealFactor, line: &Line) -> Option<Vec<Ball>> {
    let rows = restricted(real.polynomial.iter().cloned(), line);
    let on_line = match &real.root {
        Generator::Real(root, _) => ball::fibre(&rows, &root.ball(), root.ball().precision()),
        Generator::Complex(disc) => {
            let half = Vec::from_iter(rows.iter().map(|c| disc.ball().horner(c)));
            let coefficient = |k: usize| {
                let pairs = half
                    .iter()
                    .take(k + 1)
                    .enumerate()
                    .filter_map(|(i, a)| Some((a, half.get(k - i)?)));
                pairs.fold(Ball::default(), |sum, (a, b)| {
                    plus_product(plus_product(sum, &a.re, &b.re), &a.im, &b.im)
                })
            };
            (0..2 * half.len() - 1).map(coefficient).collect()
        }
    };
    on_line[real.degree()].strict_sign().map(|_| on_line)
}

/// A bound on the exponent of h in f: the number of pseudo-divisions before a remainder shows a sign.
fn exponent(mut f: Vec<Ball>, h: &[Ball]) -> usize {
    let (mut exponent, (leading, lower)) = (0, h.split_last().expect("a factor is not zero"));
    while f.len() >= h.len() {
        let mut quotient = Vec::new();
        for shift in (0..=f.len() - h.len()).rev() {
            let top = f.remove(shift + lower.len());
            let minus = Ball { mid: -&top.mid, ..top };
            f.iter_mut().chain(&mut quotient).for_each(|c| *c = times(c, leading));
            f[shift..]
                .iter_mut()
                .zip(lower)
                .for_each(|(c, d)| *c = plus_product(c.clone(), &minus, d));
            quotient.insert(0, top);
        }
        if f.iter().any(|c| c.strict_sign().is_some()) {
            break;
        }
        (f, exponent) = (quotient, exponent + 1);
    }
    exponent
}

//! The numbers of a certificate in the solver's types, and in floating point.

use std::sync::Arc;

use harnack_check::certificate::{number, proof};
use malachite::base::num::conversion::traits::{FromStringBase, IntegerMantissaAndExponent};
use malachite::base::rounding_modes::RoundingMode;
use malachite::{Integer, Rational};

use crate::algebra::gcd::squarefree_factors;
use crate::algebra::{Frame, Poly, Poly2};
use crate::curve::frame::adjugate;
use crate::real::isolation::real_roots;
use crate::real::{Dyadic, Root};
use crate::{Certificate, Claim, Error, Polynomial};

/// The relative precision of a point that is drawn.
pub const BITS: i64 = 40;

pub fn integer(n: &number::Int) -> Integer {
    Integer::from_string_base(16, &String::from(n.clone())).expect("it prints in hexadecimal")
}

pub fn dyadic(x: &number::Dyadic) -> Dyadic {
    Dyadic::new(integer(&x.mantissa), x.exponent.into())
}

pub fn poly(p: &proof::Poly) -> Poly {
    p.iter().map(integer).collect()
}

pub fn poly2(f: &proof::Poly2) -> Poly2 {
    f.iter().map(poly).collect()
}

/// As the checker read it, in the certificate's own coordinates.
pub fn polynomial(certificate: &Certificate) -> Result<Polynomial, Error> {
    let (terms, below) =
        harnack_check::terms(certificate).map_err(|why| Error::Input(why.to_string()))?;
    let (names, below) = (&certificate.variables, integer(&below));
    let terms =
        terms.iter().map(|(powers, c)| (*powers, Rational::from_integers_ref(&integer(c), &below)));
    Polynomial::new(names.clone(), terms).in_space(Some(names), names.len())
}

/// The third coordinate, if a text with radicals stands for the form that its powers make of it.
pub fn homogeniser(certificate: &Certificate) -> Option<&String> {
    let (Claim::ProjectiveCurve(_), proof::Proof::Radicals(_)) =
        (&certificate.result, &certificate.proof)
    else {
        return None;
    };
    let mut words = certificate.polynomial.split(|c: char| !c.is_alphanumeric() && c != '_');
    certificate.variables.last().filter(|last| words.all(|word| word != *last))
}

/// Up to a factor. `None` if the entries are too large for that, as the solver's never are.
pub fn inverse(frame: &Frame) -> Option<Frame> {
    frame.iter().flatten().all(|entry| entry.unsigned_abs() < 1 << 15).then(|| adjugate(frame))
}

/// The real roots of the discriminant.
pub fn critical_values(projection: &proof::Projection) -> Vec<Root> {
    let factors: Vec<_> =
        projection.factors.iter().map(|f| Arc::new(poly(&f.polynomial))).collect();
    let root = |root: &proof::Root| {
        let [lo, hi] = root.interval.each_ref().map(dyadic);
        Root::between(factors[root.factor].clone(), lo, hi).expect("R5 isolates a simple root")
    };
    projection.roots.iter().map(root).collect()
}

pub fn float(x: &Dyadic) -> f64 {
    let top = i64::try_from(&x.in_units(x.magnitude() - 62, RoundingMode::Down)).expect("62 bits");
    (top as f64 / (1u64 << 62) as f64 * (x.magnitude() as f64).exp2()).clamp(-1e300, 1e300)
}

pub fn exact(x: f64) -> Dyadic {
    if x == 0.0 {
        return Dyadic::ZERO;
    }
    let (mantissa, exponent): (u64, i64) = x.abs().integer_mantissa_and_exponent();
    let size = Dyadic::new(mantissa.into(), exponent);
    if x < 0.0 { -size } else { size }
}

/// A short number about this fraction of the way, however long the ends are.
pub fn along(lo: &Dyadic, hi: &Dyadic, fraction: f64) -> Dyadic {
    let point = lo + &(&(hi - lo) * &exact(f64::from(fraction as f32)));
    // Far less than a step of the finest mesh, which has 1000.
    let slack = (&point - lo).abs().min((hi - &point).abs()) << -16;
    if slack.sign() == 0 { point } else { Dyadic::simplest(&(&point - &slack), &(&point + &slack)) }
}

/// Step k of n, with short steps near both ends, where roots move like a square root.
pub fn eased(k: usize, n: usize) -> f64 {
    (1.0 - (std::f64::consts::PI * k as f64 / n as f64).cos()) / 2.0
}

/// The real roots of a squarefree polynomial, ascending.
pub fn roots(p: Poly) -> Vec<Root> {
    let mut roots = real_roots(&Arc::new(p));
    for root in &mut roots {
        root.refine_relative(BITS);
        // That leaves the interval of the root 0 as it is.
        root.refine_to(root.magnitude() - BITS);
    }
    roots
}

/// The critical points of p, by ascending |p|. Where p is close to a polynomial with real roots of
/// even order, the first are close to those.
pub fn near_roots(p: &Poly) -> Vec<Dyadic> {
    let factors =
        if p.degree() < 2 { Vec::new() } else { squarefree_factors(&p.derivative()).factors };
    let all = factors.into_iter().flat_map(|(factor, _)| roots(factor));
    let mut points: Vec<Dyadic> = all.map(|root| root.lo().clone()).collect();
    let step = |x: &Dyadic, sum: Dyadic, c: &Integer| &(&sum * x) + &Dyadic::new(c.clone(), 0);
    points
        .sort_by_cached_key(|x| p.iter().rev().fold(Dyadic::ZERO, |sum, c| step(x, sum, c)).abs());
    points
}

//! F12. The real zeros of a conjugate pair, without a decomposition.

use super::complex::{exceeds, times};
use super::conjugate::Disc;
use super::real::Root;
use super::terms::{self, OnBall, Terms};
use crate::algebra::ball::Ball;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly::{self, degree};
use crate::certificate::factor_proof::Crossing;
use crate::rejection::{Result, Rule};
use crate::surface::space::{Bounds, exact};
use crate::work::{Work, each};

const F12: Rule = Rule("F12");

/// Whether each coefficient but that of 1 is a rational multiple of the lead.
pub fn is_level(a: &Terms, work: Work) -> Result<bool> {
    let lead = &a[0].1;
    let proportional = each("term", a, |_, (powers, c)| {
        let scaled = |p, other: &[_]| poly::product(&other[degree(other)..], p, work);
        Ok(*powers == [0; 3] || scaled(c, lead)? == scaled(lead, c)?)
    })?;
    Ok(!proportional.contains(&false))
}

/// The real and the imaginary part of `a` at the root cross within the resulting bounds.
pub fn crossing(
    a: &Terms,
    disc: &Disc,
    variables: usize,
    stated: &Crossing,
    work: Work,
) -> Result<Bounds> {
    F12.require(variables == 3 || terms::degree(a) == 1, "in the plane it is not linear")?;
    F12.require(stated.fixed < 3, "there is no such coordinate")?;
    let (centre, r) = (Dyadic::read_all(&stated.point, work)?, Dyadic::read(&stated.radius, work)?);
    F12.require(r > Dyadic::default(), "the radius is not positive")?;
    let cube = [0, 1, 2].map(|k| [&centre[k] - &r, &centre[k] + &r]);
    let root = Root::Complex(Box::new(disc.clone()));
    let on = |terms: &Terms, point: &Bounds| OnBall::new(terms, &root, work)?.value(point, work);
    let value = on(a, &[0, 1, 2].map(|k| exact(&centre[k])))?;
    let slopes = each("coordinate", (0..3).filter(|&k| k != stated.fixed), |_, k| {
        on(&terms::derivative(a, [0, 1, 2].map(|i| i32::from(i == k)), work)?, &cube)
    })?;
    let bound = times(&slopes[0].cross(&slopes[1], work)?, &Ball::exact(r), work)?;
    for slope in &slopes {
        let step = value.cross(slope, work)?;
        let short = exceeds([&bound, &bound], [&step, &step], work)?;
        F12.require(short, "Newton's step may leave the cube")?;
    }
    Ok(cube)
}

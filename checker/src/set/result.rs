//! A6. The fields of the result that sets in the plane and in space have in common.

use num_bigint::Sign;

use super::components;
use super::formula::{A1, Formula, Syntax};
use crate::certificate::claim::Coordinate;
use crate::certificate::set::{Component, Set};
use crate::rejection::{Result, Rule};
use crate::work::{Work, each};

pub const A6: Rule = Rule("A6");

/// The formula, in a space of this dimension. Its polynomials are those of the claim.
pub fn formula<P: Ord>(
    text: &str,
    (variables, dimension): (&[String], usize),
    claim: &Set,
    syntax: &dyn Syntax<P>,
    work: Work,
) -> Result<Formula<P>> {
    A1.equal("the number of variables", variables.len(), dimension)?;
    let formula = Formula::read_with(text, variables, syntax, work)?;
    A6.equal("the number of `polynomials`", claim.polynomials.len(), formula.polynomials.len())?;
    each("polynomial", claim.polynomials.iter().zip(&formula.polynomials), |_, (stated, own)| {
        let is_same = !stated.contains('=') && syntax.read(stated)? == *own;
        A6.require(is_same, "it is not that of the formula")
    })?;
    Ok(formula)
}

/// The dimension and the Betti numbers of a component, a point of it, and the signs there.
pub type Description = (i8, Vec<usize>, Vec<Coordinate>, Vec<Sign>);

/// The set of these components in a space of this dimension, still without what refers to points.
pub fn set(
    claim: &Set,
    dimension: usize,
    found: &[components::Component],
    mut describe: impl FnMut(usize, &components::Component) -> Result<Description>,
) -> Result<Set> {
    // The lengths come first, so that no more signs are derived than the certificate states.
    A6.equal("the number of `components`", claim.components.len(), found.len())?;
    let components = each("component", found, |i, component| {
        let stated = claim.components[i].signs.len();
        A6.equal("the number of `signs`", stated, claim.polynomials.len())?;
        let (dimension, betti, sample, signs) = describe(i, component)?;
        let number = |sign| i8::from(sign == Sign::Plus) - i8::from(sign == Sign::Minus);
        let &components::Component { bounded, open, closed, .. } = component;
        let signs = signs.into_iter().map(number).collect();
        Ok(Component { dimension, betti, bounded, open, closed, sample, signs })
    })?;
    Ok(Set {
        dimension: components.first().map_or(-1, |component| component.dimension),
        betti: (0..dimension).map(|k| components.iter().map(|it| it.betti[k]).sum()).collect(),
        bounded: components.iter().all(|component| component.bounded),
        polynomials: claim.polynomials.clone(),
        components,
        ..Set::default()
    })
}

//! Polynomials in x and y over the integers.

use num_bigint::{BigInt, Sign};
use num_traits::Zero;

use super::ball::{Ball, Coefficient, horner};
use super::dyadic::Dyadic;
use super::poly::{self, Poly};
use crate::certificate::proof;
use crate::rejection::{Result, Rule};
use crate::work::Work;

/// The coefficients of 1, y, y^2, ..., without a final zero.
pub type Poly2 = Vec<Poly>;

pub fn read(stated: &proof::Poly2, rule: Rule) -> Result<Poly2> {
    let trimmed = stated.last().is_none_or(|last| !last.is_empty());
    rule.require(trimmed, "a polynomial has a final zero")?;
    stated.iter().map(|row| poly::read(row, rule)).collect()
}

pub fn trimmed(mut f: Poly2) -> Poly2 {
    f.iter_mut().for_each(poly::trim);
    while f.pop_if(|last| last.is_empty()).is_some() {}
    f
}

/// The polynomial `a x + b y + c`.
pub fn linear([a, b, c]: [i32; 3]) -> Poly2 {
    trimmed(vec![vec![c.into(), a.into()], vec![b.into()]])
}

pub fn degree_in_x(f: &[Poly]) -> usize {
    f.iter().map(|c| poly::degree(c)).max().unwrap_or(0)
}

pub fn total_degree(f: &[Poly]) -> usize {
    let present = f.iter().enumerate().filter(|(_, c)| !c.is_empty());
    present.map(|(j, c)| j + c.len() - 1).max().unwrap_or(0)
}

/// The partial derivative of order `dx` in x and `dy` in y.
pub fn derivative(f: &[Poly], dx: usize, dy: usize, work: Work) -> Result<Poly2> {
    let (terms, order) =
        (f.iter().map(Vec::len).sum::<usize>(), dx.saturating_add(dy).min(total_degree(f)));
    work.pay(terms * (1 + order), poly::bits(f.iter().flatten()) + 10 * order, 0)?;
    let falling = |c, power: usize, order| (0..order).fold(c, |c, k| c * (power - k));
    let row = |(j, p): (usize, &Poly)| {
        let term = |(i, c): (usize, &BigInt)| falling(falling(c.clone(), i, dx), j, dy);
        p.iter().enumerate().skip(dx).map(term).collect()
    };
    Ok(trimmed(f.iter().enumerate().skip(dy).map(row).collect()))
}

/// The remainder of `lc(g)^(deg f - deg g + 1) * f` modulo `g` in y, or `f` if its degree is lower.
/// The leading coefficient of `g` is a constant.
pub fn pseudo_remainder(f: &[Poly], g: &[Poly], work: Work) -> Result<Poly2> {
    let (n, mut rest) = (poly::degree(g), f.to_vec());
    while rest.len() > n {
        let top: Poly = rest.pop().into_iter().flatten().map(|c| -c).collect();
        rest = rest.iter().map(|c| poly::product(&g[n], c, work)).collect::<Result<_>>()?;
        for (row, c) in rest.iter_mut().rev().zip(g[..n].iter().rev()) {
            *row = poly::add_product(std::mem::take(row), &top, c, work)?;
        }
    }
    work.keep(rest.iter().map(Vec::len).sum(), poly::bits(rest.iter().flatten()))?;
    Ok(trimmed(rest))
}

/// `f(x, y)` as a polynomial in y with ball coefficients.
pub fn over<C: Coefficient>(f: &[Vec<C>], x: &Ball, work: Work) -> Result<Vec<Ball>> {
    work.hold(f.len(), x.size())?;
    f.iter().map(|c| horner(c, x, work)).collect()
}

/// The sign of the ball of `f` on `x` times `y`.
pub fn sign_on(f: &[Poly], x: &Ball, y: &Ball, work: Work) -> Result<Option<Sign>> {
    Ok(horner(&over(f, x, work)?, y, work)?.sign())
}

/// `f(x, y)` as a polynomial in y, times a power of 2 that makes it integral.
pub fn fibre(f: &[Poly], x: &Dyadic, work: Work) -> Result<Poly> {
    work.hold(f.len(), degree_in_x(f) * x.size())?;
    let values = over(f, &Ball::exact(x.clone()), work)?;
    let present = values.iter().filter(|c| !c.mid.mantissa.is_zero());
    let unit = present.map(|c| c.mid.exponent).min().unwrap_or(0);
    let mut p = values.iter().map(|c| c.mid.floor(unit)).collect();
    poly::trim(&mut p);
    Ok(p)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::poly2;

    #[test]
    fn a_remainder_has_the_full_power_of_the_leading_coefficient() {
        let modulo = |f| pseudo_remainder(&poly2(f), &poly2("x - 2*y^2"), Work::unbounded());
        assert_eq!(modulo("y^4 + y"), Ok(poly2("-2*x^2 - 8*y")));
        assert_eq!(modulo("x*y"), Ok(poly2("x*y")));
    }

    #[test]
    fn derivatives_of_any_order() {
        let f = poly2("x^3*y^4 + x*y^5 + y");
        let derivative = |f, dx, dy| derivative(f, dx, dy, Work::unbounded()).unwrap();
        assert_eq!(derivative(&f, 2, 3), poly2("144*x*y"));
        assert!(derivative(&f, usize::MAX, 0).is_empty());
        assert!(derivative(&f, 0, usize::MAX).is_empty());
        let high = |work: Work| super::derivative(&poly2("x^40"), 30, 0, work).map(drop);
        assert_eq!(Work::cost(high), Ok([41 * 31 * (32 + 5), 0]));
    }
}

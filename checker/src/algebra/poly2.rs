//! Polynomials in x and y over the integers.

use num_bigint::{BigInt, Sign};
use num_traits::Zero;

use super::ball::{Ball, horner};
use super::dyadic::Dyadic;
use super::poly::{self, Poly, bits};
use crate::certificate::proof;
use crate::rejection::{Result, Rule};
use crate::work::{MEMORY, Stop, limit};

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
pub fn linear([a, b, c]: [impl Into<BigInt>; 3]) -> Poly2 {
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
pub fn derivative(f: &[Poly], dx: usize, dy: usize) -> Poly2 {
    let falling = |c, power: usize, order| (0..order).fold(c, |c, k| c * (power - k));
    let row = |(j, p): (usize, &Poly)| {
        let term = |(i, c): (usize, &BigInt)| falling(falling(c.clone(), i, dx), j, dy);
        p.iter().enumerate().skip(dx).map(term).collect()
    };
    trimmed(f.iter().enumerate().skip(dy).map(row).collect())
}

pub fn scaled(f: &[Poly], factor: &BigInt) -> Poly2 {
    trimmed(f.iter().map(|row| row.iter().map(|c| c * factor).collect()).collect())
}

/// The polynomial `sum + a * b`.
pub fn add_product(mut sum: Poly2, a: &[Poly], b: &[Poly], stop: Stop) -> Result<Poly2> {
    sum.resize(sum.len().max(poly::degree(a) + b.len()), Vec::new());
    for (j, factor) in a.iter().enumerate().filter(|(_, c)| !c.is_empty()) {
        stop.poll()?;
        for (total, c) in sum[j..].iter_mut().zip(b) {
            poly::add_product(total, factor, c);
        }
    }
    Ok(trimmed(sum))
}

/// The remainder of `lc(g)^(deg f - deg g + 1) * f` modulo `g` in y, or `f` if its degree is lower.
/// The leading coefficient of `g` is a constant.
pub fn pseudo_remainder(f: &[Poly], g: &[Poly], stop: Stop) -> Result<Poly2> {
    let n = poly::degree(g);
    let steps = f.len().saturating_sub(n);
    let width = 1 + degree_in_x(f) + steps * degree_in_x(g);
    let length = 256 + bits(f.iter().flatten()) + steps * bits(g.iter().flatten());
    limit("the bits of a remainder", &[steps.min(1), f.len(), width, length], MEMORY)?;
    let mut rest = f.to_vec();
    for shift in (0..steps).rev() {
        let mut quotient = vec![Poly::new(); shift];
        quotient.extend(rest.get(shift + n).map(|top| top.iter().map(|c| -c).collect()));
        rest = add_product(scaled(&rest, &g[n][0]), &quotient, g, stop)?;
    }
    Ok(rest)
}

/// `f(x, y)` as a polynomial in x.
pub fn at_y(f: &[Poly], y: usize) -> Poly {
    let mut value = vec![BigInt::ZERO; degree_in_x(f) + 1];
    for row in f.iter().rev() {
        value.iter_mut().for_each(|c| *c *= y);
        value.iter_mut().zip(row).for_each(|(c, term)| *c += term);
    }
    poly::trim(&mut value);
    value
}

/// `f` made homogeneous of the given degree, at three linear polynomials.
pub fn substitute(f: &[Poly], degree: usize, [x, y, z]: &[Poly2; 3], stop: Stop) -> Result<Poly2> {
    let growth = 2 + bits([x, y, z].into_iter().flatten().flatten());
    let length = 256 + bits(f.iter().flatten()) + degree.saturating_mul(growth);
    let cubes = f.iter().map(|c| c.len().pow(3)).sum::<usize>() + degree.pow(3);
    limit("the work of a substitution", &[cubes, length], 1 << 42)?;
    limit("the bits of a substitution", &[degree, degree, length], MEMORY)?;
    let mut powers = vec![linear([0, 0, 1])];
    for k in 0..degree {
        let terms = powers[k].iter().map(Vec::len).sum();
        limit("the bits of a substitution", &[k, terms, 256 + k * growth], MEMORY)?;
        powers.push(add_product(Vec::new(), z, &powers[k], stop)?);
    }
    let mut outer = Vec::new();
    for (j, row) in f.iter().enumerate().rev() {
        let mut inner = Vec::new();
        for (i, c) in row.iter().enumerate().rev() {
            let term = scaled(&powers[degree - i - j], c);
            inner = add_product(term, x, &inner, stop)?;
        }
        outer = add_product(inner, y, &outer, stop)?;
    }
    Ok(outer)
}

/// `f(x, y)` as a polynomial in y with ball coefficients.
pub fn over(f: &[Poly], x: &Ball) -> Result<Vec<Ball>> {
    limit("the bits of a fibre", &[f.len(), degree_in_x(f), x.size()], MEMORY)?;
    f.iter().map(|c| horner(c, x)).collect()
}

/// The sign of the ball of `f` on `x` times `y`.
pub fn sign_on(f: &[Poly], x: &Ball, y: &Ball) -> Result<Option<Sign>> {
    Ok(horner(&over(f, x)?, y)?.sign())
}

/// `f(x, y)` as a polynomial in y, times a power of 2 that makes it integral.
pub fn fibre(f: &[Poly], x: &Dyadic) -> Result<Poly> {
    let values = over(f, &Ball::exact(x.clone()))?;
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
    fn substitution_agrees_with_the_parser() {
        let forms = [[1, 2, 0], [0, -1, 3], [5, 1, 1]].map(linear);
        let found = substitute(&poly2("y^2 - x^3 + 7*x*y - 2"), 4, &forms, Stop::NEVER);
        let text = "Y^2*Z^2 - X^3*Z + 7*X*Y*Z^2 - 2*Z^4".replace('X', "(x + 2*y)");
        let text = text.replace('Y', "(3 - y)").replace('Z', "(5*x + y + 1)");
        assert_eq!(found, Ok(poly2(&text)));
    }

    #[test]
    fn a_remainder_has_the_full_power_of_the_leading_coefficient() {
        let modulo = |f| pseudo_remainder(&poly2(f), &poly2("x - 2*y^2"), Stop::NEVER);
        assert_eq!(modulo("y^4 + y"), Ok(poly2("-2*x^2 - 8*y")));
        assert_eq!(modulo("x*y"), Ok(poly2("x*y")));
    }

    #[test]
    fn derivatives_of_any_order() {
        let f = poly2("x^3*y^4 + x*y^5 + y");
        assert_eq!(derivative(&f, 2, 3), poly2("144*x*y"));
        assert!(derivative(&f, usize::MAX, 0).is_empty());
        assert!(derivative(&f, 0, usize::MAX).is_empty());
    }
}

//! Coq's one numerical test: map a segment or a ray to [0, ∞), and read the signs of the coefficients.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::AddMulAssign;

use crate::algebra::{Poly, Poly2, Sign, sign};
use crate::real::{Ball, Dyadic, ball};
use crate::watch;

#[derive(Clone, Copy)]
pub enum Range<'a> {
    At(&'a Dyadic),
    Segment(&'a Dyadic, &'a Dyadic),
    Above(&'a Dyadic),
    Below(&'a Dyadic),
}

/// The coefficients of a polynomial of formal degree `p.len() - 1` on the range, times a positive number.
fn mapped(mut p: Vec<Integer>, range: Range) -> Vec<Integer> {
    let (start, step) = match range {
        Range::At(u) | Range::Above(u) => (u, Dyadic::ONE),
        Range::Below(u) => (u, -Dyadic::ONE),
        Range::Segment(u, v) => (u, v - u),
    };
    let shift = (-start.exponent()).max(-step.exponent()).max(0);
    let [start, step] = [start, &step].map(|x| x.mantissa() << (x.exponent() + shift));
    let n = p.len() - 1;
    p.iter_mut().enumerate().for_each(|(i, c)| *c <<= shift * (n - i) as i64);
    let wanted = if matches!(range, Range::At(_)) { 1 } else { n + 1 };
    taylor_shift(&mut p, wanted, |c, next| c.add_mul_assign(next, &start));
    p.truncate(wanted);
    let mut power = Integer::from(1);
    for c in &mut p[1..] {
        power *= &step;
        *c *= &power;
    }
    if matches!(range, Range::Segment(..)) {
        p.reverse();
        taylor_shift(&mut p, n, |c, next| *c += next);
    }
    p
}

/// Horner's scheme, for the first `wanted` coefficients.
fn taylor_shift(p: &mut [Integer], wanted: usize, add: impl Fn(&mut Integer, &Integer)) {
    for done in 0..wanted {
        if p.len() > 64 {
            watch::poll();
        }
        for i in (done + 1..p.len()).rev() {
            let (low, high) = p.split_at_mut(i);
            add(&mut low[i - 1], &high[0]);
        }
    }
}

fn common(mut signs: impl Iterator<Item = Option<Sign>>) -> Option<Sign> {
    let first = signs.next()?.filter(|&sign| sign != 0)?;
    signs.all(|sign| sign == Some(first)).then_some(first)
}

/// A polynomial in one variable, whose other arguments are fixed.
pub trait Signs {
    /// `None` if the test shows no sign.
    fn on(&self, range: Range) -> Option<Sign>;
}

impl Signs for Poly {
    fn on(&self, range: Range) -> Option<Sign> {
        watch::poll();
        match range {
            _ if self.is_empty() => None,
            Range::At(x) => Some(ball::sign_at(self, x)).filter(|&sign| sign != 0),
            _ => common(mapped(self.to_vec(), range).iter().map(|c| Some(sign(c)))),
        }
    }
}

/// A polynomial in y, for all x in a ball round a critical value.
pub struct Over<'a>(pub &'a Poly2, pub &'a Ball);

impl Signs for Over<'_> {
    fn on(&self, range: Range) -> Option<Sign> {
        watch::poll();
        common(rows(self.0, range).iter().map(|row| ball::enclose(row, self.1).strict_sign()))
    }
}

/// The polynomials in x that must have one sign, for f to have it on a range of y.
pub fn rows(f: &Poly2, range: Range) -> Vec<Poly> {
    let column = |i: usize| mapped(f.iter().map(|row| row.coefficient(i).clone()).collect(), range);
    let mut columns: Vec<_> = (0..=f.degree_x()).filter(|_| !f.is_empty()).map(column).collect();
    let count = columns.first().map_or(0, Vec::len);
    (0..count).map(|j| columns.iter_mut().map(|it| std::mem::take(&mut it[j])).collect()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    /// With t = 0, 1, 2, ... the coefficients give p(u ± t), or p((u t + v) / (t + 1)) (t + 1)^n.
    #[test]
    fn the_coefficients_are_those_of_the_substitution() {
        let mut random = Random::new(3);
        for degree in 0..8 {
            let p = random.poly(degree, 20);
            let u = Dyadic::from(random.between(-99, 99)) << random.between(-9, 3);
            let v = &u + &(Dyadic::from(random.between(1, 99)) << random.between(-9, 3));
            let at = |x: &Dyadic, z: i64| {
                let (above, below) = x.fraction();
                let value = p.form_at(p.degree(), &above, &(&below * Integer::from(z)));
                (Dyadic::new(value, 0) << (x.exponent().min(0) * p.degree() as i64)).rational()
            };
            for range in [Range::Above(&u), Range::Below(&u), Range::Segment(&u, &v)] {
                let q = Poly::new(mapped(p.to_vec(), range));
                let ratio = |t: i64| {
                    let step = Dyadic::from(t);
                    let expected = match range {
                        Range::Above(u) => at(&(u + &step), 1),
                        Range::Below(u) => at(&(u - &step), 1),
                        _ => at(&(&(&u * &step) + &v), t + 1),
                    };
                    malachite::Rational::from(q.form_at(p.degree(), &t.into(), &1.into()))
                        / expected
                };
                assert!(ratio(0) > 0 && (1..9).all(|t| ratio(t) == ratio(0)));
            }
        }
    }
}

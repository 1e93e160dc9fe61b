//! F11: a real factor that is stated as a complex one times its conjugate, in decimals.

use std::collections::BTreeMap;

use harnack_check::certificate::factorization::ComplexRoot;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;

use super::complex::{exceeds, plus_product, quotient};
use super::disc::Disc;
use super::text::Names;
use crate::algebra::{FieldPoly, Powers};
use crate::real::decimal::rounded;
use crate::real::{Ball, Dyadic};
use crate::watch;

/// The monomials of the product. And in units of the last place, the two parts of the root, and each
/// coefficient divided by the lead.
pub fn decimals(factor: &FieldPoly, disc: &mut Disc, digits: u32) -> (Vec<Powers>, Vec<Integer>) {
    let (scale, bits) =
        (Ball::from(&Integer::from(10).pow(digits.into())), 4 * i64::from(digits) + 8);
    loop {
        let (values, mut product) = (disc.coefficients(factor, bits), BTreeMap::<_, Ball>::new());
        for ((p, _), a) in factor.iter().zip(&values) {
            watch::poll();
            for ((q, _), b) in factor.iter().zip(&values) {
                let sum =
                    product.entry(FieldPoly::order([0, 1, 2].map(|k| p[k] + q[k]))).or_default();
                *sum = plus_product(plus_product(std::mem::take(sum), &a.re, &b.re), &a.im, &b.im);
            }
        }
        let lead = values[0].dot(&values[0]);
        let nearest = |c: &Ball| {
            let units = rounded(&quotient(c, &lead, -bits).rational(), digits);
            let [below, above] = [-1, 1].map(|step| Ball::from(&(&units + Integer::from(step))));
            let close =
                exceeds([&scale, c], [&below, &lead]) && exceeds([&above, &lead], [&scale, c]);
            close.then_some(units)
        };
        let parts = disc.centre.iter().map(|c| Some(rounded(&c.rational(), digits)));
        if let Some(units) = parts.chain(product.values().map(nearest)).collect() {
            return (product.keys().map(|key| key.0.1).collect(), units);
        }
        disc.sharpen();
    }
}

/// The root with these decimals, and the text of the product.
pub fn claim(
    factor: &FieldPoly,
    disc: &Disc,
    texts: &[String],
    names: &Names,
) -> (ComplexRoot, String) {
    let root = ComplexRoot {
        polynomial: names.field(&disc.polynomial).expect("a root that is not real"),
        rectangle: disc.rectangle.each_ref().map(|ends| ends.each_ref().map(Dyadic::to_string)),
        decimal: [texts[0].clone(), texts[1].clone()],
    };
    let mirrored = Names { generator: format!("conj({})", names.generator), ..names.clone() };
    (root, format!("({})*({})", names.monic(factor), mirrored.monic(factor)))
}

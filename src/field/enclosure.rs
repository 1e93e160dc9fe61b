//! Rational intervals that close in on a number, to tell it from the other roots of its polynomial.

use malachite::base::num::arithmetic::traits::{Ceiling, Floor, FloorRoot};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::{Integer, Rational};

use super::Element;
use crate::real::Root;

pub type Interval = [Rational; 2];

/// Intervals round one number, whose lengths tend to 0 as the argument, a number of bits, grows.
pub type Enclosure<'a> = &'a mut dyn FnMut(i64) -> Interval;

pub fn of_root(root: &mut Root, bits: i64) -> Interval {
    root.refine_to(-bits);
    [root.lo().rational(), root.hi().rational()]
}

pub fn of_element(a: &Element, generator: &mut Root, bits: i64) -> Interval {
    let [lo, hi] = of_root(generator, bits);
    a.iter().rev().fold([Rational::ZERO; 2], |[low, high], c| {
        let mut products = [&low * &lo, low * &hi, &high * &lo, high * &hi];
        products.sort();
        let [least, _, _, most] = products;
        [least + c, most + c]
    })
}

/// Of the positive root of a positive number.
pub fn of_radical([lo, hi]: Interval, index: u64, bits: i64) -> Interval {
    let shift = bits * index as i64;
    let below = (lo << shift).floor().max(Integer::ZERO).floor_root(index);
    let above = (hi << shift).ceiling().floor_root(index) + Integer::ONE;
    [below, above].map(|end| Rational::from(end) >> bits)
}

/// The roots are distinct, and the enclosed number is one of them.
pub fn select(mut roots: Vec<Root>, number: Enclosure) -> Root {
    let mut bits = 16;
    while roots.len() > 1 {
        let [lo, hi] = number(bits);
        roots.retain_mut(|root| {
            let [low, high] = of_root(root, bits);
            low <= hi && lo <= high
        });
        bits *= 2;
    }
    roots.pop().expect("the number is among the roots")
}

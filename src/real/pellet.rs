//! Pellet's test: counting the complex roots in a disc by a dominant Taylor term.

use std::ops::RangeInclusive;

use super::Dyadic;
use super::ball::{self, Ball, Coefficient, NOTHING};
use crate::algebra::Sign;

/// The disc of radius 2^radius.
#[derive(Clone, Debug)]
pub struct Disc {
    pub centre: Dyadic,
    pub radius: i64,
}

impl Disc {
    pub fn ends(&self) -> [Dyadic; 2] {
        let radius = Dyadic::power_of_two(self.radius);
        [&self.centre - &radius, &self.centre + &radius]
    }

    pub fn ball(&self) -> Ball {
        let [lo, hi] = self.ends();
        Ball::around(&lo, &hi)
    }
}

/// The Taylor coefficients of a polynomial at a centre.
pub struct Expansion(Vec<Ball>);

impl Expansion {
    pub fn new(p: &[impl Coefficient], centre: &Dyadic, precision: i64) -> Self {
        Self(ball::shifted(p, centre, precision))
    }

    /// The logarithms of radii at which the term of this order is at least twice all the others
    /// together, so that the disc has that many roots.
    pub fn radii(&self, order: usize) -> Option<RangeInclusive<i64>> {
        let own = self.0.get(order)?.view().lower()?;
        let (mut least, mut most) = (NOTHING, -NOTHING);
        for (i, term) in self.0.iter().enumerate().filter(|&(i, _)| i != order) {
            // The term at this distance is kept below 2^-(distance + 2) of the dominant one.
            let (upper, distance) = (term.view().upper(), i.abs_diff(order) as i64);
            let room = (own - upper - 2 - distance).div_euclid(distance);
            match () {
                () if upper == NOTHING => {}
                () if i < order => least = least.max(-room),
                () => most = most.min(room),
            }
        }
        (least <= most).then_some(least..=most)
    }

    /// The number of roots in the disc of radius 2^radius, if the test shows it.
    pub fn roots_within(&self, radius: i64) -> Option<usize> {
        (0..self.0.len())
            .find(|&order| self.radii(order).is_some_and(|radii| radii.contains(&radius)))
    }

    pub fn sign(&self, order: usize) -> Sign {
        crate::algebra::sign(&self.0[order].mid)
    }
}

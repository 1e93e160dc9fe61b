//! Real algebraic numbers as a result states them.

use std::sync::Arc;

use malachite::Rational;

use super::witness;
use crate::algebra::Poly;
use crate::claim::Coordinate;
use crate::input::write_poly;
use crate::real::Dyadic;
use crate::real::decimal::{decimal, rounded};

pub struct Numbers {
    digits: u32,
    /// The defining polynomials so far, each with the position of its variable.
    polynomials: Vec<(usize, Arc<Poly>)>,
}

impl Numbers {
    pub fn new(digits: u32) -> Self {
        Self { digits, polynomials: Vec::new() }
    }

    pub fn rational(&self, value: &Rational) -> Coordinate {
        let decimal = decimal(value, self.digits);
        Coordinate { decimal, value: Some(value.to_string()), polynomial: None, interval: None }
    }

    /// The one root of p in the interval. It has the decimal of `near`.
    pub fn root(
        &mut self,
        variable: usize,
        p: &Arc<Poly>,
        near: &Dyadic,
        interval: [&Dyadic; 2],
    ) -> Coordinate {
        if let [constant, slope] = &p[..] {
            return self.rational(&Rational::from_integers(-constant, slope.clone()));
        }
        Coordinate {
            decimal: decimal(&near.rational(), self.digits),
            value: None,
            polynomial: Some(witness::intern(&mut self.polynomials, (variable, p.clone()))),
            interval: Some(interval.map(Dyadic::to_string)),
        }
    }

    pub fn round_alike(&self, [lo, hi]: &[Dyadic; 2]) -> bool {
        rounded(&lo.rational(), self.digits) == rounded(&hi.rational(), self.digits)
    }

    pub fn defining_polynomials(&self, names: &[String]) -> Vec<String> {
        self.polynomials.iter().map(|(variable, p)| write_poly(&names[*variable], p)).collect()
    }
}

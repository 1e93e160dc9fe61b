//! A value of a field's generator, and polynomials on its ball.

use super::complex::Complex;
use super::disc::Disc;
use crate::algebra::{FieldPoly, Sign};
use crate::real::{Ball, Dyadic, Root, ball};

#[derive(Clone)]
pub enum Generator {
    /// With a wide interval that has no other root of its polynomial.
    Real(Root, [Dyadic; 2]),
    Complex(Disc),
}

impl Generator {
    /// With its conjugate.
    pub fn count(&self) -> usize {
        if matches!(self, Self::Real(..)) { 1 } else { 2 }
    }

    pub fn sharpen(&mut self) {
        match self {
            Self::Real(root, _) => root.sharpen(),
            Self::Complex(disc) => disc.sharpen(),
        }
    }

    /// Takes in what a copy of it has come to know.
    pub fn intersect(&mut self, other: &Self) {
        match (self, other) {
            (Self::Real(root, _), Self::Real(other, _)) => root.intersect(other),
            (Self::Complex(disc), Self::Complex(other)) if disc.bits < other.bits => {
                disc.clone_from(other)
            }
            _ => {}
        }
    }
}

/// The coefficients of a polynomial at one value of the generator, by powers of z, y and x.
pub struct Numeric {
    /// The real parts, and then the imaginary ones if the generator is not real.
    parts: Vec<Vec<Vec<Vec<Ball>>>>,
    precision: i64,
}

impl Numeric {
    pub fn new(f: &FieldPoly, generator: &Generator) -> Self {
        fn slot<T: Default>(list: &mut Vec<T>, position: usize) -> &mut T {
            list.resize_with(list.len().max(position + 1), T::default);
            &mut list[position]
        }
        let mut parts = vec![Vec::<Vec<Vec<Ball>>>::new(); generator.count()];
        let mut put = |part: usize, [i, j, k]: [usize; 3], value| {
            *slot(slot(slot(&mut parts[part], k), j), i) = value;
        };
        let precision = match generator {
            Generator::Real(root, _) => {
                let t = root.ball();
                f.iter().for_each(|(powers, c)| put(0, *powers, ball::enclose(c, &t)));
                t.precision()
            }
            Generator::Complex(disc) => {
                let t = disc.ball();
                for (powers, c) in f.iter() {
                    let Complex { re, im } = t.horner(c);
                    put(0, *powers, re);
                    put(1, *powers, im);
                }
                t.re.precision().max(t.im.precision())
            }
        };
        Self { parts, precision }
    }

    pub fn value(&self, [x, y, z]: &[Ball; 3]) -> Complex {
        let precision = [x, y, z].map(Ball::precision).into_iter().fold(self.precision, i64::max);
        let plane = |rows: &Vec<Vec<Ball>>| {
            let values: Vec<Ball> =
                rows.iter().map(|row| ball::evaluate(row, x, precision)).collect();
            ball::evaluate(&values, y, precision)
        };
        let [re, im] = [0, 1].map(|k| {
            let planes = self.parts.get(k).into_iter().flatten().map(plane);
            ball::evaluate(&Vec::from_iter(planes), z, precision)
        });
        Complex { re, im }
    }

    /// If the generator is not real, it is that of the absolute value.
    pub fn sign(&self, point: &[Ball; 3]) -> Option<Sign> {
        let Complex { re, im } = self.value(point);
        let sign = re.strict_sign().or(im.strict_sign())?;
        Some(if self.parts.len() == 1 { sign } else { 1 })
    }
}

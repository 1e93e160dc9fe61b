//! F7: which real factors vanish at an algebraic point, without a zero test.

use super::generator::{Generator, Numeric};
use super::real::RealFactor;
use crate::algebra::{FieldPoly, Frame};
use crate::real::stack::Probe;
use crate::real::{Ball, Dyadic};

/// The intervals of `frame * point`.
pub fn image(frame: &Frame, point: &[[Dyadic; 2]; 3]) -> [[Dyadic; 2]; 3] {
    let end = |row: [i32; 3], side: usize| {
        let term =
            |k: usize| &Dyadic::from(i64::from(row[k])) * &point[k][side ^ usize::from(row[k] < 0)];
        &(&term(0) + &term(1)) + &term(2)
    };
    frame.map(|row| [0, 1].map(|side| end(row, side)))
}

/// Each factor's verdict, and the value of its generator as exactly as that took.
///
/// The first derivative with a sign bounds a factor's order from above. Once these bounds add up to
/// the order of the product, all are exact.
pub fn vanishing(
    factors: &[&RealFactor],
    frame: &Frame,
    probe: &mut dyn Probe,
) -> Vec<(bool, Generator)> {
    let (direction, m) = (frame.map(|row| row[probe.last()]), probe.multiplicity());
    let mut roots: Vec<Generator> = factors.iter().map(|factor| factor.root.clone()).collect();
    loop {
        let ball =
            |[lo, hi]: [Dyadic; 2]| if lo == hi { Ball::from(&lo) } else { Ball::around(&lo, &hi) };
        let point = image(frame, &probe.intervals()).map(ball);
        let order = |(factor, root): (&&RealFactor, &Generator)| {
            let derivatives = std::iter::successors(Some(factor.polynomial.clone()), |f| {
                Some(f.derivative(direction))
            });
            derivatives
                .take(m + 1)
                .position(|f: FieldPoly| Numeric::new(&f, root).sign(&point).is_some())
                .map(|order| order * root.count())
        };
        let orders: Option<Vec<usize>> = factors.iter().zip(&roots).map(order).collect();
        if let Some(orders) = orders.filter(|orders| orders.iter().sum::<usize>() == m) {
            return orders.into_iter().map(|order| order > 0).zip(roots).collect();
        }
        probe.sharpen();
        roots.iter_mut().for_each(Generator::sharpen);
    }
}

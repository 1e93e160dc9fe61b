//! F8: two close points at which a real factor has opposite signs.

use super::generator::{Generator, Numeric};
use super::rational::Upright;
use super::real::RealFactor;
use super::text::Names;
use crate::algebra::{FieldPoly, Poly, Sign};
use crate::real::descartes::{Goal, subdivide};
use crate::real::{Ball, Dyadic, ball};
use crate::watch;

pub type Point = [Dyadic; 3];

/// Signs of one factor at exact points.
pub struct Signs<'a> {
    polynomial: &'a FieldPoly,
    root: &'a mut Generator,
    numeric: Numeric,
}

impl<'a> Signs<'a> {
    pub fn new(factor: &'a mut RealFactor) -> Self {
        let numeric = Numeric::new(&factor.polynomial, &factor.root);
        Self { polynomial: &factor.polynomial, root: &mut factor.root, numeric }
    }

    fn clear(&self, point: &Point) -> Option<Sign> {
        self.numeric.sign(&point.each_ref().map(Ball::from))
    }

    fn sharpen(&mut self) {
        watch::poll();
        self.root.sharpen();
        self.numeric = Numeric::new(self.polynomial, self.root);
    }

    /// At a point that is not on the factor.
    pub fn at(&mut self, point: &Point) -> Sign {
        loop {
            if let Some(sign) = self.clear(point) {
                return sign;
            }
            self.sharpen();
        }
    }
}

/// Points on a few lines, between the factor's zeros there.
pub fn on_lines(factor: &RealFactor, upright: &Upright, variables: usize) -> Option<[Point; 2]> {
    let frame = upright.frame;
    let derivatives = std::iter::successors(Some(factor.polynomial.clone()), |f| {
        Some(f.derivative(frame.map(|row| row[2])))
    });
    let mut derivatives =
        derivatives.take(factor.polynomial.degree() + 1).map(|f| Numeric::new(&f, &factor.root));
    let own = derivatives.next()?;
    let sign = |point: &Point| own.sign(&point.each_ref().map(Ball::from));
    let place = |at: &Point| {
        super::orders::image(&frame, &at.each_ref().map(|c| [c.clone(), c.clone()])).map(|[c, _]| c)
    };
    let steps = [0, 5, -7, 2, -3, 13, -19, 47, -61].map(|k| Dyadic::from(k) << -2);
    let bases = steps
        .iter()
        .zip(steps.iter().cycle().skip(4))
        .map(|(x, y)| [x.clone(), if variables == 3 { y.clone() } else { Dyadic::ZERO }]);

    let mut seen: [Option<Point>; 2] = [None, None];
    let mut note = |point: Point| {
        if let Some(sign) = sign(&point) {
            seen[usize::from(sign > 0)].get_or_insert(point);
        }
        Some([seen[0].clone()?, seen[1].clone()?])
    };
    let mut grid = bases
        .clone()
        .flat_map(|[x, y]| steps.iter().map(move |z| [x.clone(), y.clone(), z.clone()]));
    if let Some(found) = grid.find_map(|point| note(place(&point))) {
        return Some(found);
    }
    let derivatives: Vec<Numeric> = derivatives.collect();
    for [x, y] in bases {
        let base = place(&[x.clone(), y.clone(), Dyadic::ZERO]).each_ref().map(Ball::from);
        let taylor: Vec<Ball> =
            [&own].into_iter().chain(&derivatives).map(|f| f.value(&base).re).collect();
        let mut factorial = malachite::Integer::from(1);
        let scaled = ball::midpoints(&taylor)
            .iter()
            .enumerate()
            .rev()
            .map(|(k, c)| {
                let term = c * &factorial;
                factorial *= malachite::Integer::from(k);
                term
            })
            .collect::<Vec<_>>();
        let line: Poly = scaled.into_iter().rev().collect();
        let levels = subdivide(&line, Goal::Clusters, 80, 0)
            .and_then(|found| found.levels(&line, 80, |_, _| true));
        if let Some(found) =
            levels.into_iter().flatten().find_map(|z| note(place(&[x.clone(), y.clone(), z])))
        {
            return Some(found);
        }
    }
    None
}

/// Bisects between two points with opposite signs, and fills in the factor's zero set.
pub fn close_in(factor: &mut RealFactor, mut ends: [Point; 2], names: &Names) {
    let mut signs = Signs::new(factor);
    let first = signs.at(&ends[0]);
    signs.at(&ends[1]);
    let point = loop {
        if let Some(point) =
            names.point(&[0, 1, 2].map(|k| [ends[0][k].clone(), ends[1][k].clone()]))
        {
            break point;
        }
        // The middle may be a zero. Only finitely many points of the segment are.
        let mut ratios =
            (0..).map(|k: i64| &Dyadic::power_of_two(-1) + &(Dyadic::from(k.min(1)) << (-2 - k)));
        let (inner, sign) = loop {
            let ratio = ratios.next().expect("endless");
            let inner = [0, 1, 2].map(|k| &ends[0][k] + &(&(&ends[1][k] - &ends[0][k]) * &ratio));
            match signs.clear(&inner) {
                Some(sign) => break (inner, sign),
                None if ratio.exponent() < -1 => signs.sharpen(),
                None => {}
            }
        };
        ends[usize::from(sign != first)] = inner;
    };
    (factor.zeros, factor.bracket) =
        (Some((names.variables.len() as i8 - 1, vec![point])), Some(ends));
}

//! S8 and S10: the points of a stack in the user's coordinates.

use harnack_check::certificate::surface_proof::Enclosure;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::{Abs, Pow};

use super::column::enclose;
use crate::algebra::{Frame, Poly, Poly2, Poly3};
use crate::curve::witness;
use crate::real::decimal::decimal;
use crate::real::stack::{Base, Stack};
use crate::real::{Ball, Dyadic, Root, ball};

/// Pellet's test needs several times the digits of a multiple root. Beyond so many, it is cheaper
/// to leave the discs wide and add narrow intervals.
const FEW_DIGITS: u32 = 40;

pub struct Placed {
    pub coordinates: Vec<[String; 3]>,
    pub enclosure: Option<Enclosure>,
}

/// The point of the plane under a stack.
pub trait Foot: Base<Row = Poly2> {
    /// Its x as a root, or `None` if that is dyadic. Then a curve through it, and its multiplicity
    /// as a root of that curve's fibre.
    fn equations(&self) -> (Option<Root>, Poly2, usize);
}

pub struct Coordinates<'a> {
    pub frame: &'a Frame,
    /// The surface, unless it is packed. Enclosures are for rational ones.
    pub f: Option<&'a Poly3>,
    pub digits: u32,
}

impl Coordinates<'_> {
    /// Off by less than a last place.
    pub fn place(&self, stack: &mut Stack<impl Foot>) -> Placed {
        if let Some(f) = self.f.filter(|_| self.digits > FEW_DIGITS) {
            return self.enclosed(f, stack);
        }
        let coordinates = stack.until(|stack| {
            let base = stack.base.intervals();
            let point =
                |position| self.decimals([&base[0], &base[1], &stack.at(position).disc.ends()]);
            (0..stack.points.len()).map(point).collect()
        });
        Placed { coordinates, enclosure: None }
    }

    /// For an end at this y over which the surface has no point.
    pub fn nothing_over(&self, y: &Root) -> Placed {
        let enclosure = Enclosure { x: None, y: witness::interval(y.lo(), y.hi()), z: Vec::new() };
        Placed {
            coordinates: Vec::new(),
            enclosure: (self.digits > FEW_DIGITS && self.f.is_some()).then_some(enclosure),
        }
    }

    fn enclosed(&self, f: &Poly3, stack: &mut Stack<impl Foot>) -> Placed {
        let (mut root, g, m) = stack.base.equations();
        let reach: i32 = self.frame.iter().flatten().map(|entry| entry.abs()).sum();
        let width = -i64::from(self.digits) * 10 / 3 - i64::from(reach.ilog2()) - 6;
        // Each coordinate is so many bits finer than the next, which depends on it.
        for guard in (5..).map(|doublings| 1 << doublings) {
            let known = stack.base.intervals();
            root.iter_mut().for_each(|root| root.refine_to(width - 2 * guard));
            let x = root
                .as_ref()
                .map_or(known[0].clone(), |root| [root.lo().clone(), root.hi().clone()]);
            let x_ball =
                if root.is_some() { Ball::around(&x[0], &x[1]) } else { Ball::from(&x[0]) };
            let precision = 4 * guard - width;
            let found = simple_root(
                &ball::fibre(&g, &x_ball, precision),
                m,
                &known[1],
                width - guard,
                precision,
            )
            .and_then(|y| {
                let fibre = enclose(f, &x_ball, &Ball::around(&y[0], &y[1]), precision);
                let points = stack.points.iter().flatten();
                let z = points.map(|point| {
                    simple_root(&fibre, point.multiplicity, &point.disc.ends(), width, precision)
                });
                Some((y, z.collect::<Option<Vec<_>>>()?))
            });
            if let Some((y, z)) = found {
                let stated = |[lo, hi]: &[Dyadic; 2]| witness::interval(lo, hi);
                return Placed {
                    coordinates: z
                        .iter()
                        .map(|z| self.decimals([&x, &y, z]).expect("narrow enough"))
                        .collect(),
                    enclosure: Some(Enclosure {
                        x: root.map(|_| stated(&x)),
                        y: stated(&y),
                        z: z.iter().map(stated).collect(),
                    }),
                };
            }
            stack.sharpen();
        }
        unreachable!("both tests pass in the limit")
    }

    /// `None` unless the intervals in the frame are narrow enough.
    fn decimals(&self, intervals: [&[Dyadic; 2]; 3]) -> Option<[String; 3]> {
        let tolerance = Rational::from(10).pow(-i64::from(self.digits)) >> 2u8;
        let intervals = intervals.map(|ends| ends.each_ref().map(Dyadic::rational));
        let entry = |row: [i32; 3]| {
            let terms = || intervals.iter().zip(row.map(Rational::from));
            let width: Rational = terms().map(|([lo, hi], m)| (hi - lo) * m.abs()).sum();
            (width < tolerance)
                .then(|| decimal(&terms().map(|([lo, _], m)| lo * m).sum(), self.digits))
        };
        let [a, b, c] = self.frame.map(entry);
        Some([a?, b?, c?])
    }
}

/// An interval shorter than 2^width, round the root of multiplicity m that is `known` within bounds.
fn simple_root(
    p: &[Ball],
    m: usize,
    known: &[Dyadic; 2],
    width: i64,
    precision: i64,
) -> Option<[Dyadic; 2]> {
    let derivative = |p: &[Ball]| {
        let term = |(i, c): (usize, &Ball)| {
            ball::evaluate(&[Ball::default(), c.clone()], &Dyadic::from(i as i64), precision)
        };
        Vec::from_iter(p.iter().enumerate().skip(1).map(term))
    };
    let p = (1..m).fold(p.to_vec(), |p, _| derivative(&p));
    let middle: Poly = ball::midpoints(&p);
    let mut estimate = Root::between(middle.into(), known[0].clone(), known[1].clone())?;
    estimate.refine_to(width - 4);
    let step = Dyadic::power_of_two(width - 2);
    let ends = [estimate.lo() - &step, estimate.hi() + &step];
    let [below, above] =
        ends.each_ref().map(|end| ball::evaluate(&p, end, precision).strict_sign());
    let hull = Ball::around((&ends[0]).min(&known[0]), (&ends[1]).max(&known[1]));
    ball::evaluate(&derivative(&p), &hull, precision).strict_sign()?;
    (below? != above?).then_some(ends)
}

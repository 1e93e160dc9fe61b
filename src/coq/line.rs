//! The boxes over one critical value, and a span of x on which all their tests succeed.
//!
//! The boxes are chosen on a thin ball round the value, and as tall as they can be. The span is then
//! as wide as they allow, which keeps its numbers short: Coq's time goes by their length.

use malachite::Integer;
use malachite::base::rounding_modes::RoundingMode::{Ceiling, Floor};

use super::contact::Contact;
use super::signs::{Over, Range, Signs, rows};
use super::tiling::{self, Tiling, crosses};
use crate::algebra::{Poly, Poly2};
use crate::curve::strip;
use crate::real::stack::Stack;
use crate::real::{Ball, Dyadic, Root, decimal};

/// The decimal places of a singular point.
pub const PLACES: u32 = 6;

/// Why a box holds one point of the line.
#[derive(Clone, Copy)]
pub enum Reason<'a> {
    Crossing,
    Fold,
    /// With its position in the witness.
    Contact(usize, &'a Contact),
}

pub struct Point<'a> {
    pub reason: Reason<'a>,
    /// The box at both ends of the span; a crossing needs none.
    pub sides: Option<[Tiling<bool>; 2]>,
    /// The user's coordinates of a singular point, in units of the last place.
    pub mark: Option<[Integer; 2]>,
}

impl Point<'_> {
    /// The numbers of branches on the left and on the right.
    pub fn branches(&self) -> [usize; 2] {
        let count = |side: &Tiling<bool>| side.tiles.iter().filter(|(root, _)| *root).count();
        self.sides.as_ref().map_or([1, 1], |sides| sides.each_ref().map(count))
    }
}

pub struct Line<'a> {
    pub span: [Dyadic; 2],
    pub boxes: Tiling<Option<Point<'a>>>,
}

/// What the lines of one curve share.
pub struct Lines<'a> {
    f: &'a Poly2,
    /// f_x, f_y and f_yy.
    derivatives: [Poly2; 3],
    /// Of the polynomial whose roots are the critical values.
    slope: Poly,
    /// The user's first coordinate is x + shear * y. `None` if no coordinates are stated.
    shear: Option<i32>,
}

impl<'a> Lines<'a> {
    pub fn new(f: &'a Poly2, radical: &Poly, shear: Option<i32>) -> Self {
        let derivatives = [f.dx(), f.dy(), f.partial(0, 2)];
        Self { f, derivatives, slope: radical.derivative(), shear }
    }

    /// The span stays between the separators, where there is no other critical value.
    pub fn line<'b>(
        &self,
        stack: &mut Stack<Root>,
        reasons: &[Reason<'b>],
        separators: &[Dyadic],
    ) -> Line<'b> {
        let mut boxes = stack.until(|stack| self.boxes(stack, reasons));
        let mut conditions = self.conditions(&boxes);
        conditions.push(self.slope.clone());
        let span = span(&mut stack.base, &conditions, separators);
        let walls: Vec<_> = boxes.iter().map(|(_, u, v)| [u.clone(), v.clone()]).collect();
        for ((point, _), [u, v]) in boxes.tiles.iter_mut().zip(walls) {
            if let Some(point) = point.as_mut().filter(|it| !matches!(it.reason, Reason::Crossing))
            {
                let side = |x| tiling::simple(&strip::exact(self.f, x), &u, &v);
                point.sides = Some(span.each_ref().map(side));
            }
        }
        Line { span, boxes }
    }

    /// `None` if the points are not yet known well enough.
    fn boxes<'b>(
        &self,
        stack: &Stack<Root>,
        reasons: &[Reason<'b>],
    ) -> Option<Tiling<Option<Point<'b>>>> {
        let (x, disc) = (stack.base.ball(), |position: usize| &stack.at(position).disc);
        let in_box = |(position, &reason): (usize, &Reason<'b>)| {
            let (centre, radius) = (&disc(position).centre, disc(position).radius);
            let others = (0..reasons.len()).filter(|&other| other != position);
            let distances = others.map(|other| (&disc(other).centre - centre).magnitude() - 3);
            let mut reach = distances.min().unwrap_or(centre.magnitude().max(0));
            let mark = match (reason, self.shear) {
                (Reason::Contact(_, Contact { gradient: Some(_), .. }), Some(shear)) => {
                    // Far more bits than the places need, so that they are rounded rightly.
                    (radius.max(stack.base.width()) < -60).then_some(())?;
                    let first = stack.base.lo() + &(centre * &i64::from(shear).into());
                    Some([&first, centre].map(|c| decimal::rounded(&c.rational(), PLACES)))
                }
                _ => None,
            };
            let point = Point { reason, sides: None, mark };
            for step in 1.. {
                (reach > radius + 1).then_some(())?;
                let half = Dyadic::power_of_two(reach);
                let u = (centre - &half).rounded(reach - 1, Floor);
                let v = (centre + &half).rounded(reach - 1, Ceiling);
                if self.holds(&point, &x, &u, &v) {
                    return Some((point, [u, v]));
                }
                reach -= 1 + step * step / 16;
            }
            None
        };
        let held = reasons.iter().enumerate().map(in_box).collect::<Option<_>>()?;
        tiling::with_gaps(&Over(self.f, &x), held, 2 * x.precision())
    }

    fn holds(&self, point: &Point, x: &Ball, u: &Dyadic, v: &Dyadic) -> bool {
        let crossing = match point.reason {
            Reason::Crossing => Some(self.f),
            Reason::Fold => None,
            Reason::Contact(_, contact) => Some(&contact.locus),
        };
        let tests = self.tests(point, u, v);
        tests.iter().all(|(g, range)| Over(g, x).on(*range).is_some())
            && crossing.is_none_or(|g| crosses(&Over(g, x), &Over(&g.dy(), x), u, v))
    }

    /// Each polynomial must have a sign on its range of y.
    fn tests<'b>(&self, point: &Point, u: &'b Dyadic, v: &'b Dyadic) -> Vec<(Poly2, Range<'b>)> {
        let [dx, dy, dyy] = &self.derivatives;
        let (mut on_walls, mut inside) = (vec![self.f.clone()], Vec::new());
        match point.reason {
            Reason::Crossing => inside.push(dy.clone()),
            Reason::Fold => inside.extend([dyy.clone(), dx.clone()]),
            Reason::Contact(_, Contact { locus, identity, gradient, .. }) => {
                on_walls.push(locus.clone());
                inside.extend(point.mark.iter().flat_map(|mark| self.bounds(mark)));
                inside.extend([locus.dy(), identity.quotient.clone()]);
                inside.extend(gradient.is_none().then(|| dx.clone()));
                let identities = gradient.iter().flatten().chain([identity]);
                on_walls.extend(identities.map(|it| Poly2::from_iter([it.multiplier.clone()])));
            }
        }
        let walls =
            on_walls.into_iter().flat_map(|g| [(g.clone(), Range::At(u)), (g, Range::At(v))]);
        inside.into_iter().map(|g| (g, Range::Segment(u, v))).chain(walls).collect()
    }

    /// The four lines at one unit from a mark.
    fn bounds(&self, mark: &[Integer; 2]) -> Vec<Poly2> {
        let (unit, shear) = (10i64.pow(PLACES), i64::from(self.shear.unwrap_or(0)));
        let line = |([a, b], c): ([i64; 2], Integer)| {
            Poly2::from_terms([
                ([1, 0], (unit * a).into()),
                ([0, 1], (unit * b).into()),
                ([0, 0], -c),
            ])
        };
        let axes = [[1, shear], [0, 1]].into_iter().zip(mark);
        axes.flat_map(|(axis, c)| [-1, 1].map(|side| (axis, c + Integer::from(side))))
            .map(line)
            .collect()
    }

    /// The polynomials in x that must have a sign on the span.
    fn conditions(&self, boxes: &Tiling<Option<Point>>) -> Vec<Poly> {
        let rays = [Range::Below(&boxes.start), Range::Above(boxes.top())];
        let on_tile = |(point, u, v): (&Option<Point>, &Dyadic, &Dyadic)| match point {
            Some(point) => {
                self.tests(point, u, v).iter().flat_map(|(g, range)| rows(g, *range)).collect()
            }
            None => rows(self.f, Range::Segment(u, v)),
        };
        boxes
            .iter()
            .flat_map(on_tile)
            .chain(rays.into_iter().flat_map(|ray| rows(self.f, ray)))
            .collect()
    }
}

/// No condition vanishes at the root. What has a sign on one span has it on the narrower ones.
fn span(root: &mut Root, conditions: &[Poly], separators: &[Dyadic]) -> [Dyadic; 2] {
    let mut around = |unit: i64| {
        root.refine_to(unit - 1);
        let lo = root.lo().rounded(unit, Floor).max(separators[0].clone());
        [lo, root.hi().rounded(unit, Ceiling).min(separators[1].clone())]
    };
    let mut unit = (&separators[1] - &separators[0]).magnitude() - 2;
    let mut span = around(unit);
    for condition in conditions {
        let mut step = 0;
        while condition.on(Range::Segment(&span[0], &span[1])).is_none() {
            step += 1 + step / 4;
            unit -= step;
            span = around(unit);
        }
    }
    span
}

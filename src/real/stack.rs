//! The real roots of a polynomial over an algebraic point, and signs at these roots.
//!
//! Exact arithmetic ends with the gcd of the polynomial and its derivative. Its real roots are the
//! multiple roots, and Pellet's test on both shows that a cluster is a single point.

use std::sync::Arc;

use super::descartes::{Goal, Leaf, Subdivision, subdivide};
use super::pellet::{Disc, Expansion};
use super::{Ball, Dyadic, Root, ball};
use crate::algebra::{Poly, Sign};

/// A point that is known to any accuracy, and at which polynomials of one kind can be evaluated.
pub trait Base {
    type Row: Clone + AsRef<Self::Row>;

    /// The point is known to within 2^this.
    fn width(&self) -> i64;

    /// The width from which a stack counts its bits. Stacks that share a base agree on it, or each
    /// would ask for more than the last.
    fn first_width(&self) -> i64 {
        self.width()
    }

    fn refine_to(&mut self, width: i64);

    /// Doubles the number of known bits.
    fn sharpen(&mut self);

    /// A precision that loses none of them.
    fn precision(&self) -> i64;

    fn enclose(&self, rows: &[impl AsRef<Self::Row>], precision: i64) -> Vec<Ball>;

    /// For each coordinate.
    fn intervals(&self) -> Vec<[Dyadic; 2]>;
}

impl Base for Root {
    type Row = Poly;

    fn width(&self) -> i64 {
        self.width()
    }

    fn refine_to(&mut self, width: i64) {
        self.refine_to(width);
    }

    fn sharpen(&mut self) {
        self.sharpen();
    }

    fn precision(&self) -> i64 {
        self.ball().precision()
    }

    fn enclose(&self, rows: &[impl AsRef<Poly>], precision: i64) -> Vec<Ball> {
        ball::fibre(rows, &self.ball(), precision)
    }

    fn intervals(&self) -> Vec<[Dyadic; 2]> {
        vec![[self.lo().clone(), self.hi().clone()]]
    }
}

/// The coefficients of a polynomial in the last variable.
type Rows<B> = Vec<Arc<<B as Base>::Row>>;

pub struct Stack<'a, B: Base> {
    pub base: B,
    f: &'a [B::Row],
    gcd: Rows<B>,
    /// The width of the base from which `bits` are counted.
    start: i64,
    bits: i64,
    pub count: Subdivision,
    pub walls: Vec<Dyadic>,
    /// One between each two walls. A simple root has a disc only on request.
    pub points: Vec<Option<Point<B::Row>>>,
}

#[derive(Clone)]
pub struct Point<Row> {
    pub multiplicity: usize,
    /// Of the first derivative that does not vanish.
    pub sign: Sign,
    pub disc: Disc,
    /// The polynomials whose roots in the disc have been counted; a smaller disc must show the same.
    counted: Vec<(Vec<Arc<Row>>, usize)>,
}

/// The polynomial and the gcd on the current base.
struct Balls {
    precision: i64,
    fibre: Vec<Ball>,
    gcd: Vec<Ball>,
}

impl<'a, B: Base> Stack<'a, B> {
    /// The leading coefficient of f is constant or that of the gcd, which does not vanish at the base.
    pub fn new(base: B, f: &'a [B::Row], gcd: Rows<B>, all_discs: bool) -> Self {
        let (start, count) = (base.first_width(), Subdivision::default());
        let mut stack =
            Self { base, f, gcd, start, bits: 16, count, walls: Vec::new(), points: Vec::new() };
        for attempt in 0.. {
            let balls = stack.double_accuracy();
            if stack.find_points(&balls, all_discs, attempt).is_some() {
                break;
            }
        }
        stack
    }

    /// The roots of f over the base are simple, and its leading coefficient does not vanish there.
    pub fn simple(base: B, f: &'a [B::Row]) -> Self {
        Self::new(base, f, vec![Arc::new(f[f.len() - 1].clone())], true)
    }

    fn precision(&self) -> i64 {
        self.base.precision().max(self.bits + 24)
    }

    fn double_accuracy(&mut self) -> Balls {
        self.bits *= 2;
        self.base.refine_to(self.start - self.bits);
        loop {
            let (precision, top) = (self.precision(), self.gcd.len() - 1);
            let leading = self.base.enclose(&self.gcd[top..], precision).remove(0);
            match leading.accuracy() {
                ..4 => self.base.sharpen(),
                accuracy if accuracy < self.bits => {
                    self.base.refine_to(self.base.width() - self.bits + accuracy - 2)
                }
                _ => {
                    let mut gcd = self.base.enclose(&self.gcd[..top], precision);
                    gcd.push(leading);
                    return Balls { precision, fibre: self.base.enclose(self.f, precision), gcd };
                }
            }
        }
    }

    /// `None` if the accuracy does not suffice.
    fn find_points(&mut self, balls: &Balls, all_discs: bool, attempt: i64) -> Option<()> {
        let point = |subdivision: &Subdivision, leaf: &Leaf, p: &[Ball], multiplicity: usize| {
            let slope = derivative(p, leaf.variation - 1);
            let sign = if leaf.variation % 2 == 1 { leaf.sign } else { -leaf.sign };
            let centre = self.centre(subdivision.root(leaf, &slope, sign, self.bits)?);
            self.point(balls, centre, multiplicity, Vec::new())
        };
        let guard = 2 * self.bits;
        let clusters = subdivide(&balls.gcd, Goal::Clusters, guard, attempt)?;
        let multiple = clusters
            .leaves
            .iter()
            .map(|leaf| point(&clusters, leaf, &balls.gcd, leaf.variation + 1));
        let multiple: Vec<Point<_>> = multiple.collect::<Option<_>>()?;
        let known: Vec<_> =
            multiple.iter().map(|point| (point.disc.centre.clone(), point.multiplicity)).collect();

        let count = subdivide(&balls.fibre, Goal::Known(&known), guard, attempt)?;
        let mut multiple = multiple.into_iter();
        let in_leaf = |leaf: &Leaf| match leaf.variation {
            1 if all_discs => point(&count, leaf, &balls.fibre, 1).map(Some),
            1 => Some(None),
            variation => multiple.next().filter(|point| point.multiplicity == variation).map(Some),
        };
        let points: Vec<Option<Point<_>>> =
            count.leaves.iter().map(in_leaf).collect::<Option<_>>()?;
        let end = |i: usize, side: usize| Some(points.get(i)?.as_ref()?.disc.ends()[side].clone());
        let clears_discs = |i: usize, wall: &Dyadic| {
            end(i.wrapping_sub(1), 1).is_none_or(|top| top < *wall)
                && end(i, 0).is_none_or(|bottom| *wall < bottom)
        };
        self.walls = count.levels(&balls.fibre, balls.precision, clears_discs)?;
        (self.points, self.count) = (points, count);
        multiple.next().is_none().then_some(())
    }

    fn centre(&self, mut estimate: Root) -> Dyadic {
        estimate.refine_relative(self.bits);
        Dyadic::simplest(estimate.lo(), estimate.hi())
    }

    /// The radius shrinks more slowly than the errors do, so that any test on the disc comes to pass.
    fn point(
        &self,
        balls: &Balls,
        centre: Dyadic,
        multiplicity: usize,
        counted: Vec<(Rows<B>, usize)>,
    ) -> Option<Point<B::Row>> {
        let expand = |p: &[Ball]| Expansion::new(p, &centre, balls.precision);
        let own = expand(&balls.fibre);
        let mut ranges = vec![own.radii(multiplicity)?];
        if multiplicity > 1 {
            ranges.push(expand(&balls.gcd).radii(multiplicity - 1)?);
        }
        for (rows, order) in &counted {
            ranges.push(expand(&self.base.enclose(rows, balls.precision)).radii(*order)?);
        }
        let least = ranges.iter().map(|range| *range.start()).max()?;
        let most = ranges.iter().map(|range| *range.end()).min()?;
        let wanted =
            most.min(centre.magnitude().max(0)) - 3 * self.bits / (4 * multiplicity as i64);
        let disc = Disc { radius: least.max(wanted), centre };
        (least <= most).then(|| Point { multiplicity, sign: own.sign(multiplicity), disc, counted })
    }

    /// Shrinks the base and the discs. What was shown on the old ones holds on the new.
    pub fn sharpen(&mut self) {
        let balls = self.double_accuracy();
        let smaller = |old: &Point<_>| {
            let [lo, hi] = old.disc.ends();
            let estimate = Root::between(
                derivative(&balls.fibre, old.multiplicity - 1),
                lo.clone(),
                hi.clone(),
            )?;
            let new =
                self.point(&balls, self.centre(estimate), old.multiplicity, old.counted.clone())?;
            let [new_lo, new_hi] = new.disc.ends();
            (lo <= new_lo && new_hi <= hi).then_some(new)
        };
        let points =
            self.points.iter().map(|point| point.as_ref().and_then(smaller).or(point.clone()));
        self.points = points.collect();
    }

    /// Sharpens until a test that succeeds in the limit does so.
    pub fn until<T>(&mut self, test: impl Fn(&Self) -> Option<T>) -> T {
        loop {
            if let Some(found) = test(self) {
                return found;
            }
            self.sharpen();
        }
    }

    /// The point in a box that has a disc.
    pub fn at(&self, position: usize) -> &Point<B::Row> {
        self.points[position].as_ref().expect("a box with a disc")
    }

    /// The sign of a polynomial on the ball of a point, if it has one.
    pub fn clear_sign(&self, position: usize, h: &[impl AsRef<B::Row>]) -> Option<Sign> {
        let last = self.at(position).disc.ball();
        let precision = self.base.precision().max(last.precision());
        ball::evaluate(&self.base.enclose(h, precision), &last, precision).strict_sign()
    }

    /// Whether a polynomial shows a sign at a point by the time that this many bits are known. Bits
    /// cost less than a gcd, and mostly show that there is no zero.
    pub fn is_soon_clear(&mut self, position: usize, h: &[impl AsRef<B::Row>], bits: i64) -> bool {
        self.until(|stack| match stack.clear_sign(position, h) {
            Some(_) => Some(true),
            None => (stack.bits >= bits).then_some(false),
        })
    }

    /// The multiplicity of a point as a root of a divisor of f, whose leading coefficient does not
    /// vanish at the base.
    pub fn multiplicity_in(&mut self, position: usize, divisor: &Rows<B>) -> usize {
        let order = self.until(|stack| {
            let (precision, disc) = (stack.precision(), &stack.at(position).disc);
            let balls = stack.base.enclose(divisor, precision);
            balls.last()?.strict_sign()?;
            Expansion::new(&balls, &disc.centre, precision).roots_within(disc.radius)
        });
        if let Some(point) = self.points[position].as_mut().filter(|_| order > 0) {
            point.counted.push((divisor.clone(), order));
        }
        order
    }
}

/// A point of a stack, in the plane or in space, for those who test other polynomials at it.
pub trait Probe {
    /// As a root in the last coordinate.
    fn multiplicity(&self) -> usize;

    /// The position of that coordinate.
    fn last(&self) -> usize;

    /// In the plane, the third coordinate is 1.
    fn intervals(&self) -> [[Dyadic; 2]; 3];

    fn sharpen(&mut self);
}

/// The point in a box of a stack, after `before` coordinates that are exact.
pub struct At<'a, 'b, B: Base> {
    pub before: &'b [Dyadic],
    pub stack: &'b mut Stack<'a, B>,
    pub position: usize,
}

impl<B: Base> Probe for At<'_, '_, B> {
    fn multiplicity(&self) -> usize {
        self.stack.at(self.position).multiplicity
    }

    fn last(&self) -> usize {
        self.before.len() + self.stack.base.intervals().len()
    }

    fn intervals(&self) -> [[Dyadic; 2]; 3] {
        let before = self.before.iter().map(|c| [c.clone(), c.clone()]);
        let mut all = before.chain(self.stack.base.intervals()).chain([self
            .stack
            .at(self.position)
            .disc
            .ends()]);
        [(); 3].map(|()| all.next().unwrap_or([Dyadic::ONE; 2]))
    }

    fn sharpen(&mut self) {
        self.stack.sharpen();
    }
}

/// A derivative of the polynomial of the midpoints. That of order m - 1 has a simple root close to
/// a root of multiplicity m.
fn derivative(p: &[Ball], order: usize) -> Arc<Poly> {
    Arc::new((0..order).fold(ball::midpoints(p), |p, _| p.derivative()))
}

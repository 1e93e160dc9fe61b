//! R10: the points of the fibre over a root of the discriminant, and signs at these points.
//!
//! Exact arithmetic ends with the gcd of the fibre and its derivative. Its real roots are the
//! multiple roots of the fibre, and Pellet's test on both shows that a cluster is a single point.

use std::sync::Arc;

use harnack_check::certificate::proof::Partner;

use super::gcds::{Entry, Gcds};
use crate::algebra::{Poly, Poly2, Sign};
use crate::real::descartes::{Goal, Leaf, Subdivision, subdivide};
use crate::real::pellet::{Disc, Expansion};
use crate::real::{Ball, Dyadic, Root, ball};

pub struct Fibre<'a> {
    pub gcds: &'a Gcds<'a>,
    pub root: Root,
    pub gcd: Entry,
    /// The width of the root's interval from which `bits` are counted.
    base: i64,
    bits: i64,
    pub count: Subdivision,
    pub walls: Vec<Dyadic>,
    /// One between each two walls. A simple root has a disc only on request.
    pub points: Vec<Option<Point>>,
}

#[derive(Clone)]
pub struct Point {
    /// As a root of the fibre.
    pub multiplicity: usize,
    /// Of the first derivative in y that does not vanish.
    pub sign: Sign,
    pub disc: Disc,
    /// The gcds whose roots in the disc have been counted; a smaller disc must show the same.
    counted: Vec<(Entry, usize)>,
}

/// A polynomial's order of vanishing at a point, with the gcd that shows it, if one is needed.
pub struct Order {
    pub order: usize,
    pub gcd: Option<Entry>,
}

/// The fibre and the gcd on the current interval.
struct Balls {
    x: Ball,
    precision: i64,
    fibre: Vec<Ball>,
    gcd: Vec<Ball>,
}

impl<'a> Fibre<'a> {
    pub fn new(gcds: &'a Gcds<'a>, mut root: Root, all_discs: bool) -> Self {
        let gcd =
            gcds.at(&mut root, Partner::Dy(1)).expect("f_y has a constant leading coefficient");
        let base = root.width();
        let mut fibre = Self {
            gcds,
            root,
            gcd,
            base,
            bits: 16,
            count: Subdivision::default(),
            walls: Vec::new(),
            points: Vec::new(),
        };
        for attempt in 0.. {
            let balls = fibre.double_accuracy();
            if fibre.find_points(&balls, all_discs, attempt).is_some() {
                break;
            }
        }
        fibre
    }

    pub fn f(&self) -> &'a Poly2 {
        self.gcds.f
    }

    fn double_accuracy(&mut self) -> Balls {
        self.bits *= 2;
        self.root.refine_to(self.base - self.bits);
        loop {
            let x = self.root.ball();
            match ball::enclose(self.gcd.leading(), &x).accuracy() {
                ..4 => self.root.sharpen(),
                accuracy if accuracy < self.bits => {
                    self.root.refine_to(self.root.width() - self.bits + accuracy - 2)
                }
                _ => {
                    let precision = x.precision().max(self.bits + 24);
                    let (fibre, gcd) = (
                        ball::fibre(self.f(), &x, precision),
                        ball::fibre(&self.gcd.member, &x, precision),
                    );
                    return Balls { x, precision, fibre, gcd };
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
        let multiple: Vec<Point> = multiple.collect::<Option<_>>()?;
        let known: Vec<_> =
            multiple.iter().map(|point| (point.disc.centre.clone(), point.multiplicity)).collect();

        let count = subdivide(&balls.fibre, Goal::Known(&known), guard, attempt)?;
        let mut multiple = multiple.into_iter();
        let in_leaf = |leaf: &Leaf| match leaf.variation {
            1 if all_discs => point(&count, leaf, &balls.fibre, 1).map(Some),
            1 => Some(None),
            variation => multiple.next().filter(|point| point.multiplicity == variation).map(Some),
        };
        let points: Vec<Option<Point>> = count.leaves.iter().map(in_leaf).collect::<Option<_>>()?;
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
        counted: Vec<(Entry, usize)>,
    ) -> Option<Point> {
        let expand = |p: &[Ball]| Expansion::new(p, &centre, balls.precision);
        let own = expand(&balls.fibre);
        let mut ranges = vec![own.radii(multiplicity)?];
        if multiplicity > 1 {
            ranges.push(expand(&balls.gcd).radii(multiplicity - 1)?);
        }
        for (entry, order) in &counted {
            ranges.push(
                expand(&ball::fibre(&entry.member, &balls.x, balls.precision)).radii(*order)?,
            );
        }
        let least = ranges.iter().map(|range| *range.start()).max()?;
        let most = ranges.iter().map(|range| *range.end()).min()?;
        let wanted = most.min(centre.magnitude().max(0)) - self.bits / (2 * multiplicity as i64);
        let disc = Disc { radius: least.max(wanted), centre };
        (least <= most).then(|| Point { multiplicity, sign: own.sign(multiplicity), disc, counted })
    }

    /// Shrinks the interval and the discs. What was shown on the old ones holds on the new.
    fn sharpen(&mut self) {
        let balls = self.double_accuracy();
        let smaller = |old: &Point| {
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
    pub fn at(&self, position: usize) -> &Point {
        self.points[position].as_ref().expect("a box with a disc")
    }

    /// The sign of a polynomial in x and y on the ball of a point, if it has one.
    pub fn clear_sign(&self, position: usize, h: &[impl AsRef<Poly>]) -> Option<Sign> {
        let (x, y) = (self.root.ball(), self.at(position).disc.ball());
        let precision = x.precision().max(y.precision());
        ball::evaluate(&ball::fibre(h, &x, precision), &y, precision).strict_sign()
    }

    /// The order in y of a partner at a point, but no more than the point's multiplicity.
    pub fn order(&mut self, position: usize, with: Partner) -> Order {
        // A gcd costs more than a few more bits, and the bits mostly show that there is no zero.
        let h = self.gcds.partner(with);
        while self.clear_sign(position, &h).is_none() && self.bits < 64 {
            self.sharpen();
        }
        if self.clear_sign(position, &h).is_some() {
            return Order { order: 0, gcd: None };
        }
        let Some(gcd) = self.gcds.at(&mut self.root, with) else {
            return Order { order: self.at(position).multiplicity, gcd: None };
        };
        let order = self.until(|fibre| {
            let (x, disc) = (fibre.root.ball(), &fibre.at(position).disc);
            let precision = x.precision().max(fibre.bits + 24);
            let member = ball::fibre(&gcd.member, &x, precision);
            member[gcd.degree()].strict_sign()?;
            Expansion::new(&member, &disc.centre, precision).roots_within(disc.radius)
        });
        if let Some(point) = self.points[position].as_mut().filter(|_| order > 0) {
            point.counted.push((gcd.clone(), order));
        }
        Order { order, gcd: Some(gcd) }
    }

    /// The sign of a partner at a point, or the witness that it is zero.
    pub fn sign(&mut self, position: usize, with: Partner) -> Result<Sign, Option<Entry>> {
        match self.order(position, with) {
            Order { order: 0, .. } => {
                let h = self.gcds.partner(with);
                Ok(self.until(|fibre| fibre.clear_sign(position, &h)))
            }
            Order { gcd, .. } => Err(gcd),
        }
    }
}

/// A derivative of the polynomial of the midpoints. That of order m - 1 has a simple root close to
/// a root of multiplicity m.
fn derivative(p: &[Ball], order: usize) -> Arc<Poly> {
    Arc::new((0..order).fold(ball::midpoints(p), |p, _| p.derivative()))
}

//! L4 and L5: a critical line of an arrangement, and the points that follow from the order of branches.

use harnack_check::certificate::arrangement_proof as proof;

use crate::curve::critical::Fibre;
use crate::curve::decomposition::Critical;
use crate::curve::diagram::Shape;
use crate::curve::gcds::{Gcds, Registry, Zero};
use crate::curve::witness;
use crate::real::{Root, ZeroTests};

pub struct Line<'a> {
    pub root: Root,
    /// Nothing is to be gained from the polynomials of the copies of the root.
    pub is_minimal: bool,
    pub critical: Vec<Own<'a>>,
    /// The pairs whose resultant vanishes here, with its order.
    pub(super) pairs: Vec<([usize; 2], usize)>,
    pub(super) involved: Vec<usize>,
    /// Of the other curves, as far as they have been needed. The curves ascend.
    pub(super) regular: Vec<(usize, Fibre<'a>)>,
    /// The zero witnesses of L6, each with its curve.
    pub(super) common: Option<Vec<(usize, Zero)>>,
    /// Those of the involved curves, from bottom to top.
    pub points: Vec<Point>,
}

/// A line of one curve's own decomposition.
pub struct Own<'a> {
    pub curve: usize,
    pub(super) position: usize,
    pub line: Critical<'a>,
}

pub struct Point {
    pub shape: Shape,
    /// Those through it, ascending.
    pub curves: Vec<usize>,
    /// Among the points of the last of them.
    pub position: usize,
    /// For each of them, its multiplicity as a root of that fibre, if it is singular.
    orders: Vec<usize>,
    pub multiplicity: usize,
}

impl Point {
    pub(super) fn simple(curve: usize, position: usize) -> Self {
        Self {
            shape: Shape::SIMPLE,
            curves: vec![curve],
            position,
            orders: vec![1],
            multiplicity: 1,
        }
    }

    /// Its multiplicity as a root of the fibre of all curves.
    pub fn m(&self) -> usize {
        self.orders.iter().sum()
    }

    /// Likewise for one curve.
    pub fn order(&self, curve: usize) -> usize {
        self.curves.binary_search(&curve).map_or(0, |k| self.orders[k])
    }

    /// Takes in the same point of a later curve.
    pub(super) fn joined(mut self, other: Self) -> Self {
        let [left, right] =
            [self.shape.left + other.shape.left, self.shape.right + other.shape.right];
        self.curves.extend(other.curves);
        self.orders.extend(other.orders);
        Self {
            shape: Shape { passing: 0, left, right, singular: true },
            curves: self.curves,
            position: other.position,
            orders: self.orders,
            multiplicity: self.multiplicity + other.multiplicity,
        }
    }
}

impl Own<'_> {
    pub(super) fn points(&self) -> impl Iterator<Item = Point> {
        self.line.shapes().into_iter().enumerate().map(|(position, shape)| {
            let mut point = Point { shape, ..Point::simple(self.curve, position) };
            if let Some(line) = self.line.general() {
                point.orders[0] =
                    line.fibre.stack.points[position].as_ref().map_or(1, |it| it.multiplicity);
                point.multiplicity =
                    line.singularities[position].as_ref().map_or(1, |it| it.multiplicity);
            }
            point
        })
    }
}

impl<'a> Line<'a> {
    /// `critical` has curves with the positions of their own lines, and those lines.
    pub(super) fn new(
        root: Root,
        critical: Vec<(usize, usize, Critical<'a>)>,
        pairs: Vec<([usize; 2], usize)>,
        curves: usize,
    ) -> Self {
        let critical = Vec::from_iter(critical.into_iter().map(|(curve, position, line)| Own {
            curve,
            position,
            line,
        }));
        let mut involved = Vec::from_iter(pairs.iter().flat_map(|(pair, _)| *pair));
        involved.extend(critical.iter().map(|own| own.curve));
        if critical.iter().flat_map(|own| own.line.shapes()).any(|shape| shape.left == 0) {
            involved = (0..curves).collect();
        }
        involved.sort_unstable();
        involved.dedup();
        let (regular, points) = (Vec::new(), Vec::new());
        Self { root, is_minimal: false, critical, pairs, involved, regular, common: None, points }
    }

    /// Whether it is plain already that neither L4 nor L5 applies, among so many curves.
    pub(super) fn needs_discs(&self, curves: usize) -> bool {
        let is_isolated = |shape: &Shape| shape.left + shape.right == 0;
        match &self.critical[..] {
            [] => false,
            [own] => {
                !self.pairs.is_empty() || curves > 1 && own.line.shapes().iter().any(is_isolated)
            }
            _ => true,
        }
    }

    /// Places the points among the branches. `front` has the curve of each branch on the left, and
    /// then of each on the right. `right` has those of the involved ones. `in_general` is L6.
    pub(super) fn pass(
        &mut self,
        front: &mut Vec<usize>,
        right: &[usize],
        in_general: impl Fn(&mut Self),
    ) {
        let is_involved = |&position: &usize| self.involved.binary_search(&front[position]).is_ok();
        let positions = Vec::from_iter((0..front.len()).filter(is_involved));
        let left = Vec::from_iter(positions.iter().map(|&position| front[position]));
        if self.common.is_none() {
            match self
                .critical
                .first()
                .map(|own| solitary(own, &left, right))
                .or_else(|| self.crossings(&left, right))
            {
                Some(points) => self.points = points,
                None => in_general(self),
            }
        }
        let (mut l, mut r, mut passed, mut written) = (0, 0, 0, 0);
        for Point { shape, .. } in &mut self.points {
            shape.passing = if shape.left > 0 { positions[l] - passed } else { 0 };
            written += shape.passing;
            front.splice(written..written + shape.left, right[r..r + shape.right].iter().copied());
            (l, r) = (l + shape.left, r + shape.right);
            (passed, written) = (passed + shape.passing + shape.left, written + shape.right);
        }
    }

    /// L4. `None` unless the changes of place account for all common points.
    fn crossings(&self, left: &[usize], right: &[usize]) -> Option<Vec<Point>> {
        let (mut points, mut start, mut orders) = (Vec::new(), 0, vec![0; self.pairs.len()]);
        while start < left.len() {
            let end = start + 1 + right[start..].iter().position(|&curve| curve == left[start])?;
            let mut block = left[start..end].to_vec();
            right[start..end].iter().rev().eq(&block).then_some(())?;
            block.sort_unstable();
            for (k, &b) in block.iter().enumerate() {
                for &a in &block[..k] {
                    orders[self.pairs.binary_search_by_key(&[a, b], |pair| pair.0).ok()?] += 1;
                }
            }
            let part =
                |curve| Point::simple(curve, left[..start].iter().filter(|&&j| j == curve).count());
            points.extend(block.into_iter().map(part).reduce(Point::joined));
            start = end;
        }
        self.pairs.iter().map(|pair| pair.1).eq(orders).then_some(points)
    }

    /// Whether one of the first so many curves is critical here, or in an active pair.
    pub fn concerns(&self, first: usize) -> bool {
        let critical = self.critical.iter().map(|own| own.curve);
        critical.chain(self.pairs.iter().map(|([curve, _], _)| *curve)).any(|curve| curve < first)
    }

    /// The positions of the singular points.
    pub fn singular(&self) -> Vec<usize> {
        (0..self.points.len()).filter(|&index| self.points[index].shape.singular).collect()
    }

    /// That of an involved curve, which has no fold here.
    pub(super) fn fibre(&mut self, curve: usize, gcds: &'a [Gcds<'a>]) -> &mut Fibre<'a> {
        if let Some(own) = self.critical.iter_mut().find(|own| own.curve == curve) {
            return &mut own.line.general_mut().expect("a fold meets nothing").fibre;
        }
        let slot =
            self.regular.binary_search_by_key(&curve, |(known, _)| *known).unwrap_or_else(|slot| {
                self.regular.insert(slot, (curve, Fibre::regular(&gcds[curve], self.root.clone())));
                slot
            });
        &mut self.regular[slot].1
    }

    /// The fibre of the last curve through a singular point, and the point's position there.
    pub fn fibre_of(&mut self, index: usize, gcds: &'a [Gcds<'a>]) -> (&mut Fibre<'a>, usize) {
        let Point { ref curves, position, .. } = self.points[index];
        (self.fibre(curves[curves.len() - 1], gcds), position)
    }

    /// Each fibre has refined a copy of the root, and may have cut down its polynomial.
    pub(super) fn settle(&mut self, tests: &ZeroTests) {
        let own = self.critical.iter().map(|own| own.line.root());
        let is_sole = self.critical.len() == 1 && self.pairs.is_empty() && self.regular.is_empty();
        for copy in own.chain(self.regular.iter().map(|(_, fibre)| &fibre.stack.base)) {
            if is_sole && !self.is_minimal {
                let known = std::mem::replace(&mut self.root, copy.clone());
                self.root.intersect(&known);
            } else if !self.is_minimal && copy.polynomial() != self.root.polynomial() {
                tests.vanishes(&mut self.root, copy.polynomial());
            }
            self.root.intersect(copy);
        }
    }

    pub(super) fn witness(&self, registries: &mut [Registry]) -> proof::Line {
        let discs = |(curve, fibre): &(usize, Fibre)| (*curve, witness::discs(&fibre.stack));
        let common = |zeros: &Vec<(usize, Zero)>| {
            zeros.iter().map(|(curve, zero)| registries[*curve].zero(zero)).collect()
        };
        proof::Line {
            discs: self.regular.iter().map(discs).collect(),
            common: self.common.as_ref().map(common),
        }
    }
}

/// L5. The branches of the other curves keep their order, and a point's own tell where it is.
fn solitary(own: &Own, left: &[usize], right: &[usize]) -> Vec<Point> {
    let (mut points, mut l, mut r) = (Vec::new(), 0, 0);
    for point in own.points() {
        let (side, start) = if point.shape.left > 0 { (left, l) } else { (right, r) };
        let below = side[start..].iter().take_while(|&&curve| curve != own.curve).count();
        // Their positions are not needed, as they are not singular.
        points.extend(left[l..l + below].iter().map(|&curve| Point::simple(curve, 0)));
        (l, r) = (l + below + point.shape.left, r + below + point.shape.right);
        points.push(point);
    }
    points.extend(left[l..].iter().map(|&curve| Point::simple(curve, 0)));
    points
}

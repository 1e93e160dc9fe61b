//! R12: the singular points in the user's coordinates, as roots of resultants along the axes.

use std::collections::{BTreeMap, BTreeSet};

use harnack_check::certificate::claim::Coordinate;
use harnack_check::certificate::{arrangement_proof, proof};
use malachite::Integer;

use super::arrangement::{Arrangement, Line};
use super::critical::Fibre;
use super::frame::{IDENTITY, adjugate};
use super::gcds::{Gcds, Registry, Zero};
use super::numbers::Numbers;
use super::projection::Projection;
use super::witness;
use crate::algebra::{Frame, Poly, Poly2, Sign};
use crate::real::decimal::rounded;
use crate::real::{Dyadic, Minimal, Root};
use crate::{Witness, watch};

pub struct Coordinates {
    axes: Vec<Axis>,
    /// Those that were wanted, in the order of cells.
    points: Vec<Located>,
}

/// The values of one homogeneous coordinate over another, the chart, where a curve is critical or
/// two curves meet.
struct Axis {
    name: Name,
    projection: Projection,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Name {
    curves: [usize; 2],
    coordinate: usize,
    chart: usize,
}

struct Located {
    line: usize,
    /// Among the points of the line.
    index: usize,
    /// The last two through it, or its only one twice.
    curves: [usize; 2],
    /// The last of the user's homogeneous coordinates that is not zero.
    chart: usize,
    zeros: Vec<Zero>,
    /// For each coordinate before the chart, its axis and the root there. Without an axis it is
    /// the root of the line.
    ratios: Vec<(Option<usize>, usize)>,
}

impl Located {
    /// For each coordinate before the chart, the axis that it needs.
    fn axes(&self, frame: &Frame) -> impl Iterator<Item = Option<Name>> + use<> {
        let (frame, curves, chart) = (*frame, self.curves, self.chart);
        (0..chart).map(move |coordinate| {
            let is_own = [frame[coordinate], frame[chart]] == [IDENTITY[0], IDENTITY[2]];
            (!is_own).then_some(Name { curves, coordinate, chart })
        })
    }
}

impl Axis {
    fn new(frame: &Frame, [a, b]: [&Poly2; 2], name: Name) -> Self {
        let columns = [name.coordinate, 3 - name.coordinate - name.chart, name.chart];
        let change = adjugate(frame).map(|row| columns.map(|column| row[column]));
        let in_chart = |f: &Poly2| f.transformed(f.total_degree(), &change);
        let projection = match name.curves[0] == name.curves[1] {
            true => Projection::new(&in_chart(a)),
            false => Projection::of_pair(&in_chart(a), &in_chart(b)),
        };
        Self { name, projection }
    }

    /// Which root is the coordinate of a point. No separator is a root, so each comparison ends.
    fn root_of(&self, frame: &Frame, fibre: &mut Fibre, position: usize) -> usize {
        let [top, bottom] = [self.name.coordinate, self.name.chart].map(|row| frame[row]);
        let below: Sign = fibre
            .stack
            .until(|stack| stack.clear_sign(position, &difference([0; 3], bottom, &-Dyadic::ONE)));
        let mut is_above = |separator: &Dyadic| {
            let form = difference(top, bottom, separator);
            fibre.stack.until(|stack| stack.clear_sign(position, &form)) == below
        };
        let separators = &self.projection.separators;
        let root = separators[1..separators.len() - 1].partition_point(&mut is_above);
        // The checker needs the signs at both neighbouring separators to be clear.
        assert!(is_above(&separators[root]) && !is_above(&separators[root + 1]));
        root
    }
}

/// top - t * bottom, times a positive number, for two linear forms.
fn difference(top: [i32; 3], bottom: [i32; 3], t: &Dyadic) -> [Poly; 2] {
    let (numerator, denominator) = t.fraction();
    let [a, b, c] = [0, 1, 2]
        .map(|k| Integer::from(top[k]) * &denominator - Integer::from(bottom[k]) * &numerator);
    [Poly::new(vec![c, a]), Poly::constant(b)]
}

impl Coordinates {
    /// For the singular points that are wanted, by their lines and positions.
    pub fn new(
        frame: &Frame,
        plane: &mut Arrangement,
        digits: u32,
        is_wanted: impl Fn(usize, usize) -> bool + Sync,
    ) -> Self {
        let gcds = plane.gcds;
        let cost = plane.polynomials().map(|f| 10 * f.len().pow(3) + 5_000).max().unwrap_or(0)
            * plane.lines.len();
        let mut points = watch::map(plane.lines.iter_mut().enumerate(), cost, |(line, own)| {
            let wanted = own.singular().into_iter().filter(|&index| is_wanted(line, index));
            Vec::from_iter(wanted.map(|index| charted(own, line, index, gcds)))
        });

        let names = points.iter().flatten().flat_map(|point| point.axes(frame)).flatten();
        let names = BTreeSet::from_iter(names);
        let axis = |&name: &Name| Axis::new(frame, name.curves.map(|j| gcds[j].f), name);
        let mut axes = watch::map(&names, 10_000 * names.len(), axis);
        let positions: BTreeMap<Name, usize> = names.into_iter().zip(0..).collect();
        watch::map(plane.lines.iter_mut().zip(&mut points), cost, |(line, points)| {
            for point in points {
                let (fibre, position) = line.fibre_of(point.index, gcds);
                let ratio = |name: Option<Name>| match name.map(|name| positions[&name]) {
                    Some(axis) => (Some(axis), axes[axis].root_of(frame, fibre, position)),
                    None => (None, point.line),
                };
                point.ratios = point.axes(frame).map(ratio).collect();
            }
        });

        let points = Vec::from_iter(points.into_iter().flatten());
        let used = BTreeSet::from_iter(points.iter().flat_map(|point| &point.ratios));
        plane.settle();
        let lines = plane.lines.iter_mut().enumerate().filter(|&(i, _)| used.contains(&(None, i)));
        let mut roots = Vec::from_iter(lines.map(|(_, line)| {
            line.is_minimal = true;
            &mut line.root
        }));
        for (k, axis) in axes.iter_mut().enumerate() {
            let own = axis.projection.roots.iter_mut().enumerate();
            roots.extend(
                own.filter(|&(i, _)| used.contains(&(Some(k), i))).map(|(_, (root, _))| root),
            );
        }
        let minimal = Minimal::default();
        watch::map(roots, cost, |root| pin_down(root, &minimal, digits));
        Self { axes, points }
    }

    /// The root that is a ratio, and the separators beside it.
    fn value<'a>(
        &'a self,
        plane: &'a Arrangement,
        (axis, k): (Option<usize>, usize),
    ) -> (&'a Root, [&'a Dyadic; 2]) {
        match axis.map(|axis| &self.axes[axis].projection) {
            Some(own) => (&own.roots[k].0, [k, k + 1].map(|k| &own.separators[k])),
            None => (&plane.lines[k].root, [k, k + 1].map(|k| &plane.strips[k].x)),
        }
    }

    /// So many coordinates of the wanted point at a position.
    pub fn of(
        &self,
        plane: &Arrangement,
        position: usize,
        count: usize,
        numbers: &mut Numbers,
    ) -> Vec<Coordinate> {
        let point = &self.points[position];
        let coordinate = |variable: usize| {
            let Some(&ratio) = point.ratios.get(variable) else {
                return numbers.rational(&u8::from(variable == point.chart).into());
            };
            let (root, around) = self.value(plane, ratio);
            numbers.root(variable, root.polynomial(), root.lo(), around)
        };
        (0..count).map(coordinate).collect()
    }

    /// `registries` has one for each curve.
    pub fn witnesses(
        &self,
        plane: &Arrangement,
        registries: &mut [Registry],
    ) -> Vec<arrangement_proof::Coordinates> {
        let ratio = |&(axis, root): &(Option<usize>, usize)| {
            let (_, [lo, hi]) = self.value(plane, (axis, root));
            proof::Ratio { axis, root, interval: witness::interval(lo, hi) }
        };
        let state = |point: &Located| arrangement_proof::Coordinates {
            ratios: point.ratios.iter().map(ratio).collect(),
            zeros: registries[point.curves[1]].zeros(&point.zeros),
        };
        self.points.iter().map(state).collect()
    }

    pub fn axes(&self, kind: Witness) -> Vec<proof::Axis> {
        let state = |&Axis { name: Name { curves, coordinate, chart }, ref projection }: &Axis| {
            proof::Axis {
                coordinate,
                chart,
                curves,
                projection: projection.witness(projection.roots.iter().map(|(root, _)| root), kind),
            }
        };
        watch::map(&self.axes, 2_000 * self.axes.len(), state)
    }
}

/// Finds the chart of a singular point.
fn charted<'a>(own: &mut Line<'a>, line: usize, index: usize, gcds: &'a [Gcds<'a>]) -> Located {
    let through = &own.points[index].curves;
    let curves = [2, 1].map(|back| through[through.len().saturating_sub(back)]);
    let ((fibre, position), mut zeros) = (own.fibre_of(index, gcds), Vec::new());
    let mut chart = 2;
    if fibre.gcds.frame[2] != IDENTITY[2] {
        while let Some(zero) = fibre.zero(position, proof::Partner::Coordinate(chart)) {
            zeros.insert(0, zero);
            chart -= 1;
        }
        let form = Poly2::linear(fibre.gcds.frame[chart]);
        fibre.stack.until(|stack| stack.clear_sign(position, &form));
    }
    Located { line, index, curves, chart, zeros, ratios: Vec::new() }
}

/// Makes the polynomial minimal, and the interval so short that it decides the decimals.
pub fn pin_down(root: &mut Root, minimal: &Minimal, digits: u32) {
    minimal.reduce(root);
    if root.polynomial().degree() > 1 {
        root.refine_to(-i64::from(digits) * 10 / 3 - 6);
        while rounded(&root.lo().rational(), digits) != rounded(&root.hi().rational(), digits) {
            root.sharpen();
        }
    }
}

//! R12: the singular points in the user's coordinates, as roots of the discriminants along the axes.

use std::collections::BTreeSet;

use harnack_check::certificate::claim::{Coordinate, SingularPoint};
use harnack_check::certificate::proof;
use malachite::Integer;

use super::critical::Fibre;
use super::decomposition::Decomposition;
use super::frame::{Framed, IDENTITY, adjugate};
use super::line::Line;
use super::numbers::Numbers;
use super::plane::Plane;
use super::projection::Projection;
use super::singularity::Singularity;
use super::witness;
use crate::algebra::{Frame, Poly, Sign};
use crate::real::decimal::rounded;
use crate::real::{Dyadic, Minimal, Root};
use crate::{Witness, watch};

pub struct Coordinates {
    axes: Vec<Axis>,
    digits: u32,
}

/// The values of one homogeneous coordinate over another, the chart, at the critical points.
struct Axis {
    coordinate: usize,
    chart: usize,
    projection: Projection,
}

impl Axis {
    fn new(framed: &Framed, coordinate: usize, chart: usize) -> Self {
        let columns = [coordinate, 3 - coordinate - chart, chart];
        let change = adjugate(&framed.frame).map(|row| columns.map(|column| row[column]));
        let a = framed.f.transformed(framed.f.total_degree(), &change);
        Self { coordinate, chart, projection: Projection::new(&a) }
    }

    /// Which root is the coordinate of a point. No fence is a root, so each comparison ends.
    fn root_of(&self, frame: &Frame, fibre: &mut Fibre, position: usize) -> usize {
        let [top, bottom] = [self.coordinate, self.chart].map(|row| frame[row]);
        let below: Sign = fibre
            .stack
            .until(|stack| stack.clear_sign(position, &difference([0; 3], bottom, &-Dyadic::ONE)));
        let mut is_above = |fence: &Dyadic| {
            let form = difference(top, bottom, fence);
            fibre.stack.until(|stack| stack.clear_sign(position, &form)) == below
        };
        let fences = &self.projection.fences;
        let root = fences[1..fences.len() - 1].partition_point(&mut is_above);
        // The checker needs the signs at both neighbouring fences to be clear.
        assert!(is_above(&fences[root]) && !is_above(&fences[root + 1]));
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
    /// Also fills in the ratios of each singularity that is wanted, by its line and position.
    pub fn new(
        framed: &Framed,
        decomposition: &mut Decomposition,
        digits: u32,
        is_wanted: impl Fn(usize, usize) -> bool + Sync,
    ) -> Self {
        let frame = &framed.frame;
        let is_own = |coordinate: usize, chart: usize| {
            [frame[coordinate], frame[chart]] == [IDENTITY[0], IDENTITY[2]]
        };
        let wanted =
            singularities(decomposition).filter(|&(line, position, _)| is_wanted(line, position));
        let charts: BTreeSet<usize> = wanted.map(|(.., point)| point.chart).collect();
        let needed = charts
            .into_iter()
            .flat_map(|chart| (0..chart).map(move |coordinate| (coordinate, chart)));
        let mut axes: Vec<Axis> = needed
            .filter(|&(coordinate, chart)| !is_own(coordinate, chart))
            .map(|(coordinate, chart)| Axis::new(framed, coordinate, chart))
            .collect();

        let (minimal, fences) = (Minimal::default(), &decomposition.projection.fences);
        let place = |(index, line): (usize, &mut Line)| {
            let mut used = Vec::new();
            let singular = line
                .singularities
                .iter_mut()
                .enumerate()
                .filter(|(position, _)| is_wanted(index, *position));
            for (position, point) in
                singular.filter_map(|(position, point)| Some((position, point.as_mut()?)))
            {
                for coordinate in 0..point.chart {
                    let axis = axes.iter().position(|axis| {
                        (axis.coordinate, axis.chart) == (coordinate, point.chart)
                    });
                    let (root, fences) = match axis.map(|axis| &axes[axis]) {
                        Some(axis) => (
                            axis.root_of(frame, &mut line.fibre, position),
                            &axis.projection.fences,
                        ),
                        None => (index, fences),
                    };
                    used.push(axis.map(|axis| (axis, root)));
                    let interval = witness::interval(&fences[root], &fences[root + 1]);
                    point.ratios.push(proof::Ratio { axis, root, interval });
                }
            }
            if used.contains(&None) {
                pin_down(&mut line.fibre.stack.base, &minimal, digits);
            }
            used
        };
        let cost = framed.f.len().pow(3) * decomposition.lines.len() * 10;
        let lines = decomposition.lines.iter_mut().enumerate();
        let lines = lines.filter_map(|(index, line)| Some((index, line.general_mut()?)));
        let used: BTreeSet<(usize, usize)> =
            watch::map(lines, cost, place).into_iter().flatten().flatten().collect();
        for (k, axis) in axes.iter_mut().enumerate() {
            let roots = axis
                .projection
                .roots
                .iter_mut()
                .enumerate()
                .filter(|(root, _)| used.contains(&(k, *root)));
            watch::map(roots, cost, |(_, (root, _))| pin_down(root, &minimal, digits));
        }
        Self { axes, digits }
    }

    /// The singular points in order, and the polynomials that they refer to.
    pub fn claims(
        &self,
        decomposition: &Decomposition,
        plane: &Plane,
    ) -> (Vec<SingularPoint>, Vec<String>) {
        let (names, mut numbers) = (plane.polynomial.variables(), Numbers::new(self.digits));
        let claim = |(line, position, point): (usize, usize, &Singularity)| {
            let node = decomposition.lines[line].nodes()[position];
            SingularPoint {
                coordinates: self.of(decomposition, line, position, names.len(), &mut numbers),
                half_branches: node.left + node.right,
                multiplicity: point.multiplicity,
            }
        };
        (singularities(decomposition).map(claim).collect(), numbers.defining_polynomials(names))
    }

    /// So many coordinates of a singular point that was wanted.
    pub fn of(
        &self,
        decomposition: &Decomposition,
        line: usize,
        position: usize,
        count: usize,
        numbers: &mut Numbers,
    ) -> Vec<Coordinate> {
        let line = decomposition.lines[line].general().expect("a fold is not singular");
        let point = line.singularities[position].as_ref().expect("a singular point");
        let coordinate = |variable: usize| {
            let Some(ratio) = point.ratios.get(variable) else {
                return numbers.rational(&u8::from(variable == point.chart).into());
            };
            let (projection, root) = match ratio.axis.map(|axis| &self.axes[axis].projection) {
                Some(projection) => (projection, &projection.roots[ratio.root].0),
                None => (&decomposition.projection, &line.fibre.stack.base),
            };
            let fences = [0, 1].map(|side| &projection.fences[ratio.root + side]);
            numbers.root(variable, root.polynomial(), root.lo(), fences)
        };
        (0..count).map(coordinate).collect()
    }

    pub fn witnesses(&self, kind: Witness) -> Vec<proof::Axis> {
        let state = |&Axis { coordinate, chart, ref projection }: &Axis| proof::Axis {
            coordinate,
            chart,
            projection: projection.witness(projection.roots.iter().map(|(root, _)| root), kind),
        };
        self.axes.iter().map(state).collect()
    }
}

/// In the order of cells, each with its line and its position there.
fn singularities<'a>(
    decomposition: &'a Decomposition,
) -> impl Iterator<Item = (usize, usize, &'a Singularity)> {
    let lines = decomposition
        .lines
        .iter()
        .enumerate()
        .filter_map(|(index, line)| Some((index, &line.general()?.singularities)));
    lines.flat_map(|(line, points)| {
        points
            .iter()
            .enumerate()
            .filter_map(move |(position, point)| Some((line, position, point.as_ref()?)))
    })
}

/// Makes the polynomial minimal, and the interval so short that it decides the decimals.
fn pin_down(root: &mut Root, minimal: &Minimal, digits: u32) {
    minimal.reduce(root);
    if root.polynomial().degree() > 1 {
        root.refine_to(-i64::from(digits) * 10 / 3 - 6);
        while rounded(&root.lo().rational(), digits) != rounded(&root.hi().rational(), digits) {
            root.sharpen();
        }
    }
}

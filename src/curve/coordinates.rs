//! R12: the singular points in the user's coordinates, as roots of the discriminants along the axes.

use std::collections::BTreeSet;
use std::sync::Arc;

use harnack_check::certificate::claim::{Coordinate, SingularPoint};
use harnack_check::certificate::proof;
use malachite::{Integer, Rational};

use super::critical::Fibre;
use super::decomposition::{Critical, Decomposition};
use super::frame::{Framed, IDENTITY, adjugate};
use super::line::Line;
use super::plane::Plane;
use super::projection::Projection;
use super::witness;
use crate::algebra::{Frame, Poly, Sign};
use crate::input::write_poly;
use crate::real::decimal::{decimal, rounded};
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
    /// Also fills in the ratios of each singularity.
    pub fn new(framed: &Framed, decomposition: &mut Decomposition, digits: u32) -> Self {
        let frame = &framed.frame;
        let is_own = |coordinate: usize, chart: usize| {
            [frame[coordinate], frame[chart]] == [IDENTITY[0], IDENTITY[2]]
        };
        let lines = decomposition.lines.iter().flat_map(Critical::general);
        let charts: BTreeSet<usize> =
            lines.flat_map(|line| &line.singularities).flatten().map(|point| point.chart).collect();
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
            let singular = line.singularities.iter_mut().enumerate();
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
        let names = plane.polynomial.variables();
        let mut polynomials: Vec<(usize, &Arc<Poly>)> = Vec::new();
        let mut points = Vec::new();
        for line in decomposition.lines.iter().flat_map(Critical::general) {
            for (node, point) in line.nodes.iter().zip(&line.singularities) {
                let Some(point) = point else { continue };
                let coordinate = |variable: usize| {
                    let Some(ratio) = point.ratios.get(variable) else {
                        return self.rational(&u8::from(variable == point.chart).into());
                    };
                    let projection = ratio
                        .axis
                        .map_or(&decomposition.projection, |axis| &self.axes[axis].projection);
                    let root = if ratio.axis.is_some() {
                        &projection.roots[ratio.root].0
                    } else {
                        &line.fibre.stack.base
                    };
                    match &root.polynomial()[..] {
                        [constant, slope] => {
                            self.rational(&Rational::from_integers(-constant, slope.clone()))
                        }
                        _ => Coordinate {
                            decimal: decimal(&root.lo().rational(), self.digits),
                            value: None,
                            polynomial: Some(witness::intern(
                                &mut polynomials,
                                (variable, root.polynomial()),
                            )),
                            interval: Some(
                                [0, 1].map(|side| projection.fences[ratio.root + side].to_string()),
                            ),
                        },
                    }
                };
                let coordinates = (0..names.len()).map(coordinate).collect();
                points.push(SingularPoint {
                    coordinates,
                    half_branches: node.left + node.right,
                    multiplicity: point.multiplicity,
                });
            }
        }
        let text = |(variable, p): (usize, &Arc<Poly>)| write_poly(&names[variable], p);
        (points, polynomials.into_iter().map(text).collect())
    }

    fn rational(&self, value: &Rational) -> Coordinate {
        Coordinate {
            decimal: decimal(value, self.digits),
            value: Some(value.to_string()),
            polynomial: None,
            interval: None,
        }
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

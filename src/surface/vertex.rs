//! S6 and S7: the points over a singular point of the projection curve, and what ends at them.

use std::sync::Arc;

use harnack_check::certificate::proof::Partner;
use harnack_check::certificate::surface_proof as proof;

use super::Site;
use super::chains::Z;
use super::column::{self, Lifter, OnVertical};
use super::sections::{EdgeLift, Sections};
use crate::algebra::{Poly, Poly2};
use crate::curve::critical::Fibre;
use crate::curve::decomposition::Decomposition;
use crate::curve::diagram::Diagram;
use crate::curve::gcds::{Registry, Zero};
use crate::curve::line::{Line, wall_signs};
use crate::curve::network::Network;
use crate::curve::{strip, witness};
use crate::real::stack::{At, Base, Stack};
use crate::real::{Ball, Dyadic, Root, ball};
use crate::watch;

type Zeros = Vec<Zero>;

pub struct Vertex {
    pub points: Vec<LiftedPoint>,
    /// For each dart that leaves the vertex, counterclockwise, the point at which each of its
    /// segments starts. For an isolated vertex, the point at which each sheet ends.
    pub arrivals: Vec<Vec<usize>>,
    gcd_degree: usize,
    zeros: Zeros,
    /// Without the zero witnesses, which need positions in the whole certificate.
    stated: proof::VertexLift,
}

pub struct LiftedPoint {
    pub coordinates: [String; 3],
    pub singular: bool,
    gradient: Option<[Vanishing; 2]>,
}

enum Vanishing {
    Coefficients(Zeros),
    Gcd(Zeros),
}

/// A singular point of the projection curve.
struct Singular<'a, 'b> {
    fibre: &'b mut Fibre<'a>,
    position: usize,
}

impl Singular<'_, '_> {
    fn balls(&self) -> [Ball; 2] {
        [self.fibre.stack.base.ball(), self.fibre.stack.at(self.position).disc.ball()]
    }

    /// The witness, if h vanishes here.
    fn zero(&mut self, with: Partner, h: &Poly2) -> Option<Zero> {
        // The partner is h modulo the curve, whose values cancel far more than those of h.
        if !h.is_empty() && self.fibre.stack.is_soon_clear(self.position, h, 128) {
            return None;
        }
        self.fibre.gcds.introduce(with, h);
        self.fibre.zero(self.position, with)
    }

    /// Witnesses for the principal coefficients from `first` on, as long as they vanish.
    fn vanishing_principals(&mut self, lifter: &Lifter, variable: usize, first: usize) -> Zeros {
        let last = lifter.chains.derivatives[variable].degree();
        let zero =
            |j| self.zero(Partner::Principal(variable, j), &lifter.chains.principal(variable, j));
        (first..last).map_while(zero).collect()
    }
}

impl Base for Singular<'_, '_> {
    type Row = Poly2;

    fn width(&self) -> i64 {
        self.fibre.stack.base.width().max(self.fibre.stack.at(self.position).disc.radius + 2)
    }

    fn refine_to(&mut self, width: i64) {
        while self.width() > width {
            self.sharpen();
        }
    }

    fn sharpen(&mut self) {
        self.fibre.stack.sharpen();
    }

    fn precision(&self) -> i64 {
        self.balls().map(|ball| ball.precision()).into_iter().max().unwrap_or(0)
    }

    fn enclose(&self, rows: &[impl AsRef<Poly2>], precision: i64) -> Vec<Ball> {
        let [x, y] = self.balls();
        column::enclose(rows, &x, &y, precision)
    }

    fn intervals(&self) -> Vec<[Dyadic; 2]> {
        let (root, disc) = (&self.fibre.stack.base, &self.fibre.stack.at(self.position).disc);
        vec![[root.lo().clone(), root.hi().clone()], disc.ends()]
    }
}

/// In the order of the vertices of the network.
pub fn lift_all(
    lifter: &Lifter,
    plane: &mut Decomposition,
    diagram: &Diagram,
    network: &Network,
    sections: &Sections,
) -> Vec<Vertex> {
    let lift_line = |(index, line): (usize, &mut Line)| {
        let on_line =
            diagram.lines[index].iter().enumerate().filter(|(_, point)| point.shape.singular);
        let lifts = on_line.map(|(position, point)| {
            let sides = [point.left.clone(), point.right.clone().collect()].map(|branches| {
                branches
                    .into_iter()
                    .map(|branch| &sections.edges[network.edge_of_branch[branch]])
                    .collect()
            });
            Vertex::new(lifter, line, [index, position], &sides)
        });
        let lifts: Vec<Vertex> = lifts.collect();
        watch::step();
        (index, lifts)
    };
    let roots = &plane.projection.roots;
    let lines = plane
        .lines
        .iter_mut()
        .enumerate()
        .filter_map(|(index, line)| Some((index, line.general_mut()?)));
    let lines: Vec<_> =
        lines.filter(|(_, line)| line.shapes.iter().any(|shape| shape.singular)).collect();
    watch::stage("singular points", lines.len());
    // The first line of each factor computes the subresultants that the others will share.
    let mut seen = std::collections::HashSet::new();
    let (first, rest): (Vec<_>, Vec<_>) =
        lines.into_iter().partition(|(index, _)| seen.insert(roots[*index].1));
    let mut lifts: Vec<_> = first.into_iter().map(lift_line).collect();
    let cost = rest.len() * 500_000;
    lifts.extend(watch::map(rest, cost, lift_line));
    lifts.sort_by_key(|&(index, _)| index);
    lifts.into_iter().flat_map(|(_, lifts)| lifts).collect()
}

impl Vertex {
    /// `sides` has the edges of the branches on the left and on the right, from bottom to top.
    fn new(
        lifter: &Lifter,
        line: &mut Line,
        [index, position]: [usize; 2],
        sides: &[Vec<&EdgeLift>; 2],
    ) -> Self {
        let outer =
            [line.span.clone(), [0, 1].map(|k| line.fibre.stack.walls[position + k].clone())];
        let mut base = Singular { fibre: &mut line.fibre, position };
        let known = sides.iter().flatten().map(|edge| edge.gcd_degree).max().unwrap_or(1);
        let zeros = base.vanishing_principals(lifter, Z, known);
        let gcd_degree = known + zeros.len();
        let mut stack =
            Stack::new(base, &lifter.framed.f, lifter.chains.member(Z, gcd_degree), true);
        let coordinates = lifter.coordinates(&mut stack);
        for point in 0..coordinates.len() {
            let mut probe = At { before: &[], stack: &mut stack, position: point };
            lifter.observer.point(
                &lifter.framed.frame,
                Site::Vertex(index, position, point),
                &mut probe,
            );
        }

        let [x, y] = neighbourhood(lifter, &mut stack, &outer);
        let mut columns = [0, 1].map(|side| approach(lifter, &x[side], &y, &sides[side]));
        if sides.iter().all(Vec::is_empty) {
            let height = Arc::new(Poly::with_root(&Dyadic::well_inside(&y[0], &y[1]).rational()));
            let base = OnVertical {
                x: x[0].clone(),
                y: Root::new(height, y[0].clone(), y[1].clone(), -1),
            };
            columns[0].push(lifter.column(base, None));
        }
        let [left, right] = columns.each_mut().map(|side| {
            side.iter_mut().map(|column| column.boxes(&stack.walls)).collect::<Vec<_>>()
        });
        let arrivals: Vec<Vec<usize>> = right.into_iter().chain(left.into_iter().rev()).collect();

        let edges = sides[1].iter().chain(sides[0].iter().rev());
        let segments =
            edges.zip(&arrivals).flat_map(|(edge, points)| edge.segments.iter().zip(points));
        let singular_ends: Vec<usize> =
            segments.filter(|(shape, _)| shape.singular).map(|(_, &point)| point).collect();
        let point = |(i, coordinates): (usize, [String; 3])| {
            let evident =
                singular_ends.contains(&i) || !arrivals.iter().flatten().any(|&point| point == i);
            let gradient = if evident { None } else { gradient(lifter, &mut stack, i) };
            LiftedPoint { coordinates, singular: evident || gradient.is_some(), gradient }
        };
        let points = coordinates.into_iter().enumerate().map(point).collect();

        let [left, right] = columns.map(|side| side.iter().map(column::Column::witness).collect());
        let discs = stack.points.iter().flatten().map(|point| witness::disc(&point.disc));
        let stated = proof::VertexLift {
            zeros: Vec::new(),
            count: witness::descartes(&stack.count),
            walls: witness::dyadics(&stack.walls),
            points: discs.map(|disc| proof::LiftedPoint { disc, gradient: None }).collect(),
            x: witness::interval(&x[0], &x[1]),
            y: witness::interval(&y[0], &y[1]),
            left,
            right,
        };
        Self { points, arrivals, gcd_degree, zeros, stated }
    }

    /// The gcds that it uses: the variable, the degree, and whether principal coefficients are named.
    pub fn gcds(&self) -> impl Iterator<Item = (usize, usize, bool)> {
        let gradients = self
            .points
            .iter()
            .flat_map(|point| &point.gradient)
            .flat_map(|pair| pair.iter().enumerate());
        let gradients = gradients.filter_map(|(variable, vanishing)| match vanishing {
            Vanishing::Gcd(zeros) => Some((variable, zeros.len(), true)),
            Vanishing::Coefficients(_) => None,
        });
        gradients.chain([(Z, self.gcd_degree, !self.zeros.is_empty())])
    }

    pub fn witness(&self, registry: &mut Registry) -> proof::VertexLift {
        let mut stated =
            proof::VertexLift { zeros: registry.zeros(&self.zeros), ..self.stated.clone() };
        let mut state = |vanishing: &Vanishing| match vanishing {
            Vanishing::Coefficients(zeros) => proof::Vanishing::Coefficients(registry.zeros(zeros)),
            Vanishing::Gcd(zeros) => proof::Vanishing::Gcd(registry.zeros(zeros)),
        };
        for (stated, point) in stated.points.iter_mut().zip(&self.points) {
            stated.gradient = point.gradient.as_ref().map(|pair| pair.each_ref().map(&mut state));
        }
        stated
    }
}

/// A wide rectangle inside `outer`, over which the surface stays off the walls, and which the curve
/// leaves only through its sides.
fn neighbourhood(
    lifter: &Lifter,
    stack: &mut Stack<Singular>,
    outer: &[[Dyadic; 2]; 2],
) -> [[Dyadic; 2]; 2] {
    let (f, g, walls) = (&lifter.framed.f, &lifter.framed.g, stack.walls.clone());
    let is_clear = |x: &Ball, y: &Ball| {
        let precision = x.precision().max(y.precision());
        wall_signs(&column::enclose(f, x, y, precision), &walls, precision).is_some()
    };
    let (mut reach, mut step) = ((&outer[1][1] - &outer[1][0]).magnitude() - 3, 2);
    loop {
        stack.base.refine_to(reach - 3);
        let [lo, hi] = stack.base.intervals().remove(1);
        let beyond = |end: &Dyadic, direction: i64| {
            let [near, far] = [1, 2].map(|k| end + &(Dyadic::from(k * direction) << (reach - 1)));
            Dyadic::simplest((&near).min(&far), (&near).max(&far))
        };
        let y = [beyond(&lo, -1).max(outer[1][0].clone()), beyond(&hi, 1).min(outer[1][1].clone())];
        let ball = Ball::around(&y[0], &y[1]);
        // With twice the height to spare, a narrow enough x passes too.
        let spare = Ball { radius: 2 * ball.radius, ..ball.clone() };
        if is_clear(&stack.base.balls()[0], &spare) {
            let test = |x: &Ball| {
                wall_signs(&ball::fibre(g, x, x.precision()), &y, x.precision())
                    .filter(|_| is_clear(x, &ball))
            };
            return [stack.base.fibre.stack.base.widest(&outer[0], test).0, y];
        }
        reach -= step;
        step += step / 2;
    }
}

/// A column for each branch over x that lies in the interval y.
fn approach<'a>(
    lifter: &Lifter<'a>,
    x: &Dyadic,
    y: &[Dyadic; 2],
    edges: &[&EdgeLift],
) -> Vec<column::Column<'a>> {
    if edges.is_empty() {
        return Vec::new();
    }
    let (side, exact) =
        (strip::separate(&lifter.framed.g, x), Arc::new(strip::exact(&lifter.framed.g, x)));
    let inside = |pair: &[Dyadic]| {
        let (lo, hi) = ((&pair[0]).max(&y[0]).clone(), (&pair[1]).min(&y[1]).clone());
        let mut root = Root::between(exact.clone(), lo.clone(), (lo < hi).then_some(hi.clone())?)?;
        // Neighbouring intervals must not share an end.
        while *root.lo() == lo || *root.hi() == hi {
            root.refine_to(root.width() - 8);
        }
        Some(root)
    };
    let roots = side.levels.windows(2).filter_map(inside);
    roots
        .zip(edges)
        .map(|(y, edge)| lifter.column(OnVertical { x: x.clone(), y }, Some(edge)))
        .collect()
}

/// The witnesses, if the point is singular. Otherwise the stack shows a derivative that is not zero.
fn gradient(lifter: &Lifter, stack: &mut Stack<Singular>, point: usize) -> Option<[Vanishing; 2]> {
    let derivatives = &lifter.chains.derivatives[..2];
    let is_regular =
        |stack: &Stack<Singular>| derivatives.iter().find_map(|h| stack.clear_sign(point, h));
    if stack.at(point).multiplicity == 1 || is_regular(stack).is_some() {
        return None;
    }
    let mut vanishing = |variable: usize| {
        let mut rows = derivatives[variable].iter().enumerate().rev();
        let zeros = rows.try_fold(Vec::new(), |mut zeros, (j, row)| {
            zeros.insert(0, stack.base.zero(Partner::Coefficient(variable, j), row)?);
            Some(zeros)
        });
        if let Some(zeros) = zeros {
            return Some(Vanishing::Coefficients(zeros));
        }
        let zeros = stack.base.vanishing_principals(lifter, variable, 0);
        let gcd = lifter.chains.member(variable, zeros.len());
        (stack.multiplicity_in(point, &gcd) > 0).then_some(Vanishing::Gcd(zeros))
    };
    let both = vanishing(0).and_then(|first| Some([first, vanishing(1)?]));
    if both.is_none() {
        stack.until(is_regular);
    }
    both
}

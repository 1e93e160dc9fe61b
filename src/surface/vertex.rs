//! S6 and S7: the points over a singular point of the projection curve, and what ends at them.

use std::cell::RefCell;
use std::collections::HashSet;
use std::sync::Arc;

use harnack_check::certificate::proof::Partner;
use harnack_check::certificate::surface_proof as proof;

use super::Position;
use super::chains::{Member, Z};
use super::column::{self, Lifter, OnVertical};
use super::sections::{EdgeLift, Sections};
use super::singular::Singular;
use crate::algebra::{Poly, Poly2};
use crate::curve::arrangement::{Arrangement, Line, branches};
use crate::curve::diagram::Diagram;
use crate::curve::gcds::{Gcds, Registry, Zero};
use crate::curve::line::wall_signs;
use crate::curve::network::Network;
use crate::curve::witness;
use crate::real::stack::{At, Base, Stack};
use crate::real::{Ball, Dyadic, Root, ball};
use crate::watch;

type Zeros = Vec<Zero>;

pub struct Vertex {
    pub points: Vec<LiftedPoint>,
    /// For each dart that leaves the vertex, counterclockwise, the point at which each of its
    /// segments starts. For an isolated vertex, the point at which each sheet ends.
    pub arrivals: Vec<Vec<usize>>,
    pub enclosure: Option<proof::Enclosure>,
    gcd_degree: usize,
    /// The curve on which the zero witnesses are.
    curve: usize,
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

/// In the order of the vertices of the network.
pub fn lift_all(
    lifter: &Lifter,
    plane: &mut Arrangement,
    diagram: &Diagram,
    network: &Network,
    sections: &Sections,
) -> Vec<Vertex> {
    let (gcds, strips) = (plane.gcds, &plane.strips);
    let lines = plane.lines.iter_mut().enumerate().filter(|(_, line)| !line.singular().is_empty());
    let lines = Vec::from_iter(lines);
    watch::stage("singular points", lines.len());
    // The first line of each factor computes the subresultants that the others will share.
    let mut seen = HashSet::new();
    let (first, rest): (Vec<_>, Vec<_>) = lines.into_iter().partition(|(_, line)| {
        let p = line.root.polynomial();
        seen.is_empty() | (p.degree() > 2) && seen.insert(Arc::as_ptr(p))
    });
    let (cost, mut lifts) = (rest.len() * 500_000, Vec::new());
    for (lines, cost) in [(first, 0), (rest, cost)] {
        lifts.extend(watch::map(lines, cost, |(index, line)| {
            let span = match &line.critical[..] {
                [own] if gcds.len() == 1 => {
                    own.line.general().expect("a singular point").span.clone()
                }
                _ => [index, index + 1].map(|strip| strips[strip].x.clone()),
            };
            let (singular, line) = (line.singular(), RefCell::new(line));
            let lift = |position: usize| {
                let point = &diagram.lines[index][position];
                let edge = |&branch: &usize| &sections.edges[network.edge_of_branch[branch]];
                let sides = [point.left.clone(), point.right.clone().collect()];
                let sides = sides.map(|branches| branches.iter().map(edge).collect());
                let surroundings = Surroundings::new(&line.borrow(), position, gcds, &span);
                Vertex::new(
                    lifter,
                    Singular::new(&line, gcds, position),
                    [index, position],
                    &surroundings,
                    &sides,
                )
            };
            // Many digits would slow all else, so they come last.
            let lifts = Vec::from_iter(singular.into_iter().map(lift)).into_iter();
            let lifts = Vec::from_iter(lifts.map(|(vertex, stack)| vertex.placed(lifter, stack)));
            watch::step();
            (index, lifts)
        }));
    }
    lifts.sort_by_key(|&(index, _)| index);
    lifts.into_iter().flat_map(|(_, lifts)| lifts).collect()
}

/// What the rectangle of S6 about a point must keep to.
struct Surroundings<'a> {
    span: &'a [Dyadic; 2],
    /// The curves through the point with their numbers, and all others if it has no branch.
    curves: Vec<(usize, &'a Poly2)>,
    /// For each of them, the derivative in y that has a sign there. One curve has its walls instead.
    derivatives: Vec<Poly2>,
    last: usize,
}

impl<'a> Surroundings<'a> {
    fn new(line: &Line, index: usize, gcds: &[Gcds<'a>], span: &'a [Dyadic; 2]) -> Self {
        let point = &line.points[index];
        let is_isolated = point.shape.left + point.shape.right == 0;
        let near = (0..gcds.len()).filter(|curve| is_isolated || point.curves.contains(curve));
        let curves = Vec::from_iter(near.map(|curve| (curve, gcds[curve].f)));
        let derivative = |&(curve, g): &(usize, &Poly2)| g.partial(0, point.order(curve));
        let derivatives = curves.iter().filter(|_| gcds.len() > 1).map(derivative).collect();
        Self { span, curves, derivatives, last: point.curves[point.curves.len() - 1] }
    }
}

impl Vertex {
    /// Without coordinates and discs, and with the stack that gives them. `sides` has the edges of
    /// the branches on the left and on the right, from bottom to top.
    fn new<'a, 'b, 'c, 'd>(
        lifter: &Lifter<'d>,
        mut base: Singular<'a, 'b, 'c>,
        [index, position]: [usize; 2],
        surroundings: &Surroundings,
        sides: &[Vec<&EdgeLift>; 2],
    ) -> (Self, Stack<'d, Singular<'a, 'b, 'c>>) {
        let known = sides.iter().flatten().map(|edge| edge.gcd_degree).max().unwrap_or(1);
        let smooth = (known == 1).then(|| base.smooth(lifter)).flatten();
        let known = if smooth.is_some() { 2 } else { known };
        let zeros = base.vanishing_principals(lifter, Z, known);
        let gcd_degree = known + zeros.len();
        let mut stack =
            Stack::new(base, &lifter.framed.f, lifter.chains.member(Z, gcd_degree), true);
        for point in 0..stack.points.len() {
            let mut probe = At { before: &[], stack: &mut stack, position: point };
            lifter.observer.point(
                &lifter.framed.frame,
                Position::Vertex(index, position, point),
                &mut probe,
            );
        }

        let [x, y] = neighbourhood(lifter, &mut stack, surroundings);
        let mut columns =
            [0, 1].map(|side| approach(lifter, surroundings, &x[side], &y, &sides[side]));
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
        let count = stack.points.len();
        let point = |i: usize| {
            let evident =
                singular_ends.contains(&i) || !arrivals.iter().flatten().any(|&point| point == i);
            let gradient = if evident { None } else { gradient(lifter, &mut stack, i) };
            LiftedPoint {
                coordinates: Default::default(),
                singular: evident || gradient.is_some(),
                gradient,
            }
        };
        let points = (0..count).map(point).collect();

        let [left, right] = columns.map(|side| side.iter().map(column::Column::witness).collect());
        let stated = proof::VertexLift {
            smooth,
            zeros: Vec::new(),
            count: witness::descartes(&stack.count),
            walls: witness::dyadics(&stack.walls),
            points: Vec::new(),
            x: witness::interval(&x[0], &x[1]),
            y: witness::interval(&y[0], &y[1]),
            left,
            right,
        };
        (
            Self {
                points,
                arrivals,
                enclosure: None,
                gcd_degree,
                curve: surroundings.last,
                zeros,
                stated,
            },
            stack,
        )
    }

    fn placed(mut self, lifter: &Lifter, mut stack: Stack<Singular>) -> Self {
        let placed = lifter.place(&mut stack);
        self.enclosure = placed.enclosure;
        for (point, coordinates) in self.points.iter_mut().zip(placed.coordinates) {
            point.coordinates = coordinates;
        }
        let discs = stack.points.iter().flatten().map(|point| witness::disc(&point.disc));
        self.stated.points =
            discs.map(|disc| proof::LiftedPoint { disc, gradient: None }).collect();
        self
    }

    pub fn smooth(&self) -> Option<usize> {
        self.stated.smooth
    }

    /// The members of the chains that it uses.
    pub fn gcds(&self) -> impl Iterator<Item = Member> {
        let gradients = self.points.iter().flat_map(|point| &point.gradient);
        let gradients = gradients.flat_map(|pair| pair.iter().enumerate());
        let gradients = gradients.filter_map(|(variable, vanishing)| match vanishing {
            Vanishing::Gcd(zeros) => {
                Some(Member { variable, degree: zeros.len(), with_principals: true })
            }
            Vanishing::Coefficients(_) => None,
        });
        gradients.chain([Member {
            variable: Z,
            degree: self.gcd_degree,
            with_principals: !self.zeros.is_empty(),
        }])
    }

    /// `registries` has one for each curve.
    pub fn witness(&self, registries: &mut [Registry]) -> proof::VertexLift {
        let registry = &mut registries[self.curve];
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

/// A wide rectangle over which the surface stays off the walls, and which holds no other point of the
/// line. The curves leave it only through its sides.
fn neighbourhood(
    lifter: &Lifter,
    stack: &mut Stack<Singular>,
    Surroundings { span, curves, derivatives, .. }: &Surroundings,
) -> [[Dyadic; 2]; 2] {
    let (f, walls) = (&lifter.framed.f, stack.walls.clone());
    let outer = [0, 1].map(|k| stack.base.fibre().stack.walls[stack.base.position + k].clone());
    let is_clear = |x: &Ball, y: &Ball| {
        let precision = x.precision().max(y.precision());
        column::enclose(derivatives, x, y, precision).iter().all(|it| it.strict_sign().is_some())
            && wall_signs(&column::enclose(f, x, y, precision), &walls, precision).is_some()
    };
    let (mut reach, mut step) = ((&outer[1] - &outer[0]).magnitude() - 3, 2);
    loop {
        stack.base.refine_to(reach - 3);
        let [lo, hi] = stack.base.intervals().remove(1);
        let beyond = |end: &Dyadic, direction: i64| {
            let [near, far] = [1, 2].map(|k| end + &(Dyadic::from(k * direction) << (reach - 1)));
            Dyadic::simplest((&near).min(&far), (&near).max(&far))
        };
        let y = [beyond(&lo, -1).max(outer[0].clone()), beyond(&hi, 1).min(outer[1].clone())];
        let ball = Ball::around(&y[0], &y[1]);
        // With twice the height to spare, a narrow enough x passes too.
        let spare = Ball { radius: 2 * ball.radius, ..ball.clone() };
        if is_clear(&stack.base.balls()[0], &spare) {
            let test = |x: &Ball| {
                let stays = |(_, g): &(usize, &Poly2)| {
                    wall_signs(&ball::fibre(g, x, x.precision()), &y, x.precision()).is_some()
                };
                (curves.iter().all(stays) && is_clear(x, &ball)).then_some(())
            };
            return [stack.base.fibre().stack.base.widest(span, test).0, y];
        }
        reach -= step;
        step += step / 2;
    }
}

/// A column for each branch over x that lies in the interval y.
fn approach<'a>(
    lifter: &Lifter<'a>,
    surroundings: &Surroundings,
    x: &Dyadic,
    y: &[Dyadic; 2],
    edges: &[&EdgeLift],
) -> Vec<column::Column<'a>> {
    if edges.is_empty() {
        return Vec::new();
    }
    let roots = branches(surroundings.curves.iter().copied(), x).into_iter();
    let roots = roots.filter_map(|(mut root, _)| root.confine(y).then_some(root));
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

//! S6: the points of one surface over a vertex, and what ends at them.

use harnack_check::certificate::surface_proof as proof;

use super::chains::{Uses, Z};
use super::column::{self, Column, OnVertical, Surface};
use super::packing::Tests;
use super::singular::Singular;
use super::site::Site;
use super::vertex::Vertex;
use crate::algebra::{Poly2, Poly3};
use crate::curve::arrangement::branches;
use crate::curve::gcds::{Registry, Zero};
use crate::curve::line::wall_signs;
use crate::curve::witness;
use crate::real::stack::{Base, Stack};
use crate::real::{Ball, Dyadic, ball};

pub struct Lift {
    /// For each dart that leaves the vertex, counterclockwise, the point at which each of its
    /// segments starts. For an isolated vertex, the point at which each sheet ends.
    pub arrivals: Vec<Vec<usize>>,
    /// The first of the surface's chains and the degree of the gcd, unless the roots are simple.
    gcd: Option<(usize, usize)>,
    zeros: Vec<Zero>,
    /// Over a number field, what the zero witnesses refer to.
    pub tests: Option<Tests>,
    /// Without the zero witnesses, which need positions in the whole certificate.
    stated: proof::VertexLift,
}

impl Lift {
    /// A discriminant that is a product of curves vanishes at the vertex, and `is_singular` there or not. The
    /// stack gives the discs, which may still shrink.
    pub fn new<'a, 'b, 'c, 'd>(
        surface: &Surface<'d>,
        vertex: &Vertex<'a, 'b, 'c>,
        is_singular: bool,
    ) -> (Self, Stack<'d, Singular<'a, 'b, 'c>>) {
        let (mut base, chain) = (vertex.base.clone(), &surface.chains[Z]);
        base.tests = surface.packing.as_ref().map(Tests::new);
        let degrees = vertex.sides.iter().flatten().map(|&edge| surface.segments[edge].gcd_degree);
        let known = degrees.fold(chain.first, usize::max);
        let smooth = match &surface.packing {
            _ if known > 1 || !is_singular => None,
            None => base.smooth(surface.chains),
            Some(packing) => packing.smooth(&mut base, surface.chains),
        };
        let known = if smooth.is_some() { 2 } else { known };
        let zeros = base.vanishing_principals(chain, known);
        let degree = known + zeros.len();
        let mut stack = Stack::new(base, surface.f, chain.member(degree), true);
        let lift = Self::of_stack(surface.f, &mut stack, surface, vertex);
        let (gcd, stated) =
            (Some((chain.number - Z, degree)), proof::VertexLift { smooth, ..lift.stated });
        (Self { gcd, zeros, stated, ..lift }, stack)
    }

    /// From the stack of a polynomial f that vanishes on the cells of the surface.
    pub fn of_stack(
        f: &Poly3,
        stack: &mut Stack<Singular>,
        surface: &Surface,
        vertex: &Vertex,
    ) -> Self {
        let [x, y] = neighbourhood(f, stack, vertex);
        let mut columns =
            [0, 1].map(|side| approach(surface, vertex, &x[side], &y, &vertex.sides[side]));
        if vertex.sides.iter().all(Vec::is_empty) {
            let base = OnVertical::level(&x[0], &Dyadic::well_inside(&y[0], &y[1]), y.clone());
            let is_bare = surface.chains.is_empty();
            columns[0].push(if is_bare {
                Column::Bare(Box::new(base.y))
            } else {
                surface.column(base, None)
            });
        }
        let [left, right] = columns.each_mut().map(|side| {
            side.iter_mut().map(|column| column.boxes(&stack.walls)).collect::<Vec<_>>()
        });
        let arrivals = right.into_iter().chain(left.into_iter().rev()).collect();
        let [left, right] = columns.map(|side| side.iter().map(Column::witness).collect());
        let stated = proof::VertexLift {
            smooth: None,
            zeros: Vec::new(),
            count: witness::descartes(&stack.count),
            walls: witness::dyadics(&stack.walls),
            points: Vec::new(),
            x: witness::interval(&x[0], &x[1]),
            y: witness::interval(&y[0], &y[1]),
            left,
            right,
        };
        Self { arrivals, gcd: None, zeros: Vec::new(), tests: None, stated }
    }

    /// Takes the discs as they are now.
    pub fn finish(&mut self, stack: &Stack<Singular>) {
        self.tests = stack.base.tests.clone();
        let point = |disc| proof::LiftedPoint { disc, gradient: None };
        self.stated.points = witness::discs(stack).into_iter().map(point).collect();
    }

    /// `registry` is that of the last curve through the vertex.
    pub fn witness(&self, registry: &mut Registry, uses: &mut Uses) -> proof::VertexLift {
        if let Some((first, degree)) = self.gcd {
            uses.member(first + Z, degree);
            uses.principals(first + Z, if self.zeros.is_empty() { 0 } else { degree });
            self.stated.smooth.iter().for_each(|variable| uses.principals(first + variable, 1));
        }
        proof::VertexLift { zeros: registry.zeros(&self.zeros), ..self.stated.clone() }
    }
}

/// A wide rectangle over which the surface stays off the walls, and which holds no other point of the
/// line. The curves leave it only through its sides.
fn neighbourhood(
    f: &Poly3,
    stack: &mut Stack<Singular>,
    Vertex { span, near: curves, derivatives, .. }: &Vertex,
) -> [[Dyadic; 2]; 2] {
    let (walls, tests) = (stack.walls.clone(), stack.base.tests.clone());
    let outer = [0, 1].map(|k| stack.base.fibre().stack.walls[stack.base.position + k].clone());
    let is_clear = |x: &Ball, y: &Ball| {
        let precision = x.precision().max(y.precision());
        column::enclose(derivatives, x, y, precision).iter().all(|it| it.strict_sign().is_some())
            && wall_signs(&Tests::enclose(tests.as_ref(), f, x, y, precision), &walls, precision)
                .is_some()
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
    surface: &Surface<'a>,
    vertex: &Vertex,
    x: &Dyadic,
    y: &[Dyadic; 2],
    edges: &[usize],
) -> Vec<Column<'a>> {
    if edges.is_empty() {
        return Vec::new();
    }
    let roots = branches(vertex.near.iter().copied(), x).into_iter();
    let roots = roots.filter_map(|(mut root, _)| root.confine(y).then_some(root));
    roots.zip(edges).map(|(y, &edge)| surface.column(OnVertical::new(x, y), Some(edge))).collect()
}

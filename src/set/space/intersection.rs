//! B5: the curve in which two surfaces meet, from their resultant alone.

use std::sync::OnceLock;

use harnack_check::certificate::space_proof as proof;

use super::projection::Projection;
use super::samples::Stacks;
use super::{Lift, Plane, Points};
use crate::algebra::subresultant::Wanted;
use crate::algebra::{Poly2, Poly3};
use crate::curve::gcds::Registry;
use crate::curve::witness;
use crate::real::stack::Stack;
use crate::surface::chains::{Chain, Uses};
use crate::surface::column::{Segments, Surface};
use crate::surface::discriminant::ordered;
use crate::surface::lift;
use crate::surface::sections::Cylinder;
use crate::surface::site::{CHEAP_BITS, Site};
use crate::surface::vertex::Vertex;

/// A member that shows no simple roots within so many bits is taken to have a multiple one. The lift
/// of surfaces then decides, which costs far more than these bits do.
const SIMPLE_BITS: i64 = 512;

pub struct Intersection<'a> {
    projection: &'a Projection,
    chain: &'a Chain<'a>,
    members: &'a Members,
    curve: [Surface<'a>; 1],
    /// Over a region and over an edge.
    cells: [Cylinder; 2],
    landings: [Vec<usize>; 2],
}

/// For each degree in z, a polynomial that vanishes on the curve, and its resultant with its derivative.
pub struct Members(Vec<(OnceLock<Poly3>, OnceLock<Poly2>)>);

pub fn chain(Projection { surfaces, .. }: &Projection) -> (Chain<'_>, Members) {
    let (f, partner) = ordered(&surfaces[0], &surfaces[1]);
    (Chain::projected(0, f, partner), Members(vec![Default::default(); f.len()]))
}

/// The formula is false between the points of the curve, so any signs will do there that are not zero.
fn cylinder(points: usize) -> Cylinder {
    (0..=2 * points).map(|height| vec![i8::from(height % 2 == 0); 2]).collect()
}

/// The surface of this degree in z, if there is one.
fn surface(projection: &Projection, degree: usize) -> Option<&Poly3> {
    projection.surfaces.iter().find(|f| f.degree() == degree)
}

impl Members {
    /// `None` if there is none of this degree.
    fn get<'a>(
        &'a self,
        projection: &'a Projection,
        chain: &Chain,
        degree: usize,
    ) -> Option<&'a Poly3> {
        surface(projection, degree).or_else(|| {
            let rows = (degree <= chain.partner.degree()).then(|| chain.member(degree))?;
            let member =
                self.0[degree].0.get_or_init(|| rows.iter().map(|row| (**row).clone()).collect());
            (member.degree() == degree).then_some(member)
        })
    }

    fn discriminant(&self, member: &Poly3) -> &Poly2 {
        let known = &self.0[member.degree()].1;
        // No lock is held meanwhile, as the computation may wait for other threads.
        known.get().unwrap_or_else(|| {
            let found =
                member.subresultants(&member.derivative(2), &[Wanted::principal(0)]).remove(0);
            known.get_or_init(|| found)
        })
    }
}

impl<'a> Intersection<'a> {
    /// `None` if there is no member of degree 1, which a squarefree resultant allows only if it is constant.
    pub fn new(
        projection: &'a Projection,
        chain: &'a Chain<'a>,
        members: &'a Members,
        plane: &Plane,
    ) -> Option<Self> {
        let segments = vec![Segments { count: 1, gcd_degree: 0 }; plane.network.edges.len()];
        let curve = [Surface {
            f: members.get(projection, chain, 1)?,
            chains: &[],
            packing: None,
            segments,
        }];
        Some(Self {
            projection,
            chain,
            members,
            curve,
            cells: [0, 1].map(cylinder),
            landings: Default::default(),
        })
    }
}

impl Lift for Intersection<'_> {
    type Witness = (usize, lift::Lift);

    fn lifted(&self) -> &[Surface<'_>] {
        &self.curve
    }

    fn over_region(&self, _: usize) -> &Cylinder {
        &self.cells[0]
    }

    fn over_edge(&self, _: usize) -> (&Cylinder, &[Vec<usize>; 2]) {
        (&self.cells[1], &self.landings)
    }

    fn over_vertex(
        &self,
        vertex: &Vertex,
        visit: impl FnOnce(&Cylinder, Stacks),
    ) -> Option<Points<Self::Witness>> {
        let mut base = vertex.base.clone();
        let mut members = (1..self.members.0.len())
            .filter_map(|k| self.members.get(self.projection, self.chain, k));
        let f = members.find(|f| base.is_soon_clear(&f[f.degree()], CHEAP_BITS))?;
        let is_linear = f.degree() == 1;
        (is_linear || base.is_soon_clear(self.members.discriminant(f), SIMPLE_BITS))
            .then_some(())?;
        let mut stacks = [Stack::simple(base, f)];
        let mut lift = lift::Lift::of_stack(f, &mut stacks[0], &self.curve[0], vertex);
        let count = stacks[0].points.len();
        let is_reached =
            |point| is_linear || lift.arrivals.iter().flatten().any(|&end| end == point);
        (0..count).all(is_reached).then_some(())?;
        let cells = cylinder(count);
        visit(
            &cells,
            Stacks { stacks: &mut stacks, clusters: (0..count).map(|k| vec![(0, k)]).collect() },
        );
        lift.finish(&stacks[0]);
        Some(Points { cells, arrivals: lift.arrivals.clone(), witness: (f.degree(), lift) })
    }

    fn witness(self, vertices: Vec<Self::Witness>, _: &mut [Registry]) -> proof::Lift {
        let (mut uses, mut registry) = (Uses::default(), Registry::default());
        let degrees = vertices.iter().map(|it| it.0).chain([1]);
        degrees.filter(|&k| surface(self.projection, k).is_none()).for_each(|k| uses.member(0, k));
        proof::Lift::Intersection(proof::Intersection {
            constant: witness::int(&self.projection.resultants[0].constant),
            chain: self.chain.witness(&uses),
            vertices: vertices
                .iter()
                .map(|(k, lift)| (*k, lift.witness(&mut registry, &mut uses)))
                .collect(),
        })
    }
}

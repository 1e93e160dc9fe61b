//! B1 to B8: a set in space. The rules are those of `certificates/space.md`.

mod cells;
mod direction;
mod eliminant;
mod graph;
mod intersection;
mod locate;
mod meeting;
mod projection;
mod samples;
mod surfaces;

use harnack_check::certificate::space_proof::{self as proof, SpaceProof};
use malachite::Rational;

use super::strata::{Cell, Strata};
use crate::claim::set::Set;
use crate::curve::arrangement::Arrangement;
use crate::curve::components::projections;
use crate::curve::diagram::Diagram;
use crate::curve::frame::IDENTITY;
use crate::curve::gcds::{Gcds, Registry};
use crate::curve::network::Network;
use crate::curve::numbers::Numbers;
use crate::curve::witness;
use crate::surface::column::Surface;
use crate::surface::sections::Cylinder;
use crate::surface::vertex::{Vertex, lift_lines};
use crate::{Error, Formula, Options};
use cells::Cells;
pub use direction::Factors;
use intersection::Intersection;
use projection::Projection;
use samples::{Sample, Sampler, Stacks};
use surfaces::Surfaces;

/// What lies over a vertex, with the witnesses `W` for it.
struct Points<W> {
    cells: Cylinder,
    /// For each dart, or for the region around an isolated vertex, where its segments or sheets end.
    arrivals: Vec<Vec<usize>>,
    witness: W,
}

/// A way to find the cells over the plane.
trait Lift: Sync {
    type Witness: Send;

    /// Each cell at an odd position is a sheet or a segment of the first of these that vanishes on it.
    fn lifted(&self) -> &[Surface<'_>];

    fn over_region(&self, region: usize) -> &Cylinder;

    /// With the segment on which each sheet ends, on the left and on the right.
    fn over_edge(&self, edge: usize) -> (&Cylinder, &[Vec<usize>; 2]);

    /// `None` if this way fails. `visit` may shrink the discs before they are stated.
    fn over_vertex(
        &self,
        vertex: &Vertex,
        visit: impl FnOnce(&Cylinder, Stacks),
    ) -> Option<Points<Self::Witness>>;

    fn witness(self, vertices: Vec<Self::Witness>, registries: &mut [Registry]) -> proof::Lift;
}

/// The plane under a set.
struct Plane<'a> {
    arrangement: Arrangement<'a>,
    diagram: Diagram,
    network: Network,
    strata: Strata,
}

/// The question, and one projection in which to answer it.
struct Task<'a> {
    formula: &'a Formula,
    points: &'a [Vec<Rational>],
    options: &'a Options,
    projection: &'a Projection,
}

pub fn solve(
    formula: &Formula,
    points: &[Vec<Rational>],
    options: &Options,
) -> Result<(Set, SpaceProof), Error> {
    let factors = Factors::new(formula)?;
    let attempt = |projection: Projection| {
        let task = Task { formula, points, options, projection: &projection };
        let gcds = Vec::from_iter(projection.curves.iter().map(|g| Gcds::new(g, &IDENTITY)));
        let arrangement = Arrangement::new(&gcds, projections(projection.curves.iter()), options);
        let diagram = arrangement.diagram(false);
        let network = diagram.network(|shape| shape.singular);
        let strata = Strata::new(&arrangement, &diagram, &network);
        let plane = Plane { arrangement, diagram, network, strata };
        if projection.is_intersection {
            let (chain, members) = intersection::chain(&projection);
            task.solve(Intersection::new(&projection, &chain, &members, &plane)?, plane)
        } else {
            let chains = surfaces::chains(&projection);
            task.solve(Surfaces::new(&projection, &chains, &plane, options), plane)
        }
    };
    let shortcut = factors.intersections().find_map(attempt);
    Ok(shortcut
        .or_else(|| attempt(factors.projection()))
        .expect("the lift of surfaces never fails"))
}

impl Task<'_> {
    fn solve<L: Lift>(&self, lift: L, mut plane: Plane) -> Option<(Set, SpaceProof)> {
        let Self { formula, projection, options, .. } = *self;
        let each = |own: &[Vertex]| own.iter().map(|it| lift.over_vertex(it, |_, _| ())).collect();
        let vertices = lift_lines(
            (&mut plane.arrangement, false),
            &plane.diagram,
            &plane.network,
            |_| true,
            each,
        );
        let mut vertices = vertices.into_iter().collect::<Option<Vec<_>>>()?;

        let cells = Cells::new(&plane, &lift, &vertices);
        let signs = Vec::from_iter(cells.all.iter().map(|cell| {
            projection
                .products
                .signs(&[&cell.signs[..], &plane.strata.all[cell.stratum].signs].concat())
        }));
        let (found, component_of) =
            cells.components(&Vec::from_iter(signs.iter().map(|it| formula.holds(it))));
        let (mut sampled, mut components): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        let is_curve = components.first().is_some_and(|component| component.dimension == 1);
        let mut graph = is_curve.then(|| graph::graph(&cells, &component_of, &mut sampled));

        let places = Vec::from_iter(
            sampled.iter().map(|&cell| (cells.all[cell].stratum, cells.all[cell].height)),
        );
        let sampler = Sampler::new(projection, lift.lifted());
        let samples = samples(&sampler, &lift, &mut plane, &places, &mut vertices)?;
        let mut numbers = Numbers::new(options.digits);
        let (mut coordinates, samples, eliminants) =
            samples::finish(samples, &mut numbers, options);
        let branch_points = coordinates.split_off(components.len());
        for ((component, sample), &cell) in components.iter_mut().zip(coordinates).zip(&sampled) {
            (component.sample, component.signs) = (sample, signs[cell].clone());
        }
        for (vertex, own) in graph.iter_mut().flat_map(|it| &mut it.vertices).zip(branch_points) {
            vertex.coordinates = own;
        }
        let mut set = super::union(formula, components);
        set.graph = graph;
        set.defining_polynomials = numbers.defining_polynomials(formula.variables());
        for point in self.points {
            let (stratum, height) = locate::locate(projection, &plane, point);
            set.located.push(component_of[cells.numbers[stratum][height]]);
            set.locate.push(point.iter().map(Rational::to_string).collect());
        }

        let mut registries = plane.arrangement.registries();
        let lift =
            lift.witness(vertices.into_iter().map(|it| it.witness).collect(), &mut registries);
        let proof = SpaceProof {
            frame: projection.frame,
            surfaces: projection
                .surfaces
                .iter()
                .map(|f| f.iter().map(witness::poly2).collect())
                .collect(),
            curves: projection.curves.iter().map(witness::poly2).collect(),
            powers: projection.products.powers.clone(),
            plane: plane.arrangement.witness(registries, options.witness),
            lift,
            samples,
            eliminants,
            digits: options.digits,
        };
        Some((set, proof))
    }
}

/// A point of each of these cells. The vertices under them are lifted again, with smaller discs.
fn samples<L: Lift>(
    sampler: &Sampler,
    lift: &L,
    plane: &mut Plane,
    places: &[(usize, usize)],
    vertices: &mut [Points<L::Witness>],
) -> Option<Vec<Sample>> {
    let mut samples = crate::watch::map(places, 200_000 * places.len(), |&(stratum, height)| {
        let (strips, curves) = (&plane.arrangement.strips, plane.arrangement.gcds);
        match plane.strata.all[stratum].cell {
            Cell::Sector { strip, position } => Some(sampler.over_region(
                strips[strip].sample(position),
                lift.over_region(stratum),
                height,
            )),
            Cell::Branch { strip, position } => {
                let (edge, curve) =
                    (stratum - plane.diagram.regions, curves[strips[strip].curves[position]].f);
                Some(sampler.over_edge(
                    (edge, curve),
                    (&strips[strip], position),
                    lift.over_edge(edge).0,
                    height,
                ))
            }
            Cell::Point { .. } => None,
        }
    });

    let first = plane.diagram.regions + plane.network.edges.len();
    let mut is_wanted = vec![false; plane.arrangement.lines.len()];
    for &(stratum, _) in places {
        if let Cell::Point { line, .. } = plane.strata.all[stratum].cell {
            is_wanted[line] = true;
        }
    }
    plane.arrangement.reduce_roots(|line| is_wanted[line]);
    let again = |vertex: &Vertex| {
        let own = places.iter().enumerate().filter(|(_, place)| place.0 == first + vertex.number);
        let mut found = Vec::new();
        let points = lift.over_vertex(vertex, |cells, mut stacks| {
            found.extend(own.map(|(i, &(_, height))| {
                (i, sampler.over_vertex(vertex, &mut stacks, cells, height))
            }));
        });
        (vertex.number, points, found)
    };
    let each = |own: &[Vertex]| own.iter().map(again).collect();
    let (arrangement, is_wanted) = ((&mut plane.arrangement, false), |line: usize| is_wanted[line]);
    for (number, points, found) in
        lift_lines(arrangement, &plane.diagram, &plane.network, is_wanted, each)
    {
        vertices[number] = points?;
        found.into_iter().for_each(|(i, sample)| samples[i] = Some(sample));
    }
    samples.into_iter().collect()
}

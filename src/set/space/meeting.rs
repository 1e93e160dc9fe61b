//! B4: each surface is lifted alone over a vertex, and then their points are put in one order.

use std::collections::BTreeSet;

use harnack_check::certificate::{proof::Disc, space_proof as proof};

use super::Points;
use super::projection::pairs;
use super::samples::Stacks;
use super::surfaces::Surfaces;
use crate::algebra::Sign;
use crate::curve::gcds::Registry;
use crate::curve::witness;
use crate::real::ordering::clusters;
use crate::real::stack::Stack;
use crate::surface::chains::Uses;
use crate::surface::lift::Lift;
use crate::surface::sections::{Cylinder, sign_below};
use crate::surface::singular::Singular;
use crate::surface::site::CHEAP_BITS;
use crate::surface::vanishing::Vanishing;
use crate::surface::vertex::Vertex;

/// A surface, and the position of one of its points.
pub type Part = (usize, usize);

/// The witnesses over one vertex.
pub struct Meeting {
    /// The curve on which the zero witnesses are.
    curve: usize,
    fibres: Vec<Fibre>,
    /// A part, and another surface that it lies on.
    common: Vec<(Part, usize, Vanishing)>,
}

enum Fibre {
    Regular(Vec<Disc>),
    Critical(Box<Lift>),
}

/// The search over one vertex.
struct Search<'s, 'a, 'b, 'c> {
    known: &'s Surfaces<'s>,
    vertex: &'s Vertex<'a, 'b, 'c>,
    stacks: Vec<Stack<'s, Singular<'a, 'b, 'c>>>,
    /// Parts with surfaces that they lie on, and those for which that has been decided.
    on: BTreeSet<(Part, usize)>,
    tested: BTreeSet<(Part, usize)>,
    common: Vec<(Part, usize, Vanishing)>,
}

impl Meeting {
    pub fn find(
        known: &Surfaces,
        vertex: &Vertex,
        visit: impl FnOnce(&Cylinder, Stacks),
    ) -> Points<Self> {
        let alone = |j: usize| match divides(known, vertex, j) {
            0 => (None, Stack::simple(vertex.base.clone(), known.lifted[j].f)),
            curves => {
                let (lift, stack) =
                    Lift::new(&known.lifted[j], vertex, curves == vertex.curves.len());
                (Some(lift), stack)
            }
        };
        let (lifts, stacks): (Vec<_>, _) = (0..known.lifted.len()).map(alone).unzip();
        let (on, tested, common) = Default::default();
        let mut search = Search { known, vertex, stacks, on, tested, common };
        let ends = search.ends(&lifts);
        let clusters = search.clusters();

        let mut signs = Vec::from_iter(known.projection.surfaces.iter().map(sign_below));
        let mut cells = vec![signs.clone()];
        for cluster in &clusters {
            let mut own = signs.clone();
            (lifts.len()..own.len()).for_each(|j| own[j] = search.sign(cluster, j));
            for &(j, position) in cluster {
                own[j] = 0;
                signs[j] *=
                    if search.stacks[j].at(position).multiplicity % 2 == 1 { -1 } else { 1 };
            }
            cells.extend([own, signs.clone()]);
        }
        let number =
            |part: &Part| clusters.iter().position(|it| it.contains(part)).expect("a part");
        let arrivals = ends.iter().map(|own| own.iter().map(number).collect()).collect();

        visit(&cells, Stacks { stacks: &mut search.stacks, clusters });
        let fibre = |(lift, stack): (Option<Lift>, &Stack<Singular>)| match lift {
            None => Fibre::Regular(witness::discs(stack)),
            Some(mut lift) => {
                lift.finish(stack);
                Fibre::Critical(Box::new(lift))
            }
        };
        let fibres = lifts.into_iter().zip(&search.stacks).map(fibre).collect();
        Points {
            cells,
            arrivals,
            witness: Self { curve: vertex.last_curve(), fibres, common: search.common },
        }
    }

    /// `registries` has one for each curve.
    pub fn witness(self, registries: &mut [Registry], uses: &mut Uses) -> proof::Meeting {
        let registry = &mut registries[self.curve];
        let fibre = |fibre| match fibre {
            Fibre::Regular(discs) => proof::Fibre::Regular(discs),
            Fibre::Critical(lift) => proof::Fibre::Critical(Box::new(lift.witness(registry, uses))),
        };
        let fibres = self.fibres.into_iter().map(fibre).collect();
        let common = |((surface, point), other, vanishing): (Part, usize, Vanishing)| {
            proof::Common { surface, point, other, vanishing: vanishing.witness(registry, uses) }
        };
        proof::Meeting { fibres, common: self.common.into_iter().map(common).collect() }
    }
}

/// The number of curves through the vertex that divide a resultant.
fn divides(known: &Surfaces, vertex: &Vertex, resultant: usize) -> usize {
    let powers = &known.projection.resultants[resultant].powers;
    powers.iter().filter(|(curve, _)| vertex.curves.contains(curve)).count()
}

impl Search<'_, '_, '_, '_> {
    /// For each dart, a part at which each of its segments ends. That lies on all their surfaces.
    fn ends(&mut self, lifts: &[Option<Lift>]) -> Vec<Vec<Part>> {
        let ([left, right], sections) = (&self.vertex.sides, &self.known.sections);
        let edges = right.iter().chain(left.iter().rev()).map(|&edge| &sections.edges[edge].cells);
        let around =
            edges.chain(self.known.regions[self.vertex.number].map(|it| &sections.regions[it]));
        let mut all = Vec::new();
        for (dart, cells) in around.enumerate() {
            let (mut passed, mut ends) = (vec![0; lifts.len()], Vec::new());
            for signs in cells.iter().skip(1).step_by(2) {
                let on = Vec::from_iter((0..signs.len()).filter(|&j| signs[j] == 0));
                for &j in on.iter().filter(|&&j| j < lifts.len()) {
                    let part = (
                        j,
                        lifts[j].as_ref().map_or(passed[j], |lift| lift.arrivals[dart][passed[j]]),
                    );
                    passed[j] += 1;
                    self.on.extend(on.iter().map(|&other| (part, other)));
                    ends.extend((j == on[0]).then_some(part));
                }
            }
            all.push(ends);
        }
        all
    }

    /// Whether a part lies on another surface. Afterwards there is a witness for that.
    fn lies_on(&mut self, part @ (j, position): Part, other: usize) -> bool {
        if !self.on.contains(&(part, other)) && self.tested.insert((part, other)) {
            let (lifted, surfaces) = (self.known.lifted.len(), &self.known.projection.surfaces);
            let pair = pairs(surfaces.len())
                .position(|it| it == [j.min(other), j.max(other)])
                .expect("a pair");
            let may_meet = divides(self.known, self.vertex, lifted + pair) > 0
                && !self.stacks[j].is_soon_clear(position, &surfaces[other], CHEAP_BITS);
            let chain = &self.known.chains[3 * lifted + pair];
            if let Some(found) =
                may_meet.then(|| Vanishing::new(chain, &mut self.stacks[j], position)).flatten()
            {
                self.on.insert((part, other));
                self.common.push((part, other, found));
            }
        }
        self.on.contains(&(part, other))
    }

    /// Whether the parts are one point. What is known already is used before any test is made.
    fn is_one(&mut self, cluster: &[Part]) -> bool {
        let (mut joined, mut rest) = (vec![cluster[0]], cluster[1..].to_vec());
        let is_apart = cluster.is_sorted_by(|a, b| a.0 < b.0);
        while is_apart && !rest.is_empty() {
            let is_known = |a: &Part| {
                joined.iter().any(|b| self.on.contains(&(*a, b.0)) || self.on.contains(&(*b, a.0)))
            };
            match rest
                .iter()
                .position(is_known)
                .or_else(|| self.lies_on(rest[0], cluster[0].0).then_some(0))
            {
                Some(next) => joined.push(rest.remove(next)),
                None => return false,
            }
        }
        is_apart
    }

    /// Shrinks the discs until all that overlap in a chain hold one point. Each list ascends.
    fn clusters(&mut self) -> Vec<Vec<Part>> {
        loop {
            let mut discs = Vec::new();
            for (j, stack) in self.stacks.iter().enumerate() {
                discs.extend((0..stack.points.len()).map(|k| (stack.at(k).disc.ends(), (j, k))));
            }
            let clusters = clusters(discs);
            let crowded = clusters.iter().filter(|cluster| !self.is_one(cluster));
            let crowded = BTreeSet::from_iter(crowded.flatten().map(|part| part.0));
            if crowded.is_empty() {
                return clusters;
            }
            crowded.into_iter().for_each(|j| self.stacks[j].sharpen());
        }
    }

    /// That of a surface that is not lifted, at the point of a cluster.
    fn sign(&mut self, cluster: &[Part], other: usize) -> Sign {
        if cluster.iter().any(|&part| self.on.contains(&(part, other)))
            || self.lies_on(cluster[0], other)
        {
            return 0;
        }
        // The checker may take any of their discs.
        let h = &self.known.projection.surfaces[other];
        let signs =
            cluster.iter().map(|&(j, k)| self.stacks[j].until(|stack| stack.clear_sign(k, h)));
        signs.fold(0, |_, sign| sign)
    }
}

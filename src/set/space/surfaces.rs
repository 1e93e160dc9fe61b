//! B2 and B3: the lift of a list of surfaces.

use harnack_check::certificate::space_proof as proof;

use super::meeting::Meeting;
use super::projection::{Projection, Resultant, pairs};
use super::samples::Stacks;
use super::{Lift, Plane, Points};
use crate::Options;
use crate::curve::gcds::Registry;
use crate::curve::witness;
use crate::surface::chains::{Chain, Uses};
use crate::surface::column::Surface;
use crate::surface::discriminant::ordered;
use crate::surface::sections::{Cylinder, List, Sections};
use crate::surface::vertex::Vertex;

pub struct Surfaces<'a> {
    pub projection: &'a Projection,
    pub chains: &'a [Chain<'a>],
    pub lifted: Vec<Surface<'a>>,
    pub sections: Sections,
    /// For each vertex, the region around it if it is isolated.
    pub regions: Vec<Option<usize>>,
}

/// Three for each lifted surface, and one for each pair with one.
pub fn chains(Projection { surfaces, lifted, .. }: &Projection) -> Vec<Chain<'_>> {
    let own = surfaces[..*lifted].iter().enumerate().flat_map(|(j, f)| Chain::gradient(j, f));
    let pairs =
        pairs(surfaces.len()).take_while(|[i, _]| i < lifted).enumerate().map(|(k, [i, j])| {
            let (f, partner) = ordered(&surfaces[i], &surfaces[j]);
            Chain::projected(3 * lifted + k, f, partner)
        });
    own.chain(pairs).collect()
}

/// Few strips that together meet all edges: one is taken when an edge is about to be missed.
fn strips_to_cut(Plane { diagram, network, .. }: &Plane) -> Vec<bool> {
    let edges = |front: Vec<usize>| front.into_iter().map(|branch| network.edge_of_branch[branch]);
    let mut last = vec![None; network.edges.len()];
    for (strip, front) in diagram.fronts().enumerate() {
        edges(front).for_each(|edge| last[edge] = Some(strip));
    }
    let choose = |(strip, front): (usize, Vec<usize>)| {
        let is_chosen = edges(front.clone()).any(|edge| last[edge] == Some(strip));
        edges(front).filter(|_| is_chosen).for_each(|edge| last[edge] = None);
        is_chosen || strip == 0 && network.edges.is_empty()
    };
    diagram.fronts().enumerate().map(choose).collect()
}

impl<'a> Surfaces<'a> {
    pub fn new(
        projection: &'a Projection,
        chains: &'a [Chain<'a>],
        plane: &Plane,
        options: &Options,
    ) -> Self {
        let Projection { surfaces, lifted, curves, resultants, .. } = projection;
        let known = |Resultant { constant, powers }: &'a Resultant| {
            (constant, powers.iter().map(|&(j, e)| (&curves[j], e)).collect())
        };
        let list =
            List { surfaces, discriminants: resultants[..*lifted].iter().map(known).collect() };
        let mut is_projected = vec![false; curves.len()];
        resultants
            .iter()
            .flat_map(|it| &it.powers)
            .for_each(|&(curve, _)| is_projected[curve] = true);
        let (chosen, under) =
            (strips_to_cut(plane), (&plane.arrangement, &plane.diagram, &plane.network));
        let sections = list.sections(under, |i| chosen[i], |j| is_projected[j], |_, _| (), options);
        let own = |j: usize| Surface::new(j, &surfaces[j], &chains[3 * j..3 * j + 3], &sections);
        let regions = plane.network.vertices.iter().map(|vertex| vertex.region).collect();
        Self { projection, chains, lifted: (0..*lifted).map(own).collect(), sections, regions }
    }
}

impl Lift for Surfaces<'_> {
    type Witness = Meeting;

    fn lifted(&self) -> &[Surface<'_>] {
        &self.lifted
    }

    fn over_region(&self, region: usize) -> &Cylinder {
        &self.sections.regions[region]
    }

    fn over_edge(&self, edge: usize) -> (&Cylinder, &[Vec<usize>; 2]) {
        (&self.sections.edges[edge].cells, &self.sections.edges[edge].landings)
    }

    fn over_vertex(
        &self,
        vertex: &Vertex,
        visit: impl FnOnce(&Cylinder, Stacks),
    ) -> Option<Points<Meeting>> {
        Some(Meeting::find(self, vertex, visit))
    }

    fn witness(self, vertices: Vec<Meeting>, registries: &mut [Registry]) -> proof::Lift {
        let mut uses = Uses::default();
        self.lifted.iter().for_each(|surface| surface.note(&mut uses));
        let vertices = vertices.into_iter().map(|it| it.witness(registries, &mut uses)).collect();
        let resultant = |Resultant { constant, powers }: &Resultant| proof::Resultant {
            constant: witness::int(constant),
            powers: powers.clone(),
        };
        proof::Lift::Surfaces(proof::Surfaces {
            lifted: self.lifted.len(),
            resultants: self.projection.resultants.iter().map(resultant).collect(),
            chains: self.chains.iter().map(|chain| chain.witness(&uses)).collect(),
            sections: self.sections.witnesses,
            vertices,
        })
    }
}

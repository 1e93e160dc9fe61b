//! A set in the plane: the arrangement of its factors, shaded and styled by what belongs to the set.

use petgraph::unionfind::UnionFind;

use super::labels::{Part, located};
use super::paint::{Paint, tint};
use super::scene::{Colour, Pen};
use super::style::{Colouring, Palette};
use super::{Curve, named_plane};
use crate::algebra::Frame;
use crate::curve::network::Network;
use crate::draw::cells::Cells;
use crate::{Certificate, Error};

/// The component of each stratum that belongs to a set.
pub struct Membership {
    /// The regions, then the edges, then the singular points.
    component: Vec<Option<usize>>,
    regions: usize,
    edges: usize,
}

impl Membership {
    /// A4: the components are numbered in the order of their first strata.
    fn new(inside: &[bool], cells: &Cells) -> Self {
        let (regions, edges) = (cells.diagram.regions, cells.network.edges.len());
        let mut set = Self { component: Vec::new(), regions, edges };
        let mut joined = UnionFind::new(inside.len());
        for stratum in (0..inside.len()).filter(|&stratum| inside[stratum]) {
            for other in set.around(&cells.network, stratum).into_iter().filter(|&it| inside[it]) {
                joined.union(stratum, other);
            }
        }
        let (mut numbers, mut next) = (vec![None; inside.len()], 0..);
        let number = |stratum: usize| {
            let number = &mut numbers[joined.find(stratum)];
            *number = number.or_else(|| inside[stratum].then(|| next.next())?);
            *number
        };
        set.component = (0..inside.len()).map(number).collect();
        set
    }

    fn part(&self, stratum: usize) -> Part {
        match stratum.checked_sub(self.regions) {
            None => Part::Region(stratum),
            Some(edge) if edge < self.edges => Part::Edge(edge),
            Some(rest) => Part::Vertex(rest - self.edges),
        }
    }

    /// The strata of higher dimension that touch it. An edge comes once for each of its ends there.
    fn around(&self, network: &Network, stratum: usize) -> Vec<usize> {
        match self.part(stratum) {
            Part::Region(_) => Vec::new(),
            Part::Edge(edge) => network.edges[edge].regions.into(),
            Part::Vertex(vertex) => {
                let own = &network.vertices[vertex];
                let with_sides = |edge: usize| {
                    network.edges[edge].regions.into_iter().chain([self.regions + edge])
                };
                own.darts.iter().flat_map(|dart| with_sides(dart.edge)).chain(own.region).collect()
            }
        }
    }

    /// The strata of each component, by descending dimension.
    pub fn components(&self) -> Vec<Vec<Part>> {
        let count = self.component.iter().flatten().max().map_or(0, |last| last + 1);
        let mut components = vec![Vec::new(); count];
        for (stratum, component) in self.component.iter().enumerate() {
            component.iter().for_each(|&it| components[it].push(self.part(stratum)));
        }
        components
    }

    /// Solid where the border belongs to the set, dashed where it does not, and faint away from the set.
    pub fn paint(
        &self,
        network: &Network,
        palette: &Palette,
        colouring: Colouring,
        of_factor: impl Fn(usize) -> Colour,
    ) -> Paint {
        let hue =
            |it: usize| palette.colour(if colouring == Colouring::Component { it } else { 0 });
        let mut paint = Paint {
            edges: Vec::new(),
            vertices: vec![Vec::new(); network.vertices.len()],
            regions: Vec::new(),
            key: None,
        };
        for (stratum, &own) in self.component.iter().enumerate() {
            let around = self.around(network, stratum);
            let members = Vec::from_iter(around.iter().filter(|&&it| self.component[it].is_some()));
            let is_interior = members.len() == around.len();
            let mut beside = members.iter().filter_map(|&&it| self.component[it]);
            let first = beside.next();
            // What parts two components has the colour of neither.
            let colour = match own.or(first) {
                Some(it) if own.is_some() || beside.all(|other| hue(other) == hue(it)) => hue(it),
                _ => [0x60; 3],
            };
            match self.part(stratum) {
                Part::Region(_) => paint.regions.push(own.map(|it| tint(hue(it)))),
                Part::Edge(edge) => {
                    let colour =
                        if colouring == Colouring::Factor { of_factor(edge) } else { colour };
                    paint.edges.push(match (own, first) {
                        (Some(_), _) => (!is_interior).then_some(Pen::Edge(edge, colour)),
                        (None, Some(_)) => Some(Pen::Missing(colour)),
                        (None, None) => Some(Pen::Axis),
                    });
                }
                Part::Vertex(vertex) => {
                    // Where the set goes on as one arc, the point is like any other.
                    let is_arc = members.iter().map(|&&it| it >= self.regions).eq([true; 2]);
                    paint.vertices[vertex] = match (own, first) {
                        (Some(_), _) if !is_interior && !is_arc => vec![Pen::Member(colour)],
                        (None, Some(_)) => vec![Pen::Blank, Pen::Hollow(colour)],
                        _ => Vec::new(),
                    };
                }
            }
        }
        paint
    }
}

impl Curve {
    pub(super) fn of_set(
        certificate: &Certificate,
        cells: Cells,
        frame: Frame,
    ) -> Result<Self, Error> {
        let mut inside =
            harnack_check::strata(certificate).map_err(|why| Error::Input(why.to_string()))?;
        if let Some(part) = &cells.part {
            inside = part.strata.iter().map(|&stratum| inside[stratum]).collect();
        }
        let plane = named_plane(&certificate.variables)?;
        let (set, located) = (Some(Membership::new(&inside, &cells)), located(certificate));
        Ok(Self { cells, plane, frame, product: None, set, located })
    }
}

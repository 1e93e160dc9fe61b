//! The pen of each edge and vertex, and the colour of each region.

use super::Curve;
use super::scene::{Colour, Pen};
use super::style::{Colouring, Style};
use crate::curve::components::irreducible;
use crate::curve::network::Network;
use crate::real::ball;

pub struct Paint {
    /// `None` for one that is not drawn.
    pub edges: Vec<Option<Pen>>,
    pub vertices: Vec<Vec<Pen>>,
    /// Only a set fills any.
    pub regions: Vec<Option<Colour>>,
    /// What the colours tell apart, if there are several.
    pub key: Option<Colouring>,
}

/// Pale enough for lines and labels to stand out on it.
pub fn tint(colour: Colour) -> Colour {
    colour.map(|c| 255 - ((255 - u16::from(c)) * 9 / 50) as u8)
}

impl Paint {
    pub fn of_curve(network: &Network, colour: impl Fn(usize) -> Colour) -> Self {
        let dot = |branches: usize| if branches == 0 { Pen::Isolated } else { Pen::Singular };
        Self {
            edges: (0..network.edges.len()).map(|it| Some(Pen::Edge(it, colour(it)))).collect(),
            vertices: network.vertices.iter().map(|it| vec![dot(it.darts.len())]).collect(),
            regions: Vec::new(),
            key: None,
        }
    }

    /// It is more than a faint guide.
    pub fn shows_edge(&self, edge: usize) -> bool {
        matches!(self.edges[edge], Some(Pen::Edge(..) | Pen::Missing(_)))
    }

    pub fn shows_vertex(&self, vertex: usize) -> bool {
        !self.vertices[vertex].is_empty()
    }
}

impl Curve {
    pub(super) fn paint(&self, style: &Style) -> Paint {
        let network = &self.cells.network;
        let is_singular = network.vertices.iter().any(|vertex| vertex.cell.is_some());
        let is_reducible = match &self.cells.part {
            Some(part) => part.factors.iter().any(|&factor| factor > 0),
            None => self.cells.curves.len() > 1,
        };
        let has_factors = is_reducible && is_singular && self.set.is_none();
        let usual = if has_factors { Colouring::Factor } else { Colouring::Component };
        let colouring = style.colour_by.unwrap_or(usual);
        let mut classes = match colouring {
            Colouring::Component => self.edge_components(),
            Colouring::Factor => self.edge_factors(),
            Colouring::None => vec![0; network.edges.len()],
        };
        // Colours that repeat would suggest that components belong together.
        let is_default = style.colour_by.is_none() && colouring == Colouring::Component;
        if is_default && classes.iter().any(|&class| class >= style.colours.count()) {
            classes.fill(0);
        }
        let colour = |edge: usize| style.colours.colour(classes[edge]);
        if let Some(set) = &self.set {
            return set.paint(network, &style.colours, colouring, colour);
        }
        let is_varied = (0..classes.len()).any(|edge| colour(edge) != colour(0));
        Paint { key: is_varied.then_some(colouring), ..Paint::of_curve(network, colour) }
    }

    /// Isolated points are red, and so take no number.
    fn edge_components(&self) -> Vec<usize> {
        let mut classes = vec![0; self.cells.network.edges.len()];
        let components = self.cells.network.components();
        for (index, part) in components.iter().filter(|part| !part.edges.is_empty()).enumerate() {
            part.edges.iter().for_each(|&edge| classes[edge] = index);
        }
        classes
    }

    /// The factor of an edge changes its sign across it.
    fn edge_factors(&self) -> Vec<usize> {
        if let Some(part) = &self.cells.part {
            return part.factors.clone();
        }
        let (cells, starts) = (&self.cells, self.cells.network.edges.iter().map(|edge| edge.start));
        let [whole] = &cells.curves[..] else {
            return starts.map(|(strip, position)| cells.strips[strip].curves[position]).collect();
        };
        if cells.network.edges.is_empty() {
            return Vec::new();
        }
        let factors = irreducible(vec![(whole.clone(), 1)]);
        let factor = |(strip, position): (usize, usize)| {
            let [[x, below], [_, above]] = [0, 1].map(|k| cells.sample(strip, position + k));
            let changes =
                |f| ball::sign_at_point(f, &x, &below) != ball::sign_at_point(f, &x, &above);
            factors.iter().position(|(f, _)| changes(f)).expect("the product changes its sign")
        };
        starts.map(factor).collect()
    }
}

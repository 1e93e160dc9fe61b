//! The embedded graph as a result states it, and as a petgraph graph.

use harnack_check::certificate::claim::{
    Boundary, Curve, Edge, Graph, Region, SingularPoint, Vertex,
};
use petgraph::graph::{NodeIndex, UnGraph};

use super::diagram::Diagram;
use super::network::Network;
use crate::algebra::Sign;

/// `sample` gives a point and the sign for a strip and a position in it.
pub fn graph(
    diagram: &Diagram,
    network: &Network,
    points: Vec<SingularPoint>,
    sample: impl Fn(usize, usize) -> (Vec<String>, Sign),
) -> Graph {
    let mut regions: Vec<Region> = Vec::new();
    for strip in 0..diagram.strips() {
        for (position, &region) in
            diagram.region_of_sector[diagram.sectors(strip)].iter().enumerate()
        {
            if region == regions.len() {
                let (sample, sign) = sample(strip, position);
                let boundary = Boundary { edges: Vec::new(), vertices: Vec::new() };
                regions.push(Region {
                    boundary,
                    bounded: (!diagram.projective).then_some(true),
                    sample,
                    sign,
                });
            }
        }
    }
    for region in diagram.outer_regions() {
        regions[region].bounded = regions[region].bounded.and(Some(false));
    }
    let touch = |list: &mut Vec<usize>, item: usize| {
        if list.last() != Some(&item) {
            list.push(item);
        }
    };
    for (index, edge) in network.edges.iter().enumerate() {
        edge.regions.iter().for_each(|&region| touch(&mut regions[region].boundary.edges, index));
    }
    for (index, vertex) in network.vertices.iter().enumerate() {
        let around = vertex
            .darts
            .iter()
            .flat_map(|dart| network.edges[dart.edge].regions)
            .chain(vertex.region);
        around.for_each(|region| touch(&mut regions[region].boundary.vertices, index));
    }
    let mut points = points.into_iter();
    let vertices = network.vertices.iter().map(|vertex| Vertex {
        edges: vertex.darts.iter().map(|dart| dart.edge).collect(),
        point: points.next(),
    });
    let edges =
        network.edges.iter().map(|edge| Edge { vertices: edge.vertices, regions: edge.regions });
    Graph { vertices: vertices.collect(), edges: edges.collect(), regions }
}

/// The curve as a graph with the same indices as in [`Curve::graph`].
///
/// A closed edge becomes a loop at a further node, whose weight is `None`.
///
/// ```
/// # use harnack::Claim;
/// let certificate = harnack::curve(&"y^2 - x^2*(x + 1)".parse()?, &Default::default())?;
/// let Claim::AffineCurve(curve) = &certificate.result else { unreachable!() };
/// let graph = harnack::embedded_graph(curve);
/// // A node and two ends; the loop and two arcs.
/// assert_eq!((graph.node_count(), graph.edge_count()), (3, 3));
/// # Ok::<(), harnack::Error>(())
/// ```
///
/// # Panics
///
/// If an edge names a vertex that does not exist, which no verified result does.
pub fn embedded_graph(curve: &Curve) -> UnGraph<Option<&Vertex>, &Edge> {
    let mut graph = UnGraph::default();
    for vertex in &curve.graph.vertices {
        graph.add_node(Some(vertex));
    }
    for edge in &curve.graph.edges {
        let [start, stop] = edge
            .vertices
            .map_or_else(|| [graph.add_node(None); 2], |ends| ends.map(NodeIndex::new));
        graph.add_edge(start, stop, edge);
    }
    graph
}

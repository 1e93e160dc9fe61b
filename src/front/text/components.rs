//! The components of a curve, and where each lies.

use petgraph::unionfind::UnionFind;

use super::{LISTED, joined, point, rest};
use crate::Certificate;
use crate::claim::{Curve, Graph, Region};
use crate::curve::diagram::classes;
use crate::draw::samples::Branches;

/// Positions in the lists of the graph.
#[derive(Clone, Default)]
pub struct Component {
    pub edges: Vec<usize>,
    pub singular: Vec<usize>,
    pub ends: usize,
    /// Those that it touches.
    pub regions: Vec<usize>,
}

/// In the order of their first edges, and then the isolated points.
pub fn components(graph: &Graph) -> Vec<Component> {
    let edges = graph.edges.len();
    let mut partition = UnionFind::new(edges + graph.vertices.len());
    for (index, vertex) in graph.vertices.iter().enumerate() {
        vertex.edges.iter().for_each(|&edge| _ = partition.union(edge, edges + index));
    }
    let (labels, count) = classes(partition);
    let mut components = vec![Component::default(); count];
    (0..edges).for_each(|edge| components[labels[edge]].edges.push(edge));
    for (index, vertex) in graph.vertices.iter().enumerate() {
        let component = &mut components[labels[edges + index]];
        match vertex.point {
            Some(_) => component.singular.push(index),
            None => component.ends += 1,
        }
    }
    for (index, Region { boundary, .. }) in graph.regions.iter().enumerate() {
        let vertices = boundary.vertices.iter().map(|vertex| edges + vertex);
        for member in boundary.edges.iter().copied().chain(vertices) {
            let regions = &mut components[labels[member]].regions;
            if regions.last() != Some(&index) {
                regions.push(index);
            }
        }
    }
    components
}

/// A line for each, unless a singular point already shows where the only one is.
pub fn describe(certificate: &Certificate, claim: &Curve, components: &[Component]) -> Vec<String> {
    if matches!(components, [only] if !only.singular.is_empty()) {
        return Vec::new();
    }
    let is_needed = components.iter().any(|component| component.singular.is_empty());
    let branches = is_needed.then(|| Branches::new(certificate, claim)).flatten();
    let line = |(index, component): (usize, &Component)| {
        let words = match (&component.singular[..], &component.edges[..]) {
            ([only], []) => format!("singular point {only} alone"),
            ([], &[edge]) => {
                let noun = match (component.ends, component.regions.len()) {
                    (0, 1) => "the one-sided component",
                    (0, _) => "an oval",
                    _ => "an unbounded arc",
                };
                match branches.as_ref().and_then(|branches| branches.point(edge)) {
                    Some(sample) => format!("{noun}, through about {}", point(&sample)),
                    None => noun.into(),
                }
            }
            ([only], _) => format!("through singular point {only}"),
            (several, _) => {
                let mut names = Vec::from_iter(several.iter().take(LISTED).map(usize::to_string));
                names.extend((several.len() > LISTED).then(|| "more".into()));
                format!("through singular points {}", joined(&names))
            }
        };
        format!("Component {index}: {words}")
    };
    components.iter().enumerate().take(LISTED).map(line).chain(rest(components.len())).collect()
}

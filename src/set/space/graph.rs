//! B8: a set of dimension 1 as a graph.

use petgraph::unionfind::UnionFind;

use super::cells::Cells;
use crate::claim::set::{Edge, Graph, Vertex};

/// Still without coordinates. The cells of its vertices are added to `sampled`.
pub fn graph(cells: &Cells, component_of: &[Option<usize>], sampled: &mut Vec<usize>) -> Graph {
    let inside = |cell: &usize| component_of[*cell].is_some();
    let arcs = Vec::from_iter(
        (0..cells.all.len()).filter(inside).filter(|&it| cells.all[it].closure.dimension == 1),
    );
    let mut arcs_at = vec![Vec::new(); cells.all.len()];
    for &arc in &arcs {
        cells.all[arc]
            .closure
            .boundary
            .iter()
            .copied()
            .filter(inside)
            .for_each(|point| arcs_at[point].push(arc));
    }
    let mut joined = UnionFind::new(cells.all.len());
    arcs_at.iter().filter(|own| own.len() == 2).for_each(|own| _ = joined.union(own[0], own[1]));

    let (mut graph, mut numbers) = (Graph::default(), vec![None; cells.all.len()]);
    for &arc in &arcs {
        let number = *numbers[joined.find(arc)].get_or_insert(graph.edges.len());
        if number == graph.edges.len() {
            let mut edge = Edge::default();
            (edge.closed, edge.component) = (true, component_of[arc].expect("it is inside"));
            graph.edges.push(edge);
        }
        let joints =
            cells.all[arc].closure.boundary.iter().filter(|&&point| arcs_at[point].len() == 2);
        graph.edges[number].closed &= joints.count() as i64 == 2 * cells.all[arc].characteristic;
    }
    for (point, own) in arcs_at.iter().enumerate().filter(|(_, own)| ![0, 2].contains(&own.len())) {
        for edge in own.iter().filter_map(|&arc| numbers[joined.find(arc)]) {
            graph.edges[edge].vertices.push(graph.vertices.len());
        }
        let mut vertex = Vertex::default();
        (vertex.half_branches, vertex.component) =
            (own.len(), component_of[point].expect("it is inside"));
        graph.vertices.push(vertex);
        sampled.push(point);
    }
    graph
}

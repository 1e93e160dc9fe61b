//! B8. A set of dimension 1 as a graph.

use super::cells::Cells;
use crate::certificate::claim::Coordinate;
use crate::certificate::set::{Edge, Graph, Vertex};
use crate::curve::cells::Classes;
use crate::rejection::{Result, at};

/// The points with two half-branches join arcs into edges, and the others with any are the vertices.
pub fn graph(
    cells: &Cells,
    component_of: &[Option<usize>],
    mut coordinates: impl FnMut(usize) -> Result<Vec<Coordinate>>,
) -> Result<Graph> {
    let ends = cells.incidences.iter().map(|it| [it.higher, it.lower]);
    let ends =
        Vec::from_iter(ends.filter(|pair| pair.iter().all(|&cell| component_of[cell].is_some())));
    let points = || ends.chunk_by(|a, b| a[1] == b[1]);
    let classes =
        Classes::new(cells.all.len(), points().filter(|own| own.len() == 2).flatten().copied());

    // An open arc has the characteristic 1, and a circle 0. Each point that joins arcs takes 1 off.
    let (mut graph, mut numbers, mut euler) =
        (Graph::default(), vec![None; classes.count], vec![0; classes.count]);
    for (cell, &class) in classes.of.iter().enumerate() {
        euler[class] += if cells.dimensions[cell] == 1 { cells.characteristics[cell] } else { -1 };
    }
    for (cell, &class) in classes.of.iter().enumerate().filter(|it| cells.dimensions[it.0] == 1) {
        if let Some(component) = component_of[cell].filter(|_| numbers[class].is_none()) {
            numbers[class] = Some(graph.edges.len());
            graph.edges.push(Edge { vertices: Vec::new(), closed: euler[class] == 0, component });
        }
    }
    for own in points().filter(|own| own.len() != 2) {
        let (number, point) = (graph.vertices.len(), own[0][1]);
        for edge in own.iter().filter_map(|&[arc, _]| numbers[classes.of[arc]]) {
            graph.edges[edge].vertices.push(number);
        }
        graph.vertices.push(Vertex {
            coordinates: coordinates(point).map_err(at("branch point", number))?,
            half_branches: own.len(),
            component: component_of[point].expect("it is inside"),
        });
    }
    Ok(graph)
}

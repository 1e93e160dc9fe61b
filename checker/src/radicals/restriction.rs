//! N5. The cells of some of the edges and points of an arrangement.

use crate::certificate::claim::Place;
use crate::curve::cells::{Cells, Classes, Shape};
use crate::curve::graph::Graph;
use crate::curve::strip::Strip;
use crate::curve::topology::Topology;
use crate::rejection::Result;

/// The plane cut by the edges that `is_kept` alone, and by the singular points with a positive multiplicity.
/// Also where the regions, the edges and the singular points of the whole have gone.
pub fn restricted<'a>(
    whole: Topology<'a>,
    is_kept: &[bool],
    multiplicities: &[usize],
) -> Result<(Topology<'a>, [Vec<Place>; 3])> {
    let Topology { cells: all, graph: edges, .. } = &whole;
    let has = |branch: &usize| is_kept[edges.edge_of_branch[*branch]];
    let (mut lines, mut orders) = (Vec::new(), multiplicities.iter());
    for ((line, front), &start) in
        all.lines.iter().zip(all.fronts()).zip(&all.starts[1..all.strips()])
    {
        whole.work.spend(front.len() as u64)?;
        let (mut front, mut new, mut passing, mut shapes) =
            (front.into_iter(), start.., 0, Vec::new());
        for shape in &line.shapes {
            passing += front.by_ref().take(shape.passing).filter(has).count();
            let left = front.by_ref().take(shape.left).filter(has).count();
            let right = new.by_ref().take(shape.right).filter(has).count();
            let order = if shape.singular {
                *orders.next().expect("one for each")
            } else {
                (left + right) / 2
            };
            if order > 0 {
                shapes.push(Shape {
                    passing: std::mem::take(&mut passing),
                    left,
                    right,
                    curves: 1,
                    singular: order > 1,
                });
            }
        }
        lines.push(shapes);
    }
    let branches = Vec::from_iter((0..all.branches()).filter(has));
    let cells = Cells::new(
        branches.partition_point(|&branch| branch < all.starts[1]),
        lines,
        all.projective,
    )?;
    let graph = Graph::new(&cells, |point| point.singular);
    let places = places(&whole, &branches, (&cells, &graph), multiplicities);

    // Each level that stays is the one just above a branch that does.
    let strip = |(Strip { x, levels }, &start): (&Strip, &usize)| {
        let kept = levels.iter().enumerate().filter(|&(k, _)| k == 0 || has(&(start + k - 1)));
        Strip { x: x.clone(), levels: kept.map(|(_, level)| level.clone()).collect() }
    };
    let strips = whole.strips.iter().zip(&all.starts).map(strip).collect();
    let curve_of_branch = branches.iter().map(|&branch| whole.curve_of_branch[branch]).collect();
    let mut singular = whole.singular;
    singular.iter_mut().zip(multiplicities).for_each(|(point, &order)| point.multiplicity = order);
    singular.retain(|point| point.multiplicity > 1);
    Ok((Topology { strips, curve_of_branch, singular, cells, graph, ..whole }, places))
}

/// `branches` are those of the whole that are kept.
fn places(
    whole: &Topology,
    branches: &[usize],
    (cells, graph): (&Cells, &Graph),
    multiplicities: &[usize],
) -> [Vec<Place>; 3] {
    let mut kept = vec![None; whole.graph.edges.len()];
    for (new, &old) in branches.iter().enumerate() {
        kept[whole.graph.edge_of_branch[old]] = Some(Place::Edge(graph.edge_of_branch[new]));
    }
    let gone = whole.graph.edges.iter().zip(&kept).filter(|(_, place)| place.is_none());
    let classes = Classes::new(whole.cells.regions.count, gone.map(|(edge, _)| edge.regions));
    // Each region borders on a branch, unless there is none.
    let mut of_class = vec![0; classes.count];
    for (new, &old) in branches.iter().enumerate() {
        for (before, after) in whole.cells.sides[old].into_iter().zip(cells.sides[new]) {
            of_class[classes.of[whole.cells.regions.of[before]]] = cells.regions.of[after];
        }
    }
    let regions = Vec::from_iter(classes.of.iter().map(|&class| Place::Region(of_class[class])));
    let edges = whole
        .graph
        .edges
        .iter()
        .zip(&kept)
        .map(|(edge, own)| own.unwrap_or(regions[edge.regions[0]]));
    let (singular, mut vertices) = (whole.cells.points().filter(|(point, _)| point.singular), 0..);
    let points = singular.zip(&whole.graph.rotations).zip(multiplicities).map(
        |(((_, below), darts), &order)| {
            let vertex = (order > 1).then(|| vertices.next()).flatten().map(Place::Vertex);
            vertex
                .or(darts.iter().find_map(|dart| kept[dart.edge]))
                .unwrap_or(regions[whole.cells.regions.of[below]])
        },
    );
    let (edges, points) = (edges.collect(), points.collect());
    [regions, edges, points]
}

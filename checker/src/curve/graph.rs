//! R13. The graph that is read off the cells.
//!
//! The *darts* of edge e are 2e, which runs along it, and 2e + 1, which runs back.

use std::collections::BTreeSet;

use num_bigint::Sign;

use super::Curve;
use super::cells::{Cells, Classes, Point};
use super::frame::image;
use super::strip::Strip;
use crate::algebra::decimal::Fraction;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::{poly, poly2};
use crate::certificate::claim::{self, Boundary, Edge, Region, SingularPoint, Vertex};
use crate::rejection::Result;

/// What lies beyond the tip of a branch.
#[derive(Clone, Copy)]
enum Link {
    Vertex(usize),
    Tip(usize),
}

pub struct Graph {
    /// The darts that leave each vertex, counterclockwise.
    pub rotations: Vec<Vec<usize>>,
    /// The vertices from this one on are the ends.
    pub first_end: usize,
    /// The vertices without an edge, each with its region.
    pub isolated: Vec<(usize, usize)>,
    pub edges: Vec<Edge>,
    pub edge_of_branch: Vec<usize>,
}

impl Graph {
    /// Every point that has not two half-branches must be chosen as a vertex.
    pub fn new(cells: &Cells, is_vertex: impl Fn(&Point) -> bool) -> Self {
        let mut links = vec![Link::Tip(0); 2 * cells.branches()];
        let (mut vertices, mut isolated) = (Vec::new(), Vec::new());
        for (point, region) in cells.points() {
            if is_vertex(point) {
                isolated.extend(point.tips.is_empty().then_some((vertices.len(), region)));
                vertices.push(&point.tips[..]);
            } else if let [a, b] = point.tips[..] {
                (links[a], links[b]) = (Link::Tip(b), Link::Tip(a));
            }
        }
        let first_end = vertices.len();
        vertices.extend(cells.ends.chunks(1));
        for (vertex, tips) in vertices.iter().enumerate() {
            tips.iter().for_each(|&tip| links[tip] = Link::Vertex(vertex));
        }

        let (mut edges, mut dart_of_tip) = (Vec::new(), vec![0; links.len()]);
        let mut edge_of_branch = vec![usize::MAX; cells.branches()];
        let sides = (0..cells.strips()).flat_map(|strip| cells.sectors(strip).windows(2));
        for (branch, sides) in sides.enumerate() {
            if edge_of_branch[branch] != usize::MAX {
                continue;
            }
            let [start, finish] = [0, 1].map(|side| {
                let mut tip = 2 * branch + side;
                loop {
                    edge_of_branch[tip / 2] = edges.len();
                    dart_of_tip[tip] = 2 * edges.len() + side;
                    match links[tip] {
                        Link::Vertex(vertex) => return Some(vertex),
                        Link::Tip(next) if next / 2 == branch => return None,
                        Link::Tip(next) => tip = next ^ 1,
                    }
                }
            });
            edges.push(Edge {
                vertices: start.zip(finish).map(Into::into),
                regions: [sides[1], sides[0]],
            });
        }
        let darts = |tips: &[usize]| tips.iter().map(|&tip| dart_of_tip[tip]).collect();
        let rotations = vertices.into_iter().map(darts).collect();
        Self { rotations, first_end, isolated, edges, edge_of_branch }
    }

    /// The component of each edge, and then of each vertex.
    pub fn components(&self, join_ends: bool) -> Classes {
        let (edges, vertices) = (self.edges.len(), self.rotations.len());
        let incident = (0..vertices).flat_map(|vertex| {
            self.rotations[vertex].iter().map(move |dart| [dart / 2, edges + vertex])
        });
        let ends = (edges + self.first_end + 1..edges + vertices).filter(|_| join_ends);
        Classes::new(edges + vertices, incident.chain(ends.map(|end| [end - 1, end])))
    }

    /// R13. The graph as a result states it.
    pub fn describe(
        &self,
        curve: &Curve,
        cells: &Cells,
        strips: &[Strip],
        points: Vec<SingularPoint>,
    ) -> Result<claim::Graph> {
        let mut points = points.into_iter();
        let vertex = |darts: &Vec<usize>| Vertex {
            edges: darts.iter().map(|dart| dart / 2).collect(),
            point: points.next(),
        };
        let mut boundaries = self.boundaries(cells.regions.count).into_iter();
        let mut regions: Vec<Region> = Vec::new();
        for (i, strip) in strips.iter().enumerate() {
            for (j, &region) in cells.sectors(i).iter().enumerate() {
                if region == regions.len()
                    && let Some(boundary) = boundaries.next()
                {
                    regions.push(sampled(curve, boundary, &strip.x, &strip.levels[j])?);
                }
                let outer = i == 0 || i == strips.len() - 1;
                if let Some(bounded) = &mut regions[region].bounded {
                    *bounded &= !outer;
                }
            }
        }
        Ok(claim::Graph {
            vertices: self.rotations.iter().map(vertex).collect(),
            edges: self.edges.clone(),
            regions,
        })
    }

    fn boundaries(&self, regions: usize) -> Vec<Boundary> {
        let mut touched = vec![(BTreeSet::new(), BTreeSet::new()); regions];
        for (i, edge) in self.edges.iter().enumerate() {
            for region in edge.regions {
                touched[region].0.insert(i);
                touched[region].1.extend(edge.vertices.into_iter().flatten());
            }
        }
        for &(vertex, region) in &self.isolated {
            touched[region].1.insert(vertex);
        }
        let boundary = |(edges, vertices)| Boundary {
            edges: Vec::from_iter(edges),
            vertices: Vec::from_iter(vertices),
        };
        touched.into_iter().map(boundary).collect()
    }
}

/// The region that holds the point (x, y) of the frame, bounded until a sector shows otherwise.
fn sampled(curve: &Curve, boundary: Boundary, x: &Dyadic, y: &Dyadic) -> Result<Region> {
    let frame = &curve.frame;
    let entry = |row| Fraction::of(&image(row, x, y)).lowest_terms(curve.work);
    let rows = &frame.matrix[..2 + usize::from(frame.projective)];
    let positive =
        poly::sign_at(&poly2::fibre(&frame.g, x, curve.work)?, y, curve.work)? == Sign::Plus;
    Ok(Region {
        boundary,
        bounded: (!frame.projective).then_some(true),
        sample: rows.iter().map(entry).collect::<Result<_>>()?,
        sign: if positive { 1 } else { -1 },
    })
}

/// The tree of regions and components, from the given regions down. `touching` has the regions of
/// each component. The result has each component with its parent, after all that are below it.
pub fn nesting(regions: usize, touching: &[Vec<usize>], top: &[usize]) -> Vec<(usize, usize)> {
    let mut around = vec![Vec::new(); regions];
    for (component, regions) in touching.iter().enumerate() {
        regions.iter().for_each(|&region| around[region].push(component));
    }
    let (mut order, mut pending) = (Vec::new(), top.to_vec());
    let mut seen = vec![false; touching.len()];
    while let Some(region) = pending.pop() {
        for component in std::mem::take(&mut around[region]) {
            if !std::mem::replace(&mut seen[component], true) {
                order.push((component, region));
                pending.extend(&touching[component]);
            }
        }
    }
    order.reverse();
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_nodal_cubic_with_an_isolated_point_in_its_loop() {
        let cells = Cells::sketch(0, "02|11 00* 11|22*", false);
        let graph = Graph::new(&cells, |point| point.singular);
        let edges: Vec<_> = graph.edges.iter().map(|e| (e.vertices.unwrap(), e.regions)).collect();
        assert_eq!(edges, [([1, 1], [1, 0]), ([1, 2], [2, 0]), ([1, 3], [0, 2])]);
        assert_eq!(graph.rotations, [vec![], vec![2, 4, 0, 1], vec![3], vec![5]]);
        assert_eq!(graph.boundaries(3)[1].vertices, [0, 1]);
        assert_eq!(graph.components(false).count, 2);
    }

    #[test]
    fn ends_are_joined_only_on_the_sphere() {
        let graph = Graph::new(&Cells::sketch(2, "", false), |_| false);
        assert_eq!([false, true].map(|join| graph.components(join).count), [2, 1]);
    }
}

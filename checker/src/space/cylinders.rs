//! What a lift proves: the cells over each stratum of the plane, and where they end.

use crate::algebra::pellet::Disc;
use crate::surface::lift::Surface;
use crate::surface::section::Cylinder;
use crate::surface::vertex::Vertex;

pub struct Cylinders<'a> {
    /// Over the regions, then the edges, then the vertices.
    pub cells: Vec<Cylinder>,
    /// For each edge, the segment on which each sheet ends, on its left and on its right.
    pub landings: Vec<[Vec<usize>; 2]>,
    pub vertices: Vec<(Vertex<'a>, Points)>,
    /// Each cell at an odd position is a sheet or a segment of the first of these that vanishes on it.
    pub lifted: Vec<Surface<'a>>,
}

/// Those over a vertex.
pub struct Points {
    pub discs: Vec<Disc>,
    /// For each of the cells [around](Vertex::around) the vertex, the points at which its segments
    /// or sheets end.
    pub arrivals: Vec<Vec<usize>>,
}

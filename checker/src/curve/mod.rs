//! The core: the decomposition of the plane, and a curve's graph and type.

pub mod adjacency;
mod affine;
pub mod cells;
pub mod common;
pub mod coordinates;
pub mod fibre;
pub mod frame;
pub mod graph;
mod multiplicity;
pub mod strip;
mod viro;

use crate::algebra::poly::bits;
use crate::algebra::projection::{Root, projection};
use crate::algebra::sparse::Sparse;
use crate::certificate::claim;
use crate::certificate::proof::{self, CurveProof};
use crate::rejection::{Result, at};
use crate::work::{Work, each, share};
use cells::Cells;
use common::Partners;
use frame::Frame;
use graph::Graph;

/// What R1, R5 and R9 have proved, and the later rules build on.
pub struct Curve<'a> {
    pub frame: Frame,
    pub roots: Vec<Root>,
    partners: Partners,
    entries: Vec<common::Entry>,
    /// Whether the strips and the lines are worth sharing among threads.
    large: bool,
    pub work: Work<'a>,
}

/// What R5 to R11 prove about a curve.
pub struct Decomposition<'a> {
    pub curve: Curve<'a>,
    pub strips: Vec<strip::Strip>,
    pub lines: Vec<adjacency::Line>,
}

/// What R13 reads off a decomposition.
pub struct Topology<'a> {
    pub plane: Decomposition<'a>,
    pub cells: Cells,
    /// Its vertices are the singular points and the ends.
    pub graph: Graph,
}

impl<'a> Topology<'a> {
    /// R13. A projective curve must have passed the check of `infinity`.
    pub fn new(plane: Decomposition<'a>) -> Result<Self> {
        let cells = plane.cells()?;
        let graph = Graph::new(&cells, |point| point.singular);
        Ok(Self { plane, cells, graph })
    }
}

impl<'a> Decomposition<'a> {
    /// R5 to R11.
    pub fn check(
        frame: Frame,
        partners: Partners,
        witness: &proof::Projection,
        subresultants: &[proof::Subresultants],
        strips: &[proof::Strip],
        lines: &[proof::Line],
        work: Work<'a>,
    ) -> Result<Self> {
        let n = frame.n();
        let roots = match n == 0 && witness.factors.is_empty() && witness.roots.is_empty() {
            true => Vec::new(),
            false => projection(&frame.f, witness, work)?,
        };
        let entry = |_, stated| common::Entry::check(&frame, &partners, stated, work);
        let entries = each("subresultants", subresultants, entry)?;
        let length = 256 + bits(frame.f.iter().flatten());
        let large = (n * n * roots.len()).saturating_mul(length) > 1 << 20;
        let curve = Curve { frame, roots, partners, entries, large, work };
        let strips = strip::strips(&curve, strips)?;
        let lines = adjacency::lines(&curve, &strips, lines)?;
        Ok(Self { curve, strips, lines })
    }

    /// R13. A projective curve must have passed the check of `infinity`.
    pub fn cells(&self) -> Result<Cells> {
        let branches: Vec<_> = self.strips.iter().map(strip::Strip::branches).collect();
        let shapes = self.lines.iter().map(adjacency::Line::shapes).collect();
        Cells::new(&branches, shapes, self.curve.frame.projective)
    }
}

impl Curve<'_> {
    pub fn share<T: Sync, U: Send>(
        &self,
        what: &str,
        items: &[T],
        check: impl Fn(usize, &T) -> Result<U> + Sync,
    ) -> Result<Vec<U>> {
        share(self.large, items, |i, item| check(i, item).map_err(at(what, i)))
    }
}

/// R1 to R15, and the fields of the result that follow from them.
pub fn derive<'a>(
    polynomial: &Sparse,
    variables: &[String],
    projective: bool,
    proof: &CurveProof,
    work: Work<'a>,
) -> Result<(Topology<'a>, claim::Curve)> {
    let frame =
        Frame::check(polynomial, variables.len(), projective, proof.frame, &proof.reduction, work)?;
    let CurveProof { projection, subresultants, strips, lines, .. } = proof;
    let partners = Partners::default();
    let plane =
        Decomposition::check(frame, partners, projection, subresultants, strips, lines, work)?;
    let Decomposition { curve, strips, lines } = &plane;
    strip::infinity(curve, strips, proof.infinity.as_ref())?;
    let (points, defining_polynomials) = coordinates::points(curve, lines, variables, proof)?;

    let topology = Topology::new(plane)?;
    let Topology { plane: Decomposition { curve, strips, .. }, cells, graph } = &topology;
    let mut singular: Vec<_> = points.iter().map(|point| point.half_branches).collect();
    singular.sort_unstable();
    let viro = viro::euler_counts(cells, graph, &proof.euler)?;
    let derived = claim::Curve {
        nonsingular: singular.is_empty(),
        r#type: match projective {
            true => viro,
            false => Some(affine::affine_type(cells, work)?),
        },
        components: graph.components(false).count,
        regions: cells.regions.count,
        ends: (!projective).then_some(cells.ends.len()),
        singular,
        graph: graph.describe(curve, cells, strips, points)?,
        defining_polynomials,
        located: Vec::new(),
        thom: None,
        factors: None,
    };
    Ok((topology, derived))
}

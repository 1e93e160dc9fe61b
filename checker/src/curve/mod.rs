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
pub mod topology;
mod viro;

use crate::algebra::poly::bits;
use crate::algebra::projection::{Root, projection};
use crate::algebra::sparse::Sparse;
use crate::algebra::{poly, poly2};
use crate::certificate::proof::{self, CurveProof};
use crate::certificate::{claim, surface_proof};
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, each, share};
use common::Partners;
use coordinates::Charts;
use frame::Frame;
use topology::Topology;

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

impl<'a> Decomposition<'a> {
    /// R5 to R11.
    fn check(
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

    /// R5 to R11, on behalf of a `rule` that does not go on to R12.
    pub fn without_coordinates(
        frame: Frame,
        partners: Partners,
        stated: &surface_proof::Decomposition,
        rule: Rule,
        work: Work<'a>,
    ) -> Result<Self> {
        let surface_proof::Decomposition { projection, strips, lines, subresultants } = stated;
        let boxes = lines.iter().flat_map(|line| line.boxes.iter().flatten());
        for singular in boxes.filter_map(|stated| stated.singular.as_ref()) {
            let bare = singular.ratios.is_empty() && singular.zeros.is_empty();
            rule.require(bare, "a singular point has `ratios` or `zeros`")?;
        }
        Self::check(frame, partners, projection, subresultants, strips, lines, work)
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

/// R1 to R15, and the fields of the result that follow from them. Layers may add `partners` of f to R9.
pub fn derive<'a>(
    polynomial: &Sparse,
    variables: &[String],
    projective: bool,
    proof: &CurveProof,
    partners: impl FnOnce(&[poly::Poly]) -> Result<Partners>,
    work: Work<'a>,
) -> Result<(Topology<'a>, claim::Curve)> {
    let CurveProof { frame: matrix, reduction, projection, subresultants, strips, lines, .. } =
        proof;
    let g = frame::moved(polynomial, variables.len(), projective, *matrix, work)?;
    let frame = Frame::reduced(&g, *matrix, projective, reduction, work)?;
    let partners = partners(&frame.f)?;
    let plane =
        Decomposition::check(frame, partners, projection, subresultants, strips, lines, work)?;
    let topology = Topology::of_curve(plane, proof.infinity.as_ref())?;

    let mut charts = Charts::new(&topology, &proof.axes, proof.digits)?;
    let boxes = lines.iter().flat_map(|line| line.boxes.iter().flatten());
    let stated = boxes.filter_map(|stated| stated.singular.as_ref());
    let coordinates = each("singular point", stated, |i, stated| {
        charts.coordinates(i, &stated.ratios, &stated.zeros)
    })?;
    let g = crate::algebra::sparse::planar(g, work)?;
    let sign = |(strip, level): (usize, usize)| {
        let strip::Strip { x, levels } = &topology.strips[strip];
        poly::sign_at(&poly2::fibre(&g, x, work)?, &levels[level], work)
    };
    let texts = charts.defining_polynomials(variables)?;
    let derived = topology.claim(coordinates, texts, sign, &proof.euler)?;
    Ok((topology, derived))
}

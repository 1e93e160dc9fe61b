//! The rules for plane curves, and R18, which puts their conclusions together.

mod adjacency;
mod affine;
mod cells;
mod common;
mod coordinates;
mod fibre;
mod frame;
mod graph;
mod location;
mod multiplicity;
mod strip;
mod thom;
mod viro;

use crate::algebra::poly::bits;
use crate::algebra::projection::{Root, projection};
use crate::certificate::{claim, proof::CurveProof};
use crate::parse::Terms;
use crate::rejection::{Result, Rule, at};
use crate::work::{Stop, each, share};
use cells::Cells;
use frame::Frame;
use graph::Graph;

const R18: Rule = Rule("R18");

/// What R1, R5 and R9 have proved, and the later rules build on.
struct Curve<'a> {
    frame: Frame,
    roots: Vec<Root>,
    entries: Vec<common::Entry>,
    /// Whether the strips and the lines are worth sharing among threads.
    large: bool,
    stop: Stop<'a>,
}

impl<'a> Curve<'a> {
    fn new(frame: Frame, proof: &CurveProof, stop: Stop<'a>) -> Result<Self> {
        let (n, witness) = (frame.n(), &proof.projection);
        let roots = match n == 0 && witness.factors.is_empty() && witness.roots.is_empty() {
            true => Vec::new(),
            false => projection(&frame.f, witness, stop)?,
        };
        let entry = |_, stated| common::Entry::check(&frame, stated, stop);
        let entries = each("subresultants", &proof.subresultants, entry)?;
        let length = 256 + bits(frame.f.iter().flatten());
        let large = (n * n * roots.len()).saturating_mul(length) > 1 << 20;
        Ok(Self { frame, roots, entries, large, stop })
    }

    fn share<T: Sync, U: Send>(
        &self,
        what: &str,
        items: &[T],
        check: impl Fn(usize, &T) -> Result<U> + Sync,
    ) -> Result<Vec<U>> {
        share(self.large, items, |i, item| {
            self.stop.poll()?;
            check(i, item).map_err(at(what, i))
        })
    }
}

/// R18. Derives the result, and compares it with the claim.
pub fn verify(
    terms: &Terms,
    variables: &[String],
    projective: bool,
    claim: &claim::Curve,
    proof: &CurveProof,
    stop: Stop,
) -> Result<()> {
    let frame = Frame::check(terms, variables.len(), projective, proof, stop)?;
    let curve = Curve::new(frame, proof, stop)?;
    let strips = strip::strips(&curve, proof)?;
    let lines = adjacency::lines(&curve, &strips, &proof.lines)?;
    let (points, defining_polynomials) = coordinates::points(&curve, &lines, variables, proof)?;

    let branches: Vec<_> = strips.iter().map(strip::Strip::branches).collect();
    let shapes = lines.iter().map(adjacency::Line::shapes).collect();
    let cells = Cells::new(&branches, shapes, projective)?;
    let graph = Graph::new(&cells, |point| point.singular);
    let mut singular: Vec<_> = points.iter().map(|point| point.half_branches).collect();
    singular.sort_unstable();
    let viro = viro::euler_counts(&cells, &graph, &proof.euler)?;
    let derived = claim::Curve {
        nonsingular: singular.is_empty(),
        r#type: match projective {
            true => viro,
            false => Some(affine::affine_type(&cells, stop)?),
        },
        components: graph.components(false).count,
        regions: cells.regions.count,
        ends: (!projective).then_some(cells.ends.len()),
        singular,
        graph: graph.describe(&curve, &cells, &strips, points)?,
        defining_polynomials,
        located: each("point", &claim.located, |_, stated| {
            location::locate(&curve, &cells, &graph, &stated.point)
        })?,
        thom: thom::codes(&curve, &lines, proof, claim.thom.as_ref())?,
    };
    compare(claim, &derived)
}

fn compare(stated: &claim::Curve, derived: &claim::Curve) -> Result<()> {
    macro_rules! first_difference {
        ($($($field:ident).+),+) => {
            [$((stated.$($field).+ != derived.$($field).+, stringify!($($field).+))),+]
                .into_iter()
                .find_map(|(differs, name)| differs.then_some(name))
        };
    }
    // The verdict rests on this comparison of the whole. The fields only serve the message.
    if stated == derived {
        return Ok(());
    }
    let field = first_difference! {
        nonsingular, r#type, components, regions, ends, singular, graph.vertices, graph.edges,
        graph.regions, defining_polynomials, located, thom
    };
    let field = field.unwrap_or("result").trim_start_matches("r#");
    Err(R18.broken(format!("the stated `{field}` is not the derived one")))
}

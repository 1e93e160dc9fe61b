//! L2. The critical lines of all curves and all pairs, in one order.

use std::cmp::Ordering;

use crate::algebra::projection::{Root, intersections};
use crate::certificate::proof::Projection;
use crate::curve::Decomposition;
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, share};

pub const L2: Rule = Rule("L2");

pub struct Line {
    pub root: Root,
    /// The curves that are critical here, ascending, each with the position of its own line.
    pub critical: Vec<(usize, usize)>,
    /// The pairs whose resultant vanishes here, ascending, each with its order.
    pub pairs: Vec<([usize; 2], usize)>,
    /// The involved curves, ascending.
    pub involved: Vec<usize>,
}

impl Line {
    pub fn involves(&self, curve: usize) -> bool {
        self.involved.binary_search(&curve).is_ok()
    }
}

/// L2. `stated` has one entry for each pair.
pub fn lines(curves: &[Decomposition], stated: &[Projection], work: Work) -> Result<Vec<Line>> {
    let count = curves.len();
    let pairs = Vec::from_iter((0..count).flat_map(|i| (i + 1..count).map(move |j| [i, j])));
    let crossings = share(pairs.len() > 32, &pairs, |position, pair| {
        let [a, b] = pair.map(|j| &curves[j].curve.frame.f);
        intersections(a, b, &stated[position], work).map_err(at("pair", position))
    })?;
    let mut all = Vec::new();
    for (j, own) in curves.iter().enumerate() {
        all.extend(own.curve.roots.iter().enumerate().map(|(line, root)| (root, [j, j], line)));
    }
    for (roots, &pair) in crossings.iter().zip(&pairs) {
        all.extend(roots.iter().map(|root| (root, pair, root.order)));
    }
    let longest = all.iter().map(|(root, ..)| root.interval.lo.size()).max();
    work.pay(32 * all.len(), longest.unwrap_or(0), 0)?;
    // The sort is stable, so the curves and the pairs of a line stay in order.
    all.sort_by(|a, b| a.0.interval.lo.partial_cmp(&b.0.interval.lo).unwrap_or(Ordering::Equal));

    let mut lines: Vec<Line> = Vec::new();
    for run in all.chunk_by(|a, b| b.0.interval.lo <= a.0.interval.hi) {
        let root = run[0].0.clone();
        let mut line = Line { root, critical: Vec::new(), pairs: Vec::new(), involved: Vec::new() };
        for &(root, [i, j], number) in run {
            let is_same = root.interval.ends() == line.root.interval.ends()
                && root.polynomial == line.root.polynomial;
            L2.require(is_same, "two roots overlap, and are not stated alike")?;
            match i == j {
                true => line.critical.push((j, number)),
                false => line.pairs.push(([i, j], number)),
            }
            line.involved.extend([i, j]);
        }
        let begins = |&(j, own): &(usize, usize)| {
            curves[j].lines[own].numbers.iter().any(|&[left, _]| left == 0)
        };
        if line.critical.iter().any(begins) {
            work.keep(count, 0)?;
            line.involved.extend(0..count);
        }
        line.involved.sort_unstable();
        line.involved.dedup();
        lines.push(line);
    }
    Ok(lines)
}

//! L4. A line on which branches only change places.

use super::meeting::Discs;
use super::{Passage, Point};
use crate::rejection::{Result, Rule};

const L4: Rule = Rule("L4");

impl Passage<'_> {
    /// L4. Branches that change places meet. If that accounts for the orders of all resultants, no
    /// others do. No curve is critical here.
    pub(super) fn crossings(&self, mut discs: Discs) -> Result<Vec<Point>> {
        let (mut left, mut right) = (self.left, self.right);
        let (mut points, mut met) = (Vec::new(), Vec::new());
        // Both sides have the same curves equally often, by L3, and so has what is left of them.
        while let Some(last) = right.iter().position(|&curve| curve == left[0]) {
            let (block, turned) = (&left[..=last], &right[..=last]);
            L4.require(block.iter().eq(turned.iter().rev()), "a block is not reversed")?;
            self.work.keep(block.len().pow(2) / 2, 0)?;
            for (position, &a) in block.iter().enumerate() {
                met.extend(block[..position].iter().map(|&b| [a.min(b), a.max(b)]));
            }
            let part = |&j: &usize| Point::simple(j, discs.get_mut(&j).and_then(Iterator::next));
            points.push(Point::union(block.iter().map(part).collect()));
            (left, right) = (&left[last + 1..], &right[last + 1..]);
        }
        met.sort_unstable();
        let counts = met.chunk_by(|a, b| a == b).map(|run| (run[0], run.len()));
        let is_all = counts.eq(self.line.pairs.iter().copied());
        L4.require(is_all, "the crossings do not account for the orders of the resultants")?;
        Ok(points)
    }
}

//! L5. A line on which one curve is critical, and no two curves meet.

use super::{Passage, Point};
use crate::rejection::{Result, Rule};

const L5: Rule = Rule("L5");

impl Passage<'_> {
    /// L5. A point lies among the branches of the other curves as its own branches do.
    pub(super) fn solitary(&self) -> Result<Vec<Point>> {
        let (&[(curve, own)], []) = (&self.line.critical[..], &self.line.pairs[..]) else {
            return Err(L5.broken("more than one resultant vanishes here"));
        };
        let (mut left, mut right, mut points) = (self.left, self.right, Vec::new());
        let others = |side: &[usize]| side.iter().take_while(|&&j| j != curve).count();
        let is_alone = left.iter().all(|&j| j == curve);
        for point in Point::all_on(curve, &self.curves[curve].lines[own]) {
            let has_branch = point.left + point.right > 0;
            L5.require(has_branch || is_alone, "nothing places an isolated point")?;
            let below = others(if point.left > 0 { left } else { right });
            points.extend(left[..below].iter().map(|&j| Point::simple(j, None)));
            (left, right) = (&left[below + point.left..], &right[below + point.right..]);
            points.push(point);
        }
        points.extend(left.iter().map(|&j| Point::simple(j, None)));
        Ok(points)
    }
}

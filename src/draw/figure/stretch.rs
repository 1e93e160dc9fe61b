//! Runs of strips over which one curve of an arrangement has nothing but plain branches.
//!
//! With n lines there are n² strips, but each line meets the others in only n of them.

use crate::draw::cells::Cells;

pub struct Stretch {
    pub curve: usize,
    /// The first and the last.
    pub strips: [usize; 2],
    /// The positions of the curve's branches in those two.
    pub positions: [Vec<usize>; 2],
}

/// Those that have branches.
pub fn stretches(cells: &Cells) -> Vec<Stretch> {
    let (mut starts, mut all) = (vec![0; cells.curves.len()], Vec::new());
    for last in 0..cells.strips.len() {
        let mut ending: Vec<usize> = match last + 1 < cells.strips.len() {
            true => cells.involved(last).collect(),
            false => (0..cells.curves.len()).collect(),
        };
        ending.sort_unstable();
        ending.dedup();
        for curve in ending {
            let strips = [std::mem::replace(&mut starts[curve], last + 1), last];
            let positions = strips.map(|strip| {
                let curves = &cells.strips[strip].curves;
                (0..curves.len()).filter(|&position| curves[position] == curve).collect()
            });
            all.push(Stretch { curve, strips, positions });
        }
    }
    all.retain(|stretch| !stretch.positions[0].is_empty());
    all
}

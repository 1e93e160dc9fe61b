//! R14. Euler counts, and Viro's notation for a nonsingular projective curve.

use super::cells::Cells;
use super::graph::{Graph, nesting};
use crate::certificate::proof::{Euler, Sides};
use crate::notation::Items;
use crate::rejection::{Result, Rule};

const R14: Rule = Rule("R14");

/// Numbers of 0-, 1- and 2-cells.
type Counts = [usize; 3];

fn sum(a: Counts, b: Counts) -> Counts {
    [0, 1, 2].map(|i| a[i] + b[i])
}

fn characteristic([points, arcs, faces]: Counts) -> i64 {
    (points + faces) as i64 - arcs as i64
}

/// R14. Checks the stated counts, and gives the type if the curve is projective and nonsingular.
pub fn euler_counts(cells: &Cells, graph: &Graph, stated: &Euler) -> Result<Option<String>> {
    let regions = region_counts(cells);
    let curve = [cells.points().count(), cells.branches(), 0];
    let plane = regions.iter().copied().fold(curve, sum);
    let right = stated.plane == plane && characteristic(plane) == 1;
    R14.require(right, "`plane` does not count the cells")?;
    let (mut ovals, mut text) = (Vec::new(), None);
    if cells.projective && graph.rotations.is_empty() {
        (ovals, text) = nest(cells, graph, regions, plane).map(|(a, b)| (a, Some(b)))?;
    }
    R14.require(stated.ovals == ovals, "`ovals` does not count the sides of the ovals")?;
    Ok(text)
}

fn region_counts(cells: &Cells) -> Vec<Counts> {
    let mut counts = vec![[0; 3]; cells.regions.count];
    cells.regions.of.iter().for_each(|&region| counts[region][2] += 1);
    for sector in cells.lines.iter().flat_map(|line| &line.segments) {
        counts[cells.regions.of[*sector]][1] += 1;
    }
    // The point [0:1:0] is in the region of the first sector.
    counts[0][0] += usize::from(cells.projective);
    counts
}

/// The sides of each oval, and the type.
fn nest(
    cells: &Cells,
    graph: &Graph,
    mut within: Vec<Counts>,
    plane: Counts,
) -> Result<(Vec<Sides>, String)> {
    // A closed edge has as many points as branches.
    let mut lengths = vec![0; graph.edges.len()];
    graph.edge_of_branch.iter().for_each(|&edge| lengths[edge] += 1);
    let mut items = vec![Items::default(); cells.regions.count];
    let (mut touching, mut circles) = (Vec::new(), Vec::new());
    // With a disc glued to each of its ovals, the outermost region has the characteristic 1 of
    // the projective plane, and each other one the 2 of a sphere.
    let mut capped: Vec<_> = within.iter().copied().map(characteristic).collect();
    for (edge, length) in graph.edges.iter().zip(lengths) {
        let ([a, b], circle) = (edge.regions, [length, length, 0]);
        if a == b {
            items[a].one_sided = true;
            within[a] = sum(within[a], circle);
        } else {
            (capped[a], capped[b]) = (capped[a] + 1, capped[b] + 1);
            touching.push(vec![a, b]);
            circles.push(circle);
        }
    }
    let outermost = R14.expect(capped.iter().position(|&c| c == 1), "no region is outermost")?;
    let mut sides = vec![None; touching.len()];
    for (oval, parent) in nesting(within.len(), &touching, &[outermost]) {
        let inner = touching[oval][0] + touching[oval][1] - parent;
        let (inside, closed) = (within[inner], sum(within[inner], circles[oval]));
        let outside = [0, 1, 2].map(|i| plane[i].saturating_sub(closed[i]));
        let disc = [inside, outside].map(characteristic) == [1, 0];
        sides[oval] = disc.then_some(Sides { inside, outside });
        within[parent] = sum(within[parent], closed);
        let below = std::mem::take(&mut items[inner]);
        items[parent].add(1, below.size, below.suffix());
    }
    let sides = R14.expect(sides.into_iter().collect(), "an oval does not bound a disc")?;
    Ok((sides, items[outermost].text()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn viro(first: usize, lines: &str) -> (Vec<Sides>, String) {
        let cells = Cells::sketch(first, lines, true);
        let regions = region_counts(&cells);
        let curve = [cells.points().count(), cells.branches(), 0];
        let plane = regions.iter().copied().fold(curve, sum);
        nest(&cells, &Graph::new(&cells, |_| false), regions, plane).unwrap()
    }

    #[test]
    fn types_of_small_diagrams() {
        for (first, lines, text) in [
            (0, "", "<0>"),
            (1, "", "<J>"),
            (2, "", "<1>"),
            (2, "20|02", "<1>"),
            (3, "", "<J u 1>"),
            (4, "", "<1<1>>"),
            (2, "11 02 11|11 20 11", "<2>"),
            (2, "11 11 02|11 11 20", "<1<1>>"),
            (1, "11 02|11 11 02 11|11 11 20 11|11 20|02 11|20 11", "<J u 1 u 1<1>>"),
        ] {
            assert_eq!(viro(first, lines).1, text, "{lines}");
        }
    }

    #[test]
    fn the_sides_of_a_circle() {
        let (inside, outside) = ([0, 0, 1], [1, 5, 4]);
        assert_eq!(viro(0, "02|20").0, [Sides { inside, outside }]);
    }
}

//! R15. A text that determines an affine curve up to a homeomorphism of the plane.

use std::fmt::Write;

use super::cells::Cells;
use super::graph::{Dart, Graph, nesting};
use crate::notation::Items;
use crate::rejection::Result;
use crate::work::Work;

/// R15. The lesser of the texts of the curve and of its mirror image.
pub fn affine_type(cells: &Cells, work: Work) -> Result<String> {
    let graph = Graph::new(cells, |point| point.halves.len() != 2);
    let text = |mirror| Sphere::new(&graph, cells.regions.count, mirror, work).text();
    Ok(text(false)?.min(text(true)?))
}

/// The graph on an oriented sphere, with its ends joined at infinity.
struct Sphere<'a> {
    graph: &'a Graph,
    /// The darts that leave infinity.
    infinity: Vec<Dart>,
    /// For each dart, the next one round the face on its left, and the region of that face.
    next: Vec<Dart>,
    left: Vec<usize>,
    /// The text of each region that has children, once the component above it is reached.
    texts: Vec<String>,
    work: Work<'a>,
}

impl<'a> Sphere<'a> {
    fn new(graph: &'a Graph, regions: usize, mirror: bool, work: Work<'a>) -> Self {
        let (finite, ends) = graph.rotations.split_at(graph.first_end);
        let infinity: Vec<_> = ends.iter().rev().flatten().copied().collect();
        let mut next = Vec::from_iter(Dart::all(graph.edges.len()));
        for rotation in finite.iter().chain([&infinity]) {
            // To keep a face on the left, leave by the dart just clockwise of the way back.
            let turn = if mirror { 1 } else { rotation.len().saturating_sub(1) };
            for (i, back) in rotation.iter().enumerate() {
                next[back.reversed().index()] = rotation[(i + turn) % rotation.len()];
            }
        }
        let side =
            |dart: Dart| graph.edges[dart.edge].regions[usize::from(dart.is_backward != mirror)];
        let left = Dart::all(graph.edges.len()).map(side).collect();
        let texts = vec![String::new(); regions];
        Self { graph, infinity, next, left, texts, work }
    }

    fn text(mut self) -> Result<String> {
        let (graph, components) = (self.graph, self.graph.components(true));
        let mut darts = vec![Vec::new(); components.count];
        let mut touching = vec![Vec::new(); components.count];
        for (dart, &region) in Dart::all(graph.edges.len()).zip(&self.left) {
            darts[components.of[dart.edge]].push(dart);
            touching[components.of[dart.edge]].push(region);
        }
        for &(vertex, region) in &graph.isolated {
            touching[components.of[graph.edges.len() + vertex]].push(region);
        }
        for regions in &mut touching {
            regions.sort_unstable();
            regions.dedup();
        }
        // Without ends, the first sector is in the unbounded region.
        let root = self.infinity.first().map(|dart| components.of[dart.edge]);
        let top = root.map_or(vec![0], |root| std::mem::take(&mut touching[root]));

        let mut items = vec![Items::default(); self.texts.len()];
        for (component, parent) in nesting(items.len(), &touching, &top) {
            let (mut size, darts) = (0, &darts[component]);
            for &region in touching[component].iter().filter(|&&region| region != parent) {
                size += items[region].size;
                self.texts[region] = std::mem::take(&mut items[region]).suffix();
            }
            let text = match darts[..] {
                [] => "p".into(),
                [a, b] if graph.edges[a.edge].vertices.is_none() => {
                    self.texts[self.left[a.index()] + self.left[b.index()] - parent].clone()
                }
                _ => {
                    self.least_walk(darts.iter().filter(|dart| self.left[dart.index()] == parent))?
                }
            };
            items[parent].add(1, size, text);
        }
        if root.is_none() {
            return Ok(items[0].text());
        }
        top.iter().for_each(|&region| self.texts[region] = items[region].suffix());
        self.least_walk(self.infinity.iter())
    }

    fn least_walk<'b>(&self, starts: impl Iterator<Item = &'b Dart>) -> Result<String> {
        let mut least = String::new();
        for &start in starts {
            let walk = self.walk(start, &least);
            self.work.pay(self.next.len() / 64 + walk.len(), 0, 0)?;
            if least.is_empty() || walk < least {
                least = walk;
            }
        }
        Ok(least)
    }

    /// It is broken off once it is seen to exceed a `rival` that is not empty.
    fn walk(&self, start: Dart, rival: &str) -> String {
        let (mut numbers, mut text) = (vec![0; self.graph.edges.len()], String::new());
        // By edge number, the dart that is yet to be walked. The start has the unused number 0.
        let (mut owed, mut least, mut compared) = (vec![Some(start)], 0, 0);
        while let Some(&entry) = owed.get(least) {
            least += 1;
            let Some(first) = entry else { continue };
            let (mut dart, mut separator) = (first, if text.is_empty() { '[' } else { ';' });
            while separator != ' ' || dart != first {
                if numbers[dart.edge] == 0 {
                    numbers[dart.edge] = owed.len();
                }
                let number = numbers[dart.edge];
                match owed.get_mut(number) {
                    Some(entry) => *entry = None,
                    None => owed.push(Some(dart.reversed())),
                }
                write!(text, "{separator}{number}").expect("a string can grow");
                (dart, separator) = (self.next[dart.index()], ' ');
            }
            text += &self.texts[self.left[first.index()]];
            // Comparing at doubling intervals keeps the walk linear.
            if text.len() > compared {
                compared = 2 * text.len();
                if !rival.is_empty() && *text > *rival {
                    break;
                }
            }
        }
        text + "]"
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(first: usize, lines: &str) -> String {
        affine_type(&Cells::sketch(first, lines, false), Work::unbounded()).unwrap()
    }

    #[test]
    fn types_of_small_diagrams() {
        for (first, lines, expected) in [
            (0, "", "<0>"),
            (0, "00*|00*", "<2p>"),
            (0, "02*|11 00* 11|20", "<1<1p>>"),
            (0, "02|22*|20", "<1[1 2;1;2]>"),
            (0, "02|11 02 11|22* 11 11|11 20 11|20", "<1[1;1 2;2]>"),
            (0, "02 02|20 11 11|22*|20|00*", "<1 u 1[1 2;1;2] u 1p>"),
            (0, "00*|02|11 00* 11|20", "<1p u 1<1p>>"),
            (0, "01*|10*", "<1[1 1]>"),
            (1, "", "[1;1]"),
            (0, "02*", "[1;1]"),
            (1, "11 02|11 20", "[1;1<1>]"),
            (2, "", "[1 2;1;2]"),
            (2, "22*", "[1 2;1 3;2 4;3 4]"),
        ] {
            assert_eq!(text(first, lines), expected, "{lines}");
        }
    }

    #[test]
    fn homeomorphic_curves_agree_and_others_do_not() {
        assert_eq!(text(2, ""), text(2, "20|02"));
        assert_eq!(text(1, "11 00*"), text(1, "00* 11"));
        assert_ne!(text(1, "00* 11 00*"), text(1, "00* 00* 11"));
        assert_ne!(text(3, ""), text(2, "20 02|20|02 02"));
        // A point in each of the four quadrants in turn.
        for lines in ["00* 11 11|22*", "11 11 00*|22*", "22*|11 00* 11"] {
            assert_eq!(text(2, lines), text(2, "11 00* 11|22*"));
        }
        // Points in neighbouring or in opposite quadrants.
        assert_ne!(text(2, "11 00* 11|22* 00*"), text(2, "11 00* 11|22*|11 00* 11"));
    }

    #[test]
    fn all_components_are_mirrored_at_once() {
        // Three petals at one point hold nothing, a point and two points, in one sense or the other.
        let flower =
            |middle: &str, top: &str| format!("06*|11 11 11 {middle} 11 11 {top} 11|20 20 20|");
        let (left, right) = (flower("00*", "00* 00*"), flower("00* 00*", "00*"));
        let pair = |a: &str, b: &str| text(0, &[a, b].concat());
        assert_eq!(text(0, &left), text(0, &right));
        assert_eq!(pair(&left, &left), pair(&right, &right));
        assert_ne!(pair(&left, &left), pair(&left, &right));
    }
}

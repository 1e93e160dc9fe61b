//! R15: the canonical text of an affine curve, which extends Viro's notation.

use std::fmt::Write;

use super::diagram::Diagram;
use super::network::{Component, Dart, Network, Vertex};

/// The number of components below one in the tree of regions and components, and its text.
type Item = (usize, String);

pub fn region_text(one_sided: bool, mut items: Vec<Item>) -> String {
    items.sort();
    let runs = items.chunk_by(|a, b| a == b).map(|run| format!("{}{}", run.len(), run[0].1));
    let texts: Vec<String> = one_sided.then(|| "J".to_owned()).into_iter().chain(runs).collect();
    if texts.is_empty() { "<0>".into() } else { format!("<{}>", texts.join(" u ")) }
}

/// What lies in a region, as a part of its parent's text: nothing if the region is empty.
pub fn oval(inside: Vec<Item>) -> Item {
    let size = inside.iter().map(|(size, _)| size + 1).sum();
    (size, if size == 0 { String::new() } else { region_text(false, inside) })
}

pub fn affine_type(diagram: &Diagram) -> String {
    let mut network = diagram.network(|shape| shape.left + shape.right != 2);
    // The ends become one vertex, around which they run the other way.
    let first_end = network.vertices.len() - diagram.ends();
    let ends = network.vertices.split_off(first_end);
    let darts: Vec<Dart> = ends.iter().rev().map(|end| end.darts[0]).collect();
    network.vertices.extend(ends.into_iter().next().map(|end| Vertex { darts, ..end }));

    let components = network.components();
    let mut touching = vec![Vec::new(); diagram.regions];
    for (index, component) in components.iter().enumerate() {
        regions_of(&network, component).into_iter().for_each(|region| touching[region].push(index));
    }
    let root = components.iter().position(|component| component.vertices.contains(&first_end));
    let text = |mirror: bool| {
        let mut next = vec![Dart::default(); 2 * network.edges.len()];
        for vertex in &network.vertices {
            let following = vertex.darts.iter().cycle().skip(1);
            for (&dart, &after) in vertex.darts.iter().zip(following) {
                let (arriving, leaving) = if mirror { (dart, after) } else { (after, dart) };
                next[arriving.reversed().index()] = leaving;
            }
        }
        let sphere = Sphere {
            network: &network,
            components: &components,
            touching: &touching,
            mirror,
            next,
        };
        match root {
            Some(root) => sphere.graph(root, None, &network.vertices[first_end].darts).1,
            None => region_text(false, sphere.children(diagram.region_of_sector[0], None)),
        }
    };
    text(false).min(text(true))
}

fn regions_of(network: &Network, component: &Component) -> Vec<usize> {
    let beside = component.edges.iter().flat_map(|&edge| network.edges[edge].regions);
    let around = component.vertices.iter().flat_map(|&vertex| network.vertices[vertex].region);
    let mut regions: Vec<usize> = beside.chain(around).collect();
    regions.sort_unstable();
    regions.dedup();
    regions
}

/// The curve on the sphere, in one of its two orientations.
struct Sphere<'a> {
    network: &'a Network,
    components: &'a [Component],
    /// The components on the boundary of each region.
    touching: &'a [Vec<usize>],
    mirror: bool,
    /// The dart that follows each one round the face on its left.
    next: Vec<Dart>,
}

impl Sphere<'_> {
    fn left(&self, dart: Dart) -> usize {
        self.network.edges[dart.edge].regions[usize::from(dart.forward == self.mirror)]
    }

    fn children(&self, region: usize, parent: Option<usize>) -> Vec<Item> {
        let child = |&index: &usize| {
            let Component { vertices, edges } = &self.components[index];
            let darts =
                edges.iter().flat_map(|&edge| [true, false].map(|forward| Dart { edge, forward }));
            let outer: Vec<Dart> = darts.filter(|&dart| self.left(dart) == region).collect();
            match outer[..] {
                [] => (0, "p".into()),
                [dart] if vertices.is_empty() => {
                    oval(self.children(self.left(dart.reversed()), Some(index)))
                }
                _ => self.graph(index, Some(region), &outer),
            }
        };
        self.touching[region].iter().filter(|&&index| Some(index) != parent).map(child).collect()
    }

    fn graph(&self, index: usize, parent: Option<usize>, starts: &[Dart]) -> Item {
        let mut faces = vec![Item::default(); self.touching.len()];
        for region in regions_of(self.network, &self.components[index]) {
            if Some(region) != parent {
                faces[region] = oval(self.children(region, Some(index)));
            }
        }
        let lesser =
            |least: Option<String>, &start| self.walk(start, &faces, least.as_deref()).or(least);
        let least = starts.iter().fold(None, lesser);
        (faces.iter().map(|(size, _)| size).sum(), least.unwrap_or_default())
    }

    /// `None` as soon as it is seen not to be less than the `rival`.
    fn walk(&self, start: Dart, faces: &[Item], rival: Option<&str>) -> Option<String> {
        let mut numbers = vec![0; self.network.edges.len()];
        let mut walked = vec![false; self.next.len()];
        // The start, then the reverse of each edge in the order of its number.
        let mut waiting = vec![start];
        let mut text = String::new();
        let mut turn = 0;
        while let Some(&first) = waiting.get(turn) {
            let (mut dart, mut separator) = (first, if turn == 0 { '[' } else { ';' });
            turn += 1;
            while !std::mem::replace(&mut walked[dart.index()], true) {
                if numbers[dart.edge] == 0 {
                    numbers[dart.edge] = waiting.len();
                    waiting.push(dart.reversed());
                }
                write!(text, "{separator}{}", numbers[dart.edge]).expect("writing to a string");
                (dart, separator) = (self.next[dart.index()], ' ');
            }
            if separator == ' ' {
                text += &faces[self.left(first)].1;
            }
            if turn.is_power_of_two() && rival.is_some_and(|rival| *text > *rival) {
                return None;
            }
        }
        Some(text + "]").filter(|text| rival.is_none_or(|rival| **text < *rival))
    }
}

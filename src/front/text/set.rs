//! A set, in words.

use super::curve::exact_coordinates;
use super::{count, joined, spelled, tally};
use crate::claim::Coordinate;
use crate::claim::set::{Component, Edge, Graph, Set};

/// More components than this are left to `--json`, and so are more vertices or edges.
const LISTED: usize = 50;

pub fn describe(claim: &Set, names: &[String]) -> Vec<String> {
    let components = claim.betti[0];
    let mut lines = vec![match (claim.dimension, &claim.components[..]) {
        (-1, _) => "No point satisfies this.".into(),
        (0, _) => count(components, "solution", "solutions"),
        (_, [only]) => format!("It is {}.", name(only)),
        (dimension, _) => {
            let all = [vec![format!("{components} components")], holes(&claim.betti, dimension)];
            format!("{}; dimension {dimension}", joined(&all.concat()))
        }
    }];
    for (index, component) in claim.components.iter().enumerate().take(LISTED) {
        let sample = position(&component.sample);
        let signs = String::from_iter(
            component.signs.iter().map(|sign| ['-', '0', '+'][(sign + 1) as usize]),
        );
        lines.push(match (claim.dimension, component.dimension) {
            (0, _) => format!("Solution {index}: {sample}"),
            (_, 0) => format!("Component {index}: the point {sample}, with signs {signs}"),
            _ if components == 1 => format!("It holds {sample}, with signs {signs}"),
            _ => format!(
                "Component {index}: {}. It holds {sample}, with signs {signs}",
                name(component)
            ),
        });
        lines.extend(exact_coordinates(&component.sample, &claim.defining_polynomials, names));
    }
    lines.extend(rest(components));
    if claim.dimension > 0 {
        lines.push(format!(
            "The signs are those of {}",
            super::abridged(&claim.polynomials.join(", "))
        ));
    }
    lines.extend(claim.graph.iter().flat_map(|own| graph(own, claim, names)));
    for (asked, component) in claim.locate.iter().zip(&claim.located) {
        let place =
            component.map_or("is not in the set".into(), |it| format!("lies in component {it}"));
        lines.push(format!("The point ({}) {place}.", asked.join(", ")));
    }
    lines
}

fn rest(length: usize) -> Option<String> {
    (length > LISTED).then(|| format!("and {} more, which --json lists", length - LISTED))
}

fn position(coordinates: &[Coordinate]) -> String {
    let shown = coordinates.iter().map(|c| c.value.as_deref().unwrap_or(&c.decimal));
    format!("({})", Vec::from_iter(shown).join(", "))
}

/// The Betti numbers after the first, as far as the dimension allows any.
fn holes(betti: &[usize], dimension: i8) -> Vec<String> {
    match *betti {
        [_, loops, cavities] if dimension > 1 => {
            vec![spelled(loops, "loop", "loops"), spelled(cavities, "cavity", "cavities")]
        }
        [_, loops, _] => vec![spelled(loops, "loop", "loops")],
        _ => vec![spelled(betti[1], "hole", "holes")],
    }
}

fn name(component: &Component) -> String {
    let Component { dimension, bounded, open, closed, betti, .. } = component;
    let extent = if *bounded { "a bounded" } else { "an unbounded" };
    let is_plane = betti.len() == 2;
    let body = if is_plane { "region" } else { "solid" };
    let noun = match (dimension, open, closed) {
        (1, ..) => return format!("{extent} curve with {}", spelled(betti[1], "loop", "loops")),
        (_, true, true) => return if is_plane { "the whole plane" } else { "all of space" }.into(),
        (2, ..) if !is_plane => "surface".into(),
        (_, true, _) => format!("open {body}"),
        (_, _, true) => format!("closed {body}"),
        _ => format!("{body}, neither open nor closed,"),
    };
    format!("{extent} {noun} with {}", joined(&holes(betti, *dimension)))
}

fn graph(Graph { vertices, edges, .. }: &Graph, claim: &Set, names: &[String]) -> Vec<String> {
    let mut lines = vec![format!(
        "As a graph the curve has {} and {}.",
        spelled(vertices.len(), "vertex", "vertices"),
        spelled(edges.len(), "edge", "edges"),
    )];
    for (index, vertex) in vertices.iter().enumerate().take(LISTED) {
        let kind = match vertex.half_branches {
            1 => "an end point".into(),
            n => format!("a branch point with {n} half-branches"),
        };
        lines.push(format!("Vertex {index} at {}: {kind}", position(&vertex.coordinates)));
        lines.extend(exact_coordinates(&vertex.coordinates, &claim.defining_polynomials, names));
    }
    lines.extend(rest(vertices.len()));
    let kinds = tally(edges.iter().map(|edge| (&edge.vertices, edge.closed)));
    let line = |&((ends, closed), copies): &((&Vec<usize>, bool), usize)| {
        let arcs = spelled(copies, "arc", "arcs");
        match ends[..] {
            [a, b] if a == b => format!("{arcs} from vertex {a} back to it"),
            [a, b] => format!("{arcs} between vertices {a} and {b}"),
            [a] => format!("{arcs} from vertex {a} to an open end"),
            _ if closed => spelled(copies, "circle", "circles"),
            _ => format!("{arcs} with two open ends"),
        }
    };
    lines.extend(kinds.iter().take(LISTED).map(|kind| format!("    {}", line(kind))));
    lines.extend(rest(kinds.len()));
    if edges.iter().any(|Edge { vertices, closed, .. }| !closed && vertices.len() < 2) {
        lines.push("An open end goes to infinity, or to a point that is not in the set.".into());
    }
    lines
}

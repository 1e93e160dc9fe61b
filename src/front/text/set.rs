//! A set, in words.

use super::curve::{exact_coordinates, position};
use super::{count, point, spelled};
use crate::claim::set::{Component, Set};

/// More components than this are left to `--json`.
const LISTED: usize = 50;

pub fn describe(claim: &Set, names: &[String]) -> Vec<String> {
    let [components, holes] = [0, 1].map(|k| claim.betti[k]);
    let mut lines = vec![match (claim.dimension, &claim.components[..]) {
        (-1, _) => "No point satisfies this.".into(),
        (0, _) => count(components, "solution", "solutions"),
        (_, [only]) => format!("It is {}.", name(only)),
        (dimension, _) => format!(
            "{components} components and {}; dimension {dimension}",
            spelled(holes, "hole", "holes")
        ),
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
    if components > LISTED {
        lines.push(format!("and {} more, which --json lists", components - LISTED));
    }
    if claim.dimension > 0 {
        lines.push(format!(
            "The signs are those of {}",
            super::abridged(&claim.polynomials.join(", "))
        ));
    }
    for (asked, component) in claim.locate.iter().zip(&claim.located) {
        let place =
            component.map_or("is not in the set".into(), |it| format!("lies in component {it}"));
        lines.push(format!("The point {} {place}.", point(asked)));
    }
    lines
}

fn name(component: &Component) -> String {
    let Component { dimension, bounded, open, closed, betti, .. } = component;
    let (noun, one, many) = match (dimension, open, closed) {
        (2, true, true) => return "the whole plane".into(),
        (2, true, _) => ("open region", "hole", "holes"),
        (2, _, true) => ("closed region", "hole", "holes"),
        (2, ..) => ("region, neither open nor closed,", "hole", "holes"),
        _ => ("curve", "loop", "loops"),
    };
    let extent = if *bounded { "a bounded" } else { "an unbounded" };
    format!("{extent} {noun} with {}", spelled(betti[1], one, many))
}

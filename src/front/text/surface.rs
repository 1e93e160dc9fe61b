//! A surface, in words.

use super::count;
use crate::claim::surface::{Component, Surface};

/// More singular points than this are left to `--json`.
const LISTED: usize = 20;

pub fn describe(claim: &Surface) -> Vec<String> {
    let mut kinds: Vec<(&Component, usize)> = Vec::new();
    for component in &claim.components {
        match kinds.iter_mut().find(|(known, _)| *known == component) {
            Some((_, copies)) => *copies += 1,
            None => kinds.push((component, 1)),
        }
    }
    let names: Vec<String> =
        kinds.into_iter().map(|(component, copies)| name(component, copies)).collect();
    let [b0, b1, b2] = claim.betti;
    let mut lines = vec![
        match (names.is_empty(), claim.nonsingular) {
            (true, _) => "It has no real point.".into(),
            (false, true) => format!("It is nonsingular: {}.", names.join("; ")),
            (false, false) => format!("It is singular: {}.", names.join("; ")),
        },
        format!("Betti numbers {b0}, {b1}, {b2}; Euler characteristic {}", claim.euler),
        format!(
            "Wireframe of {}, {} and {}",
            count(claim.points.len(), "point", "points"),
            count(claim.segments.len(), "segment", "segments"),
            count(claim.patches.len(), "patch", "patches"),
        ),
    ];
    lines.extend(singularities(claim));
    lines
}

fn name(component: &Component, copies: usize) -> String {
    let extent = if component.bounded { "bounded" } else { "unbounded" };
    let [b0, b1, b2] = component.betti;
    let betti = format!(" with Betti numbers {b0}, {b1}, {b2}");
    let (noun, detail) = match (component.dimension, component.genus.zip(component.ends)) {
        (_, Some((0, 0))) => ("sphere".into(), String::new()),
        (_, Some((1, 0))) => ("torus".into(), String::new()),
        (_, Some((0, 1))) => ("plane".into(), String::new()),
        (_, Some((0, 2))) => ("cylinder".into(), String::new()),
        (_, Some((genus, 0))) => ("closed surface".into(), format!(" of genus {genus}")),
        (_, Some((genus, ends))) => {
            ("surface".into(), format!(" of genus {genus} with {}", count(ends, "end", "ends")))
        }
        (0, None) => ("isolated point".into(), String::new()),
        (1, None) => (format!("{extent} curve"), betti),
        (_, None) => (format!("{extent} singular surface"), betti),
    };
    match (copies, noun.as_str()) {
        (1, _) if noun.starts_with(['i', 'u']) => format!("an {noun}{detail}"),
        (1, _) => format!("a {noun}{detail}"),
        (_, "torus") => format!("{copies} tori"),
        _ => format!("{copies} {noun}s{detail}"),
    }
}

fn singularities(claim: &Surface) -> Vec<String> {
    let curves: Vec<_> = claim.segments.iter().filter(|segment| segment.singular).collect();
    let on_curve = |point: usize| {
        curves.iter().flat_map(|segment| segment.points).flatten().any(|end| end == point)
    };
    let lone = claim
        .points
        .iter()
        .enumerate()
        .filter(|&(index, point)| point.singular && !on_curve(index));
    let mut lines: Vec<String> = lone
        .map(|(_, point)| format!("Singular point at ({})", point.coordinates.join(", ")))
        .collect();
    if lines.len() > LISTED {
        lines = vec![format!("{} isolated singular points", lines.len())];
    }
    if !curves.is_empty() {
        lines.push(format!("Singular along {}", count(curves.len(), "segment", "segments")));
    }
    lines
}

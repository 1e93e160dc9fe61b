//! A surface, in words.

use super::{LISTED, count, joined, nesting, rest, tally};
use crate::Certificate;
use crate::claim::surface::{Component, Point, Surface};
use crate::draw::samples::{Whereabouts, trimmed, whereabouts};

pub fn describe(certificate: &Certificate, claim: &Surface) -> Vec<String> {
    let places = whereabouts(certificate, claim).unwrap_or_default();
    let mut lines = match claim.singular_points() {
        _ if claim.components.is_empty() => vec!["It has no real point.".into()],
        Some(n) => vec![super::singular_points(n), shape(claim, &places)],
        None => vec!["It has a curve of real singular points.".into(), shape(claim, &places)],
    };
    let [b0, b1, b2] = claim.betti;
    lines.push(format!("Betti numbers {b0}, {b1}, {b2}; Euler characteristic {}", claim.euler));
    match &places[..] {
        [only] if claim.singular_points().is_none_or(|n| n == 0) => {
            lines.extend(only.point.iter().map(|it| format!("It passes through {}.", about(it))));
        }
        [_] => {}
        _ => lines.extend(components(claim, &places)),
    }
    lines.extend(singular_points(claim));
    lines.push(format!(
        "Wireframe of {}, {} and {}",
        count(claim.points.len(), "point", "points"),
        count(claim.segments.len(), "segment", "segments"),
        count(claim.patches.len(), "patch", "patches"),
    ));
    lines
}

fn about(coordinates: &[String]) -> String {
    format!("about ({})", Vec::from_iter(coordinates.iter().map(|c| trimmed(c))).join(", "))
}

/// So many copies of what a component is homeomorphic to, if the result tells.
fn model(component: &Component, copies: usize) -> Option<String> {
    let (noun, detail) = match component.genus.zip(component.ends) {
        None if component.dimension == 0 => ("point", String::new()),
        None => return None,
        Some((0, 0)) => ("sphere", String::new()),
        Some((1, 0)) => ("torus", String::new()),
        Some((0, 1)) => ("plane", String::new()),
        Some((0, 2)) => ("cylinder", String::new()),
        Some((genus, 0)) => ("closed surface", format!(" of genus {genus}")),
        Some((genus, ends)) => {
            ("surface", format!(" of genus {genus} with {}", count(ends, "end", "ends")))
        }
    };
    Some(match (copies, noun) {
        (1, _) => format!("a {noun}{detail}"),
        (_, "torus") => format!("{copies} tori"),
        _ => format!("{copies} {noun}s{detail}"),
    })
}

/// For a component without a model.
fn extent(component: &Component) -> String {
    let bounded = if component.bounded { "bounded" } else { "unbounded" };
    format!("{bounded} and of dimension {}", component.dimension)
}

fn shape(claim: &Surface, places: &[Whereabouts]) -> String {
    let models = tally(claim.components.iter()).into_iter().map(|(it, copies)| model(it, copies));
    match (models.collect::<Option<Vec<_>>>(), &claim.components[..]) {
        (Some(_), [only]) if only.dimension == 0 => "It is a single point.".into(),
        (Some(models), all) => {
            let are_closed = all.iter().all(|component| component.ends == Some(0));
            let depth = places.iter().map(|place| place.within.len() + 1).max();
            let nesting = depth.filter(|_| are_closed).map(|depth| nesting(all.len(), depth));
            format!("It is homeomorphic to {}{}.", joined(&models), nesting.unwrap_or_default())
        }
        (None, [only]) => format!("It is connected, {}.", extent(only)),
        (None, all) => format!("It has {} components.", all.len()),
    }
}

fn components(claim: &Surface, places: &[Whereabouts]) -> Vec<String> {
    let line = |(index, (component, place)): (usize, (&Component, &Whereabouts))| {
        let [b0, b1, b2] = component.betti;
        let (mut words, verb) = match model(component, 1) {
            _ if component.dimension == 0 => ("a single point".into(), "at"),
            Some(model) => (format!("homeomorphic to {model}"), "through"),
            None => {
                let betti = format!("with Betti numbers {b0}, {b1}, {b2}");
                (format!("singular, {}, {betti}", extent(component)), "through")
            }
        };
        words.extend(place.point.iter().map(|point| format!(", {verb} {}", about(point))));
        // Those that a vertical line enters last are innermost.
        words.extend(place.within.last().map(|outer| format!(", inside component {outer}")));
        format!("Component {index}: {words}")
    };
    let lines = claim.components.iter().zip(places).enumerate().take(LISTED).map(line);
    lines.chain(rest(places.len())).collect()
}

/// Those that lie on no singular segment, and then the number of these.
fn singular_points(claim: &Surface) -> Vec<String> {
    let curves = Vec::from_iter(claim.segments.iter().filter(|segment| segment.singular));
    let mut is_lone = Vec::from_iter(claim.points.iter().map(|point| point.singular));
    curves.iter().flat_map(|segment| segment.points).flatten().for_each(|end| is_lone[end] = false);
    let lone = Vec::from_iter(claim.points.iter().zip(is_lone).filter(|(_, is_lone)| *is_lone));
    let line =
        |(point, _): &(&Point, bool)| format!("Singular point at {}", about(&point.coordinates));
    let mut lines = Vec::from_iter(lone.iter().take(LISTED).map(line).chain(rest(lone.len())));
    if !curves.is_empty() {
        let segments = count(curves.len(), "segment", "segments");
        lines.push(format!("Singular along {segments} of the wireframe"));
    }
    lines
}

//! A curve, in words.

use super::{abridged, count, point, spelled};
use crate::claim::{Coordinate, Curve, HalfBranch, Place, SingularPoint, Thom};

pub fn describe(claim: &Curve, names: &[String]) -> Vec<String> {
    let mut lines = vec![match claim.singular.len() {
        0 => "It is nonsingular.".into(),
        n => format!(
            "It is singular, with {}.",
            count(n, "real singular point", "real singular points")
        ),
    }];
    if let Some(r#type) = &claim.r#type {
        let words = nesting(claim, r#type).map_or(String::new(), |words| format!(": {words}"));
        lines.push(format!("Type {type}{words}"));
    }
    let mut counts = vec![
        count(claim.components, "component", "components"),
        count(claim.regions, "region", "regions"),
    ];
    counts.extend(claim.ends.map(|ends| count(ends, "end", "ends")));
    lines.push(counts.join(", "));
    for (index, vertex) in claim.graph.vertices.iter().enumerate() {
        lines.extend(
            vertex.point.iter().flat_map(|point| singular_point(index, point, claim, names)),
        );
    }
    for location in &claim.located {
        let place = match location.place {
            Place::Vertex(index) => format!("is singular point {index}"),
            Place::Edge(index) => format!("lies on the curve, on arc {index}"),
            Place::Region(index) => {
                let region = &claim.graph.regions[index];
                let extent = region
                    .bounded
                    .map_or("", |bounded| if bounded { "bounded " } else { "unbounded " });
                format!("lies in the {extent}region {index}")
            }
        };
        lines.push(format!("The point {} {place}.", point(&location.point)));
    }
    lines.extend(claim.thom.iter().flat_map(thom));
    lines
}

/// Viro's notation in words; `None` for other types.
fn nesting(claim: &Curve, r#type: &str) -> Option<String> {
    if !claim.nonsingular || claim.ends.is_some_and(|ends| ends > 0) {
        return None;
    }
    let one_sided = r#type.contains('J');
    let ovals = claim.components - usize::from(one_sided);
    let mut level = 0;
    let levels = r#type.chars().map(|c| {
        level += usize::from(c == '<');
        level -= usize::from(c == '>');
        level
    });
    let arrangement = match (ovals, levels.max()?) {
        (0, _) => {
            return Some(
                if one_sided { "a one-sided component alone" } else { "no real point" }.into(),
            );
        }
        (1, _) => String::new(),
        (_, 1) => ", none inside another".into(),
        (2, _) => ", one inside the other".into(),
        (_, depth) if depth == ovals => ", each inside the next".into(),
        (_, depth) => format!(", nested {depth} deep"),
    };
    let start = if one_sided { "a one-sided component and " } else { "" };
    Some(format!("{start}{}{arrangement}", spelled(ovals, "oval", "ovals")))
}

pub fn position(coordinates: &[Coordinate]) -> String {
    let shown = |c: &Coordinate| c.value.clone().unwrap_or_else(|| c.decimal.clone());
    point(&coordinates.iter().map(shown).collect::<Vec<_>>())
}

/// A line for each one that is not rational.
pub fn exact_coordinates(
    coordinates: &[Coordinate],
    defining: &[String],
    names: &[String],
) -> Vec<String> {
    let exact = |(coordinate, name): (&Coordinate, &String)| {
        let (polynomial, [lo, hi]) =
            (&defining[coordinate.polynomial?], coordinate.interval.as_ref()?);
        Some(format!("    {name} is the root in [{lo}, {hi}] of {}", abridged(polynomial)))
    };
    coordinates.iter().zip(names).filter_map(exact).collect()
}

fn singular_point(
    index: usize,
    singular: &SingularPoint,
    claim: &Curve,
    names: &[String],
) -> Vec<String> {
    let position = position(&singular.coordinates);
    let branches = match singular.half_branches {
        0 => "isolated".into(),
        n => format!("{n} half-branches"),
    };
    let exact = exact_coordinates(&singular.coordinates, &claim.defining_polynomials, names);
    let head = format!(
        "Singular point {index} at {position}: {branches}, multiplicity {}",
        singular.multiplicity
    );
    [head].into_iter().chain(exact).collect()
}

fn thom(thom: &Thom) -> Vec<String> {
    let mut lines = vec!["Thom codes: the signs of the first, second, ... derivatives".to_owned()];
    if thom.frame != [[1, 0, 0], [0, 1, 0], [0, 0, 1]] {
        lines.push(format!(
            "  in coordinates where (x, y) is the point {:?} * (x, y, 1)",
            thom.frame
        ));
    }
    lines.push(format!("  The discriminant has the roots of {}", abridged(&thom.discriminant)));
    for (index, fibre) in thom.fibres.iter().enumerate() {
        lines.push(format!("  Root {index}: ({})", fibre.root));
        for (position, code) in fibre.points.iter().enumerate() {
            let glued = |side: &[HalfBranch]| {
                let own = side.iter().filter(|branch| branch.point == position);
                let codes: Vec<String> = own.map(|branch| format!("({})", branch.code)).collect();
                if codes.is_empty() { "none".into() } else { codes.join(" ") }
            };
            lines.push(format!(
                "    point ({code}), left {}, right {}",
                glued(&fibre.left),
                glued(&fibre.right)
            ));
        }
    }
    lines
}

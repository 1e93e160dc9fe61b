//! A curve, in words.

use super::{abridged, components, count, point, shape, singular, singular_points};
use crate::Certificate;
use crate::claim::{Coordinate, Curve, HalfBranch, Place, SingularPoint, Thom};

pub fn describe(certificate: &Certificate, claim: &Curve) -> Vec<String> {
    let (names, parts) = (&certificate.variables, components::components(&claim.graph));
    let mut lines = vec![singular_points(claim.singular.len())];
    if let Some(r#type) = &claim.r#type {
        lines.push(format!("Type {type}: {}", shape::describe(claim, &parts, r#type)));
    }
    let mut counts = vec![
        count(claim.components, "component", "components"),
        count(claim.regions, "region", "regions"),
    ];
    counts.extend(claim.ends.map(|ends| count(ends, "end", "ends")));
    lines.push(counts.join(", "));
    lines.extend(components::describe(certificate, claim, &parts));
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
    point: &SingularPoint,
    claim: &Curve,
    names: &[String],
) -> Vec<String> {
    let position = position(&point.coordinates);
    let exact = exact_coordinates(&point.coordinates, &claim.defining_polynomials, names);
    let head = format!("Singular point {index} at {position}: {}", singular::describe(point));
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

//! A singular point of a curve, in words.

use crate::claim::SingularPoint;

pub fn describe(point: &SingularPoint) -> String {
    let SingularPoint { half_branches, multiplicity, milnor, .. } = point;
    let branches = match (half_branches, milnor) {
        (0, None) => "isolated, ".into(),
        (0, Some(_)) => String::new(),
        (n, _) => format!("{n} half-branches, "),
    };
    let numbers = format!("{branches}multiplicity {multiplicity}");
    match milnor {
        Some(milnor) => format!("{}; {numbers}, Milnor number {milnor}", name(point, *milnor)),
        None => numbers,
    }
}

fn name(point: &SingularPoint, milnor: usize) -> String {
    // The least Milnor number for a multiplicity means that the complex tangents are distinct.
    let ordinary = if milnor == (point.multiplicity - 1).pow(2) { "ordinary " } else { "" };
    let noun = match (point.multiplicity, point.half_branches, milnor) {
        (_, 0, _) => "isolated point".into(),
        (2, _, 1) => "node".into(),
        (2, _, 2) => "cusp".into(),
        (2, _, 3) => "tacnode".into(),
        (2, 2, _) => "higher cusp".into(),
        (2, ..) => "higher tacnode".into(),
        (3, ..) => format!("{ordinary}triple point"),
        (multiplicity, ..) => format!("{ordinary}{multiplicity}-fold point"),
    };
    match &point.name {
        Some(_) if milnor <= 2 => noun,
        Some(name) => format!("{noun} ({name})"),
        None => format!("{noun} (not simple)"),
    }
}

//! Factors, in words. Exact texts are never abridged, so that they can be pasted.

use super::count;
use crate::claim::factorization::{Factorization, Labels, RealFactor};

pub fn describe(claim: &Factorization) -> Vec<String> {
    if claim.norm.is_none() {
        return listing(claim, zero_set);
    }
    let mut lines = vec![format!(
        "Up to a constant it has {} over R, and {} over C.",
        count(claim.real.len(), "distinct factor", "distinct factors"),
        claim.complex.len()
    )];
    for (index, real) in claim.factors.iter().flat_map(|factor| &factor.real).enumerate() {
        let power = real.multiplicity.filter(|&e| e > 1).map(|e| format!(", to the power {e}"));
        lines.push(format!(
            "  Real factor {index}{}: {}",
            power.unwrap_or_default(),
            real.polynomial
        ));
        lines.extend(details(real, &claim.generator, zero_set));
    }
    lines
}

fn listing(claim: &Factorization, zero_set: fn(&RealFactor) -> String) -> Vec<String> {
    let power = |text: &str, multiplicity: usize| match multiplicity {
        1 => format!("({text})"),
        _ => format!("({text})^{multiplicity}"),
    };
    let constant =
        (claim.constant != "1" || claim.factors.is_empty()).then(|| claim.constant.clone());
    let powers = claim.factors.iter().map(|factor| power(&factor.polynomial, factor.multiplicity));
    let mut lines = vec![match claim.rational[..] {
        [[_, 1]] => "It is irreducible over Q.".to_owned(),
        _ => format!(
            "Over Q it is {}",
            constant.into_iter().chain(powers).collect::<Vec<_>>().join(" * ")
        ),
    }];
    let mut numbers = 0..;
    for factor in &claim.factors {
        if claim.factors.len() > 1 || factor.multiplicity > 1 {
            lines.push(format!("Factor {}", factor.polynomial));
        }
        let Some(field) = &factor.absolute.field else {
            lines.push("  Over C and over R it is irreducible.".into());
            lines.extend(
                factor
                    .real
                    .iter()
                    .zip(&mut numbers)
                    .map(|(real, index)| format!("  Real factor {index}: {}", zero_set(real))),
            );
            continue;
        };
        let a = &claim.generator;
        lines.push(format!(
            "  Over C, up to a constant, it is the product over all roots {a} of {field} of"
        ));
        lines.push(format!("      {}", factor.absolute.polynomial));
        lines.push(format!("  Over R it has {}.", count(factor.real.len(), "factor", "factors")));
        for (real, index) in factor.real.iter().zip(&mut numbers) {
            lines.push(format!("  Real factor {index}: {}", real.polynomial));
            lines.extend(details(real, a, zero_set));
        }
    }
    lines
}

/// The value of the generator `a` in a real factor, its decimals, and its zeros.
fn details(real: &RealFactor, a: &str, zero_set: fn(&RealFactor) -> String) -> Vec<String> {
    let mut lines = Vec::new();
    if let Some(field) = &real.field {
        let ([lo, hi], value) = (&field.interval, radical(&field.polynomial, &field.decimal, a));
        lines.push(format!(
            "      with {a} = {value}, the root in [{lo}, {hi}] of {}",
            field.polynomial
        ));
    }
    if let Some(root) = &real.root {
        let ([re, im], [[left, right], [below, above]]) = (&root.decimal, &root.rectangle);
        lines.push(format!(
            "      with {a} = {re} + {im}*i, the root in [{left}, {right}] + [{below}, {above}]*i"
        ));
    }
    if real.field.is_some() || real.root.is_some() {
        lines.push(format!("      about {}", real.decimal));
    }
    lines.push(format!("      {}", zero_set(real)));
    lines
}

/// A square root by that name.
fn radical(polynomial: &str, decimal: &str, name: &str) -> String {
    match polynomial.strip_prefix(&format!("{name}^2 - ")).filter(|rest| !rest.contains(name)) {
        Some(square) => {
            format!("{}sqrt({square}) = {decimal}", if decimal.starts_with('-') { "-" } else { "" })
        }
        None => decimal.into(),
    }
}

fn zero_set(factor: &RealFactor) -> String {
    let points: Vec<String> =
        factor.points.iter().map(|point| format!("({})", point.join(", "))).collect();
    match factor.dimension {
        ..0 => "no real point".into(),
        0 => format!("{}: {}", count(points.len(), "real point", "real points"), points.join(", ")),
        1 => format!("a curve, through {}", points.concat()),
        _ => format!("a surface, through {}", points.concat()),
    }
}

/// The claim is about the cone, which has one more dimension.
fn projective_zero_set(factor: &RealFactor) -> String {
    match factor.dimension {
        ..=0 => "no real point",
        1 => "finitely many real points",
        _ => "a curve",
    }
    .into()
}

pub fn labels(labels: &Labels, projective: bool) -> Vec<String> {
    let mut lines =
        listing(&labels.factorization, if projective { projective_zero_set } else { zero_set });
    for factor in 0..labels.factorization.real.len() {
        let listed = |one: &str, positions: Vec<usize>| {
            let names: Vec<String> = positions.iter().map(usize::to_string).collect();
            (!names.is_empty()).then(|| {
                format!("{one}{} {}", if names.len() > 1 { "s" } else { "" }, names.join(", "))
            })
        };
        let arcs = (0..labels.edges.len()).filter(|&edge| labels.edges[edge] == factor).collect();
        let points = (0..labels.points.len())
            .filter(|&point| labels.points[point].contains(&factor))
            .collect();
        let parts: Vec<String> =
            listed("arc", arcs).into_iter().chain(listed("singular point", points)).collect();
        lines.extend(
            (!parts.is_empty())
                .then(|| format!("Real factor {factor} has {}.", parts.join(" and "))),
        );
    }
    lines
}

//! The theorem and the proof for a factorization.

use harnack_check::certificate::factor_proof::{FactorProof, RationalProof};

use super::{Writer, count, list};
use crate::claim::factorization::{Factorization, RationalFactor, RealFactor};
use crate::draw::numbers::dyadic;

pub fn theorem(writer: &mut Writer, claim: &Factorization) {
    let powers =
        claim.factors.iter().enumerate().map(|(index, factor)| match factor.multiplicity {
            1 => format!("f_{}", index + 1),
            exponent => format!("f_{}^{exponent}", index + 1),
        });
    let constant =
        (claim.constant != "1" || claim.factors.is_empty()).then(|| claim.constant.clone());
    let product: Vec<String> = constant.into_iter().chain(powers).collect();
    writer.say(format!(
        "Then {}, where each factor is irreducible over the rational numbers. Up to a constant, each is the product of the real factors below it, \
         which are irreducible over the real numbers.",
        writer.formula(&format!("F = {}", product.join("*"))),
    ));
    let (a, mut numbers) = (&claim.generator, 0..);
    for (index, factor) in claim.factors.iter().enumerate() {
        let complex = factor.absolute.field.as_ref().map_or(
            "It is irreducible over the complex numbers.".into(),
            |field| {
                format!(
                    "Its irreducible complex factors are {}, for all roots ${a}$ of {}.",
                    writer.formula(&factor.absolute.polynomial),
                    writer.formula(field)
                )
            },
        );
        writer.say(format!(
            "$f_{}$ = {}. {complex}",
            index + 1,
            writer.formula(&factor.polynomial)
        ));
        let rows = factor.real.iter().zip(&mut numbers).map(|(real, number)| {
            let value = real.field.iter().map(|field| {
                let interval = writer.formula(&format!("[{}]", list(&field.interval)));
                format!(
                    "${}$, the root of {} in {interval}",
                    field.decimal,
                    writer.formula(&field.polynomial)
                )
            });
            [
                number.to_string(),
                writer.formula(&real.polynomial),
                list(value),
                zero_set(writer, real),
            ]
        });
        writer.table(
            ["number", "real factor", &format!("${a}$"), "real zeros in affine space"],
            rows.collect(),
        );
    }
}

fn zero_set(writer: &Writer, factor: &RealFactor) -> String {
    let points =
        writer.formula(&list(factor.points.iter().map(|point| format!("({})", list(point)))));
    match factor.dimension {
        ..0 => "none".into(),
        0 => format!("{}, near {points}", count(factor.points.len(), "point", "points")),
        dimension => format!("dimension {dimension}"),
    }
}

pub fn proof(writer: &mut Writer, variables: usize, claim: &Factorization, proof: &FactorProof) {
    writer.heading("Proof: the factors");
    writer.say("Multiplying out shows that $F$ is the stated product (F1).");
    for (index, (factor, proof)) in claim.factors.iter().zip(&proof.factors).enumerate() {
        irreducibility(writer, index + 1, variables, factor, proof);
        let brackets = proof.real.iter().zip(&factor.real).filter_map(|(real, claim)| {
            let point = |point: &[_; 3]| {
                writer.formula(&format!(
                    "({})",
                    list(point[..claim.dimension as usize + 1].iter().map(dyadic))
                ))
            };
            let [first, second] = real.bracket.as_ref()?.each_ref().map(point);
            Some([writer.formula(&claim.decimal), first, second])
        });
        let brackets: Vec<_> = brackets.collect();
        let rest = brackets.len() < proof.real.len();
        if !brackets.is_empty() {
            writer.say("A real factor that has opposite signs at two points vanishes on a hypersurface (F8):");
            writer.table(["real factor, about", "first point", "second point"], brackets);
        }
        if rest {
            writer.say(format!(
                "Each real factor of $f_{}$ whose zeros are no hypersurface has one sign on all regions of a cylindrical decomposition. So it vanishes only at singular points, \
                 and its order of vanishing at each of these is found exactly (F7, F8).", index + 1
            ));
        }
    }
}

fn irreducibility(
    writer: &mut Writer,
    index: usize,
    variables: usize,
    factor: &RationalFactor,
    proof: &RationalProof,
) {
    let mut sentences = Vec::new();
    if factor.absolute.field.is_some() {
        let (prime, power) = (proof.field.prime, proof.field.power);
        let reason = match proof.field.factors.len() {
            1 => format!("it is so modulo {prime}"),
            r => format!(
                "no proper product of its {r} irreducible factors modulo ${prime}^{power}$ gives a divisor over the integers"
            ),
        };
        sentences.push(format!(
            "The minimal polynomial for $f_{index}$ is irreducible, since {reason} (F2)."
        ));
        sentences.push(format!(
            "The norm of the stated complex factor is a constant times $f_{index}$ (F3)."
        ));
    }
    let reduction = &proof.reduction;
    let at_root = match factor.absolute.field {
        Some(_) => format!(", with {} for the generator", reduction.root),
        None => String::new(),
    };
    sentences.push(match proof.absolute[0].0.iter().sum::<usize>() {
        1 => format!("The complex factors of $f_{index}$ are linear, and so irreducible."),
        _ => format!(
            "Modulo {}{at_root}, the complex factor of $f_{index}$ keeps its degree and is irreducible on the line through $({})$ with the direction $({})$, and it has the nonsingular point $({})$. \
             So it is irreducible over the complex numbers, and $f_{index}$ is over the rational numbers (F4).",
            reduction.prime, list(&reduction.base[..variables]), list(&reduction.direction[..variables]), list(&reduction.point[..variables]),
        ),
    });
    if factor.absolute.field.is_some() {
        let pairs = proof.real.iter().filter(|real| real.pair.is_some()).count();
        sentences.push(format!(
            "The minimal polynomial has {} and {}, and each gives one real factor (F5, F6).",
            count(proof.real.len() - pairs, "real root", "real roots"),
            count(pairs, "conjugate pair", "conjugate pairs"),
        ));
    }
    writer.say(sentences.join(" "));
}

//! The theorem and the proof for a factorization.

use harnack_check::certificate::factor_proof::{FactorProof, RationalProof, ZeroSet};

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
            [
                number.to_string(),
                writer.formula(&real.polynomial),
                generator(writer, real),
                zero_set(writer, real),
            ]
        });
        writer.table(
            ["number", "real factor", &format!("${a}$"), "real zeros in affine space"],
            rows.collect(),
        );
    }
}

/// N10. The claim lists only those real factors of the norm that divide the polynomial.
pub fn theorem_over_field(writer: &mut Writer, claim: &Factorization) {
    writer.say("Up to a constant, $F$ is the product of the following powers of real factors, which are irreducible over the real numbers.");
    let rows =
        claim.factors.iter().flat_map(|factor| &factor.real).enumerate().map(|(number, real)| {
            vec![
                number.to_string(),
                writer.formula(&real.polynomial),
                list(real.multiplicity),
                generator(writer, real),
                zero_set(writer, real),
            ]
        });
    let a = format!("${}$", claim.generator);
    writer.whole_table(
        &["number", "real factor", "power", &a, "real zeros in affine space"],
        rows.collect(),
    );
}

/// Which number it is in a real factor.
fn generator(writer: &Writer, real: &RealFactor) -> String {
    let value = real.field.iter().map(|field| {
        let interval = writer.formula(&format!("[{}]", list(&field.interval)));
        format!(
            "${}$, the root of {} in {interval}",
            field.decimal,
            writer.formula(&field.polynomial)
        )
    });
    let root = real.root.iter().map(|root| {
                let [re, im] = &root.decimal;
                let [across, up] = root.rectangle.each_ref().map(|ends| writer.formula(&format!("[{}]", list(ends))));
                format!("${re} + {im} i$, the root with its real part in {across} and its imaginary part in {up}")
            });
    list(value.chain(root))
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
    writer.say("Multiplying out shows that $F$ is the stated product (F1). As in [Kal], the real factors come from the complex ones.");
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
        if !brackets.is_empty() {
            writer.say("A real factor that has opposite signs at two points vanishes on a hypersurface (F8):");
            writer.table(["real factor, about", "first point", "second point"], brackets);
        }
        other_zeros(writer, index + 1, proof);
    }
}

/// The zero sets of the real factors that have no bracket.
fn other_zeros(writer: &mut Writer, index: usize, proof: &RationalProof) {
    if proof.conjugates.iter().any(|root| root.crossing.is_some()) {
        writer.say(format!(
            "A conjugate pair of $f_{index}$ vanishes where the real and the imaginary part of its complex factor do. \
             Newton's method on intervals shows where these cross, and there the zeros have codimension 2 (F12)."
        ));
    } else if !proof.conjugates.is_empty() && proof.zeros.is_none() {
        writer.say(format!(
            "At a root that is not real, the complex factor of $f_{index}$ is a multiple of a rational polynomial plus a constant that is not real. \
             So the conjugate pairs have no real zero (F12)."
        ));
    }
    let (decomposition, rules) = match proof.zeros {
        None => return,
        Some(ZeroSet::EvenPowers) => {
            return writer.say(format!(
                "All terms of $f_{index}$ are positive and have even powers, so it vanishes only where all of them do (F13)."
            ));
        }
        Some(ZeroSet::Cone { .. }) => (" of the projective plane", ", F13"),
        Some(_) => ("", ""),
    };
    let other = if proof.conjugates.is_empty() { "" } else { "remaining " };
    writer.say(format!(
        "Each {other}real factor of $f_{index}$ whose zeros are no hypersurface has one sign on all regions of a cylindrical decomposition{decomposition}. So it vanishes only at singular points, \
         and its order of vanishing at each of these is found exactly (F7, F8{rules})."
    ));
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
            r if proof.field.sums => format!(
                "no proper product of its {r} irreducible factors modulo ${prime}^{power}$ has the logarithmic derivative of a divisor over the integers"
            ),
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
        let single = proof.real.iter().filter(|real| real.pair.is_none()).count();
        let rules = if single == proof.real.len() && single < factor.real.len() {
            "F6, F11"
        } else {
            "F5, F6"
        };
        sentences.push(format!(
            "The minimal polynomial has {} and {}, and each gives one real factor ({rules}).",
            count(single, "real root", "real roots"),
            count(factor.real.len() - single, "conjugate pair", "conjugate pairs"),
        ));
    }
    writer.say(sentences.join(" "));
}

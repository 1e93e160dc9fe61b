//! The solver's numbers and root counts, in the types of the certificate.

use harnack_check::certificate::{FORMAT, number, proof};
use malachite::Integer;

use crate::algebra::sturm::Sturm;
use crate::algebra::{Poly, Poly2};
use crate::real::descartes::{Subdivision, Tree};
use crate::real::pellet::Disc;
use crate::real::stack::{Base, Stack};
use crate::real::{Dyadic, ball};
use crate::{Certificate, Claim};

/// Of the lowest version that can state the proof. The subject is a polynomial or a formula.
pub fn certificate(
    subject: &impl ToString,
    variables: &[String],
    result: Claim,
    proof: proof::Proof,
) -> Certificate {
    let (variables, polynomial, version) =
        (variables.to_vec(), subject.to_string(), proof.version());
    Certificate { format: FORMAT.into(), version, variables, polynomial, result, proof }
}

pub fn int(n: &Integer) -> number::Int {
    number::Int::from_words(*n < 0, n.unsigned_abs_ref().as_limbs_asc())
}

fn exponent(exponent: i64) -> i32 {
    exponent.try_into().expect("no number has billions of bits")
}

pub fn dyadic(x: &Dyadic) -> number::Dyadic {
    number::Dyadic { mantissa: int(x.mantissa()), exponent: exponent(x.exponent()) }
}

pub fn dyadics(numbers: &[Dyadic]) -> Vec<number::Dyadic> {
    numbers.iter().map(dyadic).collect()
}

pub fn interval(lo: &Dyadic, hi: &Dyadic) -> proof::Interval {
    [dyadic(lo), dyadic(hi)]
}

pub fn poly(p: &Poly) -> proof::Poly {
    p.iter().map(int).collect()
}

pub fn poly2(f: &Poly2) -> proof::Poly2 {
    f.iter().map(poly).collect()
}

pub fn disc(disc: &Disc) -> proof::Disc {
    proof::Disc { centre: dyadic(&disc.centre), radius: dyadic(&Dyadic::power_of_two(disc.radius)) }
}

/// Those of the points that have one.
pub fn discs(stack: &Stack<impl Base>) -> Vec<proof::Disc> {
    stack.points.iter().flatten().map(|point| disc(&point.disc)).collect()
}

pub fn descartes(subdivision: &Subdivision) -> proof::Descartes {
    let split = |(ratio, unit): &(Dyadic, i64)| (dyadic(ratio), exponent(*unit));
    let [below, above] =
        subdivision.trees.each_ref().map(|Tree { unit, splits }| proof::Subdivision {
            unit: exponent(*unit),
            tree: splits.iter().map(|node| node.as_ref().map(split)).collect(),
        });
    let chart = &subdivision.chart;
    proof::Descartes { centre: dyadic(&chart.centre), scale: exponent(chart.scale), below, above }
}

pub fn sturm<'a>(p: &Poly, points: impl IntoIterator<Item = &'a Dyadic>) -> proof::Count {
    proof::Count::Sturm(Sturm::new(p).table(points, |member, x| ball::sign_at(member, x)))
}

/// The position of an item in a list that has each item once, in the order of first use.
pub fn intern<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|known| *known == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

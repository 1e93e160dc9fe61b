//! F8, F12 and F13: the real zero set of each real factor, by the cheapest proof.

use harnack_check::certificate::factor_proof::ZeroSet;

use super::absolute::AbsoluteFactor;
use super::generator::Generator;
use super::rational::Upright;
use super::real::RealFactor;
use super::text::Names;
use super::{bracket, crossing, disc, survey};
use crate::Options;
use crate::algebra::{FieldPoly, Poly3};

/// Whether a decomposition is cheap in this degree. It is then preferred, as version 1 can state it.
fn is_small(degree: usize, names: &Names) -> bool {
    degree <= if names.variables.len() == 2 { 6 } else { 4 }
}

/// Fills in the zero sets of the conjugate pairs that F12 settles.
pub fn of_pairs(absolute: &AbsoluteFactor, mix: i32, factors: &mut [RealFactor], names: &Names) {
    let (a, variables) = (&absolute.factor, names.variables.len());
    let is_level = crossing::is_level(a);
    let may_cross = variables == 3 || a.degree() == 1;
    if is_small(a.degree() * absolute.field.degree(), names) || !(is_level || may_cross) {
        return;
    }
    let paired = Vec::from_iter(factors.iter_mut().filter(|factor| factor.pair.is_some()));
    if !paired.is_empty() {
        let mut discs = disc::upper_roots(&absolute.field, paired.len());
        disc::order_as_pairs(&mut discs, mix);
        paired.into_iter().zip(discs).for_each(|(factor, disc)| factor.disc = Some(disc));
    }
    for factor in &mut *factors {
        let ((Generator::Complex(disc), _) | (_, Some(disc))) =
            (&mut factor.root, &mut factor.disc)
        else {
            continue;
        };
        if is_level {
            factor.zeros = Some((-1, Vec::new()));
        } else if let Some((crossing, point)) = crossing::find(a, disc, names) {
            (factor.crossing, factor.zeros) =
                (Some(crossing), Some((variables as i8 - 2, vec![point])));
        }
    }
    if factors.iter().all(|factor| factor.zeros.is_none()) {
        factors.iter_mut().for_each(|factor| factor.disc = None);
    }
}

/// Fills in the others. Only a factor that shows no change of sign on a few lines needs the whole
/// curve or surface.
pub fn zero_sets(
    f: &Poly3,
    upright: &Upright,
    factors: &mut [RealFactor],
    names: &Names,
    options: &Options,
) -> Option<ZeroSet> {
    let is_large = !is_small(f.total_degree(), names);
    if let [factor @ RealFactor { zeros: None, .. }] = factors
        && is_large
        && let Some(zeros) = of_even_powers(f, names)
    {
        factor.zeros = Some(zeros);
        return Some(ZeroSet::EvenPowers);
    }
    for factor in factors.iter_mut().filter(|it| it.pair.is_none() && it.root.count() == 1) {
        if let Some(ends) = bracket::on_lines(factor, upright, names.variables.len()) {
            bracket::close_in(factor, ends, names);
        }
    }
    if factors.iter().all(|factor| factor.zeros.is_some()) {
        return None;
    }
    let is_cone = is_large && names.variables.len() == 3 && FieldPoly::from(f).is_form();
    survey::survey(f, is_cone, factors, names, options)
}

/// A sum of squares of monomials vanishes where all of them do.
fn of_even_powers(f: &Poly3, names: &Names) -> Option<(i8, Vec<Vec<String>>)> {
    f.terms()
        .all(|(powers, c)| *c > 0 && powers.iter().all(|power| power % 2 == 0))
        .then_some(())?;
    let is_zero = |axis: &Option<usize>| {
        f.terms().all(|(powers, _)| (0..3).any(|k| powers[k] > 0 && Some(k) != *axis))
    };
    Some(match (0..names.variables.len()).map(Some).chain([None]).find(is_zero) {
        Some(axis) => (axis.is_some().into(), vec![names.unit_point(axis)]),
        None => (-1, Vec::new()),
    })
}

//! Exact arithmetic on polynomials with integer coefficients.

mod crt;
pub mod factoring;
mod field_poly;
pub mod gcd;
pub mod lanes;
pub mod modular;
mod newton;
mod poly;
mod poly2;
mod poly3;
pub mod prime;
mod residue_poly;
#[cfg(test)]
mod seeded;
pub mod sturm;
pub mod subresultant;
mod subresultant_image;
#[cfg(test)]
pub mod testing;

use std::cmp::Ordering;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{Gcd, Sign as _};

pub use field_poly::FieldPoly;
pub use poly::{Poly, content, fraction};
pub use poly2::{Frame, Poly2};
pub use poly3::Poly3;

/// The exponents of three variables, in order.
pub type Powers = [usize; 3];

/// -1, 0 or 1.
pub type Sign = i8;

#[inline]
pub fn sign(n: &Integer) -> Sign {
    match n.sign() {
        Ordering::Less => -1,
        Ordering::Equal => 0,
        Ordering::Greater => 1,
    }
}

/// The greatest common divisor of some exponents, or 1 if all are 0.
pub fn period(exponents: impl Iterator<Item = usize>) -> usize {
    exponents.fold(0, usize::gcd).max(1)
}

/// The length of |n| in bits.
#[inline]
pub fn bits(n: &Integer) -> i64 {
    let limbs = n.unsigned_abs_ref().as_limbs_asc();
    limbs.last().map_or(0, |top| 64 * limbs.len() as i64 - i64::from(top.leading_zeros()))
}

/// The number as a machine word, if it fits. Hot loops need this inlined.
#[inline]
pub fn word(n: &Integer) -> Option<i64> {
    let size = match *n.unsigned_abs_ref().as_limbs_asc() {
        [] => 0,
        [limb] => i64::try_from(limb).ok()?,
        _ => return None,
    };
    Some(if sign(n) < 0 { -size } else { size })
}

/// Digit `position` of |n|, in base 2^width for a width below 64.
pub fn digit(n: &Integer, position: usize, width: usize) -> i64 {
    let (limbs, bit) = (n.unsigned_abs_ref().as_limbs_asc(), position * width);
    let limb = |k: usize| u128::from(limbs.get(k).copied().unwrap_or(0));
    let size =
        ((limb(bit / 64 + 1) << 64 | limb(bit / 64)) >> (bit % 64)) as i64 & ((1 << width) - 1);
    if *n < 0 { -size } else { size }
}

pub fn sign_text(signs: impl IntoIterator<Item = Sign>) -> String {
    signs.into_iter().map(|sign| ['-', '0', '+'][(sign + 1) as usize]).collect()
}

/// The number of sign changes, with zeros left out.
pub fn sign_changes(signs: impl IntoIterator<Item = Sign>) -> usize {
    let mut last = 0;
    let changes = |&sign: &Sign| sign != 0 && std::mem::replace(&mut last, sign) == -sign;
    signs.into_iter().filter(changes).count()
}
